"""Finds which station a misnamed occupation was really at."""

from __future__ import annotations

import math

import numpy as np

from ...language import tr
from ...support.arrays import Array, groups
from ...support.names import station_key
from ..joining import distance
from ..labels import listed
from .equations import Solution
from .explanations import Explanation
from .observations import Observations

SMALLEST_MISNAMING, WINDOW = 0.15, 3.0
"""mGal."""
MOST_LUCK = 0.06
SAME_PLACE, OTHER_PLACE = 50.0, 200.0
"""Metres, for a meter's own receiver."""
ODDS_IF_SPLIT, ODDS_IF_ELSEWHERE = 1000.0, 1e4


def is_slip(one: str, other: str) -> bool:
    """Whether two names differ by one character more, less or other, or by two neighbours swapped."""
    if abs(len(one) - len(other)) > 1 or one == other:
        return False
    same = next((k for k, pair in enumerate(zip(one, other)) if pair[0] != pair[1]), min(len(one), len(other)))
    one, other = one[same:], other[same:]
    is_swap = one[:2] == other[1::-1] and one[2:] == other[2:]
    return is_swap or one[1:] in (other, other[1:]) or one == other[1:]


def _of_like_name(observed: Observations, station: int, others: Array) -> list[int]:
    name = station_key(observed.station_names[station])
    return [other for other in others.tolist() if is_slip(name, station_key(observed.station_names[other]))]


def displaced(observed: Observations) -> Array:
    """The occupations whose own position is far from their station's point, in loops where most are close."""
    far = np.zeros(len(observed.station), dtype=bool)
    if observed.joined is not None:
        points = observed.joined.longitude[observed.station], observed.joined.latitude[observed.station]
        apart = distance(observed.place.T, points)
        known = np.flatnonzero(np.isfinite(apart))
        for rows in (known[group] for group in groups(observed.loop[known])):
            far[rows] = (apart[rows] > OTHER_PLACE) & (np.mean(apart[rows] < SAME_PLACE) > 0.6)
    return far


def suspicion(observed: Observations) -> Array:
    """The odds that each occupation has a wrong name. A crew that forgets to change it leaves a jump."""
    return np.where(displaced(observed), ODDS_IF_ELSEWHERE, np.where(observed.follows_jump, ODDS_IF_SPLIT, 1.0))


def _matches(solution: Solution, gravity: Array, row: int, value: float, variance: float) -> tuple[Array, Array]:
    """The other stations with the gravity that an occupation measured, and those of them that luck does not explain.

    Luck is less likely among the few that the crew had reason to visit again, or of a like name, or at the place.
    """
    observed, own = solution.observed, solution.observed.station[row]
    datum = observed.tie_sigma.min() ** 2  # common to all stations
    spread = np.maximum(solution.factor.variances()[: len(gravity)] - datum, 0)
    reach, apart = 3.5 * np.sqrt(variance * (2 * solution.sigma[row] ** 2 + spread)), np.abs(gravity - value)
    is_other = solution.tied & (np.arange(len(gravity)) != own)
    matches, similar = np.flatnonzero(is_other & (apart < reach)), np.flatnonzero(is_other & (apart < WINDOW))

    is_like = np.isin(similar, _of_like_name(observed, own, similar))
    if observed.joined is not None:
        points = observed.joined.longitude[similar], observed.joined.latitude[similar]
        is_like |= distance(observed.place[row], points) < SAME_PLACE
    is_known = np.isin(similar, observed.station[observed.loop_rows(observed.loop[row])])
    is_known |= np.bincount(observed.station, minlength=len(gravity))[similar] > 2
    for group in (similar[is_like], similar[is_known], similar):
        found = np.intersect1d(matches, group)
        if len(found) == 1 and reach[found[0]] / WINDOW * max(len(group) - 1, 1) < MOST_LUCK:
            return matches, found
    return matches, matches[:0]


def true_station(bare: Solution, corrected: Array, found: Explanation) -> tuple[int, int] | None:
    """The occupation and the station that it was really at, if a wrong name explains a fault or one of its rivals.

    `corrected` are the rows' values with all faults taken out.
    """
    observed, answers, possible = bare.observed, set(), set()
    for _, amounts in [(1.0, found.amounts), *found.rivals]:
        for fault, amount in amounts.items():
            if fault.is_step or fault.row >= bare.occupations or abs(amount) < SMALLEST_MISNAMING:
                continue
            values: Array = corrected + bare.effect(found.amounts) - bare.effect(amounts)
            gravity, own = bare.response(values)[: len(observed.station_names)], observed.station[fault.row]
            matches, sure = _matches(bare, gravity, fault.row, gravity[own] + amount, found.variance)
            answers |= {(fault.row, int(station)) for station in sure}
            possible |= {fault.row} if len(matches) else set()
    return answers.pop() if len(answers) == len(possible) == 1 else None


def stray_names(solution: Solution, variance: float) -> list[tuple[int, int]]:
    """Occupations under a name that occurs once and has no point, and the station of like name and equal gravity."""
    observed, found = solution.observed, []
    if observed.joined is None:
        return []
    visits, gravity = np.bincount(observed.station, minlength=len(observed.station_names)), solution.gravity()
    is_stray = (visits == 1) & (observed.joined.row < 0) & ~observed.joined.conflicting & solution.tied
    is_stray[observed.tie_station] = False
    if is_stray.sum() > max(3, len(visits) / 10):  # the points are not those of all stations
        return []
    spread, bases = solution.factor.variances()[: len(gravity)], np.flatnonzero(visits > 2)
    for row in np.flatnonzero(is_stray[observed.station]).tolist():
        own = observed.station[row]
        nearby = np.union1d(observed.station[observed.loop_rows(observed.loop[row])], bases)
        nearby = nearby[~is_stray[nearby]]
        reach = 3.5 * math.sqrt(variance * (spread[own] + solution.sigma[row] ** 2))
        equal = _of_like_name(observed, own, nearby[np.abs(gravity[nearby] - gravity[own]) < reach])
        if len(equal) != 1:
            continue
        # Numbered stations all have like names, and neighbours have like gravity.
        is_base = equal[0] in bases or equal[0] in observed.tie_station
        if is_base or reach * len(_of_like_name(observed, own, nearby)) < 0.005 * np.ptp(gravity[nearby]):
            found.append((row, equal[0]))
    return found


def displacement_warning(observed: Observations) -> list[str]:
    far = displaced(observed)
    if not far.any():
        return []
    text = tr(
        "The meter's own position is far from the surveyed point at {stations}; check those names in both files.",
        stations=listed(observed.station_names[observed.station[far]]),
    )
    return [text]
