"""One run of an algorithm: its parameters' values, its log, and its calls to the core."""

from __future__ import annotations

import math
from collections.abc import Iterable
from typing import Any, Callable, TypeVar

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
)

from .compat import is_null
from .core.errors import Cancelled, InputError
from .core.language import tr
from .worker import run_in_thread

Result = TypeVar("Result")


class Job:
    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> None:
        self.algorithm, self.parameters, self.context, self.feedback = algorithm, parameters, context, feedback
        self.inputs: dict[str, str] = {}
        """What was read, by the parameter's label, for reports."""
        self.sources: list[str] = []
        """The data sources that were read, which no output may replace."""

    def label(self, name: str) -> str:
        return str(self.algorithm.parameterDefinition(name).description())

    def raw(self, name: str) -> Any:
        """A parameter's value as given, with any expression evaluated; None if it is empty."""
        value = self.parameters.get(name)
        if isinstance(value, QgsProcessingOutputLayerDefinition):
            value = value.sink
        if isinstance(value, QgsProperty):
            value = value.value(self.context.expressionContext())[0]
        return None if is_null(value) or (isinstance(value, (str, list)) and not value) else value

    def get(self, kind: str, name: str) -> Any:
        """A parameter's value through QGIS's `parameterAs<kind>`."""
        return getattr(self.algorithm, f"parameterAs{kind}")(self.parameters, name, self.context)

    def number(self, name: str) -> float:
        value = float(self.get("Double", name))
        if not math.isfinite(value):
            raise InputError(tr("“{label}” is not a number; enter one.", label=self.label(name)))
        return value

    def optional_number(self, name: str) -> float | None:
        return None if self.raw(name) is None else self.number(name)

    def flag(self, name: str) -> bool:
        return bool(self.get("Boolean", name))

    def text(self, name: str) -> str:
        return str(self.get("String", name) or "")

    def choice(self, name: str) -> str:
        """The core's word for the chosen option."""
        keys = self.algorithm.parameterDefinition(name).metadata()["keys"]
        index = self.get("Enum", name)
        if not 0 <= index < len(keys):
            raise InputError(
                tr("“{value}” is not a known choice; use one of: {choices}.", value=index, choices=f"0–{len(keys) - 1}")
            )
        return str(keys[index])

    def call(self, function: Callable[..., Result], *args: Any, **kwargs: Any) -> Result:
        """Call the core for something quick, or that must not be cut short."""
        return run_in_thread(lambda _: function(*args, **kwargs), self.feedback, None)

    def compute(self, span: tuple[float, float], function: Callable[..., Result], *args: Any, **kwargs: Any) -> Result:
        """Call a function of the core that takes `progress`, and log its result's warnings."""
        result = run_in_thread(lambda progress: function(*args, **kwargs, progress=progress), self.feedback, span)
        self.warn(getattr(result, "warnings", ()))
        return result

    def check_cancelled(self) -> None:
        if self.feedback.isCanceled():
            raise Cancelled

    def info(self, message: str) -> None:
        self.feedback.pushInfo(message)

    def warn(self, messages: Iterable[str]) -> None:
        for message in dict.fromkeys(messages):
            self.feedback.pushWarning(message)
