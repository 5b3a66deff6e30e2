"""A smooth line through, or among, a datasheet's points."""

from __future__ import annotations

import math
from bisect import bisect_right
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import groupby, pairwise
from typing import Literal

from pumpcalc.physics.real import spaced

Point = tuple[float, float]
Method = Literal["line", "parabola", "cubic", "fit"]

#: From this many points, scatter is taken for noise.
DENSE = 10


@dataclass(frozen=True)
class Spline:
    """Cubic pieces between knots, each knot with its value and slope."""

    xs: tuple[float, ...]
    ys: tuple[float, ...]
    slopes: tuple[float, ...]
    method: Method

    def __call__(self, x: float) -> float:
        """The value at `x`, which lies between the first and last knots."""
        i = min(max(bisect_right(self.xs, x) - 1, 0), len(self.xs) - 2)
        width = self.xs[i + 1] - self.xs[i]
        t, rise = (x - self.xs[i]) / width, self.ys[i + 1] - self.ys[i]
        first, last = self.slopes[i] * width, self.slopes[i + 1] * width
        return self.ys[i] + t * (first + t * (3 * rise - 2 * first - last + t * (first + last - 2 * rise)))

    @property
    def end_bend(self) -> float:
        """Half the second derivative over the last quarter of the line; zero for a straight one."""
        end, step = self.xs[-1], (self.xs[-1] - self.xs[0]) / 8
        if self.method == "cubic" and len(self.xs) < 2 * DENSE:
            return _bend(list(zip(self.xs[-3:], self.ys[-3:], strict=True)))
        return _bend([(x, self(x)) for x in (end - 2 * step, end - step, end)])


def _secants(points: Sequence[Point]) -> list[float]:
    return [(y1 - y0) / (x1 - x0) for (x0, y0), (x1, y1) in pairwise(points)]


def _bend(three: Sequence[Point]) -> float:
    first, second = _secants(three)
    return (second - first) / (three[2][0] - three[0][0])


def _parabola_slope(three: Sequence[Point], x: float) -> float:
    return _secants(three)[0] + _bend(three) * (2 * x - three[0][0] - three[1][0])


def _shape_preserving_slopes(points: Sequence[Point]) -> list[float]:
    """The slope of the parabola through each point and its neighbours, limited so as never to overshoot."""
    secants, slopes = _secants(points), []
    for i, (x, _) in enumerate(points):
        start = min(max(i - 1, 0), len(points) - 3)
        slope = _parabola_slope(points[start : start + 3], x)
        beside = secants[max(i - 1, 0) : i + 1]
        monotone = all(secant * slope > 0 for secant in beside)
        slopes.append(
            math.copysign(min(abs(slope), *(3 * abs(s) for s in beside)), slope) if monotone else 0.0
        )
    return slopes


def _sign_changes(values: Sequence[float], noise: float) -> int:
    return sum(a != b for a, b in pairwise(value > 0 for value in values if abs(value) > noise))


def _offsets(points: Sequence[Point], reach: int) -> list[float]:
    """Each point's offset from the polynomial through `reach` neighbours a side, as one point's noise."""
    offsets = []
    for i in range(reach, len(points) - reach):
        x, y = points[i]
        others = [*points[i - reach : i], *points[i + 1 : i + reach + 1]]
        weights = [math.prod((x - b) / (a - b) for b, _ in others if b != a) for a, _ in others]
        guess = sum(weight * other for weight, (_, other) in zip(weights, others, strict=True))
        offsets.append((y - guess) / math.sqrt(1 + sum(weight * weight for weight in weights)))
    return offsets


def _rms(values: Sequence[float]) -> float:
    return math.sqrt(sum(value * value for value in values) / len(values))


def _least_squares(points: Sequence[Point], enough: float) -> tuple[Callable[[float], float], bool]:
    """The polynomial of lowest degree that leaves an r.m.s. error of `enough`, and whether one did.

    Built from polynomials orthogonal over the points (Forsythe), which needs no matrix.
    """
    low, span = points[0][0], points[-1][0] - points[0][0]
    ts, left = [(x - low) / span for x, _ in points], [y for _, y in points]
    before, basis, last_norm = [0.0] * len(ts), [1.0] * len(ts), 1.0
    terms: list[tuple[float, float, float]] = []
    for degree in range(min(6, len(ts) // 3) + 1):
        norm = sum(b * b for b in basis)
        weight = sum(b * r for b, r in zip(basis, left, strict=True)) / norm
        centre, spread = sum(t * b * b for t, b in zip(ts, basis, strict=True)) / norm, norm / last_norm
        terms.append((weight, centre, spread))
        left = [r - weight * b for r, b in zip(left, basis, strict=True)]
        if degree >= 2 and _rms(left) <= enough:
            break
        following = [(t - centre) * b - spread * p for t, b, p in zip(ts, basis, before, strict=True)]
        before, basis, last_norm = basis, following, norm

    def polynomial(x: float) -> float:
        t, previous, current, total = (x - low) / span, 0.0, 1.0, 0.0
        for weight, centre, spread in terms:
            total += weight * current
            previous, current = current, (t - centre) * current - spread * previous
        return total

    return polynomial, _rms(left) <= enough


def _fit_if_noisy(points: Sequence[Point]) -> Spline | None:
    rounding = 1e-9 * max(abs(y) for _, y in points)
    zigzags = _sign_changes([b[1] - a[1] for a, b in pairwise(points)], rounding) > 2
    if not zigzags and _sign_changes(_offsets(points, 1), rounding) <= len(points) / 3:
        return None
    polynomial, close = _least_squares(points, 1.25 * _rms(_offsets(points, 2)))
    if not close and not zigzags:
        return None  # a real corner, which no polynomial follows
    xs = spaced(points[0][0], points[-1][0], 65)
    step = (xs[1] - xs[0]) * 1e-3
    slopes = [(polynomial(x + step) - polynomial(x - step)) / (2 * step) for x in xs]
    return Spline(tuple(xs), tuple(map(polynomial, xs)), tuple(slopes), "fit")


def merged(points: Sequence[Point]) -> list[Point]:
    """Points in order, with those at one x (to a millionth of the largest) averaged."""
    grid = 1e-6 * max(x for x, _ in points) or 1.0
    groups = [list(group) for _, group in groupby(sorted(points), lambda point: round(point[0] / grid))]
    return [(group[0][0], sum(y for _, y in group) / len(group)) for group in groups]


def interpolate(points: Sequence[Point]) -> Spline:
    """Two points give a line, three a parabola, more a shape-preserving cubic; dense noisy ones a fit.

    The points must be `merged`.

    >>> interpolate([(0, 380), (150, 330.5), (300, 200)])(200)
    296.0
    """
    xs, ys = (tuple(column) for column in zip(*points, strict=True))
    if len(points) == 2:
        return Spline(xs, ys, tuple(_secants(points) * 2), "line")
    if len(points) == 3:
        return Spline(xs, ys, tuple(_parabola_slope(points, x) for x in xs), "parabola")
    fit = _fit_if_noisy(points) if len(points) >= DENSE else None
    return fit or Spline(xs, ys, tuple(_shape_preserving_slopes(points)), "cubic")
