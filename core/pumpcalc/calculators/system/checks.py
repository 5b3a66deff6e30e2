"""The checks on an operating point, each of which may add a warning."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

from pumpcalc.calculators.system.solve import Target
from pumpcalc.engine.given import Given
from pumpcalc.engine.report import Report
from pumpcalc.parts import tanks
from pumpcalc.parts.impeller import warn_of_trim
from pumpcalc.parts.operation import Operation
from pumpcalc.parts.speed import speed_text
from pumpcalc.physics.station import Station
from pumpcalc.physics.system import crosses_twice, crossings
from pumpcalc.physics.team import Share
from pumpcalc.units import kinds


def check_lift(report: Report, duty: Operation) -> None:
    """Warn if the pump cannot lift, or if it has more than one flow to choose from."""
    team = duty.team
    static, shut_off = duty.site.pipework.head(0), team.head(0)
    has, needs, short = (report.text(head, kinds.HEAD) for head in (shut_off, static, static - shut_off))
    what = "static head" if static == duty.site.pipework.static_head else "static head and constant loss"
    if not duty.flow:
        message = (
            f"Nothing flows: the pumps give {has} at shut-off, {short} under the {what} of {needs}."
            if duty.others
            else f"Nothing flows: the pump gives {has} at shut-off against a {what} of {needs}, so it falls "
            f"{short} short."
        )
        if any(station.sheet.flows[0] for station in team.stations):
            message += " The curve has no point at zero flow, so that head is extrapolated."
        report.warn("no-flow", message, "danger")
    elif team.has_one_flow and crosses_twice(team, duty.site.pipework):
        lower = crossings(team, duty.site.pipework)[-2]
        start = (
            f" From rest it may not start, as its shut-off head is {short} under the {what}."
            if shut_off < static
            else ""
        )
        report.warn(
            "unstable-curve",
            f"The curves also cross at {report.text(lower, kinds.FLOW)}, where the pump's head "
            "is rising. "
            f"The stable crossing is shown, but the pump can surge.{start}",
        )


def check_region(report: Report, given: Given, share: float) -> None:
    """Warn if the flow, as a share of the best-efficiency flow, is outside the preferred region."""
    low, high = given["preferred_low"], given["preferred_high"]
    if not low <= share <= high:
        ends = " to ".join(report.exact(end, kinds.PERCENT) for end in (low, high))
        report.warn(
            "low-flow" if share < low else "high-flow",
            f"The pump runs at {report.text(share, kinds.PERCENT)} of its best-efficiency flow. Outside "
            f"{ends}, a rule "
            "of thumb, it wastes power and wears its bearings and seal faster.",
        )


def _may_not_hold(duty: Operation, station: Station, flow: float) -> bool:
    changed = replace(duty, station=station)
    if changed.team.has_one_flow:
        return crosses_twice(changed.team, duty.site.pipework)
    split = changed.split
    return station.head(0) < split.head or not math.isclose(split.flow, flow, rel_tol=1e-3)


def check_target(report: Report, given: Given, duty: Operation, target: Target) -> None:
    """Say what speed and what impeller the target flow needs, or why there is none."""
    wanted, speed = report.text(target.flow, kinds.FLOW), target.speed
    note = f"For {wanted}" + ", changing only the main pump" * bool(duty.others)
    if speed is None and duty.site.pipework.head(target.flow) <= 0:
        report.warn(
            "target-by-gravity",
            f"Gravity alone drives more than {wanted}, so only a valve can hold that flow.",
        )
        return
    if target.own_flow <= 0 or target.own_head <= 0:
        message = f"The other pumps give {wanted} or more without the main one. Slow or stop one of them."
        report.warn("target-by-others", message, path="target_flow")
        return
    if speed is None:
        report.warn("target-not-met", f"No speed that this pump could run at gives {wanted}.")
    elif speed > 1.001:  # any less is the rounding of a figure of four digits
        report.warn(
            "target-not-met",
            f"{wanted} needs {speed_text(report, speed)} of the rated speed, which is more than the "
            "pump is made for.",
        )
    elif _may_not_hold(duty, replace(duty.station, speed=speed), target.flow):
        report.warn(
            "unstable-target",
            f"At the speed for {wanted} the curves cross twice, so the pump may not hold that flow.",
        )
    if speed and "rated_speed" in given:
        report.amend("required_speed", also=report.text(speed * given["rated_speed"], kinds.ROTATION))
    report.amend("required_speed", note=note)
    if target.trim:
        share = report.text(target.trim, kinds.PERCENT)
        report.amend("required_impeller", also=f"{share} of the curve's", note=f"{note}; no change of speed")
        warn_of_trim(report, target.trim, "target_flow", f"{wanted} needs {share} of the curve's impeller. ")
    elif "rated_impeller" in given:
        report.warn("large-trim", f"No impeller that could fit this pump gives {wanted}.", path="target_flow")


def check_range(report: Report, given: Given, corners: Sequence[Operation]) -> None:
    """Warn of what goes wrong only at an extreme of the range."""
    codes = {warning["code"] for warning in report.findings.warnings}

    def lacks_npsh(corner: Operation) -> bool:
        wanted = (
            0.0
            if corner.npsh_required is None
            else corner.npsh_required + tanks.read_margin(given, corner.npsh_required)
        )
        return corner.npsh_available is not None and corner.npsh_available < wanted

    def is_off_curve(share: Share) -> bool:
        first, last = (flow * share.station.flow_scale for flow in share.station.sheet.flows)
        return bool(share.flow) and not first <= share.flow <= last

    shares = [share for corner in corners if corner.flow for share in corner.split.shares]
    for code, fails, problem in (
        ("no-flow", any(not corner.flow for corner in corners), "nothing flows"),
        (
            "pump-uncovered",
            any(corner.site.is_uncovered(corner.flow) for corner in corners),
            "the pump is uncovered",
        ),
        ("cavitation", any(map(lacks_npsh, corners)), "the NPSH margin is not met"),
        ("beyond-curve", any(map(is_off_curve, shares)), "the duty point is off the curve"),
        ("pump-dead-headed", any(not share.flow for share in shares), "a pump is held shut"),
    ):
        if fails and code not in codes:
            report.warn("range-problem", f"At one end of the range of levels and ageing, {problem}.")
