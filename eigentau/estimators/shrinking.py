"""Fitting an estimator's terms onto a coarser grid of samples."""

from collections.abc import Callable

import numpy as np

from eigentau._jit import Bools, Floats, Ints
from eigentau.estimators.form import Operator, Shrunk, runs_of

_CHOICES = 12  # of the shrunk m; the one whose grid fits the record best is taken


def choices(m: int, factor: float) -> range:
    """Even m of the shrunk estimator, at `factor` or a little less."""
    least = 2 * int(np.ceil(m / factor / 2))
    return range(least, min(least + 2 * _CHOICES, least * 5 // 4) + 1, 2)


def off_whole(value: float) -> float:
    return abs(value - round(value))


def gathered(weights: Floats, size: int) -> tuple[Floats, float]:
    """Equal weights and zeros, summed about `size` even points from the first to the last.

    Also the share of the weight that zeros come between.
    """
    width = (weights.size - 1) / (size - 1)
    edges = np.clip((np.arange(size + 1) - 0.5) * width, 0, weights.size - 1)
    running = np.cumsum(weights) - weights / 2
    sums = np.diff(np.interp(edges, np.arange(weights.size), running))
    full = np.diff(edges) * weights.max()
    return sums, max(float(sums @ (1 - sums / full) / sums.sum()), 0.0)


def windows(
    whole: Operator,
    n: int,
    kept: Bools | None,
    m: int,
    factor: float,
    make: Callable[[int, float], Operator],
) -> Shrunk:
    """For terms that are whole windows. Each run of them keeps its middle and its total weight.

    `make` gives the shrunk estimator from its m and the factor.
    """
    runs = runs_of(whole.count(n), kept)
    lengths = runs[:, 1] - runs[:, 0]

    def counts(small: int) -> Floats:
        return np.maximum(np.rint(lengths * (small / m)), 1.0)

    def misfit(small: int) -> float:
        return float(lengths @ np.abs(counts(small) / small - lengths / m))

    small = min(choices(m, factor), key=misfit)
    factor, sizes = m / small, counts(small).astype(np.int64)
    form = make(small, factor)
    middles = (runs.sum(axis=1) - 1 + whole.span) / 2  # of the samples that each run covers
    starts = middles / factor - (sizes - 1 + form.span) / 2
    firsts = np.rint(starts - starts[0]).astype(np.int64)
    before = max(0, round(starts[0]))  # samples in no window may still be in the drift's fit
    origin = float(starts[0] - before) * factor
    size = max(before + firsts[-1] + sizes[-1] + form.span, round((n - 1 - origin) / factor) + 1)
    weights = np.zeros(form.count(size))
    for first, count, length in zip(firsts + before, sizes, lengths, strict=True):
        weights[first : first + count] += length / count
    return Shrunk(form, int(size), weights / lengths.sum(), factor, origin)


def edge_share(form: Operator, n: int, kept: Bools | None) -> float:
    """For terms that are whole windows: those within a window of either end of their run."""
    lengths = np.diff(runs_of(form.count(n), kept))
    return float(np.minimum(lengths, form.span).sum() / lengths.sum())


def level_runs(weights: Floats) -> tuple[Ints, Floats]:
    """Rows of (first, past the last) for each run of equal weights but zero, and those weights."""
    edges = np.flatnonzero(np.diff(weights, prepend=0.0, append=0.0))
    runs = np.c_[edges[:-1], edges[1:]][weights[edges[:-1]] > 0]
    return runs, weights[runs[:, 0]]
