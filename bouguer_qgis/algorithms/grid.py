"""Stations to a raster."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Any

from qgis.core import QgsProcessingOutputNumber, QgsProcessingParameterCrs, QgsProcessingParameterExtent

from .. import core, options, reading
from .. import parameters as p
from ..compat import wkt
from ..core.errors import InputError
from ..core.language import tr
from ..job import Job
from ..maps.contours import write_contours
from ..outputs import Outputs
from .base import Algorithm


def grid_options(method_name: str) -> list[p.Parameter]:
    methods = {"kriging": tr("Kriging"), "minimum curvature": tr("Minimum curvature"), "linear": tr("Linear")}
    crs = QgsProcessingParameterCrs("CRS", tr("Grid CRS"), optional=True)
    return [
        p.choice(
            method_name, tr("Gridding method"), tr("Kriging fits itself to the data, and predicts best."), methods
        ),
        p.number("CELL_SIZE", tr("Cell size (m)"), tr("Empty: about half the station spacing.")),
        p.number(
            "BLANK_DISTANCE",
            tr("Blanking distance (m)"),
            tr("Cells farther than this from any station stay blank. Empty: from the station spacing. 0: none."),
        ),
        *p.advanced(
            p.number(
                "TENSION",
                tr("Tension (0 to below 1)"),
                tr("For minimum curvature, as in GMT. More tension overshoots less, and peaks at the stations."),
                0.0,
            ),
            p.helped(crs, tr("A projected CRS. Empty: the stations' own if it is in metres, else a fitting one.")),
            p.number(
                "CONTOUR_INTERVAL",
                tr("Contour interval (mGal)"),
                tr("Empty: a round one that gives about twenty levels."),
            ),
        ),
    ]


def read_grid(job: Job, method_name: str) -> core.GridSettings:
    crs = job.get("Crs", "CRS")
    if job.raw("CRS") and isinstance(job.raw("CRS"), str) and not crs.isValid():
        raise InputError(tr("The CRS is missing or cannot be read; assign the layer its true CRS."))
    return core.GridSettings(
        job.choice(method_name),
        job.optional_number("CELL_SIZE") or None,
        job.optional_number("BLANK_DISTANCE"),
        job.number("TENSION"),
        wkt(crs) if crs.isValid() else None,
    )


def contours_output(by_default: bool) -> p.Parameter:
    return p.sink(
        "CONTOURS",
        tr("Contours"),
        tr("Lines at round values, in the field level."),
        p.LINES,
        optional=True,
        by_default=by_default,
    )


def station_tags(stations: reading.Features, field: str) -> dict[str, str]:
    """What the stations' fields record of their reduction."""
    conventions = sorted(set(filter(None, stations.texts("reduction")))) if stations.has("reduction") else []
    density = core.provenance.describe_density(stations.numbers("rho_used")) if stations.has("rho_used") else ""
    return core.provenance.reduction_tags(field, "; ".join(conventions[:3]), density)


def write_gridding(outputs: Outputs, name: str, gridding: core.Gridding) -> None:
    """The grid to `name`, and ERROR, CONTOURS and CV_RMSE."""
    settings = gridding.settings
    outputs.job.info(
        tr(
            "Cells of {cell:g} m, blank beyond {reach:.0f} m; cross-validation error {error:.3g} {unit}.",
            cell=settings.cell_size,
            reach=settings.blank_distance,
            error=gridding.cv_rmse,
            unit=settings.unit,
        )
    )
    write_contours(outputs, gridding.grid)
    outputs.grid(name, gridding.grid)
    outputs.grid("ERROR", gridding.error)
    outputs.results["CV_RMSE"] = gridding.cv_rmse if math.isfinite(gridding.cv_rmse) else None


def cv_output() -> QgsProcessingOutputNumber:
    return QgsProcessingOutputNumber("CV_RMSE", tr("Cross-validation error (RMS)"))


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
