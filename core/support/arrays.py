"""The array type, and the few operations on arrays that every subject needs."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any, cast

import numpy as np
from numpy.typing import ArrayLike

from ..constants import MAX_STATIONS
from ..errors import InputError
from ..language import tr

if TYPE_CHECKING:
    from numpy.typing import NDArray

    Array = NDArray[Any]
else:
    Array = np.ndarray  # numpy 1.20, which QGIS ships on macOS, has no NDArray


def columns(*values: ArrayLike) -> list[Array]:
    """Copy one value a station into float arrays of one length. None and infinities become NaN."""
    arrays = [np.array(value, dtype=float, ndmin=1) for value in values]
    if any(array.shape != (arrays[0].size,) for array in arrays):
        raise InputError(tr("The columns differ in length; give one value for each station in each."))
    check_station_count(arrays[0].size)
    for array in arrays:
        array[np.isinf(array)] = np.nan
    return arrays


def check_station_count(count: int) -> None:
    """Refuse an empty survey, or one beyond the limit."""
    if count == 0:
        raise InputError(tr("There are no stations; choose a layer with points, or clear its filter or selection."))
    if count > MAX_STATIONS:
        raise InputError(
            tr(
                "{count} stations are more than the limit of {limit}; split the survey.",
                count=count,
                limit=MAX_STATIONS,
            )
        )


def all_finite(*arrays: Array) -> Array:
    """Where every one of the arrays has a value."""
    return np.logical_and.reduce([np.isfinite(array) for array in arrays])


def scatter(values: Array, where: Array) -> Array:
    """Put values computed for the rows in the mask `where` back among all rows, with NaN in the rest."""
    full = np.full((len(where), *values.shape[1:]), np.nan, dtype=np.result_type(values, np.float32))
    full[where] = values
    return full


def groups(*keys: Array) -> Iterator[Array]:
    """The row numbers of each distinct combination of keys, in the order of the keys."""
    if len(keys[0]):
        order = np.lexsort(keys[::-1])
        changes = np.any([np.diff(key[order]) != 0 for key in keys], axis=0)
        yield from np.split(order, np.flatnonzero(changes) + 1)


def robust_sigma(values: Array) -> float:
    """A standard deviation that blunders do not move: the scaled median absolute deviation."""
    return float(1.4826 * np.median(np.abs(values - np.median(values))))


def plain(values: Array) -> list[Any]:
    """A column as Python's own numbers."""
    return cast("list[Any]", values.tolist())


def counted(counts: Array) -> tuple[Array, Array]:
    """For items split into `counts` pieces each: every piece's item, and its rank within that item."""
    item = np.repeat(np.arange(len(counts)), counts)
    return item, np.arange(len(item)) - np.repeat(np.cumsum(counts) - counts, counts)


class Bilinear:
    """Interpolates any table of one shape at fixed places, given in cells from its first node."""

    def __init__(self, shape: tuple[int, ...], col: Array, row: Array, clamp: bool = True) -> None:
        rows, self.width = shape
        if clamp:
            col, row = np.clip(col, 0, self.width - 1), np.clip(row, 0, rows - 1)
        left, top = np.floor(col), np.floor(row)
        if clamp:
            left, top = np.minimum(left, self.width - 2), np.minimum(top, rows - 2)
        self.across, self.down = col - left, row - top
        if rows * self.width > 2**24:  # float32 cannot count further
            top = top.astype(float)
        top *= self.width
        top += left
        self.index = top.astype(np.intp)

    def __call__(self, table: Array) -> Array:
        flat = table.ravel()
        upper, lower = self._along_row(flat), self._along_row(flat[self.width :])
        lower -= upper
        lower *= self.down
        lower += upper
        return lower

    def _along_row(self, flat: Array) -> Array:
        left, right = flat.take(self.index, mode="clip"), flat[1:].take(self.index, mode="clip")
        right -= left
        right *= self.across
        right += left
        return right
