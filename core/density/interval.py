"""From a fit of the geology to a density's 95% interval, and to what makes it as wide as it is."""

from __future__ import annotations

import math
from dataclasses import dataclass, field, replace

import numpy as np
from scipy import optimize, special

from ..constants import SLAB
from ..geostat.blocks import compact_blocks, inverse_root, plane_columns
from ..geostat.field import survey_scales
from ..geostat.geology import Geology
from ..geostat.terms import Noise
from ..support.arrays import Array, robust_sigma
from .allowances import BORDER, DEM, DEPTH, HEIGHTS, PATCHINESS, STATED, USUAL_PATCHES
from .classic import Fit
from .observations import Observations

GEOLOGY, RELIEF, OUTLINE = "geology", "relief", "outline"
_SHALLOW = "masses within the relief"
_NEAR_SURFACE = (_SHALLOW, PATCHINESS, DEM, HEIGHTS)

FREE_AIR_DENSITY = 0.3086 / SLAB
"""Errors of height alone would give this slope."""
ORDINARY_NOISE = 0.08
"""In mGal: what a good meter, good heights and a good DEM leave at a station."""
FOLLOWS_RELIEF = 0.5
"""The correlation with the relief that is allowed to misfit beyond the ordinary."""
MOST_FROM_RELIEF = 0.028
"""In g/cm³, as 1σ: about what DEM cells three times too large do on mountains."""
MODEL_ERROR = 0.0055
"""In g/cm³, as 1σ: what is left with any number of stations, since masses are not sheets and terrain is not exact."""
GENTLE_RELIEF = 8.0
"""In metres. Stations that stand less than this above or below their neighbours are limited by the relief."""
COARSE_MISMATCH = 4.0
"""In metres. Sound heights that scatter more than this about the DEM show that it is coarse."""


@dataclass(frozen=True)
class CorrelatedFit(Fit):
    """With a 95% interval. `limits` are the shares of its variance by cause, the largest first."""

    low: float = math.nan
    high: float = math.nan
    limits: dict[str, float] = field(default_factory=dict)

    def interval_for(self, density: float) -> tuple[float, float]:
        """The interval about another method's estimate that holds the truth with 95% probability under this fit.

        That estimate's distance from this one is known, so it need not be guessed from a model of the geology.
        """
        if not (math.isfinite(density) and math.isfinite(self.low)):
            return math.nan, math.nan
        sigma = max((self.high - self.low) / 2 / 1.96, 1e-12)
        offset = abs(density - (self.low + self.high) / 2) / sigma
        beyond = optimize.brentq(lambda z: special.ndtr(z) - special.ndtr(-z - 2 * offset) - 0.95, 1.5, 2.1)
        return density - (offset + beyond) * sigma, density + (offset + beyond) * sigma


def reconciled(joint: CorrelatedFit, own: CorrelatedFit) -> tuple[CorrelatedFit, CorrelatedFit]:
    """A zone's joint fit and its own, both widened if they are farther apart than their errors explain.

    They weigh the zone's stations differently, so such a gap shows that its rock is more uneven than either found.
    """
    unexplained = ((joint.density - own.density) ** 2 - joint.sigma**2 - own.sigma**2) / 10
    if not unexplained > 0:
        return joint, own

    def widened(fit: CorrelatedFit) -> CorrelatedFit:
        variance = fit.sigma**2 + unexplained
        reach = math.sqrt((fit.high - fit.density) ** 2 + 1.96**2 * unexplained)
        limits = {cause: share * fit.sigma**2 / variance for cause, share in fit.limits.items()}
        limits[PATCHINESS] = limits.get(PATCHINESS, 0) + unexplained / variance
        return CorrelatedFit(
            fit.density, math.sqrt(variance), fit.density - reach, fit.density + reach, _largest_first(limits)
        )

    return widened(joint), widened(own)


def _misfit_by_source(fit: Geology, stations: Observations, points: Array, rows: Array) -> dict[str, float]:
    """Each source's variance as a density estimate feels it, as if it were white noise, in mGal².

    A few blocks of the zone's stations stand for all, each with the weights that would estimate its own density.
    """
    model, spacing = fit.even_model, survey_scales(points[rows])[0]
    shallow = tuple(sheet for sheet in model.field.sheets if sheet.draped and sheet.depth < 0.6 * spacing)
    draped = replace(model.field, sheets=shallow)
    blocks = compact_blocks(points[rows, :2], 200)
    felt: dict[str, float] = dict.fromkeys((GEOLOGY, _SHALLOW, PATCHINESS, DEM, HEIGHTS, DEPTH, BORDER), 0)
    total = 1e-300
    for k in np.unique(np.linspace(0, len(blocks) - 1, 4).round().astype(int)):
        mine = rows[blocks[k]]
        covariance = model.among(points, mine)
        root = inverse_root(covariance + np.diag(fit.known_variance[mine] + fit.blunder_variance[mine]))
        plane, relief = root @ plane_columns(points[mine, :2]), root @ stations.topo_unit[mine]
        weights = root.T @ (relief - plane @ np.linalg.lstsq(plane, relief, rcond=None)[0])
        parts = [(term.source, term.variance * weights @ term.pattern(mine) @ weights) for term in model.terms]
        parts.append((_SHALLOW, weights @ draped.between(points[mine], points[mine]) @ weights))
        parts.append((HEIGHTS, model.field.nugget * weights @ weights))
        parts.append((GEOLOGY, weights @ covariance @ weights - sum(variance for _, variance in parts)))
        for source, variance in parts:
            felt[source] = felt.get(source, 0) + max(float(variance), 0)
        total += float(weights @ weights)
    is_coarse = _dem_is_coarse(stations, rows)
    felt[DEM if is_coarse else HEIGHTS] += felt.pop(STATED, 0)
    if not is_coarse:
        # Where all the geology is seen to follow the ground, these sheets are only its shallowest part.
        felt[GEOLOGY] += model.field.drape * felt[_SHALLOW]
        felt[_SHALLOW] *= 1 - model.field.drape
    return {source: variance / total for source, variance in felt.items()}


def _beyond_the_ordinary(felt: dict[str, float]) -> float:
    return math.sqrt(max(sum(felt[source] for source in _NEAR_SURFACE) - ORDINARY_NOISE**2, 0))


def near_surface_misfit(fit: Geology, stations: Observations, points: Array) -> float:
    """In mGal: the misfit that arises at or near the ground, beyond what any good survey has."""
    return _beyond_the_ordinary(_misfit_by_source(fit, stations, points, np.arange(len(points))))


def _noise_bias(fit: Geology, rows: Array, variance: float, density: float) -> tuple[float, float]:
    """By how much the estimate would be too high if the noise came from heights, and too low if from the DEM.

    Either puts an error in the relief's pull as well as in gravity. The bias of such a regression is their
    covariance, times the trace of the precision, times the slope's variance.
    """
    precision = fit.even_precision[rows]
    noise = [term for term in fit.even_model.terms if isinstance(term, Noise)]
    felt = {term.source: term.variance * float(term.size[rows] ** 2 @ precision) for term in noise}
    from_heights, from_dem = fit.even_model.field.nugget * precision.sum() + felt.get(STATED, 0) / 2, felt[DEM]
    return from_heights * variance / max(FREE_AIR_DENSITY - density, 1), from_dem * variance / max(density, 1)


def density_with_interval(
    fit: Geology, terms: list[int], stations: Observations, points: Array, rows: Array
) -> CorrelatedFit:
    """For the density that is the sum of the coefficients in `terms`, of the zone that has the stations in `rows`."""
    density, pairs = float(fit.coefficients[terms].sum()), np.ix_(terms, terms)
    modelled = max(float(fit.spread[pairs].sum()), 0)
    # The model's variance leans on its priors, and the residuals' own is noisy, so each counts for half.
    variance = (modelled + float(fit.sandwich[pairs].sum())) / 2
    # The covariance is fitted too, which leaves a small survey few degrees of freedom.
    student = float(special.stdtrit(4 + (len(points) / 30) ** 2, 0.975))
    if len(rows) < 4:
        reach = student * math.sqrt(variance)
        return CorrelatedFit(density, math.sqrt(variance), density - reach, density + reach)

    felt = _misfit_by_source(fit, stations, points, rows)
    shares = {source: part / max(sum(felt.values()), 1e-300) for source, part in felt.items()}
    leverage = float(np.abs(fit.influence[rows][:, terms].sum(axis=1)).sum())
    # What a DEM misses, and rock that changes with the ground, follow the relief. More stations do not lessen that.
    following = MOST_FROM_RELIEF * math.tanh(FOLLOWS_RELIEF * _beyond_the_ordinary(felt) * leverage / MOST_FROM_RELIEF)
    # The fitted patches stand for some of that already.
    systematic = max(following**2 - shares[PATCHINESS] * variance / 2, 0) + MODEL_ERROR**2

    too_high, too_low = _noise_bias(fit, rows, modelled, density)
    density -= (too_high - too_low) / 2
    biased = (0.6 * (too_high + too_low) / 1.96) ** 2
    sigma = math.sqrt(variance + systematic + biased)
    reach = math.sqrt(student**2 * variance + 1.96**2 * (systematic + biased))

    causes = {source: share * variance for source, share in shares.items()}
    causes[GEOLOGY] += MODEL_ERROR**2
    causes[HEIGHTS if too_high > too_low else DEM] += biased
    if _dem_is_coarse(stations, rows) and shares[HEIGHTS] < 0.3:
        causes[DEM] += following**2
    else:
        near_surface = max(sum(felt[source] for source in _NEAR_SURFACE), 1e-300)
        for source in _NEAR_SURFACE:
            causes[source] += (systematic - MODEL_ERROR**2) * felt[source] / near_surface
    # Patches that the data only fail to rule out are the fault of whatever hides them.
    patches = next(term.variance for term in fit.even_model.terms if term.source == PATCHINESS)
    causes[PATCHINESS] *= patches / (patches + USUAL_PATCHES**2)
    return CorrelatedFit(density, sigma, density - reach, density + reach, _limits(causes, leverage))


def _dem_is_coarse(stations: Observations, rows: Array) -> bool:
    if stations.dem_diff is None:
        return False
    known = stations.dem_diff[rows][np.isfinite(stations.dem_diff[rows])]
    return len(known) > 0 and robust_sigma(known) > COARSE_MISMATCH


def _limits(causes: dict[str, float], leverage: float) -> dict[str, float]:
    """The causes by the names that the analyst reads. `leverage` is in g/cm³ per mGal."""
    named = {
        GEOLOGY: causes[GEOLOGY],
        PATCHINESS: causes[PATCHINESS] + causes[_SHALLOW],
        HEIGHTS: causes[HEIGHTS],
        DEM: causes[DEM],
        OUTLINE: causes[DEPTH] + causes[BORDER],
    }
    total = max(sum(named.values()), 1e-300)
    # The share that would go if the same stations stood on relief that is no longer gentle.
    from_relief = max(1 - (1 / max(leverage * SLAB, 1e-300) / GENTLE_RELIEF) ** 2, 0) if leverage > 1e-9 else 0
    shares = {RELIEF: from_relief, **{cause: (1 - from_relief) * part / total for cause, part in named.items()}}
    return _largest_first(shares)


def _largest_first(shares: dict[str, float]) -> dict[str, float]:
    return dict(sorted(shares.items(), key=lambda share: -share[1]))
