"""One pump at its rated speed on water, as its datasheet gives it and continued past the ends."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

from pumpcalc.physics import water
from pumpcalc.physics.interpolation import Point, Spline, interpolate, merged
from pumpcalc.physics.power import hydraulic_power
from pumpcalc.physics.real import find_peak, find_root, spaced

#: The density [kg/m3] of the water on which a datasheet's power is measured.
TEST_DENSITY = water.density(water.ROOM)

Line = Callable[[float], float]


def _continued(spline: Spline, before: Line, slope: float, bend: float) -> Line:
    first, last, end = spline.xs[0], spline.xs[-1], spline.ys[-1]

    def line(flow: float) -> float:
        if flow > last:
            return end + (flow - last) * (slope + bend * (flow - last))
        return spline(flow) if flow >= first else before(flow)

    return line


@dataclass(frozen=True)
class Datasheet:
    """Points (flow [m3/s], value), in any order. Only `heads` is needed, with one flow over zero.

    >>> sheet = Datasheet(((0.1, 30.0),))
    >>> round(sheet.head(0), 6), round(sheet.runout, 6)
    (40.0, 0.2)
    """

    heads: tuple[Point, ...]  #: m
    efficiencies: tuple[Point, ...] = ()
    powers: tuple[Point, ...] = ()  #: W at the shaft
    npshs: tuple[Point, ...] = ()  #: m required

    @cached_property
    def spline(self) -> Spline:
        """The head between the points. One alone implies 4/3 of it at shut-off and none at twice the flow."""
        points = merged(self.heads)
        if len(points) == 1:
            flow, head = points[0]
            points = [(0.0, head * 4 / 3), (flow, head), (2 * flow, 0.0)]
        return interpolate(points)

    @property
    def flows(self) -> tuple[float, float]:
        """The first and last flow at which the head is known."""
        return self.spline.xs[0], self.spline.xs[-1]

    @cached_property
    def head(self) -> Line:
        """Head [m] at any flow. It levels off towards shut-off, and past the last point it keeps falling."""
        spline = self.spline
        (first, last), slope = self.flows, spline.slopes[-1]
        if slope >= 0:
            top = max(range(len(spline.ys) - 1), key=lambda i: spline.ys[i])
            slope = (spline.ys[-1] - spline.ys[top]) / (last - spline.xs[top])

        # A parabola through falling points may turn down before the first: a droop that no point shows.
        level_until = 0.0
        if spline.method == "parabola" and spline.end_bend < 0 and spline.ys[1] <= spline.ys[0]:
            level_until = min(first - spline.slopes[0] / (2 * spline.end_bend), first)

        def before(flow: float) -> float:
            if spline.method in ("line", "parabola"):
                return max(spline(max(flow, level_until)), 0.0)
            return max(spline.ys[0] + spline.slopes[0] * (flow * flow - first * first) / (2 * first), 0.0)

        return _continued(spline, before, slope, min(spline.end_bend, 0.0))

    @property
    def falls(self) -> bool:
        """Whether the head ends lower than it has been, as a centrifugal pump's must."""
        return self.spline.ys[-1] < max(self.spline.ys) * (1 - 1e-6)

    @cached_property
    def runout(self) -> float:
        """The flow at which the head reaches zero. The curve must fall."""
        low = high = self.flows[1]
        while self.head(high) > 0:
            low, high = high, 2 * high
        return find_root(self.head, low, high)

    @cached_property
    def summit(self) -> float:
        """The flow at which the head is highest."""
        return find_peak(self.head, 0.0, self.flows[1])

    @cached_property
    def climbs_until(self) -> float:
        """A flow past which the head only falls; zero if it falls all the way from shut-off."""
        flows = sorted({*spaced(0.0, self.flows[1], 129), *self.spline.xs[:200]})
        rounding = 1e-12 * self.head(self.summit)
        rises = [i for i in range(1, len(flows)) if self.head(flows[i]) > self.head(flows[i - 1]) + rounding]
        return flows[min(rises[-1] + 1, len(flows) - 1)] if rises else 0.0

    @cached_property
    def power(self) -> Line | None:
        """Shaft power [W] on water, where two or more points give it. It never falls past the last."""
        points = merged(self.powers) if self.powers else []
        if len(points) < 2:
            return None
        spline = interpolate(points)
        first, start, slope = spline.xs[0], spline.ys[0], spline.slopes[0]
        return _continued(spline, lambda q: start + slope * (q - first), max(spline.slopes[-1], 0.0), 0.0)

    @cached_property
    def _efficiency_points(self) -> list[Point]:
        """The efficiencies at flows over zero: given, or implied by a lone power. None if powers say more."""
        points = [(q, value) for q, value in self.efficiencies if q > 0]
        if not any(value > 0 for _, value in points):
            implied = [] if self.power else [(q, self.implied_efficiency(q, p)) for q, p in self.powers]
            points = [(q, value) for q, value in implied if value > 0]
        points = merged(points) if points else []
        return [] if self.power and len(points) == 1 else points

    def implied_efficiency(self, flow: float, power: float) -> float:
        """The efficiency at which `power` [W] gives this curve's head at `flow`."""
        return hydraulic_power(flow, self.head(flow), TEST_DENSITY) / power if power > 0 else 0.0

    @property
    def has_one_efficiency(self) -> bool:
        """Whether a single efficiency is all there is. It is then taken for the best one."""
        return len(self._efficiency_points) == 1

    @cached_property
    def efficiency_flows(self) -> tuple[float, float]:
        """The first and last flow at which the efficiency rests on data."""
        points = (
            *(self.efficiencies if self._efficiency_points else ()),
            *(self.powers if self.power else ()),
        )
        flows = [q for q, _ in points]
        return self.flows if self.has_one_efficiency or not flows else (min(flows), max(flows))

    @cached_property
    def efficiency(self) -> Line | None:
        """Efficiency at any flow, if it can be known. Far past the data it may leave the range 0 to 1.

        Outside the efficiencies it follows from the power. An efficiency carried on by itself would reach
        zero while there is still head, and so call for a motor many times too large.
        """
        points, power = self._efficiency_points, self.power
        if not points:
            return None if power is None else lambda q: self.implied_efficiency(q, power(q))
        if len(points) == 1:
            flow, best = points[0]
            spline = Spline((0.0, flow), (0.0, best), (2 * best / flow, 0.0), "parabola")
        else:
            spline = interpolate([(0.0, 0.0)] * any(q == 0 for q, _ in self.efficiencies) + points)
        first, last, start = spline.xs[0], spline.xs[-1], spline.ys[0]

        def from_origin(flow: float) -> float:
            """A parabola that joins the line smoothly."""
            steepness, t = min(max(spline.slopes[0] * first, 0.0), start), flow / first
            return t * (2 * start - steepness + (steepness - start) * t)

        before = self._joined(first, start, power) if power and self.efficiency_flows[0] < first else None
        has_more = power and self.efficiency_flows[1] > last
        after = self._joined(
            last, spline.ys[-1], power if power and has_more else self._straight_power(spline)
        )

        def line(flow: float) -> float:
            if flow > last:
                return after(flow) if after else 0.0
            return spline(flow) if flow >= first else (before or from_origin)(flow)

        return line

    def _joined(self, flow: float, efficiency: float, power: Line) -> Line | None:
        """The efficiency that a line of power implies, scaled to pass through a known one."""
        implied = self.implied_efficiency(flow, power(flow))
        return (
            (lambda q: self.implied_efficiency(q, power(q)) * efficiency / implied) if implied > 0 else None
        )

    def _straight_power(self, efficiency: Spline) -> Line:
        """Power past the last efficiency, over that there: straight on, from level to proportional.

        It takes the steeper of its tangent and its last chord, since too little power is the worse error.
        """
        (before, last), (earlier, end) = efficiency.xs[-2:], efficiency.ys[-2:]
        # A lone efficiency shows no trend, so take at least the one-point pump's: P = (2 + Q/Qbep) / 3.
        head, step, growths = self.head(last), 1e-6 * last, [1 / 3 if self.has_one_efficiency else 0.0]
        if head > 0 and end > 0:
            fall = (self.head(last + step) - self.head(last - step)) / (2 * step * head)
            growths.append(1 + last * (fall - efficiency.slopes[-1] / end))
            if earlier > 0:
                share = before * self.head(before) * end / (last * head * earlier)
                growths.append((1 - share) / (1 - before / last))
        growth = min(max(growths), 1.0)
        return lambda q: 1 + growth * (q / last - 1)

    @cached_property
    def efficiency_peak(self) -> Point:
        """The flow and efficiency where that is highest within the data. The efficiency must be known."""
        assert self.efficiency
        if self.has_one_efficiency:
            return self._efficiency_points[0]
        flow = find_peak(self.efficiency, *self.efficiency_flows)
        return flow, self.efficiency(flow)

    @cached_property
    def best_flow(self) -> float | None:
        """The flow of best efficiency; None if the data do not show a peak."""
        line = self.efficiency
        if line is None:
            return None
        (low, high), (flow, best) = self.efficiency_flows, self.efficiency_peak
        if not self.has_one_efficiency:
            # Data that end while still climbing do not tell where the best point is.
            for end, inward in ((low, low + (high - low) / 20), (high, high - (high - low) / 20)):
                if math.isclose(flow, end, rel_tol=1e-4) and line(inward) < 0.99 * best:
                    return None
            if best <= min(line(low), line(high)) * (1 + 1e-9):
                return None
        return flow if flow > 0 and self.head(flow) > 0 else None

    @cached_property
    def npsh(self) -> Line | None:
        """NPSH required [m]. It is held level below the first point, and never falls past the last."""
        if not self.npshs:
            return None
        points = merged(self.npshs)
        if len(points) == 1:
            flow, npsh = points[0]
            return lambda q: npsh * max(1.0, q / flow) ** 2 if flow else npsh
        spline = interpolate(points)
        line = _continued(spline, lambda _: spline.ys[0], max(spline.slopes[-1], 0), max(spline.end_bend, 0))
        return lambda q: max(line(q), 0.0)
