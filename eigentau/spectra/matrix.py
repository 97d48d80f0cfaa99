"""The covariance matrix of a filter's terms, held as its first column and never formed whole."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import fft

from eigentau._jit import Bools, Floats, Ints, kernel
from eigentau.spectra.toeplitz import trace_of_square


@dataclass(frozen=True)
class TermMatrix:
    """T[i, j] = column[|i - j|] - drift[i] - drift[j], over the `kept` ones of `size` terms.

    The column may stop short of `size`; the rest is zero. Removing drift subtracts one random
    number r from every term, and `drift` is cov(term, r) - var(r) / 2.
    """

    column: Floats
    size: int
    kept: Bools | None = None
    drift: Floats | None = None

    @cached_property
    def terms(self) -> int:
        return self.size if self.kept is None else int(np.count_nonzero(self.kept))

    @property
    def is_toeplitz(self) -> bool:
        return self.kept is None and self.drift is None

    @cached_property
    def pairs(self) -> Floats:
        """How many pairs of kept terms lie each of the column's lags apart."""
        if self.kept is None:
            return np.arange(self.size, self.size - self.column.size, -1.0)
        return _pairs_by_lag(self.kept, self.column.size)

    @cached_property
    def traces(self) -> tuple[float, float]:
        """tr T and tr T^2, exactly."""
        first = self.terms * float(self.column[0])
        if self.kept is None:
            second = trace_of_square(self.column, float(self.size))
        else:
            second = 2 * float(self.pairs @ self.column**2) - first * float(self.column[0])
        if self.drift is not None:
            drift = self.drift if self.kept is None else self.drift * self.kept
            total = float(drift.sum())
            first -= 2 * total
            second += 2 * self.terms * float(drift @ drift) + 2 * total**2
            second -= 4 * float(drift @ self._row_sums())
        return first, second

    def rayleigh(self, angle: float) -> float:
        """The variance of the kept terms' sum against exp(i angle j), for each term."""
        weighted = self.pairs * self.column
        return max(2 * cosine_sum(weighted, angle) - float(weighted[0]), 0.0) / self.terms

    def _row_sums(self) -> Floats:
        if self.kept is None:
            one_side = np.pad(np.cumsum(self.column), (0, self.size - self.column.size), "edge")
            return np.asarray(one_side + one_side[::-1] - self.column[0])
        length = fft.next_fast_len(self.size + self.column.size, real=True)
        symbol = 2 * fft.rfft(self.column, length).real - self.column[0]
        return np.asarray(fft.irfft(symbol * fft.rfft(self.kept, length), length)[: self.size])


def cosine_sum(values: Floats, angle: float) -> float:
    """The sum of values[k] cos(angle k), as a square table, which needs few cosines."""
    side = int(values.size**0.5) + 1
    table = np.pad(values, (0, side * side - values.size)).reshape(side, side)
    fine, coarse = (np.exp(1j * angle * step * np.arange(side)) for step in (1, side))
    return float(coarse.real @ (table @ fine.real) - coarse.imag @ (table @ fine.imag))


def _pairs_by_lag(kept: Bools, lags: int) -> Floats:
    edges = np.flatnonzero(np.diff(kept, prepend=False, append=False))
    if edges.size**2 * min(1.0, 2 * lags / kept.size) < 40 * kept.size:
        return _pairs_from_edges(edges, lags)
    length = fft.next_fast_len(kept.size + lags, real=True)
    return np.asarray(np.rint(fft.irfft(np.abs(fft.rfft(kept, length)) ** 2, length)[:lags]))


@kernel
def _pairs_from_edges(edges: Ints, lags: int) -> Floats:
    """The count is piecewise linear in the lag, and bends only at distances between edges."""
    out = np.zeros(lags)
    count = 0.0
    for i in range(edges.size):
        count += edges[i] if i % 2 else -edges[i]
        for j in range(i + 1, edges.size):
            if edges[j] - edges[i] >= lags:
                break
            out[edges[j] - edges[i]] += 1.0 if (j - i) % 2 else -1.0
    slope = -edges.size / 2
    for k in range(lags):
        slope += out[k]
        out[k] = count
        count += slope
    return out
