"""Solves sparse normal equations, and gives the parts of their inverse that error bars and tests need.

Unknowns with few neighbours are eliminated in rounds, many at once, none a neighbour of another. What remains is
small and dense, and goes to LAPACK. The inverse is found only where the factor has entries (Takahashi et al. 1973).
An unknown that the equations leave free is pinned, and `undetermined` finds all that hang on it.
"""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np
from scipy import linalg, sparse

from ...support.arrays import Array, counted

NEGLIGIBLE_PIVOT = 1e-11
SMALL_CORE = 200
MOST_PAIRS, LONGEST_PATH = 2_000_000, 1500
DENSE_ADVANTAGE = 150
"""How many of LAPACK's operations cost as much as handling one sparse entry."""


def pairs_in_rows(starts: Array) -> tuple[Array, Array]:
    """Every ordered pair of entries that share a row of a CSR matrix, as two arrays of their places."""
    row, _ = counted(np.diff(starts))
    first, rank = counted(np.diff(starts)[row])
    return first, starts[row[first]] + rank


def assemble(values: Array, rows: Array, columns: Array, size: int) -> Any:
    """A CSR matrix of the sums. Unlike a product it keeps entries that cancel, whose inverse is still wanted."""
    return sparse.coo_matrix((values, (rows, columns)), (size, size)).tocsr()


class _Round(NamedTuple):
    unknowns: Array
    pivots: Array
    neighbours: Array
    multipliers: Any
    """Sparse, by unknown and neighbour."""


def _independent(matrix: Any, remaining: Array) -> Array:
    """Unknowns with fewer neighbours than most, of which no two are neighbours."""
    degree = np.diff(matrix.indptr)
    rank = np.full(len(degree), np.inf)
    few = remaining[degree[remaining] <= np.median(degree[remaining])]
    rank[few] = degree[few] + few * 0.6180339887 % 1
    chosen = []
    for _ in range(3):
        rows = matrix[few]
        lowest = few[np.minimum.reduceat(rank[rows.indices], rows.indptr[:-1]) == rank[few]]
        chosen.append(lowest)
        rank[matrix[lowest].indices] = np.inf
        few = few[np.isfinite(rank[few])]
        if not len(few):
            break
    found = np.concatenate(chosen)
    return np.sort(found[: 1 + np.searchsorted(np.cumsum(degree[found] ** 2.0), MOST_PAIRS)])


def _plain_cholesky(matrix: Array, original: Array) -> Array | None:
    """The lower factor, in the place of a matrix in Fortran's order; None if a pivot vanishes."""
    lower, failed = linalg.lapack.dpotrf(matrix, lower=True, overwrite_a=True)
    return None if failed or np.any(np.diag(lower) ** 2 <= NEGLIGIBLE_PIVOT * original) else np.asarray(lower)


def _pinning_cholesky(matrix: Array, original: Array, pinned: Array) -> None:
    """In place, by halves. Where a pivot vanishes, the original diagonal takes its place and `pinned` is set."""
    half = len(matrix) // 2
    if not half:
        matrix[0], pinned[0] = np.sqrt(original), True
        return
    for own in (slice(half), slice(half, None)):
        if own.start:
            matrix[own, :half] = below = linalg.solve_triangular(
                matrix[:half, :half], matrix[own, :half].T, lower=True
            ).T
            matrix[own, own] -= below @ below.T
        lower = _plain_cholesky(np.array(matrix[own, own], order="F"), original[own])
        if lower is None:
            _pinning_cholesky(matrix[own, own], original[own], pinned[own])
        else:
            matrix[own, own] = lower


class Factor:
    def __init__(self, matrix: Any) -> None:
        """`matrix` is symmetric, positive semidefinite and in CSR form, with its whole diagonal stored."""
        self.size = matrix.shape[0]
        self._diagonal = np.where(matrix.diagonal() > 0, matrix.diagonal(), 1.0)
        forced = np.zeros(self.size, dtype=bool)
        self._factorise(matrix, forced)
        # After a small pivot, rounding can disguise one that is zero. It shows as an absurd variance.
        while (inflation := self.variances() * self._diagonal).max() > 1 / NEGLIGIBLE_PIVOT:
            worst = np.argmax(inflation)
            forced[worst], matrix = True, matrix.copy()
            matrix[worst, worst] += self._diagonal[worst]
            self._factorise(matrix, forced)

    def _factorise(self, matrix: Any, forced: Array) -> None:
        self._pinned = forced.copy()
        self._rounds: list[_Round] = []
        self._core = np.arange(self.size)
        while len(self._core) > SMALL_CORE:
            chosen = _independent(matrix, self._core)
            work = matrix.nnz + 4 * np.sum(np.diff(matrix.indptr)[chosen] ** 2.0)
            if DENSE_ADVANTAGE * work > len(chosen) * len(self._core) ** 2:
                break
            matrix = self._eliminate(matrix, chosen)
        self._core_inverse = self._invert_core(matrix[self._core][:, self._core])
        self._index_factor()
        self._invert_rounds()

    def _eliminate(self, matrix: Any, chosen: Array) -> Any:
        pivots = matrix.diagonal()[chosen]
        is_free = pivots <= NEGLIGIBLE_PIVOT * self._diagonal[chosen]
        self._pinned[chosen] |= is_free
        pivots[is_free] = self._diagonal[chosen[is_free]]
        stays = np.ones(self.size, dtype=bool)
        stays[chosen] = False
        self._core = self._core[stays[self._core]]

        rows = matrix[chosen]
        is_neighbour = stays[rows.indices]
        columns, values = rows.indices[is_neighbour], rows.data[is_neighbour]
        starts = rows.indptr - np.arange(len(chosen) + 1)
        multipliers = values / np.repeat(pivots, np.diff(starts))
        neighbours, local = np.unique(columns, return_inverse=True)
        shape = (len(chosen), len(neighbours))
        self._rounds.append(_Round(chosen, pivots, neighbours, sparse.csr_matrix((multipliers, local, starts), shape)))

        first, second = pairs_in_rows(starts)
        old = matrix.tocoo()
        kept = stays[old.row] & stays[old.col]
        return assemble(
            np.concatenate([old.data[kept], -multipliers[first] * values[second]]),
            np.concatenate([old.row[kept], columns[first]]),
            np.concatenate([old.col[kept], columns[second]]),
            self.size,
        )

    def _invert_core(self, core: Any) -> Array:
        """Only its lower triangle is filled."""
        if not len(self._core):
            return np.zeros((0, 0))
        original, pinned = self._diagonal[self._core], np.zeros(len(self._core), dtype=bool)
        lower = _plain_cholesky(core.toarray().T, original)
        if lower is None:
            lower = core.toarray().T
            _pinning_cholesky(lower, original, pinned)
            self._pinned[self._core] |= pinned
        return np.asarray(linalg.lapack.dpotri(lower, lower=True, overwrite_c=True)[0], order="F")

    def dense_size(self) -> int:
        return len(self._core)

    def _index_factor(self) -> None:
        """The rounds as one matrix, whose rows and columns go by the order of elimination."""
        self._place = np.argsort(np.concatenate([*(each.unknowns for each in self._rounds), self._core]))
        self._pivots = np.concatenate([[], *(each.pivots for each in self._rounds)])
        starts = np.cumsum(np.concatenate([[0], *(np.diff(each.multipliers.indptr) for each in self._rounds)]))
        columns = [self._place[each.neighbours[each.multipliers.indices]] for each in self._rounds]
        self._upper = sparse.csr_matrix(
            (
                np.concatenate([[], *(each.multipliers.data for each in self._rounds)]),
                np.concatenate([np.zeros(0, dtype=int), *columns]),
                starts,
            ),
            (len(self._pivots), self.size),
        )
        self._upper.sort_indices()
        self._keys = counted(np.diff(starts))[0].astype(np.int64) * self.size + self._upper.indices
        self._parent = np.where(np.diff(starts) > 0, np.append(self._upper.indices, 0)[starts[:-1]], self.size).tolist()

    def _invert_rounds(self) -> None:
        """Z[e, j] = −Σ L[k, e] Z[k, j] and Z[e, e] = 1/D[e] − Σ L[k, e] Z[k, e], from the last round to the first."""
        self._inverse = np.zeros(self._upper.nnz)
        self._variances = np.r_[1 / self._pivots, np.diag(self._core_inverse)]
        end = len(self._pivots)
        for each in reversed(self._rounds):
            start = end - len(each.unknowns)
            starts = self._upper.indptr[start : end + 1]
            entries = slice(starts[0], starts[-1])
            columns, multipliers = self._upper.indices[entries], self._upper.data[entries]
            first, second = pairs_in_rows(starts - starts[0])
            products = self._lookup(columns[first], columns[second]) * multipliers[second]
            self._inverse[entries] = -np.bincount(first, products, len(columns))
            row = counted(np.diff(starts))[0]
            self._variances[start:end] -= np.bincount(row, multipliers * self._inverse[entries], end - start)
            end = start

    def _lookup(self, one: Array, other: Array) -> Array:
        early, late, eliminated = np.minimum(one, other), np.maximum(one, other), len(self._pivots)
        found = self._variances[early]
        dense = early >= eliminated
        found[dense] = self._core_inverse[late[dense] - eliminated, early[dense] - eliminated]
        stored = ~dense & (early != late)
        keys = early[stored].astype(np.int64) * self.size + late[stored]
        found[stored] = self._inverse[np.searchsorted(self._keys, keys)]
        return found

    def variances(self) -> Array:
        """The inverse's diagonal."""
        return self._variances[self._place]

    def covariances(self, one: Array, other: Array) -> Array:
        """Entries of the inverse, where the matrix itself has entries."""
        return self._lookup(self._place[one], self._place[other])

    def _times_core_inverse(self, values: Array) -> Array:
        if not len(values):
            return values
        if values.ndim == 1:
            return np.asarray(linalg.blas.dsymv(1.0, self._core_inverse, values, lower=True))
        return np.asarray(linalg.blas.dsymm(1.0, self._core_inverse, values, lower=True))

    def solve(self, right: Array) -> Array:
        """For one right-hand side, or several as columns."""
        values = np.array(right, dtype=float)
        for each in self._rounds:
            values[each.neighbours] -= each.multipliers.T @ values[each.unknowns]
        values[self._core] = self._times_core_inverse(values[self._core])
        for each in reversed(self._rounds):
            scaled = (values[each.unknowns].T / each.pivots).T
            values[each.unknowns] = scaled - each.multipliers @ values[each.neighbours]
        return values

    def propagate(self, unknowns: Array, columns: Array) -> Array:
        """Cᵀ Z C for columns C over a few unknowns. Only what those lead to in the elimination is touched."""
        eliminated, reached = len(self._pivots), set[int]()
        for start in self._place[unknowns].tolist():
            place = start
            while place < eliminated and place not in reached:
                reached.add(place)
                place = self._parent[place]
        if len(reached) > LONGEST_PATH:
            right = np.zeros((self.size, columns.shape[1]))
            right[unknowns] = columns
            return columns.T @ self.solve(right)[unknowns]
        path = np.array(sorted(reached), dtype=int)
        upper = self._upper[path]
        touched = np.unique(np.concatenate([path, upper.indices, self._place[unknowns]]))
        right = np.zeros((len(touched), columns.shape[1]))
        right[np.searchsorted(touched, self._place[unknowns])] = columns
        lower = np.zeros((len(touched), len(path)))
        lower[np.searchsorted(touched, upper.indices), counted(np.diff(upper.indptr))[0]] = upper.data
        forward = right[: len(path)]
        if len(path):
            forward = linalg.solve_triangular(lower[: len(path)], forward, lower=True, unit_diagonal=True)
        rest = right[len(path) :] - lower[len(path) :] @ forward
        in_core = touched[len(path) :] - eliminated
        found = forward.T @ (forward / self._pivots[path, None])
        if rest.size:
            found += rest.T @ linalg.blas.dsymm(1.0, self._core_inverse.T[np.ix_(in_core, in_core)].T, rest, lower=True)
        return found

    def undetermined(self) -> Array:
        """The unknowns that move with the pinned ones."""
        if not self._pinned.any():
            return self._pinned
        pushes = 1 + np.random.default_rng(0).random((self.size, 2))
        return np.abs(self.solve(pushes * (self._pinned * self._diagonal)[:, None])).max(axis=1) > 1e-5
