"""The periodogram of a record's frequency, with each unbroken stretch tapered at its ends."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import fft

from eigentau._jit import Floats, Ints, kernel, summing_kernel
from eigentau.series.stretches import Stretches

_RAMP = 0.25  # of a stretch, at each end: a Tukey window
SCATTER = 1.35  # what that window multiplies the variance of a band's mean by
_SHORTEST = 16  # intervals in a stretch that is used


@dataclass(frozen=True)
class Taper:
    weights: Floats  # on each interval
    first: np.ndarray  # of the stretches used
    lengths: np.ndarray

    @classmethod
    def of(cls, n: int, stretches: Stretches) -> "Taper | None":
        """Stretches far shorter than most are left out, as they would blur the rest."""
        lengths = stretches.last - stretches.first
        if not lengths.size:
            return None
        ordered = np.sort(lengths)
        typical = ordered[np.searchsorted(np.cumsum(ordered), ordered.sum() / 2)]
        used = lengths >= max(typical / 2, _SHORTEST)
        if not used.any():
            return None
        first, lengths = stretches.first[used], lengths[used]
        weights = np.zeros(n - 1)
        for length in np.unique(lengths):
            ramp = (
                np.sin(np.pi / 2 * (np.arange(int(_RAMP * length)) + 0.5) / (_RAMP * length)) ** 2
            )
            for start in first[lengths == length]:
                part = weights[start : start + length]
                part[:] = 1.0
                part[: ramp.size], part[-ramp.size :] = ramp, ramp[::-1]
        return cls(weights, first, lengths)

    @cached_property
    def power(self) -> float:
        return float(self.weights @ self.weights)

    @property
    def resolution(self) -> float:
        """In cycles per sample: one over the length of a typical stretch."""
        return float(self.lengths.sum() / (self.lengths @ self.lengths))

    def apply(self, phase: Floats) -> Floats:
        """The tapered differences, less each stretch's mean, and less the slope of them all."""
        return _tapered(phase, self.weights, self.first, self.lengths)


@summing_kernel
def _tapered(phase: Floats, weights: Floats, first: Ints, lengths: Ints) -> Floats:
    changes, means = np.zeros(weights.size), np.empty(first.size)
    with_time = time_squared = 0.0
    for k in range(first.size):
        x, w, middle = phase[first[k] :], weights[first[k] :], (lengths[k] - 1) / 2
        weighted = whole = 0.0
        for j in range(lengths[k]):
            weighted += w[j] * _change(x, j, 0.0)
            whole += w[j]
        means[k] = mean = weighted / whole
        for j in range(lengths[k]):
            with_time += w[j] * (j - middle) * _change(x, j, mean)
            time_squared += w[j] * (j - middle) ** 2
    slope = with_time / time_squared
    for k in range(first.size):
        x, w, out = phase[first[k] :], weights[first[k] :], changes[first[k] :]
        mean, middle = means[k], (lengths[k] - 1) / 2
        for j in range(lengths[k]):
            out[j] = w[j] * (_change(x, j, mean) - slope * (j - middle))
    return changes


@kernel
def _change(phase: Floats, sample: int, mean: float) -> float:
    return float((phase[sample + 1] - phase[sample]) - mean)


@dataclass(frozen=True)
class Periodogram:
    density: Floats  # two-sided, at k / length cycles per sample
    length: int
    taper: Taper

    @classmethod
    def of(cls, tapered: Floats, taper: Taper) -> "Periodogram":
        length = 2 * fft.next_fast_len((tapered.size + 1) // 2, real=True)
        bins = fft.rfft(tapered, length)
        density = bins.real**2
        density += bins.imag**2
        density /= taper.power
        return cls(density, length, taper)

    @property
    def edf_per_bin(self) -> float:
        """In a band of many."""
        return float(2 * self.taper.lengths.sum() / self.length / SCATTER)
