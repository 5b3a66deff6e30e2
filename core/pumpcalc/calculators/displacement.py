"""What will my gear or piston pump do?"""

from __future__ import annotations

from dataclasses import replace

from pumpcalc.engine.declaration import Calculator, Example, Output, Quantity, Section, Solution, fields_of
from pumpcalc.engine.given import Given
from pumpcalc.engine.report import Report
from pumpcalc.engine.working import Working
from pumpcalc.parts import drive, duty
from pumpcalc.parts.motor import MOTOR_STANDARD
from pumpcalc.parts.two_of_three import find_unknown
from pumpcalc.physics.displacement import delivered_flow, shaft_torque
from pumpcalc.units import kinds, listed

_THREE = {name: (name,) for name in ("displacement", "speed", "flow")}
_EFFICIENCIES = ("volumetric_efficiency", "mechanical_efficiency")
#: A rule of thumb: few pumps that are rated by the stroke make more of them in a second.
_MOST_STROKES = 400 / 60
#: The trade's units, US and metric, for a pump that turns and for one that strokes.
_TURNING = {kinds.FLOW: ("gpm", "L/min")}
_STROKING = {
    kinds.FLOW: ("gph", "L/h"),
    kinds.DISPLACEMENT: ("in³/stroke", "mL/stroke"),
    kinds.PUMP_RATE: ("strokes/min", "strokes/min"),
}


class Displacement(Solution):
    """The third of displacement, speed and flow; with a pressure, the torque and the power."""

    def __init__(self, given: Given) -> None:
        self.given, self.unknown = given, find_unknown(given, _THREE)
        volumetric, mechanical = (given[name] for name in _EFFICIENCIES)
        self.volume = given.get("displacement") or given["flow"] / (given["speed"] * volumetric)
        self.speed = given.get("speed") or given["flow"] / (self.volume * volumetric)
        self.flow = delivered_flow(self.volume, self.speed, volumetric)
        self.outputs = {"flow": self.flow, "displacement": self.volume, "speed": self.speed}
        self.typed = [given.reading(name).unit.symbol for name in ("displacement", "speed") if name in given]
        self.strokes = any("stroke" in symbol for symbol in self.typed)
        for kind, (us, metric) in (_STROKING if self.strokes else _TURNING).items():
            given.display.preferred.setdefault(
                kind, kind.unit(us if given.display.system == "us" else metric)
            )
        self.drive = None
        if "pressure" in given:
            self.torque = shaft_torque(self.volume, given["pressure"], mechanical)
            hydraulic, overall = self.flow * given["pressure"], volumetric * mechanical
            self.drive = drive.Drive(_with_efficiency(given, overall), hydraulic)
            found = {"torque": self.torque, "hydraulic_power": hydraulic, "pump_efficiency": overall}
            self.outputs = {**self.outputs, **found, **self.drive.outputs}

    def advise(self, report: Report) -> None:
        given = self.given
        report.lead_with(self.unknown)
        if self.drive:
            drive.advise_drive(report, self.drive)
            if self.strokes:
                report.amend("torque", note="The mean at the crank. Each stroke's peak is higher.")
        else:
            for name in ("mechanical_efficiency", "motor_efficiency", *_COSTS):
                given.unused(name, "the power needs a pressure")
        if missing := [given.label(n) for n in _EFFICIENCIES[: 2 if self.drive else 1] if n not in given]:
            effect = ", and may need a larger motor" if self.drive else ""
            message = f"No {listed(missing)} is given, so 100 % is used. A real pump does less well{effect}."
            report.warn("ideal-pump", message)
            for name in ("motor_size", "motor_size_with_margin"):
                report.amend(name, note="For an ideal pump: enter its efficiencies")
        if self.strokes and any(symbol.endswith(("rev", "rpm", "rev/s", "rad/s")) for symbol in self.typed):
            message = (
                "One stroke is taken for each turn. If a gearbox drives the pump, give the strokes a minute "
                "and not the motor's speed; with several cylinders, give the volume of them all."
            )
            report.warn("stroke-per-turn", message, path="speed")
        elif self.strokes and self.speed > _MOST_STROKES:
            rate = report.text(self.speed, kinds.PUMP_RATE)
            report.warn(
                "unusual-value", f"Few metering pumps reach {rate}. Check the stroke's volume and rate."
            )
        elif self.unknown == "speed" and (oddity := _SPEED.oddity(self.speed)):
            report.warn("unusual-value", f"A speed of {report.text(self.speed, kinds.PUMP_RATE)} is {oddity}")
        message = (
            "Fit a relief valve before any valve that can close: against a shut line this pump raises the "
            "pressure until something breaks. The motor must carry the pump at that valve's setting."
        )
        report.warn("relief-valve", message, "note")

    def explain(self, report: Report) -> None:
        given, working = self.given, Working(report)
        three = {
            "displacement": ("V", self.volume, kinds.DISPLACEMENT, "{Q} / ({n} × {η_v})"),
            "speed": ("n", self.speed, kinds.PUMP_RATE, "{Q} / ({V} × {η_v})"),
            "flow": ("Q", self.flow, kinds.FLOW, "{V} × {n} × {η_v}"),
        }
        for symbol, value, kind, _ in three.values():
            working.let(symbol, value, kind)
        working.let("η_v", given["volumetric_efficiency"], kinds.PERCENT)
        symbol, value, kind, formula = three[self.unknown]
        working.step(self.unknown.capitalize(), f"{symbol} = {formula}", value, kind)
        if self.drive:
            working.let("Δp", given["pressure"], kinds.PRESSURE)
            working.let("η_t", given["mechanical_efficiency"], kinds.PERCENT)
            note = "η_t is the mechanical, or torque, efficiency."
            working.step("Torque", "T = {V} × {Δp} / (2 × π × {η_t})", self.torque, kinds.TORQUE, note)
            working.step("Shaft power", "P_s = 2 × π × {n} × {T}", self.drive.shaft, kinds.POWER)
            drive.explain_drive(working, self.drive)


def _with_efficiency(given: Given, efficiency: float) -> Given:
    """The case as a `Drive` reads it, with one efficiency for the whole pump."""
    whole = Given({**given.fields, "pump_efficiency": duty.PUMP_EFFICIENCY}, given.findings)
    whole.values = {**given.values, "pump_efficiency": efficiency}
    return whole


def _efficiency(name: str, advice: str) -> Quantity:
    label, usual = name.capitalize().replace("_", " "), (0.4, 1, "Most such pumps have 80 to 98 %.")
    return Quantity(name, label, advice, kinds.PERCENT, maximum=1, default=1, usual=usual)


_COSTS = fields_of(drive.COSTS.items)
_SPEED = Quantity(
    "speed",
    "Speed",
    "Of the pump's own shaft, after any gearbox; or its strokes a minute.",
    kinds.PUMP_RATE,
    usual=(0, 100, "Few such pumps run above 4000 rpm."),
)
_VOLUME = Quantity(
    "displacement",
    "Displacement",
    "Swept in one turn or stroke, by all the cylinders together.",
    kinds.DISPLACEMENT,
)
_FLOW = replace(duty.FLOW, required=False, help="What the pump delivers, after its leakage.")
_PRESSURE = Quantity(
    "pressure",
    "Pressure",
    "The rise across the pump. To size the motor, use the relief valve's setting.",
    kinds.PRESSURE,
    usual=(0, 4e8, "Check the unit."),
)
_GEAR = {"volumetric_efficiency": "92 %", "mechanical_efficiency": "88 %"}
_PISTON = {"volumetric_efficiency": "96 %", "mechanical_efficiency": "90 %"}
_METERING = {"volumetric_efficiency": "95 %", "mechanical_efficiency": "50 %"}
_IEC = {"motor_standard": "iec"}

CALCULATOR = Calculator(
    id="displacement",
    name="Displacement pump",
    title="What will my gear or piston pump do?",
    summary="Flow, speed or displacement, torque and motor of a gear, piston or metering pump.",
    group="real",
    order=9,
    sections=(
        Section("Give any two", (_VOLUME, _SPEED, _FLOW), check=lambda given: find_unknown(given, _THREE)),
        Section(
            "Pressure and losses",
            (
                _PRESSURE,
                _efficiency("volumetric_efficiency", "Gear pumps have 85 to 95 %, piston pumps 92 to 98 %."),
                _efficiency("mechanical_efficiency", "Often 85 to 95 %; far less at a low pressure."),
            ),
        ),
        Section("Motor", (duty.MOTOR_EFFICIENCY, MOTOR_STANDARD)),
        drive.COSTS,
    ),
    outputs=(
        Output("flow", "Flow", kinds.FLOW, ("gpm", "L/min")),
        Output("torque", "Torque", kinds.TORQUE, ("lbf·in",)),
        duty.SHAFT_OUT,
        drive.MOTOR_OUT,
        drive.MARGIN_OUT,
        Output("displacement", "Displacement", kinds.DISPLACEMENT),
        Output("speed", "Speed", kinds.PUMP_RATE),
        Output("pump_efficiency", "Overall efficiency", kinds.PERCENT),
        duty.HYDRAULIC_OUT,
        duty.ELECTRICAL_OUT,
        *drive.YEAR_OUT,
    ),
    solve=Displacement,
    examples=(
        Example(
            "Gear pump on a power pack",
            {"displacement": "1.2 in³/rev", "speed": "1750 rpm", "pressure": "2000 psi", **_GEAR},
            {"displacement": "20 cm³/rev", "speed": "1450 rpm", "pressure": "140 bar", **_GEAR, **_IEC},
        ),
        Example(
            "Piston pump for a flow",
            {"flow": "8 gpm", "speed": "1150 rpm", "pressure": "3000 psi", **_PISTON},
            {"flow": "30 L/min", "speed": "960 rpm", "pressure": "200 bar", **_PISTON, **_IEC},
        ),
        Example(
            "Stroke rate of a metering pump",
            {"displacement": "1.5 in³/stroke", "flow": "40 gph", "pressure": "150 psi", **_METERING},
            {"displacement": "25 mL/stroke", "flow": "150 L/h", "pressure": "10 bar", **_METERING, **_IEC},
        ),
    ),
)
