"""Styles, loading and map sheets."""

import re
from pathlib import Path

import numpy as np
import pytest
from qgis.core import (
    QgsApplication,
    QgsExpression,
    QgsExpressionContextUtils,
    QgsLayoutItemLabel,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QImage

from bouguer_qgis import core
from tests.plugin.harness import memory_layer, run

HOSTILE = "<script> $x_1$ [% 1 %] $CURRENT_DATE '\""


def labels(layer):
    expression = QgsExpression(layer.labeling().settings().fieldName)
    return [
        expression.evaluate(QgsExpressionContextUtils.createFeatureBasedContext(each, layer.fields()))
        for each in layer.getFeatures()
    ]


def test_files_open_styled(surveyed):
    grid, values = QgsRasterLayer(surveyed["GRID"]), core.read_grid(surveyed["GRID"]).values
    renderer = grid.renderer()
    assert renderer.shader().rasterShaderFunction().legendSettings().suffix() == " mGal"
    assert (
        np.mean((values >= renderer.classificationMin()) & (values <= renderer.classificationMax()))
        >= 0.99 * np.isfinite(values).mean()
    )
    assert renderer.classificationMax() - renderer.classificationMin() < 1.2 * (np.nanmax(values) - np.nanmin(values))
    stations = QgsVectorLayer(surveyed["OUTPUT"])
    assert stations.renderer().classAttribute() == "complete_ba"
    assert re.fullmatch(r"Edifice\n2\.\d\d ± 0\.0\d", labels(QgsVectorLayer(surveyed["DENSITIES"]))[0])
    shown = {label for label in labels(QgsVectorLayer(surveyed["CONTOURS"])) if label}
    assert len(shown) > 3 and all(int(label) % 2 == 0 for label in shown)


def test_a_residual_diverges_about_zero(surveyed, tmp_path):
    layer = QgsRasterLayer(run("residual", INPUT=surveyed["GRID"], RESIDUAL=str(tmp_path / "residual.tif"))["RESIDUAL"])
    assert layer.renderer().classificationMin() == -layer.renderer().classificationMax() < 0


def test_results_load_styled_and_in_drawing_order(island):
    import processing

    processing.runAndLoadResults(
        "bouguer:survey", {**island, **dict.fromkeys(["OUTPUT", "DENSITIES", "GRID", "CONTOURS"], "TEMPORARY_OUTPUT")}
    )
    QgsApplication.processEvents()
    (group,) = QgsProject.instance().layerTreeRoot().children()
    assert [(node.name(), node.layer().renderer().type()) for node in group.children()] == [
        ("Densities", "singleSymbol"),
        ("Stations with anomaly", "graduatedSymbol"),
        ("Contours", "singleSymbol"),
        ("Shaded relief", "hillshade"),
        ("Complete Bouguer anomaly", "singlebandpseudocolor"),
    ]


@pytest.mark.parametrize("ending", [None, "tif"])
def test_the_main_raster_lies_on_top_under_its_own_shading(surveyed, tmp_path, ending):
    import processing

    names = ("REGIONAL", "RESIDUAL")
    outputs = {name: str(tmp_path / f"{name}.{ending}") if ending else "TEMPORARY_OUTPUT" for name in names}
    processing.runAndLoadResults("bouguer:residual", {"INPUT": surveyed["GRID"], **outputs})
    QgsApplication.processEvents()
    (group,) = QgsProject.instance().layerTreeRoot().children()
    assert [node.name() for node in group.children()] == ["Shaded relief", "Residual anomaly", "Regional field"]


def test_derivatives_load_under_names_that_tell_them_apart(surveyed):
    import processing

    outputs = dict.fromkeys(["VERTICAL", "HORIZONTAL", "TILT"], "TEMPORARY_OUTPUT")
    processing.runAndLoadResults("bouguer:derivatives", {"INPUT": surveyed["GRID"], **outputs})
    QgsApplication.processEvents()
    (group,) = QgsProject.instance().layerTreeRoot().children()
    names = ["Vertical derivative", "Total horizontal gradient", "Tilt angle"]
    assert [node.name() for node in group.children()] == names


def test_a_sheet_is_a_real_layout_that_shows_text_as_typed(surveyed, tmp_path):
    shape = next(surveyed.layer("DENSITIES").getFeatures()).geometry().asWkt()
    zones = memory_layer("MultiPolygon?crs=EPSG:4326&field=name:string&field=density:double", [(shape, HOSTILE, 2.21)])
    found = run(
        "mapsheet",
        INPUT=surveyed["GRID"],
        STATIONS=surveyed["OUTPUT"],
        ZONES=zones,
        CONTOURS=surveyed["CONTOURS"],
        TITLE=HOSTILE,
        OUTPUT=str(tmp_path / "sheet.png"),
        DPI=50,
    )
    layout = QgsProject.instance().layoutManager().layoutByName(found["LAYOUT"])
    texts = {item.id(): item.currentText() for item in layout.items() if isinstance(item, QgsLayoutItemLabel)}
    assert texts["title"] == HOSTILE
    assert f"{HOSTILE}: 2.21" in texts["conventions"]
    assert "GRS80" in texts["conventions"]
    assert all(layout.itemById(name) for name in ("colour bar", "scale bar", "north arrow", "key"))
    assert layout.referenceMap().grids().size() == 1
    assert labels(layout.referenceMap().layers()[0]) == [f"{HOSTILE}\n2.21"]
    assert not zones.labelsEnabled()
    image = QImage(found["OUTPUT"])
    colours = [image.pixelColor(x, y) for x in range(0, image.width(), 9) for y in range(0, image.height(), 9)]
    assert np.mean([colour.saturation() > 80 for colour in colours]) > 0.2


def test_a_pdf_and_a_project_that_opens_elsewhere(surveyed, tmp_path):
    found = run(
        "mapsheet",
        INPUT=surveyed["GRID"],
        STATIONS=surveyed["OUTPUT"],
        OUTPUT=str(tmp_path / "sheet.pdf"),
        PROJECT=str(tmp_path / "map.qgz"),
        DPI=72,
    )
    assert Path(found["OUTPUT"]).read_bytes().startswith(b"%PDF")
    project = QgsProject()
    assert project.read(found["PROJECT"])
    (layout,) = project.layoutManager().layouts()
    assert [layer.isValid() for layer in layout.referenceMap().layers()] == [True] * 3
    assert sorted(path.name for path in tmp_path.iterdir()) == ["map.qgz", "sheet.pdf"]


def test_a_second_sheet_does_not_replace_the_first(surveyed):
    assert len({run("mapsheet", INPUT=surveyed["GRID"], DPI=50)["LAYOUT"] for _ in range(2)}) == 2


def test_files_of_one_name_each_keep_their_style(surveyed, tmp_path):
    stations = run("anomaly", INPUT=surveyed["OUTPUT"], OUTPUT=str(tmp_path / "north.gpkg"))["OUTPUT"]
    grid = run("grid", INPUT=stations, OUTPUT=str(tmp_path / "north.tif"), METHOD=2)["OUTPUT"]
    assert QgsVectorLayer(stations).renderer().type() == "graduatedSymbol"
    assert QgsRasterLayer(grid).renderer().type() == "singlebandpseudocolor"


def test_an_inputs_own_style_is_not_replaced(island, tmp_path):
    (tmp_path / "north.geojson").write_bytes(Path(island["INPUT"]).read_bytes())
    (tmp_path / "north.qml").write_text("the user's")
    found = run("reduce", INPUT=str(tmp_path / "north.geojson"), OUTPUT=str(tmp_path / "north.gpkg"))
    assert sorted(path.name for path in tmp_path.iterdir()) == ["north.geojson", "north.gpkg", "north.qml"]
    assert (tmp_path / "north.qml").read_text() == "the user's"
    assert QgsVectorLayer(found["OUTPUT"]).renderer().type() == "graduatedSymbol"
