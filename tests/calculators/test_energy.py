"""Valve against drive, on the invented pump. Random profiles are compared in tools/validation."""

import pytest
from pytest import approx

from calculators.solving import PUMP, Solved, curve, power, through

KWH, YEAR = 3.6e6, 365.25 * 86400


def energy(*flows, static=0, **inputs):
    duty = [{"flow": f"{flow} m3/h", "hours": "1000"} for flow in flows]
    drive = {"motor_efficiency": "100 %", "drive_efficiency": "95 %", "density": "1000 kg/m3"}
    return Solved("energy", **{"curve": PUMP, "duty": duty, **through(static, 100, 37.5), **drive, **inputs})


def test_a_closed_loop_follows_the_cube_law_but_for_the_lost_efficiency():
    solved = energy(50, price="0.2", drive_cost="3000")
    valve, cube = 1000 * power(50), 1000 * power(100) / 8 / 0.95
    drive = cube * 0.8 / (1 - 0.2 * 0.5**-0.1)
    assert (solved.throttled_energy, solved.vfd_energy) == approx((valve * KWH, drive * KWH))
    assert solved.cube_law_excess == approx((drive - cube) * KWH)
    assert solved.saving == approx(0.2 * (valve - drive))
    assert solved.payback == approx(3000 / (0.2 * (valve - drive)) * YEAR)


def test_static_head_is_what_the_cube_law_misses():
    flat, lifted = energy(50), energy(50, static=33)
    assert lifted.cube_law_saving == approx(flat.cube_law_saving)
    assert lifted.cube_law_excess > 20 * flat.cube_law_excess
    assert not {"saving", "payback"} & flat.outputs.keys()


def test_at_full_flow_a_drive_only_costs():
    solved = energy(100, price="0.2", drive_cost="3000")
    assert solved.saving == approx(0.2 * 1000 * power(100) * (1 - 1 / 0.95))
    assert "payback" not in solved.outputs
    assert solved.result["verdict"]["level"] == "warning"


def test_a_saving_is_not_called_good_while_the_pump_cavitates():
    solved = energy(90, fluid="water", temperature="95 C")
    assert "cavitation" in solved.warnings
    assert solved.result["verdict"]["level"] == "warning"


def test_the_verdict_gives_what_a_year_costs_each_way():
    """At the full 100 m3/h the shaft takes 12.7691 kW, and the drive adds a nineteenth."""
    priced, unpriced = (
        energy(100, **inputs).result["verdict"]["detail"] for inputs in ({"price": "0.05"}, {})
    )
    assert power(100) == approx(12.7691, abs=5e-5)
    assert priced.startswith("A year costs 638.45 by valve, and 672.06 by drive.")
    assert unpriced.startswith("A year takes 12,769 kWh by valve, and 13,441 kWh by drive.")


@pytest.mark.parametrize(("rated", "is_warned"), [(50, False), (100, True)])
def test_an_outlet_is_judged_at_the_duty_and_not_with_the_valve_open(rated, is_warned):
    outlet = {"pressure": f"{rated**2 / 4000} bar", "flow": f"{rated} m3/h"}
    solved = energy(50, known_flow="", known_head="", equipment=[outlet])
    assert (solved.errors, "off-working-pressure" in solved.warnings) == ({}, is_warned)


def test_a_speed_carried_over_is_pointed_out():
    assert "reduced-speed" in energy(50, speed="80 %", target_flow="70 m3/h").warnings


@pytest.mark.parametrize(
    ("flows", "inputs", "fields"),
    [
        ((50, 120, 80, 101), {}, {"duty[1].flow", "duty[3].flow"}),
        ((120, -5), {"price": "cheap"}, {"duty[0].flow", "duty[1].flow", "price"}),
        ((50,), {"speed": "50 %", "static": 20}, {"duty[0].flow"}),
        ((10,), {"static": -20}, {"duty[0].flow"}),
        ((50,), {"curve": curve((100, 37.5))}, {"curve"}),
        ((50,) * 9, {}, {"duty"}),
        ((), {}, {"duty"}),
    ],
)
def test_faults_are_named(flows, inputs, fields):
    assert set(energy(*flows, **inputs).errors) == fields
