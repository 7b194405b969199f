"""The ground's channels summed over boxes of patches, and the smooth tables that far rings are sampled from."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ..raster.model import Window
from ..support.arrays import Array, Bilinear
from .ground import FILLS, Channels, GroundWindow

Levels = tuple[int, int]
"""A box is 2**level patches down and across."""

OVERVIEW_LEVEL = 4
"""BoxSums this large and larger are summed once for many stations; smaller ones only near each station."""

HALVING_FILTER = np.array([-3, 1, 18, 18, 1, -3]) / 32
"""Its negative variance cancels the blur of the boxes before it and of bilinear interpolation after it."""

STRIP_CELLS = 2**19


@dataclass
class BoxSums:
    """Sums of each channel over the boxes in `window`. Sums add up, so they can be gathered in any pieces."""

    levels: Levels
    window: Window
    sums: Channels = field(default_factory=dict)

    def coarsened(self, levels: Levels) -> BoxSums:
        steps = levels[0] - self.levels[0], levels[1] - self.levels[1]
        window = self.window.coarsened(*steps)
        return BoxSums(
            levels, window, {name: _summed(sums, self.window, window, steps) for name, sums in self.sums.items()}
        )

    def cropped(self, window: Window) -> BoxSums:
        shared = window.clipped(self.window)
        return BoxSums(
            self.levels, shared, {name: sums[shared.within(self.window)] for name, sums in self.sums.items()}
        )

    def add(self, other: BoxSums) -> None:
        shared = other.window.clipped(self.window)
        for name, sums in other.sums.items() if shared.size else ():
            if name not in self.sums:
                self.sums[name] = np.zeros(self.window.shape)
            self.sums[name][shared.within(self.window)] += sums[shared.within(other.window)]


def _summed(values: Array, window: Window, coarse: Window, steps: Levels) -> Array:
    whole = coarse.refined(*steps)
    if whole != window:
        padded = np.zeros(whole.shape, dtype=values.dtype)
        padded[window.within(whole)] = values
        values = padded
    if steps[0]:
        values = values.reshape(coarse.shape[0], -1, values.shape[1]).sum(axis=1)
    for _ in range(steps[1]):
        values = values[:, ::2] + values[:, 1::2]
    return values


def sum_patches(ground: GroundWindow, patches: Window, levels: Levels, dtype: type) -> BoxSums:
    """Sum a window of patches into boxes, a strip at a time so that the work stays in the cache."""
    boxes = BoxSums(levels, patches.coarsened(*levels))
    height = max(STRIP_CELLS // patches.shape[1] >> levels[0], 1) << levels[0]
    size = 1 << levels[0]
    cuts = {
        patches.top,
        patches.bottom,
        patches.bottom // size * size,
        *range(-(-patches.top // size) * size, patches.bottom, height),
    }
    tops = sorted(cut for cut in cuts if cut >= patches.top)
    for top, bottom in zip(tops, tops[1:]):
        strip = Window(top, bottom, patches.left, patches.right)
        if ground.is_plain and top % size == bottom % size == 0:
            found = BoxSums((levels[0], 0), strip.coarsened(levels[0], 0), ground.row_sums(strip, levels[0], dtype))
        else:
            found = BoxSums((0, 0), strip, ground.patch_means(strip, dtype))
        boxes.add(found.coarsened(levels))
    return boxes


def box_levels(levels: Levels) -> Levels:
    """The boxes that a table is filtered from."""
    return levels[0] - 1, levels[1] - 1


def table_patches(nodes: Window, levels: Levels) -> Window:
    """The patches that a table draws on to serve a window of nodes."""
    return _table_cells(nodes, levels).refined(1, 1).grown(2, 2).refined(*box_levels(levels))


def _table_cells(nodes: Window, levels: Levels) -> Window:
    return nodes.grown(1 << levels[0] - 1, 1 << levels[1] - 1).coarsened(*levels)


class MeanTable:
    """Channels on cells of 2**level patches, interpolated so finely that a sample can take the nearest entry.

    Heights are counted from `datum`, to spare float32's digits, and `variance` stands for zz. Beyond the surface's edge
    the table carries on, so the caller decides exactly where the surface ends.
    """

    def __init__(
        self, boxes: BoxSums, nodes: Window, patches: Window, datum: float, gaps_count: bool, lookups: int
    ) -> None:
        levels = boxes.levels[0] + 1, boxes.levels[1] + 1
        window = _table_cells(nodes, levels)
        wanted = window.refined(1, 1).grown(2, 2)
        boxes = boxes.cropped(wanted)
        top, bottom, left, right = boxes.window
        down = np.diff(np.clip(np.arange(top, bottom + 1) << boxes.levels[0], patches.top, patches.bottom))
        across = np.diff(np.clip(np.arange(left, right + 1) << boxes.levels[1], patches.left, patches.right))
        margins = (top - wanted.top, wanted.bottom - bottom), (left - wanted.left, wanted.right - right)
        area = np.outer(down, across)
        means = {
            name: _halved(_halved(np.pad(sums / area, margins, mode="edge")).T).T
            for name, sums in boxes.sums.items()
            if name in ("z", "zz") or sums.any()
        }
        known = 1 - means["gap"] if "gap" in means and not gaps_count else 1.0
        means["zz"] += datum * (datum * known - 2 * means["z"])
        means["z"] -= datum * known
        for kind in set(FILLS) & set(means):
            means[f"{kind}2"] = means.get(f"{kind}2", 0) - 2 * datum * means[kind]
        self._coarse = {name: np.ascontiguousarray(values, dtype=np.float32) for name, values in means.items()}
        self._fineness = fineness = 6 if min(levels) < 2 else 12
        self.shape = (window.shape[0] - 1) * fineness, (window.shape[1] - 1) * fineness
        # Working out every entry pays only if many are used.
        is_busy = 8 * lookups > self.shape[0] * self.shape[1]
        refined = {
            name: _refined(_refined(values.T, fineness).T, fineness) for name, values in self._coarse.items() if is_busy
        }
        self._entries = _with_variance(refined) if refined else None
        size = 2.0 ** np.array(levels[::-1])
        self.corner, self.cell = (np.array([window.left, window.top]) + 0.5) * size, size / fineness
        """The node (col, row) at the first entry's corner, and an entry's size in nodes."""

    def look_up(self, col: Array, row: Array) -> Channels:
        """The entries that hold these places, which are counted in entries and lie on the table."""
        if self._entries is None:
            col, row = ((np.floor(axis) + 0.5) / self._fineness for axis in (col, row))
            lookup = Bilinear(self._coarse["z"].shape, col, row, clamp=False)
            return _with_variance({name: lookup(values) for name, values in self._coarse.items()})
        first = np.floor(
            row, dtype=np.float32 if self.shape[0] * self.shape[1] < 2**24 else float
        )  # float32 cannot count further
        first *= self.shape[1]
        first += np.floor(col)
        index = first.astype(np.intp)
        return {name: values.ravel().take(index, mode="clip") for name, values in self._entries.items()}


def _with_variance(channels: Channels) -> Channels:
    channels["variance"] = channels.pop("zz")
    channels["variance"] -= channels["z"] ** 2
    return channels


def _halved(values: Array) -> Array:
    count = len(values) - 5
    return sum(
        weight * (values[k : k + count : 2] + values[5 - k : 5 - k + count : 2])
        for k, weight in enumerate(HALVING_FILTER[:3])
    )


def _refined(values: Array, fineness: int) -> Array:
    """Linear interpolation at the middles of `fineness` equal steps between each row and the next."""
    values = np.ascontiguousarray(values, dtype=np.float32)
    shares = (np.arange(fineness, dtype=np.float32)[:, None] + 0.5) / fineness
    refined = np.diff(values, axis=0)[:, None] * shares
    refined += values[:-1, None]
    return refined.reshape(-1, values.shape[1])
