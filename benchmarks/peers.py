"""Other programs, each in a venv of its own, so that it runs on the newest libraries and not on QGIS's."""

from __future__ import annotations

import os
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Mapping
from pathlib import Path

import numpy as np
from numpy.typing import ArrayLike

from bouguer_qgis.core.support.arrays import Array

from .measure import ROOT

HANDICAPS = (
    "PYTHONPATH",
    "OPENBLAS_CORETYPE",
    "OPENBLAS_L2_SIZE",
    "OPENBLAS_NUM_THREADS",
    "OMP_NUM_THREADS",
    "NUMBA_NUM_THREADS",
)
"""Variables that would keep a peer from its best."""


class PeerUnavailable(Exception):
    """A benchmark prints this and goes on."""


def _python_from(minor: int) -> str:
    """This Python if it is 3.<minor> or later, else the oldest such one on the PATH or in pyenv."""
    if sys.version_info >= (3, minor):
        return sys.executable
    pyenv = Path(os.environ.get("PYENV_ROOT", Path.home() / ".pyenv"))
    for name in (f"python3.{each}" for each in range(minor, minor + 6)):
        for program in filter(None, [shutil.which(name), *sorted(pyenv.glob(f"versions/*/bin/{name}"))]):
            # A shim of pyenv's is on the PATH even where it does not run.
            if subprocess.run([str(program), "-V"], capture_output=True, check=False).returncode == 0:
                return str(program)
    raise PeerUnavailable(f"The peer needs Python 3.{minor} or later, and none was found.")


def peer_python(peer: str, minor: int = 10) -> Path:
    """The Python of a venv that holds `requirements/peer-<peer>.txt`. It is made on first use."""
    requirements, venv = ROOT / "requirements" / f"peer-{peer}.txt", ROOT / "build" / "peers" / peer
    python, stamp = venv / "bin" / "python", venv / "installed.txt"
    if not stamp.exists() or stamp.read_bytes() != requirements.read_bytes():
        subprocess.run([_python_from(minor), "-m", "venv", "--clear", venv], check=True)
        install = ["install", "--quiet", "--disable-pip-version-check", "--no-compile", "-r", str(requirements)]
        subprocess.run([str(python), "-m", "pip", *install], check=True, env=_environment())
        stamp.write_bytes(requirements.read_bytes())
    return python


def _environment() -> dict[str, str]:
    return {name: value for name, value in os.environ.items() if name not in HANDICAPS}


def run_peer(peer: str, script: Path, arrays: Mapping[str, ArrayLike], minor: int = 10) -> dict[str, Array]:
    """Run a script in the peer's venv. It loads the .npz file named by its first argument, and saves the second."""
    with tempfile.TemporaryDirectory() as folder:
        given, found = Path(folder, "given.npz"), Path(folder, "found.npz")
        np.savez(given, **arrays)
        # -I keeps the script's neighbours from shadowing the peer's own modules.
        subprocess.run([peer_python(peer, minor), "-I", script, given, found], check=True, env=_environment())
        with np.load(found) as results:
            return dict(results)
