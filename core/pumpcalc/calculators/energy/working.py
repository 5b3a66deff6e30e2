"""The working, table and chart of a year by valve and by drive."""

from __future__ import annotations

from pumpcalc.calculators.energy.plant import Draw, Way
from pumpcalc.calculators.energy.solve import Savings
from pumpcalc.engine.chart import Chart
from pumpcalc.engine.report import Report
from pumpcalc.engine.working import Working
from pumpcalc.parts.installation import explain_static_head, hint_losses, sketch
from pumpcalc.parts.operation import pumps_label
from pumpcalc.physics.real import spaced
from pumpcalc.units import Kind, kinds


def explain(year: Savings, report: Report) -> None:
    """Add the steps, and what is drawn and tabulated."""
    _explain_savings(Working(report), year)
    _tabulate_duties(report, year)
    _tabulate_motors(report, year)
    _draw_powers(report, year)
    highest, pumps = max(load.flow for load, _ in year.loads), pumps_label(year.given, year.full)
    report.extras["schematic"] = sketch(report, year.given, year.site, highest, pumps)
    hint_losses(report, year.site, highest)


def _running(way: Way) -> str:
    """How many pumps run or, of unlike ones, which."""
    counted = [(draw.share.station.count, draw.named.name) for draw in way.draws]
    return " + ".join(f"{count} × " * (count > 1) + name if name else str(count) for count, name in counted)


def _explain_draw(working: Working, draw: Draw, title: str, symbol: str, has_drive: bool, note: str) -> None:
    report, (station, flow, _), index = working.report, draw.share, "s" if has_drive else "v"
    working.let("η_m", draw.motor, kinds.PERCENT)
    working.let("η_d", draw.drive, kinds.PERCENT)
    losses = "{η_m} × {η_d}" if has_drive else "{η_m}"
    if draw.load:
        note += (
            f" The motor gives {report.text(draw.load, kinds.PERCENT)} of its rating, and "
            f"{'η_m and η_d are' if has_drive else 'η_m is'} typical of that load."
        )
    if flow:
        working.let("Q", flow, kinds.FLOW)
        working.let(f"H_{index}", draw.share.head, kinds.HEAD)
        working.let(f"η_{index}", station.efficiency(flow) or 0, kinds.PERCENT)
        formula = f"{{ρ}} × {{g}} × {{Q}} × {{H_{index}}} / ({{η_{index}}} × {losses})"
    else:
        working.let("P_0", draw.shaft_power, kinds.POWER)
        formula, note = f"{{P_0}} / ({losses})", f"{note} It is held shut, and takes its power at no flow."
    working.step(title, f"{symbol} = {formula}", draw.power, kinds.ELECTRICAL_POWER, note.strip())


def _explain_way(working: Working, way: Way, means: str, note: str) -> None:
    """The power by "valve" or by "drive": of unlike pumps, each one's and then their sum."""
    title, symbol, has_drive = f"First duty, by {means}", f"P_{means[0]}", means == "drive"
    if len(way.draws) == 1:
        _explain_draw(working, way.draws[0], title, symbol, has_drive, note)
        return
    for number, draw in enumerate(way.draws, 1):
        _explain_draw(working, draw, f"{title}: {draw.named.name}", f"P_{number}", has_drive, "")
    terms = " + ".join(f"{{P_{number + 1}}}" for number in range(len(way.draws)))
    working.step(title, f"{symbol} = {terms}", way.power, kinds.ELECTRICAL_POWER, note, in_si=False)


def _explain_savings(working: Working, year: Savings) -> None:
    """The first duty in full, then the year."""
    given, load, exact = year.given, year.loads[0][0], working.report.exact
    explain_static_head(working, given, year.site)
    if len(year.plant.lineups) > 1:
        note = (
            "Every choice of pumps that can give the flow is tried, and the one that takes least power is "
            f"kept. For the first duty that is {_running(load.valve)} by valve, and {_running(load.drive)} "
            "by drive."
        )
        working.remark("Staging", note + " A stopped pump is bypassed." * year.full.in_series)
    note = "The pump stays at full speed, and the valve wastes the head that the pipework does not need."
    _explain_way(working, load.valve, "valve", note)
    speed = f"At {working.report.text(load.drive.speed, kinds.PERCENT)} speed"
    note = f"{speed} the pump's curve meets the system's at this flow."
    if held := year.plant.control_head:
        needed = exact(year.site.pipework.head(load.flow), kinds.HEAD)
        note = (
            f"{speed} the pump gives the {exact(held, kinds.HEAD)} that is held; the pipework needs {needed}."
        )
    note += " Every pump is slowed in the same proportion." * (len(load.drive.draws) > 1)
    _explain_way(working, load.drive, "drive", note)
    working.let("E_v", year.throttled, kinds.ENERGY)
    working.let("E_d", year.vfd, kinds.ENERGY)
    note = "Each energy is the sum of power times hours over the duties."
    working.step(
        "Energy saved a year",
        "ΔE = {E_v} − {E_d}",
        year.throttled - year.vfd,
        kinds.ENERGY,
        note,
        in_si=False,
    )
    if year.saving is not None:
        working.let("price", given["price"])
        working.step("Saving a year", "saving = {ΔE} × {price}", year.saving, kinds.MONEY, in_si=False)
    if year.payback is not None:
        working.let("cost", given["drive_cost"])
        working.step("Simple payback", "t = {cost} / {saving}", year.payback, kinds.YEARS, in_si=False)


def _tabulate_duties(report: Report, year: Savings) -> None:
    """A row for each duty, and their sum."""
    has_price = "price" in year.given
    is_staged = len(year.plant.lineups) > 1
    columns: dict[str, Kind | None] = {"Flow": kinds.FLOW, "Time": kinds.HOURS}
    columns |= {"Valve pumps": None, "Drive pumps": None} if is_staged else {}
    columns["Speed"] = kinds.PERCENT
    compared = {"power": kinds.ELECTRICAL_POWER, "energy": kinds.ENERGY}
    for name, kind in (compared | {"cost": kinds.MONEY} if has_price else compared).items():
        columns |= {f"Valve {name}": kind, f"Drive {name}": kind}

    def both_ways(*energies: float) -> list[float | None]:
        return [*energies, *map(year.cost, energies if has_price else ())]

    rows: list[list[float | str | None]] = []
    for load, hours in year.loads:
        valve, drive = load.valve, load.drive
        running = [_running(valve), _running(drive)] if is_staged else []
        totals = both_ways(valve.power * hours, drive.power * hours)
        rows.append([load.flow, hours, *running, drive.speed, valve.power, drive.power, *totals])
    hours = sum(hours for _, hours in year.loads)
    rows.append(["Year", hours, *[None] * (5 if is_staged else 3), *both_ways(year.throttled, year.vfd)])
    report.table("Each duty, by valve and by drive", columns, rows, len(rows) - 1)


def _tabulate_motors(report: Report, year: Savings) -> None:
    """The load and efficiencies of each motor whose rating is known."""
    rows: list[list[float | str | None]] = [
        [load.flow, f"{means}, {draw.named.name}".removesuffix(", "), draw.load, draw.motor, drive]
        for load, _ in year.loads
        for means, way in (("Valve", load.valve), ("Drive", load.drive))
        for draw in way.draws
        for drive in [draw.drive if way is load.drive else None]
        if draw.load
    ]
    shares = dict.fromkeys(("Motor load", "Motor efficiency", "Drive efficiency"), kinds.PERCENT)
    if rows:
        report.table("Motor and drive at part load", {"Flow": kinds.FLOW, "Held by": None, **shares}, rows)


def _draw_powers(report: Report, year: Savings) -> None:
    """Power against flow, both ways and by the cube law."""
    plant, duties = year.plant, [load for load, _ in year.loads]
    least = min(0.3 * plant.most, *(load.flow for load in duties))
    # The power steps up where another pump must start. Many such steps are too slow to draw.
    are_few = len(plant.lineups) <= 7
    steps = [lineup.most * past for lineup in plant.lineups[1:] if are_few for past in (1, 1.002)]
    flows = {
        *spaced(least, plant.most, 15 if are_few else 9),
        *(flow for flow in steps if least < flow < plant.most),
    }
    loads = [load for flow in flows if (load := year.load_at(flow))]
    loads = sorted(loads + duties * bool(plant.control_head), key=lambda load: load.flow)
    panel = Chart(report, "Electrical power against flow", "Flow", kinds.FLOW).panel(
        "Electrical power", kinds.ELECTRICAL_POWER
    )
    panel.points("Throttling valve", ((load.flow, load.valve.power) for load in loads), 1, "solid")
    panel.points("Speed drive", ((load.flow, load.drive.power) for load in loads), 0, "solid")
    panel.points("Cube law", ((load.flow, load.cube_law) for load in loads), 4, "dashed")
    panel.points("Your duties, by valve", ((load.flow, load.valve.power) for load in duties), 1)
    panel.points("Your duties, by drive", ((load.flow, load.drive.power) for load in duties), 0)
