"""What straight lines across short gaps do to a spectrum.

Over a gap of L intervals, every difference of phase becomes their mean. On average that dims each
frequency a little. Its scatter from gap to gap also spreads some power to all the others.
"""

import numpy as np
from scipy import fft

from eigentau._jit import Floats
from eigentau.fitting.frequency_grid import FrequencyGrid
from eigentau.series.stretches import Stretches


def through_bridges(windows: Floats, grid: FrequencyGrid, stretches: Stretches) -> Floats:
    """Rows of weights on the bridged record's density, as weights on the clock's own."""
    if not stretches.bridge_lengths.size:
        return windows
    rates = np.bincount(stretches.bridge_lengths) / stretches.intervals
    lags = np.arange(1, rates.size - 1)
    versines = 2 * np.sin(np.pi * np.outer(grid.f, lags)) ** 2  # 1 - cos, without its rounding
    dimming, spreading = np.zeros(lags.size), np.zeros((lags.size, lags.size))
    for length in np.flatnonzero(rates).tolist():
        dimming += rates[length] * 2 * np.maximum(1 - lags / length, 0)
        size = 2 * rates.size
        error = fft.fft2(1 / length - np.eye(length), (size, size))
        products = fft.ifft2(np.abs(error) ** 2).real
        spreading += 2 * rates[length] * (products[lags][:, lags] + products[lags][:, -lags])
    # One gap keeps others away from it, which takes about this share off their scatter.
    spread = (1 - stretches.bridged_share) * (windows @ versines) @ spreading
    return np.asarray(windows * (1 - versines @ dimming) ** 2 + spread @ (versines.T * grid.widths))
