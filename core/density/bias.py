"""Gunawan et al.'s (2008) two-dimensional experiments: how far geology and isostasy mislead each method.

The relief is base + amplitude sin(πx/L + π/4). Heights and depths are in metres from sea level.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..constants import SLAB, G
from ..errors import InputError
from ..language import tr
from ..support.arrays import Array
from ..support.progress import Progress, silent
from ..support.units import as_density, check_choice
from . import fractal
from .classic import nettleton, parasnis, with_plane
from .generalised import generalised
from .observations import Observations

SCENARIOS = ("density wave", "regional field", "local isostasy", "line mass", "ribbon")
STATIONS = 240
STRIPS = 4000


@dataclass(frozen=True)
class BiasModel:
    """Sizes left as None take the scenario's own. `anomaly` is the source's peak on the flat level, in mGal."""

    scenario: str = "density wave"
    density: float = 2.67
    amplitude: float = 500.0
    half_wavelength: float | None = None
    base: float | None = None
    flat_level: float | None = None
    profile_length: float | None = None
    anomaly: float | None = None
    source_wavelength: float | None = None
    depth: float | None = None
    ribbon_width: float | None = None
    mantle_density: float = 3.3
    slab_relief: bool = False
    """Take the relief's pull as 2πG times height, not as that of its true shape."""


@dataclass(frozen=True)
class BiasResult:
    """Each dictionary has the keys "flat level" and "ground"."""

    model: BiasModel
    """With every size filled in."""
    distance: Array
    ground: Array
    geology: dict[str, Array]
    free_air: dict[str, Array]
    errors: dict[str, dict[str, float]]
    """By method: the estimate minus the true density, in g/cm³."""


@dataclass(frozen=True)
class _Sizes:
    half_wavelength: float
    base: float
    flat_level: float
    profile_length: float
    anomaly: float
    source_wavelength: float
    depth: float
    ribbon_width: float


def _sizes(model: BiasModel) -> _Sizes:
    def given(value: float | None, default: float) -> float:
        return default if value is None else value

    kind = SCENARIOS.index(model.scenario)
    half = given(model.half_wavelength, (3e3, 3e3, 100e3, 10e3, 10e3)[kind])
    base = given(model.base, (1500, 1500, model.amplitude, model.amplitude, model.amplitude)[kind])
    sizes = _Sizes(
        half_wavelength=half,
        base=base,
        flat_level=given(model.flat_level, base + model.amplitude),
        profile_length=given(model.profile_length, 4 * half),
        anomaly=given(model.anomaly, (2.5, 10, 0, -10, 10)[kind]),
        source_wavelength=given(model.source_wavelength, half if kind == 0 else 8 * half),
        depth=given(model.depth, 40e3 - base if kind == 2 else 5e3),
        ribbon_width=given(model.ribbon_width, half),
    )
    if not min(model.amplitude, half, sizes.profile_length, sizes.source_wavelength, sizes.ribbon_width) > 0:
        raise InputError(
            tr("The relief, wavelengths, widths and profile length must be above 0; enter them in metres.")
        )
    if sizes.flat_level < base + model.amplitude or -sizes.depth >= base - model.amplitude:
        raise InputError(
            tr("The flat level must clear the summits and the source lie below the valleys; change their heights.")
        )
    if kind < 2 and 4 * np.pi * (sizes.flat_level - base + model.amplitude) > 30 * sizes.source_wavelength:
        raise InputError(tr("The source's wavelength is too short to reach the flat level; lengthen it."))
    if kind == 2 and not as_density(model.mantle_density) > as_density(model.density):
        raise InputError(tr("The mantle must be denser than the crust; raise its density."))
    return sizes


def wave_pull(x: Array, level: Array, mean: float, amplitude: float, half_wavelength: float) -> Array:
    """The pull at (x, level) of unit density between `mean` and mean + amplitude sin(πx/L + π/4), repeated for ever."""
    k = math.pi / half_wavelength
    # Strips crowd toward the station, where the kernel is sharp.
    t = (np.arange(STRIPS) + 0.5) / STRIPS * 2 - 1
    offset, width = half_wavelength * t**3, 6 * half_wavelength * t**2 / STRIPS
    top = mean + amplitude * np.sin(k * (x[:, None] + offset) + np.pi / 4)

    def potential(height: Array | float) -> Array:
        """log(cosh(k Δz) - cos(k Δx)) but for a constant, written so as neither to overflow nor to cancel."""
        rise = k * np.abs(level[:, None] - height)
        return rise + np.log(np.expm1(-rise) ** 2 + 4 * np.exp(-rise) * np.sin(k * offset / 2) ** 2)

    # Columns start below every station, so that none of those is inside the flat layer that is taken away.
    floor = min(mean - abs(amplitude), float(level.min())) - half_wavelength
    return G * np.einsum("sp,p->s", potential(floor) - potential(top), width) - SLAB * (mean - floor)


def _geology(model: BiasModel, sizes: _Sizes, x: Array, level: Array) -> Array:
    half, depth = sizes.half_wavelength, sizes.depth
    if model.scenario in SCENARIOS[:2]:
        k = 2 * np.pi / sizes.source_wavelength
        return sizes.anomaly * np.sin(k * x) * np.exp(k * (sizes.flat_level - level))
    if model.scenario == "local isostasy":
        contrast = model.mantle_density - model.density
        return contrast * wave_pull(x, level, -depth, -model.amplitude * model.density / contrast, half)
    # The middle valley and the middle summit.
    crest = half / 4 + 2 * half * round((sizes.profile_length / 2 - half / 4) / (2 * half))
    if model.scenario == "line mass":
        valley = crest - half if crest > sizes.profile_length / 2 else crest + half
        return sizes.anomaly * (sizes.flat_level + depth) * (level + depth) / ((x - valley) ** 2 + (level + depth) ** 2)
    edge = sizes.ribbon_width / 2
    angle = np.arctan2(x - crest + edge, level + depth) - np.arctan2(x - crest - edge, level + depth)
    return sizes.anomaly * angle / (2 * math.atan2(edge, sizes.flat_level + depth))


def _estimates(x: Array, ground: Array, level: Array, free_air: Array, topo_unit: Array) -> dict[str, float]:
    places, ones = np.column_stack([x, np.zeros_like(x)]), np.ones(len(x))
    # A survey's noise, without which the generalised method would fit smooth geology exactly.
    stations = Observations(np.arange(len(x)), ones, ones, level, free_air, topo_unit, 0.03 * ones)
    return {
        "Parasnis": parasnis(free_air, topo_unit).density,
        "Nettleton": nettleton(free_air, topo_unit, ground).density,
        "with a plane": with_plane(free_air, topo_unit, places, ones).density,
        "fractal": fractal.fractal(
            fractal.variograms(places, free_air, topo_unit, ground, ones, np.ptp(x) / 3, 50, 32)
        ).density,
        "generalised": generalised(stations, np.column_stack([places, level]), [], silent)[0].density,
    }


def density_bias(model: BiasModel | None = None, progress: Progress = silent) -> BiasResult:
    """Compute the model's gravity on a flat level and on the ground, and estimate its density by each method."""
    model = model or BiasModel()
    check_choice(model.scenario, SCENARIOS)
    sizes = _sizes(model)
    model = replace(
        model, density=as_density(model.density), mantle_density=as_density(model.mantle_density), **vars(sizes)
    )
    x = (np.arange(STATIONS) + 0.5) * sizes.profile_length / STATIONS
    ground = sizes.base + model.amplitude * np.sin(np.pi * x / sizes.half_wavelength + np.pi / 4)
    result = BiasResult(model, x, ground, {}, {}, {})
    for number, (name, level) in enumerate([("flat level", np.full(STATIONS, sizes.flat_level)), ("ground", ground)]):
        progress(number / 2)
        topo_unit = SLAB * ground
        if not model.slab_relief:
            topo_unit = SLAB * sizes.base + wave_pull(x, level, sizes.base, model.amplitude, sizes.half_wavelength)
        result.geology[name] = _geology(model, sizes, x, level)
        result.free_air[name] = model.density * topo_unit + result.geology[name]
        estimates = _estimates(x, ground, level, result.free_air[name], topo_unit)
        result.errors[name] = {method: density - model.density for method, density in estimates.items()}
    return result
