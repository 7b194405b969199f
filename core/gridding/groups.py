"""Stations in nested groups, so that a patch can see the near ones singly and the far ones as a few means."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..support.arrays import Array, counted

DEPTH = 30
"""Of the quadtree: enough to part stations a centimetre apart on a map of the world."""


@dataclass(frozen=True)
class Observations:
    """Points are rows of easting and northing in metres, and perhaps of height. `noise` is each value's variance."""

    points: Array
    values: Array
    noise: Array

    @property
    def places(self) -> Array:
        return self.points[:, :2]

    def take(self, rows: Array) -> Observations:
        return Observations(self.points[rows], self.values[rows], self.noise[rows])


class Groups:
    """A quadtree. Each node is the weighted mean of its stations, and a leaf is one station.

    With a `level`, the map lies at that height, so stations are at least as far from it as they are below it.
    """

    def __init__(self, stations: Observations, level: float | None = None) -> None:
        self.count, codes = len(stations.values), _quadtree_codes(stations.places)
        rows = np.argsort(codes, kind="stable")
        means, lows, highs = [], [], []
        children: list[Array] = []
        parents = np.zeros(0, dtype=int)
        for depth in range(DEPTH + 1):
            starts = np.flatnonzero(np.diff(codes[rows] >> 2 * (DEPTH - depth), prepend=-1))
            counts = np.diff(starts, append=len(rows))
            members = stations.take(rows)
            means.append(_means(members, starts))
            lows.append(np.minimum.reduceat(members.places, starts))
            highs.append(np.maximum.reduceat(members.points, starts))
            if depth:
                children[-1] += np.bincount(parents[starts], minlength=len(children[-1]))
            children.append(np.zeros(len(starts), dtype=int))
            is_shared = np.repeat(counts > 1, counts)
            rows, parents = rows[is_shared], np.repeat(np.arange(len(starts)), counts)[is_shared]
            if not len(rows):
                break
        mean, high = np.vstack(means), np.vstack(highs)
        self.nodes = Observations(mean[:, :-2], mean[:, -2], mean[:, -1])
        self.children = np.concatenate(children)
        self.first_child = 1 + np.cumsum(self.children) - self.children
        low = np.vstack(lows)
        self.middle, self.half = ((low + high[:, :2]) / 2).T.copy(), ((high[:, :2] - low) / 2).T.copy()
        self.width = np.where(self.children > 0, 2 * self.half.max(axis=0), 0)
        self.clearance = np.zeros(len(mean)) if level is None else np.maximum(level - high[:, 2], 0)

    def coarsened(self, most: int, finest: float) -> tuple[Observations, float]:
        """The survey as at most this many groups, none split that is `finest` metres wide; and the widest's width."""
        nodes = np.zeros(1, dtype=int)
        while True:
            widest = float(self.width[nodes].max())
            # The widest go first, unless there is room for all.
            is_wide = self.width[nodes] > (finest if most >= self.count else max(0.9 * widest, finest))
            parent, rank = counted(self.children[nodes[is_wide]])
            finer = np.append(nodes[~is_wide], self.first_child[nodes[is_wide]][parent] + rank)
            if len(finer) > most or not is_wide.any():
                return self.nodes.take(nodes), widest
            nodes = finer

    def seen_from(self, centres: Array, half: float, sharpness: Array, most: int) -> list[Array | None]:
        """For each square, the nodes that stand for the whole survey; None where that would take more than `most`.

        A group stays whole if its distance from the square is the square's `sharpness` times its width; far off, less.
        """
        square, node = np.arange(len(centres)), np.zeros(len(centres), dtype=int)
        counts, found = np.ones(len(centres), dtype=int), []
        while len(node):
            east, north = (
                np.abs(self.middle[axis, node] - centres[square, axis]) - self.half[axis, node] for axis in (0, 1)
            )
            distance = np.maximum(np.maximum(east, north) - half, 0)
            widest = (np.maximum(distance, self.clearance[node] / 2) + distance**2 / (2 * half)) / sharpness[square]
            is_whole = self.width[node] <= widest
            found.append((square[is_whole], node[is_whole]))
            square, node = square[~is_whole], node[~is_whole]
            counts += np.bincount(square, self.children[node] - 1, len(centres)).astype(int)
            is_within = counts[square] <= most
            square, node = square[is_within], node[is_within]
            parent, rank = counted(self.children[node])
            square, node = square[parent], self.first_child[node[parent]] + rank
        square, node = (np.concatenate(each) for each in zip(*found))
        order = np.argsort(square, kind="stable")
        lists = np.split(node[order], np.searchsorted(square[order], np.arange(1, len(centres))))
        return [nodes.copy() if count <= most else None for nodes, count in zip(lists, counts)]


def _means(members: Observations, starts: Array) -> Array:
    """A row for each run of stations: its mean point, its mean value and that mean's variance."""
    weight = 1 / members.noise[:, None]
    total = np.add.reduceat(weight, starts)
    sums = np.add.reduceat(np.column_stack([members.points, members.values]) * weight, starts)
    return np.column_stack([sums / total, 1 / total])


def _quadtree_codes(places: Array) -> Array:
    """Morton's codes: the bits of easting and northing interleaved, so that each square is one run of them."""
    corner = places.min(axis=0)
    whole = ((places - corner) / (np.ptp(places, axis=0).max() or 1) * (2**DEPTH - 1)).astype(np.int64)
    codes = np.zeros(len(places), dtype=np.int64)
    for bit in range(DEPTH):
        codes |= ((whole[:, 0] >> bit) & 1) << (2 * bit) | ((whole[:, 1] >> bit) & 1) << (2 * bit + 1)
    return codes
