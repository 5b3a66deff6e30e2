"""Every module or package here that defines `CALCULATOR` is one. Each is imported when first asked for."""

import re
from importlib import import_module
from importlib.util import find_spec

from pumpcalc.engine.declaration import Calculator

#: The navigation's headings, in order.
GROUPS = {
    "main": "Size a pump",
    "real": "What will my pump really do?",
    "pipe": "Is my pipework right?",
    "test": "How well is it running?",
    "look-up": "Look it up",
}

#: The steps of a job, in order: the calculators that share one installation.
PATH = {
    "head": "Head needed",
    "select": "Choose a pump",
    "system": "Operating point",
    "energy": "Running cost",
}


def find_calculator(name: str) -> Calculator | None:
    """The calculator with this id, if there is one."""
    module = f"{__name__}.{name.replace('-', '_')}"
    if not re.fullmatch(r"[a-z][a-z\d-]{0,60}", name) or not find_spec(module):
        return None
    found: Calculator | None = getattr(import_module(module), "CALCULATOR", None)
    if found and (found.id != name or found.group not in GROUPS):
        raise TypeError(f"{module} must have the id {name!r}, and a group among {', '.join(GROUPS)}")
    return found


def all_calculators() -> list[Calculator]:
    """Every calculator, in the navigation's order."""
    from pkgutil import iter_modules  # not needed for the page's first answer

    names = (module.name.replace("_", "-") for module in iter_modules(__path__))
    found = (calculator for name in names if (calculator := find_calculator(name)))
    return sorted(found, key=lambda calculator: (list(GROUPS).index(calculator.group), calculator.order))
