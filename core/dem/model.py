"""A DEM as the user names it."""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True)
class Dem:
    """A raster of heights. `crs`, `unit` ("m", "ft" or "US ft") and `nodata` say what the file does not."""

    path: str
    crs: str = ""
    unit: str | None = None
    nodata: tuple[tuple[float, float], ...] = ()
    """Ranges of values, ends included, that mean no height."""
