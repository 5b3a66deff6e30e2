"""Charts as data, in the units of display. The page draws them and knows nothing of pumps."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache

from pumpcalc.engine.report import Report
from pumpcalc.engine.shapes import Axis, PanelData, Style
from pumpcalc.units import Kind


@lru_cache(maxsize=64)  # Lines share their flows, and most edits change few lines.
def _rounded(values: tuple[float, ...], scale: float, offset: float) -> tuple[float, ...]:
    return tuple([float(f"{value * scale + offset:.6g}") for value in values])


class _Axis:
    def __init__(self, report: Report, label: str, kind: Kind, log: bool, limits: Sequence[float]) -> None:
        self.unit = report.display.unit(kind)
        self._offset = self.unit.from_si(0.0)
        self._scale = self.unit.from_si(1.0) - self._offset
        self.spec: Axis = {"label": label, "unit": self.unit.symbol, "log": log}
        if limits:
            self.spec["min"], self.spec["max"] = self.shown(limits)

    def shown(self, values: Iterable[float]) -> list[float]:
        return list(_rounded(tuple(values), self._scale, self._offset))


class Panel:
    """One y axis and what is drawn against it. `colour` is a place in the page's palette, 0 to 4."""

    def __init__(self, x: _Axis, y: _Axis) -> None:
        self._x, self._y = x, y
        self.spec: PanelData = {"y": y.spec, "series": [], "bands": [], "spans": [], "markers": []}

    def points(
        self, label: str, points: Iterable[tuple[float, float | None]], colour: int = 0, style: Style = "dots"
    ) -> None:
        """Draw points in SI, leaving out those without a value."""
        kept = [(x, y) for x, y in points if y is not None and math.isfinite(y)]
        if kept:
            at, values = zip(*kept, strict=True)
            xs, ys = self._x.shown(at), self._y.shown(values)
            self.spec["series"].append({"label": label, "style": style, "colour": colour, "x": xs, "y": ys})

    def line(
        self,
        label: str,
        xs: Iterable[float],
        function: Callable[[float], float | None],
        colour: int = 0,
        style: Style = "solid",
    ) -> None:
        """Draw a function of x."""
        self.points(label, [(x, function(x)) for x in xs], colour, style)

    def band(
        self, label: str, xs: Sequence[float], low: Iterable[float], high: Iterable[float], colour: int
    ) -> None:
        """Shade between two lines."""
        x, lows, highs = self._x.shown(xs), self._y.shown(low), self._y.shown(high)
        self.spec["bands"].append({"label": label, "colour": colour, "x": x, "low": lows, "high": highs})

    def span(self, label: str, low: float, high: float, colour: int) -> None:
        """Shade a range of x."""
        self.spec["spans"].append({"label": label, "colour": colour, "x": self._x.shown((low, high))})

    def mark(self, label: str, x: float, y: float | None) -> None:
        """Mark the user's point."""
        if y is not None:
            self.spec["markers"].append(
                {"label": label, "x": self._x.shown([x])[0], "y": self._y.shown([y])[0]}
            )


class Chart:
    """Panels stacked over one x axis. Without `limits` an axis spans its data, from zero if it is linear."""

    def __init__(
        self,
        report: Report,
        title: str,
        label: str,
        kind: Kind,
        log: bool = False,
        limits: Sequence[float] = (),
    ) -> None:
        self._report, self._x = report, _Axis(report, label, kind, log, limits)
        self._panels: list[PanelData] = []
        report.charts.append({"title": title, "x": self._x.spec, "panels": self._panels})

    def panel(self, label: str, kind: Kind, log: bool = False, limits: Sequence[float] = ()) -> Panel:
        """Add a panel under those there are."""
        panel = Panel(self._x, _Axis(self._report, label, kind, log, limits))
        self._panels.append(panel.spec)
        return panel
