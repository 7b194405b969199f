"""The core as a package of its own."""

import ast
import os
import re
import shutil
import subprocess
import sys

import pytest

from bouguer_qgis import core
from tests.support import ROOT

MANUAL = (ROOT / "docs" / "python.md").read_text(encoding="utf-8")
TEN_LINES = re.search(r"```python\n(.*?)```", MANUAL, re.DOTALL)[1]


def run_ten_lines(python, folder, prelude="", **environment):
    done = subprocess.run(
        [python, "-c", prelude + TEN_LINES],
        cwd=folder,
        capture_output=True,
        text=True,
        check=False,
        env={**os.environ, "PYTHONPATH": "", **environment},
    )
    assert done.returncode == 0, done.stderr
    assert [float(line.split()[1]) for line in done.stdout.splitlines()] == pytest.approx([2.21, 2.71], abs=0.03)
    assert (folder / "anomaly.tif").exists()
    assert "Edifice" in (folder / "report.html").read_text(encoding="utf-8")


def test_the_manuals_ten_lines_run_without_qgis(tmp_path):
    assert len(TEN_LINES.strip().splitlines()) <= 10
    hide = "import sys; sys.modules.update(qgis=None, PyQt5=None, osgeo=None)\n"
    run_ten_lines(sys.executable, tmp_path, hide, PYTHONPATH=str(ROOT))


@pytest.fixture(scope="module")
def clean_python(tmp_path_factory):
    """A venv that cannot see the system's packages."""
    if subprocess.run(
        [sys.executable, "-m", "pip", "download", "--quiet", "--no-deps", "--retries=0", "setuptools"],
        cwd=tmp_path_factory.mktemp("probe"),
        capture_output=True,
        check=False,
    ).returncode:
        pytest.skip("pip cannot reach a package index")
    folder = tmp_path_factory.mktemp("venv")
    subprocess.run([sys.executable, "-m", "venv", folder], check=True)
    return folder / "bin" / "python"


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_an_installed_core_runs_them_too(clean_python, tmp_path, source):
    def pip(*words):
        subprocess.run([clean_python, "-m", "pip", "--quiet", *words], check=True, capture_output=True)

    checkout = tmp_path / "checkout"
    shutil.copytree(
        ROOT, checkout, symlinks=True, ignore=shutil.ignore_patterns(".*", "build", "dist", "*.egg-info", "__pycache__")
    )
    pip("uninstall", "--yes", "bouguer-qgis")
    if source == "wheel":
        pip("wheel", "--no-deps", "--wheel-dir", tmp_path, checkout)
        pip("install", *tmp_path.glob("*.whl"))
    else:
        for words in (
            ["init"],
            ["add", "."],
            ["-c", "user.name=test", "-c", "user.email=test@example.invalid", "commit", "-m", "Test"],
        ):
            subprocess.run(["git", *words], cwd=checkout, check=True, capture_output=True)
        pip("install", f"git+{checkout.as_uri()}")
    run_ten_lines(
        clean_python, tmp_path, "import importlib.util as u; assert not any(map(u.find_spec, ['qgis', 'core']))\n"
    )


def test_the_manual_lists_every_public_name():
    assert all(getattr(core, name) for name in core.__all__)
    assert [name for name in core.__all__ if not re.search(rf"`{name}\b", MANUAL)] == []


def test_the_source_is_python_39_and_the_core_knows_no_qgis():
    for path in [*ROOT.glob("core/**/*.py"), *ROOT.glob("bouguer_qgis/**/*.py")]:
        ast.parse(path.read_text(encoding="utf-8"), feature_version=(3, 9))
    imports = [
        path.name
        for path in ROOT.glob("core/**/*.py")
        if re.search(r"(?m)^\s*(from|import) (qgis|PyQt)", path.read_text(encoding="utf-8"))
    ]
    assert imports == []
