"""Covers a survey with overlapping squares, each solved by itself.

The squares are the leaves of a quadtree, grown a little, and their results are blended with weights that fall
smoothly to nothing at their edges. That alone would leave seams in the gradient, wherever two neighbours disagree.
So every patch sees the whole survey, its far parts as means, and a patch is wide beside the gaps that it must bridge.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

import numpy as np

from ..support.arrays import Array
from ..support.progress import Progress
from .groups import Groups
from .layout import Extent, Layout

OVERLAP = 1.3
BATCH = 256
QUARTERS = np.array([[-1, -1], [-1, 1], [1, -1], [1, 1]])


@dataclass(frozen=True)
class Fineness:
    """A patch has up to `usual` observations, or up to `most` if it would be narrow beside its gaps.

    `sharpness` is that of `Groups.seen_from`, and `at_gaps` times that in a narrow patch.
    Stations are seen singly out to `core` times the leaf.
    """

    usual: int
    most: int
    sharpness: float
    core: float
    at_gaps: float = 1.0


SEAMLESS = Fineness(usual=380, most=1100, sharpness=2.2, core=1.2, at_gaps=2.5)
DETAIL = Fineness(usual=300, most=500, sharpness=1.5, core=1.25)
"""For a kernel of short reach."""
QUICK = Fineness(usual=220, most=220, sharpness=1.2, core=1.1)
"""For errors, which need be neither as exact nor as smooth as the values."""
GAPS_ACROSS = 3.5
"""A leaf is not split for speed alone unless half its side is this many times its farthest cell from a station."""


@dataclass(frozen=True)
class Patch:
    centre: Array
    half: float
    """Half the side of the leaf, before it is grown."""
    nodes: Array
    """Its observations, among `Groups.nodes`."""

    def span(self, layout: Layout) -> tuple[slice, slice]:
        """The rows and columns whose centres it covers."""
        return layout.around(self.centre, OVERLAP * self.half)

    def owns(self, places: Array) -> Array:
        """Which places lie in its leaf."""
        offsets = places - self.centre
        return ((offsets >= -self.half) & (offsets < self.half)).all(axis=1)

    def share(self, eastings: Array, northings: Array) -> Array:
        """Its share in the blend at these places. The taper has no step in its slope or its curvature."""
        offsets = np.abs(northings - self.centre[1]), np.abs(eastings - self.centre[0])
        inward = (np.clip((OVERLAP - each / self.half) / (2 * OVERLAP - 2), 0, 1) for each in offsets)
        down, across = (t**3 * (10 - 15 * t + 6 * t * t) for t in inward)
        return down * across


def cover(
    groups: Groups,
    extent: Extent,
    fineness: Fineness,
    progress: Progress,
    gaps: Callable[[Array, float], Array] | None = None,
) -> list[Patch]:
    """Patches over an extent. Their borders hang on the stations, and do not move with the extent.

    `gaps` tells how far from a station the survey gets, in squares of a given half side.
    """
    low, high = np.array(extent[:2]), np.array(extent[2:])
    centre, half = groups.middle[:, 0], max(1.2 * float(groups.half[:, 0].max()), 1.0)
    # A square that is doubled toward one corner and then toward the opposite one keeps its own quadtree.
    toward = 1
    while (low < centre - half).any() or (high >= centre + half).any():
        centre, half, toward = centre + toward * half, 2 * half, -toward
    centres = centre[None]
    patches: list[Patch] = []
    covered = 0.0
    while len(centres):
        crowded = []
        for start in range(0, len(centres), BATCH):
            progress(covered)
            some = centres[start : start + BATCH]
            is_narrow = half < GAPS_ACROSS * gaps(some, half) if gaps else np.zeros(len(some), dtype=bool)
            sharpness = fineness.sharpness * np.where(is_narrow, fineness.at_gaps, 1)
            seen = groups.seen_from(some, fineness.core * half, sharpness, fineness.most)
            for centre, nodes, must_stay in zip(some, seen, is_narrow):
                if nodes is not None and (len(nodes) <= fineness.usual or must_stay):
                    patches.append(Patch(centre, half, nodes))
                    covered = min(covered + 4 * half**2 / max(np.prod(high - low), 1), 1)
                else:
                    crowded.append(centre)
        half /= 2
        centres = (np.reshape(crowded, (-1, 1, 2)) + half * QUARTERS).reshape(-1, 2)
        centres = centres[((centres + OVERLAP * half > low) & (centres - OVERLAP * half < high)).all(axis=1)]
    return patches
