"""The pull of zones as bodies of rock from their base up to the ground.

Let C(azimuth, r) be the pull per radian of the rock out to distance r. By Green's theorem a zone's pull is the
integral of C along its outline, so borders are exact however the mesh falls on them.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..constants import CAP_RADIUS
from ..errors import InputError
from ..geometry import geodesy
from ..geometry.zones import Zones
from ..language import tr
from ..reduction.formulas import spherical_cap
from ..support.arrays import Array, Bilinear, counted
from .columns import shell_pull
from .mesh import Mesh

ANGLE_STEP = 0.04
"""The longest step along an outline, as a share of its distance from the station."""
THINNING = 0.004
MAX_PAIRS = 300_000


@dataclass(frozen=True)
class Ring:
    vertices: Array
    """Geocentric, closed, with the zone on the left."""
    zone: int
    centre: Array
    radius: float


@dataclass(frozen=True)
class Bodies:
    rings: tuple[Ring, ...]
    count: int
    contrasts: Array | None
    """With these, the zones' pulls are weighted and summed into one column."""

    def near(self, places: Array, reach: float) -> Bodies:
        centre = places.mean(axis=0)
        reach = max(reach, CAP_RADIUS) + float(np.linalg.norm(places - centre, axis=1).max())
        return replace(
            self, rings=tuple(ring for ring in self.rings if np.linalg.norm(ring.centre - centre) < reach + ring.radius)
        )


def bodies_of(zones: Zones, contrasts: Array | None) -> Bodies:
    found = []
    for zone, outline in enumerate(zones.outlines()):
        for part in outline if contrasts is None or contrasts[zone] else ():
            loops = [geodesy.geocentric(*ring.T) for ring in part]
            if not all(np.isfinite(loop).all() for loop in loops) or np.ptp(loops[0], axis=0).max() > 1.1e7:
                raise InputError(
                    tr(
                        "The zone “{name}” spans much of the globe or leaves its CRS; clip it to the survey's "
                        "surroundings.",
                        name=zones.names[zone],
                    )
                )
            # A CRS may mirror the map.
            middle = loops[0].mean(axis=0)
            direction = 1 if np.cross(loops[0][:-1] - middle, loops[0][1:] - middle).sum(axis=0) @ middle > 0 else -1
            for loop in loops:
                centre = loop.mean(axis=0)
                found.append(Ring(loop[::direction], zone, centre, float(np.linalg.norm(loop - centre, axis=1).max())))
    return Bodies(tuple(found), len(zones), contrasts)


class ZonePull:
    def __init__(self, bodies: Bodies, meshes: list[Mesh], base: float) -> None:
        self.bodies, self.base = bodies, base
        self.edges = np.concatenate([meshes[0].edges[:1], *(mesh.edges[1:] for mesh in meshes)])
        sectors = np.concatenate([mesh.sectors for mesh in meshes])[:, None]
        stagger = np.concatenate([mesh.stagger for mesh in meshes])[:, None]
        # Every ring is resampled to the same azimuths, the first repeated at the end.
        self.azimuths = int(sectors.max())
        place = np.arange(self.azimuths + 1) * sectors / self.azimuths - stagger
        before, first = np.floor(place).astype(int), np.cumsum(sectors)[:, None] - sectors
        self.samples = first + before % sectors, first + (before + 1) % sectors
        per_radian = sectors / (2 * np.pi)
        self.weights = [(share * per_radian).astype(np.float32) for share in (1 - (place - before), place - before)]

    def __call__(self, longitude: Array, latitude: Array, height: Array, pulls: Array) -> Array:
        """One row a station and one column a zone. `pulls` is each sample's share of the rock term."""
        count = len(height)
        table = np.zeros((count, len(self.edges), self.azimuths + 1), dtype=np.float32)
        by_ring = sum(pulls.take(index, axis=1) * weight for index, weight in zip(self.samples, self.weights))
        np.cumsum(by_ring, axis=1, out=table[:, 1:])
        places = geodesy.geocentric(longitude, latitude)
        east, north = geodesy.local_axes(longitude, latitude)
        total = np.zeros((count, self.bodies.count))
        for ring in self.bodies.near(places, self.edges[-1]).rings:
            vertices = _thinned(ring.vertices, places)
            step = max(MAX_PAIRS // count, 2)
            for start in range(0, len(vertices) - 1, step):
                flat = geodesy.unrolled(
                    vertices[start : start + step + 1] - places[:, None], east[:, None], north[:, None]
                )
                total[:, ring.zone] += self._along(flat, height, table)
        return total if self.bodies.contrasts is None else (total @ self.bodies.contrasts)[:, None]

    def _along(self, vertices: Array, height: Array, table: Array) -> Array:
        """Integrate along a line that is given as each station's easting and northing of its vertices."""
        (x, y), (dx, dy) = vertices[:, :-1].reshape(-1, 2).T, np.diff(vertices, axis=1).reshape(-1, 2).T
        length = np.maximum(np.hypot(dx, dy), 1e-9)
        dx, dy = dx / length, dy / length
        offset, along = x * dy - y * dx, x * dx + y * dy
        side, clearance = np.where(offset < 0, -1.0, 1.0), np.maximum(np.abs(offset), 1e-6)
        # Even steps in u = asinh(along / clearance) are short in both angle and relative distance.
        first, last = np.arcsinh(along / clearance), np.arcsinh((along + length) / clearance)
        pieces = np.maximum(np.ceil((last - first) / ANGLE_STEP), 1).astype(int)
        edge, rank = counted(pieces)
        step = ((last - first) / pieces)[edge]
        u = first[edge] + (rank + 0.5) * step
        turn = side[edge] * 2 * np.arctan(np.sinh(step / 2) / np.cosh(u))
        distance, ahead = clearance[edge] * np.cosh(u), clearance[edge] * np.sinh(u)
        dx, dy, aside = dx[edge], dy[edge], (side * clearance)[edge]
        azimuth = np.arctan2(ahead * dx + aside * dy, ahead * dy - aside * dx) % (2 * np.pi)
        station = edge // (vertices.shape[1] - 1)
        row = station * len(self.edges) + np.interp(distance, self.edges, np.arange(len(self.edges)))
        relief = Bilinear(
            (table.shape[0] * table.shape[1], table.shape[2]), azimuth * self.azimuths / (2 * np.pi), row
        )(table)
        plate = self._plate(height[station], distance) / (2 * np.pi)
        return np.bincount(station, (plate - relief) * turn, minlength=len(height))

    def _plate(self, height: Array, distance: Array) -> Array:
        """The pull of the rock from the base to the station's height, out to a distance."""
        if self.base == 0:
            return spherical_cap(height, np.minimum(distance, CAP_RADIUS))
        # Off the mesh the ground is level with the station, so a station below the base sees no zone there.
        is_below = height < self.base
        reach = np.where(is_below, np.clip(distance, self.edges[0], self.edges[-1]), np.minimum(distance, CAP_RADIUS))
        plate = shell_pull(height, self.base, reach)
        return plate - is_below * shell_pull(height, self.base, self.edges[0]) if self.edges[0] else plate


def _thinned(vertices: Array, places: Array) -> Array:
    """Drop the vertices that are too close together to tell apart from any of these places."""
    centre = places.mean(axis=0)
    clearance = np.linalg.norm(vertices - centre, axis=1) - np.linalg.norm(places - centre, axis=1).max()
    steps = np.linalg.norm(np.diff(vertices, axis=0), axis=1) / (THINNING * np.maximum(clearance[1:], 1e-3))
    marks = np.floor(np.r_[0, np.cumsum(np.minimum(steps, 1))])
    long_next = np.r_[steps >= 1, True]
    return vertices[np.r_[True, np.diff(marks) > 0] | long_next]
