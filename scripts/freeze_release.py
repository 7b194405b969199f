"""Records a release for tests/release: its interface, and a model, layers and a grid that it saved.

Run it in a checkout of that release, with the folder to fill: python -m scripts.freeze_release FOLDER
"""

from __future__ import annotations

import dataclasses
import inspect
import json
import os
import shutil
import sys
import tempfile
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsProcessingFeedback, QgsVectorLayer

from bouguer_qgis import core

from .headless import run, start_qgis

MODEL = Path(__file__).parents[1] / "resources" / "models" / "zone_densities_to_residual_map.model3"


def _parameter(parameter: Any) -> dict[str, Any]:
    record = {
        "type": parameter.type(),
        "default": parameter.defaultValue(),
        "optional": bool(parameter.flags() & type(parameter).Flag.FlagOptional),
    }
    if parameter.type() == "enum":
        record["choices"] = parameter.metadata()["keys"]
    return record


def algorithms() -> dict[str, Any]:
    """By id, each tool's and model's parameters and results."""
    return {
        algorithm.id(): {
            "parameters": {each.name(): _parameter(each) for each in algorithm.parameterDefinitions()},
            "results": {each.name(): each.type() for each in algorithm.outputDefinitions()},
        }
        for algorithm in QgsApplication.processingRegistry().providerById("bouguer").algorithms()
    }


def _arguments(function: Any) -> list[list[Any]]:
    """Each argument's name, kind and default. A default that is no plain value is only marked as being there."""
    arguments = []
    for each in inspect.signature(function).parameters.values():
        if each.default is each.empty:
            default = "required"
        elif isinstance(each.default, (str, int, float, tuple, type(None))):
            default = repr(each.default)
        else:
            default = "optional"
        arguments.append([each.name, each.kind.name, default])
    return arguments


def signatures() -> dict[str, Any]:
    """The arguments of the core's public functions, classes and methods; None for a property or a field."""
    found: dict[str, Any] = {}
    for name in dir(core):
        public = getattr(core, name)
        if not inspect.isclass(public):
            found[name] = _arguments(public)
        elif issubclass(public, Exception):
            found[name] = None
        else:
            found[name] = _arguments(public)
            members = (
                {each.name: None for each in dataclasses.fields(public)} if dataclasses.is_dataclass(public) else {}
            )
            for member, value in {**members, **dict(inspect.getmembers(public))}.items():
                if not member.startswith("_"):
                    found[f"{name}.{member}"] = _arguments(value) if inspect.isroutine(value) else None
    return found


def output_fields(folder: Path) -> dict[str, Any]:
    """Run each tool that writes a layer on the example, and give the fields and their types by tool and output."""
    example = core.make_example(folder / "example")
    dems, zones = [str(dem) for dem in example.dems], str(example.zones)
    line = folder / "line.geojson"
    table = core.read_stations(example.table)
    ends = [[float(table.x[k]), float(table.y[k])] for k in (0, 1)]
    line.write_text(json.dumps({"type": "LineString", "coordinates": ends}), encoding="utf-8")
    imported, reduced, corrected = (
        str(folder / f"{tool}_OUTPUT.gpkg") for tool in ("importstations", "reduce", "terrain")
    )
    runs: dict[str, dict[str, Any]] = {
        "importstations": {"FILE": str(example.table), "CRS": "EPSG:4326"},
        "checkstations": {"INPUT": imported},
        "reduce": {"INPUT": imported},
        "terrain": {"INPUT": reduced, "DEMS": dems, "RING_EDGES": "2000"},
        "anomaly": {"INPUT": corrected},
        "density": {"INPUT": corrected, "ZONES": zones},
        "densityprofile": {"INPUT": corrected, "LINE": str(line), "WIDTH": 5000},
        "densitybias": {},
        "survey": {"INPUT": imported, "DEMS": dems, "ZONES": zones, "CELL_SIZE": 400, "GRID": str(folder / "grid.tif")},
    }
    fields = {}
    for tool, parameters in runs.items():
        algorithm = QgsApplication.processingRegistry().algorithmById(f"bouguer:{tool}")
        sinks = [each.name() for each in algorithm.destinationParameterDefinitions() if each.type() == "sink"]
        files = {name: str(folder / f"{tool}_{name}.gpkg") for name in sinks}
        run(tool, {**parameters, **files}, QgsProcessingFeedback())
        for name, file in files.items():
            fields[f"{tool}:{name}"] = {each.name(): each.typeName() for each in QgsVectorLayer(file).fields()}
    return fields


def freeze(target: Path) -> None:
    target.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory() as scratch:
        records = {"algorithms": algorithms(), "signatures": signatures(), "fields": output_fields(Path(scratch))}
        for file in [*Path(scratch).glob("survey_*.gpkg"), *Path(scratch).glob("grid.*"), MODEL]:
            shutil.copy(file, target / file.name.lower())
    for name, record in records.items():
        lines = [f" {json.dumps(key)}: {json.dumps(value, ensure_ascii=False)}" for key, value in record.items()]
        (target / f"{name}.json").write_text("{\n" + ",\n".join(lines) + "\n}\n", encoding="utf-8")


if __name__ == "__main__":
    start_qgis()
    freeze(Path(sys.argv[1]))
    os._exit(0)  # QGIS can crash while Python takes it apart
