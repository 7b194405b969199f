"""Stations to a raster."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from qgis.core import QgsProcessingParameterExtent

from .. import core, options, reading
from .. import parameters as p
from ..compat import wkt
from ..core.language import tr
from ..job import Job
from ..outputs import Outputs
from ..steps.grid import contours_output, cv_output, grid_options, read_grid, station_tags, write_gridding
from .base import Algorithm


class Grid(Algorithm):
    GROUP = "maps"

    def displayName(self) -> str:
        return tr("Grid stations")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Interpolates a field of the stations onto a GeoTIFF. Kriging needs no tuning; minimum curvature "
                "gives the surface that other gravity programs do."
            ),
            tr(
                "Stations without a value are left out, and those at one place are averaged. The log gives the error "
                "of predicting each station from the others."
            ),
        ]

    def declare(self) -> list[p.Parameter]:
        extent = QgsProcessingParameterExtent("EXTENT", tr("Extent"), optional=True)
        return [
            options.stations(),
            p.needed_field("VALUE_FIELD", tr("Field to grid"), tr("Usually an anomaly in mGal."), "complete_ba"),
            *grid_options("METHOD"),
            *p.advanced(
                p.helped(extent, tr("Empty: that of the stations. Numbers without a CRS are in the grid's.")),
                p.features("MASK", tr("Mask"), tr("Cells outside these polygons stay blank."), p.POLYGONS),
                p.text("UNIT", tr("Unit"), tr("For the legend. Empty: mGal, or metres for a height.")),
            ),
            p.raster_output("OUTPUT", tr("Grid"), tr("A GeoTIFF that records its unit and settings.")),
            p.raster_output(
                "ERROR",
                tr("Grid error (1σ)"),
                tr("How far a new station would differ from the grid."),
                optional=True,
                by_default=False,
            ),
            contours_output(by_default=False),
        ]

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        super().initAlgorithm(config)
        self.addOutput(cv_output())

    def execute(self, job: Job, outputs: Outputs) -> None:
        stations, mask = reading.Stations(job), reading.optional_features(job, "MASK")
        field, values = job.text("VALUE_FIELD"), stations.chosen("VALUE_FIELD")
        unit = job.text("UNIT") or ("m" if field in ("height", "height_m", "dem_diff") else "mGal")
        settings = replace(read_grid(job, "METHOD"), with_error=outputs.wanted("ERROR"), unit=unit)
        if job.raw("EXTENT") is not None:
            box, crs = job.get("Extent", "EXTENT"), job.get("ExtentCrs", "EXTENT")
            # QGIS would give bare numbers the project's CRS.
            is_bare = (
                isinstance(job.raw("EXTENT"), str)
                and job.raw("EXTENT").count(",") == 3
                and "[" not in job.raw("EXTENT")
            )
            corners = box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()
            settings = replace(settings, extent=corners, extent_crs=wkt(crs) if crs.isValid() and not is_bare else None)
        outputs.prepare()
        gridding = job.compute(
            (5, 90),
            core.grid_stations,
            stations.x,
            stations.y,
            values,
            stations.crs,
            settings,
            mask=mask.zones() if mask else None,
        )
        write_gridding(outputs, "OUTPUT", gridding.tagged(station_tags(stations, field)))
