"""Identical pumps together, at a speed and a trim, in a liquid."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

from pumpcalc.physics.affinity import ViscousFactors, efficiency_at_speed, specific_speed, viscous_factors
from pumpcalc.physics.datasheet import TEST_DENSITY, Datasheet
from pumpcalc.physics.memory import remembered
from pumpcalc.physics.power import hydraulic_power
from pumpcalc.physics.real import find_peak, find_root, spaced


@dataclass(frozen=True)
class Station:
    """Flows [m3/s], heads [m] and powers [W] are those of all the pumps together.

    >>> Station(Datasheet(((0.1, 30.0),)), 1000, in_series=2, speed=0.5).head(0.05)
    15.0
    """

    sheet: Datasheet
    density: float  #: kg/m3
    in_parallel: int = 1
    in_series: int = 1
    speed: float = 1.0  #: as a share of the rated speed
    #: To correct for viscosity: the kinematic viscosity [m2/s], the rated speed [1/s] and the stages.
    viscous: tuple[float, float, int] | None = None
    trim: float = 1.0  #: the impeller's diameter, as a share of the datasheet's

    @property
    def ratio(self) -> float:
        """The ratio of the affinity laws: that of speeds times that of impellers."""
        return self.speed * self.trim

    @cached_property
    def factors(self) -> ViscousFactors:
        """The viscosity correction at the running speed."""
        best = self.sheet.best_flow if self.viscous else None
        if self.viscous is None or best is None:
            return ViscousFactors()
        nu, rated, stages = self.viscous
        head = self.sheet.head(best) * self.ratio**2 / stages
        return viscous_factors(nu, best * self.ratio, head, rated * self.speed)

    @property
    def specific_speed(self) -> float | None:
        """One stage's metric specific speed, where the viscosity correction is made."""
        if self.viscous is None or not (best := self.sheet.best_flow):
            return None
        _, rated, stages = self.viscous
        return specific_speed(best, self.sheet.head(best) / stages, rated)

    @cached_property
    def flow_scale(self) -> float:
        """The station's flow for each unit of flow on the datasheet."""
        return self.in_parallel * self.ratio * self.factors.flow

    @property
    def count(self) -> int:
        """How many pumps run."""
        return self.in_parallel * self.in_series

    @property
    def runout(self) -> float:
        """The flow at which the head reaches zero."""
        return self.sheet.runout * self.flow_scale

    @property
    def climbs_until(self) -> float:
        """A flow past which the head only falls; zero if it falls all the way from shut-off."""
        return self.sheet.climbs_until * self.flow_scale

    @cached_property
    def _humps(self) -> list[tuple[float, float]]:
        """Flows and their heads, ascending, as far as the curve has any rise."""
        flows = {0.0}
        if self.climbs_until:
            flows |= {*spaced(0.0, self.climbs_until, 17), self.sheet.summit * self.flow_scale}
        return [(flow, self.head(flow)) for flow in sorted(flows)]

    @property
    def highest_head(self) -> float:
        """The head at the top of the curve."""
        return max(head for _, head in self._humps)

    def flow_at(self, head: float) -> float:
        """The greatest flow at which the pumps give this head; zero if they never exceed it."""
        high = self.runout
        while self.head(high) > head:
            high *= 2
        for flow, given in reversed(self._humps):
            if given > head:
                return find_root(lambda flow: self.head(flow) - head, flow, high)
            high = flow
        return 0.0

    def head(self, flow: float) -> float:
        """Head at a flow."""
        rated = flow / self.flow_scale
        head = self.sheet.head(rated) * self.ratio**2 * self.in_series
        if self.factors.flow < 1 and self.sheet.best_flow and head > 0:
            return head * max(self.factors.head(rated / self.sheet.best_flow), 0.0)
        return head

    def efficiency(self, flow: float) -> float | None:
        """Pump efficiency at a flow; None where the data give none, or none that is possible."""
        rated = self.sheet.efficiency(flow / self.flow_scale) if self.sheet.efficiency else 0.0
        efficiency = efficiency_at_speed(rated, self.speed) * self.factors.efficiency
        return efficiency if 0 < rated <= 1 and efficiency > 0 and self.head(flow) > 0 else None

    def shaft_power(self, flow: float) -> float | None:
        """Shaft power at a flow over zero, where the efficiency is known."""
        efficiency = self.efficiency(flow)
        return hydraulic_power(flow, self.head(flow), self.density) / efficiency if efficiency else None

    @property
    def _power_scale(self) -> float:
        return self.density / TEST_DENSITY * self.ratio**3 * self.count

    @property
    def shut_off_power(self) -> float | None:
        """Shaft power at no flow: from the datasheet's powers, else from its efficiency close to there."""
        sheet, near = self.sheet, self.sheet.flows[1] / 100
        power = sheet.power(0.0) if sheet.power else 0.0
        if power <= 0 and sheet.efficiency and (efficiency := sheet.efficiency(near)) > 0:
            power = hydraulic_power(near, sheet.head(near), TEST_DENSITY) / efficiency
        return power * self._power_scale / self.factors.efficiency if power > 0 else None

    def npsh_required(self, flow: float) -> float | None:
        """NPSH required [m] by the first pump, as on water. A trim leaves the eye, and so this, as it was."""
        npsh = self.sheet.npsh
        return npsh(flow / self.flow_scale * self.trim) * self.speed**2 if npsh else None

    def greatest_power(self, duty_flow: float) -> float | None:
        """The most that one pump takes anywhere on its curve, carried on to `duty_flow` if that lies beyond.

        Where the efficiency is under a fifth of its best, head over efficiency is too ill-conditioned to
        use; only the datasheet's own powers count there.
        """
        if self.sheet.efficiency is None:
            return None
        last = max(self.sheet.flows[1] * self.flow_scale, duty_flow)
        stated = [self._power_scale * p for _, p in self.sheet.powers]
        greatest = max(_peak_power(self, last), self.shaft_power(duty_flow) or 0.0, *stated)
        return greatest / self.count or None


@remembered
def _peak_power(station: Station, last: float) -> float:
    line, floor = station.sheet.efficiency, station.sheet.efficiency_peak[1] / 5

    def power(flow: float) -> float:
        is_sound = line and line(flow / station.flow_scale) >= floor
        return (station.shaft_power(flow) or 0.0) if is_sound else 0.0

    return power(find_peak(power, 0.0, last))
