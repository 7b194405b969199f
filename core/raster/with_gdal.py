"""The raster backend on GDAL's own bindings, which every QGIS has.

GDAL's switch for exceptions is shared with other plugins, so this works with it on or off. Pixels travel as bytes,
since `gdal_array` breaks when numpy is upgraded under it.
"""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import numpy as np
from osgeo import _gdal, gdal

from ..support.arrays import Array
from .hdf5 import quieten_this_thread
from .model import GDAL_SETTINGS, Grid, OpenOptions, RasterInfo, Window


def _configure(settings: dict[str, Any]) -> None:
    for name, value in settings.items():
        gdal.SetThreadLocalConfigOption(name, value)


@contextmanager
def _quietly() -> Iterator[None]:
    quieten_this_thread(_gdal.__file__)
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    before = {name: gdal.GetThreadLocalConfigOption(name, None) for name in GDAL_SETTINGS}
    try:
        _configure(GDAL_SETTINGS)
        yield
    except RuntimeError as error:
        raise OSError(str(error)) from error
    finally:
        _configure(before)
        gdal.PopErrorHandler()


def _checked(result: Any) -> Any:
    if result is None:
        raise OSError(gdal.GetLastErrorMsg())
    return result


def _open(path: str, options: OpenOptions) -> Any:
    flags = gdal.OF_RASTER | gdal.OF_VERBOSE_ERROR
    return _checked(gdal.OpenEx(path, flags, open_options=[f"{name}={value}" for name, value in options]))


def _dtype(band: Any) -> str:
    if band.GetMetadataItem("PIXELTYPE", "IMAGE_STRUCTURE") == "SIGNEDBYTE":
        return "int8"
    return str(gdal.GetDataTypeName(band.DataType)).lower().replace("byte", "uint8")


def describe(path: str, options: OpenOptions = ()) -> RasterInfo:
    with _quietly():
        dataset = _open(path, options)
        band = dataset.GetRasterBand(1) if dataset.RasterCount else None
        return RasterInfo(
            path=path,
            driver=dataset.GetDriver().ShortName,
            shape=(dataset.RasterYSize, dataset.RasterXSize),
            block_shape=(band.GetBlockSize()[1], band.GetBlockSize()[0]) if band else (1, 1),
            transform=dataset.GetGeoTransform(can_return_null=True),
            crs=dataset.GetProjection(),
            dtype=_dtype(band) if band else "",
            bands=dataset.RasterCount,
            has_palette=bool(band and band.GetColorInterpretation() == gdal.GCI_PaletteIndex),
            has_mask=bool(band and band.GetMaskFlags() & gdal.GMF_PER_DATASET),
            nodata=band.GetNoDataValue() if band else None,
            scale=(band and band.GetScale()) or 1.0,
            offset=(band and band.GetOffset()) or 0.0,
            unit=band.GetUnitType() if band else "",
            tags=dataset.GetMetadata(),
            subdatasets=[name for name, _ in dataset.GetSubDatasets()],
            open_options=options,
        )


def read(path: str, window: Window, mask: bool = False, options: OpenOptions = ()) -> Array:
    with _quietly():
        dataset = _open(path, options)
        band = dataset.GetRasterBand(1).GetMaskBand() if mask else dataset.GetRasterBand(1)
        stored = _checked(band.ReadRaster(window.left, window.top, *window.shape[::-1]))
        return np.frombuffer(stored, dtype=_dtype(band)).reshape(window.shape).copy()


def write(path: str, grid: Grid, nodata: float) -> None:
    rows, cols = grid.values.shape
    options = ["TILED=YES", "COMPRESS=DEFLATE", "PREDICTOR=3", "ZLEVEL=1"]
    kind = gdal.GDT_Float32 if grid.values.dtype == np.float32 else gdal.GDT_Float64
    with _quietly():
        dataset = _checked(gdal.GetDriverByName("GTiff").Create(path, cols, rows, 1, kind, options))
        dataset.SetGeoTransform(grid.transform)
        dataset.SetProjection(grid.crs)
        dataset.SetMetadata(grid.tags)
        band = dataset.GetRasterBand(1)
        band.SetNoDataValue(nodata)
        band.SetUnitType(grid.unit)
        band.WriteRaster(0, 0, cols, rows, grid.values.tobytes())
        del band, dataset  # this closes the file
