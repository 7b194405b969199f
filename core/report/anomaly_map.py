"""The map in a survey's report."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from ..constants import WGS84
from ..geometry import geodesy
from ..language import tr
from ..maps import cartography
from ..survey.chain import Survey
from .canvas import label, literal

MAX_PIXELS = 900
MAX_DOTS = 20_000
MAX_LABELS = 30


def anomaly_map(figure: Any, survey: Survey) -> None:
    """Shaded colours, contours, stations and labelled zones, in kilometres of the grid's CRS."""
    from matplotlib import colors, patheffects

    grid = survey.gridding.grid
    kilometres = geodesy.unit_size(geodesy.horizontal_crs(grid.crs)) / 1000
    every = max(grid.values.shape) // MAX_PIXELS + 1
    values = grid.values[::every, ::every]
    east, north = (
        axis * kilometres
        for axis in grid.position(*np.meshgrid(*(np.arange(size) * every for size in values.shape[::-1])))
    )
    half = grid.transform[1] * every * kilometres / 2
    extent = (east.min() - half, east.max() + half, north.min() - half, north.max() + half)
    halo = [patheffects.withStroke(linewidth=2, foreground="white")]

    axes = figure.add_axes((0.09, 0.55 / figure.get_figheight(), 0.89, 1 - 0.7 / figure.get_figheight()))
    low, high = cartography.colour_range(values)
    image = axes.imshow(values, "viridis", extent=extent, vmin=low, vmax=high)
    figure.colorbar(image, label=grid.unit, shrink=0.7, pad=0.03).ax.tick_params(labelsize=8)
    if min(values.shape) > 2:
        down, across = np.gradient(values * cartography.relief_exaggeration(values, 1))
        shadow = np.clip(0.08 - 0.3 * np.nan_to_num(down + across), 0, 0.45) * np.isfinite(values)
        axes.imshow(np.dstack([np.zeros((*values.shape, 3)), shadow]), extent=extent)
        levels = cartography.contour_levels(values)[0]
        if len(levels) > 1:
            axes.contour(
                east, north, values, levels, colors=[colors.to_rgba("black", 0.45)], linewidths=0.4, linestyles="solid"
            )

    to_grid = geodesy.transformer(WGS84, grid.crs)
    step = len(survey.longitude) // MAX_DOTS + 1
    x, y = (axis * kilometres for axis in geodesy.apply(to_grid, survey.longitude, survey.latitude))
    axes.plot(x[::step], y[::step], ".", color="black", markersize=2.2 if len(x) < 5000 else 0.8, markeredgewidth=0)
    for zone, outline in zip(survey.densities.zones, survey.zones.outlines() if survey.zones else ()):
        for ring in (ring for piece in outline for ring in piece):
            axes.plot(*(axis * kilometres for axis in geodesy.apply(to_grid, *ring.T)), color="#b2182b", linewidth=1)
        rows = zone.stations.rows
        if math.isfinite(zone.density) and len(rows) and len(survey.densities.zones) <= MAX_LABELS:
            # Among its own stations, and off their middle, which a ring-shaped zone does not hold.
            at = rows[np.argsort(y[rows])[len(rows) * 3 // 4 :]]
            at = at[np.abs(x[at] - np.median(x[rows])).argmin()]
            text = literal(f"{zone.name[:40]}\n{cartography.zone_label(zone.density, zone.low, zone.high)}")
            axes.text(
                x[at], y[at], text, ha="center", va="center", fontsize=9, weight="bold", path_effects=halo, clip_on=True
            )
    axes.set(xlim=extent[:2], ylim=extent[2:])
    axes.ticklabel_format(useOffset=False)
    label(axes, tr("Easting (km)"), tr("Northing (km)"))
