"""The polar mesh on which the ground is sampled about each station.

Annuli double in radius. Each is sampled on rings about as far apart as the samples along them.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from ..constants import G
from ..support.arrays import Array, counted
from .model import TerrainSettings

GAUSS = np.array([0.5 - 0.5 / math.sqrt(3), 0.5 + 0.5 / math.sqrt(3)])
EVEN = np.array([0.25, 0.75])
POWERS = np.array([(degree - k, k) for degree in range(4) for k in range(degree + 1)])
GOLDEN = 0.6180339887
SECTORS = {"standard": 64, "precise": 128}
SPREAD = 1.2
"""Cells between samples in the middle of an annulus. More would alias, and fewer blur across its edges."""
INNERMOST = {"standard": 0.25, "precise": 0.03}


@dataclass(frozen=True)
class Annulus:
    inner: float
    outer: float
    sectors: int
    panels: int
    """Each panel holds two rings."""
    cell: float
    """The size of cell that suits its samples, in metres."""
    is_rough: bool
    """Rough ground aliases least on evenly spaced rings; smooth ground is best served by Gauss points."""


def annuli(settings: TerrainSettings, sides: Array, refinement: int) -> list[Annulus]:
    """The annuli for a DEM whose cells have these two sides. Each step of `refinement` halves the spacing."""
    cell = float(sides.max())
    full = SECTORS[settings.accuracy] << refinement
    anchor = SPREAD * cell * full / (2 * math.pi)
    lowest = math.floor(math.log2(INNERMOST[settings.accuracy] / anchor))
    cuts = [settings.inner_radius, *settings.ring_edges, settings.outer_radius]
    found = []
    for octave in range(lowest, math.ceil(math.log2(settings.outer_radius / anchor)) + 2):
        middle = anchor * 2.0**octave
        start, end = (0.0 if octave == lowest else middle / math.sqrt(2)), middle * math.sqrt(2)
        # Within a few cells the ground is smooth, and close by it pulls little.
        sectors = full if octave >= -1 or middle > 300 else full // 2 if middle > min(cell / 2, 20) else full // 4
        suited = 2 * math.pi * middle / sectors / SPREAD
        if octave <= 0 and suited > 1.3 * sides.min():
            sectors *= 2  # narrow cells, sampled as they are, would alias
        for near, far in zip(cuts, cuts[1:]):
            inner, outer = max(near, start), min(far, end)
            if outer > inner * (1 + 1e-9):
                panels = math.ceil(sectors / 16 * math.log2(outer / inner) - 1e-6) if inner else 1
                found.append(Annulus(inner, outer, sectors, max(panels, 1), suited, is_rough=octave >= -1))
    return found


def sample_count(members: Sequence[Annulus]) -> int:
    return sum(2 * annulus.panels * annulus.sectors for annulus in members)


class _Layout:
    """Where the samples lie. Tasks share it, so nothing in it may be changed."""

    def __init__(self, members: tuple[Annulus, ...]) -> None:
        radius, width, edges, sectors = [], [], [members[0].inner], []
        for annulus in members:
            if annulus.inner:
                bounds = np.geomspace(annulus.inner, annulus.outer, 2 * annulus.panels + 1)
                span = math.log(bounds[2] / bounds[0])
                rings = (bounds[:-1:2, None] * np.exp(span * (EVEN if annulus.is_rough else GAUSS))).ravel()
                width.extend(rings * span / 2)
            else:
                bounds, rings = np.linspace(0, annulus.outer, 3), annulus.outer * GAUSS
                width.extend(np.diff(bounds))
            radius.extend(rings)
            edges.extend(bounds[1:])
            sectors.extend([annulus.sectors] * len(rings))
        self.ring_radius, self.edges, self.sectors = np.array(radius), np.array(edges), np.array(sectors)
        # Staggered rings keep a straight ridge from falling between the samples of all of them.
        self.stagger = (np.arange(len(radius)) * GOLDEN) % 1
        ring, rank = counted(self.sectors)
        azimuth = 2 * np.pi * (rank + self.stagger[ring]) / self.sectors[ring]
        self.radius = self.ring_radius[ring]
        self.east, self.north = self.radius * np.sin(azimuth), self.radius * np.cos(azimuth)
        self.spacing = (np.array(width)[ring]).astype(np.float32)
        self.width = (np.array(width) * 2 * np.pi / self.sectors)[ring]
        self.powers = powers(self.east / self.edges[-1], self.north / self.edges[-1]).astype(np.float32)


_layout = lru_cache(maxsize=64)(_Layout)


def powers(east: Array, north: Array) -> Array:
    """The terms of a cubic, one row for each of POWERS."""
    across, up = (np.vander(axis, 4, increasing=True).T for axis in (east, north))
    return across[POWERS[:, 0]] * up[POWERS[:, 1]]


class Mesh:
    """The samples of some adjoining annuli, ring after ring, for stations near the height `datum`.

    A sample at distance r stands for the area R sin(r/R) dr dθ on the sphere of radius R. Its `weight` is G times that
    area over its chord from the station, both taken at the datum's height, in mGal per g/cm³.
    """

    def __init__(self, members: Sequence[Annulus], earth_radius: float, datum: float) -> None:
        self.earth_radius, self.datum = earth_radius, datum
        layout = _layout(tuple(members))
        self.ring_radius, self.edges = layout.ring_radius, layout.edges
        self.sectors, self.stagger = layout.sectors, layout.stagger
        self.radius, self.east, self.north, self.spacing = layout.radius, layout.east, layout.north, layout.spacing
        self.powers = layout.powers
        """Of each sample's easting and northing over the outer radius."""
        angle = self.radius / earth_radius
        area = earth_radius * np.sin(angle) * layout.width
        swell = 1 + datum / earth_radius
        chord = 2 * swell * earth_radius * np.sin(angle / 2)
        self.area = area.astype(np.float32)
        self.weight = (G * area * swell**2 / chord).astype(np.float32)
        self.chord, self.chord2 = chord.astype(np.float32), (chord**2).astype(np.float32)
        self.twice_drop = (chord**2 / (swell * earth_radius)).astype(np.float32)

    def __len__(self) -> int:
        return len(self.radius)
