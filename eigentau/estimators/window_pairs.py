"""The exact variance of an estimate whose terms are one short window, slid along the record.

With W a window's matrix and G(l) the covariance between two windows l apart, the sum of squared
eigenvalues is the sum over all pairs of windows of tr(W G(l) W G(l)').
"""

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from scipy import fft

from eigentau._jit import Floats
from eigentau.noise.autocovariance import differences_needed
from eigentau.noise.covariance import Covariance
from eigentau.noise.toeplitz_product import autocorrelation

# The cost is the lags times the square of the window's length.
LONGEST, _MOST_LAGS = 150, 8192
_NEAR_SPANS = 4  # windows within this many lengths of each other are always paired exactly
_FAR_SHARE = 1e-3  # of the sum: further apart, two windows covary as the terms of a series do


def weighted_pairs(weights: Floats, lags: int) -> Floats:
    """The sum of the products of weights that lie each lag apart, in either order."""
    pairs = 2 * autocorrelation(weights, lags)
    pairs[0] /= 2
    return pairs


def sum_of_squared_eigenvalues(
    window: Floats, differences: int, series: Floats, weights: Floats, covariance: Covariance
) -> float | None:
    """`series` is the column of the filter with the same gain. None if it reaches too far."""
    lags = min(weights.size, max(series.size, len(window)))
    squares, pairs = np.pad(series**2, (0, lags - series.size)), weighted_pairs(weights, lags)
    beyond = np.cumsum((pairs * squares)[::-1])[::-1]
    reach = int(np.count_nonzero(beyond > _FAR_SHARE * beyond[0]))
    near = min(lags, max(_NEAR_SPANS * len(window), reach))
    if near > _MOST_LAGS:
        return None
    squares[:near] = _by_lag(window, differences, covariance, near)
    return float(pairs @ squares)


def _by_lag(window: Floats, differences: int, covariance: Covariance, lags: int) -> Floats:
    """On the fewest differences of phase that are stationary, where the fewest digits cancel."""
    needed = (differences_needed(alpha) for alpha, _ in covariance.shape.parts)
    order = min(max(*needed, 1, 1 + bool(covariance.shape.processes)), differences)
    for _ in range(order):
        window = np.cumsum(np.cumsum(window, axis=0), axis=1)[:-1, :-1]
    reach = len(window) - 1
    size = fft.next_fast_len(2 * reach + 1, real=True)
    overlap = fft.irfft2(np.abs(fft.rfft2(window, (size, size))) ** 2, (size, size))
    overlap = np.roll(overlap, (reach, reach), (0, 1))[: 2 * reach + 1, : 2 * reach + 1]
    column = covariance.filtered((1,) * order, 1, lags + reach)
    shifted = sliding_window_view(np.r_[column[reach:0:-1], column], 2 * reach + 1).copy()
    return np.asarray(np.vecdot(shifted @ overlap, shifted))
