"""Kriges a large survey in stages, from its broad features down to its fine ones.

The field between roads, or on a level, hangs on far stations, which no two small patches would weigh alike. So the
deep sheets are solved at once, from means of stations. Each later stage takes finer means of what is left, and only
sheets so shallow that its patches are wide beside them.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..geostat.field import Field, Sheet
from ..support.arrays import Array
from ..support.progress import Progress, part
from .blending import Interpolator
from .groups import Groups
from .kernels import covariance_of
from .layout import Layout
from .patches import DETAIL

BROADEST, REFINEMENT = 1100, 16
"""How many means the first stage takes, and how many times as many each later one."""
SHALLOWEST, DEEPEST = 0.3, 3.0
"""In widths of a stage's groups: the depth of its own shallowest sheet, and of the next stage's deepest."""
LEFT_OVER = 0.6
"""Of a sheet's variance, means leave the next stage this times (width / depth)⁴, as they flatten its curvature."""
FAINT = 0.25
"""As a share of the noise's variance."""


def krige(field: Field, kriging: Interpolator, layout: Layout, wanted: Array, progress: Progress) -> Array:
    """The wanted cells from the interpolator's stations, plane and level; NaN elsewhere."""
    field, faint = _without_faint_sheets(field, float(np.median(kriging.stations.noise)))
    stations = replace(kriging.stations, noise=kriging.stations.noise + faint)
    plane, level, count = kriging.plane, kriging.level, len(stations.values)
    if kriging.is_small:
        return Interpolator(covariance_of(field, level), stations, plane, level).grid(layout, wanted, progress)

    total, most, done = np.zeros(wanted.shape, dtype=np.float32), BROADEST, 0.0
    while True:
        # Sheets cannot tell stations from their mean if they are this close.
        finest = SHALLOWEST * min(sheet.depth for sheet in field.sheets)
        is_first, is_last = most == BROADEST, most > BROADEST and 3 * most > count
        means, width = Groups(stations).coarsened(count if is_last else most, 0.0 if is_first else finest)
        is_last |= not is_first and width <= finest
        step, done = part(progress, done, 1 if is_last else (1 + 3 * done) / 4), (1 + 3 * done) / 4

        deep = tuple(sheet for sheet in field.sheets if sheet.depth >= SHALLOWEST * width) or field.sheets
        unresolved = [sheet for sheet in field.sheets if sheet not in deep]
        noise = means.noise + _variance_of_mean(unresolved, width, means.noise / np.median(stations.noise))
        kernel = covariance_of(replace(field, sheets=deep, nugget=float(np.median(noise))), level)
        stage = Interpolator(kernel, replace(means, noise=noise), plane, level, DETAIL)
        total += stage.grid(layout, wanted, part(step, 0, 1 if is_last else 0.5))
        field = _left_over(field, width)
        if is_last or not field.sheets:
            return total
        stations = replace(stations, values=stations.values - stage.at_stations(stations.points, part(step, 0.5, 1)))
        plane = replace(plane, expected=0 * plane.expected, firmness=np.full(len(plane.expected), 1e6 / field.nugget))
        most *= REFINEMENT


def _left_over(field: Field, width: float) -> Field:
    """The field that remains when means of this width have been kriged."""
    # Little is left of the deep sheets, and a stretch of their own would double the work.
    stretch = min(field.sheets, key=lambda sheet: sheet.depth).stretch
    sheets = tuple(
        replace(sheet, variance=sheet.variance * min(LEFT_OVER * (width / sheet.depth) ** 4, 1), stretch=stretch)
        for sheet in field.sheets
        if sheet.depth < DEEPEST * width
    )
    return replace(field, sheets=sheets)


def _without_faint_sheets(field: Field, noise: float) -> tuple[Field, float]:
    """Shallow sheets that are lost in the noise would only put a pimple on each station. Their variance joins it."""
    sheets, faint = sorted(field.sheets, key=lambda sheet: sheet.depth), 0.0
    while len(sheets) > 1 and faint + sheets[0].variance < FAINT * noise:
        faint += sheets.pop(0).variance
    return replace(field, sheets=tuple(sheets)), faint


def _variance_of_mean(sheets: list[Sheet], width: float, one_over_count: Array) -> Array:
    """A sheet's anomalies cover 8π depth², so a group averages over as many of them as its area and stations allow."""
    total = np.zeros(len(one_over_count))
    for sheet in sheets:
        total += sheet.variance * np.minimum(8 * np.pi * (sheet.depth / width) ** 2 + one_over_count, 1)
    return total
