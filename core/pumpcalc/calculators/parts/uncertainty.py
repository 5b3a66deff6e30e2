"""How far the operating point moves as tank levels change and the pipes age."""

from __future__ import annotations

from dataclasses import dataclass, replace
from itertools import product

from pumpcalc.calculators.declaration import Quantity, Section
from pumpcalc.calculators.parts.installation import Installation
from pumpcalc.given import Given
from pumpcalc.physics.pipe import Pipe
from pumpcalc.physics.system import Pipework, crossings
from pumpcalc.units import kinds


def _levels(given: Given, side: str) -> list[float]:
    """The levels that a tank takes, ascending."""
    usual = given[f"{side}_level"]
    low, high = (given.get(f"{side}_level_{end}") for end in ("low", "high"))
    if low is not None and low > usual + 1e-9:
        given.reject(f"{side}_level_low", f"The lowest {side} level cannot be above the usual one.")
    if high is not None and high < usual - 1e-9:
        given.reject(f"{side}_level_high", f"The highest {side} level cannot be below the usual one.")
    return sorted({usual if low is None else low, usual if high is None else high})


SECTION = Section(
    "Range of levels, and aged pipes",
    (
        *(
            Quantity(
                f"{side}_level_{end}",
                f"{word} {side} level",
                f"When that tank is {state}.",
                kinds.HEAD,
                "any",
            )
            for side in ("suction", "discharge")
            for end, word, state in (("low", "Lowest", "nearly empty"), ("high", "Highest", "full"))
        ),
        Quantity(
            "aged_roughness",
            "Aged roughness",
            "Steel in water reaches 0.2 to 1 mm (0.008 to 0.04 in) over the years.",
            kinds.ROUGHNESS,
        ),
    ),
    folded=True,
    check=lambda given: (_levels(given, "suction"), _levels(given, "discharge")),
)


@dataclass(frozen=True)
class Corner:
    """The operating point at one extreme of the levels and the pipes' age."""

    pipework: Pipework
    flow: float
    shaft_power: float | None
    npsh_available: float | None
    npsh_required: float | None

    @property
    def npsh_margin(self) -> float | None:
        """NPSH available over required [m], where both are known."""
        if self.npsh_available is None or self.npsh_required is None:
            return None
        return self.npsh_available - self.npsh_required


def solve_corner(site: Installation, system: Pipework, level: float) -> Corner:
    """The operating point with this pipework and suction level."""
    found = site.crossings if system is site.pipework else crossings(site.station, system)
    if not found:
        return Corner(system, 0.0, None, None, None)
    flow, station = found[-1], site.station
    return Corner(
        system,
        flow,
        station.shaft_power(flow),
        site.npsh_available(flow, system, level),
        station.npsh_required(flow),
    )


def _aged(given: Given, new: Pipework) -> list[Pipework]:
    roughness, pipes = given.get("aged_roughness"), new.suction + new.discharge
    if not roughness or not pipes:
        given.unused("aged_roughness", "it needs the pipes, not a measured point")
        return []
    if all(pipe.roughness > roughness for pipe in pipes):
        given.refuse("aged_roughness", "The aged roughness is less than that of every pipe as new.")
    if any(2 * roughness >= pipe.diameter for pipe in pipes):
        given.refuse("aged_roughness", "This aged roughness would close the smallest pipe. Check its unit.")

    def age(run: tuple[Pipe, ...]) -> tuple[Pipe, ...]:
        return tuple(replace(pipe, roughness=max(pipe.roughness, roughness)) for pipe in run)

    return [replace(new, suction=age(new.suction), discharge=age(new.discharge))]


def solve_corners(site: Installation) -> list[Corner]:
    """Every combination of extremes; none if the case gives no range."""
    given = site.given
    extremes = list(
        product(
            _levels(given, "suction"),
            _levels(given, "discharge"),
            [site.pipework, *_aged(given, site.pipework)],
        )
    )
    if len(extremes) == 1:
        return []
    lift = given["discharge_level"] - given["suction_level"]
    return [
        solve_corner(
            site, replace(system, static_head=system.static_head - lift + discharge - suction), suction
        )
        for suction, discharge, system in extremes
    ]
