"""The steps to the head, the system curve, and what the page draws around them."""

from __future__ import annotations

from pumpcalc.calculators.head.breakdown import break_down
from pumpcalc.calculators.head.sizes import compare_sizes
from pumpcalc.calculators.head.solve import Need
from pumpcalc.engine.chart import Chart
from pumpcalc.engine.report import Report
from pumpcalc.engine.shapes import Inputs
from pumpcalc.engine.working import Working
from pumpcalc.parts import losses
from pumpcalc.parts.drive import explain_drive
from pumpcalc.parts.installation import (
    explain_npsh,
    explain_static_head,
    explain_system_head,
    layout_of,
    sketch,
    tabulate_installation,
)
from pumpcalc.physics.pipe import Pipe, pipe_losses
from pumpcalc.physics.real import spaced
from pumpcalc.units import kinds


def explain(need: Need, report: Report) -> None:
    """Add the steps, and what is drawn and tabulated."""
    given, site, working = need.given, need.site, Working(report)
    explain_static_head(working, given, site)
    report.extras["schematic"] = sketch(report, given, site, need.flow, "Pump" if need.head > 0 else "")
    report.extras["carry"] = _starting_values(need, report)
    if not need.flow:
        return
    _explain_flow(need, working)
    _explain_longest_pipe(need, working)
    explain_system_head(working, given, site, need.flow)
    if need.is_pumped:
        _explain_power(need, working)
        explain_npsh(working, given, site, need.flow)
    report.extras["breakdown"] = break_down(report, site, need.flow)
    compare_sizes(need, report)
    tabulate_installation(report, site, need.flow, layout_of(given) == "open")
    _draw(need, report)
    report.extras["onward"] = _what_follows(need, report)
    report.extras["pumpless"] = not need.is_pumped


def _typed_flow(need: Need, report: Report) -> str:
    """The user's own flow is passed on whole; one that was worked out, as it is shown."""
    return report.display.as_input(need.flow, kinds.FLOW, 6 if "flow" in need.given else 4)


def _starting_values(need: Need, report: Report) -> Inputs:
    """For the next calculators. No example's pump suits this job, so its duty stands in as the curve."""
    if not need.is_pumped:
        return {"curve": [], "candidates": []}
    typed, given = report.display.as_input, need.given
    point = {"flow": _typed_flow(need, report), "head": typed(need.head, kinds.HEAD, 4)}
    if "pump_efficiency" in given:
        point["efficiency"] = typed(given["pump_efficiency"], kinds.PERCENT, 4)
    return {"curve": [point], "candidates": [], "drive_cost": ""}


def _what_follows(need: Need, report: Report) -> Inputs:
    """The user's own flow and hours, as the next calculators ask for them."""
    typed, given = report.display.as_input, need.given
    flow = _typed_flow(need, report)
    hours = typed(given["hours"], kinds.HOURS, 6) if given.get("hours") else "2000 h"
    return {"flow": flow, "target_flow": flow, "duty": [{"flow": flow, "hours": hours}]}


def _explain_flow(need: Need, working: Working) -> None:
    given = need.given
    if "heat_load" in given:
        working.let("P", given["heat_load"], kinds.HEAT)
        working.let("c", need.site.liquid.specific_heat or 0, kinds.SPECIFIC_HEAT)
        working.let("ΔT", given["temperature_difference"], kinds.TEMPERATURE_DIFFERENCE)
        working.step("Flow for the heat load", "Q = {P} / ({ρ} × {c} × {ΔT})", need.flow, kinds.FLOW)
    elif "available_head" in given:
        note = "The losses depend on the flow, so it is found by iteration. The next steps check it."
        found = f"Q = {working.report.exact(need.flow, kinds.FLOW)}"
        working.remark("Solve for the flow", note, "H(Q) = H_available", found)


def _explain_longest_pipe(need: Need, working: Working) -> None:
    """One section in full: the longest that carries any flow."""
    liquid = need.site.liquid
    pipes = [
        (m.label, m.each, own)
        for m, own in need.site.member_flows(need.flow)
        if isinstance(m.each, Pipe) and own
    ]
    if pipes:
        label, pipe, own = max(pipes, key=lambda entry: entry[1].length)
        if len(pipes) > 1 or own != need.flow:
            working.remark(
                f"Losses in {label}", "Each section is worked as this one is, with the flow that it carries."
            )
        nu = liquid.kinematic_viscosity
        losses.explain_losses(working, pipe, pipe_losses(pipe, own, nu), liquid.density, nu)


def _explain_power(need: Need, working: Working) -> None:
    working.step("Hydraulic power", "P_h = {ρ} × {g} × {Q} × {H}", need.hydraulic, kinds.POWER)
    if need.drive:
        working.let("η_p", need.given["pump_efficiency"], kinds.PERCENT)
        working.step("Shaft power", "P_s = {P_h} / {η_p}", need.drive.shaft, kinds.POWER)
        explain_drive(working, need.drive)


def _draw(need: Need, report: Report) -> None:
    pipework, flows = need.site.pipework, spaced(0, 1.5 * need.flow, 25)
    panel = Chart(report, "System curve", "Flow", kinds.FLOW).panel("Head", kinds.HEAD)
    panel.line("Head needed", flows, pipework.head, 1)
    if pipework.static_head:
        panel.line("Static head", flows, lambda _: pipework.static_head, 4, "dashed")
    panel.mark("Your duty", need.flow, need.head)
