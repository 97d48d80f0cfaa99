"""Points with confidence intervals."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from matplotlib.axes import Axes

from eigentau._jit import Floats
from eigentau.plots import style

MOST_BARS = 60  # more points than this are drawn as a line in a band
_MARKER_SIZE = 4.5


@dataclass(frozen=True)
class Points:
    """NaN is not drawn."""

    x: Floats
    centre: Floats
    lower: Floats
    upper: Floats


def draw(axes: Axes, points: Points, label: str, weak: Any = ()) -> dict[str, Any]:
    """Weak points are hollow. Returns the series' colour and marker."""
    look, order = style.next_look(axes), np.argsort(points.x)
    x, centre, lower, upper = (column[order] for column in vars(points).values())
    is_weak = np.asarray(weak, np.bool_)[order] if len(weak) else np.zeros(x.size, np.bool_)
    marks = {**look, "markersize": _MARKER_SIZE, "zorder": 3}
    strong = np.where(is_weak, np.nan, centre)
    if x.size > MOST_BARS:
        axes.fill_between(x, lower, upper, color=look["color"], alpha=0.2, linewidth=0)
        axes.plot(x, strong, linewidth=1, markevery=0.08, label=label, **marks)
        axes.plot(x, centre, ":", linewidth=1, color=look["color"])
        key = {"linestyle": ":", "linewidth": 1}
    else:
        # Drawn from bound to bound: with drift removed, an interval need not hold its estimate.
        spans = [0 * lower, upper - lower]
        if np.isfinite(spans).all(axis=0).any():
            axes.errorbar(x, lower, spans, fmt="none", color=look["color"], capsize=2.5, lw=1)
        axes.plot(x, strong, linestyle="none", label=label, **marks)
        axes.plot(x[is_weak], centre[is_weak], linestyle="none", markerfacecolor="white", **marks)
        key = {"linestyle": "none", "marker": "o", "mfc": "white", "markersize": _MARKER_SIZE}
    if is_weak.any():
        style.key(axes, "weak (edf < 3)", **key)
    return look


def model(axes: Axes, x: Any, y: Floats, colour: str, label: str) -> None:
    if np.isfinite(y).any():
        order = np.argsort(x)
        axes.plot(np.asarray(x)[order], y[order], "--", color=colour, lw=0.9, alpha=0.8)
        style.key(axes, label, linestyle="--", lw=0.9)
