"""The datum transformations that the user has chosen in the project, as CRS text that the core follows.

The core takes every CRS to WGS 84 and back. So each datum gets one route there, and a chosen transformation between two
datums becomes a step on one's route. It serves every CRS on those datums, or layers that agree would be moved apart.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from qgis.core import QgsCoordinateReferenceSystem as Crs
from qgis.core import QgsCoordinateTransformContext, QgsReadWriteContext
from qgis.PyQt.QtXml import QDomDocument

from . import core
from .compat import wkt
from .core.constants import WGS84


class Step(NamedTuple):
    source: Crs
    target: Crs
    pipeline: str
    is_inverse: bool = False

    def reversed(self) -> Step:
        return Step(self.target, self.source, self.pipeline, not self.is_inverse)


def _datum(crs: Crs) -> str:
    return str(crs.geographicCrsAuthId() or wkt(crs))


def chosen_steps(context: QgsCoordinateTransformContext) -> list[Step]:
    """Read from the context's XML, since its own list leaves custom CRSs unnamed."""
    document = QDomDocument()
    root = document.createElement("project")
    context.writeXml(root, QgsReadWriteContext())
    pairs, steps = root.elementsByTagName("srcDest"), []
    for pair in (pairs.at(k).toElement() for k in range(pairs.count())):
        source, target = Crs(), Crs()
        source.readXml(pair.firstChildElement("src"))
        target.readXml(pair.firstChildElement("dest"))
        if source.isValid() and target.isValid() and pair.attribute("coordinateOp"):
            steps.append(Step(source, target, pair.attribute("coordinateOp")))
    return steps


def _without_loops(steps: Sequence[Step]) -> list[Step]:
    """Leaves out each step between datums that earlier ones have joined already."""
    group = {_datum(crs): _datum(crs) for step in steps for crs in step[:2]}
    kept = []
    for step in steps:
        one, other = group[_datum(step.source)], group[_datum(step.target)]
        if one != other:
            kept.append(step)
            group = {datum: one if label == other else label for datum, label in group.items()}
    return kept


def routes(steps: Sequence[Step], inputs: Sequence[Crs], project_crs: Crs) -> dict[str, Step]:
    """By datum, the next step toward WGS 84. Where the choices disagree, one between two inputs prevails."""
    own = [_datum(crs) for crs in inputs]
    hubs = [WGS84, *([_datum(project_crs)] if project_crs.isValid() else []), *own]

    def remoteness(step: Step) -> tuple[int, int]:
        return sum(_datum(crs) not in own for crs in step[:2]), sum(crs not in inputs for crs in step[:2])

    relevant = [step for step in steps if _datum(step.source) in hubs and _datum(step.target) in hubs]
    kept = _without_loops(sorted(relevant, key=remoteness))
    found: dict[str, Step] = {}
    reached: list[str] = []
    for hub in hubs:
        waiting = [] if hub in reached else [hub]
        while waiting:
            reached.append(waiting.pop())
            for step in (*kept, *(each.reversed() for each in kept)):
                if _datum(step.target) == reached[-1] and _datum(step.source) not in reached:
                    found[_datum(step.source)] = step
                    waiting.append(_datum(step.source))
    return found


def route_of(crs: Crs, by_datum: dict[str, Step]) -> list[Step]:
    """The chosen steps from a CRS toward WGS 84, with conversions on one datum between them."""
    steps = []
    while _datum(crs) in by_datum:
        step = by_datum[_datum(crs)]
        if crs != step.source:
            steps.append(Step(crs, step.source, ""))
        steps.append(step)
        crs = step.target
    return steps


def routed_text(steps: Sequence[tuple[str, str, bool]], end: str) -> str:
    """CRS text from each step's source, pipeline and direction. It uses pyproj, so it is for `job.call`."""
    for source, pipeline, is_inverse in reversed(steps):
        end = core.geodesy.routed(source, pipeline, end, inverse=is_inverse)
    return end
