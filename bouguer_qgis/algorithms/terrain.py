"""The terrain correction."""

from __future__ import annotations

import math
import re
from dataclasses import replace
from functools import partial

from .. import core, options, reading, writing
from .. import parameters as p
from ..core.errors import InputError
from ..core.language import tr
from ..job import Job
from ..maps import styles
from ..outputs import Outputs
from ..steps.terrain import (
    dem_options,
    read_terrain,
    read_water,
    stale_terrain,
    terrain_columns,
    terrain_options,
    water_options,
)
from .base import Algorithm


def _ring_edges(text: str) -> tuple[float, ...]:
    try:
        return tuple(float(edge) for edge in re.split(r"[,;\s]+", text) if edge)
    except ValueError as error:
        raise InputError(tr("The ring edges are not numbers; enter metres, such as 160, 2160, 21900.")) from error


class Terrain(Algorithm):
    GROUP = "reduction"

    def displayName(self) -> str:
        return tr("Terrain correction")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Computes the pull of the hills, valleys and sea around each station, on a spherical Earth. The DEMs "
                "need no clipping or reprojecting, and must share the stations' height datum."
            ),
            tr(
                "Zones count as bodies of rock from sea level to the ground, so their borders cut no step into the "
                "anomaly."
            ),
            tr(
                "Check dem_diff (station minus DEM, in metres) and dem_cover (the share of the circle that the DEMs "
                "cover)."
            ),
        ]

    def declare(self) -> list[p.Parameter]:
        return [
            options.stations(),
            options.height_field(),
            *dem_options(),
            options.density(),
            *terrain_options(),
            options.zones(),
            options.zone_density_field(),
            *water_options(),
            *options.height_options(),
            *p.advanced(
                p.text(
                    "RING_EDGES",
                    tr("Ring edges (m)"),
                    tr(
                        "Distances such as 160, 2160, 21900 split the correction into the fields tc_ring1, tc_ring2 "
                        "and so on."
                    ),
                ),
                p.flag("FLAT_EARTH", tr("Flat Earth"), tr("Only for comparison with programs that use prisms."), False),
            ),
            *options.check_values(),
            p.sink(
                "OUTPUT",
                tr("Terrain-corrected stations"),
                tr(
                    "The stations with terrain, topo_unit, topo_water, dem_diff, dem_cover, and complete_ba if they "
                    "have free_air."
                ),
                p.POINTS,
            ),
        ]

    def execute(self, job: Job, outputs: Outputs) -> None:
        settings = read_terrain(job, job.number("DENSITY"))
        settings = replace(
            settings, ring_edges=_ring_edges(job.text("RING_EDGES")), curvature=not job.flag("FLAT_EARTH")
        )
        stations = reading.Stations(job)
        height, dems, water = stations.reduced_heights(), reading.dems(job), read_water(job)
        zones, densities = options.read_zone_densities(job)
        plate_unit = stations.numbers("plate_unit") if stations.has("plate_unit") else None
        outputs.prepare()
        terrain = job.compute(
            (5, 90),
            core.terrain_correction,
            stations.longitude,
            stations.latitude,
            height,
            dems,
            settings,
            plate_unit=plate_unit,
            zones=zones,
            densities=densities,
            water=water,
        )
        columns, notes, shown = terrain_columns(terrain), terrain.notes, "terrain"
        if stations.has("free_air"):
            shown = "complete_ba"
            columns[shown] = terrain.complete_ba(stations.numbers("free_air"))
            missing = tr("no free-air anomaly")
            notes = [note or missing * math.isnan(value) for note, value in zip(notes, columns[shown].tolist())]
        writing.write_stations(
            outputs,
            stations,
            columns,
            notes,
            partial(styles.stations, field=shown, values=columns[shown]),
            stale_terrain(stations),
        )
