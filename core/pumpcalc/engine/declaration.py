"""What a calculator declares. Forms, validation, the command line and the reference all come from this."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property, partial
from typing import Generic, Literal, NamedTuple, Protocol, TypeVar

from pumpcalc.engine.fields import (
    Choice,
    Field,
    Item,
    Modes,
    Option,
    Output,
    Quantity,
    Suggestion,
    Text,
    either,
    fields_of,
)
from pumpcalc.engine.given import Given
from pumpcalc.engine.report import Report
from pumpcalc.engine.shapes import Inputs

__all__ = [
    "Calculator",
    "Check",
    "Choice",
    "Example",
    "Field",
    "Guide",
    "Item",
    "Modes",
    "Option",
    "Output",
    "Quantity",
    "Rows",
    "Section",
    "Solution",
    "Suggestion",
    "Text",
    "either",
    "fields_of",
    "staged",
]

#: Reads part of a case and refuses what is wrong in it. Run when a case fails, to report every fault at once.
Check = Callable[[Given], object]
#: heading -> topic -> text
Guide = Mapping[str, Mapping[str, str]]


@dataclass(frozen=True)
class Rows(Field):
    """A list of rows, each with the same fields."""

    items: tuple[Item, ...]
    noun: str  #: what one row is called
    most: int
    layout: Literal["table", "lines"] = "table"  #: a line opens to show its row's fields
    check: Check | None = None
    folded: tuple[str, ...] = ()  #: the fields that an open line keeps behind "More"
    #: Words a row's line from whatever of it could be read. Without it, the line is the row's name.
    line: Callable[[Given], str] | None = None

    @property
    def prompt(self) -> str:
        return f"add a {self.noun}"


@dataclass(frozen=True)
class Section:
    """A titled part of the form."""

    title: str
    items: tuple[Item, ...]
    folded: bool = False
    check: Check | None = None
    #: In the section that describes the liquid: reads its density [kg/m3].
    density: Callable[[Given], float] | None = None


class Example(NamedTuple):
    """A case to load. The first is the calculator's default. One in US units may have `metric` inputs too."""

    title: str
    inputs: Inputs
    metric: Inputs | None = None


class Solution:
    """A solved case. A subclass solves in `__init__(given)`, which for `sweep` must work on arrays too."""

    given: Given
    #: SI values by output name; None for one that is left out.
    outputs: Mapping[str, float | None]

    def advise(self, report: Report) -> None:
        """Add warnings, and notes on the outputs."""

    def explain(self, report: Report) -> None:
        """Add the working, charts and tables."""


class _HasOutputs(Protocol):
    @property
    def outputs(self) -> Mapping[str, float | None]: ...


_Solved = TypeVar("_Solved", bound=_HasOutputs)
_Stage = Callable[[_Solved, Report], None]


class _Staged(Solution, Generic[_Solved]):
    def __init__(
        self,
        solve: Callable[[Given], _Solved],
        advise: _Stage[_Solved],
        explain: _Stage[_Solved],
        given: Given,
    ) -> None:
        self.given, self._solved, self._advise, self._explain = given, solve(given), advise, explain
        self.outputs = self._solved.outputs

    def advise(self, report: Report) -> None:
        self._advise(self._solved, report)

    def explain(self, report: Report) -> None:
        self._explain(self._solved, report)


def staged(
    solve: Callable[[Given], _Solved], advise: _Stage[_Solved], explain: _Stage[_Solved]
) -> Callable[[Given], Solution]:
    """The `solve` of a large calculator, whose three stages have a module each."""
    return partial(_Staged, solve, advise, explain)


@dataclass(frozen=True)
class Calculator:
    """A calculator. Its module in `pumpcalc.calculators` names it `CALCULATOR`."""

    id: str
    name: str
    title: str  #: the question that it answers
    summary: str
    group: str  #: one of `calculators.GROUPS`
    order: int
    sections: tuple[Section, ...]
    outputs: tuple[Output, ...]
    solve: Callable[[Given], Solution]
    examples: tuple[Example, ...]
    guide: Guide | str = ""  #: or the name of a file in `calculators/guides`, by default its id
    caveat: str = ""  #: a limit of the method, shown with every result
    sweeps: bool = False
    shares: str = ""  #: calculators with the same word here have one value between them for each field
    keeps: tuple[str, ...] = ()  #: but not for these

    @cached_property
    def items(self) -> tuple[Item, ...]:
        """Everything on the form, in order."""
        return tuple(item for section in self.sections for item in section.items)

    @cached_property
    def fields(self) -> dict[str, Field]:
        """The inputs, by name."""
        return fields_of(self.items)
