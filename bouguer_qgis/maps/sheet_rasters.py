"""A sheet's own layers of its grid: colours and shading, blank wherever the grid is."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING

from qgis.core import QgsBilinearRasterResampler, QgsCoordinateReferenceSystem, QgsRasterLayer, QgsRasterRange

from .. import core
from . import styles

if TYPE_CHECKING:
    from ..core.gridding.dummies import Screened


def raster_layers(raster: QgsRasterLayer, screened: Screened, meridian: float | None) -> dict[str, QgsRasterLayer]:
    """By their role, from the top down. `meridian` is the middle of a grid whose longitudes run past 180°."""
    colours, factor = raster.clone(), styles.relief_factor(screened.grid)
    if not _has_colour_bar(colours, screened):
        styles.anomaly_grid(colours, screened.grid)
    layers = {} if factor is None else {"shading": styles.relief_layer(colours, factor)}
    layers["grid"] = colours
    blanks = [*raster.dataProvider().userNoDataValues(1), *_dummy_ranges(screened)]
    for layer in layers.values():
        layer.dataProvider().setUseSourceNoDataValue(1, raster.dataProvider().useSourceNoDataValue(1))
        if blanks:
            _hide(layer, blanks)
        if meridian is not None:
            layer.setCrs(_unwrapped(raster.crs(), meridian))
    return layers


def _unwrapped(degrees: QgsCoordinateReferenceSystem, meridian: float) -> QgsCoordinateReferenceSystem:
    """The same degrees, running on past 180°, where QGIS would wrap them and draw nothing."""
    one_degree = math.radians(core.geodesy.GRS80_AXIS)
    plate = f"+proj=eqc +lon_0={meridian:.6f} +x_0={round(meridian, 6) * one_degree:.4f} +to_meter={one_degree:.8f}"
    return QgsCoordinateReferenceSystem.fromProj(degrees.toProj().replace("+proj=longlat", plate))


def _has_colour_bar(layer: QgsRasterLayer, screened: Screened) -> bool:
    """Whether the user's own colours can stay. Those that were stretched out to a dummy cannot."""
    shader = layer.renderer().shader() if layer.renderer().type() == "singlebandpseudocolor" else None
    items = shader.rasterShaderFunction().colorRampItemList() if shader and shader.rasterShaderFunction() else []
    if len(items) < 2 or not 0 < items[-1].value - items[0].value < math.inf:
        return False
    ends = items[0].value, items[-1].value
    return not any(math.isclose(end, dummy, rel_tol=0.01) for end in ends for dummy in screened.dummies)


def _dummy_ranges(screened: Screened) -> list[QgsRasterRange]:
    """The dummies, and all beyond the true values, which takes in their smeared fringes."""
    import numpy as np

    if not screened.dummies:
        return []
    ranges = [QgsRasterRange(each - 1e-7 * abs(each), each + 1e-7 * abs(each)) for each in screened.dummies]
    low, high = float(np.nanmin(screened.grid.values)), float(np.nanmax(screened.grid.values))
    slack = 1e-6 * max(abs(low), abs(high), 1)
    return [*ranges, QgsRasterRange(-1e300, low - slack), QgsRasterRange(high + slack, 1e300)]


def _hide(layer: QgsRasterLayer, blanks: list[QgsRasterRange]) -> None:
    """GDAL knows only the file's own nodata, and would blend these into the field. So QGIS smooths the picture."""
    layer.dataProvider().setUserNoDataValue(1, blanks)
    layer.dataProvider().enableProviderResampling(False)
    layer.setResamplingStage(type(layer.resamplingStage())(0))
    layer.resampleFilter().setZoomedInResampler(QgsBilinearRasterResampler())
