"""Catches mistakes of unit and datum from what gravity on Earth can be."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from ..constants import CRUST_DENSITY, SLAB
from ..errors import InputError
from ..geometry.geodesy import geocentric
from ..language import tr
from ..support.arrays import Array, robust_sigma
from ..support.units import GRAVITY_UNITS
from . import formulas

LARGEST_FREE_AIR = 1200.0
"""No station on land departs this far from normal gravity, in mGal."""


def gravity_unit_of(values: Array) -> str | None:
    """The one unit in which these values, dummies aside, are absolute gravity on Earth."""
    shares = {unit: np.mean(is_absolute(values[np.isfinite(values)] * size)) for unit, size in GRAVITY_UNITS.items()}
    unit = max(shares, key=shares.__getitem__)
    return unit if shares[unit] >= 0.25 else None


def is_absolute(gravity: Array) -> Array:
    """Which values, in mGal, can be gravity on Earth."""
    return (gravity > 974_000) & (gravity < 985_000)


def impossible_anomalies(free_air: Array) -> Array:
    """Which stations have a slipped digit."""
    return (
        np.abs(free_air - np.clip(np.nanmedian(free_air), -LARGEST_FREE_AIR / 2, LARGEST_FREE_AIR / 2))
        > LARGEST_FREE_AIR
    )


def check_gravity(longitude: Array, latitude: Array, height: Array, gravity: Array, has_offset: bool) -> list[str]:
    """Raise for a sure mistake, and return warnings of likely ones. Metres and mGal."""
    unit = gravity_unit_of(gravity)
    if unit is None:
        raise InputError(
            tr(
                "Gravity of about {value:.6g} mGal is not absolute gravity (976,000 to 984,000); check the gravity "
                "unit, or for a relative survey enter the base station's absolute gravity as the offset.",
                value=np.median(gravity),
            )
        )
    if unit != "mGal":
        raise InputError(
            tr(
                "Gravity of about {value:.6g} is not in the unit chosen; if the field holds such values, "
                "set the gravity unit to {unit}.",
                value=np.median(gravity),
                unit=unit,
            )
        )

    longitude, latitude, height, gravity = (
        values[is_absolute(gravity)] for values in (longitude, latitude, height, gravity)
    )

    def free_air(at_latitude: Array, at_height: Array) -> Array:
        return gravity - formulas.normal_gravity(at_latitude) + formulas.free_air_correction(at_latitude, at_height)

    anomaly = free_air(latitude, height)
    level = float(np.median(anomaly))
    if _heights_look_like_feet(longitude, latitude, height, anomaly):
        raise InputError(
            tr(
                "Gravity falls with height only a third as fast as it must, so the heights look like feet; "
                "set the height unit to feet."
            )
        )
    # Free-air anomalies grow with height, at most by the pull of the rock beneath the station.
    excess = max(-level, level - CRUST_DENSITY * SLAB * max(float(np.median(height)), 0.0))
    swapped = np.abs(longitude).max() <= 90 and abs(np.median(free_air(longitude, height))) < min(abs(level) / 2, 350)
    if excess > 400 and swapped and not has_offset:
        raise InputError(
            tr(
                "Gravity is {level:.0f} mGal from normal at these latitudes but fits the longitudes, so the two are "
                "swapped; swap X and Y.",
                level=level,
            )
        )
    if excess > LARGEST_FREE_AIR / (1 if has_offset else 2):
        raise InputError(
            tr(
                "Free-air anomalies of about {level:.0f} mGal are not possible; check the CRS, the height unit and "
                "the gravity datum.",
                level=level,
            )
        )
    if excess > 200:
        return [
            tr(
                "Free-air anomalies of about {level:.0f} mGal are unusual; check that latitude and longitude are not "
                "swapped, and check the height unit and the gravity offset.",
                level=level,
            )
        ]
    return []


def _heights_look_like_feet(longitude: Array, latitude: Array, height: Array, free_air: Array) -> bool:
    """Between neighbours, feet taken for metres give the ground a density near 6, whatever it truly is."""
    if len(height) < 8:
        return False
    every = max(len(height) // 20_000, 1)
    places, height, free_air = geocentric(longitude[::every], latitude[::every]), height[::every], free_air[::every]
    neighbours = cKDTree(places).query(places, k=4)[1][:, 1:]
    rise, gain = (height[neighbours] - height[:, None]).ravel(), (free_air[neighbours] - free_air[:, None]).ravel()
    steep = np.abs(rise) > max(float(np.median(np.abs(rise))), 10.0)
    if steep.sum() < 8:
        return False
    density = gain[steep] / rise[steep] / SLAB
    typical = np.median(density)
    # Blunders in height alone give 7.4, the free-air gradient.
    return bool(5.2 < typical < 6.6 and typical - 3 * robust_sigma(density) / np.sqrt(steep.sum() / 4) > 4.2)
