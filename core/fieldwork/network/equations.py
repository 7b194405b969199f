"""The network's observation equations, and their least-squares solution.

    scale × reading + tide + height term = station's gravity + loop's offset + drift polynomial + steps

Its rows are the occupations, then the ties, then any priors.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph

from ...support.arrays import Array, counted
from ..times import HOUR
from .factor import Factor, assemble, pairs_in_rows
from .observations import Observations

SCALE_UNIT = 1000.0
"""A scale's unknown is in mGal per this many mGal, to be of the others' size."""
ALL = slice(None)
CHECKED = 1e-7
"""The least redundancy of a row that other rows bear on."""


class Fault(NamedTuple):
    is_step: bool
    """A step lasts from an occupation to its loop's end. Otherwise one row is wrong, and is left out."""
    row: int


@dataclass(frozen=True)
class Model:
    """The choices that make the equations."""

    observed: Observations
    degree: Array
    """Of each loop's drift."""
    scale: Array
    noise: Array
    """For each meter, a factor on its occupations' errors."""
    scale_prior: Array
    """For each meter, the σ of a further scale error: 0 to solve for none, and infinity to leave it free."""
    approximate: Array | None = None
    """The stations' gravity, which solving for scales needs."""
    drift_prior: float | None = None
    """A σ in mGal/h for the rates of drift."""
    curve_prior: float | None = None
    """A σ in mGal for how far a drift of degree 2 bows from a line."""
    faults: tuple[Fault, ...] = ()
    dropped_loops: tuple[int, ...] = ()

    def values(self) -> Array:
        return self.scale[self.observed.meter] * self.observed.reading + self.observed.tide + self.observed.to_mark


def loop_clocks(observed: Observations) -> tuple[Array, Array]:
    """Each loop's middle and half its length, in seconds. Drift is a polynomial of the time in those terms."""
    loops, last = np.arange(len(observed.loop_names)), len(observed.loop) - 1
    start = observed.seconds[np.minimum(np.searchsorted(observed.loop, loops), last)]
    end = observed.seconds[np.searchsorted(observed.loop, loops, side="right") - 1]
    return (start + end) / 2, np.maximum((end - start) / 2, 60.0)


def parts_of(observed: Observations, used: Array) -> Array:
    """A number for each station, the same for those that loops connect."""
    stations, size = len(observed.station_names), len(observed.station_names) + len(observed.loop_names)
    links = assemble(np.ones(used.sum()), observed.station[used], stations + observed.loop[used], size)
    return np.asarray(csgraph.connected_components(links, directed=False)[1][:stations])


class Solution:
    """The unknowns are the stations, each loop's polynomial, the steps and the scales, in that order."""

    def __init__(self, model: Model) -> None:
        self.model, self.observed = model, model.observed
        self.occupations = len(self.observed.station)
        self.observations = self.occupations + len(self.observed.tie_station)
        self.steps = [fault.row for fault in model.faults if fault.is_step]
        self.first_of_loop = len(self.observed.station_names) + np.r_[0, np.cumsum(model.degree + 1)]
        self.first_step = int(self.first_of_loop[-1])
        self.first_scale = self.first_step + len(self.steps)
        self.datum = float(np.median(self.observed.tie_gravity))
        self.design, self.right, self.sigma = self._equations()
        self.weight = np.where(self._used(), self.sigma**-2, 0.0)

        size = self.design.shape[1]
        first, second = pairs_in_rows(self.design.indptr)
        row = counted(np.diff(self.design.indptr))[0][first]
        one, other = self.design.indices[first], self.design.indices[second]
        products, everything = self.design.data[first] * self.design.data[second], np.arange(size)
        weighted = np.r_[products * self.weight[row], np.zeros(size)]
        self.factor = Factor(assemble(weighted, np.r_[one, everything], np.r_[other, everything], size))
        self.unknowns = self.response(self.right)
        self.unknowns += self.response(self.right - self.design @ self.unknowns)  # what rounding lost
        self.misfit = self.right - self.design @ self.unknowns
        """Observed − fitted, also for rows that are left out."""
        self.fitted_variance = np.bincount(row, products * self.factor.covariances(one, other), len(self.right))
        self.redundancy = np.where(self.weight > 0, 1 - self.weight * self.fitted_variance, 0.0)
        self.checked = self.redundancy > CHECKED

    def _used(self) -> Array:
        used = np.ones(len(self.right), dtype=bool)
        used[[fault.row for fault in self.model.faults if not fault.is_step]] = False
        occupations, ties = used[: self.occupations], used[self.occupations : self.observations]
        occupations &= ~np.isin(self.observed.loop, self.model.dropped_loops)
        self.part = parts_of(self.observed, occupations)
        self.tied = np.isin(self.part, self.part[self.observed.tie_station[ties]])
        occupations &= self.tied[self.observed.station]
        return used

    def _equations(self) -> tuple[Any, Array, Array]:
        model, observed = self.model, self.observed
        middle, half = loop_clocks(observed)
        time = (observed.seconds - middle[observed.loop]) / half[observed.loop]
        row, power = counted(model.degree[observed.loop] + 1)
        entries = [
            (np.arange(self.observations), np.r_[observed.station, observed.tie_station], np.ones(self.observations)),
            (row, self.first_of_loop[observed.loop[row]] + power, time[row] ** power),
        ]
        for column, start in enumerate(self.steps, self.first_step):
            rows = np.arange(start, observed.loop_rows(observed.loop[start])[-1] + 1)
            entries.append((rows, np.full(len(rows), column), np.ones(len(rows))))

        prior_columns, prior_sigmas = np.zeros(0, dtype=int), np.zeros(0)
        if model.approximate is not None:
            # On the stations' gravity, not on the readings: a fit could shrink their blunders away.
            rows = np.flatnonzero(model.scale_prior[observed.meter] > 0)
            gravity = self._about_loop_mean(model.approximate[observed.station])
            entries.append((rows, self.first_scale + observed.meter[rows], gravity[rows] / SCALE_UNIT))
            meters = np.flatnonzero((model.scale_prior > 0) & np.isfinite(model.scale_prior))
            prior_columns, prior_sigmas = self.first_scale + meters, SCALE_UNIT * model.scale_prior[meters]
        if model.drift_prior:
            loops = np.flatnonzero(model.degree > 0)
            prior_columns = np.r_[prior_columns, self.first_of_loop[loops] + 1]
            prior_sigmas = np.r_[prior_sigmas, model.drift_prior * half[loops] / HOUR]
        if model.curve_prior:
            loops = np.flatnonzero(model.degree > 1)
            prior_columns = np.r_[prior_columns, self.first_of_loop[loops] + 2]
            prior_sigmas = np.r_[prior_sigmas, np.full(len(loops), model.curve_prior)]
        entries.append((self.observations + np.arange(len(prior_columns)), prior_columns, np.ones(len(prior_columns))))

        rows, columns, values = map(np.concatenate, zip(*entries))
        shape = (self.observations + len(prior_columns), self.first_scale + len(model.scale))
        return (
            sparse.csr_matrix((values, (rows, columns)), shape),
            np.r_[self._about_loop_mean(model.values()), observed.tie_gravity - self.datum, 0 * prior_sigmas],
            np.r_[observed.sigma * model.noise[observed.meter], observed.tie_sigma, prior_sigmas],
        )

    def _about_loop_mean(self, values: Array) -> Array:
        loop = self.observed.loop
        return values - np.bincount(loop, values)[loop] / np.bincount(loop)[loop]

    def response(self, values: Array) -> Array:
        """The unknowns that fit these values of the rows."""
        return self.factor.solve(self.design.T @ (self.weight * values))

    def unexplained(self, values: Array) -> Array:
        """What the unknowns cannot take up of these values of the rows."""
        return values - self.design @ self.response(values)

    def stiffness(self, rows: Array, columns: Array) -> Array:
        """Cᵀ P Q_vv P C for columns C over a few rows: an error c adds cᵀ P Q_vv P c to the sum of squares."""
        design, weighted = self.design[rows], self.weight[rows, None] * columns
        unknowns, local = np.unique(design.indices, return_inverse=True)
        compact = sparse.csr_matrix((design.data, local, design.indptr), (len(rows), len(unknowns)))
        return columns.T @ weighted - self.factor.propagate(unknowns, compact.T @ weighted)

    def standardised(self, misfit: Array, rows: Array | slice = ALL) -> Array:
        """Baarda's w = misfit / (σ √redundancy); 0 where nothing checks a row."""
        spread = self.sigma[rows] * np.sqrt(np.maximum(self.redundancy[rows], CHECKED))
        return np.where(self.checked[rows], misfit[rows] / spread, 0.0)

    def squares(self) -> float:
        return float(np.sum(self.weight * self.misfit**2))

    def gravity(self) -> Array:
        """Relative to `datum`."""
        return self.unknowns[: len(self.observed.station_names)]

    def amounts(self) -> dict[Fault, float]:
        """By how much each fault raised the values."""
        steps = dict(zip(self.steps, self.unknowns[self.first_step :]))
        return {each: float(steps[each.row] if each.is_step else self.misfit[each.row]) for each in self.model.faults}

    def gains(self) -> dict[Fault, float]:
        """By how much each fault lowers the weighted sum of squares: its amount² over that amount's variance."""
        steps = dict(zip(self.steps, self.factor.variances()[self.first_step :]))
        outliers = self.sigma**2 + self.fitted_variance
        return {
            fault: amount**2 / (steps[fault.row] if fault.is_step else outliers[fault.row])
            for fault, amount in self.amounts().items()
        }

    def effect(self, amounts: dict[Fault, float]) -> Array:
        """What faults add to the rows."""
        values = np.zeros(len(self.right))
        for fault, amount in amounts.items():
            last = self.observed.loop_rows(self.observed.loop[fault.row])[-1] if fault.is_step else fault.row
            values[fault.row : last + 1] += amount
        return values
