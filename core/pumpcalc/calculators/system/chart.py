"""The operating point drawn like a datasheet: head above, then efficiency, power and NPSH."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import lru_cache, partial
from itertools import cycle

from pumpcalc.engine.chart import Chart, Panel
from pumpcalc.engine.given import Given
from pumpcalc.engine.report import Report
from pumpcalc.parts.operation import Operation
from pumpcalc.physics.datasheet import TEST_DENSITY
from pumpcalc.physics.interpolation import Point
from pumpcalc.physics.real import spaced
from pumpcalc.physics.station import Station
from pumpcalc.units import kinds

_MOST_DOTS = 200
_Curve = Callable[[Station, float], float | None]


@lru_cache(maxsize=32)  # Most edits leave the pump as it is.
def _along(curve: _Curve, station: Station, low: float, high: float) -> list[tuple[float, float | None]]:
    return [(flow, curve(station, flow)) for flow in spaced(low, high, 41)]


def _efficiency(station: Station, flow: float) -> float | None:
    return station.efficiency(flow) if flow else 0.0


def _dots(panel: Panel, points: Sequence[Point], colour: int) -> None:
    """The given points; of very many, an even sample."""
    panel.points("Given points", sorted(points)[:: len(points) // _MOST_DOTS + 1], colour)


def _system_flows(reach: float, end: float) -> list[float]:
    """Where to draw the system. A steep one leaves the chart within a few even steps."""
    return sorted({*spaced(0, end, 41), *(spaced(0, 2 * reach, 25) if 0 < reach < end / 4 else ())})


def _shade_range(panel: Panel, corners: Sequence[Operation], flows: Sequence[float]) -> None:
    if corners:
        systems = [corner.site.pipework for corner in corners]
        easiest, hardest = (pick(systems, key=lambda system: system.head(flows[-1])) for pick in (min, max))
        panel.band("Range of system", flows, map(easiest.head, flows), map(hardest.head, flows), 1)


def draw_datasheet(report: Report, given: Given, duty: Operation, corners: Sequence[Operation]) -> None:
    """Add the chart. Its axes depend little on the speed, so that they hold still under the slider."""
    site, station, sheet, flow = duty.site, duty.station, duty.station.sheet, duty.flow
    fastest = replace(station, speed=max(station.speed, 1.0))
    reach = max([flow, *(corner.flow for corner in corners)])
    end = max(sheet.flows[1] * max(fastest.flow_scale, 1.0), 1.08 * reach)
    first, last = (q * station.flow_scale for q in sheet.flows)
    extended = [spaced(0, first, 7)] if first else []
    extended += [spaced(last, 1.08 * reach, 9)] if reach > last else []
    is_as_given = station.flow_scale == 1 and station.count == 1 and station.trim == 1
    chart = Chart(report, "Pump and system curves", "Flow", kinds.FLOW, limits=(0, end))

    def add(panel: Panel, label: str, curve: _Curve) -> None:
        function = partial(curve, station)
        panel.points(label, _along(curve, station, first, last), style="solid")
        for flows in extended:
            panel.line(f"{label}, extrapolated", flows, function, style="dashed")
        if sheet.best_flow:
            low, high = (
                given[f"preferred_{side}"] * sheet.best_flow * station.flow_scale for side in ("low", "high")
            )
            panel.span("Preferred region", low, high, 2)
        if flow:
            panel.mark("Duty point", flow, function(flow))

    heads = [site.pipework.head(0), station.head(flow), *(c.site.pipework.head(0) for c in corners)]
    top = 1.08 * max(sheet.head(sheet.summit) * fastest.ratio**2 * station.in_series, *heads)
    panel = chart.panel("Head", kinds.HEAD, limits=(min(0.0, *heads), top))
    everywhere = _system_flows(reach, end)
    if not is_as_given:
        as_given = _along(Station.head, Station(sheet, TEST_DENSITY), *sheet.flows)
        panel.points("One pump, as given", as_given, 4, "faint")
    add(panel, "Pump" if station.count == 1 else f"{station.count} pumps", Station.head)
    panel.line("System", everywhere, site.pipework.head, 1)
    _dots(panel, sheet.heads, 0 if is_as_given else 4)
    _shade_range(panel, corners, everywhere)

    if sheet.efficiency:
        panel = chart.panel("Efficiency", kinds.PERCENT, limits=(0, 1))
        add(panel, "Efficiency", _efficiency)
        _dots(panel, sheet.efficiencies if is_as_given else (), 0)
        add(chart.panel("Power", kinds.POWER), "Shaft power", Station.shaft_power)
    available = site.npsh_available(0.0)
    if sheet.npsh:
        highest = max(available or 0, *(npsh * fastest.speed**2 for _, npsh in sheet.npshs))
        panel = chart.panel("NPSH", kinds.HEAD, limits=(0, 1.1 * highest or 1))
        add(panel, "NPSH required", Station.npsh_required)
        panel.line("NPSH available", everywhere, site.npsh_available, 1)
        _dots(panel, sheet.npshs if is_as_given else (), 0)


def _together(duty: Operation) -> list[Point]:
    """The pumps' joint curve, until it has passed the duty and the last point of every one's own."""
    team = duty.team
    lasts = [(station, station.sheet.flows[1] * station.flow_scale) for station in team.stations]
    if team.has_one_flow:
        end = max(min(last for _, last in lasts), 1.08 * duty.flow)
        return [(flow, team.head(flow)) for flow in spaced(0, end, 41)]
    tops = [station.highest_head for station in team.stations]
    low = min(duty.split.head, *(station.head(last) for station, last in lasts))
    # The curve has a corner where each pump opens.
    heads = {*spaced(low, max(tops), 41), *(top * near for top in tops for near in (1, 0.99999, 0.997, 0.99))}
    return [(sum(s.flow_at(head) for s in team.stations), head) for head in sorted(heads, reverse=True)]


def draw_team(report: Report, duty: Operation, corners: Sequence[Operation], names: Sequence[str]) -> None:
    """Add the chart of unlike pumps: each one's curves and point, under their joint curve."""
    site, shares, together = duty.site, duty.split.shares, _together(duty)
    reach = max(corner.flow for corner in (duty, *corners))
    lasts = [share.station.sheet.flows[1] * share.station.flow_scale for share in shares]
    end = max(together[-1][0], 1.08 * reach, *lasts)
    chart = Chart(report, "Pump and system curves", "Flow", kinds.FLOW, limits=(0, end))
    everywhere = _system_flows(reach, end)

    def add(panel: Panel, function: _Curve) -> None:
        for name, (station, flow, _), colour in zip(names, shares, cycle((2, 3, 4))):
            label = f"{station.count} × " * (station.count > 1) + name
            first, last = (q * station.flow_scale for q in station.sheet.flows)
            line = partial(function, station)
            panel.points(label, _along(function, station, first, last), colour, "solid")
            if duty.flow and not first <= flow <= last:
                beyond = spaced(last, flow, 9) if flow > last else spaced(flow, first, 9)
                panel.line(f"{label}, extrapolated", beyond, line, colour, "dashed")
            if duty.flow:
                panel.points(f"{label}, running", [(flow, line(flow))], colour)

    heads = [corner.site.pipework.head(0) for corner in (duty, *corners)]
    heads += [head for share in shares for head in (share.head, share.station.highest_head)]
    heads += [duty.split.head, max(head for _, head in together)]
    panel = chart.panel("Head", kinds.HEAD, limits=(min(0.0, *heads), 1.08 * max(heads)))
    panel.points("Together", together, 0, "solid")
    panel.line("System", everywhere, site.pipework.head, 1)
    _shade_range(panel, corners, everywhere)
    if duty.flow:
        panel.mark("Duty point", duty.flow, duty.split.head)
    add(panel, Station.head)
    if any(share.station.sheet.efficiency for share in shares):
        add(chart.panel("Efficiency", kinds.PERCENT, limits=(0, 1)), Station.efficiency)
        add(chart.panel("Power", kinds.POWER), Station.shaft_power)
    if any(share.station.sheet.npsh for share in shares):
        add(chart.panel("NPSH required", kinds.HEAD), Station.npsh_required)
