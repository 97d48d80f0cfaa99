"""Time interval error: its root mean square, and its largest range. Nothing is removed first."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Self

import numpy as np

from eigentau._jit import Bools, Floats, kernel, summing_kernel
from eigentau.estimators import shrinking
from eigentau.estimators.form import (
    Complexes,
    Estimator,
    LinearFilter,
    MeanSquare,
    Operator,
    Shrunk,
    Taps,
    any_within,
    unless_spoiled,
)
from eigentau.noise.covariance import Covariance
from eigentau.series.record import Record
from eigentau.sums import integrate


@dataclass(frozen=True)
class _Interval(Estimator):
    m: int

    @property
    def span(self) -> int:
        return self.m

    @property
    def differences(self) -> int:
        return 1

    def taps(self) -> Taps:
        half = (self.m + 1) // 2
        return Taps((half, half))


class TimeError(_Interval, LinearFilter, Operator):
    """x[j + m] - x[j]."""

    @property
    def lowest_response(self) -> float:
        return float(self.m)

    def kept(self, record: Record) -> Bools | None:
        spoiled = []
        if record.lost_phase is not None:
            spoiled.append(record.lost_phase[self.m :] | record.lost_phase[: -self.m])
        if record.lost_frequency is not None:
            spoiled.append(any_within(record.lost_frequency, self.m))
        return unless_spoiled(np.logical_or.reduce(spoiled)) if spoiled else None

    def terms(self, phase: Floats) -> Floats:
        return phase[self.m :] - phase[: -self.m]

    def mean_square(self, phase: Floats, kept: Bools | None) -> float:
        late, early = phase[self.m :], phase[: -self.m]
        if kept is not None:
            late, early = late[kept], early[kept]
        return _squared_distance(late, early) / late.size

    def column(self, covariance: Covariance, lags: int, *, trim: bool = False) -> Floats:
        return covariance.filtered((self.m,), 1, lags, trim=trim)

    def response(self, frequencies: Floats) -> Complexes:
        half = np.pi * self.m * (frequencies - np.round(frequencies))
        return np.asarray(2j * np.sin(half) * np.exp(1j * half))

    def _lag_weights(self) -> Floats:
        weights = np.zeros(self.m + 1)
        weights[[0, -1]] = 2, -1
        return weights

    def apply(self, rows: Floats, weights: Floats) -> Floats:
        terms, out = (rows[:, self.m :] - rows[:, : -self.m]) * weights, np.zeros(rows.shape)
        out[:, self.m :] = terms
        out[:, : -self.m] -= terms
        return out

    def edge_share(self, n: int, kept: Bools | None) -> float:
        return 0.0

    def shrunk(self, n: int, kept: Bools | None, factor: float) -> Shrunk:
        count = self.count(n)
        m = min(
            shrinking.choices(self.m, factor),
            key=lambda m: shrinking.off_whole((count - 1) * m / self.m) / m,
        )
        size = round((count - 1) * m / self.m) + 1
        shares, raggedness = np.ones(1), 0.0
        if size > 1:
            shares, raggedness = shrinking.gathered(self.weights(n, kept), size)
        return Shrunk(
            TimeError(m), shares.size + m, shares / shares.sum(), self.m / m, raggedness=raggedness
        )


class LargestRange(_Interval):
    """The largest range of the samples that any m + 1 places hold. Its "mean square" is its square.

    So it never falls as m grows. Across a gap in frequency the phase is unknown, and each side of
    the gap counts by itself.
    """

    def kept(self, record: Record) -> Bools | None:
        """The windows that hold two samples to compare."""
        if not record.gaps:
            return None
        holds = np.ones(self.count(record.n), np.bool_)
        if record.lost_phase is not None:
            present = integrate(~record.lost_phase)
            holds &= present[self.m + 1 :] - present[: -self.m - 1] > 1
        if record.lost_frequency is not None:
            holds &= any_within(~record.lost_frequency, self.m)
        return holds

    def mean_square(self, phase: Floats, kept: Bools | None) -> float:
        return _Extremes(Record(phase, 1.0)).largest_range(self.m + 1) ** 2

    @classmethod
    def sweep(cls, estimators: Sequence[Self], record: Record) -> Iterator[MeanSquare]:
        extremes = _Extremes(record)
        for estimator in estimators:
            largest = extremes.largest_range(estimator.m + 1)
            yield MeanSquare(largest**2, estimator.terms_kept(record.n, estimator.kept(record)))


class _Extremes:
    """Of every stretch of `_width` samples. Any window up to twice as long is two of those."""

    def __init__(self, record: Record) -> None:
        self._high, self._low, self._width = record.phase.copy(), record.phase.copy(), 1
        if record.lost_phase is not None:
            self._high[record.lost_phase], self._low[record.lost_phase] = -np.inf, np.inf
        self._ranges, self._breaks = np.empty(record.n), record.lost_frequency
        if self._breaks is not None:
            starts = np.flatnonzero(np.r_[True, self._breaks])
            self._lengths = np.diff(starts, append=record.n)  # of the unbroken parts
            self._of_parts = np.maximum.reduceat(self._high, starts)
            self._of_parts -= np.minimum.reduceat(self._low, starts)

    def largest_range(self, samples: int) -> float:
        """`samples` must not fall from one call to the next."""
        while 2 * self._width < samples:
            _widen(self._high, self._low, self._width, self._ranges)
            self._width *= 2
        ranges = self._ranges[: self._high.size - samples + 1]
        _ranges(self._high, self._low, samples - self._width, ranges)
        if self._breaks is not None:  # a window holds all of any part that is shorter than itself
            is_clear = ~any_within(self._breaks, samples - 1)
            ranges = np.r_[ranges[is_clear], self._of_parts[self._lengths < samples]]
        return float(ranges.max(initial=0.0))


@kernel
def _widen(high: Floats, low: Floats, width: int, room: Floats) -> None:
    """Through `room`, because a loop that overwrites what it reads does not vectorise."""
    size, ahead = high.size - width, high[width:]
    for j in range(size):
        room[j] = max(high[j], ahead[j])
    for j in range(size):
        high[j] = room[j]
    ahead = low[width:]
    for j in range(size):
        room[j] = min(low[j], ahead[j])
    for j in range(size):
        low[j] = room[j]


@kernel
def _ranges(high: Floats, low: Floats, shift: int, out: Floats) -> None:
    later_high, later_low = high[shift:], low[shift:]
    for j in range(out.size):
        out[j] = max(high[j], later_high[j]) - min(low[j], later_low[j])


@summing_kernel
def _squared_distance(late: Floats, early: Floats) -> float:
    squares = 0.0
    for j in range(late.size):
        squares += (late[j] - early[j]) ** 2
    return squares
