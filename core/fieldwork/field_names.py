"""Recognises the fields of a table of ties or of surveyed points, and their units."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..reduction.plausibility import gravity_unit_of
from ..support.arrays import Array
from ..support.units import GRAVITY_UNITS
from ..tables import vocabulary

ERRORS = {"sigma", "sd", "std", "stdev", "stddev", "error", "err", "uncertainty", "unc", "rms", "erreur", "fehler"}
WORDS = {"gradient": {"gradient", "vgg", "vg"}, "line": {"line", "ligne", "linea", "linie", "lintasan"}}
FAR_ABOVE_ZERO = 9e5


def _score(header: str, role: str) -> int:
    words = set(vocabulary.words(header))
    if role == "sigma":
        is_of_place = any(words & (vocabulary.NAMES[other] - {"e", "n"}) for other in ("height", "x", "y", "latitude"))
        is_error = bool(words & ERRORS) or "σ" in header
        return int(is_error and not is_of_place and not words & WORDS["gradient"])
    if role in WORDS:
        return int(bool(words & WORDS[role]) and not words & ERRORS)
    return vocabulary.score(header, role)


def find_field(headers: Sequence[str], role: str) -> str | None:
    """The likeliest field for "sigma", "gradient", "line" or a role of the tables' vocabulary, if any."""
    best = max(headers, key=lambda header: _score(header, role), default="")
    return best if _score(best, role) else None


def mgal_in_unit(header: str, gravity: Array) -> float:
    """For a field beside these values of gravity: by its header, else by their size."""
    known = gravity[np.isfinite(gravity)]
    unit = vocabulary.gravity_unit(header) or (gravity_unit_of(known) if len(known) else None)
    # Relative values of about 980 are not Gal, nor those of about 9.8 m/s².
    is_stated = vocabulary.gravity_unit(header) or (len(known) and np.median(known) > FAR_ABOVE_ZERO)
    return GRAVITY_UNITS[unit] if unit and is_stated else 1.0


def gradients_in_mgal(values: Array) -> Array:
    """From mGal/m, µGal/m or Eötvös: a vertical gradient is never far from 0.3 mGal/m."""
    size = np.abs(np.nan_to_num(values))
    return values * np.select([size > 1000, size > 30, size > 1], [1e-4, 1e-3, 0.1], 1.0)


def metres_in_unit(header: str) -> float:
    return vocabulary.LENGTHS[vocabulary.length_unit(header) or "m"]


def is_ellipsoidal(header: str) -> bool:
    return vocabulary.height_datum(header) == "ellipsoid"


def states_unit(header: str) -> bool:
    return vocabulary.gravity_unit(header) is not None
