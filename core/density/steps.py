"""Checks that the data show the step which a zone's body, taken down to its base, removes from the map."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..constants import SLAB
from ..geometry.polygons import Shape
from ..geostat.blocks import inverse_root, plane_columns
from ..geostat.field import survey_scales
from ..geostat.geology import Geology
from ..language import tr
from ..support.arrays import Array
from . import outlines
from .allowances import DEPTH

NOTABLE_STEP = 2.0
"""In mGal."""
STATIONS_BY_BORDER = 300
TRIAL_BASES = 16
EVIDENCE = 4.0
"""The χ² that a higher base must gain."""


def missing_step(fit: Geology, points: Array, anomaly: Array, area: Shape, contrast: float, base: float) -> list[str]:
    """A warning if `anomaly` has the mirror image of the zone's body between its lowest station and `base`.

    No station sees that part from the side, so the relief says nothing of it. `contrast` is the zone's density less
    that of the rock around it.
    """
    near = outlines.within_reach([area], points[:, :2])
    thickness = outlines.lowest_station(points, area) - base
    if not near or not abs(contrast) * SLAB * thickness > NOTABLE_STEP or thickness < 0:
        return []
    spacing = survey_scales(points)[0]
    rows = np.argsort(outlines.border_distance(points[:, :2], near, spacing), kind="stable")[:STATIONS_BY_BORDER]
    rings = outlines.simple_rings(near[0], spacing / 50, 500)
    # From the base up, in slabs that thin toward the stations. Column k is what a base at level k would put back.
    levels = base + thickness * (1 - np.linspace(1, 0, TRIAL_BASES + 1) ** 2)
    slabs = [
        (top - bottom) * outlines.sheet_pull(points[rows], points[rows, 2] - (top + bottom) / 2, rings)
        for bottom, top in zip(levels, levels[1:])
    ]
    restored = contrast * np.cumsum([np.zeros(len(rows)), *slabs], axis=0).T
    model = replace(fit.model, terms=tuple(term for term in fit.model.terms if term.source != DEPTH))
    root = inverse_root(model.among(points, rows) + np.diag(fit.known_variance[rows] + fit.blunder_variance[rows]))
    plane, trials = root @ plane_columns(points[rows, :2]), root @ (anomaly[rows, None] + restored)
    misfit = np.sum((trials - plane @ np.linalg.lstsq(plane, trials, rcond=None)[0]) ** 2, axis=0)
    best = int(misfit.argmin())
    false_step = float(np.ptp(restored[:, best]))
    if misfit[0] - misfit[best] < EVIDENCE or false_step < NOTABLE_STEP:
        return []
    return [
        tr(
            "Taken down to {base:.0f} m, this zone paints a false step of about {step:.0f} mGal on the map, which the "
            "data do not show; raise the base of the zones (ZONE_BASE) to about {better:.0f} m.",
            base=base,
            step=false_step,
            better=round(levels[best], -1),
        )
    ]
