"""Models, concurrent runs, loading and languages."""

import string
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
import pytest
from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildDependency,
    QgsProcessingModelChildParameterSource,
    QgsRasterLayer,
)

from bouguer_qgis import core
from bouguer_qgis.core.language import tr
from bouguer_qgis.plugin import load_translation
from bouguer_qgis.provider import ALGORITHMS, model_files
from scripts import reference, translations
from tests.plugin.harness import CONTEXTS, Failed, Log, memory_layer, run
from tests.support import ROOT


def named(found, name):
    return next(key for key in found if key.upper().endswith(f":{name}") or key.upper() == name)


def model_outputs(name, folder, **files):
    model = QgsApplication.processingRegistry().algorithmById(f"bouguer:{name}")
    assert model.validate() == (True, [])
    keys = [each.name() for each in model.destinationParameterDefinitions()]
    return {named(keys, output): str(folder / file) for output, file in files.items()}


def test_the_first_model_feeds_its_estimate_to_the_anomaly(island, tmp_path):
    name = "Stations to anomaly map"
    found = run(name, INPUT=island["INPUT"], DEMS=island["DEMS"], **model_outputs(name, tmp_path, GRID="grid.tif"))
    (density,) = found.numbers("density", named(found, "DENSITIES"))
    assert 2.21 < density < 2.71
    assert set(found.numbers("rho_used", named(found, "STATIONS"))) == {density}
    assert QgsRasterLayer(str(tmp_path / "grid.tif")).renderer().type() == "singlebandpseudocolor"


def test_the_second_model_matches_the_survey(island, surveyed, tmp_path):
    name = "Zone densities to residual map"
    found = run(name, **island, **model_outputs(name, tmp_path, RESIDUAL="residual.tif"))
    np.testing.assert_allclose(
        found.numbers("complete_ba", named(found, "STATIONS")), surveyed.numbers("complete_ba"), atol=0.02
    )
    assert np.nanmean(core.read_grid(tmp_path / "residual.tif").values) == pytest.approx(0, abs=1e-3)


def test_the_other_tools_work_as_model_steps(tmp_path):
    source, model = QgsProcessingModelChildParameterSource, QgsProcessingModelAlgorithm("all", "")
    line = memory_layer("LineString?crs=EPSG:32620", [("LineString(716000 1698800, 727000 1698800)",)])
    context = QgsProcessingContext()
    CONTEXTS.append(context)
    context.temporaryLayerStore().addMapLayer(line)
    steps = {
        "example": {"FOLDER": str(tmp_path)},
        "importstations": {"FILE": str(tmp_path / "island_stations.csv"), "CRS": "EPSG:4326"},
        "checkstations": {"INPUT": ("importstations", "OUTPUT")},
        "survey": {"INPUT": ("checkstations", "OUTPUT"), "DEMS": ("example", "DEMS"), "ZONES": ("example", "ZONES")},
        "densitybias": {"DENSITY": ("survey", "DENSITY"), "REPORT": str(tmp_path / "bias.html")},
        "densityprofile": {"INPUT": ("survey", "OUTPUT"), "LINE": line.id(), "REPORT": str(tmp_path / "profile.html")},
        "mapsheet": {
            "INPUT": ("survey", "GRID"),
            "ZONES": ("survey", "DENSITIES"),
            "DPI": 50,
            "OUTPUT": str(tmp_path / "sheet.png"),
        },
    }
    for name, parameters in steps.items():
        child = QgsProcessingModelChildAlgorithm(f"bouguer:{name}")
        child.setChildId(name)
        for key, value in parameters.items():
            child.addParameterSources(
                key, [source.fromChildOutput(*value) if isinstance(value, tuple) else source.fromStaticValue(value)]
            )
        if name == "importstations":
            child.setDependencies([QgsProcessingModelChildDependency("example")])
        model.addChildAlgorithm(child)
    feedback = Log()
    found, succeeded = model.run({}, context, feedback)
    assert succeeded, feedback.errors
    results = found["CHILD_RESULTS"]
    assert f"{results['survey']['DENSITY']:.2f} g/cm³" in Path(results["densitybias"]["REPORT"]).read_text(
        encoding="utf-8"
    )
    assert Path(results["densityprofile"]["REPORT"]).exists()
    assert Path(results["mapsheet"]["OUTPUT"]).stat().st_size > 10_000


def test_runs_at_once_and_a_failure_do_not_disturb_each_other(island, tmp_path):
    def survey(density):
        files = {
            "OUTPUT": str(tmp_path / f"{density}.gpkg"),
            "GRID": str(tmp_path / f"{density}.tif"),
            "REPORT": str(tmp_path / f"{density}.html"),
        }
        try:
            return dict(run("survey", **island, **files, DENSITY=density))
        except Failed:
            return None

    with ThreadPoolExecutor(3) as pool:
        light, failed, heavy = pool.map(survey, (2, 50, 3))
    assert failed is None
    for found, density in ((light, 2), (heavy, 3)):
        assert core.read_grid(found["GRID"]).tags["BOUGUER_DENSITY"] == f"{density}.00"
        np.testing.assert_array_equal(
            core.read_grid(found["GRID"]).values, core.read_grid(survey(density + 0.0)["GRID"]).values
        )


def test_the_plugin_unloads_and_loads_again(plugin):
    registry = QgsApplication.processingRegistry()
    plugin.unload()
    assert registry.providerById("bouguer") is None
    plugin.initProcessing()
    plugin.initProcessing()
    assert len(registry.providerById("bouguer").algorithms()) == len(ALGORITHMS) + len(model_files())


def placeholders(text):
    return sorted((name, form) for _, name, form, _ in string.Formatter().parse(text) if name)


@pytest.mark.parametrize(("locale", "word"), [("fr_CA", "Correction de terrain"), ("id", "Koreksi medan")])
def test_a_translation_loads_and_is_complete(locale, word):
    path = ROOT / "i18n" / f"bouguer_{locale[:2]}.ts"
    catalogue = translations.read_catalogue(path)
    assert translations.MARK in path.read_text(encoding="utf-8")
    assert set(catalogue) ^ set(translations.source_texts()) == set(), "run make generated"
    assert load_translation(locale)
    try:
        for source, translated in catalogue.items():
            assert translated and tr(source) == translated
            assert placeholders(translated) == placeholders(source), source
        assert QgsApplication.processingRegistry().createAlgorithmById("bouguer:terrain").displayName() == word
    finally:
        load_translation("en")


def test_the_manual_shows_the_tools_own_help():
    assert reference.PAGE.read_text(encoding="utf-8") == reference.reference(), "run make generated"
