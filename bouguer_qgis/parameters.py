"""Factories for parameters. Each has a label, and help that tells an analyst what to enter."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterDestination,
    QgsProcessingParameterString,
)

from .core.language import tr

Parameter = Any
"""A QgsProcessingParameterDefinition."""
POINTS = QgsProcessing.SourceType.TypeVectorPoint
LINES = QgsProcessing.SourceType.TypeVectorLine
POLYGONS = QgsProcessing.SourceType.TypeVectorPolygon
TABLE = QgsProcessing.SourceType.TypeVector


def helped(parameter: Parameter, help_text: str) -> Parameter:
    parameter.setHelp(help_text)
    return parameter


def advanced(*parameters: Parameter) -> list[Parameter]:
    for parameter in parameters:
        parameter.setFlags(parameter.flags() | QgsProcessingParameterDefinition.Flag.FlagAdvanced)
    return list(parameters)


def added(parameter: Parameter) -> Parameter:
    """For one with a default that is new to a released tool: QGIS calls a saved model invalid unless it is optional."""
    parameter.setFlags(parameter.flags() | QgsProcessingParameterDefinition.Flag.FlagOptional)
    return parameter


def takes_files(parameter: Parameter) -> bool:
    """Whether it is a list of plain files, which QGIS makes a kind of list of layers."""
    return bool(parameter.type() == "multilayer" and parameter.layerType() == QgsProcessing.SourceType.TypeFile)


def features(name: str, label: str, help_text: str, kind: Any, optional: bool = True) -> Parameter:
    return helped(QgsProcessingParameterFeatureSource(name, label, [kind], optional=optional), help_text)


def field(name: str, label: str, help_text: str, default: str | None = None, parent: str = "INPUT") -> Parameter:
    """Of any type, since numbers may be stored as text. Optional, or QGIS 3.22 would not let a script omit it."""
    return helped(QgsProcessingParameterField(name, label, default, parent, optional=True), help_text)


class _NeededField(QgsProcessingParameterField):
    def checkValueIsAcceptable(self, value: Any, context: Any = None) -> bool:
        """A script may leave it at its default, though the dialog does not call it optional."""
        return value is None or bool(super().checkValueIsAcceptable(value, context))


def needed_field(name: str, label: str, help_text: str, default: str) -> Parameter:
    return helped(_NeededField(name, label, default, "INPUT"), help_text)


class _NeededCrs(QgsProcessingParameterCrs):
    def checkValueIsAcceptable(self, value: Any, context: Any = None) -> bool:
        """QGIS 3.22 would not let a script leave it at its default."""
        return value is None or bool(super().checkValueIsAcceptable(value, context))


def crs(name: str, label: str, help_text: str, default: str) -> Parameter:
    return helped(_NeededCrs(name, label, default), help_text)


def number(name: str, label: str, help_text: str, default: float | None = None, signed: bool = False) -> Parameter:
    """Whole if its default is an int, and optional if it has none."""
    kinds = QgsProcessingParameterNumber.Type
    parameter = QgsProcessingParameterNumber(
        name, label, kinds.Integer if isinstance(default, int) else kinds.Double, default, default is None
    )
    if not signed:
        parameter.setMinimum(0)
    parameter.setMetadata({"widget_wrapper": {"decimals": 3}})
    return helped(parameter, help_text)


def flag(name: str, label: str, help_text: str, default: bool) -> Parameter:
    return helped(QgsProcessingParameterBoolean(name, label, default), help_text)


def text(name: str, label: str, help_text: str) -> Parameter:
    return helped(QgsProcessingParameterString(name, label, optional=True), help_text)


def choice(name: str, label: str, help_text: str, options: dict[str, str]) -> Parameter:
    """`options` maps the core's words to labels. The first is the default; new ones go at the end."""
    parameter = QgsProcessingParameterEnum(name, label, list(options.values()), defaultValue=0)
    parameter.setMetadata({"keys": list(options)})
    return helped(parameter, help_text)


def sink(
    name: str, label: str, help_text: str, kind: Any, optional: bool = False, by_default: bool = True
) -> Parameter:
    return helped(
        QgsProcessingParameterFeatureSink(name, label, kind, optional=optional, createByDefault=by_default), help_text
    )


def raster_output(name: str, label: str, help_text: str, optional: bool = False, by_default: bool = True) -> Parameter:
    return helped(
        QgsProcessingParameterRasterDestination(name, label, optional=optional, createByDefault=by_default), help_text
    )


def report() -> Parameter:
    parameter = QgsProcessingParameterFileDestination("REPORT", tr("Report"), "HTML (*.html)", optional=True)
    return helped(parameter, tr("One self-contained web page."))
