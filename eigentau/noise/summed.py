"""The covariance of the running sum of phase, from which that of any means of phase follows.

It is a generalised covariance: it gives the variance of any weighted sum of phase that cancels an
offset and a rate. Where the frequency is stationary, the rate need not be cancelled.
"""

import math

import numpy as np
from scipy import special

from eigentau._jit import Floats, Ints
from eigentau.noise.covariance import covariance_of
from eigentau.noise.laws import Model, PowerLaw, Shape
from eigentau.noise.process_tables import ProcessTables
from eigentau.noise.processes import Process
from eigentau.sums import integrate

STEEPEST_ALPHA = -3.0  # from here down, the weights must cancel drift too
_STIRLING_FROM, _STIRLING_ORDERS = 64, (3, 5, 7, 9, 11, 13)


def of_running_sum(component: PowerLaw | Process, model: Model, lags: Ints) -> Floats:
    """At these lags >= 0, for a component in units of the sample interval."""
    count = int(lags.max()) + 1
    if isinstance(component, Process):
        tables = ProcessTables(component, count)
        return _summed(tables.of(component.order, min(count, tables.reach)), component.order, lags)
    if model == "kasdin":
        return component.h * _kasdin(component.alpha, lags)
    noise = covariance_of(Shape("bandlimited", ((component.alpha, component.h),)), count + 1)
    return _summed(noise.of_frequency(count, 2 + (component.alpha <= STEEPEST_ALPHA)), 1, lags)


def _kasdin(alpha: float, lags: Ints) -> Floats:
    """White noise summed d times has the covariance gamma(k + d) / gamma(k + 1 - d), but for a
    factor. At a flicker that factor has a pole, whose part is a polynomial and so cancels."""
    d, innovation = 2 - alpha / 2, (2 * math.pi) ** -alpha / 2
    ratio = _gamma_ratio(lags, d) * innovation / math.gamma(2 * d)
    if d % 1 != 0.5:
        return np.asarray(ratio / (2 * math.cos(math.pi * d)))
    slope = special.digamma(lags + d) + special.digamma(lags + 1 - d)
    return np.asarray(-ratio * slope / (2 * math.pi * math.sin(math.pi * d)))


def _gamma_ratio(lags: Ints, d: float) -> Floats:
    """gamma(k + d) / gamma(k + 1 - d), to the last digit, as the weights cancel nearly all of it.

    For a fractional power, `poch` keeps only eleven digits at long lags. Stirling's series has all.
    """
    if 2 * d % 1 == 0:
        return np.asarray(special.poch(lags + 1 - d, 2 * d - 1))
    numbers = special.bernoulli(_STIRLING_ORDERS[-1])
    series = [
        -2 / (j * (j - 1)) * sum(math.comb(j, i) * numbers[i] * d ** (j - i) for i in range(j + 1))
        for j in _STIRLING_ORDERS
    ]
    k, is_short = np.maximum(lags, _STIRLING_FROM).astype(np.float64), lags < _STIRLING_FROM
    ratio = k ** (2 * d - 1) * np.exp(np.polynomial.polynomial.polyval(k**-2, [0.0, *series]))
    ratio[is_short] = special.poch(lags[is_short] + 1 - d, 2 * d - 1)
    return np.asarray(ratio)


def _summed(table: Floats, order: int, lags: Ints) -> Floats:
    """From the autocovariance of phase (order 0) or frequency (1), which is zero past its end."""
    near = np.minimum(lags, table.size)
    k = (lags - near).astype(np.float64)
    slopes = np.cumsum(table) - table[0] / 2
    once = -integrate(slopes)
    if order == 0:
        return np.asarray(once[near] - k * slopes[-1])
    sums = np.cumsum(once)
    beyond = k * (sums[-1] + (k - 1) / 2 * (once[-1] - (k + 1) / 3 * slopes[-1]))
    return np.asarray(-integrate(sums)[near] - beyond)
