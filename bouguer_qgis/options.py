"""The parameters that several tools share, each group beside the function that reads it into the core's settings."""

from __future__ import annotations

from . import core, reading
from . import parameters as p
from .core.constants import CRUST_DENSITY
from .core.language import tr
from .job import Job
from .parameters import Parameter


def stations() -> Parameter:
    return p.features("INPUT", tr("Stations"), tr("A point layer in any CRS."), p.POINTS, optional=False)


def height_field() -> Parameter:
    return p.field(
        "HEIGHT_FIELD",
        tr("Height field (m)"),
        tr("Height above sea level. Without such a field, the points' Z is used."),
        "height",
    )


def name_field() -> Parameter:
    return p.field("NAME_FIELD", tr("Station name field"), tr("Empty: the field station, or the first text field."))


def height_units() -> dict[str, str]:
    return {"m": tr("Metres"), "ft": tr("Feet"), "US ft": tr("US survey feet")}


def height_options() -> list[Parameter]:
    return p.advanced(
        p.choice("HEIGHT_UNIT", tr("Height unit"), tr("The unit of the stations' heights."), height_units()),
        p.flag(
            "HEIGHT_FROM_Z", tr("Take heights from Z"), tr("Use the points' Z even if there is a height field."), False
        ),
    )


def check_values() -> list[Parameter]:
    help_text = tr(
        "Stop at values that look like a wrong unit or swapped coordinates. Turn it off only for data that you know "
        "are right."
    )
    return p.advanced(p.flag("CHECK_VALUES", tr("Check units and datum"), help_text, True))


def term_fields() -> list[Parameter]:
    return [
        p.needed_field(
            "FREE_AIR_FIELD", tr("Free-air anomaly field (mGal)"), tr("As the reduction writes it."), "free_air"
        ),
        p.needed_field(
            "TOPO_FIELD",
            tr("Pull of the relief field (mGal per g/cm³)"),
            tr("As the terrain correction writes it. Without DEMs, plate_unit will do on gentle ground."),
            "topo_unit",
        ),
        p.field(
            "WATER_FIELD",
            tr("Pull of the water field (mGal)"),
            tr("As the terrain correction writes it; needed near the sea."),
            "topo_water",
        ),
    ]


def density() -> Parameter:
    return p.number(
        "DENSITY", tr("Density (g/cm³ or kg/m³)"), tr("The density of the rock above sea level."), CRUST_DENSITY
    )


def zones() -> Parameter:
    return p.features(
        "ZONES",
        tr("Density zones"),
        tr("Polygons of like rock. Where they overlap, the smaller one counts."),
        p.POLYGONS,
    )


def zone_density_field() -> Parameter:
    help_text = tr("Each zone's density. Zones with none, and the rock outside all zones, take the density above.")
    return p.field("ZONE_DENSITY_FIELD", tr("Zone density field"), help_text, "density", "ZONES")


def read_zone_densities(job: Job) -> tuple[core.Zones | None, list[float] | None]:
    layer = reading.optional_features(job, "ZONES")
    return (layer.zones(), layer.chosen("ZONE_DENSITY_FIELD")) if layer else (None, None)
