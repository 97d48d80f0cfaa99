"""Each clock of a cornered hat. Where one is not resolved, only its upper limit is drawn."""

import numpy as np

from eigentau.plots import bars, curves, style
from eigentau.plots.style import Heading, Sheet, positive
from eigentau.report import phrases

_DOWN_ARROW = [(-1, 0), (1, 0), (0, 0), (0, -3), (-0.7, -2), (0, -3), (0.7, -2), (0, -3), (0, 0)]
_ARROW_LOOK = {"marker": _DOWN_ARROW, "markersize": 20, "mfc": "none", "linestyle": "none"}
_SPREAD = 0.1  # in log tau, between the first clock and the last, so that no bar hides another


def hat(sheet: Sheet) -> Heading:
    result = sheet.result
    axes_of = curves.frames(sheet, (clock.statistic for clock in result.clocks))
    drawn = [*result.clocks, *result.closure]
    shifts = np.exp(np.linspace(-_SPREAD / 2, _SPREAD / 2, len(drawn)))
    for clock, shift in zip(drawn, shifts, strict=True):
        axes, tau_s = axes_of[clock.statistic], positive(clock.tau_s) * shift
        lower, upper = positive(clock.ci_lower), positive(clock.ci_upper)
        is_limit = np.isnan(lower)
        points = bars.Points(
            tau_s, np.where(is_limit, np.nan, positive(clock.deviation)), lower, upper
        )
        label = style.series_label(clock.name, clock.statistic * (len(axes_of) > 1))
        colour = bars.draw(axes, points, label, clock)["color"]
        order = np.argsort(tau_s)
        axes.plot(tau_s[order], points.centre[order], color=colour, lw=0.7, alpha=0.6)
        if is_limit.any():
            axes.plot(tau_s[is_limit], upper[is_limit], color=colour, **_ARROW_LOOK)  # type: ignore[arg-type]
            style.key(axes, "upper limit", **_ARROW_LOOK | {"markersize": 11})
    for axes in dict.fromkeys(axes_of.values()):
        axes.margins(y=0.08)
        style.legend(sheet, axes)
    caption = (
        f"{phrases.hat_samples(result)}. {phrases.percent(result.confidence)} intervals; an arrow "
        "hangs from the upper end of one that reaches zero. Clocks are set slightly apart in tau. "
        f"{phrases.widenings(result.clocks)}"
    )
    return Heading(f"{curves.title_of(axes_of)} of each clock", [caption])
