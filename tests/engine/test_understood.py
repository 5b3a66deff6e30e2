"""The lists among the inputs, as tables."""

import pytest

from pumpcalc import calculate
from pumpcalc.calculators import all_calculators
from pumpcalc.engine.understood import LONGEST_TABLE

LEVELS = {"suction_level": "0 m", "discharge_level": "5 m"}


def tables(calculator, inputs, **case):
    result = calculate({"calculator": calculator, "inputs": inputs, **case})
    assert result["errors"] == []
    return {table["title"]: [table["columns"], *table["rows"]] for table in result["input_tables"]}


def falling(count):
    return [{"flow": f"{point} L/min", "head": f"{900 - point} m"} for point in range(count)]


def test_a_column_has_one_unit_and_blank_cells_show_what_was_used():
    fittings = [{"type": "elbow-90", "count": "3"}, {"type": "exit"}]
    pipes = [
        {"side": "suction", "diameter": "2 in", "length": "10 ft", "roughness": "0 mm"},
        {},
        {"diameter": "1,5 in", "length": "1200 m", "roughness": "0,05 mm", "fittings": fittings},
    ]
    equipment = [{"name": "Filter", "loss": "9,80665 kPa"}, {"kv": "20"}]
    inputs = {"flow": "1 L/s", **LEVELS, "pipes": pipes, "equipment": equipment}
    found = tables(
        "head", {**inputs, "density": "500 kg/m3", "viscosity": "1 cP"}, decimal=",", units="metric"
    )
    assert found["Pipes"] == [
        ["Section", "Side", "Inside diameter (in)", "Length (m)", "Roughness (mm)"],
        ["1", "Suction", "2", "10 ft = 3,048", "0"],
        ["3", "Discharge", "1,5", "1200", "0,05"],
    ]
    assert [(row[0], row[2]) for row in found["Fittings of each section"][1:]] == [("3", "3"), ("3", "1")]
    assert found["Equipment"] == [
        ["Item", "Name", "Loss (m)", "Kv"],
        ["1", "Filter", "9,80665 kPa = 2", "–"],
        ["2", "–", "–", "20"],
    ]


def test_a_long_list_has_a_table_until_it_is_too_long_to_read():
    site = {**LEVELS, "discharge_level": "899 m", "known_flow": "10 L/min", "known_head": "900 m"}
    longest = tables("system", {"curve": falling(LONGEST_TABLE), **site})["Pump curve"]
    assert (len(longest), longest[-1]) == (401, ["400", "399", "501"])
    assert tables("system", {"curve": falling(LONGEST_TABLE + 1), **site}) == {}
    for count, last in ((200, "Name"), (201, "Pump curve")):
        pumps = [{"name": name, "curve": falling(count)} for name in "AB"]
        found = tables("select", {"flow": "1 L/min", "candidates": pumps, **site})
        assert found["Shortlist"][0][-1] == last
        assert ("Pump curve of each pump" in found) == (count == 200)
    assert found["Shortlist"][2] == ["2", "B", "201 rows"]


@pytest.mark.parametrize("calculator", all_calculators(), ids=lambda calculator: calculator.id)
def test_every_row_of_every_example_is_in_a_table_and_still_among_the_lines(calculator):
    for example in calculator.examples:
        result = calculate({"calculator": calculator.id, "inputs": example.inputs})
        expected = {}
        for name, rows in example.inputs.items():
            if isinstance(rows, list) and rows:
                within = sum(len(cell) for row in rows for cell in row.values() if isinstance(cell, list))
                expected[name] = [len(rows), within] if within else [len(rows)]
                assert f"{name}[{len(rows) - 1}]" in [line.get("field") for line in result["inputs"]]
        found = {}
        for table in result["input_tables"]:
            found.setdefault(table["field"], []).append(len(table["rows"]))
        assert found == expected, example.title
