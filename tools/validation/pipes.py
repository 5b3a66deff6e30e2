"""Friction, and the three ways of solving a pipe."""

import math
from collections.abc import Iterator
from random import Random

from fluids.friction import Clamond

from pumpcalc.physics.friction import colebrook, friction_factor
from tools.validation import exact
from tools.validation.comparison import Comparison, Figures, spread, values

HIGH_PRECISION = "Darcy-Weisbach and Colebrook in 30 digits (mpmath)"


def _factors() -> Iterator[Figures]:
    random = Random(1)
    for i in range(600):
        point = spread(random, 500, 1e9 if i % 2 else 1e4), spread(random, 1e-7, 0.05) * bool(i % 7)
        yield [(friction_factor(*point), exact.friction_factor(*point))]


def _turbulent_factors() -> Iterator[Figures]:
    random = Random(2)
    for _ in range(600):
        point = spread(random, 4000, 1e9), spread(random, 1e-7, 0.05)
        yield [(colebrook(*point), Clamond(*point))]


def _random_pipe(random: Random) -> tuple[dict[str, str], tuple[float, float, float, float, float], float]:
    """A pipe and liquid from the whole stated range: as typed, as `exact.head_loss` takes it, its density."""
    bore, length, k = spread(random, 1e-3, 2), spread(random, 1, 1e4), random.choice((0, 0.5, 30))
    roughness, density = bore * spread(random, 1e-7, 0.05), spread(random, 100, 2000)
    viscosity = spread(random, 1e-6, 1)
    typed = {
        "diameter": f"{bore} m",
        "length": f"{length} m",
        "roughness": f"{roughness} m",
        "k": str(k),
        "density": f"{density} kg/m3",
        "viscosity": f"{viscosity} Pa.s",
    }
    return typed, (bore, length, roughness, k, viscosity / density), density


def _power_balances() -> Iterator[Figures]:
    random = Random(3)
    for _ in range(400):
        typed, pipe, density = _random_pipe(random)
        power, lift = spread(random, 100, 1e6), spread(random, 0.1, 1000) * random.choice((1, 1, 0, -1))
        pressure = spread(random, 1e3, 1e7) * random.choice((0, 1))
        found = values(
            "pipe-flow",
            electrical_power=f"{power} W",
            pump_efficiency="70 %",
            motor_efficiency="90 %",
            static_head=f"{lift} m",
            pressure=f"{pressure} Pa",
            **typed,
        )["flow"]
        weight = density * exact.GRAVITY

        def excess(flow: float) -> float:
            head = lift + pressure / weight + exact.head_loss(flow, *pipe)  # noqa: B023 (used at once)
            return float(weight * flow * head - power * exact.mp.mpf("0.63"))  # noqa: B023

        # A secant step in 30 digits from so near the root lands on it.
        here, beside = excess(found), excess(found * (1 + 1e-7))
        yield [(found, found * (1 - 1e-7 * here / (beside - here)))]


def _friction_modes() -> Iterator[Figures]:
    random = Random(4)
    for _ in range(200):
        typed, pipe, _ = _random_pipe(random)
        bore, nu = pipe[0], pipe[-1]
        flow = max(spread(random, 100, 1e6) * nu * bore * math.pi / 4, 1e-9)
        loss = float(exact.head_loss(flow, *pipe))
        if 1e-9 < loss < 1e9:
            run = {name: text for name, text in typed.items() if name != "diameter"}
            yield [
                (values("friction", flow=f"{flow} m3/s", **typed)["head_loss"], loss),
                (values("friction", head_loss=f"{loss} m", **typed)["flow"], flow),
                (values("friction", flow=f"{flow} m3/s", head_loss=f"{loss} m", **run)["diameter"], bore),
            ]


COMPARISONS = (
    Comparison("Friction factor, Re 500 to 10⁹", HIGH_PRECISION, 1e-12, _factors),
    Comparison("Turbulent friction factor", "Clamond's solution in fluids", 1e-12, _turbulent_factors),
    Comparison("Flow from power, over the whole stated range", HIGH_PRECISION, 1e-11, _power_balances),
    Comparison("Loss, flow and bore, each from the other two", HIGH_PRECISION, 1e-11, _friction_modes),
)
