"""Longman's tide, which most gravimeters have built in. The letters in the comments are his."""

from __future__ import annotations

import numpy as np

from ...support.arrays import Array
from .ephemeris import DAY

FACTOR = 1.16
EPOCH = -2_209_032_000.0
"""Noon of 31 December 1899."""
MOON_GM, SUN_GM = 6.670e-11 * 7.3537e22, 6.670e-11 * 1.993e30
MOON_DISTANCE, SUN_DISTANCE = 3.84402e8, 1.495e11
ECCENTRICITY, MOTION_RATIO = 0.054900489, 0.074804
INCLINATION, OBLIQUITY = np.radians(5.145), np.radians(23.452)


def _cos_zenith(latitude: Array, inclination: Array, in_orbit: Array, meridian: Array) -> Array:
    return np.sin(latitude) * np.sin(inclination) * np.sin(in_orbit) + np.cos(latitude) * (
        np.cos(inclination / 2) ** 2 * np.cos(in_orbit - meridian)
        + np.sin(inclination / 2) ** 2 * np.cos(in_orbit + meridian)
    )


def longman_tide(seconds: Array, longitude: Array, latitude: Array, height: Array) -> Array:
    """1.16 × the upward pull of the Moon and the Sun on a rigid Earth, in mGal (Longman 1959, JGR 64, 2351).

        GM r / d³ (3 cos²θ − 1) for each, + 1.5 GM r² / d⁴ (5 cos³θ − 3 cos θ) for the Moon

    Times are seconds of UTC since 1970, angles degrees, and heights metres.
    """
    centuries = (seconds - EPOCH) / (36_525 * DAY)
    moon = 4.720008894 + 8399.70927456 * centuries + 3.456e-5 * centuries**2  # s
    perigee = 5.835151628 + 71.01804121 * centuries - 1.801e-4 * centuries**2  # p
    sun = 4.881627983 + 628.33195089 * centuries + 5.236e-6 * centuries**2  # h
    node = 4.523601612 - 33.7571463 * centuries + 3.626e-5 * centuries**2  # N
    perihelion = 4.908229418 + 0.0300025492 * centuries  # p₁
    earth_eccentricity = 0.01675104 - 0.0000418 * centuries  # e₁
    e, m = ECCENTRICITY, MOTION_RATIO

    tilt = np.arccos(np.cos(OBLIQUITY) * np.cos(INCLINATION) - np.sin(OBLIQUITY) * np.sin(INCLINATION) * np.cos(node))
    crossing = np.arcsin(np.sin(INCLINATION) * np.sin(node) / np.sin(tilt))  # ν
    alpha = np.arctan2(
        np.sin(OBLIQUITY) * np.sin(node) / np.sin(tilt),
        np.cos(node) * np.cos(crossing) + np.sin(node) * np.sin(crossing) * np.cos(OBLIQUITY),
    )
    anomaly, evection, variation = moon - perigee, moon - 2 * sun + perigee, 2 * (moon - sun)
    moon_in_orbit = (moon - node + alpha) + (  # l
        2 * e * np.sin(anomaly)
        + 5 / 4 * e**2 * np.sin(2 * anomaly)
        + 15 / 4 * m * e * np.sin(evection)
        + 11 / 8 * m**2 * np.sin(variation)
    )
    sun_in_orbit = sun + 2 * earth_eccentricity * np.sin(sun - perihelion)  # l₁
    moon_nearness = (
        e * np.cos(anomaly) + e**2 * np.cos(2 * anomaly) + 15 / 8 * m * e * np.cos(evection) + m**2 * np.cos(variation)
    )
    to_moon = MOON_DISTANCE / (1 + moon_nearness / (1 - e**2))  # d
    to_sun = SUN_DISTANCE / (1 + earth_eccentricity * np.cos(sun - perihelion) / (1 - earth_eccentricity**2))  # D

    meridian = 2 * np.pi * (seconds % DAY / DAY - 0.5) + np.radians(longitude) + sun  # χ₁
    north = np.radians(latitude)
    radius = 6_378_270 / np.sqrt(1 + 0.006738 * np.sin(north) ** 2) + height
    cos_moon = _cos_zenith(north, tilt, moon_in_orbit, meridian - crossing)
    cos_sun = _cos_zenith(north, OBLIQUITY, sun_in_orbit, meridian)
    pull = (
        MOON_GM * radius / to_moon**3 * (3 * cos_moon**2 - 1)
        + 1.5 * MOON_GM * radius**2 / to_moon**4 * (5 * cos_moon**3 - 3 * cos_moon)
        + SUN_GM * radius / to_sun**3 * (3 * cos_sun**2 - 1)
    )
    return FACTOR * 1e5 * pull
