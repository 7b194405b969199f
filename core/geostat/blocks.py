"""Splits stations into compact blocks, so that no matrix spans them all."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from scipy.linalg import lapack
from scipy.spatial import cKDTree

from ..support.arrays import Array

SAMPLE_WHOLE_UP_TO, SAMPLE_BLOCK, SAMPLE_BLOCKS = 260, 110, 20
EXACT_UP_TO, CHAIN_BLOCK = 500, 140
NEAR, FAR = 100, 40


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


def spread_out(places: Array, count: int) -> Array:
    """Row numbers of up to `count` stations that cover the survey evenly: each is the farthest from those before."""
    rows = np.arange(0, len(places), max(len(places) // 5000, 1))
    east, north = places[rows].T.copy()
    nearest, chosen = np.full(len(rows), np.inf), [int(np.argmin(east + north))]
    while len(chosen) < count:
        nearest = np.minimum(nearest, (east - east[chosen[-1]]) ** 2 + (north - north[chosen[-1]]) ** 2)
        if nearest.max() == 0:
            break
        chosen.append(int(nearest.argmax()))
    return rows[chosen]


def sample_blocks(places: Array) -> list[Array]:
    """Row numbers in a bounded number of blocks that between them show every scale of a survey.

    Compact blocks show the short distances. One that is spread over the whole survey shows the long ones, such as
    those between roads, and in a large survey a few thinned ones show those between.
    """
    if len(places) <= SAMPLE_WHOLE_UP_TO:
        return [np.arange(len(places))]
    blocks = [spread_out(places, min(SAMPLE_BLOCK, len(places) // 5))]
    rest = np.setdiff1d(np.arange(len(places)), blocks[0])
    if len(rest) > SAMPLE_BLOCK * SAMPLE_BLOCKS * 2:
        order = rest[np.concatenate(compact_blocks(places[rest], 32))]
        thinned = order[:: round(np.sqrt(len(rest) / SAMPLE_BLOCK))]
        blocks += _some_blocks(places, thinned, SAMPLE_BLOCKS // 4)
        rest = np.setdiff1d(rest, thinned)
    return blocks + _some_blocks(places, rest, SAMPLE_BLOCKS)


def _some_blocks(places: Array, rows: Array, most: int) -> list[Array]:
    blocks = compact_blocks(places[rows], SAMPLE_BLOCK)
    return [rows[blocks[k]] for k in np.unique(np.linspace(0, len(blocks) - 1, most).round().astype(int))]


def chained_blocks(places: Array) -> Iterator[tuple[Array, Array]]:
    """Each block's rows, with the earlier rows that it is conditioned on: the nearest, and a spread of far ones.

    This is Vecchia's (1988) approximation. A small survey is one block, and exact.
    """
    if len(places) <= EXACT_UP_TO:
        yield np.arange(len(places)), np.arange(0)
        return
    blocks = compact_blocks(places, CHAIN_BLOCK)
    order = np.concatenate(blocks)
    rank = np.argsort(order)
    tree, done = cKDTree(places), 0
    for rows in blocks:
        distance, found = (each.ravel() for each in tree.query(places[rows], k=48))
        earlier = rank[found] < done
        found = found[earlier][np.argsort(distance[earlier], kind="stable")]
        near = found[np.sort(np.unique(found, return_index=True)[1])][:NEAR]
        # Earlier blocks lie ever farther off, so these thin out with distance.
        far = order[done - np.geomspace(1, done, FAR + NEAR - len(near)).astype(int)] if done else near
        yield rows, np.union1d(near, far)
        done += len(rows)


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
