"""The report of a density map."""

from __future__ import annotations

from functools import partial
from typing import Any

import numpy as np

from ..density.mapping.raster import DensityMap
from ..geometry import geodesy
from ..language import tr
from ..maps import cartography
from ..support.progress import Progress, silent
from .canvas import label
from .page import Page, number

MAX_PIXELS = 600


def _maps(figure: Any, found: DensityMap) -> None:
    grid = found.grid
    kilometres = geodesy.unit_size(geodesy.horizontal_crs(grid.crs)) / 1000
    west, cell, _, north = (value * kilometres for value in grid.transform[:4])
    rows, cols = grid.values.shape
    every = max(rows, cols) // MAX_PIXELS + 1
    figure.subplots_adjust(0.08, 0.04, 0.98, 0.94, 0.22)
    panels = (grid, tr("Density (g/cm³)"), "viridis"), (found.error, tr("Standard error (g/cm³)"), "Purples")
    for axes, (raster, title, colours) in zip(figure.subplots(1, 2), panels):
        low, high = cartography.colour_range(raster.values)
        image = axes.imshow(
            raster.values[::every, ::every],
            colours,
            extent=(west, west + cols * cell, north - rows * cell, north),
            vmin=low if raster is grid else 0,
            vmax=high,
        )
        axes.plot(*found.places.T * kilometres, ".", color="black", markersize=1.5, markeredgewidth=0)
        figure.colorbar(image, ax=axes, orientation="horizontal", shrink=0.8, pad=0.12).ax.tick_params(labelsize=8)
        axes.set_title(title, fontsize=10)
        axes.ticklabel_format(useOffset=False)
        label(axes, tr("Easting (km)"), tr("Northing (km)"))


def density_map_report(found: DensityMap, inputs: dict[str, str] | None = None, progress: Progress = silent) -> str:
    """A self-contained HTML page. `inputs` are listed with the settings."""
    page = Page(tr("Density map"))
    page.warnings(found.warnings)
    rows, cols = found.grid.values.shape
    caption = tr("The density of the relief, blank where the relief says nothing. The dots are the stations.")
    page.plot(partial(_maps, found=found), (8.6, min(max(4.2 * rows / cols + 1.4, 3.2), 9)), caption)
    progress(0.9)
    spans = (
        [name, *(number(each) for each in np.nanpercentile(raster.values, [0, 50, 100]))]
        for name, raster in ((tr("Density (g/cm³)"), found.grid), (tr("Standard error (g/cm³)"), found.error))
    )
    page.table([tr("Field"), tr("Lowest"), tr("Median"), tr("Highest")], spans)
    page.text(
        tr(
            "Believe a change only where it is more than twice the error. A sharp border is drawn where both the "
            "anomaly and the relief show one; it is an arc, so take its course as rough. Draw zones from this map and "
            "the geology, and estimate their densities with “Density for each zone”."
        )
    )
    page.settings({}, inputs)
    return page.html()
