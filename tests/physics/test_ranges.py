"""Functions whose data end somewhere refuse to go past the end."""

import numpy as np
import pytest

from pumpcalc.physics import friction, water


@pytest.mark.parametrize("function", [water.density, water.viscosity, water.vapour_pressure])
@pytest.mark.parametrize("temperature", [20.0, 500.0, np.array([300.0, 20.0])])
def test_water_refuses_celsius_given_for_kelvin_and_steam(function, temperature):
    with pytest.raises(ValueError, match=r"473\.15 K"):
        function(temperature)


@pytest.mark.parametrize("arguments", [(-1e5, 0.0), (0.0, 0.0), (1e5, -1e-4)])
def test_the_friction_factor_refuses_negative_arguments(arguments):
    with pytest.raises(ValueError, match="Reynolds"):
        friction.friction_factor(*arguments)
