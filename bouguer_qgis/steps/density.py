"""The density estimate's parameters and its layer."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import partial
from typing import Any

from qgis.core import (
    QgsGeometry,
    QgsWkbTypes,
)

from .. import core, writing
from .. import parameters as p
from ..compat import as_fields
from ..core.language import tr
from ..maps import styles
from ..outputs import Outputs, VectorShape
from ..reading import Features, Stations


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
        p.field("ERROR_FIELD", tr("Station error field (mGal)"), tr("Each station's standard error, to weight it by."))
    )


def densities_output(name: str, optional: bool = False) -> p.Parameter:
    help_text = tr(
        "The zones with density, its 95% interval rho_low to rho_high, each method's estimate and a warning."
    )
    return p.sink(name, tr("Densities"), help_text, p.POLYGONS, optional)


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
