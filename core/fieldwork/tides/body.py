"""The body tide of an elastic, flattened, rotating Earth."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

from ...support.arrays import Array
from ...support.units import check_choice
from ..times import to_seconds
from .ephemeris import Sky, sidereal_angle, sky
from .longman import longman_tide

MOON_GM, SUN_GM = 4.9028e12, 1.32712440e20
EQUATORIAL_RADIUS, ECCENTRICITY_SQUARED = 6_378_137.0, 0.00669438002
DOODSON = 2.6277 / EQUATORIAL_RADIUS**2
"""Doodson's constant over r², in 1/s²."""
ZONAL, DIURNAL, SEMIDIURNAL, DEGREE_THREE = 1.16, 1.15424, 1.16172, 1.07
K1, P1 = 1.13489, 1.14915
"""Gravimetric factors. The core's resonance lowers those of the waves K1 and P1."""


def _sky_between_hours(seconds: Array) -> Sky:
    """The sky moves slowly enough to be interpolated, which is far quicker where times are many."""
    hours, before = np.unique(seconds // 3600, return_inverse=True)
    if 2 * len(hours) > len(seconds):
        return sky(seconds)
    share = seconds % 3600 / 3600
    pairs = zip(sky(hours * 3600), sky(hours * 3600 + 3600))
    return Sky(*(start[..., before] + share * (end - start)[..., before] for start, end in pairs))


def body_tide(seconds: Array, longitude: Array, latitude: Array, height: Array) -> Array:
    """The upward gradient of the tidal potential, each band times its gravimetric factor, in mGal.

        W₂ = GM r²/d³ [P₂(sin ψ) P₂(sin δ) + ¾ sin 2ψ sin 2δ cos H + ¾ cos²ψ cos²δ cos 2H]
        W₃ = GM r³/d⁴ P₃(cos z)

    for a body at distance d, declination δ, hour angle H and zenith angle z, seen from geocentric latitude ψ and
    radius r. The permanent tide has a factor of 1: the zero-tide convention of absolute gravity. Times are seconds
    of UTC since 1970, angles degrees, and heights metres.
    """
    north = np.radians(latitude)
    normal_radius = EQUATORIAL_RADIUS / np.sqrt(1 - ECCENTRICITY_SQUARED * np.sin(north) ** 2)
    from_axis = (normal_radius + height) * np.cos(north)
    from_equator = (normal_radius * (1 - ECCENTRICITY_SQUARED) + height) * np.sin(north)
    radius = np.hypot(from_axis, from_equator)
    sin, cos = from_equator / radius, from_axis / radius
    sidereal = sidereal_angle(seconds) + np.radians(longitude)
    cos_sidereal, sin_sidereal = np.cos(sidereal), np.sin(sidereal)
    now = _sky_between_hours(seconds)

    # W₂ = r² [zonal P₂(sin ψ) + diurnal sin 2ψ + semidiurnal cos²ψ]
    zonal = (ZONAL - 1) * 0.73869 * DOODSON
    k1 = 0.5305 * sin_sidereal + 0.0718 * np.sin(sidereal - now.lunar_node) - 0.0105 * np.sin(sidereal + now.lunar_node)
    p1 = -0.1755 * np.sin(sidereal - 2 * now.sun_mean_longitude)
    diurnal = DOODSON * ((K1 - DIURNAL) * k1 + (P1 - DIURNAL) * p1)
    semidiurnal = third = 0.0
    for gm, body in ((MOON_GM, now.moon), (SUN_GM, now.sun)):
        distance = np.sqrt(np.sum(body * body, axis=0))
        x, y, polar = body / distance
        meridional = x * cos_sidereal + y * sin_sidereal  # cos δ cos H
        strength = gm / (distance * distance * distance)
        zonal = zonal + ZONAL * strength * (1.5 * polar**2 - 0.5)
        diurnal = diurnal + DIURNAL * strength * 1.5 * polar * meridional
        semidiurnal = semidiurnal + SEMIDIURNAL * strength * 0.75 * (2 * meridional**2 - 1 + polar**2)
        cos_zenith = cos * meridional + sin * polar
        third = third + DEGREE_THREE * strength / distance * cos_zenith * (2.5 * cos_zenith**2 - 1.5)

    outward = 2 * radius * (zonal * (1.5 * sin**2 - 0.5) + diurnal * 2 * sin * cos + semidiurnal * cos**2)
    northward = radius * ((3 * zonal - 2 * semidiurnal) * sin * cos + 2 * diurnal * (cos**2 - sin**2))
    lean = north - np.arctan2(sin, cos)  # of the ellipsoid's normal, from the radius
    return 1e5 * ((outward + 3 * radius**2 * third) * np.cos(lean) + northward * np.sin(lean))


MODELS = {"standard": body_tide, "longman": longman_tide}


def earth_tide(
    time: ArrayLike, longitude: ArrayLike, latitude: ArrayLike, height: ArrayLike = 0.0, model: str = "standard"
) -> Array:
    """The correction to add to a reading, in mGal, without ocean loading. `model` is "standard" or "longman".

    Times are UTC, as datetime64, datetimes or ISO text. A missing time or position gives NaN.
    """
    check_choice(model, tuple(MODELS))
    places = (np.asarray(each, dtype=float) for each in (longitude, latitude, height))
    columns = np.broadcast_arrays(to_seconds(time), *places)
    known = np.isfinite(columns).all(axis=0)
    tide = np.full(known.shape, np.nan)
    tide[known] = MODELS[model](*(column[known] for column in columns))
    return tide
