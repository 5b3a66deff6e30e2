"""Where the comparison is doubtful, and whether a drive pays."""

from __future__ import annotations

from collections.abc import Iterator

from pumpcalc.calculators.energy.plant import Draw, Way
from pumpcalc.calculators.energy.solve import Savings
from pumpcalc.engine.report import Report
from pumpcalc.parts.operation import advise_operation, advise_suction
from pumpcalc.parts.other_pumps import about, named_pumps, warn_if_overloaded, warn_of_share
from pumpcalc.parts.pump import warn_if_extrapolated
from pumpcalc.parts.speed import warn_of_speed
from pumpcalc.physics.affinity import VISCOUS_LIMIT
from pumpcalc.physics.part_load import LEAST_LOAD
from pumpcalc.physics.system import crosses_twice
from pumpcalc.physics.team import Team
from pumpcalc.units import kinds

#: Years; a rule of thumb.
_DRIVE_LIFE = 15


def advise(year: Savings, report: Report) -> None:
    """Add the warnings, and notes on the outputs."""
    advise_operation(report, year.given, year.full, max(load.flow for load, _ in year.loads))
    _state_assumptions(year, report)
    slowed = [draw.share.station for load, _ in year.loads for draw in load.drive.draws]
    if any(station.factors.parameter >= VISCOUS_LIMIT for station in slowed):
        message = "At the lowest speeds the liquid is too viscous for the correction: expect to save less."
        report.warn("viscosity-uncorrected", message)
    for number, (load, _) in enumerate(year.loads, 1):
        _advise_way(report, load.valve, number, "throttled")
        _advise_way(report, load.drive, number, "slowed")
        team = Team(tuple(share.station for share in load.drive.split.shares), year.full.in_series)
        if team.has_one_flow and crosses_twice(team, year.plant.held):
            report.warn(
                "unstable-curve",
                f"At the speed for duty {number} the curves cross twice, so the pump may not hold that flow.",
            )
    report.keep_first(
        "beyond-curve", "extrapolated", "unstable-curve", adding="It is not the only such case here."
    )
    warn_of_speed(report, min(station.speed for station in slowed))
    _advise_motors(year, report)
    for way in _hardest_on_the_supply(year):
        advise_suction(report, year.given, year.site, way.split, [draw.named for draw in way.draws])
    _give_verdict(year, report)
    report.amend("cube_law_excess", note="It ignores static head and the loss of efficiency")


def _state_assumptions(year: Savings, report: Report) -> None:
    given, main = year.given, year.full.station
    if "drive_efficiency" not in given and "motor_rating" in given:
        report.assume("Drive efficiency", "By its size and load", "a typical drive")
    elif "drive_efficiency" not in given:
        report.assume(
            "Drive efficiency", report.exact(given["drive_efficiency"], kinds.PERCENT), "a typical drive"
        )
    for name, own in named_pumps(given) if "motor_rating" in given else ():
        if "motor_rating" not in own:
            rating = report.exact(given["motor_rating"], kinds.POWER)
            report.assume(f"{name}, motor rating", rating, "as for the main pump")
    if main.speed < 1:
        message = (
            f"Both ways start from {report.text(main.speed, kinds.PERCENT)} speed. "
            "Clear the running speed to compare with a valve at the rated speed."
        )
        report.warn("reduced-speed", message, path="speed")
    if "price" not in given:
        given.unused("drive_cost", "the payback needs a price per kWh")


def _advise_way(report: Report, way: Way, number: int, how: str) -> None:
    for named, share, *_ in way.draws:
        with about(report, named) as own:
            if not warn_of_share(own, way.split, share, f" in duty {number}, {how}"):
                warn_if_extrapolated(own, share.station, share.flow, f"Duty {number}, {how},")


def _advise_motors(year: Savings, report: Report) -> None:
    """Warn of each motor's heaviest torque, and of the lightest load of any."""
    loaded: list[tuple[float, str, Draw]] = [
        (draw.load, f" in duty {number}, {how}", draw)
        for number, (load, _) in enumerate(year.loads, 1)
        for how, way in (("throttled", load.valve), ("slowed", load.drive))
        for draw in way.draws
        if draw.load
    ]
    by_torque = sorted(loaded, key=lambda entry: entry[0] / min(entry[2].share.station.speed, 1.0))
    for when, draw in {draw.named.name: (when, draw) for _, when, draw in by_torque}.values():
        with about(report, draw.named) as own:
            warn_if_overloaded(own, draw.share, draw.rating, when)
    if light := [entry for entry in loaded if entry[0] < LEAST_LOAD]:
        share, when, _ = min(light, key=lambda entry: entry[0])
        message = (
            f"A motor runs at {report.text(share, kinds.PERCENT)} of its rating{when}. At so light a load "
            "its efficiency is a rough guess."
        )
        report.warn("light-load", message, "note")


def _hardest_on_the_supply(year: Savings) -> Iterator[Way]:
    """The greatest flow and, as fewer pumps each need more NPSH, the least margin of any staged duty."""

    def margin(way: Way) -> float:
        return (year.site.npsh_available(way.split.flow) or 0.0) - (way.split.npsh_required or 0.0)

    yield max((load.valve for load, _ in year.loads), key=lambda way: way.split.flow)
    if len(year.plant.lineups) > 1:
        yield min((way for load, _ in year.loads for way in (load.valve, load.drive)), key=margin)


def _give_verdict(year: Savings, report: Report) -> None:
    share = report.text(abs(1 - year.vfd / year.throttled), kinds.PERCENT)
    kind, cost = (kinds.MONEY, year.cost) if "price" in year.given else (kinds.ENERGY, float)
    valve, drive = (report.text(cost(energy) or 0, kind) for energy in (year.throttled, year.vfd))
    running = f"A year {'costs' if kind is kinds.MONEY else 'takes'} {valve} by valve, and {drive} by drive."
    if year.vfd >= year.throttled:
        report.warn(
            "no-saving", "The drive's own losses outweigh what it saves, so it never pays back.", "note"
        )
        report.verdict(
            "warning",
            f"A drive would use {share} more energy",
            f"{running} The pump runs too near its full flow, or against too much static head, to gain from "
            "slowing.",
        )
    else:
        payback = (
            f"It pays back in {report.text(year.payback, kinds.YEARS)}."
            if year.payback is not None
            else f"Enter {'' if 'price' in year.given else 'a price and '}the drive's cost for the payback."
        )
        is_slow = (year.payback or 0) > kinds.YEARS.unit("years").to_si(_DRIVE_LIFE)
        if is_slow:
            payback += (
                " That is longer than a drive is likely to last, so the energy alone does not justify one."
            )
        if year.given.choice("staging") == "all" and year.loads[0][0].valve.split.shares[1:]:
            payback += " That is with every pump running at every duty: see Staging."
        doubtful = any(warning["level"] == "danger" for warning in report.findings.warnings)
        report.verdict(
            "warning" if doubtful or is_slow else "good",
            f"A drive would save {share} of the energy",
            f"{running} {payback}" + (" But first deal with the warnings below." if doubtful else ""),
        )
