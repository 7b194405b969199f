"""qgis_process with this checkout's plugin, as a user's script would call it. The tests and benchmarks use it."""

from __future__ import annotations

import json
import os
import shutil
import subprocess
import tempfile
import weakref
from collections.abc import Mapping
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[1]
PROGRAM = shutil.which("qgis_process.bin") or shutil.which("qgis_process")  # Debian 12's wrapper is broken
NOT_SET_BY_USERS = ("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "PYTHONDONTWRITEBYTECODE")


class CommandLine:
    def __init__(self) -> None:
        profile = tempfile.mkdtemp()
        weakref.finalize(self, shutil.rmtree, profile, ignore_errors=True)
        self.environment = {
            **{name: value for name, value in os.environ.items() if name not in NOT_SET_BY_USERS},
            "QGIS_PLUGINPATH": str(ROOT),
            "QGIS_CUSTOM_CONFIG_PATH": profile,
            "XDG_RUNTIME_DIR": profile,
            "QT_QPA_PLATFORM": "offscreen",
            "PATH": f"/usr/bin{os.pathsep}{os.environ['PATH']}",  # QGIS must find the system's Python
        }
        self._call("plugins", "enable", "bouguer_qgis")

    def run(self, tool: str, parameters: Mapping[str, Any]) -> dict[str, Any]:
        """A tool's results. A list gives its parameter once for each value."""
        lists = {name: value if isinstance(value, list) else [value] for name, value in parameters.items()}
        words = [f"{name}={value}" for name, values in lists.items() for value in values]
        printed = self._call("run", f"bouguer:{tool}", "--json", "--", *words)
        return dict(json.loads(printed[printed.index("{") :])["results"])

    def _call(self, *words: str) -> str:
        if PROGRAM is None:
            raise RuntimeError("qgis_process is not installed")
        done = subprocess.run([PROGRAM, *words], env=self.environment, capture_output=True, text=True, check=False)
        if done.returncode:
            raise RuntimeError(f"qgis_process {' '.join(words)} ended with {done.returncode}:\n{done.stderr[-3000:]}")
        return done.stdout
