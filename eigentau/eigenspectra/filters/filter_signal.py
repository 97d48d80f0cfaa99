"""Lines and drift in the terms of a filter, where a line stays a sinusoid and drift is a constant.

The work is done for unit waves 1, cos(w j) and sin(w j) over the terms j, and then mixed. On a
long record slow waves are followed block by block. A fast one is nearly an eigenvector, and gets
one node, which keeps the mean and the variance of the estimate exact.
"""

import numpy as np
from numpy.typing import NDArray
from scipy import fft, linalg

from eigentau._jit import Floats
from eigentau.eigenspectra.filters.matrix import TermMatrix
from eigentau.eigenspectra.lines_and_drift import LinesAndDrift
from eigentau.eigenspectra.signal import Product, Signal, root_of, spread
from eigentau.estimators.form import LinearFilter
from eigentau.noise.toeplitz_product import averaged, symbol

_SLOW_CYCLES = 64  # in the whole record: each cycle then has 16 blocks or more


def solve(
    term: LinearFilter, matrix: TermMatrix, lines_and_drift: LinesAndDrift, depth: int, blocks: int
) -> Signal:
    frequencies, amplitudes, removed = (
        lines_and_drift.frequencies,
        lines_and_drift.amplitudes,
        lines_and_drift.slopes_of_lines,
    )
    of_slope = term.lowest_response if term.sees_drift else 0.0
    mixing = np.zeros((2 * frequencies.size + 1,) * 2)
    mixing[-1, -1] = lines_and_drift.constant_in(term)
    for k, gain in enumerate(amplitudes * term.response(frequencies)):
        mixing[2 * k : 2 * k + 2, 2 * k : 2 * k + 2] = [
            [gain.real, gain.imag],
            [-gain.imag, gain.real],
        ]
    if removed is not None:
        mixing[-1] = np.r_[-of_slope * (amplitudes * removed).view(np.float64), 0.0]
    turns = frequencies * term.stride
    unit = _of_unit_waves(
        matrix, 2 * np.pi * (turns - np.round(turns)), mixing[-1].any(), depth, blocks
    )
    return Signal(unit.nodes, unit.loadings @ mixing).scaled(1 / matrix.terms)


def _of_unit_waves(
    matrix: TermMatrix, angles: Floats, has_constant: bool, depth: int, blocks: int
) -> Signal:
    width = -(-matrix.size // blocks)
    starts = np.arange(0, matrix.size, width)
    counts = np.diff(starts, append=matrix.size).astype(np.float64)
    if matrix.kept is not None:
        counts = np.add.reduceat(matrix.kept, starts, dtype=np.float64)
    is_fast = (np.abs(angles) * matrix.size > 2 * np.pi * _SLOW_CYCLES) & (width > 1)
    waves = np.zeros((starts.size, angles.size), np.complex128)
    waves[:, ~is_fast] = np.exp(1j * np.outer(starts + (width - 1) / 2, angles[~is_fast]))
    vectors = np.c_[waves.view(np.float64), np.full(starts.size, has_constant)].T * np.sqrt(counts)
    slow = Signal(np.empty(0), np.empty((0, len(vectors))))
    if vectors.any():
        slow = spread(_block_product(matrix, starts, counts, width), vectors, depth)
    if width == 1:
        return slow

    own = np.r_[np.repeat(is_fast, 2), False]
    nodes = np.r_[slow.nodes, np.repeat([matrix.rayleigh(a) for a in angles[is_fast]], 2)]
    rough = np.r_[slow.loadings, np.eye(own.size)[own] * (matrix.terms / 2) ** 0.5]
    used = np.r_[np.ones(2 * angles.size), has_constant]
    return Signal(nodes, nearest_loadings(rough, root_of(_gram(matrix, angles)) * used))


def nearest_loadings(rough: Floats, root: Floats) -> Floats:
    """The loadings nearest to `rough` whose products are exactly root'root (Procrustes)."""
    return np.asarray(linalg.polar(rough @ root.T)[0] @ root)


def _block_product(
    matrix: TermMatrix, starts: NDArray[np.int_], counts: Floats, width: int
) -> Product:
    """The matrix between normalised sums of the kept terms of each block."""
    column = averaged(matrix.column, width)[: starts.size]
    length = fft.next_fast_len(starts.size + column.size, real=True)
    gains = symbol(column, length)
    share, ones = np.sqrt(counts / width), np.sqrt(counts)

    def stationary(rows: Floats) -> Floats:
        spectrum = fft.rfft(rows * share, length) * gains
        return np.asarray(fft.irfft(spectrum, length)[..., : starts.size] * share)

    # Gaps inside a block keep neighbouring terms from cancelling, which adds to the diagonal.
    ragged = 0.0
    if width > 1:
        ragged = matrix.rayleigh(0.0) - float(ones @ stationary(ones)) / matrix.terms
    drift = np.zeros(starts.size)
    if matrix.drift is not None:
        drift = np.add.reduceat(matrix.drift, starts) / np.diff(starts, append=matrix.size) * ones

    def product(rows: Floats) -> Floats:
        shared = np.outer(rows @ ones, drift) + np.outer(rows @ drift, ones)
        return stationary(rows) + ragged * rows - shared

    return product


def _gram(matrix: TermMatrix, angles: Floats) -> Floats:
    """Products of the unit waves over the kept terms, as geometric sums over each unbroken run."""
    first, end = matrix.edges.reshape(-1, 2).T

    def totals(angles: Floats) -> NDArray[np.complex128]:
        turns = angles[:, None] / (2 * np.pi)
        turns -= np.round(turns)
        sizes = (end - first) * np.sinc((end - first) * turns) / np.sinc(turns)
        return np.asarray((sizes * np.exp(1j * np.pi * turns * (first + end - 1))).sum(axis=1))

    every = np.append(angles, 0.0)
    apart, summed = np.hsplit(np.array([totals(a + np.append(-every, every)) for a in every]), 2)
    gram = np.empty((2 * every.size,) * 2)
    gram[::2, ::2], gram[1::2, 1::2] = (apart + summed).real / 2, (apart - summed).real / 2
    gram[1::2, ::2] = (apart + summed).imag / 2
    gram[::2, 1::2] = gram[1::2, ::2].T
    return gram[:-1, :-1]
