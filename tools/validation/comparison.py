"""What a comparison is, and the means to make its cases."""

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cached_property
from random import Random
from typing import Any

from pumpcalc.case import run

#: One case: each of its figures as (ours, the reference's).
Figures = list[tuple[float, float]]


@dataclass(frozen=True)
class Comparison:
    """A method, what it is checked against, and the relative difference that the tests allow."""

    method: str
    reference: str
    limit: float
    cases: Callable[[], Iterable[Figures]]
    #: Why it cannot be run on this computer, if it cannot.
    unavailable: str = ""

    @cached_property
    def differences(self) -> list[float]:
        """The worst relative difference in each case."""
        return [max(_difference(*pair) for pair in figures) for figures in self.cases()]

    @property
    def worst(self) -> float:
        return max(self.differences)


def _difference(ours: float, theirs: float) -> float:
    if ours == theirs:
        return 0.0
    return float(abs(ours / theirs - 1)) if theirs and math.isfinite(ours / theirs) else math.inf


def spread(random: Random, low: float, high: float) -> float:
    """A random value, evenly spread in its logarithm."""
    return math.exp(random.uniform(math.log(low), math.log(high)))


def values(calculator: str, **inputs: Any) -> dict[str, float]:
    """The outputs of a case, through the reader and the calculator as the page runs them."""
    result = run({"calculator": calculator, "inputs": inputs}, explain=False)
    if result["errors"]:
        raise ValueError(f"{calculator} refused {inputs}: {result['errors']}")
    return {name: output["value"] for name, output in result["outputs"].items()}
