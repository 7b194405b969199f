"""One pass over the DEMs that sums them into the coarse boxes which far annuli need."""

from __future__ import annotations

from collections.abc import Iterator
from concurrent.futures import Executor
from dataclasses import dataclass

import numpy as np

from ..dem.file import Flaws
from ..raster.model import Window
from ..support.parallel import run_tasks
from ..support.progress import Progress
from .ground import DemStack, GroundWindow
from .pyramid import OVERVIEW_LEVEL, BoxSums, sum_patches

BLOCK_CELLS = 2**22

Overview = dict[tuple[int, int], BoxSums]
"""By surface and level."""


@dataclass(frozen=True)
class Block:
    surface: int
    stack: DemStack
    patches: Window
    wanted: dict[int, Window]


def sum_block(block: Block) -> tuple[list[BoxSums], Flaws]:
    top, bottom, left, right = block.patches
    ground = GroundWindow(block.stack, Window(top, bottom + 1, left, right + 1))
    boxes = sum_patches(ground, block.patches, (OVERVIEW_LEVEL, OVERVIEW_LEVEL), 0.0)
    found = []
    for level, window in sorted(block.wanted.items()):
        boxes = boxes.coarsened((level, level))
        found.append(boxes.cropped(window))
    return found, ground.flaws


def blocks(
    stacks: list[DemStack], windows: dict[tuple[int, int], Window], used: dict[int, list[Window]]
) -> Iterator[Block]:
    """The reads that fill these windows. `used` lists the patches that some tile draws on; the rest are skipped."""
    for surface, parts in used.items():
        stack = stacks[surface]
        top, bottom, left, right = np.array(parts).T
        whole = Window(int(top.min()), int(bottom.max()), int(left.min()), int(right.max()))
        # A file stored in rows is read in wide blocks, or each row would be decoded many times.
        in_rows = stack.surface.files[0].info.block_shape[1] > 2048 and len(stack.surface.files) == 1
        width = min(whole.shape[1], 2**16) if in_rows else 2048
        height = max(BLOCK_CELLS // width >> OVERVIEW_LEVEL, 1) << OVERVIEW_LEVEL
        for row in range(whole.top // height * height, whole.bottom, height):
            for col in range(whole.left if in_rows else whole.left // width * width, whole.right, width):
                patches = Window(row, row + height, col, col + width).clipped(whole)
                if (
                    (top < patches.bottom) & (bottom > patches.top) & (left < patches.right) & (right > patches.left)
                ).any():
                    wanted = {
                        level: window
                        for (owner, level), window in windows.items()
                        if owner == surface and patches.coarsened(level, level).clipped(window).size
                    }
                    yield Block(surface, stack.near(patches.grown(1, 1)), patches, wanted)


def build_overview(
    work: list[Block],
    windows: dict[tuple[int, int], Window],
    flaws: list[Flaws],
    executor: Executor,
    progress: Progress,
) -> Overview:
    overview = {key: BoxSums((key[1], key[1]), window) for key, window in windows.items()}
    for block, (found, mended) in zip(work, run_tasks(executor, sum_block, work, len(work), progress)):
        flaws[block.surface].include(mended)
        for boxes in found:
            overview[block.surface, boxes.levels[0]].add(boxes)
    return overview
