import numpy as np
import pytest

from bouguer_qgis import core
from bouguer_qgis.core.density.bias import wave_pull
from bouguer_qgis.core.density.fractal import isostatic_bias
from tests.support import SLAB


def test_gunawans_first_case_with_a_plain_slab():
    errors = core.density_bias(core.BiasModel(slab_relief=True)).errors
    for method in ("Parasnis", "Nettleton"):
        assert (errors["flat level"][method], errors["ground"][method]) == pytest.approx((0, -0.21), abs=0.005)


@pytest.mark.parametrize(("half_wavelength", "fraction"), [(100e3, 0.2846), (20e3, 0.0019)])
def test_local_isostasy_follows_equation_7(half_wavelength, fraction):
    assert isostatic_bias(half_wavelength, 40e3, 1) == pytest.approx(-fraction, abs=5e-5)
    result = core.density_bias(core.BiasModel("local isostasy", amplitude=50, half_wavelength=half_wavelength))
    assert result.errors["ground"]["Parasnis"] / 2.67 == pytest.approx(-fraction, abs=3e-4)


def test_a_low_wave_pulls_like_a_sheet_of_mass():
    x = np.linspace(0, 6000, 7)
    expected = SLAB * 2 * np.sin(np.pi * x / 3000 + np.pi / 4) * np.exp(-np.pi * 700 / 3000)
    np.testing.assert_allclose(wave_pull(x, np.full(7, 1700.0), 1000, 2, 3000), expected, atol=2e-4)


@pytest.mark.parametrize(("scenario", "peak", "sign"), [("line mass", -10, -1), ("ribbon", 10, 1)])
def test_buried_bodies_lie_under_a_valley_and_a_summit(scenario, peak, sign):
    result = core.density_bias(core.BiasModel(scenario))
    over = np.abs(result.geology["flat level"]).argmax()
    assert result.geology["flat level"][over] == pytest.approx(peak, abs=0.01)
    assert result.ground[over] == pytest.approx(500 + 500 * sign, abs=1)
    assert result.errors["flat level"]["Parasnis"] > 0


def test_a_line_mass_falls_to_half_at_its_depth():
    result = core.density_bias(core.BiasModel("line mass"))
    assert np.ptp(result.distance[result.geology["flat level"] < -5]) == pytest.approx(2 * 6000, abs=350)


def test_a_regional_field_that_is_nearly_a_plane_misleads_only_the_methods_without_one():
    model = core.BiasModel("regional field", source_wavelength=1e6, anomaly=300, slab_relief=True)
    errors = core.density_bias(model).errors["flat level"]
    assert abs(errors["with a plane"]) < 0.001 < 0.1 < abs(errors["Parasnis"])


def test_impossible_sizes_are_refused():
    with pytest.raises(core.InputError, match="clear the summits"):
        core.density_bias(core.BiasModel(flat_level=100))
