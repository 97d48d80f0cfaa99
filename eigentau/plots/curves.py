"""Sigma-tau plots."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.lines import Line2D

from eigentau.estimators.statistics import STATISTICS
from eigentau.plots import style
from eigentau.plots.style import Result

_MOST_BARS = 60  # more points than this are drawn as a line in a band


def _frame(axes: Axes, names: list[str]) -> str:
    """Labels the axes, and returns a title."""
    axes.set(xscale="log", yscale="log", xlabel=r"Averaging time $\tau$ (s)")
    axes.grid(which="minor", color="#f0f0f0", linewidth=0.4)
    units = {STATISTICS[name].unit for name in names}
    if units == {"s"}:
        axes.set_ylabel(r"Time deviation $\sigma_x(\tau)$ (s)")
    else:
        mixed = "; tdev in s" if "s" in units else ""
        axes.set_ylabel(rf"Deviation $\sigma_y(\tau)$ (fractional frequency{mixed})")
    return STATISTICS[names[0]].title if len(names) == 1 else "Frequency stability"


def _ordered(curve: Result, *columns: list[float]) -> np.ndarray:
    """Tau and these columns, by rising tau. A log axis cannot show zero, so it becomes a gap."""
    table = np.array([curve.tau_s, *columns])[:, np.argsort(curve.tau_s)]
    return np.where(table > 0, table, np.nan)


def _bars(axes: Axes, curve: Result, centres: list[float], index: int, label: str) -> None:
    tau, centre, lower, upper = _ordered(curve, centres, curve.ci_lower, curve.ci_upper)
    colour = style.COLOURS[index % len(style.COLOURS)]
    look = {"color": colour, "marker": style.MARKERS[index], "markersize": 4.5, "label": label}
    if tau.size > _MOST_BARS:
        axes.fill_between(tau, lower, upper, color=colour, alpha=0.2, linewidth=0)
        axes.plot(tau, centre, linewidth=1, markevery=0.08, **look)  # type: ignore[arg-type]
        return
    # Drawn from bound to bound: with drift removed, an interval need not hold its estimate.
    axes.errorbar(
        tau, lower, [0 * lower, upper - lower], fmt="none", color=colour, capsize=2.5, lw=1
    )
    face = colour if index % 2 == 0 else "white"
    axes.plot(tau, centre, linestyle="none", markerfacecolor=face, zorder=3, **look)  # type: ignore[arg-type]


def analysis(axes: Axes, result: Result) -> tuple[str, str]:
    if not any(any(curve.deviation) for curve in result.curves):
        axes.set(xlim=(result.tau0_s, result.n * result.tau0_s), ylim=(1e-16, 1e-10))
        axes.text(0.5, 0.5, "Every deviation is zero", ha="center", transform=axes.transAxes)
    title = _frame(axes, [curve.statistic for curve in result.curves])
    fitted = result.noise_source in ("fitted", "poor_fit")
    for index, curve in enumerate(result.curves):
        _bars(axes, curve, curve.deviation, index, curve.statistic)
        if fitted:
            colour = style.COLOURS[index % len(style.COLOURS)]
            axes.plot(
                *_ordered(curve, curve.model_deviation), "--", color=colour, lw=0.9, alpha=0.8
            )
    handles = axes.get_legend_handles_labels()[0]
    if fitted:
        handles.append(
            Line2D([], [], linestyle="--", color=style.GREY, lw=0.9, label="fitted noise")
        )
    axes.legend(handles=handles)

    basis = {
        "given": f"exact for the noise given: {style.noise_text(result.noise)}",
        "fitted": f"exact for the fitted noise: {style.noise_text(result.noise)}",
        "poor_fit": "widened where needed, because no power-law mixture fits this record",
        "unknown": "the widest of five power laws, because no noise could be fitted",
    }[result.noise_source]
    if result.noise and any("envelope" in curve.method for curve in result.curves):
        basis += "; where gaps hide the noise, the widest of five power laws"
    assumed = " (assumed)" if result.file.tau0_source == "default" else ""
    facts = [f"{result.n:,} phase samples at {result.tau0_s:g} s{assumed}"]
    if len(result.file.columns) > 1:
        facts.append(f"column {style.printable(result.file.column, 40)}")
    facts += [f"{result.gaps:,} missing"] * bool(result.gaps)
    facts += [f"{result.outliers:,} outliers rejected"] * bool(result.outliers)
    facts += [f"drift of {result.drift_per_s:.3g}/s removed"] * result.drift_removed
    return title, f"{', '.join(facts)}. {style.percent(result.confidence)} intervals, {basis}."


def intervals(axes: Axes, result: Result) -> tuple[str, str]:
    title, level = _frame(axes, [result.statistic]), style.percent(result.confidence)
    tau, expected, lower, upper, *chi2 = _ordered(
        result,
        result.deviation,
        result.limit_lower,
        result.limit_upper,
        result.chi2_lower,
        result.chi2_upper,
    )
    axes.fill_between(tau, lower, upper, color="#dfe6ec", label=f"where {level} of estimates fall")
    axes.plot(tau, expected, color=style.GREY, linewidth=1, label="expected")
    _bars(axes, result, result.measured, 0, f"exact {level} confidence interval")
    for bound, label in zip(chi2, ("chi-squared approximation", None), strict=True):
        marker = "x" if tau.size <= _MOST_BARS else ""
        axes.plot(
            tau, bound, ":", marker=marker, markersize=4, color=style.RED, lw=0.8, label=label
        )
    axes.legend()
    noise = style.noise_text(result.noise)
    return (
        title,
        f"{result.n:,} phase samples at {result.tau0_s:g} s; {result.model} model, {noise}.",
    )
