"""The gridding's parameters and outputs."""

from __future__ import annotations

import math

from qgis.core import (
    QgsProcessingOutputNumber,
    QgsProcessingParameterCrs,
)

from .. import core, reading
from .. import parameters as p
from ..compat import wkt
from ..core.errors import InputError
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
