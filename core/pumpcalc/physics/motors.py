"""Standard motor ratings and the customary margin."""

from pumpcalc.physics.constants import HORSEPOWER
from pumpcalc.physics.real import Real, round_up, where

# fmt: off
# The NEMA list of `fluids`, without the 4, 5.5 and 175 hp that suppliers do not stock.
_NEMA_HP = (
    1 / 4, 1 / 3, 1 / 2, 3 / 4, 1, 1.5, 2, 3, 5, 7.5, 10, 15, 20, 25, 30, 40, 50, 60, 75, 100, 125, 150,
    200, 250, 300, 350, 400, 450, 500,
)
_IEC_KW = (
    0.12, 0.18, 0.25, 0.37, 0.55, 0.75, 1.1, 1.5, 2.2, 3, 4, 5.5, 7.5, 11, 15, 18.5, 22, 30, 37, 45, 55,
    75, 90, 110, 132, 160, 200, 250, 315, 355, 400, 450, 500, 560, 630,
)
# fmt: on

#: Rated shaft powers [W], ascending.
SIZES = {"nema": tuple(hp * HORSEPOWER for hp in _NEMA_HP), "iec": tuple(kw * 1000.0 for kw in _IEC_KW)}


def motor_size(shaft_power: Real, standard: str = "nema") -> Real:
    """The smallest rating [W] of "nema" or "iec" that gives `shaft_power` [W]; infinite above the largest.

    A power that equals a rating but for rounding error gets that rating.

    >>> motor_size(11787, "iec"), round(motor_size(0.75 * HORSEPOWER) / HORSEPOWER, 2)
    (15000.0, 0.75)
    """
    return round_up(shaft_power, SIZES[standard], slack=1e-9)


def customary_margin(shaft_power: Real) -> Real:
    """A rule of thumb: 25 % under 22 kW of shaft power [W], 15 % to 55 kW, then 10 %.

    >>> customary_margin(5e3), customary_margin(22e3), customary_margin(55e3), customary_margin(56e3)
    (0.25, 0.15, 0.15, 0.1)
    """
    return where(shaft_power < 22e3 * (1 - 1e-9), 0.25, where(shaft_power <= 55e3 * (1 + 1e-9), 0.15, 0.10))
