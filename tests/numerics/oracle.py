"""The definitions, written out the slow and obvious way. Nothing here calls eigentau."""

from itertools import pairwise

import numpy as np
from scipy import integrate


def _total_rows(n, m):
    eye = np.eye(n)
    extended = {j: eye[j] for j in range(n)}
    for j in range(1, n - 1):
        extended[-j], extended[n - 1 + j] = 2 * eye[0] - eye[j], 2 * eye[-1] - eye[-1 - j]
    return np.array([extended[i - m] - 2 * eye[i] + extended[i + m] for i in range(1, n - 1)])


def window_total(u, m):
    """The 6m terms of one window of 3m values (down the first axis), over the root of 6m."""
    half, t = 3 * m // 2, np.arange(3 * m)
    level = u - np.multiply.outer(t, (u[-half:].mean(0) - u[:half].mean(0)) / (3 * m - half))
    extended = np.concatenate([level[::-1], level, level[::-1]])
    means = np.cumsum(np.concatenate([0 * u[:1], extended]), axis=0)
    means = (means[m:] - means[:-m]) / m
    return (means[: 6 * m] - 2 * means[m : 7 * m] + means[2 * m : 8 * m]) / np.sqrt(6 * m)


def rows(name, n, m, tau0=1.0, dead=0, lag=1):
    """Rows of weights on the phase: the variance is the sum of (row . x)^2 over the terms' count.

    Returns the rows, and for each the number of its term: a window has many rows to a term.
    """
    tau, gate = m * tau0, m + dead
    if name == "totdev":
        return _total_rows(n, m) / (np.sqrt(2) * tau), np.arange(n - 2)
    if m == 1:
        name = {"htotdev": "ohdev", "pdev": "oadev"}.get(name, name)

    def taps(offsets, weights, scale):
        row = np.zeros(max(offsets) + 1)
        np.add.at(row, list(offsets), np.array(weights) * scale)
        return row

    def theo():
        scales = (0.75 * np.arange(1, m // 2 + 1)) ** -0.5 / tau
        return [taps((0, k, m - k, m), (1, -1, -1, 1), s) for k, s in enumerate(scales, start=1)]

    allan = taps((0, m, 2 * m), (1, -2, 1), 1 / (np.sqrt(2) * tau))
    hadamard = taps((0, m, 2 * m, 3 * m), (-1, 3, -3, 1), 1 / (np.sqrt(6) * tau))
    modified = np.convolve(allan, np.ones(m) / m)
    apart = taps((0, m, lag * gate, lag * gate + m), (1, -1, -1, 1), 1 / (np.sqrt(2) * tau))
    ramp = ((m - 1) / 2 - np.arange(m)) * np.sqrt(72) / (m**2 * tau)
    filters, stride = {
        "adev": lambda: ([allan], m),
        "oadev": lambda: ([allan], 1),
        "mdev": lambda: ([modified], 1),
        "mdev_single": lambda: ([modified], n),
        "tdev": lambda: ([modified * tau / np.sqrt(3)], 1),
        "hdev": lambda: ([hadamard], m),
        "ohdev": lambda: ([hadamard], 1),
        "mhdev": lambda: ([np.convolve(hadamard, np.ones(m) / m)], 1),
        "deadtime": lambda: ([apart], gate),
        "theo1": lambda: (theo(), 1),
        "pdev": lambda: ([np.r_[ramp, -ramp, 0.0]], 1),
        "tierms": lambda: ([taps((0, m), (-1, 1), 1.0)], 1),
        "mtotdev": lambda: (window_total(np.eye(3 * m), m) / (np.sqrt(2) * tau), 1),
        "ttotdev": lambda: (window_total(np.eye(3 * m), m) / np.sqrt(6), 1),
        "htotdev": lambda: (window_total(np.diff(np.eye(3 * m + 1), axis=0), m) / tau0 / 6**0.5, 1),
    }[name]()
    starts = range(0, n - filters[0].size + 1, stride)
    matrix = [np.pad(row, (start, n - start - row.size)) for start in starts for row in filters]
    return np.array(matrix), np.repeat(np.arange(len(starts)), len(filters))


def untouched(name, matrix, term, values, data_type):
    """The rows of the terms that neither use a missing phase nor span a missing frequency."""
    weights = matrix if data_type == "phase" else np.cumsum(matrix, axis=1)[:, :-1]
    used = np.abs(weights) > 1e-12 * np.abs(matrix).max()
    if name == "pdev" or (data_type == "frequency" and name != "deadtime"):  # inner weights of 0
        used = np.maximum.accumulate(used, 1) & np.maximum.accumulate(used[:, ::-1], 1)[:, ::-1]
    keep = ~np.isin(term, term[used[:, np.isnan(values)].any(axis=1)])
    return matrix[keep], np.unique(term[keep]).size


def eigenvalues(matrix, terms, noise, model, tau0=1.0, order=2):
    """Of the estimate. The rows' triangular factor gives the same sum of squares in fewer rows."""
    rows = np.linalg.qr(matrix, "r") if len(matrix) > matrix.shape[1] else matrix
    return np.linalg.eigvalsh(covariance(rows, noise, model, tau0, order))[::-1] / terms


def phase_density(f, noise, model, tau0):
    shape = np.sin(np.pi * f * tau0) / (np.pi * tau0) if model == "kasdin" else f
    return sum(law.h * shape ** (law.alpha - 2) for law in noise) / (4 * np.pi**2)


def covariance(matrix, noise, model, tau0=1.0, order=2):
    """Of the rows' values: a sum or an integral over the phase spectrum."""
    n = matrix.shape[1]
    if model == "periodic":
        f = np.arange(1, n // 2 + 1) / (n * tau0)
        weights = np.where(np.arange(1, n // 2 + 1) == n / 2, 0.25, 1.0) / (n * tau0)
    else:
        nodes, weights = np.polynomial.legendre.leggauss(12 * n)
        u = (nodes + 1) / 2  # f as u^3 smooths a fractional power at zero
        f, weights = u**3 / (2 * tau0), weights * 3 * u**2 / (4 * tau0)
    # In terms of differences, or a row's response cancels to nothing near f = 0.
    for _ in range(order):
        matrix = np.cumsum(matrix, axis=1)[:, :-1]
    matrix[np.abs(matrix) < 1e-11 * np.abs(matrix).max()] = 0
    waves = np.exp(2j * np.pi * tau0 * np.outer(np.arange(n - order), f))
    response = matrix @ waves * (2 * np.sin(np.pi * f * tau0)) ** order
    return ((response * weights * phase_density(f, noise, model, tau0)) @ response.conj().T).real


def band_integral(function, m):
    """Over 0 < f < 1/2, a piece for each half turn of sin(pi f m)."""
    edges = np.linspace(0, 0.5, m + 1)
    pieces = pairwise(edges)
    return sum(integrate.quad(function, a, b, epsabs=0, epsrel=1e-11)[0] for a, b in pieces)
