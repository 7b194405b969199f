"""The shape of a DEM within a few cells of each station, from which the error budget judges what its cells hide."""

from __future__ import annotations

import numpy as np

from ..support.arrays import Array

TEXTURE_REACH = 2
"""How many nodes `texture` needs on each side, beyond the four around a station."""
TEXTURE_COLUMNS = 3
BATCH = 4096

_STEPS = np.arange(-TEXTURE_REACH, TEXTURE_REACH + 2)


def texture(nodes: Array, col: Array, row: Array) -> Array:
    """One row a place, in metres: the ground's rise across a cell, its roughness, and its bulge.

    A node's bulge is its height above the mean of its four neighbours. Roughness is the root mean square of that among
    the sixteen nearest nodes. Voids count for nothing.
    """
    found = np.empty((len(col), TEXTURE_COLUMNS), dtype=np.float32)
    for start in range(0, len(col), BATCH):
        batch = slice(start, start + BATCH)
        found[batch] = _texture(nodes, col[batch], row[batch])
    return found


def _texture(nodes: Array, col: Array, row: Array) -> Array:
    cols, rows = (np.floor(axis).astype(int) + _STEPS[:, None] for axis in (col, row))
    z = nodes[rows.clip(0, nodes.shape[0] - 1)[:, None], cols.clip(0, nodes.shape[1] - 1)].astype(np.float32)
    is_outside = ((rows < 0) | (rows >= nodes.shape[0]))[:, None] | (cols < 0) | (cols >= nodes.shape[1])
    z[is_outside] = np.nan
    north, south, west, east = z[:-2, 1:-1], z[2:, 1:-1], z[1:-1, :-2], z[1:-1, 2:]
    bulge = z[1:-1, 1:-1] - (north + south + west + east) / 4
    rise2 = ((north - south) ** 2 + (east - west) ** 2) / 4

    is_void = np.isnan(bulge)
    bulge[is_void] = rise2[is_void] = 0
    across = np.maximum(2 - np.abs(cols[1:-1] - col), 0).astype(np.float32)
    down = np.maximum(2 - np.abs(rows[1:-1] - row), 0).astype(np.float32)
    weight = down[:, None] * across * ~is_void
    weight /= np.maximum(weight.sum(axis=(0, 1)), 1e-9)

    def mean(values: Array) -> Array:
        return np.einsum("rcs,rcs->s", weight, values)

    return np.column_stack([np.sqrt(mean(rise2)), np.sqrt(mean(bulge**2)), mean(bulge)])
