"""One DEM file, read as heights in metres with NaN for voids and its rows north first."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..errors import InputError
from ..language import tr
from ..raster.access import display_name, read_window
from ..raster.model import RasterInfo, Window
from ..support.arrays import Array

DUMMY_HEIGHTS = (-9999.0, -32768.0, -32767.0)
LOWEST, HIGHEST = -11_500.0, 9_000.0


@dataclass
class Flaws:
    """What reading has had to mend."""

    dummy: float | None = None
    filled_voids: bool = False

    def include(self, other: Flaws) -> None:
        self.dummy = other.dummy if self.dummy is None else self.dummy
        self.filled_voids |= other.filled_voids


@dataclass(frozen=True)
class Padding:
    """Where a value is no height: in the boxes, of 2**level cells to a side, that `mask` marks."""

    value: float
    level: int
    boxes: Window
    mask: Array

    def blank(self, height: Array, window: Window) -> None:
        """Make it NaN, in place. Beyond the boxes the nearest one decides."""
        rows = (np.arange(window.top, window.bottom) >> self.level) - self.boxes.top
        cols = (np.arange(window.left, window.right) >> self.level) - self.boxes.left
        is_marked = self.mask.take(rows, axis=0, mode="clip").take(cols, axis=1, mode="clip")
        height[is_marked & (height == self.value)] = np.nan


@dataclass(frozen=True)
class DemFile:
    """One file's place in a surface."""

    info: RasterInfo
    window: Window
    flips: tuple[bool, bool]
    metres: float
    nodata: tuple[tuple[float, float], ...]

    def read(self, window: Window, flaws: Flaws) -> Array:
        top, bottom, left, right = window.moved(-self.window.top, -self.window.left)
        rows, cols = self.window.shape
        if self.flips[0]:
            top, bottom = rows - bottom, rows - top
        if self.flips[1]:
            left, right = cols - right, cols - left
        stored = read_window(self.info, Window(top, bottom, left, right))
        height = stored
        if (self.info.scale, self.info.offset) != (1, 0):
            height = stored * np.float32(self.info.scale) + np.float32(self.info.offset)
        for low, high in self.nodata:
            height[(height >= low) & (height <= high)] = np.nan
        if self.metres != 1:
            height = height * np.float32(self.metres)
        if not _all_possible(stored) or (height is not stored and not _all_possible(height)):
            self._blank_dummies(stored, height, flaws)
        return height[:: -1 if self.flips[0] else 1, :: -1 if self.flips[1] else 1]

    def _blank_dummies(self, stored: Array, height: Array, flaws: Flaws) -> None:
        dummy = (height < LOWEST) | (height > HIGHEST) | (np.isin(stored, DUMMY_HEIGHTS) & ~np.isnan(height))
        if dummy.any():
            if len(np.unique(stored[dummy][:10_000])) > 20:
                raise InputError(
                    tr(
                        "“{name}” holds heights such as {value:.0f}, which cannot be metres; set the DEM height unit, "
                        "or choose a true DEM.",
                        name=display_name(self.info.path),
                        value=height[dummy][0],
                    )
                )
            flaws.dummy = float(stored[dummy][0])
            height[dummy] = np.nan


def _all_possible(height: Array) -> bool:
    return bool(height.min() > DUMMY_HEIGHTS[0] and height.max() <= HIGHEST)
