"""The zip, as QGIS on other systems would run it."""

import configparser
import json
import os
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import pyproj
import pytest
from qgis.core import QgsProcessingFeedback

from bouguer_qgis.compat import mend_batch_reports
from bouguer_qgis.core.support import blas
from bouguer_qgis.provider import ALGORITHMS, model_files
from bouguer_qgis.worker import run_in_thread
from scripts.make_zip import LINKED, make_zip
from tests.support import ROOT


@pytest.fixture(scope="module")
def archive(tmp_path_factory):
    return make_zip(tmp_path_factory.mktemp("dist"))


@pytest.fixture(scope="module")
def in_background(archive, example):
    with zipfile.ZipFile(archive) as opened:
        opened.extractall(archive.parent)

    def start(*hidden, runs=1, **environment):
        command = [
            sys.executable,
            Path(__file__).with_name("background_runs.py"),
            archive.parent,
            example.dem.parent,
            *hidden,
        ]
        done = subprocess.run(
            command,
            capture_output=True,
            text=True,
            timeout=300,
            check=False,
            env={**os.environ, "RUNS": str(runs), **environment},
        )
        assert done.returncode == 0, done.stderr
        summary = json.loads(done.stdout.splitlines()[-1])
        assert summary["from"].startswith(str(archive.parent))
        return summary

    return start


def test_the_zip_meets_the_repositorys_rules(archive):
    with zipfile.ZipFile(archive) as opened:
        names, metadata = opened.namelist(), configparser.ConfigParser()
        metadata.read_string(opened.read("bouguer_qgis/metadata.txt").decode())
    assert {name.split("/")[0] for name in names} == {"bouguer_qgis"}
    assert {"__init__.py", "LICENSE", "core/errors.py", "i18n/bouguer_fr.qm", metadata["general"]["icon"]} <= {
        name.partition("/")[2] for name in names
    }
    assert not [
        name for name in names if "__pycache__" in name or "test" in name or name.endswith((".sh", ".pyc", ".so"))
    ]
    assert archive.stat().st_size < 25e6
    assert (metadata["general"]["qgisMaximumVersion"], metadata["general"]["hasProcessingProvider"]) == ("4.99", "yes")
    assert f'version = "{metadata["general"]["version"]}"' in (ROOT / "pyproject.toml").read_text()


@pytest.fixture
def checkout(tmp_path):
    """As Git for Windows makes it: each link is a small text file."""
    for name in (*LINKED, "bouguer_qgis", "scripts"):
        shutil.copytree(ROOT / name, tmp_path / name, symlinks=True, ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("metadata.txt", "LICENSE"):
        shutil.copy(ROOT / name, tmp_path)
    for link in [path for path in tmp_path.rglob("*") if path.is_symlink()]:
        target = os.readlink(link)
        link.unlink()
        link.write_text(target)
    return tmp_path


def build(checkout):
    """With no package but the standard library, from another folder."""
    command = [sys.executable, "-I", "-S", checkout / "scripts" / "make_zip.py"]
    return subprocess.run(command, cwd=checkout / "i18n", capture_output=True, text=True, check=False)


def unpacked(path):
    with zipfile.ZipFile(path) as opened:
        return {name: opened.read(name) for name in opened.namelist()}


def test_a_checkout_without_links_builds_the_same_zip(archive, checkout):
    done = build(checkout)
    assert done.returncode == 0, done.stderr
    assert unpacked(done.stdout.strip()) == unpacked(archive)


@pytest.mark.parametrize("lost", ["core/raster/model.py", "bouguer_qgis/writing.py", "resources/icon.svg", "LICENSE"])
def test_a_checkout_that_is_not_whole_builds_no_zip(checkout, lost):
    (checkout / lost).unlink()
    done = build(checkout)
    assert done.returncode == 1
    assert Path(lost).stem in done.stderr
    assert not list((checkout / "dist").iterdir())


def test_the_batch_dialog_may_omit_a_reports_time(monkeypatch):
    from processing.core.ProcessingResults import resultsList

    monkeypatch.setattr(resultsList, "addResult", resultsList.addResult)
    monkeypatch.setattr(resultsList, "results", [])
    for _ in range(2):  # the plugin may be reloaded
        mend_batch_reports()
    resultsList.addResult(icon=None, name="Report [1]", result="report.html")
    assert [(each.filename, each.timestamp.tm_year > 2000) for each in resultsList.results] == [("report.html", True)]


def test_a_run_holds_the_linear_algebra_to_one_thread():
    if not blas.controls():
        pytest.skip("this linear algebra library has no thread count")
    control = blas.controls()[0]
    earlier = control.get()
    control.set(2)
    found = run_in_thread(lambda _: control.get(), QgsProcessingFeedback(), None), control.get()
    control.set(earlier)
    assert found == (1, 2)


def test_repeated_background_runs_under_pyproj_37(in_background, surveyed):
    apart = Path(sys.prefix) / "pyproj37"
    if not pyproj.__version__.startswith("3.7.") and not apart.exists():
        pytest.skip("pyproj 3.7 is not installed; make test installs it")
    summary = in_background(runs=3, **({"PYTHONPATH": str(apart)} if apart.exists() else {}))
    assert summary["pyproj"].startswith("3.7.")
    assert [run.get("DENSITY") for run in summary["runs"]] == pytest.approx([surveyed["DENSITY"]] * 3, abs=1e-3)


def test_the_whole_chain_without_rasterio_or_matplotlib(in_background, surveyed):
    (run,) = in_background("rasterio", "matplotlib")["runs"]
    assert (run["DENSITY"], run["CV_RMSE"]) == pytest.approx((surveyed["DENSITY"], surveyed["CV_RMSE"]), rel=1e-9)
    assert "matplotlib is not installed" in Path(run["REPORT"]).read_text(encoding="utf-8")


@pytest.mark.parametrize("package", ["numpy", "scipy", "pyproj", "shapely"])
def test_a_missing_package_leaves_the_tools_visible_and_is_named(in_background, package):
    summary = in_background(package)
    assert summary["tools"] == len(ALGORITHMS) + len(model_files())
    assert f"package {package} is missing" in summary["runs"][0]["log"]
    assert "Traceback" not in summary["runs"][0]["log"]
