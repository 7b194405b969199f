"""Every tool runs through qgis_process with only what the manual calls necessary: what has no default."""

import json
from pathlib import Path

import pytest

from bouguer_qgis.provider import ALGORITHMS
from scripts.command_line import PROGRAM, CommandLine
from tests.plugin.harness import run

TOOLS = {algorithm().name(): algorithm for algorithm in ALGORITHMS}
NECESSARY = {
    "survey": {"INPUT": "stations", "DEMS": "dems"},
    "example": {},
    "importreadings": {"FILES": "meter file"},
    "adjust": {"INPUT": "readings"},
    "importstations": {"FILE": "table"},
    "checkstations": {"INPUT": "stations"},
    "reduce": {"INPUT": "stations"},
    "terrain": {"INPUT": "stations", "DEMS": "dems"},
    "anomaly": {"INPUT": "corrected"},
    "isostatic": {"INPUT": "corrected", "DEMS": "dems"},
    "density": {"INPUT": "corrected"},
    "densityprofile": {"INPUT": "corrected", "LINE": "line"},
    "densitymap": {"INPUT": "corrected"},
    "densitybias": {},
    "grid": {"INPUT": "corrected"},
    "residual": {"INPUT": "grid"},
    "derivatives": {"INPUT": "grid"},
    "mapsheet": {"INPUT": "grid"},
}
"""For each tool, its necessary inputs and their keys in `data`."""
ONE_OF_SEVERAL = {"adjust": {"TIES": "ties"}}
"""Where the manual offers a choice, and QGIS can only call each optional."""


@pytest.fixture(scope="module")
def data(surveyed, island, example, tmp_path_factory):
    folder = tmp_path_factory.mktemp("necessary")
    (folder / "table.csv").write_text("station,lon,lat,height,gravity\nA,10,45,1000,980400\nB,10.1,45,900,980420\n")
    layer = surveyed.layer()
    box, crs = layer.extent(), {"type": "name", "properties": {"name": layer.crs().authid()}}
    ends = [[box.xMinimum(), box.center().y()], [box.xMaximum(), box.center().y()]]
    line = {"type": "Feature", "properties": {}, "geometry": {"type": "LineString", "coordinates": ends}}
    (folder / "line.geojson").write_text(json.dumps({"type": "FeatureCollection", "crs": crs, "features": [line]}))
    readings = run("importreadings", FILES=[str(example.meter_file)], OUTPUT=str(folder / "readings.gpkg"))
    return {
        "meter file": example.meter_file,
        "readings": readings["OUTPUT"],
        "ties": example.ties,
        "stations": island["INPUT"],
        "dems": island["DEMS"],
        "corrected": surveyed["OUTPUT"],
        "grid": surveyed["GRID"],
        "table": folder / "table.csv",
        "line": folder / "line.geojson",
    }


@pytest.fixture(scope="module")
def command_line():
    if PROGRAM is None:
        pytest.skip("qgis_process is not installed")
    return CommandLine()


def without_default(tool):
    return [
        each
        for each in tool.parameterDefinitions()
        if each.defaultValue() is None and not each.flags() & type(each).Flag.FlagOptional
    ]


@pytest.mark.parametrize("name", TOOLS)
def test_qgis_asks_for_just_the_necessary_inputs(name):
    """A new tool fails here until it has an entry in NECESSARY."""
    tool = TOOLS[name]().create()
    asked = [each for each in tool.parameterDefinitions() if not each.checkValueIsAcceptable(None)]
    for definitions in (without_default(tool), asked):
        assert {each.name() for each in definitions if not each.isDestination()} == set(NECESSARY[name])


@pytest.mark.parametrize("name", TOOLS)
def test_a_tool_runs_with_only_those(command_line, data, tmp_path, name):
    tool = TOOLS[name]().create()
    needed = [each for each in without_default(tool) if each.isDestination()]
    outputs = {
        each.name(): tmp_path / f"{each.name()}.{each.defaultFileExtension()}"
        for each in needed or tool.destinationParameterDefinitions()[:1]
    }
    inputs = {key: data[value] for key, value in {**NECESSARY[name], **ONE_OF_SEVERAL.get(name, {})}.items()}
    results = command_line.run(name, {**inputs, **outputs})
    for key, path in outputs.items():
        assert Path(results[key]) == path
        assert path.stat().st_size > 0
