"""How much the ground that no DEM covers might pull."""

from __future__ import annotations

import numpy as np

from ..support.arrays import Array
from .mesh import Mesh
from .sampling import Relief

GAP_COLUMNS = 2
ENOUGH_KNOWN = 0.05
LEAST_SLOPE, GREATEST_SLOPE = 0.001, 0.7
"""Whatever the known ground is like, a gap is taken to rise or fall by a share of its distance between these."""


def weigh_gaps(mesh: Mesh, relief: Relief, height: Array, at_sea_level: bool, tally: Array) -> None:
    """Add one mesh's gaps to `tally`, in place. Meshes must come from the station outward.

    Its columns are the gaps' likely pull, in mGal per g/cm³, and the root mean square H of the known ground's height
    from the station's, in metres. A gap is taken to be as rugged as the known ground at its distance r, or else as the
    last that was known. On a sphere of radius R its area dA then pulls G dA (H² + H r² / R) / 2r³.
    """
    if relief.gap is None:
        return
    whole, firsts = mesh.area.sum(), np.cumsum(mesh.sectors) - mesh.sectors
    gaps = np.add.reduceat(relief.gap, firsts, axis=1)
    missing = np.einsum("sr,r->s", gaps, mesh.area[firsts])
    squares = np.einsum("sp,sp,p->s", relief.below, relief.below, mesh.area)
    if relief.variance is not None:
        squares = squares + np.einsum("sp,p->s", relief.variance, mesh.area)
    if at_sea_level:
        squares = squares - missing * height[:, 0] ** 2
    known = whole - missing
    spread = np.sqrt(np.maximum(squares, 0) / np.maximum(known, ENOUGH_KNOWN * whole))
    spread = tally[:, 1] = np.where(known > ENOUGH_KNOWN * whole, spread, np.maximum(spread, tally[:, 1]))

    distance = mesh.ring_radius
    rise = np.clip(spread[:, None], LEAST_SLOPE * distance, GREATEST_SLOPE * distance)
    pull = rise * (rise / distance**2 + 1 / mesh.earth_radius) / 2
    tally[:, 0] += np.einsum("sr,sr,r->s", gaps, pull, mesh.weight[firsts])
