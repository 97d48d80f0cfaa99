"""Sums over long arrays, in one pass and without temporaries."""

import numpy as np

from eigentau._jit import Floats, kernel, summing_kernel


@summing_kernel
def total(values: Floats) -> float:
    result = 0.0
    for i in range(values.size):
        result += values[i]
    return result


@summing_kernel
def sum_of_squares(values: Floats) -> float:
    result = 0.0
    for i in range(values.size):
        result += values[i] * values[i]
    return result


@kernel
def block_sums(values: Floats, width: int) -> Floats:
    """Sums of consecutive blocks; an incomplete last block is left out."""
    sums = np.empty(values.size // width)
    for j in range(sums.size):
        sums[j] = total(values[j * width : (j + 1) * width])
    return sums


def integrate(values: Floats, times: int = 1) -> Floats:
    """Undo `times` differences along the last axis, starting each sum from zero."""
    for _ in range(times):
        summed = np.zeros((*values.shape[:-1], values.shape[-1] + 1))
        np.cumsum(values, axis=-1, out=summed[..., 1:])
        values = summed
    return values


def integrate_weights(weights: Floats, times: int = 1) -> Floats:
    """The transpose of `integrate`: weights on a series become weights on its differences."""
    for _ in range(times):
        weights = np.cumsum(weights[..., :0:-1], axis=-1)[..., ::-1]
    return weights
