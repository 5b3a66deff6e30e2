"""Mathematics that takes a float or a numpy array alike, so that each formula is written once.

numpy is imported only when an array arrives: the browser has none.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from importlib import import_module
from typing import Any, TypeAlias, cast

#: A float. Wherever this name is used, a one-dimensional numpy array of floats serves too.
Real: TypeAlias = float
Pair: TypeAlias = tuple[Real, Real]


def is_array(value: object) -> bool:
    """Whether `value` holds many numbers."""
    return bool(getattr(value, "ndim", 0))


def _numpy() -> Any:
    return import_module("numpy")


def _either(scalar: Callable[[float], float]) -> Callable[[Real], Real]:
    def function(x: Real) -> Real:
        return scalar(x) if isinstance(x, (float, int)) else getattr(_numpy(), scalar.__name__)(x)

    return function


sqrt = _either(math.sqrt)
exp = _either(math.exp)
log = _either(math.log)


def any_of(condition: bool) -> bool:
    """Whether the condition holds anywhere."""
    return condition if isinstance(condition, bool) else bool(cast(Any, condition).any())


def where(condition: bool, yes: Real, no: Real) -> Real:
    """`yes` where the condition holds, else `no`."""
    if isinstance(condition, bool):
        return yes if condition else no
    return cast(Real, _numpy().where(condition, yes, no))


def maximum(a: Real, b: Real) -> Real:
    """The larger of the two."""
    return cast(Real, _numpy().maximum(a, b)) if is_array(a) or is_array(b) else max(a, b)


def piecewise(condition: bool, yes: Callable[..., Pair], no: Callable[..., Pair], *args: Real) -> Pair:
    """`yes(*args)` where the condition holds and `no(*args)` elsewhere, each run only where it applies."""
    if not any_of(condition):
        return no(*args)
    if not any_of(condition ^ True):
        return yes(*args)
    numpy = _numpy()
    first, second = numpy.empty((2, len(cast(Any, condition))))
    for mask, function in ((condition, yes), (condition ^ True, no)):
        index = numpy.flatnonzero(mask)
        first[index], second[index] = function(*(cast(Any, a)[index] if is_array(a) else a for a in args))
    return first, second


def elementwise(function: Callable[..., float], *args: Real) -> Real:
    """Apply a function of floats alone, such as a library's table look-up."""
    if not any(map(is_array, args)):
        return function(*args)

    def guarded(*values: float) -> float:
        return function(*values) if all(map(math.isfinite, values)) else math.nan

    return cast(Real, _numpy().vectorize(guarded, otypes=[float])(*args))


def find_root(function: Callable[[Real], Real], low: Real, high: Real, tolerance: float = 1e-14) -> Real:
    """A zero of a continuous function that changes sign between `low` and `high`.

    False position (Illinois), with every third step a bisection so that it cannot crawl.
    `tolerance` is relative to the starting bracket.

    >>> round(find_root(lambda x: x * x - 2, 0.0, 2.0), 12)
    1.414213562373
    """
    a, b, fa, fb = low, high, function(low), function(high)
    width = tolerance * maximum(abs(low), abs(high))
    for step in range(200):
        is_open = (abs(b - a) > width) & (fa * fb < 0)
        if not any_of(is_open):
            break
        x = (a + b) / 2 if step % 3 == 2 else b - fb * (b - a) / (fb - fa)
        x = where(is_open, x, b)
        fx = function(x)
        crossed = fx * fb < 0
        a, fa = where(crossed, b, a), where(crossed, fb, fa / 2)
        b, fb = x, fx
    return where(fa == 0, a, b)


def spaced(low: float, high: float, count: int) -> list[float]:
    """`count` evenly spaced values from `low` to `high`.

    >>> spaced(0, 1, 3)
    [0.0, 0.5, 1.0]
    """
    return [low + (high - low) * (i / (count - 1)) for i in range(count)]
