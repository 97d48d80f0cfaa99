"""The definitions, written out the slow and obvious way. Nothing here calls eigentau."""

from itertools import pairwise

import numpy as np
from scipy import integrate


def rows(name, n, m, tau0=1.0, dead=0, lag=1):
    """Rows of weights on the phase: the variance is the sum of (row . x)^2 over the terms' count.

    Returns the rows, and for each the number of its term: Theo1 has many rows to a term.
    """
    tau, gate = m * tau0, m + dead

    def taps(offsets, weights, scale):
        row = np.zeros(max(offsets) + 1)
        np.add.at(row, list(offsets), np.array(weights) * scale)
        return row

    allan = taps((0, m, 2 * m), (1, -2, 1), 1 / (np.sqrt(2) * tau))
    hadamard = taps((0, m, 2 * m, 3 * m), (-1, 3, -3, 1), 1 / (np.sqrt(6) * tau))
    modified = np.convolve(allan, np.ones(m) / m)
    apart = taps((0, m, lag * gate, lag * gate + m), (1, -1, -1, 1), 1 / (np.sqrt(2) * tau))
    theo = [
        taps((0, k, m - k, m), (1, -1, -1, 1), (0.75 * k) ** -0.5 / tau)
        for k in range(1, m // 2 + 1)
    ]
    filters, stride = {
        "adev": ([allan], m),
        "oadev": ([allan], 1),
        "mdev": ([modified], 1),
        "mdev_single": ([modified], n),
        "tdev": ([modified * tau / np.sqrt(3)], 1),
        "hdev": ([hadamard], m),
        "ohdev": ([hadamard], 1),
        "deadtime": ([apart], gate),
        "theo1": (theo, 1),
    }[name]
    starts = range(0, n - filters[0].size + 1, stride)
    matrix = [np.pad(row, (start, n - start - row.size)) for start in starts for row in filters]
    return np.array(matrix), np.repeat(np.arange(len(starts)), len(filters))


def untouched(name, matrix, term, values, data_type):
    """The rows of the terms that put no weight on a missing value."""
    weights = matrix if data_type == "phase" else np.cumsum(matrix, axis=1)[:, :-1]
    used = np.abs(weights) > 1e-12 * np.abs(matrix).max()
    if data_type == "frequency":  # mdev spans its middle sample, though at even m with no weight
        used[:, 1:-1] |= used[:, :-2] & used[:, 2:] & (name != "deadtime")
    keep = ~np.isin(term, term[used[:, np.isnan(values)].any(axis=1)])
    return matrix[keep], np.unique(term[keep]).size


def phase_density(f, noise, model, tau0):
    shape = np.sin(np.pi * f * tau0) / (np.pi * tau0) if model == "kasdin" else f
    return sum(law.h * shape ** (law.alpha - 2) for law in noise) / (4 * np.pi**2)


def covariance(matrix, noise, model, tau0=1.0):
    """Of the rows' values: a sum or an integral over the phase spectrum."""
    n = matrix.shape[1]
    if model == "periodic":
        f = np.arange(1, n // 2 + 1) / (n * tau0)
        weights = np.where(np.arange(1, n // 2 + 1) == n / 2, 0.25, 1.0) / (n * tau0)
    else:
        nodes, weights = np.polynomial.legendre.leggauss(12 * n)
        u = (nodes + 1) / 2  # f as u^3 smooths a fractional power at zero
        f, weights = u**3 / (2 * tau0), weights * 3 * u**2 / (4 * tau0)
    # In terms of second differences, or a row's response cancels to nothing near f = 0.
    second = np.cumsum(np.cumsum(matrix, axis=1), axis=1)[:, :-2]
    second[np.abs(second) < 1e-11 * np.abs(second).max()] = 0
    waves = np.exp(2j * np.pi * tau0 * np.outer(np.arange(n - 2), f))
    response = second @ waves * (2 * np.sin(np.pi * f * tau0)) ** 2
    return ((response * weights * phase_density(f, noise, model, tau0)) @ response.conj().T).real


def band_integral(function, m):
    """Over 0 < f < 1/2, a piece for each half turn of sin(pi f m)."""
    edges = np.linspace(0, 0.5, m + 1)
    pieces = pairwise(edges)
    return sum(integrate.quad(function, a, b, epsabs=0, epsrel=1e-11)[0] for a, b in pieces)
