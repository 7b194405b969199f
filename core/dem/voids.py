"""Interpolates small voids in a DEM."""

from __future__ import annotations

import numpy as np
from scipy import ndimage

from ..support.arrays import Array

LARGEST_VOID = 32
"""The most cells, across or down, that an interpolated void may span."""


def fill_small_voids(height: Array) -> bool:
    """Fill, in place, each small void that has ground all around it. Returns whether there was one.

    A cell gets the mean of the straight lines across the void and down it, the shorter counting for more.
    """
    labels, count = ndimage.label(np.isnan(height))
    small = np.zeros(count + 1, dtype=bool)
    small[1:] = [
        all(
            span.start > 0 and span.stop < size and span.stop - span.start <= LARGEST_VOID
            for span, size in zip(box, height.shape)
        )
        for box in ndimage.find_objects(labels)
    ]
    if not small.any():
        return False
    rows, cols = np.nonzero(small[labels])
    across, across_weight = _bridge(height, rows, cols)
    by_column = np.lexsort((rows, cols))
    down, down_weight = (
        values[np.argsort(by_column)] for values in _bridge(height.T, cols[by_column], rows[by_column])
    )
    height[rows, cols] = (across * across_weight + down * down_weight) / (across_weight + down_weight)
    return True


def _bridge(height: Array, rows: Array, cols: Array) -> tuple[Array, Array]:
    """Linear interpolation along each row's runs of void cells, which come in reading order, and its weight."""
    starts = np.r_[True, (np.diff(rows) != 0) | (np.diff(cols) != 1)]
    run = np.cumsum(starts) - 1
    before, after = cols[starts][run] - 1, cols[np.r_[starts[1:], True]][run] + 1
    first, last = height[rows, before], height[rows, after]
    return first + (last - first) * (cols - before) / (after - before), 1 / ((cols - before) * (after - cols))
