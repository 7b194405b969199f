"""A surface is the DEM files that share one grid, joined: it can be read anywhere, and knows where its nodes lie.

Its nodes (cell centres) are numbered from the origin of its CRS, not from its corner. Whatever is built on those
numbers is then the same however the DEM was cropped.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property, reduce

import numpy as np

from ..constants import WGS84
from ..geometry import geodesy
from ..raster.access import display_name
from ..raster.model import Window
from ..support.arrays import Array
from .file import DemFile, Flaws
from .model import DemLike
from .voids import LARGEST_VOID, fill_small_voids

__all__ = ["DemLike", "Surface"]

CIRCLE = np.exp(2j * np.pi * np.arange(48) / 48)


@dataclass(frozen=True)
class Surface:
    """Files on one grid. Node (col, row) is at `axes @ ((col, row) + phase)` in the CRS."""

    crs: str
    axes: Array
    phase: Array
    files: tuple[DemFile, ...]
    turn: float
    """Columns in 360° of longitude, or 0 on a projected grid."""

    @property
    def name(self) -> str:
        return display_name(self.files[0].info.path)

    @cached_property
    def filed(self) -> Window:
        return reduce(Window.joined, (file.window for file in self.files))

    @property
    def period(self) -> int:
        """The columns after which a grid that circles the globe repeats, else 0."""
        whole = round(self.turn)
        return whole if abs(self.turn - whole) < 0.05 and self.filed.shape[1] >= whole else 0

    @cached_property
    def nodes(self) -> Window:
        return self.filed.grown(0, 2 * self.period)

    @property
    def patches(self) -> Window:
        """The squares between four nodes, each numbered as its first corner."""
        top, bottom, left, right = self.nodes
        return Window(top, bottom - 1, left, right - 1)

    def near(self, window: Window) -> Surface:
        """The same surface for reading inside `window`, light to send to another process."""
        if self.period or len(self.files) < 8:
            return self
        reach, filed = window.grown(LARGEST_VOID + 1, LARGEST_VOID + 1), self.filed
        framing = {
            next(k for k, file in enumerate(self.files) if file.window[side] == filed[side]) for side in range(4)
        }
        kept = (file for k, file in enumerate(self.files) if k in framing or file.window.clipped(reach).size)
        return replace(self, files=tuple(kept))

    def read(self, window: Window, flaws: Flaws) -> Array:
        """Heights at a window of nodes, with small voids interpolated."""
        height = self._joined(window, flaws)
        if not np.isnan(height.min()) or (min(window.shape) > LARGEST_VOID and np.isnan(height).all()):
            return height
        # Whether a void is small must not depend on where the window cuts it.
        wider = window.grown(LARGEST_VOID + 1, LARGEST_VOID + 1).clipped(self.nodes).joined(window)
        height = self._joined(wider, flaws)
        flaws.filled_voids |= fill_small_voids(height)
        return np.ascontiguousarray(height[window.within(wider)])

    def _joined(self, window: Window, flaws: Flaws) -> Array:
        shifts = [self.period * turns for turns in (0, -1, 1, -2, 2)] if self.period else [0]
        placed = [replace(file, window=file.window.moved(0, shift)) for shift in shifts for file in self.files]
        placed = [file for file in placed if file.window.clipped(window).size]
        if len(placed) == 1 and placed[0].window.clipped(window) == window:
            return np.ascontiguousarray(placed[0].read(window, flaws))
        height = np.full(window.shape, np.nan, dtype=np.float32)
        for file in placed:
            shared = file.window.clipped(window)
            old, new = height[shared.within(window)], file.read(shared, flaws)
            np.copyto(old, new, where=np.isnan(old) | ((old == 0) & (new < 0)))
        return height

    @property
    def _system(self) -> geodesy.BaseDegrees:
        return geodesy.base_degrees(self.crs)

    def _map(self, col: Array, row: Array) -> tuple[Array, Array]:
        (a, b), (c, d) = self.axes
        col, row = col + self.phase[0], row + self.phase[1]
        return a * col + b * row, c * col + d * row

    def _nodes(self, x: Array, y: Array) -> tuple[Array, Array]:
        (a, b), (c, d) = self.axes
        area = a * d - b * c
        return (d * x - b * y) / area - self.phase[0], (a * y - c * x) / area - self.phase[1]

    def locate(self, longitude: Array, latitude: Array, together: bool = False) -> tuple[Array, Array]:
        """Column and row of WGS 84 places. `together` keeps neighbours side by side across the grid's seam."""
        x, y = geodesy.apply(geodesy.transformer(WGS84, self.crs), longitude, latitude)
        if self._system.is_geographic:
            top, bottom, left, right = self.filed
            middle = self._map(np.array((left + right) / 2), np.array((top + bottom) / 2))[0]
            x = geodesy.wrap(x * self._system.unit, middle * self._system.unit)
            x = (geodesy.wrap(x, np.nan_to_num(x.flat[0])) if together else x) / self._system.unit
        return self._nodes(x, y)

    def degrees(self, col: Array, row: Array) -> tuple[Array, Array]:
        """WGS 84 longitude and latitude."""
        x, y = self._map(col, row)
        y = np.clip(y, -90 / self._system.unit, 90 / self._system.unit) if self._system.is_geographic else y
        return geodesy.apply(geodesy.transformer(WGS84, self.crs), x, y, "INVERSE")

    def _own_degrees(self, col: Array, row: Array) -> tuple[Array, Array]:
        """On the surface's own datum, where no datum shift can break a geodesic."""
        x, y = self._map(col, row)
        if not self._system.is_geographic:
            x, y = geodesy.apply(geodesy.projection(self.crs), x, y, "INVERSE")
        return x * self._system.unit, y * self._system.unit

    def reach(self, col: Array, row: Array, east: Array, north: Array) -> tuple[Array, Array]:
        """Where geodesics with these components in metres end: one row a starting place, one column a geodesic."""
        longitude, latitude = self._own_degrees(col, row)
        x, y = (axis / self._system.unit for axis in geodesy.travel(longitude[:, None], latitude[:, None], east, north))
        return self._nodes(
            *((x, y) if self._system.is_geographic else geodesy.apply(geodesy.projection(self.crs), x, y))
        )

    def cell_size(self, col: Array, row: Array) -> Array:
        """Metres between columns and between rows at each place, as two rows."""
        here = geodesy.geocentric(*self._own_degrees(col, row))
        step = 0.01
        sides = [
            geodesy.geocentric(*self._own_degrees(col + across, row + down)) for across, down in ((step, 0), (0, step))
        ]
        return np.maximum([np.linalg.norm(side - here, axis=-1) / step for side in sides], 1e-3)

    def nearest_inside(self, col: Array, row: Array) -> tuple[Array, Array]:
        top, bottom, left, right = self.nodes
        return np.clip(col, left, right - 1), np.clip(row, top, bottom - 1)

    def footprint(self, col: Array, row: Array, radius: float) -> Window:
        """The nodes that circles of this radius about these places can touch, inside the surface or not."""
        rim = CIRCLE * radius * 1.02
        rim_col, rim_row = self.reach(col, row, rim.real, rim.imag)
        if np.isnan(rim_col).any():
            return self.filed
        window = Window.around(np.append(rim_col, col), np.append(rim_row, row))
        turn = self.turn
        if turn and np.ptp(rim_col, axis=1).max() > turn / 2:  # the circle goes round a pole
            pole = self._nodes(np.array(0.0), np.copysign(90 / self._system.unit, self._map(col, row)[1][0]))[1]
            window = window.joined(Window.around(np.array([col.min() - turn / 2, col.max() + turn / 2]), pole))
        return window
