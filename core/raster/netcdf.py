"""Places a netCDF grid by its coordinate arrays. GDAL prefers `actual_range`, which cropping leaves stale."""

from __future__ import annotations

import re
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..constants import WGS84
from ..language import tr
from ..support.arrays import Array
from .model import Backend, RasterInfo, Window

EASTWARD = r"(lon|longitude|x|easting)#.*|.*#(units=degrees?_?e.*|axis=x|standard_name=projection_x_coordinate)"
NORTHWARD = r"(lat|latitude|y|northing)#.*|.*#(units=degrees?_?n.*|axis=y|standard_name=projection_y_coordinate)"
"""Attributes, as variable#name=value, that mark a coordinate."""


class Axis(NamedTuple):
    name: str
    unit: str
    values: Array
    step: float


def _axis(info: RasterInfo, library: Backend, size: int, pattern: str) -> Axis | None:
    quoted = re.match(r'(?i)netcdf:"?(.*?)"?:[^:]*$', info.path)
    marked = (key for key, value in info.tags.items() if re.fullmatch(pattern, f"{key}={value}", re.IGNORECASE))
    for name in dict.fromkeys(key.split("#")[0] for key in marked):
        path = f'NETCDF:"{quoted[1] if quoted else info.path}":{name}'
        try:
            header = library.describe(path)
        except OSError:
            continue
        if header.shape == (1, size) and size > 1:
            stored = library.read(path, Window(0, 1, 0, size))[0]
            values = stored.astype(float) * header.scale + header.offset
            step = (values[-1] - values[0]) / (size - 1)
            rounding = float(np.spacing(np.abs(stored).max())) if stored.dtype == np.float32 else 0.0
            if np.abs(np.diff(values) - step).max() > 0.1 * abs(step) + rounding:
                raise OSError(tr("its cells are not evenly spaced"))
            return Axis(name, info.tags.get(f"{name}#units", ""), values, step)
    return None


def placed_by_coordinates(info: RasterInfo, library: Backend) -> RasterInfo:
    x, y = _axis(info, library, info.shape[1], EASTWARD), _axis(info, library, info.shape[0], NORTHWARD)
    if x is None or y is None or x.unit == "km":
        return info
    in_degrees = x.name.lower().startswith("lon") or x.unit.startswith("degree")
    west = x.values[0] - (360 if in_degrees and x.values.min() > 180 else 0)
    # GDAL serves the northern row first. If it has not found the coordinates, it just reverses the rows.
    is_reversed = y.step > 0 or info.transform is None
    first, down = (y.values[-1], -y.step) if is_reversed else (y.values[0], y.step)
    transform = (west - x.step / 2, x.step, 0.0, first - down / 2, 0.0, down)
    return replace(info, transform=transform, crs=info.crs or (WGS84 if in_degrees else ""))
