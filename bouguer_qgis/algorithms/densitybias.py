"""How far each density method errs on a two-dimensional model."""

from __future__ import annotations

from .. import core, options, writing
from .. import parameters as p
from ..core.language import tr
from ..job import Job
from ..outputs import Outputs
from .base import Algorithm


class DensityBias(Algorithm):
    GROUP = "density"

    def displayName(self) -> str:
        return tr("Sources of bias in a density")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Computes the gravity of sinusoidal relief over a buried source, as in Gunawan et al. (2008), and "
                "shows how far each method errs: on a flat level above the summits, and on the ground."
            ),
            tr(
                "Enter the sizes of your own area to see what a basin, an intrusion or isostasy could do to its "
                "density. Empty sizes take the scenario's own, which the report lists."
            ),
        ]

    def declare(self) -> list[p.Parameter]:
        scenarios = {
            "density wave": tr("Density wave in the crust"),
            "regional field": tr("Regional field"),
            "local isostasy": tr("Local isostasy"),
            "line mass": tr("Line mass under a valley"),
            "ribbon": tr("Ribbon under a summit"),
        }
        return [
            p.choice("SCENARIO", tr("Scenario"), tr("What lies under the relief."), scenarios),
            options.density(),
            p.number(
                "AMPLITUDE", tr("Amplitude of the relief (m)"), tr("Half the height from valley to summit."), 500.0
            ),
            p.number(
                "HALF_WAVELENGTH", tr("Half-wavelength of the relief (m)"), tr("The distance from valley to summit.")
            ),
            p.number(
                "ANOMALY",
                tr("Anomaly of the source (mGal)"),
                tr("Its peak on the flat level. Isostasy sets its own."),
                signed=True,
            ),
            p.number(
                "DEPTH", tr("Depth of the source (m)"), tr("Of the line mass, the ribbon or the Moho, below sea level.")
            ),
            *p.advanced(
                p.number(
                    "SOURCE_WAVELENGTH",
                    tr("Wavelength of the source (m)"),
                    tr("Of the density wave or the regional field."),
                ),
                p.number("RIBBON_WIDTH", tr("Width of the ribbon (m)"), tr("Empty: the relief's half-wavelength.")),
                p.number("BASE", tr("Mean height of the relief (m)"), tr("Above sea level."), signed=True),
                p.number(
                    "FLAT_LEVEL", tr("Height of the flat level (m)"), tr("Empty: that of the summits."), signed=True
                ),
                p.number("PROFILE_LENGTH", tr("Profile length (m)"), tr("Empty: two wavelengths of the relief.")),
                p.number("MANTLE_DENSITY", tr("Mantle density (g/cm³ or kg/m³)"), tr("For local isostasy."), 3.3),
                p.flag(
                    "SLAB_RELIEF",
                    tr("Relief as a plain slab"),
                    tr("Takes the relief's pull as 2πG times height, not from its true shape."),
                    False,
                ),
            ),
            p.sink(
                "OUTPUT",
                tr("Bias table"),
                tr("Each method's estimate and error, on each level."),
                p.TABLE,
                optional=True,
            ),
            p.report(),
        ]

    def execute(self, job: Job, outputs: Outputs) -> None:
        sizes = (
            "half_wavelength",
            "base",
            "flat_level",
            "profile_length",
            "anomaly",
            "source_wavelength",
            "depth",
            "ribbon_width",
        )
        model = core.BiasModel(
            job.choice("SCENARIO"),
            job.number("DENSITY"),
            job.number("AMPLITUDE"),
            mantle_density=job.number("MANTLE_DENSITY"),
            slab_relief=job.flag("SLAB_RELIEF"),
            **{size: job.optional_number(size.upper()) for size in sizes},
        )
        outputs.prepare()
        result = job.compute((0, 80), core.density_bias, model)
        rows = [
            (level, method, result.model.density + error, error)
            for level, errors in result.errors.items()
            for method, error in errors.items()
        ]
        writing.write_table(outputs, "OUTPUT", dict(zip(("level", "method", "density", "error"), zip(*rows))))
        outputs.report(core.bias_report, result)
