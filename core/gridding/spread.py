"""How wrong a kriged map may be: kriging's variance, corrected by how well left-out stations were predicted."""

from __future__ import annotations

import numpy as np

from ..support.arrays import Array
from ..support.progress import Progress, part
from .blending import Interpolator
from .layout import Layout
from .summation import lattice
from .system import System

NEIGHBOURS = 30
PRIOR_STATIONS = 12
"""How many stations' worth of belief the survey-wide variance gets against a place's own."""
LARGEST_SCORE = 4.0
NODES_ACROSS = 28
"""The variance is found on a lattice of this many nodes to a patch's side, and interpolated."""
SAMPLED_CELLS = 800


class Spread:
    """`misfit` and `sigma` are the left-out errors of the interpolator's stations, and what the model expected."""

    def __init__(self, kriging: Interpolator, map_variance: float, misfit: Array, sigma: Array) -> None:
        self.kriging, self.map_variance, self.sigma = kriging, map_variance, sigma
        self.scores = np.minimum((misfit / sigma) ** 2, LARGEST_SCORE**2)
        some = np.arange(0, len(misfit), max(len(misfit) // 5000, 1))
        without_itself = self._roughness(kriging.stations.places[some], skipped=1)[0]
        tail = float(np.percentile(np.abs(misfit / sigma)[some] / np.sqrt(without_itself), 95)) / 1.96
        trust = len(some) / (len(some) + 20)
        self.scale = (1 - trust + trust * tail) ** 2
        """So that 95% of left-out stations lie within 1.96σ."""

    def _roughness(self, places: Array, skipped: int = 0) -> tuple[Array, Array]:
        """How much rougher the field is here than the model says, and the left-out variance that this was seen at."""
        count = min(NEIGHBOURS + skipped, len(self.scores))
        distance, rows = (each[:, skipped:] for each in self.kriging.tree.query(places, k=count))
        weight = (1 - (distance / (1.001 * distance[:, -1:])) ** 2) + 1e-9
        total = weight.sum(axis=1)
        roughness = ((weight * self.scores[rows]).sum(axis=1) + PRIOR_STATIONS) / (total + PRIOR_STATIONS)
        return roughness, (weight * self.sigma[rows] ** 2).sum(axis=1) / total

    def _at(self, system: System, places: Array, noise: float) -> tuple[Array, Array]:
        """The kriged values, and the variance of the field plus `noise`."""
        values, explained = system.at(places)
        variance = np.maximum(self.map_variance - explained, 0)
        roughness, seen_at = self._roughness(places)
        # Predicting the next station along a road says little of the errors between roads.
        relevance = seen_at / np.maximum(variance, seen_at)
        return values, (variance + noise) * (self.scale * roughness) ** relevance

    def variances(self, layout: Layout, wanted: Array, noise: float, progress: Progress) -> Array:
        """At the wanted cells: of the field, plus that of a new station's `noise`."""

        def paint(system: System, eastings: Array, northings: Array, _: Array) -> Array:
            (east, across), (north, down) = _nodes(eastings), _nodes(northings)
            at_nodes = self._at(system, lattice(east, north), noise)[1].reshape(len(north), len(east))
            return down @ at_nodes @ across.T

        patches = self.kriging.quick_patches(layout.extent, part(progress, 0, 0.1))
        return self.kriging.blend(patches, paint, layout, wanted, part(progress, 0.1, 1))

    def sample(self, layout: Layout, wanted: Array, progress: Progress) -> tuple[Array, Array, Array]:
        """A fair sample of the wanted cells: their flat indices, their kriged values and those values' variances."""
        cells = np.flatnonzero(wanted)
        if len(cells) > SAMPLED_CELLS:
            # One from each run, but at random, or the sample could fall in step with the survey's lines.
            runs = np.arange(SAMPLED_CELLS) + np.random.default_rng(0).random(SAMPLED_CELLS)
            cells = cells[(runs * len(cells) / SAMPLED_CELLS).astype(int)]
        places = np.column_stack([layout.eastings[cells % layout.cols], layout.northings[cells // layout.cols]])
        values, variances = np.zeros((2, len(cells)))
        patches = self.kriging.quick_patches(layout.extent, part(progress, 0, 0.3))
        for number, patch in enumerate(patches):
            progress(0.3 + 0.7 * number / len(patches))
            own = patch.owns(places)
            if own.any():
                values[own], variances[own] = self._at(self.kriging.system(patch), places[own], 0.0)
        return cells, values, variances


def _nodes(centres: Array) -> tuple[Array, Array]:
    """A few places along evenly spaced cells, and the matrix that interpolates linearly from them to the cells."""
    count = min(len(centres), NODES_ACROSS)
    offsets = np.linspace(0, count - 1, len(centres))[:, None] - np.arange(count)
    return np.linspace(centres[0], centres[-1], count), np.maximum(1 - np.abs(offsets), 0)
