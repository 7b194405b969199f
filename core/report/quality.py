"""The report of station checks."""

from __future__ import annotations

import numpy as np

from ..checks.quality import Quality
from ..language import tr
from .page import Page, number


def add_checks(page: Page, quality: Quality) -> None:
    meanings = (
        tr("No result can be computed; see the note."),
        tr("Gravity disagrees with its prediction from the other stations."),
        tr("The height is more than {tolerance:.0f} m off the DEM.", tolerance=quality.height_tolerance)
        if np.isfinite(quality.dem_diff).any()
        else tr("Not checked: no DEM was given."),
        tr("Another station is at the same place."),
        tr("Another station has the same name."),
    )
    flags = quality.flag_text()
    flagged = [row for row, text in enumerate(flags) if text]
    page.text(
        tr("{flagged} of {count} stations are flagged. None was removed.", flagged=len(flagged), count=len(flags))
    )
    counts = ([flag, number(has.sum(), 0), meaning] for (flag, has), meaning in zip(quality.flags.items(), meanings))
    page.table([tr("Flag"), tr("Stations"), tr("Meaning")], counts)
    if flagged:
        gravest = np.argmax(list(quality.flags.values()), axis=0)
        flagged.sort(key=lambda row: (gravest[row], -abs(np.nan_to_num(quality.misfit[row]))))
        rows = (
            [
                quality.names[row],
                number(row + 1, 0),
                flags[row],
                number(quality.misfit[row], 2),
                number(quality.dem_diff[row], 1),
                quality.notes[row],
            ]
            for row in flagged
        )
        page.table(
            [tr("Station"), tr("Row"), tr("Flag"), tr("Misfit (mGal)"), tr("Above the DEM (m)"), tr("Note")], rows, 100
        )


def quality_report(quality: Quality) -> str:
    """A self-contained HTML page."""
    page = Page(tr("Station checks"))
    page.warnings(quality.warnings)
    add_checks(page, quality)
    return page.html()
