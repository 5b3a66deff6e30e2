"""Calculating a schedule, one row at a time."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

from pumpcalc.batch.columns import column_name, one_line
from pumpcalc.batch.matching import Match, Matcher
from pumpcalc.batch.own_columns import own_columns
from pumpcalc.batch.schedule import find_schedule, input_of
from pumpcalc.case import run
from pumpcalc.engine.declaration import Calculator, Output, Quantity
from pumpcalc.engine.given import Findings
from pumpcalc.engine.shapes import Result, Value
from pumpcalc.importers.curves.headings import split_headings
from pumpcalc.importers.tables.cells import UnknownDecimalMark, decimal_mark, is_comment
from pumpcalc.importers.tables.files import open_file
from pumpcalc.importers.tables.hidden import hidden_cells
from pumpcalc.importers.tables.table import Cell, FileError, Number, Row, RowLimit, Sheet, letter, text_of
from pumpcalc.importers.tables.text import code_page_note
from pumpcalc.units import Display, ReadError, System, kinds, listed, lowered, quoted

MAX_ROWS = 100_000
_LIMIT = RowLimit(MAX_ROWS, f"A schedule may have at most {MAX_ROWS:,} rows. Split it into several files.")
_DIGITS = 7


@dataclass(frozen=True)
class Settings:
    """How to read a schedule, where the file does not show it, and how to write the results."""

    units: System | None = None
    decimal: str | None = None
    encoding: str | None = None
    sheet: str | None = None
    columns: Mapping[str, str] = field(default_factory=dict)  #: a field, or "", by letter or heading
    shared: Mapping[str, object] = field(default_factory=dict)  #: inputs for rows that lack them
    column_units: Mapping[str, str] = field(default_factory=dict)  #: by field, heading or letter
    local_decimal: str | None = None  #: the mark to write with, where the file suggests none
    on_page: bool = False  #: as in `Findings`


@dataclass(frozen=True)
class Answer:
    """What one row gave."""

    values: dict[str, float | str] = field(default_factory=dict)  #: in SI; text where rows differ in unit
    warnings: str = ""
    errors: str = ""


class Job:
    """A schedule and the answers so far. Raises `FileError` if the file cannot be read at all."""

    def __init__(self, calculator: Calculator, data: bytes, settings: Settings | None = None) -> None:
        self.calculator, self.settings = calculator, settings or Settings()
        contents = open_file(data, _LIMIT, self.settings.encoding)
        sheets = contents.sheets(_LIMIT, split_headings)
        self.sheet_names = [sheet.name for sheet in sheets if sheet.name and sheet.rows]
        if wanted := self.settings.sheet:
            sheets = tuple(sheet for sheet in sheets if sheet.name.casefold() == wanted.casefold())
            if not sheets:
                known = listed(list(map(quoted, self.sheet_names)), "and") if self.sheet_names else "none"
                hidden = "".join(f" {note}" for note in contents.notes)
                raise FileError(f"There is no sheet {quoted(wanted)}. The file has {known}." + hidden)
        #: The first good row settles the units of the result columns.
        self._display: Display | None = None
        self._find(sheets, self.settings.columns)
        if own := own_columns(self.calculator.id, self.schedule, self._faults):
            self._find(sheets, {**self.settings.columns, **{f"column {letter(index)}": "" for index in own}})
            self.schedule.warnings.extend(
                f"{column_name(index, self.schedule.headings)} is kept as your own and not used, as its rows "
                f"calculate only without it. {fault}"
                for index, fault in own.items()
            )
        self.code_page = contents.code_page
        self.notes = [code_page_note(self.code_page)] if self.code_page else []
        spoken_for = {*self.schedule.matches, *self.schedule.undecided}
        self.notes += [*contents.notes, *hidden_cells(self.schedule.sheet, spoken_for)]
        self.notes += [calculator.caveat] if calculator.caveat else []
        self.needs_decimal = False
        self.answers: list[Answer] = []

    def _find(self, sheets: tuple[Sheet, ...], assigned: Mapping[str, str]) -> None:
        self.schedule = schedule = find_schedule(
            sheets, self.calculator, assigned, self.settings.column_units
        )
        _LIMIT.check(len(schedule.rows))
        numeric = [index for index, match in schedule.matches.items() if isinstance(match.field, Quantity)]
        cells = (row.at(index) for row in schedule.rows for index in numeric)
        self.decimal = self.settings.decimal or decimal_mark(cells, schedule.sheet.separator)
        usual = {";": ",", ",": None}.get(schedule.sheet.separator, self.settings.local_decimal)
        if usual and not self.decimal and not self._has_marks():
            self.decimal = usual

    def _has_marks(self) -> bool:
        """Whether a decimal mark could change how an input is read, and not only how messages look."""
        cells = {row.at(index) for row in self.schedule.rows for index in self.schedule.matches}
        texts = (*(cell for cell in cells if isinstance(cell, str)), *map(str, self.settings.shared.values()))
        return any(re.search(r"[.,]\d", text) for text in texts)

    @property
    def failed(self) -> int:
        """How many rows have errors."""
        return sum(bool(answer.errors) for answer in self.answers)

    def work(self) -> Iterator[int]:
        """Calculate the remaining rows, yielding after each how many are done."""
        while len(self.answers) < len(self.schedule.rows):
            self.answers.append(self._answer(self.schedule.rows[len(self.answers)]))
            yield len(self.answers)

    def _answer(self, row: Row) -> Answer:
        width = len(self.schedule.headings)
        if len(row.cells) > width:
            extra = quoted(" | ".join(map(text_of, row.cells[width:])))
            return Answer(
                errors=f"This row has {len(row.cells)} cells under {width} headings, with {extra} left over. "
                "Put quotes around any cell that holds the separator."
            )
        if len(row.cells) == 1 and is_comment(row.cells[0]):
            return Answer()
        inputs, unread = self._inputs(row, self.schedule.matches)
        self.needs_decimal |= any(isinstance(error, UnknownDecimalMark) for error in unread.values())
        if not inputs and not unread:
            return Answer(errors="This row gives no inputs.")
        findings = Findings(on_page=self.settings.on_page)
        result, faults = self._run(inputs, unread, findings)
        if faults:
            return Answer(errors=" | ".join(f"{self._name(path)}: {text}" for path, text in faults.items()))
        self._display = self._display or findings.display
        warnings = " | ".join(warning["message"] for warning in result["warnings"])
        outputs = (output for output in self.calculator.outputs if output.name in result["outputs"])
        values = {o.name: _value(o, result["outputs"][o.name], findings.display) for o in outputs}
        return Answer(values, warnings)

    def _name(self, path: str) -> str:
        """The place of a fault, by the user's own heading if the field has a column."""
        name, _, within = path.partition("[")
        fields, headings = self.calculator.fields, self.schedule.headings
        own = (
            one_line(headings[i]) for i, match in self.schedule.matches.items() if match.field.name == name
        )
        label = next(own, "") or (fields[name].label if name in fields else name)
        item, _, part = within.partition("]")
        return f"{label}, item {int(item) + 1}{part.replace('.', ', ')}" if item.isdigit() else label

    def _run(
        self, inputs: Mapping[str, object], unread: Mapping[str, ReadError], findings: Findings
    ) -> tuple[Result, dict[str, str]]:
        case = {
            "calculator": self.calculator.id,
            "inputs": {**self.settings.shared, **inputs},
            "units": self._display.system if self._display else self.settings.units,
            "decimal": self.decimal,
        }
        result = run(case, explain=False, findings=findings)
        faults = {error["field"]: error["message"] for error in result["errors"]}
        return result, faults | {name: str(error) for name, error in unread.items()}

    def _faults(self, row: Row, matches: Mapping[int, Match]) -> dict[str, str]:
        return self._run(*self._inputs(row, matches), Findings())[1]

    def _inputs(
        self, row: Row, matches: Mapping[int, Match]
    ) -> tuple[dict[str, object], dict[str, ReadError]]:
        inputs, faults = {}, {}
        for index, match in matches.items():
            try:
                if (value := input_of(row.at(index), match, self.decimal)) != "":
                    inputs[match.field.name] = value
            except ReadError as error:
                faults[match.field.name] = error
        return inputs, faults

    def table(self, limit: int | None = None) -> tuple[list[str], Iterator[list[Cell]]]:
        """The user's columns, then the results that any row has, then warnings and errors."""
        display, own = self._display or Display(), self.schedule.shown
        present = {name for answer in self.answers for name in answer.values}
        outputs = [output for output in self.calculator.outputs if output.name in present]
        matcher = Matcher(self.calculator)
        headings = [self.schedule.headings[index] for index in own]
        for heading in (*(_heading(output, display, matcher) for output in outputs), "Warnings", "Errors"):
            while heading in headings:
                heading = f"New {lowered(heading)}"
            headings.append(heading)

        def result(output: Output, value: float | str) -> Cell:
            if isinstance(value, str):
                return value
            return Number(float(f"{display.unit(output.kind).from_si(value):.{_DIGITS}g}"))

        rows = (
            [
                *(row.at(index) for index in own),
                *(result(output, answer.values.get(output.name, "")) for output in outputs),
                answer.warnings,
                answer.errors,
            ]
            for row, answer in zip(self.schedule.rows, self.answers[:limit], strict=False)
        )
        return headings, rows


def _value(output: Output, result: Value, display: Display) -> float | str:
    """A result in SI, or as text where it has a unit of its own: a 7.5 hp motor is not sold as 5.59 kW."""
    has_own_unit = output.kind is kinds.ANY or display.unit(output.kind).symbol not in result["text"]
    if has_own_unit or "offered" in result:
        return f"{result['text']} {result.get('also', '')}".rstrip()
    return float(result["value"])


def _heading(output: Output, display: Display, matcher: Matcher) -> str:
    symbol = "" if output.kind is kinds.ANY else display.unit(output.kind).symbol
    heading = f"{output.label} ({symbol})" if symbol else output.label
    # So that the table can be run again without its results being taken for inputs.
    return f"Calculated {lowered(heading)}" if matcher.match(heading) else heading
