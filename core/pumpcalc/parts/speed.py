"""A pump's speed, as a percentage or in rpm."""

import math

from pumpcalc.engine.declaration import Quantity
from pumpcalc.engine.given import Given, RefusedError
from pumpcalc.engine.report import Report
from pumpcalc.units import kinds

RATED_SPEED = Quantity(
    "rated_speed",
    "Rated speed",
    "The speed of the pump's data: often 1450 or 2900 rpm, or 1750 or 3500.",
    kinds.ROTATION,
    usual=(2, 400, "Give the shaft's speed, not the supply's frequency."),
)
SPEED = Quantity("speed", "Running speed", "In rpm, or as a percentage of the rated speed.", kinds.SPEED)


def read_rated_speed(given: Given, outer: Given | None = None) -> float | None:
    """The rated speed [1/s]. A row without one takes that of the case around it, `outer`."""
    return given.get("rated_speed") or (outer.get("rated_speed") if outer else None)


def read_speed(given: Given, outer: Given | None = None) -> float:
    """The running speed as a share of the rated one."""
    speed = given.get("speed")
    if speed is None:
        return 1.0
    if given.reading("speed").unit.dimension == "rotation":
        if (rated := read_rated_speed(given, outer)) is None:
            given.need("rated_speed", reason="with a speed in rpm")
            raise RefusedError
        speed /= rated
    given.require(
        0.01 <= speed <= 10,
        "speed",
        lambda: "The speed must be from 1 % to ten times the rated speed. Check its unit.",
    )
    return speed


def speed_text(report: Report, speed: float) -> str:
    """A speed as a percentage, in which one just over the rated speed does not read as 100 %."""
    if 1 < speed < 1.01:
        return report.exact(speed, kinds.PERCENT, digits=1 - math.floor(math.log10(speed - 1)))
    return report.text(speed, kinds.PERCENT)


def warn_of_speed(report: Report, speed: float) -> None:
    """Warn of a speed far from the rated one."""
    shown = speed_text(report, speed)
    if speed > 1 + 1e-9:
        message = (
            f"At {shown} of its rated speed the pump takes much more power and pressure. Ask the maker if "
            "it may run so fast."
        )
        report.warn("overspeed", message, path="speed")
    elif speed < 0.3:
        report.warn(
            "low-speed",
            f"At {shown} of rated speed the affinity laws are rough, and the motor may not cool itself.",
            path="speed",
        )
