"""The case as a document: its outer keys, its format version, and reading it from a file."""

from __future__ import annotations

import json
from collections.abc import Mapping

from pumpcalc.calculators import all_calculators, find_calculator
from pumpcalc.engine.reading import suggestion
from pumpcalc.engine.shapes import Case
from pumpcalc.units import quoted

FORMAT = 1
LARGEST_FILE = 5_000_000  # bytes

_KEYS = ("format", "calculator", "inputs", "units", "decimal", "title", "notes")


class CaseFileError(ValueError):
    """A file that is not a case, or not one that this version can open."""


def envelope_faults(case: object) -> dict[str, str]:
    """What is wrong with a case outside its inputs, by key."""
    if not isinstance(case, Mapping):
        return {"case": 'A case must be an object with "calculator" and "inputs".'}
    version = case.get("format", FORMAT)
    if type(version) is int and version > FORMAT:
        return {
            "format": (
                f"This case was made by a newer pumpcalc than this one, which reads format {FORMAT}. Update "
                "pumpcalc."
            )
        }
    faults = {
        str(k): f"{quoted(k)} is not a key of a case. {suggestion(k, _KEYS)}" for k in case if k not in _KEYS
    }
    if type(version) not in (int, float) or version != FORMAT:
        faults["format"] = f"The format must be the number {FORMAT}."
    name = case.get("calculator")
    if not isinstance(name, str) or not find_calculator(name):
        shown = json.dumps(name[:40]) if isinstance(name, str) else quoted(name)  # with any stray spaces
        fault = "No calculator is named." if name is None else f"{shown} is not a calculator."
        faults["calculator"] = f"{fault} {suggestion(name, (known.id for known in all_calculators()))}"
    if not isinstance(case.get("inputs"), Mapping):
        faults["inputs"] = 'The inputs must be an object of fields, such as {"flow": "15 gpm"}.'
    for key, allowed in (("units", ("us", "metric")), ("decimal", (".", ",")), ("title", ()), ("notes", ())):
        value = case.get(key)
        if value is not None and (not isinstance(value, str) or (allowed and value not in allowed)):
            faults[key] = f'"{key}" must be {" or ".join(map(quoted, allowed)) or "text"}.'
    return faults


def _object(pairs: list[tuple[str, object]]) -> dict[str, object]:
    found: dict[str, object] = {}
    for key, value in pairs:
        if key in found:
            raise CaseFileError(f"The file gives {quoted(key)} twice. Remove one of them.")
        found[key] = value
    return found


def _decoded(content: bytes | str) -> str:
    if isinstance(content, str):
        return content
    try:
        return content.decode(json.detect_encoding(content))
    except UnicodeDecodeError:
        pass
    # UTF-8 with a stray byte still has good characters; an old editor's ° and ³ never look like any.
    mended = content.decode("utf-8", errors="replace")
    return content.decode("cp1252", errors="replace") if mended.replace("\ufffd", "").isascii() else mended


def open_case(content: bytes | str) -> Case:
    """The case in a saved file, or `CaseFileError`. Faults in single inputs are left for `calculate`.

    >>> open_case(b'{"format": 1, "calculator": "fluid", "inputs": {}}')["calculator"]
    'fluid'
    """
    if len(content) > LARGEST_FILE:
        raise CaseFileError(f"The file is over {LARGEST_FILE // 10**6} MB, which is too large to be a case.")
    try:
        case: Case = json.loads(_decoded(content).lstrip("\ufeff"), object_pairs_hook=_object)
    except CaseFileError:
        raise
    except (ValueError, RecursionError) as error:
        where = (
            f" at line {error.lineno}, column {error.colno}"
            if isinstance(error, json.JSONDecodeError)
            else ""
        )
        raise CaseFileError(
            f"The file is damaged or is not a pumpcalc case: it is not valid JSON{where}."
        ) from None
    if isinstance(case, Mapping) and "jobs" in case and "calculator" not in case:
        raise CaseFileError("The file holds whole jobs, not one case. On the page, use Jobs, then Import.")
    if faults := envelope_faults(case):
        raise CaseFileError(" ".join(list(faults.values())[:3]))
    return case
