"""The page's one door into the core: JSON text in, JSON text out."""

from __future__ import annotations

import json
from collections.abc import Callable
from importlib import import_module

from pumpcalc.bridge import form
from pumpcalc.bridge.messages import CaseRequest, Reply
from pumpcalc.bridge.suggesting import suggest
from pumpcalc.case import CaseFileError, open_case, run
from pumpcalc.engine.given import Findings
from pumpcalc.units import ReadError

__all__ = ["catalogue", "handle"]


def catalogue() -> Reply:
    """The declarations. Only the build asks for them, so the page starts without their module."""
    from pumpcalc.bridge import declarations

    return declarations.catalogue()


def _calculate(args: CaseRequest, _data: bytes | None) -> Reply:
    case, findings = args["case"], Findings(on_page=True)
    result = {**run(case, findings=findings), "entries": form.entries(findings)}
    if isinstance(case, dict) and not case.get("decimal"):
        result["marks"] = form.neutral_marks(case, findings)
    return result


def _switch_units(args: CaseRequest, _data: bytes | None) -> Reply:
    return {"changes": form.switch_units(args["case"], args["units"])}


def _open_case(_args: CaseRequest, data: bytes | None) -> Reply:
    try:
        case = open_case(data or b"")
        return {"case": {**case, "inputs": form.as_form_inputs(case["inputs"], case.get("decimal"))}}
    except (CaseFileError, ReadError) as error:
        return {"error": str(error)}


_OPERATIONS: dict[str, Callable[..., Reply]] = {
    "calculate": _calculate,
    "switch_units": _switch_units,
    "open_case": _open_case,
    "suggest": suggest,
}
#: These modules are imported when first called, so that the page starts without them.
_LATER = {
    **dict.fromkeys(("read_curve", "apply_curve", "batch"), "files"),
    "measure_lines": "drawings",
    **dict.fromkeys(("read_log", "close_log"), "logs"),
    "read_pdf": "pdfs",
    "read_candidates": "candidates",
    **dict.fromkeys(("open_picture", "snap_mark", "trace_line"), "pictures"),
}


def handle(op: str, args_json: str, data: bytes | None = None) -> str:
    """Run one operation. It must be safe to repeat: the worker interrupts it to load a missing module."""
    operation = getattr(import_module(f"{__name__}.{_LATER[op]}"), op) if op in _LATER else _OPERATIONS[op]
    return json.dumps(operation(json.loads(args_json), data), allow_nan=False, separators=(",", ":"))
