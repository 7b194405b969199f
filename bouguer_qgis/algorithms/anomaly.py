"""The complete Bouguer anomaly at another density."""

from __future__ import annotations

from functools import partial

from .. import core, options, reading, writing
from .. import parameters as p
from ..core.language import tr
from ..job import Job
from ..maps import styles
from ..outputs import Outputs
from .base import Algorithm


class Anomaly(Algorithm):
    GROUP = "anomalies"

    def displayName(self) -> str:
        return tr("Bouguer anomaly at another density")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Computes complete_ba again from the terms that the terrain correction stored, at once and with no DEM."
            ),
            tr(
                "With zones, each station takes its own zone's density, as in Gunawan et al. (2008). That cuts a "
                "step into the map at each border; give the zones to the terrain correction to avoid it."
            ),
        ]

    def declare(self) -> list[p.Parameter]:
        return [
            options.stations(),
            options.density(),
            options.zones(),
            options.zone_density_field(),
            *p.advanced(*options.term_fields()),
            p.sink(
                "OUTPUT",
                tr("Stations with anomaly"),
                tr("The stations with complete_ba, and their density in rho_used."),
                p.POINTS,
            ),
        ]

    def execute(self, job: Job, outputs: Outputs) -> None:
        stations = reading.Stations(job)
        terms = stations.chosen("FREE_AIR_FIELD"), stations.chosen("TOPO_FIELD")
        zones, densities = options.read_zone_densities(job)
        outputs.prepare()
        job.feedback.setProgress(30)
        anomaly = job.call(
            core.bouguer_anomaly,
            stations.longitude,
            stations.latitude,
            *terms,
            job.number("DENSITY"),
            topo_water=stations.optional("WATER_FIELD"),
            zones=zones,
            densities=densities,
        )
        job.warn(anomaly.warnings)
        job.feedback.setProgress(50)
        columns = {"complete_ba": anomaly.complete_ba, "rho_used": anomaly.density}
        style = partial(styles.stations, field="complete_ba", values=anomaly.complete_ba)
        writing.write_stations(
            outputs, stations, columns, anomaly.notes, style, ["zone_eff", "iso_anom"], "complete_ba"
        )
