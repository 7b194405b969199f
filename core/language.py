"""Lets the host program translate what the core says. Without a translator, all is in English."""

from __future__ import annotations

from typing import Callable

_translate: Callable[[str], str] = str


def set_translator(translate: Callable[[str], str] | None) -> None:
    """Pass every message through `translate`, or with None go back to English."""
    global _translate  # noqa: PLW0603 (a program has one language)
    _translate = translate or str


def tr(text: str, /, **values: object) -> str:
    """Translate a literal template, then fill in its {placeholders}. The values are never parsed."""
    translated = _translate(text)
    return translated.format(**values) if values else translated
