"""Weighs the faults that could explain a loop's misfit, singly and in pairs.

A fault is a column c over the rows. Fitting it lowers the weighted sum of squares by its gain, (cᵀ P e)² / (cᵀ M c),
where e is the misfit and M = P Q_vv P (Baarda 1968). Faults that the repeats cannot tell apart have the same gain:
the likeliest is taken, and the rest are kept as rivals, for the error bars.
"""

from __future__ import annotations

from dataclasses import dataclass
from itertools import product
from math import prod
from typing import NamedTuple

import numpy as np
from scipy import special

from ...support.arrays import Array, robust_sigma
from .equations import Fault, Solution

SMALLEST_FAULT = 0.025
"""mGal. A smaller one cannot be told from curved drift or ocean loading."""
FALSE_ALARMS = 0.012
"""The chance in a sound loop, for each of two tests."""
MOST_CANDIDATES, MOST_NEIGHBOURS = 150, 3
UNLIKELY = 0.02
SMALLEST_RUN = 1.0
OUTLIER_ODDS, TIE_ODDS, DIAL_ODDS, RUN_ODDS = 0.5, 1.5, 20.0, 0.01
"""Against a step between two given occupations."""
LONG_DRIVES = 0.25
"""The share of a crew's moves that go to a far station, such as a base or one to repeat."""

Amounts = dict[Fault, float]


class Noise(NamedTuple):
    """The variance factor of sound rows, and its degrees of freedom."""

    variance: float
    freedom: float


@dataclass(frozen=True)
class Explanation:
    amounts: Amounts
    gain: float
    variance: float
    rivals: list[tuple[float, Amounts]]
    """With the probability of each."""


class _Candidate(NamedTuple):
    is_step: bool
    rows: Array
    """The row that is wrong; or all those from which a step could start with the same gain."""


class _Version(NamedTuple):
    """One way in which a candidate may have come about."""

    odds: float
    amounts: Amounts
    places: dict[Fault, tuple[Array, Array]]
    """For a step, the rows at which it may start, and the chance of each."""


def rows_around(solution: Solution, tests: Array, loop: int) -> Array:
    """The checked rows of a loop and of the loops that disagree with it most, and their ties."""
    observed, count = solution.observed, solution.occupations
    own = observed.loop_rows(loop)
    shared = np.zeros(len(observed.station_names), dtype=bool)
    shared[observed.station[own]] = True
    strong = np.flatnonzero(shared[observed.station] & (tests[:count] > max(2, 0.6 * tests[own].max())))
    loops = list(dict.fromkeys([loop, *observed.loop[strong[np.argsort(-tests[strong])]].tolist()]))
    ties = count + np.argsort(-tests[count : solution.observations])[:4]
    is_telling = shared[observed.tie_station[ties - count]] | (tests[ties] > 0.9 * tests[own].max())
    rows = np.concatenate([*map(observed.loop_rows, loops[: 1 + MOST_NEIGHBOURS]), ties[is_telling]])
    return np.sort(rows[solution.checked[rows]])


def _candidates(solution: Solution, rows: Array, misfit: Array) -> tuple[list[_Candidate], Array]:
    """Each row as an outlier, and a step between each two of a loop; with their columns. Of many, the likeliest."""
    occupations = rows[rows < solution.occupations]
    loop = np.r_[solution.observed.loop[occupations], -np.ones(len(rows) - len(occupations))]
    later = np.flatnonzero(np.diff(loop[: len(occupations)]) == 0) + 1
    pull = solution.weight[rows] * misfit[rows]
    later = later[np.argsort(-np.abs(np.cumsum(pull)[later - 1]), kind="stable")[:MOST_CANDIDATES]]
    alone = np.argsort(-np.abs(solution.standardised(misfit, rows)), kind="stable")[:MOST_CANDIDATES]
    candidates = [_Candidate(False, rows[k : k + 1]) for k in alone]
    candidates += [_Candidate(True, np.arange(rows[k - 1] + 1, rows[k] + 1)) for k in later]
    steps = (loop[:, None] == loop[later]) & (rows[:, None] >= rows[later])
    return candidates, np.hstack([rows[:, None] == rows[alone], steps]).astype(float)


class _Odds:
    """What speaks for a fault besides its gain: a large one shows as a jump between successive stations."""

    def __init__(self, solution: Solution, suspicion: Array) -> None:
        self.solution, self.observed, self.suspicion = solution, solution.observed, suspicion

    def _explains_jumps(self, rows: Array, amount: float, long_drives: float = 0.0) -> Array:
        """How much likelier the jumps into these rows are without the amount, if jumps follow Student's t₃.

        A move to a neighbour has the spread of the loop's jumps, and a long drive that of its values.
        """
        own, values = self.observed.loop_rows(self.observed.loop[rows[0]]), self.solution.right
        near, jumps = max(robust_sigma(np.diff(values[own])), 0.1), values[rows] - values[rows - 1]
        far = max(2 * robust_sigma(values[own]), near)

        def likelihood(jump: Array) -> Array:
            short, long = (spread**3 / (3 * spread**2 + jump**2) ** 2 for spread in (near, far))
            return (1 - long_drives) * short + long_drives * long

        return likelihood(jumps - amount) / likelihood(jumps)

    def _dial_odds(self, rows: Array, amount: float) -> Array:
        """A dial that is set anew at each station, as a LaCoste & Romberg's is, carries no error over."""
        dial, own = self.observed.dial, self.observed.loop_rows(self.observed.loop[rows[0]])
        could_last = abs(amount) > 1 and bool(np.any(np.diff(dial[own]) == 0))
        return np.where((np.abs(dial[rows] - dial[rows - 1]) > 0) & could_last, DIAL_ODDS, 1)

    def _as_run(self, row: int, amount: float) -> list[_Version]:
        """A wrong dial may have lasted over the unchecked visits beside a wrong one: the likeliest two steps."""
        own = self.observed.loop_rows(self.observed.loop[row])
        checked = own[self.solution.checked[own]]
        if abs(amount) < SMALLEST_RUN or row in (checked[0], checked[-1]):
            return []
        starts = np.arange(checked[checked < row][-1] + 1, row + 1)
        ends = np.arange(row + 1, checked[checked > row][0] + 1)
        up = self._explains_jumps(starts, amount, LONG_DRIVES) * self._dial_odds(starts, amount)
        down = self._explains_jumps(ends, -amount, LONG_DRIVES) * self._dial_odds(ends, amount)
        start, end = int(starts[np.argmax(up)]), int(ends[np.argmax(down)])
        steps = {Fault(True, start): amount, Fault(True, end): -amount}
        return [_Version(float(RUN_ODDS * up.max() * down.max()), steps, {})] if end > start + 1 else []

    def _as_outlier(self, row: int, amount: float) -> float:
        own, rows = self.observed.loop_rows(self.observed.loop[row]), np.array([row])
        into = self._explains_jumps(rows, amount, LONG_DRIVES)[0] if row > own[0] else 1
        out_of = self._explains_jumps(rows + 1, -amount, LONG_DRIVES)[0] if row < own[-1] else 1
        # A wrong value makes two jumps, and a wrong name none.
        return float(OUTLIER_ODDS * (into * out_of + 1) / 2 * (self.suspicion[row] if abs(amount) > 0.2 else 1))

    def versions(self, candidate: _Candidate, amount: float) -> list[_Version]:
        """A step is put at its median place."""
        rows, row = candidate.rows, int(candidate.rows[0])
        if row >= self.solution.occupations:
            return [_Version(TIE_ODDS, {Fault(False, row): amount}, {})]
        if not candidate.is_step:
            return [
                _Version(self._as_outlier(row, amount), {Fault(False, row): amount}, {}),
                *self._as_run(row, amount),
            ]
        each = self._explains_jumps(rows, amount) * self._dial_odds(rows, amount)
        is_last = row == self.observed.loop_rows(self.observed.loop[row])[-1]
        if is_last and self._dial_odds(rows, amount)[0] == 1:  # nothing shows that the shift lasted
            return [_Version(float(each.sum()), {Fault(False, row): amount}, {})]
        fault = Fault(True, int(rows[np.searchsorted(np.cumsum(each), each.sum() / 2)]))
        return [_Version(float(each.sum()), {fault: amount}, {fault: (rows, each / each.sum())})]


class _Fits(NamedTuple):
    """The best sets of one size, best first."""

    members: Array
    amounts: Array
    gains: Array


def _best(members: Array, amounts: Array, gains: Array) -> _Fits:
    real = np.flatnonzero((np.abs(amounts) >= SMALLEST_FAULT).all(axis=1))
    order = real[np.argsort(-gains[real], kind="stable")[:40]]
    return _Fits(members[order], amounts[order], gains[order])


def _fits(pull: Array, gram: Array, sizes: Array) -> tuple[_Fits, _Fits]:
    """Of single candidates and of pairs. `sizes` are their weights, against which a stiffness is negligible or not."""
    own = np.diag(gram)
    alone = np.flatnonzero(own > 1e-8 * sizes)
    singles = _best(alone[:, None], (pull[alone] / own[alone])[:, None], pull[alone] ** 2 / own[alone])
    one, other = (alone[each] for each in np.triu_indices(len(alone), 1))
    determinant = own[one] * own[other] - gram[one, other] ** 2
    distinct = determinant > 1e-6 * own[one] * own[other]
    one, other, determinant = one[distinct], other[distinct], determinant[distinct]
    first = (own[other] * pull[one] - gram[one, other] * pull[other]) / determinant
    second = (own[one] * pull[other] - gram[one, other] * pull[one]) / determinant
    gains = first * pull[one] + second * pull[other]
    return singles, _best(np.column_stack([one, other]), np.column_stack([first, second]), gains)


def _choose(fits: _Fits, candidates: list[_Candidate], odds: _Odds, variance: float) -> list[tuple[float, Amounts]]:
    """The likeliest set and then its rivals, each with its probability."""
    near = np.flatnonzero(fits.gains >= fits.gains[0] - 30 * variance)
    sets, weights, places = [], [], []
    for members, amounts, gain in zip(fits.members[near], fits.amounts[near], fits.gains[near]):
        each = [odds.versions(candidates[k], amount) for k, amount in zip(members, amounts.tolist())]
        for versions in product(*each):
            sets.append({fault: amount for version in versions for fault, amount in version.amounts.items()})
            places.append({fault: rows for version in versions for fault, rows in version.places.items()})
            weights.append(np.exp((gain - fits.gains[0]) / (2 * variance)) * prod(version.odds for version in versions))
    chances = np.array(weights) / sum(weights)
    best = int(np.argmax(chances))
    found = [(1.0, sets[best])]
    for k in np.flatnonzero(chances > UNLIKELY):
        if k != best:
            found.append((chances[k], sets[k]))
    for fault, (rows, shares) in places[best].items():
        others = {each: amount for each, amount in sets[best].items() if each != fault}
        for row, share in zip(rows.tolist(), shares):
            if row != fault.row and share > UNLIKELY * shares.max():
                found.append((chances[best] * share, {**others, Fault(True, row): sets[best][fault]}))
    return found


def _threshold(noise: Noise, tries: float) -> float:
    """The gain that the best of so many false candidates seldom reaches."""
    freedom = min(max(noise.freedom, 1), 1e6)  # at infinity scipy 1.6 returns 1e100, and no fault would be found
    return noise.variance * float(special.stdtrit(freedom, FALSE_ALARMS / 2 / tries)) ** 2


def explain(
    solution: Solution,
    misfit: Array,
    loop: int,
    noise: Noise,
    suspicion: Array,
    strictness: float = 1.0,
    tare_odds: float = 1.0,
) -> Explanation | None:
    """The one or two faults that best explain the misfit in and around a loop, if they are significant.

    They are tested against the meter's noise, and against what they leave of the misfit here, since many faults in
    a small survey hide the meter's true noise. `suspicion` holds the odds that each occupation is misnamed.
    `tare_odds` says how many times likelier than usual a tare is; a step may raise as many times the false alarms.
    """
    rows = rows_around(solution, np.abs(solution.standardised(misfit)), loop)
    candidates, columns = _candidates(solution, rows, misfit)
    weight, count = solution.weight[rows], max(solution.checked[solution.observed.loop_rows(loop)].sum(), 2)
    sizes = np.minimum(weight, np.median(weight) if len(rows) else 0) @ columns
    pull, gram = (weight * misfit[rows]) @ columns, solution.stiffness(rows, columns)
    singles, pairs = _fits(pull, gram, sizes)
    outliers = np.array([each.rows[0] for each in candidates if not each.is_step], dtype=int)

    def left_by(fits: _Fits) -> Noise:
        """The outliers' columns pick single rows, so their pulls are those rows' weighted misfits."""
        pulls = (pull - gram[:, fits.members[0]] @ fits.amounts[0])[: len(outliers)]
        freedom = max(solution.redundancy[outliers].sum() - fits.members.shape[1], 0) + 2
        return Noise(max((np.sum(pulls**2 / solution.weight[outliers]) + 2) / freedom, 1), freedom)

    chosen, variance, to_beat = None, noise.variance, 0.0
    for fits, tries in ((singles, count), (pairs, 2 * count**2)):
        if len(fits.gains) and fits.gains[0] > to_beat + strictness * _threshold(Noise(1, np.inf), count):
            local = left_by(fits)
            odds = tare_odds if fits is singles and candidates[fits.members[0, 0]].is_step else 1
            needed = min(_threshold(noise, tries / odds), _threshold(local, 3 * tries))
            if fits.gains[0] - to_beat > strictness * needed:
                chosen, variance = fits, min(noise.variance, max(local.variance, noise.variance / 4))
            to_beat = fits.gains[0]
    if chosen is None:
        return None
    (_, amounts), *rivals = _choose(chosen, candidates, _Odds(solution, suspicion), variance)
    return Explanation(amounts, float(chosen.gains[0]), variance, rivals)
