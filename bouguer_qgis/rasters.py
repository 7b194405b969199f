"""From raster layers, with all that the user has set on them, to what the core takes."""

from __future__ import annotations

import math
import os
from dataclasses import replace

from qgis.core import (
    Qgis,
    QgsFileUtils,
    QgsProcessingUtils,
    QgsRasterBlockFeedback,
    QgsRasterFileWriter,
    QgsRasterLayer,
    QgsRasterPipe,
)

from . import core
from .compat import wkt
from .core.language import tr
from .core.support.files import write_failure
from .job import Job
from .places import gdal_name

PICTURE_TYPES = (Qgis.DataType.ARGB32, Qgis.DataType.ARGB32_Premultiplied)
ARCHIVE_ENDINGS = (".zip", ".gz", ".tgz", ".tar")


def raster_file(job: Job, layer: QgsRasterLayer) -> core.Dem:
    """A raster layer as a file, with its CRS, datum transformation, nodata values and open options."""
    job.read_layer(layer)
    provider = layer.dataProvider()
    if layer.bandCount() > 1:
        job.warn([tr("“{name}” has {count} bands, and the first is used.", name=layer.name(), count=layer.bandCount())])
    path, options = gdal_name(layer.source()) if layer.providerType() == "gdal" else (_written_out(job, layer), ())
    crs = job.crs_text(layer.crs())
    # A CRS that QGIS knows by a code is QGIS's, even if the file adds a datum shift that the stations do not have.
    is_files_own = not layer.crs().authid() and layer.crs() == provider.crs() and crs == wkt(layer.crs())
    return core.Dem(
        path,
        "" if is_files_own else crs,
        nodata=tuple((_bound(each.min(), -1), _bound(each.max(), 1)) for each in provider.userNoDataValues(1)),
        use_file_nodata=provider.useSourceNoDataValue(1) or not provider.sourceHasNoDataValue(1),
        open_options=options,
    )


def _bound(value: float, side: int) -> float:
    """QGIS marks the open end of a range with NaN."""
    return side * math.inf if math.isnan(value) else value


def _written_out(job: Job, layer: QgsRasterLayer) -> str:
    """A temporary GeoTIFF of values that only QGIS can read, such as the raster calculator's virtual layers."""
    provider = layer.dataProvider()
    if provider.dataType(1) in PICTURE_TYPES or not provider.xSize() or not provider.ySize():
        from .core.raster.access import web_layer_error

        raise web_layer_error(layer.name())
    job.info(tr("Copying “{name}” to a temporary file.", name=layer.name()))
    path = QgsProcessingUtils.generateTempFilename(QgsFileUtils.stringToSafeFilename(layer.name()[:60]) + ".tif")
    job.temporary_files.append(path)
    pipe, writer, feedback = QgsRasterPipe(), QgsRasterFileWriter(path), QgsRasterBlockFeedback()
    pipe.set(provider.clone())
    writer.setCreateOptions(["TILED=YES", "BIGTIFF=IF_SAFER"])
    job.on_cancel(feedback.cancel)
    size = provider.xSize(), provider.ySize()
    error = writer.writeRaster(pipe, *size, provider.extent(), provider.crs(), job.context.transformContext(), feedback)
    job.check_cancelled()
    if error != QgsRasterFileWriter.WriterError.NoError:
        raise write_failure(path, "; ".join(feedback.errors()) or tr("the file is incomplete"))
    return str(path)


def raster_layer(job: Job, name: str) -> QgsRasterLayer:
    layer = job.get("RasterLayer", name)
    if layer is None or not layer.isValid():
        raise job.not_loaded(name)
    job.inputs[job.label(name)] = layer.name()
    return layer


def grid(job: Job, layer: QgsRasterLayer) -> core.Grid:
    """A whole raster layer."""
    file = raster_file(job, layer)
    found = job.call(
        core.read_grid, file.path, file.crs, use_file_nodata=file.use_file_nodata, open_options=file.open_options
    )
    for low, high in file.nodata:
        found.values[(found.values >= low) & (found.values <= high)] = math.nan
    return found


def dems(job: Job) -> list[core.Dem]:
    given = job.raw("DEMS")
    if given is None:
        return []
    found, names = [], []
    # One by one, since QGIS drops from a list what it cannot load, without a word.
    for entry in given if isinstance(given, list) else [given]:
        layers = job.algorithm.parameterAsLayerList({"DEMS": [entry]}, "DEMS", job.context)
        if layers and all(isinstance(layer, QgsRasterLayer) and layer.isValid() for layer in layers):
            found += [raster_file(job, layer) for layer in layers]
            names += [layer.name() for layer in layers]
        elif isinstance(entry, str) and entry.lower().endswith(ARCHIVE_ENDINGS) and os.path.isfile(entry):
            job.sources.append(entry)
            found.append(core.Dem(entry))
            names.append(os.path.basename(entry))
        else:
            raise job.not_loaded("DEMS")
    job.inputs[job.label("DEMS")] = ", ".join(names)
    return [replace(dem, unit=job.choice("DEM_UNIT") or None) for dem in found]
