"""Observed gravity to free-air and simple Bouguer anomalies."""

from __future__ import annotations

from functools import partial

from .. import core, options, reading, writing
from .. import parameters as p
from ..core.language import tr
from ..job import Job
from ..maps import styles
from ..outputs import Outputs
from ..steps.reduction import (
    convention_options,
    gravity_field,
    observation_options,
    read_observed,
    read_reduction,
    reduction_columns,
    stale_height,
)
from .base import Algorithm


class Reduce(Algorithm):
    GROUP = "reduction"

    def displayName(self) -> str:
        return tr("Free-air and simple Bouguer anomalies")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Reduces observed gravity for latitude and height. The default formulas are those of Hinze et al. "
                "(2005), but heights are above sea level, where that standard has them above the ellipsoid. Its "
                "Bouguer anomaly is higher by about 0.2 mGal for each metre of geoid height."
            ),
            tr(
                "A relative survey is tied by its base station; with no tie, the anomalies' level is arbitrary. A "
                "layer with no gravity is reduced from its free-air anomaly."
            ),
            tr(
                "Units, the base and a geoid for GNSS heights are among the advanced parameters. Run the terrain "
                "correction next."
            ),
        ]

    def declare(self) -> list[p.Parameter]:
        return [
            options.stations(),
            gravity_field(),
            options.height_field(),
            options.density(),
            *convention_options(),
            *p.advanced(options.name_field()),
            *observation_options(),
            p.sink(
                "OUTPUT",
                tr("Reduced stations"),
                tr("The stations with normal_g, free_air, plate_unit and simple_ba."),
                p.POINTS,
            ),
        ]

    def execute(self, job: Job, outputs: Outputs) -> None:
        stations = reading.Stations(job)
        gravity, settings = read_observed(stations, read_reduction(job, job.number("DENSITY")))
        places = stations.longitude, stations.latitude, stations.heights()
        outputs.prepare()
        job.feedback.setProgress(30)
        reduced = job.call(
            core.reduce_gravity, *places, gravity, settings, names=stations.names(job.text("NAME_FIELD"))
        )
        job.warn(reduced.warnings)
        if stations.has("complete_ba"):
            job.warn(
                [tr("complete_ba is from an earlier run; run the terrain correction again to bring it up to date.")]
            )
        job.feedback.setProgress(50)
        style = partial(styles.stations, field="simple_ba", values=reduced.simple_ba)
        columns = reduction_columns(stations, reduced)
        writing.write_stations(
            outputs, stations, columns, reduced.notes, style, stale_height(stations), result="simple_ba"
        )
