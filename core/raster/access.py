"""Reads and writes rasters, with rasterio where it is installed and with GDAL where it is not."""

from __future__ import annotations

import os
import re
from dataclasses import replace
from importlib import import_module
from pathlib import Path
from typing import cast

import numpy as np

from ..constants import MAX_GRID_CELLS, WGS84
from ..errors import InputError
from ..geometry.geodesy import parse_crs
from ..language import tr
from ..support.arrays import Array
from ..support.files import FilePath, replacing
from .model import Backend, Grid, RasterInfo, Window

NODATA = -99999.0
WEB_DRIVERS = {"WMS", "WMTS", "MBTiles", "HTTP"}


def backend() -> Backend:
    """The raster library in use."""
    try:
        import_module("rasterio")
    except ImportError as missing:
        try:
            return cast(Backend, import_module(".with_gdal", __package__))
        except ImportError:
            raise missing from None
    return cast(Backend, import_module(".with_rasterio", __package__))


def display_name(path: str) -> str:
    """A raster's file name without its folders."""
    return re.split(r"[/\\]", path)[-1].replace('"', "")


def _unreadable(path: str, reason: object) -> InputError:
    return InputError(
        tr(
            "The raster “{name}” cannot be read ({reason}); check the file, or export it as a GeoTIFF.",
            name=display_name(path),
            reason=reason,
        )
    )


def web_layer_error(name: str) -> InputError:
    """The error for a picture served from the web."""
    return InputError(
        tr(
            "“{name}” is a web map or a picture, not a grid of values; use a raster file such as a GeoTIFF DEM.",
            name=name,
        )
    )


def describe(path: FilePath, crs: str = "") -> RasterInfo:
    """The header of a georeferenced grid. `crs` overrides the file's own."""
    name = os.fspath(path)
    try:
        info = backend().describe(name)
        if info.bands == 0:
            raise InputError(
                tr(
                    "“{name}” holds several grids; add the one that you want as a layer, and choose that.",
                    name=display_name(name),
                )
            )
        if info.driver == "netCDF":
            info = _placed_by_coordinates(info)
    except OSError as error:
        raise _unreadable(name, error) from error
    if info.driver in WEB_DRIVERS or info.has_palette or (info.bands >= 3 and info.dtype == "uint8"):
        raise web_layer_error(display_name(name))
    if info.transform is None or not (crs or info.crs):
        raise InputError(
            tr("The raster “{name}” has no CRS or no georeference; assign one to it.", name=display_name(name))
        )
    return replace(info, crs=crs or info.crs)


def _placed_by_coordinates(info: RasterInfo) -> RasterInfo:
    """Trust a netCDF file's coordinate arrays: GDAL prefers `actual_range`, which cropping leaves stale."""
    quoted = re.match(r'(?i)netcdf:"?(.*?)"?:[^:]*$', info.path)
    file = quoted[1] if quoted else info.path

    def axis(size: int, pattern: str) -> tuple[str, Array] | None:
        for key, value in info.tags.items():
            variable = key.split("#")[0]
            if re.fullmatch(pattern, f"{key}={value}", re.IGNORECASE):
                path = f'NETCDF:"{file}":{variable}'
                try:
                    header = backend().describe(path)
                except OSError:
                    continue
                if header.shape == (1, size) and size > 1:
                    stored = backend().read(path, Window(0, 1, 0, size))[0].astype(float)
                    return variable, stored * header.scale + header.offset
        return None

    x = axis(info.shape[1], r"(lon|longitude|x)#.*|.*#units=degrees?_?e.*")
    y = axis(info.shape[0], r"(lat|latitude|y)#.*|.*#units=degrees?_?n.*")
    if x is None or y is None:
        return info
    in_degrees = x[0].lower().startswith("lon") or info.tags.get(f"{x[0]}#units", "").startswith("degree")
    if info.tags.get(f"{x[0]}#units") == "km":
        return info
    east, north = x[1], np.sort(y[1])[::-1]  # GDAL serves the northern row first
    steps = [(values[-1] - values[0]) / (len(values) - 1) for values in (east, north)]
    if any(np.abs(np.diff(values) / step - 1).max() > 0.1 for values, step in zip((east, north), steps)):
        raise _unreadable(info.path, tr("its cells are not evenly spaced"))
    transform = (east[0] - steps[0] / 2, steps[0], 0.0, north[0] - steps[1] / 2, 0.0, steps[1])
    return replace(info, transform=transform, crs=info.crs or (WGS84 if in_degrees else ""))


def read_window(info: RasterInfo, window: Window) -> Array:
    """Stored values as float32, before scale and offset, with NaN where the file declares none."""
    try:
        stored = backend().read(info.path, window)
        hidden = backend().read(info.path, window, mask=True) == 0 if info.has_mask else None
    except OSError as error:
        raise _unreadable(info.path, error) from error
    with np.errstate(over="ignore"):
        values = stored.astype(np.float32, copy=False)
        if info.nodata is not None and not np.isnan(info.nodata):
            values[values == np.float32(info.nodata)] = np.nan
    if hidden is not None:
        values[hidden] = np.nan
    return values


def read_grid(path: FilePath, crs: str = "") -> Grid:
    """A whole raster. `crs` overrides the file's own."""
    info = describe(path, crs)
    rows, cols = info.shape
    if rows * cols > MAX_GRID_CELLS:
        raise InputError(
            tr(
                "“{name}” has {count} cells, more than the limit of {limit}; clip or resample it.",
                name=display_name(info.path),
                count=rows * cols,
                limit=MAX_GRID_CELLS,
            )
        )
    values = read_window(info, Window(0, rows, 0, cols)) * np.float32(info.scale) + np.float32(info.offset)
    values[np.isinf(values)] = np.nan
    tags = {key: value for key, value in info.tags.items() if key.startswith("BOUGUER_")}
    return Grid(values, info.transform or (0, 1, 0, 0, 0, 1), info.crs, info.unit or "mGal", tags)


def write_grid(path: FilePath, grid: Grid) -> None:
    """Write a GeoTIFF with its CRS, nodata, unit and tags. On failure any older file stays as it was."""
    values = np.nan_to_num(grid.values.astype(np.float32), copy=False, nan=NODATA)
    rows, cols = values.shape
    with replacing(path) as draft:
        draft.touch()
        backend().write(str(draft), replace(grid, values=values, crs=parse_crs(grid.crs).to_wkt()), NODATA)
        # GDAL can close a file on a full disk without a word.
        if not np.array_equal(backend().read(str(draft), Window(0, rows, 0, cols)), values):
            raise OSError(tr("the file is incomplete"))
    Path(f"{path}.aux.xml").unlink(missing_ok=True)  # statistics of the file that was replaced
