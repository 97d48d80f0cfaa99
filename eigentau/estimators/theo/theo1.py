"""Theo1: in each window of m intervals, sum (x[0] - x[k] - x[m-k] + x[m])^2 / k for k <= m/2.

As Howe defines it and Stable32 computes it, without bias correction. A term is one whole window.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Self

import numpy as np

from eigentau._jit import Bools, Floats, Ints
from eigentau.estimators import shrinking
from eigentau.estimators.form import MeanSquare, Operator, Shrunk, Taps, clear_windows, runs_of
from eigentau.estimators.theo import theo1_sums
from eigentau.series.record import Record


@dataclass(frozen=True)
class Theo1(Operator):
    """`middle` scales the weight of k = m/2. It is 1 unless the estimator was shrunk."""

    m: int
    middle: float = 1.0

    @property
    def span(self) -> int:
        return self.m

    @property
    def differences(self) -> int:
        return 2

    def taps(self) -> Taps:
        return Taps((self.m // 2,) * 2)

    def blend(self) -> list[tuple[float, Taps]]:
        """One bracket stands for each octave of k."""
        by_k = self._by_k()
        starts = 2 ** np.arange(by_k.size.bit_length()) - 1
        weights = np.add.reduceat(by_k, starts)
        middles = np.rint(np.add.reduceat(by_k * np.arange(1, by_k.size + 1), starts) / weights)
        pairs = zip(weights.tolist(), middles.astype(np.int64).tolist(), strict=True)
        return [(weight, Taps((k, self.m - k))) for weight, k in pairs]

    def mean_square(self, phase: Floats, kept: Bools | None) -> float:
        stretches = runs_of(self.count(phase.size), kept) + np.array([0, self.m])
        sums, windows = theo1_sums.over_stretches(phase, stretches, np.array([self.m]))
        return float(sums[0] / windows[0])

    @classmethod
    def sweep(cls, estimators: Sequence[Self], record: Record) -> Iterator[MeanSquare]:
        spans = np.array([estimator.m for estimator in estimators])
        sums, windows = theo1_sums.over_stretches(record.phase, unbroken(record), spans)
        for total, count in zip(sums.tolist(), windows.tolist(), strict=True):
            yield MeanSquare(total / max(count, 1), count)

    def _lag_weights(self) -> Floats:
        return theo1_sums.lag_weights(self._by_k())

    def apply(self, rows: Floats, weights: Floats) -> Floats:
        return theo1_sums.apply(rows, self._by_k(), *shrinking.level_runs(weights))

    def _by_k(self) -> Floats:
        by_k = theo1_sums.harmonic(self.m)
        by_k[-1] *= self.middle
        return by_k

    def edge_share(self, n: int, kept: Bools | None) -> float:
        return shrinking.edge_share(self, n, kept)

    def shrunk(self, n: int, kept: Bools | None, factor: float) -> Shrunk:
        # Each k stands for those on both sides of it, but the last has only one side.
        return shrinking.windows(
            self, n, kept, self.m, factor, lambda m, factor: Theo1(m, (1 + 1 / factor) / 2)
        )

    def seconds(self, n: int, points: int = 1) -> float:
        alone = 1e-4 + min(1.5e-10 * self.m * (n - self.m), 5e-8 * n / points + 3e-7 * self.m)
        return min(alone, 1e-5 + 2.2e-6 * n / points)


def unbroken(record: Record) -> Ints:
    """Rows of (first, past the last) for the samples of each stretch that has no gap."""
    return np.asarray(runs_of(record.n - 1, clear_windows(record, 1)) + np.array([0, 1]))
