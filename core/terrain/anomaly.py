"""The complete Bouguer anomaly from stored terms, with no DEM."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..constants import CRUST_DENSITY
from ..geometry.zones import Zones
from ..language import tr
from ..support.arrays import Array, all_finite, columns
from ..support.notes import Notes
from ..support.units import as_density
from .correction import zone_densities


@dataclass(frozen=True)
class Anomaly:
    """One value a station, NaN where `notes` gives a reason."""

    complete_ba: Array
    density: Array
    notes: list[str]
    warnings: list[str]


def bouguer_anomaly(
    longitude: ArrayLike,
    latitude: ArrayLike,
    free_air: ArrayLike,
    topo_unit: ArrayLike,
    density: float = CRUST_DENSITY,
    *,
    topo_water: ArrayLike | None = None,
    zones: Zones | None = None,
    densities: Sequence[float | None] | None = None,
) -> Anomaly:
    """complete_ba = free_air - ρ topo_unit - topo_water, in mGal, with ρ in g/cm³ and topo_unit in mGal per g/cm³.

    ρ is that of the station's own zone, as in Gunawan et al. (2008), or else `density`.
    """
    lon, lat, gravity, topo = columns(longitude, latitude, free_air, topo_unit)
    if topo_water is not None:
        gravity -= columns(topo, topo_water)[1]
    notes = Notes(len(topo))
    notes.reject(~all_finite(gravity, topo), tr("no free-air anomaly or terrain terms"))
    notes.reject((np.abs(gravity) > 5000) | (np.abs(topo) > 500), tr("dummy value"))
    own: Array = np.full(len(topo), as_density(density))
    warnings: list[str] = []
    if zones:
        notes.require_position(lon, lat)
        known, warnings = zone_densities(zones, densities or [], as_density(density))
        located = zones.locate(lon, lat)
        own = np.where(located >= 0, known[located], own)
        if (located < 0).all():
            warnings.append(tr("No station lies in any zone; check the zones' CRS."))
        if np.ptp(own) > 0:
            warnings.append(
                tr(
                    "Each station took its own zone's density, which cuts a false step at each border; the terrain "
                    "tool treats zones as masses and leaves none."
                )
            )
    notes.require_some()
    own[~notes.usable] = np.nan
    return Anomaly(gravity - own * topo, own, notes.tolist(), warnings)
