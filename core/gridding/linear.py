"""Linear interpolation on the stations' triangles."""

from __future__ import annotations

from typing import Callable

import numpy as np

from ..geostat.blocks import plane_columns
from ..support.arrays import Array
from ..support.progress import Progress
from .layout import THINNEST, Layout

FOLDS = 10
ENOUGH_CHECKED = 5000


def _interpolator(places: Array, values: Array) -> Callable[[Array], Array]:
    """NaN outside the stations' hull. Stations along one line give a field that is constant across it."""
    centre = places.mean(axis=0)
    if plane_columns(places, THINNEST).shape[1] == 3:
        from scipy.interpolate import LinearNDInterpolator  # slow to load, and only this method needs it

        triangles = LinearNDInterpolator(places - centre, values)
        return lambda at: triangles(at - centre)
    direction = np.linalg.svd(places - centre, full_matrices=False)[2][0]
    along = (places - centre) @ direction
    order = np.argsort(along)
    return lambda at: np.interp((at - centre) @ direction, along[order], values[order], np.nan, np.nan)


def interpolate_linearly(
    places: Array, values: Array, layout: Layout, wanted: Array, progress: Progress
) -> tuple[Array, Array]:
    """The grid, and the misfits of stations that are left out a tenth at a time."""
    predict = _interpolator(places, values)
    grid = np.full(wanted.shape, np.nan, dtype=np.float32)
    for rows in layout.strips():
        progress(0.5 * rows.start / layout.rows)
        grid[rows][wanted[rows]] = predict(layout.centres(rows)[wanted[rows]])
    fold = np.random.default_rng(0).permutation(len(values)) % FOLDS
    misfits = []
    for number in range(min(FOLDS, len(values), -(-ENOUGH_CHECKED * FOLDS // len(values)))):
        progress(0.5 + 0.5 * number / FOLDS)
        out = fold == number
        misfits.append(values[out] - _interpolator(places[~out], values[~out])(places[out]))
    misfit = np.concatenate(misfits)
    return grid, misfit[np.isfinite(misfit)]
