"""Builds the plugin's zip with Python alone, and checks it. Usage: python scripts/make_zip.py [FOLDER]

It reads the top-level folders and never the links to them, which Git for Windows checks out as small text files.
"""

from __future__ import annotations

import ast
import configparser
import posixpath
import sys
import zipfile
from collections.abc import Iterator
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
PLUGIN = "bouguer_qgis"
LINKED = ("core", "resources", "i18n")
NOT_SHIPPED = {".pyc", ".ts", ".sh", ".orig", ".rej", ".bak"}
NEEDED = ("__init__.py", "metadata.txt", "LICENSE", "core/__init__.py", "resources/report.html")
LARGEST = 25_000_000
"""Bytes that the QGIS plugin repository takes."""


class BrokenZip(Exception):
    pass


def _files(root: Path) -> dict[str, Path]:
    """By their names within the plugin."""
    found = {name: root / name for name in ("metadata.txt", "LICENSE")}
    own = [path for path in (root / PLUGIN).iterdir() if path.name not in (*LINKED, "metadata.txt")]
    for top in (*own, *(root / name for name in LINKED)):
        for file in top.rglob("*") if top.is_dir() else [top]:
            name = file.relative_to(top.parent)
            is_hidden = any(part.startswith((".", "__pycache__")) for part in name.parts)
            if file.is_file() and file.suffix not in NOT_SHIPPED and not is_hidden:
                found[name.as_posix()] = file
    return {name: file for name, file in sorted(found.items()) if file.is_file()}


def _missing_imports(name: str, tree: ast.AST, contents: dict[str, bytes]) -> Iterator[str]:
    def is_module(path: str) -> bool:
        return f"{path}.py" in contents or posixpath.normpath(f"{path}/__init__.py") in contents

    for node in ast.walk(tree):
        if isinstance(node, ast.ImportFrom) and node.level:
            package = posixpath.join(name, *[".."] * node.level)
            paths = [node.module.replace(".", "/")] if node.module else [alias.name for alias in node.names]
            for path in (posixpath.normpath(posixpath.join(package, each)) for each in paths):
                opening = contents.get(posixpath.join(posixpath.dirname(path), "__init__.py"), b"")
                is_defined_there = not node.module and posixpath.basename(path).encode() in opening
                if not is_module(path) and not is_defined_there:
                    yield f"{name} imports {path}, which is missing"


def faults(path: Path) -> list[str]:
    """What would keep QGIS from installing or loading this zip."""
    with zipfile.ZipFile(path) as archive:
        contents = {name.removeprefix(f"{PLUGIN}/"): archive.read(name) for name in archive.namelist()}
    metadata = configparser.ConfigParser(interpolation=None)
    metadata.read_string(contents.get("metadata.txt", b"").decode("utf-8"))
    needed = [*NEEDED, metadata.get("general", "icon", fallback="the icon")]
    found = [f"{name} is missing" for name in needed if name not in contents]
    found += [f"there is no {end} file" for end in (".model3", ".qm") if not any(n.endswith(end) for n in contents)]
    for name, text in contents.items():
        if name.endswith(".py"):
            try:
                found += _missing_imports(name, ast.parse(text), contents)
            except SyntaxError as error:
                found.append(f"{name} is not valid Python ({error})")
    if path.stat().st_size > LARGEST:
        found.append("it is too large for the plugin repository")
    return found


def make_zip(folder: Path, root: Path = ROOT) -> Path:
    """A zip that fails the check is not left behind."""
    metadata = configparser.ConfigParser(interpolation=None)
    if not metadata.read(root / "metadata.txt", encoding="utf-8"):
        raise BrokenZip("metadata.txt is missing")
    folder.mkdir(parents=True, exist_ok=True)
    path = folder / f"{PLUGIN}-{metadata['general']['version']}.zip"
    draft = path.with_suffix(".unfinished")
    try:
        with zipfile.ZipFile(draft, "w", zipfile.ZIP_DEFLATED, strict_timestamps=False) as archive:
            for name, file in _files(root).items():
                archive.write(file, f"{PLUGIN}/{name}")
        if found := faults(draft):
            raise BrokenZip("; ".join(found[:10]))
        return draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)


if __name__ == "__main__":
    try:
        print(make_zip(Path(sys.argv[1]) if sys.argv[1:] else ROOT / "dist"))
    except BrokenZip as broken:
        sys.exit(f"No zip was made, since the checkout is not whole: {broken}.")
