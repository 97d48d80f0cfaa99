"""Plots of one estimate's distribution."""

import numpy as np
import scipy  # loads stats on first use, which is slow
from matplotlib.axes import Axes

from eigentau.estimators.statistics import STATISTICS
from eigentau.plots import style
from eigentau.plots.style import Heading, Sheet
from eigentau.report import phrases
from eigentau.report.kinds import Result


def _caption(result: Result) -> str:
    if not hasattr(result, "statistic"):  # the library's spectrum does not know what it is of
        return f"edf = {result.edf:.4g}."
    return (
        f"{result.statistic} at m = {result.m:,} (tau = {result.tau_s:g} s) of {result.n:,} phase "
        f"samples; {result.model} model, {style.noise_text(result)}; edf = {result.edf:.4g}."
    )


def _compare(axes: Axes, result: Result, x: np.ndarray, exact: np.ndarray) -> None:
    """`x` is in units of the expected variance."""
    axes.plot(x, exact, color=style.BLUE, linewidth=1.8, label="exact")
    chi2 = scipy.stats.chi2.pdf(x, result.edf, scale=1 / result.edf)
    axes.plot(
        x, chi2, "--", color=style.RED, label=f"chi-squared, {result.edf:.4g} degrees of freedom"
    )
    limits = np.array([result.variance_lower, result.variance_upper]) / result.variance
    label = f"exact central {phrases.percent(result.confidence)}"
    axes.axvspan(*limits, color="#e8edf1", zorder=0, label=label)
    unit = " s²" if STATISTICS[getattr(result, "statistic", "oadev")].unit else ""
    axes.set_xlabel(f"Estimated variance / expected variance ({result.variance:.4g}{unit})")
    axes.set_ylabel("Probability density")
    # With one eigenvalue the density has no bound at zero.
    axes.set_ylim(0, 1.15 * exact[x > 0.03].max(initial=0) or 1.0)
    if x[0] < x[-1]:
        axes.set_xlim(x[0] if x[0] > 0.1 * x[-1] else 0, x[-1])
    axes.legend(loc="upper right")


def distribution(sheet: Sheet) -> Heading:
    result, (axes,) = sheet.result, sheet.panels(1)
    at, pdf = np.array([result.at, result.pdf])[:, np.argsort(result.at)]
    _compare(axes, result, at / result.variance, pdf * result.variance)
    return Heading("Distribution of a variance estimate", [_caption(result)])


def monte_carlo(sheet: Sheet) -> Heading:
    result, (axes,) = sheet.result, sheet.panels(1)
    edges = np.array(result.bin_edges) / result.variance
    density, exact = np.array([result.density, result.predicted_density]) * result.variance
    axes.stairs(density, edges, fill=True, color="#a9b4bd", label=f"{result.runs:,} runs")
    _compare(axes, result, (edges[1:] + edges[:-1]) / 2, exact)
    axes.set(xlim=(edges[0], edges[-1]), ylim=(0, 1.15 * max(density.max(), exact.max())))
    test = f" Kolmogorov-Smirnov p = {result.ks_p_value:.2g}."
    return Heading("Simulated and predicted variance estimates", [_caption(result) + test])


def eigenspectrum(sheet: Sheet) -> Heading:
    result, (axes,) = sheet.result, sheet.panels(1)
    shares = np.array(result.eigenvalues) / result.variance
    ranks = np.cumsum(result.multiplicities)
    axes.set(xscale="log", yscale="log", xlabel="Rank", ylabel="Eigenvalue / expected variance")
    if shares.size:
        axes.stairs(shares, np.r_[0, ranks] + 0.5, baseline=None, color=style.BLUE, linewidth=1)
        axes.plot(ranks, shares, "o", color=style.BLUE, markersize=3, label="eigenvalues")
    label = "the equal eigenvalues that chi-squared assumes"
    axes.plot([0.5, result.edf + 0.5], [1 / result.edf] * 2, "--", color=style.RED, label=label)
    axes.legend()
    signal = result.signal_variance / result.variance
    unlisted = 1 - signal - shares @ result.multiplicities
    rest = f" Eigenvalues not shown carry {100 * unlisted:.3g} %." if result.remainder_dof else ""
    rest += f" Lines and drift carry {100 * signal:.3g} %." * bool(signal)
    return Heading("Eigenvalues of the estimator", [_caption(result) + rest])
