"""The reference cases; each names the source of its answer."""

import pytest
from reference import check, load_cases

from pumpcalc import calculate


@pytest.mark.parametrize("entry", load_cases(), ids=lambda entry: entry["id"])
def test_reference_case(entry):
    check(entry, calculate(entry["case"]))
