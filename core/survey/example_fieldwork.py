"""The example island's field work: a CG-6's file, GNSS points and ties, with a tare and a misnamed station to find."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..fieldwork.readers.cg6 import SENSOR_BELOW_TOP
from ..fieldwork.tides.body import earth_tide
from ..support.arrays import Array, counted

LOOPS, READINGS = 18, 2
SCALE, TARE = 1.0002, 0.12
"""True gravity is the reading × SCALE. The tare is in mGal."""
TARE_LOOP, MISNAMED_LOOP = 4, 11
TIE_ERROR = 0.005
FIRST_MORNING = np.datetime64("2024-02-05T11:00:00")
HEADER = (
    "/\t\tCG-6 Survey\n/\t\tSurvey Name:\tISLAND\n/\t\tInstrument Serial Number:\t000000000000001\n/\n"
    "/Station\tDate\tTime\tCorrGrav\tLine\tStdDev\tStdErr\tRawGrav\tX\tY\tSensorTemp\tTideCorr\tTiltCorr\tTempCorr\t"
    "DriftCorr\tMeasurDur\tInstrHeight\tLatUser\tLonUser\tElevUser\tLatGPS\tLonGPS\tElevGPS\t"
    "Corrections[drift-temp-na-tide-tilt]\n"
)


@dataclass(frozen=True)
class Stations:
    name: Sequence[str]
    place: Array
    """Complex metres from the island's centre."""
    longitude: Array
    latitude: Array
    height: Array
    gravity: Array


def _routes(place: Array, base: int) -> list[list[int]]:
    """Each day works one sector, from the coast inwards, and repeats four stations of its own and two of the last."""
    others = np.delete(np.arange(len(place)), base)
    routes: list[list[int]] = []
    for sector in np.array_split(others[np.argsort(np.angle(place[others]))], LOOPS):
        own = sector[np.argsort(-np.abs(place[sector]))].tolist()
        half, earlier = len(own) // 2, [routes[-1][-6], routes[-1][5]] if routes else []
        early, late = [*own[:half], own[1]], [*own[half:], own[-4], own[half + 2], own[2]]
        routes.append([base, *earlier[1:], *early, *earlier[:1], *late, base])
    return routes


def make_fieldwork(stations: Stations, seed: int) -> tuple[str, str, str]:
    """The texts of the meter's file, of the GNSS points and of the ties."""
    rng, base = np.random.default_rng([seed, 1]), int(np.argmin(stations.height))
    routes = _routes(stations.place, base)
    station, (loop, rank) = np.concatenate(routes), counted(np.array([len(route) for route in routes]))
    seconds = 86_400 * loop + 1000 * rank + rng.integers(0, 300, len(loop))
    top = np.round(rng.uniform(0.2, 0.26, len(loop)), 3)
    felt = stations.gravity[station] - stations.gravity[base] - 0.3086 * (top - SENSOR_BELOW_TOP)
    felt += 0.04 * seconds / 86_400 + rng.normal(0, 0.002, LOOPS)[loop] * rank / 3.6 + rng.normal(0, 0.004, len(loop))
    # The tare falls between two visits that repeats check, so that its place can be told.
    link = np.flatnonzero(loop == TARE_LOOP)[(len(routes[TARE_LOOP]) - 8) // 2 + 3]
    felt[link:] += TARE
    name = np.array(stations.name, dtype=object)[station]
    last_repeat = np.flatnonzero(loop == MISNAMED_LOOP)[-2]
    name[last_repeat] = stations.name[station[last_repeat] - 1]

    visit, repeat = counted(np.full(len(station), READINGS))
    at, time = station[visit], FIRST_MORNING + (seconds[visit] + 60 * repeat).astype("timedelta64[s]")
    longitude, latitude, middle = stations.longitude[at], stations.latitude[at], time + np.timedelta64(30, "s")
    raw = 2500 + (felt[visit] - earth_tide(middle, longitude, latitude)) / SCALE + rng.normal(0, 0.002, len(at))
    typed = stations.longitude[base], stations.latitude[base]
    tide, sd = earth_tide(middle, *typed, model="longman"), rng.uniform(0.012, 0.03, len(at))
    rows = (
        f"{name[visit[k]]}\t{str(time[k]).replace('T', chr(9))}\t{raw[k] + tide[k]:.4f}\t1\t{sd[k]:.4f}\t"
        f"{sd[k] / 60**0.5:.4f}\t{raw[k]:.4f}\t0.0\t0.0\t0.0000\t{tide[k]:.4f}\t0.0000\t0.0000\t0.0000\t60\t"
        f"{top[visit[k]]:.3f}\t{typed[1]:.6f}\t{typed[0]:.6f}\t{stations.height[base]:.2f}\t"
        f"{latitude[k]:.5f}\t{longitude[k]:.5f}\t{stations.height[at[k]]:.0f}\t11011\n"
        for k in range(len(at))
    )
    points = zip(stations.name, stations.longitude.tolist(), stations.latitude.tolist(), stations.height.tolist())
    repeated = np.flatnonzero(np.bincount(station) > 1)
    tied = base, repeated[np.argmin(stations.gravity[repeated])]
    return (
        HEADER + "".join(rows),
        "station,longitude,latitude,height\n" + "".join(",".join(map(str, point)) + "\n" for point in points),
        "station,gravity,sigma\n"
        + "".join(f"{stations.name[k]},{stations.gravity[k]:.3f},{TIE_ERROR}\n" for k in tied),
    )
