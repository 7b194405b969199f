"""Assembles the plugin's zip from real files, in the folder named on the command line."""

from __future__ import annotations

import configparser
import os
import sys
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
PLUGIN = "bouguer_qgis"
SHIPPED = {".py", ".txt", ".html", ".svg", ".model3", ".qm"}


def make_zip(folder: Path) -> Path:
    metadata = configparser.ConfigParser()
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    folder.mkdir(parents=True, exist_ok=True)
    path = folder / f"{PLUGIN}-{metadata['general']['version']}.zip"
    files = [Path(place, name) for place, _, names in os.walk(ROOT / PLUGIN, followlinks=True) for name in names]
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for file in sorted(file for file in files if file.suffix in SHIPPED):
            archive.write(file, file.relative_to(ROOT))
        archive.write(ROOT / "LICENSE", f"{PLUGIN}/LICENSE")
    return path


if __name__ == "__main__":
    print(make_zip(Path(sys.argv[1])))
