"""A density for each polygon."""

from __future__ import annotations

import math
from typing import Any

from qgis.core import QgsProcessingOutputNumber

from .. import core, options, reading
from .. import parameters as p
from ..core.language import tr
from ..job import Job
from ..outputs import Outputs
from ..steps.density import (
    densities_output,
    density_method,
    error_field,
    interval_outputs,
    read_terms,
    write_background,
    write_densities,
)
from ..steps.terrain import dem_options, read_terrain, terrain_options
from .base import Algorithm


def _prior_options() -> list[p.Parameter]:
    return p.advanced(
        p.number(
            "STATION_ERROR",
            tr("Station error (mGal)"),
            tr("For the method with a plane, where there is no error field."),
            0.3,
        ),
        p.field(
            "PRIOR_FIELD",
            tr("Prior density field"),
            tr("For the method with a plane: what you expect of each zone."),
            parent="ZONES",
        ),
        p.field(
            "PRIOR_SIGMA_FIELD",
            tr("Prior σ field"),
            tr("The prior's standard deviation. Empty: 0.05 g/cm³."),
            parent="ZONES",
        ),
        p.features(
            "SAMPLES",
            tr("Rock samples"),
            tr("Their mean and scatter are the prior of a zone that has none in its fields."),
            p.POINTS,
        ),
        p.field("SAMPLE_FIELD", tr("Sample density field"), tr("In g/cm³ or kg/m³."), "density", "SAMPLES"),
    )


def _read_priors(job: Job, zones: reading.Features | None, areas: core.Zones | None) -> list[core.Fit | None]:
    priors: list[core.Fit | None] = [None] * (len(areas or ()) + 1)
    if job.raw("SAMPLES") is not None:
        samples = reading.Stations(job, "SAMPLES")
        priors = job.call(
            core.sample_priors, samples.longitude, samples.latitude, samples.chosen("SAMPLE_FIELD"), areas
        )
    means = zones.optional("PRIOR_FIELD") if zones else None
    if zones and means:
        for k, (mean, sigma) in enumerate(zip(means, zones.optional("PRIOR_SIGMA_FIELD") or [math.nan] * len(means))):
            priors[k] = core.prior_density(mean, sigma) or priors[k]
    return priors


class Density(Algorithm):
    GROUP = "density"

    def displayName(self) -> str:
        return tr("Density for each zone")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Estimates the density of the relief from terrain-corrected stations, by six methods side by side, "
                "with a 95% interval that allows for buried masses, patchy rock, rough borders, wrong heights and a "
                "coarse DEM. The report says what limits each density."
            ),
            tr(
                "Stations in no zone get a row of their own. A zone needs eight stations and some relief; otherwise "
                "its density is NULL, and its warning says why."
            ),
            tr(
                "With zones and DEMs, the joint method allows for each zone's pull on its neighbours' stations. Give "
                "it the terrain settings that the stations were corrected with."
            ),
        ]

    def declare(self) -> list[p.Parameter]:
        return [
            options.stations(),
            *options.term_fields(),
            options.height_field(),
            options.zones(),
            *dem_options(optional=True),
            density_method("METHOD"),
            *error_field(),
            *_prior_options(),
            *p.advanced(
                p.number(
                    "FRACTAL_CLASSES",
                    tr("Fractal distance classes"),
                    tr("They reach to the diameter of the largest circle in the zone."),
                    50,
                ),
                p.number("FRACTAL_PAIRS", tr("Fewest pairs in a class"), tr("Classes with fewer are left out."), 32),
                p.number("FRACTAL_START", tr("Start of the fractal range (m)"), tr("Empty: the first class.")),
                p.number(
                    "FRACTAL_END",
                    tr("End of the fractal range (m)"),
                    tr("Empty: where the free-air variogram stops being straight."),
                ),
                p.number(
                    "CRUST_THICKNESS", tr("Crust thickness (m)"), tr("For the report's isostatic bias."), 30_000.0
                ),
                p.number(
                    "CRUST_DENSITY", tr("Crust density (g/cm³ or kg/m³)"), tr("For the report's isostatic bias."), 2.67
                ),
                *terrain_options(),
            ),
            *options.height_options(),
            *options.check_values(),
            densities_output("OUTPUT"),
            p.report(),
        ]

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        super().initAlgorithm(config)
        self.addOutput(QgsProcessingOutputNumber("DENSITY", tr("Density of the whole survey (g/cm³)")))
        self.addOutput(QgsProcessingOutputNumber("BACKGROUND", tr("Density outside the zones (g/cm³)")))
        for output in interval_outputs("BACKGROUND"):
            self.addOutput(output)

    def execute(self, job: Job, outputs: Outputs) -> None:
        settings = core.DensitySettings(
            job.choice("METHOD"),
            job.number("STATION_ERROR"),
            int(job.number("FRACTAL_CLASSES")),
            int(job.number("FRACTAL_PAIRS")),
            job.optional_number("FRACTAL_START"),
            job.optional_number("FRACTAL_END"),
            job.number("CRUST_THICKNESS"),
            job.number("CRUST_DENSITY"),
        )
        stations = reading.Stations(job)
        places = stations.longitude, stations.latitude, stations.reduced_heights()
        free_air, topo_unit = stations.chosen("FREE_AIR_FIELD"), stations.chosen("TOPO_FIELD")
        zones = reading.optional_features(job, "ZONES")
        areas, dems = zones.zones() if zones else None, reading.dems(job)
        given = {**read_terms(stations), "priors": _read_priors(job, zones, areas)}
        outputs.prepare()
        zone_pull = None
        if areas and dems:
            terrain = job.compute((0, 30), core.terrain_correction, *places, dems, read_terrain(job), zones=areas)
            zone_pull = terrain.zone_pull
            given.update(dem_diff=terrain.dem_diff, zone_base=terrain.settings.zone_base)
        span = (0 if zone_pull is None else 30, 75)
        densities = job.compute(
            span,
            core.estimate_density,
            *places,
            free_air,
            topo_unit,
            settings,
            zones=areas,
            zone_pull=zone_pull,
            **given,
        )
        write_densities(outputs, "OUTPUT", densities, stations, zones, areas)
        outputs.report(core.density_report, densities, stations.names(), job.inputs, span=(75, 100))
        outputs.number("DENSITY", densities.density)
        interval = densities.background_low, densities.background_high
        write_background(outputs, "BACKGROUND", densities.background, interval, densities)
        if outputs.results["DENSITY"] is None:
            job.warn([tr("The survey gives no density; a later step that is fed it will take its own default.")])
