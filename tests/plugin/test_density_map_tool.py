"""The map of density, on hills whose western half is light rock and whose eastern half is dense."""

from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsApplication, QgsProject, QgsRasterLayer

from bouguer_qgis import core
from tests.plugin.harness import Log, memory_layer, refusal, run
from tests.support import EAST, NORTH, SLAB, UTM

LIGHT, DENSE = 2.2, 2.8
FIELDS = ("height", "free_air", "topo_unit")


def hills(count=120):
    random = np.random.default_rng(3)
    x, y = random.uniform(-3000, 3000, (2, count))
    height = 600 + 150 * np.sin(x / 200) * np.cos(y / 170)
    pull = SLAB * (height - 600)
    free_air = np.where(x < 0, LIGHT, DENSE) * pull + y / 1000 + random.normal(0, 0.05, count)
    rows = [(f"Point({EAST + a} {NORTH + b})", *rest) for a, b, *rest in np.c_[x, y, height, free_air, pull].tolist()]
    return memory_layer(f"Point?crs={UTM}" + "".join(f"&field={name}:double" for name in FIELDS), rows)


def test_the_map_its_error_their_styles_and_the_report(tmp_path):
    files = {"OUTPUT": "density.tif", "ERROR": "error.tif", "REPORT": "report.html"}
    found = run("densitymap", INPUT=hills(), CELL_SIZE=250, **{key: str(tmp_path / files[key]) for key in files})
    grid, error = (core.read_grid(found[name]) for name in ("OUTPUT", "ERROR"))
    rows, cols = np.nonzero(np.isfinite(grid.values))
    east, values = grid.position(cols, rows)[0] - EAST, grid.values[rows, cols]
    assert [np.median(values[side * east > 1000]) for side in (-1, 1)] == pytest.approx([LIGHT, DENSE], abs=0.05)
    assert np.mean(np.abs(values - np.where(east < 0, LIGHT, DENSE)) < 2 * error.values[rows, cols]) > 0.85
    assert (grid.transform[1], error.transform, found.layer().crs().authid()) == (250, grid.transform, UTM)

    layers = [QgsRasterLayer(found[name]) for name in ("OUTPUT", "ERROR")]
    shaders = [layer.renderer().shader().rasterShaderFunction() for layer in layers]
    assert [shader.legendSettings().suffix() for shader in shaders] == [" g/cm³"] * 2
    assert 2 < shaders[0].minimumValue() < 2.3 < 2.7 < shaders[0].maximumValue() < 3
    assert shaders[0].colorRampItemList()[-1].color != shaders[1].colorRampItemList()[-1].color
    assert "<img" in Path(found["REPORT"]).read_text(encoding="utf-8")
    assert found.percentages == sorted(found.percentages)


def test_both_maps_load_by_name_and_unshaded():
    import processing

    parameters = {"INPUT": hills(60), **dict.fromkeys(["OUTPUT", "ERROR"], "TEMPORARY_OUTPUT")}
    processing.runAndLoadResults("bouguer:densitymap", parameters)
    QgsApplication.processEvents()
    (group,) = QgsProject.instance().layerTreeRoot().children()
    assert [node.name() for node in group.children()] == ["Density of the relief", "Density error (1σ)"]


def test_a_cancel_or_too_few_stations_leave_the_older_map(tmp_path):
    older, feedback = tmp_path / "density.tif", Log()
    older.write_text("older")
    feedback.progressChanged.connect(lambda reached: reached > 0 and feedback.cancel())
    assert "Cancelled" in refusal("densitymap", feedback=feedback, INPUT=hills(), OUTPUT=str(older))
    assert "30" in refusal("densitymap", INPUT=hills(20), OUTPUT=str(older))
    assert [path.read_text() for path in tmp_path.iterdir()] == ["older"]
