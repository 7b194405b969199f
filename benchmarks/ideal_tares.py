"""What the repeats of a synthetic network can tell of a tare, to one who knows how its errors were made.

This is dense generalised least squares, and shares nothing with the adjustment. The unknowns are the stations, each
loop's offset and rate of drift, and the sizes of the tares in the other loops.
"""

from __future__ import annotations

import numpy as np

from bouguer_qgis.core.support.arrays import Array

from .networks import GRADIENT, Network, Plan

SIGNIFICANT = 3.0
"""In standard errors. The best step of a sound loop passes this about twice in a hundred."""


def _covariance(plan: Plan, hours: Array, since_start: Array, same_loop: Array) -> Array:
    bow = plan.bow * (since_start / 4.5 - 1) ** 2
    in_loop = np.outer(bow, bow) + plan.wander**2 * np.minimum.outer(since_start, since_start)
    loading = plan.loading**2 / 2 * np.cos(2 * np.pi * np.subtract.outer(hours, hours) / 12.42)
    own = plan.setup_error**2 + plan.reading_error**2 / plan.readings
    return same_loop * in_loop + loading + own * np.eye(len(hours))


class IdealDetector:
    """`sites` are the visits at which the planted tares start."""

    def __init__(self, plan: Plan, network: Network, sites: list[int]) -> None:
        readings, loop = network.readings, network.loop
        scaled = readings.reading * network.scales[loop[network.visit] % plan.meters]
        values = np.bincount(network.visit, scaled + readings.tide - GRADIENT * readings.inst_h) / plan.readings
        hours = np.bincount(network.visit, (readings.time - readings.time[0]) / np.timedelta64(1, "h")) / plan.readings
        since_start, same_loop = hours - hours[np.searchsorted(loop, loop)], loop[:, None] == loop
        offsets, stations = np.eye(plan.loops)[loop], np.eye(network.station.max() + 1)[network.station]
        design = np.hstack([stations[:, 1:], offsets, offsets * since_start[:, None]])
        closures = np.linalg.svd(design)[0][:, np.linalg.matrix_rank(design) :].T
        covariance = closures @ _covariance(plan, hours, since_start, same_loop) @ closures.T
        whitened = np.linalg.solve(np.linalg.cholesky(covariance), closures)
        self._misfit, self._steps = whitened @ values, whitened @ np.tril(same_loop)
        self._loop, self._sites = loop, sites

    def _columns(self, visits: Array) -> Array:
        """What steps at these visits of one loop add to the misfit, less what other loops' tares could."""
        others = self._steps[:, [site for site in self._sites if self._loop[site] != self._loop[visits[0]]]]
        return self._steps[:, visits] - others @ np.linalg.pinv(others) @ self._steps[:, visits]

    def standard_error(self, visit: int) -> float:
        """Of a step that is known to start at this visit, in mGal."""
        return float(1 / np.linalg.norm(self._columns(np.array([visit]))))

    def search(self, loop: int) -> float | None:
        """The size of the loop's most significant step, if that is significant."""
        columns = self._columns(np.flatnonzero(self._loop == loop)[1:])
        sizes, pulls = np.maximum(np.linalg.norm(columns, axis=0), 1e-3), self._misfit @ columns
        best = np.argmax(np.abs(pulls) / sizes)
        return float(pulls[best] / sizes[best] ** 2) if abs(pulls[best]) > SIGNIFICANT * sizes[best] else None
