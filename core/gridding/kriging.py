"""Fits the geology's field to the stations that are to be gridded, and takes on only what predicts them better."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

import numpy as np
from scipy.spatial import cKDTree

from ..geostat.blocks import compact_blocks, plane_columns, sample_blocks
from ..geostat.field import Field, first_guess
from ..geostat.likelihood import Fitter, Model
from ..support.arrays import Array, robust_sigma
from ..support.progress import Progress, part
from .groups import Observations
from .kernels import Kernel
from .layout import THINNEST, Layout
from .screening import GROSS, FieldFit, Stations, screen
from .system import Plane, System

MOST_FITTED, MOST_JUDGED = 1500, 4000
"""Stations that the likelihood is taken over, and those that tell between two fields."""
SHARP_SIGMAS, MOST_SHARP = 5.0, 20
MOST_REFITS = 4
SLIGHT_SWAY, STRONG_SWAY = 0.1, 0.4
"""New outliers' squared misfits in σ, per station: too little for another fit, and too much to go on from this one."""
BEYOND_TAIL = 4.0
"""An outlier that is not gross misfits this many times as badly as the worst hundredth of the others."""
DISTRICTS = 30
STRIKE_SIGMAS, WEIGHT_SIGMAS, REFIT_SIGMAS = 1.5, 1.0, 4.0
"""By how many standard errors a strike, and stated errors, must improve the predictions; and those, to earn a refit."""
LEVEL_SHARE = 0.04
"""The most of the stations' variance that one sheet is expected to hold."""
EVEN_SHARE = 0.1
"""Of the noise, when stated errors only share it out: no station is taken to be exact."""


def fit_field(stations: Stations, field: Field | None, progress: Progress) -> FieldFit:
    """The field, unless one is given that serves, and how each station agrees with it. Values are about a plane."""
    fit = _fit(stations, field, np.zeros(0, dtype=int), part(progress, 0, 0.7))
    if field is not None or len(stations.values) > MOST_FITTED:
        # A sample can miss the one sharp anomaly that a survey was made for, and too smooth a field would flatten it.
        sharp = _sharp_places(stations, fit)
        fit = _fit(stations, None, sharp, part(progress, 0.7, 1)) if len(sharp) else fit
    return _pardoned(fit)


def _pardoned(fit: FieldFit) -> FieldFit:
    """Without the small outliers that only continue the tail of the other misfits. Shallow bodies make those."""
    scores = np.abs(fit.misfit) / fit.misfit_sigma
    is_beyond_tail = scores > BEYOND_TAIL * np.percentile(scores[~fit.is_outlier], 99)
    return replace(fit, is_outlier=fit.is_outlier & (is_beyond_tail | (np.abs(fit.misfit) > GROSS)))


def _fit(stations: Stations, field: Field | None, needed: Array, progress: Progress) -> FieldFit:
    """A large survey is judged by a sample of its stations, which holds the `needed` rows."""
    rows = _sample(stations, MOST_JUDGED, needed)
    sample = stations if len(rows) == len(stations.values) else stations.take(rows)
    step = progress if sample is stations else part(progress, 0, 0.2)
    if field is None:
        fit, field = _fit_robustly(sample, np.searchsorted(rows, needed), part(step, 0, 0.9))
    else:
        sheets = tuple(replace(sheet, stretch=(0.0, 0.0)) for sheet in field.sheets)
        fit = screen(sample, replace(field, sheets=sheets), part(step, 0, 0.9))
    if sample.can_show_strike and any(any(stretch) for stretch in field.stretches()):
        # A few bodies can make a strike likely, but a real one predicts better all over the survey.
        struck = screen(sample, field, part(step, 0.9, 1), outliers=fit.is_outlier)
        fit = struck if _lead(sample, struck, fit) > STRIKE_SIGMAS else fit
    return fit if sample is stations else screen(stations, fit.field, part(progress, 0.2, 1))


def _sample(stations: Stations, most: int, needed: Array) -> Array:
    """Sorted rows: those needed, and up to about `most` in blocks that show every scale."""
    if len(stations.values) <= most:
        return np.arange(len(stations.values))
    blocks = sample_blocks(stations.places)
    kept = min(len(blocks) * most // sum(map(len, blocks)), len(blocks))
    return np.union1d(needed, np.concatenate([blocks[k] for k in np.linspace(0, len(blocks) - 1, kept).astype(int)]))


def _sharp_places(stations: Stations, fit: FieldFit) -> Array:
    """The rows around the worst places where the map would pass far from several stations together."""
    # The map passes a station by its misfit times noise / σ². This is that in units of the noise's own σ.
    score = np.where(fit.is_outlier, 0, np.abs(fit.misfit) * np.sqrt(fit.noise) / fit.misfit_sigma**2)
    loud = np.flatnonzero(score > SHARP_SIGMAS)
    loud = loud[np.count_nonzero(score[stations.neighbours[loud]] > SHARP_SIGMAS, axis=1) >= 3]
    return np.unique(stations.neighbours[loud[np.argsort(-score[loud])[:MOST_SHARP]]])


def weighted_if_better(stations: Stations, plain: FieldFit, progress: Progress) -> FieldFit:
    """A fit that ignored the stated errors, with its noise shared out as they say, if that predicts better."""
    nugget = plain.field.nugget
    shared = replace(stations, variances=(1 - EVEN_SHARE) * nugget * stations.variances / stations.variances.mean())
    weighted = screen(shared, replace(plain.field, nugget=EVEN_SHARE * nugget), part(progress, 0, 0.3))
    lead = _lead(stations, weighted, plain)
    if lead > REFIT_SIGMAS:
        # The poor stations' noise hid from the plain fit the detail that the good ones show.
        return fit_field(shared, None, part(progress, 0.3, 1))
    return _pardoned(weighted) if lead > WEIGHT_SIGMAS else plain


def _fit_robustly(stations: Stations, needed: Array, progress: Progress) -> tuple[FieldFit, Field]:
    """The fit without a strike, and then the field with one if that is likely. One outlier could make it so."""
    rows = _sample(stations, MOST_FITTED, needed)
    points, values = stations.points[rows], stations.values[rows]
    reach = 4 * robust_sigma(stations.values) or np.inf
    variance = float(np.clip(stations.values - np.median(stations.values), -reach, reach).var())
    expected = Model(_expected_field(stations.points, max(variance, 1e-10)))
    design = plane_columns(points[:, :2], THINNEST)
    new_fitter = partial(Fitter, points, values, design, np.zeros(design.shape[1]), expected)
    fitter = new_fitter()

    extra = np.zeros(len(stations.values))
    for number in range(MOST_REFITS):
        step = part(progress, 0.7 * (1 - 0.5**number), 0.7 * (1 - 0.5 ** (number + 1)))
        field = fitter.fit((stations.variances + extra)[rows], False, part(step, 0, 0.7)).field
        plain = screen(stations, field, part(step, 0.7, 1), is_inflated=number == 0)
        # The first round's outliers are provisional, since it was quick to suspect.
        is_changed = plain.is_outlier != (extra > 0)
        sway = np.sum(((plain.misfit / plain.misfit_sigma)[rows][is_changed[rows]]) ** 2) / len(rows)
        extra = np.where(plain.is_outlier, 4 * plain.misfit**2, 0.0)
        if not is_changed.any() or (number and sway < SLIGHT_SWAY):
            break
        if number == 0 and sway > STRONG_SWAY:
            fitter = new_fitter()
    if not stations.can_show_strike:
        return plain, field
    return plain, fitter.fit((stations.variances + extra)[rows], True, part(progress, 0.7, 1)).field


def _expected_field(points: Array, variance: float) -> Field:
    """For a level, deep sheets must be asked for by the data, since they carry the field far beyond the edges."""
    field = first_guess(points, variance)
    if points.shape[1] == 2:
        return field
    sheets = tuple(replace(sheet, variance=min(sheet.variance, LEVEL_SHARE * variance)) for sheet in field.sheets)
    return replace(field, sheets=sheets)


def _lead(stations: Stations, first: FieldFit, second: FieldFit) -> float:
    """Student's t of how much nearer the first fit's predictions are, with districts as the independent trials."""
    gains = (np.abs(second.misfit) - np.abs(first.misfit)) / np.sqrt(first.misfit_sigma * second.misfit_sigma)
    gains = np.where(first.is_outlier | second.is_outlier, 0, gains)
    districts = compact_blocks(stations.places, -(-len(gains) // DISTRICTS))
    sums = np.array([gains[rows].sum() for rows in districts])
    return float(sums.mean() * np.sqrt(len(sums)) / max(sums.std(ddof=1), 1e-12))


def plane_on_evidence(kernel: Kernel, stations: Observations, plane: Plane, removed: Array) -> Plane:
    """The plane, drawn toward 0 as far as buried masses can explain it. `removed` is already out of the values.

    A regional plane is the same at every height, while the masses' field fades. So a plane that is only the flank of
    a deep body would spoil a level. With t its offset or its slope in standard errors, the prior variance is t⁴/20 of
    the estimate's: it keeps 5% at t = 1, 80% at 3, and all of a plain one.
    """
    system = System(kernel, plane, stations.take(np.arange(0, len(stations.values), len(stations.values) // 500 + 1)))
    variances = system.plane_variances()
    squares = (system.coefficients + removed) ** 2 / variances
    squares[1:] = squares[1:].sum() / 2
    return replace(plane, expected=-removed, firmness=1 / (variances * np.maximum(squares**2 / 20, 1e-4)))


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
