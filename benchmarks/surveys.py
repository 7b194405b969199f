"""Station layouts and buried masses, whose field is known everywhere, to measure grids against."""

from __future__ import annotations

import numpy as np

from bouguer_qgis.core.support.arrays import Array

SIDE = 20_000.0
LAYOUTS = ("scattered", "block", "clusters", "roads", "lines")


class Spheres:
    """Buried spheres, each of which pulls in proportion to depth / (r² + depth²)^(3/2). They have no strike."""

    def __init__(self, seed: int, count: int = 40, side: float = SIDE, shallowest: float = 0.03) -> None:
        rng = np.random.default_rng([seed, 1])
        self.places = rng.uniform(-0.1, 1.1, (count, 2)) * side
        self.depths = side * np.exp(rng.uniform(np.log(shallowest), np.log(0.2), count))
        self.masses = rng.normal(0, 5, count) * np.sqrt(self.depths / self.depths.mean()) * self.depths**2

    def __call__(self, east: Array, north: Array, height: Array | float = 0.0) -> Array:
        """In mGal. The depths are below a height of 0."""
        total = np.zeros(np.shape(east))
        for (x, y), depth, mass in zip(self.places, self.depths, self.masses):
            drop = depth + height
            squared = (east - x) ** 2 + (north - y) ** 2 + drop**2
            total += mass * drop / (squared * np.sqrt(squared))
        return total


def stations(layout: str, count: int, seed: int) -> Array:
    """About `count` rows of easting and northing, in a square of `SIDE` metres."""
    rng = np.random.default_rng([seed, 2])
    if layout == "block":
        along = np.linspace(0.45, 0.53, round(np.sqrt(0.85 * count))) * SIDE
        dense = np.stack(np.meshgrid(along, along), axis=-1).reshape(-1, 2)
        return np.vstack([dense, rng.uniform(0, SIDE, (count - len(dense), 2))])
    if layout == "clusters":
        towns = rng.uniform(0.1, 0.9, (10, 2))[rng.integers(10, size=count)] + rng.normal(0, 0.02, (count, 2))
        return SIDE * np.where(rng.random((count, 1)) < 0.05, rng.random((count, 2)), towns)
    if layout == "roads":
        along = np.linspace(0, 1, count // 6)
        bends = [(k // 2 + 0.5) / 3 + 0.06 * np.sin(along * rng.uniform(5, 12) + rng.uniform(0, 6)) for k in range(6)]
        return SIDE * np.vstack([np.column_stack((along, bend)[:: (-1) ** k]) for k, bend in enumerate(bends)])
    if layout == "lines":
        lines = max(round(np.sqrt(count / 25)), 2)
        nodes = np.meshgrid(np.linspace(0, SIDE, lines), np.linspace(0, SIDE, count // lines))
        return np.stack(nodes, axis=-1).reshape(-1, 2) + rng.normal(0, 2, (nodes[0].size, 2))
    return rng.uniform(0, SIDE, (count, 2))
