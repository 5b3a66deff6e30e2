"""Glycol in water, from Melinder's correlations in SecondaryCoolantProps.

That library clamps what is out of range, so these functions refuse it first.
"""

from functools import lru_cache
from typing import Any

from pumpcalc.physics.constants import ZERO_CELSIUS

GLYCOLS = ("ethylene-glycol", "propylene-glycol")
STRONGEST = 0.6  # mass fraction
HOTTEST = ZERO_CELSIUS + 100


@lru_cache(maxsize=64)
def _mixture(name: str, concentration: float) -> Any:
    from scp.ethylene_glycol import EthyleneGlycol
    from scp.propylene_glycol import PropyleneGlycol

    if not 0 <= concentration <= STRONGEST + 1e-12:
        raise ValueError(f"concentration must be from 0 to {STRONGEST}")
    mixtures = dict(zip(GLYCOLS, (EthyleneGlycol, PropyleneGlycol), strict=True))
    return mixtures[name](min(concentration, STRONGEST))


def freezing_point(name: str, concentration: float) -> float:
    """Freezing point [K] of one of `GLYCOLS` at a mass fraction.

    >>> round(freezing_point("propylene-glycol", 0.3) - 273.15)
    -13
    """
    return float(_mixture(name, concentration).t_min) + ZERO_CELSIUS


def _celsius(mixture: Any, temperature: float) -> float:
    celsius = temperature - ZERO_CELSIUS
    if not mixture.t_min - 1e-6 <= celsius <= mixture.t_max + 1e-6:
        raise ValueError("temperature must be from the freezing point to 100 degC")
    return float(min(max(celsius, mixture.t_min), mixture.t_max))  # rounding error only


def density(name: str, concentration: float, temperature: float) -> float:
    """Density [kg/m3] at a mass fraction and a temperature [K].

    >>> round(density("propylene-glycol", 0.3, 278.15))
    1030
    """
    mixture = _mixture(name, concentration)
    return float(mixture.density(_celsius(mixture, temperature)))


def viscosity(name: str, concentration: float, temperature: float) -> float:
    """Dynamic viscosity [Pa s] at a mass fraction and a temperature [K].

    >>> round(viscosity("propylene-glycol", 0.3, 278.15) * 1000, 2)
    5.57
    """
    mixture = _mixture(name, concentration)
    return float(mixture.viscosity(_celsius(mixture, temperature)))
