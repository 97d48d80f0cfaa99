"""A result as a figure: its frame, its captions and its file."""

import io
import warnings
from collections.abc import Callable
from typing import Any

import matplotlib
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from eigentau.plots import curves, densities, records, style

# Each draws on the axes, and returns a default title and a caption.
_PLOTS: dict[str, Callable[[Axes, Any], tuple[str, str]]] = {
    "curves": curves.analysis,
    "limit_lower": curves.intervals,
    "pdf": densities.distribution,
    "bin_edges": densities.monte_carlo,
    "eigenvalues": densities.eigenspectrum,
    "values": records.simulation,
}


def draw(result: style.Result, file_format: str, title: str) -> bytes:
    with matplotlib.rc_context(style.SETTINGS), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing")  # from a title in another script
        figure = Figure(figsize=(7.2, 5.0), layout="constrained")
        axes = figure.add_subplot()
        default_title, caption = next(_PLOTS[f] for f in _PLOTS if hasattr(result, f))(axes, result)
        figure.suptitle(style.printable(title, 72) or default_title, parse_math=False, size=11.5)
        axes.set_title(style.wrapped(caption), size=8, color=style.GREY, parse_math=False, pad=14)
        out = io.BytesIO()
        figure.savefig(out, format=file_format, metadata={"Date": None})
    return out.getvalue()
