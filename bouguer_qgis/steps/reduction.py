"""The reduction's parameters and fields."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from qgis.core import (
    QgsProcessingParameterRasterLayer,
)

from .. import core, options, reading
from .. import parameters as p
from ..core.constants import CRUST_DENSITY
from ..core.language import tr
from ..job import Job


def gravity_field() -> p.Parameter:
    return p.needed_field(
        "GRAVITY_FIELD",
        tr("Observed gravity field (mGal)"),
        tr("Absolute gravity, corrected for tides and drift. Other units are among the advanced parameters."),
        "gravity",
    )


def gravity_units() -> dict[str, str]:
    return {**{unit: unit for unit in core.units.GRAVITY_UNITS}, "µm/s²": "µm/s² (gu)"}


def observation_options() -> list[p.Parameter]:
    geoid = QgsProcessingParameterRasterLayer("GEOID", tr("Geoid raster (m)"), optional=True)
    return [
        *p.advanced(
            p.choice("GRAVITY_UNIT", tr("Gravity unit"), tr("The unit of the observed gravity."), gravity_units()),
            p.number(
                "OFFSET",
                tr("Gravity offset (mGal)"),
                tr(
                    "Added to every station: the base's absolute gravity for a relative survey, or about −14 for the "
                    "Potsdam datum."
                ),
                0.0,
                signed=True,
            ),
        ),
        *options.height_options(),
        *p.advanced(
            p.helped(
                geoid, tr("For GNSS heights: the geoid's height above the ellipsoid, which is subtracted from them.")
            )
        ),
        *options.check_values(),
    ]


def convention_options() -> list[p.Parameter]:
    formulas = {name: name for name in ("GRS80", "WGS84", "GRS67", "IGF1930")}
    return [
        p.choice("NORMAL_GRAVITY", tr("Normal gravity"), tr("GRS80, unless you must match an older survey."), formulas),
        p.choice(
            "FREE_AIR",
            tr("Free-air correction"),
            tr("The linear one is 0.3086 mGal/m."),
            {"second order": tr("Second order"), "linear": tr("Linear")},
        ),
        p.flag("ATMOSPHERE", tr("Atmospheric correction"), tr("Adds about 0.87 mGal at sea level."), True),
        p.flag("CURVATURE", tr("Spherical cap instead of a flat slab"), tr("The cap reaches to 166.735 km."), True),
    ]


def read_observations(job: Job) -> core.ReductionSettings:
    geoid = None if job.raw("GEOID") is None else reading.raster_file(job, reading.raster_layer(job, "GEOID"))
    return core.ReductionSettings(
        gravity_unit=job.choice("GRAVITY_UNIT"),
        height_unit=job.choice("HEIGHT_UNIT"),
        offset=job.number("OFFSET"),
        geoid=geoid,
        check_values=job.flag("CHECK_VALUES"),
    )


def read_reduction(job: Job, rock_density: float = CRUST_DENSITY) -> core.ReductionSettings:
    return replace(
        read_observations(job),
        density=rock_density,
        normal_gravity=job.choice("NORMAL_GRAVITY"),
        free_air=job.choice("FREE_AIR"),
        atmosphere=job.flag("ATMOSPHERE"),
        curvature=job.flag("CURVATURE"),
    )


def reduction_columns(stations: reading.Stations, reduced: core.Reduction) -> dict[str, Any]:
    """The fields of a reduction. Heights are written too, unless the field `height` already holds them."""
    columns: dict[str, Any] = {
        name: getattr(reduced, name) for name in ("normal_g", "free_air", "plate_unit", "simple_ba")
    }
    is_plain = stations.job.inputs[stations.job.label("HEIGHT_FIELD")].lower() == "height"
    if not is_plain or reduced.settings.height_unit != "m" or reduced.settings.geoid:
        columns[reading.CONVERTED_HEIGHT] = reduced.height
    return {**columns, "reduction": [reduced.settings.summary()] * len(reduced.notes)}


def stale_height(stations: reading.Stations) -> list[str]:
    """The converted heights of an earlier reduction, which would mislead the next steps."""
    return [reading.CONVERTED_HEIGHT] if stations.has("reduction") else []
