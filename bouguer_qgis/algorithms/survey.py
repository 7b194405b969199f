"""The whole chain."""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.core import QgsProcessingOutputNumber

from .. import core, options, reading, writing
from .. import parameters as p
from ..core.language import tr
from ..job import Job
from ..maps import styles
from ..outputs import Outputs
from ..steps.density import (
    densities_output,
    density_method,
    interval_outputs,
    write_background,
    write_densities,
)
from ..steps.errors import error_columns, error_fields, height_error, log_errors, read_errors
from ..steps.grid import (
    contours_output,
    cv_output,
    grid_options,
    map_error_output,
    outliers_option,
    read_grid,
    write_gridding,
)
from ..steps.isostasy import ISOSTASY_FIELDS, crust_options, isostasy_columns, read_isostasy
from ..steps.reduction import (
    convention_options,
    gravity_field,
    observation_options,
    read_observed,
    read_reduction,
    reduction_columns,
    stale_height,
)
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


class Survey(Algorithm):
    GROUP = "start"

    def displayName(self) -> str:
        return tr("Whole survey: stations to anomaly map")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Takes gravity stations and DEMs to a Bouguer anomaly map, a density with its error bar for each "
                "zone, and a report."
            ),
            tr(
                "Choose the stations, their gravity (mGal) and height (m) fields, and the DEMs: a fine one around "
                "the survey, and a coarse one that reaches 167 km beyond it. Add polygons of like rock to get a "
                "density for each."
            ),
            tr(
                "It reduces, corrects for terrain, checks the stations, estimates the densities and grids the "
                "anomaly. To try it, run “Example island” first."
            ),
        ]

    def declare(self) -> list[p.Parameter]:
        return [
            options.stations(),
            gravity_field(),
            options.height_field(),
            *dem_options(),
            options.zones(),
            p.number(
                "DENSITY",
                tr("Density (g/cm³ or kg/m³; empty: estimate it)"),
                tr("A density here is used everywhere, zones included."),
            ),
            height_error(),
            p.added(
                p.flag(
                    "ISOSTATIC",
                    tr("Map the isostatic anomaly"),
                    tr("Removes the pull of the roots that hold the relief up. For regional surveys."),
                    False,
                )
            ),
            *p.advanced(options.name_field()),
            *observation_options(),
            *p.advanced(
                density_method("DENSITY_METHOD"),
                p.number(
                    "FALLBACK_DENSITY",
                    tr("Fallback density (g/cm³ or kg/m³)"),
                    tr("Used, with a warning, where the estimate is missing, implausible or very uncertain."),
                    2.67,
                ),
                *error_fields(),
                *convention_options(),
                *terrain_options(),
                *water_options(),
                *grid_options("GRID_METHOD"),
                outliers_option(),
                *map(p.added, crust_options()),
            ),
            p.sink("OUTPUT", tr("Stations with anomaly"), tr("The stations with the fields of every step."), p.POINTS),
            densities_output("DENSITIES", optional=True),
            p.raster_output(
                "GRID", tr("Bouguer anomaly grid"), tr("A GeoTIFF that records its unit and settings."), optional=True
            ),
            contours_output(by_default=True),
            p.report(),
        ]

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        super().initAlgorithm(config)
        self.addOutput(QgsProcessingOutputNumber("DENSITY", tr("Density outside the zones (g/cm³)")))
        for output in (*interval_outputs("DENSITY"), cv_output(), map_error_output()):
            self.addOutput(output)

    def execute(self, job: Job, outputs: Outputs) -> None:
        stations, zones = reading.Stations(job), reading.optional_features(job, "ZONES")
        gravity, reduction = read_observed(stations, read_reduction(job))
        observed = stations.heights(), gravity, reading.dems(job)
        settings = core.SurveySettings(
            job.optional_number("DENSITY"),
            job.number("FALLBACK_DENSITY"),
            job.flag("GRID_OUTLIERS"),
            reduction,
            read_terrain(job),
            estimate=core.DensitySettings(job.choice("DENSITY_METHOD")),
            grid=read_grid(job, "GRID_METHOD"),
            isostasy=read_isostasy(job) if job.flag("ISOSTATIC") else None,
        )
        stated = read_errors(job, stations)
        given = {
            "zones": zones.zones() if zones else None,
            "names": stations.names(job.text("NAME_FIELD")),
            "errors": stated["gravity_error"],
            "height_error": stated["height_error"],
            "water": read_water(job),
        }
        outputs.prepare()
        survey = job.compute(
            (2, 80), core.run_survey, stations.x, stations.y, *observed, stations.crs, settings, **given
        )
        job.info(survey.quality.summary())
        columns = {
            **reduction_columns(stations, survey.reduction),
            **terrain_columns(survey.terrain),
            "complete_ba": survey.complete_ba,
            "qc_flag": survey.quality.flag_text(),
            "qc_misfit": survey.quality.misfit,
        }
        if survey.budget:
            log_errors(job, survey.budget, survey.density_error)
            columns.update(error_columns(survey.budget))
        shown = "complete_ba"
        if survey.isostasy:
            columns.update(isostasy_columns(survey.isostasy, survey.complete_ba))
            shown = "iso_anom"
        style = partial(styles.stations, field=shown, values=columns[shown])
        stale = [*stale_height(stations), *stale_terrain(stations), *ISOSTASY_FIELDS]
        writing.write_stations(outputs, stations, columns, survey.notes, style, stale, result="complete_ba")
        write_densities(outputs, "DENSITIES", survey.densities, stations, zones, survey.zones, survey.used)
        write_gridding(outputs, "GRID", survey.gridding)
        outputs.report(core.survey_report, survey, job.inputs, span=(88, 100))
        write_background(outputs, "DENSITY", survey.density, survey.density_interval, survey.densities)
