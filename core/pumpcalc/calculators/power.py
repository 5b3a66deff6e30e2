"""What power does my pump need?"""

from __future__ import annotations

import math

from pumpcalc.calculators.declaration import Calculator, Example, Output, Quantity, Section, Solution
from pumpcalc.calculators.parts import duty, topics
from pumpcalc.calculators.parts.liquid import liquid_section, read_liquid
from pumpcalc.calculators.parts.motor_choice import MOTOR_STANDARD, advise_motor, rating_text
from pumpcalc.chart import Chart
from pumpcalc.given import Given
from pumpcalc.physics.motors import customary_margin, motor_size
from pumpcalc.physics.power import hydraulic_power
from pumpcalc.physics.real import spaced
from pumpcalc.report import Report
from pumpcalc.units import kinds
from pumpcalc.working import Working


class Power(Solution):
    """The chain from a duty to the meter."""

    def __init__(self, given: Given) -> None:
        self.given, self.liquid = given, read_liquid(given)
        self.head, self.pressure = duty.read_head_and_pressure(given, self.liquid.density)
        self.hydraulic = hydraulic_power(given["flow"], self.head, self.liquid.density)
        self.shaft = self.hydraulic / given["pump_efficiency"]
        self.margin = given["motor_margin"] if "motor_margin" in given else customary_margin(self.shaft)
        self.standard = given.choice("motor_standard")
        self.electrical = self.energy = self.cost = None
        if "motor_efficiency" in given:
            self.electrical = self.shaft / given["motor_efficiency"]
            if "drive_efficiency" in given:
                self.electrical = self.electrical / given["drive_efficiency"]
            if "hours" in given:
                self.energy = self.electrical * given["hours"]
                if "price" in given:
                    self.cost = kinds.ENERGY.unit("kWh").from_si(self.energy) * given["price"]
        self.outputs = {
            "shaft_power": self.shaft,
            "motor_size": motor_size(self.shaft, self.standard),
            "motor_size_with_margin": motor_size(self.shaft * (1 + self.margin), self.standard),
            "hydraulic_power": self.hydraulic,
            "electrical_power": self.electrical,
            "flow": given["flow"],
            "head": self.head,
            "pressure": self.pressure,
            "energy": self.energy,
            "cost": self.cost,
        }

    def advise(self, report: Report) -> None:
        self.liquid.advise(report)
        self.liquid.warn_if_viscous(report)
        margin = f"With a margin of {report.exact(self.margin, kinds.PERCENT)}"
        advise_motor(report, "motor_size", self.shaft, self.standard)
        advise_motor(report, "motor_size_with_margin", self.shaft * (1 + self.margin), self.standard, margin)
        if self.electrical is None:
            for name in ("drive_efficiency", "hours", "price"):
                self.given.unused(name, "electrical power, energy and cost need the motor efficiency")
        elif self.energy is None:
            self.given.unused("price", "the cost needs the hours a year")

    def explain(self, report: Report) -> None:
        given, working = self.given, Working(report)
        duty.explain_pressure(working, given, self.liquid.density)
        working.let("Q", given["flow"], kinds.FLOW)
        working.let("η_p", given["pump_efficiency"], kinds.PERCENT)
        working.step("Hydraulic power", "P_h = {Q} × {Δp}", self.hydraulic, kinds.POWER)
        working.step("Shaft power", "P_s = {P_h} / {η_p}", self.shaft, kinds.POWER)
        duty.explain_shortcut(working, given, self.liquid.density, given["flow"], self.shaft, "shaft_power")
        self._explain_motor(working)
        self._explain_supply(working)
        self._draw(report)

    def _explain_motor(self, working: Working) -> None:
        wanted = self.shaft * (1 + self.margin)
        size = motor_size(wanted, self.standard)
        note = (
            f"The next standard size is {rating_text(working.report, size, self.standard)}. "
            if math.isfinite(size)
            else ""
        )
        if "motor_margin" not in self.given:
            note += (
                "The margin is a rule of thumb: 25 % under 22 kW (30 hp), 15 % to 55 kW (75 hp), then 10 %."
            )
        working.let("m", self.margin, kinds.PERCENT)
        working.step(
            "Motor with margin", "P_m = {P_s} × (1 + {m})", wanted, kinds.POWER, note.strip(), in_si=False
        )

    def _explain_supply(self, working: Working) -> None:
        given = self.given
        if self.electrical is not None:
            working.let("η_m", given["motor_efficiency"], kinds.PERCENT)
            working.let("η_d", given.get("drive_efficiency") or 1, kinds.PERCENT)
            formula = (
                "P_e = {P_s} / ({η_m} × {η_d})" if "drive_efficiency" in given else "P_e = {P_s} / {η_m}"
            )
            working.step("Electrical power", formula, self.electrical, kinds.ELECTRICAL_POWER)
        if self.energy is not None:
            working.let("t", given["hours"], kinds.HOURS)
            working.step("Energy a year", "E = {P_e} × {t}", self.energy, kinds.ENERGY, in_si=False)
        if self.cost is not None:
            working.let("price", given["price"])
            working.step("Cost a year", "cost = {E} × {price}", self.cost, kinds.MONEY, in_si=False)

    def _draw(self, report: Report) -> None:
        flow = self.given["flow"]
        name, rise, kind = (
            ("heads", self.head, kinds.HEAD)
            if "head" in self.given
            else ("pressures", self.pressure, kinds.PRESSURE)
        )
        panel = Chart(report, f"Shaft power against flow, at several {name}", "Flow", kinds.FLOW).panel(
            "Shaft power", kinds.POWER
        )
        for colour, share in ((1, 1.5), (0, 1.0), (2, 0.5)):
            points = ((flow * x, self.shaft * share * x) for x in spaced(0, 2, 41))
            panel.points(
                report.exact(rise * share, kind, digits=4),
                points,
                colour,
                "solid" if share == 1 else "dashed",
            )
        panel.mark("Your duty", flow, self.shaft)


_WELL = {"pump_efficiency": "70 %", "motor_efficiency": "82 %"}

CALCULATOR = Calculator(
    id="power",
    name="Pump power",
    title="What power does my pump need?",
    summary="Shaft power, motor size and running cost for a flow and a pressure or head.",
    group="main",
    order=1,
    sections=(
        Section("Duty", (duty.FLOW, *duty.PRESSURE_OR_HEAD, duty.PUMP_EFFICIENCY)),
        Section("Motor", (duty.MOTOR_EFFICIENCY, MOTOR_STANDARD)),
        liquid_section(),
        Section(
            "Running cost, drive and margin",
            (
                duty.HOURS,
                duty.PRICE,
                duty.DRIVE_EFFICIENCY,
                Quantity(
                    "motor_margin",
                    "Motor margin",
                    "If blank, a rule of thumb: 25 % under 22 kW, 15 % to 55 kW, then 10 %.",
                    kinds.PERCENT,
                    "not negative",
                    maximum=2,
                ),
            ),
            folded=True,
        ),
    ),
    outputs=(
        duty.SHAFT_OUT,
        Output("motor_size", "Next standard motor", kinds.POWER, optional=True),
        Output("motor_size_with_margin", "Motor with margin", kinds.POWER, optional=True),
        duty.HYDRAULIC_OUT,
        duty.ELECTRICAL_OUT,
        duty.FLOW_OUT,
        duty.HEAD_OUT,
        duty.PRESSURE_OUT,
        Output("energy", "Energy a year", kinds.ENERGY),
        Output("cost", "Cost a year", kinds.MONEY),
    ),
    solve=Power,
    examples=(
        Example(
            "Well pump",
            {"flow": "15 gpm", "pressure": "60 psi", **_WELL, "motor_standard": "nema"},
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
                "motor_standard": "nema",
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
    ),
    guide=topics.PUMP_GUIDE,
    sweeps=True,
)
