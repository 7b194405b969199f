"""Brings i18n/*.ts up to date with the texts in the source, and compiles them.

A new language starts as an empty file i18n/bouguer_<code>.ts, which Qt Linguist can then edit.
"""

from __future__ import annotations

import ast
import shutil
import subprocess
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).parents[1]
MARK = "Model-translated from the English; corrections by native speakers are welcome."


def source_texts() -> list[str]:
    """Every literal that is passed to `tr`, in the order of the files."""
    found = [*ROOT.glob("core/**/*.py"), *ROOT.glob("bouguer_qgis/**/*.py"), ROOT / "scripts" / "make_models.py"]
    files = {path.resolve() for path in found}  # some Pythons follow the plugin's link to the core
    texts = []
    for path in sorted(files):
        calls = [node for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))) if isinstance(node, ast.Call)]
        for call in sorted(calls, key=lambda node: (node.lineno, node.col_offset)):
            if isinstance(call.func, ast.Name) and call.func.id == "tr":
                texts.append(ast.literal_eval(call.args[0]))
    return list(dict.fromkeys(texts))


def read_catalogue(path: Path) -> dict[str, str]:
    messages = ElementTree.parse(path).iter("message") if path.stat().st_size else ()
    return {message.findtext("source", ""): message.findtext("translation", "") for message in messages}


def write_catalogue(path: Path, translations: dict[str, str]) -> None:
    root = ElementTree.Element("TS", version="2.1", language=path.stem.partition("_")[2], sourcelanguage="en")
    root.append(ElementTree.Comment(f" {MARK} "))
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = "Bouguer"
    for text in source_texts():
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "source").text = text
        state = {} if translations.get(text) else {"type": "unfinished"}
        ElementTree.SubElement(message, "translation", state).text = translations.get(text, "")
    ElementTree.indent(root, " ")
    header = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n'
    path.write_text(header + ElementTree.tostring(root, encoding="unicode") + "\n", encoding="utf-8")


if __name__ == "__main__":
    for catalogue in sorted(ROOT.glob("i18n/*.ts")):
        write_catalogue(catalogue, read_catalogue(catalogue))
        subprocess.run([shutil.which("lrelease", path="/usr/lib/qt5/bin") or "lrelease", catalogue], check=True)
