"""Water and the glycols, against CoolProp."""

from collections.abc import Iterator
from functools import partial

from CoolProp.CoolProp import PropsSI

from tools.validation.comparison import Comparison, Figures, values


def _water(output: str, key: str) -> Iterator[Figures]:
    for celsius in (0.01, *range(1, 201)):
        ours = values("fluid", fluid="water", temperature=f"{celsius} C")[output]
        yield [(ours, PropsSI(key, "T", celsius + 273.15, "Q", 0, "Water"))]


def _glycols() -> Iterator[Figures]:
    for name, code in (("ethylene-glycol", "MEG"), ("propylene-glycol", "MPG")):
        for percent in range(5, 61, 5):
            mixture = f"INCOMP::{code}[{percent / 100}]"
            freezes = PropsSI("T_freeze", "T", 300, "P", 1e6, mixture)
            for kelvin in (freezes + 0.5, 278.15, 293.15, 323.15, 373.0):
                ours = values("fluid", fluid=name, concentration=f"{percent} %", temperature=f"{kelvin} K")
                yield [
                    (ours["density"], PropsSI("D", "T", kelvin, "P", 1e6, mixture)),
                    (ours["viscosity"], PropsSI("V", "T", kelvin, "P", 1e6, mixture)),
                    (ours["freezing_point"], freezes),
                ]


_SATURATED = "CoolProp, saturated liquid"
COMPARISONS = (
    Comparison("Water's density, 0 to 200 °C", _SATURATED, 2e-3, partial(_water, "density", "D")),
    Comparison("Water's viscosity", _SATURATED, 2e-3, partial(_water, "viscosity", "V")),
    Comparison("Water's vapour pressure", _SATURATED, 2e-3, partial(_water, "vapour_pressure", "P")),
    Comparison(
        "Glycols' density, viscosity and freezing point",
        "CoolProp, which uses the same correlations",
        2e-3,
        _glycols,
    ),
)
