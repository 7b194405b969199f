"""Draws with matplotlib where it is installed, without touching its global state."""

from __future__ import annotations

import io
import threading
import warnings
from typing import Any, Callable

COLOURS = ("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#6a3d9a", "#555555")
"""Mostly Okabe and Ito's, which readers with colour blindness can tell apart."""

_drawing = threading.Lock()


def literal(text: str) -> str:
    """Text that matplotlib shows as typed, not as mathematics."""
    return text.replace("$", r"\$")


def label(axes: Any, x: str, y: str) -> None:
    axes.set_xlabel(x, fontsize=9)
    axes.set_ylabel(y, fontsize=9)
    axes.tick_params(labelsize=8)
    # Ticks take most of the time of drawing, so there are few.
    for axis in (axes.xaxis, axes.yaxis):
        if type(axis.get_major_locator()).__name__ == "AutoLocator":
            axis.get_major_locator().set_params(nbins=5)
    for side in ("top", "right"):
        axes.spines[side].set_visible(False)


def render(draw: Callable[[Any], None], size: tuple[float, float]) -> bytes | None:
    """A PNG of what `draw` puts on a figure, or None without matplotlib."""
    try:
        from matplotlib.backends.backend_agg import FigureCanvasAgg
        from matplotlib.figure import Figure
    except ImportError:
        return None
    with _drawing, warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph")
        figure, png = Figure(size, dpi=110, facecolor="white"), io.BytesIO()
        draw(figure)
        FigureCanvasAgg(figure).print_png(png, pil_kwargs={"compress_level": 3})
    return png.getvalue()
