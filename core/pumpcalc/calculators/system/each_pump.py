"""The working and the table of unlike pumps, each at its own operating point."""

from __future__ import annotations

import math

from pumpcalc.calculators.system.solve import OperatingPoint
from pumpcalc.engine.report import Report
from pumpcalc.engine.working import Working
from pumpcalc.parts.installation import explain_system_head
from pumpcalc.parts.motor import rating_text
from pumpcalc.physics.motors import motor_size
from pumpcalc.units import kinds


def _sum_of(symbol: str, count: int) -> str:
    return " + ".join(f"{{{symbol}_{number}}}" for number in range(1, count + 1))


def explain_sharing(point: OperatingPoint, working: Working) -> None:
    """The steps from each pump's flow and head to the whole flow, head and power."""
    exact, count = working.report.exact, len(point.shares)
    for number, share in enumerate(point.shares, 1):
        working.let(f"q_{number}", share.flow, kinds.FLOW)
        working.let(f"h_{number}", share.head, kinds.HEAD)
    order = "In order: " + "; ".join(named.name for named in point.pumps) + "."
    check = "The next step checks that the pipework needs the same head."
    if point.duty.in_series:
        note = f"Each curve is read at the one flow, {exact(point.flow, kinds.FLOW)}. {order} {check}"
        working.step("Add the heads", f"H_pump = {_sum_of('h', count)}", point.head, kinds.HEAD, note, False)
    else:
        note = f"Each curve is read at the one head, {exact(point.head, kinds.HEAD)}. {order} {check}"
        working.step("Add the flows", f"Q = {_sum_of('q', count)}", point.flow, kinds.FLOW, note, False)
    explain_system_head(working, point.given, point.site, point.flow)
    for number, (named, share) in enumerate(zip(point.pumps, point.shares, strict=True), 1):
        title, power = f"Shaft power: {named.name}", share.shaft_power
        if power and share.flow:
            working.let(f"η_{number}", share.station.efficiency(share.flow) or 0, kinds.PERCENT)
            formula = "P_# = {ρ} × {g} × {q_#} × {h_#} / {η_#}".replace("#", str(number))
            working.step(title, formula, power, kinds.POWER)
        elif power:
            working.let(f"P_{number}", power, kinds.POWER)
            note = "It is held shut, so this is its curve's power carried back to no flow. All of it is heat."
            working.remark(title, note, numbers=f"P_{number} = {exact(power, kinds.POWER)}")
    if total := point.duty.shaft_power:
        working.step("Shaft power", f"P_s = {_sum_of('P', count)}", total, kinds.POWER, in_si=False)


def tabulate_pumps(point: OperatingPoint, report: Report) -> None:
    """A row for one pump of each kind, and their sum."""
    standard, available = point.given.offered("motor_standard"), point.duty.npsh_available
    rows: list[list[float | str | None]] = []
    for named, share, peak in zip(point.pumps, point.shares, point.peaks, strict=True):
        station, size = share.station, motor_size(peak, standard) if peak else math.inf
        if named.given.prefix:
            flow, head = report.text(share.flow, kinds.FLOW), report.text(share.head, kinds.HEAD)
            report.hints[named.given.prefix.rstrip(".")] = f"{flow} at {head}" if share.flow else "held shut"
        spare = None if available is None or not share.flow else available + share.boost
        rows.append(
            [
                named.name + f", each of {station.count}" * (station.count > 1),
                share.flow / station.in_parallel,
                share.head / station.in_series,
                station.efficiency(share.flow) if share.flow else None,
                share.of_best_flow,
                share.shaft_power and share.shaft_power / station.count,
                share.npsh_required,
                spare if spare is not None and spare >= 0 else None,
                rating_text(report, size, standard) if math.isfinite(size) else None,
            ]
        )
    rows.append(
        ["Together", point.flow, point.head, point.efficiency, None, point.duty.shaft_power, *[None] * 3]
    )
    columns = {
        "Pump": None,
        "Flow": kinds.FLOW,
        "Head": kinds.HEAD,
        "Efficiency": kinds.PERCENT,
        "Of best flow": kinds.PERCENT,
        "Shaft power": kinds.POWER,
        "NPSH required": kinds.HEAD,
        "NPSH available": kinds.HEAD,
        "Motor": None,
    }
    report.table("Each pump", columns, rows, len(rows) - 1)
