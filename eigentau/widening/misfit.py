"""Where the model misses the measured curve, the record's own scatter sets the bar."""

import numpy as np
from scipy import special

from eigentau._jit import Floats
from eigentau.estimators.filters import Filter
from eigentau.fitting import FEWEST_COSINES, cosines_of
from eigentau.series.ramp import ramp
from eigentau.widening.shares import PreparedRecord

# The model starts to lose its say just outside a 99 % bar, and has none this many sigmas away.
_MISSES = (2.5, 3.5)
_TOLERANCE = 0.04  # of a variance: no device follows a formula more closely
_MOST_BATCHES, _MOST_COSINES = 256, 31


def weight(measured: Floats, distances: Floats, confidence: float) -> Floats:
    """From 0 to 1 for each point. `measured` is its variance over the model's."""
    top, bottom = np.exp(distances * [1, -1] / 3).T  # cube roots, which are close to normal
    sigmas = np.hypot((top - bottom) / (2 * special.ndtri((1 + confidence) / 2)), _TOLERANCE / 3)
    return ramp(np.abs(np.cbrt(measured) - (top + bottom) / 2) / sigmas, *_MISSES)


def own_scatter(term: Filter, analysed: PreparedRecord, confidence: float) -> float:
    """The relative variance of its mean square, from batches; zero if there are too few."""
    n = analysed.record.n
    count, kept = term.count(n), term.kept(analysed.record)
    batches = min(count * term.stride // term.span, _MOST_BATCHES, count)
    if batches <= FEWEST_COSINES:
        return 0.0
    edges = count * np.arange(batches + 1) // batches
    counts = np.diff(edges) if kept is None else np.add.reduceat(kept, edges[:-1], dtype=np.int64)
    sums = term.sums_of_squares(analysed.mended, kept, batches)[counts > 0]
    if sums.size <= FEWEST_COSINES or not sums.any():
        return 0.0
    cosines = cosines_of(sums, counts[counts > 0].astype(np.float64))[:_MOST_COSINES]
    tail = (1 - confidence) / 2
    student = special.stdtrit(cosines.size, tail) / special.ndtri(tail)
    return float(cosines.mean() * student**2)
