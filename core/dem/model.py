"""A DEM as the user names it."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Union

from ..raster.model import OpenOptions
from ..support.files import FilePath


@dataclass(frozen=True)
class Dem:
    """A raster of heights. `crs`, `unit` ("m", "ft" or "US ft") and `nodata` say what the file does not."""

    path: str
    crs: str = ""
    unit: str | None = None
    nodata: tuple[tuple[float, float], ...] = ()
    """Ranges of values, ends included, that mean no height."""
    use_file_nodata: bool = True
    """False if the value that the file declares as nodata is a true height, as 0 often is."""
    open_options: OpenOptions = ()


DemLike = Union[Dem, FilePath]
