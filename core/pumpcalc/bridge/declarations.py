"""The declarations as JSON, for the page to build its forms from before the engine is up."""

from __future__ import annotations

from pumpcalc import __version__
from pumpcalc.bridge.messages import Reply
from pumpcalc.calculators import GROUPS, PATH, all_calculators
from pumpcalc.calculators.guides import guide_of
from pumpcalc.case import calculate
from pumpcalc.case.file import FORMAT
from pumpcalc.engine.declaration import Calculator, Choice, Field, Item, Modes, Quantity, Rows, Text
from pumpcalc.engine.shapes import Inputs, Result
from pumpcalc.units import Display, System, kinds


def catalogue() -> Reply:
    """Every calculator, with its default example solved in both unit systems."""
    return {
        "version": __version__,
        "format": FORMAT,
        "groups": GROUPS,
        "path": PATH,
        "calculators": [_calculator(calculator) for calculator in all_calculators()],
    }


def _calculator(calculator: Calculator) -> Reply:
    def solved(inputs: Inputs, units: System | None) -> Result:
        return calculate({"calculator": calculator.id, "inputs": inputs, "units": units})

    first = calculator.examples[0]
    starts: dict[System, Inputs] = {"us": first.inputs, "metric": first.metric or first.inputs}
    return {
        **{
            key: getattr(calculator, key)
            for key in ("id", "name", "title", "summary", "group", "caveat", "shares", "keeps")
        },
        "guide": guide_of(calculator),
        "sections": [
            {"title": section.title, "folded": section.folded, "items": list(map(_item, section.items))}
            for section in calculator.sections
        ],
        "start": {
            units: {"inputs": inputs, "result": solved(inputs, units)} for units, inputs in starts.items()
        },
        "examples": [
            {"title": title, "inputs": inputs, "metric": metric, "units": solved(inputs, None)["units"]}
            for title, inputs, metric in calculator.examples
        ],
    }


def _item(item: Item) -> Reply:
    if isinstance(item, Modes):
        return {"type": "modes", "label": item.label, "options": item.options, "zero": item.zero}
    common = {
        key: getattr(item, key)
        for key in ("name", "label", "help", "required", "rare", "shown_when", "reworded")
    }
    return {**common, **_particulars(item)}


def _particulars(field: Field) -> Reply:
    if isinstance(field, Choice):
        options = [option._asdict() for option in field.all_options()]
        choice = {"type": "choice", "options": options, "default": field.default, "blank": field.blank}
        return choice | ({"metric": field.metric} if field.metric else {})
    if isinstance(field, Text):
        return {"type": "text", "example": field.example, "suggests": bool(field.suggest)}
    if isinstance(field, Rows):
        items = list(map(_item, field.items))
        return {
            "type": "rows",
            "items": items,
            "noun": field.noun,
            "most": field.most,
            "layout": field.layout,
            "folded": field.folded,
            "worded": bool(field.line),
        }
    assert isinstance(field, Quantity)
    kind = field.kind
    return {
        "type": "quantity",
        "menu": [
            {
                "value": symbol,
                "label": symbol,
                "group": kind.unit(symbol).dimension if kind is kinds.ANY else group,
            }
            for group, symbols in (("", kind.menu), ("Converted", kind.others))
            for symbol in symbols
        ],
        "usual": {"us": kind.us, "metric": kind.metric},
        # A percentage goes to the core as typed, so that 0.7 can be read as a fraction.
        "bare": "%" if kind.bare == "%" else "",
        "default": {
            system: "" if field.default is None else Display(system).exact(field.default, kind)
            for system in ("us", "metric")
        },
    }
