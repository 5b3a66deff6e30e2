"""The checks on an operating point, each of which may add a warning."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from pumpcalc.calculators.parts import tanks
from pumpcalc.calculators.parts.installation import Installation
from pumpcalc.calculators.parts.uncertainty import Corner
from pumpcalc.physics.system import crosses_twice
from pumpcalc.report import Report
from pumpcalc.units import kinds


def check_lift(report: Report, site: Installation) -> None:
    """Warn if the pump cannot lift, or if it has more than one flow to choose from."""
    static, shut_off = site.pipework.static_head, site.station.head(0)
    has, needs, short = (report.text(head, kinds.HEAD) for head in (shut_off, static, static - shut_off))
    if not site.flow:
        message = (
            f"Nothing flows: the pump gives {has} at shut-off against a static head of {needs}, so it falls "
            f"{short} short."
        )
        if site.station.sheet.flows[0]:
            message += " The curve has no point at zero flow, so that head is extrapolated."
        report.warn("no-flow", message, "danger")
    elif len(site.crossings) > 1:
        start = (
            f" From rest it may not start, as its shut-off head is {short} under the static head."
            if shut_off < static
            else ""
        )
        report.warn(
            "unstable-curve",
            f"The curves also cross at {report.text(site.crossings[-2], kinds.FLOW)}, where the pump's head "
            "is rising. "
            f"The stable crossing is shown, but the pump can surge.{start}",
        )


def check_region(report: Report, site: Installation, share: float) -> None:
    """Warn if the flow, as a share of the best-efficiency flow, is outside the preferred region."""
    low, high = site.given["preferred_low"], site.given["preferred_high"]
    if not low <= share <= high:
        ends = " to ".join(report.exact(end, kinds.PERCENT) for end in (low, high))
        report.warn(
            "low-flow" if share < low else "high-flow",
            f"The pump runs at {report.text(share, kinds.PERCENT)} of its best-efficiency flow. Outside "
            f"{ends}, a rule "
            "of thumb, it wastes power and wears its bearings and seal faster.",
        )


def check_suction(report: Report, site: Installation, duty: Corner) -> None:
    """Warn of cavitation, and of an NPSH that has no suction pipe behind it."""
    if duty.npsh_available is None:
        return
    tanks.warn_of_cavitation(report, site.given, duty.npsh_available, duty.npsh_required)
    if not site.pipework.suction:
        message = (
            "There is no suction run, so NPSH available leaves out suction losses and is too high by that "
            "much."
        )
        report.warn("no-suction-losses", message, "note")
        report.amend("npsh_available", note="Without suction losses")


def check_target(report: Report, site: Installation, target: float, speed: float | None) -> None:
    """Say what speed the target flow needs, or why there is none."""
    wanted = report.text(target, kinds.FLOW)
    if speed is None and site.pipework.head(target) <= 0:
        report.warn(
            "target-by-gravity",
            f"Gravity alone drives more than {wanted}, so only a valve can hold that flow.",
        )
    elif speed is None:
        report.warn("target-not-met", f"No speed that this pump could run at gives {wanted}.")
    elif speed > 1 + 1e-6:
        report.warn(
            "target-not-met",
            f"{wanted} needs {report.text(speed, kinds.PERCENT)} of the rated speed, which is more than the "
            "pump is made for.",
        )
    elif crosses_twice(replace(site.station, speed=speed), site.pipework):
        report.warn(
            "unstable-target",
            f"At the speed for {wanted} the curves cross twice, so the pump may not hold that flow.",
        )
    if speed and "rated_speed" in site.given:
        report.amend("required_speed", also=report.text(speed * site.given["rated_speed"], kinds.ROTATION))
    report.amend("required_speed", note=f"For {wanted}")


def check_range(report: Report, site: Installation, corners: Sequence[Corner]) -> None:
    """Warn of what goes wrong only at an extreme of the range."""
    codes, given = {warning["code"] for warning in report.findings.warnings}, site.given

    def lacks_npsh(corner: Corner) -> bool:
        wanted = (
            0.0
            if corner.npsh_required is None
            else corner.npsh_required + tanks.read_margin(given, corner.npsh_required)
        )
        return corner.npsh_available is not None and corner.npsh_available < wanted

    first, last = (flow * site.station.flow_scale for flow in site.station.sheet.flows)
    for code, fails, problem in (
        ("no-flow", any(not corner.flow for corner in corners), "nothing flows"),
        ("cavitation", any(map(lacks_npsh, corners)), "the NPSH margin is not met"),
        (
            "beyond-curve",
            any(c.flow and not first <= c.flow <= last for c in corners),
            "the duty point is off the curve",
        ),
    ):
        if fails and code not in codes:
            report.warn("range-problem", f"At one end of the range of levels and ageing, {problem}.")
