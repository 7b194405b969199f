"""Lays out a map sheet."""

from __future__ import annotations

import base64
import math
import re
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from qgis.core import (
    QgsBasicNumericFormat,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsFillSymbol,
    QgsGradientFillSymbolLayer,
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemMapGrid,
    QgsLayoutItemPicture,
    QgsLayoutItemScaleBar,
    QgsLayoutItemShape,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsLegendStyle,
    QgsLineSymbol,
    QgsMapLayer,
    QgsPrintLayout,
    QgsProject,
    QgsRasterLayer,
    QgsRectangle,
    QgsUnitTypes,
)
from qgis.PyQt.QtCore import QPointF, Qt

from .. import core
from ..compat import RESOURCES
from .styles import colour_ramp, text_format

A4 = (210.0, 297.0)
MARGIN, TITLE_HEIGHT, GUTTER, COLUMN = 12.0, 15.0, 7.0, 52.0
"""Millimetres."""
BAR_HEIGHT = 56.0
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


@dataclass(frozen=True)
class SheetContent:
    title: str
    grid: QgsRasterLayer
    unit: str
    layers: list[QgsMapLayer]
    """From the top down, the grid among them."""
    keyed: list[QgsMapLayer]
    """Those that the key explains."""
    notes: list[str]


def _as_typed(text: str) -> str:
    """A label would run [% expressions %] and replace $CURRENT_DATE."""
    return re.sub(r"\[(?=%)|\$(?=CURRENT_DATE)", lambda found: f"[%'{found[0]}'%]", text)


def _extent(project: QgsProject, content: SheetContent) -> QgsRectangle:
    """The grid's, widened to the other layers' where they reach only a little beyond it."""
    extent = content.grid.extent()
    limit = extent.buffered(max(extent.width(), extent.height()) / 8)
    for layer in content.keyed:
        with suppress(QgsCsException):
            other = QgsCoordinateTransform(layer.crs(), content.grid.crs(), project).transformBoundingBox(
                layer.extent()
            )
            if limit.contains(other):
                extent.combineExtentWith(other)
    return extent


class Sheet:
    """The map on the left, and its colour bar, key, scale and notes in a column on the right."""

    def __init__(self, project: QgsProject, content: SheetContent) -> None:
        self.content, extent = content, _extent(project, content)
        self.layout = QgsPrintLayout(project)
        self.layout.initializeDefaults()
        width, height = max(
            (A4[::-1], A4),
            key=lambda page: min(
                side / span for side, span in zip(self._frame(page), (extent.width(), extent.height()))
            ),
        )
        self.layout.pageCollection().page(0).setPageSize(QgsLayoutSize(width, height))
        frame_width, frame_height = self._frame((width, height))
        top, left = MARGIN + TITLE_HEIGHT, width - MARGIN - COLUMN

        size = min(17.0, max(8.0, 4.2 * (width - 2 * MARGIN) / max(len(content.title), 1)))
        self._text(
            "title", content.title, (MARGIN + 3, MARGIN - 2, width - 2 * MARGIN - 3, TITLE_HEIGHT - 3), size, bold=True
        )
        self.map = self._place(QgsLayoutItemMap(self.layout), "map", (MARGIN + 3, top, frame_width, frame_height))
        self._fill_map(extent)
        self._graticule()
        self._colour_bar(left, top)
        self._north_arrow((left + COLUMN - 12, top, 7, 17))
        self._key(left - 2, top + BAR_HEIGHT + 9)
        self._scale_bar(left - 1, top + BAR_HEIGHT + 15 + 6 * len(content.keyed))
        self._notes(left, top + frame_height, frame_height - BAR_HEIGHT - 30 - 6 * len(content.keyed))

    @staticmethod
    def _frame(page: tuple[float, float]) -> tuple[float, float]:
        return page[0] - 2 * MARGIN - 3 - GUTTER - COLUMN, page[1] - 2 * MARGIN - TITLE_HEIGHT - 3

    def _place(self, item: Any, name: str, box: tuple[float, ...]) -> Any:
        self.layout.addLayoutItem(item)
        item.setId(name)
        if len(box) == 4:
            item.attemptResize(QgsLayoutSize(*box[2:]))
        item.attemptMove(QgsLayoutPoint(*box[:2]))
        return item

    def _text(
        self, name: str, text: str, box: tuple[float, ...], size: float, bold: bool = False
    ) -> QgsLayoutItemLabel:
        label, style = QgsLayoutItemLabel(self.layout), text_format(size, bold)
        label.setText(_as_typed(text))
        label.setHAlign(Qt.AlignmentFlag.AlignLeft)
        label.setVAlign(Qt.AlignmentFlag.AlignVCenter)
        if hasattr(label, "setTextFormat"):
            label.setTextFormat(style)
        else:
            label.setFont(style.toQFont())
        return self._place(label, name, box)

    def _fill_map(self, extent: QgsRectangle) -> None:
        self.map.setCrs(self.content.grid.crs())
        self.map.setLayers(self.content.layers)
        self.map.setKeepLayerSet(True)
        self.map.zoomToExtent(extent.buffered(max(extent.width(), extent.height()) / 50))
        self.map.setFrameEnabled(True)
        self.layout.setReferenceMap(self.map)

    def _graticule(self) -> None:
        degrees = QgsCoordinateReferenceSystem("EPSG:4326")
        to_degrees = QgsCoordinateTransform(self.map.crs(), degrees, self.layout.project())
        extent = self.map.extent()
        centre = to_degrees.transform(extent.center())
        tall = (
            extent.height()
            * QgsUnitTypes.fromUnitToUnitFactor(self.map.crs().mapUnits(), QgsUnitTypes.DistanceUnit.DistanceMeters)
            / 111_000
        )
        wide = min(tall * extent.width() / extent.height() / max(math.cos(math.radians(centre.y())), 1e-3), 180)
        frame = self.map.rect()
        # Lines at least 28 mm apart leave room for their labels.
        steps = [
            next((step for step in GRATICULE_STEPS if step / span * side >= 28), 30)
            for span, side in ((wide, frame.width()), (tall, frame.height()))
        ]
        grid = QgsLayoutItemMapGrid("graticule", self.map)
        grid.setCrs(degrees)
        grid.setIntervalX(steps[0])
        grid.setIntervalY(steps[1])
        grid.setLineSymbol(QgsLineSymbol.createSimple({"color": "60,60,60,70", "width": "0.1"}))
        grid.setAnnotationEnabled(True)
        grid.setAnnotationTextFormat(text_format(7))
        formats = QgsLayoutItemMapGrid.AnnotationFormat
        grid.setAnnotationFormat(
            formats.DecimalWithSuffix
            if min(steps) >= 1
            else formats.DegreeMinutePadded
            if min(steps) > 1 / 61
            else formats.DegreeMinuteSecondPadded
        )
        grid.setAnnotationPrecision(0)
        sides, shown = QgsLayoutItemMapGrid.BorderSide, QgsLayoutItemMapGrid.DisplayMode
        for side, mode in (
            (sides.Left, shown.LatitudeOnly),
            (sides.Bottom, shown.LongitudeOnly),
            (sides.Right, shown.HideAll),
            (sides.Top, shown.HideAll),
        ):
            grid.setAnnotationDisplay(mode, side)
        grid.setAnnotationDirection(QgsLayoutItemMapGrid.AnnotationDirection.Vertical, sides.Left)
        self.map.grids().addGrid(grid)
        self.map.updateBoundingRect()

    def _box(self, name: str, symbol: QgsFillSymbol, box: tuple[float, ...]) -> None:
        shape = QgsLayoutItemShape(self.layout)
        shape.setSymbol(symbol)
        self._place(shape, name, box)

    def _colour_bar(self, left: float, top: float) -> None:
        items = self.content.grid.renderer().shader().rasterShaderFunction().colorRampItemList()
        low, high = items[0].value, items[-1].value
        gradient = QgsGradientFillSymbolLayer()
        gradient.setGradientColorType(
            type(gradient.gradientColorType())(1)
        )  # from a ramp; the enum has moved between versions
        gradient.setColorRamp(
            colour_ramp([item.color for item in items], [(item.value - low) / (high - low) for item in items])
        )
        gradient.setReferencePoint1(QPointF(0.5, 1))
        gradient.setReferencePoint2(QPointF(0.5, 0))
        symbol = QgsFillSymbol.createSimple({"style": "no", "outline_color": "#111111", "outline_width": "0.15"})
        symbol.insertSymbolLayer(0, gradient)
        self._text("unit", self.content.unit, (left, top - 1, 36, 5), 9, bold=True)
        self._box("colour bar", symbol, (left, top + 6, 6, BAR_HEIGHT))
        for value in core.cartography.round_values(low, high, core.cartography.round_step((high - low) / 9)):
            y = top + 6 + BAR_HEIGHT * (high - value) / (high - low)
            self._box(
                "tick",
                QgsFillSymbol.createSimple({"color": "#111111", "outline_style": "no"}),
                (left + 6, y - 0.08, 1.2, 0.16),
            )
            self._text("value", f"{value:.8g}".replace("-", "−"), (left + 8, y - 2.5, 24, 5), 8)

    def _north_arrow(self, box: tuple[float, ...]) -> None:
        arrow = QgsLayoutItemPicture(self.layout)
        embedded = "base64:" + base64.b64encode((RESOURCES / "north_arrow.svg").read_bytes()).decode()
        arrow.setPicturePath(embedded, QgsLayoutItemPicture.Format.FormatSVG)
        self._place(arrow, "north arrow", box)
        arrow.setLinkedMap(self.map)
        arrow.setNorthMode(QgsLayoutItemPicture.NorthMode.TrueNorth)

    def _key(self, left: float, top: float) -> None:
        if not self.content.keyed:
            return
        legend = QgsLayoutItemLegend(self.layout)
        legend.setAutoUpdateModel(False)
        legend.model().rootGroup().clear()
        for layer in self.content.keyed:
            legend.model().rootGroup().addLayer(layer)
        style = legend.rstyle(QgsLegendStyle.Style.SymbolLabel)
        if hasattr(style, "setTextFormat"):
            style.setTextFormat(text_format(8))
        else:
            style.setFont(text_format(8).toQFont())
        legend.setSymbolWidth(6)
        legend.setSymbolHeight(3)
        legend.setBackgroundEnabled(False)
        self._place(legend, "key", (left, top))

    def _scale_bar(self, left: float, top: float) -> None:
        bar = QgsLayoutItemScaleBar(self.layout)
        bar.setStyle("Single Box")
        bar.setLinkedMap(self.map)
        segment = core.cartography.round_step(self.map.scale() * 0.019, down=True)
        in_kilometres = segment >= 1000
        bar.setUnits(
            QgsUnitTypes.DistanceUnit.DistanceKilometers if in_kilometres else QgsUnitTypes.DistanceUnit.DistanceMeters
        )
        bar.setUnitLabel("km" if in_kilometres else "m")
        bar.setUnitsPerSegment(segment / 1000 if in_kilometres else segment)
        bar.setNumberOfSegmentsLeft(0)
        bar.setNumberOfSegments(min(int(self.map.scale() * 0.04 / segment), 4))
        bar.setNumericFormat(QgsBasicNumericFormat())
        bar.setHeight(1.5)
        bar.setLabelBarSpace(1)
        bar.setTextFormat(text_format(7))
        self._place(bar, "scale bar", (left, top))
        bar.resizeToMinimumWidth()

    def _notes(self, left: float, bottom: float, room: float) -> None:
        def height(size: float) -> float:
            per_line = (COLUMN - 4) / (0.2 * size)
            return (
                5
                + sum(math.ceil(len(line) / per_line) or 1 for note in self.content.notes for line in note.split("\n"))
                * 0.44
                * size
            )

        size = next((size for size in (7, 6, 5) if height(size) <= room), 4)
        tall = min(height(size), room)
        notes = self._text("conventions", "\n".join(self.content.notes), (left, bottom - tall, COLUMN, tall), size)
        notes.setMarginX(2)
        notes.setFrameEnabled(True)
