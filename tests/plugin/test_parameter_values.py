"""A value that QGIS cannot read is refused, where QGIS itself would take the default without a word."""

import numpy as np
import pytest
from qgis.core import QgsApplication, QgsPointXY, QgsProcessingContext, QgsProperty

from tests.meter_files import LATITUDE, LONGITUDE
from tests.plugin.harness import CONTEXTS, Log, memory_layer, refusal, run
from tests.plugin.test_fieldwork import imported


@pytest.fixture
def station():
    return memory_layer("Point?crs=EPSG:4326&field=height:double&field=gravity:double", [("Point(10 45)", 0, 980_600)])


def density_used(found):
    return ((found.numbers("free_air") - found.numbers("simple_ba")) / found.numbers("plate_unit"))[0]


@pytest.mark.parametrize(
    ("name", "expression", "message"),
    [
        ("DENSITY", "2.2 +", "The expression for “Density (g/cm³ or kg/m³)” fails"),
        ("DENSITY", '"rho"', "fails"),
        ("DENSITY", "'2,2'", "is not a number"),
        ("BASE_GRAVITY", "'978000,5'", "is not a number"),
        ("NORMAL_GRAVITY", "7", "“7” is not a known choice"),
        ("NORMAL_GRAVITY", "'GRS67'", "“GRS67” is not a known choice"),
        ("ATMOSPHERE", "'maybe'", "“maybe” is not a known choice"),
    ],
)
def test_an_expression_that_gives_nothing_usable(station, name, expression, message):
    assert message in refusal("reduce", INPUT=station, **{name: QgsProperty.fromExpression(expression)})


def test_expressions_that_work_or_give_null(station):
    station.dataProvider().changeAttributeValues({1: {0: 100}})
    for expression in ("2 + 0.2", "'2200'"):
        found = run("reduce", INPUT=station, DENSITY=QgsProperty.fromExpression(expression))
        assert density_used(found) == pytest.approx(2.2)
    found = run("reduce", INPUT=station, DENSITY=QgsProperty.fromExpression("@mistyped"))
    assert density_used(found) == pytest.approx(2.67)
    assert "gives NULL, so the default is used" in found.log


def test_a_number_of_numpys_from_an_earlier_step(station):
    """A model does not check what it passes on."""
    context = QgsProcessingContext()
    CONTEXTS.append(context)
    station.dataProvider().changeAttributeValues({1: {0: 100}})
    tool = QgsApplication.processingRegistry().createAlgorithmById("bouguer:reduce")
    found, _ = tool.run({"INPUT": station, "DENSITY": np.float64(2.2), "OUTPUT": "memory:"}, context, Log())
    row = next(context.getMapLayer(found["OUTPUT"]).getFeatures())
    assert (row["free_air"] - row["simple_ba"]) / row["plate_unit"] == pytest.approx(2.2)


@pytest.mark.parametrize(("word", "atmosphere"), [("no", 0), ("Off", 0), ("false", 0), ("0", 0), ("yes", 0.874)])
def test_words_for_yes_and_no(station, word, atmosphere):
    free_air = run("reduce", INPUT=station, ATMOSPHERE=word).numbers("free_air")[0]
    assert free_air == pytest.approx(980_600 - 980_619.920 + atmosphere, abs=0.005)


def test_a_mistyped_crs_does_not_pass_for_none(station, tmp_path):
    (tmp_path / "points.csv").write_text(f"name,lon,lat,h\n1,{LONGITUDE},{LATITUDE},5\n")
    given = {"INPUT": imported(tmp_path).layer(), "BASE": "1", "POSITIONS": str(tmp_path / "points.csv")}
    assert "“EPSG:42222” is not a known CRS" in refusal("adjust", **given, CRS="EPSG:42222")
    assert "is not a known CRS" in refusal("grid", INPUT=station, VALUE_FIELD="gravity", CRS="EPSG:42222")


@pytest.mark.parametrize("empty", [{"CALIBRATIONS": [None]}, {"CALIBRATIONS": [""]}, {"POSITION": QgsPointXY()}])
def test_empty_values_as_models_and_scripts_give_them(tmp_path, empty):
    assert set(imported(tmp_path, **empty).values("tide_lon")) == {LONGITUDE}
