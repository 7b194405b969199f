"""Stations to a raster."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from qgis.core import QgsProcessingParameterExtent

from .. import core, options, reading
from .. import parameters as p
from ..core.language import tr
from ..job import Job
from ..outputs import Outputs
from ..steps.grid import (
    contours_output,
    cv_output,
    grid_options,
    map_error_output,
    outliers_option,
    read_grid,
    station_tags,
    write_gridding,
)
from .base import Algorithm

USUAL_FIELD = "complete_ba"
OTHER_ANOMALIES = ("bouguer", "simple_ba", "anomaly", "free_air")
"""As the import of a table with no gravity names them, the most reduced first."""


class Grid(Algorithm):
    GROUP = "grids"

    def displayName(self) -> str:
        return tr("Grid stations")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Interpolates a field of the stations onto a GeoTIFF. Kriging needs no tuning; minimum curvature "
                "gives the surface that other gravity programs do."
            ),
            tr(
                "Stations without a value are left out, and those at one place are averaged. The log names the "
                "stations that disagree with their neighbours, and gives the error to expect of the map."
            ),
            tr(
                "On rough ground, enter a level before you filter the grid or take its derivatives. Only that needs "
                "the stations' heights. Stations with no CRS are taken to be in metres."
            ),
        ]

    def declare(self) -> list[p.Parameter]:
        extent = QgsProcessingParameterExtent("EXTENT", tr("Extent"), optional=True)
        return [
            options.stations(),
            p.needed_field("VALUE_FIELD", tr("Field to grid"), tr("Usually an anomaly in mGal."), USUAL_FIELD),
            *grid_options("METHOD"),
            options.height_field(),
            *map(p.added, options.height_options()),
            *p.advanced(
                p.field(
                    "ERROR_FIELD",
                    tr("Station error field"),
                    tr("Each station's standard error, such as ba_sigma. Kriging leans less on the unsure ones."),
                ),
                p.added(outliers_option()),
                p.helped(extent, tr("Empty: that of the stations. Numbers without a CRS are in the grid's.")),
                p.features("MASK", tr("Mask"), tr("Cells outside these polygons stay blank."), p.POLYGONS),
                p.text("UNIT", tr("Unit"), tr("For the legend. Empty: mGal, or metres for a height.")),
            ),
            p.raster_output("OUTPUT", tr("Grid"), tr("A GeoTIFF that records its unit and settings.")),
            p.raster_output(
                "ERROR",
                tr("Grid error (1σ)"),
                tr("How far a new station would differ from the grid; on a level, the true field."),
                optional=True,
                by_default=False,
            ),
            contours_output(by_default=False),
        ]

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        super().initAlgorithm(config)
        self.addOutput(cv_output())
        self.addOutput(map_error_output())

    def execute(self, job: Job, outputs: Outputs) -> None:
        stations = reading.Stations(job, needs_crs=False)
        if not stations.crs:
            job.info(tr("The stations have no CRS, so their coordinates are taken as metres."))
        field, values = _values(job, stations)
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
            settings = replace(settings, extent=corners, extent_crs=None if is_bare else job.crs_text(crs) or None)
        given = {
            "mask": _mask(job, stations),
            "heights": None if settings.level is None else stations.reduced_heights(),
            "names": stations.names(),
            "errors": stations.optional("ERROR_FIELD"),
        }
        outputs.prepare()
        gridding = job.compute(
            (5, 90), core.grid_stations, stations.x, stations.y, values, stations.crs, settings, **given
        )
        write_gridding(outputs, "OUTPUT", gridding.tagged(station_tags(stations, field)))


def _values(job: Job, stations: reading.Stations) -> tuple[str, list[float]]:
    """The field to grid, and its numbers. A table of another anomaly needs no typing."""
    field = job.text("VALUE_FIELD")
    other = next((name for name in OTHER_ANOMALIES if stations.has(name)), None)
    # Stations that were reduced here, and lack only the terrain correction, are no such table.
    if field != USUAL_FIELD or stations.has(field) or stations.has("plate_unit") or other is None:
        return field, stations.chosen("VALUE_FIELD")
    job.warn([tr("The stations have no field “{field}”, so “{other}” is gridded.", field=field, other=other)])
    return other, stations.numbers(other)


def _mask(job: Job, stations: reading.Stations) -> core.Zones | list[bytes] | None:
    if job.raw("MASK") is None:
        return None
    mask = reading.Features(job, "MASK", needs_crs=bool(stations.crs))
    # A layer drawn over a site's grid has the project's CRS, which means nothing there.
    return mask.zones() if stations.crs else mask.shapes()
