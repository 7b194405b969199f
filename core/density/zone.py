"""Every method but the joint one, on the stations of one zone."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from shapely import geometry
from shapely.algorithms.polylabel import polylabel

from ..geometry import geodesy, polygons
from ..geometry.zones import hull, mapped
from ..geostat.blocks import plane_columns
from ..geostat.regression import Regression
from ..language import tr
from ..support.arrays import Array, plain
from ..support.progress import Progress
from . import fractal
from .classic import Fit, nettleton, parasnis, with_plane
from .generalised import generalised
from .model import PLAUSIBLE, DensitySettings, Observations, ZoneDensity

FEWEST_STATIONS = 8
FEW_STATIONS = 30
NO_RELIEF = 0.04
"""A standard deviation of topo_unit, in mGal per g/cm³: about a metre."""
LITTLE_RELIEF = 0.4
WIDE = 0.2
DISAGREEMENT = 0.3


@dataclass(frozen=True)
class Screening:
    blunders: dict[int, tuple[float, float]]
    """By row of the input, each blunder's misfit in mGal and the weight that is left to it."""

    @staticmethod
    def of(regression: Regression, rows: Array) -> Screening:
        wrong = regression.blunder_variance > 0
        weights = np.minimum(9 * regression.misfit_sigma[wrong] ** 2 / regression.blunder_variance[wrong], 1)
        return Screening(dict(zip(plain(rows[wrong]), zip(plain(regression.misfit[wrong]), plain(weights)))))


def estimate_zone(
    name: str,
    stations: Observations,
    outline: list[list[Array]] | None,
    prior: Fit | None,
    settings: DensitySettings,
    screening: Screening | None,
    progress: Progress,
) -> ZoneDensity:
    """`screening` comes from the joint fit, which does not take a neighbouring zone's pull for a blunder."""
    count = len(stations.rows)
    zone = ZoneDensity(name, stations, np.ones(count), prior=prior)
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

    centre = geodesy.centre_of(stations.longitude, stations.latitude)
    places = geodesy.local_metres(stations.longitude, stations.latitude, centre)
    plane = plane_columns(places)
    off_plane = np.std(topo_unit - plane @ np.linalg.lstsq(plane, topo_unit, rcond=None)[0])
    if off_plane < max(0.1 * topo_unit.std(), NO_RELIEF):
        zone.warnings.append(tr("The relief is nearly a plane, so its pull cannot be told from a regional gradient."))
    errors = np.full(count, settings.station_error) if stations.errors is None else stations.errors
    if off_plane >= NO_RELIEF:
        zone.generalised, regression = generalised(gravity, topo_unit, places, stations.errors, progress)
        screening = screening or Screening.of(regression, stations.rows)
    for place, row in enumerate(stations.rows.tolist()):
        if screening and row in screening.blunders:
            zone.blunders[row], zone.weights[place] = screening.blunders[row]
    if off_plane >= NO_RELIEF or prior:
        zone.plane = with_plane(gravity, topo_unit, places, errors / np.sqrt(zone.weights), prior)
    zone.parasnis = parasnis(gravity, topo_unit, zone.weights)
    zone.nettleton = nettleton(gravity, topo_unit, height, zone.weights)

    reach = _inscribed_diameter(places, outline, centre)
    found = fractal.variograms(
        places, gravity, topo_unit, height, zone.weights**2, reach, settings.fractal_classes, settings.fractal_pairs
    )
    zone.fractal = fractal.fractal(found, settings.fractal_start, settings.fractal_end)
    zone.half_wavelength = fractal.relief_half_wavelength(found, float(height.var()))
    zone.isostatic_bias = fractal.isostatic_bias(zone.half_wavelength, settings.crust_thickness, settings.crust_density)
    return zone


def _inscribed_diameter(places: Array, outline: list[list[Array]] | None, centre: tuple[float, float]) -> float:
    """Of the largest circle inside both the zone and its stations' hull. Stations along a line get a third of it."""
    area, extent = hull(places), float(np.hypot(*np.ptp(places, axis=0)))
    if outline:
        area = area.intersection(mapped(outline, lambda lon, lat: tuple(geodesy.local_metres(lon, lat, centre).T)))
    if area.area <= 0.01 * extent**2:
        return extent / 3
    pieces = [piece.simplify(extent / 500) for piece in sorted(polygons.parts(area), key=lambda piece: -piece.area)[:5]]
    return 2 * max(piece.boundary.distance(geometry.Point(polylabel(piece, extent / 200))) for piece in pieces)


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
    if zone.high - zone.low > 2 * WIDE:
        warn(tr("The density is poorly known (±{reach:.2f}).", reach=(zone.high - zone.low) / 2))
    # The fractal method strays whenever geology is rougher than the relief, which says nothing against the others.
    found = [
        density
        for name, density in estimates.items()
        if math.isfinite(density) and (name != "fractal" or name == method)
    ]
    if found and max(found) - min(found) > DISAGREEMENT:
        warn(tr("The methods disagree, from {low:.2f} to {high:.2f}.", low=min(found), high=max(found)))
    if zone.blunders:
        warn(tr("Blunders down-weighted: {count}.", count=len(zone.blunders)))
