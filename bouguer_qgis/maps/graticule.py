"""The lines of latitude and longitude on a sheet's map."""

from __future__ import annotations

import math

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsLayoutItemMap,
    QgsLayoutItemMapGrid,
    QgsLineSymbol,
    QgsUnitTypes,
)

from .. import core
from .styles import text_format

GRATICULE_STEPS = (
    *(seconds / 3600 for seconds in (1, 2, 5, 10, 15, 30)),
    *(minutes / 60 for minutes in (1, 2, 5, 10, 15, 30)),
    1,
    2,
    5,
    10,
    20,
    30,
)
LABEL_ROOM = 28.0
"""The fewest millimetres between lines."""


def add_graticule(item: QgsLayoutItemMap, crs: QgsCoordinateReferenceSystem) -> None:
    """Labelled on the left and below. A site's own grid, which has no CRS, gets its own coordinates."""
    grid = QgsLayoutItemMapGrid("graticule", item)
    grid.setAnnotationPrecision(0)
    if crs.isValid():
        _in_degrees(grid, item)
    else:
        step = core.cartography.round_step(LABEL_ROOM * item.extent().width() / item.rect().width())
        grid.setIntervalX(step)
        grid.setIntervalY(step)
        grid.setAnnotationPrecision(max(0, -math.floor(math.log10(step))))
    grid.setLineSymbol(QgsLineSymbol.createSimple({"color": "60,60,60,70", "width": "0.1"}))
    grid.setAnnotationEnabled(True)
    grid.setAnnotationTextFormat(text_format(7))
    sides, shown = QgsLayoutItemMapGrid.BorderSide, QgsLayoutItemMapGrid.DisplayMode
    is_past_pole = crs.isGeographic() and max(item.extent().yMaximum(), -item.extent().yMinimum()) > 90
    for side, mode in (
        (sides.Left, shown.HideAll if is_past_pole else shown.LatitudeOnly),
        (sides.Bottom, shown.LongitudeOnly),
        (sides.Right, shown.HideAll),
        (sides.Top, shown.HideAll),
    ):
        grid.setAnnotationDisplay(mode, side)
    grid.setAnnotationDirection(QgsLayoutItemMapGrid.AnnotationDirection.Vertical, sides.Left)
    item.grids().addGrid(grid)
    item.updateBoundingRect()


def _in_degrees(grid: QgsLayoutItemMapGrid, item: QgsLayoutItemMap) -> None:
    degrees, extent, frame = QgsCoordinateReferenceSystem("EPSG:4326"), item.extent(), item.rect()
    centre = QgsCoordinateTransform(item.crs(), degrees, item.layout().project()).transform(extent.center())
    metres = QgsUnitTypes.fromUnitToUnitFactor(item.crs().mapUnits(), QgsUnitTypes.DistanceUnit.DistanceMeters)
    tall = extent.height() * metres / 111_000
    wide = min(tall * extent.width() / extent.height() / max(math.cos(math.radians(centre.y())), 1e-3), 180)
    steps = [
        next((step for step in GRATICULE_STEPS if step / span * side >= LABEL_ROOM), 30)
        for span, side in ((wide, frame.width()), (tall, frame.height()))
    ]
    grid.setCrs(degrees)
    grid.setIntervalX(steps[0])
    grid.setIntervalY(steps[1])
    formats = QgsLayoutItemMapGrid.AnnotationFormat
    if min(steps) >= 1:
        grid.setAnnotationFormat(formats.DecimalWithSuffix)
    elif min(steps) > 1 / 61:
        grid.setAnnotationFormat(formats.DegreeMinutePadded)
    else:
        grid.setAnnotationFormat(formats.DegreeMinuteSecondPadded)
