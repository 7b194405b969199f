"""Ties a relative survey to a station of known gravity."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..errors import InputError
from ..language import tr
from ..support.arrays import Array
from ..support.names import station_key

NOTABLE_SPREAD = 0.1
"""In mGal; visits to a base that differ by more have not been corrected for tide and drift."""
LARGEST_SPREAD = 5.0
"""In mGal; no drift is so large, so these are different stations of one name."""


def base_offset(names: Sequence[str] | None, gravity: Array, base: str, base_gravity: float) -> tuple[float, list[str]]:
    """What to add to every station, `base_gravity` minus the base's mean value in mGal; and warnings."""
    if names is None:
        raise InputError(tr("The stations have no names to find the base by; add a field “station”, or use OFFSET."))
    key = station_key(base)
    visits = gravity[np.array([station_key(name) == key for name in names])]
    if not len(visits):
        raise InputError(
            tr(
                "No station is named “{base}”; set BASE to a name such as {names}.",
                base=base,
                names=", ".join(list(dict.fromkeys(filter(None, map(str, names))))[:8]),
            )
        )
    visits = visits[np.isfinite(visits)]
    if not len(visits):
        raise InputError(tr("The base “{base}” has no gravity value; fill it in, or choose another.", base=base))
    spread = float(np.ptp(visits))
    if spread > LARGEST_SPREAD:
        raise InputError(
            tr(
                "The stations named “{base}” differ by {spread:.1f} mGal; give the base a name of its own.",
                base=base,
                spread=spread,
            )
        )
    warnings = []
    if spread > NOTABLE_SPREAD:
        warnings.append(
            tr(
                "The {count} values of the base “{base}” differ by {spread:.2f} mGal, and their mean was used; check "
                "that tides and drift have been removed.",
                count=len(visits),
                base=base,
                spread=spread,
            )
        )
    return base_gravity - float(visits.mean()), warnings
