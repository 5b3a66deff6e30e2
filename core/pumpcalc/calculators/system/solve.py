"""Everything at the crossing of the pump's curve and the system's."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

from pumpcalc.calculators.system.extremes import solve_corners
from pumpcalc.calculators.system.inputs import RANGES
from pumpcalc.engine.given import Given
from pumpcalc.parts.motor import rated_motor
from pumpcalc.parts.operation import Operation, read_operation
from pumpcalc.parts.other_pumps import named_pumps
from pumpcalc.physics.power import hydraulic_power
from pumpcalc.physics.system import Pipework, speed_for_flow, trim_for_flow


class Target(NamedTuple):
    """A target flow, and how the main pump meets it while any others stay as they are."""

    flow: float
    own_flow: float  #: what is left to the main pump
    own_head: float
    speed: float | None = None
    trim: float | None = None


def _meet(given: Given, duty: Operation, flow: float) -> Target:
    target = Target(flow, *duty.team.left_to_first(flow, duty.site.pipework.head(flow)))
    if target.own_flow <= 0:
        return target
    point = duty.station, Pipework(target.own_head), target.own_flow
    return target._replace(
        speed=speed_for_flow(*point), trim=trim_for_flow(*point) if "rated_impeller" in given else None
    )


class OperatingPoint:
    """The duty at the usual levels, and the corners of the range around it."""

    def __init__(self, given: Given) -> None:
        self.given, self.duty, self.pumps = given, read_operation(given), named_pumps(given)
        self.site, self.station = self.duty.site, self.duty.station
        self.flow, self.head, self.shares, _ = self.duty.split
        flow, shaft = self.flow, self.duty.shaft_power
        self.corners = solve_corners(given, self.duty)
        self.target = _meet(given, self.duty, given["target_flow"]) if "target_flow" in given else None
        self.hydraulic_power = (
            hydraulic_power(flow, self.head, self.site.liquid.density) if self.head > 0 else None
        )
        self.efficiency = self.hydraulic_power / shaft if self.hydraulic_power and shaft else None
        self.outputs = {"flow": flow, "total_head": self.head, **self.site.outputs(flow)}
        if target := self.target:
            self.outputs["required_speed"] = target.speed
            self.outputs["required_impeller"] = target.trim and target.trim * given["rated_impeller"]
        #: The most [W] that one pump of each kind takes, and the most of those if all are known.
        self.peaks = [self._greatest_power(place) if flow else None for place in range(len(self.shares))]
        self.greatest = max(filter(None, self.peaks)) if all(self.peaks) else None
        self.outputs |= (
            self._at_duty() if flow else {"head_shortfall": self.site.pipework.head(0) - self.head}
        )
        for name in RANGES if self.corners else ():
            values = [
                value for corner in (self.duty, *self.corners) if (value := getattr(corner, name)) is not None
            ]
            self.outputs |= {
                f"{name}_low": min(values, default=None),
                f"{name}_high": max(values, default=None),
            }

    def _greatest_power(self, place: int) -> float | None:
        """At rated speed at least: a slowed motor gives only its rated torque, and can be run up again."""
        station = self.shares[place].station
        fastest = replace(station, speed=max(station.speed, 1.0))
        furthest = max(corner.split.shares[place].flow for corner in (self.duty, *self.corners))
        return fastest.greatest_power(furthest / station.flow_scale * fastest.flow_scale)

    def _at_duty(self) -> dict[str, float | None]:
        shaft, motor, available = (
            self.duty.shaft_power,
            self.given.get("motor_efficiency"),
            self.duty.npsh_available,
        )
        electrical = shaft / motor if shaft and motor else None
        drawn, boils = electrical or shaft, available is not None and available < 0
        return {
            "pump_efficiency": self.efficiency,
            "shaft_power": shaft,
            "electrical_power": electrical,
            "hydraulic_power": self.hydraulic_power,
            "specific_energy": drawn and drawn / self.flow,
            "best_flow_share": None if self.duty.others else self.shares[0].of_best_flow,
            "npsh_available": None if boils else available,
            "npsh_required": self.duty.npsh_required,
            "npsh_margin": None if boils else self.duty.npsh_margin,
            "motor_size": self.greatest and rated_motor(self.greatest, self.given),
            **self._pump_flows(),
        }

    def _pump_flows(self) -> dict[str, float]:
        flows = [share.flow / share.station.in_parallel for share in self.shares]
        if not self.duty.team.has_one_flow:
            return {"least_pump_flow": min(flows), "greatest_pump_flow": max(flows)}
        return {"flow_per_pump": flows[0]} if self.station.in_parallel > 1 else {}
