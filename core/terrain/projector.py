"""Where each station's samples fall on a surface.

A cubic in easting and northing, fitted to each station's geodesics, stands in for the map projection as far out as it
is true. Beyond that, as near a pole, every sample is projected.
"""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from .frame import Frame
from .mesh import Mesh

POWERS = np.array([(degree - k, k) for degree in range(4) for k in range(degree + 1)])
STENCIL = np.exp(2j * np.pi * np.r_[np.arange(4) / 4 + 1 / 16, np.arange(8) / 8]) * np.repeat([0.5, 1], [4, 8])
FIT_TOLERANCE = 2e-4
DROPPED_TERM = 1e-4


def _terms(east: Array, north: Array) -> Array:
    return east ** POWERS[:, :1] * north ** POWERS[:, 1:]


class Projector:
    def __init__(self, frame: Frame, longitude: Array, latitude: Array, radius: float) -> None:
        self.frame = frame
        self.place = np.array(frame.locate(longitude, latitude, together=True))
        design = _terms(STENCIL.real, STENCIL.imag)[1:]
        while True:
            ends = frame.reach(self.place[0], self.place[1], radius * STENCIL.real, radius * STENCIL.imag)
            moves = np.array(ends) - self.place[..., None]
            self.coefficients = np.einsum("asp,pk->ask", moves, np.linalg.pinv(design))
            misfit = np.abs(np.einsum("ask,kp->asp", self.coefficients, design) - moves).max(axis=2)
            if radius < 1 or (misfit <= FIT_TOLERANCE * np.abs(moves).max(axis=2)).all():
                break
            radius /= 2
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
        self.terms = _terms(mesh.east / projector.radius, mesh.north / projector.radius)[:term_count].astype(np.float32)
        coefficients = np.concatenate([projector.place[..., None] - self.origin, projector.coefficients], axis=2)
        self.coefficients = (coefficients[..., :term_count] / self.cell).astype(np.float32)

    def __call__(self, batch: slice) -> Array:
        if len(self.terms):
            return np.einsum("ask,kp->asp", self.coefficients[:, batch], self.terms)
        col, row = self.projector.place[:, batch]
        ends = np.array(self.projector.frame.reach(col, row, self.mesh.east, self.mesh.north))
        return np.nan_to_num((ends - self.origin) / self.cell, nan=-1e9).astype(np.float32)
