"""Sums over long arrays, in one pass and without temporaries."""

import numpy as np

from eigentau._jit import Bools, Floats, kernel, summing_kernel


@kernel
def counted(place: int) -> float:
    """A loop's counter as a float. Most processors convert only 32-bit integers in bulk."""
    return float(np.int32(place))


@summing_kernel
def total(values: Floats) -> float:
    result = 0.0
    for i in range(values.size):
        result += values[i]
    return result


@summing_kernel
def dot(first: Floats, second: Floats) -> float:
    result = 0.0
    for i in range(first.size):
        result += first[i] * second[i]
    return result


@kernel
def sum_of_squares(values: Floats) -> float:
    return dot(values, values)


@kernel
def block_sums(values: Floats, width: int) -> Floats:
    """Sums of consecutive blocks; an incomplete last block is left out."""
    sums = np.empty(values.size // width)
    if width == 2:
        for j in range(sums.size):
            sums[j] = values[2 * j] + values[2 * j + 1]
        return sums
    for j in range(sums.size):
        sums[j] = total(values[j * width : (j + 1) * width])
    return sums


def integrate(values: Floats | Bools) -> Floats:
    """The series that starts at zero and has these differences."""
    summed = np.zeros(values.size + 1)
    np.cumsum(values, out=summed[1:])
    return summed
