"""What would a speed drive save?"""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass, replace

from pumpcalc.calculators import system
from pumpcalc.calculators.declaration import Calculator, Example, Output, Quantity, Rows, Section, fields_of
from pumpcalc.calculators.parts import duty, installation, tanks, topics
from pumpcalc.calculators.parts.energy_report import draw_powers, explain_savings, tabulate_duties
from pumpcalc.calculators.parts.installation import Installation
from pumpcalc.calculators.parts.pump import warn_if_extrapolated
from pumpcalc.calculators.parts.speed import warn_of_speed
from pumpcalc.given import Given, RefusedError
from pumpcalc.physics.affinity import VISCOUS_LIMIT, scale_duty
from pumpcalc.physics.station import Station
from pumpcalc.physics.system import crosses_twice, speed_for_flow
from pumpcalc.report import Report
from pumpcalc.units import kinds
from pumpcalc.working import Working

_KWH, _YEAR = kinds.ENERGY.unit("kWh"), kinds.YEARS.unit("years")
#: A flow this far over the pump's greatest is that flow, rounded.
_ROUNDING = 1.001
#: Years; a rule of thumb.
_DRIVE_LIFE = 15
#: The fields that have no bearing on where the pump runs.
_ECONOMY = ("duty", "motor_efficiency", "drive_efficiency", "price", "drive_cost")


@dataclass(frozen=True)
class Load:
    """One flow, held by a valve or by speed. Powers are electrical [W]."""

    flow: float
    slowed: Station
    throttled: float
    vfd: float
    cube_law: float | None


class Savings(Installation):
    """A year of the duty profile, both ways."""

    def __init__(self, given: Given) -> None:
        super().__init__(given)
        if self.station.sheet.efficiency is None:
            given.refuse("curve", "Energy needs the pump's efficiency or power. Add either to the curve.")
        _check_hours(given)
        self.loads: list[tuple[Load, float]] = []
        for row in given.rows("duty"):
            with suppress(RefusedError):
                self.loads.append((self._read_load(row), row["hours"]))
        if given.findings.errors:
            raise RefusedError
        self.throttled = sum(load.throttled * hours for load, hours in self.loads)
        self.vfd = sum(load.vfd * hours for load, hours in self.loads)
        self.cube_law = sum((load.cube_law or 0) * hours for load, hours in self.loads)
        saved = self.throttled - self.vfd
        self.saving, cost = self.cost(saved), given.get("drive_cost")
        self.payback = (
            _YEAR.to_si(cost / self.saving) if cost is not None and self.saving and saved > 0 else None
        )
        self.outputs = {
            "saving": self.saving,
            "energy_saving": saved,
            "saving_share": saved / self.throttled,
            "payback": self.payback,
            "throttled_energy": self.throttled,
            "vfd_energy": self.vfd,
            "throttled_cost": self.cost(self.throttled),
            "vfd_cost": self.cost(self.vfd),
        }
        if self.cube_law:
            self.outputs |= {
                "cube_law_saving": self.throttled - self.cube_law,
                "cube_law_excess": self.vfd - self.cube_law,
            }

    def cost(self, energy: float) -> float | None:
        """What an energy [J] costs, if there is a price."""
        return _KWH.from_si(energy) * self.given["price"] if "price" in self.given else None

    def load_at(self, flow: float) -> Load | None:
        """Both ways of holding a flow; None if either cannot."""
        speed = speed_for_flow(self.station, self.pipework, flow)
        if speed is None or speed > self.station.speed * _ROUNDING:
            return None
        slowed = replace(self.station, speed=min(speed, self.station.speed))
        throttled, vfd, full = (
            self.station.shaft_power(flow),
            slowed.shaft_power(flow),
            self.station.shaft_power(self.flow),
        )
        if not throttled or not vfd:
            return None
        motor, drive = self.given["motor_efficiency"], self.given["drive_efficiency"]
        cube_law = full and scale_duty(0, 0, full, flow / self.flow)[2] / (motor * drive)
        return Load(flow, slowed, throttled / motor, vfd / (motor * drive), cube_law)

    def _read_load(self, row: Given) -> Load:
        return self.load_at(_read_flow(self, row)) or row.refuse(
            "flow", "The curve gives no usable efficiency at this flow, so its power is unknown."
        )

    def advise(self, report: Report) -> None:
        super().advise(report)
        given = self.given
        if "drive_efficiency" not in given:
            report.assume(
                "Drive efficiency", report.exact(given["drive_efficiency"], kinds.PERCENT), "a typical drive"
            )
        if self.station.speed < 1:
            message = (
                f"Both ways start from {report.text(self.station.speed, kinds.PERCENT)} speed. "
                "Clear the running speed to compare with a valve at the rated speed."
            )
            report.warn("reduced-speed", message, path="speed")
        if any(load.slowed.factors.parameter >= VISCOUS_LIMIT for load, _ in self.loads):
            message = (
                "At the lowest speeds the liquid is too viscous for the correction: expect to save less."
            )
            report.warn("viscosity-uncorrected", message)
        if "price" not in given:
            given.unused("drive_cost", "the payback needs a price per kWh")
        for number, (load, _) in enumerate(self.loads, 1):
            warn_if_extrapolated(report, self.station, load.flow, f"Duty {number}, throttled,")
            warn_if_extrapolated(report, load.slowed, load.flow, f"Duty {number}, slowed,")
            if crosses_twice(load.slowed, self.pipework):
                report.warn(
                    "unstable-curve",
                    f"At the speed for duty {number} the curves cross twice, so the pump may not hold that "
                    "flow.",
                )
        warn_of_speed(report, min(load.slowed.speed for load, _ in self.loads))
        highest = max(load.flow for load, _ in self.loads)
        if (available := self.npsh_available(highest)) is not None:
            tanks.warn_of_cavitation(report, given, available, self.station.npsh_required(highest))
        share = report.text(abs(1 - self.vfd / self.throttled), kinds.PERCENT)
        if self.vfd >= self.throttled:
            report.warn(
                "no-saving", "The drive's own losses outweigh what it saves, so it never pays back.", "note"
            )
            report.verdict(
                "warning",
                f"A drive would use {share} more energy",
                "The pump runs too near its full flow, or against too much static head, to gain from "
                "slowing.",
            )
        else:
            payback = (
                f"It pays back in {report.text(self.payback, kinds.YEARS)}."
                if self.payback is not None
                else "Enter a price and the drive's cost for the payback."
            )
            is_slow = (self.payback or 0) > _YEAR.to_si(_DRIVE_LIFE)
            if is_slow:
                payback += (
                    " That is longer than a drive is likely to last, so the energy alone does not justify "
                    "one."
                )
            doubtful = any(warning["level"] == "danger" for warning in report.findings.warnings)
            report.verdict(
                "warning" if doubtful or is_slow else "good",
                f"A drive would save {share} of the energy",
                f"{payback} But first deal with the warnings below." if doubtful else payback,
            )
        report.amend("cube_law_excess", note="It ignores static head and the loss of efficiency")

    def explain(self, report: Report) -> None:
        explain_savings(Working(report), self)
        report.tables.clear()  # the sections' losses are at full flow, which is no part of this comparison
        tabulate_duties(report, self)
        draw_powers(report, self)


def _read_flow(site: Installation, row: Given) -> float:
    """A duty's flow, refused if the pump cannot hold it."""
    flow = row["flow"]
    if flow > site.flow * _ROUNDING:
        most = f"it gives at most {row.display.text(site.flow, kinds.FLOW)}"
        reason = most if site.flow else "it cannot lift the liquid at all"
        row.refuse("flow", f"The pump cannot reach this flow: in this pipework {reason}.")
    flow = min(flow, site.flow)
    needed = site.pipework.head(flow)
    if needed <= 0:
        row.refuse("flow", "Gravity alone drives more than this flow, so no speed can hold it.")
    if site.station.head(flow) < needed * (1 - 1e-9):
        row.refuse("flow", "The pump cannot hold this flow: its curve droops under the system's here.")
    return flow


def _check_duty(given: Given) -> None:
    """The flows can be judged as long as the pump and the pipework are sound."""
    if all(path.partition("[")[0] in _ECONOMY for path in given.findings.errors):
        site = Installation(given)
        for row in given.rows("duty"):
            with suppress(RefusedError):
                _read_flow(site, row)
    _check_hours(given)


def _check_hours(given: Given) -> None:
    total = sum(row["hours"] for row in given.rows("duty"))
    if "duty" in given and not 0 < total <= duty.LEAP_YEAR * (1 + 1e-12):
        shown = given.display.exact(total, kinds.HOURS)
        given.reject(
            "duty",
            f"The hours add up to {shown}, {'more than a year has' if total else 'so the pump never runs'}.",
        )


_SECTIONS = (
    Section(
        "Duty through the year",
        (
            Rows(
                "duty",
                "Duty profile",
                "The flows that you need, and the hours a year at each. All the pumps run in every row.",
                (duty.FLOW, replace(duty.HOURS, label="Hours", required=True)),
                noun="duty",
                most=400,
                required=True,
            ),
        ),
        check=_check_duty,
    ),
    Section(
        "Motor, drive and costs",
        (
            replace(duty.MOTOR_EFFICIENCY, required=True),
            replace(duty.DRIVE_EFFICIENCY, default=0.97, help="Speed drives reach 95 to 98 %."),
            duty.PRICE,
            Quantity(
                "drive_cost",
                "Cost of the drive",
                "Installed, in the same currency as the price.",
                kinds.MONEY,
                "not negative",
            ),
        ),
    ),
    *installation.SECTIONS,
)
_OWN = fields_of(tuple(item for section in _SECTIONS for item in section.items))
_CARRIED = tuple(
    replace(field, rare=True) for name, field in system.CALCULATOR.fields.items() if name not in _OWN
)


def _example(pump: dict[str, object], *flows: str) -> dict[str, object]:
    profile = [
        {"flow": flow, "hours": hours}
        for flow, hours in zip(flows, ("1000 h", "3000 h", "2000 h"), strict=True)
    ]
    return {**pump, "duty": profile, "drive_efficiency": "97 %", "price": "0.15", "drive_cost": "4000"}


_METRIC = _example(installation.TRANSFER_METRIC, "95 m³/h", "80 m³/h", "60 m³/h")

CALCULATOR = Calculator(
    id="energy",
    name="Speed drive savings",
    title="What would a speed drive save?",
    summary="A throttling valve against a variable-speed drive, on your real system curve.",
    group="real",
    order=2,
    sections=(*_SECTIONS, Section("Kept from the operating point", _CARRIED, folded=True)),
    outputs=(
        Output("saving", "Saving a year, in your currency", kinds.MONEY),
        Output("energy_saving", "Energy saved a year", kinds.ENERGY),
        Output("saving_share", "Share saved", kinds.PERCENT),
        Output("payback", "Simple payback", kinds.YEARS),
        Output("throttled_energy", "Energy a year, by valve", kinds.ENERGY),
        Output("vfd_energy", "Energy a year, by drive", kinds.ENERGY),
        Output("throttled_cost", "Cost a year, by valve", kinds.MONEY),
        Output("vfd_cost", "Cost a year, by drive", kinds.MONEY),
        Output("cube_law_saving", "Saving that the cube law claims", kinds.ENERGY),
        Output("cube_law_excess", "The cube law overstates it by", kinds.ENERGY),
    ),
    solve=Savings,
    examples=(
        Example(
            "Tank to tank (invented pump)",
            _example(installation.TRANSFER_US, "420 gpm", "350 gpm", "260 gpm"),
            _METRIC,
        ),
        Example(
            "Closed loop (invented pump)", {**_METRIC, "suction_level": "10 m", "discharge_level": "10 m"}
        ),
    ),
    guide={
        topics.CHANGES: {
            "Static head": (
                "A pump must keep up enough speed to hold the lift, however little it delivers. The more of "
                "the head is lift, the less a drive can save."
            ),
            "The profile": (
                "All the saving comes from hours at reduced flow. At full flow a drive only adds its own "
                "loss."
            ),
            "Driver losses": (
                "Motor and drive efficiencies are taken as constant. Both fall below about half load, so "
                "savings at very low speed are somewhat overstated."
            ),
        },
        topics.QUESTIONS: {
            "What is wrong with the cube law?": (
                "It scales the full-flow power by the cube of the flow, which is true only if all the head "
                "is friction."
            ),
            "Is there a cheaper way?": (
                "If the pump fills a tank, switching it on and off may use less than either. If one reduced "
                "flow is all you need, trim the impeller."
            ),
        },
    },
    shares="system",
)
