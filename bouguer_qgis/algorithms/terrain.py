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
from ..steps.errors import error_columns, error_fields, height_error, log_errors, read_errors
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


def _report() -> p.Parameter:
    report = p.helped(p.report(), tr("A web page of the error budget: which source dominates, and where."))
    report.setCreateByDefault(False)
    return report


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
                "Zones count as bodies of rock from their base (sea level, unless you give another) to the ground, so "
                "their borders cut no step into the anomaly."
            ),
            tr(
                "Check dem_diff (station minus DEM, in metres) and dem_cover (the share of the circle that the DEMs "
                "cover)."
            ),
            tr(
                "tc_sigma is the correction's standard error, and ba_sigma the anomaly's, with the errors of gravity "
                "and height. The report shows which source dominates, and where."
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
            height_error(),
            *error_fields(),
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
                    "The stations with terrain, topo_unit, topo_water, dem_diff, dem_cover, tc_sigma, ba_sigma, and "
                    "complete_ba if they have free_air."
                ),
                p.POINTS,
            ),
            _report(),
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
        free_air = stations.numbers("free_air") if stations.has("free_air") else None
        errors = read_errors(job, stations)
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
        places = stations.longitude, stations.latitude
        budget = job.call(core.error_budget, *places, terrain, free_air=free_air, **errors)
        log_errors(job, budget)
        columns, notes, shown = terrain_columns(terrain), terrain.notes, "terrain"
        stale = stale_terrain(stations)
        if free_air is not None:
            shown = "complete_ba"
            columns[shown] = terrain.complete_ba(free_air)
            missing = tr("no free-air anomaly")
            notes = [note or (missing if math.isnan(value) else "") for note, value in zip(notes, free_air)]
            stale.append("iso_anom")
        columns.update(error_columns(budget))
        style = partial(styles.stations, field=shown, values=columns[shown])
        writing.write_stations(outputs, stations, columns, notes, style, stale, result=shown)
        if outputs.wanted("REPORT"):
            outputs.report(core.terrain_report, *places, terrain, budget, stations.names(), job.inputs)
