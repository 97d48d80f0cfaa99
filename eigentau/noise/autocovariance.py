"""Autocovariance of power-law phase after the differences that make it stationary.

With d = 1 - alpha/2, phase differenced `order` times has memory delta = d - order, and is
stationary for delta < 1/2. Both functions take unit weight, as `Shape` defines it.
"""

import math

import numpy as np
from numpy.polynomial import polynomial
from scipy import special

from eigentau._jit import Floats, kernel

_NEAR_LAGS = 32
_SERIES_TERMS = 28


def differences_needed(alpha: float) -> int:
    """The fewest differences that leave delta <= 0.45.

    The variance has a pole at delta = 1/2, and differencing next to it would cancel digits.
    """
    return max(0, math.ceil(1 - alpha / 2 - 0.45))


def kasdin(alpha: float, order: int, count: int) -> Floats:
    """Fractionally differenced white noise, whose autocovariance is a ratio of gamma functions."""
    delta = 1 - alpha / 2 - order
    innovation = (2 * math.pi) ** -alpha / 2
    variance = innovation * math.gamma(1 - 2 * delta) / math.gamma(1 - delta) ** 2
    out = np.zeros(count)  # numpy asks for huge pages, and numba does not
    return _gamma_ratio(variance, delta, out)


@kernel
def _gamma_ratio(value: float, delta: float, out: Floats) -> Floats:
    for k in range(out.size):
        out[k] = value
        value *= (k + delta) / (k + 1 - delta)
        if value == 0.0:
            break
    return out


def bandlimited(alpha: float, order: int, count: int) -> Floats:
    """The integral of (2 sin pi f)^(2 order) f^(alpha-2) cos(2 pi f k) / (4 pi^2) up to f = 1/2."""
    if alpha == 2:
        return kasdin(alpha, order, count)  # the same noise, with exact zeros
    power = alpha - 2 + 2 * order
    # The integrand is f^power times a smooth even function. Its value at zero is integrated in
    # closed form, because Gauss-Jacobi weights lose digits next to a singularity.
    nodes, weights = special.roots_jacobi(96, 0.0, power + 2)
    f = (nodes + 1) / 4
    near = np.arange(min(count, _NEAR_LAGS))
    smooth = (2 * np.sin(np.pi * f) / f) ** (2 * order) * np.cos(2 * np.pi * np.outer(near, f))
    at_zero = (2 * np.pi) ** (2 * order)
    out = np.empty(count)
    out[: near.size] = at_zero * 0.5 ** (power + 1) / (power + 1)
    out[: near.size] += (smooth - at_zero) @ (weights / f**2) / 4 ** (power + 3)
    if count > _NEAR_LAGS:
        out[_NEAR_LAGS:] = _from_band_edges(alpha, order, np.arange(_NEAR_LAGS, count))
    return out / (4 * np.pi**2)


def _from_band_edges(alpha: float, order: int, lags: np.ndarray) -> Floats:
    """Far lags, from the density's power series at f = 0 and f = 1/2 (Watson's lemma)."""
    j = np.arange(_SERIES_TERMS)
    even = (j % 2 == 0) * (-1.0) ** (j // 2) * np.pi**j
    sinc = 2 * np.pi * even / special.factorial(j + 1)
    cosine = 2 * even / special.factorial(j)
    at_zero = polynomial.polypow(sinc, 2 * order)
    binomial = np.cumprod(np.r_[1.0, (alpha - 2 - j[:-1]) / j[1:]]) * 0.5 ** (alpha - 2 - j)
    at_edge = polynomial.polymul(polynomial.polypow(cosine, 2 * order), binomial)
    at_zero, at_edge = (np.pad(c, (0, j.size))[: j.size] for c in (at_zero, at_edge))

    power = alpha - 2 + 2 * order
    zero_series = at_zero * special.gamma(power + j + 1) * special.cosdg(90 * (power + j + 1))
    edge_series = at_edge * special.factorial(j) * (-1.0) ** (j // 2)
    inverse = 1 / (2 * np.pi * lags)
    square = inverse**2
    from_zero = inverse ** (power + 1) * polynomial.polyval(square, zero_series[::2])
    from_edge = square * polynomial.polyval(square, edge_series[1::2])
    return np.asarray(from_zero + (1 - 2 * (lags % 2)) * from_edge)
