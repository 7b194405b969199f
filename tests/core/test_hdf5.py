"""netCDF-4 grids on worker threads."""

from concurrent.futures import ThreadPoolExecutor

import pytest

from bouguer_qgis.core.raster.model import Window
from tests.support import shared


@pytest.mark.parametrize("name", ["with_gdal", "with_rasterio"])
def test_a_worker_thread_reads_without_printing(name, capfd):
    backend = pytest.importorskip(f"bouguer_qgis.core.raster.{name}")
    path = str(shared("southern-africa/bushveld_topography.nc"))
    backend.describe(path)
    with ThreadPoolExecutor(1) as pool:
        pool.submit(backend.read, path, Window(0, 1, 0, 2)).result()
    assert capfd.readouterr().err == ""
