"""Flags doubtful stations."""

from __future__ import annotations

from .. import core, options, reading, writing
from .. import parameters as p
from ..core.language import tr
from ..job import Job
from ..maps import styles
from ..outputs import Outputs
from ..steps.reduction import gravity_field, observation_options, read_observations, read_observed
from ..steps.terrain import dem_options
from .base import Algorithm


class CheckStations(Algorithm):
    GROUP = "stations"

    def displayName(self) -> str:
        return tr("Station checks")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Flags repeated names and positions, heights that disagree with the DEM, and gravity that disagrees "
                "with its prediction from the other stations. It removes nothing."
            ),
            tr(
                "An outlier is often a wrong height or position, but may be real, very local geology: look before "
                "you delete."
            ),
        ]

    def declare(self) -> list[p.Parameter]:
        return [
            options.stations(),
            gravity_field(),
            options.height_field(),
            *dem_options(optional=True),
            options.name_field(),
            *p.advanced(
                p.number(
                    "HEIGHT_TOLERANCE",
                    tr("Height tolerance (m)"),
                    tr("How far a station may be off the DEM. Empty: 50 m, or more on a coarse DEM."),
                ),
                p.number("OUTLIER_SIGMAS", tr("Outlier threshold (σ)"), tr("Lower values flag more stations."), 5.0),
            ),
            *observation_options(),
            p.sink(
                "OUTPUT",
                tr("Checked stations"),
                tr("The stations with qc_flag, which is NULL for sound ones, and qc_misfit in mGal."),
                p.POINTS,
            ),
            p.report(),
        ]

    def execute(self, job: Job, outputs: Outputs) -> None:
        stations = reading.Stations(job)
        gravity, reduction = read_observed(stations, read_observations(job))
        height, dems = stations.heights(), reading.dems(job)
        names = stations.names(job.text("NAME_FIELD"))
        settings = core.CheckSettings(job.optional_number("HEIGHT_TOLERANCE"), job.number("OUTLIER_SIGMAS"))
        outputs.prepare()
        quality = job.compute(
            (5, 90),
            core.check_stations,
            stations.longitude,
            stations.latitude,
            height,
            gravity,
            dems,
            settings,
            names=names,
            reduction=reduction,
        )
        job.info(quality.summary())
        columns = {
            "qc_flag": quality.flag_text(),
            "qc_misfit": quality.misfit,
            **({"dem_diff": quality.dem_diff} if dems else {}),
        }
        writing.write_stations(outputs, stations, columns, quality.notes, styles.flags, result="qc_misfit")
        outputs.report(core.quality_report, quality)
