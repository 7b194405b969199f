"""The terrain integral against closed forms and a dense reference."""

from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from shapely.geometry import Polygon, box

from benchmarks.dense import dense_pulls
from bouguer_qgis import core
from tests.support import (
    EAST,
    NORTH,
    SLAB,
    UTM,
    assert_within_tolerance,
    axes,
    bilinear,
    centred,
    degrees,
    offsets,
    rugged,
    write_raster,
)

OUTER = 6000


def correct(dem, east, north, height, zones=None, densities=None, water=None, executor=None, **settings):
    settings = core.TerrainSettings(**{"outer_radius": OUTER, **settings})
    return core.terrain_correction(
        *degrees(east, north),
        np.atleast_1d(height),
        np.atleast_1d(dem).tolist(),
        settings,
        zones=zones,
        densities=densities,
        water=water,
        executor=executor,
    )


def area(west, south, east, north):
    return box(EAST + west, NORTH + south, EAST + east, NORTH + north)


def inside(west, south, east, north):
    def contains(longitude, latitude):
        x, y = offsets(longitude, latitude)
        return (x > west) & (x < east) & (y > south) & (y < north)

    return contains


def scatter(dem, count=6, spread=1200, seed=1):
    east, north = np.random.default_rng(seed).uniform(-spread, spread, (2, count))
    return east, north, bilinear(dem)(*degrees(east, north))


def reference(ground, east, north, height, **options):
    return np.array([dense_pulls(ground, *each, OUTER, **options) for each in zip(*degrees(east, north), height)]).T


@pytest.fixture(scope="module")
def mountains(tmp_path_factory):
    return write_raster(tmp_path_factory.mktemp("dem") / "mountains.tif", rugged(640, 30, 0.7))


@pytest.mark.parametrize("accuracy", ["standard", "precise"])
def test_the_apex_of_a_cone(tmp_path, accuracy):
    dem = write_raster(tmp_path / "cone.tif", 2000 - 0.5 * np.hypot(*axes(1001, 5)), 5)
    found = correct(dem, 0, 0, 2000, inner_radius=100, outer_radius=1500, curvature=False, accuracy=accuracy)
    # UTM's metres are 0.04% short here.
    assert_within_tolerance(found.terrain, 2.67 * SLAB * 1400 * (1 - np.cos(np.arctan(0.5 * 0.9996))), accuracy)


def test_a_plateau_needs_no_correction(tmp_path):
    found = correct(
        write_raster(tmp_path / "flat.tif", np.full((500, 500), 3000), 1000), 10, 20, 3000, outer_radius=166_735
    )
    assert abs(found.terrain[0]) < 1e-4
    assert found.topo_unit[0] == pytest.approx(core.spherical_cap(3000), abs=1e-4)
    assert (found.dem_cover[0], found.warnings) == (1, [])


def test_a_hill_and_its_mirrored_pit_pull_alike_on_a_flat_earth(tmp_path):
    east, north = axes(640, 30)
    hill = 600 * np.exp(-((east - 2000) ** 2 + north**2) / 600**2)
    up, down = (
        correct(write_raster(tmp_path / f"{sign}.tif", 1000 + sign * hill), 0, 0, 1000, curvature=False).terrain
        for sign in (1, -1)
    )
    assert up[0] > 0.1
    assert up == pytest.approx(down, abs=1e-4)


def test_far_hills_below_the_horizon_make_it_negative(tmp_path):
    dem = write_raster(tmp_path / "rim.tif", np.where(np.hypot(*axes(500, 1000)) > 90_000, 600, 100), 1000)
    expected = 2.67 * dense_pulls(bilinear(dem), *np.ravel(degrees(0, 0)), 100, 166_735).rock
    assert expected < -0.1
    assert_within_tolerance(correct(dem, 0, 0, 100, outer_radius=166_735).terrain, expected)


def test_the_tie_removes_what_a_mismatch_invents(tmp_path):
    dem = write_raster(tmp_path / "plain.tif", np.full((640, 640), 100))
    untied, tied = correct(dem, 0, 0, 105, tie_radius=0), correct(dem, 0, 0, 105)
    assert untied.terrain[0] == pytest.approx(2.67 * SLAB * 5, abs=0.003)
    assert tied.terrain[0] < 0.03
    assert tied.dem_diff[0] == pytest.approx(5)


@pytest.mark.parametrize("accuracy", ["standard", "precise"])
@pytest.mark.parametrize("landscape", ["mountains", "coast", "mesas"])
def test_rugged_ground_against_the_dense_integral(tmp_path, landscape, accuracy):
    relief = rugged(640, 30, 0.7, seed=3)
    middle = np.median(relief[280:360, 280:360])
    heights = {"mountains": relief, "coast": relief - middle, "mesas": np.where(relief > middle, 700, 300)}
    dem = write_raster(tmp_path / "dem.tif", heights[landscape])
    east, north, ground = scatter(dem, 4)
    height = np.maximum(ground, 0) + np.array([1, 8, 23, 20])
    rock, water, _ = reference(bilinear(dem), east, north, height, tie=150, rays=720)
    found = correct(dem, east, north, height, tie_radius=150, accuracy=accuracy, check_values=False)
    assert_within_tolerance(found.terrain, 2.67 * rock - 1.03 * water, accuracy)
    assert_within_tolerance(found.topo_water, 1.03 * water)


def test_a_station_on_a_node_or_a_cell_corner(mountains):
    east = np.array([15, 15.001, 30, 30.001])
    found = correct(mountains, east, east, bilinear(mountains)(*degrees(east, east))).terrain
    assert found[::2] == pytest.approx(found[1::2], abs=0.003)


def test_rings_add_up_and_each_is_right(mountains):
    stations = scatter(mountains, 3)
    found = correct(mountains, *stations, ring_edges=(2160, 160))
    assert_within_tolerance(found.rings.sum(axis=1), correct(mountains, *stations).terrain)
    assert_within_tolerance(found.rings[:, 2], 2.67 * reference(bilinear(mountains), *stations, inner=2160)[0])


def test_threads_and_other_stations_change_nothing(mountains):
    stations = scatter(mountains, 60)
    one, four = (correct(mountains, *stations, executor=ThreadPoolExecutor(count)).terrain for count in (1, 4))
    np.testing.assert_array_equal(one, four)
    assert correct(mountains, *(each[:1] for each in stations)).terrain[0] == pytest.approx(one[0], rel=1e-4)


def test_a_dask_cluster_gives_the_same_numbers(mountains):
    distributed = pytest.importorskip("distributed")
    stations, zones = scatter(mountains, 20), core.Zones([area(0, 0, 900, 900)], UTM)
    with (
        distributed.LocalCluster(
            n_workers=2, threads_per_worker=1, host="127.0.0.1", dashboard_address=None
        ) as cluster,
        distributed.Client(cluster) as client,
    ):
        remote = correct(mountains, *stations, zones, executor=client.get_executor())
    local = correct(mountains, *stations, zones)
    np.testing.assert_array_equal(remote.terrain, local.terrain)
    np.testing.assert_array_equal(remote.zone_pull, local.zone_pull)


def test_a_survey_split_into_regions_gives_the_same_numbers(mountains, monkeypatch):
    stations = scatter(mountains, 10, spread=9000)
    whole = correct(mountains, *stations, outer_radius=15_000).terrain
    monkeypatch.setattr("bouguer_qgis.core.terrain.plan.REGION_BOXES", 1)
    np.testing.assert_allclose(correct(mountains, *stations, outer_radius=15_000).terrain, whole, atol=1e-4)


def test_cancelling_stops_the_work(mountains):
    heard = []

    def progress(fraction):
        heard.append(fraction)
        if fraction > 0.04:
            raise core.Cancelled

    east, north, height = scatter(mountains)
    with pytest.raises(core.Cancelled):
        core.terrain_correction(*degrees(east, north), height, [mountains], progress=progress)
    assert max(heard) < 1


def test_zones_against_the_dense_integral(mountains):
    east, north, height = scatter(mountains, 5)
    holed = Polygon(area(-900, -700, 400, 2500).exterior, [area(-500, -300, 0, 200).exterior])
    found = correct(mountains, east, north, height, core.Zones([holed, area(400, -700, 3000, 0)], UTM))
    outer, hole = inside(-900, -700, 400, 2500), inside(-500, -300, 0, 200)
    for column, in_zone in enumerate([lambda *at: outer(*at) & ~hole(*at), inside(400, -700, 3000, 0)]):
        expected = reference(bilinear(mountains), east, north, height, in_zone=in_zone, rays=1000)[2]
        np.testing.assert_allclose(found.zone_pull[:, column], expected, atol=0.02)


@pytest.mark.parametrize("share", [-1, 0.1, 0.5, 0.9])
def test_a_zone_is_the_rock_above_its_base_and_no_more(mountains, share):
    east, north, height = scatter(mountains, 4)
    base = -2500 if share < 0 else np.quantile(height, share)
    found = correct(mountains, east, north, height, core.Zones([area(-900, -4000, 3000, 2500)], UTM), zone_base=base)
    options = {"in_zone": inside(-900, -4000, 3000, 2500), "zone_base": base, "rays": 500}
    expected = reference(bilinear(mountains), east, north, height, **options)[2]
    np.testing.assert_allclose(found.zone_pull[:, 0], expected, atol=0.03)
    assert_within_tolerance(found.terrain, correct(mountains, east, north, height).terrain, "precise")


@pytest.mark.parametrize("gaps", ["leave out", "sea level"])
@pytest.mark.parametrize("inner", [0, 200])
def test_a_zone_whose_base_is_above_all_the_ground_pulls_nothing(tmp_path, gaps, inner):
    plateau = np.full((300, 300), 500.0)
    plateau[:100, 200:] = np.nan
    dem, zones = write_raster(tmp_path / "flat.tif", plateau), core.Zones([area(-500, -9e4, 9e4, 9e4)], UTM)
    found = correct(dem, 0, 0, 500, zones, zone_base=900, gaps=gaps, inner_radius=inner)
    assert found.zone_pull[0, 0] == pytest.approx(0, abs=0.02)


def test_a_zone_that_holds_everything_is_a_change_of_density(mountains):
    stations, free_air = scatter(mountains), np.zeros(6)
    everything = core.Zones([area(-2e5, -2e5, 2e5, 2e5)], UTM)
    zoned = correct(mountains, *stations, everything, [2210]).complete_ba(free_air)
    np.testing.assert_allclose(zoned, correct(mountains, *stations, density=2.21).complete_ba(free_air), atol=0.005)


def test_equal_densities_give_the_single_density_result(mountains):
    stations, zones = scatter(mountains), core.Zones([area(0, 0, 900, 900), area(-900, 0, 0, 900)], UTM)
    zoned = correct(mountains, *stations, zones, [2.67, None])
    np.testing.assert_allclose(
        zoned.complete_ba(np.zeros(6)), correct(mountains, *stations).complete_ba(np.zeros(6)), atol=1e-5
    )
    assert "Zone 2" in zoned.warnings[0]


def test_a_station_on_a_zones_border_feels_half_of_it(tmp_path):
    dem = write_raster(tmp_path / "flat.tif", np.full((640, 640), 500))
    pull = correct(dem, 0, 0, 500, core.Zones([area(0, -3e5, 3e5, 3e5)], UTM)).zone_pull
    assert pull[0, 0] == pytest.approx(core.spherical_cap(500) / 2, abs=0.005)


def test_a_sea_surface_yields_to_a_coarser_dems_depth(tmp_path):
    def island(size, cell):
        return 300 - 0.2 * np.hypot(*axes(size, cell))

    land, depths = (
        write_raster(tmp_path / "land.tif", np.maximum(island(200, 30), 0)),
        write_raster(tmp_path / "sea.tif", island(100, 200) - 30, 200),
    )

    def ground(*at):
        fine, coarse = bilinear(land)(*at), bilinear(depths)(*at)
        return np.where(np.isnan(fine) | ((fine == 0) & (coarse < 0)), coarse, fine)

    stations = scatter(land, 4, 1000)
    rock, water, _ = reference(ground, *stations)
    found = correct([depths, land], *stations)
    assert water.min() > 0.1
    assert_within_tolerance(found.terrain, 2.67 * rock - 1.03 * water)
    np.testing.assert_array_equal(found.terrain, correct([land, depths], *stations).terrain)


def test_dry_land_below_sea_level(tmp_path):
    dem = write_raster(tmp_path / "basin.tif", np.full((640, 640), -100))
    drowned = correct(dem, 0, 0, -100)
    assert "DRY_LAND" in drowned.warnings[0]
    assert drowned.topo_water[0] == pytest.approx(-1.03 * SLAB * 100, rel=0.02)
    dry = correct(dem, 0, 0, -100, water=core.Water(dry_land=core.Zones([area(-9e3, -9e3, 9e3, 9e3)], UTM)))
    assert (dry.topo_water[0], dry.warnings) == (0, [])
    assert correct(dem, 0, 0, -100, sea=False).topo_water[0] == 0


def test_a_lake_pulls_like_fresh_water(tmp_path):
    east, north = axes(640, 30)
    dem = write_raster(tmp_path / "lake.tif", 900 - 400 * np.exp(-((east - 1500) ** 2 + north**2) / 900**2))
    stations = np.array([0.0, -200]), np.array([0.0, 900])
    height = bilinear(dem)(*degrees(*stations))
    found = correct(
        dem,
        *stations,
        height,
        water=core.Water(lakes=core.Zones([area(-500, -2000, 4000, 2000)], UTM), lake_levels=(850,)),
    )
    water = reference(bilinear(dem), *stations, height, water_top=lambda lon, lat: 850.0)[1]
    assert water.min() > 0.1
    np.testing.assert_allclose(found.topo_water, water, atol=0.005)


def test_a_dem_that_stops_short_follows_the_gap_rule(tmp_path):
    plateau = np.full((640, 640), 500.0)
    plateau[:, 420:] = np.nan
    for name, values in (("void", plateau), ("cut", plateau[:, :420])):
        dem = write_raster(tmp_path / f"{name}.tif", values, centred(640, 30))
        left_out, at_sea_level = correct(dem, 0, 0, 500), correct(dem, 0, 0, 500, gaps="sea level")
        assert abs(left_out.terrain[0]) < 0.005
        assert left_out.dem_cover[0] == pytest.approx(1 - (np.pi / 3 - np.sqrt(3) / 4) / np.pi, abs=0.005)
        assert "reaches 6 km beyond" in left_out.warnings[0]
        cliff = dense_pulls(
            lambda *at: np.where(offsets(*at)[0] < 3000, 500.0, 0), *np.ravel(degrees(0, 0)), 500, OUTER
        )
        assert_within_tolerance(at_sea_level.terrain, 2.67 * cliff.rock)
        with pytest.raises(core.InputError, match="gaps"):
            correct(dem, 0, 0, 500, gaps="stop")


def test_a_station_off_the_dems_keeps_its_row(mountains):
    height = scatter(mountains, 1, 0)[2][0]
    found = correct(mountains, [0, 50_000, 0], [0, 0, 0], [height, 100, None])
    assert np.isfinite(found.terrain).tolist() == [True, False, False]
    assert found.notes == ["", "no DEM under the station", "no usable height"]


def test_mistakes_of_datum_and_unit(mountains):
    east, north, height = scatter(mountains, 12)
    assert "GNSS" in correct(mountains, east, north, height + 32).warnings[0]
    with pytest.raises(core.InputError, match="their heights are in feet"):
        correct(mountains, east, north, height / 0.3048)
    with pytest.raises(core.InputError, match="DEM height unit"):
        correct(mountains, east, north, height * 0.3048)
    with pytest.raises(core.InputError, match="swapped"):
        core.terrain_correction(*degrees(east, north)[::-1], height, [mountains])
    with pytest.raises(core.InputError, match="No DEM has heights"):
        correct(mountains, east + 90_000, north, height)
