"""The periodogram of a record's frequency, with each unbroken stretch tapered at its ends."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray
from scipy import fft

from eigentau._jit import Floats, Ints, kernel, summing_kernel
from eigentau.series.stretches import Stretches
from eigentau.sums import counted

_RAMP = 0.25  # of a stretch, at each end: a Tukey window
SCATTER = 1.35  # what that window multiplies the variance of a band's mean by
_SHORTEST = 16  # intervals in a stretch that is used


@dataclass(frozen=True)
class Taper:
    weights: Floats  # on each interval, and then zeros up to a length that suits an FFT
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
        size = 2 * fft.next_fast_len(n // 2, real=True)
        return cls(_tukey(size, first, lengths), first, lengths)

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


@kernel
def _tukey(size: int, first: Ints, lengths: Ints) -> Floats:
    weights = np.zeros(size)
    for k in range(first.size):
        part, angle = weights[first[k] :][: lengths[k]], np.pi / (_RAMP * lengths[k])
        part[:] = 1.0
        wave, turn = np.exp(0.25j * angle), np.exp(0.5j * angle)
        for j in range(int(_RAMP * lengths[k])):
            part[j] = part[-1 - j] = wave.imag**2
            wave *= turn
    return weights


@summing_kernel
def _tapered(phase: Floats, weights: Floats, first: Ints, lengths: Ints) -> Floats:
    changes, means = np.zeros(weights.size), np.empty(first.size)
    with_time = time_squared = 0.0
    for k in range(first.size):
        x, w, middle = phase[first[k] :], weights[first[k] :], (lengths[k] - 1) / 2
        plain_mean = (x[lengths[k]] - x[0]) / lengths[k]  # taken off first, to keep the digits
        weighted = whole = 0.0
        for j in range(lengths[k]):
            time, change = counted(j) - middle, _change(x, j, plain_mean)
            weighted += w[j] * change
            whole += w[j]
            with_time += w[j] * time * change
            time_squared += w[j] * time * time
        means[k] = plain_mean + weighted / whole
    slope = with_time / time_squared
    for k in range(first.size):
        x, w, out = phase[first[k] :], weights[first[k] :], changes[first[k] :]
        mean, middle = means[k], (lengths[k] - 1) / 2
        for j in range(lengths[k]):
            out[j] = w[j] * (_change(x, j, mean) - slope * (counted(j) - middle))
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
        return cls(_power_spectrum(tapered, 1 / taper.power), tapered.size, taper)

    @property
    def edf_per_bin(self) -> float:
        """In a band of many."""
        return float(2 * self.taper.lengths.sum() / self.length / SCATTER)


def _power_spectrum(values: Floats, scale: float) -> Floats:
    """The squared sizes of `rfft(values)`, times `scale`.

    The values are laid out as a table, whose columns and then rows are transformed (Bailey's
    four-step FFT). Short transforms stay in the cache and run side by side, in half the time.
    """
    rows = next(k for k in range(math.isqrt(values.size), 0, -1) if values.size % k == 0)
    table = fft.rfft(values.reshape(rows, -1), axis=0)
    _turn(table, np.exp(-2j * np.pi / values.size * np.arange(table.shape[1])))
    return _in_order(fft.fft(table, overwrite_x=True), rows, scale)[: values.size // 2 + 1]


@kernel
def _turn(table: NDArray[np.complex128], turns: NDArray[np.complex128]) -> None:
    """Multiplies row k by turns^k."""
    factors = turns.copy()
    for row in range(1, len(table)):
        for column in range(turns.size):
            table[row, column] *= factors[column]
            factors[column] *= turns[column]


@kernel
def _in_order(table: NDArray[np.complex128], rows: int, scale: float) -> Floats:
    """Bin k is in row k % rows. The rows past the middle are mirror images, and were left out."""
    power = np.empty((table.shape[1] // 2 + 1, rows))
    for column in range(len(power)):
        for row in range(rows):
            at = table[row, column] if row < len(table) else table[rows - row, -1 - column]
            power[column, row] = scale * (at.real**2 + at.imag**2)
    return power.ravel()
