"""The result of a case, as a calculator builds it."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping, Sequence
from typing import Literal, cast

from pumpcalc.engine.fields import Output
from pumpcalc.engine.given import Findings
from pumpcalc.engine.shapes import ChartData, Extras, InputLine, Level, Step, Table, Value
from pumpcalc.units import Kind


class Report:
    """Collects outputs, warnings, working, charts and tables."""

    def __init__(self, findings: Findings) -> None:
        self.findings, self.display, self.warn = findings, findings.display, findings.warn
        self.text, self.exact = self.display.text, self.display.exact
        self.outputs: dict[str, Value] = {}
        self.steps: list[Step] = []
        self.charts: list[ChartData] = []
        self.tables: list[Table] = []
        self.assumed: list[InputLine] = []
        #: By path, a few words to show under a field, such as the bore of a nominal size. A row's path has
        #: what ends its line, such as its loss, and `pipes[0].line` the line itself.
        self.hints: dict[str, str] = {}
        self.extras: Extras = {}

    def set_outputs(self, declared: Iterable[Output], values: Mapping[str, float | None]) -> None:
        """Record the outputs that have a value, in the declared order."""
        for name, label, kind, also, optional in declared:
            value = values.get(name)
            if value is None or (optional and not math.isfinite(value)):
                continue
            if not math.isfinite(value):
                raise OverflowError(name)
            output = Value(value=float(value), unit=kind.si, text=self.text(value, kind), label=label)
            if others := [symbol for symbol in also if symbol != self.display.unit(kind).symbol]:
                output["also"] = " = ".join(self.text(value, kind, symbol) for symbol in others)
            self.outputs[name] = output

    def amend(self, name: str, **changes: str) -> None:
        """Change an output's `text` or `label`, or give it a `note`, if the output is present."""
        if name in self.outputs:
            self.outputs[name].update(cast(Value, changes))

    def lead_with(self, *names: str) -> None:
        """Put first those of these outputs that are present. The first is the headline."""
        self.outputs = {name: self.outputs[name] for name in names if name in self.outputs} | self.outputs

    def keep_first(self, *codes: str, adding: str) -> None:
        """Of several warnings with one of these codes keep the first, and add a sentence for the rest."""
        warnings = self.findings.warnings
        for code in codes:
            alike = [warning for warning in warnings if warning["code"] == code]
            if len(alike) > 1:
                alike[0]["message"] += f" {adding}"
                warnings[:] = [each for each in warnings if each["code"] != code or each is alike[0]]

    def assume(self, label: str, text: str, source: str) -> None:
        """List among the inputs a value that the user did not type, and where it came from."""
        self.assumed.append({"label": label, "text": text, "source": source})

    def verdict(self, level: Level | Literal["good"], headline: str, detail: str) -> None:
        """The plain answer that comes first."""
        self.extras["verdict"] = {"level": level, "headline": headline, "detail": detail}

    def table(
        self,
        title: str,
        columns: Mapping[str, Kind | None],
        rows: Iterable[Sequence[float | str | None]],
        marked: int | None = None,
    ) -> None:
        """Add a table of SI values; a column without a kind holds text. `marked` is the row to stress."""

        def cell(value: float | str | None, kind: Kind | None) -> str:
            if value is None or isinstance(value, str) or kind is None:
                return str(value or "–")
            return self.text(value, kind).removesuffix(self.display.unit(kind).symbol).rstrip()

        def heading(label: str, kind: Kind | None) -> str:
            symbol = self.display.unit(kind).symbol if kind else ""
            return f"{label} ({symbol})" if symbol else label

        self.tables.append(
            {
                "title": title,
                "columns": [heading(*column) for column in columns.items()],
                "rows": [[cell(*pair) for pair in zip(row, columns.values(), strict=True)] for row in rows],
                "marked": marked,
            }
        )
