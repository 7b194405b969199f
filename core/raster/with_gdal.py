"""The raster backend on GDAL's own bindings, which every QGIS has.

GDAL's switch for exceptions is shared with other plugins, so this works with it on or off. Pixels travel as bytes,
since `gdal_array` breaks when numpy is upgraded under it.
"""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import numpy as np
from osgeo import gdal

from ..support.arrays import Array
from .model import Grid, RasterInfo, Window


@contextmanager
def _quietly() -> Iterator[None]:
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    try:
        yield
    except RuntimeError as error:
        raise OSError(str(error)) from error
    finally:
        gdal.PopErrorHandler()


def _checked(result: Any) -> Any:
    if result is None:
        raise OSError(gdal.GetLastErrorMsg())
    return result


def _dtype(band: Any) -> str:
    if band.GetMetadataItem("PIXELTYPE", "IMAGE_STRUCTURE") == "SIGNEDBYTE":
        return "int8"
    return str(gdal.GetDataTypeName(band.DataType)).lower().replace("byte", "uint8")


def describe(path: str) -> RasterInfo:
    with _quietly():
        dataset = _checked(gdal.Open(path))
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
        )


def read(path: str, window: Window, mask: bool = False) -> Array:
    with _quietly():
        dataset = _checked(gdal.Open(path))
        band = dataset.GetRasterBand(1).GetMaskBand() if mask else dataset.GetRasterBand(1)
        stored = _checked(band.ReadRaster(window.left, window.top, *window.shape[::-1]))
        return np.frombuffer(stored, dtype=_dtype(band)).reshape(window.shape).copy()


def write(path: str, grid: Grid, nodata: float) -> None:
    rows, cols = grid.values.shape
    options = ["TILED=YES", "COMPRESS=DEFLATE", "PREDICTOR=3", "ZLEVEL=1"]
    with _quietly():
        dataset = _checked(gdal.GetDriverByName("GTiff").Create(path, cols, rows, 1, gdal.GDT_Float32, options))
        dataset.SetGeoTransform(grid.transform)
        dataset.SetProjection(grid.crs)
        dataset.SetMetadata(grid.tags)
        band = dataset.GetRasterBand(1)
        band.SetNoDataValue(nodata)
        band.SetUnitType(grid.unit)
        band.WriteRaster(0, 0, cols, rows, grid.values.tobytes())
        del band, dataset  # this closes the file
