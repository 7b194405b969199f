"""Catches mistakes of unit and datum from what gravity on Earth can be. Units are mGal and metres."""

from __future__ import annotations

import math
from typing import NamedTuple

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
"""No station on land departs this far from normal gravity."""
LOWEST_USUAL_FREE_AIR = -200.0
HIGHEST_USUAL_BOUGUER = 400.0
"""Ocean islands stand on thin crust, and their Bouguer anomalies reach about 350."""
FEET_DENSITIES = (5.2, 6.6)
"""Feet taken for metres give the ground a density in this range, whatever it truly is."""
MOST_NEIGHBOURHOODS = 20_000


class ApparentDensity(NamedTuple):
    """In g/cm³, with the margin of three standard errors. Both are NaN without relief, so every comparison fails."""

    value: float
    margin: float


def gravity_unit_of(values: Array) -> str | None:
    """The one unit in which these values, dummies aside, have the size of absolute gravity on Earth."""
    known = values[np.isfinite(values)]
    if not len(known):
        return None
    shares = {unit: np.mean(is_absolute(known * size)) for unit, size in GRAVITY_UNITS.items()}
    unit = max(shares, key=shares.__getitem__)
    return unit if shares[unit] >= 0.25 else None


def absolute_unit(latitude: Array, height: Array, values: Array) -> str | None:
    """As `gravity_unit_of`, but readings near 980 or 9.8 that vary as mGal do are relative, not Gal or m/s²."""
    unit = gravity_unit_of(values)
    known = np.isfinite(latitude + height + values)
    if unit not in ("Gal", "m/s²") or known.sum() < 3:
        return unit
    expected = formulas.normal_gravity(latitude[known]) - formulas.BOUGUER_GRADIENT * height[known]
    as_mgal, as_absolute = (robust_sigma(values[known] * size - expected) for size in (1.0, GRAVITY_UNITS[unit]))
    return None if as_mgal < as_absolute / 3 and as_absolute > 10 else unit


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
    """Raise for a sure mistake in absolute gravity, and return warnings of likely ones."""
    if gravity_unit_of(gravity) != "mGal":
        raise InputError(
            tr(
                "Gravity of about {value:.6g} mGal is not absolute gravity (976,000 to 984,000); check the gravity "
                "unit and the offset, or tie a relative survey with BASE and BASE_GRAVITY.",
                value=np.median(gravity),
            )
        )
    longitude, latitude, height, gravity = (
        values[is_absolute(gravity)] for values in (longitude, latitude, height, gravity)
    )
    anomaly = formulas.free_air_anomaly(latitude, height, gravity)
    _refuse_feet(apparent_density(longitude, latitude, height, anomaly))

    level = float(np.median(anomaly))
    # Free-air anomalies grow with height, at most by the pull of the rock beneath the station.
    bouguer = level - CRUST_DENSITY * SLAB * max(float(np.median(height)), 0.0)
    excess = max(-level, bouguer)
    if excess > 400 and not has_offset and np.abs(longitude).max() <= 90:
        swapped_level = np.median(formulas.free_air_anomaly(longitude, height, gravity))
        if abs(swapped_level) < min(abs(level) / 2, 350):
            raise InputError(
                tr(
                    "Gravity is {level:.0f} mGal from normal at these latitudes but fits the longitudes, so the two "
                    "are swapped; swap X and Y.",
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
    if level < LOWEST_USUAL_FREE_AIR or bouguer > HIGHEST_USUAL_BOUGUER:
        return [
            tr(
                "Free-air anomalies of about {level:.0f} mGal are unusual; check that latitude and longitude are not "
                "swapped, and check the height unit and the gravity offset.",
                level=round(level, -1),
            )
        ]
    return []


def check_relative(longitude: Array, latitude: Array, height: Array, free_air: Array) -> list[str]:
    """As `check_gravity`. Relative gravity has no size to tell its unit by, only how it varies between neighbours."""
    density = apparent_density(longitude, latitude, height, free_air)
    _refuse_feet(density)
    if density.value >= FEET_DENSITIES[1] and density.value - density.margin > FEET_DENSITIES[0]:
        raise InputError(
            tr(
                "These values are not absolute gravity, nor relative gravity in the unit chosen, since they do not "
                "fall with height; check the gravity field and its unit. A free-air anomaly goes in FREE_AIR_FIELD, "
                "and a Bouguer anomaly goes straight to Grid stations."
            )
        )
    # A unit ten times too small shows on a slope of any size.
    steepest = apparent_density(longitude, latitude, height, free_air, least_rise=0.2)
    if steepest.value + steepest.margin < -10 or _is_too_rough(longitude, latitude, height, free_air):
        raise InputError(
            tr(
                "These values are not absolute gravity, and they vary between neighbours far more than relative "
                "gravity can; check the gravity unit (µGal and µm/s² are common) and the CRS."
            )
        )
    if _fits_a_tenth(longitude, latitude, height, free_air):
        return [tr("Gravity varies with height and latitude as if it were in µm/s² (gu); check the gravity unit.")]
    return []


def check_free_air(longitude: Array, latitude: Array, height: Array, free_air: Array) -> None:
    """Raise if these values cannot be a free-air anomaly."""
    density = apparent_density(longitude, latitude, height, free_air)
    if (
        abs(np.median(free_air)) > LARGEST_FREE_AIR
        or abs(density.value) - density.margin > 12
        or _is_too_rough(longitude, latitude, height, free_air)
    ):
        raise InputError(
            tr(
                "Values of about {value:.6g} mGal that vary as these do are no free-air anomaly; check the field and "
                "the gravity unit.",
                value=np.median(free_air),
            )
        )


def apparent_density(
    longitude: Array, latitude: Array, height: Array, free_air: Array, least_rise: float = 10.0
) -> ApparentDensity:
    """The median of Δfree_air / (2πG Δh) between neighbours that differ in height by more than `least_rise`.

    This is Parasnis's slope, with the regional field differenced away. Values that ignore height give 7.4.
    """
    if len(height) < 8:
        return ApparentDensity(math.nan, math.nan)
    _, rise, gain = _neighbour_steps(longitude, latitude, height, free_air)
    steep = np.abs(rise) > max(float(np.median(np.abs(rise))), least_rise)
    if steep.sum() < 8:
        return ApparentDensity(math.nan, math.nan)
    densities = gain[steep] / rise[steep] / SLAB
    # Each station is in about four pairs.
    return ApparentDensity(float(np.median(densities)), 3 * robust_sigma(densities) / math.sqrt(steep.sum() / 4))


def _neighbour_steps(longitude: Array, latitude: Array, height: Array, free_air: Array) -> tuple[Array, Array, Array]:
    """From each station to its three nearest: the distance, the rise and the gain in anomaly."""
    every = max(len(height) // MOST_NEIGHBOURHOODS, 1)
    places, height, free_air = geocentric(longitude[::every], latitude[::every]), height[::every], free_air[::every]
    distance, neighbours = (found[:, 1:] for found in cKDTree(places).query(places, k=4))
    rise, gain = height[neighbours] - height[:, None], free_air[neighbours] - free_air[:, None]
    return distance.ravel(), rise.ravel(), gain.ravel()


def _is_too_rough(longitude: Array, latitude: Array, height: Array, free_air: Array) -> bool:
    """Whether most neighbours differ by more than noise, relief and the steepest geology (30 mGal/km) allow."""
    if len(height) < 4:
        return False
    distance, rise, gain = _neighbour_steps(longitude, latitude, height, free_air)
    possible = 1.0 + 0.4 * np.abs(rise) + np.minimum(0.03 * distance, 300.0)
    return bool(np.mean(np.abs(gain) > possible) > 0.5)


def _fits_a_tenth(longitude: Array, latitude: Array, height: Array, free_air: Array) -> bool:
    """Whether the steps between neighbours are nearer to ten times those that height and latitude make than to once."""
    if len(height) < 6:
        return False
    bouguer = free_air - CRUST_DENSITY * formulas.slab(height)
    expected = formulas.normal_gravity(latitude) - formulas.BOUGUER_GRADIENT * height
    once, tenfold = (
        np.median(np.abs(_neighbour_steps(longitude, latitude, height, misfit)[2]))
        for misfit in (bouguer, bouguer - 9 * expected)
    )
    return bool(tenfold < 0.8 * once)


def _refuse_feet(density: ApparentDensity) -> None:
    if FEET_DENSITIES[0] < density.value < FEET_DENSITIES[1] and density.value - density.margin > 4.2:
        raise InputError(
            tr(
                "Gravity falls with height only a third as fast as it must, so the heights look like feet; "
                "set the height unit to feet."
            )
        )
