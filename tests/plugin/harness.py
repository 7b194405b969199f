"""Helpers for running algorithms and reading their layers."""

import numpy as np
import pytest
from qgis.core import (
    QgsApplication,
    QgsFeature,
    QgsGeometry,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingUtils,
    QgsProject,
    QgsVectorLayer,
)

from bouguer_qgis.algorithms.base import Algorithm
from bouguer_qgis.compat import is_null

CONTEXTS = []
"""Their layers must be closed before QGIS exits, or it crashes."""


class Failed(Exception):
    """With what QGIS would show the user."""


class Log(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.lines, self.errors, self.percentages = [], [], []
        self.progressChanged.connect(self.percentages.append)

    def pushInfo(self, text):
        self.lines.append(text)

    def pushWarning(self, text):
        self.lines.append(text)

    def reportError(self, text, fatalError=False):
        self.errors.append(text)


class Results(dict):
    def layer(self, name="OUTPUT"):
        return QgsProcessingUtils.mapLayerFromString(self[name], self.context)

    def values(self, field, name="OUTPUT"):
        return [None if is_null(feature[field]) else feature[field] for feature in self.layer(name).getFeatures()]

    def numbers(self, field, name="OUTPUT"):
        return np.array(self.values(field, name), dtype=float)


def run(tool, feedback=None, **parameters):
    """`tool` is an id or an algorithm. Outputs that must be made are temporary unless given."""
    registry = QgsApplication.processingRegistry()
    algorithm = registry.createAlgorithmById(f"bouguer:{tool}") if isinstance(tool, str) else tool.create()
    required = (
        each for each in algorithm.destinationParameterDefinitions() if not each.flags() & type(each).Flag.FlagOptional
    )
    parameters = {**{each.name(): "TEMPORARY_OUTPUT" for each in required}, **parameters}
    context, feedback = QgsProcessingContext(), feedback or Log()
    CONTEXTS.append(context)
    context.setProject(QgsProject.instance())
    acceptable, reason = algorithm.checkParameterValues(parameters, context)
    found, succeeded = algorithm.run(parameters, context, feedback) if acceptable else ({}, False)
    if not succeeded:
        raise Failed(reason or "\n".join(feedback.errors))
    assert not [key for key, value in found.items() if isinstance(value, np.generic)], "QGIS cannot read these"
    results = Results({key: value.id() if isinstance(value, QgsMapLayer) else value for key, value in found.items()})
    results.context, results.log, results.percentages = context, "\n".join(feedback.lines), feedback.percentages
    return results


def refusal(tool, **parameters):
    """The message of a run that must fail plainly."""
    with pytest.raises(Failed) as failure:
        run(tool, **parameters)
    assert "Traceback" not in str(failure.value)
    return str(failure.value)


def trial_tool(execute, *parameters):
    """A tool made of one function of the job and its outputs, to try what all tools share."""

    class Trial(Algorithm):
        GROUP = "start"

        def displayName(self):
            return "Trial"

        def declare(self):
            return [parameter.clone() for parameter in parameters]

        def execute(self, job, outputs):
            execute(job, outputs)

    return Trial()


def memory_layer(definition, rows, name="stations"):
    """Each row is a geometry as WKT, or None, and then the attributes."""
    layer = QgsVectorLayer(definition, name, "memory")
    for wkt, *attributes in rows:
        feature = QgsFeature(layer.fields())
        feature.setGeometry(QgsGeometry.fromWkt(wkt or ""))
        feature.setAttributes(attributes)
        assert layer.dataProvider().addFeature(feature)
    layer.updateExtents()
    return layer
