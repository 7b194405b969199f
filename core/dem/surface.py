"""DEM files as surfaces: tiles joined, rows north first, heights in metres, voids NaN.

A surface's nodes (cell centres) are numbered from the origin of its CRS, not from its corner. Whatever is built on
those numbers is then the same however the DEM was cropped.
"""

from __future__ import annotations

import os
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import reduce
from typing import Union

import numpy as np

from ..errors import InputError
from ..geometry import geodesy
from ..language import tr
from ..raster.access import describe, display_name, read_window
from ..raster.model import RasterInfo, Window
from ..support.arrays import Array
from ..support.files import FilePath
from ..support.units import HEIGHT_UNITS, check_choice, length_unit
from .model import Dem
from .voids import LARGEST_VOID, fill_small_voids

DemLike = Union[Dem, FilePath]

DUMMY_HEIGHTS = (-9999.0, -32768.0, -32767.0)
LOWEST, HIGHEST = -11_500.0, 9_000.0
MAX_DEMS = 10_000


@dataclass
class Flaws:
    """What reading has had to mend."""

    dummy: float | None = None
    filled_voids: bool = False

    def include(self, other: Flaws) -> None:
        self.dummy = other.dummy if self.dummy is None else self.dummy
        self.filled_voids |= other.filled_voids


@dataclass(frozen=True)
class Piece:
    """One file's place in a surface."""

    info: RasterInfo
    window: Window
    flips: tuple[bool, bool]
    metres: float
    unit_known: bool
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


@dataclass(frozen=True)
class Surface:
    """Files on one grid. Node (col, row) is at `axes @ ((col, row) + phase)` in the CRS."""

    crs: str
    axes: Array
    phase: Array
    pieces: tuple[Piece, ...]
    turn: float
    """Columns in 360° of longitude, or 0 on a projected grid."""

    @property
    def name(self) -> str:
        return display_name(self.pieces[0].info.path)

    @property
    def filed(self) -> Window:
        return reduce(Window.joined, (piece.window for piece in self.pieces))

    @property
    def period(self) -> int:
        """The columns after which a grid that circles the globe repeats, else 0."""
        whole = round(self.turn)
        return whole if abs(self.turn - whole) < 0.05 and self.filed.shape[1] >= whole else 0

    @property
    def nodes(self) -> Window:
        return self.filed.grown(0, 2 * self.period)

    @property
    def patches(self) -> Window:
        """The squares between four nodes, each numbered as its first corner."""
        top, bottom, left, right = self.nodes
        return Window(top, bottom - 1, left, right - 1)

    def near(self, window: Window) -> Surface:
        """The same surface for reading inside `window`, light to send to another process."""
        if self.period or len(self.pieces) < 8:
            return self
        reach, filed = window.grown(LARGEST_VOID + 1, LARGEST_VOID + 1), self.filed
        framing = {
            next(k for k, piece in enumerate(self.pieces) if piece.window[side] == filed[side]) for side in range(4)
        }
        kept = (piece for k, piece in enumerate(self.pieces) if k in framing or piece.window.clipped(reach).size)
        return replace(self, pieces=tuple(kept))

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
        placed = [replace(piece, window=piece.window.moved(0, shift)) for shift in shifts for piece in self.pieces]
        placed = [piece for piece in placed if piece.window.clipped(window).size]
        if len(placed) == 1 and placed[0].window.clipped(window) == window:
            return np.ascontiguousarray(placed[0].read(window, flaws))
        height = np.full(window.shape, np.nan, dtype=np.float32)
        for piece in placed:
            shared = piece.window.clipped(window)
            old, new = height[shared.within(window)], piece.read(shared, flaws)
            np.copyto(old, new, where=np.isnan(old) | ((old == 0) & (new < 0)))
        return height


def open_surfaces(dems: Sequence[DemLike]) -> list[Surface]:
    """The surfaces that these files make, in an order that does not depend on theirs."""
    if isinstance(dems, (str, os.PathLike, Dem)):
        dems = [dems]
    if not 0 < len(dems) <= MAX_DEMS:
        raise InputError(tr("Choose between 1 and {limit} DEMs; join more than that in a VRT.", limit=MAX_DEMS))
    specs = {dem if isinstance(dem, Dem) else Dem(os.fspath(dem)) for dem in dems}
    singles = sorted(map(_single, specs), key=lambda surface: (surface.filed.size, surface.pieces[0].info.path))
    grids: list[tuple[Surface, list[Piece]]] = []
    for single in singles:
        for first, pieces in grids:
            piece = _on_grid_of(first, single)
            if piece:
                pieces.append(piece)
                break
        else:
            grids.append((single, list(single.pieces)))
    return [replace(first, pieces=group) for first, pieces in grids for group in _touching(pieces)]


def _single(dem: Dem) -> Surface:
    info = describe(dem.path, dem.crs)
    if min(info.shape) < 2:
        raise InputError(tr("“{name}” is less than two cells wide; use a larger DEM.", name=display_name(info.path)))
    crs = geodesy.horizontal_crs(info.crs)
    x, col_x, row_x, y, col_y, row_y = info.transform or (0, 1, 0, 0, 0, 1)
    axes = np.array([[col_x, row_x], [col_y, row_y]], dtype=float)
    first = np.array([x, y]) + axes.sum(axis=1) / 2
    upright = row_x == col_y == 0
    flips = (upright and row_y > 0, upright and col_x < 0)
    for axis, (flipped, count) in enumerate(zip(flips[::-1], info.shape[::-1])):
        if flipped:
            first += axes[:, axis] * (count - 1)
            axes[:, axis] *= -1
    turn = 0.0
    if crs.is_geographic:
        unit = geodesy.unit_size(crs)
        if (np.abs(first) * unit > [720, 91]).any():
            raise InputError(
                tr(
                    "The coordinates of “{name}” are not degrees, though its CRS says so; assign its true CRS.",
                    name=display_name(info.path),
                )
            )
        first[0] = geodesy.wrap(first[0] * unit, 0.25) / unit
        turn = 360 / unit / axes[0, 0] if upright else 0.0
    place = np.linalg.solve(axes, first)
    left, top = (int(index) for index in np.floor(place + 0.2637))  # no usual grid is offset by this much
    metres = _metres_in_unit(dem, info)
    window = Window(top, top + info.shape[0], left, left + info.shape[1])
    piece = Piece(info, window, flips, metres or 1.0, metres is not None, dem.nodata)
    return Surface(crs.to_wkt(), axes, place - (left, top), (piece,), turn)


def _metres_in_unit(dem: Dem, info: RasterInfo) -> float | None:
    if dem.unit:
        check_choice(dem.unit, HEIGHT_UNITS)
        return HEIGHT_UNITS[dem.unit]
    vertical, labelled = geodesy.vertical_unit(info.crs), length_unit(info.unit)
    if vertical is None and labelled is None:
        return {"km": 1e3, "dm": 0.1, "cm": 0.01, "mm": 1e-3}.get(info.unit.strip().lower())
    return vertical if labelled is None else float(np.copysign(HEIGHT_UNITS[labelled], vertical or 1))


def _on_grid_of(first: Surface, other: Surface) -> Piece | None:
    """The other surface's file in the numbering of the first, if their nodes coincide."""
    piece = other.pieces[0]
    if np.abs(first.axes - other.axes).max() * max(piece.window.shape) > 0.01 * np.abs(first.axes).max():
        return None
    if first.crs != other.crs and not geodesy.parse_crs(first.crs).equals(other.crs, ignore_axis_order=True):
        return None
    place = np.linalg.solve(first.axes, other.axes @ (other.phase + np.array([piece.window.left, piece.window.top])))
    place -= first.phase
    if first.turn:
        place[0] -= first.turn * round((place[0] - first.filed.left) / first.turn)
    if np.abs(place - np.round(place)).max() > 0.01:
        return None
    return replace(
        piece, window=piece.window.moved(round(place[1]) - piece.window.top, round(place[0]) - piece.window.left)
    )


def _touching(pieces: list[Piece]) -> Iterable[tuple[Piece, ...]]:
    """Groups of pieces that overlap or abut. Far-flung ones are not worth one rectangle."""
    top, bottom, left, right = np.array([piece.window for piece in pieces]).T
    group = np.arange(len(pieces))
    for window in (piece.window for piece in pieces):
        meets = (top <= window.bottom) & (bottom >= window.top) & (left <= window.right) & (right >= window.left)
        group[np.isin(group, group[meets])] = group[meets].min()
    return [tuple(pieces[k] for k in np.flatnonzero(group == label)) for label in np.unique(group)]
