"""Sums of products over a triangle of two indices, where one FFT would sum over a whole square.

Each is found by halves: two smaller triangles, and the rectangle between them by FFT. That costs
n log^2 n. A result near the start is never mixed with the larger values further on, so it keeps
its digits.
"""

import numpy as np
from scipy import fft

from eigentau._jit import Floats, summing_kernel

_DIRECT = 2048  # rows of a triangle that is not worth halving again


def half_correlation(rows: Floats, others: Floats, *, is_upper: bool = False) -> Floats:
    """For each row z and each i, the sum of z[j] other[i + j] over the j below i, or above it.

    `others` has a row for each z, or one for them all.
    """
    rows, out = np.ascontiguousarray(rows), np.zeros(rows.shape)

    def add(first: int, end: int) -> None:
        if end - first <= _DIRECT:
            _correlate_directly(rows, others, first, end, is_upper, out)
            return
        middle = (first + end) // 2
        add(first, middle)
        add(middle, end)
        early, late = slice(first, middle), slice(middle, end)
        source, target = (late, early) if is_upper else (early, late)
        length = fft.next_fast_len(end - first, real=True)
        bins = fft.rfft(rows[:, source], length).conj()
        bins *= fft.rfft(others[:, first + middle : middle + end], length)
        out[:, target] += fft.irfft(bins, length)[:, : target.stop - target.start]

    add(0, rows.shape[1])
    return out


def half_convolution(weights: Floats, rows: Floats) -> Floats:
    """For each row z and each p, the sum of weights[k] z[p - k] over the k up to p / 2."""
    size = rows.shape[1]
    rows, out = np.ascontiguousarray(rows), np.zeros((len(rows), 2 * size))

    def add(first: int, end: int) -> None:
        """The products in which both k and p - k are from `first` to `end`."""
        if 2 * first >= size:
            return
        if end - first <= _DIRECT:
            _convolve_directly(weights, rows, first, end, out)
            return
        middle = (first + end) // 2
        add(first, middle)
        add(middle, end)
        length = fft.next_fast_len(end - first, real=True)
        bins = fft.rfft(rows[:, middle:end], length) * fft.rfft(weights[first:middle], length)
        out[:, first + middle : middle + end] += fft.irfft(bins, length)[:, : end - first]

    add(0, size)
    return out[:, :size]


@summing_kernel
def _correlate_directly(
    z: Floats, others: Floats, first: int, end: int, is_upper: bool, out: Floats
) -> None:
    for row in range(z.shape[0]):
        other = others[row % others.shape[0]]
        for i in range(first, end):
            low, high = (i + 1, end) if is_upper else (first, i)
            values, shifted, total = z[row, low:high], other[i + low :], 0.0
            for j in range(values.size):
                total += values[j] * shifted[j]
            out[row, i] += total


@summing_kernel
def _convolve_directly(weights: Floats, z: Floats, first: int, end: int, out: Floats) -> None:
    for row in range(z.shape[0]):
        for k in range(first, end):
            values, target, weight = z[row, k:end], out[row, 2 * k :], weights[k]
            for j in range(values.size):
                target[j] += weight * values[j]
