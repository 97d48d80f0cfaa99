"""The parabolic deviation's term: the change in least-squares slope from m samples to the next m.

It is the sum over k < m of ((m - 1) / 2 - k) (x[k] - x[k + m]).
"""

from dataclasses import dataclass

import numpy as np

from eigentau._jit import Bools, Floats, kernel
from eigentau.estimators.form import Complexes, LinearFilter, Taps, clear_windows
from eigentau.noise.covariance import Covariance
from eigentau.series.record import Record
from eigentau.sums import sum_of_squares

_RESTART = 8  # running sums start afresh after so many m, before their rounding can build up


@dataclass(frozen=True)
class Parabolic(LinearFilter):
    m: int

    @property
    def span(self) -> int:
        """A sample more than it uses: the definition stops one term short of the record's end."""
        return 2 * self.m

    @property
    def differences(self) -> int:
        return 2

    @property
    def lowest_response(self) -> float:
        return self.m**2 * (self.m**2 - 1) / 12

    def taps(self) -> Taps:
        return Taps((self.m, self.m), box=self.m)

    def kept(self, record: Record) -> Bools | None:
        clear = clear_windows(record, self.span - 1)
        return None if clear is None or clear[:-1].all() else clear[:-1]

    def terms(self, phase: Floats) -> Floats:
        return _slopes(phase, self.m, np.empty(self.count(phase.size)))

    def mean_square(self, phase: Floats, kept: Bools | None) -> float:
        terms = self.terms(phase)
        if kept is not None:
            terms *= kept
        return sum_of_squares(terms) / self.terms_kept(phase.size, kept)

    def column(self, covariance: Covariance, lags: int, *, trim: bool = False) -> Floats:
        return covariance.weighted(self._lag_weights(), self.differences, lags, trim=trim)

    def response(self, frequencies: Floats) -> Complexes:
        waves = (np.exp(2j * np.pi * f * np.arange(self.span)) for f in frequencies)
        taps = self._taps()
        return np.array([wave @ taps for wave in waves], np.complex128)

    def _taps(self) -> Floats:
        ramp = (self.m - 1) / 2 - np.arange(self.m)
        return np.concatenate([ramp, -ramp])

    def _lag_weights(self) -> Floats:
        """The taps' autocorrelation, from that of one ramp, which is a cubic."""
        m, lag = self.m, np.arange(self.m + 1.0)
        ramp = (m - lag) * ((m - lag) ** 2 - 1 - 3 * lag**2) / 12
        return np.concatenate([2 * ramp - ramp[::-1], -ramp[1:]])


@kernel
def _slopes(x: Floats, m: int, out: Floats) -> Floats:
    half, length = (m - 1) / 2, max(_RESTART * m, 256)
    for start in range(0, out.size, length):
        first, middle, last = x[start:], x[start + m :], x[start + 2 * m :]
        level = middle[0] - first[0]  # a frequency offset would swamp the sums
        moment = inner = 0.0
        for k in range(m):
            step = (middle[k] - first[k]) - level
            moment += (k - half) * step
            inner += step
        block = out[start : start + length]
        for j in range(block.size):
            block[j] = moment
            leaving, entering = (middle[j] - first[j]) - level, (last[j] - middle[j]) - level
            moment += (half + 1) * leaving + half * entering - inner
            inner += entering - leaving
    return out
