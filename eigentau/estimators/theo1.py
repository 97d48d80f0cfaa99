"""Theo1: in each window of m intervals, sum (x[0] - x[k] - x[m-k] + x[m])^2 / k for k <= m/2.

As Howe defines it and Stable32 computes it, without bias correction. A term is one whole window.
"""

from dataclasses import dataclass

import numpy as np

from eigentau._jit import Bools, Floats, Ints, summing_kernel
from eigentau.estimators.filters import any_within, bracket
from eigentau.noise.covariance import Covariance
from eigentau.series.record import Record
from eigentau.series.sums import integrate

_CHUNK = 1024  # windows at a time: their samples stay in the first-level cache for every k


@dataclass(frozen=True)
class Theo1:
    span: int
    sees_drift = True

    def count(self, n: int) -> int:
        return max(0, n - self.span)

    def kept(self, record: Record) -> Bools | None:
        """Which windows hold no gap; None if that is all of them."""
        lost = np.zeros(self.count(record.n), np.bool_)
        if record.lost_phase is not None:
            lost |= any_within(record.lost_phase, self.span + 1)
        if record.lost_frequency is not None:
            lost |= any_within(record.lost_frequency, self.span)
        return ~lost if lost.any() else None

    def runs(self, n: int, kept: Bools | None) -> Ints:
        """Rows of (first, past the last) for each stretch of kept windows."""
        if kept is None:
            return np.array([[0, self.count(n)]])
        return np.flatnonzero(np.diff(kept, prepend=False, append=False)).reshape(-1, 2)

    def mean_square(self, phase: Floats, kept: Bools | None) -> float:
        runs = self.runs(phase.size, kept)
        return float(_sum_windows(phase, self.span, runs) / np.diff(runs).sum())

    def expected_by_k(self, covariance: Covariance) -> Floats:
        """The variance of x[0] - x[k] - x[m-k] + x[m], for k = 1 to m/2."""
        m = self.span
        of_frequency = covariance.of_frequency()[:m]
        # Half the variance of x[k] - x[0]. The unknown constant adds a k^2 that cancels below.
        half = integrate(np.cumsum(of_frequency) - of_frequency[0] / 2)
        k = np.arange(1, m // 2 + 1)
        return np.asarray(2 * (2 * half[k] + 2 * half[m - k] - half[m] - half[m - 2 * k]))

    def expected(self, covariance: Covariance) -> float:
        by_k = self.expected_by_k(covariance)
        return float(by_k @ (1 / np.arange(1, by_k.size + 1)))


@summing_kernel
def _sum_windows(x: Floats, m: int, runs: Ints) -> float:
    result = 0.0
    for run in range(runs.shape[0]):
        for start in range(runs[run, 0], runs[run, 1], _CHUNK):
            size = min(_CHUNK, runs[run, 1] - start)
            first, last = x[start:], x[start + m :]
            chunk = 0.0
            for k in range(1, m // 2 + 1):
                early, late = x[start + k :], x[start + m - k :]
                squares = 0.0
                for j in range(size):
                    squares += bracket(first[j], early[j], late[j], last[j]) ** 2
                chunk += squares / k
            result += chunk
    return result
