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
SAME_PLACE, OTHER_PLACE = 50.0, 200.0
"""Metres, for a meter's own receiver."""
ODDS_IF_SPLIT, ODDS_IF_ELSEWHERE = 200.0, 1e4


def is_slip(one: str, other: str) -> bool:
    """Whether two names differ by one character more, less or other, or by two neighbours swapped."""
    if abs(len(one) - len(other)) > 1 or one == other:
        return False
    same = next((k for k, pair in enumerate(zip(one, other)) if pair[0] != pair[1]), min(len(one), len(other)))
    one, other = one[same:], other[same:]
    is_swap = one[:2] == other[1::-1] and one[2:] == other[2:]
    return is_swap or one[1:] in (other, other[1:]) or one == other[1:]


def displaced(observed: Observations) -> Array:
    """The occupations whose own position is far from their station's point, in loops where most are close."""
    far = np.zeros(len(observed.station), dtype=bool)
    if observed.joined is not None:
        points = observed.joined.longitude[observed.station], observed.joined.latitude[observed.station]
        apart = distance(*observed.place.T, *points)
        known = np.flatnonzero(np.isfinite(apart))
        for rows in (known[group] for group in groups(observed.loop[known])):
            far[rows] = (apart[rows] > OTHER_PLACE) & (np.mean(apart[rows] < SAME_PLACE) > 0.6)
    return far


def suspicion(observed: Observations) -> Array:
    """The odds that each occupation has a wrong name. A crew that forgets to change it leaves a jump."""
    return np.where(displaced(observed), ODDS_IF_ELSEWHERE, np.where(observed.follows_jump, ODDS_IF_SPLIT, 1.0))


def _matches(solution: Solution, gravity: Array, row: int, value: float, variance: float) -> tuple[Array, Array]:
    """The other stations with the gravity that an occupation measured, and the chance of that for each by luck."""
    own = solution.observed.station[row]
    spread = solution.factor.variances()[: len(gravity)]
    datum = solution.observed.tie_sigma.min() ** 2  # common to all stations
    reach = 3.5 * np.sqrt(variance * (2 * solution.sigma[row] ** 2 + np.maximum(spread - datum, 0)))
    others = np.flatnonzero(solution.tied & (np.arange(len(gravity)) != own))
    apart = np.abs(gravity[others] - value)
    matches = others[apart < reach[others]]
    return matches, reach[matches] / WINDOW * max(np.sum(apart < WINDOW) - 1, 1)


def true_station(bare: Solution, corrected: Array, found: Explanation) -> tuple[int, int] | None:
    """The occupation and the station that it was really at, if a wrong name explains a fault or one of its rivals.

    The station must have the gravity measured, and be the only one that does by more than luck, or by a like name
    or place. `corrected` are the rows' values with all faults taken out.
    """
    observed, answers = bare.observed, set()
    for _, amounts in [(1.0, found.amounts), *found.rivals]:
        for fault, amount in amounts.items():
            if fault.is_step or fault.row >= bare.occupations or abs(amount) < SMALLEST_MISNAMING:
                continue
            values = corrected + bare.effect(found.amounts) - bare.effect(amounts)
            gravity, own = bare.response(values)[: len(observed.station_names)], observed.station[fault.row]
            matches, luck = _matches(bare, gravity, fault.row, gravity[own] + amount, found.variance)
            name = station_key(observed.station_names[own])
            is_like = np.array([is_slip(name, station_key(each)) for each in observed.station_names[matches]], bool)
            if observed.joined is not None:
                points = observed.joined.longitude[matches], observed.joined.latitude[matches]
                apart = distance(*observed.place[fault.row], *points)
                is_like |= apart < SAME_PLACE
            sure = matches[is_like & (luck < 3)] if is_like.any() else matches[luck < 0.05]
            answers |= {(fault.row, int(station)) for station in sure}
    return answers.pop() if len(answers) == 1 else None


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
    spread = solution.factor.variances()[: len(gravity)]
    for row in np.flatnonzero(is_stray[observed.station]).tolist():
        own, name = observed.station[row], station_key(observed.station_names[observed.station[row]])
        nearby = np.unique(np.r_[observed.station[observed.loop_rows(observed.loop[row])], np.flatnonzero(visits > 2)])
        like = [k for k in nearby.tolist() if not is_stray[k] and is_slip(name, station_key(observed.station_names[k]))]
        reach = 3.5 * math.sqrt(variance * (spread[own] + solution.sigma[row] ** 2))
        equal = [k for k in like if abs(gravity[k] - gravity[own]) < reach and visits[k]]
        # Numbered stations all have like names, and neighbours have like gravity.
        is_base = len(equal) == 1 and (visits[equal[0]] > 2 or equal[0] in observed.tie_station)
        if len(equal) == 1 and (is_base or reach * len(like) < 0.005 * np.ptp(gravity[nearby])):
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
