"""The report of a whole survey."""

from __future__ import annotations

import math
from functools import partial

import numpy as np

from ..language import tr
from ..maps.provenance import convention_lines, grid_title
from ..support.progress import Progress, silent
from ..survey.chain import Survey
from .anomaly_map import anomaly_map
from .density import add_summary, add_zones
from .errors import add_error_budget
from .page import Page, number
from .quality import add_checks


def survey_report(survey: Survey, inputs: dict[str, str] | None = None, progress: Progress = silent) -> str:
    """A self-contained HTML page. `inputs` are listed with the settings."""
    page = Page(tr("Gravity survey"))
    page.warnings(survey.warnings)
    rows, cols = survey.gridding.grid.values.shape
    tags = survey.gridding.grid.tags
    caption = ". ".join([grid_title(tags), *convention_lines(tags)])
    page.plot(partial(anomaly_map, survey=survey), (8.6, min(max(6.8 * rows / cols + 0.8, 3), 9.5)), f"{caption}.")
    terms = {
        "free_air (mGal)": survey.reduction.free_air,
        "terrain (mGal)": survey.terrain.terrain,
        "complete_ba (mGal)": survey.complete_ba,
        "dem_diff (m)": survey.terrain.dem_diff,
        "dem_cover": survey.terrain.dem_cover,
    }
    if survey.isostasy:
        terms["iso_corr (mGal)"] = survey.isostasy.iso_corr
        terms["iso_anom (mGal)"] = survey.isostasy.iso_anom(survey.complete_ba)
    spans = (
        [
            name,
            number(np.isfinite(values).sum(), 0),
            *(number(each, 2) for each in np.nanpercentile(values, [0, 50, 100])),
        ]
        for name, values in terms.items()
    )
    page.table([tr("Field"), tr("Stations"), tr("Lowest"), tr("Median"), tr("Highest")], spans)
    add_summary(page, survey.densities, survey.used)
    if survey.densities.zones and math.isnan(survey.density_interval[0]):
        page.text(tr("The rock outside all zones was taken as {density} g/cm³.", density=number(survey.density)))
    add_zones(page, survey.densities, survey.quality.names, progress)
    if survey.budget:
        names = survey.quality.names
        add_error_budget(page, survey.budget, survey.longitude, survey.latitude, names, survey.density_error)
    page.heading(tr("Station checks"))
    add_checks(page, survey.quality)
    steps = {
        tr("Survey"): survey.settings,
        tr("Reduction"): survey.reduction.settings,
        tr("Terrain"): survey.terrain.settings,
        tr("Station checks"): survey.settings.checks,
        tr("Density"): survey.densities.settings,
        tr("Grid"): survey.gridding.settings,
    }
    if survey.isostasy:
        steps[tr("Isostasy")] = survey.isostasy.settings
    page.settings(steps, inputs)
    return page.html()
