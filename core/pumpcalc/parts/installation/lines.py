"""A section of pipe or a piece of equipment in one line of the form."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress

from pumpcalc.engine.given import Given, RefusedError
from pumpcalc.parts.pipe import product_of
from pumpcalc.parts.sizes import schedule_name
from pumpcalc.units import Kind, kinds


def _words(row: Given, name: str) -> str:
    """A text or a choice; empty if it is missing or could not be read."""
    return str(row.values.get(name) or "")


def _amount(row: Given, name: str, kind: Kind = kinds.NUMBER) -> str:
    """A quantity as it is shown; empty if it is missing or could not be read."""
    return "" if row.values.get(name) is None else row.display.exact(row[name], kind, digits=4)


def _placed(row: Given, parts: Sequence[str]) -> str:
    """The parts, after the row's branch and side. Discharge goes without saying."""
    side = "Suction" if _words(row, "side") == "suction" else ""
    return " · ".join(filter(None, (_words(row, "branch"), side, ", ".join(filter(None, parts)))))


def _runs(row: Given) -> str:
    runs = _amount(row, "runs")
    return "" if runs in ("", "1") else f"{runs} × "


def _kind_of_pipe(row: Given) -> str:
    if _words(row, "pipe") and (product := product_of(row)):
        return product.name.replace(" steel sch 40", " steel")
    if size := _words(row, "nominal_size"):
        return f"{size}, {schedule_name(schedule)}" if (schedule := _words(row, "schedule")) else size
    bore = _amount(row, "diameter", kinds.BORE)
    return f"{bore} bore" if bore else ""


def pipe_line(row: Given) -> str:
    """Such as "500 ft of 4 in steel, 6 fittings"."""
    run = " of ".join(filter(None, (_amount(row, "length", kinds.LENGTH), _kind_of_pipe(row))))
    fittings = ""
    with suppress(RefusedError):
        if count := sum(fitting["count"] for fitting in row.rows("fittings")):
            fittings = f"{row.display.exact(count)} fitting{'s' * (count != 1)}"
    return _placed(row, (run and _runs(row) + run, fittings))


def equipment_line(row: Given) -> str:
    """Such as "3 × Zone valve, Kv 2.5"."""
    ratings = [f"{row.fields[name].label} {size}" for name in ("cv", "kv") if (size := _amount(row, name))]
    flow = _amount(row, "flow", kinds.FLOW)
    for name, kind in (("loss", kinds.HEAD), ("pressure", kinds.PRESSURE)):
        if rating := _amount(row, name, kind):
            # A maker's "8 kPa" would not be recognised as a head.
            reading = row.reading(name)
            if reading.unit.dimension == "pressure":
                unit = reading.unit if reading.unit.system == row.display.system else None
                rating = row.display.exact(reading.value, kinds.PRESSURE, unit, digits=4)
            ratings.append(f"{rating} at {flow}" if flow else rating)
    return _placed(row, (_runs(row) + (_words(row, "name") or "Equipment"), *ratings))
