"""An invented pump in invented pipework, for the examples of the calculators that share an installation."""

from pumpcalc.engine.shapes import Inputs


def example_curve(units: str, *points: str) -> list[dict[str, str]]:
    """Rows of flow, head, efficiency and NPSH required, from their numbers and the units that they share."""
    names = ("flow", "head", "efficiency", "npsh_required")
    return [
        {
            name: f"{number} {unit}"
            for name, number, unit in zip(names, point.split(), units.split(), strict=False)
        }
        for point in points
    ]


def _pipes(suction: str, discharge: str) -> list[dict[str, object]]:
    def section(side: str, size: str, length: str, **fittings: int) -> dict[str, object]:
        counted = [{"type": name.replace("_", "-"), "count": str(count)} for name, count in fittings.items()]
        return {"side": side, "pipe": f"{size} steel sch 40", "length": length, "fittings": counted}

    return [
        section("suction", "6 in", suction, entrance=1, elbow_90=1),
        section("discharge", "4 in", discharge, elbow_90=4, check_valve=1, exit=1),
    ]


TRANSFER_US: Inputs = {
    "curve": example_curve(
        "gpm ft % ft", "0 165 0", "150 160 46 6", "300 146 72 8", "450 122 80 12", "600 89 70 17"
    ),
    "suction_level": "-6 ft",
    "discharge_level": "65 ft",
    "pipes": _pipes("25 ft", "500 ft"),
    "motor_efficiency": "92 %",
}


TRANSFER_METRIC: Inputs = {
    "curve": example_curve(
        "m³/h m % m", "0 50 0", "35 48.5 46 1.8", "70 44 73 2.5", "105 36.5 80 3.7", "140 25.5 67 5.4"
    ),
    "suction_level": "-2 m",
    "discharge_level": "20 m",
    "pipes": _pipes("8 m", "150 m"),
    "motor_efficiency": "92 %",
    "motor_standard": "iec",
}


_SMALL_US = example_curve(
    "gpm ft % ft", "0 160 0", "60 155 50 4", "120 141 68 5", "180 116 70 8", "230 86 59 12"
)
_SMALL_METRIC = example_curve(
    "m³/h m % m", "0 49 0", "14 47.5 50 1.2", "28 43 68 1.6", "42 35.5 70 2.4", "54 26 59 3.6"
)
UNLIKE_US: Inputs = {
    **TRANSFER_US,
    "discharge_level": "40 ft",
    "other_pumps": [{"name": "Small pump", "curve": _SMALL_US}],
}
UNLIKE_METRIC: Inputs = {
    **TRANSFER_METRIC,
    "discharge_level": "12 m",
    "other_pumps": [{"name": "Small pump", "curve": _SMALL_METRIC}],
}
