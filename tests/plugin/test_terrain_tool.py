"""The terrain tool's zone base and notes."""

import numpy as np
import pytest

from tests.plugin.harness import memory_layer, run
from tests.support import EAST, NORTH, UTM, write_raster


@pytest.fixture
def plateau(plugin, tmp_path):
    rows = [(f"POINT({EAST} {NORTH})", 1000.0), (f"POINT({EAST + 500} {NORTH})", 1300.0)]
    return {
        "INPUT": memory_layer(f"Point?crs={UTM}&field=height:double", rows),
        "DEMS": [write_raster(tmp_path / "plateau.tif", np.full((100, 100), 1000), 200)],
        "OUTER_RADIUS": 5000,
    }


@pytest.mark.parametrize("base", [900, -500])
def test_a_round_zone_pulls_like_a_cylinder_from_its_base(plateau, base):
    rim = EAST + 1j * NORTH + 2000 * np.exp(2j * np.pi * np.r_[:360, 0] / 360)
    outline = ", ".join(f"{place.real} {place.imag}" for place in rim)
    zones = memory_layer(f"Polygon?crs={UTM}&field=density:double", [(f"POLYGON(({outline}))", 2.17)], "zones")
    thickness = 1000 - base
    expected = -0.5 * 0.041936 * (thickness + 2000 - np.hypot(thickness, 2000))
    found = run("terrain", ZONES=zones, ZONE_BASE=base, **plateau)
    assert found.numbers("zone_eff")[0] == pytest.approx(expected, abs=0.02)


def test_a_station_far_off_the_dem_has_a_result_and_a_note(plateau):
    found = run("terrain", **plateau)
    assert np.isfinite(found.numbers("terrain")).all()
    assert found.values("note") == [None, "terrain: far above the DEM: check its height and position"]
