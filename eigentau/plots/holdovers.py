"""The bound on time error against the horizon, with the record's own back-test."""

from typing import Any

import numpy as np
from matplotlib.axes import Axes

from eigentau.plots import style
from eigentau.plots.style import Heading, Sheet, positive
from eigentau.report import phrases
from eigentau.report.kinds import Result, kind_of, view_of

_MOST_MARKERS = 40


def holdover(sheet: Sheet) -> Heading:
    (axes,) = sheet.panels(1)
    style.log_frame(axes, "Time since the last sample (s)", "Time error (s)")
    for label, result in sheet.results:
        view, level = view_of(result, "holdover"), phrases.percent(result.confidence)
        order = np.argsort(view.horizon_s)
        horizon_s, look = np.asarray(view.horizon_s)[order], style.next_look(axes)
        name, size = style.series_label(label, f"{level} bound"), 4 * (order.size <= _MOST_MARKERS)
        axes.plot(horizon_s, positive(view.error_bound_s)[order], label=name, ms=size, **look)
        if any(view.backtest_trials):
            open_look: dict[str, Any] = {"ls": "none", "mfc": "none", "ms": 7}
            axes.plot(horizon_s, positive(view.backtest_error_s)[order], **look, **open_look)
            style.key(axes, f"back-test: {level} of errors in the record", marker="o", **open_look)
        _limit(axes, view, look["color"])
    if len(sheet.results) == 1 and kind_of(sheet.result) == "analysis":
        _past_the_record(axes, (sheet.result.n - 1) * sheet.result.tau0_s)
    style.legend(sheet, axes)
    return Heading("Holdover", style.each(sheet.results, _caption))


def _limit(axes: Axes, view: Result, colour: str) -> None:
    if view.time_limit_s:
        axes.axhline(view.time_limit_s, color=style.LIMIT, lw=1.6, label="limit")
    if view.time_to_limit_s:
        axes.axvline(view.time_to_limit_s, color=colour, lw=1, ls="--")
        style.key(axes, "the whole path stays within it", lw=1, ls="--")


def _past_the_record(axes: Axes, length_s: float) -> None:
    left, right = axes.get_xlim()
    if axes.dataLim.x1 > length_s * 1.001:
        axes.axvspan(length_s, right, color="#00000012", lw=0, label="longer than the record")
        axes.set_xlim(left, right)


def _caption(result: Result) -> str:
    clock = (
        f"{style.noise_text(result)}." if kind_of(result) == "holdover" else phrases.facts(result)
    )
    return f"{clock} {phrases.holdover(view_of(result, 'holdover'), result.confidence)}"
