"""What will this pump really do in my pipework?"""

from __future__ import annotations

from dataclasses import replace

from pumpcalc.calculators.declaration import Calculator, Example, Output, Section
from pumpcalc.calculators.parts import duty, installation, system_checks, tanks, topics, uncertainty
from pumpcalc.calculators.parts.datasheet_chart import draw_datasheet
from pumpcalc.calculators.parts.installation import Installation, example_curve
from pumpcalc.calculators.parts.motor_choice import MOTOR_STANDARD, advise_motor
from pumpcalc.calculators.parts.pump import warn_if_extrapolated
from pumpcalc.calculators.parts.verdict import give_verdict
from pumpcalc.given import Given
from pumpcalc.physics.motors import motor_size
from pumpcalc.physics.power import hydraulic_power
from pumpcalc.physics.system import speed_for_flow
from pumpcalc.report import Report
from pumpcalc.units import exact_number, kinds
from pumpcalc.working import Working

#: What is given as a range, with its label and kind.
_RANGES = {
    "flow": ("Flow", kinds.FLOW),
    "shaft_power": ("Shaft power", kinds.POWER),
    "npsh_margin": ("NPSH margin", kinds.HEAD),
}
_METHODS = {
    "line": "a straight line through the points",
    "parabola": "a parabola through the points",
    "cubic": "a shape-preserving cubic through the points",
    "fit": "a least-squares fit to the points",
}


class OperatingPoint(Installation):
    """Everything at the crossing of the two curves."""

    def __init__(self, given: Given) -> None:
        super().__init__(given)
        station, flow, target = self.station, self.flow, given.get("target_flow")
        self.duty = uncertainty.solve_corner(self, self.pipework, given["suction_level"])
        self.corners = uncertainty.solve_corners(self)
        self.head, self.required_speed = (
            station.head(flow),
            target and speed_for_flow(station, self.pipework, target),
        )
        self.share = flow / station.flow_scale / station.sheet.best_flow if station.sheet.best_flow else None
        self.outputs = {
            "flow": flow,
            "total_head": self.head,
            "static_head": self.pipework.static_head,
            "required_speed": self.required_speed,
        }
        self.greatest = self._greatest_power() if flow else None
        self.outputs |= self._at_duty() if flow else {"head_shortfall": self.pipework.static_head - self.head}
        for name in _RANGES if self.corners else ():
            values = [
                value for corner in (self.duty, *self.corners) if (value := getattr(corner, name)) is not None
            ]
            self.outputs |= {
                f"{name}_low": min(values, default=None),
                f"{name}_high": max(values, default=None),
            }

    def _greatest_power(self) -> float | None:
        """At rated speed at least: a slowed motor gives only its rated torque, and can be run up again."""
        fastest = replace(self.station, speed=max(self.station.speed, 1.0))
        furthest = max(corner.flow for corner in (self.duty, *self.corners))
        return fastest.greatest_power(furthest / self.station.flow_scale * fastest.flow_scale)

    def _at_duty(self) -> dict[str, float | None]:
        shaft, motor, available = (
            self.duty.shaft_power,
            self.given.get("motor_efficiency"),
            self.duty.npsh_available,
        )
        electrical = shaft / motor if shaft and motor else None
        drawn, boils = electrical or shaft, available is not None and available < 0
        return {
            "pump_efficiency": self.station.efficiency(self.flow),
            "shaft_power": shaft,
            "electrical_power": electrical,
            "hydraulic_power": hydraulic_power(self.flow, self.head, self.liquid.density)
            if self.head > 0
            else None,
            "specific_energy": drawn and drawn / self.flow,
            "best_flow_share": self.share,
            "npsh_available": None if boils else available,
            "npsh_required": self.duty.npsh_required,
            "npsh_margin": None if boils else self.duty.npsh_margin,
            "motor_size": self.greatest and motor_size(self.greatest, self.given.choice("motor_standard")),
            "flow_per_pump": self.flow / self.station.in_parallel if self.station.in_parallel > 1 else None,
        }

    def advise(self, report: Report) -> None:
        super().advise(report)
        system_checks.check_lift(report, self)
        if self.flow:
            self._advise_duty(report)
        else:
            report.amend("total_head", label="Head at shut-off")
        if target := self.given.get("target_flow"):
            system_checks.check_target(report, self, target, self.required_speed)
        system_checks.check_range(report, self, self.corners)
        if self.corners:
            low, high = (report.outputs[f"flow_{end}"]["text"] for end in ("low", "high"))
            report.amend(
                "flow", note=f"{report.outputs['flow'].get('note', '')} Range {low} to {high}".strip()
            )
        checks = (
            (self.share, "runs in its preferred region", "the best-efficiency point"),
            (
                self.duty.npsh_margin,
                "has enough NPSH" + ("" if self.pipework.suction else " before suction losses"),
                "cavitation",
            ),
        )
        give_verdict(
            report, [c[1] for c in checks if c[0] is not None], [c[2] for c in checks if c[0] is None]
        )

    def _advise_duty(self, report: Report) -> None:
        station = self.station
        if warn_if_extrapolated(report, station, self.flow, "The duty point"):
            report.amend("flow", note="Extrapolated.")
        if self.share is not None:
            system_checks.check_region(report, self, self.share)
        system_checks.check_suction(report, self, self.duty)
        if station.sheet.efficiency and self.duty.shaft_power is None:
            report.warn(
                "power-unknown",
                "The curve gives no possible efficiency at the duty point, so the power is left out.",
            )
        if self.greatest:
            is_estimate = station.sheet.has_one_efficiency or (
                station.sheet.efficiency_flows[1] < 0.98 * station.sheet.flows[1]
            )
            note = (
                f"Covers the curve's {'estimated ' if is_estimate else ''}peak of "
                f"{report.text(self.greatest, kinds.POWER)}{' at full speed' if station.speed < 1 else ''}"
            )
            advise_motor(report, "motor_size", self.greatest, self.given.choice("motor_standard"), note)
        report.amend(
            "specific_energy", note="Electrical" if "motor_efficiency" in self.given else "At the shaft"
        )
        if station.count > 1:
            report.amend("motor_size", label="Motor for each pump")
            report.amend("shaft_power", label=f"Shaft power, {station.count} pumps together")

    def explain(self, report: Report) -> None:
        given, station, working = self.given, self.station, Working(report)
        self.explain_static_head(working)
        if self.flow:
            self._explain_crossing(working)
        if self.duty.npsh_available is not None and self.duty.npsh_available >= 0:
            tanks.explain_npsh(
                working, given, self.liquid, self.pipework.suction_loss(self.flow), self.duty.npsh_available
            )
        draw_datasheet(report, self, self.corners)
        report.extras["schematic"] = {
            "suction": tanks.sketch_tank(report, given, "suction"),
            "discharge": tanks.sketch_tank(report, given, "discharge"),
            "pumps": "Pump" if station.count == 1 else f"{station.count} in {given.choice('arrangement')}",
            "static": f"Static head {report.text(self.pipework.static_head, kinds.HEAD)}",
        }
        percent = kinds.SPEED.unit("%")
        report.extras["slider"] = {
            "field": "speed",
            "unit": "%",
            "min": 30,
            "max": 120,
            "value": round(percent.from_si(station.speed), 6),
        }
        if self.flow:  # a first duty profile that this pump can meet, for when the user moves on to `energy`
            unit = report.display.unit(kinds.FLOW)
            flows = (
                exact_number(unit.from_si(self.flow * share), report.display.decimal, 2)
                for share in (0.95, 0.8, 0.6)
            )
            profile = [
                {"flow": f"{flow} {unit.symbol}", "hours": f"{hours} h"}
                for flow, hours in zip(flows, (1000, 3000, 2000), strict=True)
            ]
            report.extras["carry"] = {"duty": profile}

    def _explain_crossing(self, working: Working) -> None:
        given, station, report = self.given, self.station, working.report
        rated, scaling = self.flow / station.flow_scale, ""
        if (station.flow_scale != 1 or station.count > 1) and self.head > 0:
            scaling = (
                f"Here it is read at {report.exact(rated, kinds.FLOW)} and its head is "
                f"multiplied by {report.exact(self.head / station.sheet.head(rated))}. "
            )
        working.remark(
            "Find the crossing",
            f"The pump's curve is {_METHODS[station.sheet.spline.method]}. {scaling}The next step checks "
            "that the pipework needs the same head.",
            "H_pump(Q) = H_system(Q)",
            f"Q = {report.exact(self.flow, kinds.FLOW)}, H_pump = {report.exact(self.head, kinds.HEAD)}",
        )
        working.let("Q", self.flow, kinds.FLOW)
        working.let("h", self.pipework.head(self.flow) - self.pipework.static_head, kinds.HEAD)
        if "pipes" in given:
            working.step(
                "Head of the system",
                "H = {H_0} + {h}",
                self.head,
                kinds.HEAD,
                "h is the sum of the losses in the table of sections.",
            )
        else:
            working.let("Q_k", given["known_flow"], kinds.FLOW)
            working.let("H_k", given["known_head"], kinds.HEAD)
            formula = "H = {H_0} + ({H_k} − {H_0}) × ({Q} / {Q_k})²"
            working.step(
                "Head of the system",
                formula,
                self.head,
                kinds.HEAD,
                "Friction is scaled from the measured point by the square of the flow.",
            )
        if self.duty.shaft_power and (efficiency := station.efficiency(self.flow)):
            working.let("η", efficiency, kinds.PERCENT)
            note = (
                "η is read from the curve at Q/s, then adjusted for the speed ratio s: 1 − (1 − η) s^−0.1."
                if station.speed != 1
                else ""
            )
            working.step(
                "Shaft power", "P_s = {ρ} × {g} × {Q} × {H} / {η}", self.duty.shaft_power, kinds.POWER, note
            )


CALCULATOR = Calculator(
    id="system",
    name="Operating point",
    title="What will this pump really do in my pipework?",
    summary="Where a maker's curve crosses your system's: flow, power, cavitation and motor.",
    group="real",
    order=1,
    sections=(
        *installation.SECTIONS,
        Section(
            "Target flow and motor",
            (installation.TARGET_FLOW, duty.MOTOR_EFFICIENCY, MOTOR_STANDARD),
            folded=True,
        ),
        uncertainty.SECTION,
        Section("Rules of thumb", (*tanks.MARGIN_FIELDS, *installation.REGION_FIELDS), folded=True),
    ),
    outputs=(
        duty.FLOW_OUT,
        Output("total_head", "Total head", kinds.HEAD),
        Output("head_shortfall", "Head lacking", kinds.HEAD),
        duty.SHAFT_OUT,
        Output("pump_efficiency", "Pump efficiency", kinds.PERCENT),
        Output("required_speed", "Speed needed", kinds.PERCENT),
        Output("motor_size", "Motor", kinds.POWER, optional=True),
        Output("best_flow_share", "Share of best-efficiency flow", kinds.PERCENT),
        Output("npsh_available", "NPSH available", kinds.HEAD),
        Output("npsh_required", "NPSH required", kinds.HEAD),
        Output("npsh_margin", "NPSH margin", kinds.HEAD),
        Output("static_head", "Static head", kinds.HEAD),
        Output("flow_per_pump", "Flow of each pump", kinds.FLOW),
        duty.HYDRAULIC_OUT,
        duty.ELECTRICAL_OUT,
        Output("specific_energy", "Energy per volume", kinds.ENERGY_PER_VOLUME),
        *(
            Output(f"{name}_{end}", f"{label}, {word}", kind)
            for name, (label, kind) in _RANGES.items()
            for end, word in (("low", "least"), ("high", "most"))
        ),
    ),
    solve=OperatingPoint,
    examples=(
        Example("Tank to tank (invented pump)", installation.TRANSFER_US, installation.TRANSFER_METRIC),
        Example(
            "Changing levels, old pipes (invented pump)",
            {
                **installation.TRANSFER_METRIC,
                "suction_level_low": "-3.5 m",
                "suction_level_high": "0 m",
                "discharge_level_high": "24 m",
                "aged_roughness": "0.5 mm",
            },
        ),
        Example(
            "Two boosters, one measured point (invented pump)",
            {
                "curve": example_curve("gpm ft %", "0 210 0", "60 195 55", "120 155 70", "170 100 58"),
                "suction_level": "5 ft",
                "discharge_level": "120 ft",
                "known_flow": "150 gpm",
                "known_head": "135 ft",
                "pumps": "2",
                "arrangement": "parallel",
                "target_flow": "180 gpm",
            },
        ),
        Example(
            "Oil line (invented pump)",
            {
                **installation.TRANSFER_METRIC,
                "specific_gravity": "0.9",
                "viscosity": "150 cSt",
                "rated_speed": "2900 rpm",
            },
        ),
    ),
    guide={
        topics.CHANGES: {
            "Static head": (
                "It raises the whole system curve. Where that curve is flat and close to the pump's "
                "shut-off head, a small change of level moves the flow a lot."
            ),
            **{
                topic: topics.PUMP_FACTORS[topic]
                for topic in ("Friction", "Speed", "Viscosity", "Wear", "Suction")
            },
        },
        topics.QUESTIONS: {
            "Why don't two pumps give twice the flow?": (
                "More flow means more friction, which pushes each pump back up its curve. The steeper the "
                "system curve, the less the second pump adds."
            ),
            "Why is the motor larger than the duty needs?": (
                "It covers the most that the pump takes anywhere on its curve, so an open valve or a burst "
                "pipe does not overload it."
            ),
            "How far can I trust the answer?": (
                "Pumps differ from their curves by several per cent, and friction is known to about 10 %. "
                "Enter the range of levels and an aged roughness to see the spread."
            ),
        },
    },
    shares="energy",
)
