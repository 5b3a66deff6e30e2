"""Loss coefficients of fittings, from the tables in `fluids`.

Darby's 3-K method where it has the fitting, since it also holds in laminar flow; else Hooper's 2-K method
or Crane's TP-410. The bore stands in for the nominal size.
"""

import math

from pumpcalc.physics.constants import INCH
from pumpcalc.physics.real import Pair, Real, elementwise

_DARBY = {
    "elbow-90": "Elbow, 90°, flanged, welded, bends, (r/D = 1)",
    "elbow-90-threaded": "Elbow, 90°, threaded, standard, (r/D = 1)",
    "elbow-90-long": "Elbow, 90°, threaded, long radius, (r/D = 1.5)",
    "elbow-45": "Elbow, 45°, threaded standard, (r/D = 1)",
    "tee-run": "Tee, Run-through, flanged, (r/D = 1)",
    "tee-run-threaded": "Tee, Run-through, threaded, (r/D = 1)",
    "tee-branch": "Tee, Through-branch, (as elbow), flanged, (r/D = 1)",
    "gate-valve": "Valve, Gate valve, standard, β = 1",
    "ball-valve": "Valve, Ball valve, standard, β = 1",
    "globe-valve": "Valve, Globe valve, standard, β = 1",
    "check-valve": "Valve, Swing check",
    "lift-check-valve": "Valve, Lift check",
}
_FOOT_VALVES = {"foot-valve": 0, "hinged-foot-valve": 1}

FITTINGS = (*_DARBY, "butterfly-valve", *_FOOT_VALVES, "entrance", "exit")


def loss_coefficients(name: str, diameter: Real) -> Pair:
    """(K, K1) of one fitting in a bore [m]: it loses K + K1/Re velocity heads.

    >>> loss_coefficients("exit", 0.05), round(loss_coefficients("elbow-90", 0.0254)[0], 3)
    ((1.0, 0.0), 0.455)
    """
    from fluids import fittings

    if name in _DARBY:
        entry = _DARBY[name]
        return fittings.Darby3K(NPS=diameter / INCH, Re=math.inf, name=entry), fittings.Darby[entry][0]
    if name == "butterfly-valve":
        entry = "Valve, Butterfly,"
        return fittings.Hooper2K(Di=diameter / INCH, Re=math.inf, name=entry), fittings.Hooper[entry][0]
    if name in _FOOT_VALVES:
        style = _FOOT_VALVES[name]
        # Crane's friction factor is a fit, which fails far below real valve sizes.
        return elementwise(lambda d: fittings.K_foot_valve_Crane(max(d, 0.005), style=style), diameter), 0.0
    return {"entrance": fittings.entrance_sharp("Crane"), "exit": fittings.exit_normal()}[name], 0.0
