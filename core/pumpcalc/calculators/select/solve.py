"""The candidates in order."""

from __future__ import annotations

import math
from typing import Literal

from pumpcalc.calculators.select.trial import Trial
from pumpcalc.engine.given import Given
from pumpcalc.parts.installation import read_installation, read_system_liquid
from pumpcalc.parts.motor import rated_motor
from pumpcalc.physics.economics import present_worth

Basis = Literal["cost", "energy", "fit"]


class Selection:
    """Those that reach the flow come first, by the best measure that all of them allow."""

    def __init__(self, given: Given) -> None:
        self.given, self.site = (
            given,
            read_installation(given, read_system_liquid(given), needs_pipework=False),
        )
        self.needed = self.site.pipework.head(given["flow"])
        given.require(
            self.needed > 0,
            "flow",
            lambda: "This flow needs no head, and so no pump. Check the levels and the pipes.",
        )
        self.worth = present_worth(given["discount_rate"], int(given["years"]))
        trials = [Trial(given, row, self.site, self.needed) for row in given.rows("candidates")]
        self.suitable = [trial for trial in trials if trial.suitable]
        self.unrated = [trial for trial in self.suitable if trial.full.sheet.efficiency is None]
        self.basis: Basis = (
            "fit" if self.unrated else "cost" if "hours" in given and "price" in given else "energy"
        )
        self.suitable.sort(key=self._merit)
        short = (trial for trial in trials if not trial.suitable)
        self.ranked = self.suitable + sorted(short, key=lambda trial: (-trial.open_flow, -trial.full.head(0)))
        self.outputs: dict[str, float | None] = {"needed_head": self.needed}
        if self.suitable:
            self.outputs |= self._figures(self.suitable[0])

    def _merit(self, trial: Trial) -> tuple[float, ...]:
        """Less is better. A pump far past its curve's end follows the rest, and an unknown power is last."""
        measure = {"cost": trial.cost_over(self.worth), "energy": trial.mean_power, "fit": trial.open_flow}[
            self.basis
        ]
        return measure is None, trial.is_guess, measure or 0.0, trial.mean_power or math.inf, trial.open_flow

    def _figures(self, best: Trial) -> dict[str, float | None]:
        given, control = self.given, self.given.choice("control")
        self.greatest = best.full.greatest_power(best.open_flow)
        return {
            "life_cycle_cost": best.cost_over(self.worth),
            "flow": best.flow,
            "total_head": best.head,
            "shaft_power": best.shaft,
            "pump_efficiency": best.station.efficiency(best.flow),
            "motor_size": self.greatest and rated_motor(self.greatest, given),
            "speed": best.station.speed if control == "speed" else None,
            "running_hours": given["hours"] * given["flow"] / best.flow
            if "hours" in given and control == "on-off"
            else None,
            "energy": best.energy,
            "running_cost": best.yearly,
        }
