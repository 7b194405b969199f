"""The terrain correction's parameters and fields."""

from __future__ import annotations

import re
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterMultipleLayers,
)

from .. import core, options, reading
from .. import parameters as p
from ..core.constants import CAP_RADIUS, CRUST_DENSITY, SEA_DENSITY
from ..core.language import tr
from ..job import Job


def dem_options(optional: bool = False) -> list[p.Parameter]:
    layers = QgsProcessingParameterMultipleLayers(
        "DEMS", tr("DEMs"), QgsProcessing.SourceType.TypeRaster, optional=optional
    )
    units = {"": tr("As the file says, else metres"), **options.height_units()}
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


def terrain_options() -> list[p.Parameter]:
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
            p.added(
                p.number(
                    "ZONE_BASE",
                    tr("Base of the zones (m above sea level)"),
                    tr(
                        "Each zone is a body of rock from this height up to the ground. For hills that stand on a "
                        "plateau, enter the plateau's height; for a basin or a root, a negative one."
                    ),
                    0.0,
                    signed=True,
                )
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
        zone_base=job.number("ZONE_BASE"),
    )


def water_options() -> list[p.Parameter]:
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


def terrain_columns(terrain: core.Terrain) -> dict[str, Any]:
    columns = {name: getattr(terrain, name) for name in ("terrain", "topo_unit", "topo_water", "dem_diff", "dem_cover")}
    if terrain.settings.ring_edges:
        columns.update({f"tc_ring{k}": ring for k, ring in enumerate(terrain.rings.T, 1)})
    if terrain.zone_effect is not None:
        columns["zone_eff"] = terrain.zone_effect
    return {**columns, "rho_used": terrain.density}


def stale_terrain(stations: reading.Stations) -> list[str]:
    """The fields that an earlier run may have written and this one may not."""
    return [name for name in stations.fields.names() if re.fullmatch(r"tc_ring\d+|zone_eff", name)]
