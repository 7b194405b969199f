"""One run of an algorithm: its parameters' values, its log, and its calls to the core."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import Any, Callable, NamedTuple, TypeVar

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsExpression,
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsProperty,
)
from qgis.PyQt.QtCore import Qt

from . import datums
from .compat import is_null, wkt
from .core.errors import Cancelled, InputError
from .core.language import tr
from .parameters import takes_files
from .places import Place, Source, sources_of
from .worker import run_in_thread

Result = TypeVar("Result")

FLAG_WORDS = {
    **dict.fromkeys(("true", "t", "yes", "y", "on", "1", "1.0", "vrai", "oui", "ya", "wahr", "ja", "sí", "si"), True),
    **dict.fromkeys(("false", "f", "no", "n", "off", "0", "0.0", "faux", "non", "tidak", "falsch", "nein"), False),
}


class LoadedLayer(NamedTuple):
    """What a run may know of a layer in the project, which belongs to another thread."""

    id: str
    name: str
    source: Source
    is_edited: bool


def loaded_layers(project: QgsProject | None) -> list[LoadedLayer]:
    return [
        LoadedLayer(layer.id(), layer.name(), Source(layer.providerType(), layer.source()), layer.isEditable())
        for layer in (project.mapLayers().values() if project else ())
        if layer.providerType() != "memory"
    ]


def _unknown_choice(value: str, choices: str) -> InputError:
    return InputError(tr("“{value}” is not a known choice; use one of: {choices}.", value=value, choices=choices))


class Job:
    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
        loaded: Sequence[LoadedLayer] = (),
    ) -> None:
        self.algorithm, self.parameters, self.context, self.feedback = algorithm, parameters, context, feedback
        self.inputs: dict[str, str] = {}
        """What was read, by the parameter's label, for reports."""
        self.sources: list[str] = []
        """The plain files that were read, which no output may replace."""
        self.layers: list[Source] = []
        """Likewise the sources of the layers that were read."""
        self.loaded = loaded
        self.said: set[str] = set()
        """Warnings that this run, or an earlier step of its chain, has given."""
        self.temporary_files: list[str] = []
        """To delete when the run ends."""

    def read_layer(self, layer: QgsMapLayer) -> None:
        self.layers += sources_of(layer, self.context.project())

    def loaded_at(self, place: Place) -> list[LoadedLayer]:
        """The project's layers that show this file or table."""
        named = ((layer, layer.source.place()) for layer in self.loaded)
        return [layer for layer, shown in named if shown and shown.overlaps(place)]

    def not_loaded(self, name: str) -> InputError:
        return InputError(
            tr(
                "A layer for “{label}” cannot be loaded; check that it exists and is of the right kind.",
                label=self.label(name),
            )
        )

    def crs_text(self, crs: QgsCoordinateReferenceSystem) -> str:
        """A CRS for the core, with any datum transformation that the project sets for it. Empty if it is not valid."""
        if not crs.isValid():
            return ""
        steps = datums.route_of(crs, self._datum_routes) if self._datum_routes else []
        if not steps:
            return wkt(crs)
        texts = [(wkt(step.source), step.pipeline, step.is_inverse) for step in steps]
        return self.call(datums.routed_text, texts, wkt(steps[-1].target))

    @cached_property
    def _datum_routes(self) -> dict[str, datums.Step]:
        steps, project = datums.chosen_steps(self.context.transformContext()), self.context.project()
        if not steps:
            return {}
        routes = datums.routes(steps, self._input_crss(), project.crs() if project else QgsCoordinateReferenceSystem())
        for step in routes.values():
            source, target = (crs.authid() or crs.description() for crs in (step.source, step.target))
            self.info(tr("Using the project's transformation from {source} to {target}.", source=source, target=target))
        return routes

    def _input_crss(self) -> list[QgsCoordinateReferenceSystem]:
        found = []
        for definition in self.algorithm.parameterDefinitions():
            name, kind = definition.name(), definition.type()
            if self.raw(name) is None:
                continue
            if kind == "crs":
                found.append(self.get("Crs", name))
            elif kind == "source" and (source := self.get("Source", name)) is not None:
                found.append(source.sourceCrs())
            elif kind == "raster" or (kind == "multilayer" and not takes_files(definition)):
                found += [layer.crs() for layer in self.get("LayerList", name)]
        return [crs for crs in found if crs.isValid()]

    def label(self, name: str) -> str:
        return str(self.algorithm.parameterDefinition(name).description())

    def given_name(self, output: str) -> str:
        """What the user has called an output's layer. A model's keys for scripts, such as STATIONS, are no names."""
        name = str(getattr(self.parameters.get(output), "destinationName", ""))
        is_key = self.context.expressionContext().variable("model_name") and re.fullmatch(r"[A-Z_]{4,}", name)
        return "" if is_key else name

    def raw(self, name: str) -> Any:
        """A parameter's value as given, with any expression evaluated; None if it is empty."""
        value = self.parameters.get(name)
        if isinstance(value, QgsProcessingOutputLayerDefinition):
            value = value.sink
        if isinstance(value, QgsProperty):
            value = self._evaluated(value, name)
        return None if is_null(value) or (isinstance(value, (str, list)) and not value) else value

    def _evaluated(self, given: QgsProperty, name: str) -> Any:
        """QGIS would take the default for an expression that fails, without a word."""
        value, has_value = given.value(self.context.expressionContext())
        if has_value or not given.isActive():
            return value
        expression, label = QgsExpression(given.asExpression()), self.label(name)
        expression.evaluate(self.context.expressionContext())
        reason = expression.parserErrorString().strip() or expression.evalErrorString()
        if reason:
            raise InputError(
                tr("The expression for “{label}” fails ({reason}); correct it.", label=label, reason=reason)
            )
        self.warn([tr("The expression for “{label}” gives NULL, so the default is used.", label=label)])
        return None

    def get(self, kind: str, name: str) -> Any:
        """A parameter's value through QGIS's `parameterAs<kind>`."""
        return getattr(self.algorithm, f"parameterAs{kind}")(self.parameters, name, self.context)

    def number(self, name: str) -> float:
        """QGIS would take the default for what it cannot read, such as “2,2” or numpy's numbers, in a model."""
        given = self.raw(name)
        try:
            value = float(self.get("Double", name) if given is None else given)
        except (TypeError, ValueError):
            value = math.nan
        if not math.isfinite(value):
            raise InputError(tr("“{label}” is not a number; enter one.", label=self.label(name)))
        return value

    def optional_number(self, name: str) -> float | None:
        return None if self.raw(name) is None else self.number(name)

    def flag(self, name: str) -> bool:
        """QGIS would take any word but “false” for yes, even “no”."""
        given = self.raw(name)
        if not isinstance(given, str):
            return bool(self.get("Boolean", name))
        if given.strip().lower() not in FLAG_WORDS:
            raise _unknown_choice(given, "true, false")
        return FLAG_WORDS[given.strip().lower()]

    def text(self, name: str) -> str:
        return str(self.get("String", name) or "")

    def choice(self, name: str) -> str:
        """The core's word for the chosen option."""
        keys = self.algorithm.parameterDefinition(name).metadata()["keys"]
        given = self.raw(name)
        # QGIS would take the default for a number that is too high, or a word.
        index = str(self.get("Enum", name) if given is None else given).strip().removesuffix(".0")
        if not index.isdecimal() or int(index) >= len(keys):
            raise _unknown_choice(index, f"0–{len(keys) - 1}")
        return str(keys[int(index)])

    def files(self, name: str) -> list[str]:
        """A list of plain files, without the blank that a model passes for an input that was left empty."""
        return [] if self.raw(name) is None else [path for path in self.get("FileList", name) if path]

    def optional_crs(self, name: str) -> QgsCoordinateReferenceSystem:
        """Not valid if the parameter is empty. Text that names no CRS is refused, since it would pass for none."""
        crs, given = self.get("Crs", name), self.raw(name)
        if isinstance(given, str) and not crs.isValid():
            raise InputError(tr("“{value}” is not a known CRS; give one such as EPSG:32632.", value=given))
        return crs

    def call(self, function: Callable[..., Result], *args: Any, **kwargs: Any) -> Result:
        """Call the core for something quick, or that must not be cut short."""
        return run_in_thread(lambda _: function(*args, **kwargs), self.feedback, None)

    def compute(self, span: tuple[float, float], function: Callable[..., Result], *args: Any, **kwargs: Any) -> Result:
        """Call a function of the core that takes `progress`, and log its result's warnings."""
        result = run_in_thread(lambda progress: function(*args, **kwargs, progress=progress), self.feedback, span)
        self.warn(getattr(result, "warnings", ()))
        return result

    def on_cancel(self, stop: Callable[[], None]) -> None:
        """For work that QGIS does on this thread, which meanwhile handles no signals."""
        self.feedback.canceled.connect(stop, Qt.ConnectionType.DirectConnection)

    def check_cancelled(self) -> None:
        if self.feedback.isCanceled():
            raise Cancelled

    def info(self, message: str) -> None:
        self.feedback.pushInfo(message)

    def warn(self, messages: Iterable[str]) -> None:
        for message in messages:
            if message not in self.said:
                self.said.add(message)
                self.feedback.pushWarning(message)
