"""A symmetric Toeplitz matrix seen through two FFTs of its column.

They give tr T^3, and every entry of T in the basis cos(pi k (i + 1/2) / size), where it is nearly
diagonal. A long matrix is first averaged over blocks of `width` rows, in one pass over its column.
"""

from functools import cached_property

import numpy as np
from scipy import fft

from eigentau._jit import Floats, Ints, kernel, summing_kernel
from eigentau.noise.toeplitz_product import averaged, product
from eigentau.sums import counted


class Transformed:
    def __init__(self, column: Floats, size: int, width: int, length: int) -> None:
        """`length` is that of the FFTs: twice the blocks, if the cosine basis is wanted."""
        self._blocks = blocks = size / width
        self._coarse = coarse = averaged(column, width)[: int(blocks)]
        self._variance = variance = float(coarse[0])
        plain, self._tapered = fft.rfft(
            [coarse, coarse * (blocks - np.arange(coarse.size))], length
        )
        self._plain = plain - variance / 2
        # tr T^3 = 6 sum (size - a - b) c[a] c[b] c[a + b], with a = 0 and b = 0 counted by half.
        products = (self._plain**2 * self._tapered.conj()).real
        overlap = (2 * products.sum() - products[0] - (length % 2 == 0) * products[-1]) / length
        third = float(6 * overlap - blocks * variance**3 / 2)
        first, second = size * float(column[0]), trace_of_square(column, float(size))
        if width > 1 and first > blocks * variance:
            # What averaging removed is many small eigenvalues, taken to be equal.
            lost = max(second - trace_of_square(coarse, blocks), 0.0)
            third += lost**2 / (first - blocks * variance)
        self.traces = (first, second, third)

    @cached_property
    def periodogram(self) -> Floats:
        """The Rayleigh quotient of a complex wave at each frequency of the FFT."""
        return np.asarray(2 * self._tapered.real / self._blocks - self._variance)

    @cached_property
    def _sines(self) -> Floats:
        return np.asarray(-self._plain.imag[:-1] / self._blocks)

    def strongest(self, count: int, lowest: int) -> Ints:
        """Modes by falling variance, after the `lowest` ones in order."""
        weakness = -self.periodogram[:-1]
        weakness[:lowest] = weakness.min() * np.arange(lowest + 1, 1, -1)[: weakness.size]
        chosen = np.argpartition(weakness, min(count, weakness.size) - 1)[:count]
        return chosen[np.argsort(weakness[chosen])]

    def entries(self, rows: Ints, columns: int) -> Floats:
        """The matrix between these modes and the first `columns` of them."""
        angles = np.pi / (2 * self._blocks) * rows
        sines, diagonal = self._sines[rows], self.periodogram[rows]
        norm = np.where(rows == 0, np.sqrt(0.5), 1.0)
        return _entries(rows, np.sin(angles), np.cos(angles), sines, diagonal, norm, columns)

    def applied(self, amounts: Floats) -> Floats:
        """The matrix times a mixture of all the modes, as such a mixture."""
        image = product(self._coarse, fft.idct(amounts, norm="ortho"))
        return np.asarray(fft.dct(image, norm="ortho"))


@kernel
def _entries(
    modes: Ints,
    sin: Floats,
    cos: Floats,
    sines: Floats,
    diagonal: Floats,
    norm: Floats,
    columns: int,
) -> Floats:
    """With a = pi k / size and S(a) = sum c[d] sin(a d) / size, an entry between modes of equal
    parity is -(S(a) - S(b)) / sin((a - b) / 2) - (S(a) + S(b)) / sin((a + b) / 2)."""
    out = np.empty((columns, modes.size))
    for j in range(columns):
        line = out[j]
        for i in range(modes.size):
            p, q = sin[i] * cos[j], cos[i] * sin[j]
            entry = -2 * (sines[i] * p - sines[j] * q) / ((p - q) * (p + q)) * norm[i] * norm[j]
            line[i] = 0.0 if (modes[i] + modes[j]) & 1 else entry
        line[j] = diagonal[j] - (sines[j] / (sin[j] * cos[j]) if modes[j] else 0.0)
    return out.T


@summing_kernel
def trace_of_square(column: Floats, size: float) -> float:
    tail = column[1 : int(size) + 1]
    result = 0.0
    for k in range(tail.size):
        result += (size - 1 - counted(k)) * tail[k] * tail[k]
    return float(2 * result + size * column[0] ** 2)
