"""Where the Moon and the Sun are, to the half minute of arc that a tide of 0.1 µGal needs.

The series are the largest terms of those in Meeus, Astronomical Algorithms (1998), chapters 12, 25 and 47.
Times are seconds of UTC since 1970.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...support.arrays import Array

J2000 = 946_728_000.0
DAY = 86_400.0
TT_MINUS_UTC = 69.0
ASTRONOMICAL_UNIT = 149_597_870_700.0

# Multiples of the elongation, the Sun's and the Moon's anomalies and the argument of latitude;
# then the sine's amplitude in longitude (°) and the cosine's in distance (km).
MOON_ORBIT = (
    (0, 0, 1, 0, 6.288774, -20905.355),
    (2, 0, -1, 0, 1.274027, -3699.111),
    (2, 0, 0, 0, 0.658314, -2955.968),
    (0, 0, 2, 0, 0.213618, -569.925),
    (0, 1, 0, 0, -0.185116, 48.888),
    (0, 0, 0, 2, -0.114332, -3.149),
    (2, 0, -2, 0, 0.058793, 246.158),
    (2, -1, -1, 0, 0.057066, -152.138),
    (2, 0, 1, 0, 0.053322, -170.733),
    (2, -1, 0, 0, 0.045758, -204.586),
    (0, 1, -1, 0, -0.040923, -129.620),
    (1, 0, 0, 0, -0.034720, 108.743),
    (0, 1, 1, 0, -0.030383, 104.755),
    (2, 0, 0, -2, 0.015327, 10.321),
    (0, 0, 1, 2, -0.012528, 0.0),
    (0, 0, 1, -2, 0.010980, 79.661),
    (4, 0, -1, 0, 0.010675, -34.782),
    (0, 0, 3, 0, 0.010034, -23.210),
    (4, 0, -2, 0, 0.008548, -21.636),
    (2, 1, -1, 0, -0.007888, 24.208),
    (2, 1, 0, 0, -0.006766, 30.824),
    (1, 0, -1, 0, -0.005163, -8.379),
    (1, 1, 0, 0, 0.004987, -16.675),
    (2, -1, 1, 0, 0.004036, -12.831),
)
# The same multiples, and the sine's amplitude in latitude (°).
MOON_LATITUDE = (
    (0, 0, 0, 1, 5.128122),
    (0, 0, 1, 1, 0.280602),
    (0, 0, 1, -1, 0.277693),
    (2, 0, 0, -1, 0.173237),
    (2, 0, -1, 1, 0.055413),
    (2, 0, -1, -1, 0.046271),
    (2, 0, 0, 1, 0.032573),
    (0, 0, 2, 1, 0.017198),
    (2, 0, 1, -1, 0.009266),
    (0, 0, 2, -1, 0.008822),
    (2, -1, 0, -1, 0.008216),
    (2, 0, -2, -1, 0.004324),
)


class Sky(NamedTuple):
    """Positions are x, y and z in metres from the Earth's centre, on the equator of date. Angles are in radians."""

    moon: Array
    sun: Array
    lunar_node: Array
    sun_mean_longitude: Array


def sidereal_angle(seconds: Array) -> Array:
    """Greenwich mean sidereal time, in radians."""
    return np.radians((280.46061837 + 360.98564736629 * (seconds - J2000) / DAY) % 360)


def _equatorial(longitude: Array, latitude: Array, distance: Array, obliquity: Array) -> Array:
    x, y, z = np.cos(latitude) * np.cos(longitude), np.cos(latitude) * np.sin(longitude), np.sin(latitude)
    cos, sin = np.cos(obliquity), np.sin(obliquity)
    return distance * np.array([x, y * cos - z * sin, y * sin + z * cos])


def sky(seconds: Array) -> Sky:
    centuries = (seconds + TT_MINUS_UTC - J2000) / (36_525 * DAY)

    def angle(at_j2000: float, rate: float) -> Array:
        return np.radians(at_j2000 + rate * centuries)

    sun_anomaly = angle(357.5291092, 35_999.0502909)
    arguments = np.array(
        [
            angle(297.8501921, 445_267.1114034),
            sun_anomaly,
            angle(134.9633964, 477_198.8675055),
            angle(93.2720950, 483_202.0175233),
        ]
    )
    obliquity = angle(23.4392911, -0.0130042)

    orbit, tilt = np.array(MOON_ORBIT), np.array(MOON_LATITUDE)
    phases = orbit[:, :4] @ arguments
    moon = _equatorial(
        angle(218.3164477, 481_267.88123421) + np.radians(orbit[:, 4] @ np.sin(phases)),
        np.radians(tilt[:, 4] @ np.sin(tilt[:, :4] @ arguments)),
        1000 * (385_000.56 + orbit[:, 5] @ np.cos(phases)),
        obliquity,
    )

    mean_longitude = angle(280.46646, 36_000.76983)
    centre = np.radians((1.914602 - 0.004817 * centuries) * np.sin(sun_anomaly) + 0.019993 * np.sin(2 * sun_anomaly))
    eccentricity = 0.016708634 - 0.000042037 * centuries
    distance = ASTRONOMICAL_UNIT * (1 - eccentricity**2) / (1 + eccentricity * np.cos(sun_anomaly + centre))
    sun = _equatorial(mean_longitude + centre, np.zeros_like(centre), distance, obliquity)
    return Sky(moon, sun, angle(125.04452, -1934.136261), mean_longitude)
