"""What gridding is asked for, and what it gives."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

from ..errors import InputError
from ..language import tr
from ..raster.model import Grid
from ..support.arrays import Array
from ..support.units import check_choice
from .layout import Extent

GRID_METHODS = ("kriging", "minimum curvature", "linear")
HIGHEST_LEVEL, LOWEST_LEVEL = 100_000.0, -11_000.0


@dataclass(frozen=True)
class GridSettings:
    """Lengths are in metres, and None means automatic. A `blank_distance` of 0 blanks nothing.

    `crs` must be projected. `extent` is west, south, east and north in `extent_crs`, or else in the grid's CRS.
    With a `level`, the grid is the field at that height, and not on the ground. Without `keep_outliers`, stations that
    disagree with their neighbours are left out.
    """

    method: str = "kriging"
    cell_size: float | None = None
    blank_distance: float | None = None
    tension: float = 0.0
    crs: str | None = None
    extent: Extent | None = None
    extent_crs: str | None = None
    with_error: bool = False
    unit: str = "mGal"
    level: float | None = None
    keep_outliers: bool = True

    def __post_init__(self) -> None:
        check_choice(self.method, GRID_METHODS)
        if not 0 <= self.tension < 1 or not (self.blank_distance or 0) >= 0:
            raise InputError(tr("Enter a tension from 0 to below 1, and a blanking distance of 0 or more."))
        if self.level is None:
            return
        if not LOWEST_LEVEL <= self.level <= HIGHEST_LEVEL:
            raise InputError(tr("A level of {level:g} m is too far from the ground; enter another.", level=self.level))
        if self.method != "kriging":
            raise InputError(tr("Only kriging can grid on a level; choose it, or leave the level empty."))


@dataclass(frozen=True)
class Gridding:
    grid: Grid
    error: Grid | None
    """One standard deviation of a new station's value; on a level, of the field itself."""
    cv_rmse: float
    """The RMS error in predicting stations from the others."""
    settings: GridSettings
    """With what was automatic filled in."""
    warnings: list[str]
    map_rmse: float = math.nan
    """The RMS by which the mapped cells are expected to differ from the true field."""
    outliers: Array | None = None
    """Which of the given stations disagree with their neighbours."""
    is_weighted: bool = False
    """Whether the stations were weighted by their errors."""

    def tagged(self, tags: dict[str, str]) -> Gridding:
        """The same, with more tags on its grids."""
        error = self.error and replace(self.error, tags={**self.error.tags, **tags})
        return replace(self, grid=replace(self.grid, tags={**self.grid.tags, **tags}), error=error)
