"""The gridding's parameters and outputs."""

from __future__ import annotations

import math

from qgis.core import (
    QgsProcessingOutputNumber,
    QgsProcessingParameterCrs,
)

from .. import core, reading
from .. import parameters as p
from ..core.language import tr
from ..job import Job
from ..maps.contours import write_contours
from ..outputs import Outputs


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
            tr(
                "Cells farther than this from any station stay blank. Empty: the map follows the survey's outline, "
                "and bridges its lines and roads. 0: none."
            ),
        ),
        p.number(
            "LEVEL",
            tr("Level (m; empty: on the ground)"),
            tr(
                "Grids the field on a flat level at this height, as filters and models assume. Take one just above "
                "the highest station. It needs kriging."
            ),
            signed=True,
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


def outliers_option() -> p.Parameter:
    help_text = tr("Turn it off to leave stations that disagree with their neighbours out of the grid.")
    return p.flag("GRID_OUTLIERS", tr("Grid the outliers too"), help_text, True)


def read_grid(job: Job, method_name: str) -> core.GridSettings:
    """From `grid_options` and `outliers_option`."""
    return core.GridSettings(
        job.choice(method_name),
        job.optional_number("CELL_SIZE") or None,
        job.optional_number("BLANK_DISTANCE"),
        job.number("TENSION"),
        job.crs_text(job.optional_crs("CRS")) or None,
        level=job.optional_number("LEVEL"),
        keep_outliers=job.flag("GRID_OUTLIERS"),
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
    tags: dict[str, str] = core.provenance.reduction_tags(field, "; ".join(conventions[:3]), density)
    if field in ("iso_anom", "iso_corr") and stations.has("isostasy"):
        tags["BOUGUER_ISOSTASY"] = "; ".join(sorted(set(filter(None, stations.texts("isostasy"))))[:3])
    return tags


def write_gridding(outputs: Outputs, name: str, gridding: core.Gridding) -> None:
    """The grid to `name`, and ERROR, CONTOURS and the two errors."""
    settings = gridding.settings
    outputs.job.info(tr("Cells of {cell:g} m.", cell=settings.cell_size))
    if settings.blank_distance:
        outputs.job.info(tr("No mapped cell is over {reach:.0f} m from a station.", reach=settings.blank_distance))
    if math.isfinite(gridding.map_rmse):
        outputs.job.info(
            tr(
                "Expected error of the map: {map:.3g} {unit}. Cross-validation error: {error:.3g} {unit}.",
                map=gridding.map_rmse,
                error=gridding.cv_rmse,
                unit=settings.unit,
            )
        )
    if gridding.is_weighted:
        outputs.job.info(tr("The stations were weighted by their errors."))
    write_contours(outputs, gridding.grid)
    outputs.grid(name, gridding.grid)
    outputs.grid("ERROR", gridding.error)
    outputs.number("CV_RMSE", gridding.cv_rmse)
    outputs.number("MAP_RMSE", gridding.map_rmse)


def cv_output() -> QgsProcessingOutputNumber:
    return QgsProcessingOutputNumber("CV_RMSE", tr("Cross-validation error (RMS)"))


def map_error_output() -> QgsProcessingOutputNumber:
    return QgsProcessingOutputNumber("MAP_RMSE", tr("Expected error of the map (RMS)"))
