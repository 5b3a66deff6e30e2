"""The declarations as JSON, for the page to build its forms from before the engine is up."""

from __future__ import annotations

from pumpcalc import __version__
from pumpcalc.calculators import GROUPS, all_calculators
from pumpcalc.calculators.declaration import Calculator, Choice, Field, Item, Modes, Quantity, Rows
from pumpcalc.case import calculate
from pumpcalc.case_file import FORMAT
from pumpcalc.report import Json
from pumpcalc.units import Display, kinds


def catalogue() -> Json:
    """Every calculator, with its default example solved in both unit systems."""
    return {
        "version": __version__,
        "format": FORMAT,
        "groups": GROUPS,
        "calculators": [_calculator(calculator) for calculator in all_calculators()],
    }


def _calculator(calculator: Calculator) -> Json:
    def solved(inputs: object, units: str | None) -> Json:
        case = {"format": FORMAT, "calculator": calculator.id, "inputs": inputs, "units": units}
        return {"inputs": inputs, "result": calculate(case)}

    first = calculator.examples[0]
    return {
        **{
            key: getattr(calculator, key)
            for key in ("id", "name", "title", "summary", "group", "guide", "caveat", "shares")
        },
        "sections": [
            {"title": section.title, "folded": section.folded, "items": list(map(_item, section.items))}
            for section in calculator.sections
        ],
        "start": {"us": solved(first.inputs, "us"), "metric": solved(first.metric or first.inputs, "metric")},
        "examples": [
            {"title": title, "inputs": inputs, "units": solved(inputs, None)["result"]["units"]}
            for title, inputs, _ in calculator.examples
        ],
    }


def _item(item: Item) -> Json:
    if isinstance(item, Modes):
        return {"type": "modes", "label": item.label, "options": item.options}
    common = {key: getattr(item, key) for key in ("name", "label", "help", "required", "rare", "shown_when")}
    return {**common, **_particulars(item)}


def _particulars(field: Field) -> Json:
    if isinstance(field, Choice):
        options = [option._asdict() for option in field.all_options()]
        return {"type": "choice", "options": options, "default": field.default, "blank": field.blank}
    if isinstance(field, Rows):
        items = list(map(_item, field.items))
        return {
            "type": "rows",
            "items": items,
            "noun": field.noun,
            "most": field.most,
            "layout": field.layout,
        }
    assert isinstance(field, Quantity)
    kind = field.kind
    return {
        "type": "quantity",
        "menu": [
            {
                "value": symbol,
                "label": symbol,
                "group": kind.unit(symbol).dimension if kind is kinds.ANY else "",
            }
            for symbol in kind.menu
        ],
        "usual": {"us": kind.us, "metric": kind.metric},
        # A percentage goes to the core as typed, so that 0.7 can be read as a fraction.
        "bare": kind is kinds.PERCENT,
        "default": {
            system: "" if field.default is None else Display(system).exact(field.default, kind)
            for system in ("us", "metric")
        },
    }
