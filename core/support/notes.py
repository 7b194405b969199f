"""Why a station has no result."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence

import numpy as np

from ..errors import InputError
from ..language import tr
from .arrays import Array


class Notes:
    """Keeps the first reason for which each station was set aside."""

    def __init__(self, count: int) -> None:
        self.text = np.full(count, "", dtype=object)
        self.usable: Array = np.ones(count, dtype=bool)

    def reject(self, where: Array, reason: str) -> None:
        self.text[where & self.usable] = reason
        self.usable = self.usable & ~where

    def require_position(self, longitude: Array, latitude: Array) -> None:
        self.reject(~(np.isfinite(longitude) & (np.abs(latitude) <= 90)), tr("no usable position"))

    def require_height(self, height: Array) -> None:
        self.reject(np.isnan(height), tr("no usable height"))
        self.reject(
            (height < -5000) | (height > 9000) | ((height <= -999) & (height > -1000)),
            tr("height is not that of a land station"),
        )

    def require_some(self) -> None:
        """Stop if no station is left."""
        if not self.usable.any():
            raise InputError(
                tr("No station can be used ({reasons}); check the fields that you chose.", reasons=tally(self.tolist()))
            )

    def tolist(self) -> list[str]:
        return self.text.tolist()


def tally(notes: Sequence[str]) -> str:
    """The commonest notes with their counts, for a log."""
    return "; ".join(f"{count} × {note}" for note, count in Counter(filter(None, notes)).most_common(8))
