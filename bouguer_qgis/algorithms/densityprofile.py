"""Nettleton's profiles along a line."""

from __future__ import annotations

from collections import defaultdict
from typing import Any

from .. import core, options, reading, writing
from .. import parameters as p
from ..core.language import tr
from ..job import Job
from ..outputs import Outputs
from .base import Algorithm


class DensityProfile(Algorithm):
    GROUP = "density"

    def displayName(self) -> str:
        return tr("Nettleton's profiles")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Draws the Bouguer anomaly along a line for a range of densities, and marks the one that is "
                "uncorrelated with the relief. Lay the line across a hill or a valley, not along a steady slope."
            )
        ]

    def declare(self) -> list[p.Parameter]:
        return [
            options.stations(),
            p.features("LINE", tr("Profile lines"), tr("Each line gives one profile."), p.LINES, optional=False),
            p.number(
                "WIDTH", tr("Corridor width (m)"), tr("Stations within half of this from the line are used."), 1000.0
            ),
            p.number("MIN_DENSITY", tr("Lowest density (g/cm³ or kg/m³)"), tr("The first curve."), 1.8),
            p.number("MAX_DENSITY", tr("Highest density (g/cm³ or kg/m³)"), tr("The last curve."), 3.0),
            p.number("DENSITY_STEP", tr("Density step (g/cm³ or kg/m³)"), tr("Between the curves."), 0.2),
            *p.advanced(*options.term_fields(), options.height_field()),
            *options.height_options(),
            p.sink(
                "OUTPUT",
                tr("Profile table"),
                tr("A row for each station and density; best is 1 at the best density."),
                p.TABLE,
                optional=True,
            ),
            p.report(),
        ]

    def execute(self, job: Job, outputs: Outputs) -> None:
        stations, lines = reading.Stations(job), reading.Features(job, "LINE")
        terms = stations.reduced_heights(), stations.chosen("FREE_AIR_FIELD"), stations.chosen("TOPO_FIELD")
        outputs.prepare()
        profiles = job.call(
            core.density_profiles,
            stations.longitude,
            stations.latitude,
            *terms,
            lines.shapes(),
            lines.crs,
            topo_water=stations.optional("WATER_FIELD"),
            width=job.number("WIDTH"),
            lowest=job.number("MIN_DENSITY"),
            highest=job.number("MAX_DENSITY"),
            step=job.number("DENSITY_STEP"),
        )
        job.feedback.setProgress(50)
        names, columns = stations.names(), defaultdict[str, list[Any]](list)
        for line, profile in enumerate(profiles, 1):
            job.warn(profile.warnings)
            job.info(tr("Best density: {density:.2f} g/cm³", density=profile.density))
            for curve, density in enumerate([profile.density, *profile.densities.tolist()]):
                along = profile.stations.rows, profile.distance, profile.stations.height, profile.anomaly(density)
                for row, distance, height, anomaly in zip(*(values.tolist() for values in along)):
                    record = {
                        "line": line,
                        "station": names[row] if names else str(row + 1),
                        "distance": distance,
                        "height": height,
                        "density": density,
                        "anomaly": anomaly,
                        "best": int(curve == 0),
                    }
                    for key, value in record.items():
                        columns[key].append(value)
        writing.write_table(outputs, "OUTPUT", columns)
        outputs.report(core.profile_report, profiles, lines.names())
