"""The steps to the first pump's cost, and the candidates over the system curve."""

from __future__ import annotations

from pumpcalc.calculators.select.solve import Selection
from pumpcalc.calculators.select.trial import Trial
from pumpcalc.engine.chart import Chart
from pumpcalc.engine.declaration import Quantity
from pumpcalc.engine.report import Report
from pumpcalc.engine.shapes import Inputs, Style
from pumpcalc.engine.working import Working
from pumpcalc.parts.installation import explain_static_head, explain_system_head, hint_losses, sketch
from pumpcalc.parts.pump import CURVE
from pumpcalc.physics.real import spaced
from pumpcalc.units import kinds

#: The palette's places for the first few; the system has 1, and the next few are grey.
_COLOURS = (0, 2, 3)
_MOST_DRAWN = 8
_KINDS = {item.name: item.kind for item in CURVE.items if isinstance(item, Quantity)}
_HELD = {
    "on-off": "It runs where its curve crosses the system's, for as long as it takes to move the same "
    "volume.",
    "throttle": "A valve holds it to your flow, and wastes the head that the pipework does not need.",
    "speed": "A drive slows it until its curve meets the system's at your flow.",
}


def explain(choice: Selection, report: Report) -> None:
    """Add the steps, and what is drawn."""
    given, working, typed = choice.given, Working(report), report.display.as_input
    explain_static_head(working, given, choice.site)
    explain_system_head(working, given, choice.site, given["flow"])
    if choice.suitable:
        _explain_first(choice, choice.suitable[0], working)
        report.extras["carry"] = _starting_values(choice, report)
    _draw(choice, report)
    hint_losses(report, choice.site, given["flow"])
    report.extras["schematic"] = sketch(report, given, choice.site, given["flow"])
    report.extras["onward"] = {"target_flow": typed(given["flow"], kinds.FLOW, 6)}
    for place, trial in enumerate(choice.ranked, 1):
        report.hints[trial.row.prefix.rstrip(".")] = f"Rank {place}" if trial.suitable else "Too small"


def _starting_values(choice: Selection, report: Report) -> Inputs:
    """For the other calculators: the first pump, and the user's duty."""
    typed, given, best = report.display.as_input, choice.given, choice.suitable[0]
    curve = [
        {name: typed(point[name], _KINDS[name], 8) for name in point.values}
        for point in best.row.rows("curve")
    ]
    flow = typed(given["flow"], kinds.FLOW, 6)
    hours = typed(given["hours"], kinds.HOURS, 6) if given.get("hours") else "2000 h"
    return {"curve": curve, "flow": flow, "duty": [{"flow": flow, "hours": hours}], "drive_cost": ""}


def _explain_first(choice: Selection, best: Trial, working: Working) -> None:
    given, report, control = choice.given, working.report, choice.given.choice("control")
    at = f"Q_p = {report.exact(best.flow, kinds.FLOW)}, H_p = {report.exact(best.head, kinds.HEAD)}"
    working.remark(
        f"Where {best.name} runs", f"{_HELD[control]} Each candidate is worked in the same way.", numbers=at
    )
    if not best.shaft:
        return
    working.let("Q_p", best.flow, kinds.FLOW)
    working.let("H_p", best.head, kinds.HEAD)
    working.let("η", best.station.efficiency(best.flow) or 0, kinds.PERCENT)
    working.step("Shaft power", "P_s = {ρ} × {g} × {Q_p} × {H_p} / {η}", best.shaft, kinds.POWER)
    if best.energy is None:
        return
    working.let("t", given["hours"], kinds.HOURS)
    working.let("η_m", given.get("motor_efficiency") or 1, kinds.PERCENT)
    working.let("η_d", given["drive_efficiency"], kinds.PERCENT)
    ending = {"on-off": " × {Q} / {Q_p}", "throttle": "", "speed": " / {η_d}"}[control]
    working.step("Energy a year", "E = {P_s} / {η_m} × {t}" + ending, best.energy, kinds.ENERGY, in_si=False)
    if (cost := best.cost_over(choice.worth)) is not None:
        working.let("r", given["discount_rate"])
        working.let("n", given["years"])
        formula = "a = (1 − (1 + {r})^−{n}) / {r}" if given["discount_rate"] else "a = {n}"
        working.step(
            "Present worth of the years",
            formula,
            choice.worth,
            note="Each year's energy is paid for at its end.",
        )
        working.let("cost", best.cost, kinds.MONEY)
        working.let("price", given["price"])
        working.step("Life-cycle cost", "LCC = {cost} + {a} × {E} × {price}", cost, kinds.MONEY, in_si=False)


def _draw(choice: Selection, report: Report) -> None:
    drawn, flow, pipework = choice.ranked[:_MOST_DRAWN], choice.given["flow"], choice.site.pipework
    leaders = [trial.full for trial in drawn[: len(_COLOURS)]]
    end = max(
        1.3 * flow, *(min(station.sheet.flows[1] * station.flow_scale, 4 * flow) for station in leaders)
    )
    top = 1.1 * max(
        choice.needed, *(station.head(station.sheet.summit * station.flow_scale) for station in leaders)
    )
    title = (
        "The pumps over your system curve"
        if len(drawn) == len(choice.ranked)
        else f"The first {len(drawn)} pumps over your system curve"
    )
    panel = Chart(report, title, "Flow", kinds.FLOW, limits=(0, end)).panel(
        "Head", kinds.HEAD, limits=(min(0.0, pipework.head(0)), top)
    )
    for place, trial in enumerate(drawn):
        first, last = (each * trial.full.flow_scale for each in trial.full.sheet.flows)
        is_leader = place < len(_COLOURS)
        style: Style = ("solid" if trial.suitable else "dashed") if is_leader else "faint"
        if first < end:
            panel.line(
                trial.name,
                spaced(first, min(last, end), 31),
                trial.full.head,
                _COLOURS[place] if is_leader else 4,
                style,
            )
    panel.line("System", spaced(0, end, 31), pipework.head, 1)
    panel.mark("Your duty", flow, choice.needed)
