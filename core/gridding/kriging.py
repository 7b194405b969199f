"""Fits the geology's field to the stations that are to be gridded, and takes on only what predicts them better."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy.spatial import cKDTree

from ..geostat.blocks import compact_blocks, plane_columns, sample_blocks
from ..geostat.field import Field, first_guess
from ..geostat.likelihood import Fitter, Model
from ..support.arrays import Array, robust_sigma
from ..support.progress import Progress, part
from .layout import THINNEST, Layout
from .screening import FieldFit, Stations, screen

JUDGED_WHOLE_UP_TO = 4000
MOST_FITTED = 1500
MOST_REFITS = 4
DISTRICTS = 30
STRIKE_SIGMAS, WEIGHT_SIGMAS = 2.5, 1.0
"""By how many standard errors a strike, and stated errors, must improve the predictions."""
EVEN_SHARE = 0.1
"""Of the noise, when stated errors only share it out: no station is taken to be exact."""


def fit_field(stations: Stations, field: Field | None, progress: Progress) -> FieldFit:
    """The field, unless it is given, and how each station agrees with it. Values are about a regional plane."""
    if len(stations.values) > JUDGED_WHOLE_UP_TO:
        sample = stations.take(np.concatenate(sample_blocks(stations.places))[:JUDGED_WHOLE_UP_TO])
        return screen(stations, fit_field(sample, field, part(progress, 0, 0.1)).field, part(progress, 0.1, 1))
    if field is None:
        plain, field = _fit_robustly(stations, part(progress, 0, 0.9))
    else:
        sheets = tuple(replace(sheet, stretch=(0.0, 0.0)) for sheet in field.sheets)
        plain = screen(stations, replace(field, sheets=sheets), part(progress, 0, 0.9))
    if not (stations.can_show_strike and any(any(stretch) for stretch in field.stretches())):
        return plain
    # A few bodies can make a strike likely, but a real one predicts better all over the survey.
    struck = screen(stations, field, part(progress, 0.9, 1), outliers=plain.is_outlier)
    return struck if _lead(stations, struck, plain) > STRIKE_SIGMAS else plain


def weighted_if_better(stations: Stations, plain: FieldFit, progress: Progress) -> FieldFit:
    """A fit that ignored the stated errors, with its noise shared out as they say, if that predicts better."""
    nugget = plain.field.nugget
    shared = replace(stations, variances=(1 - EVEN_SHARE) * nugget * stations.variances / stations.variances.mean())
    weighted = screen(shared, replace(plain.field, nugget=EVEN_SHARE * nugget), progress)
    return weighted if _lead(stations, weighted, plain) > WEIGHT_SIGMAS else plain


def _fit_robustly(stations: Stations, progress: Progress) -> tuple[FieldFit, Field]:
    """The fit without a strike, and then the field with one if that is likely. One outlier could make it so."""
    blocks = sample_blocks(stations.places)
    kept = min(len(blocks) * MOST_FITTED // sum(map(len, blocks)), len(blocks))
    rows = np.concatenate([blocks[k] for k in np.linspace(0, len(blocks) - 1, kept).astype(int)])
    points, values = stations.points[rows], stations.values[rows]
    reach = 4 * robust_sigma(stations.values) or np.inf
    variance = float(np.clip(stations.values - np.median(stations.values), -reach, reach).var())
    expected = Model(first_guess(stations.points, max(variance, 1e-10)))
    design = plane_columns(points[:, :2], THINNEST)
    fitter = Fitter(points, values, design, np.zeros(design.shape[1]), expected)

    extra = np.zeros(len(stations.values))
    for number in range(MOST_REFITS):
        step = part(progress, 0.7 * (1 - 0.5**number), 0.7 * (1 - 0.5 ** (number + 1)))
        field = fitter.fit((stations.variances + extra)[rows], False, part(step, 0, 0.7)).field
        plain = screen(stations, field, part(step, 0.7, 1), is_inflated=number == 0)
        # The first round's outliers are provisional, since it was quick to suspect.
        judged = rows if number else slice(None)
        if np.array_equal(plain.is_outlier[judged], extra[judged] > 0):
            break
        extra = np.where(plain.is_outlier, 4 * plain.misfit**2, 0.0)
    if not stations.can_show_strike:
        return plain, field
    return plain, fitter.fit((stations.variances + extra)[rows], True, part(progress, 0.7, 1)).field


def _lead(stations: Stations, first: FieldFit, second: FieldFit) -> float:
    """Student's t of how much nearer the first fit's predictions are, with districts as the independent trials."""
    gains = (np.abs(second.misfit) - np.abs(first.misfit)) / np.sqrt(first.misfit_sigma * second.misfit_sigma)
    gains = np.where(first.is_outlier | second.is_outlier, 0, gains)
    districts = compact_blocks(stations.places, -(-len(gains) // DISTRICTS))
    sums = np.array([gains[rows].sum() for rows in districts])
    return float(sums.mean() * np.sqrt(len(sums)) / max(sums.std(ddof=1), 1e-12))


def bullseyes(layout: Layout, places: Array, fit: FieldFit) -> Array:
    """What the outliers add to a grid that was kriged without them.

    Each is its misfit times (1 - r²/R²)³, out to the next station at R. Kriged, it would ring across the map.
    """
    total = np.zeros((layout.rows, layout.cols), dtype=np.float32)
    centres = places[fit.is_outlier]
    radii = cKDTree(places).query(centres, k=2)[0][:, 1]
    for centre, radius, misfit in zip(centres, radii, fit.misfit[fit.is_outlier]):
        rows, cols = layout.around(centre, radius)
        squared = (layout.eastings[cols] - centre[0]) ** 2 + (layout.northings[rows, None] - centre[1]) ** 2
        total[rows, cols] += misfit * np.maximum(1 - squared / radius**2, 0) ** 3
    return total
