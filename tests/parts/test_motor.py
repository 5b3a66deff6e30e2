"""Which standard's motor is named first, on the page and off it."""

import json

import pytest

from pumpcalc import calculate
from pumpcalc.bridge import handle
from pumpcalc.calculators import all_calculators

HORSEPOWER = 745.69987158227
WITH_MOTORS = [each for each in all_calculators() if "motor_size" in [out.name for out in each.outputs]]


def on_page(case):
    return json.loads(handle("calculate", json.dumps({"case": case})))


def needing(kilowatts, **inputs):
    duty = {"flow": f"{kilowatts} L/s", "pressure": "5 bar", "pump_efficiency": "50 %"}
    return {"calculator": "power", "inputs": duty | inputs}


@pytest.mark.parametrize("calculator", WITH_MOTORS, ids=lambda calculator: calculator.id)
def test_every_example_in_metric_units_offers_iec_first_and_changes_no_value(calculator):
    seen = 0
    for inputs in filter(None, (each for example in calculator.examples for each in example[1:])):
        case = {"calculator": calculator.id, "inputs": inputs, "units": "metric"}
        shown, library = on_page(case), calculate(case)
        assert {name: output["value"] for name, output in shown["outputs"].items()} == {
            name: output["value"] for name, output in library["outputs"].items()
        }
        if motor := shown["outputs"].get("motor_size"):
            seen += 1
            assert motor["text"].endswith("kW IEC") and motor["also"].endswith("hp NEMA")
            notes = [step.get("note", "") for step in shown["steps"]]
            # A duty typed in gpm and psi is also checked against the handbook's constant for horsepower.
            words = [motor.get("note"), shown["tables"], [note for note in notes if "handbook" not in note]]
            assert " hp" not in str(words).replace(" hp)", "")  # the rule of thumb gives both
            if "motor_standard" not in inputs:
                assert on_page({**case, "units": "us"})["outputs"]["motor_size"]["text"].endswith("NEMA")
    assert seen


def test_a_choice_is_respected_and_the_library_keeps_its_default():
    offered = on_page(needing(5))["outputs"]["motor_size"]
    assert (offered["text"], offered["offered"]) == ("5.5 kW IEC", 5500)
    assert offered["value"] == pytest.approx(7.5 * HORSEPOWER)
    for result in (calculate(needing(5)), on_page(needing(5, motor_standard="nema"))):
        motor = result["outputs"]["motor_size"]
        assert (motor["text"], motor["also"], "offered" in motor) == ("7.5 hp NEMA", "or 5.5 kW IEC", False)
    chosen = on_page({**needing(5, motor_standard="iec"), "units": "us"})["outputs"]["motor_size"]
    assert (chosen["text"], chosen["value"]) == ("5.5 kW IEC", 5500)


def test_beyond_the_nema_sizes_the_page_in_metric_units_is_as_if_iec_were_chosen():
    for kilowatts in (390, 700):
        shown, chosen = on_page(needing(kilowatts)), on_page(needing(kilowatts, motor_standard="iec"))
        assert shown["warnings"] == chosen["warnings"]
        assert {name: each["text"] for name, each in shown["outputs"].items()} == {
            name: each["text"] for name, each in chosen["outputs"].items()
        }
    assert on_page(needing(390))["outputs"]["motor_size"]["value"] == 400e3
    assert "motor_size" not in calculate(needing(390))["outputs"]
    assert "IEC size here, 630 kW" in str(on_page(needing(700))["warnings"])


def test_the_schedule_page_follows_its_units_unless_a_row_chooses():
    data = b"flow,pressure,pump_efficiency,motor_standard\n"
    data += b"5 L/s,5 bar,50,\n5 L/s,5 bar,50,nema\n5 L/s,5 bar,50,iec"

    def motors(units):
        reply = json.loads(handle("batch", json.dumps({"calculator": "power", "units": units}), data))
        column = next(i for i, heading in enumerate(reply["headings"]) if heading.startswith("Next standard"))
        return [row[column] for row in reply["rows"]]

    assert motors("metric") == ["5.5 kW IEC or 7.5 hp NEMA", "7.5 hp NEMA or 5.5 kW IEC", "5.50"]
    assert motors("us") == ["7.50", "7.50", "5.5 kW IEC or 7.5 hp NEMA"]
