"""The closed formulas of gravity reduction. Heights are in metres above sea level."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

from ..constants import CAP_RADIUS, CRUST_DENSITY, EARTH_RADIUS, SLAB
from ..support.arrays import Array
from ..support.units import check_choice

NORMAL_GRAVITIES = ("GRS80", "WGS84", "GRS67", "IGF1930")
FREE_AIR_FORMULAS = ("second order", "linear")
FREE_AIR_GRADIENT = 0.3086
BOUGUER_GRADIENT = FREE_AIR_GRADIENT - CRUST_DENSITY * SLAB
"""How fast gravity falls up a hill of usual rock, in mGal/m."""


def normal_gravity(latitude: ArrayLike, formula: str = "GRS80") -> Array:
    """Gravity on the reference ellipsoid in mGal, at a geodetic latitude φ in degrees.

    With s = sin²φ, GRS80 and WGS84 are Somigliana's closed form γe (1 + k s) / √(1 − e² s). GRS67 is the series
    γe (1 + a s + b s²), and the International Gravity Formula of 1930 is γe (1 + a s − b sin² 2φ).
    """
    check_choice(formula, NORMAL_GRAVITIES)
    s = np.sin(np.radians(latitude)) ** 2
    if formula == "GRS80":
        return 978032.67715 * (1 + 0.001931851353 * s) / np.sqrt(1 - 0.0066943800229 * s)
    if formula == "WGS84":
        return 978032.53359 * (1 + 0.00193185265241 * s) / np.sqrt(1 - 0.00669437999014 * s)
    if formula == "GRS67":
        return 978031.846 * (1 + 0.005278895 * s + 0.000023462 * s**2)
    return 978049 * (1 + 0.0052884 * s - 0.0000059 * 4 * s * (1 - s))


def free_air_correction(latitude: ArrayLike, height: ArrayLike, formula: str = "second order") -> Array:
    """How much weaker normal gravity is at a height in metres, in mGal; it is added to the observation.

    To second order it is (0.3087691 − 0.0004398 sin²φ) h − 7.2125e-8 h² (Hinze et al. 2005); linear, 0.3086 h.
    """
    check_choice(formula, FREE_AIR_FORMULAS)
    h = np.asarray(height, dtype=float)
    if formula == "linear":
        return FREE_AIR_GRADIENT * h
    return (0.3087691 - 0.0004398 * np.sin(np.radians(latitude)) ** 2) * h - 7.2125e-8 * h**2


def free_air_anomaly(
    latitude: ArrayLike, height: ArrayLike, gravity: Array, normal: str = "GRS80", formula: str = "second order"
) -> Array:
    """Gravity − normal gravity + the free-air correction, in mGal, without the atmosphere."""
    return gravity - normal_gravity(latitude, normal) + free_air_correction(latitude, height, formula)


def atmospheric_correction(height: ArrayLike) -> Array:
    """The pull of the air above a station, which normal gravity counts as below it, in mGal; it is added.

    It is 0.874 − 9.9e-5 h + 3.56e-9 h², with h in metres (Hinze et al. 2005).
    """
    h = np.asarray(height, dtype=float)
    return 0.874 - 9.9e-5 * h + 3.56e-9 * h**2


def slab(height: ArrayLike) -> Array:
    """2πGh: the pull of an endless flat plate, in mGal per g/cm³."""
    return SLAB * np.asarray(height, dtype=float)


def spherical_cap(height: ArrayLike, radius: ArrayLike = CAP_RADIUS) -> Array:
    """The pull of a cap from sea level up to the station, out to `radius` metres, in mGal per g/cm³.

    This is the closed form of LaFehr (1991). Below sea level it keeps the slab's sign.
    """
    top = EARTH_RADIUS + np.asarray(height, dtype=float)
    angle = np.asarray(radius, dtype=float) / EARTH_RADIUS
    cos, sin2, versine = np.cos(angle), np.sin(angle) ** 2, 2 * np.sin(angle / 2) ** 2

    def primitive(depth: Array | float) -> Array:
        """Of the shells' pull over their radius, at `depth` below the station in units of its own radius."""
        shell, along = 1 - depth, versine - depth
        rim = np.sqrt(along**2 + sin2)
        turn = np.arcsinh(along / np.sqrt(np.maximum(sin2, 1e-300)))
        return (shell**3 + (shell**2 + shell * cos + 3 * cos**2 - 2) * rim) / 3 - cos * sin2 * turn

    return SLAB * top * (primitive(0.0) - primitive((top - EARTH_RADIUS) / top))
