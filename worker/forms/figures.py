"""A result as a figure: its frame, its captions and its file."""

import io
import warnings
from collections.abc import Callable
from typing import Any

import matplotlib
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from api_schemas import results
from worker.forms import curves, densities, records, style

# Each draws on the axes, and returns a default title and a caption.
_PLOTS: dict[type[results.Result], Callable[[Axes, Any], tuple[str, str]]] = {
    results.AnalysisResult: curves.analysis,
    results.IntervalsResult: curves.intervals,
    results.DistributionResult: densities.distribution,
    results.MonteCarloResult: densities.monte_carlo,
    results.EigenspectrumResult: densities.eigenspectrum,
    results.SimulationResult: records.simulation,
}


def draw(result: results.Result, file_format: str, title: str) -> bytes:
    with matplotlib.rc_context(style.SETTINGS), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing")  # from a title in another script
        figure = Figure(figsize=(7.2, 5.0), layout="constrained")
        axes = figure.add_subplot()
        default_title, caption = _PLOTS[type(result)](axes, result)
        figure.suptitle(style.printable(title, 72) or default_title, parse_math=False, size=11.5)
        axes.set_title(style.wrapped(caption), size=8, color=style.GREY, parse_math=False, pad=14)
        out = io.BytesIO()
        figure.savefig(out, format=file_format, metadata={"Date": None})
    return out.getvalue()
