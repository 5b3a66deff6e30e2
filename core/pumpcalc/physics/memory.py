"""Remember recent results: from one keystroke to the next, most of a case is the same."""

from collections.abc import Callable
from functools import lru_cache
from typing import Any, TypeVar, cast

F = TypeVar("F", bound=Callable[..., Any])


def remembered(function: F, size: int = 16) -> F:
    """`lru_cache` for a function that may also be given lists or arrays, which it then works out afresh.

    >>> total = remembered(sum)
    >>> total((1, 2)), total([3, 4])
    (3, 7)
    """
    cached = lru_cache(size)(function)

    def call(*args: Any) -> Any:
        try:
            return cached(*args)
        except TypeError:
            return function(*args)

    return cast(F, call)
