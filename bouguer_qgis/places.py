"""Where layers keep their data: which files, and which tables in them."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsDataSourceUri,
    QgsMapLayer,
    QgsProcessingUtils,
    QgsProviderRegistry,
    QgsRasterDataProvider,
    QgsVectorLayer,
    QgsVirtualLayerDefinition,
)
from qgis.PyQt.QtCore import QUrl

from .compat import is_null, opened_by_gdal


def same_file(one: str | Path, other: str | Path) -> bool:
    """Through links, and in any case of letters where the disk ignores it."""
    try:
        return os.path.samefile(one, other)
    except (OSError, ValueError):
        return os.path.normcase(os.path.realpath(one)) == os.path.normcase(os.path.realpath(other))


@dataclass(frozen=True)
class Place:
    """A file or a server's database, and one table in it. No table means all of it."""

    store: str
    table: str = ""
    is_file: bool = True

    def overlaps(self, other: Place) -> bool:
        if self.table and other.table and self.table.lower() != other.table.lower():
            return False
        return same_file(self.store, other.store) if self.is_file and other.is_file else self.store == other.store


@dataclass(frozen=True)
class Source:
    """A layer's data source as text, which any thread may use. A plain file has no provider."""

    provider: str
    uri: str

    def place(self) -> Place | None:
        """The file or table that the source names, without opening it."""
        if not self.provider:
            return Place(self.uri)
        parts = _decoded(self.provider, self.uri)
        if "path" in parts:
            return Place(parts["path"], parts.get("layerName", ""))
        uri = QgsDataSourceUri(self.uri)
        if not uri.table():
            return None
        server = f"{self.provider} {uri.service()} {uri.host()} {uri.database()}"
        return Place(server, f"{uri.schema() or 'public'}.{uri.table()}", is_file=False)

    def all_places(self) -> list[Place]:
        """Every file that it needs too: sidecars, and the members of a virtual dataset."""
        named = self.place()
        if named is None or self.provider not in ("gdal", "ogr"):
            return [named] if named else []
        parts = _decoded(self.provider, self.uri)
        if self.provider == "gdal":
            name, table = gdal_name(self.uri)[0], named.table
        else:
            name = parts.get("vsiPrefix", "") + named.store + parts.get("vsiSuffix", "")
            table = "" if parts.get("subset", "").lower().startswith("select") else _table_opened(name, parts)
        files = _files_needed(name, set())
        return [Place(named.store, table), *(Place(file) for file in files if not same_file(file, named.store))]


def _decoded(provider: str, uri: str) -> dict[str, Any]:
    uri = gdal_name(uri)[0] if provider == "gdal" else uri
    parts = QgsProviderRegistry.instance().decodeUri(provider, uri)
    return {key: value for key, value in parts.items() if not is_null(value) and value != ""}


def gdal_name(uri: str) -> tuple[str, tuple[tuple[str, str], ...]]:
    """A raster source as GDAL's own name for it, and its open options.

    QGIS's decoder takes the options of a GeoPackage raster for its table's name, so they are cut off first.
    """
    name, *options = uri.split("|option:")
    pairs = (option.partition("=") for option in options)
    return name, tuple((key, value) for key, _, value in pairs)


def _table_opened(name: str, parts: dict[str, Any]) -> str:
    """A source that names no table opens the first one, whatever the file is called."""
    if "layerName" in parts:
        return str(parts["layerName"])
    with opened_by_gdal(name) as dataset:
        number = parts.get("layerId", 0)
        return str(dataset.GetLayer(number).GetName()) if dataset and number < dataset.GetLayerCount() else ""


def _files_needed(name: str, seen: set[str]) -> Iterator[str]:
    with opened_by_gdal(name) as dataset:
        files = (dataset.GetFileList() or []) if dataset else []
    for file in files:
        if file not in seen:
            seen.add(file)
            yield _decoded("gdal", file).get("path", file)
            if file != name and file.lower().endswith(".vrt"):
                yield from _files_needed(file, seen)


def sources_of(layer: QgsMapLayer, project: Any = None) -> list[Source]:
    """The layer's source, and those of the layers that it joins or is computed from."""
    provider, uri = layer.providerType(), layer.source()
    sources = [] if provider == "memory" else [Source(provider, uri)]
    others = [join.joinLayer() for join in layer.vectorJoins()] if isinstance(layer, QgsVectorLayer) else []
    if provider == "virtualraster":
        members = QgsRasterDataProvider.decodeVirtualRasterProviderUri(uri)[0].rInputLayers
        sources += [Source(member.provider, member.uri) for member in members]
    if provider == "virtual":
        definition = QgsVirtualLayerDefinition.fromUrl(QUrl.fromEncoded(uri.encode()))
        sources += [Source(each.provider(), each.source()) for each in definition.sourceLayers() if each.source()]
        others += [project.mapLayer(each.layerId()) for each in layer.dependencies()] if project else []
    for other in others:
        if other is not None:
            sources += sources_of(other, project)
    return sources


def destination_place(destination: str) -> Place:
    """What a Processing destination replaces: a file, a table in a file, or a table on a server."""
    is_encoded, provider, uri = QgsProcessingUtils.decodeProviderKeyAndUri(destination)
    if not is_encoded:
        older_form = re.fullmatch(r"(\w{3,}):(.*)", destination)
        if not older_form:
            named = Source("ogr", destination).place() if "|layername=" in destination else None
            return named or Place(destination)
        provider, uri = older_form.groups()
    parsed = QgsDataSourceUri(uri)
    if provider == "ogr" and parsed.database():
        return Place(parsed.database(), parsed.table())
    return Source({"postgis": "postgres"}.get(provider, provider), uri).place() or Place(uri, is_file=False)
