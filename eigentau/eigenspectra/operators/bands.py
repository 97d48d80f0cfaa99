"""A long operator form, as two independent bands of frequency.

The low band is the same form on a record sampled less often, which is small enough to solve. The
high band holds very many small eigenvalues: its gain and the noise's density give its cumulants.
"""

from dataclasses import replace
from functools import cached_property

import numpy as np
from scipy import fft

from eigentau._jit import Floats
from eigentau.eigenspectra.filters.matrix import cosine_sum
from eigentau.eigenspectra.operators.lanczos import Rest, Sketch, low_tail
from eigentau.eigenspectra.operators.problem import Problem
from eigentau.eigenspectra.signal import Signal
from eigentau.eigenspectra.spectrum import Spectrum
from eigentau.estimators.form import Shrunk
from eigentau.noise.covariance import Wrapped
from eigentau.noise.laws import Shape
from eigentau.noise.model import difference_density
from eigentau.noise.toeplitz_product import symbol
from eigentau.series.drift import Drift

# Relative errors of each band's sum of eigenvalues, and of their squares, against whole records.
_LOW_MEAN_ERROR, _HIGH_MEAN_ERROR = 2e-4, 0.05
_HIGH_SQUARES_ERROR = 0.06
_TOP_ERROR = 0.1  # of the squares in the top two octaves of the low band

_LEAST_GAIN = 1.5  # if the grid that fits shrinks the record by less, the split saves little
_CLOSE_ENDS = 12  # from this factor on, neighbouring samples are one in the low band
# Steps of an integral over the high band. A sharp resonance needs more, or its peak is missed.
_CELLS, _MOST_CELLS = 512, 1 << 17
# Random vectors that measure the effect of ends and gaps, and their band in cycles per sample.
_PROBES, _PROBED_BAND = 4, (0.2, 0.45)
_SLOW = 0.45  # cycles per sample of the shrunk record: a slower line is in the low band


class Bands:
    def __init__(self, whole: Problem, shrunk: Shrunk, terms: int) -> None:
        self._whole, self._shrunk, self._terms = whole, shrunk, terms
        self._shape, self._edge = whole.covariance.shape, 0.5 / shrunk.factor
        self.factor = shrunk.factor

    @property
    def applies(self) -> bool:
        """Periodic noise makes neighbours of the record's ends, which a form may lean on."""
        whole, shrunk = self._whole, self._shrunk
        if self._shape.model != "periodic" or not (whole.drift or any(shrunk.end_weights)):
            return self.factor > _LEAST_GAIN
        ends_meet = round(whole.covariance.n / self.factor) == shrunk.n - 1
        return ends_meet and self.factor > _CLOSE_ENDS and not whole.drift

    def spectrum(self) -> Spectrum:
        low, high = self._low, self._high
        found = low.sketched(high)
        # The exact mean settles what the two bands leave open, each by its uncertainty.
        errors = np.array([_LOW_MEAN_ERROR * low.mean, _HIGH_MEAN_ERROR * high.first]) ** 2
        to_low, to_high = (self._whole.mean - low.mean - high.first) * errors / errors.sum()
        scale = 1 + to_low / low.mean
        rest = found.rest.scaled(scale) + replace(high, first=max(high.first + to_high, 0.0))
        spectrum = Sketch(found.leading * scale, rest).spectrum(self._whole.covariance.n)
        return spectrum.scaled(self._whole.mean / spectrum.variance)

    def error(self, spectrum: Spectrum) -> float:
        """Roughly how far the split can have moved a far quantile, as a share of it."""
        high, shrunk, mean = self._high, self._shrunk, spectrum.variance
        uncertainty = high.second * (_HIGH_SQUARES_ERROR + shrunk.raggedness)
        uncertainty += shrunk.raggedness * high.first * mean / self._terms / spectrum.edf
        uncertainty += self._of_resonances(self._edge) + _TOP_ERROR * self._of_resonances(
            self._edge / 4
        )
        # Short runs of terms mix the bands.
        runs = np.count_nonzero(np.diff(shrunk.weights > 0, prepend=False, append=False)) / 2
        mixing = min(1.0, runs * shrunk.factor / self._terms)
        uncertainty += mixing * (high.second + high.first * mean / self._terms / spectrum.edf)
        leading, rest = np.repeat(spectrum.eigenvalues, spectrum.multiplicities), spectrum.remainder
        left = Rest(rest.shift + rest.scale * rest.dof, rest.scale**2 * rest.dof)
        tilt, quantile = low_tail(leading / mean, left.scaled(1 / mean))
        return tilt * uncertainty / mean**2 / quantile

    def rough_signal(self, frequencies: Floats, means: Floats, gram: Floats, depth: int) -> Signal:
        """For the rows `means` as `Signal` orders them, whose products under the form are `gram`.

        A fast line is nearly an eigenvector, and gets one node.
        """
        shrunk, n = self._shrunk, means.shape[1]
        folded = np.abs(frequencies - np.round(frequencies))
        is_fast = np.append(np.repeat(folded * shrunk.factor > _SLOW, 2), False)
        times = shrunk.origin + shrunk.factor * np.arange(shrunk.n)
        slow = np.array([np.interp(times, np.arange(n), row) for row in means])
        slow[is_fast] = means[is_fast][:, [0, -1]] @ self._ends
        found = self._low.signal(slow, depth)
        left = np.diag(gram) - (found.loadings**2).sum(axis=0)
        own = np.diag(np.sqrt(np.maximum(left, 0.0)))[is_fast]
        fast, weights = np.repeat(folded, 2)[is_fast[:-1]], self._whole.form.lag_weights
        gains = np.array([2 * cosine_sum(weights, 2 * np.pi * f) - weights[0] for f in fast])
        nodes = np.maximum(gains, 0.0) * _phase_density(self._shape, fast) / self._terms
        return Signal(np.r_[found.nodes, nodes], np.r_[found.loadings, own])

    @cached_property
    def _low(self) -> Problem:
        whole, shrunk = self._whole, self._shrunk
        noise = whole.covariance.low_band(shrunk.factor, shrunk.n, whole.form.differences)
        covariance = sampled = Wrapped(self._shape, shrunk.n, noise)
        if shrunk.is_averaged:
            f = fft.rfftfreq(noise.size)
            gain = (np.sinc(f) / np.sinc(f / shrunk.factor)) ** 2
            averaged = replace(noise, eigenvalues=noise.eigenvalues * gain)
            covariance = Wrapped(self._shape, shrunk.n, averaged)
        extras, on_ends = np.empty((0, shrunk.n)), self._high_at_ends()
        if any(shrunk.end_weights):  # samples that weigh on the whole estimate bring both bands
            extras = on_ends @ self._ends
        if whole.drift is None:
            return Problem(shrunk.form, shrunk.weights, covariance, None, extras)

        drift = _shrunk_drift(whole.drift, shrunk)
        parabola = drift.parabola * shrunk.factor**2
        unshared = _integrals(whole.drift.gain, self._shape, self._edge).first
        # The fit sees what averaging takes from the form, too.
        unshared += (drift.moments(sampled)[1] - drift.moments(covariance)[1]) / shrunk.factor**4
        if len(extras):
            slopes = on_ends @ whole.drift.on_phase[[0, -1]]
            extras, unshared = (
                extras - np.outer(slopes, parabola),
                unshared - float(slopes @ slopes),
            )
        extras = np.r_[extras, [parabola * max(unshared, 0.0) ** 0.5]]
        return Problem(shrunk.form, shrunk.weights, covariance, drift, extras)

    def _high_at_ends(self) -> Floats:
        """The high band at the first and last samples, as a row for each of two unit normals."""
        # Where the noise is periodic, the two are neighbours.
        alike = np.cos(np.linspace(0, np.pi, _CELLS)) * (self._shape.model == "periodic")
        even, odd = (
            _integrals(1 + sign * alike, self._shape, self._edge).first for sign in (1, -1)
        )
        return np.array([[1, 1], [1, -1]] * np.sqrt([[even / 2], [odd / 2]]), np.float64)

    @cached_property
    def _ends(self) -> Floats:
        """A phase for each end that the shrunk form weighs as the whole one does a unit there."""
        shrunk, units = self._shrunk, np.zeros((2, self._shrunk.n))
        if not any(shrunk.end_weights):
            return units
        units[0, 0] = units[1, -1] = 1.0
        own = np.vecdot(shrunk.form.apply(units, shrunk.weights), units)
        return np.asarray(units * np.sqrt(shrunk.end_weights / np.maximum(own, 1e-300))[:, None])

    @cached_property
    def _high(self) -> Rest:
        return self._above(self._edge, self._shape)

    def _of_resonances(self, edge: float) -> float:
        """Their squared eigenvalues above this frequency. A peak is too few for the integrals."""
        smooth = tuple(process for process in self._shape.processes if process.q <= 1)
        if smooth == self._shape.processes:
            return 0.0
        without = replace(self._shape, processes=smooth)
        return self._above(edge, self._shape).second - self._above(edge, without).second

    def _above(self, edge: float, shape: Shape) -> Rest:
        found, count = _integrals(self._gain, shape, edge), self._terms / self._crowding
        return Rest(found.first, found.second / count, found.third / count**2)

    @cached_property
    def _gain(self) -> Floats:
        return _gain_of(self._whole.form.lag_weights)

    @cached_property
    def _crowding(self) -> float:
        """The sum of squared eigenvalues, over that of as many terms in the middle of a long
        series. It hardly depends on the frequency, so the top of the low band shows it."""
        shrunk, size = self._shrunk, fft.next_fast_len(self._shrunk.n, real=True)
        f, (low, high) = fft.rfftfreq(size), _PROBED_BAND
        turns = np.random.default_rng(0).random((_PROBES, f.size))
        noise = fft.irfft(np.exp(2j * np.pi * turns) * ((f > low) & (f < high)), size, norm="ortho")
        noise, ends = noise[:, : shrunk.n], [0, -1] if any(shrunk.end_weights) else []
        noise[:, ends] = 0.0
        pulled = shrunk.form.apply(noise, shrunk.weights)
        pulled[:, ends] = 0.0
        gain = _gain_of(shrunk.form.lag_weights, least=1024)
        band = gain[int(2 * low * gain.size) : int(2 * high * gain.size)]
        steady = 2 * (high - low) * np.mean(band**2) * shrunk.factor / self._terms
        return float(np.vdot(pulled, pulled) / _PROBES / steady)


def _integrals(gain: Floats, shape: Shape, edge: float) -> Rest:
    """Of the first three powers of the noise's density times a gain, above `edge`.

    The gain is given evenly from zero to half a cycle a sample, and swings far the faster.
    """
    memory = max((process.memory_s for process in shape.processes if process.q > 1), default=0)
    edges = np.union1d(
        np.geomspace(edge, 0.5, _CELLS),
        np.linspace(edge, 0.5, min(int(8 * memory), _MOST_CELLS)),
    )
    density = _phase_density(shape, (edges[1:] + edges[:-1]) / 2)
    first = int(2 * edge * (gain.size - 1))
    places, high = 2 * edges * (gain.size - 1) - first, gain[first:][::-1]
    sums = []
    for power in (1, 2, 3):
        values = high**power
        above = (np.cumsum(values) - values / 2)[::-1]  # from the top, where it may be least
        cells = -np.diff(np.interp(places, np.arange(above.size), above)) / (gain.size - 1)
        sums.append(float(cells @ density**power))
    return Rest(*sums)


def _gain_of(lag_weights: Floats, least: int = 0) -> Floats:
    half = fft.next_fast_len(max(lag_weights.size + lag_weights.size // 8, least), real=True)
    return np.asarray(np.maximum(symbol(lag_weights, 2 * half), 0.0))


def _phase_density(shape: Shape, f: Floats) -> Floats:
    return np.asarray(difference_density(shape, f) / (4 * np.sin(np.pi * f) ** 2))


def _shrunk_drift(drift: Drift, shrunk: Shrunk) -> Drift:
    """Each frequency of the shrunk record takes an equal stretch of the weights.

    A short or long stretch at an end would change how hard the fit leans on that sample.
    """
    edges = np.linspace(0, drift.weights.size, shrunk.n)
    running = np.concatenate([[0.0], np.cumsum(drift.weights)])
    weights = np.diff(np.interp(edges, np.arange(running.size), running))
    return Drift(weights / (weights @ np.arange(weights.size)))
