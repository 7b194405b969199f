import importlib
import os

import pytest

from bouguer_qgis import core
from bouguer_qgis.core.raster import access

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")  # pytest-qgis starts Qt, which aborts without a screen


@pytest.fixture(params=["rasterio", "gdal"])
def either_backend(request, monkeypatch):
    """Runs a test on each raster library, the second with rasterio hidden from the core."""

    def without_rasterio(name, package=None):
        if name == "rasterio":
            raise ImportError(name, name=name)
        return importlib.import_module(name, package)

    if request.param == "gdal":
        pytest.importorskip("osgeo.gdal")
        monkeypatch.setattr(access, "import_module", without_rasterio)
    assert access.backend().__name__.endswith(request.param)


@pytest.fixture(scope="session")
def example(tmp_path_factory):
    return core.make_example(tmp_path_factory.mktemp("île d'essai"))
