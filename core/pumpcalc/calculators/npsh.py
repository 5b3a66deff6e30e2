"""Will my pump cavitate?"""

from __future__ import annotations

from dataclasses import replace

from pumpcalc.calculators.declaration import (
    Calculator,
    Example,
    Modes,
    Output,
    Quantity,
    Section,
    Solution,
    fields_of,
)
from pumpcalc.calculators.parts import duty, losses, tanks, topics
from pumpcalc.calculators.parts.liquid import liquid_section, read_liquid
from pumpcalc.calculators.parts.pipe import PIPE_ITEMS, advise_pipe, read_pipe
from pumpcalc.chart import Chart
from pumpcalc.given import Given
from pumpcalc.physics.pipe import Pipe, pipe_losses
from pumpcalc.physics.real import spaced
from pumpcalc.physics.suction import npsh_available
from pumpcalc.report import Report
from pumpcalc.units import kinds
from pumpcalc.working import Working

_PIPE_FIELDS = tuple(fields_of(PIPE_ITEMS))


def _read_suction_pipe(given: Given) -> Pipe | None:
    given.need_one("head_loss", "flow")
    if "head_loss" in given:
        for name in _PIPE_FIELDS:
            if name in given:
                given.reject(name, "Give the suction loss or the pipe, not both.")
    if "flow" not in given:
        return None
    read_liquid(given, ("viscosity", "vapour_pressure"))
    return read_pipe(given)


class Suction(Solution):
    """The head over vapour pressure at the pump's inlet."""

    def __init__(self, given: Given) -> None:
        self.given, self.pipe = given, _read_suction_pipe(given)
        self.liquid = liquid = read_liquid(given, ("vapour_pressure",))
        self.state = self.pipe and pipe_losses(self.pipe, given["flow"], liquid.kinematic_viscosity)
        self.loss = self.state.head_loss if self.state else given["head_loss"]
        surface, level = tanks.read_tank_pressure(given, "suction"), given["suction_level"]
        tanks.refuse_if_boiling(given, liquid, surface)
        self.available = npsh_available(
            surface, liquid.vapour_pressure or 0, liquid.density, level, self.loss
        )
        self.required = given.get("npsh_required")
        self.wanted = (
            0.0 if self.required is None else self.required + tanks.read_margin(given, self.required)
        )
        self.greatest_lift = self.available - level - self.wanted
        if self.available < 0:
            self._refuse_boiling_inlet()
        self.outputs = {"npsh_available": self.available, "head_loss": self.loss}
        if self.required is not None:
            self.outputs |= {
                "npsh_margin": self.available - self.required,
                "max_suction_lift": self.greatest_lift,
            }
        if self.state:
            self.outputs |= {"velocity": self.state.velocity, "reynolds": self.state.reynolds}

    def _refuse_boiling_inlet(self) -> None:
        report = Report(self.given.findings)
        tanks.warn_of_cavitation(report, self.given, self.available, self.required)
        height = report.text(abs(self.greatest_lift), kinds.HEAD)
        place = (
            f"at most {height} below the pump"
            if self.greatest_lift > 0
            else f"at least {height} above the pump"
        )
        purpose = (
            "Just to stay liquid" if self.required is None else "To give the NPSH required and its margin"
        )
        self.given.refuse(
            "suction_level",
            f"At this level the liquid would boil before it reached the inlet, so no pump can draw it. "
            f"{purpose}, the surface must be {place}.",
        )

    def advise(self, report: Report) -> None:
        self.liquid.advise(report, "vapour_pressure", *(["viscosity"] if self.pipe else []))
        if self.pipe and self.state:
            advise_pipe(report, self.given, self.pipe)
            losses.advise_flow(report, self.state.velocity, self.state.reynolds)
        level = tanks.warn_of_cavitation(report, self.given, self.available, self.required)
        if self.required is not None and not level:
            report.verdict(
                "good", "Enough NPSH", "The margin over what the pump requires meets the rule of thumb."
            )
        flooded = "Negative: the surface must be this far above the pump"
        report.amend("max_suction_lift", note="With the margin kept" if self.greatest_lift >= 0 else flooded)

    def explain(self, report: Report) -> None:
        given, working = self.given, Working(report)
        if self.pipe and self.state:
            losses.explain_losses(
                working, self.pipe, self.state, self.liquid.density, self.liquid.kinematic_viscosity
            )
            working.step("Suction loss", "h_s = {h_f} + {h_m}", self.loss, kinds.HEAD)
        tanks.explain_npsh(working, given, self.liquid, self.loss, self.available)
        if self.required is not None:
            working.let("NPSH_r", self.required, kinds.HEAD)
            working.let("m", self.wanted - self.required, kinds.HEAD)
            working.step("Margin", "margin = {NPSH_a} − {NPSH_r}", self.available - self.required, kinds.HEAD)
            note = "m is the margin to keep, by the rule of thumb. The suction loss is taken as unchanged."
            working.step(
                "Greatest lift",
                "lift = {NPSH_a} − {z_s} − {NPSH_r} − {m}",
                self.greatest_lift,
                kinds.HEAD,
                note,
            )
        report.extras["schematic"] = {"suction": tanks.sketch_tank(report, given, "suction"), "pumps": "Pump"}

        level = given["suction_level"]
        levels = spaced(level - self.available, max(level, -self.greatest_lift, 0) + 2, 41)
        panel = Chart(report, "NPSH against suction level", "Suction level", kinds.HEAD).panel(
            "NPSH", kinds.HEAD
        )
        panel.line("Available", levels, lambda z: round(self.available + z - level, 9))
        if self.required is not None:
            panel.line("Required", levels, lambda _: self.required, 1)
            panel.line("Required with margin", levels, lambda _: self.wanted, 1, "dashed")
        panel.mark("Your level", level, self.available)


CALCULATOR = Calculator(
    id="npsh",
    name="NPSH and suction lift",
    title="Will my pump cavitate?",
    summary="NPSH available, the margin over what the pump requires, and the greatest lift.",
    group="pipe",
    order=3,
    sections=(
        Section(
            "Suction",
            (
                tanks.SUCTION_LEVEL,
                Quantity(
                    "npsh_required",
                    "NPSH required",
                    "From the pump's curve at this flow. Often 6 to 20 ft (2 to 6 m).",
                    kinds.HEAD,
                    "not negative",
                ),
                tanks.tank_pressure_field("suction"),
                tanks.ALTITUDE,
            ),
            check=lambda given: tanks.check_pressures(given, "suction"),
        ),
        Section(
            "Suction pipe",
            (
                Modes("Loss", {"Known": ("head_loss",), "From the pipe": ("flow", *_PIPE_FIELDS)}),
                Quantity(
                    "head_loss",
                    "Suction loss",
                    "In the pipe, fittings and strainer. Aim for under 3 ft (1 m).",
                    kinds.HEAD,
                    "not negative",
                ),
                replace(duty.FLOW, required=False),
                *PIPE_ITEMS,
            ),
            check=_read_suction_pipe,
        ),
        liquid_section(uses=("viscosity",), needs=("vapour_pressure",), folded=False),
        Section("Rules of thumb", tanks.MARGIN_FIELDS, folded=True),
    ),
    outputs=(
        Output("npsh_available", "NPSH available", kinds.HEAD, ("ft", "m")),
        Output("npsh_margin", "Margin over NPSH required", kinds.HEAD),
        Output("max_suction_lift", "Greatest lift", kinds.HEAD),
        Output("head_loss", "Suction loss", kinds.HEAD),
        losses.VELOCITY,
        losses.REYNOLDS,
    ),
    solve=Suction,
    examples=(
        Example(
            "Lift from a sump",
            {
                "suction_level": "-10 ft",
                "npsh_required": "12 ft",
                "head_loss": "3 ft",
                "fluid": "water",
                "temperature": "68 °F",
            },
            {
                "suction_level": "-3 m",
                "npsh_required": "3.5 m",
                "head_loss": "1 m",
                "fluid": "water",
                "temperature": "20 °C",
            },
        ),
        Example(
            "Hot water at altitude",
            {
                "suction_level": "-2 m",
                "npsh_required": "3.5 m",
                "altitude": "1600 m",
                "head_loss": "0.8 m",
                "fluid": "water",
                "temperature": "60 °C",
            },
        ),
        Example(
            "Pond with a foot valve",
            {
                "suction_level": "-8 ft",
                "npsh_required": "10 ft",
                "flow": "100 gpm",
                "nominal_size": "NPS 3",
                "schedule": "pvc-40",
                "length": "30 ft",
                "material": "pvc",
                "fittings": [{"type": "foot-valve", "count": "1"}, {"type": "elbow-90", "count": "2"}],
            },
        ),
    ),
    guide={
        topics.CHANGES: {
            "Temperature": (
                "Vapour pressure climbs steeply. Water at 80 °C has lost nearly half the head that the "
                "atmosphere gives it, and at 100 °C all of it."
            ),
            "Altitude": (
                "It is the air that pushes the liquid up to the pump, and there is less of it higher up."
            ),
            "Flow": (
                "More flow means both more suction loss and more NPSH required, so check the highest flow "
                "that the pump will see."
            ),
        },
        topics.QUESTIONS: {
            "What is NPSH?": (
                "Net positive suction head: how far the liquid at the inlet is from boiling, as a height of "
                "that liquid."
            ),
            "Why keep a margin?": (
                "The NPSH required on a datasheet is where the head has already dropped by 3 %. Cavitation "
                "begins before that."
            ),
            "How high can a pump lift?": (
                "Never more than about 10 m (34 ft) of cold water at sea level, and in practice 4 to 7 m."
            ),
        },
    },
)
