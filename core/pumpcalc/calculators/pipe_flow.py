"""What flow will I get through my pipe?"""

from __future__ import annotations

from dataclasses import replace

from pumpcalc.calculators.declaration import Calculator, Example, Output, Quantity, Section, Solution
from pumpcalc.calculators.parts import duty, losses, topics
from pumpcalc.calculators.parts.liquid import liquid_section, read_liquid
from pumpcalc.calculators.parts.pipe import BORE_ITEMS, FITTING_ITEMS, RUN_ITEMS, advise_pipe, read_pipe
from pumpcalc.chart import Chart
from pumpcalc.given import Given
from pumpcalc.physics.constants import GRAVITY
from pumpcalc.physics.friction import regime
from pumpcalc.physics.pipe import pipe_losses
from pumpcalc.physics.pipe_solve import flow_bounds, flow_for_power
from pumpcalc.physics.power import head_from_pressure, hydraulic_power
from pumpcalc.physics.real import Real, maximum, spaced
from pumpcalc.report import Report
from pumpcalc.units import kinds
from pumpcalc.working import Working

_BOUNDS = (
    Output("turbulent_flow", "Flow if turbulent", kinds.FLOW),
    Output("laminar_flow", "Flow if laminar", kinds.FLOW),
)


class PowerBalance(Solution):
    """The flow at which the pipework takes all the power that the pump gives."""

    def __init__(self, given: Given) -> None:
        self.given, self.liquid, self.pipe = given, read_liquid(given, ("viscosity",)), read_pipe(given)
        density, self.nu = self.liquid.density, self.liquid.kinematic_viscosity
        shaft = given["electrical_power"] * given["motor_efficiency"]
        self.hydraulic = shaft * given["pump_efficiency"]
        self.pressure_head = head_from_pressure(given["pressure"], density)
        self.fixed_head = given["static_head"] + self.pressure_head
        self.state = flow_for_power(self.pipe, self.hydraulic, self.fixed_head, density, self.nu)
        self.required = given["electrical_power"]
        if "target_flow" in given:
            needed = hydraulic_power(given["target_flow"], self.system_head(given["target_flow"]), density)
            self.required = maximum(needed, 0.0) / (given["pump_efficiency"] * given["motor_efficiency"])
        # From the power rather than from its parts, which far downhill nearly cancel.
        self.total_head = self.available_head(self.state.flow)
        self.outputs = {
            **losses.flow_outputs(self.state),
            "total_head": self.total_head,
            "static_head": given["static_head"],
            "pressure_head": self.pressure_head,
            "hydraulic_power": self.hydraulic,
            "shaft_power": shaft,
            "electrical_power": given["electrical_power"],
            "required_power": self.required,
        }

    def system_head(self, flow: Real) -> Real:
        """The head [m] that a flow over zero needs."""
        return self.fixed_head + pipe_losses(self.pipe, flow, self.nu).head_loss

    def available_head(self, flow: Real) -> Real:
        """The head [m] that the power gives a flow."""
        return self.hydraulic / (self.liquid.density * GRAVITY * flow)

    def advise(self, report: Report) -> None:
        self.liquid.advise(report, "viscosity")
        self.liquid.warn_if_viscous(report)
        advise_pipe(report, self.given, self.pipe)
        bounds = ""
        if regime(self.state.reynolds) == "transitional":
            flows = flow_bounds(self.pipe, self.hydraulic, self.fixed_head, self.liquid.density, self.nu)
            report.set_outputs(
                _BOUNDS, {output.name: flow for output, flow in zip(_BOUNDS, flows, strict=True)}
            )
            low, high = (report.text(flow, kinds.FLOW) for flow in flows)
            bounds = f"Expect between {low} (turbulent) and {high} (laminar)."
        losses.advise_flow(report, self.state.velocity, self.state.reynolds, bounds=bounds)
        if "target_flow" in self.given:
            self._advise_target(report)
        else:
            report.amend("required_power", label="Input power at this flow")
            del report.outputs["electrical_power"]

    def _advise_target(self, report: Report) -> None:
        target, supplied = report.text(self.given["target_flow"], kinds.FLOW), self.given["electrical_power"]
        needs, has = (report.text(power, kinds.ELECTRICAL_POWER) for power in (self.required, supplied))
        if self.required > supplied * (1 + 1e-9):
            report.amend("required_power", note="The motor is undersized")
            message = (
                f"The motor is undersized for {target}: that flow needs an input of {needs}, and it has "
                f"{has}."
            )
            report.warn("underpowered", f"{message} Use a larger motor or a larger pipe.", "danger")
        else:
            report.amend(
                "required_power",
                note="The motor is large enough" if self.required else "Gravity alone gives it",
            )

    def explain(self, report: Report) -> None:
        given, working, density = self.given, Working(report), self.liquid.density
        working.let("P_e", given["electrical_power"], kinds.ELECTRICAL_POWER)
        working.let("η_m", given["motor_efficiency"], kinds.PERCENT)
        working.let("η_p", given["pump_efficiency"], kinds.PERCENT)
        working.step(
            "Power that reaches the liquid", "P_h = {P_e} × {η_m} × {η_p}", self.hydraulic, kinds.POWER
        )
        working.let("ρ", density, kinds.DENSITY)
        working.let("p", given["pressure"], kinds.PRESSURE)
        working.let("z", given["static_head"], kinds.HEAD)
        working.step("Pressure head", "h_p = {p} / ({ρ} × {g})", self.pressure_head, kinds.HEAD)
        working.remark(
            "Solve for the flow",
            "Friction depends on the flow, so the flow is found by iteration. The next steps check it.",
            "ρ × g × Q × H(Q) = P_h",
            f"Q = {report.exact(self.state.flow, kinds.FLOW)}",
        )
        losses.explain_losses(working, self.pipe, self.state, density, self.nu)
        working.step("Total dynamic head", "H = {z} + {h_p} + {h_f} + {h_m}", self.total_head, kinds.HEAD)
        closed = hydraulic_power(self.state.flow, self.system_head(self.state.flow), density)
        working.step("The power balance closes", "P_h = {ρ} × {g} × {Q} × {H}", closed, kinds.POWER)
        if self.required and (target := given.get("target_flow")):
            working.let("Q_t", target, kinds.FLOW)
            working.let("H_t", self.system_head(target), kinds.HEAD)
            formula = "P_t = {ρ} × {g} × {Q_t} × {H_t} / ({η_p} × {η_m})"
            note = "H_t comes from the same steps, at the target flow."
            working.step("Input power for the target", formula, self.required, kinds.ELECTRICAL_POWER, note)
        self._draw(report)

    def _draw(self, report: Report) -> None:
        flow, target = self.state.flow, self.given.get("target_flow")
        end = max(1.6 * flow, 1.1 * (target or 0))
        flows = spaced(0, end, 65)[1:]
        system = [(0.0, self.fixed_head), *((q, self.system_head(q)) for q in flows)]
        limits = (min(0.0, self.fixed_head), max(system[-1][1], 2 * self.total_head))
        panel = Chart(report, "System curve against available head", "Flow", kinds.FLOW).panel(
            "Head", kinds.HEAD, limits=limits
        )
        panel.points("Head the pipework needs", system, 1, "solid")
        first = self.total_head * flow / limits[1]
        panel.line(
            "Head the power can give",
            (first * (end / first) ** t for t in spaced(0, 1, 49)),
            self.available_head,
        )
        panel.mark("Your flow", flow, self.total_head)
        if target:
            panel.points("Target", [(target, self.system_head(target))], 3)


def _example(title: str, typed: str, **rest: str) -> Example:
    names = ("electrical_power", "pump_efficiency", "motor_efficiency", "static_head", "diameter", "length")
    return Example(title, {**dict(zip(names, typed.split(", "), strict=True)), **rest})


CALCULATOR = Calculator(
    id="pipe-flow",
    name="Flow through a pipe",
    title="What flow will I get through my pipe?",
    summary="The flow at which lift, pressure and friction use up a motor's power.",
    group="main",
    order=3,
    sections=(
        Section(
            "Pump and motor",
            (
                replace(duty.ELECTRICAL_POWER, required=True),
                duty.PUMP_EFFICIENCY,
                replace(duty.MOTOR_EFFICIENCY, required=True),
            ),
        ),
        Section(
            "Duty",
            (
                Quantity(
                    "static_head",
                    "Static head",
                    "Height of the outlet above the supply's surface; negative downhill.",
                    kinds.HEAD,
                    "any",
                    default=0,
                ),
                Quantity(
                    "pressure",
                    "Pressure to work against",
                    "At the outlet, over that at the supply. An open outlet has 0, a sprinkler 30 psi (2 "
                    "bar).",
                    kinds.PRESSURE,
                    "any",
                    default=0,
                ),
                Quantity(
                    "target_flow",
                    "Target flow",
                    "To see the power that the flow you want would need.",
                    kinds.FLOW,
                ),
            ),
        ),
        Section("Pipe", BORE_ITEMS + RUN_ITEMS, check=read_pipe),
        Section("Fittings", FITTING_ITEMS, folded=True),
        liquid_section(needs=("viscosity",)),
    ),
    outputs=(
        duty.FLOW_OUT,
        Output("total_head", "Total dynamic head", kinds.HEAD),
        losses.VELOCITY,
        losses.REYNOLDS,
        Output("required_power", "Input power for the target", kinds.ELECTRICAL_POWER, duty.HP_AND_KW),
        Output("static_head", "Static head", kinds.HEAD),
        Output("pressure_head", "Pressure head", kinds.HEAD),
        losses.FRICTION_HEAD,
        losses.MINOR_HEAD,
        losses.VELOCITY_HEAD,
        losses.FRICTION_FACTOR,
        duty.ELECTRICAL_OUT,
        duty.SHAFT_OUT,
        duty.HYDRAULIC_OUT,
        *_BOUNDS,
    ),
    solve=PowerBalance,
    examples=(
        Example(
            "Greenhouse",
            _example(
                "", "2 hp, 65 %, 90 %, 16 ft, 2 in, 165 ft", material="steel", equivalent_length="50 ft"
            ).inputs,
            _example(
                "", "1.5 kW, 65 %, 90 %, 5 m, 50.8 mm, 50 m", material="steel", equivalent_length="15 m"
            ).inputs,
        ),
        _example(
            "Well pump", "1.5 hp, 60 %, 80 %, 90 ft, 1.38 in, 250 ft", material="hdpe", pressure="40 psi"
        ),
        _example(
            "Chemical transfer",
            "3 kW, 60 %, 87 %, 12 m, 52.5 mm, 80 m",
            material="stainless-steel",
            specific_gravity="1.2",
            viscosity="4 cP",
        ),
        _example(
            "Plant water", "13 kW, 78 %, 92 %, 30 m, 128 mm, 600 m", material="steel", target_flow="75 m³/h"
        ),
        _example(
            "Chilled water",
            "11 hp, 72 %, 91 %, 0 ft, 4.03 in, 900 ft",
            material="steel",
            equivalent_length="300 ft",
            fluid="propylene-glycol",
            concentration="30 %",
            temperature="44 °F",
        ),
        _example(
            "Oil line",
            "11 kW, 75 %, 92 %, 20 m, 100 mm, 300 m",
            material="steel",
            pressure="3 bar",
            equivalent_length="50 m",
            density="900 kg/m³",
            viscosity="50 cP",
        ),
    ),
    guide=topics.PUMP_GUIDE,
    caveat=topics.CONSTANT_POWER,
    sweeps=True,
)
