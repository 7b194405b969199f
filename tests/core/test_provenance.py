"""What titles and notes say of a grid."""

import pytest

from bouguer_qgis.core.maps.provenance import convention_lines, derivative_tags, grid_title, reduction_tags


def tags(**known):
    return {f"BOUGUER_{key}": value for key, value in known.items()}


def notes(given):
    return "\n".join(convention_lines(given))


GRIDDED = tags(FIELD="complete_ba", METHOD="kriging", CELL_SIZE="100", STATIONS="450", CV_RMSE="0.0312")
RELATIVE = {**GRIDDED, **tags(REDUCTION="GRS80, arbitrary level")}


@pytest.mark.parametrize(
    ("given", "title"),
    [
        (GRIDDED, "Complete Bouguer anomaly"),
        (tags(FIELD="iso_anom", LEVEL="1500"), "Isostatic anomaly at 1500 m"),
        (tags(FIELD="free_air", LEVEL="0"), "Free-air anomaly at 0 m"),
        (RELATIVE, "Complete Bouguer anomaly (arbitrary level)"),
        ({**RELATIVE, **tags(KIND="residual")}, "Residual anomaly"),
        ({**RELATIVE, **tags(FIELD="terrain")}, "Terrain correction"),
        (derivative_tags(RELATIVE, "tilt", 0), "Complete Bouguer anomaly: tilt angle"),
        (derivative_tags(tags(KIND="residual"), "vertical", 0), "Residual anomaly: vertical derivative"),
        (derivative_tags(derivative_tags({}, "tilt", 0), "horizontal", 0), "Tilt angle, total horizontal gradient"),
        (tags(FIELD="density"), "Density of the relief"),
        (tags(FIELD="density", KIND="error"), "Density error (1σ)"),
    ],
)
def test_titles(given, title):
    assert grid_title(given) == title


def test_the_maps_error_is_printed_in_place_of_the_stations():
    printed = notes({**GRIDDED, **tags(MAP_RMSE="0.4712")})
    assert "Expected error of the map: 0.47 mGal" in printed
    assert "0.031" not in printed


def test_an_older_grids_error_is_not_called_the_maps():
    assert "at the stations: 0.031 mGal RMS; between them it may be far larger" in notes(GRIDDED)
    assert "of the map" not in notes(GRIDDED)


def test_an_unknown_error_is_left_out():
    assert "error" not in notes({**GRIDDED, **tags(CV_RMSE="nan", MAP_RMSE="unknown")})


def test_a_derivative_does_not_claim_its_sources_error():
    printed = notes(derivative_tags(derivative_tags({**GRIDDED, **tags(MAP_RMSE="0.5")}, "vertical", 100), "tilt", 50))
    assert "error of the unfiltered map: 0.5 mGal" in printed
    assert "upward by 150 m" in printed


def test_levels_isostasy_and_densities_are_noted():
    isostatic = reduction_tags("iso_anom", "GRS80", "2.67")
    assert "Density: 2.67" in notes(isostatic)
    assert "crust and contrast not recorded" in notes(isostatic)
    assert "Isostasy: Airy, crust 30 km" in notes({**isostatic, **tags(ISOSTASY="Airy, crust 30 km")})
    assert "level 1500 m above sea level" in notes(tags(LEVEL="1500"))
    assert "only differences" in notes(RELATIVE)
    assert "not recorded" not in notes(tags(FIELD="density"))
