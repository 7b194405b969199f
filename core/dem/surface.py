"""A surface is the DEM files that share one grid, joined: it can be read anywhere, and knows where its nodes lie.

Its nodes (cell centres) are numbered from the origin of its CRS, not from its corner. Whatever is built on those
numbers is then the same however the DEM was cropped.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property, reduce

import numpy as np

from ..constants import WGS84
from ..geometry import geodesy
from ..raster.access import display_name
from ..raster.model import Window
from ..support.arrays import Array, Bilinear, groups
from ..support.parallel import executor_or_threads, run_tasks
from ..support.progress import Progress
from .file import DemFile, Flaws, Padding
from .voids import LARGEST_VOID, WIDEST_SEAM, close_seam, fill_voids

CIRCLE = np.exp(2j * np.pi * np.arange(24) / 24)
MARGIN = LARGEST_VOID + 2
READ_BLOCK = 1024
STRIP_CELLS = 2**21
CLEARLY_LAND = 5.0
"""In metres."""


@dataclass(frozen=True)
class Held:
    """Heights that are in memory."""

    window: Window
    heights: Array
    flaws: Flaws


@dataclass(frozen=True)
class Surface:
    """Files on one grid. Node (col, row) is at `axes @ ((col, row) + phase)` in the CRS."""

    crs: str
    axes: Array
    phase: Array
    files: tuple[DemFile, ...]
    turn: float
    """Columns in 360° of longitude, or 0 on a projected grid."""
    sea_levels: tuple[float, ...] = (0.0,)
    """The heights that may be the sea's surface, and so yield to a coarser DEM's depth."""
    padding: Padding | None = None
    neighbours: tuple[Surface, ...] = ()
    """Tiles of like cells on other grids."""
    held: Held | None = None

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
        if self.neighbours and not self.period:
            return self.filed.grown(WIDEST_SEAM + 2, WIDEST_SEAM + 2)
        return self.filed.grown(0, 2 * self.period)

    @property
    def patches(self) -> Window:
        """The squares between four nodes, each numbered as its first corner."""
        top, bottom, left, right = self.nodes
        return Window(top, bottom - 1, left, right - 1)

    @cached_property
    def cell(self) -> float:
        """The size of a cell in the middle, in metres."""
        top, bottom, left, right = self.filed
        return float(np.sqrt(self.cell_size(np.array([(left + right) / 2]), np.array([(top + bottom) / 2])).prod()))

    @cached_property
    def sphere(self) -> tuple[Array, float]:
        """A geocentric centre and a radius that hold the surface."""
        top, bottom, left, right = self.filed
        lattice = np.meshgrid(np.linspace(left - 1, right, 9), np.linspace(top - 1, bottom, 9))
        places = geodesy.geocentric(*self.degrees(*lattice)).reshape(-1, 3)
        if np.isnan(places).any():
            return np.zeros(3), np.inf
        return places.mean(axis=0), 1.1 * float(np.linalg.norm(places - places.mean(axis=0), axis=1).max())

    def may_meet(self, other: Surface) -> bool:
        return bool(np.linalg.norm(self.sphere[0] - other.sphere[0]) < self.sphere[1] + other.sphere[1])

    def holding(self, window: Window, progress: Progress) -> Surface:
        """The same surface, with this window read once and for all."""
        flaws = Flaws()
        wider = window.grown(MARGIN, MARGIN).clipped(self.nodes)
        heights = np.empty(wider.shape, dtype=np.float32)
        # Strips end where the file's tiles do, so that none is decoded twice.
        first, step = self.files[0].window.top, max(STRIP_CELLS // wider.shape[1] // 512, 1) * 512
        tops = range(first + (wider.top - first) // step * step, wider.bottom, step)
        strips = [Window(top, top + step, wider.left, wider.right).clipped(wider) for top in tops]

        def fill(strip: Window) -> Flaws:
            found = Flaws()
            heights[strip.within(wider)] = self._joined(strip, found)
            return found

        with executor_or_threads() as pool:
            for found in run_tasks(pool, fill, strips, len(strips), progress):
                flaws.include(found)
        flaws.filled_voids |= fill_voids(heights)
        heights.flags.writeable = False
        return replace(self, held=Held(window, heights[window.within(wider)], flaws))

    def near(self, window: Window) -> Surface:
        """The same surface for reading inside `window`, light to send to another process."""
        held, files = self.held, self.files
        if held:
            shared = window.clipped(held.window)
            held = Held(shared, held.heights[shared.within(held.window)], held.flaws) if shared.size else None
        if not self.period and len(files) >= 8:
            reach, filed = window.grown(MARGIN, MARGIN), self.filed
            framing = {next(k for k, file in enumerate(files) if file.window[side] == filed[side]) for side in range(4)}
            files = tuple(file for k, file in enumerate(files) if k in framing or file.window.clipped(reach).size)
        return replace(self, files=files, held=held)

    def read(self, window: Window, flaws: Flaws) -> Array:
        """Heights at a window of nodes, with small voids and seams interpolated. They must not be changed."""
        if self.held and window.clipped(self.held.window) == window:
            flaws.include(self.held.flaws)
            return np.ascontiguousarray(self.raw(window, flaws))
        # Whether a void is small must not depend on where the window cuts it.
        wider = window.grown(MARGIN, MARGIN).clipped(self.nodes).joined(window)
        height = self._joined(window, flaws)
        if not np.isnan(height.min()):
            return height
        if wider != window:
            height = self._joined(wider, flaws)
        if self.neighbours:
            filed = self.filed.clipped(wider).within(wider)
            close_seam(height, filed, lambda col, row: self._neighbours_at(col + wider.left, row + wider.top))
        flaws.filled_voids |= fill_voids(height)
        return np.ascontiguousarray(height[window.within(wider)])

    def raw(self, window: Window, flaws: Flaws) -> Array:
        """As `read`, but voids may be left open."""
        if self.held and window.clipped(self.held.window) == window:
            return self.held.heights[window.within(self.held.window)]
        return self._joined(window, flaws)

    def _joined(self, window: Window, flaws: Flaws) -> Array:
        shifts = [self.period * turns for turns in (0, -1, 1, -2, 2)] if self.period else [0]
        placed = [
            replace(file, window=file.window.moved(0, shift))
            for shift in shifts
            for file in self.files
            if file.window.moved(0, shift).clipped(window).size
        ]
        if len(placed) == 1 and placed[0].window.clipped(window) == window:
            height = np.ascontiguousarray(placed[0].read(window, flaws))
        else:
            height = np.full(window.shape, np.nan, dtype=np.float32)
            for file in placed:
                shared = file.window.clipped(window)
                old, new = height[shared.within(window)], file.read(shared, flaws)
                # One file's 0 is its sea surface where another has a depth, and its padding where that has land.
                np.copyto(old, new, where=np.isnan(old) | ((old == 0) & ((new < 0) | (new > CLEARLY_LAND))))
        if self.padding:
            self.padding.blank(height, window)
        return height

    def _neighbours_at(self, col: Array, row: Array) -> Array:
        """The neighbouring tiles' heights, but not within a cell of their voids."""
        height, places = np.full(len(col), np.nan), self.degrees(col, row)
        steps = np.array([[0, 1, -1, 0, 0], [0, 0, 0, 1, -1]])[..., None]
        for other in self.neighbours:
            at = np.array(other.locate(*places))
            rows = np.flatnonzero(np.isnan(height) & other.holds(*at))
            around = other.nearest_inside(*(at[:, None, rows] + steps))
            found = other.sample(around[0].ravel(), around[1].ravel()).reshape(around[0].shape)
            height[rows] = np.where(np.isnan(found).any(axis=0), np.nan, found[0])
        return height

    def holds(self, col: Array, row: Array, margin: float = 0.0) -> Array:
        """Whether places lie among the nodes, or within `margin` cells of them."""
        top, bottom, left, right = self.nodes
        across = (col >= left - margin) & (col <= right - 1 + margin)
        return across & (row >= top - margin) & (row <= bottom - 1 + margin)

    def sample(self, col: Array, row: Array) -> Array:
        """Bilinear heights, NaN off the nodes and beside a void."""
        height, inside = np.full(len(col), np.nan), np.flatnonzero(self.holds(col, row))
        for block in groups(row[inside] // READ_BLOCK, col[inside] // READ_BLOCK):
            at = inside[block]
            window = Window.around(col[at], row[at]).grown(1, 1).clipped(self.nodes)
            height[at] = Bilinear(window.shape, col[at] - window.left, row[at] - window.top)(self.raw(window, Flaws()))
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

    def footprints(self, col: Array, row: Array, radii: Sequence[float]) -> list[Window]:
        """For each radius, the nodes that circles about these places can touch, inside the surface or not."""
        rims = np.outer(radii, CIRCLE).ravel() * 1.02
        rim_col, rim_row = (
            axis.reshape(len(col), len(radii), len(CIRCLE)) for axis in self.reach(col, row, rims.real, rims.imag)
        )
        return [self._enclosing(col, row, rim_col[:, k], rim_row[:, k]) for k in range(len(radii))]

    def _enclosing(self, col: Array, row: Array, rim_col: Array, rim_row: Array) -> Window:
        if np.isnan(rim_col).any():
            return self.filed
        window = Window.around(np.append(rim_col, col), np.append(rim_row, row))
        turn = self.turn
        if turn and np.ptp(rim_col, axis=1).max() > turn / 2:  # the circle goes round a pole
            pole = self._nodes(np.array(0.0), np.copysign(90 / self._system.unit, self._map(col, row)[1][0]))[1]
            window = window.joined(Window.around(np.array([col.min() - turn / 2, col.max() + turn / 2]), pole))
        return window
