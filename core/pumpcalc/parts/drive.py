"""From the power in the liquid to the shaft, the motor and the meter."""

from __future__ import annotations

import math

from pumpcalc.engine.declaration import Output, Quantity, Section
from pumpcalc.engine.given import Given
from pumpcalc.engine.report import Report
from pumpcalc.engine.working import Working
from pumpcalc.parts import duty
from pumpcalc.parts.motor import advise_motor, rated_motor, rating_text
from pumpcalc.physics.motors import customary_margin, motor_size
from pumpcalc.physics.real import Real
from pumpcalc.units import kinds

COSTS = Section(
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
)
MOTOR_OUT = Output("motor_size", "Next standard motor", kinds.POWER, optional=True)
MARGIN_OUT = Output("motor_size_with_margin", "Motor with margin", kinds.POWER, optional=True)
YEAR_OUT = (Output("energy", "Energy a year", kinds.ENERGY), Output("cost", "Cost a year", kinds.MONEY))


class Drive:
    """The powers [W] behind a hydraulic one, as far as the case's efficiencies reach, and a year's use."""

    def __init__(self, given: Given, hydraulic: Real) -> None:
        self.given, self.shaft = given, hydraulic / given["pump_efficiency"]
        self.margin = given["motor_margin"] if "motor_margin" in given else customary_margin(self.shaft)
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
            "motor_size": rated_motor(self.shaft, given),
            "motor_size_with_margin": rated_motor(self.shaft * (1 + self.margin), given),
            "electrical_power": self.electrical,
            "energy": self.energy,
            "cost": self.cost,
        }


def advise_drive(report: Report, drive: Drive) -> None:
    """Write the motors as their ratings, and say which inputs have no effect."""
    margin = f"With a margin of {report.exact(drive.margin, kinds.PERCENT)}"
    advise_motor(report, "motor_size", drive.shaft, drive.given)
    advise_motor(report, "motor_size_with_margin", drive.shaft * (1 + drive.margin), drive.given, margin)
    if drive.electrical is None:
        for name in ("drive_efficiency", "hours", "price"):
            drive.given.unused(name, "electrical power, energy and cost need the motor efficiency")
    elif drive.energy is None:
        drive.given.unused("price", "the cost needs the hours a year")


def explain_drive(working: Working, drive: Drive) -> None:
    """The steps on from the shaft power P_s."""
    _explain_motor(drive, working)
    _explain_supply(drive, working)


def _explain_motor(drive: Drive, working: Working) -> None:
    wanted, standard = drive.shaft * (1 + drive.margin), drive.given.offered("motor_standard")
    size = motor_size(wanted, standard)
    note = (
        f"The next standard size is {rating_text(working.report, size, standard)}. "
        if math.isfinite(size)
        else ""
    )
    if "motor_margin" not in drive.given:
        note += "The margin is a rule of thumb: 25 % under 22 kW (30 hp), 15 % to 55 kW (75 hp), then 10 %."
    working.let("m", drive.margin, kinds.PERCENT)
    working.step(
        "Motor with margin", "P_m = {P_s} × (1 + {m})", wanted, kinds.POWER, note.strip(), in_si=False
    )


def _explain_supply(drive: Drive, working: Working) -> None:
    given = drive.given
    if drive.electrical is not None:
        working.let("η_m", given["motor_efficiency"], kinds.PERCENT)
        working.let("η_d", given.get("drive_efficiency") or 1, kinds.PERCENT)
        formula = "P_e = {P_s} / ({η_m} × {η_d})" if "drive_efficiency" in given else "P_e = {P_s} / {η_m}"
        working.step("Electrical power", formula, drive.electrical, kinds.ELECTRICAL_POWER)
    if drive.energy is not None:
        working.let("t", given["hours"], kinds.HOURS)
        working.step("Energy a year", "E = {P_e} × {t}", drive.energy, kinds.ENERGY, in_si=False)
    if drive.cost is not None:
        working.let("price", given["price"])
        working.step("Cost a year", "cost = {E} × {price}", drive.cost, kinds.MONEY, in_si=False)
