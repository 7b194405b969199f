"""Between the Earth and a surface's node numbers."""

from __future__ import annotations

import numpy as np

from ..constants import WGS84
from ..geometry import geodesy
from ..raster.model import Window
from ..support.arrays import Array
from .surface import Surface

CIRCLE = np.exp(2j * np.pi * np.arange(48) / 48)


class Frame:
    """Holds pyproj objects, so it is made anew by each task.

    "Own" degrees are on the surface's datum. Geodesics are followed there, where no datum shift can break them.
    """

    def __init__(self, surface: Surface) -> None:
        self.surface = surface
        crs = geodesy.parse_crs(surface.crs)
        plain = crs.source_crs if crs.is_bound else crs
        self.geographic = crs.is_geographic and not getattr(plain, "is_derived", False)
        base = plain.source_crs if crs.is_geographic and not self.geographic else plain.geodetic_crs
        self._degrees = geodesy.unit_size(base)
        self._from_wgs84 = geodesy.transformer(WGS84, crs)
        self._projection = None if self.geographic else geodesy.transformer(base, plain)
        filed = surface.filed
        self._middle = self._map(np.array((filed.left + filed.right) / 2), np.array((filed.top + filed.bottom) / 2))[0]

    def _map(self, col: Array, row: Array) -> tuple[Array, Array]:
        (a, b), (c, d) = self.surface.axes
        col, row = col + self.surface.phase[0], row + self.surface.phase[1]
        return a * col + b * row, c * col + d * row

    def _nodes(self, x: Array, y: Array) -> tuple[Array, Array]:
        (a, b), (c, d) = self.surface.axes
        area = a * d - b * c
        return (d * x - b * y) / area - self.surface.phase[0], (a * y - c * x) / area - self.surface.phase[1]

    def locate(self, longitude: Array, latitude: Array, together: bool = False) -> tuple[Array, Array]:
        """Column and row of WGS 84 places. `together` keeps neighbours side by side across the grid's seam."""
        x, y = geodesy.apply(self._from_wgs84, longitude, latitude)
        if self.geographic:
            x = geodesy.wrap(x * self._degrees, self._middle * self._degrees)
            x = (geodesy.wrap(x, np.nan_to_num(x.flat[0])) if together else x) / self._degrees
        return self._nodes(x, y)

    def degrees(self, col: Array, row: Array) -> tuple[Array, Array]:
        """WGS 84 longitude and latitude."""
        x, y = self._map(col, row)
        y = np.clip(y, -90 / self._degrees, 90 / self._degrees) if self.geographic else y
        return geodesy.apply(self._from_wgs84, x, y, "INVERSE")

    def _own_degrees(self, col: Array, row: Array) -> tuple[Array, Array]:
        x, y = self._map(col, row)
        if self._projection:
            x, y = geodesy.apply(self._projection, x, y, "INVERSE")
        return x * self._degrees, y * self._degrees

    def reach(self, col: Array, row: Array, east: Array, north: Array) -> tuple[Array, Array]:
        """Where geodesics with these components in metres end: one row a starting place, one column a geodesic."""
        longitude, latitude = self._own_degrees(col, row)
        x, y = (axis / self._degrees for axis in geodesy.travel(longitude[:, None], latitude[:, None], east, north))
        return self._nodes(*(geodesy.apply(self._projection, x, y) if self._projection else (x, y)))

    def cell_size(self, col: Array, row: Array) -> Array:
        """Metres between columns and between rows at each place, as two rows."""
        here = geodesy.geocentric(*self._own_degrees(col, row))
        step = 0.01
        sides = [
            geodesy.geocentric(*self._own_degrees(col + across, row + down)) for across, down in ((step, 0), (0, step))
        ]
        return np.maximum([np.linalg.norm(side - here, axis=-1) / step for side in sides], 1e-3)

    def nearest_inside(self, col: Array, row: Array) -> tuple[Array, Array]:
        top, bottom, left, right = self.surface.nodes
        return np.clip(col, left, right - 1), np.clip(row, top, bottom - 1)

    def footprint(self, col: Array, row: Array, radius: float) -> Window:
        """The nodes that circles of this radius about these places can touch, inside the surface or not."""
        rim = CIRCLE * radius * 1.02
        rim_col, rim_row = self.reach(col, row, rim.real, rim.imag)
        if np.isnan(rim_col).any():
            return self.surface.filed
        window = Window.around(np.append(rim_col, col), np.append(rim_row, row))
        turn = self.surface.turn
        if turn and np.ptp(rim_col, axis=1).max() > turn / 2:  # the circle goes round a pole
            pole = self._nodes(np.array(0.0), np.copysign(90 / self._degrees, self._map(col, row)[1][0]))[1]
            window = window.joined(Window.around(np.array([col.min() - turn / 2, col.max() + turn / 2]), pole))
        return window
