"""How the time of `head`, `system` and `energy` grows with the number of rows.

Times are processor times, and the sizes take turns, so that other work on the machine disturbs them alike.
"""

import statistics
import time
from collections.abc import Callable

from pumpcalc import calculate
from pumpcalc.engine.shapes import Case, Inputs
from tools.validation.pumps import IdealPump

#: Multiples of the examples' size. A form takes 200 pipes and 200 items.
SCALES = (1, 10, 60)
_ROUNDS = 15
_ZONE_FLOW = 2e-4  # m3/s


def _pipes(count: int, length: float, bore: float = 0.026, branch: str = "") -> list[Inputs]:
    """Unlike rows in series, about `length` [m] in all."""
    fittings: list[Inputs] = [{"type": "elbow-90", "count": "2"}]
    common: Inputs = {"material": "copper", "fittings": fittings, "branch": branch}
    return [
        {"diameter": f"{bore * (1 + i / count / 10)} m", "length": f"{length / count} m", **common}
        for i in range(count)
    ]


def _valves(count: int, kv: float, branch: str = "") -> list[Inputs]:
    """Unlike rows in series, about `kv` together."""
    return [{"kv": str(kv * (count + i / 10) ** 0.5), "branch": branch} for i in range(count)]


def _circuit(zones: int, rows: int) -> tuple[list[Inputs], list[Inputs], float]:
    """A boiler and its pipe, then unequal zones. Each of these has `rows` pipes and as many valves."""
    pipes, valves = _pipes(rows, 12, 0.018 * zones**0.5), _valves(rows, 2.5 * zones)
    for zone in range(zones):
        pipes += _pipes(rows, 36 + 44 * zone / zones, 0.02, f"Zone {zone}")
        valves += _valves(rows, 3, f"Zone {zone}")
    return pipes, valves, zones * _ZONE_FLOW


#: The pipes, the equipment and the flow [m3/s] at a multiple of the examples' size.
_SHAPES: dict[str, Callable[[int], tuple[list[Inputs], list[Inputs], float]]] = {
    "3 pipes": lambda scale: (_pipes(3 * scale, 60), [], 2 * _ZONE_FLOW),
    "3 items of equipment": lambda scale: (_pipes(1, 60), _valves(3 * scale, 3), 2 * _ZONE_FLOW),
    "2 branches": lambda scale: _circuit(2 * scale, 1),
    "6 rows, in two branches and a main": lambda scale: _circuit(2, scale),
}


def _cases(pipes: list[Inputs], equipment: list[Inputs], flow: float, turn: int) -> dict[str, Case]:
    """Each turn is a little warmer, so that it finds none of the last one's losses remembered."""
    site: Inputs = {"layout": "closed", "fill_pressure": "1.5 bar", "pipes": pipes, "equipment": equipment}
    site |= {"fluid": "water", "temperature": f"{65 + turn / 100} °C", "motor_efficiency": "75 %"}
    curve: list[Inputs] = [{**row} for row in IdealPump(8, 2 * flow, 0.5).rows(5)]
    duty: list[Inputs] = [{"flow": f"{share * flow} m3/s", "hours": "2000 h"} for share in (0.4, 0.5, 0.6)]

    def case(calculator: str, inputs: Inputs) -> Case:
        return {"format": 1, "calculator": calculator, "inputs": site | inputs}

    return {
        "head": case("head", {"flow": f"{flow} m3/s", "pump_efficiency": "50 %"}),
        "head, from an available head": case("head", {"available_head": "4 m", "pump_efficiency": "50 %"}),
        "system": case("system", {"curve": curve}),
        "energy": case("energy", {"curve": curve, "duty": duty}),
    }


def _seconds(case: Case) -> float:
    start = time.process_time()
    if errors := calculate(case)["errors"]:
        raise ValueError(errors)
    return time.process_time() - start


def main() -> None:
    print(f"rows: the time, and its ratio at {SCALES[1]} and {SCALES[2]} times as many (median of {_ROUNDS})")
    for shape, build in _SHAPES.items():
        print(f"  {shape}")
        turns = [[_cases(*build(scale), turn) for scale in SCALES] for turn in range(_ROUNDS)]
        for name in turns[0][0]:
            rounds = [[_seconds(cases[name]) for cases in sizes] for sizes in turns]
            first = statistics.median(times[0] for times in rounds)
            ratios = (statistics.median(times[i] / times[0] for times in rounds) for i in (1, 2))
            print(f"    {name:<29}{1000 * first:5.1f} ms", *(f"{ratio:5.1f}" for ratio in ratios))
