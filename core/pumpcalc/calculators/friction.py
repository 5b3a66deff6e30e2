"""How much head does my pipe lose?"""

from __future__ import annotations

import math
from dataclasses import replace

from pumpcalc.calculators.declaration import (
    Calculator,
    Example,
    Modes,
    Output,
    Quantity,
    Section,
    Solution,
    either,
)
from pumpcalc.calculators.parts import duty, losses, topics
from pumpcalc.calculators.parts.liquid import liquid_section, read_liquid
from pumpcalc.calculators.parts.pipe import (
    BORE_ITEMS,
    FITTING_ITEMS,
    RUN_ITEMS,
    advise_pipe,
    has_bore,
    read_pipe,
    read_run,
)
from pumpcalc.calculators.parts.sizes import SCHEDULE, schedule_name, size_name
from pumpcalc.calculators.parts.two_of_three import find_unknown
from pumpcalc.chart import Chart
from pumpcalc.given import Given
from pumpcalc.physics.friction import LAMINAR_LIMIT, TURBULENT_LIMIT, colebrook, friction_factor, regime
from pumpcalc.physics.pipe import Pipe, pipe_losses
from pumpcalc.physics.pipe_solve import LARGEST_BORE, bore_for_loss, flow_for_loss, smallest_bore
from pumpcalc.physics.pipe_tables import bores
from pumpcalc.physics.power import pressure_from_head
from pumpcalc.physics.real import Real, spaced
from pumpcalc.report import Report
from pumpcalc.units import kinds
from pumpcalc.working import Working

_THREE = {"flow": ("flow",), "bore": ("diameter", "nominal_size"), "loss": ("head_loss", "pressure_drop")}
_USUAL_SCHEDULE = {"pvc": "pvc-40", "hdpe": "hdpe-dr-11", "stainless-steel": "40S"}


class Friction(Solution):
    """Whichever of flow, bore and loss is not given."""

    def __init__(self, given: Given) -> None:
        self.given, self.unknown = given, find_unknown(given, _THREE)
        self.liquid = read_liquid(given, ("viscosity",))
        self.nu = self.liquid.kinematic_viscosity
        self.pipe = self._size_pipe() if self.unknown == "bore" else read_pipe(given)
        if self.unknown == "flow":
            self.state = flow_for_loss(self.pipe, self._given_loss(), self.nu)
        else:
            self.state = pipe_losses(self.pipe, given["flow"], self.nu)
        self.drop = pressure_from_head(self.state.head_loss, self.liquid.density)
        self.outputs = {
            **losses.flow_outputs(self.state),
            "diameter": self.pipe.diameter,
            "head_loss": self.state.head_loss,
            "pressure_drop": self.drop,
        }

    def _given_loss(self) -> Real:
        return duty.read_head_and_pressure(self.given, self.liquid.density, *_THREE["loss"])[0]

    def _loss_in(self, pipe: Pipe, bore: Real) -> Real:
        return pipe_losses(replace(pipe, diameter=bore), self.given["flow"], self.nu).head_loss

    def _size_pipe(self) -> Pipe:
        given, run, loss = self.given, read_run(self.given), self._given_loss()
        name = "head_loss" if "head_loss" in given else "pressure_drop"
        given.require(
            (self._loss_in(run, smallest_bore(run.roughness)) > loss)
            & (self._loss_in(run, LARGEST_BORE) < loss),
            name,
            lambda: (
                f"No real bore gives this {given.label(name)} at this flow. Check it, the flow and the "
                "roughness."
            ),
        )
        return replace(run, diameter=bore_for_loss(run, given["flow"], loss, self.nu))

    def advise(self, report: Report) -> None:
        state, pipe = self.state, self.pipe
        report.lead_with({"flow": "flow", "bore": "diameter", "loss": "head_loss"}[self.unknown])
        self.liquid.advise(report, "viscosity")
        advise_pipe(report, self.given, pipe)
        bounds = ""
        if regime(state.reynolds) == "transitional":
            factors = (64 / state.reynolds, colebrook(state.reynolds, pipe.roughness / pipe.diameter))
            low, high = (
                report.text(pipe_losses(pipe, state.flow, self.nu, f).head_loss, kinds.HEAD) for f in factors
            )
            bounds = f"At this flow the loss lies between {low} (laminar) and {high} (turbulent)."
        losses.advise_flow(report, state.velocity, state.reynolds, bounds=bounds)

    def explain(self, report: Report) -> None:
        working = Working(report)
        if self.unknown != "loss":
            found = report.outputs["flow" if self.unknown == "flow" else "diameter"]["text"]
            working.remark(
                f"Solve for the {self.unknown}",
                f"Iteration gives {found}. The next steps check that it loses what you allowed.",
            )
        losses.explain_losses(working, self.pipe, self.state, self.liquid.density, self.nu)
        working.step("Head loss", "h = {h_f} + {h_m}", self.state.head_loss, kinds.HEAD)
        working.step("Pressure drop", "Δp = {ρ} × {g} × {h}", self.drop, kinds.PRESSURE)
        self._compare_sizes(report)
        self._draw_moody(report)

    def _compare_sizes(self, report: Report) -> None:
        given, pipe = self.given, self.pipe
        schedule = (
            given.choice("table_schedule", needed=False)
            or given.choice("schedule", needed=False)
            or _USUAL_SCHEDULE.get(given.choice("material", needed=False), "40")
        )
        sizes = [(size, bore) for size, bore in bores(schedule).items() if bore > 2 * pipe.roughness]
        place = next(
            (i for i, (_, bore) in enumerate(sizes) if bore >= pipe.diameter * (1 - 1e-9)), len(sizes)
        )
        start, rows = max(place - 2, 0), []
        for size, bore in sizes[start : place + 3]:
            state = pipe_losses(replace(pipe, diameter=bore), self.state.flow, self.nu)
            drop = pressure_from_head(state.head_loss, self.liquid.density)
            rows.append((size_name(size), bore, state.velocity, state.head_loss, drop))
        columns = {
            "Size": None,
            "Bore": kinds.BORE,
            "Velocity": kinds.VELOCITY,
            "Head loss": kinds.HEAD,
            "Pressure drop": kinds.PRESSURE,
        }
        is_marked = place < len(sizes) and "diameter" not in given
        report.table(
            f"Neighbouring sizes at this flow: {schedule_name(schedule)}",
            columns,
            rows,
            place - start if is_marked else None,
        )
        if is_marked and not has_bore(given):
            report.amend(
                "diameter", note=f"Next size up: {size_name(sizes[place][0])}, {schedule_name(schedule)}"
            )

    def _draw_moody(self, report: Report) -> None:
        reynolds, own = self.state.reynolds, self.pipe.roughness / self.pipe.diameter
        low, high = min(500, reynolds / 2), max(1e8, reynolds * 2)
        panel = Chart(
            report, "Moody chart", "Reynolds number", kinds.NUMBER, log=True, limits=(low, high)
        ).panel("Friction factor", kinds.NUMBER, log=True)
        turbulent = [math.exp(x) for x in spaced(math.log(TURBULENT_LIMIT), math.log(high), 30)]
        for roughness in (0.01, 0.001, 0.0001, 0.0):
            label = f"ε/D {report.exact(roughness)}" if roughness else "Smooth"
            panel.points(label, ((re, colebrook(re, roughness)) for re in turbulent), 4, "faint")
        numbers = sorted({low, LAMINAR_LIMIT, 2800, 3400, reynolds, *turbulent})
        panel.line(
            f"Your pipe, ε/D {report.exact(own, digits=2)}", numbers, lambda re: friction_factor(re, own)
        )
        panel.span("Transitional", LAMINAR_LIMIT, TURBULENT_LIMIT, 3)
        panel.mark("Your flow", reynolds, self.state.friction_factor)


def _check(given: Given) -> None:
    (read_pipe if has_bore(given) else read_run)(given)


_BORE, _LOSS = (*_THREE["bore"], "schedule"), _THREE["loss"]
_SIZE = {"nominal_size": "NPS 2", "schedule": "40", "material": "steel"}

CALCULATOR = Calculator(
    id="friction",
    name="Friction loss",
    title="How much head does my pipe lose?",
    summary="The loss from a flow, the flow from a pressure drop, or the bore for an allowed loss.",
    group="pipe",
    order=1,
    sections=(
        Section(
            "Flow and loss",
            (
                Modes(
                    "Find the", {"Loss": ("flow", *_BORE), "Flow": (*_BORE, *_LOSS), "Bore": ("flow", *_LOSS)}
                ),
                replace(duty.FLOW, required=False),
                *either(
                    Quantity(
                        "head_loss",
                        "Head loss",
                        "Designers often allow 1 to 4 % of the pipe's length.",
                        kinds.HEAD,
                    ),
                    Quantity(
                        "pressure_drop",
                        "Pressure drop",
                        "From friction alone, leaving out any change of height.",
                        kinds.PRESSURE,
                    ),
                    "Loss given as",
                    required=False,
                ),
            ),
            check=lambda given: find_unknown(given, _THREE),
        ),
        Section(
            "Pipe",
            (
                *BORE_ITEMS,
                *RUN_ITEMS,
                replace(
                    SCHEDULE,
                    name="table_schedule",
                    label="Compare sizes in",
                    help="The series for the table of neighbouring sizes.",
                    blank="The same kind of pipe",
                ),
            ),
            check=_check,
        ),
        Section("Fittings", FITTING_ITEMS, folded=True),
        liquid_section(needs=("viscosity",)),
    ),
    outputs=(
        Output("head_loss", "Head loss", kinds.HEAD, ("ft", "m")),
        Output("pressure_drop", "Pressure drop", kinds.PRESSURE),
        losses.VELOCITY,
        losses.REYNOLDS,
        duty.FLOW_OUT,
        Output("diameter", "Inside diameter", kinds.BORE, ("in", "mm")),
        losses.FRICTION_FACTOR,
        losses.FRICTION_HEAD,
        losses.MINOR_HEAD,
        losses.VELOCITY_HEAD,
    ),
    solve=Friction,
    examples=(
        Example(
            "Loss in a steel pipe",
            {"flow": "50 gpm", "length": "300 ft", **_SIZE},
            {"flow": "12 m³/h", "length": "100 m", **_SIZE},
        ),
        Example(
            "Flow from mains pressure",
            {"pressure_drop": "1.5 bar", "diameter": "20 mm", "length": "60 m", "material": "hdpe"},
        ),
        Example(
            "Size an irrigation main",
            {"flow": "20 L/s", "head_loss": "2 m", "length": "100 m", "material": "pvc"},
        ),
        Example(
            "Oil line with fittings",
            {
                "flow": "30 gpm",
                "length": "200 ft",
                **_SIZE,
                "fittings": [{"type": "elbow-90", "count": "6"}, {"type": "gate-valve", "count": "2"}],
                "specific_gravity": "0.88",
                "viscosity": "68 cSt",
            },
        ),
    ),
    guide={
        topics.CHANGES: {
            "Flow and bore": topics.FRICTION,
            "Roughness": (
                "It matters only in turbulent flow, and more as the flow gets faster. Steel in water "
                "roughens with age, so design for the old pipe rather than the new."
            ),
            "Viscosity": (
                "In laminar flow the loss is proportional to viscosity, so a cold oil can lose several "
                "times what it does warm. In turbulent flow viscosity matters little."
            ),
        },
        topics.QUESTIONS: {
            "Darcy or Fanning?": (
                "The factor here is Darcy's, as on the Moody chart. Fanning's is a quarter of it."
            ),
            "Does the loss include the lift?": (
                "No. It is friction alone: add the static head to get the pump's total head."
            ),
            "Why does a table give another figure?": (
                "Many use Hazen-Williams, a fit for cool water with an allowance for age. Darcy-Weisbach "
                "holds for any Newtonian liquid, to about 10 % in real pipe."
            ),
        },
    },
    sweeps=True,
)
