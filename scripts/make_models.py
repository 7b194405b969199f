"""Writes the shipped models. Run it under QGIS 3.22, whose files the later versions read too."""

from __future__ import annotations

import os
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
)
from qgis.PyQt.QtCore import QPointF

from bouguer_qgis import options
from bouguer_qgis.algorithms.adjust import known_gravity, surveyed_points
from bouguer_qgis.algorithms.importreadings import calibration_tables, meter_files, utc_offset
from bouguer_qgis.core.language import tr
from bouguer_qgis.steps.reduction import gravity_field
from bouguer_qgis.steps.terrain import dem_options

from .headless import start_qgis

FOLDER = Path(__file__).parents[1] / "resources" / "models"
Source = QgsProcessingModelChildParameterSource
given, result = Source.fromModelParameter, Source.fromChildOutput


class Builder:
    """A model with its steps in a column beside its inputs."""

    def __init__(self, name: str, description: str, *inputs: Any) -> None:
        self.model = QgsProcessingModelAlgorithm(name, "Models", "models")
        self.model.setHelpContent({"ALG_DESC": description})
        self.names: list[str] = []
        for place, definition in enumerate(inputs):
            if definition.type() == "field":  # a saved field may be omitted only if it is optional
                definition.setFlags(definition.flags() | type(definition).Flag.FlagOptional)
            component = QgsProcessingModelParameter(definition.name())
            component.setPosition(QPointF(130, 60 + 90 * place))
            self.model.addModelParameter(definition, component)
            self.names.append(definition.name())
        self.model.setParameterOrder(self.names)

    def step(
        self, tool: str, outputs: dict[str, tuple[str, str]] | None = None, name: str = "", **sources: Any
    ) -> None:
        """`outputs` gives, for the tool's outputs, the model's name and label."""
        child = QgsProcessingModelChildAlgorithm(f"bouguer:{tool}")
        child.setChildId(name or tool)
        child.setDescription(child.algorithm().displayName())
        y = 60 + 110 * len(self.model.childAlgorithms())
        child.setPosition(QPointF(480, y))
        for definition in child.algorithm().parameterDefinitions():  # the designer shows a step red without these
            if definition.defaultValue() is not None and not definition.isDestination():
                sources.setdefault(definition.name(), Source.fromStaticValue(definition.defaultValue()))
        for parameter, source in sources.items():
            child.addParameterSources(parameter, [source])
        kept = {}
        for place, (output, (key, label)) in enumerate((outputs or {}).items()):
            kept[key] = QgsProcessingModelOutput(key, label)
            kept[key].setChildId(name or tool)
            kept[key].setChildOutputName(output)
            kept[key].setPosition(QPointF(800, y + 20 + 45 * place))
        child.setModelOutputs(kept)
        self.model.addChildAlgorithm(child)

    def save(self, file: str) -> None:
        self.model.updateDestinationParameters()
        self.model.toFile(str(FOLDER / file))


def from_stations(name: str, description: str, *inputs: Any) -> Builder:
    """A model that starts by reducing stations."""
    usual = options.stations(), gravity_field(), options.height_field(), dem_options()[0]
    builder = Builder(name, description, *usual, *inputs)
    builder.step("reduce", **{each: given(each) for each in ("INPUT", "GRAVITY_FIELD", "HEIGHT_FIELD")})
    return builder


def from_the_field() -> Builder:
    builder = Builder(
        "Meter files to anomaly map",
        tr(
            "Reads gravimeter files, adjusts the network to the ties or the base, joins the GNSS points, and runs "
            "the whole survey."
        ),
        meter_files(),
        surveyed_points(optional=False),
        *known_gravity(),
        dem_options()[0],
        options.zones(),
        calibration_tables(),
        utc_offset(),
    )
    builder.step(
        "importreadings",
        {"OUTPUT": ("READINGS", tr("Readings"))},
        **{each: given(each) for each in ("FILES", "CALIBRATIONS", "UTC_OFFSET", "POSITIONS")},
    )
    builder.step(
        "adjust",
        {"REPORT": ("NETWORK_REPORT", tr("Report of the adjustment"))},
        INPUT=result("importreadings", "OUTPUT"),
        **{each: given(each) for each in ("POSITIONS", "TIES", "BASE", "BASE_GRAVITY")},
    )
    outputs = {
        "OUTPUT": ("STATIONS", tr("Stations with anomaly")),
        "DENSITIES": ("DENSITIES", tr("Densities")),
        "GRID": ("GRID", tr("Bouguer anomaly grid")),
        "CONTOURS": ("CONTOURS", tr("Contours")),
        "REPORT": ("REPORT", tr("Report")),
    }
    builder.step("survey", outputs, INPUT=result("adjust", "OUTPUT"), DEMS=given("DEMS"), ZONES=given("ZONES"))
    return builder


def main() -> None:
    start_qgis()
    FOLDER.mkdir(exist_ok=True)
    on_ground = {"HEIGHT_FIELD": given("HEIGHT_FIELD"), "DEMS": given("DEMS")}
    stations = {"OUTPUT": ("STATIONS", tr("Stations with anomaly"))}

    first = from_stations(
        "Stations to anomaly map",
        tr(
            "Reduces, corrects for terrain, estimates one density for the whole survey, and grids the anomaly at "
            "that density."
        ),
    )
    first.step("terrain", INPUT=result("reduce", "OUTPUT"), **on_ground)
    first.step(
        "density",
        {"OUTPUT": ("DENSITIES", tr("Densities"))},
        INPUT=result("terrain", "OUTPUT"),
        HEIGHT_FIELD=given("HEIGHT_FIELD"),
    )
    first.step("anomaly", stations, INPUT=result("terrain", "OUTPUT"), DENSITY=result("density", "DENSITY"))
    first.step(
        "grid",
        {"OUTPUT": ("GRID", tr("Bouguer anomaly grid")), "CONTOURS": ("CONTOURS", tr("Contours"))},
        INPUT=result("anomaly", "OUTPUT"),
    )
    first.save("stations_to_anomaly_map.model3")

    second = from_stations(
        "Zone densities to residual map",
        tr(
            "Estimates each zone's density jointly, corrects for the zones as masses, grids the anomaly, and takes "
            "away a regional plane."
        ),
        options.zones(),
    )
    second.step("terrain", INPUT=result("reduce", "OUTPUT"), **on_ground)
    second.step(
        "density",
        {"OUTPUT": ("DENSITIES", tr("Densities"))},
        INPUT=result("terrain", "OUTPUT"),
        ZONES=given("ZONES"),
        **on_ground,
    )
    second.step(
        "terrain",
        stations,
        "masses",
        INPUT=result("reduce", "OUTPUT"),
        ZONES=result("density", "OUTPUT"),
        DENSITY=result("density", "BACKGROUND"),
        **on_ground,
    )
    second.step("grid", INPUT=result("masses", "OUTPUT"))
    second.step("residual", {"RESIDUAL": ("RESIDUAL", tr("Residual anomaly"))}, INPUT=result("grid", "OUTPUT"))
    second.save("zone_densities_to_residual_map.model3")
    from_the_field().save("meter_files_to_anomaly_map.model3")
    os._exit(0)  # QGIS can crash while Python takes it apart


if __name__ == "__main__":
    main()
