"""Derivatives and continuation against a buried sphere's closed form."""

import numpy as np
import pyproj
import pytest

from bouguer_qgis import core
from bouguer_qgis.core.gridding.derivatives import grid_derivatives
from tests.support import EAST, NORTH, UTM, rms

FOOT = 1200 / 3937
TURNED = 100 * np.cos(0.5), 100 * np.sin(0.5)
LAYOUTS = {
    "north up": (UTM, (EAST - 10_000, 100, 0, NORTH + 8000, 0, -100)),
    "south up": (UTM, (EAST - 10_000, 100, 0, NORTH - 8000, 0, 100)),
    "east to west": (UTM, (EAST + 10_000, -100, 0, NORTH + 8000, 0, -100)),
    "oblong cells": (UTM, (EAST - 10_000, 100, 0, NORTH + 16_000, 0, -200)),
    "turned": (UTM, (EAST, TURNED[0], TURNED[1], NORTH, TURNED[1], -TURNED[0])),
    "sheared": (UTM, (EAST, 100, 40, NORTH, 0, -100)),
    "degrees": ("EPSG:4326", (10, 0.0018, 0, 60.1, 0, -0.0018)),
    "degrees across 180": ("EPSG:4326", (179.9, 0.001, 0, -17.1, 0, 0.001)),
    "feet": ("EPSG:2227", (6_500_000, 100 / FOOT, 0, 2_000_000, 0, -100 / FOOT)),
    "a site's own grid": ("", (0, 100, 0, 16_000, 0, -100)),
    "Web Mercator": ("EPSG:3857", (1_000_000, 200, 0, 8_400_000, 0, -200)),
}


def distances(layout, col=100.0, row=80.0, shape=(160, 200)):
    """Geodesic metres from a place, given in cells, to every cell."""
    crs, t = layout
    rows, cols = np.indices(shape) + 0.5
    if not crs:
        return t[1] * np.hypot(cols - col, rows - row)
    to_degrees = pyproj.Transformer.from_crs(crs, 4326, always_xy=True)

    def degrees(col, row):
        return to_degrees.transform(t[0] + col * t[1] + row * t[2], t[3] + col * t[4] + row * t[5])

    return pyproj.Geod(ellps="WGS84").inv(*degrees(np.full(shape, col), np.full(shape, row)), *degrees(cols, rows))[2]


def sphere(distance, depth=1000.0, height=0.0):
    """g = GM z / (r² + z²)^(3/2), peaking at 5 mGal on the ground, and its two derivatives in mGal/km."""
    mass, z = 5 * depth**2, depth + height
    squared = distance**2 + z**2
    return (
        mass * z / squared**1.5,
        1000 * mass * (2 * z**2 - distance**2) / squared**2.5,
        1000 * mass * 3 * z * distance / squared**2.5,
    )


def as_grid(values, layout=LAYOUTS["north up"], **more):
    return core.Grid(values, layout[1], layout[0], **more)


def worst(found, expected):
    """As a share of the peak."""
    return np.nanmax(np.abs(found.values - expected)) / expected.max()


@pytest.mark.parametrize("layout", LAYOUTS.values(), ids=LAYOUTS)
@pytest.mark.parametrize("height", [0, 300])
def test_a_sphere_in_any_layout_right_to_the_edges(layout, height):
    distance = distances(layout)
    found = grid_derivatives(as_grid((sphere(distance)[0] - 120).astype(np.float32), layout), height=height)
    _, vertical, horizontal = sphere(distance, height=height)
    assert worst(found.vertical, vertical) < 0.002
    assert worst(found.horizontal, horizontal) < 0.002
    tilt_error = found.tilt.values - np.degrees(np.arctan2(vertical, horizontal))
    assert np.abs(tilt_error[distance < 2500]).max() < 1
    assert [each.unit for each in (found.vertical, found.horizontal, found.tilt)] == ["mGal/km", "mGal/km", "°"]


def test_a_light_body_turns_the_signs():
    field, vertical, horizontal = sphere(distances(LAYOUTS["north up"]))
    found = grid_derivatives(as_grid(-field))
    assert worst(found.horizontal, horizontal) < 0.002
    assert found.vertical.values[80, 100] == pytest.approx(-vertical[80, 100], rel=0.002)
    assert found.tilt.values[80, 100] < -80


def test_blanks_stay_blank_and_leave_no_rim():
    distance = distances(LAYOUTS["north up"])
    field, vertical, horizontal = sphere(distance)
    field[distance > 7500] = field[84:90, 108:115] = np.nan  # a round survey, and a lake on the anomaly's flank
    field[np.random.default_rng(0).random(field.shape) < 0.02] = np.nan
    found = grid_derivatives(as_grid(field))
    for grid in (found.vertical, found.horizontal, found.tilt):
        assert np.array_equal(np.isnan(grid.values), np.isnan(field))
    assert worst(found.vertical, vertical) < 0.01
    assert worst(found.horizontal, horizontal) < 0.01


@pytest.mark.parametrize(("col", "limit"), [(30, 0.01), (20, 0.02), (10, 0.02)])
def test_a_sphere_near_an_edge(col, limit):
    field, vertical, horizontal = sphere(distances(LAYOUTS["north up"], col=col))
    found = grid_derivatives(as_grid(field))
    assert worst(found.vertical, vertical) < limit
    assert worst(found.horizontal, horizontal) < limit / 2
    assert np.abs(found.vertical.values - vertical)[:, 150:].max() < 0.005 * vertical.max()  # nothing wraps round


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:3857"])
@pytest.mark.parametrize("row", [40, 260])
def test_a_tall_grid_uses_the_cells_at_each_latitude(crs, row):
    layout = (crs, (0, 0.08, 0, 62, 0, -0.05) if crs == "EPSG:4326" else (0, 9000, 0, 8_800_000, 0, -9000))
    distance = distances(layout, 60, row, (300, 120))
    field, vertical, horizontal = sphere(distance, 25_000)
    found = grid_derivatives(as_grid(field, layout))
    assert worst(found.vertical, vertical) < 0.005
    assert worst(found.horizontal, horizontal) < 0.005
    regional = core.separate(as_grid(field, layout), "upward continuation", height=10_000).regional
    assert worst(regional, sphere(distance, 25_000, 10_000)[0]) < 0.005


def test_a_regional_plane_has_a_slope_and_no_vertical_derivative():
    rows, cols = np.indices((40, 50))
    plane = 0.3 * cols - 0.4 * rows - 80
    plane[:15, :20] = np.nan
    found = grid_derivatives(as_grid(plane))
    known = np.isfinite(plane)
    np.testing.assert_allclose(found.horizontal.values[known], 5 * 0.9996, rtol=1e-5)  # UTM's scale
    np.testing.assert_allclose(found.vertical.values[known], 0, atol=1e-6)


@pytest.mark.parametrize("dtype", ["float32", "float64", "int16"])
def test_a_flat_field_has_no_tilt(dtype):
    assert not grid_derivatives(as_grid(np.full((30, 30), -87.3).astype(dtype))).tilt.values.any()


def test_continuing_upward_calms_noise():
    distance = distances(LAYOUTS["north up"])
    noisy = as_grid(sphere(distance)[0] + np.random.default_rng(0).normal(0, 0.03, distance.shape))
    raw, calm = (
        rms(grid_derivatives(noisy, height=height).vertical.values - sphere(distance, height=height)[1])
        for height in (0, 200)
    )
    assert calm < raw / 10


@pytest.mark.parametrize(
    ("unit", "factor", "result"),
    [("µGal", 1e-3, "mGal/km"), ("mgal", 1, "mGal/km"), ("um/s^2", 0.1, "mGal/km"), ("mGal/km", 1, "mGal/km²")],
)
def test_units(unit, factor, result):
    field, vertical, _ = sphere(distances(LAYOUTS["north up"]))
    found = grid_derivatives(as_grid(field, unit=unit)).vertical
    assert found.unit == result
    assert worst(found, vertical * factor) < 0.002


@pytest.mark.parametrize("shape", [(3, 3), (3, 500), (401, 4)])
def test_the_thinnest_grids_give_their_slope(shape):
    found = grid_derivatives(as_grid(0.1 * np.indices(shape)[1]))
    np.testing.assert_allclose(found.horizontal.values, 1, rtol=1e-3)


@pytest.mark.parametrize(
    ("grid", "height", "message"),
    [
        (as_grid(np.ones((20, 20))), -1, "upward only"),
        (as_grid(np.ones((20, 20))), np.nan, "upward only"),
        (as_grid(np.ones((2, 20))), 0, "too few"),
        (as_grid(np.full((20, 20), -9999.0)), 0, "too few"),
        (core.Grid(np.ones((180, 360)), (-180, 1, 0, 90, 0, -1), "EPSG:4326"), 0, "reproject"),
        (core.Grid(np.ones((20, 20)), LAYOUTS["north up"][1], "EPSG:4326"), 0, "true CRS"),
    ],
)
def test_what_cannot_be_done_is_refused(grid, height, message):
    with pytest.raises(core.InputError, match=message):
        grid_derivatives(grid, height=height)
