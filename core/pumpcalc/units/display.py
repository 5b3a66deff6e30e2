"""From SI values back to text."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from functools import lru_cache

from pumpcalc.units import kinds
from pumpcalc.units.kinds import Kind
from pumpcalc.units.registry import System, Unit


def format_number(number: float, digits: int | None = None, decimal: str | None = None) -> str:
    """A result: three significant digits under 10 and four from there, unless `digits` says otherwise.

    >>> [format_number(x) for x in (0.75, 2.7937, 415.199, 83970.2, 4.6e-5)]
    ['0.750', '2.79', '415.2', '83,970', '4.60e-5']
    """
    return _formatted(float(number), digits, decimal)


@lru_cache(maxsize=512)  # from one key to the next, most of a result's numbers stay
def _formatted(number: float, digits: int | None, decimal: str | None) -> str:
    if number == 0 or not math.isfinite(number):
        return f"{abs(number):g}"
    digits = digits or (3 if abs(number) < 9.995 else 4)
    mantissa, _, exponent = f"{number:.{digits - 1}e}".partition("e")
    power = int(exponent)
    if not -4 <= power < 12:
        text = f"{mantissa}e{power}"
    else:
        text = f"{number:{',' if power > 3 else ''}.{max(digits - 1 - power, 0)}f}"
    return text.replace(",", " ").replace(".", ",") if decimal == "," else text


def trim_zeros(text: str, decimal: str | None = None) -> str:
    """A formatted number without the zeros that end its decimals.

    >>> trim_zeros("1.500e-5"), trim_zeros("100")
    ('1.5e-5', '100')
    """
    mark = decimal or "."
    mantissa, e, exponent = text.partition("e")
    return (mantissa.rstrip("0").rstrip(mark) if mark in mantissa else mantissa) + e + exponent


def exact_number(number: float, decimal: str | None = None, digits: int = 15) -> str:
    """A number to put in a case: it reads back the same, without the noise of a conversion.

    >>> exact_number(15.000000000000004), exact_number(3.40687060560001, ","), exact_number(371, ".", 2)
    ('15', '3,4068706056', '370')
    """
    short = f"{number:.{min(digits, 11)}g}"
    text = short if math.isclose(float(short), number, rel_tol=1e-13) else f"{number:.{digits}g}"
    if "e+" in text and abs(number) < 1e15:
        text = f"{float(text):.0f}"
    return text.replace(".", decimal or ".")


def with_unit(number: str, unit: Unit) -> str:
    """A formatted number and its unit."""
    return f"{number} {unit.symbol}".rstrip()


@dataclass(frozen=True)
class Display:
    """How one result is written: its unit system, its decimal mark, and units that the user prefers."""

    system: System = "metric"
    decimal: str | None = None
    preferred: dict[Kind, Unit] = field(default_factory=dict)

    def unit(self, kind: Kind) -> Unit:
        """The unit in which `kind` is shown."""
        return self.preferred.get(kind) or kind.usual(self.system)

    def text(self, value: float, kind: Kind = kinds.NUMBER, symbol: str | None = None) -> str:
        """An SI value as a result.

        >>> Display("us").text(559.275, kinds.POWER)
        '0.750 hp'
        """
        unit = self.unit(kind) if symbol is None else kind.unit(symbol)
        number = unit.from_si(value)
        digits = kind.digits
        if kind is kinds.MONEY and 1 <= abs(number) < 1000:
            digits = len(f"{abs(number):.2f}") - 1
        elif kind is kinds.TEMPERATURE:
            number = round(number, 9)
        return with_unit(format_number(number, digits, self.decimal), unit)

    def as_input(self, value: float, kind: Kind, digits: int) -> str:
        """An SI value as text for a case, with no separators of thousands.

        >>> Display("us").as_input(1, kinds.FLOW, 2)
        '16000 gpm'
        """
        unit = self.unit(kind)
        return with_unit(exact_number(unit.from_si(value), self.decimal, digits), unit)

    def exact(
        self, value: float, kind: Kind = kinds.NUMBER, symbol: str | Unit | None = None, digits: int = 5
    ) -> str:
        """An SI value as an input or in the working: more digits, and no padding with zeros.

        >>> Display("metric").exact(0.0508, kinds.BORE)
        '50.8 mm'
        """
        unit = kind.unit(symbol) if isinstance(symbol, str) else symbol or self.unit(kind)
        number = round(unit.from_si(value), 9) if kind is kinds.TEMPERATURE else unit.from_si(value)
        return with_unit(trim_zeros(format_number(number, digits, self.decimal), self.decimal), unit)
