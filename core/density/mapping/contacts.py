"""Finds upright contacts between two kinds of rock, straight or curved, from the step and the relief across them."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np
from scipy.spatial.distance import cdist

from ...constants import SLAB
from ...support.arrays import Array
from ..outlines import sheet_pull

CONTRAST = 0.3
"""The standard deviation expected of a contrast, in g/cm³."""
SLAB_DEPTHS = (0.0, 150.0, 600.0, 1800.0, 5000.0)
"""In metres under the lowest station. Each slab between them may have a contrast of its own."""
LEVELS = 6
"""Sheets that stand for the relief across a contact."""
STRAIGHT = 1e-6
"""The curvature, per metre, of the circle that stands for a straight line."""
OFF_PLACE = 60.0
"""In metres: how far the contact may be from the circle that stands for it."""
FEWEST_ON_A_SIDE = 12
STARTS = 10
BENDS = (2, 3, 4)
"""The harmonics by which a contact may leave its circle."""
TERMS = 4 + 2 * len(BENDS)
BEND_SIZE, BEND_EVIDENCE = 0.1, 12.0
"""The standard deviation expected of each, in radii, and twice the log Bayes factor that they must gain together."""


def across(contacts: Array, places: Array) -> Array:
    """The signed distance in metres from each contact (a row) to each place (a column).

    A contact is an arc of a circle: the bearing of its normal, its offset along that from the origin, and its
    curvature, which is 0 for a straight line. Then come the length along it of a radian of BENDS, where the circle's
    own is longer, and the amplitudes of their cosines and sines in that length.
    """
    bearing, offset, curvature, radian, *bends = contacts.T[:, :, None]
    ahead = places[:, 0] * np.cos(bearing) + places[:, 1] * np.sin(bearing) - offset
    aside = places[:, 1] * np.cos(bearing) - places[:, 0] * np.sin(bearing)
    from_centre = np.sqrt((1 - curvature * ahead) ** 2 + (curvature * aside) ** 2)
    distance = (2 * ahead - curvature * (ahead**2 + aside**2)) / (1 + from_centre)
    if not np.any(bends):
        return distance
    turning = np.maximum(np.abs(curvature), 1e-12)
    radian = np.minimum(radian, 1 / turning)
    phase = np.arctan2(turning * aside, 1 - curvature * ahead) / (turning * radian)
    waves = [wave(harmonic * phase) for harmonic in BENDS for wave in (np.cos, np.sin)]
    return distance + radian * np.minimum(from_centre, 1) ** 2 * sum(size * wave for size, wave in zip(bends, waves))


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


def exact_pulls(contacts: Array, places: Array, above: Array, relief: Array) -> Array:
    """`contact_pulls` with each sheet cut to its circle, and the rock across the contact only as high as it stands.

    That is too slow for the search, but a plug under a summit needs it.
    """
    distance = across(contacts, places)
    pulls = contact_pulls(distance, above, relief)
    nearness = (cdist(places, places) + OFF_PLACE) ** -3
    for pull, beyond, curvature in zip(pulls, distance, contacts[:, 2]):
        for slab, (top, bottom) in enumerate(zip(SLAB_DEPTHS, SLAB_DEPTHS[1:]), 1):
            fraction = _fraction_beyond(beyond, above + (top + bottom) / 2, curvature)
            pull[slab] = CONTRAST * SLAB * (bottom - top) * (fraction - 0.5)
        is_beyond = beyond > 0
        weights = nearness * (is_beyond[:, None] != is_beyond)
        height_across = weights @ above / np.maximum(weights.sum(axis=1), 1e-300)
        own_side = relief * is_beyond
        for level in (np.arange(LEVELS) + 0.5) / LEVELS:
            depth = above - level * height_across
            fraction = _fraction_beyond(beyond, np.abs(depth) + 1, curvature)
            own_side = own_side + np.sign(depth) * SLAB * height_across / LEVELS * (fraction - is_beyond)
        pull[0] = CONTRAST * own_side
    # How the ground falls away across the contact is not known, so the pull from there may be well off.
    doubt = pulls[:, :1] - CONTRAST * relief * (distance[:, None] > 0)
    return np.concatenate([pulls, doubt], axis=1)


def _fraction_beyond(distance: Array, depth: Array, curvature: float) -> Array:
    """Of the pull of an endless sheet at `depth`, the share that comes from beyond a contact."""
    side, radius = math.copysign(1, curvature), 1 / max(abs(curvature), STRAIGHT)
    # The corners are closest together beside the stations, which stand on the x axis.
    turn = math.pi * np.linspace(-1, 1, 33) ** 3
    rim = radius * np.column_stack([np.cos(turn) - 1, np.sin(turn)])
    inside = sheet_pull(np.column_stack([-side * distance, np.zeros(len(depth))]), depth, [rim]) / SLAB
    return inside if side > 0 else 1 - inside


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
        return found - np.sum((contacts[:, 4:] / BEND_SIZE) ** 2, axis=1)

    @property
    def radius(self) -> float:
        return max(float(np.hypot(*self.places.T).max()), 1.0)

    def best(self) -> tuple[Array, float]:
        """The likeliest arc of all, and its evidence."""
        contacts = _every_contact(self.radius)
        scores = np.concatenate([self.evidence(some) for some in np.array_split(contacts, len(contacts) // 100)])
        # A true contact scores well only when it is placed exactly, so several starts are followed up.
        starts = [self._refined(contacts[k], range(3)) for k in np.argsort(-scores)[:STARTS]]
        return self._refined(max(starts, key=lambda found: found[1])[0], range(2, 7))

    def placed(self, start: Array) -> Array:
        """The likeliest contact near `start`. It bends only on evidence."""
        arc, plain = self._refined(start, range(2, 9))
        bent, evidence = self._refined(arc, np.repeat(range(7), 4), may_bend=True)
        return bent if evidence > plain + BEND_EVIDENCE else arc

    def _refined(self, contact: Array, rounds: Iterable[int], may_bend: bool = False) -> tuple[Array, float]:
        """Moves to the best of its neighbours, in ever smaller steps."""
        moves = np.zeros((27, TERMS))
        moves[:, :3] = np.stack(np.meshgrid(*[(0, -1, 1)] * 3), axis=-1).reshape(-1, 3)
        moves[:, :3] *= [0.06, 0.025 * self.radius, 0.3 / self.radius]
        if may_bend:
            bends = BEND_SIZE / 2 * np.eye(TERMS)[4:]
            moves = np.vstack([moves, bends, -bends])
        for number in rounds:
            trials = contact + 0.7**number * moves
            scores = self.evidence(trials)
            contact = trials[scores.argmax()]
        return contact, float(scores.max())


def _every_contact(radius: float) -> Array:
    lines = np.meshgrid(np.arange(30) * math.pi / 30, np.linspace(-0.7, 0.7, 35) * radius, 0)
    arcs = np.meshgrid(np.arange(20) * math.pi / 10, np.linspace(-0.7, 0.6, 17) * radius, np.array([1.5, 3.5]) / radius)
    circles = np.vstack([np.reshape(each, (3, -1)).T for each in (lines, arcs)])
    return np.column_stack([circles, np.full(len(circles), radius / 1.5), np.zeros((len(circles), TERMS - 4))])
