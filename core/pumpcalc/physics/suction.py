"""Net positive suction head."""

from pumpcalc.physics.constants import ATMOSPHERE
from pumpcalc.physics.power import head_from_pressure


def air_pressure(altitude: float) -> float:
    """Pressure [Pa] of the 1976 standard atmosphere at an altitude [m].

    >>> round(air_pressure(1600))
    83528
    """
    if altitude == 0:
        return ATMOSPHERE
    from fluids.atmosphere import ATMOSPHERE_1976

    return float(ATMOSPHERE_1976(altitude).P)


def npsh_available(
    surface_pressure: float, vapour_pressure: float, density: float, level: float, head_loss: float
) -> float:
    """NPSH available [m]: (p - pv) / (rho g) + z - h.

    surface_pressure and vapour_pressure [Pa, absolute], density [kg/m3], level [m] of the surface above
    the pump, head_loss [m] in the suction pipe.

    >>> round(npsh_available(101325, 2339, 998.2, -3, 1), 2)
    6.11
    """
    return head_from_pressure(surface_pressure - vapour_pressure, density) + level - head_loss


def wanted_margin(npsh_required: float, share: float = 0.1, least: float = 0.6) -> float:
    """A rule of thumb for the margin [m] over NPSH required [m]: the larger of 10 % and 0.6 m.

    >>> wanted_margin(3), wanted_margin(10)
    (0.6, 1.0)
    """
    return max(share * npsh_required, least)
