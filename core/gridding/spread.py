"""How wrong a kriged map may be: kriging's variance, corrected by how well left-out stations were predicted."""

from __future__ import annotations

import numpy as np

from ..support.arrays import Array
from ..support.progress import Progress, part
from .blending import Interpolator
from .layout import Layout
from .roughness import Roughness
from .summation import lattice
from .system import System

LONG_TAILS = 1.11
"""Bodies that no station saw give errors longer tails than the normal law, so 95% need σ this much wider."""
NODES_ACROSS = 28
"""The variance is found on a lattice of this many nodes to a patch's side, and interpolated."""
SAMPLED_CELLS = 800


class Spread:
    def __init__(self, kriging: Interpolator, map_variance: float, roughness: Roughness, noise: float) -> None:
        """`noise` is the variance of a usual station."""
        self.kriging, self.map_variance, self.roughness, self.noise = kriging, map_variance, roughness, noise

    def _left(self, places: Array, explained: Array) -> tuple[Array, Array]:
        """The variance that the stations leave unexplained, and the roughness that it was scaled by."""
        variance = np.maximum(self.map_variance - explained, 0)
        roughness = self.roughness.at(places, variance + self.noise)
        return variance * roughness, roughness

    def variances(self, layout: Layout, wanted: Array, noise: float, progress: Progress) -> Array:
        """At the wanted cells: of the field, plus that of a new station's `noise`."""
        # On a level most of the error comes from all that lies beyond the edges, and not from single bodies.
        widening = LONG_TAILS**2 if self.kriging.level is None else 1.0

        def paint(system: System, eastings: Array, northings: Array, _: Array) -> Array:
            (east, across), (north, down) = _nodes(eastings), _nodes(northings)
            nodes = lattice(east, north)
            variance, roughness = self._left(nodes, system.at(nodes)[1])
            # Part of the noise is the meter's, which is the same everywhere.
            at_nodes = widening * variance + noise * np.sqrt(roughness)
            return down @ at_nodes.reshape(len(north), len(east)) @ across.T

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
        values, explained = np.zeros((2, len(cells)))
        patches = self.kriging.quick_patches(layout.extent, part(progress, 0, 0.3))
        for number, patch in enumerate(patches):
            progress(0.3 + 0.7 * number / len(patches))
            own = patch.owns(places)
            if own.any():
                values[own], explained[own] = self.kriging.system(patch).at(places[own])
        return cells, values, self._left(places, explained)[0]


def _nodes(centres: Array) -> tuple[Array, Array]:
    """A few places along evenly spaced cells, and the matrix that interpolates linearly from them to the cells."""
    count = min(len(centres), NODES_ACROSS)
    offsets = np.linspace(0, count - 1, len(centres))[:, None] - np.arange(count)
    return np.linspace(centres[0], centres[-1], count), np.maximum(1 - np.abs(offsets), 0)
