"""Refuses an output that would destroy something, or that could not be put in its place."""

from __future__ import annotations

import os
from collections.abc import Iterable
from functools import cached_property
from pathlib import Path

from . import geopackage
from .core.errors import InputError, OutputError
from .core.language import tr
from .core.support.files import write_failure
from .job import Job
from .places import Place, Source, destination_place
from .staging import family, is_held_open


class Guard:
    """Made once a run's inputs have been read."""

    def __init__(self, job: Job) -> None:
        self.job = job

    @cached_property
    def _inputs(self) -> list[Place]:
        """This opens every input again, so it is asked for only where an output exists already."""
        sources = [*self.job.layers, *(Source("", path) for path in self.job.sources)]
        return [place for source in dict.fromkeys(sources) for place in source.all_places()]

    def is_input(self, place: Place) -> bool:
        if place.is_file and not os.path.exists(place.store):
            return False
        return any(place.overlaps(each) for each in self._inputs)

    def spare_inputs(self, places: Iterable[Place]) -> None:
        for place in places:
            if self.is_input(place):
                path = f"{place.store}: {place.table}" if place.table else place.store
                raise InputError(
                    tr("“{path}” is an input, and inputs are never changed; choose another output.", path=path)
                )

    def check_file(self, destination: str) -> None:
        """Before a whole file is replaced."""
        older = family(Path(os.path.realpath(destination)))
        self.spare_inputs(Place(str(file)) for file in older)
        held = geopackage.contents(destination) if older and destination.lower().endswith(".gpkg") else {}
        if len(held) > 1 or not all(held.values()):
            raise OutputError(
                tr(
                    "“{path}” holds {layers}, which replacing the file would destroy; choose Save to GeoPackage to "
                    "write one table in it, or choose another file.",
                    path=destination,
                    layers=", ".join(held),
                )
            )
        if older and destination.lower().endswith(".dbf") and os.path.exists(destination[:-3] + "shp"):
            raise write_failure(destination, tr("it is part of a Shapefile"))
        self._spare_edits(Place(destination))
        for file in older:
            if not os.access(file, os.W_OK):
                raise write_failure(file, tr("it is read-only"))
            if is_held_open(file):
                raise self._in_use(destination)

    def check_table(self, place: Place) -> None:
        """Before a table in a GeoPackage is added or replaced."""
        if not os.path.exists(place.store):
            return
        held = {name.lower(): is_table for name, is_table in geopackage.contents(place.store).items()}
        if place.table.lower() in held:
            self.spare_inputs([place])
            self._spare_edits(place)
        if not held.get(place.table.lower(), True) or place.table.lower() == geopackage.STYLES:
            raise write_failure(place.store, tr("“{name}” in it is not a table of features", name=place.table))
        geopackage.check_writable(place.store)

    def check_append(self, destination: str) -> None:
        place = destination_place(destination)
        if place.is_file and not place.table:  # a layer's source, which may name its table or mean the first
            place = Source("ogr", place.store).all_places()[0]
        self.spare_inputs([place])

    def _spare_edits(self, place: Place) -> None:
        for layer in self.job.loaded_at(place):
            if layer.is_edited:
                raise OutputError(
                    tr(
                        "The layer “{name}” is being edited, and an output would replace it; stop editing it, or "
                        "choose another output.",
                        name=layer.name,
                    )
                )

    def _in_use(self, destination: str) -> OutputError:
        names = dict.fromkeys(layer.name for layer in self.job.loaded_at(Place(destination)))
        if names:
            return OutputError(
                tr(
                    "“{path}” cannot be replaced while it is loaded as “{layers}”; remove that from the project, or "
                    "choose another file.",
                    path=destination,
                    layers="”, “".join(names),
                )
            )
        return OutputError(
            tr(
                "“{path}” cannot be replaced while it is open in QGIS or another program; close it there, or choose "
                "another file.",
                path=destination,
            )
        )
