"""What the core remembers from one keystroke to the next changes no answer."""

import copy
import functools
import gc
import pickle
import re

import pytest

from pumpcalc import calculate
from pumpcalc.calculators import PATH, all_calculators, find_calculator
from pumpcalc.physics.system import Pipework

NUMBER = re.compile(r"^-?\d+(\.\d+)?(?= [^ ]+$)")


def edits(inputs):
    """The inputs with each quantity in turn 3 % greater; of a list, those of its last row."""
    for name, value in inputs.items():
        if isinstance(value, list):
            yield from ({**inputs, name: [*value[:-1], row]} for row in edits(value[-1]))
        elif isinstance(value, str) and NUMBER.match(value):
            yield {**inputs, name: NUMBER.sub(lambda number: f"{float(number[0]) * 1.03:g}", value)}


@pytest.mark.parametrize("name", PATH)
def test_an_edit_gives_what_a_first_calculation_would(name):
    cache_type = type(functools.lru_cache(len))
    example = find_calculator(name).examples[0].inputs
    cases = [{"calculator": name, "inputs": each} for each in edits(copy.deepcopy(dict(example)))]
    warm = [calculate(case) for case in cases]
    caches = [each for each in gc.get_objects() if type(each) is cache_type]
    bounded = [each for each in caches if each.cache_info().maxsize and "pumpcalc" in each.__module__]
    assert len(cases) > 3
    assert any(each.cache_info().hits for each in bounded)
    for case, result in zip(cases, warm, strict=True):
        for each in bounded:
            each.cache_clear()
        assert calculate(case) == result, case


def test_the_steps_of_a_job_are_the_calculators_that_share_an_installation():
    shares = find_calculator("system").shares
    assert {each.id for each in all_calculators() if each.shares == shares} == set(PATH)


def test_pipework_that_has_been_used_can_be_sent_to_another_process():
    pipework = Pipework(20, resistance=1000)
    assert (pipework.head(0.1), pipework.suction_loss(0.1)) == (30, 0)  # 20 + 1000 x 0.1^2
    assert pickle.loads(pickle.dumps(pipework)).head(0.1) == 30
