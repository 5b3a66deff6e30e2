"""Cases to start from."""

from __future__ import annotations

from pumpcalc.engine.declaration import Example

_WELL = {"pump_efficiency": "70 %", "motor_efficiency": "82 %"}


EXAMPLES = (
    Example(
        "Well pump",
        {"flow": "15 gpm", "pressure": "60 psi", **_WELL},
        {"flow": "3.5 m³/h", "pressure": "4 bar", **_WELL, "motor_standard": "iec"},
    ),
    Example(
        "Chemical transfer",
        {
            "flow": "200 L/min",
            "pressure": "5 bar",
            "pump_efficiency": "80 %",
            "specific_gravity": "1.2",
            "motor_standard": "iec",
        },
    ),
    Example(
        "Plant water",
        {
            "flow": "75 m³/h",
            "head": "45 m",
            "density": "1000 kg/m³",
            "pump_efficiency": "78 %",
            "motor_efficiency": "92 %",
            "motor_standard": "iec",
            "hours": "6000 h",
            "price": "0.15",
        },
    ),
    Example(
        "Chilled water",
        {
            "flow": "350 gpm",
            "head": "80 ft",
            "specific_gravity": "1.0",
            "pump_efficiency": "72 %",
        },
    ),
    Example(
        "Greenhouse",
        {"flow": "5 L/s", "head": "16 m", "pump_efficiency": "65 %", "motor_standard": "iec"},
    ),
    Example(
        "Oil line",
        {
            "flow": "45 m³/h",
            "pressure": "6 bar",
            "pump_efficiency": "60 %",
            "density": "900 kg/m³",
            "motor_standard": "iec",
        },
    ),
)
