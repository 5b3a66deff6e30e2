"""What a flow passes through: pipes and equipment, alone, side by side or in parallel branches."""

from __future__ import annotations

import math
from bisect import bisect_left
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import NamedTuple, TypeAlias

from pumpcalc.physics.constants import GRAVITY, INCH, REFERENCE_DENSITY
from pumpcalc.physics.memory import remembered
from pumpcalc.physics.pipe import Pipe, pipe_losses

_PSI = 0.45359237 * GRAVITY / INCH**2
#: The flow [m3/s] and the pressure [Pa] that define each coefficient of a valve.
_VALVES = {"kv": (1 / 3600, 1e5), "cv": (231 * INCH**3 / 60, _PSI)}
#: Rounds of `split` after which it gives up speed for certainty.
_QUICK_ROUNDS = 15


@dataclass(frozen=True)
class Equipment:
    """Anything but a pipe: it loses `constant` [m], plus `resistance` [s2/m5] times the flow squared."""

    constant: float = 0.0
    resistance: float = 0.0


@dataclass(frozen=True)
class Runs:
    """Identical pipes or pieces of equipment side by side, sharing the flow."""

    each: Pipe | Equipment
    count: int = 1


@dataclass(frozen=True)
class Branches:
    """Paths in parallel between the same two points, each of runs in series."""

    paths: tuple[tuple[Runs, ...], ...]

    @cached_property
    def openings(self) -> tuple[float, ...]:
        """The `opening_head` [m] of each path."""
        return tuple(map(opening_head, self.paths))


Element: TypeAlias = Pipe | Equipment | Runs | Branches


def valve(kind: str, coefficient: float) -> Equipment:
    """A valve of a "kv" (m3/h of water at 1 bar) or a "cv" (US gpm at 1 psi). Its head suits any density.

    >>> round(head_loss([valve("kv", 16)], 12 / 3600, 1e-6), 4)
    5.7359
    """
    flow, pressure = _VALVES[kind]
    return Equipment(resistance=pressure / (REFERENCE_DENSITY * GRAVITY) / (coefficient * flow) ** 2)


def opening_head(elements: Sequence[Element]) -> float:
    """The head [m] under which nothing passes through elements in series: their constant losses."""

    def of(element: Element) -> float:
        if isinstance(element, Branches):
            return min(element.openings)
        each = element.each if isinstance(element, Runs) else element
        return each.constant if isinstance(each, Equipment) else 0.0

    return sum(map(of, elements))


def _growing_loss(element: Element, flow: float, nu: float) -> float:
    if isinstance(element, Runs):
        return _growing_loss(element.each, flow / element.count, nu)
    if isinstance(element, Pipe):
        return pipe_losses(element, flow, nu).head_loss
    if isinstance(element, Equipment):
        return element.resistance * flow * flow
    return _split(element, flow, nu)[0]


def _growing_losses(elements: Sequence[Element], flow: float, nu: float) -> float:
    return sum([_growing_loss(each, flow, nu) for each in elements]) if flow > 0 else 0.0


def head_loss(elements: Sequence[Element], flow: float, kinematic_viscosity: float) -> float:
    """Head [m] lost in elements in series at a flow [m3/s]. At no flow it is their `opening_head`."""
    return opening_head(elements) + _growing_losses(elements, flow, kinematic_viscosity)


@remembered
def loss_curve(elements: tuple[Element, ...], kinematic_viscosity: float) -> Callable[[float], float]:
    """`head_loss` as a function of the flow alone. Pipework that is alike shares its answers."""
    opening = opening_head(elements)
    return remembered(lambda flow: opening + _growing_losses(elements, flow, kinematic_viscosity), 256)


def branch_flows(branches: Branches, flow: float, kinematic_viscosity: float) -> list[float]:
    """The flows [m3/s] at which every open path loses the same head. A path that stays shut has none.

    >>> paths = [Equipment(0, 1), Equipment(0, 4), Equipment(5, 1)]
    >>> [round(q, 9) for q in branch_flows(Branches(tuple((Runs(p),) for p in paths)), 3, 1e-6)]
    [2.0, 1.0, 0.0]
    """
    return list(_split(branches, flow, kinematic_viscosity)[1]) if flow > 0 else [0.0] * len(branches.paths)


class _Law(NamedTuple):
    """A path near one flow: over its opening head it loses `loss` times (q / `flow`) to the `power`."""

    opening: float
    flow: float
    loss: float
    power: float

    def flow_at(self, spare: float) -> float:
        """The flow with this much head over the opening head."""
        return self.flow * math.pow(spare / self.loss, 1 / self.power) if spare > 0 else 0.0


def _common_head(laws: Sequence[_Law], flow: float, levels: Sequence[float]) -> tuple[float, float]:
    """The highest of the ascending opening heads that the flow reaches, and the head that it needs over that.

    The two are kept apart because, in their sum, rounding would swallow all that drives a barely open path.
    """

    def passed(level: float) -> float:
        return sum(law.flow_at(level - law.opening) for law in laws)

    level = levels[bisect_left(levels, flow, lo=1, key=passed) - 1]
    if all(law.opening != level for law in laws):
        return level, 0.0
    opened = [(law, level - law.opening) for law in laws if law.opening <= level]
    over = min(law.loss * math.pow(1.001 * flow / law.flow, law.power) - lead for law, lead in opened)
    # The logarithm of the flow is convex in that of `over`, so Newton's method never overshoots from above.
    for _ in range(100):
        total = slope = 0.0
        for law, lead in opened:
            total += (own := law.flow_at(lead + over))
            slope += own / law.power * (over / (lead + over))
        if total <= flow * (1 + 1e-13):
            break
        over *= math.pow(flow / total, total / slope)
    return level, over


@lru_cache(maxsize=1)  # the head, the flows and the tables ask for the same one in turn
def _split(branches: Branches, flow: float, nu: float) -> tuple[float, tuple[float, ...]]:
    """The head lost over the lowest opening head, and each path's flow.

    Each round stands a power law in for each path, finds the head that those share, and refits each law at
    the flow that this gives it. That takes a few rounds, each linear in the number of rows. The kinks of
    transitional flow could make it cycle, so in later rounds a power may only rise, which damps the steps.
    """

    def loss(path: int, own: float) -> float:
        return sum(_growing_loss(runs, own, nu) for runs in branches.paths[path])

    openings = branches.openings
    lowest, start = min(openings), flow / len(openings)
    first = [_Law(opening - lowest, start, loss(path, start), 1.9) for path, opening in enumerate(openings)]
    # A path with a constant loss alone takes whatever the others do not pass at its head.
    ceiling = min((law.opening for law in first if not law.loss), default=math.inf)
    laws = {path: law for path, law in enumerate(first) if law.opening < ceiling}
    levels = sorted({law.opening for law in first if law.opening <= ceiling})
    for round_number in range(5000):
        level, over = _common_head(list(laws.values()), flow, levels)
        head, flows, worst = level + over, [0.0] * len(first), 0.0
        for path, law in laws.items():
            spare = level - law.opening + over if law.opening <= level else 0.0
            flows[path] = own = law.flow_at(spare)
            if own > 1e-30 * flow:
                lost, step = loss(path, own), math.log(own / law.flow)
                worst = max(worst, abs(lost - spare) * max(1 / head, own / flow / spare))
                power = max(math.log(lost / law.loss) / step, 1.0) if abs(step) > 1e-7 else law.power
                power = max(power, law.power) if round_number > _QUICK_ROUNDS else power
                laws[path] = _Law(law.opening, own, lost, power)
        if worst <= 1e-12:
            break
    else:
        raise ArithmeticError("the branches' flows did not converge")
    if level == ceiling:
        takers = [path for path, law in enumerate(first) if not law.loss and law.opening == ceiling]
        rest = max(flow - sum(flows), 0.0) / len(takers)
        flows = [rest if path in takers else own for path, own in enumerate(flows)]
    return head, tuple(flows)
