"""Lines through and among points, against scipy, numpy and closed forms."""

from itertools import accumulate, pairwise
from random import Random

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.interpolate import CubicHermiteSpline

from pumpcalc.physics.interpolation import interpolate


@given(st.lists(st.tuples(st.floats(0.01, 10), st.just(0.0) | st.floats(0.01, 10)), min_size=4, max_size=9))
def test_a_cubic_through_falling_points_never_rises(steps):
    xs, ys = list(accumulate(dx for dx, _ in steps)), [100 - y for y in accumulate(dy for _, dy in steps)]
    spline, grid = interpolate(list(zip(xs, ys, strict=True))), np.linspace(xs[0], xs[-1], 200)
    line = [spline(x) for x in grid]
    assert all(after <= before + 1e-10 for before, after in pairwise(line))
    assert line == pytest.approx(CubicHermiteSpline(xs, ys, spline.slopes)(grid))


@pytest.mark.parametrize("count", [3, 4, 7, 30])
def test_a_falling_parabola_is_reproduced_from_uneven_points(count):
    xs = [10 * (i / (count - 1)) ** 1.3 for i in range(count)]
    spline = interpolate([(x, 200 - x - x * x) for x in xs])
    assert [spline(x) for x in range(11)] == pytest.approx([200 - x - x * x for x in range(11)])


def test_the_fit_to_noise_is_numpys_least_squares():
    random, xs = Random(0), np.linspace(0, 10, 200)
    ys = [200 - x * x + random.gauss(0, 1) for x in xs]
    spline = interpolate(list(zip(xs.tolist(), ys, strict=True)))
    assert spline.method == "fit"
    assert [spline(x) for x in xs] == pytest.approx(np.polyval(np.polyfit(xs, ys, 2), xs))


def test_a_real_corner_is_kept():
    spline = interpolate([(x, min(50 - x / 10, 108 - 3 * x)) for x in range(31)])
    assert (spline.method, spline(20)) == ("cubic", 48)
