"""What was written against release 1.0.0 (commit 8cea132), or saved by it, keeps working."""

import json
import shutil

import numpy as np
import pytest
from qgis.core import QgsProcessingContext, QgsProcessingModelAlgorithm, QgsRasterLayer, QgsVectorLayer

from bouguer_qgis import core
from scripts import freeze_release
from tests.plugin.harness import CONTEXTS, Log, run
from tests.support import ROOT

FROZEN = ROOT / "tests" / "release" / "1.0.0"


def frozen(name):
    return json.loads((FROZEN / f"{name}.json").read_text(encoding="utf-8"))


@pytest.fixture
def saved(tmp_path):
    """A copy, since QGIS writes beside what it opens."""
    return shutil.copytree(FROZEN, tmp_path / "saved")


@pytest.mark.parametrize("tool", frozen("algorithms"))
def test_a_tool_keeps_its_parameters_defaults_choices_and_results(tool):
    then, now = frozen("algorithms")[tool], freeze_release.algorithms()[tool]
    assert then["results"].items() <= now["results"].items()
    for name, old in then["parameters"].items():
        new = now["parameters"][name]
        assert (new["type"], new["default"]) == (old["type"], old["default"]), name
        assert new["optional"] or not old["optional"], name
        choices = old.get("choices", [])
        assert new.get("choices", [])[: len(choices)] == choices, name
    added = [new for name, new in now["parameters"].items() if name not in then["parameters"]]
    assert [new for new in added if not new["optional"] and new["default"] is None] == []


def test_the_core_keeps_its_signatures():
    now = freeze_release.signatures()
    for name, old in frozen("signatures").items():
        assert name in now
        if old is None:
            continue
        positional = [[each[0] for each in arguments if each[1] != "KEYWORD_ONLY"] for arguments in (old, now[name])]
        assert positional[1][: len(positional[0])] == positional[0], name
        defaults = {argument: default for argument, _, default in now[name]}
        for argument, _, default in old:
            assert default in (defaults.pop(argument), "required"), (name, argument)
        assert "required" not in defaults.values(), name


def test_the_tools_keep_their_output_fields(tmp_path):
    now = freeze_release.output_fields(tmp_path)
    for output, fields in frozen("fields").items():
        assert fields.items() <= now[output].items(), output


def test_a_saved_model_runs(saved, island):
    model, context, log = QgsProcessingModelAlgorithm(), QgsProcessingContext(), Log()
    CONTEXTS.append(context)
    assert model.fromFile(str(saved / "zone_densities_to_residual_map.model3"))
    assert model.validate() == (True, [])
    outputs = {each.name(): "TEMPORARY_OUTPUT" for each in model.destinationParameterDefinitions()}
    found, succeeded = model.run({**island, **outputs}, context, log)
    assert succeeded, log.errors
    densities = context.getMapLayer(next(value for key, value in found.items() if key.upper().endswith("DENSITIES")))
    assert [row["density"] for row in densities.getFeatures()] == pytest.approx([2.21, 2.71], abs=0.03)


def test_saved_layers_open_with_their_styles(saved):
    renderers = {"output": "graduatedSymbol", "densities": "singleSymbol", "contours": "singleSymbol"}
    for name, renderer in renderers.items():
        layer = QgsVectorLayer(str(saved / f"survey_{name}.gpkg"))
        assert layer.fields().names() == list(frozen("fields")[f"survey:{name.upper()}"])
        assert layer.renderer().type() == renderer
        assert layer.labelsEnabled() or name == "output"
    assert QgsRasterLayer(str(saved / "grid.tif")).renderer().type() == "singlebandpseudocolor"


def test_saved_layers_and_a_saved_grid_feed_todays_tools(saved, island):
    stations, zones, grid = (str(saved / name) for name in ("survey_output.gpkg", "survey_densities.gpkg", "grid.tif"))
    densities = run("density", INPUT=stations, ZONES=zones, DEMS=island["DEMS"]).numbers("density")
    assert densities == pytest.approx([2.21, 2.71], abs=0.03)

    before = core.read_grid(grid)
    again = core.read_grid(run("grid", INPUT=stations, CELL_SIZE=400)["OUTPUT"])
    assert set(before.tags) <= set(again.tags) | {"BOUGUER_TERRAIN"}
    assert np.nanmedian(again.values) == pytest.approx(np.nanmedian(before.values), abs=0.5)

    parts = run("residual", INPUT=grid, REGIONAL="TEMPORARY_OUTPUT", RESIDUAL="TEMPORARY_OUTPUT")
    regional, residual = (core.read_grid(parts[name]).values for name in ("REGIONAL", "RESIDUAL"))
    np.testing.assert_allclose(regional + residual, before.values, atol=1e-3)

    contours, sheet = str(saved / "survey_contours.gpkg"), saved / "sheet.png"
    run("mapsheet", INPUT=grid, STATIONS=stations, ZONES=zones, CONTOURS=contours, DPI=50, OUTPUT=str(sheet))
    assert sheet.stat().st_size > 10_000
