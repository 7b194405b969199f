"""Synthetic gravity networks: true gravity from relief and buried masses, read by meters with real ones' faults.

Each day's loop leaves a base, reads new stations along a road, repeats a few of its own and of earlier days', and
returns. Besides its noise, a meter has a drift that bows and wanders, and feels an ocean loading that nobody corrects.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from bouguer_qgis.core.constants import SLAB, G
from bouguer_qgis.core.fieldwork.model import Positions, Readings, Ties
from bouguer_qgis.core.fieldwork.tides.body import earth_tide
from bouguer_qgis.core.fieldwork.times import HOUR, to_stamps
from bouguer_qgis.core.reduction.formulas import normal_gravity
from bouguer_qgis.core.support.arrays import Array, counted

SPACING, METRES_A_DEGREE = 500.0, 111_000.0
GRADIENT = -0.3086


@dataclass(frozen=True)
class Plan:
    loops: int = 10
    new: int = 14
    own_repeats: int = 3
    old_repeats: int = 2
    """Stations a loop: new ones, those of them that it reads again, and those of earlier loops."""
    readings: int = 3
    meters: int = 2
    loops_a_base: int = 50
    ties: int = 1
    tie_error: float = 0.005
    setup_error: float = 0.005
    reading_error: float = 0.003
    bow: float = 0.003
    wander: float = 0.001
    loading: float = 0.002
    """In mGal: 1σ of the drift's curve, 1σ of its random walk in an hour, and the loading's amplitude."""
    scale_error: float = 0.0


@dataclass
class Network:
    readings: Readings
    ties: Ties
    positions: Positions
    truth: Array
    """By the number in each station's name."""
    scales: Array
    station: Array
    loop: Array
    """These two have one entry a visit."""
    visit: Array
    """Of each reading."""

    def errors(self, names: list[str], gravity: Array) -> Array:
        return gravity - self.truth[[int(name[1:]) for name in names]]

    def add_step(self, visit: int, amount: float) -> None:
        self.readings.reading[(self.visit >= visit) & (self.loop[self.visit] == self.loop[visit])] += amount


def _gravity(place: Array, latitude: Array, rng: np.random.Generator) -> tuple[Array, Array]:
    """Height, and gravity on the ground: normal, less free air, plus the plate and buried spheres."""
    height = np.full(len(place), 600.0)
    for wavelength in np.geomspace(2000, 40_000, 8):
        along = (place * np.exp(2j * np.pi * rng.random())).real
        height += 25 * (wavelength / 2000) ** 0.6 * np.sin(2 * np.pi * (along / wavelength + rng.random()))
    gravity = normal_gravity(latitude) + (GRADIENT + 2.67 * SLAB) * height
    for centre in rng.choice(place, 6):
        drop, mass = height + rng.uniform(2000, 4000), rng.uniform(-0.4, 0.4) * 4 / 3 * np.pi * 1500**3
        gravity += G * mass * drop / (np.abs(place - centre) ** 2 + drop**2) ** 1.5
    return height, gravity


def _routes(plan: Plan, rng: np.random.Generator) -> tuple[Array, list[list[int]]]:
    """The stations' places as complex metres, and each loop's stations in order. The loops tile a square."""
    side, cell = int(np.ceil(plan.loops**0.5)), SPACING * plan.new**0.5
    reach = max(1, round(plan.loops_a_base**0.5))
    places, routes = [], []
    for loop in range(plan.loops):
        row, column = divmod(loop, side)
        road = np.cumsum(SPACING * np.exp(1j * np.cumsum(rng.normal(0, 0.9, plan.new))))
        places.append(cell * (column + 1j * row) + road - road.mean())
        route = list(range(loop * plan.new, (loop + 1) * plan.new))
        base = (row // reach * reach * side + column // reach * reach) * plan.new
        route = [station for station in route if station != base]
        for station in rng.choice(route[: -len(route) // 4], plan.own_repeats, replace=False).tolist():
            route.insert(rng.integers(route.index(station) + 2, len(route) + 1), station)
        earlier = [other for other, exists in ((loop - 1, column), (loop - side, row)) if exists]
        for k in range(plan.old_repeats if earlier else 0):
            station = earlier[k % len(earlier)] * plan.new + rng.integers(1, plan.new)
            route.insert(rng.integers(len(route) + 1), station)
        route = [base, *route, base]
        routes.append([station for station, before in zip(route, [None, *route]) if station != before])
    return np.concatenate(places), routes


def make_network(plan: Plan, seed: int) -> Network:
    rng = np.random.default_rng(seed)
    place, routes = _routes(plan, rng)
    west, south = rng.uniform(-170, 170), rng.uniform(-55, 55)
    latitude = south + place.imag / METRES_A_DEGREE
    longitude = west + place.real / METRES_A_DEGREE / np.cos(np.radians(south))
    height, truth = _gravity(place, latitude, rng)

    station, (loop, _) = np.concatenate(routes), counted(np.array([len(route) for route in routes]))
    meter, first_day = loop % plan.meters, rng.integers(14_000, 21_000)
    waits = [rng.uniform(0.5, 1.5, len(route)) for route in routes]
    hours = np.concatenate([9 * np.cumsum(wait) / wait.sum() for wait in waits])
    seconds = np.round((24 * (first_day + loop // plan.meters) + 7 - west / 15 + hours) * HOUR)
    wander = np.cumsum(rng.normal(0, plan.wander * np.sqrt(9 / np.bincount(loop)[loop])))
    drift = (rng.normal(0, 0.01, plan.meters)[meter] + rng.normal(0, 0.003, plan.loops)[loop]) * hours
    drift += rng.normal(0, plan.bow, plan.loops)[loop] * (hours / 4.5 - 1) ** 2 + wander
    sensor = rng.uniform(0.15, 0.3, len(station))
    felt = truth[station] + GRADIENT * sensor + drift + rng.normal(0, plan.setup_error, len(station))
    felt += rng.normal(0, 0.3, plan.loops)[loop] + rng.uniform(3000, 5000, plan.meters)[meter] - truth.mean()

    visit, rank = counted(np.full(len(station), plan.readings))
    at, times = station[visit], seconds[visit] + 60 * rank
    tide = earth_tide(to_stamps(times), longitude[at], latitude[at])
    loading = plan.loading * np.sin(2 * np.pi * times / (12.42 * HOUR))
    scales = 1 + rng.normal(0, plan.scale_error, plan.meters)
    reading = (felt[visit] - tide + loading + rng.normal(0, plan.reading_error, len(visit))) / scales[meter[visit]]
    names = np.array([f"S{k}" for k in range(len(place))], dtype=object)
    readings = Readings(
        names[at],
        to_stamps(times),
        reading,
        tide,
        meter=[f"M{k}" for k in meter[visit]],
        loop=[f"L{k}" for k in loop[visit]],
        inst_h=sensor[visit],
        tide_model="standard",
        tide_longitude=longitude[at],
        tide_latitude=latitude[at],
    )
    repeated = np.flatnonzero(np.bincount(station) > 1)
    tied = np.r_[0, repeated[np.argsort(-np.abs(truth[repeated] - truth[0]))]][: plan.ties]
    ties = Ties(names[tied], truth[tied] + rng.normal(0, plan.tie_error, len(tied)), plan.tie_error)
    return Network(readings, ties, Positions(names, longitude, latitude, height), truth, scales, station, loop, visit)
