"""A symmetric Toeplitz matrix times a vector. The matrix is given by its first column."""

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from scipy import fft

from eigentau._jit import Floats, summing_kernel
from eigentau.sums import counted

_DIRECT_LAGS = 8  # of a column that is quicker to apply without an FFT
_NEAR_LAGS, _BLOCK = 2048, 16  # far lags hardly change in a block
_UNRIPPLED = np.array([-1, 4, 10, 4, -1]) / 16  # passes a cubic, and nothing of an alternation
_PIECE = 16384  # samples in each transform of the near lags: these stay in the cache


def symbol(column: Floats, length: int) -> Floats:
    """The eigenvalues of the circulant that holds it."""
    return np.asarray(2 * fft.rfft(column, length).real - column[0])


def product(column: Floats, rows: Floats) -> Floats:
    size = rows.shape[-1]
    length = fft.next_fast_len(size + column.size, real=True)
    bins = fft.rfft(rows, length)
    bins *= symbol(column, length)
    return np.asarray(fft.irfft(bins, length, overwrite_x=True)[..., :size])


def autocorrelation(values: Floats, lags: int) -> Floats:
    """The sum of values[j] values[j + lag], at each of so many lags."""
    length = fft.next_fast_len(values.size + lags, real=True)
    bins = fft.rfft(values, length)
    return np.asarray(fft.irfft(bins.real**2 + bins.imag**2, length)[:lags])


def smooth_product(column: Floats, vector: Floats) -> Floats:
    """The same, in linear time, for a long column that is smooth past its first thousand lags."""
    reach = column.size - int(np.argmax(column[::-1] != 0))
    if reach <= _DIRECT_LAGS:
        taps = np.r_[column[reach - 1 : 0 : -1], column[:reach]]
        return np.convolve(vector, taps)[reach - 1 :][: vector.size]
    if column.size <= 4 * _PIECE:
        return product(column, vector)
    fading = np.clip(np.linspace(-1, 1, _NEAR_LAGS), 0, 1)
    far = column.copy()
    far[:_NEAR_LAGS] *= fading**3 * (10 - 15 * fading + 6 * fading**2)
    out = _near_product(column[:_NEAR_LAGS] - far[:_NEAR_LAGS], vector)
    out += _far_product(far, vector)
    return out


def _far_product(column: Floats, vector: Floats) -> Floats:
    """On every `_BLOCK`th sample, with a cubic through four of those on the way there and back."""
    t = np.arange(_BLOCK) / _BLOCK
    cubic = np.linalg.solve(np.vander([-1.0, 0.0, 1.0, 2.0]).T, np.vander(t, 4).T)
    parts = np.pad(vector, (0, -vector.size % _BLOCK)).reshape(-1, _BLOCK) @ cubic.T
    nodes = np.zeros(len(parts) + 3)
    for shift, part in enumerate(parts.T):
        nodes[shift : shift + part.size] += part
    # A sharp band edge leaves a ripple from lag to lag, which sampling would turn into a level.
    sampled = np.r_[0.0, sliding_window_view(column[_BLOCK - 2 :], 5)[::_BLOCK] @ _UNRIPPLED]
    while sampled.size < nodes.size:  # the outermost nodes are a little further apart than any lag
        sampled = np.append(sampled, 3 * (sampled[-1] - sampled[-2]) + sampled[-3])
    around = np.ascontiguousarray(sliding_window_view(product(sampled, nodes), 4))
    return np.asarray((around @ cubic).ravel()[: vector.size])


def _near_product(column: Floats, vector: Floats) -> Floats:
    margin, step = column.size, _PIECE - 2 * column.size
    padded = np.pad(vector, (margin, margin + -vector.size % step))
    bins = fft.rfft(sliding_window_view(padded, _PIECE)[::step])
    bins *= symbol(column, _PIECE)
    return np.asarray(fft.irfft(bins, overwrite_x=True)[:, margin:-margin].ravel()[: vector.size])


@summing_kernel
def averaged(column: Floats, width: int) -> Floats:
    """The autocovariance of sums of `width` terms, over `width`: a triangular average."""
    if width == 1:
        return column
    out = np.zeros((column.size - 1) // width + 2)
    for j in range(out.size - 1):
        block = column[j * width : (j + 1) * width]
        total = moment = 0.0
        for k in range(block.size):
            total += block[k]
            moment += counted(k) * block[k]
        out[j] += total - moment / width
        out[j + 1] = moment / width
    out[0] = 2 * out[0] - column[0]
    return out
