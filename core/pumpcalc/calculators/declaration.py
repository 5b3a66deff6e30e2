"""What a calculator declares. Forms, validation, the command line and the reference all come from this."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Any, Literal, NamedTuple

from pumpcalc.units import Kind

if TYPE_CHECKING:
    from pumpcalc.given import Given
    from pumpcalc.report import Report

#: Reads part of a case and refuses what is wrong in it. Run when a case fails, to report every fault at once.
Check = Callable[["Given"], object]


@dataclass(frozen=True)
class Field:
    """An input."""

    name: str
    label: str
    help: str
    required: bool = field(default=False, kw_only=True)
    #: Accepted, but on the form only when the case holds it.
    rare: bool = field(default=False, kw_only=True)
    #: On the form only while this other field has one of these values.
    shown_when: tuple[str, tuple[str, ...]] | None = field(default=None, kw_only=True)


@dataclass(frozen=True)
class Quantity(Field):
    """A number with a unit. Limits are in SI."""

    kind: Kind
    sign: Literal["positive", "not negative", "any"] = "positive"
    minimum: float | None = None
    maximum: float | None = None
    whole: bool = False
    default: float | None = None
    #: Outside (low, high) the value is possible but gets a warning, which ends with this advice.
    usual: tuple[float, float, str] | None = None


class Option(NamedTuple):
    """One value of a `Choice`."""

    value: str
    label: str
    group: str = ""


@dataclass(frozen=True)
class Choice(Field):
    """One of a list. `options` may be a function, where making the list needs a slow import."""

    options: tuple[Option, ...] | Callable[[], tuple[Option, ...]]
    default: str | None = None
    #: What the form calls the empty choice.
    blank: str = "Choose…"
    #: Turns other ways of writing a value into the value, or raises `ReadError`. Gets the decimal mark too.
    reader: Callable[[str, str | None], str] | None = None

    def all_options(self) -> tuple[Option, ...]:
        """The list."""
        return self.options() if callable(self.options) else self.options


@dataclass(frozen=True)
class Modes:
    """A switch on the form between sets of fields. It validates nothing unless it is `exclusive`."""

    label: str
    options: Mapping[str, tuple[str, ...]]
    #: At most one option may be filled in, each being known by its first field.
    exclusive: bool = False
    required: bool = False


def either(first: Field, second: Field, label: str, required: bool = True) -> tuple[Item, ...]:
    """Two fields of which only one may be given, with the switch between them."""
    options = {first.label: (first.name,), second.label: (second.name,)}
    return Modes(label, options, exclusive=True, required=required), first, second


@dataclass(frozen=True)
class Rows(Field):
    """A list of rows, each with the same fields."""

    items: tuple[Item, ...]
    noun: str  #: what one row is called
    most: int
    layout: Literal["table", "cards"] = "table"
    check: Check | None = None


Item = Field | Modes


def fields_of(items: tuple[Item, ...]) -> dict[str, Field]:
    """The fields among `items`, by name."""
    return {item.name: item for item in items if isinstance(item, Field)}


@dataclass(frozen=True)
class Section:
    """A titled part of the form."""

    title: str
    items: tuple[Item, ...]
    folded: bool = False
    check: Check | None = None


class Output(NamedTuple):
    """A result. A calculator's first output that is present is its headline."""

    name: str
    label: str
    kind: Kind
    also: tuple[str, ...] = ()  #: units in which it is restated
    optional: bool = False  #: left out when it is not finite


class Example(NamedTuple):
    """A case to load. The first is the calculator's default; if in US units, it has `metric` inputs too."""

    title: str
    inputs: Mapping[str, Any]
    metric: Mapping[str, Any] | None = None


class Solution:
    """A solved case. A subclass solves in `__init__(given)`, which for `sweep` must work on arrays too."""

    given: Given
    #: SI values by output name; None for one that is left out.
    outputs: dict[str, float | None]

    def advise(self, report: Report) -> None:
        """Add warnings, and notes on the outputs."""

    def explain(self, report: Report) -> None:
        """Add the working, charts and tables."""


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
    guide: Mapping[str, Mapping[str, str]]  #: heading -> topic -> text
    caveat: str = ""  #: a limit of the method, shown with every result
    sweeps: bool = False
    shares: str = ""  #: the calculator whose inputs carry over to this one, and back

    @cached_property
    def items(self) -> tuple[Item, ...]:
        """Everything on the form, in order."""
        return tuple(item for section in self.sections for item in section.items)

    @cached_property
    def fields(self) -> dict[str, Field]:
        """The inputs, by name."""
        return fields_of(self.items)
