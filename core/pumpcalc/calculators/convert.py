"""What is this in other units?"""

from __future__ import annotations

from collections.abc import Callable

from pumpcalc.calculators.declaration import (
    Calculator,
    Choice,
    Example,
    Option,
    Output,
    Quantity,
    Section,
    Solution,
)
from pumpcalc.calculators.parts import topics
from pumpcalc.calculators.parts.liquid import Liquid, liquid_section, read_liquid
from pumpcalc.given import Given
from pumpcalc.physics.constants import ATMOSPHERE
from pumpcalc.physics.power import pressure_from_head
from pumpcalc.report import Report
from pumpcalc.units import Unit, kinds, listed, read_unit
from pumpcalc.working import Working

_AUTO = "auto"
_AUTO_UNITS = {"viscosity": "Pa·s", "kinematic viscosity": "m²/s", "rotation": "rev/s"}
#: Dimensions that a liquid joins, with the SI units of the second in one of the first.
_BRIDGES: dict[tuple[str, str], Callable[[float], float]] = {
    ("length", "pressure"): lambda density: pressure_from_head(1, density),
    ("kinematic viscosity", "viscosity"): lambda density: density,
}


def _read_target(text: str, _decimal: str | None) -> str:
    return _AUTO if text.strip().lower() == _AUTO else read_unit(text, kinds.ANY, "The conversion").symbol


def _offset(source: Unit, target: Unit) -> float:
    """What to add [Pa] between gauge and absolute. A plain unit is gauge, but atm and Torr are absolute."""
    if source.dimension != target.dimension or not (source.reference or target.reference):
        return 0.0

    def is_absolute(unit: Unit) -> bool:
        return unit.reference == "absolute" or unit.symbol in ("atm", "Torr")

    return ATMOSPHERE * (is_absolute(target) - is_absolute(source))


class Conversion(Solution):
    """A value in another unit."""

    def __init__(self, given: Given) -> None:
        self.given, self.value, self.source = given, given["value"], given.reading("value").unit
        self.kind = kinds.CONVERTIBLE[self.source.dimension]
        self.liquid: Liquid = read_liquid(given)
        if self.value < -1e-9 and (
            self.source.dimension == "temperature" or self.source.reference == "absolute"
        ):
            given.refuse("value", f"An absolute {self.source.dimension} cannot be below zero.")
        if self.source.reference == "gauge" and self.value < -ATMOSPHERE * (1 + 1e-12):
            given.refuse("value", "This gauge pressure is below a perfect vacuum.")
        self.target = self._choose_target()
        self.converted = self.in_unit(self.target)
        if self.converted < -1e-9 and self.target.reference == "absolute":
            given.refuse("value", "This is below a perfect vacuum, so it has no absolute pressure.")
        self.outputs = {"converted": self.converted}

    def _choose_target(self) -> Unit:
        source, wanted = self.source, self.given.choice("to")
        if wanted == _AUTO:
            kind = kinds.ABSOLUTE_PRESSURE if source.reference == "absolute" else self.kind
            usual = kind.usual("metric" if source.system == "us" else "us")
            return kind.unit(_AUTO_UNITS[source.dimension]) if usual == source else usual
        target = kinds.ANY.unit(wanted)
        pair = (source.dimension, target.dimension)
        if pair[0] != pair[1] and pair not in _BRIDGES and pair[::-1] not in _BRIDGES:
            self.given.refuse(
                "to",
                f"{target.symbol} measures {pair[1]}, and the value is a {pair[0]}. Choose a unit such as "
                f"{listed(self.kind.menu[:3])}.",
            )
        return target

    def in_unit(self, unit: Unit) -> float:
        """The value as a number of `unit`."""
        pair, value = (self.source.dimension, unit.dimension), self.value + _offset(self.source, unit)
        if pair in _BRIDGES:
            value *= _BRIDGES[pair](self.liquid.density)
        elif pair[::-1] in _BRIDGES:
            value /= _BRIDGES[pair[::-1]](self.liquid.density)
        number = unit.from_si(value)
        return round(number, 10) + 0.0 if unit.dimension == "temperature" else number

    def _shown(self, report: Report, unit: Unit) -> str:
        return report.exact(self.in_unit(unit), digits=6)

    def advise(self, report: Report) -> None:
        source, target = self.source, self.target
        report.amend("converted", unit=target.symbol, text=f"{self._shown(report, target)} {target.symbol}")
        report.amend("converted", also=f"= {self._shown(report, source)} {source.symbol}")
        if source.dimension != target.dimension:
            self.liquid.advise(report)
            report.amend(
                "converted", note=f"For a liquid of {report.text(self.liquid.density, kinds.DENSITY)}"
            )
            if "absolute" in (source.reference, target.reference):
                message = "The pressure is absolute, so the head too is measured from a vacuum."
                report.warn("gauge-pressure", message, "note")
        if _offset(source, target):
            message = "Gauge and absolute pressure differ by the standard atmosphere at sea level."
            if plain := next(
                (
                    unit
                    for unit in (source, target)
                    if not unit.reference and unit.symbol not in ("atm", "Torr")
                ),
                None,
            ):
                message += (
                    f" Plain {plain.symbol} was read as gauge; as absolute, the answer is "
                    f"{report.exact(target.from_si(self.value), digits=6)} {target.symbol}."
                )
            report.warn("gauge-pressure", message, "warning" if plain else "note")

    def explain(self, report: Report) -> None:
        source, target, working = self.source, self.target, Working(report)
        for title, unit in (("Into SI", source), ("Out of SI", target)):
            si_unit = kinds.CONVERTIBLE[unit.dimension].si_symbol
            factor, zero = (
                report.exact(unit.to_si(1) - unit.to_si(0), digits=10),
                report.exact(unit.to_si(0), digits=8),
            )
            working.remark(
                title,
                "",
                f"x {unit.symbol} = (x × {factor}{f' + {zero}' if unit.to_si(0) else ''}) {si_unit}",
            )
        if source.dimension != target.dimension:
            formula = "p = ρ × g × H" if "length" in (source.dimension, target.dimension) else "μ = ρ × ν"
            working.remark(
                "Through the liquid",
                "",
                formula,
                f"ρ = {report.exact(self.liquid.density, kinds.DENSITY, 'kg/m³')}",
            )
        working.remark(
            "Result",
            "",
            numbers=f"{self._shown(report, source)} {source.symbol} = {report.outputs['converted']['text']}",
        )

        # Beside an absolute pressure, a plain unit would leave the reader guessing which it is.
        units = [kinds.ANY.unit(symbol) for symbol in self.kind.menu]
        if source.reference == "absolute":
            units = [unit if unit.reference else kinds.ANY.unit(f"{unit.symbol} abs") for unit in units]
        units = [
            unit for unit in dict.fromkeys(units) if unit.reference != "absolute" or self.in_unit(unit) >= 0
        ]
        rows = [(unit.symbol, self._shown(report, unit)) for unit in units]
        if source.dimension == "pressure":
            heads = (kinds.HEAD.unit(symbol) for symbol in ("m", "ft"))
            liquid = self.liquid.describe() if self.liquid.name else "your liquid"
            rows += [(f"{unit.symbol} of {liquid}", self._shown(report, unit)) for unit in heads]
        marked = units.index(target) if target in units else None
        report.table(f"In every unit of {source.dimension}", {"Unit": None, "Value": None}, rows, marked)


CALCULATOR = Calculator(
    id="convert",
    name="Unit converter",
    title="What is this in other units?",
    summary="Flow, pressure and head, volume, length, power, viscosity, density, temperature and speed.",
    group="look-up",
    order=2,
    sections=(
        Section(
            "Convert",
            (
                Quantity(
                    "value",
                    "Value",
                    "Type the unit after the number, such as 15 gpm or 1 1/2 in, or choose it.",
                    kinds.ANY,
                    "any",
                    required=True,
                ),
                Choice(
                    "to",
                    "To",
                    "A pressure also converts to a head in m or ft, and cP to cSt, for the liquid below.",
                    (
                        Option(_AUTO, "The usual other unit"),
                        *(
                            Option(symbol, symbol, name)
                            for name, kind in kinds.CONVERTIBLE.items()
                            for symbol in kind.menu
                        ),
                    ),
                    reader=_read_target,
                    required=True,
                ),
            ),
        ),
        liquid_section(),
    ),
    outputs=(Output("converted", "Converted", kinds.NUMBER),),
    solve=Conversion,
    examples=(
        Example("Flow", {"value": "100 gpm", "to": _AUTO}, {"value": "20 m³/h", "to": _AUTO}),
        Example("Pressure to head of diesel", {"value": "60 psi", "to": "ft", "specific_gravity": "0.84"}),
        Example("Absolute to gauge", {"value": "75 psia", "to": "psig"}),
        Example("Oil viscosity", {"value": "46 cSt", "to": "cP", "specific_gravity": "0.87"}),
    ),
    guide={
        topics.QUESTIONS: {
            "Which gallon, barrel and horsepower?": (
                "Plain gal and gpm are US; a UK gallon is a fifth larger. A barrel is the oil barrel of 42 "
                "US gallons. hp is 550 ft·lbf/s, and metric hp (PS, CV) is 1.4 % smaller."
            ),
            "Gauge or absolute?": (
                "A gauge reads zero in the open air, where the absolute pressure is one atmosphere. A "
                "pressure here is gauge unless its unit says otherwise."
            ),
            "Is mH₂O the same as metres of head?": (
                "Only for a liquid of 1000 kg/m³. mH₂O is a fixed pressure, while head is a height of "
                "whatever is being pumped."
            ),
        },
    },
)
