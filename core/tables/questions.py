"""Asks the user which column is which, and understands the answer."""

from __future__ import annotations

import re
from dataclasses import dataclass, field

from ..errors import InputError
from ..language import tr
from . import vocabulary
from .layout import Table
from .model import TableOptions
from .numbers import is_blank

ROLES = ("station", "x", "y", "height", "gravity", "free_air", "value")
MOST_SHOWN = 60


def parameter(role: str) -> str:
    return f"{role.upper()}_COLUMN"


@dataclass
class Question:
    """All that is open about a table."""

    choices: dict[str, list[int]] = field(default_factory=dict)
    """The columns that could fill each open role; none if it is missing."""
    hints: list[str] = field(default_factory=list)

    def offer(self, role: str, *columns: int) -> None:
        self.choices[role] = sorted({*self.choices.get(role, []), *columns})

    def error(self, table: Table, taken: dict[str, int]) -> InputError:
        """One message, with the guesses so far and every column's first values."""
        lines = [tr("It is not clear which column is which.")]
        for role, columns in sorted(self.choices.items(), key=lambda item: ROLES.index(item[0])):
            if columns:
                names = ", ".join(map(table.describe, columns))
                lines.append(tr("Set {parameter} to one of: {columns}.", parameter=parameter(role), columns=names))
            else:
                lines.append(tr("No column can be {parameter}; add one to the table.", parameter=parameter(role)))
        lines += filter(None, [*self.hints, table.beside])
        settled = [f"{parameter(role)} = {table.describe(k)}" for role, k in taken.items() if role not in self.choices]
        if settled:
            lines.append(tr("Taken so far: {guesses}.", guesses=", ".join(settled)))
        return InputError("\n".join([*lines, *_column_lines(table)]))


def _column_lines(table: Table) -> list[str]:
    lines = [tr("The columns, which may be given by header or by number:")]
    for k, cells in enumerate(table.columns[:MOST_SHOWN]):
        shown = [cell[:20] for cell in cells if not is_blank(cell)][:3]
        if shown and k not in table.parts:
            label = f"{k + 1} “{' '.join(table.headers[k].split())}”" if table.is_named(k) else str(k + 1)
            lines.append(f"  {label}: {' | '.join(shown)}")
    return lines


def chosen_columns(table: Table, options: TableOptions) -> dict[str, int]:
    """The columns that the options name, by role."""
    wanted = {role: str(getattr(options, f"{role}_column") or "").strip() for role in ROLES}
    chosen = {role: _column(table, role, name) for role, name in wanted.items() if name}
    if len(set(chosen.values())) < len(chosen):
        raise InputError(tr("One column was chosen for two purposes; choose a different one for each."))
    return chosen


def _column(table: Table, role: str, wanted: str) -> int:
    """By header, with or without its quotes, case and unit; or by number, with or without the header after it."""
    columns = range(len(table.headers))
    numbered = re.fullmatch(r"([0-9]{1,4})(\s*[“\"].*)?", wanted)
    if numbered and 1 <= int(numbered[1]) <= len(columns):
        return int(numbered[1]) - 1
    matches: list[int] = []
    for clean in (
        lambda text: text.strip('“”" ').split(),
        vocabulary.words,
        lambda text: vocabulary.words(re.sub(r"[(\[].*", "", text)),
    ):
        matches = matches or [k for k in columns if clean(wanted) and clean(table.headers[k]) == clean(wanted)]
    if len(matches) == 1:
        return matches[0]
    refusal = tr(
        "There is no single column “{name}”; set {parameter} to one of: {columns}.",
        name=wanted,
        parameter=parameter(role),
        columns=", ".join(table.describe(k) for k in matches or columns if any(table.columns[k])),
    )
    raise InputError("\n".join(filter(None, [refusal, table.beside, *_column_lines(table)])))
