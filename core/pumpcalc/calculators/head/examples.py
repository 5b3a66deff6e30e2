"""A job for each trade, in US and in metric units."""

from __future__ import annotations

from pumpcalc.engine.declaration import Example
from pumpcalc.engine.shapes import Inputs


def _pipe(name: str, length: str, fittings: str = "", **rest: str) -> Inputs:
    """`fittings` is like "4 elbow-90, 1 exit"."""
    counted = [
        dict(zip(("count", "type"), each.split(), strict=True)) for each in fittings.split(", ") if each
    ]
    return {"pipe": name, "length": length, **({"fittings": counted} if counted else {}), **rest}


def _item(name: str, loss: str, flow: str = "", **rest: str) -> Inputs:
    return {"name": name, "loss": loss, **({"flow": flow} if flow else {}), **rest}


def _job(title: str, efficiencies: tuple[int, int], hours: int, us: Inputs, metric: Inputs) -> Example:
    pump, motor = efficiencies
    running = {"pump_efficiency": f"{pump} %", "motor_efficiency": f"{motor} %", "hours": f"{hours} h"}
    return Example(
        title,
        {**us, **running, "price": "0.15"},
        {**metric, **running, "motor_standard": "iec", "price": "0.25"},
    )


def _between(suction: str, discharge: str) -> Inputs:
    return {"suction_level": suction, "discharge_level": discharge}


_FOOT, _DELIVERY = "1 foot-valve, 1 elbow-90", "4 elbow-90, 1 check-valve, 1 gate-valve, 1 exit"
_DROP = "3 elbow-90-threaded, 1 check-valve"
_HEATING = {"layout": "closed", "fluid": "water"}
_GROUND = {"layout": "closed", "fluid": "propylene-glycol", "concentration": "25 % by volume"}

EXAMPLES = (
    _job(
        "Plant transfer",
        (72, 90),
        4000,
        {
            "flow": "150 gpm",
            **_between("-5 ft", "45 ft"),
            "pipes": [
                _pipe("4 in steel sch 40", "15 ft", "1 entrance, 1 elbow-90", side="suction"),
                _pipe("3 in steel sch 40", "400 ft", _DELIVERY),
            ],
        },
        {
            "flow": "35 m³/h",
            **_between("-1.5 m", "14 m"),
            "pipes": [
                _pipe("DN 100 steel sch 40", "5 m", "1 entrance, 1 elbow-90", side="suction"),
                _pipe("DN 80 steel sch 40", "120 m", _DELIVERY),
            ],
        },
    ),
    _job(
        "House well with a pressure tank",
        (55, 70),
        500,
        {
            "flow": "10 gpm",
            "layout": "well",
            "water_depth": "80 ft",
            "drawdown": "25 ft",
            "drawdown_flow": "12 gpm",
            "pump_depth": "160 ft",
            "discharge_level": "5 ft",
            "discharge_pressure": "50 psi",
            "pipes": [_pipe("1 in poly SIDR", "260 ft", _DROP)],
        },
        {
            "flow": "2.4 m³/h",
            "layout": "well",
            "water_depth": "25 m",
            "drawdown": "8 m",
            "drawdown_flow": "3 m³/h",
            "pump_depth": "50 m",
            "discharge_level": "1.5 m",
            "discharge_pressure": "3.5 bar",
            "pipes": [_pipe("32 mm PE SDR 11", "80 m", _DROP)],
        },
    ),
    _job(
        "Irrigation zone",
        (60, 82),
        600,
        {
            "flow": "36 gpm",
            **_between("-6 ft", "20 ft"),
            "pipes": [
                _pipe("2 in PVC sch 40", "20 ft", _FOOT, side="suction"),
                _pipe("1 1/2 in PVC sch 40", "400 ft", "5 elbow-90"),
            ],
            "equipment": [
                {"name": "Sprinkler", "pressure": "45 psi", "flow": "3 gpm", "runs": "12"},
                _item("Backflow preventer", "8 psi"),
            ],
        },
        {
            "flow": "8.4 m³/h",
            **_between("-2 m", "6 m"),
            "pipes": [
                _pipe("63 mm PE SDR 17", "6 m", _FOOT, side="suction"),
                _pipe("50 mm PE SDR 17", "120 m", "5 elbow-90"),
            ],
            "equipment": [
                {"name": "Sprinkler", "pressure": "3 bar", "flow": "0.7 m³/h", "runs": "12"},
                _item("Filter", "0.3 bar", "10 m³/h"),
            ],
        },
    ),
    _job(
        "Heating circuit with zones",
        (35, 75),
        3000,
        {
            "heat_load": "80000 Btu/h",
            "temperature_difference": "20 °F",
            **_HEATING,
            "temperature": "170 °F",
            "fill_pressure": "12 psi",
            "pipes": [
                _pipe("1 in copper type M", "40 ft", "6 elbow-90"),
                _pipe("3/4 in copper type M", "120 ft", "14 elbow-90", branch="Downstairs"),
                _pipe("3/4 in copper type M", "190 ft", "22 elbow-90", branch="Upstairs"),
            ],
            "equipment": [
                _item("Boiler", "2.5 ft", "8 gpm"),
                *({"name": "Zone valve", "cv": "3.5", "branch": zone} for zone in ("Downstairs", "Upstairs")),
            ],
        },
        {
            "heat_load": "24 kW",
            "temperature_difference": "15 K",
            **_HEATING,
            "temperature": "65 °C",
            "fill_pressure": "1.5 bar",
            "pipes": [
                _pipe("28x1 copper", "12 m", "6 elbow-90"),
                _pipe("22x1 copper", "36 m", "14 elbow-90", branch="Downstairs"),
                _pipe("22x1 copper", "58 m", "22 elbow-90", branch="Upstairs"),
            ],
            "equipment": [
                _item("Boiler", "8 kPa", "1.4 m³/h"),
                *({"name": "Zone valve", "kv": "3", "branch": zone} for zone in ("Downstairs", "Upstairs")),
            ],
        },
    ),
    _job(
        "Ground loop",
        (40, 75),
        2500,
        {
            "flow": "15 gpm",
            **_GROUND,
            "temperature": "40 °F",
            "fill_pressure": "30 psi",
            "pipes": [
                _pipe("1 1/4 in HDPE IPS DR 11", "120 ft", "6 elbow-90"),
                _pipe("3/4 in HDPE IPS DR 11", "400 ft", "1 return-bend", runs="3"),
            ],
            "equipment": [_item("Heat pump", "12 ft", "15 gpm")],
        },
        {
            "flow": "4.2 m³/h",
            **_GROUND,
            "temperature": "4 °C",
            "fill_pressure": "1.5 bar",
            "pipes": [
                _pipe("50 mm PE SDR 11", "36 m", "6 elbow-90"),
                _pipe("32 mm PE SDR 11", "160 m", "1 return-bend", runs="3"),
            ],
            "equipment": [_item("Heat pump", "30 kPa", "4.2 m³/h")],
        },
    ),
    _job(
        "Sump",
        (40, 65),
        200,
        {
            "flow": "35 gpm",
            **_between("0.5 ft", "11 ft"),
            "pipes": [_pipe("1 1/2 in PVC sch 40", "35 ft", "3 elbow-90, 1 check-valve, 1 exit")],
        },
        {
            "flow": "8 m³/h",
            **_between("0.15 m", "3.4 m"),
            "pipes": [_pipe("50 mm PVC SDR 21", "11 m", "3 elbow-90, 1 check-valve, 1 exit")],
        },
    ),
    _job(
        "Pool",
        (55, 75),
        2400,
        {
            "flow": "55 gpm",
            **_between("-2 ft", "-2 ft"),
            "pipes": [
                _pipe("2 in PVC sch 40", "40 ft", "1 entrance, 5 elbow-90, 1 ball-valve", side="suction"),
                _pipe("2 in PVC sch 40", "70 ft", "8 elbow-90, 1 check-valve"),
            ],
            "equipment": [
                _item("Sand filter", "8 psi", "60 gpm"),
                _item("Heater", "7 ft", "60 gpm"),
                _item("Return jet", "5 ft", "15 gpm", runs="4"),
            ],
        },
        {
            "flow": "12 m³/h",
            **_between("-0.6 m", "-0.6 m"),
            "pipes": [
                _pipe("63 mm PVC SDR 21", "12 m", "1 entrance, 5 elbow-90, 1 ball-valve", side="suction"),
                _pipe("63 mm PVC SDR 21", "21 m", "8 elbow-90, 1 check-valve"),
            ],
            "equipment": [
                _item("Sand filter", "0.55 bar", "14 m³/h"),
                _item("Heater", "2 m", "14 m³/h"),
                _item("Return jet", "1.5 m", "3.5 m³/h", runs="4"),
            ],
        },
    ),
    _job(
        "Rising main",
        (72, 92),
        2500,
        {
            "flow": "450 gpm",
            **_between("3 ft", "60 ft"),
            "pipes": [
                _pipe(
                    "6 in ductile iron class 52",
                    "3200 ft",
                    "8 elbow-45, 1 check-valve, 1 gate-valve, 1 exit",
                    hazen_williams="120",
                )
            ],
        },
        {
            "flow": "28 L/s",
            **_between("1 m", "18 m"),
            "pipes": [
                _pipe(
                    "180 mm PE SDR 17",
                    "1000 m",
                    "8 elbow-45, 1 check-valve, 1 gate-valve, 1 exit",
                    roughness="0.15 mm",
                )
            ],
        },
    ),
    Example(
        "Gravity from a tank",
        {
            "available_head": "0 ft",
            **_between("30 ft", "0 ft"),
            "pipes": [_pipe("1 in poly SIDR", "500 ft", "1 entrance, 1 exit")],
        },
        {
            "available_head": "0 m",
            **_between("9 m", "0 m"),
            "pipes": [_pipe("32 mm PE SDR 11", "150 m", "1 entrance, 1 exit")],
        },
    ),
)
