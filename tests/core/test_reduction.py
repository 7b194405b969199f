import numpy as np
import pytest
from rasterio import Affine

from bouguer_qgis import core
from tests.support import rms, shared_table, write_raster


@pytest.mark.parametrize(
    ("formula", "expected"),
    [("GRS80", 980619.920), ("WGS84", 980619.777), ("GRS67", 980619.046), ("IGF1930", 980629.387)],
)
def test_normal_gravity_at_45_degrees(formula, expected):
    assert core.normal_gravity(45, formula) == pytest.approx(expected, abs=6e-4)


def test_cap_minus_slab():
    heights = np.array([100, 500, 1000, 2000, 4000])
    found = 2.67 * (core.spherical_cap(heights) - core.slab(heights))
    np.testing.assert_allclose(found, [0.143, 0.644, 1.112, 1.517, 0.211], atol=6e-4)


def test_a_dry_station_below_sea_level_has_a_negative_plate():
    assert 2.67 * core.slab(-100) == pytest.approx(-11.197, abs=6e-4)
    assert 2.67 * core.spherical_cap(-100) == pytest.approx(-11.197 - 0.15, abs=0.01)


def test_default_free_air_follows_hinze():
    found = core.reduce_gravity([10], [45], [1000], [980400])
    expected = 980400 - 980619.920 + (308.7691 - 0.2199) - 0.072125 + (0.874 - 0.099 + 0.00356)
    assert found.free_air[0] == pytest.approx(expected, abs=1e-3)
    assert found.simple_ba[0] == pytest.approx(expected - 111.969 - 1.112, abs=2e-3)


def test_gunawans_equation_1():
    settings = core.ReductionSettings(2210, free_air="linear", atmosphere=False, curvature=False)
    found = core.reduce_gravity([10], [45], [1000], [980400], settings)
    assert found.simple_ba[0] == pytest.approx(980400 - 980619.920 + 308.6 - 41.936 * 2.21, abs=2e-3)


@pytest.mark.parametrize(
    ("height", "gravity", "options"),
    [
        (1000 / 0.3048, 980400, {"height_unit": "ft"}),
        (1000 * 3937 / 1200, 980400, {"height_unit": "US ft"}),
        (1000, 9804000, {"gravity_unit": "µm/s²"}),
        (1000, 9.804, {"gravity_unit": "m/s²"}),
        (1000, 400, {"offset": 980000}),
    ],
)
def test_units_and_offset(height, gravity, options):
    found = core.reduce_gravity([10], [45], [height], [gravity], core.ReductionSettings(**options))
    assert found.free_air == pytest.approx(core.reduce_gravity([10], [45], [1000], [980400]).free_air, abs=1e-6)


def test_a_geoid_turns_gnss_heights_into_sea_level_ones(tmp_path, either_backend):
    geoid = write_raster(tmp_path / "geoid.tif", [[40, 50], [40, 50]], Affine(1, 0, 9, 0, -1, 46), "EPSG:4326")
    found = core.reduce_gravity([10, 30], [45, 45], [1045, 1045], [980400] * 2, core.ReductionSettings(geoid=geoid))
    assert found.height[0] == pytest.approx(1000)
    assert found.notes == ["", "outside the geoid raster"]


def test_bad_values_cost_only_their_own_station():
    found = core.reduce_gravity(
        [10, None, 10, 10, 10, 10, 10],
        [45] * 7,
        [10, 10, None, -9999, 10, 10, 20],
        [980600] * 4 + [None, 98060, 980600],
    )
    assert np.isfinite(found.free_air).tolist() == [True, False, False, False, False, False, True]
    assert [bool(note) for note in found.notes] == np.isnan(found.simple_ba).tolist()


def hill_survey():
    rng = np.random.default_rng(0)
    longitude, latitude, height = rng.uniform(10, 10.1, 80), rng.uniform(45, 45.1, 80), rng.uniform(200, 700, 80)
    return longitude, latitude, height, core.normal_gravity(latitude) - 0.1967 * height


@pytest.mark.parametrize(
    ("spoil", "message"),
    [
        (lambda x, y, h, g: (x, y, h, g * 10), "µm/s²"),
        (lambda x, y, h, g: (x, y, h, g / 1e5), "m/s²"),
        (lambda x, y, h, g: (x, y, h, (g - g[0]) * 10), "gravity unit"),
        (lambda x, y, h, g: (y, x, h, g), "swapped"),
        (lambda x, y, h, g: (x, y, h / 0.3048, g), "feet"),
    ],
)
def test_mistakes_of_unit_and_datum_are_caught(spoil, message):
    assert core.reduce_gravity(*hill_survey()).warnings == []
    with pytest.raises(core.InputError, match=message):
        core.reduce_gravity(*spoil(*hill_survey()))


@pytest.mark.parametrize(
    ("x", "y", "crs", "message"),
    [
        ([500_000], [4_000_000], "EPSG:4326", "not degrees"),
        ([38], [-122], "EPSG:4326", "swapped"),
        ([10, 10.1, 10.2, 10.3], [45] * 4, "EPSG:32632", "look like degrees"),
        ([1], [1], 'LOCAL_CS["site",UNIT["metre",1]]', "not tied to the Earth"),
    ],
)
def test_mislabelled_coordinates_are_caught(x, y, crs, message):
    with pytest.raises(core.InputError, match=message):
        core.to_degrees(x, y, crs)


def test_grads_from_paris():
    longitude, latitude = core.to_degrees([0], [50], "EPSG:4807")
    assert (longitude[0], latitude[0]) == pytest.approx((2.3372, 45), abs=2e-3)


def test_clear_lake_free_air_matches_the_usgs():
    table = shared_table("clear-lake/stations.csv")
    settings = core.ReductionSettings(normal_gravity="GRS67", atmosphere=False)
    found = core.reduce_gravity(table["lon"], table["lat"], table["height"], table["gravity"], settings)
    assert rms(found.free_air - table["usgs_faa"]) < 0.03
