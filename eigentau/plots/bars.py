"""Points with confidence intervals."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from matplotlib.axes import Axes

from eigentau._jit import Floats
from eigentau.plots import style
from eigentau.report import phrases
from eigentau.report.kinds import Result

MOST_BARS = 60  # more points than this are drawn as a line in a band
_MARKER_SIZE = 4.5


@dataclass(frozen=True)
class Points:
    """NaN is not drawn."""

    x: Floats
    centre: Floats
    lower: Floats
    upper: Floats


def draw(axes: Axes, points: Points, label: str, curve: Result = None) -> dict[str, Any]:
    """Returns the series' colour and marker. Of a `curve`, the weak points are hollow, and the
    widened bars are dotted."""
    look, order = style.next_look(axes), np.argsort(points.x)
    x, centre, lower, upper = (column[order] for column in vars(points).values())

    def column(name: str, otherwise: object) -> np.ndarray:
        return np.asarray(getattr(curve, name, [otherwise] * x.size))[order]

    is_weak, is_widened = column("weak", False), column("widening_cause", "") != ""
    is_widened &= np.isfinite(upper - lower)
    marks = {**look, "markersize": _MARKER_SIZE, "zorder": 3}
    strong = np.where(is_weak, np.nan, centre)
    if x.size > MOST_BARS:
        axes.fill_between(x, lower, upper, color=look["color"], alpha=0.2, linewidth=0)
        hatched = {"fc": "none", "ec": look["color"], "hatch": "....", "alpha": 0.5, "lw": 0}
        axes.fill_between(x, lower, upper, is_widened.tolist(), **hatched)
        axes.plot(x, strong, linewidth=1, markevery=0.08, label=label, **marks)
        axes.plot(x, centre, ":", linewidth=1, color=look["color"])
        key = {"linestyle": ":", "linewidth": 1}
    else:
        # Drawn from bound to bound: with drift removed, an interval need not hold its estimate.
        ends = {"fmt": "none", "color": look["color"], "capsize": 2.5, "lw": 1}
        for flags, dashes in ((~is_widened & np.isfinite(upper - lower), "-"), (is_widened, ":")):
            if flags.any():
                spans = [0 * lower[flags], (upper - lower)[flags]]
                axes.errorbar(x[flags], lower[flags], spans, **ends).lines[2][0].set(ls=dashes)
        axes.plot(x, strong, linestyle="none", label=label, **marks)
        axes.plot(x[is_weak], centre[is_weak], linestyle="none", markerfacecolor="white", **marks)
        key = {"linestyle": "none", "marker": "o", "mfc": "white", "markersize": _MARKER_SIZE}
    if is_weak.any():
        style.key(axes, "weak (edf < 3)", **key)
    if is_widened.any():
        _write_factors(axes, x, upper, column("widening", 1.0) * is_widened, look["color"])
        style.key(axes, "widened, by the factor shown", linestyle="none", marker=r"$\vdots$")
    return look


def _write_factors(axes: Axes, x: Floats, tops: Floats, factors: Floats, colour: str) -> None:
    """Where bars crowd, the largest factor of each octave stands for its neighbours."""
    octaves = np.round(np.log2(x / x[0]))
    for octave in np.unique(octaves):
        most = int((factors * (octaves == octave)).argmax())
        if octaves[most] == octave and (text := phrases.times(factors[most])):
            look: dict[str, Any] = {"size": 6.5, "color": colour, "ha": "center"}
            axes.annotate(text, (x[most], tops[most]), (0, 6), textcoords="offset points", **look)


def model(axes: Axes, x: Any, y: Floats, colour: str, label: str) -> None:
    if np.isfinite(y).any():
        order = np.argsort(x)
        axes.plot(np.asarray(x)[order], y[order], "--", color=colour, lw=0.9, alpha=0.8)
        style.key(axes, label, linestyle="--", lw=0.9)
