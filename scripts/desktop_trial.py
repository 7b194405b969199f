"""A new user's first hour, scripted. desktop.sh runs it inside QGIS."""

from __future__ import annotations

import faulthandler
import os
import sys
import time
import traceback
from pathlib import Path
from typing import Any, Callable

import pyplugin_installer
import qgis.utils
from processing.gui.AlgorithmDialog import AlgorithmDialog
from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog
from qgis.core import QgsApplication, QgsProcessingOutputLayerDefinition, QgsProject, QgsRasterLayer
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtWidgets import QAction, QApplication, QDockWidget, QTextEdit, QTreeView

FOLDER = Path(os.environ["BOUGUER_TRIAL"])
iface, project = qgis.utils.iface, QgsProject.instance()
messages: list[str] = []


def check(condition: object, failure: str) -> None:
    if not condition:
        raise RuntimeError(failure)


def wait(until: Callable[[], object] = bool, seconds: float = 1.5) -> None:
    deadline = time.monotonic() + seconds
    while not until() and time.monotonic() < deadline:
        QApplication.processEvents()
        time.sleep(0.02)


def shoot(widget: Any, name: str) -> None:
    wait()
    wait(lambda: not iface.mapCanvas().isDrawing(), 30)
    widget.grab().save(str(FOLDER / f"{name}.png"))


def tool(name: str) -> Any:
    return QgsApplication.processingRegistry().createAlgorithmById(f"bouguer:{name}")


def log_of(dialog: Any) -> str:
    return str(dialog.findChild(QTextEdit, "txtLog").toPlainText())


def open_dialog(name: str, parameters: dict[str, Any]) -> Any:
    dialog = AlgorithmDialog(tool(name), parent=iface.mainWindow())
    dialog.resize(1000, 880)
    dialog.show()
    dialog.setParameters(parameters)
    if "FILES" in parameters:  # QGIS's widget takes plain files from its file chooser only
        dialog.mainWidget().wrappers["FILES"].parameterValue = lambda: parameters["FILES"]
    return dialog


def press_run(dialog: Any) -> None:
    finished: list[bool] = []
    dialog.algorithmFinished.connect(lambda succeeded, _: finished.append(succeeded))
    dialog.runButton().click()
    wait(lambda: finished, 120)
    wait()
    check(finished[:1] == [True] and "Traceback" not in log_of(dialog), log_of(dialog))


def show_map(name: str) -> None:
    grid = next(
        node.layer() for node in project.layerTreeRoot().findLayers() if isinstance(node.layer(), QgsRasterLayer)
    )
    iface.setActiveLayer(grid)
    iface.zoomToActiveLayer()
    shoot(iface.mainWindow(), name)


def install() -> None:
    pyplugin_installer.instance().installFromZipFile(os.environ["BOUGUER_ZIP"])
    qgis.utils.reloadPlugin("bouguer_qgis")
    check(str(FOLDER) in str(sys.modules["bouguer_qgis"].__file__), "the plugin is not the zip's")
    check(tool("survey"), "the tools are missing")
    iface.messageBar().clearWidgets()
    iface.mainWindow().findChild(QDockWidget, "Browser").hide()
    toolbox = iface.mainWindow().findChild(QDockWidget, "ProcessingToolbox")
    toolbox.show()
    toolbox.searchBox.setText("bouguer")
    toolbox.findChild(QTreeView).expandAll()
    iface.mainWindow().resizeDocks([toolbox], [380], Qt.Orientation.Horizontal)
    shoot(toolbox, "0-toolbox")


def region(folder: Path) -> dict[str, Any]:
    dems = [str(folder / "island_dem.tif"), str(folder / "island_regional_dem.tif")]
    return {
        "INPUT": str(folder / "island_stations.geojson"),
        "DEMS": dems,
        "ZONES": str(folder / "island_zones.geojson"),
    }


def survey_twice() -> None:
    dialog = open_dialog("example", {"FOLDER": str(FOLDER / "island")})
    press_run(dialog)
    dialog.close()
    show_map("1-example")
    loaded = {layer.source(): layer.id() for layer in project.mapLayers().values()}
    given = region(FOLDER / "island")
    dialog = open_dialog(
        "survey",
        {
            "INPUT": loaded[given["INPUT"]],
            "ZONES": loaded[given["ZONES"]],
            "DEMS": [loaded[dem] for dem in given["DEMS"]],
        },
    )
    shoot(dialog, "2-survey-dialog")
    press_run(dialog)
    shoot(dialog, "3-survey-log")
    press_run(dialog)
    dialog.close()
    check(
        [len(group.children()) for group in project.layerTreeRoot().children()] == [5, 5, 4],
        "the layers are not grouped",
    )
    show_map("4-survey-map")


def run_from_dialog(name: str, parameters: dict[str, Any]) -> None:
    dialog = open_dialog(name, parameters)
    shoot(dialog, f"{name}-dialog")
    press_run(dialog)
    dialog.close()


def to_load(destination: str) -> QgsProcessingOutputLayerDefinition:
    return QgsProcessingOutputLayerDefinition(destination, project)


def one_geopackage() -> None:
    """The chain in tables of one file, and a step run again onto its table while that is loaded."""
    file, given = FOLDER / "all.gpkg", region(FOLDER / "island")
    project.clear()

    def table(name: str) -> QgsProcessingOutputLayerDefinition:
        return to_load(f"ogr:dbname='{file}' table=\"{name}\" (geom)")

    def loaded(name: str) -> Any:
        (layer,) = (each for each in project.mapLayers().values() if each.source().endswith(f"layername={name}"))
        return layer

    meter, ties, points = (str(FOLDER / "island" / f"island_{name}") for name in ("cg6.dat", "ties.csv", "gnss.csv"))
    run_from_dialog("importreadings", {"FILES": [meter], "OUTPUT": table("readings")})
    network = {"INPUT": loaded("readings").id(), "TIES": ties, "POSITIONS": points}
    run_from_dialog("adjust", {**network, "OUTPUT": table("adjusted")})
    run_from_dialog("reduce", {"INPUT": loaded("adjusted").id(), "OUTPUT": table("reduced")})
    terrain = {"INPUT": loaded("reduced").id(), "DEMS": given["DEMS"], "OUTPUT": table("corrected")}
    run_from_dialog("terrain", terrain)
    layer = loaded("corrected")
    check(layer.renderer().type() == "graduatedSymbol", "a table has no style")
    layer.setOpacity(0.9)
    run_from_dialog("terrain", {**terrain, "DENSITY": 2.4})
    check({row["rho_used"] for row in loaded("corrected").getFeatures()} == {2.4}, "a loaded table shows older rows")
    check(layer.opacity() == 0.9, "a rerun has restyled the user's layer")
    run_from_dialog("isostatic", {"INPUT": layer.id(), "DEMS": given["DEMS"], "OUTPUT": table("isostatic")})
    run_from_dialog("densitymap", {"INPUT": layer.id()})
    show_map("densitymap-map")
    run_from_dialog("grid", {"INPUT": layer.id(), "OUTPUT": to_load(str(FOLDER / "anomaly.tif"))})
    colours = next(
        each
        for each in project.mapLayers().values()
        if each.source().endswith("anomaly.tif") and each.renderer().type() != "hillshade"
    )
    run_from_dialog("derivatives", {"INPUT": colours.id()})
    show_map("derivatives-map")


def from_the_field() -> None:
    """The model that starts from a meter's file, with its optional inputs left empty."""
    project.clear()
    meter, ties, points = (str(FOLDER / "island" / f"island_{name}") for name in ("cg6.dat", "ties.csv", "gnss.csv"))
    given = {"FILES": [meter], "TIES": ties, "POSITIONS": points, "DEMS": region(FOLDER / "island")["DEMS"]}
    run_from_dialog("Meter files to anomaly map", given)
    show_map("field-model-map")


def model() -> None:
    project.clear()
    dialog = open_dialog("Zone densities to residual map", region(FOLDER / "island"))
    shoot(dialog, "5-model-dialog")
    press_run(dialog)
    dialog.close()
    show_map("6-model-map")
    next(action for action in iface.mainWindow().findChildren(QAction) if "Zone densities" in action.text()).trigger()
    designer = next(widget for widget in QApplication.topLevelWidgets() if widget.inherits("QgsModelDesignerDialog"))
    designer.resize(1450, 900)
    shoot(designer, "7-model-designer")
    designer.hide()


def batch() -> None:
    """Three regions, and between them one with the wrong gravity field."""
    import processing

    project.clear()
    rows = []
    for seed, name in enumerate(["north", "broken", "east", "south"], 1):
        processing.run("bouguer:example", {"FOLDER": str(FOLDER / name), "SEED": seed})
        files = {
            "OUTPUT": "stations.gpkg",
            "DENSITIES": "densities.gpkg",
            "GRID": "grid.tif",
            "CONTOURS": "contours.gpkg",
            "REPORT": "report.html",
        }
        rows.append({**region(FOLDER / name), **{key: str(FOLDER / f"{name}_{file}") for key, file in files.items()}})
    rows[1]["GRAVITY_FIELD"] = "station"
    dialog = BatchAlgorithmDialog(tool("survey"), parent=iface.mainWindow())
    dialog.resize(1450, 600)
    dialog.show()
    panel = dialog.mainWidget()
    panel.checkLoadLayersOnCompletion.setChecked(True)
    for number, row in enumerate(rows):
        if number:
            panel.addRow()
        for key, value in row.items():
            column = panel.parameter_to_column[key]
            if dialog.algorithm().parameterDefinition(key).isDestination():
                panel.tblParameters.cellWidget(number + 1, column).setValue(value)
            else:
                panel.wrappers[number][column].setParameterValue(value, processing.tools.dataobjects.createContext())
    shoot(dialog, "8-batch-dialog")
    dialog.runButton().click()
    wait(lambda: len(project.mapLayers()) >= 15 or "executions failed" in log_of(dialog), 180)
    shoot(dialog, "9-batch-log")
    grids = sorted(path.name for path in FOLDER.glob("*_grid.tif"))
    check(
        grids == ["east_grid.tif", "north_grid.tif", "south_grid.tif"] and "no usable gravity" in log_of(dialog),
        log_of(dialog),
    )
    dialog.close()
    show_map("10-batch-map")


def trial() -> None:
    faulthandler.dump_traceback_later(840, exit=True, file=2)  # shows where a modal dialog has stopped it
    sys.excepthook = lambda *error: messages.append("".join(traceback.format_exception(*error)))
    try:
        iface.mainWindow().setGeometry(0, 0, 1500, 950)
        QgsApplication.messageLog().messageReceived.connect(lambda text, tag, level: messages.append(f"{tag}: {text}"))
        for step in (install, survey_twice, one_geopackage, from_the_field, model, batch):
            step()
        qgis.utils.unloadPlugin("bouguer_qgis")
        check(QgsApplication.processingRegistry().providerById("bouguer") is None, "the plugin did not unload")
        check(
            not [text for text in messages if "Traceback" in text or ("bouguer_qgis" in text and "Warning" in text)],
            "\n".join(messages),
        )
        (FOLDER / "passed").touch()
    except Exception:
        traceback.print_exc(file=sys.__stderr__)
    (FOLDER / "messages.txt").write_text("\n".join(messages), encoding="utf-8")
    os._exit(0)


QTimer.singleShot(2000, trial)
