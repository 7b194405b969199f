"""Gravity reduction on arrays, free of QGIS. The names here are the public ones; submodules may change.

Each is imported on first use, so that the plugin can list its tools even where a package is missing.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

_MODULES = {
    "anomaly": ("Anomaly", "bouguer_anomaly"),
    "density.bias": ("BiasModel", "BiasResult", "density_bias"),
    "density.classic": ("Fit", "nettleton", "parasnis"),
    "density.estimate": ("estimate_density", "prior_density", "sample_priors"),
    "density.model": ("Densities", "DensitySettings", "ZoneDensity"),
    "density.profile": ("Profile", "density_profiles"),
    "errors": ("BouguerError", "Cancelled", "InputError", "OutputError"),
    "example": ("Example", "make_example"),
    "formulas": ("atmospheric_correction", "free_air_correction", "normal_gravity", "slab", "spherical_cap"),
    "geodesy": ("to_degrees",),
    "gridding.separation": ("Separation", "separate"),
    "gridding.surface": ("Gridding", "GridSettings", "grid_stations"),
    "language": ("set_translator",),
    "quality": ("CheckSettings", "Quality", "check_stations"),
    "raster.access": ("read_grid", "write_grid"),
    "raster.model": ("Grid",),
    "reduction": ("Reduction", "ReductionSettings", "reduce_gravity"),
    "report.bias": ("bias_report",),
    "report.density": ("density_report",),
    "report.profile": ("profile_report",),
    "report.quality": ("quality_report",),
    "report.survey": ("survey_report",),
    "survey": ("Survey", "SurveySettings", "run_survey"),
    "tables.model": ("StationTable", "TableOptions"),
    "tables.reader": ("read_stations",),
    "terrain.correction": ("terrain_correction",),
    "terrain.heights": ("ground_heights",),
    "terrain.model": ("Dem", "Terrain", "TerrainSettings", "Water"),
    "zones": ("Zones", "read_zones"),
}
__all__ = sorted(name for names in _MODULES.values() for name in names)  # noqa: PLE0605
_FOR_THE_PLUGIN = ("arrays", "cartography", "geodesy", "notes", "provenance", "units", "zones")

if TYPE_CHECKING:
    from . import arrays, cartography, geodesy, notes, provenance, units, zones  # noqa: F401
    from .anomaly import *  # noqa: F403
    from .density.bias import *  # noqa: F403
    from .density.classic import *  # noqa: F403
    from .density.estimate import *  # noqa: F403
    from .density.model import *  # noqa: F403
    from .density.profile import *  # noqa: F403
    from .errors import *  # noqa: F403
    from .example import *  # noqa: F403
    from .formulas import *  # noqa: F403
    from .geodesy import *  # noqa: F403
    from .gridding.separation import *  # noqa: F403
    from .gridding.surface import *  # noqa: F403
    from .language import *  # noqa: F403
    from .quality import *  # noqa: F403
    from .raster.access import *  # noqa: F403
    from .raster.model import *  # noqa: F403
    from .reduction import *  # noqa: F403
    from .report.bias import *  # noqa: F403
    from .report.density import *  # noqa: F403
    from .report.profile import *  # noqa: F403
    from .report.quality import *  # noqa: F403
    from .report.survey import *  # noqa: F403
    from .survey import *  # noqa: F403
    from .tables.model import *  # noqa: F403
    from .tables.reader import *  # noqa: F403
    from .terrain.correction import *  # noqa: F403
    from .terrain.heights import *  # noqa: F403
    from .terrain.model import *  # noqa: F403
    from .zones import *  # noqa: F403
else:

    def __getattr__(name: str) -> Any:
        for module, names in _MODULES.items():
            if name in names:
                return getattr(import_module(f".{module}", __name__), name)
        if name in _FOR_THE_PLUGIN:
            return import_module(f".{name}", __name__)
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")

    def __dir__() -> list[str]:
        return __all__
