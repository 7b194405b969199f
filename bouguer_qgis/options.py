"""The parameters that several tools share, each group beside the function that reads it into the core's settings."""

from __future__ import annotations

from dataclasses import replace

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterRasterLayer,
)

from . import core, reading
from . import parameters as p
from .core.constants import CAP_RADIUS, CRUST_DENSITY, SEA_DENSITY
from .core.language import tr
from .job import Job
from .parameters import Parameter


def stations() -> Parameter:
    return p.features("INPUT", tr("Stations"), tr("A point layer in any CRS."), p.POINTS, optional=False)


def gravity_field() -> Parameter:
    return p.needed_field(
        "GRAVITY_FIELD",
        tr("Observed gravity field (mGal)"),
        tr("Absolute gravity, corrected for tides and drift. Other units are among the advanced parameters."),
        "gravity",
    )


def height_field() -> Parameter:
    return p.field(
        "HEIGHT_FIELD",
        tr("Height field (m)"),
        tr("Height above sea level. Without such a field, the points' Z is used."),
        "height",
    )


def height_units() -> dict[str, str]:
    return {"m": tr("Metres"), "ft": tr("Feet"), "US ft": tr("US survey feet")}


def gravity_units() -> dict[str, str]:
    return {**{unit: unit for unit in core.units.GRAVITY_UNITS}, "µm/s²": "µm/s² (gu)"}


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


def dems(optional: bool = False) -> list[Parameter]:
    layers = QgsProcessingParameterMultipleLayers(
        "DEMS", tr("DEMs"), QgsProcessing.SourceType.TypeRaster, optional=optional
    )
    units = {"": tr("As the file says, else metres"), **height_units()}
    return [
        p.helped(
            layers,
            tr(
                "Any size, CRS and order. Each place takes the finest DEM that has a value, so add a coarse one with "
                "sea depths for the far field."
            ),
        ),
        *p.advanced(p.choice("DEM_UNIT", tr("DEM height unit"), tr("The unit of the heights in all the DEMs."), units)),
    ]


def observation_options() -> list[Parameter]:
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
        *height_options(),
        *p.advanced(
            p.helped(
                geoid, tr("For GNSS heights: the geoid's height above the ellipsoid, which is subtracted from them.")
            )
        ),
        *check_values(),
    ]


def convention_options() -> list[Parameter]:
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


def terrain_options() -> list[Parameter]:
    gaps = {"leave out": tr("Leave out and warn"), "sea level": tr("Ground at sea level"), "stop": tr("Stop")}
    return [
        p.number(
            "OUTER_RADIUS", tr("Outer radius (m)"), tr("How far from each station the terrain counts."), CAP_RADIUS
        ),
        p.flag("SEA", tr("Ground below sea level is under the sea"), tr("Counts the pull of the sea water."), True),
        p.choice(
            "GAPS",
            tr("Where no DEM has a value"),
            tr("Choose sea level for a DEM whose sea is nodata. Small voids are always interpolated."),
            gaps,
        ),
        p.choice(
            "ACCURACY",
            tr("Accuracy"),
            tr("Standard is within 0.02 mGal + 0.2%; precise is within 0.005 mGal + 0.05%, and slower."),
            {"standard": tr("Standard"), "precise": tr("Precise")},
        ),
        *p.advanced(
            p.number(
                "INNER_RADIUS",
                tr("Inner radius (m)"),
                tr("Leaves out the ground closer than this, if you corrected for it in the field."),
                0.0,
            ),
            p.number(
                "TIE_RADIUS",
                tr("Tie radius (m)"),
                tr(
                    "The ground is bent to meet the station within this distance. Empty: three DEM cells, and 100 m "
                    "at least. 0: no tie."
                ),
            ),
            p.number(
                "WATER_DENSITY", tr("Sea water density (g/cm³ or kg/m³)"), tr("1.03 for the open sea."), SEA_DENSITY
            ),
        ),
    ]


def read_terrain(job: Job, rock_density: float = CRUST_DENSITY) -> core.TerrainSettings:
    return core.TerrainSettings(
        density=rock_density,
        inner_radius=job.number("INNER_RADIUS"),
        outer_radius=job.number("OUTER_RADIUS"),
        tie_radius=job.optional_number("TIE_RADIUS"),
        sea=job.flag("SEA"),
        water_density=job.number("WATER_DENSITY"),
        gaps=job.choice("GAPS"),
        accuracy=job.choice("ACCURACY"),
        check_values=job.flag("CHECK_VALUES"),
    )


def water_options() -> list[Parameter]:
    return p.advanced(
        p.features(
            "DRY_LAND",
            tr("Dry land below sea level"),
            tr("Polygons that the sea does not reach, such as polders and desert basins."),
            p.POLYGONS,
        ),
        p.features("LAKES", tr("Lakes"), tr("Polygons of lakes whose bed, not surface, is in the DEM."), p.POLYGONS),
        p.field(
            "LAKE_LEVEL_FIELD",
            tr("Lake surface height field (m)"),
            tr("Each lake's surface above sea level."),
            "level",
            "LAKES",
        ),
        p.number("LAKE_DENSITY", tr("Lake water density (g/cm³ or kg/m³)"), tr("1 for fresh water."), 1.0),
    )


def read_water(job: Job) -> core.Water:
    dry, lakes = (reading.optional_features(job, name) for name in ("DRY_LAND", "LAKES"))
    levels = tuple(lakes.chosen("LAKE_LEVEL_FIELD")) if lakes else ()
    return core.Water(
        dry.zones() if dry else None, lakes.zones() if lakes else None, levels, job.number("LAKE_DENSITY")
    )
