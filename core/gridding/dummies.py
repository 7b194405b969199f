"""Finds the values that a grid uses for its blanks without declaring them."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace

import numpy as np
from scipy import ndimage

from ..language import tr
from ..raster.model import Grid
from ..support.arrays import Array

IMPOSSIBLE = 1e15
"""No field reaches this in any unit. Surfer's blank is 1.70141e38, and Geosoft's −1e32."""
CUSTOMARY_DIGITS = re.compile(r"9{2,}|9{3,}25|8{4,}|3276[678]|6553[56]|2147484|4294967")
"""Such as −9999, −999.25 and the ends of the integer types. A scale factor moves only their decimal point."""
MIDDLING = (0.0, -99.0, -99.9, -99.99, 99.0, 99.9, 99.99)
"""Blanks that may lie within the range of the true values."""
PATCH = 9
"""From this many cells up, one value all over is no accident."""
FRINGE = 3
"""How many cells resampling can smear a dummy over."""
MOST_KINDS = 8


@dataclass(frozen=True)
class Screened:
    grid: Grid
    """A copy in floating point, with NaN in every blank."""
    dummies: list[float]
    warnings: list[str]


def blank_dummies(grid: Grid) -> Screened:
    """A value is a dummy if no field has it, or if it is a likely one and the field jumps wherever it meets it."""
    given = np.ma.asarray(grid.values)
    values = np.array(np.ma.filled(given.astype(np.result_type(given.dtype, np.float32), copy=False), np.nan))
    values[np.isinf(values)] = np.nan
    blank = np.isnan(values)
    impossible = np.abs(values) > IMPOSSIBLE
    dummies = [float(values[impossible][np.abs(values[impossible]).argmax()])] if impossible.any() else []
    values[impossible] = np.nan
    for _ in range(MOST_KINDS):
        dummy = _next_dummy(values)
        if dummy is None:
            break
        dummies.append(float(dummy))
        values[values == dummy] = np.nan
    if not dummies:
        return Screened(replace(grid, values=values), [], [])
    _blank_fringe(values, np.isnan(values) & ~blank)
    warning = tr(
        "The grid holds {values}, which it does not declare as nodata, so {count} cells were taken as blank; "
        "set the layer's nodata value to be sure.",
        values=", ".join(f"{dummy:.7g}" for dummy in dummies),
        count=int(np.isnan(values).sum() - blank.sum()),
    )
    return Screened(replace(grid, values=values), dummies, [warning])


def _next_dummy(values: Array) -> float | None:
    if np.isnan(values).all():
        return None
    suspects = dict.fromkeys([np.nanmin(values), np.nanmax(values), *np.array(MIDDLING, dtype=values.dtype)])
    return next((suspect for suspect in suspects if _is_dummy(values, suspect)), None)


def _is_customary(value: float) -> bool:
    digits = f"{abs(value):.6e}".split("e")[0].replace(".", "").rstrip("0")
    if digits == "1":
        return abs(value) >= 10_000
    return abs(value) > 9 and CUSTOMARY_DIGITS.fullmatch(digits) is not None


def _is_dummy(values: Array, suspect: float) -> bool:
    held = values == suspect
    count = int(held.sum())
    if count == 0 or (count < PATCH and suspect != 0 and not _is_customary(suspect)):
        return False
    others = np.where(held, np.nan, values)
    if _is_customary(suspect) and abs(suspect) > 990 and _stands_apart(suspect, others):
        return True
    jumps, beside = _steps_at_border(held, others, suspect)
    # Only steps that are not 0 count, or the terraces of a grid of whole numbers would look like cliffs.
    every = min(others.shape) // 200 + 1
    usual = np.abs(np.append(np.diff(others[::every], axis=1), np.diff(others[:, ::every], axis=0)))
    usual, beside = usual[usual > 0], beside[beside > 0]
    if not (len(jumps) and len(usual)):
        return False
    step = max(np.median(usual), np.median(beside) if len(beside) else 0)
    return bool(np.median(jumps) > (4 if count >= PATCH else 20) * step)


def _stands_apart(suspect: float, others: Array) -> bool:
    """Whether it lies far outside the bulk of the other values, or there are none."""
    known = others[np.isfinite(others)]
    if not len(known):
        return True
    low, high = np.percentile(known[:: len(known) // 100_000 + 1], [10, 90])
    return bool(max(low - suspect, suspect - high) > max(10 * (high - low), abs(suspect) / 100))


def _steps_at_border(held: Array, others: Array, suspect: float) -> tuple[Array, Array]:
    """The jumps from the held cells to their neighbours, and the steps from those to the next cells on."""
    jumps, beside = [], []
    for turns in range(4):
        mine, theirs = np.rot90(held, turns), np.rot90(others, turns)
        border = mine[:-2] & np.isfinite(theirs[1:-1])
        jumps.append(np.abs(theirs[1:-1][border] - suspect))
        beside.append(np.abs(theirs[2:][border] - theirs[1:-1][border]))
    return np.concatenate(jumps), np.concatenate(beside)


def _blank_fringe(values: Array, dummies: Array) -> None:
    """A grid that was resampled with its dummies in it has blends of them and the field all along their border."""
    near = ndimage.maximum_filter(dummies, 2 * FRINGE + 1)
    clear = values[~near & np.isfinite(values)]
    if len(clear) <= np.isfinite(values[near]).sum():
        return  # too little of the field is left to tell its range
    low, high = clear.min(), clear.max()
    blends = near & ((values < 2 * low - high) | (values > 2 * high - low))
    # The weakest blends look like true values, and lie beside the plain ones.
    values[near & ndimage.maximum_filter(blends, 2 * FRINGE - 1)] = np.nan
