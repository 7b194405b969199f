"""Times as the public arrays hold them (datetime64), and as the arithmetic wants them (seconds since 1970)."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

from ..support.arrays import Array

HOUR = 3600.0


def to_seconds(time: ArrayLike) -> Array:
    stamps = np.asarray(time, dtype="datetime64[ms]")
    return np.where(np.isnat(stamps), np.nan, stamps.astype(np.int64) / 1000)


def to_stamps(seconds: Array) -> Array:
    stamps = np.round(np.nan_to_num(seconds) * 1000).astype(np.int64).astype("datetime64[ms]")
    stamps[np.isnan(seconds)] = np.datetime64("NaT")
    return stamps


def time_text(seconds: float) -> str:
    """To the minute, for messages."""
    return str(np.datetime64(int(seconds), "s"))[:16].replace("T", " ")
