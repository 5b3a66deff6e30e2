"""A case's inputs as they were understood: a line for each, and a table for each list."""

from __future__ import annotations

from collections.abc import Iterator
from functools import lru_cache

from pumpcalc.engine.converting import conversion_text
from pumpcalc.engine.declaration import Choice, Field, Quantity, Rows, Text
from pumpcalc.engine.given import Given
from pumpcalc.engine.shapes import InputLine, InputTable
from pumpcalc.units import Display, Kind, Unit, kinds

#: Among the lines, a longer list is summed up by its number of rows.
LONGEST_LIST = 40
#: And a longer one has no table either.
LONGEST_TABLE = 400

_Column = tuple[str, list[str]]


def understood(given: Given) -> tuple[list[InputLine], list[InputTable]]:
    """A line for each input and for each row of a list, in the form's order; and the lists as tables."""
    lines: list[InputLine] = []
    tables: list[InputTable] = []
    for name, field in given.fields.items():
        if name not in given:
            continue
        if isinstance(field, Rows):
            rows = given.rows(name)
            tables += _tables(field, rows)
            if len(rows) <= LONGEST_LIST:
                for row in rows:
                    label = f"{field.noun.capitalize()} {row.number}"
                    lines.append({"field": row.prefix.rstrip("."), "label": label, "text": _row_text(row)})
                continue
        lines.append({"field": name, "label": field.label, "text": _text(given, field, restate=True)})
    return lines, tables


def _tables(field: Rows, rows: list[Given]) -> Iterator[InputTable]:
    """The list, and then the lists within its rows: all those of a kind in one table."""

    def table(title: str, columns: list[_Column]) -> InputTable:
        headings, cells = zip(*columns, strict=True)
        lines = list(map(list, zip(*cells, strict=True)))
        return {"field": field.name, "title": title, "columns": [*headings], "rows": lines, "marked": None}

    if not 0 < len(rows) <= LONGEST_TABLE:
        return
    noun = field.noun.capitalize()
    columns = [(noun, [str(row.number) for row in rows]), *_columns(rows)]
    within = []
    for name, inner in rows[0].fields.items():
        if not isinstance(inner, Rows):
            continue
        lists = [row.rows(name) for row in rows]
        count = sum(map(len, lists))
        if count > LONGEST_TABLE:
            columns.append((inner.label, [f"{len(each)} rows" for each in lists]))
        elif count:
            owners = [_name(row) for row, each in zip(rows, lists, strict=True) for _ in each]
            members = [member for each in lists for member in each]
            within.append(table(f"{inner.label} of each {field.noun}", [(noun, owners), *_columns(members)]))
    yield table(field.label, columns)
    yield from within


def _name(row: Given) -> str:
    return f"{row.number}. {row.text('name')}" if "name" in row else str(row.number)


def _columns(rows: list[Given]) -> Iterator[_Column]:
    """A column for each field that any row has. The others show its default."""
    used = {name for row in rows for name in row.values}
    for name, field in rows[0].fields.items():
        if name not in used or isinstance(field, Rows):
            continue
        if isinstance(field, Quantity):
            yield _amounts(rows, field)
        else:
            has_default = isinstance(field, Choice) and field.default
            yield field.label, [_text(row, field) if has_default or name in row else "–" for row in rows]


def _amounts(rows: list[Given], field: Quantity) -> _Column:
    """Numbers in one unit: that in which they were typed, if they agree on one of the field's own."""
    name, kind, display = field.name, field.kind, rows[0].display
    readings = [row.reading(name) if name in row else None for row in rows]
    unit, *others = {reading.unit.symbol: reading.unit for reading in readings if reading}.values()
    if others or unit.scale or unit.divisor != 1 or unit.dimension in kind.also:
        unit = display.unit(kind)
    cells = []
    for row, reading in zip(rows, readings, strict=True):
        if reading and reading.unit.symbol == unit.symbol:
            cells.append(
                _amount(reading.value, kind, unit, display.decimal).removesuffix(unit.symbol).rstrip()
            )
            continue
        value = row.get(name)
        number = "–" if value is None else display.exact(value, kind, unit).removesuffix(unit.symbol).rstrip()
        typed = f"{_amount(reading.value, kind, reading.unit, display.decimal)} = " if reading else ""
        cells.append(typed + number)
    return f"{field.label} ({unit.symbol})" if unit.symbol else field.label, cells


@lru_cache(maxsize=4096)  # from one key to the next, only one of them changes
def _amount(value: float, kind: Kind, unit: Unit, decimal: str | None) -> str:
    return Display(decimal=decimal).exact(value, kind, unit, digits=6)


def _row_text(row: Given) -> str:
    def part(field: Field) -> str:
        return (
            _text(row, field)
            if isinstance(field, Choice) or (isinstance(field, Text) and field.reader)
            else f"{row.label(field.name)} {_text(row, field)}"
        )

    return "; ".join(part(field) for name, field in row.fields.items() if name in row)


def _text(given: Given, field: Field, restate: bool = False) -> str:
    if isinstance(field, Choice):
        value = given.choice(field.name)
        return next((option.label for option in field.all_options() if option.value == value), value)
    if isinstance(field, Text):
        words = given.text(field.name)
        return field.reader(words, given.display.decimal) if field.reader else words
    if isinstance(field, Quantity):
        reading, kind = given.reading(field.name), field.kind
        text = _amount(reading.value, kind, reading.unit, given.display.decimal)
        if converted := conversion_text(given, field):
            return f"{text} = {converted}"
        if kind is not kinds.ANY and (reading.unit.scale or reading.unit.divisor != 1):
            plain = kinds.KINEMATIC_VISCOSITY if reading.unit.dimension == "kinematic viscosity" else kind
            gauge = " gauge" if reading.unit.reference else ""
            return f"{text} = {given.display.exact(reading.value, plain)}{gauge}"
        usual = kind.usual(given.display.system)
        if (
            restate
            and usual.system
            and reading.unit.system != usual.system
            and usual.dimension == reading.unit.dimension
        ):
            return text if reading.unit.reference else f"{text} = {given.display.exact(reading.value, kind)}"
        return text
    rows = given.rows(field.name)
    return (
        f"{len(rows)} rows" if len(rows) > LONGEST_LIST else ", ".join(f"({_row_text(row)})" for row in rows)
    )
