"""Single inputs and outputs. `declaration` builds lists, sections and calculators from them."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Literal, NamedTuple, Self

from pumpcalc.units import Kind


@dataclass(frozen=True)
class Field:
    """An input."""

    name: str
    label: str
    help: str
    required: bool = field(default=False, kw_only=True)
    #: Accepted, but on the form only when the case holds it.
    rare: bool = field(default=False, kw_only=True)
    #: On the form only while this other field, beside it or around its row, has one of these values.
    shown_when: tuple[str, tuple[str, ...]] | None = field(default=None, kw_only=True)
    #: For some of those values, the form's other words: (value, label, help).
    reworded: tuple[tuple[str, str, str], ...] = field(default=(), kw_only=True)

    def worded_for(self, values: Mapping[str, object]) -> Self:
        """The field in the words that suit these choices."""
        chosen = values.get(self.shown_when[0]) if self.shown_when else None
        words = (
            replace(self, label=label, help=text) for value, label, text in self.reworded if value == chosen
        )
        return next(words, self)

    @property
    def prompt(self) -> str:
        """What to do when it is missing."""
        return "enter a value"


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
    #: From a pump's datasheet: typed as a pressure or a mass, it is of water and not of the case's liquid.
    on_water: bool = False

    def oddity(self, value: float) -> str:
        """For a value outside the usual range, such as "unusually low. Check the unit."; else empty."""
        low, high, advice = self.usual or (value, value, "")
        return "" if low <= value <= high else f"unusually {'low' if value < low else 'high'}. {advice}"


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
    #: What the page offers first in metric units, until one is chosen. Values still follow `default`.
    metric: str | None = None

    def all_options(self) -> tuple[Option, ...]:
        """The list."""
        return self.options() if callable(self.options) else self.options

    @property
    def prompt(self) -> str:
        return "choose one"


class Suggestion(NamedTuple):
    """Something to put in a `Text`."""

    text: str
    detail: str = ""
    group: str = ""
    complete: bool = True  #: False where it only narrows the choice


@dataclass(frozen=True)
class Text(Field):
    """Words. Both functions get the decimal mark too."""

    #: Turns the words into their usual form, or raises `ReadError`. Without it, any words will do.
    reader: Callable[[str, str | None], str] | None = None
    #: What the words so far may become; for none, what there is to browse.
    suggest: Callable[[str, str | None], Sequence[Suggestion]] | None = None
    example: str = ""


@dataclass(frozen=True)
class Modes:
    """A switch on the form between sets of fields. It validates nothing unless it is `exclusive`."""

    label: str
    options: Mapping[str, tuple[str, ...]]
    #: At most one option may be filled in, each being known by its first field.
    exclusive: bool = False
    required: bool = False
    #: An option that stands for a zero in its one field, which the form then fills in and hides.
    zero: str = ""


Item = Field | Modes


def fields_of(items: tuple[Item, ...]) -> dict[str, Field]:
    """The fields among `items`, by name."""
    return {item.name: item for item in items if isinstance(item, Field)}


def either(first: Field, second: Field, label: str, required: bool = True) -> tuple[Item, ...]:
    """Two fields of which only one may be given, with the switch between them."""
    options = {first.label: (first.name,), second.label: (second.name,)}
    return Modes(label, options, exclusive=True, required=required), first, second


class Output(NamedTuple):
    """A result. A calculator's first output that is present is its headline."""

    name: str
    label: str
    kind: Kind
    also: tuple[str, ...] = ()  #: units in which it is restated
    optional: bool = False  #: left out when it is not finite
