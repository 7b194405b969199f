"""The terrain integral for one task: some nearby stations, and all that they need."""

from __future__ import annotations

from dataclasses import dataclass
from functools import reduce
from itertools import groupby
from typing import cast

import numpy as np

from ..dem.file import Flaws
from ..raster.model import Window
from ..support.arrays import Array
from .bodies import Bodies, ZonePull
from .columns import column_pull
from .deep import DeepMasses
from .flat_sea import SEA_COLUMNS, weigh_sea, witnesses
from .gaps import GAP_COLUMNS, weigh_gaps
from .ground import DemStack, GroundWindow
from .mesh import Annulus, Mesh
from .model import TerrainSettings
from .overview import Overview
from .plan import Footprint, Footprints, near_window
from .projector import Projector
from .pyramid import BoxSums, Levels, MeanTable, box_levels, sum_patches
from .sampling import PointSampler, Relief, Sampler, TableSampler, blended

BATCH_SAMPLES = 200_000
ZONE_BATCH = 160
FINE_LEVEL = 2
"""Tables up to this level are made from single patches, and the others from boxes."""
SURE_GAP = 0.3
"""A table's smoothing lets a gap beyond the outer radius show, but never as much as this."""


@dataclass(frozen=True)
class Task:
    longitude: Array
    latitude: Array
    height: Array
    mismatch: Array
    tie_radius: Array
    annuli: list[Annulus]
    footprints: Footprints
    stacks: dict[int, DemStack]
    overview: Overview
    settings: TerrainSettings
    water_densities: dict[str, float]
    bodies: Bodies | None


@dataclass
class Sums:
    """One row a station. `rock`, per unit density, and `water`, in mGal, have one column a ring."""

    rock: Array
    water: Array
    gap_area: Array
    nearest_gap: Array
    doubt: Array
    """An estimate of the error that cliffs too sharp for the mesh cause."""
    zones: Array | None
    flaws: dict[int, Flaws]
    gap_tally: Array
    sea_tally: Array

    @staticmethod
    def empty(count: int, settings: TerrainSettings, flaws: dict[int, Flaws]) -> Sums:
        rock, water = np.zeros((2, count, len(settings.ring_edges) + 1))
        tallies = np.zeros((count, GAP_COLUMNS)), np.zeros((count, SEA_COLUMNS))
        return Sums(rock, water, np.zeros(count), np.full(count, np.inf), np.zeros(count), None, flaws, *tallies)


class _RingGroup:
    """Adjoining annuli that are sampled alike."""

    def __init__(self, mesh: Mesh, samplers: list[Sampler], task: Task) -> None:
        self.mesh, self.samplers, self.task = mesh, samplers, task
        self.ring = int(np.searchsorted(task.settings.ring_edges, mesh.ring_radius[0]))
        self.is_tied = bool(task.tie_radius.max() > mesh.edges[0] and task.mismatch.any())
        self._radius = mesh.radius.astype(np.float32)

    def _lift(self, batch: slice | Array) -> Array | None:
        if not self.is_tied:
            return None
        fade = self._radius * (-1 / np.maximum(self.task.tie_radius[batch, None], 1e-9)).astype(np.float32)
        fade += 1
        np.maximum(fade, 0, out=fade)
        fade *= self.task.mismatch[batch, None].astype(np.float32)
        return fade

    def relief(self, batch: slice, height: Array) -> Relief:
        """Each sample from the finest surface that holds it, or shared between two at a surface's edge."""
        lift = self._lift(batch)
        if self.samplers and self.samplers[0].is_inside:
            return self.samplers[0].relief(self.samplers[0].place(batch), height, lift)
        left: Array = np.ones((len(height), len(self.mesh)), dtype=np.float32)
        parts = []
        # The half cell beyond a DEM's outer nodes counts only where no other DEM does.
        for skirt in (0.0, 0.5):
            for sampler in self.samplers:
                places = sampler.place(batch)
                if sampler.is_inside:
                    share = left
                else:
                    share = sampler.share(places, batch, skirt)
                    share = np.minimum(share - sampler.share(places, batch, 0) if skirt else share, left)
                if share.any():
                    parts.append((share, sampler.relief(places, height, lift)))
                    left = left - share
                    if not left.any():
                        return blended(parts)
        below = (
            height - (0 if lift is None else lift) if self.task.settings.gaps == "sea level" else np.zeros_like(height)
        )
        beyond = Relief(below, gap=np.ones_like(height))
        if self.task.settings.gaps == "sea level" and self.task.settings.zone_base > 0:
            beyond.add_fill("base", np.maximum(self.task.settings.zone_base - (height - below), 0))
        return blended([*parts, (left, beyond)])

    def _zone_pull(self, relief: Relief, height: Array, pull: Array) -> Array:
        """The pull of the columns from the zones' top to the station's height. That top is never below their base."""
        settings = self.task.settings
        if settings.zone_base and relief.gap is not None and settings.gaps != "sea level":
            rise = np.maximum(settings.zone_base - height, 0)  # a gap is level with the station
            depth, squares = relief.fills.get("base", (0, 0))
            relief.fills["base"] = depth + relief.gap * rise, squares - relief.gap * rise**2
        if "base" not in relief.fills:
            return pull
        return column_pull(self.mesh, relief.flooded("base"), settings.accuracy == "precise")[0]

    def integrate(self, batch: slice, sums: Sums) -> Array:
        """Add these rings to the sums, and return the rock's unweighted pull at each sample."""
        mesh = self.mesh
        height = self.task.height[batch, None].astype(np.float32)
        relief = self.relief(batch, height)
        settings = self.task.settings
        self._note_gaps(batch, relief, sums)
        if settings.sea and settings.check_values:
            self._note_sea(batch, relief, height, sums)
        if isinstance(settings, DeepMasses):
            sums.rock[batch, self.ring] += settings.pull(mesh, relief, height)
            return relief.below  # only zones use this, and deep masses have none
        weigh_gaps(mesh, relief, height, settings.gaps == "sea level", sums.gap_tally[batch])
        is_precise = self.task.settings.accuracy == "precise"
        pull, doubt = column_pull(mesh, relief, is_precise)
        # The mesh lies on the sphere through the datum. Columns are as tall on the station's own, but wider apart.
        shrink = 1 - (self.task.height[batch] - mesh.datum) / mesh.earth_radius
        rock = np.einsum("sp,p->s", pull, mesh.weight) * shrink
        sums.rock[batch, self.ring] += rock
        sums.doubt[batch] += np.abs(doubt)
        for kind in (kind for kind in self.task.water_densities if kind in relief.fills):
            flooded = np.einsum("sp,p->s", column_pull(mesh, relief.flooded(kind), is_precise)[0], mesh.weight) * shrink
            sums.water[batch, self.ring] += self.task.water_densities[kind] * (rock - flooded)
        return self._zone_pull(relief, height, pull) if self.task.bodies else pull

    def _note_sea(self, batch: slice, relief: Relief, height: Array, sums: Sums) -> None:
        rows = np.flatnonzero(witnesses(len(self.task.height))[batch])
        stations = batch.start + rows
        sums.sea_tally[stations] += weigh_sea(self.mesh, relief, rows, height[rows], self._lift(stations))

    def _note_gaps(self, batch: slice, relief: Relief, sums: Sums) -> None:
        mesh = self.mesh
        if relief.gap is not None:
            area = np.einsum("sp,p->s", relief.gap, mesh.area)
            sums.gap_area[batch] += area
            faint = 1e-4 if mesh.edges[-1] < 0.7 * self.task.settings.outer_radius else SURE_GAP
            worst = relief.gap.max(axis=1, keepdims=True)
            found = relief.gap > np.where(worst > SURE_GAP, SURE_GAP, faint)
            nearest = np.where(found.any(axis=1), mesh.radius[found.argmax(axis=1)], np.inf)
            sums.nearest_gap[batch] = np.minimum(sums.nearest_gap[batch], nearest)


class _Source:
    """One surface, made ready for one task."""

    def __init__(self, task: Task, number: int, datum: float) -> None:
        self.task, self.number, self.datum = task, number, datum
        self.stack, footprints = task.stacks[number], task.footprints[number]
        reach = max(annulus.outer for annulus, footprint in zip(task.annuli, footprints) if footprint)
        self.projector = Projector(self.stack.surface, task.longitude, task.latitude, max(reach, 100.0))
        self._near: dict[bool, BoxSums] = {}
        window = near_window(footprints)
        self.ground = GroundWindow(self.stack, window.clipped(self.stack.surface.nodes)) if window else None

    def sampler(self, mesh: Mesh, footprint: Footprint) -> Sampler:
        if footprint.levels is None:
            return PointSampler(self.projector, mesh, footprint.is_inside, cast(GroundWindow, self.ground))
        patches, gaps_count = self.stack.surface.patches, self.stack.gaps_at_sea_level
        table = MeanTable(
            self._boxes(footprint, box_levels(footprint.levels)),
            footprint.nodes,
            patches,
            self.datum,
            gaps_count,
            len(mesh) * len(self.task.height),
        )
        return TableSampler(self.projector, mesh, footprint.is_inside, table, self.datum, gaps_count)

    def _near_boxes(self, is_fine: bool) -> BoxSums:
        """One pass over the window serves the two finest tables, and one over more of it the other near ones."""
        if is_fine not in self._near:
            tabled = [
                (footprint.patches, footprint.levels)
                for footprint in self.task.footprints[self.number]
                if footprint
                and footprint.levels
                and not footprint.is_far
                and (min(footprint.levels) <= FINE_LEVEL) == is_fine
            ]
            patches = reduce(Window.joined, (patches for patches, _ in tabled)).clipped(self.stack.surface.patches)
            ground = cast(GroundWindow, self.ground)
            self._near[is_fine] = sum_patches(ground, patches, box_levels(tabled[0][1]), self.datum)
        return self._near[is_fine]

    def _boxes(self, footprint: Footprint, levels: Levels) -> BoxSums:
        if footprint.is_far:
            source = self.task.overview[self.number, min(levels)]
        else:
            source = self._near_boxes(min(levels) < FINE_LEVEL)
        patches = footprint.patches.clipped(self.stack.surface.patches)
        return source.cropped(patches.coarsened(*source.levels)).coarsened(levels)


def _ring_groups(task: Task, sources: dict[int, _Source], datum: float) -> list[_RingGroup]:
    def kind(index: int) -> tuple[object, ...]:
        annulus = task.annuli[index]
        ring = np.searchsorted(task.settings.ring_edges, annulus.inner, side="right")
        footprints = [each[index] for each in task.footprints.values()]
        return (
            ring,
            annulus.inner < task.tie_radius.max(),
            [footprint and (footprint.levels, footprint.is_inside) for footprint in footprints],
        )

    ring_groups = []
    for _, run in groupby(range(len(task.annuli)), kind):
        members = list(run)
        mesh = Mesh([task.annuli[index] for index in members], task.settings.earth_radius, datum)
        widest = {number: footprints[members[-1]] for number, footprints in task.footprints.items()}
        ring_groups.append(
            _RingGroup(
                mesh,
                [sources[number].sampler(mesh, footprint) for number, footprint in widest.items() if footprint],
                task,
            )
        )
    return ring_groups


def integrate(task: Task) -> Sums:
    """Runs on any thread or process: it shares nothing and opens its own files."""
    count = len(task.height)
    datum = float(np.round(np.median(task.height)))
    sources = {number: _Source(task, number, datum) for number in task.footprints}
    ring_groups = _ring_groups(task, sources, datum)
    flaws = {number: source.ground.flaws for number, source in sources.items() if source.ground}
    del sources  # and the box sums with them
    sums = Sums.empty(count, task.settings, flaws)
    if task.bodies is None:
        for group in ring_groups:
            step = max(BATCH_SAMPLES // len(group.mesh), 1)
            for start in range(0, count, step):
                group.integrate(slice(start, start + step), sums)
        return sums

    zone_pull = ZonePull(task.bodies, [group.mesh for group in ring_groups], task.settings.zone_base)
    found, samples = [], np.cumsum([0, *(len(group.mesh) for group in ring_groups)])
    for start in range(0, count, ZONE_BATCH):
        batch = slice(start, start + ZONE_BATCH)
        pulls = np.empty((samples[-1], len(task.height[batch])), dtype=np.float32)
        for group, first, last in zip(ring_groups, samples, samples[1:]):
            np.multiply(group.integrate(batch, sums).T, group.mesh.weight[:, None], out=pulls[first:last])
        found.append(zone_pull(task.longitude[batch], task.latitude[batch], task.height[batch], pulls))
    sums.zones = np.vstack(found)
    return sums
