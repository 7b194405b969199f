"""Gravity reduction on arrays, free of QGIS. The names here are the public ones; submodules may change.

The imports below are the one list of them. Type checkers read it as it stands. At run time each name is imported on
first use, so that the plugin can list its tools even where a package is missing.
"""

import ast
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from .checks.quality import CheckSettings, Quality, check_stations
    from .dem.heights import ground_heights
    from .dem.model import Dem
    from .density.bias import BiasModel, BiasResult, density_bias
    from .density.classic import Fit, nettleton, parasnis
    from .density.estimate import estimate_density, prior_density, sample_priors
    from .density.mapping.raster import DensityMap, density_map
    from .density.model import Densities, DensitySettings, ZoneDensity
    from .density.profile import Profile, density_profiles
    from .errors import BouguerError, Cancelled, InputError, OutputError
    from .fieldwork.model import Positions, ReadingOptions, Readings, Ties
    from .fieldwork.network.adjustment import adjust_network
    from .fieldwork.network.results import Adjustment
    from .fieldwork.network.settings import AdjustmentSettings
    from .fieldwork.readers.importer import read_readings
    from .fieldwork.tides.body import earth_tide
    from .geometry.geodesy import to_degrees
    from .geometry.zones import Zones, read_zones
    from .gridding.derivatives import Derivatives, grid_derivatives
    from .gridding.separation import Separation, separate
    from .gridding.surface import Gridding, GridSettings, grid_stations
    from .isostasy.airy import Isostasy, IsostasySettings, isostatic_correction
    from .language import set_translator
    from .raster.access import read_grid, write_grid
    from .raster.model import Grid
    from .reduction.formulas import atmospheric_correction, free_air_correction, normal_gravity, slab, spherical_cap
    from .reduction.free_air import Reduction, ReductionSettings, reduce_gravity
    from .report.adjustment import adjustment_report
    from .report.bias import bias_report
    from .report.density import density_report
    from .report.density_map import density_map_report
    from .report.errors import terrain_report
    from .report.profile import profile_report
    from .report.quality import quality_report
    from .report.survey import survey_report
    from .survey.chain import Survey, SurveySettings, run_survey
    from .survey.example import Example, make_example
    from .tables.model import StationTable, TableOptions
    from .tables.reader import read_stations
    from .terrain.anomaly import Anomaly, bouguer_anomaly
    from .terrain.correction import terrain_correction
    from .terrain.model import Terrain, TerrainSettings, Water
    from .uncertainty.budget import ErrorBudget, error_budget

    # isort: split
    # Whole modules that the plugin reaches as `core.units` and so on. They are not public.
    from .geometry import geodesy, zones
    from .maps import cartography, provenance
    from .support import arrays, notes, units
else:
    _HOMES = {
        alias.name: node.module
        for node in ast.walk(ast.parse(Path(__file__).read_text(encoding="utf-8")))
        if isinstance(node, ast.ImportFrom) and node.level
        for alias in node.names
    }
    __all__ = sorted(name for name, home in _HOMES.items() if home not in ("geometry", "maps", "support"))

    def __getattr__(name: str) -> Any:
        if name not in _HOMES:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        if name in __all__:
            return getattr(import_module(f".{_HOMES[name]}", __name__), name)
        return import_module(f".{_HOMES[name]}.{name}", __name__)

    def __dir__() -> list[str]:
        return __all__
