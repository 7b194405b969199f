"""Contour lines of a grid, by GDAL."""

from __future__ import annotations

from functools import partial

from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsWkbTypes

from .. import core
from ..outputs import Outputs
from ..writing import write_table
from . import styles

BLANK = -3.0e38


def contour_lines(grid: core.Grid, levels: list[float]) -> list[tuple[float, bytes]]:
    """Each line's level, and its shape as WKB."""
    import numpy as np
    from osgeo import gdal, ogr

    rows, cols = grid.values.shape
    raster = gdal.GetDriverByName("MEM").Create("", cols, rows, 1, gdal.GDT_Float64)
    raster.SetGeoTransform(grid.transform)
    values = np.nan_to_num(grid.values.astype(float), copy=False, nan=BLANK)
    raster.GetRasterBand(1).WriteRaster(0, 0, cols, rows, values.tobytes())
    store = ogr.GetDriverByName("MEM" if int(gdal.VersionInfo()) >= 3110000 else "Memory").CreateDataSource("")
    layer = store.CreateLayer("contours", geom_type=ogr.wkbLineString)
    layer.CreateField(ogr.FieldDefn("level", ogr.OFTReal))
    if levels:
        gdal.ContourGenerate(raster.GetRasterBand(1), 0, 0, levels, 1, BLANK, layer, -1, 0)
    return [(line.GetField(0), bytes(line.GetGeometryRef().ExportToWkb())) for line in layer]


def write_contours(outputs: Outputs, grid: core.Grid) -> None:
    """To CONTOURS, at CONTOUR_INTERVAL. The index contours are `major`."""
    import numpy as np

    if not outputs.wanted("CONTOURS"):
        return
    job = outputs.job
    levels, interval = core.cartography.contour_levels(grid.values, job.optional_number("CONTOUR_INTERVAL"))
    lines = job.call(contour_lines, grid, levels)
    geometries = [QgsGeometry() for _ in lines]
    for geometry, (_, shape) in zip(geometries, lines):
        geometry.fromWkb(shape)
    level = np.array([level for level, _ in lines])
    columns = {
        "level": level,
        "major": (np.round(level / interval) % core.cartography.index_step(interval, len(levels)) == 0).astype(int),
    }
    crs = QgsCoordinateReferenceSystem.fromWkt(grid.crs)
    write_table(
        outputs,
        "CONTOURS",
        columns,
        geometries,
        QgsWkbTypes.Type.LineString,
        crs,
        partial(styles.contours, field="level"),
    )
