"""`pipe-flow` by `sweep`, against a loop of `fluids.friction_factor` in `scipy.optimize.brentq`.

Times are processor times, which other work on the machine disturbs least.
"""

import math
import statistics
import time
import tracemalloc
from typing import Any

import numpy as np
from fluids import friction_factor
from scipy.optimize import brentq

from pumpcalc import sweep
from pumpcalc.physics.constants import GRAVITY
from pumpcalc.physics.friction import LAMINAR_LIMIT, TURBULENT_LIMIT

COUNT = 200_000
CASE = {"calculator": "pipe-flow", "inputs": {"pump_efficiency": "70 %", "motor_efficiency": "90 %"}}


def random_inputs(count: int) -> dict[str, Any]:
    """Seven inputs that differ in every case, from water mains to oil lines."""
    random = np.random.default_rng(0)

    def spread(low: float, high: float) -> Any:
        return np.exp(random.uniform(math.log(low), math.log(high), count))

    return {
        "electrical_power": spread(100, 1e6),
        "static_head": random.uniform(-10, 100, count),
        "diameter": spread(0.02, 1),
        "length": spread(10, 1e4),
        "roughness": spread(1.5e-6, 5e-4),
        "density": random.uniform(700, 1400, count),
        "viscosity": spread(3e-4, 1),
    }


def loop_flow(
    power: float, head: float, bore: float, length: float, roughness: float, density: float, viscosity: float
) -> float:
    """One case as a careful user would write it: plain floats, constants hoisted, velocity to 100 m/s."""
    area, relative = math.pi / 4 * bore * bore, roughness / bore
    supply, drag = power * 0.7 * 0.9 / (density * GRAVITY * area), length / (2 * GRAVITY * bore)
    per_speed = density * bore / viscosity

    def excess(speed: float) -> float:
        return float(speed * (head + friction_factor(speed * per_speed, relative) * drag * speed**2) - supply)

    return float(area * brentq(excess, 1e-9, 100 if excess(100) > 0 else 1e4, rtol=1e-9))


def _median_time(inputs: dict[str, Any]) -> float:
    times = []
    for _ in range(5):
        start = time.process_time()
        sweep(CASE, **inputs)
        times.append(time.process_time() - start)
    return statistics.median(times)


def main() -> None:
    inputs = random_inputs(COUNT)
    rows = list(zip(*(column.tolist() for column in inputs.values()), strict=True))
    start = time.process_time()
    flows = np.array([loop_flow(*row) for row in rows])
    loop, swept, result = time.process_time() - start, _median_time(inputs), sweep(CASE, **inputs)

    laminar, turbulent = result["reynolds"] <= LAMINAR_LIMIT, result["reynolds"] >= TURBULENT_LIMIT
    print(f"sweep: {COUNT:,} cases, {laminar.mean():.0%} laminar and {turbulent.mean():.0%} turbulent")
    print(f"  loop  {loop / COUNT * 1e6:.2f} µs a case")
    print(f"  sweep {swept / COUNT * 1e6:.3f} µs a case (median of 5): {loop / swept:.0f} times as fast")
    print(f"  turbulent flows differ by at most {np.abs(flows / result['flow'] - 1)[turbulent].max():.0e}")
    for count in (COUNT, 10 * COUNT):
        inputs = random_inputs(count)
        seconds = _median_time(inputs)
        tracemalloc.start()
        sweep(CASE, **inputs)
        peak = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        print(
            f"  {count:>9,} cases: {seconds * 1000:.0f} ms, {peak / 1e6:.0f} MB at the peak, results included"
        )
