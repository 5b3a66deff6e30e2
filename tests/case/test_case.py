"""The contract of `calculate`: the case's outer keys, the result's shape, and callers' own types."""

import copy
import json
import re
import subprocess
import sys
from fractions import Fraction
from pathlib import Path

import numpy as np
import pint
import pytest
from pytest import approx

import pumpcalc
from calculators.solving import GPM, PSI, Solved
from pumpcalc import calculate
from pumpcalc.case import CaseFileError, open_case

INPUTS = {"flow": "15 gpm", "pressure": "60 psi", "pump_efficiency": "70 %"}
CASE = {"format": 1, "calculator": "power", "inputs": INPUTS}


@pytest.mark.parametrize(
    ("key", "value"),
    [
        ("format", 2),
        ("format", "1"),
        ("calculator", "parts"),
        ("calculator", "declaration"),
        ("calculator", "guides"),
        ("inputs", []),
        ("units", "si"),
        ("decimal", ";"),
        ("unit", "us"),
    ],
)
def test_a_fault_outside_the_inputs_is_named(key, value):
    result = calculate({**CASE, key: value})
    assert [error["field"] for error in result["errors"]] == [key]
    assert result["outputs"] == {}


def test_units_and_decimal_mark_change_only_the_text():
    output = calculate({**CASE, "units": "metric", "decimal": ","})["outputs"]["shaft_power"]
    assert (output["value"], output["unit"], output["text"]) == (
        approx(15 * GPM * 60 * PSI / 0.7),
        "W",
        "0,559 kW",
    )


def test_the_case_is_left_alone_and_results_share_nothing():
    case = copy.deepcopy(CASE)
    first = calculate(case)
    expected = copy.deepcopy(first)
    first["outputs"]["flow"].clear(), first["charts"][0]["panels"].clear()
    assert (case, calculate(case)) == (CASE, expected)


def test_an_endlessly_nested_input_is_an_error():
    nest = []
    nest.append(nest)
    assert set(Solved("power", **INPUTS | {"flow": nest}).errors) == {"flow"}


@pytest.mark.parametrize("number", [0.7, 70, np.float64(0.7), np.int64(70), Fraction(7, 10)])
@pytest.mark.parametrize("decimal", [".", ",", None])
def test_a_plain_number_serves_where_no_unit_is_needed(number, decimal):
    solved = Solved(
        "power", {"decimal": decimal}, **INPUTS | {"pump_efficiency": number}, specific_gravity=1.125
    )
    assert (solved.hydraulic_power / solved.shaft_power, solved.pressure / solved.head) == approx(
        (0.7, 1125 * 9.80665)
    )
    assert "no unit" in Solved("power", **INPUTS | {"flow": number}).errors["flow"]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_a_saved_file_opens_in_any_usual_encoding(encoding):
    case = {**CASE, "inputs": {**INPUTS, "flow": "3 m³/h"}}
    assert open_case(json.dumps(case, ensure_ascii=False).encode(encoding)) == case


@pytest.mark.parametrize(
    "content", ["", "[1]", "[" * 100_000, '{"calculator": "power", "calculator": "flow"}'], ids=len
)
def test_a_damaged_file_is_refused(content):
    with pytest.raises(CaseFileError):
        open_case(content)


def test_a_file_of_jobs_is_sent_to_the_list_of_jobs():
    with pytest.raises(CaseFileError, match="Jobs, then Import"):
        open_case((Path(__file__).parents[1] / "formats/1/jobs.json").read_bytes())


@pytest.fixture(scope="module", params=["mks", "imperial", "US", "cgs"])
def quantity(request):
    return pint.UnitRegistry(system=request.param).Quantity


def test_quantities_of_the_callers_registry(quantity):
    solved = Solved(
        "power",
        flow=quantity(15, "US_liquid_gallon/minute"),
        pressure=quantity(60, "psi"),
        pump_efficiency=quantity(70, "percent"),
        motor_efficiency=quantity(0.5, ""),
        temperature=quantity(80, "degC"),
        hours=quantity(10, "day"),
    )
    assert solved.energy == approx(15 * GPM * 60 * PSI / 0.35 * 864000)
    assert solved.head == approx(60 * PSI / (971.766 * 9.80665), rel=1e-4)  # CoolProp's density


@pytest.mark.parametrize(
    "speed", [(1500, "rpm"), (25, "Hz"), (50 * np.pi, "rad/s"), (1500, "1/min"), (50, "percent"), (0.5, "")]
)
def test_a_pint_speed_counts_turns(quantity, speed):
    known = {"flow": "2 m3/s", "head": "1 m", "rated_speed": "3000 rpm"}
    assert Solved("affinity", **known, speed=quantity(*speed)).flow == approx(1)


def test_pint_viscosities_rows_and_conversions(quantity):
    assert Solved("fluid", specific_gravity=quantity(0.9), viscosity=quantity(10, "cSt")).viscosity == approx(
        0.009
    )
    assert Solved("convert", value=quantity(212, "degF"), to="°C").converted == approx(100)
    assert Solved("convert", value=quantity(1, "imperial_gallon"), to="L").converted == approx(4.54609)
    point = {"flow": quantity(1, "L/s"), "head": quantity(3000, "cm")}
    levels = {"suction_level": "0 m", "discharge_level": "9 m", "known_flow": "1 L/s", "known_head": "30 m"}
    assert Solved("system", curve=[point], **levels).flow == approx(0.001)


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("flow", (1, "kg")),
        ("flow", ([1, 2], "L/s")),
        ("flow", (np.nan, "L/s")),
        ("flow", (np.inf, "L/s")),
        ("flow", (1j, "L/s")),
        ("flow", (10**400, "L/s")),
        ("temperature", (300, "delta_degC")),
    ],
)
def test_an_unusable_pint_quantity_is_an_error(quantity, name, value):
    assert set(Solved("power", **INPUTS | {name: quantity(*value)}).errors) == {name}


def test_a_registrys_own_absolute_pressure_keeps_its_meaning():
    units = pint.UnitRegistry()
    units.define("psia = psi")
    assert "absolute" in Solved("power", **INPUTS | {"pressure": 60 * units.psia}).errors["pressure"]


def test_no_single_case_needs_numpy():
    script = (
        "import sys; sys.modules['numpy'] = sys.modules['scipy'] = None\n"
        "from pumpcalc import calculate\n"
        "from pumpcalc.calculators import all_calculators\n"
        "from pumpcalc.physics import fittings, pipe_tables\n"
        "for c in all_calculators():\n"
        "    for e in c.examples: assert calculate({'calculator': c.id, 'inputs': e.inputs})['outputs']\n"
        "for name in fittings.FITTINGS: fittings.loss_coefficients(name, 0.05)\n"
        "for name in pipe_tables.MATERIALS: pipe_tables.roughness(name)\n"
    )
    subprocess.run([sys.executable, "-c", script], check=True)


def test_the_library_page_lists_every_warning_code():
    source = "".join(path.read_text("utf-8") for path in Path(pumpcalc.__file__).parent.rglob("*.py"))
    page = (Path(__file__).parents[2] / "docs/library.md").read_text("utf-8")
    listed = set(re.findall(r"`([a-z-]+)`", page.split("## Warning codes")[1].split("\n## ")[0]))
    assert set(re.findall(r'(?:report|findings)\.warn\(\s*"([a-z-]+)"', source)) <= listed


def test_a_stray_byte_does_not_spoil_the_rest_of_a_utf8_file():
    content = '{"calculator": "power", "inputs": {"flow": "5 m³/h"}, "notes": "@"}'.encode()
    assert open_case(content.replace(b"@", b"\xff"))["inputs"] == {"flow": "5 m³/h"}
