"""The inputs of a case once they are read, and the means to refuse them."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, NamedTuple, NoReturn

from pumpcalc.engine.fields import Choice, Field, Quantity
from pumpcalc.engine.shapes import Level, Notice
from pumpcalc.physics.real import Real, any_of, is_array, where
from pumpcalc.units import Display, Reading, listed, lowered


class RefusedError(Exception):
    """The case cannot be solved. The reasons are in its `Findings`."""


class Converted(NamedTuple):
    """An input in its field's own dimension, and the length [m] and density [kg/m3] that brought it there."""

    value: Real
    length: Real | None = None
    density: Real | None = None
    is_water: bool = False  #: the density is not that of the case's liquid


@dataclass
class Findings:
    """What is shared by a case and all its rows. Keys are paths such as `pipes[1].length`."""

    display: Display = field(default_factory=Display)
    errors: dict[str, str] = field(default_factory=dict)
    warnings: list[Notice] = field(default_factory=list)
    warned: set[tuple[str, str, str]] = field(default_factory=set)  #: the same, to find a repeat at once
    readings: dict[str, tuple[Quantity, Reading]] = field(default_factory=dict)
    converted: dict[str, Converted] = field(default_factory=dict)
    choices: dict[str, str] = field(default_factory=dict)
    typed: dict[str, str] = field(default_factory=dict)  #: the words that each choice was made with
    #: In a sweep, which elements have met every requirement so far.
    ok: Any = True
    on_page: bool = False  #: the result is for the page: see `Given.offered`

    def warn(self, code: str, message: str, level: Level = "warning", path: str = "") -> None:
        """Add a warning, unless it has been given."""
        warning = Notice(code=code, message=message, level=level)
        if path:
            warning["field"] = path
        if (code, message, path) not in self.warned:
            self.warned.add((code, message, path))
            self.warnings.append(warning)


class Given:
    """The values of a case, or of one row in it. Asking for a missing or faulty value stops the solve."""

    def __init__(self, fields: dict[str, Field], findings: Findings, prefix: str = "") -> None:
        self.fields, self.findings, self.prefix = fields, findings, prefix
        #: None for a field that was given but could not be read.
        self.values: dict[str, Real | str | list[Given] | None] = {}

    @property
    def display(self) -> Display:
        """How to write numbers in messages."""
        return self.findings.display

    def copy(self, findings: Findings) -> Given:
        """The same values, rows and all, reporting to other findings."""
        other = Given(self.fields, findings, self.prefix)
        for name, value in self.values.items():
            other.values[name] = [row.copy(findings) for row in value] if isinstance(value, list) else value
        return other

    def blank_failures(self) -> None:
        """In a sweep, put NaN where an element has failed: it passes through every solver at no cost."""
        for name, value in self.values.items() if is_array(self.findings.ok) else ():
            if isinstance(value, list):
                for row in value:
                    row.blank_failures()
            elif is_array(value):
                self.values[name] = where(self.findings.ok, self[name], math.nan)

    def __contains__(self, name: str) -> bool:
        return name in self.values

    def _value(self, name: str, needed: bool) -> Any:
        declared = self.fields[name]
        value = self.values.get(name, declared.default if isinstance(declared, (Quantity, Choice)) else None)
        if value is None and (needed or name in self):
            self.need(name)
            raise RefusedError
        return value

    def __getitem__(self, name: str) -> Real:
        """A quantity in SI, or its default."""
        value: Real = self._value(name, needed=True)
        return value

    def get(self, name: str) -> Real | None:
        """A quantity in SI, its default, or None."""
        value: Real | None = self._value(name, needed=False)
        return value

    def choice(self, name: str, needed: bool = True) -> str:
        """A choice, or its default; empty if it has neither and is not needed."""
        return str(self._value(name, needed) or "")

    def offered(self, name: str) -> str:
        """A choice; until one is made, the option to name first to someone who sees these units."""
        declared = self.fields[name]
        is_open = self.findings.on_page and self.display.system == "metric" and name not in self
        return (is_open and isinstance(declared, Choice) and declared.metric) or self.choice(name)

    @property
    def number(self) -> int:
        """A row's place in its list, from 1, with any blank rows counted."""
        return int(self.prefix.rpartition("[")[2].rstrip("].")) + 1

    def typed(self, name: str) -> str:
        """The words that a choice was made with."""
        return self.findings.typed[self.prefix + name]

    def text(self, name: str) -> str:
        """Words as they were typed, without stray spaces; empty if there are none."""
        return str(self._value(name, needed=False) or "")

    def rows(self, name: str) -> list[Given]:
        """The rows of a list that are not blank."""
        return list(self._value(name, needed=False) or ())

    def reading(self, name: str) -> Reading:
        """How a quantity was typed. Its value is in the dimension typed, which may not be the field's."""
        return self.findings.readings[self.prefix + name][1]

    def label(self, name: str) -> str:
        """A field's label, for the middle of a sentence."""
        return lowered(self.fields[name].label)

    def reject(self, name: str, message: str) -> None:
        """Record a fault in a field, and go on looking for others."""
        self.findings.errors.setdefault(self.prefix + name, message)

    def refuse(self, name: str, message: str) -> NoReturn:
        """Record a fault in a field, and stop."""
        self.reject(name, message)
        raise RefusedError

    def require(self, condition: bool, name: str, message: Callable[[], str]) -> None:
        """Refuse unless the condition holds. In a sweep, mark the elements where it does not."""
        if is_array(condition):
            if any_of(condition ^ True):
                self.findings.ok = self.findings.ok & condition
        elif not condition:
            self.refuse(name, message())

    def need(self, *names: str, reason: str = "") -> None:
        """Record a fault for each of these fields that is missing."""
        for name in names:
            if name not in self:
                declared = self.fields[name]
                why = f" {reason}" if reason else ""
                self.reject(name, f"{declared.label} is needed{why}: {declared.prompt}.")

    def need_one(self, *names: str, required: bool = True) -> None:
        """Record faults unless exactly one of these fields is given, or none where it is not required."""
        present = [name for name in names if name in self]
        if len(present) > 1 or (required and not present):
            choices = listed([self.label(name) for name in names])
            for name in present or names:
                self.reject(name, f"Give {choices}, not both." if present else f"Give {choices}.")

    def unused(self, name: str, reason: str) -> None:
        """If this field is given, say that it has no effect and why."""
        if name in self:
            message = f"{self.fields[name].label} is not used: {reason}."
            self.findings.warn("unused-input", message, "note", self.prefix + name)
