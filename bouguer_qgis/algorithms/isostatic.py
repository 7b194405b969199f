"""The isostatic correction and anomaly."""

from __future__ import annotations

import math
import statistics
from dataclasses import replace
from functools import partial

from .. import core, options, reading, writing
from .. import parameters as p
from ..core.language import tr
from ..job import Job
from ..maps import styles
from ..outputs import Outputs
from ..steps.isostasy import ISOSTASY_FIELDS, crust_options, isostasy_columns, read_isostasy
from ..steps.terrain import dem_options, read_water, terrain_options, water_options
from .base import Algorithm

AS_IN_TERRAIN = ("OUTER_RADIUS", "SEA", "GAPS", "WATER_DENSITY")


def _density_warnings(stations: reading.Stations, density: float) -> list[str]:
    """Roots of another density than the relief's leave a false anomaly that follows the broad relief."""
    used = stations.numbers("rho_used") if stations.has("rho_used") and stations.has("complete_ba") else []
    used = [each for each in used if math.isfinite(each)]
    if not used or min(used) - 0.005 <= density <= max(used) + 0.005:
        return []
    return [
        tr(
            "complete_ba was reduced with {used:.2f} g/cm³, but the roots bear relief of {density:.2f}; enter the "
            "same density, unless you mean them to differ.",
            used=statistics.median(used),
            density=density,
        )
    ]


class Isostatic(Algorithm):
    GROUP = "anomalies"

    def displayName(self) -> str:
        return tr("Isostatic anomaly")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Mountains float on roots of light crust, which give the Bouguer anomaly a broad low over high ground "
                "and a high towards the ocean. This tool removes their pull, so that the crust's own geology stands "
                "out."
            ),
            tr(
                "It follows Airy on a spherical Earth: under each place the Moho is lowered by the load over the "
                "contrast. Run the terrain correction first, and give the same density, water and outer radius here. "
                "The DEMs must reach that radius, and should hold the sea's depths."
            ),
            tr("Published isostatic anomalies add the rest of the Earth, which over one survey is nearly a plane."),
        ]

    def declare(self) -> list[p.Parameter]:
        return [
            options.stations(),
            options.height_field(),
            *dem_options(),
            options.density(),
            *crust_options(),
            *(each for each in terrain_options() if each.name() in AS_IN_TERRAIN),
            *p.advanced(
                p.choice(
                    "ACCURACY",
                    tr("Accuracy"),
                    tr(
                        "Standard is within 0.05 mGal + 0.2%; precise suits long, high, parallel ranges, and is slower."
                    ),
                    {"standard": tr("Standard"), "precise": tr("Precise")},
                ),
                p.number(
                    "INNER_RADIUS",
                    tr("Inner radius (m)"),
                    tr("Leaves out the roots of the ground closer than this."),
                    0.0,
                ),
            ),
            *water_options(),
            *options.height_options(),
            *options.check_values(),
            p.sink(
                "OUTPUT",
                tr("Stations with isostatic anomaly"),
                tr("The stations with iso_corr, and iso_anom if they have complete_ba."),
                p.POINTS,
            ),
        ]

    def execute(self, job: Job, outputs: Outputs) -> None:
        settings = replace(read_isostasy(job, job.number("DENSITY")), inner_radius=job.number("INNER_RADIUS"))
        stations = reading.Stations(job)
        height, dems, water = stations.reduced_heights(), reading.dems(job), read_water(job)
        complete_ba = stations.numbers("complete_ba") if stations.has("complete_ba") else None
        if complete_ba is None:
            job.info(tr("The stations have no complete_ba, so iso_anom is left out; the terrain correction writes it."))
        job.warn(_density_warnings(stations, settings.density))
        outputs.prepare()
        isostasy = job.compute(
            (5, 90),
            core.isostatic_correction,
            stations.longitude,
            stations.latitude,
            height,
            dems,
            settings,
            water=water,
        )
        columns = isostasy_columns(isostasy, complete_ba)
        shown = "iso_corr" if complete_ba is None else "iso_anom"
        missing = tr("no complete Bouguer anomaly")
        notes = [
            (note or missing) if math.isnan(value) else ""
            for note, value in zip(isostasy.notes, columns[shown].tolist())
        ]
        style = partial(styles.stations, field=shown, values=columns[shown])
        writing.write_stations(outputs, stations, columns, notes, style, ISOSTASY_FIELDS, result=shown)
