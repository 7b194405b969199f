"""Styles and orders a run's layers as QGIS loads them."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsLayerTreeLayer,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingLayerPostProcessorInterface,
    QgsProject,
    QgsRasterLayer,
)
from qgis.PyQt.QtCore import QTimer

from . import styles

_waiting: set[Finisher] = set()
"""QGIS holds no Python reference to a post-processor, and one without any never fires."""


def _depth(layer: QgsMapLayer) -> int:
    """Polygon outlines and their labels on top, then points, lines, shading and colours."""
    if isinstance(layer, QgsRasterLayer):
        return 3 if layer.renderer().type() == "hillshade" else 4
    return {2: 0, 0: 1, 1: 2}.get(int(getattr(layer.geometryType(), "value", layer.geometryType())), 5)


class Arrangement:
    """Gathers the layers of one run into a group, in drawing order."""

    def __init__(self, context: QgsProcessingContext) -> None:
        self.context, self.title = context, ""
        self._layers: dict[str, tuple[str, float | None]] = {}
        self._loaded: list[str] = []

    def add(self, destination: str, name: str = "", relief: float | None = None) -> None:
        """`relief` is the vertical factor of a shaded relief to load over the layer."""
        self._layers[destination] = name, relief

    def attach(self) -> None:
        """Once the run has succeeded."""
        for destination, (name, relief) in self._layers.items():
            if self.context.willLoadLayerOnCompletion(destination):
                details = self.context.layerToLoadOnCompletionDetails(destination)
                details.name = name or details.name
                finisher = Finisher(self, relief)
                _waiting.add(finisher)
                details.setPostProcessor(finisher)

    def loaded(self, project: QgsProject, layer: QgsMapLayer) -> None:
        if not self._loaded:  # QGIS adds the layers to its tree only after all have been post-processed
            QTimer.singleShot(0, lambda: self._group(project))
        self._loaded.append(layer.id())

    def _group(self, project: QgsProject) -> None:
        root = project.layerTreeRoot()
        layers = sorted(filter(None, map(project.mapLayer, self._loaded)), key=_depth)
        if len(layers) < 2:
            return
        taken = {group.name() for group in root.findGroups()}
        title = next(
            name
            for name in (self.title, *(f"{self.title} ({k})" for k in range(2, len(taken) + 3)))
            if name not in taken
        )
        group = root.insertGroup(0, title)
        for layer in layers:
            old, node = root.findLayer(layer.id()), QgsLayerTreeLayer(layer)
            node.setExpanded(isinstance(layer, QgsRasterLayer) and _depth(layer) == 4)
            group.addChildNode(node)
            if old is not None:
                old.parent().removeChildNode(old)


class Finisher(QgsProcessingLayerPostProcessorInterface):
    """One for each output: a shared one would fire for the last output only."""

    def __init__(self, arrangement: Arrangement, relief: float | None) -> None:
        super().__init__()
        self.arrangement, self.relief = arrangement, relief

    def postProcessLayer(self, layer: QgsMapLayer, context: QgsProcessingContext, feedback: Any) -> None:
        if layer.providerType() != "memory":
            layer.loadDefaultStyle()
        project = context.project()
        if project is not None:
            self.arrangement.loaded(project, layer)
            if self.relief is not None:
                self.arrangement.loaded(project, project.addMapLayer(styles.relief_layer(layer, self.relief)))
        layer.triggerRepaint()
        QTimer.singleShot(0, lambda: _waiting.discard(self))
