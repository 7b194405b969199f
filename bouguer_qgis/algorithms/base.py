"""What all the tools have in common."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from html import escape
from types import MappingProxyType
from typing import Any

from qgis.core import QgsProcessingAlgorithm, QgsProcessingContext, QgsProcessingException, QgsProcessingFeedback
from qgis.PyQt.QtGui import QIcon

from ..compat import RESOURCES, release_crss
from ..core.errors import BouguerError, Cancelled
from ..core.language import tr
from ..job import Job, LoadedLayer, loaded_layers
from ..maps.loading import reload_layers
from ..outputs import Outputs
from ..parameters import Parameter


class Algorithm(QgsProcessingAlgorithm):
    """A tool's id is its class's name in lower case."""

    GROUP = ""
    _loaded: Sequence[LoadedLayer] = ()
    _outdated: Mapping[str, bool] = MappingProxyType({})

    def declare(self) -> list[Parameter]:
        raise NotImplementedError

    def paragraphs(self) -> list[str]:
        """The help, which the manual shows too."""
        raise NotImplementedError

    def execute(self, job: Job, outputs: Outputs) -> None:
        """Read the inputs, call `outputs.prepare()`, compute and write."""
        raise NotImplementedError

    def name(self) -> str:
        return type(self).__name__.lower()

    def createInstance(self) -> Algorithm:
        return type(self)()

    def groupId(self) -> str:
        return self.GROUP

    def group(self) -> str:
        """The toolbox sorts by name. So groups are numbered, and tools are named to sort in the order of work."""
        return {
            "start": tr("1. Start here"),
            "fieldwork": tr("2. Gravimeter readings"),
            "stations": tr("3. Stations"),
            "reduction": tr("4. Reduction"),
            "density": tr("5. Density"),
            "anomalies": tr("6. Final anomalies"),
            "grids": tr("7. Grids"),
            "maps": tr("8. Maps"),
        }[self.GROUP]

    def icon(self) -> QIcon:
        return QIcon(str(RESOURCES / "icon.svg"))

    def tags(self) -> list[str]:
        return tr("gravity,Bouguer,anomaly,geophysics").split(",")

    def shortHelpString(self) -> str:
        return "\n".join(escape(paragraph, quote=False) for paragraph in self.paragraphs())

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        for parameter in self.declare():
            self.addParameter(parameter)

    def prepareAlgorithm(self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: Any) -> bool:
        """This and `postProcessAlgorithm` run on the project's thread."""
        self._loaded = loaded_layers(context.project())
        return True

    def postProcessAlgorithm(self, context: QgsProcessingContext, feedback: Any) -> dict[str, Any]:
        reload_layers(context.project(), self._outdated)
        return {}  # QGIS then keeps the run's results

    def processAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback | None
    ) -> dict[str, Any]:
        job = Job(self, parameters, context, feedback or QgsProcessingFeedback(), self._loaded)
        outputs = Outputs(job)
        try:
            self.execute(job, outputs)
            job.check_cancelled()
            outputs.commit()
        except Cancelled:
            message = tr("Cancelled; no file was written or replaced.")
        except BouguerError as error:
            message = str(error)
        except ImportError as error:
            package = (error.name or str(error)).split(".")[0]
            message = tr(
                "The Python package {package} is missing from QGIS; install it (python3-{package} in OSGeo4W or "
                "Debian, or with pip for QGIS's Python) and restart QGIS.",
                package={"osgeo": "gdal"}.get(package, package),
            )
        except MemoryError:
            message = tr("There is not enough memory; close other programs, or use larger cells or fewer stations.")
        else:
            title = next(iter(job.inputs.values()), self.displayName())
            first_input = job.layers[0].uri if job.layers else next(iter(job.sources), "")
            outputs.arrangement.attach(title, f"{self.name()}|{first_input}")
            self._outdated = outputs.outdated_layers()
            job.feedback.setProgress(100)
            return outputs.results
        finally:
            outputs.discard()
            release_crss()
        raise QgsProcessingException(message)
