"""The plot of a simulated record."""

import numpy as np
from matplotlib.axes import Axes

from eigentau.plots import style
from eigentau.plots.style import Result

_COLUMNS = 2000


def simulation(axes: Axes, result: Result) -> tuple[str, str]:
    values = np.array(result.values)
    if values.size <= 2 * _COLUMNS:
        axes.plot(np.arange(values.size) * result.tau0_s, values, color=style.BLUE, linewidth=0.7)
    else:  # the range within each column of the picture looks the same, at any length
        starts = np.linspace(0, values.size, _COLUMNS, endpoint=False).astype(int)
        low, high = np.minimum.reduceat(values, starts), np.maximum.reduceat(values, starts)
        axes.fill_between(starts * result.tau0_s, low, high, color=style.BLUE, linewidth=0.6)
    axes.set_xlabel("Time (s)")
    axes.set_ylabel("Phase (s)" if result.data_type == "phase" else "Fractional frequency")
    axes.margins(x=0)
    caption = f"{result.model} model, {style.noise_text(result.noise)}; seed {result.seed}."
    return f"Simulated {result.data_type}", caption
