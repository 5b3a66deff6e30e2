"""Pump calculations: power, flow, pipe friction, NPSH and operating points.

`calculate` solves one case and `sweep` solves it over arrays.
`pumpcalc.physics` has the formulas on SI floats.
"""

from pumpcalc.case import calculate
from pumpcalc.sweeping import sweep

__version__ = "0.1.0"
__all__ = ["__version__", "calculate", "sweep"]
