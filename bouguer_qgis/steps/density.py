"""The density estimate's parameters and its layer."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import partial
from typing import Any

from qgis.core import (
    QgsGeometry,
    QgsProcessingOutputNumber,
    QgsWkbTypes,
)

from .. import core, writing
from .. import parameters as p
from ..compat import as_fields
from ..core.language import tr
from ..maps import styles
from ..outputs import Outputs, VectorShape
from ..reading import Features, Stations
from .errors import GRAVITY_ERROR


def density_method(name: str) -> p.Parameter:
    methods = {
        "automatic": tr("Automatic"),
        "Parasnis": "Parasnis",
        "Nettleton": "Nettleton",
        "with a plane": tr("With a plane"),
        "fractal": tr("Fractal"),
        "generalised": tr("Generalised"),
        "joint": tr("Joint"),
    }
    return p.choice(
        name,
        tr("Density method"),
        tr(
            "All are computed; this one fills the density field. Automatic is joint where zones and DEMs are given, "
            "and generalised otherwise."
        ),
        methods,
    )


def error_field() -> list[p.Parameter]:
    return p.advanced(
        p.field(
            "ERROR_FIELD",
            tr("Gravity error field (mGal)"),
            tr("Each station's standard error of gravity. Empty: the field g_sigma, if there is one."),
        )
    )


def densities_output(name: str, optional: bool = False) -> p.Parameter:
    help_text = tr(
        "The zones with density, its 95% interval rho_low to rho_high, each method's estimate and a warning."
    )
    return p.sink(name, tr("Densities"), help_text, p.POLYGONS, optional)


def read_terms(stations: Stations) -> dict[str, Any]:
    """What a density estimate takes beside the anomaly and the relief's pull, by the core's names."""
    errors = stations.optional("ERROR_FIELD")
    if errors is None and stations.has(GRAVITY_ERROR) and any(error > 0 for error in stations.numbers(GRAVITY_ERROR)):
        errors = stations.numbers(GRAVITY_ERROR)
    stored = {name: stations.numbers(name) for name in ("dem_diff", "ba_sigma") if stations.has(name)}
    return {"topo_water": stations.optional("WATER_FIELD"), "errors": errors, **stored}


def interval_outputs(name: str) -> list[QgsProcessingOutputNumber]:
    return [
        QgsProcessingOutputNumber(f"{name}_LOW", tr("Low end of the 95% interval outside the zones (g/cm³)")),
        QgsProcessingOutputNumber(f"{name}_HIGH", tr("High end of the 95% interval outside the zones (g/cm³)")),
    ]


def write_background(
    outputs: Outputs, name: str, density: float, interval: tuple[float, float], densities: core.Densities
) -> None:
    """The density outside the zones as the result `name`, with its interval."""
    for key, value in zip((name, f"{name}_LOW", f"{name}_HIGH"), (density, *interval)):
        outputs.number(key, value)
    if densities.zones and math.isfinite(interval[0]):
        from ..core.density.advice import background_text

        outputs.job.info(background_text(density, interval, densities.background_is_borrowed))


def write_densities(
    outputs: Outputs,
    name: str,
    densities: core.Densities,
    stations: Stations,
    zones: Features | None,
    areas: core.Zones | None,
    used: Sequence[float] = (),
) -> None:
    """A polygon for each zone, and one around the stations that are in none."""
    job = outputs.job
    for row in densities.rows:
        label = core.cartography.zone_label(row.density, row.low, row.high) if math.isfinite(row.density) else "–"
        job.info(f"{row.name}: {label}")
        job.warn([f"{row.name}: {' '.join(row.warnings)}"] if row.warnings else [])
    if not outputs.wanted(name):
        return
    records = [row.fields() for row in densities.rows]
    columns: dict[str, Any] = {key: [record[key] for record in records] for key in records[0]}
    if used:
        columns["rho_used"] = list(used)
    fields, rows = writing.own_fields(zones, [*columns, "rho_used"]) if zones else ([], [])
    geometries = zones.flat_geometries() if zones else []
    if densities.rest:
        mine = densities.rest.stations.rows
        geometries.append(QgsGeometry())
        geometries[-1].fromWkb(
            job.call(
                core.zones.area_around,
                [stations.x[k] for k in mine],
                [stations.y[k] for k in mine],
                stations.crs,
                areas,
            )
        )
        rows = [*rows, [None] * len(fields)]
    for geometry in geometries:
        geometry.convertToMultiType()
    shape = VectorShape(
        as_fields(fields + writing.fields_for(columns)),
        QgsWkbTypes.Type.MultiPolygon,
        (zones or stations).source.sourceCrs(),
    )
    outputs.vector(
        name,
        shape,
        writing.features(geometries, rows, columns),
        partial(styles.zones, name_field="zone_name"),
    )
