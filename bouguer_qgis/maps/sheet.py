"""Lays out a map sheet."""

from __future__ import annotations

import base64
import math
import re
from dataclasses import dataclass
from typing import Any

from qgis.core import (
    Qgis,
    QgsBasicNumericFormat,
    QgsCoordinateReferenceSystem,
    QgsFillSymbol,
    QgsGradientFillSymbolLayer,
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemPicture,
    QgsLayoutItemScaleBar,
    QgsLayoutItemShape,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsLegendStyle,
    QgsMapLayer,
    QgsPrintLayout,
    QgsProject,
    QgsRasterLayer,
    QgsRectangle,
    QgsUnitTypes,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QPointF, Qt

from .. import core
from ..compat import RESOURCES
from ..core.language import tr
from .graticule import add_graticule
from .styles import colour_ramp, text_format

A4 = (210.0, 297.0)
MARGIN, TITLE_HEIGHT, GUTTER, COLUMN = 12.0, 15.0, 7.0, 52.0
"""Millimetres."""
BAR_HEIGHT, KEY_ROW = 50.0, 5.8


@dataclass(frozen=True)
class SheetContent:
    title: str
    grid: QgsRasterLayer
    unit: str
    layers: dict[str, QgsMapLayer]
    """By their role, from the top down, the grid among them."""
    keyed: list[QgsMapLayer]
    """Those that the key explains."""
    notes: list[str]
    page: tuple[float, float]
    crs: QgsCoordinateReferenceSystem
    extent: QgsRectangle
    has_scale: bool
    """False for a map so wide that no scale bar or north arrow holds across it."""


def _as_typed(text: str) -> str:
    """A label would run [% expressions %] and replace $CURRENT_DATE."""
    return re.sub(r"\[(?=%)|\$(?=CURRENT_DATE)", lambda found: f"[%'{found[0]}'%]", text)


def _frame(page: tuple[float, float]) -> tuple[float, float]:
    """The map's width and height on a page."""
    return page[0] - 2 * MARGIN - 3 - GUTTER - COLUMN, page[1] - 2 * MARGIN - TITLE_HEIGHT - 3


def fit_page(subject: QgsRectangle) -> tuple[tuple[float, float], QgsRectangle]:
    """The page, landscape or portrait, that shows the subject larger, and all that its map then covers."""
    subject = subject.buffered(max(subject.width(), subject.height()) / 50)

    def units_per_millimetre(page: tuple[float, float]) -> float:
        width, height = _frame(page)
        return float(max(subject.width() / width, subject.height() / height))

    page = min((A4[::-1], A4), key=units_per_millimetre)
    across, up = (side * units_per_millimetre(page) / 2 for side in _frame(page))
    x, y = subject.center().x(), subject.center().y()
    return page, QgsRectangle(x - across, y - up, x + across, y + up)


def _has_own_tree(legend: QgsLayoutItemLegend, project: QgsProject) -> bool:
    """A legend starts out on the project's own layer tree, and how it is parted from it differs between versions."""
    root = legend.model().rootGroup()
    shared = [sip.unwrapinstance(each.layerTreeRoot()) for each in (project, QgsProject.instance())]
    return root is not None and sip.unwrapinstance(root) not in shared


class Sheet:
    """The map on the left, and its colour bar, key, scale and notes in a column on the right."""

    def __init__(self, project: QgsProject, content: SheetContent) -> None:
        self.content = content
        self.layout = QgsPrintLayout(project)
        self.layout.initializeDefaults()
        width, height = content.page
        self.layout.pageCollection().page(0).setPageSize(QgsLayoutSize(width, height))
        frame_width, frame_height = _frame(content.page)
        top, left = MARGIN + TITLE_HEIGHT, width - MARGIN - COLUMN

        size = min(17.0, max(8.0, 4.2 * (width - 2 * MARGIN) / max(len(content.title), 1)))
        self._text(
            "title", content.title, (MARGIN + 3, MARGIN - 2, width - 2 * MARGIN - 3, TITLE_HEIGHT - 3), size, bold=True
        )
        self.map = self._place(QgsLayoutItemMap(self.layout), "map", (MARGIN + 3, top, frame_width, frame_height))
        self._fill_map()
        add_graticule(self.map, content.crs)
        self._colour_bar(left, top)
        self._key(left - 2, top + BAR_HEIGHT + 9)
        below_key = BAR_HEIGHT + 15 + KEY_ROW * len(content.keyed)
        if content.has_scale:
            self._scale_bar(left - 1, top + below_key)
        if content.has_scale and content.crs.isValid():
            self._north_arrow((left + COLUMN - 12, top, 7, 17))
        self._notes(left, top + frame_height, frame_height - below_key - 11)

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

    def _fill_map(self) -> None:
        self.map.setCrs(self.content.crs)
        self.map.setLayers(list(self.content.layers.values()))
        self.map.setKeepLayerSet(True)
        self.map.zoomToExtent(self.content.extent)
        self.map.setFrameEnabled(True)
        self.layout.setReferenceMap(self.map)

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
        self._text(
            "unit",
            tr("degrees") if self.content.unit == "°" else self.content.unit,
            (left, top - 1, 36, 5),
            9,
            bold=True,
        )
        self._box("colour bar", symbol, (left, top + 6, 6, BAR_HEIGHT))
        for value in core.cartography.tick_values(low, high):
            y = top + 6 + BAR_HEIGHT * (high - value) / (high - low)
            self._box(
                "tick",
                QgsFillSymbol.createSimple({"color": "#111111", "outline_style": "no"}),
                (left + 6, y - 0.08, 1.2, 0.16),
            )
            self._text("value", f"{value:.10g}".replace("-", "−"), (left + 8, y - 2.5, 24, 5), 8)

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
        if hasattr(legend, "setSyncMode"):
            legend.setSyncMode(Qgis.LegendSyncMode.Manual)
        else:
            legend.setAutoUpdateModel(False)
        if _has_own_tree(legend, self.layout.project()):
            legend.model().rootGroup().clear()
            for layer in self.content.keyed:
                legend.model().rootGroup().addLayer(layer)
        else:
            # A key that lists all the map's layers is better than touching the user's tree.
            legend.setLinkedMap(self.map)
            legend.setLegendFilterByMapEnabled(True)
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
        units, is_on_earth = QgsUnitTypes.DistanceUnit, self.content.crs.isValid()
        metres = QgsUnitTypes.fromUnitToUnitFactor(self.content.crs.mapUnits(), units.DistanceMeters)
        per_millimetre = self.map.extent().width() * (metres if is_on_earth else 1) / self.map.rect().width()
        segment = core.cartography.round_step(19 * per_millimetre, down=True)
        in_kilometres = segment >= 1000 and is_on_earth
        if is_on_earth:
            bar.setUnits(units.DistanceKilometers if in_kilometres else units.DistanceMeters)
        else:
            bar.setUnits(units.DistanceUnknownUnit)
        bar.setUnitLabel("km" if in_kilometres else "m")
        bar.setUnitsPerSegment(segment / 1000 if in_kilometres else segment)
        bar.setNumberOfSegmentsLeft(0)
        bar.setNumberOfSegments(min(int(40 * per_millimetre / segment), 4))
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
