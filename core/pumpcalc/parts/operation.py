"""Pumps running in an installation: what `system` and `energy` both start from."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

from pumpcalc.engine.declaration import Section
from pumpcalc.engine.given import Given
from pumpcalc.engine.report import Report
from pumpcalc.parts import installation, other_pumps, pump, tanks
from pumpcalc.parts.impeller import IMPELLER, RATED_IMPELLER, warn_of_trim
from pumpcalc.parts.installation import (
    Installation,
    advise_inlet,
    advise_installation,
    read_installation,
    read_system_liquid,
)
from pumpcalc.parts.other_pumps import Named, about, named_pumps
from pumpcalc.parts.speed import read_speed, warn_of_speed
from pumpcalc.physics.station import Station
from pumpcalc.physics.team import Split, Team
from pumpcalc.units import kinds

SECTIONS = (
    Section("Pump", (pump.CURVE,), check=pump.read_datasheet),
    *installation.sections(needs_pipework=True),
    Section("Speed and number of pumps", pump.RUNNING_ITEMS, folded=True, check=read_speed),
    Section("Trimmed impeller", (RATED_IMPELLER, IMPELLER), folded=True, check=pump.read_fitted_trim),
    other_pumps.SECTION,
    installation.liquid_for(),
)


@dataclass(frozen=True)
class Operation:
    """Pumps in an installation, and where they run. What needs a flow is None if there is none."""

    site: Installation
    station: Station  #: the main pump, and any identical ones
    others: tuple[Station, ...] = ()
    in_series: bool = False  #: how the others are joined to it

    @property
    def team(self) -> Team:
        """All the pumps."""
        return Team((self.station, *self.others), self.in_series)

    @cached_property
    def split(self) -> Split:
        """Where they settle, and each one's part."""
        return self.team.against(self.site.pipework)

    @property
    def flow(self) -> float:
        """The stable crossing [m3/s], or zero."""
        return self.split.flow

    @cached_property
    def shaft_power(self) -> float | None:
        """Of all the pumps together [W], where the efficiency is known."""
        return self.split.shaft_power if self.flow else None

    @cached_property
    def npsh_available(self) -> float | None:
        """NPSH available [m], where it is known."""
        return self.site.npsh_available(self.flow) if self.flow else None

    @cached_property
    def npsh_required(self) -> float | None:
        """NPSH required [m] by the neediest pump, where it is known."""
        return self.split.npsh_required

    @property
    def npsh_margin(self) -> float | None:
        """NPSH available over required [m], where both are known."""
        if self.npsh_available is None or self.npsh_required is None:
            return None
        return self.npsh_available - self.npsh_required


def refuse_if_unsteady(given: Given, running: Operation, when: str = "") -> None:
    """Refuse pumps that have no operating point to report."""
    if not running.split.is_steady:
        given.refuse(
            "other_pumps",
            f"These pumps find no steady flow together{when}: the head is near the top of more than one "
            "drooping curve, so they would hunt. Run fewer, or lower the head.",
        )


def read_operation(given: Given) -> Operation:
    """The pumps and the installation of a case."""
    liquid = read_system_liquid(given)
    station, others = pump.read_station(given, liquid), other_pumps.read_others(given, liquid)
    in_series = given.choice("arrangement") == "series"
    running = Operation(read_installation(given, liquid), station, others, in_series)
    refuse_if_unsteady(given, running)
    return running


def advise_operation(report: Report, given: Given, running: Operation, flow: float) -> None:
    """Say what was assumed of the liquid, curves and pipes, and warn of what is amiss at this flow."""
    site, team = running.site, running.team
    site.liquid.advise(report, "viscosity", "vapour_pressure")
    for named, station in zip(named_pumps(given), team.stations, strict=True):
        row = named.given
        with about(report, named) as own:
            pump.advise_curve(own, row, station.sheet)
            if site.liquid.viscosity is not None:
                pump.advise_viscosity(own, row if "rated_speed" in row else given, station, site.liquid)
            warn_of_speed(own, station.speed)
            warn_of_trim(own, station.trim)
        is_in_rpm = "speed" in row and row.reading("speed").unit.dimension == "rotation"
        if "rated_speed" not in row and (station.viscous or is_in_rpm):
            rated = report.exact(given["rated_speed"], kinds.ROTATION)
            report.assume(f"{named.name}, rated speed", rated, "as for the main pump")
    if site.liquid.viscosity is None:
        pump.advise_viscosity(report, given, running.station, site.liquid)
    if team.count > 1 and "arrangement" not in given:
        report.assume("Arrangement", "Parallel", "the default")
    advise_installation(report, given, site, flow)


def advise_suction(
    report: Report, given: Given, site: Installation, split: Split, pumps: list[Named]
) -> None:
    """Warn of a supply that fails at this flow, and of each pump that cavitates."""
    available, are_alike = site.npsh_available(split.flow), not pumps[0].name
    advise_inlet(report, given, site, split.flow, split.npsh_required if are_alike else None)
    if not are_alike and available is not None and available >= 0:
        for named, share in zip(pumps, split.shares, strict=True):
            with about(report, named) as own:
                tanks.warn_of_cavitation(own, given, available + share.boost, share.npsh_required, "")


def pumps_label(given: Given, running: Operation) -> str:
    """What a sketch calls the pumps."""
    count = running.team.count
    return "Pump" if count == 1 else f"{count} in {given.choice('arrangement')}"
