"""The reduction's parameters and fields."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Any

from qgis.core import QgsProcessingParameterRasterLayer

from .. import core, options, reading
from .. import parameters as p
from ..core.constants import CRUST_DENSITY
from ..core.errors import InputError
from ..core.language import tr
from ..job import Job

LEVEL_WARNING = "qc_level"
"""The field in which an import keeps its warning of an unusual level, so that later steps need not repeat it."""


def gravity_field() -> p.Parameter:
    return p.needed_field(
        "GRAVITY_FIELD",
        tr("Observed gravity field (mGal)"),
        tr(
            "Absolute or relative gravity, corrected for tides and drift. Where a layer has none, its field free_air "
            "is used. Units and a base station are among the advanced parameters."
        ),
        "gravity",
    )


def gravity_units() -> dict[str, str]:
    return {**{unit: unit for unit in core.units.GRAVITY_UNITS}, "µm/s²": "µm/s² (gu)"}


def observation_options() -> list[p.Parameter]:
    geoid = QgsProcessingParameterRasterLayer("GEOID", tr("Geoid raster (m)"), optional=True)
    return [
        *p.advanced(
            p.choice("GRAVITY_UNIT", tr("Gravity unit"), tr("The unit of the observed gravity."), gravity_units()),
            p.field(
                "FREE_AIR_FIELD",
                tr("Free-air anomaly field, instead of gravity"),
                tr("For a table that holds no observed gravity. The anomaly is used as it is, in the gravity unit."),
            ),
            p.text(
                "BASE",
                tr("Base station"),
                tr("For a relative survey: a station whose absolute gravity is known, as the name field calls it."),
            ),
            p.number(
                "BASE_GRAVITY",
                tr("Absolute gravity at the base (mGal)"),
                tr("Every station is shifted alike so that the base has this value, whatever it reads."),
            ),
            p.number(
                "OFFSET",
                tr("Gravity offset (mGal)"),
                tr(
                    "Added to every station: about −14 for the Potsdam datum, or for a relative survey the base's "
                    "absolute gravity minus its value in the layer, which BASE works out for you."
                ),
                0.0,
                signed=True,
            ),
        ),
        *options.height_options(),
        *p.advanced(
            p.helped(
                geoid, tr("For GNSS heights: the geoid's height above the ellipsoid, which is subtracted from them.")
            ),
            p.number(
                "GEOID_HEIGHT",
                tr("Geoid height (m)"),
                tr("Instead of a geoid raster, for a small survey: one number, which is subtracted from GNSS heights."),
                signed=True,
            ),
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
        base=job.text("BASE").strip() or None,
        base_gravity=job.optional_number("BASE_GRAVITY"),
        geoid_height=job.optional_number("GEOID_HEIGHT"),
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


def read_observed(
    stations: reading.Stations, settings: core.ReductionSettings
) -> tuple[list[float], core.ReductionSettings]:
    """The values to reduce, which are gravity or else a free-air anomaly, and the settings that say which."""
    job = stations.job
    if stations.has(LEVEL_WARNING):
        job.said.update(stations.texts(LEVEL_WARNING))
    field = _free_air_field(stations)
    if field is None:
        _refuse_other_anomalies(stations)
        return stations.chosen("GRAVITY_FIELD"), settings
    job.inputs[job.label("FREE_AIR_FIELD")] = field
    job.info(tr("The free-air anomaly is taken from “{field}”, with the conventions it was made with.", field=field))
    return stations.numbers(field), replace(settings, quantity="free air")


def _lacks_gravity(stations: reading.Stations) -> bool:
    """Whether the gravity field is left at its default, and the layer has no values there."""
    if stations.job.text("GRAVITY_FIELD") not in ("", "gravity"):
        return False
    return not stations.has("gravity") or all(map(math.isnan, stations.numbers("gravity")))


def _free_air_field(stations: reading.Stations) -> str | None:
    job = stations.job
    if job.text("FREE_AIR_FIELD"):
        return job.text("FREE_AIR_FIELD")
    if job.text("GRAVITY_FIELD").lower() == "free_air" or (stations.has("free_air") and _lacks_gravity(stations)):
        return "free_air"
    return None


def _refuse_other_anomalies(stations: reading.Stations) -> None:
    held = [name for name in ("complete_ba", "simple_ba", "bouguer", "anomaly") if stations.has(name)]
    chosen = stations.job.text("GRAVITY_FIELD").lower()
    if chosen in held or (held and _lacks_gravity(stations)):
        raise InputError(
            tr(
                "“{field}” is already reduced; map it with Grid stations, or choose a field of gravity or of "
                "free-air anomalies.",
                field=chosen if chosen in held else held[0],
            )
        )


def reduction_columns(stations: reading.Stations, reduced: core.Reduction) -> dict[str, Any]:
    """The fields of a reduction. Heights and a given anomaly are written only where their fields lack them."""
    settings, job = reduced.settings, stations.job
    columns: dict[str, Any] = {
        name: getattr(reduced, name) for name in ("normal_g", "free_air", "plate_unit", "simple_ba")
    }
    is_given = job.inputs.get(job.label("FREE_AIR_FIELD"), "").lower() == "free_air"
    if is_given and settings.gravity_unit == "mGal" and not settings.offset and not any(reduced.notes):
        del columns["free_air"]
    is_plain = job.inputs[job.label("HEIGHT_FIELD")].lower() == "height"
    if not is_plain or settings.height_unit != "m" or settings.geoid or settings.geoid_height:
        columns[reading.CONVERTED_HEIGHT] = reduced.height
    return {**columns, "reduction": [settings.summary()] * len(reduced.notes)}


def stale_height(stations: reading.Stations) -> list[str]:
    """The converted heights of an earlier reduction, which would mislead the next steps."""
    return [reading.CONVERTED_HEIGHT] if stations.has("reduction") else []
