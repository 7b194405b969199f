"""Where each station's samples fall on a surface.

A cubic in easting and northing, fitted to each station's geodesics, stands in for the map projection as far out as it
is true. Beyond that, as near a pole, every sample is projected.
"""

from __future__ import annotations

import numpy as np

from ..dem.surface import Surface
from ..support.arrays import Array
from .mesh import POWERS, Mesh, powers

STENCIL = np.exp(2j * np.pi * np.r_[np.arange(4) / 4 + 1 / 16, np.arange(8) / 8]) * np.repeat([0.5, 1], [4, 8])
FIT_TOLERANCE = 2e-4
DROPPED_TERM = 1e-4
SMALL_PRODUCT = 60_000
"""BLAS does a product of this many steps on the calling thread; its own threads would fight ours."""


STENCIL_TERMS = powers(STENCIL.real, STENCIL.imag)[1:]
STENCIL_FIT = np.linalg.pinv(STENCIL_TERMS)
LATTICE = np.reshape(np.meshgrid(*[np.linspace(0, 1, 4)] * 2), (2, -1))
LATTICE_FIT = np.linalg.pinv(powers(*LATTICE).T)


def _fit(surface: Surface, places: Array, radius: float) -> tuple[Array, bool]:
    """The cubic's terms for each axis and place, in nodes per `radius`, and whether they are true that far."""
    moves = (
        np.array(surface.reach(places[0], places[1], radius * STENCIL.real, radius * STENCIL.imag)) - places[..., None]
    )
    coefficients = np.einsum("asp,pk->ask", moves, STENCIL_FIT)
    misfit = np.abs(np.einsum("ask,kp->asp", coefficients, STENCIL_TERMS) - moves).max(axis=2)
    return coefficients, bool((misfit <= FIT_TOLERANCE * np.abs(moves).max(axis=2)).all())


def _fit_by_lattice(surface: Surface, places: Array, radius: float) -> tuple[Array, bool]:
    """As `_fit`, for many places close together: the terms vary so smoothly that sixteen fits give them all."""
    low, span = places.min(axis=1)[:, None], np.ptp(places, axis=1)[:, None] + 1e-3
    coefficients, is_true = _fit(surface, low + span * LATTICE, radius)
    shares = np.einsum("ks,kp->sp", powers(*((places - low) / span)), LATTICE_FIT)
    return np.einsum("sp,apk->ask", shares, coefficients), is_true


class Projector:
    def __init__(self, surface: Surface, longitude: Array, latitude: Array, radius: float) -> None:
        self.surface = surface
        self.place = np.array(surface.locate(longitude, latitude, together=True))
        is_true = False
        if len(longitude) > 16 and np.abs(latitude).max() < 75:
            self.coefficients, is_true = _fit_by_lattice(surface, self.place, radius)
        while not is_true:
            self.coefficients, is_true = _fit(surface, self.place, radius)
            is_true |= radius < 1
            radius /= 1 if is_true else 2
        self.radius = radius
        size = np.abs(self.coefficients)
        linear = np.maximum(size[..., :2].max(axis=2), 1e-30)
        self._bend = [(size[..., terms].max(axis=2) / linear).max() for terms in (slice(2, 5), slice(5, 9))]

    def onto(self, mesh: Mesh, origin: Array, cell: Array) -> Placement:
        """For a table whose first cell is at node `origin` and whose cells span `cell` nodes, both as (col, row)."""
        share = mesh.edges[-1] / self.radius
        count = 10 if self._bend[1] * share**2 > DROPPED_TERM else 6 if self._bend[0] * share > DROPPED_TERM else 3
        return Placement(self, mesh, origin, cell, count if share <= 1.001 else 0)


class Placement:
    """Gives the column and row in one table of every sample of one mesh, for batches of stations."""

    def __init__(self, projector: Projector, mesh: Mesh, origin: Array, cell: Array, term_count: int) -> None:
        self.projector, self.mesh, self.origin, self.cell = projector, mesh, origin[:, None, None], cell[:, None, None]
        self.terms = mesh.powers[:term_count]
        coefficients = np.concatenate([projector.place[..., None] - self.origin, projector.coefficients], axis=2)
        coefficients *= (mesh.edges[-1] / projector.radius) ** POWERS.sum(axis=1)
        self.coefficients = (coefficients[..., :term_count] / self.cell).astype(np.float32)

    def __call__(self, batch: slice) -> Array:
        if len(self.terms):
            coefficients = self.coefficients[:, batch]
            count, rows = coefficients.shape[1], max(SMALL_PRODUCT // self.terms.size, 1)
            padded = np.zeros((2, -(-count // rows) * rows, len(self.terms)), dtype=np.float32)
            padded[:, :count] = coefficients
            return (padded.reshape(-1, rows, len(self.terms)) @ self.terms).reshape(2, -1, len(self.mesh))[:, :count]
        col, row = self.projector.place[:, batch]
        ends = np.array(self.projector.surface.reach(col, row, self.mesh.east, self.mesh.north))
        return np.nan_to_num((ends - self.origin) / self.cell, nan=-1e9).astype(np.float32)
