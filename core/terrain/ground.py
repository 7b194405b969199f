"""The ground within a window of one surface, completed by the coarser ones, and the water upon it.

Ground is described by channels that can be averaged over an area:

    z, zz          its height above a datum and the square of that; 0 where nothing is known
    gap            1 where no DEM has a value
    sea, sea2      how much higher the sea's top is, and the same for the squares of the heights
    lake, lake2    the same for lakes
    base, base2    the same for the zones' base, as if it flooded the ground that lies below it

A channel that is 0 everywhere is left out.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..dem.file import Flaws
from ..dem.surface import Surface
from ..geometry import polygons
from ..raster.model import Window
from ..support.arrays import Array, Bilinear

Channels = dict[str, Array]
Levels = tuple[int, int]
"""A box is 2**level patches down and across."""

FILLS = ("sea", "lake", "base")
LATTICE_STEP = 16
LIGHT_CELLS = 2**21
OPEN_SEA_LEVEL = 2
"""Where only a much coarser DEM has values, it is sampled once in 2**level patches each way."""


@dataclass(frozen=True)
class Basin:
    """An area, in node numbers, that the sea does not reach: a lake, or dry land if `level` is None."""

    outline: bytes
    window: Window
    level: float | None


@dataclass(frozen=True)
class DemStack:
    """A surface with all that is needed to complete it."""

    surface: Surface
    coarser: tuple[Surface, ...]
    basins: tuple[Basin, ...]
    has_sea: bool
    gaps_at_sea_level: bool
    zone_base: float | None
    """None without zones, or where they start at sea level."""
    lies_on_much_coarser: bool

    @property
    def sea_levels(self) -> set[float]:
        return {level for surface in (self.surface, *self.coarser) for level in surface.sea_levels}

    def near(self, window: Window) -> DemStack:
        """The same for reading inside `window`, light to send to another process."""
        basins = tuple(basin for basin in self.basins if basin.window.clipped(window).size)
        coarser = tuple(
            replace(other, held=None) if other.held and other.held.window.size > LIGHT_CELLS else other
            for other in self.coarser
        )
        return replace(self, surface=self.surface.near(window), coarser=coarser, basins=basins)


class _Underlay:
    """A coarser surface, seen from the nodes of a window. `longitude` and `latitude` are a lattice over that window."""

    def __init__(self, surface: Surface, longitude: Array, latitude: Array, flaws: Flaws) -> None:
        col, row = surface.locate(longitude, latitude, together=True)
        self.nodes: Array | None = None
        if np.isfinite(col).any():
            window = Window.around(col, row).clipped(surface.nodes)
            if min(window.shape) > 1:
                self.nodes = surface.read(window, flaws)
                self.col, self.row = (col - window.left).astype(np.float32), (row - window.top).astype(np.float32)

    def heights(self, lattice: Bilinear, nodes: Array) -> Array:
        col, row = np.nan_to_num(lattice(self.col), nan=-1), np.nan_to_num(lattice(self.row), nan=-1)
        height = Bilinear(nodes.shape, col, row)(nodes)
        height[(col < 0) | (row < 0) | (col > nodes.shape[1] - 1) | (row > nodes.shape[0] - 1)] = np.nan
        return height


class GroundWindow:
    """Places are counted in nodes from the window's first."""

    def __init__(self, stack: DemStack, window: Window) -> None:
        self.stack, self.window, self.flaws = stack, window, Flaws()
        self.nodes = stack.surface.read(window, self.flaws)
        lowest = self.nodes.min()
        self._has_voids = bool(np.isnan(lowest))
        self._nodes_or_sea_level = (
            np.nan_to_num(self.nodes) if self._has_voids and stack.gaps_at_sea_level else self.nodes
        )
        self._coarser: list[_Underlay] = []
        self._basins = [(polygons.as_shape(basin.outline), basin.level) for basin in stack.near(window).basins]
        self._dry_above = max(stack.zone_base or 0, *stack.surface.sea_levels)
        self.is_plain = bool(lowest > self._dry_above) and not self._basins
        """Whether all is dry land that needs no completing."""

    def _underlays(self) -> list[_Underlay]:
        if not self._coarser:
            rows, cols = (np.arange(size // LATTICE_STEP + 2) * LATTICE_STEP for size in self.window.shape)
            lattice = self.stack.surface.degrees(*np.meshgrid(cols + self.window.left, rows + self.window.top))
            self._coarser = [_Underlay(surface, *lattice, self.flaws) for surface in self.stack.coarser]
        return self._coarser

    def _lacks(self, z: Array) -> Array:
        lacks = np.isnan(z)
        for level in self.stack.sea_levels:
            lacks |= z == level
        return lacks

    def _completed(self, z: Array, col: Array, row: Array) -> Array | None:
        """Put coarser DEMs' values, in place, where `z` has none or is a sea surface. Returns the gaps, if any."""
        if self.is_plain:
            return None
        if self.stack.coarser and self._lacks(z).any():
            for underlay in self._underlays():
                wanted = self._lacks(z)
                if underlay.nodes is not None and wanted.any():
                    lattice = Bilinear(underlay.col.shape, col[wanted] / LATTICE_STEP, row[wanted] / LATTICE_STEP)
                    coarse = underlay.heights(lattice, underlay.nodes)
                    z[wanted] = np.where(np.isnan(z[wanted]) | (coarse < 0), coarse, z[wanted])
        gap = np.isnan(z) if self._has_voids else None
        if gap is None or not gap.any():
            return None
        z[gap] = (
            Bilinear(self.nodes.shape, col[gap], row[gap])(self._nodes_or_sea_level)
            if self.stack.gaps_at_sea_level
            else 0
        )
        return gap

    def heights(self, col: Array, row: Array, clamp: bool) -> tuple[Array, Array | None]:
        """The ground at points, and which of them are gaps."""
        z = Bilinear(self.nodes.shape, col, row, clamp)(self.nodes)
        return z, self._completed(z, col, row)

    def fills(self, z: Array, gap: Array | None, col: Array, row: Array) -> dict[str, Array]:
        """How far the sea, lakes and the zones' base stand above ground `z`, for those that do."""
        depths = {"sea": np.maximum(-z, 0)} if self.stack.has_sea and z.min() < 0 else {}
        for outline, level in self._basins:
            low = z < max(level or 0.0, 0.0)
            low[low] = polygons.contains(outline, col[low] + float(self.window.left), row[low] + float(self.window.top))
            if "sea" in depths:
                depths["sea"][low] = 0
            if level is not None:
                depths.setdefault("lake", np.zeros_like(z))[low] = np.maximum(level - z[low], 0)
        for depth in depths.values() if gap is not None else ():
            depth[gap] = 0
        if self.stack.zone_base is not None:
            depths["base"] = np.maximum(self.stack.zone_base - z, 0)
            if gap is not None and not self.stack.gaps_at_sea_level:
                depths["base"][gap] = 0
        return {kind: depth for kind, depth in depths.items() if depth.any()}

    def summed(self, patches: Window, level: int, datum: float) -> tuple[Levels, Channels]:
        """The levels of some boxes, `level` at most, and the sums in them of each channel's mean over each patch."""
        rows, cols = patches.within(self.window)
        nodes = self.nodes[rows.start : rows.stop + 1, cols.start : cols.stop + 1]
        has_basins = any(basin.window.clipped(patches).size for basin in self.stack.basins)
        if self.is_plain or (nodes.min() > self._dry_above and not has_basins):
            nodes = nodes - np.float32(datum) if datum else nodes
            if level and patches.top % 2**level == patches.bottom % 2**level == 0:
                return (level, 0), _row_sums(nodes, level)
            z, spread = _patch_moments(nodes)
            spread += z * z
            return (0, 0), {"z": z, "zz": spread}
        step = 2**OPEN_SEA_LEVEL
        if level >= OPEN_SEA_LEVEL and not any(side % step for side in patches) and self._is_open_sea(nodes):
            z = nodes[1::step, 1::step].copy()
            channels = self._channels(z, np.zeros_like(z), patches, step, datum)
            return (OPEN_SEA_LEVEL, OPEN_SEA_LEVEL), {name: means * step**2 for name, means in channels.items()}
        z, spread = _patch_moments(nodes)
        for sea_level in self.stack.sea_levels:
            z[(z == sea_level) & (spread > 0)] += 1e-4  # a slope through sea level is no sea surface
        return (0, 0), self._channels(z, spread, patches, 1, datum)

    def _is_open_sea(self, nodes: Array) -> bool:
        """Whether the nodes are all void, or all the sea's surface, over DEMs that are smooth at this scale."""
        first = nodes[0, 0]
        is_blank = (
            np.isnan(nodes).all() if np.isnan(first) else first in self.stack.sea_levels and (nodes == first).all()
        )
        return bool(is_blank) and self.stack.lies_on_much_coarser

    def _channels(self, z: Array, spread: Array, patches: Window, step: int, datum: float) -> Channels:
        """From the mean and the variance of squares of `step` patches."""
        rows, cols = patches.within(self.window)
        centres = (np.arange(span.start, span.stop, step, dtype=np.float32) + step / 2 for span in (cols, rows))
        col, row = np.meshgrid(*centres, copy=False)
        gap = self._completed(z, col, row)
        if self._has_voids:
            spread[np.isnan(spread)] = 0
        fills = self.fills(z, gap, col, row)
        z -= np.float32(datum)
        if gap is not None and not self.stack.gaps_at_sea_level:
            z[gap] = 0
        channels = {"z": z, "zz": spread + z * z}
        if gap is not None:
            channels["gap"] = gap.astype(np.float32)
        for kind, depth in fills.items():
            channels.update({kind: depth, f"{kind}2": depth * (2 * z + depth) - spread * (depth > 0)})
        return channels


def _patch_moments(nodes: Array) -> tuple[Array, Array]:
    """Each bilinear patch's mean, and its variance (a² + d² + t²/12) / 12 for rises a and d and a twist t."""
    sums, steps = nodes[1:] + nodes[:-1], nodes[1:] - nodes[:-1]
    mean = sums[:, 1:] + sums[:, :-1]
    mean *= 0.25
    spread = steps[:, 1:] - steps[:, :-1]
    spread *= spread
    spread *= 1 / 3
    for twice_rise in (sums[:, 1:] - sums[:, :-1], steps[:, 1:] + steps[:, :-1]):
        spread += np.square(twice_rise, out=twice_rise)
    spread *= 1 / 48
    return mean, spread


def _row_sums(nodes: Array, level: int) -> Channels:
    """The patches' means and mean squares, summed down every 2**level rows.

    This is `_patch_moments` with its products fused into the sums, which halves the cost of a pass over a DEM.
    """
    sums, steps = (
        values.reshape(-1, 2**level, nodes.shape[1]) for values in (nodes[1:] + nodes[:-1], nodes[1:] - nodes[:-1])
    )

    def squares(values: Array) -> Array:
        own = np.einsum("brc,brc->bc", values, values)
        return own[:, 1:] + own[:, :-1] + np.einsum("brc,brc->bc", values[..., 1:], values[..., :-1])

    total = sums.sum(axis=1)
    return {"z": (total[:, 1:] + total[:, :-1]) / 4, "zz": squares(sums) / 12 + squares(steps) / 36}
