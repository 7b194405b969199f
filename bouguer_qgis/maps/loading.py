"""Styles and orders a run's layers as QGIS loads them."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from typing import Any

from qgis.core import (
    QgsDataProvider,
    QgsLayerTreeLayer,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingLayerPostProcessorInterface,
    QgsProject,
    QgsRasterLayer,
)
from qgis.PyQt.QtCore import QThread, QTimer

from . import styles

RASTERS = 3
RUN_PROPERTY = "bouguer/input"

Rank = tuple[int, int]
"""Among layers of a kind the lowest is on top: that of a model's last step, and the first that the step wrote."""

_waiting: set[Finisher] = set()
"""QGIS holds no Python reference to a post-processor, and one without any never fires."""


def unused_name(name: str, taken: list[str]) -> str:
    """The name itself, or else with the first free number after it."""
    return next(each for each in (name, *(f"{name} ({k})" for k in range(2, len(taken) + 3))) if each not in taken)


def reload_layers(project: QgsProject | None, is_replaced: Mapping[str, bool]) -> None:
    """Layers whose files or tables were replaced would go on showing the older data. They keep their styles."""
    if project is None or project.thread() != QThread.currentThread():  # a step of a model, in older versions
        return
    for layer in filter(None, map(project.mapLayer, is_replaced)):
        layer.reload()
        if is_replaced[layer.id()] and not layer.isEditable():
            options = QgsDataProvider.ProviderOptions()
            options.transformContext = project.transformContext()
            layer.setDataSource(layer.source(), layer.name(), layer.providerType(), options)
            layer.triggerRepaint()


def _depth(layer: QgsMapLayer) -> int:
    """Polygon outlines and their labels on top, then points, lines and rasters."""
    if isinstance(layer, QgsRasterLayer):
        return RASTERS
    return {2: 0, 0: 1, 1: 2}.get(int(getattr(layer.geometryType(), "value", layer.geometryType())), 4)


def _is_shading(layer: QgsMapLayer) -> bool:
    return isinstance(layer, QgsRasterLayer) and layer.renderer().type() == "hillshade"


class Arrangement:
    """Gathers the layers of one run into a group, in drawing order."""

    def __init__(self, context: QgsProcessingContext, earlier: Collection[str] = ()) -> None:
        """`earlier` has the ids of the layers that the project held before the run."""
        self.context, self.earlier, self.title, self._input = context, earlier, "", ""
        self._layers: dict[str, tuple[str, float | None]] = {}
        self._ranks: dict[str, Rank] = {}
        """By the id of each layer that has been loaded."""
        self._steps = 0
        self._group: str | None = None

    def add(self, destination: str, name: str = "", relief: float | None = None) -> None:
        """`relief` is the vertical factor of a shaded relief to load over the layer."""
        self._layers[destination] = name, relief

    def attach(self, title: str, source: str) -> None:
        """Once the run has succeeded. The steps of a model share the first one's group. `source` tells reruns."""
        pending = (details.postProcessor() for details in self.context.layersToLoadOnCompletion().values())
        shared = next((each.arrangement for each in pending if isinstance(each, Finisher)), self)
        self.title, self._input = self.context.expressionContext().variable("model_name") or title, source
        shared._steps += 1
        for number, (destination, (name, relief)) in enumerate(self._layers.items()):
            if self.context.willLoadLayerOnCompletion(destination):
                details = self.context.layerToLoadOnCompletionDetails(destination)
                details.name = name or details.name
                finisher = Finisher(shared, relief, (-shared._steps, number))
                _waiting.add(finisher)
                details.setPostProcessor(finisher)

    def loaded(self, project: QgsProject, layer_id: str, rank: Rank) -> None:
        # Later versions of QGIS put a layer in the tree only after post-processing it.
        QTimer.singleShot(0, lambda: self._gather(project, layer_id, rank))

    def _gather(self, project: QgsProject, layer_id: str, rank: Rank) -> None:
        root, layer = project.layerTreeRoot(), project.mapLayer(layer_id)
        if layer is None:
            return
        self._ranks[layer_id] = rank
        layers = list(filter(None, map(project.mapLayer, self._ranks)))
        layers.sort(key=lambda each: (_depth(each), self._ranks[each.id()], not _is_shading(each)))
        if len(layers) < 2:
            return
        if self._group is None:
            self._group = unused_name(self.title, [group.name() for group in root.findGroups()])
            # An earlier run on the same input lies hidden beneath, but its labels would show through.
            for earlier in root.findGroups():
                if earlier.customProperty(RUN_PROPERTY) == self._input:
                    earlier.setItemVisibilityChecked(False)
        group = root.findGroup(self._group)
        group = root.insertGroup(0, self._group) if group is None else group
        group.setCustomProperty(RUN_PROPERTY, self._input)
        for each in layers:
            old, node = root.findLayer(each.id()), QgsLayerTreeLayer(each)
            node.setExpanded(_depth(each) == RASTERS and not _is_shading(each))
            group.addChildNode(node)
            if old is not None:
                old.parent().removeChildNode(old)


class Finisher(QgsProcessingLayerPostProcessorInterface):
    """One for each output: a shared one would fire for the last output only."""

    def __init__(self, arrangement: Arrangement, relief: float | None, rank: Rank) -> None:
        super().__init__()
        self.arrangement, self.relief, self.rank = arrangement, relief, rank

    def postProcessLayer(self, layer: QgsMapLayer, context: QgsProcessingContext, feedback: Any) -> None:
        QTimer.singleShot(0, lambda: _waiting.discard(self))
        if layer.id() in self.arrangement.earlier:  # a rerun onto a loaded layer, which keeps its look and its place
            return
        if layer.providerType() != "memory":
            layer.loadDefaultStyle()
        project = context.project()
        if project is not None:
            self.arrangement.loaded(project, layer.id(), self.rank)
            if self.relief is not None:
                shading = project.addMapLayer(styles.relief_layer(layer, self.relief))
                self.arrangement.loaded(project, shading.id(), self.rank)
        layer.triggerRepaint()
