"""The ground within a window of one surface, completed by the coarser ones, and the water upon it.

Ground is described by channels that can be averaged over an area:

    z, zz          its height and the square of that; 0 where nothing is known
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

FILLS = ("sea", "lake", "base")
LATTICE_STEP = 16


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

    @property
    def sea_levels(self) -> set[float]:
        return {level for surface in (self.surface, *self.coarser) for level in surface.sea_levels}

    def near(self, window: Window) -> DemStack:
        basins = tuple(basin for basin in self.basins if basin.window.clipped(window).size)
        return replace(self, surface=self.surface.near(window), basins=basins)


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
        self.is_plain = bool(lowest > max(stack.zone_base or 0, *stack.surface.sea_levels)) and not self._basins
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

    def row_sums(self, patches: Window, level: int, dtype: type) -> Channels:
        """Each channel's mean over each bilinear patch, summed down every 2**level rows. Only for plain ground.

        This is `patch_means` with its products fused into the sums, which halves the cost of a pass over a DEM.
        """
        sums, steps = (values.reshape(-1, 1 << level, values.shape[1]) for values in self._row_pairs(patches, dtype))

        def squares(values: Array) -> Array:
            own = np.einsum("brc,brc->bc", values, values)
            return own[:, 1:] + own[:, :-1] + np.einsum("brc,brc->bc", values[..., 1:], values[..., :-1])

        total = sums.sum(axis=1)
        return {"z": (total[:, 1:] + total[:, :-1]) / 4, "zz": squares(sums) / 12 + squares(steps) / 36}

    def _row_pairs(self, patches: Window, dtype: type) -> tuple[Array, Array]:
        rows, cols = patches.within(self.window)
        nodes: Array = self.nodes[rows.start : rows.stop + 1, cols.start : cols.stop + 1].astype(dtype, copy=False)
        return nodes[1:] + nodes[:-1], nodes[1:] - nodes[:-1]

    def patch_means(self, patches: Window, dtype: type) -> Channels:
        """Each channel's mean over each bilinear patch in a window of the surface."""
        sums, steps = self._row_pairs(patches, dtype)
        z = sums[:, 1:] + sums[:, :-1]
        z *= 0.25
        # The exact variance of a bilinear patch, from its slopes across and down and its twist.
        spread = np.square(sums[:, 1:] - sums[:, :-1])
        spread += np.square(steps[:, 1:] + steps[:, :-1])
        spread += np.square(steps[:, 1:] - steps[:, :-1]) * (1 / 3)
        spread *= 1 / 48
        rows, cols = patches.within(self.window)
        centres = (np.arange(span.start, span.stop, dtype=np.float32) + 0.5 for span in (cols, rows))
        col, row = np.meshgrid(*centres, copy=False)
        for level in self.stack.sea_levels:
            z[(z == level) & (spread > 0)] += 1e-4  # a slope through sea level is no sea surface
        gap = self._completed(z, col, row)
        if self._has_voids:
            spread[np.isnan(spread)] = 0
        channels = {"z": z, "zz": spread + z * z}
        if gap is not None:
            channels["gap"] = gap.astype(dtype)
        for kind, depth in self.fills(z, gap, col, row).items():
            channels.update({kind: depth, f"{kind}2": depth * (2 * z + depth) - spread * (depth > 0)})
        return channels
