"""From the files that the user names to surfaces."""

from __future__ import annotations

import os
from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import lru_cache

import numpy as np

from ..errors import InputError
from ..geometry import geodesy
from ..language import tr
from ..raster.access import describe, display_name
from ..raster.archives import rasters_in
from ..raster.model import RasterInfo, Window
from ..support.units import HEIGHT_UNITS, check_choice, length_unit
from .file import DemFile
from .model import Dem, DemLike
from .surface import Surface

MAX_DEMS = 10_000


def open_surfaces(dems: Sequence[DemLike]) -> list[Surface]:
    """The surfaces that these files make, in an order that does not depend on theirs."""
    if isinstance(dems, (str, os.PathLike, Dem)):
        dems = [dems]
    if not 0 < len(dems) <= MAX_DEMS:
        raise InputError(tr("Choose between 1 and {limit} DEMs; join more than that in a VRT.", limit=MAX_DEMS))
    specs = {dem if isinstance(dem, Dem) else Dem(os.fspath(dem)) for dem in dems}
    specs = {replace(dem, path=path) for dem in specs for path in rasters_in(os.fspath(dem.path))}
    singles = sorted(map(_single, specs), key=lambda surface: (surface.filed.size, surface.files[0].info.path))
    grids: list[tuple[Surface, list[DemFile]]] = []
    for single in singles:
        for first, files in grids:
            file = _on_grid_of(first, single)
            if file:
                files.append(file)
                break
        else:
            grids.append((single, list(single.files)))
    return [replace(first, files=group) for first, files in grids for group in _touching(files)]


def _single(dem: Dem) -> Surface:
    info = describe(dem.path, dem.crs, use_file_nodata=dem.use_file_nodata, open_options=dem.open_options)
    if min(info.shape) < 2:
        raise InputError(tr("“{name}” is less than two cells wide; use a larger DEM.", name=display_name(info.path)))
    crs, unit = _map_crs(info.crs)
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
    if unit:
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
    file = DemFile(info, window, flips, metres or 1.0, dem.nodata)
    return Surface(crs, axes, place - (left, top), (file,), turn)


@lru_cache(maxsize=64)
def _map_crs(crs: str) -> tuple[str, float | None]:
    """The map part of a CRS, and the degrees in its unit if it is geographic."""
    parsed = geodesy.horizontal_crs(crs)
    return parsed.to_wkt(), geodesy.unit_size(parsed) if parsed.is_geographic else None


def _metres_in_unit(dem: Dem, info: RasterInfo) -> float | None:
    if dem.unit:
        check_choice(dem.unit, HEIGHT_UNITS)
        return HEIGHT_UNITS[dem.unit]
    vertical, labelled = geodesy.vertical_unit(info.crs), length_unit(info.unit)
    if vertical is None and info.file_crs:
        vertical = geodesy.vertical_unit(info.file_crs)
    if vertical is None and labelled is None:
        return {"km": 1e3, "dm": 0.1, "cm": 0.01, "mm": 1e-3}.get(info.unit.strip().lower())
    return vertical if labelled is None else float(np.copysign(HEIGHT_UNITS[labelled], vertical or 1))


def _on_grid_of(first: Surface, other: Surface) -> DemFile | None:
    """The other surface's file in the numbering of the first, if their nodes coincide."""
    file = other.files[0]
    if np.abs(first.axes - other.axes).max() * max(file.window.shape) > 0.01 * np.abs(first.axes).max():
        return None
    if first.crs != other.crs and not geodesy.parse_crs(first.crs).equals(other.crs, ignore_axis_order=True):
        return None
    place = np.linalg.solve(first.axes, other.axes @ (other.phase + np.array([file.window.left, file.window.top])))
    place -= first.phase
    if first.turn:
        place[0] -= first.turn * round((place[0] - first.filed.left) / first.turn)
    if np.abs(place - np.round(place)).max() > 0.01:
        return None
    return replace(
        file, window=file.window.moved(round(place[1]) - file.window.top, round(place[0]) - file.window.left)
    )


def _touching(files: list[DemFile]) -> Iterable[tuple[DemFile, ...]]:
    """Groups of files that overlap or abut. Far-flung ones are not worth one rectangle."""
    top, bottom, left, right = np.array([file.window for file in files]).T
    group = np.arange(len(files))
    for window in (file.window for file in files):
        meets = (top <= window.bottom) & (bottom >= window.top) & (left <= window.right) & (right >= window.left)
        group[np.isin(group, group[meets])] = group[meets].min()
    return [tuple(files[k] for k in np.flatnonzero(group == label)) for label in np.unique(group)]
