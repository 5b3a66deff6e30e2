"""The operating point of random systems, against EPANET itself."""

import math
import platform
import sys
import tempfile
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, partial
from pathlib import Path
from random import Random

from tools.validation.comparison import Comparison, Figures, spread, values
from tools.validation.pumps import IdealPump

# As the marker on owa-epanet in pyproject.toml. Where this holds, a missing toolkit is a failure.
_HAS_WHEEL = sys.platform == "linux" and platform.machine() == "x86_64" and sys.version_info < (3, 13)
_UNAVAILABLE = (
    "" if _HAS_WHEEL else "owa-epanet has a wheel only for Linux on x86-64 with Python before 3.13."
)
_WATER = 1.1e-5 * 0.3048**2  # m2/s: EPANET's unit of viscosity
_EFFICIENCY_POINTS = 41


@dataclass(frozen=True)
class Plant:
    """Pumps between two reservoirs. The first pipe is the suction; each is (bore, length, roughness, K)."""

    pump: IdealPump
    flows: list[float]  #: at which the head is given
    count: int
    in_series: bool
    speed: float
    levels: tuple[float, float]
    pipes: list[tuple[float, float, float, float]]
    nu: float


def _random_plant(random: Random) -> Plant:
    pump, count, in_series = IdealPump.chosen_by(random), random.randint(1, 3), random.random() < 0.4
    speed, suction = random.choice((1.0, random.uniform(0.7, 1))), random.uniform(-3, 5)
    flow = 0.5 * pump.runout * speed * (1 if in_series else count)
    head = 0.75 * pump.shut_off * speed**2 * (count if in_series else 1)
    lift, sections, pipes = head * random.uniform(-0.1, 0.85), random.randint(2, 5), []
    for _ in range(sections):  # each about as long as would put the pump near its best point
        velocity = random.uniform(1, 3)
        bore = math.sqrt(4 * flow / (math.pi * velocity))
        length = (head - lift) / sections * 1000 * bore / velocity**2 * random.uniform(0.5, 2)
        pipes.append((bore, length, spread(random, 1.5e-6, 5e-4), random.uniform(0, 8)))
    flows = random.choice(([pump.runout / 2], pump.flows(3), pump.flows(25)))
    levels = (suction, suction + lift)
    return Plant(pump, flows, count, in_series, speed, levels, pipes, spread(random, 4e-7, 3e-6))


def _ours(plant: Plant) -> dict[str, float]:
    pump = plant.pump
    return values(
        "system",
        curve=[
            *({"flow": f"{q} m3/s", "head": f"{pump.head(q)} m"} for q in plant.flows),
            *({**row, "head": ""} for row in pump.rows(_EFFICIENCY_POINTS)),
        ],
        pumps=plant.count,
        arrangement="series" if plant.in_series else "parallel",
        speed=f"{100 * plant.speed} %",
        suction_level=f"{plant.levels[0]} m",
        discharge_level=f"{plant.levels[1]} m",
        density="1000 kg/m3",
        viscosity=f"{plant.nu} m2/s",
        pipes=[
            {
                "side": "discharge" if i else "suction",
                "diameter": f"{bore} m",
                "length": f"{length} m",
                "roughness": f"{roughness} m",
                "k": k,
            }
            for i, (bore, length, roughness, k) in enumerate(plant.pipes)
        ],
    )


def _input_file(plant: Plant) -> str:
    """Nodes are numbered along the flow, and each pump is a link of its own."""
    pump, steps = plant.pump, plant.count if plant.in_series else 1
    last = steps + len(plant.pipes)
    lines = ["[RESERVOIRS]", f"n0 {plant.levels[0]}", f"n{last} {plant.levels[1]}"]
    lines += ["[JUNCTIONS]", *(f"n{i} -1000" for i in range(1, last)), "[PIPES]"]
    for i, (bore, length, roughness, k) in enumerate(plant.pipes):
        start = steps + i if i else 0
        lines.append(f"pipe{i} n{start} n{start + 1} {length} {1000 * bore} {1000 * roughness} {k}")
    lines.append("[PUMPS]")
    for i in range(plant.count):
        start = 1 + i * plant.in_series
        lines.append(f"pump{i} n{start} n{start + 1} HEAD head SPEED {plant.speed}")
    lines += ["[CURVES]", *(f"head {1000 * q} {pump.head(q)}" for q in plant.flows)]
    lines += [f"eta {1000 * q} {100 * pump.efficiency(q)}" for q in pump.flows(_EFFICIENCY_POINTS)]
    lines += ["[ENERGY]", *(f"PUMP pump{i} EFFIC eta" for i in range(plant.count))]
    lines += ["[OPTIONS]", "UNITS LPS", "HEADLOSS D-W", f"VISCOSITY {plant.nu / _WATER}", "ACCURACY 1e-5"]
    return "\n".join([*lines, "[END]", ""])


def _theirs(plant: Plant, folder: Path) -> dict[str, float]:
    from epanet import toolkit

    (folder / "plant.inp").write_text(_input_file(plant))
    project = toolkit.createproject()
    try:
        toolkit.open(project, str(folder / "plant.inp"), str(folder / "plant.rpt"), "")
        toolkit.openH(project)
        toolkit.initH(project, toolkit.NOSAVE)
        toolkit.runH(project)
        flow = toolkit.getlinkvalue(project, toolkit.getlinkindex(project, "pipe0"), toolkit.FLOW)
        power = toolkit.getlinkvalue(project, toolkit.getlinkindex(project, "pump0"), toolkit.ENERGY)
        toolkit.closeH(project)
    finally:
        toolkit.deleteproject(project)
    return {"flow": flow / 1000, "shaft_power": 1000 * power * plant.count}


@cache
def _both() -> list[tuple[dict[str, float], dict[str, float]]]:
    random = Random(7)
    plants = [_random_plant(random) for _ in range(200)]
    with tempfile.TemporaryDirectory() as folder:
        return [(_ours(plant), _theirs(plant, Path(folder))) for plant in plants]


def _figures(name: str) -> Iterator[Figures]:
    return ([(ours[name], theirs[name])] for ours, theirs in _both())


COMPARISONS = tuple(
    Comparison(method, "EPANET 2.3", 0.01, partial(_figures, name), _UNAVAILABLE)
    for method, name in (("Flow of a pump in pipework", "flow"), ("Its shaft power", "shaft_power"))
)
