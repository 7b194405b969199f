"""The shape of a DEM within a few cells of each station, from which the error budget judges what its cells hide."""

from __future__ import annotations

import numpy as np

from ..support.arrays import Array

TEXTURE_REACH = 9
"""How many nodes `texture` needs on each side, beyond the four around a station."""
TEXTURE_COLUMNS = 4
BATCH = 2048

_NEAR = np.arange(-2, 4)[:, None]
_RING = np.array([(8, 0), (6, 6), (0, 8), (-6, 6), (-8, 0), (-6, -6), (0, -8), (6, -6)])
_CROSSES = np.array([(0, 0), (-1, 0), (1, 0), (0, -1), (0, 1)])[:, None] + _RING


def texture(nodes: Array, col: Array, row: Array) -> Array:
    """One row a place, in metres: the ground's rise and roughness there, and the same at eight cells' distance.

    Rise is the slope times a cell's width. Roughness is a node's height above the mean of its four neighbours. Each is
    a root mean square: over the sixteen nearest nodes, or over eight on a ring. Voids count for nothing.
    """
    found = np.empty((len(col), TEXTURE_COLUMNS), dtype=np.float32)
    for start in range(0, len(col), BATCH):
        batch = slice(start, start + BATCH)
        found[batch, :2] = _near(nodes, col[batch], row[batch])
        found[batch, 2:] = _around(nodes, col[batch], row[batch])
    return found


def _near(nodes: Array, col: Array, row: Array) -> Array:
    cols, rows = np.floor(col).astype(int) + _NEAR, np.floor(row).astype(int) + _NEAR
    z = _heights(nodes, cols, rows[:, None])
    across, down = (2 - np.abs(offsets[1:-1]).astype(np.float32) for offsets in (cols - col, rows - row))
    return _root_mean_squares(
        z[1:-1, 1:-1], z[:-2, 1:-1], z[2:, 1:-1], z[1:-1, :-2], z[1:-1, 2:], down[:, None] * across
    )


def _around(nodes: Array, col: Array, row: Array) -> Array:
    cols, rows = (np.round(axis).astype(int) + _CROSSES[..., k, None] for k, axis in enumerate((col, row)))
    middle, west, east, north, south = _heights(nodes, cols, rows)[:, None]
    return _root_mean_squares(middle, north, south, west, east, np.ones_like(middle))


def _heights(nodes: Array, cols: Array, rows: Array) -> Array:
    """NaN beyond the array's edges."""
    z = nodes.take(rows * nodes.shape[1] + cols, mode="clip").astype(np.float32)
    if min(cols.min(), rows.min()) < 0 or rows.max() >= nodes.shape[0] or cols.max() >= nodes.shape[1]:
        z[(rows < 0) | (rows >= nodes.shape[0]) | (cols < 0) | (cols >= nodes.shape[1])] = np.nan
    return z


def _root_mean_squares(middle: Array, north: Array, south: Array, west: Array, east: Array, weight: Array) -> Array:
    """Of rise and roughness, over the first two axes."""
    rough = middle - (north + south + west + east) / 4
    rise2 = ((north - south) ** 2 + (east - west) ** 2) / 4
    is_void = np.isnan(rough)
    rough[is_void] = rise2[is_void] = weight[is_void] = 0
    total = np.maximum(weight.sum(axis=(0, 1)), 1e-9)
    return np.column_stack([np.sqrt(np.einsum("rcs,rcs->s", weight, each) / total) for each in (rise2, rough**2)])
