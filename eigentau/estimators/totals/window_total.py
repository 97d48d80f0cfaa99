"""The modified and Hadamard total deviations.

A term is a window of 3m values. It loses the slope between the means of its halves, gains a
reversed copy on each side, and gives the mean square of 6m second differences of sums of m.
"""

from dataclasses import dataclass, replace

import numpy as np

from eigentau._jit import Bools, Floats
from eigentau.estimators import shrinking
from eigentau.estimators.form import Operator, Shrunk, Taps, runs_of
from eigentau.estimators.totals.reflections import half_gradients, sum_over_windows


@dataclass(frozen=True)
class WindowTotal(Operator):
    """Of the phase, in means of m; or of the frequency, in sums of m, which are phase again."""

    m: int
    of_frequency: bool = False

    @property
    def span(self) -> int:
        return 3 * self.m - 1 + self.of_frequency

    @property
    def differences(self) -> int:
        return 2 + self.of_frequency

    def taps(self) -> Taps:
        return Taps((self.m,) * 3) if self.of_frequency else Taps((self.m,) * 2, box=self.m)

    def blend(self) -> list[tuple[float, Taps]]:
        """These two give the Hadamard total's bias under each power law to a few per cent."""
        if not self.of_frequency:
            return super().blend()
        return [(0.69, self.taps()), (0.64, Taps(((self.m + 1) // 2,) * 3))]

    def mean_square(self, phase: Floats, kept: Bools | None) -> float:
        runs = runs_of(self.count(phase.size), kept)
        shares = np.full(len(runs), self._scale / np.diff(runs).sum())
        values = np.diff(phase) if self.of_frequency else phase
        return max(sum_over_windows(values, self.m, runs, shares), 0.0)

    def apply(self, rows: Floats, weights: Floats) -> Floats:
        runs, shares = shrinking.level_runs(weights * self._scale)
        out = half_gradients(np.diff(rows) if self.of_frequency else rows, self.m, runs, shares)
        return -np.diff(out, prepend=0.0, append=0.0) if self.of_frequency else out

    @property
    def _scale(self) -> float:
        return 1 / (6 * self.m * (1 if self.of_frequency else self.m**2))

    def _lag_weights(self) -> Floats:
        """Every window over one sample gives the whole row of a matrix that has no ends."""
        impulse = np.zeros((1, 2 * self.span + 1))
        impulse[0, self.span] = 1.0
        return np.asarray(self.apply(impulse, np.ones(self.span + 1))[0, self.span :])

    def edge_share(self, n: int, kept: Bools | None) -> float:
        return shrinking.edge_share(self, n, kept)

    def shrunk(self, n: int, kept: Bools | None, factor: float) -> Shrunk:
        small = shrinking.windows(self, n, kept, self.m, factor, lambda m, _: replace(self, m=m))
        return replace(small, is_averaged=not self.of_frequency)

    def seconds(self, n: int, points: int = 1) -> float:
        return 3e-5 + 6e-8 * n
