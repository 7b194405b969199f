"""An error budget in a few sentences, for a log or a report."""

from __future__ import annotations

import numpy as np

from ..language import tr
from .budget import USUAL_DENSITY_ERROR, ErrorBudget

WORST_PERCENTILE = 90


def source_names() -> dict[str, str]:
    """For each of a budget's `parts`."""
    return {
        "gravity": tr("Gravity"),
        "height": tr("Heights"),
        "relief": tr("Relief finer than the DEM"),
        "mismatch": tr("Mismatch with the DEM"),
        "gaps": tr("Gaps in the DEMs"),
    }


def verdict(budget: ErrorBudget) -> list[str]:
    """How large the errors are, and which remedy would gain most: for the whole survey, and for its worst tenth."""
    has_error = budget.ba_sigma > 0
    if not has_error.any():
        return []
    sigma = budget.ba_sigma[has_error]
    variances = {source: part[has_error] ** 2 for source, part in budget.parts.items()}
    variances["relief"] += variances.pop("mismatch")  # one purchase mends both
    causes = {
        "gravity": tr("the gravity readings, so repeat them or tie the loops more often"),
        "height": tr("the heights, so survey them better"),
        "relief": tr("the DEM's coarseness, so get a finer DEM, and check the stations' positions"),
        "gaps": tr("the ground that no DEM covers, so add a wider DEM"),
    }
    if budget.is_height_estimated:
        causes["height"] = tr("the heights, if their estimated error is right, so state it or survey them better")

    # Shares of each station's variance, so that a few blunders do not speak for the survey.
    leader = max(variances, key=lambda source: np.mean(variances[source] / sigma**2))
    threshold = np.percentile(sigma, WORST_PERCENTILE)
    worst_leader = max(variances, key=lambda source: np.mean((variances[source] / sigma**2)[sigma >= threshold]))
    sentences = [
        tr(
            "The anomaly's standard error is typically {sigma:.2g} mGal. The largest source is {cause}. Without that "
            "source it would be {rest:.2g} mGal.",
            sigma=np.median(sigma),
            cause=causes[leader],
            rest=round(float(np.median(np.sqrt(np.maximum(sigma**2 - variances[leader], 0)))), 4),
        )
    ]
    if worst_leader != leader:
        sentences.append(
            tr(
                "At the least sure 10% of the stations, over {sigma:.2g} mGal, the largest source is {cause}.",
                sigma=threshold,
                cause=causes[worst_leader],
            )
        )
    return sentences


def density_remark(budget: ErrorBudget, density_error: float | None = None) -> str:
    """`density_error` is one standard deviation in g/cm³, where it is known."""
    if density_error is None or not np.isfinite(density_error):
        return tr(
            "The density's error is shared by all stations, and is not in ba_sigma. Each {error:g} g/cm³ of it shifts "
            "the highest station's anomaly against the lowest's by {effect:.2f} mGal.",
            error=USUAL_DENSITY_ERROR,
            effect=budget.density_effect(),
        )
    return tr(
        "The density's error is shared by all stations, and is not in ba_sigma. At {error:.3f} g/cm³ (1σ) it shifts "
        "the highest station's anomaly against the lowest's by {effect:.2f} mGal.",
        error=density_error,
        effect=budget.density_effect(density_error),
    )
