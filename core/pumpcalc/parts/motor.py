"""Choosing a standard motor."""

from __future__ import annotations

import math

from pumpcalc.engine.declaration import Choice, Option
from pumpcalc.engine.given import Given
from pumpcalc.engine.report import Report
from pumpcalc.physics.motors import SIZES, motor_size
from pumpcalc.units import kinds

# The default cannot follow the units on display, because those never change an answer.
MOTOR_STANDARD = Choice(
    "motor_standard",
    "Motor sizes",
    "NEMA is usual in North America, IEC nearly everywhere else.",
    (Option("nema", "NEMA (hp)"), Option("iec", "IEC (kW)")),
    default="nema",
    metric="iec",
)


def rating_text(report: Report, size: float, standard: str) -> str:
    """A rating as its nameplate gives it."""
    if size == SIZES["nema"][1]:
        return "1/3 hp"
    return report.exact(size, kinds.POWER, "hp" if standard == "nema" else "kW")


def rated_motor(power: float, given: Given) -> float:
    """The next size [W] in the chosen standard or, past its end, in the one that is offered first."""
    standard, first = given.choice("motor_standard"), given.offered("motor_standard")
    size = motor_size(power, standard)
    return motor_size(power, first) if first != standard and math.isinf(size) else size


def advise_motor(report: Report, name: str, power: float, given: Given, note: str = "") -> None:
    """Write the output `name` as the rating for `power`, in both standards; or say that none is enough."""
    standard, first = given.choice("motor_standard"), given.offered("motor_standard")
    size, other = motor_size(power, first), "iec" if first == "nema" else "nema"
    if math.isinf(size):
        if not any(warning["code"] == "motor-too-large" for warning in report.findings.warnings):
            wanted = f"{report.text(power, kinds.POWER)}{f' ({note.lower()})' if note else ''}"
            report.warn(
                "motor-too-large",
                f"The motor must give {wanted}, above the largest standard {first.upper()} size here, "
                f"{rating_text(report, SIZES[first][-1], first)}. "
                "Ask a maker for one built to order, or share the duty between pumps.",
            )
        return
    report.amend(
        name,
        text=f"{rating_text(report, size, first)} {first.upper()}",
        **({"note": note} if note else {}),
    )
    if first != standard and name in report.outputs:
        report.outputs[name]["offered"] = size
    if math.isfinite(alternative := motor_size(power, other)):
        report.amend(name, also=f"or {rating_text(report, alternative, other)} {other.upper()}")
