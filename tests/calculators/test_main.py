"""`power`, `flow` and `pipe-flow`, against exact unit definitions and closed forms."""

import math

import pytest
from pytest import approx

from calculators.solving import GPM, HP, G, Solved

LOOP = {
    "electrical_power": "1 kW",
    "pump_efficiency": "50 %",
    "motor_efficiency": "80 %",
    "diameter": "50 mm",
    "length": "100 m",
    "roughness": "0 mm",
    "density": "900 kg/m3",
    "viscosity": "1 Pa.s",
}


def needing(watts, **inputs):
    return Solved("power", flow="1 m3/s", pressure=f"{watts / 2} Pa", pump_efficiency="50 %", **inputs)


@pytest.mark.parametrize(
    ("hp", "size", "with_margin"),
    [
        (0.01, 0.25, 0.25),
        (0.3, 1 / 3, 0.5),
        (0.75, 0.75, 1),
        (0.7501, 1, 1),
        (2.79, 3, 5),
        (4, 5, 5),
        (160, 200, 200),
    ],
)
def test_nema_sizes(hp, size, with_margin):
    solved = needing(hp * HP)
    assert (solved.motor_size, solved.motor_size_with_margin) == approx((size * HP, with_margin * HP))


@pytest.mark.parametrize(
    ("kw", "size", "with_margin"), [(11.8, 15, 15), (21.9, 22, 30), (26, 30, 30), (68, 75, 75)]
)
def test_iec_sizes(kw, size, with_margin):
    solved = needing(kw * 1000, motor_standard="IEC")
    assert (solved.motor_size, solved.motor_size_with_margin) == approx((size * 1000, with_margin * 1000))


@pytest.mark.parametrize(("hp", "sizes"), [(480, {"motor_size"}), (501, set())])
def test_above_the_largest_motor_it_says_so(hp, sizes):
    solved = needing(hp * HP)
    assert {name for name in solved.outputs if name.startswith("motor_size")} == sizes
    assert "motor-too-large" in solved.warnings


def test_the_chain_to_the_meter():
    solved = needing(9000, motor_efficiency="90", drive_efficiency="0.8", hours="2000 h/yr", price="$0.10")
    assert (solved.electrical_power, solved.energy, solved.cost) == approx((12500, 25000 * 3.6e6, 2500))
    unmetered = needing(9000, hours="2000", price="0.1")
    assert not {"electrical_power", "energy", "cost"} & unmetered.outputs.keys()
    assert "unused-input" in unmetered.warnings


def test_the_handbook_shortcut_is_shown_beside_the_exact_figure():
    solved = Solved("flow", shaft_power="15 hp", head="100 ft", specific_gravity="1", pump_efficiency="70")
    step = solved.result["steps"][-1]
    assert solved.flow == approx(415.2 * GPM, rel=1e-4)
    assert step["numbers"].endswith("415.8 gpm")
    assert "415.2 gpm" in step["note"]


def test_possible_but_unusual_values_get_a_result_and_a_warning():
    assert "unusual-value" in Solved("power", flow="1 L/s", head="9 m", pump_efficiency="98 %").warnings
    assert "high-velocity" in Solved("velocity", velocity="12 m/s", diameter="50 mm").warnings


def test_a_laminar_loop_by_hagen_poiseuille():
    solved = Solved("pipe-flow", **LOOP)
    assert solved.flow == approx(math.sqrt(400 * math.pi * 0.05**4 / (128 * 100)))
    assert solved.required_power == 1000
    assert solved.outputs["reynolds"]["note"] == "Laminar flow"


@pytest.mark.parametrize(("share", "undersized"), [(0.5, False), (1, False), (1.01, True)])
def test_laminar_power_grows_with_the_square_of_the_target(share, undersized):
    target = share * math.sqrt(400 * math.pi * 0.05**4 / (128 * 100))
    solved = Solved("pipe-flow", **LOOP, target_flow=f"{target} m3/s")
    assert solved.required_power == approx(1000 * share**2)
    assert ("underpowered" in solved.warnings) == undersized


def test_the_parts_of_the_head_add_up():
    solved = Solved(
        "pipe-flow", **LOOP, static_head="-4 m", pressure="1 bar", equivalent_length="25 m", k="2"
    )
    assert solved.pressure_head == approx(1e5 / (900 * G))
    assert solved.minor_head == approx(solved.friction_head / 4 + solved.velocity**2 / G)
    assert solved.total_head == approx(solved.pressure_head + solved.friction_head + solved.minor_head - 4)


def test_a_target_that_gravity_gives_needs_no_power():
    assert Solved("pipe-flow", **LOOP, static_head="-100 m", target_flow="1 L/min").required_power == 0
