"""The operating point, on an invented pump whose head, efficiency and power have closed forms."""

import math
from random import Random

import pytest
from pytest import approx

from calculators.solving import PUMP, G, Solved, curve, efficiency, head, power, through

EFFICIENCY, POWER = ("head", "efficiency"), ("head", "shaft_power")
BOTH = ("head", "efficiency", "shaft_power")
WATER = 998.16  # kg/m3 at 20 degC, by CoolProp
PIPE = {"diameter": "100 mm", "length": "150 m", "roughness": "0.045 mm"}


def system(rows=PUMP, at=100, static=20, **inputs):
    """The pump in a system that it meets at the flow `at` [m3/h]."""
    return Solved("system", **{"curve": rows, **through(static, at, head(at)), **inputs})


def peak_power(solved):
    """The power [kW] that the motor is said to cover."""
    return float(solved.outputs["motor_size"]["note"].split(" of ")[1].split()[0])


def test_everything_at_the_best_point():
    solved = system(motor_efficiency="90 %", motor_standard="iec", density="1200 kg/m3", viscosity="1 cP")
    assert solved.flow * 3600 == approx(100)
    assert (solved.total_head, solved.pump_efficiency, solved.best_flow_share) == approx((37.5, 0.8, 1))
    assert solved.shaft_power == approx(1000 * power(100, 1200))
    assert solved.specific_energy == approx(1200 * G * 37.5 / (0.8 * 0.9))
    assert "npsh_available" not in solved.outputs


def test_the_motor_covers_the_end_of_the_curve_and_not_just_the_duty():
    solved = system(at=40, motor_standard="iec", specific_gravity="1.1", viscosity="1 cP")
    assert solved.shaft_power < 11.3e3 < 15e3 < 1000 * power(160, 1100) < solved.motor_size == 18.5e3
    assert peak_power(solved) == approx(power(160, 1100), rel=1e-3)


def test_the_motor_covers_a_power_that_is_highest_at_shut_off():
    axial = curve((0, 12, 9), (50, 9, 7), (100, 7, 4), (150, 3, 3), columns=POWER)
    assert Solved("system", curve=axial, **through(2, 120, 5), motor_standard="iec").motor_size == 11e3


@pytest.mark.parametrize("known", [(100,), (60, 80, 100), (80, 100, 120)])
def test_efficiencies_only_in_the_middle_do_not_inflate_the_motor(known):
    # This head does not reach zero where the efficiency's parabola would, so their ratio has a pole.
    points = [(q, 50 - q**2 / 2000, efficiency(q) if q in known else None) for q in range(0, 201, 20)]
    solved = Solved("system", curve=curve(*points, columns=EFFICIENCY), **through(20, 100, 45))
    at_best = WATER * G * 45 / 36 / 0.8 / 1000
    assert solved.shaft_power == approx(1000 * at_best, rel=1e-4)
    assert at_best < peak_power(solved) <= 2.2 * at_best


def test_efficiencies_that_end_while_rising_do_not_shrink_the_motor():
    points = [(q, head(q), efficiency(q) if q in (40, 80) else None) for q in range(0, 161, 20)]
    solved = system(curve(*points, columns=EFFICIENCY), at=60, motor_standard="iec")
    assert peak_power(solved) == approx(power(160, WATER), rel=1e-3)
    assert "estimated" in solved.outputs["motor_size"]["note"]


@pytest.mark.parametrize("at", [20, 100, 150])
@pytest.mark.parametrize("known", [(), (100,), (80, 100, 120)])
def test_powers_serve_wherever_efficiencies_are_missing(known, at):
    points = [(q, head(q), efficiency(q) if q in known else None, 6 + q / 16) for q in range(0, 161, 20)]
    points = [(q, h, eta and WATER * G * q * h / 36e3 / p, p) for q, h, eta, p in points]
    solved = system(curve(*points, columns=BOTH), at)
    assert solved.shaft_power == approx(1000 * (6 + at / 16), rel=1e-4)
    assert not {"extrapolated", "curve-imbalance", "one-efficiency"} & solved.warnings.keys()


@pytest.mark.parametrize("at", [30, 150])
def test_efficiency_outside_its_points_is_marked(at):
    points = [(q, head(q), efficiency(q) if 60 <= q <= 120 else None) for q in range(0, 161, 20)]
    solved = system(curve(*points, columns=EFFICIENCY), at)
    assert solved.pump_efficiency == approx(efficiency(at) / 100)
    assert "extrapolated" in solved.warnings


@pytest.mark.parametrize("known", [(100,), (40, 80, 120)])
def test_power_in_the_wrong_unit_is_a_danger(known):
    points = [
        (q, head(q), efficiency(q) if q in known else None, power(q) / 0.746) for q in range(0, 161, 20)
    ]
    solved = system(curve(*points, columns=BOTH))
    assert "curve-imbalance" in solved.warnings
    assert solved.result["verdict"]["level"] == "danger"


def test_zero_efficiency_at_both_ends_is_no_imbalance():
    points = [(q, head(q), efficiency(q), power(q, WATER)) for q in (0, 102.441, 200)]
    solved = system(curve(*points, columns=BOTH))
    assert solved.pump_efficiency == approx(0.8)
    assert "curve-imbalance" not in solved.warnings


def test_a_lone_efficiency_past_the_best_point_still_lets_the_power_rise():
    points = [(q, head(q), efficiency(q) if q == 120 else None) for q in range(0, 161, 20)]
    solved = system(curve(*points, columns=EFFICIENCY), motor_standard="iec")
    assert peak_power(solved) == approx(power(160, WATER), rel=0.02)
    assert "one-efficiency" in solved.warnings


def test_order_and_blank_rows_make_no_difference():
    rows = [*PUMP, {}, {"flow": " ", "head": None}, PUMP[3]]
    Random(0).shuffle(rows)
    assert system(rows, at=87).flow == approx(87 / 3600)


def test_one_point_implies_the_whole_parabola():
    solved = system(curve((100, 37.5)), at=130)
    assert solved.flow == approx(130 / 3600)
    assert "one-point-curve" in solved.warnings
    assert "beyond-curve" not in solved.warnings


def test_two_points_give_a_line():
    solved = Solved("system", curve=curve((0, 40), (100, 20)), **through(25, 50, 25))
    assert solved.flow == approx(75 / 3600)


@pytest.mark.parametrize("at", [30, 140])
def test_a_crossing_outside_the_points_is_marked(at):
    solved = system(curve(*((q, head(q)) for q in (60, 80, 100, 120))), at)
    assert solved.flow == approx(at / 3600)
    assert "beyond-curve" in solved.warnings
    assert solved.outputs["flow"]["note"] == "Extrapolated."


def test_three_falling_points_do_not_invent_a_droop_before_the_first():
    rows = curve((80, 40), (100, 39), (120, 30))
    assert "unstable-curve" not in Solved("system", curve=rows, **through(20, 100, 39)).warnings
    stalled = Solved("system", curve=rows, **through(45, 100, 50))
    assert stalled.head_shortfall == approx(5)
    assert "extrapolated" in stalled.warnings["no-flow"]


def test_a_parabola_far_outside_its_points_is_doubted():
    assert (
        "curve-bulges"
        in Solved("system", curve=curve((0, 50), (80, 48), (100, 30)), **through(20, 90, 40)).warnings
    )
    assert "curve-bulges" not in system(curve(*((q, head(q)) for q in (0, 80, 100)))).warnings


@pytest.mark.parametrize("count", [40, 300, 5000])
def test_noise_is_fitted_away(count):
    random = Random(count)
    flows = [160 * i / (count - 1) for i in range(count)]
    points = [(q, head(q) + random.gauss(0, 0.3), abs(efficiency(q) + random.gauss(0, 0.5))) for q in flows]
    solved = system(curve(*points, columns=EFFICIENCY))
    assert (solved.flow * 3600, solved.pump_efficiency) == approx((100, 0.8), rel=0.005)
    assert "curve-fitted" in solved.warnings
    assert "unstable-curve" not in solved.warnings


def test_limits_on_size():
    assert "curve" in system(PUMP[:1] * 5001).errors
    whole = Solved("system", curve=PUMP, suction_level="0 m", discharge_level="20 m", pipes=[PIPE])
    pieces = [{**PIPE, "length": "0.75 m"}] * 200
    levels = {"curve": PUMP, "suction_level": "0 m", "discharge_level": "20 m"}
    assert Solved("system", pipes=pieces, **levels).flow == approx(whole.flow, rel=1e-12)
    assert set(Solved("system", pipes=[*pieces, PIPE], **levels).errors) == {"pipes"}


@pytest.mark.parametrize("speed", [1, 0.6])
def test_a_pump_that_cannot_lift_says_by_how_much(speed):
    solved = Solved("system", curve=PUMP, speed=f"{100 * speed} %", **through(53, 100, 60))
    assert (solved.flow, solved.head_shortfall) == (0, approx(53 - 50 * speed**2))
    assert solved.result["verdict"]["level"] == "danger"
    assert not {"shaft_power", "pump_efficiency", "motor_size"} & solved.outputs.keys()


@pytest.mark.parametrize("gap", [1, 1e-2, 1e-6, -1e-6])
def test_a_drooping_curve_up_to_its_tangent(gap):
    # 40 + 0.2 Q - 0.004 Q^2 touches a system of static + 0.001 Q^2 at Q = 20, where static is 42.
    rows = curve(*((q, 40 + 0.2 * q - 0.004 * q * q) for q in (0, 50, 100)))
    solved = Solved("system", curve=rows, **through(42 - gap, 100, 52 - gap))
    assert solved.flow * 3600 == approx(20 + math.sqrt(gap / 0.005) if gap > 0 else 0)
    assert ("unstable-curve" if gap > 0 else "no-flow") in solved.warnings


def test_gravity_past_runout_gives_no_power():
    solved = Solved("system", curve=PUMP, **through(-50, 100, -49))
    assert solved.flow * 3600 == approx(math.sqrt(100 / (1 / 800 + 1e-4)))
    assert "beyond-curve" in solved.warnings
    assert "shaft_power" not in solved.outputs


def test_speed_in_rpm_and_npsh_required_at_it():
    solved = Solved("system", curve=PUMP, speed="2320 rpm", rated_speed="2900", **through(0, 100, 37.5))
    assert (solved.flow * 3600, solved.npsh_required) == approx((80, 3.5 * 0.64))
    assert set(system(speed="2320 rpm").errors) == {"rated_speed"}


def test_a_target_over_the_pump_or_under_gravity():
    assert system(target_flow="120 m3/h").required_speed == approx(math.sqrt((20 + 25.2 + 18) / 50))
    assert "target-not-met" in system(target_flow="120 m3/h").warnings
    assert "target-by-gravity" in system(static=-20, target_flow="10 m3/h").warnings


def test_a_speed_just_over_the_rated_one_does_not_read_as_it():
    assert any("At 100.04 % of" in message for message in system(speed="100.04 %").warnings.values())


def test_tank_pressures_altitude_and_the_missing_suction_run():
    solved = system(suction_pressure="1.2 bara", discharge_pressure="0.5 bar", altitude="1000 m")
    air = 89876  # Pa, from the 1976 standard atmosphere's table
    assert solved.static_head == approx(20 + (air + 50e3 - 120e3) / (WATER * G), rel=1e-4)
    assert solved.npsh_available == approx((120e3 - 2339) / (WATER * G), rel=1e-4)
    assert "no-suction-losses" in solved.warnings


def test_the_range_is_that_of_the_extreme_cases():
    def solve(suction, discharge, roughness, **more):
        pipes = [{**PIPE, "side": "suction", "length": "5 m"}, PIPE]
        pipes = [{**pipe, "roughness": roughness} for pipe in pipes]
        levels = {"suction_level": f"{suction} m", "discharge_level": f"{discharge} m"}
        return Solved("system", curve=PUMP, pipes=pipes, **levels, **more)

    ranges = {"suction_level_low": "-3 m", "suction_level_high": "1 m", "discharge_level_high": "24 m"}
    solved = solve(0, 20, "0.045 mm", aged_roughness="1 mm", **ranges)
    hardest, easiest = solve(-3, 24, "1 mm"), solve(1, 20, "0.045 mm")
    assert (solved.flow_low, solved.flow_high) == approx((hardest.flow, easiest.flow))
    assert (solved.shaft_power_low, solved.shaft_power_high) == approx(
        (hardest.shaft_power, easiest.shaft_power)
    )
    assert solved.npsh_margin_low == approx(solve(-3, 20, "0.045 mm").npsh_margin)
    assert solved.result["charts"][0]["panels"][0]["bands"]


@pytest.mark.parametrize(
    ("inputs", "code"),
    [
        ({"viscosity": "120 cSt", "rated_speed": "2900 rpm"}, "viscosity-corrected"),
        ({"viscosity": "120 cSt"}, "viscosity-uncorrected"),
        (
            {"viscosity": "120 cSt", "rated_speed": "2900 rpm", "curve": curve((100, 37.5))},
            "viscosity-uncorrected",
        ),
        ({"viscosity": "20000 cSt", "rated_speed": "2900 rpm"}, "viscosity-uncorrected"),
        ({}, "viscosity-unknown"),
    ],
)
def test_an_oil_is_corrected_for_or_warned_of(inputs, code):
    solved = system(specific_gravity="0.9", **inputs)
    assert [found for found in solved.warnings if found.startswith("viscosity") and "scope" not in found] == [
        code
    ]
    assert (solved.flow < 99 / 3600) == (code == "viscosity-corrected")


# 100 m3/h at 37.5 m and 2900 rpm: N Q^0.5 / H^0.75 is 31.9, and 53.6 or 72.7 with two or three stages.
@pytest.mark.parametrize(
    ("viscosity", "stages", "reason"),
    [("120", 2, None), ("120", 3, "has 72.7"), ("1", 3, None), ("4000", 1, None), ("4100", 1, "4000 cSt")],
)
def test_the_viscosity_correction_warns_outside_its_scope(viscosity, stages, reason):
    solved = system(specific_gravity="0.9", viscosity=f"{viscosity} cSt", rated_speed="2900", stages=stages)
    assert not solved.errors
    warning = solved.warnings.get("viscosity-out-of-scope")
    assert reason in warning if reason else warning is None


@pytest.mark.parametrize(
    ("at", "level", "code"), [(100, "good", None), (60, "warning", "low-flow"), (130, "warning", "high-flow")]
)
def test_the_verdict_follows_the_preferred_region(at, level, code):
    solved = system(at=at)
    assert solved.result["verdict"]["level"] == level
    assert solved.warnings.keys() - {"no-suction-losses"} == {code} - {None}


def test_the_curve_drawn_is_the_curve_solved():
    solved = system(pumps="2", speed="90 %")
    panel = solved.result["charts"][0]["panels"][0]
    drawn = next(series for series in panel["series"] if series["label"] == "2 pumps")
    assert drawn["y"] == approx([0.81 * head(q / 1.8) for q in drawn["x"]], rel=1e-4)
    assert panel["markers"][0]["x"] == approx(solved.flow * 3600, rel=1e-5)


@pytest.mark.parametrize(
    ("inputs", "fields"),
    [
        ({"curve": curve((0, 10), (50, 20), (100, 30))}, {"curve"}),
        ({"curve": curve((0, 50), (0, 40), (100, 30))}, {"curve[1].flow"}),
        ({"curve": curve((0, 50), (None, 40), (100, -1))}, {"curve[1].flow", "curve[2].head"}),
        ({"known_head": "10 m"}, {"known_head"}),
        ({"pipes": [PIPE]}, {"known_flow", "known_head"}),
        (
            {"pumps": "1.5", "suction_pressure": "-2 bar", "discharge_pressure": "-2 bar"},
            {"pumps", "suction_pressure", "discharge_pressure"},
        ),
        ({"temperature": "120 C"}, {"temperature"}),
        ({"suction_level_low": "1 m"}, {"suction_level_low"}),
    ],
)
def test_faults_are_named(inputs, fields):
    assert set(system(**inputs).errors) == fields


def test_a_hump_between_three_falling_points_is_not_passed_as_sound():
    solved = Solved("system", curve=curve((0, 100), (60, 95), (100, 60)), **through(99, 50, 100))
    assert "curve-bulges" in solved.warnings
    assert solved.result["verdict"]["level"] == "warning"
