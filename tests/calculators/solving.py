"""Short ways to run a case and look at its result."""

from pumpcalc import calculate

G = 9.80665
HP = 745.69987158227
GPM = 3.785411784e-3 / 60
PSI = 6894.757293168
FOOT = 0.3048


class Solved:
    """A result whose outputs are attributes, in SI. `envelope` holds the case's other keys."""

    def __init__(self, calculator, envelope=None, **inputs):
        self.result = calculate({"calculator": calculator, "inputs": inputs, **(envelope or {})})
        self.outputs = self.result["outputs"]
        self.errors = {error["field"]: error["message"] for error in self.result["errors"]}
        self.warnings = {warning["code"]: warning["message"] for warning in self.result["warnings"]}

    def __getattr__(self, name):
        assert not self.errors
        return self.outputs[name]["value"]


def curve(*points, columns=("head",)):
    """Rows from tuples of flow [m3/h] and the columns' values in m, % or kW; None is a blank cell."""
    units = {"flow": "m3/h", "head": "m", "efficiency": "%", "shaft_power": "kW", "npsh_required": "m"}
    return [
        {
            name: "" if value is None else f"{value} {units[name]}"
            for name, value in zip(("flow", *columns), point, strict=True)
        }
        for point in points
    ]


# An invented pump with a closed form, at its best at 100 m3/h. Flows in m3/h.
def head(flow):
    return 50 - flow**2 / 800


def efficiency(flow):
    return 80 * flow * (200 - flow) / 1e4


def power(flow, density=1000):
    """kW: rho g Q H / eta, which for these two parabolas is a straight line."""
    return density * G / 3600 * (200 + flow) / 800 / 0.8e-4 / 1000


PUMP = curve(
    *((q, head(q), efficiency(q), 1.5 + q**2 / 5000) for q in range(0, 161, 20)),
    columns=("head", "efficiency", "npsh_required"),
)


def through(static, flow, total):
    """The inputs for a system curve from `static` [m] through one point [m3/h, m]."""
    return {
        "suction_level": "0 m",
        "discharge_level": f"{static} m",
        "known_flow": f"{flow} m3/h",
        "known_head": f"{total} m",
    }
