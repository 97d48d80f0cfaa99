"""Theo1 at one m, by convolutions.

The sum over every window of the `HeldEnds` has a Toeplitz matrix. The windows that overhang the
start depend on the first m samples z alone, as

    sum over p < m and k of (z[p] - z[p - k] - z[p - m + k])^2 / k,  with z = 0 before the start.

Every product in it is Toeplitz too, but for pairs of inner samples on opposite sides of m/2. Those
make a Hankel triangle with the weights 2 / (i + j), whatever m is.
"""

import numpy as np
from scipy import fft

from eigentau._jit import Floats
from eigentau.estimators.theo.held_ends import HeldEnds
from eigentau.estimators.theo.triangles import half_correlation
from eigentau.noise.toeplitz_product import product, symbol


def _levelled(x: Floats) -> Floats:
    """Less the line through its ends, which no bracket sees."""
    steps = np.diff(x)  # exact, where subtracting a steep line would round
    steps -= steps.mean(axis=-1, keepdims=True)
    return np.cumulative_sum(steps, axis=-1, include_initial=True)


class Stretch:
    """An unbroken stretch, prepared for any window of up to `longest` intervals."""

    def __init__(self, x: Floats, longest: int) -> None:
        self._held = HeldEnds.of(x, longest)
        self._triangles = _triangle(self._held.ends[:, : longest // 2 + 1])

    def sum_windows(self, lag_weights: Floats) -> float:
        m = lag_weights.size - 1
        half, by_k = m // 2, 1 / np.arange(1, m // 2 + 1)
        result = -float(lag_weights @ self._held.structure[: m + 1])
        diagonal, whole, inner = _overhang_weights(by_k)
        ends = self._held.ends[:, :m]
        result -= float((ends**2).sum(axis=0) @ diagonal)
        result -= _toeplitz_form(ends, whole) + _toeplitz_form(ends[:, :half], inner)
        for z, triangle in zip(ends, self._triangles, strict=True):
            result -= 2 * float(z[half:] @ triangle[half:0:-1])
        return result


def apply(rows: Floats, by_k: Floats, lag_weights: Floats) -> Floats:
    """Q x for each row, which is one unbroken stretch."""
    x, half, count = _levelled(rows), by_k.size, len(rows)
    out, m = product(lag_weights, x), 2 * half
    diagonal, whole, inner = _overhang_weights(by_k)
    z = np.concatenate([x[:, :m], x[:, : -m - 1 : -1]])
    pulled = z * diagonal + product(whole, z)
    pulled[:, :half] += product(inner, z[:, :half])
    pulled[:, half:] += _triangle(z[:, : half + 1])[:, half:0:-1]
    from_end = np.pad(z[:, : half - 1 : -1], ((0, 0), (1, 0)))
    pulled[:, :half] += _triangle(from_end, is_upper=True)[:, :half]
    out[:, :m] -= pulled[:count]
    out[:, -m:] -= pulled[count:, ::-1]
    return out


def _overhang_weights(by_k: Floats) -> tuple[Floats, Floats, Floats]:
    """The matrix's diagonal, and the columns of its Toeplitz parts over m and m/2 samples."""
    half = by_k.size
    reach, inner = np.zeros(2 * half), np.zeros(2 * half)
    reach[1 : half + 1] += by_k
    reach[half:] += by_k[::-1]
    inner[::2] = by_k[::-1]
    inner[0] *= 2
    return by_k.sum() + np.cumsum(reach)[::-1], -reach, inner[:half]


def _toeplitz_form(rows: Floats, column: Floats) -> float:
    """The sum of x'Tx over the rows."""
    length = 2 * fft.next_fast_len(column.size, real=True)
    bins = fft.rfft(rows, length)
    parts = (bins.real**2 + bins.imag**2).sum(axis=0) * symbol(column, length)
    return float(2 * parts.sum() - parts[0] - parts[-1]) / length


def _triangle(rows: Floats, *, is_upper: bool = False) -> Floats:
    """For each i, the sum of z[j] 2 / (i + j) over the j of its parity below it, or above it."""
    out = np.empty(rows.shape)
    for parity in (0, 1):
        z = rows[:, parity::2]
        by_sum = 1 / np.maximum(np.arange(2.0 * z.shape[1]) + parity, 1)
        out[:, parity::2] = half_correlation(z, by_sum[None], is_upper=is_upper)
    return out
