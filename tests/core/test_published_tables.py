"""Tables laid out as surveys and agencies publish them, over a survey made from physics."""

import re

import numpy as np
import pytest

from bouguer_qgis import core
from tests.core.made_tables import PLACE, PLAIN, SURVEY, UTM, assert_right, read, table
from tests.support import shared, shared_table

ADDRESSES = "A survey\n1 School of Rocks, Harbour Road 12, 40100 Northtown\n2 Survey Office, Mill Lane 7, 40233 Town\n"
WEST = {"west_longitudes": True}
PUBLISHED = {
    "two datums, two units": (
        "Station,Lat_NAD27,Lon_NAD27,Lat_NAD83,Lon_NAD83,Elev_ft,Elev_m,OG,FAA,SBA,TTC,CBA",
        "N{id},{lat27:.6f},{lon27:.6f},{lat:.6f},{lon:.6f},{ft:.1f},{h},{g},{faa:.2f},{sba:.2f},{tc:.2f},{cba:.2f}",
    ),
    "principal facts in feet, no header": (
        None,
        "NV{id:03} {lat_d} {lat_mm:6.3f} {lon_d} {lon_mm:6.3f} {ft:7.1f} {g:.2f} G633 {faa:7.2f} {sba:7.2f} {tc:5.2f} "
        "{cba:7.2f}",
        WEST,
    ),
    "feet that only the anomaly shows": ("lon,lat,elev,gobs,ba", PLACE + ",{ft:.2f},{g},{sba:.2f}"),
    "gravity less 900,000": ("lon,lat,elev,obs_grav,faa", PLACE + ",{h},{cut:.2f},{faa:.2f}"),
    "a unit on each row": (None, "A{id} {lat:.6f} {lon:.6f} f {ft:.2f} {g}"),
    "a unit that is only the surveyor's": ("lon,lat,elev,elev_unit,g,faa", PLACE + ",{h},ft,{g},{faa:.2f}"),
    "decimetres that only the anomaly shows": ("lon,lat,elev,g,faa", PLACE + ",{dm:.1f},{g},{faa:.2f}"),
    "names over the minutes": (
        "STATION   LAT        LON       ELEV    OG        FAA\nNAME   deg min    deg min     ft     mGal      mGal",
        "NV{id:03}  {lat_d} {lat_mm:6.3f} -{lon_d} {lon_mm:6.3f} {ft:7.1f} {g:.2f} {faa:7.2f}",
    ),
    "names over the degrees, not aligned": (
        "STATION LAT LON ELEV OG\nNAME deg min deg min ft mGal",
        "NV{id} {lat_d} {lat_mm:.3f} -{lon_d} {lon_mm:.3f} {ft:.1f} {g}",
    ),
    "above the geoid": ("lon,lat,h_ell,Height above geoid,g", PLACE + ",{ell:.2f},{h},{g}"),
    "over the geoid, with a row of units in brackets": (
        "longitude latitude h_over_geoid gravity_earth\n[deg.] [deg.] [meter] [mgal]",
        "{lon:.6f} {lat:.6f} {h} {g}",
    ),
    "a normal height": ("Lat,Lon,Ellipsoidal height,Normal height,g", "{lat},{lon},{ell:.2f},{h},{g}"),
    "a normal height, in one word": ("Breite,Länge,Höhe ETRS89,Normalhöhe,Schwere", "{lat},{lon},{ell:.2f},{h},{g}"),
    "normal gravity beside a height": ("lon,lat,h,normal,g", PLACE + ",{h},{normal:.2f},{g}"),
    "datums in Italian": ("lon;lat;Quota ellissoidica;Quota slm;Gravità", "{lon};{lat};{ell:.2f};{h};{g}"),
    "a frame's height": ("lon,lat,NAD83_height,Elevation,g", PLACE + ",{ell:.2f},{h},{g}"),
    "datums under the header": (
        "Name,Lon,Lat,Height,Height,Gravity\n,WGS84,WGS84,ellipsoidal,orthometric,IGSN71",
        "A{id}," + PLACE + ",{ell:.2f},{h},{g}",
    ),
    "units under a rule": (
        "Lat Lon Elev Gravity\n--- --- ---- -------\ndeg deg feet mGal",
        "{lat} {lon} {ft:.2f} {g}",
    ),
    "columns listed in the title": (
        "# Column 1: longitude\n# Column 2: latitude\n# Column 3: ellipsoidal height (m)\n"
        "# Column 4: orthometric height (m)\n# Column 5: gravity (mGal)",
        "{lon} {lat} {ell:.2f} {h} {g}",
    ),
    "GSLIB": ("A survey\n4\nlongitude\nlatitude\nelevation ft\ngravity", "{lon} {lat} {ft:.2f} {g}"),
    "digits that the header leaves off": ("lon,lat,h,g - 900 000 (mGal)", PLACE + ",{h},{cut:.2f}"),
    "no decimal points": ("lon,lat,elev,obsg,faa", PLACE + ",{dm:.1f},{hundredths:.0f},{faa:.2f}"),
    "values with their errors": ("lon,lat,elev,gravity", PLACE + ",{h} ± 0.05,{g:.2f}(3)"),
    "the base's gravity on each row": ("lon,lat,elev,base gravity,tied", PLACE + ",{h},979500.00,{g}"),
    "a date after an empty column": ("lon,lat,h,,date,gravity", PLACE + ",{h},,2020-01-{id},{g}"),
    "packed, with letters": ("lon (ddmmss),lat (ddmmss),h,g", "{lon_dms:.1f}W,{lat_dms:.1f}N,{h},{g}"),
    "national database": (
        "OBSNO,STATIONNO,LONGITUDE,LATITUDE,GND_ELEV,ELEV_ERR,ELLIPSOID_HGT,NVALUE,METERHGT,GRAV,GRAV_ERR,FREEAIR,YEAR",
        "{id},19{id}07," + PLACE + ",{h},0.1,{ell:.2f},{geoid:.2f},{inst:.2f},{gu:.1f},0.3,{faa_gu:.1f},{year}",
    ),
    "disturbances": (
        "longitude,latitude,height_geometric_m,height_sea_level_m,gravity_mgal,gravity_disturbance_mgal",
        PLACE + ",{ell:.2f},{h},{g},{cba:.2f}",
    ),
    "h and H": ("lon,lat,h,H,g", PLACE + ",{ell:.2f},{h},{g}"),
    "h, N and H with no header": (None, PLACE + ",{ell:.2f},{geoid:.2f},{h},{g}"),
    "ellipsoidal beside unknown": ("lon,lat,ellipsoidal height,Kote,g", PLACE + ",{ell:.2f},{h},{g}"),
    "a datum for a header": ("Station,Lon,Lat,Z_GPS,NAVD88,Obs_grav", "{id}," + PLACE + ",{ell:.2f},{h},{g}"),
    "the instrument's height": ("lon,lat,height,RL84,gravity", PLACE + ",{inst:.3f},{h},{g}"),
    "a DEM's height first": ("lon,lat,elev_dem,elev,gravity", PLACE + ",{dem:.1f},{h},{g}"),
    "glued headers": ("   LON   LAT   Hmts   GobsmGal   BACmGal", "{lon:.6f}  {lat:.6f}  {h:8.2f}  {g:.2f}  {cba:.2f}"),
    "a working sheet with no header": (
        None,
        "{id},{year},{lat:.6f},{lon:.6f},{inst:.2f},{h},{normal:.2f},{g},{fac:.2f},{faa:.2f},{tc:.2f},{cba:.2f}",
    ),
    "an unknown language": (
        "Nokta;Enlem;Boylam;Kot;Teorik;Gravite;Yil",
        "P{id};{lat:.6f};{lon:.6f};{h};{normal:.2f};{g};{year}",
    ),
    "two gravity datums": ("lon,lat,h,g_1930,g_1971,faa", PLACE + ",{h},{potsdam:.2f},{g},{faa:.2f}"),
    "relative beside absolute": ("lon,lat,h,gravity,tied", PLACE + ",{h},{rel:.2f},{g}"),
    "described in a block": (
        "/* DATA DESCRIPTION:\nCoverage:\tLATITUDE: 38.3\t-117.3\t2019\t40\n*/\n"
        "Event\tLatitude\tLongitude\tElevation [m a.s.l.]\tGravity [mGal]\tFAA [mGal]",
        "E{id}\t{lat:.6f}\t{lon:.6f}\t{h}\t{g}\t{faa:.2f}",
    ),
    "headers of several words": (
        "Station Lon Lat Elev Observed gravity Free air anomaly Complete Bouguer anomaly",
        "S{id} {lon} {lat} {h} {g} {faa:.2f} {cba:.2f}",
    ),
    "misspelt parts": (
        "lat,mins,secnds,lon,mins,secnds,elev,g",
        "{lat_d},{lat_m},{lat_s:.3f},-{lon_d},{lon_m},{lon_s:.3f},{h},{g}",
    ),
    "parts in any order and notation": (
        "lat sec,lat min,lat deg,lon sec,lon min,lon deg,elev,g",
        "{lat_s:.5E},{lat_m:.1f},{lat_d} deg,{lon_s:.3f} s,{lon_m},-{lon_d:.1f},{h},{g}",
    ),
    "parts apart": ("LATD,LOND,LATM,LONM,elev,g", "{lat_d},-{lon_d},{lat_mm:.4f},{lon_mm:.4f},{h},{g}"),
    "packed, as the header says": ("lon (DDDMMSS.s),lat (DDMMSS.s),h,g", "{lon_dms:.2f},{lat_dms:.2f},{h},{g}"),
    "packed minutes": ("lon (ddmm.mm),lat (ddmm.mm),h,g", "{lon_dm:.3f},{lat_dm:.3f},{h},{g}"),
    "packed, by option": (None, "{lon_dms:.2f},{lat_dms:.2f},{h},{g}", {"angles": "ddmmss"}),
    "as on a calculator": ("lon,lat,h,g", "{lon_calc:.6f},{lat_calc:.6f},{h},{g}", {"angles": "dd.mmss"}),
    "unsigned west": ("lon,lat,h,g", "{lon_abs},{lat},{h},{g}", WEST),
    "signed, and said to be west": ("lon,lat,h,g", PLACE + ",{h},{g}", WEST),
    "whole metres": (None, "{x:.0f} {y:.0f} {h} {g} {cba:.2f}", {"crs": UTM}),
    "whole metres, numbered, northing first": (None, "{id} {y:.0f} {x:.0f} {h} {g}", {"crs": UTM}),
    "addresses": (ADDRESSES, "{x:.0f} {y:.0f} {h} {g} {cba:.2f}", {"crs": UTM}),
    "degrees beside metres": (None, "{id}," + PLACE + ",{x:.1f},{y:.1f},{h},{g}", {"crs": UTM}),
    "metres beside degrees": (None, "{id},{x:.1f},{y:.1f}," + PLACE + ",{h},{g}"),
    "metres headed as degrees": ("long,lat,z,g", "{x:.1f},{y:.1f},{h},{g}", {"crs": UTM}),
}


@pytest.mark.parametrize("form", PUBLISHED)
def test_a_published_layout_is_read_with_no_question_and_no_warning(tmp_path, form):
    header, row, options = (*PUBLISHED[form], {})[:3]
    found = read(tmp_path, table(header, row), **options)
    assert_right(found, options.get("crs"))
    assert found.warnings == []


def test_whole_numbers_may_leave_out_the_decimal_point(tmp_path):
    survey = {**SURVEY, "a": SURVEY["lon"] * 1e5, "b": SURVEY["lat"] * 1e5}
    content = table("lon,lat,h,g", "{a:.0f},{b:.0f},{h},{g}", survey)
    with pytest.raises(core.InputError, match="ANGLES"):
        read(tmp_path, content)
    assert_right(read(tmp_path, content, angles="degrees"))


def test_on_a_plain_the_files_own_anomaly_finds_the_height(tmp_path):
    assert_right(read(tmp_path, table(None, PLACE + ",{tc:.2f},{h},{g},{faa:.2f}", PLAIN)), survey=PLAIN)


@pytest.mark.parametrize(
    ("row", "remedy", "option"),
    [
        (",{ft:.2f},{faa:.2f},{sba:.2f}", "HEIGHT_UNIT", {"height_unit": "ft"}),
        (",{h},{faa_gu:.1f},{sba_gu:.1f}", "GRAVITY_UNIT", {"gravity_unit": "µm/s²"}),
    ],
)
def test_two_anomalies_show_a_wrong_unit(tmp_path, row, remedy, option):
    content = table("lon,lat,elev,faa,sba", PLACE + row, {**SURVEY, "sba_gu": 10 * SURVEY["sba"]})
    with pytest.raises(core.InputError, match=remedy):
        read(tmp_path, content)
    found = read(tmp_path, content, **option)
    np.testing.assert_allclose([found.height, found.anomalies["free_air"]], [SURVEY["h"], SURVEY["faa"]], atol=0.01)


def test_corrections_that_are_headed_like_anomalies_are_none(tmp_path):
    survey = {**SURVEY, "plate": 0.1119 * SURVEY["h"]}
    content = table("lon,lat,elev,Free air,Bouguer,Anomaly", PLACE + ",{h},{fac:.2f},{plate:.2f},{cba:.2f}", survey)
    assert list(read(tmp_path, content).anomalies) == ["anomaly"]


def test_decimetres_in_a_lowland(tmp_path):
    survey = {**SURVEY, "h": SURVEY["h"] - 1450, "dm": SURVEY["dm"] - 14500, "g": SURVEY["g"] + 0.3086 * 1450}
    content = table("lon,lat,elev,g,faa", PLACE + ",{dm:.1f},{g:.2f},{faa:.2f}", survey)
    assert_right(read(tmp_path, content), survey=survey)


def test_the_files_conventions_are_told(tmp_path):
    found = read(tmp_path, table("lon,lat,h,g,faa", PLACE + ",{h},{g},{faa:.2f}"))
    assert "NORMAL_GRAVITY GRS67, FREE_AIR linear and ATMOSPHERE off" in " ".join(found.guesses)


@pytest.mark.parametrize(
    ("header", "row", "crs", "doubt"),
    [
        ("lon,lat,z,g,faa", PLACE + ",{ell:.2f},{g},{faa:.2f}", "EPSG:4326", "as sea level does from the ellipsoid"),
        ("lon,lat,z,g,faa", PLACE + ",{h},{g},{cba:.2f}", "EPSG:4326", "own free-air anomaly “faa” differs"),
        ("lon,lat,z,geoid,g", PLACE + ",{ell:.2f},{geoid:.2f},{g}", "EPSG:4326", "geoid's height, about -23.9 m"),
        ("lat,min,lon,min,q,z,g", "{lat_d},{lat_mm:.3f},-{lon_d},{lon_m},{lon_s:.1f},{h},{g}", "EPSG:4326", "seconds"),
        ("lon,lat,height_geometric_m,g", PLACE + ",{ell:.2f},{g}", "EPSG:4326", "above the ellipsoid"),
        ("lon,lat,h_ITRF2014,g", PLACE + ",{ell:.2f},{g}", "EPSG:4326", "above the ellipsoid"),
        ("lon,lat,h,g (Potsdam)", PLACE + ",{h},{potsdam:.2f}", "EPSG:4326", "Potsdam datum"),
        ("lon,lat,HAE,g", PLACE + ",{ell:.2f},{g}", "EPSG:4326", "above the ellipsoid"),
        ("lon,lat,z,Kote,g", PLACE + ",{ell:.2f},{h},{g}", "EPSG:4326", "“Kote” differs by +23.9 m"),
        ("lon,lat,dem,g", PLACE + ",{dem:.1f},{g}", "EPSG:4326", "for want of a better"),
        ("lon_nad27,lat_nad27,z,g", PLACE + ",{h},{g}", "EPSG:4326", "datum NAD27"),
        ("lon,lat,z,g", "{lon_abs},{lat},{h},{g}", "EPSG:4267", "WEST_LONGITUDES"),
        ("lon,lat,z_ft,g", "{lon_abs},{lat},{ft:.1f},{g}", "EPSG:4326", "WEST_LONGITUDES"),
        ("lon,lat,easting,northing,z,g", "{lon_abs},{lat},{x:.0f},{y:.0f},{h},{g}", "EPSG:4326", "WEST_LONGITUDES"),
        ("lon,lat,z,g", "{lon_calc:.6f},{lat_calc:.6f},{h},{g}", "EPSG:4326", "dd.mmss"),
        ("lon,lat,z,g", "{lon_dms:.2f},{lat_dms:.2f},{h},{g}", "EPSG:4326", "read as packed"),
        ("lon,lat,E,N,z,g", PLACE + ",{x:.0f},{y:.0f},{h},{g}", "EPSG:32612", "own degrees"),
        (None, PLACE + ",{x:.0f},{y:.0f},{h},{g}", "EPSG:32612", "own degrees"),
        ("E,N,zone,z,g", "{x:.0f},{y:.0f},12S,{h},{g}", UTM, "gives the zones 12"),
        ("X,Y,z,g", "{y:.0f},{x:.0f},{h},{g}", UTM, "“Y” was taken for the easting"),
    ],
)
def test_what_the_file_repeats_shows_a_mistake(tmp_path, header, row, crs, doubt):
    assert doubt in " ".join(read(tmp_path, table(header, row), crs).warnings)


def test_the_conventions_of_the_usgs_are_found_at_clear_lake():
    found = core.read_stations(shared("clear-lake/stations.csv"))
    assert "NORMAL_GRAVITY GRS67, FREE_AIR second order and ATMOSPHERE off" in " ".join(found.guesses)
    assert found.warnings == []


def test_a_wrong_hemisphere_is_blamed_on_the_crs(tmp_path):
    with pytest.raises(core.InputError, match="own degrees"):
        read(tmp_path, table("lon,lat,E,N,z,g", PLACE + ",{x:.0f},{y:.0f},{h},{g}"), "EPSG:32711")


def test_values_in_a_column_that_was_not_taken_are_not_lost_in_silence(tmp_path):
    content = table("lon,lat,elev_ft,elev_m,g", PLACE + ",{ft:.1f},{h},{g}")
    content = content.replace(f",{SURVEY['h'][3]},", ",,").replace(f",{SURVEY['ft'][5]:.1f},", ",,")
    assert "merge the two" in " ".join(read(tmp_path, content).warnings)


def test_one_question_covers_all_and_each_choice_can_be_typed_back(tmp_path):
    row = "{lat},{lon},{lat27:.6f},{lon27:.6f},{h},{ell:.2f},{ft:.2f},{g},{potsdam:.2f},{normal:.2f}"
    content = table("lat,lon,lat,lon,height,elevation,height (ft),grav A,grav B,lat (mGal)", row)
    with pytest.raises(core.InputError) as refusal:
        read(tmp_path, content)
    offers = dict(re.findall(r"Set (\w+) to one of: (.*)\.", str(refusal.value)))
    assert offers.pop("HEIGHT_COLUMN") in ("“height”, “elevation”", "“elevation”, “height (ft)”")
    assert offers == {
        "X_COLUMN": "2 “lon”, 4 “lon”",
        "Y_COLUMN": "1 “lat”, 3 “lat”",
        "GRAVITY_COLUMN": "“grav A”, “grav B”",
    }
    assert f"8 “grav A”: {SURVEY['g'][0]} | " in str(refusal.value)
    assert_right(read(tmp_path, content, x_column="2 “lon”", height_column="“height”", gravity_column="grav a"))


def test_all_that_is_missing_is_asked_at_once(tmp_path):
    with pytest.raises(core.InputError) as refusal:
        read(tmp_path, table("name,lon,lat,a,b", "P{id}," + PLACE + ",{tc:.2f},{year}"))
    for part in ("HEIGHT_COLUMN", "GRAVITY_COLUMN", "VALUE_COLUMN", "X_COLUMN = “lon”"):
        assert part in str(refusal.value)


def test_a_rough_height_does_not_beat_a_gnss_one_by_its_name(tmp_path):
    with pytest.raises(core.InputError, match="HEIGHT_COLUMN to one of: “GPS_H”, “elev”"):
        read(tmp_path, table("lon,lat,GPS_H,elev,g", PLACE + ",{h},{dem:.0f},{g}"))


def test_a_possible_height_is_asked_about_though_there_is_an_anomaly_to_grid(tmp_path):
    with pytest.raises(core.InputError, match="HEIGHT_COLUMN to one of: “Kote”"):
        read(tmp_path, table("lon,lat,Kote,g,CBA", PLACE + ",{h},{g},{cba:.2f}", PLAIN))


def test_a_column_that_does_not_explain_gravity_is_no_height(tmp_path):
    with pytest.raises(core.InputError, match="HEIGHT_COLUMN"):
        read(tmp_path, table("lon,lat,g,other", PLACE + ",{g},{tc:.2f}"))


@pytest.mark.parametrize(
    ("header", "row", "options", "expected", "has_height"),
    [
        ("lon,lat,alt,Free air", PLACE + ",{h},{faa:.3f}", {}, {"free_air": "faa"}, True),
        ("lon,lat,Kote,FAA (gu)", PLACE + ",{h},{faa_gu:.3f}", {}, {"free_air": "faa"}, True),
        ("lon,lat,alt,Free air,FAA", PLACE + ",{h},{fac:.3f},{faa:.3f}", {}, {"free_air": "faa"}, True),
        ("lon,lat,z,normal g,FAA", PLACE + ",{h},{normal:.2f},{faa:.3f}", {}, {"free_air": "faa"}, True),
        ("lon,lat,year,Bouguer", PLACE + ",{year},{cba:.3f}", {}, {"bouguer": "cba"}, False),
        ("lon,lat,SBA,CBA", PLACE + ",{sba:.3f},{cba:.3f}", {}, {"simple_ba": "sba", "complete_ba": "cba"}, False),
        ("lon,lat,g,Bouguer", PLACE + ",{g},{cba:.3f}", {}, {"bouguer": "cba"}, False),
        ("lon,lat,gravity", PLACE + ",{cba:.3f}", {}, {"anomaly": "cba"}, False),
        (None, PLACE + ",{cba:.3f}", {}, {"anomaly": "cba"}, False),
        (None, PLACE + ",{h},{faa:.3f}", {"free_air_column": "4"}, {"free_air": "faa"}, True),
        ("lon,lat,z", PLACE + ",{cba:.3f}", {"value_column": "z"}, {"anomaly": "cba"}, False),
    ],
)
def test_a_table_of_anomalies_is_imported(tmp_path, header, row, options, expected, has_height):
    found = read(tmp_path, table(header, row), **options)
    assert set(found.anomalies) == set(expected)
    for field, truth in expected.items():
        np.testing.assert_allclose(found.anomalies[field], SURVEY[truth], atol=1e-3)
    np.testing.assert_allclose([found.x, found.y], [SURVEY["lon"], SURVEY["lat"]])
    np.testing.assert_allclose(found.height, SURVEY["h"] if has_height else np.nan)
    assert not any(found.notes)


@pytest.mark.parametrize("header", ["lon,lat,h,gravity", "lon,lat,h,mgal", None])
@pytest.mark.parametrize("reads", [2850, 980])
def test_relative_gravity_is_found_by_name_or_by_its_fall_with_height(tmp_path, header, reads):
    survey = {**SURVEY, "rel": (SURVEY["g"] - np.median(SURVEY["g"]) + reads).round(2)}
    found = read(tmp_path, table(header, PLACE + ",{h},{rel}", survey))
    np.testing.assert_allclose([found.height, found.gravity], [survey["h"], survey["rel"]])
    assert ["BASE_GRAVITY" in warning for warning in found.warnings] == [True]


def test_a_local_grid_needs_no_crs(tmp_path):
    content = "X,Y,Bouguer (µGal)\n" + "".join(f"{k % 5 * 20},{k // 5 * 20},{k}\n" for k in range(25))
    found = read(tmp_path, content, crs="")
    assert (found.x[7], found.y[7], found.anomalies["bouguer"][7]) == (40, 20, 0.007)
    assert "LOCAL_GRID" in " ".join(read(tmp_path, content).warnings)
    with pytest.raises(core.InputError, match="LOCAL_GRID"):
        read(tmp_path, content.replace("0,", "00,"))


@pytest.mark.parametrize(
    "name",
    [
        *("absgrav.csv", "address_preamble.dat", "altelip_msnm.csv", "gdf2.dat", "headerless_integer_easting.dat"),
        *("margin_note.xlsx", "ocean_island.csv", "ortometrica.csv", "redundant_columns.csv", "seconds_dropped.csv"),
    ],
)
def test_the_shared_tables(name):
    expected = shared_table(f"tables/{name.split('.')[0]}.expected.csv")
    if name.endswith("xlsx"):
        pytest.importorskip("osgeo.gdal")
    crs = "EPSG:32628" if name.startswith(("address", "headerless")) else "EPSG:4326"
    found = core.read_stations(shared(f"tables/{name}"), crs)
    assert found.station == list(map(str, expected["station"]))
    np.testing.assert_allclose(core.to_degrees(found.x, found.y, crs), [expected["lon"], expected["lat"]], atol=1e-5)
    np.testing.assert_allclose(
        [found.height, found.gravity], [expected["height"], expected["gravity"]], rtol=0, atol=1e-3
    )
    assert found.warnings == []


@pytest.mark.parametrize(
    ("name", "crs", "doubt"),
    [("zwgs84.csv", "EPSG:4326", "above the ellipsoid"), ("wrong_crs_with_degrees.csv", "EPSG:27700", "own degrees")],
)
def test_the_shared_tables_that_deserve_a_warning(name, crs, doubt):
    assert [doubt in warning for warning in core.read_stations(shared(f"tables/{name}"), crs).warnings] == [True]


def test_the_shared_relative_survey_is_tied_to_its_base():
    found = core.read_stations(shared("tables/relative_base_not_zero.csv"))
    expected = shared_table("tables/relative_base_not_zero.expected.csv")
    tie = core.ReductionSettings(base="K01", base_gravity=979_679.6)
    tied = core.reduce_gravity(found.x, found.y, found.height, found.gravity, tie, names=found.station)
    absolute = core.reduce_gravity(expected["lon"], expected["lat"], expected["height"], expected["gravity"])
    np.testing.assert_allclose(tied.free_air, absolute.free_air, atol=1e-6)
