"""Exact constants, by definition or convention."""

GRAVITY = 9.80665  # m/s2
ATMOSPHERE = 101325.0  # Pa
REFERENCE_DENSITY = 1000.0  # kg/m3, at specific gravity 1
ZERO_CELSIUS = 273.15  # K
INCH = 0.0254  # m
HORSEPOWER = 550 * 12 * INCH * 0.45359237 * GRAVITY  # W
