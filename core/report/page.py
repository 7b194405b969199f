"""Builds an HTML page. Everything that goes in is text, and is escaped here."""

from __future__ import annotations

import base64
import math
from collections.abc import Iterable, Sequence
from dataclasses import fields, is_dataclass
from html import escape
from pathlib import Path
from string import Template
from typing import Any, Callable

from ..language import tr
from .canvas import render

TEMPLATE = Path(__file__).parents[2] / "resources" / "report.html"
MAX_ROWS = 500


class Number(str):
    """A cell that is aligned to the right."""


def number(value: float, digits: int = 3) -> Number:
    return Number(f"{round(value, digits) + 0.0:.{digits}f}".replace("-", "−") if math.isfinite(value) else "–")


class Page:
    def __init__(self, title: str) -> None:
        self.title, self.parts = title, list[str]()
        self._can_plot = True

    def heading(self, text: str, level: int = 2) -> None:
        self.parts.append(f"<h{level}>{escape(text)}</h{level}>")

    def text(self, text: str, aside: bool = False) -> None:
        self.parts.append(f'<p class="aside">{escape(text)}</p>' if aside else f"<p>{escape(text)}</p>")

    def warnings(self, warnings: Sequence[str]) -> None:
        if warnings:
            self.parts.append(
                '<ul class="warnings">'
                + "".join(f"<li>{escape(each)}</li>" for each in dict.fromkeys(warnings))
                + "</ul>"
            )

    def table(self, headers: Sequence[str], rows: Iterable[Sequence[str]], limit: int = MAX_ROWS) -> None:
        def cell(text: str) -> str:
            return f'<td class="number">{escape(text)}</td>' if isinstance(text, Number) else f"<td>{escape(text)}</td>"

        everything = list(rows)
        head = "".join(f"<th>{escape(header)}</th>" for header in headers)
        body = "\n".join("<tr>" + "".join(map(cell, row)) + "</tr>" for row in everything[:limit])
        self.parts.append(f"<table><thead><tr>{head}</tr></thead><tbody>\n{body}</tbody></table>")
        if len(everything) > limit:
            self.text(
                tr("The first {shown} of {count} rows are shown.", shown=limit, count=len(everything)), aside=True
            )

    def image(self, png: bytes, caption: str) -> None:
        source = "data:image/png;base64," + base64.b64encode(png).decode()
        self.parts.append(
            f'<figure><img src="{source}" alt="{escape(caption)}"><figcaption>{escape(caption)}</figcaption></figure>'
        )

    def plot(self, draw: Callable[[Any], None], size: tuple[float, float], caption: str) -> None:
        """`draw` is given a matplotlib figure of `size` inches."""
        png = render(draw, size) if self._can_plot else None
        if png:
            self.image(png, caption)
        elif self._can_plot:
            self._can_plot = False
            self.warnings([tr("Plots are left out because matplotlib is not installed.")])

    def settings(self, groups: dict[str, Any], inputs: dict[str, str] | None = None) -> None:
        """List the inputs and the fields of each settings dataclass, so that the result can be made again."""
        self.heading(tr("Settings"))
        rows = [(tr("Input"), name, value) for name, value in (inputs or {}).items()]
        for group, values in groups.items():
            plain = ((each.name, getattr(values, each.name)) for each in fields(values))
            rows += [(group, name, _setting(value)) for name, value in plain if not is_dataclass(value)]
        self.table([tr("Step"), tr("Setting"), tr("Value")], rows)

    def html(self) -> str:
        return Template(TEMPLATE.read_text(encoding="utf-8")).substitute(
            title=escape(self.title), body="\n".join(self.parts)
        )


def _setting(value: object) -> str:
    if isinstance(value, str) and value.startswith(("PROJCRS[", "BOUNDCRS[")):
        return value.split('"')[1]
    if isinstance(value, float):  # first, since one of numpy's cannot be compared with a tuple
        return f"{value:.8g}"
    return "–" if value is None or value == () else str(value)
