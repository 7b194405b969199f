"""The Processing provider."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsApplication, QgsProcessingModelAlgorithm, QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from .algorithms.adjust import Adjust
from .algorithms.anomaly import Anomaly
from .algorithms.checkstations import CheckStations
from .algorithms.density import Density
from .algorithms.densitybias import DensityBias
from .algorithms.densitymap import DensityMap
from .algorithms.densityprofile import DensityProfile
from .algorithms.derivatives import Derivatives
from .algorithms.example import Example
from .algorithms.grid import Grid
from .algorithms.importreadings import ImportReadings
from .algorithms.importstations import ImportStations
from .algorithms.isostatic import Isostatic
from .algorithms.mapsheet import MapSheet
from .algorithms.reduce import Reduce
from .algorithms.residual import Residual
from .algorithms.survey import Survey
from .algorithms.terrain import Terrain
from .compat import RESOURCES
from .core import language
from .core.language import tr

ALGORITHMS = (
    Example,
    Survey,
    ImportReadings,
    Adjust,
    ImportStations,
    CheckStations,
    Reduce,
    Terrain,
    Density,
    DensityMap,
    DensityProfile,
    DensityBias,
    Anomaly,
    Isostatic,
    Grid,
    Residual,
    Derivatives,
    MapSheet,
)
"""In the order of work."""


def model_files() -> list[Path]:
    return sorted((RESOURCES / "models").glob("*.model3"))


def load_model(path: Path) -> QgsProcessingModelAlgorithm:
    """A shipped model in the user's language. Its name stays, since that is its id."""
    model = QgsProcessingModelAlgorithm()
    model.fromFile(str(path))
    for definition in model.parameterDefinitions():
        definition.setDescription(language.tr(definition.description()))
    model.setHelpContent({key: language.tr(text) for key, text in model.helpContent().items()})
    model.setGroup(tr("Models"))
    return model


class BouguerProvider(QgsProcessingProvider):
    def id(self) -> str:
        return "bouguer"

    def name(self) -> str:
        return "Bouguer"

    def longName(self) -> str:
        return tr("Bouguer gravity reduction")

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def svgIconPath(self) -> str:
        return str(RESOURCES / "icon.svg")

    def supportedOutputRasterLayerExtensions(self) -> list[str]:
        return ["tif", "tiff"]

    def supportedOutputRasterLayerFormatAndExtensions(self) -> list[tuple[str, str]]:
        """QGIS 4 asks this instead."""
        return [("GTiff", "tif"), ("GTiff", "tiff")]

    def load(self) -> bool:
        # A model finds its steps through the registry, which lists this provider only after it has loaded.
        QgsApplication.processingRegistry().providerAdded.connect(self._refresh_once_listed)
        return bool(super().load())

    def _refresh_once_listed(self, provider_id: str) -> None:
        if provider_id == self.id():
            QgsApplication.processingRegistry().providerAdded.disconnect(self._refresh_once_listed)
            self.refreshAlgorithms()

    def loadAlgorithms(self) -> None:
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())
        for path in model_files():
            self.addAlgorithm(load_model(path))
