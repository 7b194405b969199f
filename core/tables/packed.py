"""Angles whose digits are run together, as 613730.6 for 61°37′30.6″."""

from __future__ import annotations

import re
from typing import NamedTuple

import numpy as np

from ..support.arrays import Array

IMPLIED_DIGITS = {"degrees": (0, 4, 5, 6, 7), "ddmmss": (0, 1, 2), "ddmm": (0, 2, 3), "dd.mmss": (0,)}
"""For each form, how many digits of a whole number may stand after a decimal point that is not written."""


class Packing(NamedTuple):
    form: str = "degrees"
    implied: int = 0

    @np.errstate(invalid="ignore")  # numpy 1.20 warns of dividing an empty cell
    def degrees(self, numbers: Array) -> Array:
        """NaN where the minutes or the seconds are beyond 60."""
        size = np.abs(numbers) / 10**self.implied
        if self.form == "degrees":
            return np.sign(numbers) * size
        if self.form == "ddmm":
            minutes, seconds, whole = size % 100, np.zeros_like(size), size // 100
        else:
            size = np.round(size * 1e4, 7) if self.form == "dd.mmss" else size
            minutes, seconds, whole = size // 100 % 100, size % 100, size // 10_000
        return np.where(
            (minutes > 60) | (seconds > 60), np.nan, np.sign(numbers) * (whole + minutes / 60 + seconds / 3600)
        )


PLAIN = Packing()


def packings(form: str, numbers: Array) -> list[Packing]:
    """The ways in which these numbers may be of a form."""
    is_whole = not (np.nan_to_num(numbers) % 1).any()
    return [Packing(form, implied) for implied in IMPLIED_DIGITS[form] if is_whole or not implied]


def spelled_form(header: str) -> str | None:
    """The form that a header spells out, as in “LAT (DDMM.mm)”."""
    patterns = {"dd.mmss": r"dd\.mmss", "ddmmss": r"ddmmss|ggmmss", "ddmm": r"ddmm|ggmm"}
    return next((form for form, pattern in patterns.items() if re.search(pattern, header.lower())), None)


def looks_sexagesimal(degrees: Array) -> bool:
    """Whether decimal degrees never have 60 to 99 where dd.mmss would have its minutes and its seconds.

    Each distinct value has a chance of 0.6 of that, so 24 of them have less than one in 100,000.
    """
    known = np.unique(np.round(np.abs(degrees[np.isfinite(degrees)]), 4))
    has_seconds = len(np.unique(np.round(known * 1e4) % 100)) >= 12
    return len(known) >= 24 and has_seconds and not np.isnan(Packing("dd.mmss").degrees(known)).any()
