"""Writes docs/tools.md from the same texts as the help in QGIS."""

from __future__ import annotations

import os
from pathlib import Path
from typing import Any

PAGE = Path(__file__).parents[1] / "docs" / "tools.md"
INTRODUCTION = """# The tools

`make generated` writes this page from the tools' own help. Parameters marked † are under Advanced. Choices are
numbered from 0, and the first is the default. [Conventions](conventions.md#fields) defines the output fields.
"""


def _row(parameter: Any) -> str:
    is_advanced = bool(parameter.flags() & type(parameter).Flag.FlagAdvanced)
    default = parameter.defaultValue()
    if parameter.type() == "enum":
        default = "; ".join(f"{number} {label}" for number, label in enumerate(parameter.options()))
    elif isinstance(default, float):
        default = f"{default:g}"
    shown = "" if default is None else str(default).replace("True", "true").replace("False", "false")
    return f"| `{parameter.name()}`{' †' * is_advanced} | {parameter.description()} | {shown} | {parameter.help()} |"


def reference() -> str:
    from bouguer_qgis.provider import ALGORITHMS

    lines = [INTRODUCTION]
    for tool in (algorithm().create() for algorithm in ALGORITHMS):
        lines += [
            f"## {tool.displayName()}",
            "",
            f"`bouguer:{tool.name()}`",
            "",
            *(f"{each}\n" for each in tool.paragraphs()),
        ]
        lines += [
            "| Parameter | Label | Default or choices | Help |",
            "|---|---|---|---|",
            *map(_row, tool.parameterDefinitions()),
            "",
        ]
        files = {parameter.name() for parameter in tool.destinationParameterDefinitions()}
        others = [
            f"`{output.name()}`: {output.description()}"
            for output in tool.outputDefinitions()
            if output.name() not in files
        ]
        lines += [f"Other results. {'; '.join(others)}.", ""] if others else []
    return "\n".join(lines).replace("*,", r"\*,")


if __name__ == "__main__":
    from .headless import start_qgis

    start_qgis()
    PAGE.write_text(reference(), encoding="utf-8")
    os._exit(0)  # QGIS can crash while Python takes it apart
