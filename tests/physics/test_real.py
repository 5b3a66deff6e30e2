"""The root and peak finders, against closed forms."""

import math

import numpy as np
import pytest

from pumpcalc.physics.real import find_peak, find_root, round_up


@pytest.mark.parametrize(
    ("function", "low", "high", "root", "most_calls"),
    [
        (lambda x: x * x - 2, 0.0, 2.0, math.sqrt(2), 12),
        (lambda x: math.exp(x) - 1e6, 50.0, 0.0, math.log(1e6), 20),
        (lambda x: 1e-14 - x * x, 0.0, 1.0, 1e-7, 40),
        (lambda x: (x - 1) ** 9, 0.0, 3.0, 1, 70),
        (lambda x: max(x, 0.9) - 0.95, 0.0, 1.0, 0.95, 15),
        (lambda x: x, 0.0, 1.0, 0, 2),
        (lambda x: x - 1, 0.0, 1.0, 1, 2),
    ],
)
def test_roots_are_found_in_few_calls(function, low, high, root, most_calls):
    calls = []
    assert find_root(lambda x: calls.append(x) or function(x), low, high) == pytest.approx(
        root, rel=1e-9, abs=0
    )
    assert len(calls) <= most_calls


def test_an_array_of_roots_with_a_bad_element():
    cubes = np.array([1e-6, np.nan, 8, 125, 999])
    with np.errstate(all="ignore"):
        roots = find_root(lambda x: x**3 - cubes, 0.0, 10.0)
    assert roots[[0, 2, 3, 4]] == pytest.approx(np.cbrt(cubes[[0, 2, 3, 4]]), rel=1e-13)


@pytest.mark.parametrize(
    ("low", "high", "peak"), [(0, 3, math.pi / 2), (0, 1, 1), (2, 4, 2), (1.56, 7, math.pi / 2)]
)
def test_peaks_inside_and_at_the_ends(low, high, peak):
    assert find_peak(math.sin, low, high) == pytest.approx(peak, abs=1e-5)


def test_rounding_up_is_alike_for_floats_and_arrays():
    values, expected = [0.1, 1.0, 1.0 + 1e-12, 1.1, 2.5], [1, 1, 1, 2, math.inf]
    assert [round_up(value, (1, 2), 1e-9) for value in values] == expected
    assert round_up(np.array(values), (1, 2), 1e-9).tolist() == expected
