"""The ground's channels summed over boxes of patches, and the smooth tables that far rings are sampled from."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np

from ..raster.model import Window
from ..support.arrays import Array, Bilinear
from .ground import FILLS, Channels, GroundWindow, Levels

OVERVIEW_LEVEL = 4
"""BoxSums this large and larger are summed once for many stations; smaller ones only near each station."""

HALVING_FILTER = (-3, 1, 18, 18, 1, -3)
"""Its negative variance cancels the blur of the boxes before it and of bilinear interpolation after it."""

PIECE_ROWS, PIECE_COLUMNS, COAST_COLUMNS = 128, 1024, 256
"""Patches are summed in pieces that fit the cache. Narrower ones keep the slow work close to a coast or a void."""
ENTRIES_PER_LOOKUP = 4
"""Working out every entry of a table pays only if it has fewer than this."""


@dataclass
class BoxSums:
    """Sums of each channel over the boxes in `window`. Sums add up, so they can be gathered in any pieces."""

    levels: Levels
    window: Window
    datum: float = 0.0
    sums: Channels = field(default_factory=dict)

    def coarsened(self, levels: Levels) -> BoxSums:
        steps = levels[0] - self.levels[0], levels[1] - self.levels[1]
        window = self.window.coarsened(*steps)
        return BoxSums(
            levels,
            window,
            self.datum,
            {name: _summed(sums, self.window, window, steps) for name, sums in self.sums.items()},
        )

    def cropped(self, window: Window) -> BoxSums:
        shared = window.clipped(self.window)
        return BoxSums(
            self.levels,
            shared,
            self.datum,
            {name: sums[shared.within(self.window)] for name, sums in self.sums.items()},
        )

    def add(self, other: BoxSums) -> None:
        shared = other.window.clipped(self.window)
        for name, sums in other.sums.items() if shared.size else ():
            if name not in self.sums:
                self.sums[name] = np.zeros(self.window.shape, dtype=np.float32)
            self.sums[name][shared.within(self.window)] += sums[shared.within(other.window)]


def _summed(values: Array, window: Window, coarse: Window, steps: Levels) -> Array:
    whole = coarse.refined(*steps)
    if whole != window:
        padded = np.zeros(whole.shape, dtype=values.dtype)
        padded[window.within(whole)] = values
        values = padded
    if steps[0]:
        values = values.reshape(coarse.shape[0], -1, values.shape[1])
        values = values[:, 0] + values[:, 1] if steps[0] == 1 else values.sum(axis=1)
    for _ in range(steps[1]):
        values = values[:, ::2] + values[:, 1::2]
    return values


def sum_patches(ground: GroundWindow, patches: Window, levels: Levels, datum: float) -> BoxSums:
    """Sum a window of patches into boxes, with heights counted from `datum` to spare float32's digits."""
    boxes = BoxSums(levels, patches.coarsened(*levels), datum)
    width = COAST_COLUMNS
    if ground.is_plain:
        width = PIECE_COLUMNS * (4 if min(levels) >= OVERVIEW_LEVEL else 1)  # large boxes need fewer passes
    size = 2 ** levels[0]
    whole_boxes = -(-patches.top // size) * size, patches.bottom // size * size
    for top, bottom in _spans(patches.top, patches.bottom, PIECE_ROWS * (1 if ground.is_plain else 2), whole_boxes):
        for left, right in _spans(patches.left, patches.right, width):
            piece = Window(top, bottom, left, right)
            own_levels, sums = ground.summed(piece, min(levels), datum)
            boxes.add(BoxSums(own_levels, piece.coarsened(*own_levels), datum, sums).coarsened(levels))
    return boxes


def _spans(start: int, end: int, step: int, also_at: tuple[int, ...] = ()) -> list[tuple[int, int]]:
    """The range, cut at the multiples of `step`."""
    inner = (cut for cut in (*range(start // step * step, end, step), *also_at) if start < cut < end)
    cuts = sorted({start, end, *inner})
    return list(zip(cuts, cuts[1:]))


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
        # Only the boxes on the surface's edge are not whole.
        is_whole = np.ptp(down) == np.ptp(across) == 0
        area = 1.0 if is_whole else np.outer(down, across).astype(np.float32)
        means = {}
        for name, sums in boxes.sums.items():
            if name in ("z", "zz") or sums.any():
                values = sums if is_whole else sums / area
                values = np.pad(values, margins, mode="edge") if boxes.window != wanted else values
                means[name] = _halved(values, 1 / (int(down[0]) * int(across[0])) if is_whole else 1.0)
        if datum != boxes.datum:
            _change_datum(means, datum - boxes.datum, gaps_count)
        self._coarse = {name: np.ascontiguousarray(values, dtype=np.float32) for name, values in means.items()}
        self._fineness = fineness = 6 if min(levels) < 2 else 12
        self.shape = (window.shape[0] - 1) * fineness, (window.shape[1] - 1) * fineness
        self._entries: Channels | None = None
        if ENTRIES_PER_LOOKUP * lookups > self.shape[0] * self.shape[1]:
            self._entries = _with_variance(
                {name: _refined(_refined(values.T, fineness).T, fineness) for name, values in self._coarse.items()}
            )
            # Side by side, height and variance cost one visit to memory, which is most of what a sample costs.
            self._pairs = np.empty(self.shape, dtype=np.complex64)
            self._pairs.real, self._pairs.imag = self._entries.pop("z"), self._entries.pop("variance")
        size = 2.0 ** np.array(levels[::-1])
        self.corner, self.cell = (np.array([window.left, window.top]) + 0.5) * size, size / fineness
        """The node (col, row) at the first entry's corner, and an entry's size in nodes."""

    def look_up(self, col: Array, row: Array) -> Channels:
        """The entries that hold these places, which are counted in entries and lie on the table."""
        if self._entries is None:
            col, row = ((np.floor(axis) + 0.5) / self._fineness for axis in (col, row))
            lookup = Bilinear(self._coarse["z"].shape, col, row, clamp=False)
            return _with_variance({name: lookup(values) for name, values in self._coarse.items()})
        entry = row.astype(np.int32)
        entry *= self.shape[1]
        entry += col.astype(np.int32)
        index = entry.astype(np.intp)
        pairs = self._pairs.ravel().take(index, mode="clip")
        others = {name: values.ravel().take(index, mode="clip") for name, values in self._entries.items()}
        return {"z": pairs.real, "variance": pairs.imag.copy(), **others}


def _with_variance(channels: Channels) -> Channels:
    channels["variance"] = channels.pop("zz")
    channels["variance"] -= channels["z"] ** 2
    return channels


def _change_datum(means: Channels, rise: float, gaps_count: bool) -> None:
    """Count heights, in place, from a datum that is higher by `rise`."""
    known = 1 - means["gap"] if "gap" in means and not gaps_count else 1.0
    means["zz"] = means["zz"] + rise * (rise * known - 2 * means["z"].astype(float))
    means["z"] = means["z"] - rise * known
    for kind in set(FILLS) & set(means):
        means[f"{kind}2"] = means.get(f"{kind}2", 0) - 2 * rise * means[kind]


def _halved(values: Array, scale: float) -> Array:
    """Filter both ways, keeping every other row and column, and multiply by `scale`."""
    halved = np.empty([(size - 4) // 2 for size in values.shape], dtype=np.float32)
    step = max(PIECE_ROWS * PIECE_COLUMNS // 2 // values.shape[1], 4)
    for top in range(0, len(halved), step):
        strip = _filtered(_filtered(values[2 * top : 2 * (top + step) + 4]).T).T
        np.multiply(strip, scale / sum(HALVING_FILTER) ** 2, out=halved[top : top + step])
    return halved


def _filtered(values: Array) -> Array:
    taps = [values[k : len(values) - 5 + k : 2] for k in range(6)]
    total = taps[2] + taps[3]
    total *= HALVING_FILTER[2]
    total += taps[1]
    total += taps[4]
    outer = taps[0] + taps[5]
    outer *= HALVING_FILTER[0]
    total += outer
    return total


def _refined(values: Array, fineness: int) -> Array:
    """Linear interpolation at the middles of `fineness` equal steps between each row and the next."""
    values = np.ascontiguousarray(values, dtype=np.float32)
    shares = (np.arange(fineness, dtype=np.float32)[:, None] + 0.5) / fineness
    refined = np.diff(values, axis=0)[:, None] * shares
    refined += values[:-1, None]
    return refined.reshape(-1, values.shape[1])
