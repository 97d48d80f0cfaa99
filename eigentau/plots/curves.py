"""Sigma-tau plots."""

from collections.abc import Iterable
from itertools import groupby
from typing import Any

import numpy as np
from matplotlib.axes import Axes

from eigentau.estimators.statistics import STATISTICS
from eigentau.limits import TYPED, SpecPoint, limit_of
from eigentau.plots import bars, style
from eigentau.plots.style import Heading, Sheet, positive
from eigentau.report import phrases
from eigentau.report.kinds import Result, curves_of, kind_of
from eigentau.report.ratios import ratios_of

TAU_LABEL = r"Averaging time $\tau$ (s)"
_BEYOND = 1.3


def frames(sheet: Sheet, statistics: Iterable[str]) -> dict[str, Axes]:
    """The labelled axes of each statistic. Those in seconds have their own."""
    names = list(dict.fromkeys(statistics))
    units = sorted({STATISTICS[name].unit for name in names})
    panels = dict(zip(units, sheet.panels(len(units)), strict=True))
    for unit, axes in panels.items():
        here = [name for name in names if STATISTICS[name].unit == unit]
        if here == ["tdev"]:
            label = r"Time deviation $\sigma_x(\tau)$ (s)"
        elif len(names) == 1:  # the legend names the records, and the title may be the user's
            label = STATISTICS[names[0]].title + (" (s)" if unit else _rate_unit(sheet))
        else:
            label = "Time error (s)" if unit else r"Deviation $\sigma_y(\tau)$" + _rate_unit(sheet)
        style.log_frame(axes, TAU_LABEL, label)
    return {name: panels[STATISTICS[name].unit] for name in names}


def _rate_unit(sheet: Sheet) -> str:
    """A file of rates, such as rad/s, keeps its unit."""
    units = {getattr(getattr(result, "file", None), "unit", "") for _, result in sheet.results}
    rates = sorted(unit for unit in units if "/" in unit)
    return f" ({style.literal(', '.join(rates))})" if rates else ""


def title_of(statistics: Iterable[str]) -> str:
    first, *others = dict.fromkeys(statistics)
    return "Stability" if others else STATISTICS[first].title


def points_of(curve: Result, centres: Result) -> bars.Points:
    """Estimates alone, and statistics that have no interval, get no bar."""
    lower, upper = (positive(getattr(curve, name, centres)) for name in ("ci_lower", "ci_upper"))
    lower[lower == upper] = np.nan
    return bars.Points(positive(curve.tau_s), positive(centres), lower, upper)


def analysis(sheet: Sheet) -> Heading:
    curves = [curve for _, result in sheet.results for curve in curves_of(result)]
    axes_of = frames(sheet, (curve.statistic for curve in curves))
    for label, result in sheet.results:
        for curve in curves_of(result):
            axes, verdict = axes_of[curve.statistic], phrases.verdict(curve)
            is_named = len(axes_of) > 1 or not label
            name = style.series_label(label, curve.statistic * is_named)
            points = points_of(curve, getattr(curve, "corrected_deviation", curve.deviation))
            name += f": {verdict.upper()}" * bool(verdict)
            look = bars.draw(axes, points, name, curve)
            is_fitted = getattr(result, "noise_source", "") in ("fitted", "poor_fit")
            if is_fitted and sheet.options.model_curve:
                model = positive(curve.model_deviation)
                bars.model(axes, curve.tau_s, model, look["color"], "fitted noise")
            if verdict:
                _limit(axes, result, curve, points)
    for axes in dict.fromkeys(axes_of.values()):
        if not any(any(c.deviation) for c in curves if axes_of[c.statistic] is axes):
            taus = np.concatenate([curve.tau_s for curve in curves])
            axes.set(xlim=(taus.min() / 2, taus.max() * 2), ylim=(1e-16, 1e-10))
            axes.text(0.5, 0.5, "Every deviation is zero", ha="center", transform=axes.transAxes)
        style.legend(sheet, axes)
    is_analysis = kind_of(sheet.result) == "analysis"
    return Heading(title_of(axes_of), style.each(sheet.results, _caption) if is_analysis else [])


def _limit(axes: Axes, result: Result, curve: Result, points: bars.Points) -> None:
    """All that had to be judged is drawn, and dashed where it was not."""
    spec = [SpecPoint(point.tau_s, point.limit) for point in result.spec]
    if limit := limit_of(spec, result.mask, curve.statistic, result.limit_range_s or None):
        near = points.x.min() / _BEYOND, points.x.max() * _BEYOND
        start_s, end_s = curve.limit_range_s or near
        first_s, last_s = curve.judged_range_s or ((end_s, 0.0) if curve.limit_range_s else near)
        look: dict[str, Any] = {"color": style.LIMIT, "markersize": 16, "markeredgewidth": 1.6}
        solid: dict[str, Any] = {"lw": 1.6}
        parts = [(limit.outline(first_s, last_s), limit.title, solid)]
        for shortest_s, longest_s in ((start_s, first_s), (last_s or np.inf, end_s)):
            if shortest_s < longest_s * (1 - TYPED) or (shortest_s == longest_s and not last_s):
                unjudged = limit.outline(shortest_s, min(longest_s, end_s))
                parts.append((unjudged, "not judged", {"lw": 1.2, "ls": "--"}))
        for outline, label, line in filter(lambda part: part[0], parts):
            marker = "_" * (len(set(outline)) == 1)  # a spec of one point
            axes.plot(*np.transpose(outline), marker=marker, label=label, **look, **line)
        if curve.worst_tau_s and (
            value := (limit.at(curve.worst_tau_s) or 0) * (1 - curve.worst_margin)
        ):
            cross = {
                "ms": 7,
                "mew": 1.2,
                "color": style.LIMIT,
                "label": "worst margin",
                "zorder": 4,
            }
            axes.plot(curve.worst_tau_s, value, "x", **cross)  # type: ignore[arg-type]
    fails = np.array(curve.verdict) == "fail"
    if fails.any() and fails.size <= bars.MOST_BARS:
        ring = {"color": style.LIMIT, "mfc": "none", "markersize": 10, "label": "over the limit"}
        axes.plot(points.x[fails], points.centre[fails], "o", **ring)  # type: ignore[arg-type]


def _caption(result: Result) -> str:
    judged = ((curve, phrases.judgement(curve, result)) for curve in result.curves)
    verdicts = (
        f" {curve.statistic}: {curve.overall_verdict}. {text}" for curve, text in judged if text
    )
    facts = phrases.facts(result) + "".join(verdicts)
    if not any(any(curve.edf) for curve in result.curves):  # as MTIE has no interval
        return facts
    basis = {
        "given": f"for the noise given: {style.noise_text(result)}",
        "fitted": f"for the fitted noise: {style.noise_text(result)}",
        "poor_fit": "from a poor fit, as no stationary noise describes this record",
        "unknown": "the widest of five power laws, because no noise could be fitted",
    }[result.noise_source]
    kind = phrases.intervals(result.curves, result.confidence)
    widenings = phrases.widenings(result.curves) * (result.noise_source != "unknown")
    return f"{facts} {kind[0].upper()}{kind[1:]}, {basis}. {widenings}"


def ratio(sheet: Sheet) -> Heading:
    (axes,), found = sheet.panels(1), ratios_of(sheet.results)
    first, result = sheet.results[0]
    style.log_frame(axes, TAU_LABEL, f"Deviation over that of {style.literal(first, 30)}")
    for (label, statistic), rows in groupby(found, lambda row: (row.file, row.statistic)):
        tau_s, ratios, lower, upper = np.array([row[2:6] for row in rows]).T
        points = bars.Points(tau_s, ratios, np.where(lower < upper, lower, np.nan), upper)
        bars.draw(axes, points, style.series_label(label, statistic))
    axes.axhline(1, color=style.GREY, lw=1, label="equal; better is below")
    style.legend(sheet, axes)
    caption = f"{phrases.percent(result.confidence)} confidence intervals, for independent records."
    return Heading("Ratio of deviations", [caption, *style.each(sheet.results, phrases.facts)])


def intervals(sheet: Sheet) -> Heading:
    result = sheet.result
    (axes,), level = frames(sheet, [result.statistic]).values(), phrases.percent(result.confidence)
    order = np.argsort(result.tau_s)

    def column(name: str) -> np.ndarray:
        return positive(getattr(result, name))[order]

    tau, inside = column("tau_s"), f"where {level} of estimates fall"
    axes.fill_between(tau, column("limit_lower"), column("limit_upper"), fc="#dfe6ec", label=inside)
    axes.plot(tau, column("deviation"), color=style.GREY, linewidth=1, label="expected")
    bars.draw(axes, points_of(result, result.measured), f"exact {level} confidence interval")
    marker = "x" if tau.size <= bars.MOST_BARS else ""
    for name, label in (("chi2_lower", "chi-squared approximation"), ("chi2_upper", None)):
        axes.plot(tau, column(name), ":", marker=marker, ms=4, c=style.RED, lw=0.8, label=label)
    style.legend(sheet, axes)
    facts = f"{result.n:,} phase samples at {result.tau0_s:g} s; {result.model} model"
    return Heading(title_of([result.statistic]), [f"{facts}, {style.noise_text(result)}."])
