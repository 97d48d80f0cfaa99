"""The spectrum of Theo1, whose terms are not one filter and whose matrix is not Toeplitz.

Short records are diagonalised whole. For long ones the form is applied to seeded random vectors.
"""

from dataclasses import replace

import numpy as np
from scipy import linalg

from eigentau._jit import Bools, Floats, Ints, kernel
from eigentau.estimators.filters import bracket
from eigentau.estimators.theo1 import Theo1
from eigentau.noise.covariance import Covariance, covariance_of
from eigentau.noise.simulation import Colouring
from eigentau.series.drift import Drift, check_remains
from eigentau.series.record import Record
from eigentau.spectra.lanczos import sketch
from eigentau.spectra.signal import Signal, through_noise
from eigentau.spectra.spectrum import Spectrum, complete, partial

_WORK = 4_000_000  # brackets in one product, beyond which the sum over k is thinned
_CHUNK = 1024


def is_dense(n: int, windows: int) -> bool:
    return n <= (2048 if windows <= 1024 else 1280)


def solve(
    theo1: Theo1, covariance: Covariance, kept: Bools | None, drift: Drift | None
) -> Spectrum:
    runs = theo1.runs(covariance.n, kept)
    windows = int(np.diff(runs).sum())
    if is_dense(covariance.n, windows):
        spectrum = _dense(theo1, covariance, runs, windows, drift)
    else:
        coarse = _coarsened(theo1, covariance, drift) if kept is None else None
        spectrum = coarse or _randomised(theo1, covariance, runs, windows, drift)
    if drift is None:
        return spectrum
    return replace(spectrum, bias=spectrum.variance / theo1.expected(covariance))


def signal(
    theo1: Theo1,
    covariance: Covariance,
    kept: Bools | None,
    drift: Drift | None,
    means: Floats,
    depth: int,
) -> Signal:
    """For a phase whose mean is a mixture of the rows `means`, as `Signal` orders them."""
    runs, ks = theo1.runs(covariance.n, kept), np.arange(1, theo1.span // 2 + 1)
    weights, colouring = 1 / (ks * np.diff(runs).sum()), Colouring.of_mixture(covariance)

    def form(phase: Floats) -> Floats:
        if drift is not None:
            phase = phase - drift.slope(phase) * drift.parabola
        pulled = _apply(np.ascontiguousarray(phase), theo1.span, ks, weights, runs)
        return pulled if drift is None else pulled - (pulled @ drift.parabola) * drift.on_phase

    def product(rows: Floats) -> Floats:
        return np.array([colouring.transpose(form(colouring.apply(row))) for row in rows])

    formed = np.array([form(mean) for mean in means])
    pulled = np.array([colouring.transpose(row) for row in formed])
    return through_noise(product, pulled, formed @ means.T, depth)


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
    if drift is not None:
        check_remains(float(values.sum()) / theo1.expected(covariance))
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


def _coarsened(theo1: Theo1, covariance: Covariance, drift: Drift | None) -> Spectrum | None:
    """The same noise sampled less often. None if what that leaves out would matter."""
    windows = theo1.count(covariance.n)
    factor = min(covariance.n / 8192, windows / 2048, theo1.span / 128)
    if factor < 2 or covariance.shape.processes:
        return None
    small = Theo1(2 * round(theo1.span / factor / 2))
    factor = theo1.span / small.span
    n = small.span + round(windows / factor)
    parts = tuple((alpha, w * factor ** (1 - alpha)) for alpha, w in covariance.shape.parts)
    sparse = covariance_of(replace(covariance.shape, parts=parts), n)
    sparse_drift = drift and Drift.of(Record(np.zeros(n), 1.0))
    spectrum = _randomised(small, sparse, small.runs(n, None), small.count(n), sparse_drift)
    lost = theo1.expected(covariance) - small.expected(sparse)
    if lost**2 / windows > 0.005 * spectrum.variance_of_variance:
        return None
    spectrum, variance = replace(spectrum, terms=windows), spectrum.variance + lost
    if lost < 0:
        return spectrum.scaled(variance / spectrum.variance)
    rest = replace(spectrum.remainder, shift=spectrum.remainder.shift + lost)
    edf = 2 * variance**2 / spectrum.variance_of_variance
    return replace(spectrum, remainder=rest, variance=variance, edf=edf)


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
    leading, second, skew = sketch(product, colouring.inputs, first)
    spectrum = partial(leading, first, second, skew, covariance.n, "randomised")
    return replace(spectrum.scaled(expected), terms=windows)


def _thinned(by_k: Floats, most: int) -> tuple[Ints, Floats]:
    """At most `most` values of k, each weighted to carry the variance of those around it."""
    k = np.arange(1, by_k.size + 1)
    if k.size <= most:
        return k, 1 / k
    starts = np.unique(np.geomspace(8, k.size + 8, most, endpoint=False).astype(np.int64)) - 8
    middles = (starts + np.r_[starts[1:], k.size] - 1) // 2
    return k[middles], np.add.reduceat(by_k / k, starts) / by_k[middles]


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
