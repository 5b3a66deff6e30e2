"""A pipe or a piece of equipment in one line of the form. The words are those that were typed."""

import pytest

from calculators.solving import Solved

LOOP = {"layout": "closed", "flow": "100 gpm"}
PIPE = {"pipe": "4 in steel", "length": "500 ft"}
ELBOWS = [{"type": "elbow_90", "count": "4"}, {"type": "elbow_45", "count": "2"}]


def hints(units="us", **inputs):
    return Solved("head", {"units": units}, **{**LOOP, **inputs}).result["hints"]


@pytest.mark.parametrize(
    ("row", "words"),
    [
        (PIPE, "500 ft of 4 in steel"),
        ({**PIPE, "fittings": ELBOWS}, "500 ft of 4 in steel, 6 fittings"),
        ({**PIPE, "fittings": [{"type": "elbow_90", "count": "1"}]}, "500 ft of 4 in steel, 1 fitting"),
        ({**PIPE, "runs": "3"}, "3 × 500 ft of 4 in steel"),
        ({"diameter": "3.5 in", "length": "20 ft", "material": "steel"}, "20 ft of 3.5 in bore"),
    ],
)
def test_a_pipe(row, words):
    assert hints(pipes=[row])["pipes[0].line"] == words


@pytest.mark.parametrize(
    ("row", "words"),
    [
        ({"name": "Zone valve", "kv": "25", "runs": "3"}, "3 × Zone valve, Kv 25"),
        ({"name": "Coil", "loss": "12 ft", "flow": "80 gpm"}, "Coil, 12 ft at 80 gpm"),
        ({"loss": "5 psi"}, "Equipment, 5 psi"),
    ],
)
def test_equipment(row, words):
    assert hints(equipment=[row])["equipment[0].line"] == words


def test_a_line_names_its_branch_and_the_suction_side():
    found = hints(pipes=[{**PIPE, "branch": "East"}, {**PIPE, "branch": "West"}])
    assert found["pipes[1].line"] == "West · 500 ft of 4 in steel"
    tanks = {"layout": "", "suction_level": "0 ft", "discharge_level": "9 ft"}
    assert hints(**tanks, pipes=[{**PIPE, "side": "suction"}])["pipes[0].line"].startswith("Suction · 500")


def test_a_line_is_in_the_units_on_show_and_ends_in_its_own_loss():
    """500 ft is 152.4 m, and a rating of 3 m at twice the flow loses a quarter of that."""
    found = hints("metric", pipes=[PIPE], equipment=[{"loss": "3 m", "flow": "200 gpm"}])
    assert found["pipes[0].line"].startswith("152.4 m of ")
    assert found["equipment[0]"] == "0.75 m"


def test_a_fault_in_one_row_leaves_the_words_of_the_others_and_no_loss():
    found = hints(pipes=[{**PIPE, "length": "far"}, PIPE])
    assert found["pipes[1].line"] == "500 ft of 4 in steel"
    assert "pipes[1]" not in found
