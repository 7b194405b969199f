"""Progress and cancellation. The callback hears a fraction from 0 to 1, and raises `Cancelled` to stop."""

from __future__ import annotations

from typing import Callable

Progress = Callable[[float], None]


def silent(fraction: float) -> None:
    """The callback of a caller who is not listening."""


def part(progress: Progress, start: float, end: float) -> Progress:
    """The callback for a step that spans `start` to `end` of the whole."""
    return lambda fraction: progress(start + (end - start) * fraction)
