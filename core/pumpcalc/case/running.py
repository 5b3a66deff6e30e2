"""From a case to its result."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from pumpcalc.calculators import find_calculator
from pumpcalc.case.file import envelope_faults
from pumpcalc.engine.converting import note_conversions, settle_inputs
from pumpcalc.engine.declaration import Calculator, Check, Quantity, Rows
from pumpcalc.engine.given import Findings, Given, RefusedError
from pumpcalc.engine.reading import check_points, read_inputs, warn_of_readings
from pumpcalc.engine.report import Report
from pumpcalc.engine.shapes import Case, InputLine, InputTable, Result
from pumpcalc.engine.understood import understood
from pumpcalc.units import Display, Kind, System, Unit, kinds

# Results of these kinds keep the unit that the user typed, if it belongs to the system on display.
_AS_TYPED = (kinds.FLOW, kinds.PRESSURE, kinds.DENSITY, kinds.ROUGHNESS, kinds.VELOCITY)


def calculate(case: Case | Mapping[str, Any]) -> Result:
    """Solve a case. Bad input never raises: it is listed in `errors`, and `outputs` is then empty.

    >>> inputs = {"flow": "15 gpm", "pressure": "60 psi", "pump_efficiency": "70 %"}
    >>> result = calculate({"format": 1, "calculator": "power", "inputs": inputs})
    >>> result["outputs"]["shaft_power"]["text"], round(result["outputs"]["shaft_power"]["value"], 4)
    ('0.750 hp', 559.2749)
    """
    return run(case)


def run(case: Case | Mapping[str, Any], explain: bool = True, findings: Findings | None = None) -> Result:
    """`calculate`; faster without `explain`, which leaves the working, charts and tables empty.

    A caller that wants to know how each input was read passes in its own `findings`.
    """
    findings = findings or Findings()
    if read := read_case(case, findings):
        calculator, given = read
        settle_inputs(calculator, given)
        note_conversions(given)
        warn_of_readings(findings)
        if not findings.errors and (report := _solve(calculator, given, explain)):
            lines, tables = understood(given) if explain else ([], [])
            _word_lines(report, given, explain)
            return _result(report, lines + report.assumed if explain else [], tables)
        _gather_faults(calculator, given)
        report = Report(findings)
        _word_lines(report, given, explain)
        return _result(report, [], [])
    return _result(Report(findings), [], [])


def read_case(case: Case | Mapping[str, Any], findings: Findings) -> tuple[Calculator, Given] | None:
    """Read a case's inputs, and settle how its results are written. None if it is not a case at all."""
    findings.errors.update(envelope_faults(case))
    calculator = None if findings.errors else find_calculator(case["calculator"])
    if calculator is None:
        return None
    findings.display = Display(decimal=case.get("decimal"))
    given = read_inputs(calculator.items, case["inputs"], findings)
    if not case.get("decimal"):
        check_points(given, case["inputs"])
    typed = [
        (kinds.PRESSURE if field.kind is kinds.PRESSURE_DROP else field.kind, reading.unit)
        for field, reading in findings.readings.values()
    ]
    system = case.get("units") or _typed_system(typed)
    preferred = {
        kind: unit
        for kind, unit in reversed(typed)
        if kind in _AS_TYPED and unit.system == system and unit.is_plain and unit.dimension in kind.dimensions
    }
    findings.display = Display(system, case.get("decimal"), preferred)
    return calculator, given


def _typed_system(typed: list[tuple[Kind, Unit]]) -> System:
    votes = Counter(unit.system for _, unit in typed)
    return "us" if votes["us"] > votes["metric"] else "metric"


def _solve(calculator: Calculator, given: Given, explain: bool) -> Report | None:
    findings, report = given.findings, Report(given.findings)
    try:
        solution = calculator.solve(given)
        if not findings.errors:
            report.set_outputs(calculator.outputs, solution.outputs)
            solution.advise(report)
            if explain:
                solution.explain(report)
    except RefusedError:
        pass
    except (ArithmeticError, ValueError):
        if not findings.errors:
            findings.errors[_most_extreme(findings)] = (
                "These values are too far from any real pump's to calculate with. Check this one and its "
                "unit."
            )
    return None if findings.errors else report


def _most_extreme(findings: Findings) -> str:
    def oddness(path: str) -> float:
        field: Quantity = findings.readings[path][0]
        size = abs(field.kind.usual("metric").from_si(findings.readings[path][1].value))
        return max(size, 1 / size) if size else 1.0

    return max(findings.readings, key=oddness, default="inputs")


def _gather_faults(calculator: Calculator, given: Given) -> None:
    """A solve stops at its first fault, so look at each section and row by itself for others."""
    checks: list[tuple[Check | None, Given]] = [(section.check, given) for section in calculator.sections]
    for field in calculator.fields.values():
        if isinstance(field, Rows) and given.values.get(field.name):
            checks += [(field.check, row) for row in given.rows(field.name)]
    for check, part in checks:
        if check:
            with suppress(RefusedError, ArithmeticError, ValueError):
                check(part)


def _word_lines(report: Report, given: Given, explain: bool) -> None:
    """A row's line needs no solution, so the form has it while the case has a fault."""
    for field in given.fields.values() if explain else ():
        if isinstance(field, Rows) and field.line and given.values.get(field.name):
            report.hints |= {f"{row.prefix}line": field.line(row) for row in given.rows(field.name)}


def _result(report: Report, inputs: list[InputLine], input_tables: list[InputTable]) -> Result:
    findings = report.findings
    return {
        "outputs": report.outputs,
        "warnings": sorted(findings.warnings, key=lambda w: ("danger", "warning", "note").index(w["level"])),
        "errors": [{"field": path, "message": message} for path, message in findings.errors.items()],
        "steps": report.steps,
        "charts": report.charts,
        "tables": report.tables,
        "inputs": inputs,
        "input_tables": input_tables,
        "hints": report.hints,
        "units": report.display.system,
        **report.extras,
    }
