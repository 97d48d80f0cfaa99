"""The spectrum of Theo1, whose terms are not one filter and whose matrix is not Toeplitz.

Short records are diagonalised whole. For long ones the form is applied to seeded random vectors:
a Nystrom approximation finds the leading eigenvalues, and probes measure the cumulants of the rest.
"""

from collections.abc import Callable
from dataclasses import replace

import numpy as np
from scipy import linalg

from eigentau._jit import Bools, Floats, Ints, kernel
from eigentau.drift import Drift
from eigentau.estimators.theo1 import Theo1, bracket
from eigentau.noise.covariance import Covariance
from eigentau.noise.simulation import Colouring
from eigentau.spectra.spectrum import Spectrum, complete, partial

_RANK = 32
_PROBES = 12
_WORK = 4_000_000  # brackets in one product, beyond which the sum over k is thinned
_CHUNK = 1024


def is_dense(n: int, windows: int) -> bool:
    return n <= (2048 if windows <= 1024 else 1280)


def solve(theo1: Theo1, covariance: Covariance, kept: Bools | None, drift: Drift | None) -> Spectrum:
    runs = theo1.runs(covariance.n, kept)
    windows = int(np.diff(runs).sum())
    solver = _dense if is_dense(covariance.n, windows) else _randomised
    spectrum = solver(theo1, covariance, runs, windows, drift)
    if drift is None:
        return spectrum
    return replace(spectrum, bias=spectrum.variance / theo1.expected(covariance))


def _dense(
    theo1: Theo1, covariance: Covariance, runs: Ints, windows: int, drift: Drift | None
) -> Spectrum:
    """In terms of frequency, where neither white PM nor random-walk FM loses many digits."""
    m, size = theo1.span, covariance.n - 1
    # Bracket k weighs a window's first k frequencies by -1 and its last k by +1.
    depth = np.minimum(np.arange(m), np.arange(m)[::-1])
    sign = np.where(np.arange(m) < m // 2, -1.0, 1.0)
    beyond = np.cumsum(1 / np.arange(m // 2, 0, -1))[::-1]
    window = np.outer(sign, sign) * beyond[np.maximum.outer(depth, depth)]
    form = _slide(window / windows, runs, size)
    if drift is not None:
        ramp = np.diff(drift.parabola)
        form -= np.outer(form @ ramp, drift.weights)
        form -= np.outer(drift.weights, ramp @ form)
    # The form ignores a constant frequency, so that direction may be given any variance.
    matrix = linalg.toeplitz(covariance.of_frequency())
    matrix -= matrix.mean(axis=0)
    matrix -= matrix.mean(axis=1, keepdims=True)
    matrix += np.trace(matrix) / size**2
    values = linalg.eigh(form, matrix, type=2, eigvals_only=True)
    return complete(values[-min(size - 1, windows * m // 2) :], windows)


@kernel
def _slide(window: Floats, runs: Ints, size: int) -> Floats:
    form = np.zeros((size, size))
    m = window.shape[0]
    for run in range(runs.shape[0]):
        for start in range(runs[run, 0], runs[run, 1]):
            for row in range(m):
                target, source = form[start + row, start:], window[row]
                for j in range(m):
                    target[j] += source[j]
    return form


def _randomised(
    theo1: Theo1, covariance: Covariance, runs: Ints, windows: int, drift: Drift | None
) -> Spectrum:
    by_k = theo1.expected_by_k(covariance)
    ks, weights = _thinned(by_k, max(48, _WORK // windows))
    expected = float(weights @ by_k[ks - 1])
    weights /= windows * expected
    colouring = Colouring.of_mixture(covariance)

    def form(phase: Floats) -> Floats:
        return _apply(np.ascontiguousarray(phase), theo1.span, ks, weights, runs)

    def product(normals: Floats) -> Floats:
        phase = colouring.apply(normals)
        if drift is None:
            return colouring.transpose(form(phase))
        pulled = form(phase - drift.slope(phase) * drift.parabola)
        return colouring.transpose(pulled - (pulled @ drift.parabola) * drift.on_phase)

    first = 1.0
    if drift is not None:
        with_phase, variance = drift.moments(covariance)
        first += float(form(drift.parabola) @ (variance * drift.parabola - 2 * with_phase))
    leading, second, skew = _sketch(product, colouring.inputs, first)
    return partial(leading, first, second, skew, windows, "randomised").scaled(expected)


def _thinned(by_k: Floats, most: int) -> tuple[Ints, Floats]:
    """At most `most` values of k, each weighted to carry the variance of those around it."""
    k = np.arange(1, by_k.size + 1)
    if k.size <= most:
        return k, 1 / k
    starts = np.unique(np.geomspace(8, k.size + 8, most, endpoint=False).astype(np.int64)) - 8
    middles = (starts + np.r_[starts[1:], k.size] - 1) // 2
    return k[middles], np.add.reduceat(by_k / k, starts) / by_k[middles]


def _sketch(
    product: Callable[[Floats], Floats], size: int, first: float
) -> tuple[Floats, float, float]:
    """Leading eigenvalues, the sum of all squared, and the skew of the rest, from products alone."""
    rng = np.random.default_rng(0)

    def probe(count: int, basis: Floats) -> Floats:
        """tr A^2, A^3 and A^4 outside the rows of `basis`."""
        moments = np.zeros(3)
        for _ in range(count):
            signs = rng.integers(0, 2, size) * 2.0 - 1
            once = product(signs - (basis @ signs) @ basis)
            once -= (basis @ once) @ basis
            twice = product(once)
            moments += once @ once, once @ twice, twice @ twice
        return moments / count

    t2, t3, t4 = probe(3, np.empty((0, size)))
    if t2**2 > 400 * t4:  # hundreds of eigenvalues share the variance: none stands out
        return np.empty(0), t2, first * t3 / t2**2

    basis = np.array([product(rng.standard_normal(size)) for _ in range(_RANK)])
    basis = np.ascontiguousarray(linalg.qr(basis.T, mode="economic", overwrite_a=True)[0].T)
    images = np.array([product(row) for row in basis])
    inner, outer = basis @ images.T, images @ images.T
    values, vectors = np.linalg.eigh(inner)
    whiten = vectors[:, values > 1e-10 * values[-1]] / np.sqrt(values[values > 1e-10 * values[-1]])
    leading = np.linalg.eigvalsh(whiten.T @ outer @ whiten)
    t2, t3, _ = probe(_PROBES, basis)
    second = t2 + 2 * np.trace(outer) - np.sum(inner**2)
    return leading, float(second), float((first - np.trace(inner)) * t3 / t2**2) if t2 > 0 else 1.0


@kernel
def _apply(x: Floats, m: int, ks: Ints, weights: Floats, runs: Ints) -> Floats:
    """Q x, where x' Q x is the weighted sum of the squared brackets."""
    out = np.zeros(x.size)
    buffer, ends = np.empty(_CHUNK), np.empty(_CHUNK)
    for run in range(runs.shape[0]):
        for start in range(runs[run, 0], runs[run, 1], _CHUNK):
            size = min(_CHUNK, runs[run, 1] - start)
            first, last = x[start:], x[start + m :]
            ends[:size] = 0.0
            for i in range(ks.size):
                early, late = x[start + ks[i] :], x[start + m - ks[i] :]
                for j in range(size):
                    buffer[j] = weights[i] * bracket(first[j], early[j], late[j], last[j])
                    ends[j] += buffer[j]
                for target in (out[start + ks[i] :], out[start + m - ks[i] :]):
                    for j in range(size):
                        target[j] -= buffer[j]
            for target in (out[start:], out[start + m :]):
                for j in range(size):
                    target[j] += ends[j]
    return out
