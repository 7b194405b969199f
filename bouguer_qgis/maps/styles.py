"""How results look."""

from __future__ import annotations

import math
from collections.abc import Sequence

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsColorRampLegendNodeSettings,
    QgsColorRampShader,
    QgsExpression,
    QgsFillSymbol,
    QgsGradientColorRamp,
    QgsGradientStop,
    QgsGraduatedSymbolRenderer,
    QgsHillshadeRenderer,
    QgsLabeling,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRasterDataProvider,
    QgsRasterLayer,
    QgsRasterShader,
    QgsRendererCategory,
    QgsRendererRange,
    QgsSingleBandPseudoColorRenderer,
    QgsSingleSymbolRenderer,
    QgsSymbolLayer,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtGui import QColor, QPainter

from .. import core
from ..compat import field_index
from ..core.language import tr

VIRIDIS = ("#440154", "#472d7b", "#3b528b", "#2c728e", "#21918c", "#28ae80", "#5ec962", "#addc30", "#fde725")
BLUE_TO_RED = ("#2166ac", "#4393c3", "#92c5de", "#d1e5f0", "#f7f7f7", "#fddbc7", "#f4a582", "#d6604d", "#b2182b")
"""ColorBrewer's RdBu, reversed."""
MAGMA = ("#fcfdbf", "#fec287", "#fb8761", "#e55064", "#b5367a", "#812581", "#4f127b", "#1c1044")
"""Reversed, so that nothing is pale and a ridge is dark."""
PURPLE_TO_ORANGE = ("#542788", "#8073ac", "#b2abd2", "#d8daeb", "#f7f7f7", "#fee0b6", "#fdb863", "#e08214", "#b35806")
YELLOW_TO_BROWN = ("#ffffe5", "#fff7bc", "#fee391", "#fec44f", "#fe9929", "#ec7014", "#cc4c02", "#993404")
PALE_TO_PURPLE = ("#f7fcfd", "#e0ecf4", "#bfd3e6", "#9ebcda", "#8c96c6", "#8c6bb1", "#88419d", "#810f7c")
"""ColorBrewer's PuOr reversed, YlOrBr and BuPu."""
GRID_COLOURS = {
    "residual": BLUE_TO_RED,
    "vertical": BLUE_TO_RED,
    "horizontal": MAGMA,
    "tilt": PURPLE_TO_ORANGE,
    "density": YELLOW_TO_BROWN,
    "error": PALE_TO_PURPLE,
}
SHADED_KINDS = ("", "residual")
"""Shading a derivative would show the next derivative, whose edges lie elsewhere."""
ZONE_COLOUR = "#b2182b"
FLAG_COLOURS = {
    "unusable": "#000000",
    "outlier": "#d55e00",
    "off DEM": "#0072b2",
    "repeated position": "#cc79a7",
    "repeated name": "#e69f00",
}
FAR = 1e30


def colour_ramp(colours: Sequence[str | QColor], offsets: Sequence[float] = ()) -> QgsGradientColorRamp:
    offsets = offsets or [k / (len(colours) - 1) for k in range(len(colours))]
    stops = [QgsGradientStop(offset, QColor(colour)) for offset, colour in zip(offsets[1:-1], colours[1:-1])]
    return QgsGradientColorRamp(QColor(colours[0]), QColor(colours[-1]), False, stops)


def text_format(size: float, bold: bool = False, halo: float = 0.0) -> QgsTextFormat:
    style = QgsTextFormat()
    font = style.font()
    font.setBold(bold)
    style.setFont(font)
    style.setSize(size)
    style.setColor(QColor("#111111"))
    style.buffer().setEnabled(halo > 0)
    style.buffer().setSize(halo)
    style.buffer().setOpacity(0.8)
    return style


def _smooth(layer: QgsRasterLayer) -> None:
    provider = layer.dataProvider()
    provider.enableProviderResampling(True)
    provider.setZoomedInResamplingMethod(QgsRasterDataProvider.ResamplingMethod.Bilinear)
    layer.setResamplingStage(type(layer.resamplingStage())(1))  # at the provider; the enum has moved between versions


def anomaly_grid(layer: QgsRasterLayer, grid: core.Grid) -> None:
    """The colours and the range that suit the grid's kind; viridis for an anomaly."""
    kind, unit = core.provenance.grid_kind(grid.tags), core.provenance.grid_unit(grid)
    low, high = core.cartography.kind_range(grid.values, kind)
    colours = GRID_COLOURS.get(kind, VIRIDIS)
    suffix = unit if unit == "°" else f" {unit}"
    values = [low + (high - low) * k / (len(colours) - 1) for k in range(len(colours))]
    function = QgsColorRampShader(low, high, colour_ramp(colours))
    function.setColorRampItemList(
        [
            QgsColorRampShader.ColorRampItem(value, QColor(colour), f"{value:.10g}{suffix}")
            for value, colour in zip(values, colours)
        ]
    )
    legend = QgsColorRampLegendNodeSettings()
    legend.setSuffix(suffix)
    function.setLegendSettings(legend)
    shader = QgsRasterShader(low, high)
    shader.setRasterShaderFunction(function)
    renderer = QgsSingleBandPseudoColorRenderer(layer.dataProvider(), 1, shader)
    renderer.setClassificationMin(low)
    renderer.setClassificationMax(high)
    layer.setRenderer(renderer)
    _smooth(layer)


def relief_factor(grid: core.Grid) -> float | None:
    """The vertical factor of a grid's shading; None for a kind that takes none."""
    if core.provenance.grid_kind(grid.tags) not in SHADED_KINDS:
        return None
    return core.cartography.relief_exaggeration(grid.values, math.hypot(grid.transform[1], grid.transform[4]))


def relief_layer(layer: QgsRasterLayer, factor: float) -> QgsRasterLayer:
    """The same file as shaded relief, to lie over its colours."""
    relief = QgsRasterLayer(layer.source(), tr("Shaded relief"))
    relief.setCrs(layer.crs())
    renderer = QgsHillshadeRenderer(relief.dataProvider(), 1, 315, 30)
    renderer.setZFactor(factor)
    renderer.setOpacity(0.45)
    relief.setRenderer(renderer)
    # Level ground comes out mid-grey, which this blend leaves as the colour bar shows it.
    relief.setBlendMode(QPainter.CompositionMode.CompositionMode_Overlay)
    _smooth(relief)
    return relief


def _dot(colour: str, size: float, outline: str = "#222222") -> QgsMarkerSymbol:
    return QgsMarkerSymbol.createSimple(
        {"color": colour, "size": str(size), "outline_color": outline, "outline_width": "0.1"}
    )


def _dot_size(count: int) -> float:
    return 2.0 if count < 1000 else 1.4 if count < 10_000 else 0.9


def plain_stations(layer: QgsVectorLayer) -> None:
    layer.setRenderer(
        QgsSingleSymbolRenderer(
            _dot("#111111", min(max(25 / max(layer.featureCount(), 1) ** 0.5, 0.2), 0.7), "0,0,0,0")
        )
    )
    layer.setLabelsEnabled(False)


def stations(layer: QgsVectorLayer, field: str, values: core.arrays.Array) -> None:
    """Coloured by a field in mGal, in round classes; stations without a value are grey."""
    low, high = core.cartography.colour_range(values)
    step = core.cartography.round_step((high - low) / 10)
    breaks = core.cartography.round_values(low + step / 4, high - step / 4, step)
    ramp, size = colour_ramp(VIRIDIS), _dot_size(len(values))
    classes = []
    for lower, upper in zip([-FAR, *breaks], [*breaks, FAR]):
        label = (
            f"< {upper:.10g}"
            if lower == -FAR
            else f"> {lower:.10g}"
            if upper == FAR
            else tr("{low} to {high}", low=f"{lower:.10g}", high=f"{upper:.10g}")
        )
        colour = ramp.color(((max(lower, low) + min(upper, high)) / 2 - low) / (high - low))
        classes.append(QgsRendererRange(lower, upper, _dot(colour.name(), size), f"{label} mGal"))
    field = layer.fields()[field_index(layer.fields(), field)].name()
    if any(map(math.isnan, values)):
        field = f"coalesce({QgsExpression.quotedColumnRef(field)}, {-3 * FAR})"
        classes.append(QgsRendererRange(-4 * FAR, -2 * FAR, _dot("#bbbbbb", size), tr("No value")))
    renderer = QgsGraduatedSymbolRenderer(field, classes)
    renderer.setSourceColorRamp(ramp)
    layer.setRenderer(renderer)


def flags(layer: QgsVectorLayer) -> None:
    """Each station by its gravest flag, the flagged ones larger."""
    labels = (tr("Unusable"), tr("Outlier"), tr("Off the DEM"), tr("Repeated position"), tr("Repeated name"))
    categories = [
        QgsRendererCategory(flag, _dot(colour, 3, "#ffffff"), label)
        for (flag, colour), label in zip(FLAG_COLOURS.items(), labels)
    ]
    for category in categories:
        symbol = category.symbol().clone()
        symbol.symbolLayer(0).setRenderingPass(1)
        category.setSymbol(symbol)
    categories.append(QgsRendererCategory("sound", _dot("#999999", 1, "0,0,0,0"), tr("Not flagged")))
    renderer = QgsCategorizedSymbolRenderer(
        """coalesce(nullif(regexp_replace("qc_flag", ',.*', ''), ''), 'sound')""", categories
    )
    renderer.setUsingSymbolLevels(True)
    layer.setRenderer(renderer)


def _label(layer: QgsVectorLayer, settings: QgsPalLayerSettings, expression: str, style: QgsTextFormat) -> None:
    settings.fieldName, settings.isExpression = expression, True
    settings.setFormat(style)
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)


def no_zone_names() -> list[str]:
    """What a layer of densities calls the stations in no zone, in whichever language it was written."""
    written = ("In no zone", "Whole survey", "Hors zone", "Levé complet", "Di luar zona", "Seluruh survei")
    return list(dict.fromkeys([*written, tr("In no zone"), tr("Whole survey")]))


def zones(layer: QgsVectorLayer, name_field: str | None) -> None:
    """Outlines, labelled with the name and “2.21 ± 0.03”. The area of the stations in no zone has only its label."""
    outline = QgsFillSymbol.createSimple({"style": "no", "outline_color": ZONE_COLOUR, "outline_width": "0.4"})
    fields = layer.fields().names()
    if "zone_name" in fields:
        names = ", ".join(map(QgsExpression.quotedString, no_zone_names()))
        stroke = QgsProperty.fromExpression(f"""if("zone_name" IN ({names}), 'no', 'solid')""")
        outline.symbolLayer(0).setDataDefinedProperty(QgsSymbolLayer.Property.PropertyStrokeStyle, stroke)
    layer.setRenderer(QgsSingleSymbolRenderer(outline))
    lines = [f"to_string({QgsExpression.quotedColumnRef(name_field)})"] if name_field else []
    if "density" in fields:
        reach = 'ceil(100 * max("rho_high" - "density", "density" - "rho_low")) / 100'
        interval = ""
        if "rho_low" in fields:
            interval = f""" || if("rho_low" IS NULL, '', ' ± ' || format_number({reach}, 2))"""
        lines.append(f'if("density" IS NULL, NULL, format_number("density", 2){interval})')
    if lines:
        settings = QgsPalLayerSettings()
        settings.placement, settings.priority = QgsPalLayerSettings.Placement.Horizontal, 9
        settings.multilineAlign = QgsPalLayerSettings.MultiLineAlign.MultiCenter
        settings.obstacleSettings().setIsObstacle(False)
        text = " || '\\n' || ".join(f"coalesce({line}, '')" for line in lines)
        _label(layer, settings, f"trim({text})", text_format(9, bold=True, halo=0.7))


def contours(layer: QgsVectorLayer, field: str) -> None:
    """Thin lines. The major ones, where those are marked, are heavier and carry the labels."""
    line = QgsLineSymbol.createSimple({"color": "20,20,20,150", "width": "0.1", "joinstyle": "round"})
    text = f"replace(to_string(round({QgsExpression.quotedColumnRef(field)}, 6)), '-', '−')"
    if "major" in layer.fields().names():
        text = f'if("major", {text}, NULL)'
        width = QgsProperty.fromExpression('if("major", 0.26, 0.1)')
        line.symbolLayer(0).setDataDefinedProperty(QgsSymbolLayer.Property.PropertyStrokeWidth, width)
    layer.setRenderer(QgsSingleSymbolRenderer(line))
    if field:
        _label(layer, _along_lines(priority=3, repeat=90), text, text_format(6.5, halo=0.4))
    else:
        layer.setLabelsEnabled(False)


def _cased_line(line: dict[str, str], casing_width: float, casing_alpha: int) -> QgsSingleSymbolRenderer:
    """A dark line on a white one, which shows on any colour."""
    casing = {"color": f"255,255,255,{casing_alpha}", "width": str(casing_width), "joinstyle": "round"}
    symbol, top = QgsLineSymbol.createSimple(casing), QgsLineSymbol.createSimple({"joinstyle": "round", **line})
    symbol.appendSymbolLayer(top.symbolLayer(0).clone())
    return QgsSingleSymbolRenderer(symbol)


def coastline(layer: QgsVectorLayer) -> None:
    layer.setRenderer(_cased_line({"color": "#08306b", "width": "0.3"}, casing_width=0.7, casing_alpha=170))


def topography(layer: QgsVectorLayer, field: str) -> None:
    """Pale and dashed, so that no one takes them for the anomaly's contours."""
    dashes = {"use_custom_dash": "1", "customdash": "0.6;0.4", "capstyle": "flat"}
    line = {"color": "130,95,60,130", "width": "0.1", **dashes}
    layer.setRenderer(_cased_line(line, casing_width=0.2, casing_alpha=85))
    style = text_format(5, halo=0.3)
    style.setColor(QColor("#5c4028"))
    settings = _along_lines(priority=1, repeat=0)
    settings.thinningSettings().setMinimumFeatureSize(90)
    _label(layer, settings, f"to_string({QgsExpression.quotedColumnRef(field)}) || ' m'", style)


def _along_lines(priority: int, repeat: float) -> QgsPalLayerSettings:
    settings = QgsPalLayerSettings()
    settings.placement, settings.priority = QgsPalLayerSettings.Placement.Line, priority
    settings.repeatDistance = repeat
    settings.lineSettings().setPlacementFlags(QgsLabeling.LinePlacementFlag.OnLine)
    settings.thinningSettings().setMinimumFeatureSize(22)
    settings.obstacleSettings().setIsObstacle(False)
    return settings
