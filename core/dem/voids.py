"""Interpolates the small voids in a DEM, and the slivers that are left between tiles."""

from __future__ import annotations

from typing import Callable

import numpy as np
from scipy import ndimage

from ..support.arrays import Array, counted

LARGEST_VOID = 32
"""The most cells, across or down, that an interpolated void may span."""
WIDEST_SLIVER = 4
"""A void of any length is interpolated if it is no wider than this."""
WIDEST_SEAM = 7
"""The same between tiles on different grids, whose edges are dropped first."""


def fill_voids(height: Array) -> bool:
    """Fill, in place, each sliver, and each small void with ground all round. Returns whether there was a small one."""
    void = np.isnan(height)
    # Only the surroundings of short crossings are worth labelling; the open sea has none.
    across, down = _crossings(void, LARGEST_VOID), _crossings(void.T, WIDEST_SLIVER)
    rows, cols = np.append(across[0], down[1]), np.append(across[1], down[0])
    if not len(rows):
        return False
    around = tuple(
        slice(max(axis.min() - WIDEST_SLIVER - 1, 0), axis.max() + WIDEST_SLIVER + 2) for axis in (rows, cols)
    )
    height, void = height[around], void[around]

    thin = _thin(void, WIDEST_SLIVER)
    if thin.any():
        labels, _ = ndimage.label(thin, np.ones((3, 3)))
        is_long = [max(span.stop - span.start for span in box) > LARGEST_VOID for box in ndimage.find_objects(labels)]
        _bridge(height, thin & np.array([False, *is_long])[labels], WIDEST_SLIVER)
        void = np.isnan(height)

    labels, _ = ndimage.label(void)
    is_small = [
        all(
            span.start > 0 and span.stop < size and span.stop - span.start <= LARGEST_VOID
            for span, size in zip(box, height.shape)
        )
        for box in ndimage.find_objects(labels)
    ]
    if any(is_small):
        _bridge(height, np.array([False, *is_small])[labels], LARGEST_VOID)
    return any(is_small)


def close_seam(height: Array, filed: tuple[slice, slice], neighbour: Callable[[Array, Array], Array]) -> None:
    """Carry a tile, in place, across the gap between its edge and that of a tile on another grid.

    `filed` is the part of `height` that the tile's files span, and `neighbour` gives the other's heights at columns and
    rows. Where the two overlap well, nothing changes.
    """
    void = np.isnan(height)
    rows, cols = np.nonzero(_widened(void, 3) & _widened(~void, WIDEST_SEAM + 2))
    theirs = neighbour(cols, rows) if len(rows) else np.empty(0)
    is_known = np.isfinite(theirs)
    their_voids, borrowed, ragged = np.zeros((3, *void.shape), dtype=bool)
    their_voids[rows[~is_known], cols[~is_known]] = True
    taken = is_known & (void & _widened(their_voids, 2))[rows, cols]
    if not taken.any():
        return
    height[rows[taken], cols[taken]] = theirs[taken]
    borrowed[rows[taken], cols[taken]] = True
    seam = _widened(borrowed, WIDEST_SEAM)
    # A warp carries the last height outward over half a cell, so a ragged edge is not to be trusted.
    ragged[filed] = _widened(void[filed], 1)
    edge = ragged & seam & ~void
    own = height[edge]
    height[edge] = np.nan
    _bridge(height, seam & _thin(np.isnan(height), WIDEST_SEAM), WIDEST_SEAM)
    height[edge] = np.where(np.isnan(height[edge]), own, height[edge])


def _widened(mask: Array, cells: int) -> Array:
    wider = mask.copy()
    for view in (wider, wider.T):
        for _ in range(cells):
            view[1:] |= view[:-1].copy(order="K")
            view[:-1] |= view[1:].copy(order="K")
    return wider


def _crossings(void: Array, longest: int) -> tuple[Array, Array, Array, Array]:
    """For each cell in a row's short run of void: its row and column, and the columns of the ground either side."""
    changes = void[:, 1:] != void[:, :-1]
    # A transposed array is searched in the order in which it is stored, which is many times faster.
    found = np.flatnonzero(changes.ravel(order="K"))
    rows, cols = np.unravel_index(found, changes.shape, order="C" if changes.flags.c_contiguous else "F")
    order = np.argsort(rows, kind="stable")
    rows, cols = rows[order], cols[order]
    is_run = ~void[rows[:-1], cols[:-1]] & (np.diff(rows) == 0) & (np.diff(cols) <= longest)
    rows, before, after = rows[:-1][is_run], cols[:-1][is_run], cols[1:][is_run] + 1
    run, rank = counted(after - before - 1)
    return rows[run], before[run] + 1 + rank, before[run], after[run]


def _thin(void: Array, widest: int) -> Array:
    thin = np.zeros_like(void)
    thin[_crossings(void, widest)[:2]] = True
    thin.T[_crossings(void.T, widest)[:2]] = True
    return thin


def _bridge(height: Array, wanted: Array, longest: int) -> None:
    """Give cells the mean of the straight lines across their void and down it, the shorter counting for more."""
    if not wanted.any():
        return
    void = np.isnan(height)
    cells, values, weights = [], [], []
    for turn in (np.asarray, np.transpose):
        found = _crossings(turn(void), longest)
        rows, cols, before, after = (each[turn(wanted)[found[:2]]] for each in found)
        first, last = turn(height)[rows, before], turn(height)[rows, after]
        cells.append(np.ravel_multi_index((rows, cols) if turn is np.asarray else (cols, rows), height.shape))
        values.append(first + (last - first) * (cols - before) / (after - before))
        weights.append(1 / ((cols - before) * (after - cols)))
    filled, cell = np.unique(np.concatenate(cells), return_inverse=True)
    value, weight = np.concatenate(values), np.concatenate(weights)
    height[np.unravel_index(filled, height.shape)] = np.bincount(cell, value * weight) / np.bincount(cell, weight)
