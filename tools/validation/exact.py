"""Pipe friction in 30 digits, by mpmath. It shares no code with pumpcalc."""

from typing import Any

from mpmath import MPContext

mp = MPContext()
mp.dps = 30
GRAVITY = mp.mpf("9.80665")


def colebrook(reynolds: float, relative_roughness: float) -> Any:
    """Colebrook's equation in closed form, by Lambert's W function."""
    rough, smooth = mp.mpf(relative_roughness) / mp.mpf("3.7"), mp.mpf("2.51") / reynolds
    scale = 2 / mp.log(10)
    inner = scale * smooth * mp.lambertw(mp.exp(rough / (scale * smooth)) / (scale * smooth)).real
    return 1 / (scale * mp.log(inner)) ** 2


def friction_factor(reynolds: float, relative_roughness: float) -> Any:
    if reynolds <= 2300:
        return 64 / mp.mpf(reynolds)
    if reynolds >= 4000:
        return colebrook(reynolds, relative_roughness)
    share = (mp.mpf(reynolds) - 2300) / 1700
    return (1 - share) * 64 / 2300 + share * colebrook(4000, relative_roughness)


def head_loss(flow: float, bore: float, length: float, roughness: float, k: float, nu: float) -> Any:
    """Darcy-Weisbach [m]."""
    velocity = 4 * mp.mpf(flow) / (mp.pi * bore * bore)
    factor = friction_factor(velocity * bore / nu, roughness / bore)
    return (factor * length / bore + k) * velocity**2 / (2 * GRAVITY)
