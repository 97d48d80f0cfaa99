"""Plots against Fourier frequency."""

import numpy as np
from matplotlib.axes import Axes

from eigentau._jit import Bools
from eigentau.plots import bars, curves, style
from eigentau.plots.style import Heading, Sheet, positive
from eigentau.report import phrases
from eigentau.report.kinds import Result, view_of

_WEAK_EDF = 2.5  # such bands are hollow points, apart from the line
_F_LABEL = "Fourier frequency $f$ (Hz)"
_L_LABEL = r"$\mathcal{L}(f)$ (dBc/Hz)"


def psd(sheet: Sheet) -> Heading:
    views = [view_of(result, "psd") for _, result in sheet.results]
    panels = sheet.panels(1 + any(view.carrier_hz for view in views))
    style.log_frame(panels[0], _F_LABEL, "$S_y(f)$ (1/Hz)")
    for (label, result), view in zip(sheet.results, views, strict=True):
        f_hz, name = positive(view.f_hz), style.series_label(label or "measured")
        columns = map(positive, (view.sy_per_hz, view.ci_lower, view.ci_upper))
        colour, weak = style.next_look(panels[0])["color"], np.asarray(view.edf) < _WEAK_EDF
        _band(panels[0], bars.Points(f_hz, *columns), weak, colour, name)
        if view.carrier_hz:
            levels = (view.l_dbc_per_hz, view.l_lower_dbc_per_hz, view.l_upper_dbc_per_hz)
            _band(panels[1], bars.Points(f_hz, *map(np.asarray, levels)), weak, colour, None)
        if sheet.options.model_curve:
            colour = colour if len(views) > 1 else "black"
            bars.model(panels[0], f_hz, positive(view.model_sy_per_hz), colour, "noise model")
            if len(view.model_l_dbc_per_hz):
                panels[1].plot(f_hz, view.model_l_dbc_per_hz, "--", color=colour, lw=0.9)
        for line in result.lines:
            panels[0].axvline(1 / line.period_s, c=style.GREY, ls=":", lw=0.9, label="line found")
    if not any(any(view.sy_per_hz) for view in views):
        panels[0].set(xlim=(views[0].f_hz[0], views[0].f_hz[-1]), ylim=(1e-30, 1e-20))
    if len(panels) > 1:
        style.log_frame(panels[1], _F_LABEL, _L_LABEL, "linear")
    style.legend(sheet, panels[0])
    return Heading("Spectral density", style.each(sheet.results, _caption))


def _band(axes: Axes, points: bars.Points, weak: Bools, colour: str, label: str | None) -> None:
    axes.fill_between(points.x, points.lower, points.upper, color=colour, alpha=0.2, linewidth=0)
    axes.plot(points.x, np.where(weak, np.nan, points.centre), c=colour, lw=1, label=label)
    axes.plot(points.x[weak], points.centre[weak], "o", c=colour, mfc="white", markersize=3.5)


def _caption(result: Result) -> str:
    carrier_hz, level = result.psd.carrier_hz, phrases.percent(result.confidence)
    carrier = f" The carrier is {carrier_hz / 1e6:.10g} MHz." * bool(carrier_hz)
    model = f" Noise model: {style.noise_text(result)}." * bool(style.noise_text(result))
    return f"{phrases.facts(result)} One-sided, with {level} intervals.{carrier}{model}"


def datasheet(sheet: Sheet) -> Heading:
    """The Allan deviations if there are any, or else L(f): they share no axis."""
    result, (axes,) = sheet.result, sheet.panels(1)
    if len(result.tau_s):
        style.log_frame(axes, curves.TAU_LABEL, r"Allan deviation $\sigma_y(\tau)$")
        x, given, model = result.tau_s, result.deviation, result.model_deviation
    else:
        style.log_frame(axes, _F_LABEL, _L_LABEL, "linear")
        x, given, model = result.f_hz, result.l_dbc_per_hz, result.model_l_dbc_per_hz
    axes.plot(x, given, "o", color=style.BLUE, label="datasheet")
    bars.model(axes, x, np.asarray(model), style.BLUE, "noise model")
    style.legend(sheet, axes)
    misfit = (
        f"Misfit: {100 * result.rms_misfit:.1f} % rms, {100 * result.worst_misfit:.1f} % at worst"
    )
    return Heading("Noise model from a datasheet", [f"{style.noise_text(result)}. {misfit}."])
