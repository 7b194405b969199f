"""Finds upright contacts between two kinds of rock, straight or curved, from the step and the relief across them."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...constants import SLAB
from ...support.arrays import Array

CONTRAST = 0.3
"""The standard deviation expected of a contrast, in g/cm³."""
SLAB_DEPTHS = (0.0, 150.0, 600.0, 1800.0, 5000.0)
"""In metres under the lowest station. Each slab between them may have a contrast of its own."""
OFF_PLACE = 60.0
"""In metres: how far the contact may be from the circle that stands for it."""
FEWEST_ON_A_SIDE = 12
STARTS = 10


def across(contacts: Array, places: Array) -> Array:
    """The signed distance in metres from each contact (a row) to each place (a column).

    A contact is an arc of a circle: the bearing of its normal, its offset along that from the origin, and its
    curvature, which is 0 for a straight line.
    """
    bearing, offset, curvature = contacts.T[:, :, None]
    ahead = places[:, 0] * np.cos(bearing) + places[:, 1] * np.sin(bearing) - offset
    aside = places[:, 1] * np.cos(bearing) - places[:, 0] * np.sin(bearing)
    from_centre = np.sqrt((1 - curvature * ahead) ** 2 + (curvature * aside) ** 2)
    return (2 * ahead - curvature * (ahead**2 + aside**2)) / (1 + from_centre)


def contact_pulls(distance: Array, above: Array, relief: Array) -> Array:
    """For each contact, rows for the pull of the relief beyond it, of each slab under that, and of a shift of it.

    Each is in mGal for an amplitude of one standard deviation. A half sheet at a depth z pulls with the fraction
    1/2 + arctan(s / z) / π of a whole one; the relief is the mean of that from the station down to the lowest one.
    """
    ratio = distance / np.maximum(above, 1.0)
    fraction = 0.5 + (np.arctan(ratio) + ratio / 2 * np.log1p(1 / np.maximum(ratio**2, 1e-12))) / math.pi
    pulls = [relief * fraction]
    for top, bottom in zip(SLAB_DEPTHS, SLAB_DEPTHS[1:]):
        pulls.append(SLAB * (bottom - top) / math.pi * np.arctan(distance / (above + (top + bottom) / 2)))
    wall = np.log((distance**2 + (above + 1000) ** 2) / (distance**2 + OFF_PLACE**2))
    pulls.append(SLAB / (2 * math.pi) * OFF_PLACE * wall)
    return CONTRAST * np.stack(pulls, axis=1)


@dataclass(frozen=True)
class Search:
    """`whiten` takes values at the stations to independent ones of unit variance, without what the design explains."""

    places: Array
    above: Array
    relief: Array
    whiten: Array
    white_gravity: Array
    log_determinant: float

    @property
    def deviance(self) -> float:
        """-2 log likelihood without a further contact, less a constant."""
        return self.log_determinant + float(self.white_gravity @ self.white_gravity)

    def evidence(self, contacts: Array) -> Array:
        """Twice the log of each contact's Bayes factor against there being none."""
        distance = across(contacts, self.places)
        beyond = np.count_nonzero(distance > 0, axis=1)
        kept = np.minimum(beyond, len(self.places) - beyond) >= FEWEST_ON_A_SIDE
        # Single precision halves the time of the search, and is enough to rank contacts.
        single = (each.astype(np.float32) for each in (distance[kept], self.above, self.relief))
        pulls = contact_pulls(*single)
        white = (pulls.reshape(-1, len(self.places)) @ self.whiten.T.astype(np.float32)).reshape(pulls.shape)
        white = white.astype(float)
        information = white @ white.transpose(0, 2, 1) + np.eye(white.shape[1])
        pull = (white @ self.white_gravity)[:, :, None]
        found = np.full(len(contacts), -np.inf)
        found[kept] = (pull * np.linalg.solve(information, pull)).sum(axis=(1, 2)) - np.linalg.slogdet(information)[1]
        return found

    def best(self, start: Array | None = None) -> tuple[Array, float]:
        """The likeliest contact and its evidence: of all, or of those near `start`."""
        radius = max(float(np.hypot(*self.places.T).max()), 1.0)
        if start is not None:
            return self._refined(start, radius, range(2, 9))
        contacts = _every_contact(radius)
        scores = np.concatenate([self.evidence(some) for some in np.array_split(contacts, len(contacts) // 100)])
        # A true contact scores well only when it is placed exactly, so several starts are followed up.
        starts = [self._refined(contacts[k], radius, range(3)) for k in np.argsort(-scores)[:STARTS]]
        return self._refined(max(starts, key=lambda found: found[1])[0], radius, range(2, 7))

    def _refined(self, contact: Array, radius: float, rounds: range) -> tuple[Array, float]:
        """Moves to the best of its neighbours, in ever smaller steps."""
        moves = np.stack(np.meshgrid(*[(0, -1, 1)] * 3), axis=-1).reshape(-1, 3) * [0.06, 0.025 * radius, 0.3 / radius]
        for number in rounds:
            trials = contact + 0.7**number * moves
            scores = self.evidence(trials)
            contact = trials[scores.argmax()]
        return contact, float(scores.max())


def _every_contact(radius: float) -> Array:
    lines = np.meshgrid(np.arange(30) * math.pi / 30, np.linspace(-0.7, 0.7, 35) * radius, 0)
    arcs = np.meshgrid(np.arange(20) * math.pi / 10, np.linspace(-0.7, 0.6, 17) * radius, np.array([1.5, 3.5]) / radius)
    return np.vstack([np.reshape(each, (3, -1)).T for each in (lines, arcs)])
