"""Every method but the joint one, on the stations of one zone."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from shapely import geometry
from shapely.algorithms.polylabel import polylabel

from ..geometry import geodesy, polygons
from ..geometry.zones import hull, mapped
from ..geostat.blocks import plane_columns
from ..language import tr
from ..support.arrays import Array
from ..support.progress import Progress
from . import fractal
from .advice import remedy
from .classic import Fit, nettleton, parasnis, with_plane
from .generalised import generalised
from .interval import CorrelatedFit
from .model import PLAUSIBLE, DensitySettings, Misfits, ZoneDensity
from .observations import Observations

FEWEST_STATIONS = 8
FEW_STATIONS = 30
NO_RELIEF = 0.04
"""A standard deviation of topo_unit, in mGal per g/cm³: about a metre."""
LITTLE_RELIEF = 0.4
WIDE = 0.2
GROSS_BLUNDER = 2.0
"""In mGal. A smaller misfit may be a shallow body, and is only listed in the report."""

Outline = list[list[Array]]
"""One of `Zones.outlines`."""


def local_areas(outlines: Sequence[Outline], centre: tuple[float, float]) -> list[polygons.Shape]:
    """Zones in metres about `centre`."""
    return [mapped(outline, lambda lon, lat: tuple(geodesy.local_metres(lon, lat, centre).T)) for outline in outlines]


@dataclass(frozen=True)
class ZoneFit:
    """The slow part of a zone's estimate. `areas` are the zones that matter to it, in the metres of `points`."""

    stations: Observations
    points: Array
    areas: list[polygons.Shape]
    generalised: CorrelatedFit
    misfits: Misfits | None


def _relief_off_a_plane(stations: Observations, places: Array) -> float:
    plane = plane_columns(places)
    return float(np.std(stations.topo_unit - plane @ np.linalg.lstsq(plane, stations.topo_unit, rcond=None)[0]))


def fit_zone(stations: Observations, outlines: Sequence[Outline], progress: Progress) -> ZoneFit:
    """`outlines` are the zone's own; or for the stations in no zone, all the others."""
    if len(stations.rows) < FEWEST_STATIONS:
        return ZoneFit(stations, np.empty((0, 3)), [], CorrelatedFit(), None)
    points, areas = stations.points(), local_areas(outlines, stations.centre())
    if _relief_off_a_plane(stations, points[:, :2]) < NO_RELIEF:
        return ZoneFit(stations, points, areas, CorrelatedFit(), None)
    found, geology = generalised(stations, points, areas, progress)
    return ZoneFit(stations, points, areas, found, Misfits.of(geology, stations.rows))


def estimate_zone(
    name: str, fit: ZoneFit, is_outlined: bool, prior: Fit | None, settings: DensitySettings, screening: Misfits | None
) -> ZoneDensity:
    """`screening` comes from the joint fit, which is the better judge of blunders beside a border."""
    stations, screening = fit.stations, screening or fit.misfits
    count = len(stations.rows)
    zone = ZoneDensity(name, stations, np.ones(count), generalised=fit.generalised, prior=prior)
    gravity, topo_unit, height = stations.gravity, stations.topo_unit, stations.height
    if count < FEWEST_STATIONS:
        zone.warnings.append(
            tr(
                "Too few stations for a density: {count}, where {needed} are needed.",
                count=count,
                needed=FEWEST_STATIONS,
            )
        )
        return zone
    if count < FEW_STATIONS:
        zone.warnings.append(tr("Only {count} stations: too few for a firm density.", count=count))
    if topo_unit.std() < NO_RELIEF:
        zone.warnings.append(tr("Too little relief for a density: the stations are all at one height."))
        return zone
    if topo_unit.std() < LITTLE_RELIEF:
        zone.warnings.append(tr("Little relief: the heights vary by only {spread:.0f} m.", spread=height.std()))

    places = fit.points[:, :2]
    off_plane = _relief_off_a_plane(stations, places)
    if off_plane < max(0.1 * topo_unit.std(), NO_RELIEF):
        zone.warnings.append(tr("The relief is nearly a plane, so its pull cannot be told from a regional gradient."))
    errors = np.full(count, settings.station_error) if stations.errors is None else stations.errors

    blunders = screening.blunders() if screening else {}
    for place in np.flatnonzero(np.isin(stations.rows, list(blunders))):
        row = int(stations.rows[place])
        zone.blunders[row], zone.weights[place] = blunders[row]
    if off_plane >= NO_RELIEF or prior:
        zone.plane = with_plane(gravity, topo_unit, places, errors / np.sqrt(zone.weights), prior)
    zone.parasnis = parasnis(gravity, topo_unit, zone.weights)
    zone.nettleton = nettleton(gravity, topo_unit, height, zone.weights)

    reach = _inscribed_diameter(places, fit.areas[0] if is_outlined else None)
    found = fractal.variograms(
        places, gravity, topo_unit, height, zone.weights**2, reach, settings.fractal_classes, settings.fractal_pairs
    )
    zone.fractal = fractal.fractal(found, settings.fractal_start, settings.fractal_end)
    zone.half_wavelength = fractal.relief_half_wavelength(found, float(height.var()))
    zone.isostatic_bias = fractal.isostatic_bias(zone.half_wavelength, settings.crust_thickness, settings.crust_density)
    return zone


def _inscribed_diameter(places: Array, zone: polygons.Shape | None) -> float:
    """Of the largest circle inside both the zone and its stations' hull. Stations along a line get a third of it."""
    area, extent = hull(places), float(np.hypot(*np.ptp(places, axis=0)))
    if zone is not None:
        area = area.intersection(zone)
    if area.area <= 0.01 * extent**2:
        return extent / 3
    pieces = [piece.simplify(extent / 500) for piece in sorted(polygons.parts(area), key=lambda piece: -piece.area)[:5]]
    return 2 * max(piece.boundary.distance(geometry.Point(polylabel(piece, extent / 100))) for piece in pieces)


def conclude(zone: ZoneDensity, method: str) -> None:
    """Make `method` the zone's answer, and warn of what is wrong with it."""
    estimates = zone.estimates()
    zone.method, zone.density = method, estimates[method]
    zone.low, zone.high = zone.interval(method)
    warn = zone.warnings.append
    if math.isnan(zone.density):
        if method == "fractal" and zone.fractal:
            warn(tr("The fractal method has no answer: too few pairs of stations, or no least rough density."))
        elif not zone.warnings:
            warn(tr("This method has no answer here."))
    elif not PLAUSIBLE[0] <= zone.density <= PLAUSIBLE[1]:
        warn(
            tr(
                "{density:.2f} is an implausible density for rock; check the units and the heights.",
                density=zone.density,
            )
        )
    best_low, best_high = zone.interval("joint" if math.isfinite(zone.joint.density) else "generalised")
    if zone.high - zone.low > 2 * WIDE:
        advice = remedy(next(iter(zone.limits), ""))
        if best_high - best_low < (zone.high - zone.low) / 2:
            advice = tr("The automatic method would narrow the interval.")
        warn(" ".join([tr("The density is poorly known (±{reach:.2f}).", reach=(zone.high - zone.low) / 2), advice]))
    gross = [misfit for misfit in zone.blunders.values() if abs(misfit) > GROSS_BLUNDER]
    if gross:
        warn(
            tr(
                "Stations over {size:g} mGal from their prediction were down-weighted: {count}. Check those that the "
                "report lists.",
                size=GROSS_BLUNDER,
                count=len(gross),
            )
        )
