"""Polygons and lines, on shapely 1.8 and 2 alike."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np
import shapely
from shapely import errors, geometry, ops, validation, wkb

from ..errors import InputError
from ..language import tr
from ..support.arrays import Array, counted

Shape = Any
"""A shapely geometry."""


def as_shape(value: Shape | bytes | Mapping[str, Any] | None) -> Shape:
    """A flat shapely geometry from WKB, GeoJSON or another geometry; an empty one from None."""
    if value is None or (isinstance(value, bytes) and not value):
        return geometry.Polygon()
    try:
        shape = wkb.loads(value) if isinstance(value, bytes) else geometry.shape(value)
    except (errors.ShapelyError, ValueError) as error:
        raise InputError(tr("A polygon or line has too few vertices; delete or redraw it.")) from error
    return ops.transform(lambda x, y, z=None: (x, y), shape) if shape.has_z else shape


def parts(shape: Shape, kind: str = "Polygon") -> list[Shape]:
    """The simple geometries of one kind that a geometry is made of."""
    if hasattr(shape, "geoms"):
        return [piece for member in shape.geoms for piece in parts(member, kind)]
    return [shape] if shape.geom_type == kind and not shape.is_empty else []


def repaired(shape: Shape) -> Shape:
    """A valid area: crossed rings are split where they cross, and overlapping parts merged."""
    pieces = [valid for piece in parts(shape) for valid in parts(validation.make_valid(piece))]
    return ops.unary_union(pieces) if pieces else geometry.Polygon()


def contains(shape: Shape, x: Array, y: Array) -> Array:
    """Whether each place is inside an area or on its border."""
    inside = np.zeros(np.shape(x), dtype=bool)
    if shape.is_empty:
        return inside
    west, south, east, north = shape.bounds
    near = (x >= west) & (x <= east) & (y >= south) & (y <= north)
    if not near.any():
        return inside
    near_x, near_y = x[near].astype(float), y[near].astype(float)
    if hasattr(shapely, "intersects_xy"):
        shapely.prepare(shape)
        inside[near] = shapely.intersects_xy(shape, near_x, near_y)
    else:
        from shapely import vectorized

        found = vectorized.contains(shape, near_x, near_y)
        found[~found] = vectorized.touches(shape, near_x[~found], near_y[~found])
        inside[near] = found
    return inside


def densified(vertices: Array, step: float) -> Array:
    """The same line with no edge longer than `step`, so that it keeps its course in another CRS."""
    edges = np.diff(vertices, axis=0)
    pieces = np.maximum(np.ceil(np.hypot(*edges.T) / step), 1).astype(int)
    edge, rank = counted(pieces)
    return np.vstack([vertices[edge] + edges[edge] * (rank / pieces[edge])[:, None], vertices[-1:]])


def rings(polygon: Shape, step: float) -> list[Array]:
    """A polygon's densified rings: the outer one anticlockwise, then its holes clockwise."""
    oriented = geometry.polygon.orient(polygon)
    return [densified(np.array(ring.coords), step) for ring in (oriented.exterior, *oriented.interiors)]
