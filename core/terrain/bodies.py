"""The pull of zones as bodies of rock from their base up to the ground.

Let C(azimuth, r) be the pull per radian of the rock out to distance r. By Green's theorem a zone's pull is the
integral of C along its outline, so borders are exact however the mesh falls on them.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..constants import CAP_RADIUS, EARTH_RADIUS
from ..errors import InputError
from ..geometry import geodesy
from ..geometry.zones import Zones
from ..language import tr
from ..reduction.formulas import spherical_cap
from ..support.arrays import Array, Bilinear, counted
from .columns import shell_pull
from .mesh import Mesh

ANGLE_STEP = 0.06
"""The longest step along an outline, as a share of its distance from the station."""
THINNING, STRAIGHTNESS = 0.004, 1e-4
"""The least step, and the least bend, that is kept in an outline; also as shares of its distance."""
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
        self.weights = [
            (share * per_radian).astype(np.float32)[..., None] for share in (1 - (place - before), place - before)
        ]

    def __call__(self, longitude: Array, latitude: Array, height: Array, pulls: Array) -> Array:
        """One row a station and one column a zone. `pulls` holds the rock term's shares, one row a sample."""
        count = len(height)
        table = np.zeros((len(self.edges), self.azimuths + 1, count), dtype=np.float32)
        pulls.take(self.samples[0], axis=0, out=table[1:], mode="clip")
        table[1:] *= self.weights[0]
        second = pulls.take(self.samples[1], axis=0, mode="clip")
        second *= self.weights[1]
        table[1:] += second
        for ring in range(2, len(table)):  # faster than cumsum
            table[ring] += table[ring - 1]
        places = geodesy.geocentric(longitude, latitude)
        axes = *geodesy.local_axes(longitude, latitude), places
        total = np.zeros((count, self.bodies.count))
        for loop in self.bodies.near(places, self.edges[-1]).rings:
            vertices = _thinned(loop.vertices, places)
            step = max(MAX_PAIRS // count, 2)
            for start in range(0, len(vertices) - 1, step):
                total[:, loop.zone] += self._along(*_unrolled(vertices[start : start + step + 1], *axes), height, table)
        return total if self.bodies.contrasts is None else (total @ self.bodies.contrasts)[:, None]

    def _along(self, east: Array, north: Array, height: Array, table: Array) -> Array:
        """Integrate along a line that is given as each station's easting and northing of its vertices."""
        x, y, dx, dy = east[:, :-1].ravel(), north[:, :-1].ravel(), np.diff(east).ravel(), np.diff(north).ravel()
        length = np.maximum(np.sqrt(dx * dx + dy * dy), 1e-9)
        dx, dy = dx / length, dy / length
        offset, along = x * dy - y * dx, x * dx + y * dy
        clearance = np.maximum(np.abs(offset), 1e-6)
        # Even steps in u = asinh(along / clearance) are short in both angle and relative distance.
        first, last = _asinh(along / clearance), _asinh((along + length) / clearance)
        pieces = np.maximum(np.ceil((last - first) / ANGLE_STEP), 1).astype(int)
        edge, rank = counted(pieces)
        by_edge = np.array([first, (last - first) / pieces, np.copysign(clearance, offset), dx, dy], dtype=np.float32)
        u, step, aside, dx, dy = by_edge.take(edge, axis=1)
        growth = np.exp(u + (rank.astype(np.float32) + 0.5) * step)
        cosh, sinh = (growth + 1 / growth) / 2, (growth - 1 / growth) / 2
        tangent = (step / 2 + step * step * step / 48) / cosh
        turn = np.copysign(2 * tangent * (1 - tangent * tangent / 3), aside)  # 2 atan(sinh(step / 2) / cosh u)
        distance, ahead = np.abs(aside) * cosh, np.abs(aside) * sinh
        azimuth = np.arctan2(ahead * dx + aside * dy, ahead * dy - aside * dx) * np.float32(self.azimuths / (2 * np.pi))
        azimuth[azimuth < 0] += self.azimuths
        station = np.repeat(np.arange(len(height)), pieces.reshape(len(height), -1).sum(axis=1))
        ring = np.interp(distance, self.edges, np.arange(len(self.edges))).astype(np.float32)
        plate = self._plate(height[station], distance.astype(float)) / (2 * np.pi)
        return np.bincount(station, (plate - _look_up(table, ring, azimuth, station)) * turn, minlength=len(height))

    def _plate(self, height: Array, distance: Array) -> Array:
        """The pull of the rock from the base to the station's height, out to a distance."""
        if self.base == 0:
            return spherical_cap(height, np.minimum(distance, CAP_RADIUS))
        # Off the mesh the ground is level with the station, so a station below the base sees no zone there.
        is_below = height < self.base
        reach = np.where(is_below, np.clip(distance, self.edges[0], self.edges[-1]), np.minimum(distance, CAP_RADIUS))
        plate = shell_pull(height, self.base, reach)
        return plate - is_below * shell_pull(height, self.base, self.edges[0]) if self.edges[0] else plate


def _unrolled(vertices: Array, east: Array, north: Array, places: Array) -> tuple[Array, Array]:
    """`geodesy.unrolled` for every vertex from every place, one row a place."""
    chord = [vertices[:, axis] - places[:, axis, None] for axis in range(3)]
    x, y = (sum(chord[axis] * unit[:, axis, None] for axis in range(3)) for unit in (east, north))
    length = np.sqrt(chord[0] ** 2 + chord[1] ** 2 + chord[2] ** 2)
    arc = 2 * EARTH_RADIUS * np.arcsin(np.minimum(length / (2 * EARTH_RADIUS), 1))
    stretch = arc / np.maximum(np.sqrt(x * x + y * y), 1e-9)
    return x * stretch, y * stretch


def _asinh(values: Array) -> Array:
    """Several times faster than numpy's own."""
    return np.copysign(np.log(np.abs(values) + np.sqrt(values * values + 1)), values)


def _look_up(table: Array, ring: Array, azimuth: Array, station: Array) -> Array:
    """Interpolate a table whose axes are these three."""
    lookup = Bilinear(table.shape[:2], azimuth, ring)
    flat, count = table.ravel(), table.shape[2]
    index = lookup.index * count + station
    corners = [flat[step * count :].take(index, mode="clip") for step in (0, 1, lookup.width, lookup.width + 1)]
    inner, outer = (first + (second - first) * lookup.across for first, second in (corners[:2], corners[2:]))
    return inner + (outer - inner) * lookup.down


def _thinned(vertices: Array, places: Array) -> Array:
    """Drop the vertices that are too close together, or too nearly in line, to tell apart from any of these places."""
    centre = places.mean(axis=0)
    clearance = np.maximum(_length(vertices - centre) - _length(places - centre).max(), 1e-3)
    steps = _length(np.diff(vertices, axis=0)) / (THINNING * clearance[1:])
    marks = np.floor(np.cumsum(np.minimum(steps, 1)))
    kept = np.ones(len(vertices), dtype=bool)
    kept[1:-1] = (np.diff(marks, prepend=0)[:-1] > 0) | (steps[1:] >= 1)
    for _ in range(3):
        vertices, clearance = vertices[kept], clearance[kept]
        before, middle, after = vertices[:-2:2], vertices[1:-1:2], vertices[2::2]
        chord, step = after - before, middle - before
        share = np.einsum("vk,vk->v", step, chord) / np.maximum(_length(chord) ** 2, 1e-9)
        kept = np.ones(len(vertices), dtype=bool)
        kept[1:-1:2] = _length(step - share[:, None] * chord) > STRAIGHTNESS * clearance[1:-1:2]
    return vertices[kept]


def _length(vectors: Array) -> Array:
    return np.sqrt(np.einsum("vk,vk->v", vectors, vectors))
