"""Judges whole arrangements of position, height and gravity by the anomalies that they give."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import product

import numpy as np

from ..constants import CRUST_DENSITY
from ..reduction import formulas
from ..support.arrays import Array
from .candidates import DECISIVE, Candidate, Sample, is_named, median, scatter
from .own_anomalies import Witness, find_witness, possible_anomalies
from .positions import Place

IMPOSSIBLE = 4.0
"""The points lost by anomalies that are found nowhere on Earth."""
NOISE = 0.1
"""In mGal; no arrangement is better than another for being smoother than this."""
MOST_WITNESSED = 12
FEWEST_TO_JUDGE = 5


@dataclass
class Arrangement:
    place: Place
    height: Candidate | None
    gravity: Candidate | None
    physics: float = 0.0
    """The points that it earns by its values alone."""
    roughness: float = math.nan
    """Of its Bouguer anomaly, in mGal."""
    unexplained: float = math.nan
    """That roughness as a share of what it is without the heights."""
    is_possible: bool = True
    witness: Witness | None = None

    @property
    def parts(self) -> dict[str, Candidate]:
        parts = {"x": self.place.x, "y": self.place.y, "height": self.height, "gravity": self.gravity}
        return {role: part for role, part in parts.items() if part is not None}

    @property
    def is_height_shown(self) -> bool:
        """Whether the heights explain more of gravity than chance would, or give the file's own anomaly."""
        count = len(self.place.latitude)
        needed = max(0.7, 1 - 1.5 / math.sqrt(count))
        return bool(self.witness) or (count >= FEWEST_TO_JUDGE and self.unexplained < needed)

    @property
    def points(self) -> float:
        return self.physics + self.place.evidence + sum(part.evidence for part in (self.height, self.gravity) if part)


def ranked(
    sample: Sample,
    places: list[Place],
    heights: Sequence[Candidate | None],
    gravities: Sequence[Candidate | None],
    quantity: str,
) -> list[Arrangement]:
    """Every arrangement that uses no column twice, best first. `quantity` is "absolute", "relative" or "free air"."""
    found = []
    gravities = [each for each in gravities if not any(_is_normal_gravity(sample, place, each) for place in places)]
    for place in places:
        nearest = place.nearest()
        for height, gravity in product(heights, gravities):
            arrangement = Arrangement(place, height, gravity)
            columns = [part.column for part in arrangement.parts.values()]
            if len(set(columns)) == len(columns):
                _judge(arrangement, nearest, quantity, has_latitude=bool(sample.reader.crs))
                found.append(arrangement)
    found.sort(key=lambda each: -each.points)
    if quantity != "free air":
        anomalies = possible_anomalies(sample)
        for arrangement in found[:MOST_WITNESSED]:
            _call_witness(arrangement, anomalies)
    return sorted(found, key=lambda each: -each.points)


def _is_normal_gravity(sample: Sample, place: Place, gravity: Candidate | None) -> bool:
    if gravity is None or is_named(gravity, sample, "gravity") or median(gravity.values) < 970_000:
        return False
    normals = (formulas.normal_gravity(place.latitude, name) for name in formulas.NORMAL_GRAVITIES)
    return any(median(np.abs(gravity.values - normal)) < NOISE for normal in normals)


def _roughness(values: Array, nearest: Array) -> float:
    """The geometric mean of the scatter over the survey, and of that between neighbours, which a trend leaves be."""
    steps = median(np.abs(values - values[nearest]))
    return math.sqrt((scatter(values) + NOISE) * (steps + NOISE))


def _judge(arrangement: Arrangement, nearest: Array, quantity: str, has_latitude: bool) -> None:
    """The true arrangement leaves a smooth Bouguer anomaly, g − γ + (0.3086 − 2πGρ) h, of a size found on Earth."""
    if arrangement.gravity is None:
        return
    values, latitude = arrangement.gravity.values, arrangement.place.latitude
    height = arrangement.height.values if arrangement.height else np.zeros(len(values))
    if quantity == "free air":
        bare, free_air = values, values
    else:
        bare = values - formulas.normal_gravity(latitude)
        free_air = bare + formulas.FREE_AIR_GRADIENT * height
    bouguer = free_air - CRUST_DENSITY * formulas.slab(height)
    count = int(np.isfinite(bouguer + latitude).sum())
    roughness = _roughness(bouguer, nearest)
    # Too few rows are smooth by chance.
    arrangement.roughness = roughness if count >= min(3, len(values)) and math.isfinite(roughness) else 100.0
    without_heights = _roughness(bare, nearest)
    if quantity == "relative":  # any smooth column looks rough once normal gravity is taken from it
        without_heights = min(without_heights, _roughness(values, nearest))
    arrangement.unexplained = arrangement.roughness / without_heights
    weight = min(math.sqrt((len(values) - 1) / 8), 2.0)
    arrangement.physics = -weight * math.log(arrangement.roughness, 3)
    if quantity == "absolute" and has_latitude:
        # Unknown heights may be those of any mountain.
        cost = _level_cost(median(free_air) + (0 if arrangement.height else 1200), median(bouguer))
        arrangement.physics -= cost
        arrangement.is_possible = cost < IMPOSSIBLE


def _level_cost(free_air: float, bouguer: float) -> float:
    """Nothing for continents, little for ocean islands and deep basins, and IMPOSSIBLE beyond them."""
    excess = max((-free_air - 50) / 150, (bouguer - 150) / 225, 0.0)
    return min(excess**2, IMPOSSIBLE) if math.isfinite(free_air) else IMPOSSIBLE


def _call_witness(arrangement: Arrangement, anomalies: list[tuple[int, Array]]) -> None:
    if arrangement.height is None or arrangement.gravity is None:
        return
    taken = {part.column for part in arrangement.parts.values()}
    free = [(column, values) for column, values in anomalies if column not in taken]
    witness = find_witness(arrangement.place.latitude, arrangement.height.values, arrangement.gravity.values, free)
    if witness:
        arrangement.witness = witness
        arrangement.physics += 3 + (DECISIVE if witness.conventions else 0)
