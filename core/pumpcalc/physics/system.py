"""The head that pipework needs, and where a pump's curve crosses it."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise
from typing import Protocol

from pumpcalc.physics.network import Element, loss_curve
from pumpcalc.physics.real import find_peak, find_root, spaced
from pumpcalc.physics.station import Station

#: The speeds, as shares of the rated speed, between which one is sought.
SLOWEST, FASTEST = 1e-3, 3.0
#: The same for an impeller, as shares of the rated diameter.
LEAST_TRIM, GREATEST_TRIM = 0.25, 2.0
#: No real pipework passes this flow [m3/s].
GREATEST_FLOW = 1e4


@dataclass(frozen=True)
class Pipework:
    """A system curve: a fixed head plus losses, from what the flow passes through or from one coefficient."""

    static_head: float  #: m, from levels and tank pressures
    suction: tuple[Element, ...] = ()
    discharge: tuple[Element, ...] = ()
    kinematic_viscosity: float = 1e-6  #: m2/s
    resistance: float = 0.0  #: s2/m5: a loss of this times the flow squared
    drawdown: float = 0.0  #: s/m2: the supply's level falls by this times the flow

    @cached_property
    def _lost_before(self) -> Callable[[float], float]:
        return loss_curve(self.suction, self.kinematic_viscosity)

    @cached_property
    def _lost(self) -> Callable[[float], float]:
        return loss_curve(self.suction + self.discharge, self.kinematic_viscosity)

    def __getstate__(self) -> dict[str, object]:
        """The fields alone: the remembered curves cannot be pickled."""
        return {name: value for name, value in vars(self).items() if not name.startswith("_")}

    def suction_loss(self, flow: float) -> float:
        """Head [m] lost before the pump at a flow [m3/s]."""
        return self.drawdown * flow + self._lost_before(flow)

    def head(self, flow: float) -> float:
        """Head [m] needed for a flow [m3/s]. At no flow it includes any constant losses."""
        return self.static_head + (self.drawdown + self.resistance * flow) * flow + self._lost(flow)


def flow_for_head(pipework: Pipework, head: float) -> float | None:
    """The flow [m3/s] that a head [m] drives: zero if it is too little, None if nothing limits it.

    >>> round(flow_for_head(Pipework(-4, resistance=100), 0), 9)
    0.2
    """
    if head <= pipework.head(0.0):
        return 0.0
    low, high = 0.0, 1e-4
    while pipework.head(high) < head:
        if high > GREATEST_FLOW:
            return None
        low, high = high, 10 * high
    return find_root(lambda flow: pipework.head(flow) - head, low, high)


class Pumping(Protocol):
    """A curve of head against flow, such as a `Station`'s."""

    @property
    def runout(self) -> float: ...

    @property
    def climbs_until(self) -> float: ...

    def head(self, flow: float) -> float: ...


def crossings(station: Pumping, pipework: Pipework) -> list[float]:
    """Every flow at which the curves cross, ascending. The last is the stable one; with none, nothing flows.

    >>> from pumpcalc.physics.datasheet import Datasheet
    >>> station = Station(Datasheet(((0.1, 30.0),)), 1000)
    >>> [round(flow, 9) for flow in crossings(station, Pipework(20, resistance=1000))]
    [0.1]
    """

    def surplus(flow: float) -> float:
        return station.head(flow) - pipework.head(flow)

    end = station.runout
    while surplus(end) >= 0:  # downhill, gravity can drive more than the pump could
        end *= 2
    # The system's head only rises, so the curves can cross twice only where the pump's rises too.
    climb = station.climbs_until
    flows = [0.0, end]
    if climb > 0:
        flows = sorted({*spaced(0.0, climb, 25), find_peak(surplus, 0.0, climb), end})
    above = [surplus(flow) > 0 for flow in flows]
    brackets = zip(pairwise(flows), pairwise(above), strict=True)
    return [find_root(surplus, *bracket) for bracket, (before, after) in brackets if before != after]


def crosses_twice(station: Pumping, pipework: Pipework) -> bool:
    """Whether the pump has more than one flow to choose from, which only a rising curve allows."""
    return station.climbs_until > 0 and len(crossings(station, pipework)) > 1


def _setting(head_with: Callable[[float], float], needed: float, low: float, high: float) -> float | None:
    if needed <= 0 or head_with(low) > needed or head_with(high) < needed:
        return None
    return find_root(lambda setting: head_with(setting) - needed, low, high)


def speed_for_flow(station: Station, pipework: Pipework, flow: float) -> float | None:
    """The speed, as a share of the rated one, that puts the pump's curve through the system's at `flow`.

    None if no speed from `SLOWEST` to `FASTEST` does, or if the flow runs by gravity alone.
    """
    return _setting(lambda s: replace(station, speed=s).head(flow), pipework.head(flow), SLOWEST, FASTEST)


def trim_for_flow(station: Station, pipework: Pipework, flow: float) -> float | None:
    """The impeller, as a share of the rated diameter, that does the same at the station's speed.

    >>> from pumpcalc.physics.datasheet import Datasheet
    >>> round(trim_for_flow(Station(Datasheet(((0.1, 30.0),)), 1000), Pipework(0, resistance=3000), 0.09), 9)
    0.9
    """
    needed = pipework.head(flow)
    return _setting(lambda trim: replace(station, trim=trim).head(flow), needed, LEAST_TRIM, GREATEST_TRIM)
