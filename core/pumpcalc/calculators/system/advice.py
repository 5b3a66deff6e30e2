"""The checks on the operating point, and the verdict that follows from them."""

from __future__ import annotations

from pumpcalc.calculators.system.checks import (
    check_lift,
    check_range,
    check_region,
    check_target,
)
from pumpcalc.calculators.system.solve import OperatingPoint
from pumpcalc.calculators.system.verdict import give_verdict
from pumpcalc.engine.report import Report
from pumpcalc.parts.installation import advise_inlet, lacks_suction_run, layout_of, note_missing_suction
from pumpcalc.parts.motor import advise_motor
from pumpcalc.parts.operation import advise_operation, advise_suction
from pumpcalc.parts.other_pumps import Named, about, warn_if_overloaded, warn_of_share
from pumpcalc.parts.pump import warn_if_extrapolated
from pumpcalc.physics.team import Share
from pumpcalc.units import kinds


def advise(point: OperatingPoint, report: Report) -> None:
    """Add the warnings, and notes on the outputs."""
    advise_operation(report, point.given, point.duty, point.duty.flow)
    check_lift(report, point.duty)
    if point.flow:
        _advise_duty(point, report)
    else:
        report.amend("total_head", label="Head at shut-off")
        advise_inlet(report, point.given, point.site, 0.0, None)
    if point.target:
        check_target(report, point.given, point.duty, point.target)
    check_range(report, point.given, point.corners)
    if point.corners:
        low, high = (report.outputs[f"flow_{end}"]["text"] for end in ("low", "high"))
        report.amend("flow", note=f"{report.outputs['flow'].get('note', '')} Range {low} to {high}".strip())
    checks = (
        (
            all(share.of_best_flow is not None for share in point.shares),
            "runs in its preferred region",
            "the best-efficiency point",
        ),
        (
            point.duty.npsh_margin is not None and all(share.station.sheet.npsh for share in point.shares),
            "has enough NPSH" + " before suction losses" * lacks_suction_run(point.given, point.site),
            "cavitation",
        ),
    )
    give_verdict(
        report,
        layout_of(point.given),
        [passed for is_made, passed, _ in checks if is_made],
        [subject for is_made, _, subject in checks if not is_made],
        bool(point.duty.others),
    )


def _advise_duty(point: OperatingPoint, report: Report) -> None:
    for named, share in zip(point.pumps, point.shares, strict=True):
        _advise_pump(point, report, named, share)
    advise_suction(report, point.given, point.site, point.duty.split, point.pumps)
    if point.duty.npsh_available is not None:
        note_missing_suction(report, point.given, point.site)
    if point.greatest:
        _advise_motor(point, report, point.greatest)
    report.amend(
        "specific_energy", note="Electrical" if "motor_efficiency" in point.given else "At the shaft"
    )
    if (count := point.duty.team.count) > 1:
        report.amend("shaft_power", label=f"Shaft power, {count} pumps together")
    if point.duty.others:
        report.amend("pump_efficiency", label="Efficiency of the pumps together")
        report.amend("npsh_required", note="By the pump that needs most")
    if not all(share.flow for share in point.shares):
        report.amend("shaft_power", note="With an estimate for what is held shut")


def _advise_pump(point: OperatingPoint, report: Report, named: Named, share: Share) -> None:
    with about(report, named) as own:
        is_idle = warn_of_share(own, point.duty.split, share)
        if share.flow and warn_if_extrapolated(own, share.station, share.flow, "The duty point"):
            report.amend("flow", note="Extrapolated.")
        if share.of_best_flow is not None and not is_idle:
            check_region(own, point.given, share.of_best_flow)
        if share.station.sheet.efficiency and share.shaft_power is None:
            own.warn(
                "power-unknown",
                "The curve gives no possible efficiency at the duty point, so the power is left out.",
            )
        elif share.shaft_power is None and any(point.peaks):
            message = "Its curve has no efficiency or power, so the total power and the motor are left out."
            own.warn("power-incomplete", message, "note", "curve")
        if "motor_rating" in named.given:
            warn_if_overloaded(own, share, named.given["motor_rating"])


def _advise_motor(point: OperatingPoint, report: Report, peak: float) -> None:
    place = point.peaks.index(peak)
    station = point.shares[place].station
    is_estimate = station.sheet.has_one_efficiency or (
        station.sheet.efficiency_flows[1] < 0.98 * station.sheet.flows[1]
    )
    note = (
        f"Covers the curve's {'estimated ' if is_estimate else ''}peak of "
        f"{report.text(peak, kinds.POWER)}{' at full speed' if station.speed < 1 else ''}"
        f"{' with the impeller fitted' if station.trim != 1 else ''}"
    )
    advise_motor(report, "motor_size", peak, point.given, note)
    if point.duty.others:
        report.amend("motor_size", label="Largest motor", note=f"{point.pumps[place].name}. {note}")
    elif station.count > 1:
        report.amend("motor_size", label="Motor for each pump")
