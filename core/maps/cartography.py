"""The numbers behind a readable map: round steps, colour ranges, contour levels and shading."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ..errors import InputError
from ..language import tr
from ..support.arrays import Array

MAX_CONTOURS = 500
SAMPLED_CELLS = 1_000_000


def zone_label(density: float, low: float, high: float) -> str:
    """“2.21 ± 0.03”, with the interval's longer arm rounded up."""
    if not math.isfinite(low):
        return f"{density:.2f}"
    return f"{density:.2f} ± {math.ceil(100 * max(high - density, density - low)) / 100:.2f}"


def round_step(value: float, down: bool = False) -> float:
    """The nearest of 1, 2, 5, 10, 20… at or above a positive value, or at or below it."""
    decade = math.floor(math.log10(value))
    steps = [float(f"{digit}e{power}") for power in (decade - 1, decade, decade + 1) for digit in (1, 2, 5)]
    return (
        max(step for step in steps if step <= value * 1.000001)
        if down
        else min(step for step in steps if step >= value * 0.999999)
    )


def _sample(values: Array | Sequence[float]) -> Array:
    flat = np.ravel(values)
    known = flat[:: flat.size // SAMPLED_CELLS * 2 + 1].astype(float)
    known = known[np.isfinite(known)]
    return known if len(known) else np.zeros(1)


def colour_range(values: Array | Sequence[float], about_zero: bool = False) -> tuple[float, float]:
    """Round limits that leave out the wildest hundredth of the values."""
    low, high = np.percentile(_sample(values), [0.5, 99.5])
    if about_zero:
        low, high = -max(-low, high), max(-low, high)
    step = round_step(max(high - low, 1e-3, 1e-8 * abs(high)) / 25)
    first, last = math.floor(low / step), math.ceil(high / step)
    return (first * step, last * step) if last > first else ((first - 1) * step, (last + 1) * step)


def kind_range(values: Array, kind: str) -> tuple[float, float]:
    """The limits of the colours for a kind of grid: zero is in the middle of a signed one, and starts a slope."""
    if kind == "tilt":
        return -90.0, 90.0
    low, high = colour_range(values, about_zero=kind in ("residual", "vertical"))
    return (0.0, high) if kind == "horizontal" else (low, high)


def tick_values(low: float, high: float) -> list[float]:
    """Round values for a colour bar. One of angles goes by thirties."""
    return round_values(low, high, 30 if (low, high) == (-90, 90) else round_step((high - low) / 9))


def round_values(low: float, high: float, step: float) -> list[float]:
    """The multiples of `step` from `low` to `high`."""
    return [float(f"{k * step:.12g}") for k in range(math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9) + 1)]


def _slopes(values: Array) -> Array:
    """The sizes of the steps between neighbouring cells."""
    every = values.size // SAMPLED_CELLS + 1
    return np.abs(_sample(np.append(np.diff(values[::every], axis=1), np.diff(values[:, ::every], axis=0))))


def contour_levels(values: Array, interval: float | None = None) -> tuple[list[float], float]:
    """Levels and their interval; by default a round one that gives about twenty, or fewer where they would crowd."""
    low, high = colour_range(values)
    uncrowded = float(np.median(_slopes(values))) * max(values.shape) / 40
    suggested = round_step(float(np.clip(uncrowded, (high - low) / 28, (high - low) / 12)))
    interval = interval or suggested
    if np.isnan(values).all():
        return [], interval
    least, most = float(np.nanmin(values)), float(np.nanmax(values))
    if (high - low) / interval > MAX_CONTOURS:
        raise InputError(
            tr(
                "A contour interval of {interval:g} gives more than {limit} levels; try {suggested:g}.",
                interval=interval,
                limit=MAX_CONTOURS,
                suggested=suggested,
            )
        )
    reach = MAX_CONTOURS * interval / 2
    return round_values(max(least, low - reach), min(most, high + reach), interval), interval


def index_step(interval: float, level_count: int) -> int:
    """How many levels apart the heavy, labelled contours are, so that their values are rounder still."""
    if level_count < 10:
        return 1 if level_count < 5 else 2
    return 4 if f"{interval:e}".startswith(("5.0", "2.5")) else 5


def relief_exaggeration(values: Array, cell: float) -> float:
    """The vertical factor that gives a field's steeper slopes, in map units, a gradient of about a half."""
    return 0.5 * cell / max(float(np.percentile(_slopes(values), 90)), 1e-6)
