"""The answer in a sentence, and what makes it doubtful."""

from __future__ import annotations

import math

from pumpcalc.calculators.head.solve import Need
from pumpcalc.engine.report import Report
from pumpcalc.parts.drive import advise_drive
from pumpcalc.parts.installation import advise_inlet, advise_installation, layout_of, note_missing_suction
from pumpcalc.parts.tanks import warn_of_little_npsh
from pumpcalc.physics.network import head_loss
from pumpcalc.physics.pipe import Pipe, pipe_losses
from pumpcalc.units import kinds

#: Under this shaft power [W], half the smallest IEC motor, pumps are sold with their motors built in.
_LEAST_FOR_A_MOTOR = 60
_DRIVE_FIELDS = ("motor_efficiency", "drive_efficiency", "motor_margin", "hours", "price")
_MORE_NPSH = {
    "open": "Lower the pump or widen its suction pipe",
    "closed": "Raise the fill pressure",
    "well": "Set the pump deeper",
}


def advise(need: Need, report: Report) -> None:
    """Add the warnings, and notes on the outputs."""
    given, site = need.given, need.site
    used = {
        "viscosity": site.pipes,
        "vapour_pressure": need.available is not None,
        "specific_heat": "heat_load" in given,
    }
    site.liquid.advise(report, *(name for name, is_used in used.items() if is_used))
    if "heat_load" not in given:
        given.unused("temperature_difference", "it goes with a heat load")
    advise_installation(report, given, site, need.flow)
    _advise_pipework(need, report)
    if need.is_pumped:
        _advise_pump(need, report)
    if "available_head" in given:
        _advise_fall(need, report)
    if (
        "heat_load" in given
        and "temperature" not in given
        and not {"density", "specific_gravity"} & given.values.keys()
    ):
        _ask_for_temperature(need, report)
    _order_outputs(need, report)
    _give_verdict(need, report)


def _order_outputs(need: Need, report: Report) -> None:
    """Put first the figures that this kind of job asks for."""
    if not need.is_pumped and need.head <= 0:
        first = ("spare_pressure", "gravity_flow", "flow", "head_shortfall", "static_head", "head_loss")
        report.lead_with(*first, "velocity")
        return
    minor = {"npsh_available"} if layout_of(need.given) == "well" else set()
    minor |= {"motor_size"} if _is_circulator(need) else set()
    leading = ("total_head", "shaft_power", "motor_size", "npsh_available", "pumping_depth", "submergence")
    report.lead_with(
        *(name for name in (*leading, "flow", "pressure", "hydraulic_power") if name not in minor)
    )
    if "available_head" in need.given:
        report.lead_with("flow")


def _is_circulator(need: Need) -> bool:
    """Whether the duty is far too small for any standard motor."""
    return bool(need.drive and need.drive.shaft < _LEAST_FOR_A_MOTOR)


def _advise_fall(need: Need, report: Report) -> None:
    """A fall or a supply's pressure, typed as the available head too, would drive the flow twice."""
    given, ends = need.given, need.site.ends
    if layout_of(given) != "open":
        return
    if not need.head:
        report.hints["suction_level"] = "With no pump, measure both levels from the outlet."
        return
    helps = (-ends.lift, -ends.pressure_head, -need.site.pipework.static_head, given["suction_level"])
    driving = -need.site.pipework.static_head
    if driving > 0:
        is_same = any(math.isclose(need.head, head, rel_tol=0.1) for head in helps)
        message = (
            f"The levels and pressures already drive the flow with {report.text(driving, kinds.HEAD)}, and a "
            f"pump is taken to add {report.text(need.head, kinds.HEAD)} to that. If there is no pump, that "
            "counts the fall twice: choose Gravity, which is an available head of 0."
        )
        report.warn("fall-counted-twice", message, "warning" if is_same else "note", "available_head")


def _ask_for_temperature(need: Need, report: Report) -> None:
    assumed = report.exact(need.given["temperature"], kinds.TEMPERATURE)
    message = (
        f"The liquid is taken to be at {assumed}. Enter the loop's mean temperature under Liquid: it changes "
        "the friction and the NPSH."
    )
    report.warn("room-temperature", message, "note", "temperature")


def _advise_pipework(need: Need, report: Report) -> None:
    given, site = need.given, need.site
    if not site.pipes and "known_head" not in given:
        message = "No pipes are given, so their friction is left out. It is often much of the head."
        report.warn("no-pipes", message, path="pipes")
    if need.flow and layout_of(given) != "closed":
        _check_outlet(need, report)
    if need.flow and not need.is_pumped and (site.npsh_available(need.flow) or 0) < 0:
        message = (
            "If the pipe passes through level 0, as the levels say, the liquid boils there and the flow "
            "breaks: a siphon lifts water at most about 8 m (26 ft)."
        )
        report.warn("siphon-breaks", message, path="suction_level")


def _check_outlet(need: Need, report: Report) -> None:
    """Warn if nothing stands for the velocity head with which the liquid leaves, and that matters."""
    flows, nu = need.site.member_flows(need.flow), need.site.pipework.kinematic_viscosity
    pipes = [(member.each, own) for member, own in flows if isinstance(member.each, Pipe) and own]
    if not pipes or pipes[-1][0].k >= 1 or any(f[0] == "exit" for pipe, _ in pipes for f in pipe.fittings):
        return
    leaving = pipe_losses(*pipes[-1], nu).velocity_head
    nozzles = sum(
        head_loss([member.each], own, nu) for member, own in flows if not isinstance(member.each, Pipe)
    )
    if leaving > max(nozzles, 0.05 * need.head, -0.05 * need.site.pipework.static_head):
        message = (
            f"The liquid leaves with {report.text(leaving, kinds.HEAD)} of velocity head, which is not "
            "counted. Add an exit to the last pipe's fittings."
        )
        report.warn("no-exit-loss", message)


def _advise_pump(need: Need, report: Report) -> None:
    given, site = need.given, need.site
    advise_inlet(report, given, site, need.flow, None)
    if need.available is not None and need.available >= 0:
        report.amend("npsh_available", note="The pump must need less")
        note_missing_suction(report, given, site)
        remedy = f"{_MORE_NPSH[layout_of(given)]}, or check the maker's figure."
        warn_of_little_npsh(report, need.available, remedy)
    if need.drive:
        site.liquid.warn_if_viscous(report)
        advise_drive(report, need.drive)
        larger = report.outputs.get("motor_size_with_margin")
        if larger and larger["text"] != report.outputs["motor_size"]["text"]:
            report.amend("motor_size", note=f"{larger['text']} with a margin")
        if _is_circulator(need):
            note = "The smallest standard size. A pump this small, such as a circulator, has its own motor."
            report.amend("motor_size", note=note)
            for name in ("shaft_power", "hydraulic_power", "electrical_power"):
                if name in report.outputs:
                    report.amend(name, text=report.text(report.outputs[name]["value"], kinds.POWER, "W"))
                    report.outputs[name].pop("also", None)
    else:
        for name in _DRIVE_FIELDS:
            given.unused(name, "the power needs the pump's efficiency")


def _give_verdict(need: Need, report: Report) -> None:
    given = need.given
    flow, head = (
        report.exact(need.flow, kinds.FLOW, digits=3),
        report.exact(abs(need.head), kinds.HEAD, digits=3),
    )
    source = f"A head of {head}" if need.head else "Gravity"
    if not need.flow:
        lacking = need.site.pipework.head(0) - need.head
        reason = (
            f"falls {report.text(lacking, kinds.HEAD)} short of what it takes to start"
            if lacking
            else "leaves nothing to drive it"
        )
        report.warn("no-flow", f"Nothing flows: {source.lower()} {reason}.", "danger")
        headline, detail = (
            "Nothing flows",
            "It takes a pump with more head." if need.head else "It takes a pump.",
        )
    elif "available_head" in given:
        headline, detail = f"{source} gives {flow}", ""
    elif need.head < 0 or (need.head == 0 and need.site.members):
        report.warn("no-pump-needed", f"There is {head} of head to spare, for a valve to take up.", "note")
        headline, detail = (
            f"You need no pump for {flow}",
            "The supply drives it by itself.",
        )
    else:
        pressure = report.exact(need.outputs["pressure"] or 0, kinds.PRESSURE, digits=3)
        headline, detail = f"You need {flow} at {head}", f"That is {pressure} across the pump."
    if need.is_pumped and not need.drive:
        detail += " Enter a pump efficiency for the power and the motor."
    levels = {warning["level"] for warning in report.findings.warnings}
    report.verdict(
        "danger" if "danger" in levels else "warning" if "warning" in levels else "good",
        headline,
        detail.strip(),
    )
