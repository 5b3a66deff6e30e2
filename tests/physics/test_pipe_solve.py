"""The solvers on plain floats and arrays. tools/validation has them against mpmath over the whole range."""

import numpy as np
import pytest
from scipy.optimize import brentq

from pumpcalc.physics.friction import friction_factor
from pumpcalc.physics.pipe import Pipe
from pumpcalc.physics.pipe_solve import flow_bounds, flow_for_power
from tools.validation import exact


@pytest.mark.parametrize("limit", [2300, 4000])
@pytest.mark.parametrize("roughness", [0, 0.05])
def test_friction_has_no_jump(limit, roughness):
    assert friction_factor(limit - 1e-6, roughness) == pytest.approx(friction_factor(limit + 1e-6, roughness))


def test_the_transitional_bounds_are_the_two_pure_regimes_by_brentq():
    def solve(factor):
        def excess(flow):
            velocity = flow / (np.pi * 0.05**2)
            loss = (float(factor(velocity * 0.1 / 5e-5)) * 3000 + 5) * velocity**2 / (2 * 9.80665)
            return 900 * 9.80665 * flow * (20 + loss) - 3500

        return brentq(excess, 1e-3, 0.1, xtol=1e-15)

    expected = solve(lambda re: exact.colebrook(re, 5e-4)), solve(lambda re: 64 / re)
    assert flow_bounds(Pipe(0.1, 300, 5e-5, k=5), 3500, 20, 900, 5e-5) == pytest.approx(expected, rel=1e-10)


@pytest.mark.parametrize("number", [float, np.float64, np.array, lambda x: np.full(3, x)])
@pytest.mark.parametrize("nu", [1e-6, 5e-5, 1e-3])
def test_numpy_scalars_and_arrays_serve_as_floats(number, nu):
    flow = flow_for_power(Pipe(number(0.1), 300, 5e-5), number(3500), 20, 900, nu).flow
    loss = float(exact.head_loss(float(np.max(flow)), 0.1, 300, 5e-5, 0, nu))
    assert 900 * 9.80665 * flow * (20 + loss) == pytest.approx(3500, rel=1e-11)
