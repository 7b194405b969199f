"""The stations that a density is estimated from."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..errors import InputError
from ..geometry import geodesy
from ..language import tr
from ..support.arrays import Array, all_finite, columns
from ..support.notes import Notes, tally


@dataclass(frozen=True)
class Observations:
    """The usable stations of one zone. `rows` number them in the input, and `gravity` is free_air - topo_water."""

    rows: Array
    longitude: Array
    latitude: Array
    height: Array
    gravity: Array
    topo_unit: Array
    errors: Array | None
    dem_diff: Array | None = None
    ba_sigma: Array | None = None

    def subset(self, where: Array) -> Observations:
        return Observations(**{name: None if values is None else values[where] for name, values in vars(self).items()})  # type: ignore[arg-type]

    def centre(self) -> tuple[float, float]:
        return geodesy.centre_of(self.longitude, self.latitude)

    def points(self) -> Array:
        """Easting and northing about `centre`, and height, in metres."""
        return np.column_stack([geodesy.local_metres(self.longitude, self.latitude, self.centre()), self.height])


def _filled(sigma: Array) -> Array | None:
    """An empty error takes the median one. None if all are empty."""
    return np.where(sigma > 0, sigma, np.median(sigma[sigma > 0])) if (sigma > 0).any() else None


def usable_observations(
    longitude: ArrayLike,
    latitude: ArrayLike,
    height: ArrayLike,
    free_air: ArrayLike,
    topo_unit: ArrayLike,
    topo_water: ArrayLike | None = None,
    errors: ArrayLike | None = None,
    dem_diff: ArrayLike | None = None,
    ba_sigma: ArrayLike | None = None,
) -> tuple[Observations, list[str]]:
    """The stations that have every term, and a warning that counts the others."""
    lon, lat, h, gravity, topo = columns(longitude, latitude, height, free_air, topo_unit)
    if topo_water is not None:
        gravity -= columns(h, topo_water)[1]
    notes = Notes(len(h))
    notes.require_position(lon, lat)
    notes.require_height(h)
    notes.reject(~all_finite(gravity, topo), tr("no free-air anomaly or terrain terms"))
    notes.require_some()
    if abs(np.median(gravity[notes.usable])) > 5000:
        raise InputError(
            tr("The free-air field holds values too large for anomalies; choose the free_air field of a reduction.")
        )
    notes.reject((np.abs(gravity) > 5000) | (np.abs(topo) > 500), tr("dummy value"))
    sigma = None if errors is None else _filled(columns(h, errors)[1])
    if errors is not None and sigma is None:
        raise InputError(tr("The error field holds no positive value; choose another, or none."))
    mismatch = None if dem_diff is None else columns(h, dem_diff)[1]
    budget = None if ba_sigma is None else _filled(columns(h, ba_sigma)[1])
    left_out = [] if notes.usable.all() else [tr("Stations left out: {reasons}.", reasons=tally(notes.tolist()))]
    everything = Observations(np.arange(len(h)), lon, lat, h, gravity, topo, sigma, mismatch, budget)
    return everything.subset(notes.usable), left_out
