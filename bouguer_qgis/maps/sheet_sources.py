"""Reads a sheet's inputs, and makes its own styled layers of them."""

from __future__ import annotations

import math
from contextlib import suppress

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsFeature,
    QgsFeatureRequest,
    QgsGeometry,
    QgsRectangle,
    QgsVectorLayer,
)

from .. import core, reading
from ..core.errors import InputError
from ..core.language import tr
from ..job import Job
from ..steps.grid import station_tags
from . import styles
from .contours import contour_lines
from .sheet import SheetContent, fit_page
from .sheet_rasters import raster_layers

LISTED_ZONES = 8
Lines = list[tuple[float, bytes]]


def _own_copy(job: Job, name: str, source: reading.Features, label: str) -> QgsVectorLayer:
    """A layer for the sheet to style, so that the user's keeps its look."""
    whole = job.get("VectorLayer", name)
    is_as_stored = whole is not None and whole.featureCount() == len(source.rows) and not whole.isModified()
    if is_as_stored and not whole.vectorJoins():
        layer = whole.clone()
    else:
        layer = source.source.materialize(QgsFeatureRequest())
    layer.setName(label)
    layer.removeSelection()
    return layer


def _line_layer(lines: Lines, crs: QgsCoordinateReferenceSystem, label: str) -> QgsVectorLayer:
    layer = QgsVectorLayer("LineString?crs=EPSG:4326&field=height:double", label, "memory")
    layer.setCrs(crs)
    features = []
    for height, shape in lines:
        geometry, feature = QgsGeometry(), QgsFeature(layer.fields())
        geometry.fromWkb(shape)
        feature.setGeometry(geometry)
        feature.setAttributes([height])
        features.append(feature)
    layer.dataProvider().addFeatures(features)
    layer.updateExtents()
    return layer


def _zone_notes(zones: reading.Features) -> list[str]:
    if not zones.has("density"):
        return []
    densities = zones.numbers("density")
    low, high, used = (
        zones.numbers(field) if zones.has(field) else [math.nan] * len(densities)
        for field in ("rho_low", "rho_high", "rho_used")
    )
    lines = []
    for k, name in enumerate(zones.names() or [""] * len(densities)):
        estimate = core.cartography.zone_label(densities[k], low[k], high[k]) if math.isfinite(densities[k]) else "–"
        fallback = math.isfinite(used[k]) and not abs(used[k] - densities[k]) < 0.005
        lines.append(
            (f"{name}: " if name else "")
            + (tr("{estimate} (used: {density:.2f})", estimate=estimate, density=used[k]) if fallback else estimate)
        )
    if len(lines) > LISTED_ZONES:
        lines[LISTED_ZONES:] = ["…"]
    return [tr("Densities (g/cm³, 95% intervals)"), *lines, ""]


class SheetSources:
    """The inputs, from which the same sheet can be made for any project."""

    def __init__(self, job: Job) -> None:
        import numpy as np

        from ..core.gridding.dummies import blank_dummies
        from ..core.maps.framing import frame_grid

        self.job, self.raster = job, reading.raster_layer(job, "INPUT")
        self.screened = job.call(blank_dummies, reading.grid(job, self.raster))
        job.warn(self.screened.warnings)
        if not np.isfinite(self.screened.grid.values).any():
            raise InputError(tr("The grid “{name}” is all blank; choose one with values.", name=self.raster.name()))
        self.grid, self.unit = self.screened.grid, core.provenance.grid_unit(self.screened.grid)
        self.stations, self.zones, self.contours = (
            None if job.raw(name) is None else reading.Features(job, name, needs_crs=bool(self.grid.crs))
            for name in ("STATIONS", "ZONES", "CONTOURS")
        )
        self.dems = reading.dems(job)
        self.tags = {**(station_tags(self.stations, "") if self.stations else {}), **self.grid.tags}
        self.title = job.text("TITLE") or core.provenance.grid_title(self.tags, self.raster.name())
        self.framing = job.call(frame_grid, self.grid)
        is_own = self.framing.crs == self.grid.crs and (self.raster.crs().isValid() or not self.grid.crs)
        self.crs = self.raster.crs() if is_own else QgsCoordinateReferenceSystem.fromWkt(self.framing.crs)
        if not self.grid.crs:
            self.crs = QgsCoordinateReferenceSystem()
        self.page, self.extent = fit_page(self._subject())
        self.coast: Lines = []
        self.relief: Lines = []
        self.relief_interval = 0.0

    def _subject(self) -> QgsRectangle:
        """The grid's extent, widened to the other layers' where they reach only a little beyond it."""
        extent = QgsRectangle(*self.framing.extent)
        limit = extent.buffered(max(extent.width(), extent.height()) / 8)
        for source in (each.source for each in (self.zones, self.stations, self.contours) if each):
            with suppress(QgsCsException):
                onto_map = QgsCoordinateTransform(source.sourceCrs(), self.crs, self.job.context.transformContext())
                other = onto_map.transformBoundingBox(source.sourceExtent())
                if limit.contains(other):
                    extent.combineExtentWith(other)
        return extent

    def find_topography(self) -> None:
        """The coast and the contours of the DEMs, if there are any, over the whole map."""
        from ..core.maps.topography import map_topography

        if not self.dems:
            return
        job, box = self.job, self.extent
        corners = box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()
        found = job.compute((5, 35), map_topography, self.dems, self.framing.crs, corners, job.flag("SEA"))
        self.coast = job.call(contour_lines, found.shore, [0.0]) if found.shore else []
        self.relief, self.relief_interval = job.call(contour_lines, found.ground, found.levels), found.interval

    def content(self) -> SheetContent:
        vectors = self._vector_layers()
        rasters = raster_layers(self.raster, self.screened, self.framing.central_meridian)
        keyed = [layer for role, layer in vectors.items() if role != "zones" or self._has_outlines()]
        projection = self.crs.description() or tr("custom projection")
        notes = [
            *(_zone_notes(self.zones) if self.zones else ()),
            *core.provenance.convention_lines(self.tags),
            tr("Map: {crs}", crs=projection if self.crs.isValid() else tr("local coordinates in metres")),
            *filter(None, [self.job.text("NOTES")]),
        ]
        return SheetContent(
            title=self.title,
            grid=rasters["grid"],
            unit=self.unit,
            layers={**vectors, **rasters},
            keyed=keyed,
            notes=notes,
            page=self.page,
            crs=self.crs,
            extent=self.extent,
            has_scale=self.framing.has_scale,
        )

    def _has_outlines(self) -> bool:
        if self.zones is None or not self.zones.has("zone_name"):
            return True
        return not set(self.zones.texts("zone_name")) <= set(styles.no_zone_names())

    def _vector_layers(self) -> dict[str, QgsVectorLayer]:
        """By their role, from the top down."""
        layers = {}
        if self.zones:
            layers["zones"] = _own_copy(self.job, "ZONES", self.zones, tr("Density zone"))
            styles.zones(layers["zones"], reading.name_field(self.zones.fields))
        if self.stations:
            layers["stations"] = _own_copy(self.job, "STATIONS", self.stations, tr("Station"))
            styles.plain_stations(layers["stations"])
        if self.contours:
            layers["contours"] = self._contour_layer(self.contours)
        if self.coast:
            layers["coastline"] = _line_layer(self.coast, self.crs, tr("Coastline"))
            styles.coastline(layers["coastline"])
        if self.relief:
            label = tr("Ground, every {interval:g} m", interval=self.relief_interval)
            layers["topography"] = _line_layer(self.relief, self.crs, label)
            styles.topography(layers["topography"], "height")
        return layers

    def _contour_layer(self, contours: reading.Features) -> QgsVectorLayer:
        numeric = [
            field.name()
            for field in contours.fields
            if field.isNumeric() and field.name().lower() not in ("fid", "id", "major")
        ]
        field = "level" if contours.has("level") else next(iter(numeric), "")
        levels = sorted({level for level in contours.numbers(field) if math.isfinite(level)}) if field else []
        interval = min((upper - lower for lower, upper in zip(levels, levels[1:])), default=0)
        # Contours over a derivative are usually the anomaly's, so their unit is not known.
        unit = "" if "BOUGUER_DERIVATIVES" in self.tags else self.unit
        label = tr("Contour, every {interval:.4g} {unit}", interval=interval, unit=unit) if interval else tr("Contours")
        layer = _own_copy(self.job, "CONTOURS", contours, label.strip())
        styles.contours(layer, field)
        return layer
