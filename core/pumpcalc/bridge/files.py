"""The page's operations on files. Each takes its arguments and the file's bytes, and returns JSON."""

from __future__ import annotations

import base64
import json
import time
from functools import lru_cache

from pumpcalc.batch import Job, Settings, template, to_csv, to_xlsx
from pumpcalc.batch.column_units import unit_menu
from pumpcalc.batch.schedule import Schedule
from pumpcalc.bridge.messages import BatchRequest, CurveRequest, Reply
from pumpcalc.calculators import find_calculator
from pumpcalc.importers.curves import curve
from pumpcalc.importers.curves.preview import Preview
from pumpcalc.importers.curves.roles import ROLES
from pumpcalc.importers.tables.files import check_size
from pumpcalc.importers.tables.table import FileError, Number, letter, text_of
from pumpcalc.importers.tables.text import CODE_PAGES
from pumpcalc.units import format_number, quoted

#: How long one call works on a schedule before it reports its progress.
_SECONDS_PER_CALL = 0.25
_ROWS_SHOWN = 500
_ENCODINGS = [{"value": page, "label": name} for page, (name, _) in CODE_PAGES.items()]


def read_curve(args: CurveRequest, data: bytes | None) -> Reply:
    """The preview of a curve. The arguments are `curve.Choices` and the case's `decimal`, all optional.

    With `size` it only tells whether a file of that many bytes is worth loading.
    """
    if "size" in args:
        return _size_verdict(args["size"])
    roles = [{"value": name, "label": role.label, "imported": role.imported} for name, role in ROLES.items()]
    return {**_preview(args, data), "roles": roles, "encodings": _ENCODINGS}


def _preview(args: CurveRequest, data: bytes | None) -> Preview:
    choices = curve.Choices(
        curve=args.get("curve") or 0,
        roles={int(index): role or None for index, role in args.get("roles", {}).items()},
        units={int(index): unit for index, unit in args.get("units", {}).items()},
        file_decimal=args.get("file_decimal"),
        encoding=args.get("encoding"),
        skip_unreadable=bool(args.get("skip_unreadable")),
        one_curve=bool(args.get("one_curve")),
    )
    return curve.read_curve(data or b"", choices, args.get("decimal"))


def _size_verdict(size: int) -> Reply:
    try:
        check_size(size)
    except FileError as error:
        return {"errors": [{"code": "file", "message": str(error)}]}
    return {"errors": []}


def apply_curve(args: CurveRequest, data: bytes | None) -> Reply:
    """What the preview with the same arguments puts in the case: nothing, if there are `errors`."""
    reading = _preview(args, data)
    if reading["errors"]:
        return {"errors": reading["errors"]}
    return {key: part for key, part in reading.items() if key in ("curve", "rated_speed", "speed", "errors")}


def batch(args: BatchRequest, data: bytes | None) -> Reply:
    """Work on a schedule for a moment. Call again with the same arguments until `done` equals `total`.

    With `download` ("csv", "xlsx" or "template") it returns that file instead, as `base64`.
    """
    calculator = find_calculator(args.get("calculator", ""))
    if calculator is None:
        return {"errors": [f"{quoted(args.get('calculator'))} is not a calculator."]}
    download, decimal = args.get("download"), args.get("decimal")
    if download == "template":
        return _file(template(calculator, args.get("units") or "metric", decimal).encode("utf-8-sig"))
    settings = {key: args.get(key) for key in ("units", "encoding", "sheet")}
    settings |= {"decimal": args.get("file_decimal"), "columns": args.get("columns", {})}
    settings |= {"column_units": args.get("column_units", {}), "local_decimal": decimal, "on_page": True}
    try:
        job = _job(calculator.id, data or b"", json.dumps(settings))
    except FileError as error:
        return {"errors": [str(error)]}
    if job.schedule.errors:
        return _progress(job, decimal)
    deadline = time.monotonic() + _SECONDS_PER_CALL
    for _ in job.work():
        if not download and time.monotonic() > deadline:
            break
    if download:
        return _file(to_xlsx(job) if download == "xlsx" else to_csv(job, decimal).encode("utf-8-sig"))
    return _progress(job, decimal)


@lru_cache(maxsize=1)
def _job(name: str, data: bytes, settings: str) -> Job:
    calculator = find_calculator(name)
    assert calculator
    return Job(calculator, data, Settings(**json.loads(settings)))


def _file(content: bytes) -> Reply:
    return {"errors": [], "base64": base64.b64encode(content).decode()}


def _column(schedule: Schedule, index: int) -> Reply:
    """A column for its menus. It has `units` only if the user has one to choose."""
    match = schedule.matches.get(index)
    return {
        "letter": letter(index),
        "heading": schedule.headings[index],
        "field": match.field.name if match else None,
        "hidden": index in schedule.sheet.concealed,
        "undecided": index in schedule.undecided,
        "units": unit_menu(match.field)
        if match and (match.unit_chosen or index in schedule.unitless)
        else [],
    }


def _progress(job: Job, decimal: str | None) -> Reply:
    schedule = job.schedule
    progress = {"errors": schedule.errors, "done": len(job.answers), "total": len(schedule.rows)}
    if not schedule.errors and len(job.answers) < len(schedule.rows):
        return progress
    headings, rows = job.table(_ROWS_SHOWN)
    own = len(schedule.shown)

    def shown(column: int, cell: str | Number) -> str:
        if column >= own and isinstance(cell, Number):
            return format_number(cell.value, None, decimal)
        return text_of(cell, decimal)

    return progress | {
        "columns": [_column(schedule, index) for index in range(len(schedule.headings))],
        "own": own,
        "fields": [{"value": name, "label": field.label} for name, field in job.calculator.fields.items()],
        "warnings": schedule.warnings,
        "notes": job.notes,
        "sheets": job.sheet_names,
        "sheet": schedule.sheet.name,
        "code_page": job.code_page,
        "encodings": _ENCODINGS,
        "needs_decimal": job.needs_decimal,
        "failed": job.failed,
        "warned": sum(bool(answer.warnings) for answer in job.answers),
        "headings": headings,
        "rows": [[shown(*pair) for pair in enumerate(row)] for row in rows],
    }
