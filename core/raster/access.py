"""Reads and writes rasters, with rasterio where it is installed and with GDAL where it is not."""

from __future__ import annotations

import os
import re
from dataclasses import replace
from importlib import import_module
from pathlib import Path
from typing import cast

import numpy as np

from ..constants import MAX_GRID_CELLS
from ..errors import InputError
from ..geometry.geodesy import parse_crs
from ..language import tr
from ..support.arrays import Array
from ..support.files import FilePath, replacing
from .archives import rasters_in
from .model import Backend, Grid, OpenOptions, RasterInfo, Window, narrowed
from .netcdf import placed_by_coordinates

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


def _several_grids(path: str) -> InputError:
    return InputError(
        tr(
            "“{name}” holds several grids; add the one that you want as a layer, and choose that.",
            name=display_name(path),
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


def describe(
    path: FilePath,
    crs: str = "",
    *,
    use_file_nodata: bool = True,
    open_options: OpenOptions = (),
    may_be_local: bool = False,
) -> RasterInfo:
    """The header of a georeferenced grid. `crs` overrides the file's own.

    With `may_be_local`, a grid that Bouguer made of a survey with no CRS needs none.
    """
    name = os.fspath(path)
    try:
        info = backend().describe(name, open_options)
        if info.bands == 0:
            raise _several_grids(name)
        if info.driver == "netCDF":
            info = placed_by_coordinates(info, backend())
    except OSError as error:
        raise _unreadable(name, error) from error
    if info.driver in WEB_DRIVERS or info.has_palette or (info.bands >= 3 and info.dtype == "uint8"):
        raise web_layer_error(display_name(name))
    is_site_grid = may_be_local and any(key.startswith("BOUGUER_") for key in info.tags)
    if info.transform is None or not (crs or info.crs or is_site_grid):
        raise InputError(
            tr("The raster “{name}” has no CRS or no georeference; assign one to it.", name=display_name(name))
        )
    return replace(info, crs=crs or info.crs, file_crs=info.crs, nodata=info.nodata if use_file_nodata else None)


def read_window(info: RasterInfo, window: Window, dtype: type = np.float32) -> Array:
    """Stored values, before scale and offset, with NaN where the file declares none."""
    try:
        stored = backend().read(info.path, window, options=info.open_options)
        hidden = backend().read(info.path, window, mask=True, options=info.open_options) == 0 if info.has_mask else None
    except OSError as error:
        raise _unreadable(info.path, error) from error
    with np.errstate(over="ignore"):
        values: Array = stored.astype(dtype, copy=False)
        if info.nodata is not None and not np.isnan(info.nodata):
            values[values == dtype(info.nodata)] = np.nan
            if stored.dtype == np.float32 != dtype:
                values[stored == np.float32(info.nodata)] = np.nan
    if hidden is not None:
        values[hidden] = np.nan
    return values


def read_grid(path: FilePath, crs: str = "", *, use_file_nodata: bool = True, open_options: OpenOptions = ()) -> Grid:
    """A whole raster, as float32 unless that would lose its signal. `crs` overrides the file's own."""
    first, *others = rasters_in(os.fspath(path))
    if others:
        raise _several_grids(os.fspath(path))
    info = describe(first, crs, use_file_nodata=use_file_nodata, open_options=open_options, may_be_local=True)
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
    is_scaled = (info.scale, info.offset) != (1, 0)
    values = read_window(
        info, Window(0, rows, 0, cols), np.float64 if is_scaled or info.dtype != "float32" else np.float32
    )
    if is_scaled:
        values = values * info.scale + info.offset
    values[np.isinf(values)] = np.nan
    tags = {key: value for key, value in info.tags.items() if key.startswith("BOUGUER_")}
    return Grid(narrowed(values), info.transform or (0, 1, 0, 0, 0, 1), info.crs, info.unit or "mGal", tags)


def write_grid(path: FilePath, grid: Grid) -> None:
    """Write a GeoTIFF with its CRS, nodata, unit and tags. On failure any older file stays as it was.

    It holds float32, unless that would lose the signal.
    """
    values = np.nan_to_num(narrowed(grid.values), nan=NODATA)
    rows, cols = values.shape
    with replacing(path) as draft:
        draft.touch()
        backend().write(str(draft), replace(grid, values=values, crs=grid.crs and parse_crs(grid.crs).to_wkt()), NODATA)
        # GDAL can close a file on a full disk without a word.
        if not np.array_equal(backend().read(str(draft), Window(0, rows, 0, cols)), values):
            raise OSError(tr("the file is incomplete"))
    Path(f"{path}.aux.xml").unlink(missing_ok=True)  # statistics of the file that was replaced
