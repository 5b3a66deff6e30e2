"""Pumps whose head and efficiency are parabolas, for which everything has a closed form."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from random import Random

from tools.validation.comparison import Comparison, Figures, spread, values

WEIGHT = 1000 * 9.80665


@dataclass(frozen=True)
class IdealPump:
    """H = shut_off (1 - (Q/runout)^2), with its best efficiency at half the runout."""

    shut_off: float
    runout: float
    best: float

    @classmethod
    def chosen_by(cls, random: Random) -> "IdealPump":
        return cls(spread(random, 10, 200), spread(random, 0.005, 1), random.uniform(0.55, 0.88))

    def head(self, flow: float, speed: float = 1.0) -> float:
        return self.shut_off * (speed**2 - (flow / self.runout) ** 2)

    def efficiency(self, flow: float, speed: float = 1.0) -> float:
        share = flow / (speed * self.runout)
        return 1 - (1 - 4 * self.best * share * (1 - share)) * math.pow(speed, -0.1)

    def power(self, flow: float, speed: float = 1.0) -> float:
        return WEIGHT * flow * self.head(flow, speed) / self.efficiency(flow, speed)

    def flows(self, count: int) -> list[float]:
        return [0.9 * self.runout * i / (count - 1) for i in range(count)]

    def rows(self, count: int) -> list[dict[str, str]]:
        return [
            {"flow": f"{q} m3/s", "head": f"{self.head(q)} m", "efficiency": f"{100 * self.efficiency(q)} %"}
            for q in self.flows(count)
        ]


def _measured_point(static: float, resistance: float, flow: float) -> dict[str, str]:
    return {
        "density": "1000 kg/m3",
        "suction_level": "0 m",
        "discharge_level": f"{static} m",
        "known_flow": f"{flow} m3/s",
        "known_head": f"{static + resistance * flow**2} m",
    }


def _operating_points() -> Iterator[Figures]:
    random = Random(5)
    for _ in range(200):
        pump, speed, count = IdealPump.chosen_by(random), random.uniform(0.6, 1.1), random.randint(1, 4)
        across, along = random.choice(((count, 1), (1, count)))
        top, fall = along * pump.shut_off * speed**2, along * pump.shut_off / (across * pump.runout) ** 2
        static, resistance = top * random.uniform(0, 0.8), fall * spread(random, 0.3, 5)
        flow = math.sqrt((top - static) / (fall + resistance))
        ours = values(
            "system",
            curve=pump.rows(3),
            pumps=count,
            arrangement="series" if along > 1 else "parallel",
            speed=f"{100 * speed} %",
            target_flow=f"{0.8 * flow} m3/s",
            **_measured_point(static, resistance, flow),
        )
        slower = math.sqrt((static + (fall + resistance) * (0.8 * flow) ** 2) / (along * pump.shut_off))
        yield [
            (ours["flow"], flow),
            (ours["shaft_power"], count * pump.power(flow / across, speed)),
            (ours["required_speed"], slower),
        ]


def _energies() -> Iterator[Figures]:
    random = Random(6)
    for _ in range(100):
        pump = IdealPump.chosen_by(random)
        full = pump.runout * random.uniform(0.4, 0.7)
        static = pump.head(full) * random.uniform(0, 0.95)
        resistance = (pump.head(full) - static) / full**2
        duties = [(full * random.uniform(0.4, 1), random.uniform(100, 2000)) for _ in range(4)]
        ours = values(
            "energy",
            curve=pump.rows(3),
            duty=[{"flow": f"{flow} m3/s", "hours": hours} for flow, hours in duties],
            motor_efficiency="90 %",
            drive_efficiency="96 %",
            **_measured_point(static, resistance, full),
        )
        valve = drive = 0.0
        for flow, hours in duties:
            speed = math.sqrt((static + resistance * flow**2) / pump.shut_off + (flow / pump.runout) ** 2)
            valve += pump.power(flow) * hours * 3600 / 0.9
            drive += pump.power(flow, speed) * hours * 3600 / (0.9 * 0.96)
        yield [(ours["throttled_energy"], valve), (ours["vfd_energy"], drive)]


_CLOSED_FORM = "Closed form, for a parabolic pump and system"
COMPARISONS = (
    Comparison(
        "Operating point, its power, and the speed for a flow", _CLOSED_FORM, 1e-11, _operating_points
    ),
    Comparison("Energy by valve and by drive", _CLOSED_FORM, 1e-11, _energies),
)
