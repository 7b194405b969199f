"""Runs the real algorithms in real QGIS."""

import gc
from pathlib import Path

import pytest

pytest.importorskip("pytest_qgis")

from qgis.core import QgsMapLayer, QgsProject
from qgis.PyQt import sip

from bouguer_qgis import classFactory
from tests.plugin.harness import CONTEXTS, run


@pytest.fixture(scope="session", autouse=True)
def plugin(qgis_app, qgis_processing):
    loaded = classFactory(None)
    loaded.initProcessing()
    yield loaded
    for context in CONTEXTS:
        context.temporaryLayerStore().removeAllMapLayers()
    CONTEXTS.clear()
    gc.collect()
    # QGIS never lets go of a failed run's parameters.
    for layer in [each for each in gc.get_objects() if issubclass(type(each), QgsMapLayer)]:
        if not sip.isdeleted(layer) and sip.ispyowned(layer):
            sip.delete(layer)
    loaded.unload()


@pytest.fixture(autouse=True)
def empty_project():
    yield
    QgsProject.instance().clear()


@pytest.fixture(scope="session")
def island(example):
    """The example as parameters."""
    return {"INPUT": str(example.stations), "DEMS": [str(dem) for dem in example.dems], "ZONES": str(example.zones)}


@pytest.fixture(scope="session")
def surveyed(plugin, island, tmp_path_factory):
    """One run of the whole chain, to files."""
    folder = tmp_path_factory.mktemp("résultats du levé")
    files = {
        "OUTPUT": "stations.gpkg",
        "DENSITIES": "densities.shp",
        "GRID": "grid.tif",
        "CONTOURS": "contours.gpkg",
        "REPORT": "report.html",
    }
    return run("survey", **island, **{name: str(Path(folder, file)) for name, file in files.items()})
