"""Splits stations into compact blocks, so that no matrix spans them all."""

from __future__ import annotations

import numpy as np
from scipy.linalg import lapack

from ..support.arrays import Array


def compact_blocks(places: Array, size: int) -> list[Array]:
    """Row numbers in blocks of at most `size`, by halving along the longer side. Neighbours come together."""
    blocks: list[Array] = []
    waiting: list[Array] = [np.arange(len(places))]
    while waiting:
        rows = waiting.pop()
        pieces = -(-len(rows) // size)
        if pieces <= 1:
            blocks.append(rows)
        else:
            mine = places[rows]
            axis = np.ptp(mine, axis=0).argmax()
            ordered = rows[np.lexsort((mine[:, 1 - axis], mine[:, axis]))]
            cut = len(rows) * (pieces // 2) // pieces
            waiting += [ordered[cut:], ordered[:cut]]
    return blocks


def inverse_root(covariance: Array) -> Array:
    """The lower triangular W with W'W the inverse of the covariance: it turns correlated values into white ones."""
    jitter = 1e-12 * covariance[0, 0]
    for _ in range(8):
        root, failed = lapack.dpotrf(covariance, lower=True)
        if not failed:
            return lapack.dtrtri(root, lower=True, overwrite_c=True)[0]
        jitter *= 100
        covariance = covariance + jitter * np.eye(len(covariance))
    raise np.linalg.LinAlgError("the covariance is not positive definite")


def plane_columns(places: Array, thinnest: float = 1e-4) -> Array:
    """Columns of unit size that span a regional plane.

    There are only two where the places lie along a line: one whose width is under `thinnest` of its length.
    """
    centred = places - places.mean(axis=0)
    spreads, axes = np.linalg.eigh(centred.T @ centred / len(places))
    kept = spreads > max(thinnest**2 * spreads[-1], 1e-6)
    return np.column_stack([np.ones(len(places)), centred @ axes[:, kept] / np.sqrt(spreads[kept])])
