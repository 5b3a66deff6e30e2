"""Pumps in their pipework: what `system` and `energy` have in common."""

from __future__ import annotations

from typing import Any

from pumpcalc.calculators.declaration import Quantity, Section, Solution
from pumpcalc.calculators.parts import pipework, pump, tanks
from pumpcalc.calculators.parts.liquid import liquid_section
from pumpcalc.calculators.parts.speed import read_speed, warn_of_speed
from pumpcalc.given import Given
from pumpcalc.physics.suction import npsh_available
from pumpcalc.physics.system import Pipework, crossings
from pumpcalc.report import Report
from pumpcalc.units import kinds
from pumpcalc.working import Working

SECTIONS = (
    Section("Pump", (pump.CURVE,), check=pump.read_datasheet),
    pipework.LEVELS,
    pipework.PIPEWORK,
    pipework.TANKS,
    Section("Speed and number of pumps", pump.RUNNING_ITEMS, folded=True, check=read_speed),
    Section(
        "Liquid",
        liquid_section(uses=("viscosity", "vapour_pressure")).items,
        folded=True,
        check=pipework.read_system_liquid,
    ),
)
TARGET_FLOW = Quantity(
    "target_flow", "Target flow", "To find the speed that gives the flow you want.", kinds.FLOW
)
REGION_FIELDS = (
    Quantity(
        "preferred_low",
        "Preferred region, from",
        "A rule of thumb: of the best-efficiency flow.",
        kinds.PERCENT,
        maximum=1,
        default=0.7,
    ),
    Quantity(
        "preferred_high",
        "Preferred region, to",
        "A rule of thumb: of the best-efficiency flow.",
        kinds.PERCENT,
        minimum=1,
        maximum=3,
        default=1.2,
    ),
)


class Installation(Solution):
    """The pumps, the pipework and the flow at which their curves cross."""

    def __init__(self, given: Given) -> None:
        self.given, self.liquid = given, pipework.read_system_liquid(given)
        self.station = pump.read_station(given, self.liquid)
        self.pipework = pipework.read_pipework(given, self.liquid)
        self.surface_pressure = tanks.read_tank_pressure(given, "suction")
        tanks.refuse_if_boiling(given, self.liquid, self.surface_pressure)
        self.crossings = crossings(self.station, self.pipework)
        self.flow = self.crossings[-1] if self.crossings else 0.0

    def npsh_available(
        self, flow: float, system: Pipework | None = None, level: float | None = None
    ) -> float | None:
        """NPSH available [m], if known, at a flow; perhaps with other pipework or another suction level."""
        if self.liquid.vapour_pressure is None:
            return None
        level = self.given["suction_level"] if level is None else level
        loss = (system or self.pipework).suction_loss(flow)
        return npsh_available(
            self.surface_pressure, self.liquid.vapour_pressure, self.liquid.density, level, loss
        )

    def advise(self, report: Report) -> None:
        given, station = self.given, self.station
        self.liquid.advise(report, "viscosity", "vapour_pressure")
        pump.advise_curve(report, given, station.sheet)
        pump.advise_viscosity(report, given, station, self.liquid)
        warn_of_speed(report, station.speed)
        if station.count > 1 and "arrangement" not in given:
            report.assume("Arrangement", "Parallel", "the default")
        pipework.advise_sections(report, given, self.pipework, self.flow)

    def explain_static_head(self, working: Working) -> None:
        """The step to H_0."""
        working.let("ρ", self.liquid.density, kinds.DENSITY)
        working.let("z_s", self.given["suction_level"], kinds.HEAD)
        working.let("z_d", self.given["discharge_level"], kinds.HEAD)
        rise = tanks.read_tank_pressure(self.given, "discharge") - self.surface_pressure
        working.let("Δp", rise, kinds.PRESSURE)
        formula = "H_0 = {z_d} − {z_s}" + (" + {Δp} / ({ρ} × {g})" if rise else "")
        note = "Δp is the discharge tank's pressure less the suction tank's." if rise else ""
        working.step("Static head", formula, self.pipework.static_head, kinds.HEAD, note)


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


def _pipes(suction: str, discharge: str) -> list[dict[str, Any]]:
    def section(side: str, size: str, length: str, **fittings: int) -> dict[str, Any]:
        counted = [{"type": name.replace("_", "-"), "count": str(count)} for name, count in fittings.items()]
        return {
            "side": side,
            "nominal_size": size,
            "schedule": "40",
            "length": length,
            "material": "steel",
            "fittings": counted,
        }

    return [
        section("suction", "NPS 6", suction, entrance=1, elbow_90=1),
        section("discharge", "NPS 4", discharge, elbow_90=4, check_valve=1, exit=1),
    ]


#: An invented pump in invented pipework.
TRANSFER_US: dict[str, object] = {
    "curve": example_curve(
        "gpm ft % ft", "0 165 0", "150 160 46 6", "300 146 72 8", "450 122 80 12", "600 89 70 17"
    ),
    "suction_level": "-6 ft",
    "discharge_level": "65 ft",
    "pipes": _pipes("25 ft", "500 ft"),
    "motor_efficiency": "92 %",
    "motor_standard": "nema",
}
TRANSFER_METRIC: dict[str, object] = {
    "curve": example_curve(
        "m³/h m % m", "0 50 0", "35 48.5 46 1.8", "70 44 73 2.5", "105 36.5 80 3.7", "140 25.5 67 5.4"
    ),
    "suction_level": "-2 m",
    "discharge_level": "20 m",
    "pipes": _pipes("8 m", "150 m"),
    "motor_efficiency": "92 %",
    "motor_standard": "iec",
}
