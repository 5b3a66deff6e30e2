"""Unlike pumps that run with the main one: their fields, their names and the checks on each."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from typing import NamedTuple

from pumpcalc.engine.declaration import Quantity, Rows, Section, Text
from pumpcalc.engine.given import Findings, Given
from pumpcalc.engine.report import Report
from pumpcalc.parts import pump
from pumpcalc.parts.impeller import IMPELLER, RATED_IMPELLER
from pumpcalc.parts.liquid import Liquid
from pumpcalc.parts.speed import RATED_SPEED, SPEED, read_speed
from pumpcalc.physics.station import Station
from pumpcalc.physics.team import Share, Split
from pumpcalc.units import kinds

MOTOR_RATING = Quantity(
    "motor_rating",
    "Motor rating",
    "One motor's, from its nameplate. With it, motor and drive lose efficiency at part load.",
    kinds.POWER,
)
OTHER_PUMPS = Rows(
    "other_pumps",
    "Other pumps",
    "Parallel or series is set under Speed and number of pumps. In series, the liquid meets them in order.",
    (
        Text("name", "Name", "Your own name for it.", example="Jockey"),
        pump.CURVE,
        replace(SPEED, help="In rpm, or as a percentage of its rated speed. If blank, 100 %."),
        replace(RATED_SPEED, help="The speed of its curve. If blank, as for the main pump."),
        replace(RATED_IMPELLER, help="Its outside diameter."),
        IMPELLER,
        pump.STAGES,
        replace(MOTOR_RATING, help="From its nameplate, to check its load."),
    ),
    noun="other pump",
    most=9,
    layout="lines",
    check=pump.read_datasheet,
    folded=("rated_speed", "rated_impeller", "impeller", "stages", "motor_rating"),
)


def _check_running(given: Given) -> None:
    for row in given.rows("other_pumps"):
        read_speed(row, given)
        pump.read_fitted_trim(row)


SECTION = Section("Unlike pumps together", (OTHER_PUMPS,), folded=True, check=_check_running)


def read_others(given: Given, liquid: Liquid) -> tuple[Station, ...]:
    """The other pumps as they run."""
    return tuple(pump.read_pump(row, liquid, given) for row in given.rows("other_pumps"))


class Named(NamedTuple):
    """A pump's name, empty if all the pumps are alike, and the part of the case that describes it."""

    name: str
    given: Given


def named_pumps(given: Given) -> list[Named]:
    """The main pump and then the others, each with a name of its own."""
    rows = given.rows("other_pumps")
    named = [Named("Main pump" if rows else "", given)]
    for row in rows:
        name = row.text("name") or f"Other pump {row.number}"
        while any(name == other.name for other in named):
            name = f"{name} ({row.number})"
        named.append(Named(name, row))
    return named


@contextmanager
def about(report: Report, subject: Named) -> Iterator[Report]:
    """A report whose warnings pass on to this one, with the pump's name and the path to its fields."""
    own = Report(Findings(report.display))
    yield own
    for warning in own.findings.warnings:
        message = f"{subject.name}: " * bool(subject.name) + warning["message"].strip()
        path = subject.given.prefix + warning["field"] if "field" in warning else ""
        report.warn(warning["code"], message, warning["level"], path)


def warn_of_share(report: Report, split: Split, share: Share, when: str = "") -> bool:
    """Warn of a pump that the others overpower, and tell whether it does no work at all."""
    if len(split.shares) == 1:
        return False
    shut_off = share.station.head(0.0)
    has, against = (report.text(head, kinds.HEAD) for head in (shut_off, split.head))
    if not share.flow:
        message = (
            f"It is held shut{when}: it gives {has} at shut-off against {against}. It delivers nothing and "
            "will overheat; without a check valve the liquid runs back through it."
        )
        report.warn("pump-dead-headed", message, "danger")
        return True
    if share.head <= 0 < max(other.head for other in split.shares):
        message = (
            f"It is driven past its runout of {report.text(share.station.runout, kinds.FLOW)}{when}, so it "
            f"adds no head and loses about {report.text(abs(share.head), kinds.HEAD)}, by extrapolation."
        )
        report.warn("pump-past-runout", message, "danger")
        return True
    if share.flow < split.flow * (1 - 1e-6) and shut_off < split.head * (1 - 1e-6):
        message = (
            f"Its curve droops to {has} at shut-off, under the {against} that it works against{when}. "
            "Started after the others it may not open its check valve, and it can surge."
        )
        report.warn("unstable-curve", message)
    return False


def warn_if_overloaded(report: Report, share: Share, rating: float | None, when: str = "") -> None:
    """Warn if a pump asks more of its motor than its rating [W] or, when slowed, its rated torque."""
    each, speed = (share.shaft_power or 0.0) / share.station.count, min(share.station.speed, 1.0)
    if rating and each > rating * speed * (1 + 1e-9):
        limit = f"gives {report.text(rating * speed, kinds.POWER)} at this speed"
        if speed == 1:
            limit = f"is rated at {report.text(rating, kinds.POWER)}"
        takes = report.text(each, kinds.POWER)
        message = f"The motor is overloaded{when}: it {limit}, and the pump takes {takes}."
        report.warn("motor-overloaded", message, "danger")
