"""What surrounds a table: remarks, second tables, archives and definition files."""

import bz2
import gzip
import lzma
import zipfile

import numpy as np
import pytest

from bouguer_qgis import core
from tests.core.made_tables import PLACE, SURVEY, assert_right, read, table
from tests.support import shared

CLEAN = table("station,lon,lat,height,gravity", "S{id}," + PLACE + ",{h},{g}")


@pytest.mark.parametrize("remark", [",ask about the tripod", ",,,ask about the tripod"])
@pytest.mark.parametrize("is_padded", [False, True])
def test_a_remark_in_the_margin_costs_no_station(tmp_path, remark, is_padded):
    lines = [line + "," * remark.count(",") * is_padded for line in CLEAN.splitlines()]
    lines[3] = lines[3].rstrip(",") + remark
    found = read(tmp_path, "\n".join(lines))
    assert_right(found)
    assert list(found.others.values())[-1][2] == "ask about the tripod"


@pytest.mark.parametrize("gutter", [",", ",,"])
def test_a_second_table_gives_no_station_its_values(tmp_path, gutter):
    def with_bases(content):
        beside = ["BASE,GRAV", "HALL,979500.12", "PIER,979512.34", *[","] * 99]
        return "\n".join(line + gutter + extra for line, extra in zip(content.splitlines(), beside))

    found = read(tmp_path, with_bases(CLEAN))
    assert_right(found)
    assert "second table" in found.warnings[0]
    with pytest.raises(core.InputError, match=r"second table .* “BASE”, “GRAV”"):
        read(tmp_path, with_bases(table("station,lon,lat,height", "S{id}," + PLACE + ",{h}")))


def test_an_empty_column_does_not_part_one_table(tmp_path):
    assert_right(read(tmp_path, table("station,lon,lat,,height,gravity", "S{id}," + PLACE + ",,{h},{g}")))


def test_references_below_a_table_are_no_stations(tmp_path):
    content = CLEAN.replace(",", " ") + "Report 12 of the Survey Office, 1987, pages 3 to 45\n"
    assert_right(read(tmp_path, content))


@pytest.mark.parametrize("module", [gzip, lzma, bz2])
def test_compressed_files(tmp_path, module):
    packed = module.compress(CLEAN.encode())
    assert_right(read(tmp_path, packed))
    with pytest.raises(core.InputError, match="damaged"):
        read(tmp_path, packed[:-20])


def zipped(tmp_path, files):
    with zipfile.ZipFile(tmp_path / "made.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return (tmp_path / "made.zip").read_bytes()


def test_zip_archives(tmp_path):
    files = {"data/may.csv": CLEAN, "README.txt": "1 2 3", "__MACOSX/data/._may.csv": "x", "map.pdf": "x"}
    assert_right(read(tmp_path, zipped(tmp_path, files)))
    both = zipped(tmp_path, {**files, "data/june.csv": CLEAN[:200]})
    with pytest.raises(core.InputError, match=r"MEMBER to one of: data/may\.csv, data/june\.csv"):
        read(tmp_path, both)
    assert_right(read(tmp_path, both, member="May.csv"))


def test_an_archive_cannot_unpack_to_more_than_the_limit(tmp_path, monkeypatch):
    monkeypatch.setattr("bouguer_qgis.core.tables.archives.MAX_TABLE_BYTES", 1000)
    with pytest.raises(core.InputError, match="larger than the limit"):
        read(tmp_path, gzip.compress(CLEAN.encode()))


DEFINITION = """DEFN   ST=RECD,RT=COMM;RT:A4;COMMENTS:A76
DEFN 1 ST=RECD,RT=;STATION:A8
DEFN 2 ST=RECD,RT=; LATITUDE : F10.6 : UNITS = degrees;LONGITUDE:F11.6:UNIT=deg
DEFN 3 ST=RECD,RT=;HGT1:F8.2:UNIT=m,NAME=Ellipsoidal height
DEFN 4 ST=RECD,RT=;HGT2:F7.2:NULL=-888.88,UNIT=m,NAME=Ground elevation (AHD)
DEFN 5 ST=RECD,RT=;TC:2F6.2:UNIT=mGal
DEFN 6 ST=RECD,RT=;GRAV:F9.1:UNIT=um/s^2;END DEFN
"""
RECORDS = table("COMM 1 2 3", "Pt {id:<5}{lat:10.6f}{lon:11.6f}{ell:8.2f}{h:7.2f}{tc:6.2f}{tc:6.2f}{gu:9.1f}")


def test_gdf2_with_fields_that_touch(tmp_path):
    (tmp_path / "survey.dfn").write_text(DEFINITION)
    found = read(tmp_path, RECORDS, name="survey.dat")
    assert_right(found)
    assert (found.station[0], found.warnings) == ("Pt 1", [])
    assert_right(core.read_stations(tmp_path / "survey.dfn"))
    files = {"P1.DAT": RECORDS, "P1.DFN": DEFINITION, "P1.txt": "Terms of use"}
    assert_right(read(tmp_path, zipped(tmp_path, files), name="order.zip"))

    damaged = RECORDS.replace(f"{SURVEY['h'][1]:7.2f}", "-888.88")[:-4]
    found = read(tmp_path, damaged, name="survey.dat")
    assert np.flatnonzero(np.isnan(found.height)).tolist() == [1, 39]
    assert "does not fit" in found.notes[39]


@pytest.mark.parametrize(
    "name",
    [
        "cg5_moscow.txt",
        "cg6_wairakei.dat",
        "cg6_tsoft.dat",
        "burris_usgs_B44.txt",
        "lcr_okataina.csv",
        "lcr_d37_logger.csv",
    ],
)
def test_a_meters_file_is_sent_to_its_own_tool(name):
    with pytest.raises(core.InputError, match="importreadings"):
        core.read_stations(shared(f"meters/{name}"))


def test_a_workbook_in_an_archive(tmp_path):
    pytest.importorskip("osgeo.gdal")
    book = shared("tables/second_table_beside.xlsx").read_bytes()
    with pytest.raises(core.InputError, match=r"second table .* “BASE”, “GRAV_mGal”"):
        read(tmp_path, zipped(tmp_path, {"book.xlsx": book}))
