"""Puts finished tables, with their styles, into a GeoPackage that may hold much else.

QGIS would write there row by row, so that a failure leaves half a table, and 3.22 asks in a hidden dialog before it
replaces a style.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import Any

from .compat import opened_by_gdal
from .core.language import tr
from .core.support.files import write_failure
from .places import Place

STYLES = "layer_styles"
STYLE_NAME = "Bouguer"


def _rows(dataset: Any, query: str) -> list[list[Any]]:
    found = dataset.ExecuteSQL(query)
    if found is None:
        return []
    rows = [[row.GetField(k) for k in range(row.GetFieldCount())] for row in found]
    dataset.ReleaseResultSet(found)
    return rows


def contents(file: str | Path) -> dict[str, bool]:
    """The names of the layers and projects in a GeoPackage, each with whether it is a table of features or rows."""
    with opened_by_gdal(str(file)) as dataset:
        if dataset is None or dataset.GetDriver().ShortName != "GPKG":
            return {}
        listed = _rows(dataset, "SELECT table_name, data_type FROM gpkg_contents")
        found = {name: kind in ("features", "attributes", "aspatial") for name, kind in listed if name != STYLES}
        if _rows(dataset, "SELECT name FROM sqlite_master WHERE name = 'qgis_projects'"):
            found["qgis_projects"] = False
        return found


def check_writable(file: str) -> None:
    with _updating(file):
        pass


@contextmanager
def _updating(file: str) -> Iterator[Any]:
    from osgeo import gdal

    with opened_by_gdal(file, update=True) as dataset:
        if dataset is None or dataset.GetDriver().ShortName != "GPKG":
            raise write_failure(file, gdal.GetLastErrorMsg() or tr("it is not a GeoPackage"))
        try:
            yield dataset
        except RuntimeError as error:
            raise write_failure(file, error) from error


def _require(succeeded: object) -> None:
    """GDAL raises errors or only returns them, as other plugins have set it."""
    from osgeo import gdal

    if not succeeded:
        raise RuntimeError(gdal.GetLastErrorMsg())


def create(file: Path) -> None:
    """An empty GeoPackage."""
    from osgeo import gdal

    try:
        _require(gdal.GetDriverByName("GPKG").Create(str(file), 0, 0, 0, gdal.GDT_Unknown))
    except RuntimeError as error:
        raise write_failure(file.name, error) from error


def put_tables(drafts: Mapping[Place, Path]) -> None:
    """Copy each draft's one table to its place. No file changes until all of them have been copied."""
    with ExitStack() as stack:
        targets = {}
        for file in dict.fromkeys(place.store for place in drafts):
            targets[file] = stack.enter_context(_transaction(file))
            for place, draft in drafts.items():
                if place.store == file:
                    with opened_by_gdal(str(draft)) as source:
                        _copy_table(source, targets[file], place.table)
                        _copy_style(source, targets[file], place.table)


@contextmanager
def _transaction(file: str) -> Iterator[Any]:
    with _updating(file) as dataset:
        _require(dataset.StartTransaction() == 0)
        try:
            yield dataset
        except BaseException:
            dataset.RollbackTransaction()
            raise
        _require(dataset.CommitTransaction() == 0)


def _copy_table(source: Any, target: Any, name: str) -> None:
    table = source.GetLayer(0)
    options = ["OVERWRITE=YES", f"FID={table.GetFIDColumn()}"]
    if table.GetGeometryColumn():
        options.append(f"GEOMETRY_NAME={table.GetGeometryColumn()}")
    copy = target.CreateLayer(name, table.GetSpatialRef(), table.GetGeomType(), options)
    _require(copy is not None)
    for field in table.schema:
        _require(copy.CreateField(field) == 0)
    for row in table:  # the fields are the same, so a row needs no conversion
        _require(copy.CreateFeature(row) == 0)
    _require(copy.SyncToDisk() == 0)


def _copy_style(source: Any, target: Any, name: str) -> None:
    """In place of our earlier style for that table. A default that the user has saved for it stays the default."""
    from osgeo import ogr

    drafted = source.GetLayerByName(STYLES)
    if drafted is None:
        return
    styles = target.GetLayerByName(STYLES)
    if styles is None:
        styles = target.CreateLayer(STYLES, None, ogr.wkbNone, [f"FID={drafted.GetFIDColumn()}"])
        _require(styles is not None)
        for field in drafted.schema:
            _require(styles.CreateField(field) == 0)
    earlier = [row for row in styles if (row["f_table_name"] or "").lower() == name.lower()]
    for row in earlier:
        if row["styleName"] == STYLE_NAME:
            _require(styles.DeleteFeature(row.GetFID()) == 0)
    style = ogr.Feature(styles.GetLayerDefn())
    style.SetFrom(drafted.GetNextFeature())
    style["f_table_name"] = name
    style["useAsDefault"] = int(not any(row["useAsDefault"] and row["styleName"] != STYLE_NAME for row in earlier))
    _require(styles.CreateFeature(style) == 0)
