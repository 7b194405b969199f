"""The raster backend on rasterio."""

from __future__ import annotations

import threading
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import rasterio
from rasterio.enums import ColorInterp, MaskFlags

from ..support.arrays import Array
from .hdf5 import quieten_this_thread
from .model import GDAL_SETTINGS, Grid, OpenOptions, RasterInfo, Window

_warning_filters = threading.Lock()


@contextmanager
def _opened(path: str, mode: str = "r", **profile: Any) -> Iterator[Any]:
    quieten_this_thread(rasterio._base.__file__)
    try:
        with rasterio.Env(**GDAL_SETTINGS):
            # The caller reports a missing georeference in its own words.
            with _warning_filters, warnings.catch_warnings():
                warnings.simplefilter("ignore", rasterio.errors.NotGeoreferencedWarning)
                dataset = rasterio.open(path, mode, **profile)
            with dataset:
                yield dataset
    except rasterio.errors.RasterioError as error:
        raise OSError(str(error)) from error


def _keywords(options: OpenOptions) -> dict[str, Any]:
    """In capitals, an option cannot be taken for one of rasterio's own arguments."""
    return {name.upper(): value for name, value in options}


def describe(path: str, options: OpenOptions = ()) -> RasterInfo:
    with _opened(path, **_keywords(options)) as dataset:
        banded = dataset.count > 0
        return RasterInfo(
            path=path,
            driver=dataset.driver,
            shape=dataset.shape,
            block_shape=dataset.block_shapes[0] if banded else (1, 1),
            transform=None if dataset.transform.is_identity else dataset.transform.to_gdal(),
            crs=dataset.crs.to_wkt() if dataset.crs else "",
            dtype=dataset.dtypes[0] if banded else "",
            bands=dataset.count,
            has_palette=banded and dataset.colorinterp[0] == ColorInterp.palette,
            has_mask=banded and MaskFlags.per_dataset in dataset.mask_flag_enums[0],
            nodata=dataset.nodatavals[0] if banded else None,
            scale=dataset.scales[0] if banded else 1.0,
            offset=dataset.offsets[0] if banded else 0.0,
            unit=(dataset.units[0] or "") if banded else "",
            tags=dataset.tags(),
            subdatasets=[name for key, name in dataset.tags(ns="SUBDATASETS").items() if key.endswith("_NAME")],
            open_options=options,
        )


def read(path: str, window: Window, mask: bool = False, options: OpenOptions = ()) -> Array:
    with _opened(path, **_keywords(options)) as dataset:
        reader = dataset.read_masks if mask else dataset.read
        return reader(1, window=((window.top, window.bottom), (window.left, window.right)))


def write(path: str, grid: Grid, nodata: float) -> None:
    rows, cols = grid.values.shape
    place = {
        "crs": grid.crs or None,
        "transform": rasterio.Affine.from_gdal(*grid.transform),
        "height": rows,
        "width": cols,
    }
    storage = {"driver": "GTiff", "tiled": True, "compress": "deflate", "predictor": 3, "zlevel": 1}
    with _opened(path, "w", count=1, dtype=grid.values.dtype.name, nodata=nodata, **place, **storage) as dataset:
        dataset.units = (grid.unit,)
        dataset.update_tags(**grid.tags)
        dataset.write(grid.values, 1)
