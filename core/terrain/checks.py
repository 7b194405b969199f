"""What the DEMs and the stations say about each other."""

from __future__ import annotations

import math

import numpy as np

from ..constants import FOOT
from ..dem.file import Flaws
from ..dem.heights import GroundAtStations, ground_at_stations
from ..dem.surface import Surface
from ..errors import InputError
from ..geometry import geodesy
from ..language import tr
from ..raster.access import read_window
from ..raster.model import Window
from ..support.arrays import Array, robust_sigma
from .model import TerrainSettings, Water

GNSS_OFFSET, LARGEST_GEOID = 10.0, 120.0
FAR_OFF = 50.0
"""All in metres."""
FEWEST_FOR_SCATTER = 10
WITNESSES = 500
"""So many stations are compared with a second DEM."""


def check_overlap(surfaces: list[Surface], longitude: Array, latitude: Array, ground: GroundAtStations) -> None:
    if np.isfinite(ground.height).any():
        return
    if np.isfinite(ground_at_stations(surfaces, latitude[:100], longitude[:100]).height).any():
        raise InputError(
            tr("The stations miss the DEMs but would lie on them with latitude and longitude swapped; swap X and Y.")
        )
    raise InputError(
        tr("No DEM has heights under the stations; choose DEMs that cover the survey, and check each layer's CRS.")
    )


def check_heights(
    surfaces: list[Surface], longitude: Array, latitude: Array, height: Array, ground: GroundAtStations
) -> list[str]:
    """Raise if a DEM is no DEM or the units differ; warn of an offset that looks like the geoid's."""
    warnings = []
    for number, surface in enumerate(surfaces):
        mine = (ground.source == number) & np.isfinite(ground.height) & ~ground.afloat
        _refuse_hillshade(surface, height[mine], ground.height[mine])
        if mine.any():
            _check_units(surface, height[mine], ground.height[mine])
            offset = _offset(height[mine] - ground.height[mine])
            if _is_unresolved_relief(offset, longitude[mine], latitude[mine], ground.cell[mine], ground.texture[mine]):
                continue
            if abs(offset) > LARGEST_GEOID:
                warnings.append(
                    tr(
                        "The stations sit {offset:+.0f} m off “{name}”, which is more than any geoid explains; check "
                        "the height field and both layers' CRS, and give any lake in LAKES.",
                        offset=offset,
                        name=surface.name,
                    )
                )
            elif offset:
                rows = np.flatnonzero(mine)[:: -(-mine.sum() // WITNESSES)]
                others = [other for other in surfaces if other is not surface]
                warnings.append(_blame(surface, others, offset, longitude[rows], latitude[rows], height[rows]))
    return warnings


def _offset(mismatch: Array) -> float:
    """The mismatch that nearly all the stations share, or 0."""
    offset = float(np.median(mismatch))
    is_shared = abs(offset) > GNSS_OFFSET and np.mean(mismatch * np.sign(offset) > abs(offset) / 4) > 0.85
    return offset if is_shared else 0.0


def _is_unresolved_relief(offset: float, longitude: Array, latitude: Array, cell: Array, texture: Array) -> bool:
    """Stations within one cell share the hill or the valley that it smooths away."""
    places = geodesy.local_metres(longitude, latitude, geodesy.centre_of(longitude, latitude))
    relief = np.median(np.hypot(texture[:, 0], texture[:, 1]))
    return bool(np.ptp(places, axis=0).max() < np.median(cell) and abs(offset) < 2 * relief)


def _blame(
    surface: Surface, others: list[Surface], offset: float, longitude: Array, latitude: Array, height: Array
) -> str:
    """Say whether the stations or the DEM have the odd datum, if another DEM can tell."""
    for other in others:
        mismatch = height - other.sample(*other.locate(longitude, latitude))
        mismatch = mismatch[np.isfinite(mismatch)]
        if not len(mismatch) or 2 * robust_sigma(mismatch) / math.sqrt(len(mismatch)) > abs(offset) / 2:
            continue
        if abs(np.median(mismatch)) < abs(offset) / 3:
            return tr(
                "“{name}” lies {offset:+.0f} m off the stations, which agree with “{other}”, so it seems to hold "
                "ellipsoidal heights; subtract the geoid from that DEM.",
                name=surface.name,
                offset=-offset,
                other=other.name,
            )
        if abs(np.median(mismatch) - offset) < abs(offset) / 3:
            return tr(
                "The stations sit {offset:+.0f} m off “{name}” throughout, as GNSS (ellipsoidal) heights do; "
                "give a geoid raster or GEOID_HEIGHT when reducing, or check the sign of the one that you gave.",
                offset=offset,
                name=surface.name,
            )
    return tr(
        "The stations and “{name}” differ by {offset:+.0f} m throughout, so one of them has ellipsoidal heights; if "
        "the stations' are from GNSS, give a geoid raster or GEOID_HEIGHT when reducing, and if not, subtract the "
        "geoid from the DEM.",
        name=surface.name,
        offset=offset,
    )


def far_off_dem(height: Array, ground: GroundAtStations) -> Array:
    """1 for a station that is too far above its DEM to be standing on it, -1 for one below, else 0."""
    side = np.zeros(len(height))
    mismatch = height - ground.height
    for number in np.unique(ground.source):
        mine = np.flatnonzero((ground.source == number) & np.isfinite(mismatch) & ~ground.afloat)
        if len(mine):
            # Among many stations, an offset that all share has its own warning, and their scatter shows the DEM's.
            is_many = len(mine) >= FEWEST_FOR_SCATTER
            shared = _offset(mismatch[mine]) if is_many else 0.0
            own = mismatch[mine] - (shared if abs(shared) <= LARGEST_GEOID else 0)
            scatter = 5 * robust_sigma(own) if is_many else 0
            side[mine] = np.sign(own) * (np.abs(own) > np.maximum(FAR_OFF, np.minimum(scatter, 2 * ground.cell[mine])))
    return side


def _refuse_hillshade(surface: Surface, height: Array, ground: Array) -> None:
    info = surface.files[0].info
    if len(height) and np.median(np.abs(height - ground)) < 5:
        return
    if len(ground) and (ground.min() < 0 or ground.max() > 255):
        return
    rows, cols = info.shape
    middle = read_window(
        info, Window(rows // 2, rows // 2, cols // 2, cols // 2).grown(128, 128).clipped(Window(0, rows, 0, cols))
    )
    values = np.append(middle[np.isfinite(middle)], ground)
    if not len(values) or values.min() < 0 or values.max() > 255 or info.scale != 1:
        return
    unrelated = len(height) >= 5 and values.max() > 150 and robust_sigma(height - ground) > 0.7 * np.std(ground) + 5
    above = len(height) and np.median(height) > 400 and np.ptp(values) > 0 and abs(np.median(values) - 170) < 60
    if info.dtype == "uint8" or "shade" in surface.name.lower() or unrelated or above:
        raise InputError(
            tr(
                "“{name}” holds only values from 0 to 255 that do not match the stations' heights, like a hillshade; "
                "choose the DEM that it was made from.",
                name=surface.name,
            )
        )


def _check_units(surface: Surface, height: Array, ground: Array) -> None:
    high = np.maximum(np.abs(height), np.abs(ground)) > 60
    if high.sum() < 3 or high.mean() < 0.2:
        return
    for scale in (FOOT, 1 / FOOT):
        misfit = np.median(np.abs(height[high] - scale * ground[high]) / np.abs(height[high]).clip(1))
        shifted = robust_sigma(height - ground) < robust_sigma(height - scale * ground)
        if misfit < 0.12 and not shifted:
            if scale == FOOT:
                raise InputError(
                    tr(
                        "“{name}” is 3.28 times as high as the stations, so its heights are in feet; set the DEM "
                        "height unit to feet.",
                        name=surface.name,
                    )
                )
            raise InputError(
                tr(
                    "The stations are 3.28 times as high as “{name}”, so their heights are in feet; set the height "
                    "unit to feet.",
                    name=surface.name,
                )
            )


def drowned_warning(longitude: Array, latitude: Array, height: Array, ground: Array, water: Water) -> list[str]:
    drowned = (height < 0) & (ground < 0)
    for areas in (water.dry_land, water.lakes):
        if areas and drowned.any():
            drowned &= areas.locate(longitude, latitude) < 0
    if not drowned.any():
        return []
    return [
        tr(
            "{count} stations are below sea level on ground that is counted as sea; if it is dry land, outline it in "
            "“Dry land below sea level” (DRY_LAND) or turn off the sea (SEA). If they were measured on a ship, their "
            "height is 0, not the water's depth.",
            count=int(drowned.sum()),
        )
    ]


def gap_message(longitude: Array, latitude: Array, nearest_gap: Array, settings: TerrainSettings) -> str:
    """Says how far short the DEMs stop, and how far they must reach."""
    outer = settings.outer_radius
    middle = geodesy.centre_of(longitude, latitude)[0]
    unwrapped = geodesy.wrap(longitude, middle)
    rise = outer / 110_574
    south, north = max(latitude.min() - rise, -90), min(latitude.max() + rise, 90)
    run = min(rise / max(math.cos(math.radians(max(abs(south), abs(north)))), 1e-6), 180)
    return tr(
        "The DEMs leave gaps around {count} stations, the nearest about {near:.3g} km from one; add a DEM that reaches "
        "{outer:.4g} km beyond every station (longitude {west:.2f} to {east:.2f}, latitude {south:.2f} to "
        "{north:.2f}), "
        "or shorten the outer radius.",
        count=int(np.isfinite(nearest_gap).sum()),
        near=nearest_gap.min() / 1000,
        outer=outer / 1000,
        west=unwrapped.min() - run,
        east=unwrapped.max() + run,
        south=south,
        north=north,
    )


def flaw_warnings(surfaces: list[Surface], flaws: list[Flaws]) -> list[str]:
    warnings = []
    for surface, found in zip(surfaces, flaws):
        if found.dummy is not None:
            warnings.append(
                tr(
                    "“{name}” holds {value:g} without declaring it as nodata; those cells were taken as voids.",
                    name=surface.name,
                    value=found.dummy,
                )
            )
        if found.filled_voids:
            warnings.append(tr("Small voids in “{name}” were interpolated.", name=surface.name))
    return warnings
