"""Real meter files, against independent programs."""

from dataclasses import replace

import numpy as np
import pytest

from bouguer_qgis import core
from tests.support import rms, shared, shared_table

RECIPE = core.AdjustmentSettings(
    weights="equal", use_heights=False, estimate_scales=False, find_blunders=False, find_clock_errors=False
)


def load(name, **options):
    if name == "lcr_okataina":
        points = shared_table("meters/lcr_okataina.positions.csv")
        return core.read_readings(
            shared("meters/lcr_okataina.csv"),
            core.ReadingOptions(utc_offset=0, scale_factors="1.0019", **options),
            calibrations=shared("meters/lcr_okataina.G106_table.csv"),
            positions=core.Positions(points["site_id"], points["longitude"], points["latitude"]),
        )
    if name == "lcr_d37_logger":
        return core.read_readings(shared("meters/lcr_d37_logger.csv"), core.ReadingOptions(utc_offset=0, **options))
    files = sorted(path for path in shared("meters").glob(f"{name}*") if path.suffix in (".txt", ".dat"))
    return core.read_readings(files, core.ReadingOptions(**options))


def ties(name, only=None):
    table = shared_table(f"meters/{name}.ties.csv")
    table = table[table["station"] == only] if only else table
    gradient = table["gradient_mgal_per_m"] if "gradient_mgal_per_m" in table.dtype.names else None
    return core.Ties(table["station"], table["g_mgal"], table["sigma_mgal"], gradient=gradient)


def assert_as_expected(name, result, column="g"):
    expected = shared_table(f"meters/{name}.expected.csv")
    order = [result.station.index(str(station)) for station in expected["station"]]
    np.testing.assert_allclose(result.gravity[order], expected[column], rtol=0, atol=0.0002)
    if column == "g" and "sigma" in expected.dtype.names:
        np.testing.assert_allclose(result.g_sigma[order], expected["sigma"], rtol=0.01, atol=1e-5)


@pytest.mark.parametrize(
    ("model", "column", "in_rms", "at_most"),
    [("standard", "eterna_mgal", 1e-4, 3e-4), ("longman", "longman116_mgal", 2e-4, 5e-4)],
)
def test_tides(model, column, in_rms, at_most):
    table = shared_table("meters/tides.csv")
    times = [time.rstrip("Z") for time in table["utc"]]
    error = core.earth_tide(times, table["lon"], table["lat"], table["height_m"], model) - table[column]
    assert rms(error) < in_rms and np.abs(error).max() < at_most


@pytest.mark.parametrize(
    ("name", "count", "stations", "first"),
    [
        ("burris_usgs", 1244, 38, "2017-12-05T15:56:20"),
        ("cg6_almaty", 270, 8, "2025-07-06T02:09:50"),
        ("lcr_okataina", 653, 141, "2020-03-16T21:08"),
        ("cg5_roodeplaat", 35, 26, "2019-08-16T10:08:32"),
        ("cg5_moscow", 300, 3, "2022-04-13T05:38:31"),
        ("cg5_hochkar", 70, 4, "2023-07-06T08:25:03"),
        ("cg5_stationary", 2037, 1, "2023-04-06T13:46:52"),
        ("cg6_wairakei", 63, 2, "2025-02-18T20:28:54"),
        ("cg6_tsoft", 497, 4, "2017-07-24T00:09:36"),
        ("lcr_d37_logger", 95, 5, "2024-11-28T18:01:55"),
    ],
)
def test_each_file_is_read_whole(name, count, stations, first):
    found = load(name)
    assert (len(found.time), len(set(found.station))) == (count, stations)
    assert found.time[found.use].min() == np.datetime64(first)
    assert not [warning for warning in found.warnings if "RMS off" in warning or "left out" in warning]


def test_the_stationary_record():
    found = load("cg5_stationary")
    days, values = (
        (found.time - found.time[0])[found.use] / np.timedelta64(1, "D"),
        (found.reading + found.tide)[found.use],
    )
    line = np.polyfit(days, values, 1)
    assert rms(values - np.polyval(line, days)) <= 0.00145
    assert line[0] == pytest.approx(-0.01896, abs=5e-5)


def test_the_tablets_means():
    found = load("cg6_tsoft", tide="meter")
    means = [np.mean((found.reading + found.tide)[found.station == f"gsvs{k}"]) for k in (105, 104, 103, 102)]
    np.testing.assert_allclose(means, [1578.4596, 1572.1365, 1571.4224, 1568.5797], rtol=0, atol=1e-4)


def test_burris():
    readings = load("burris_usgs", tide="meter")
    result = core.adjust_network(readings, ties("burris_usgs"), settings=RECIPE)
    assert_as_expected("burris_usgs", result)
    assert (result.tests.freedom, round(result.tests.s0, 3)) == (96, 1.423)
    curved = core.adjust_network(readings, ties("burris_usgs"), settings=replace(RECIPE, drift_degree=2))
    assert_as_expected("burris_usgs", curved, "g_drift2")


def test_almaty_without_and_with_scales():
    readings = load("cg6_almaty", tide="meter")
    result = core.adjust_network(readings, ties("cg6_almaty", "P05"), settings=RECIPE)
    assert_as_expected("cg6_almaty", result)
    assert "meters disagree" in " ".join(result.warnings)
    scaled = core.adjust_network(load("cg6_almaty"), ties("cg6_almaty"))
    expected = shared_table("meters/cg6_almaty.scale.expected.csv")["scale_gsadjust"]
    np.testing.assert_allclose([meter.scale for meter in scaled.meters], expected, rtol=0, atol=3e-5)
    assert not scaled.warnings


def test_okataina():
    result = core.adjust_network(load("lcr_okataina", tide="longman"), ties("lcr_okataina"), settings=RECIPE)
    assert_as_expected("lcr_okataina", result)


@pytest.mark.parametrize(("name", "base", "sigma"), [("cg5_roodeplaat", "88888", 0), ("cg5_moscow", "14", 0.001)])
def test_one_base(name, base, sigma):
    assert_as_expected(
        name, core.adjust_network(load(name, tide="meter"), core.Ties([base], 0, sigma), settings=RECIPE)
    )


def test_hochkar():
    settings = replace(RECIPE, weights="sd", use_heights=True)
    result = core.adjust_network(load("cg5_hochkar", tide="meter"), ties("cg5_hochkar"), settings=settings)
    assert_as_expected("cg5_hochkar", result)


@pytest.mark.parametrize(("name", "hours"), [("cg6_almaty", 1), ("burris_usgs", 2), ("cg5_stationary", -1)])
def test_a_real_clock_set_wrong(name, hours):
    readings = load(name)
    known = core.Ties([readings.station[0]], 0) if name == "cg5_stationary" else ties(name)
    assert "clock" not in [each.kind for each in core.adjust_network(readings, known).findings]
    readings.time += np.timedelta64(hours, "h")
    readings.tide = core.earth_tide(readings.time, readings.tide_longitude, readings.tide_latitude)
    assert [each.amount for each in core.adjust_network(readings, known).findings if each.kind == "clock"] == [-hours]


def test_an_old_meters_scatter_is_not_taken_for_a_tare():
    assert core.adjust_network(load("lcr_okataina"), ties("lcr_okataina")).findings == []
