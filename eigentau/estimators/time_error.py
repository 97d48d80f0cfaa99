"""Time interval error: its root mean square, and its largest range. Nothing is removed first."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Self

import numpy as np

from eigentau._jit import Bools, Floats, kernel, summing_kernel
from eigentau.estimators import shrinking
from eigentau.estimators.filters import Filter
from eigentau.estimators.form import (
    Complexes,
    Estimator,
    Operator,
    Reading,
    Series,
    Shrunk,
    any_within,
    unless_spoiled,
)
from eigentau.noise.covariance import Covariance
from eigentau.series.record import Record


@dataclass(frozen=True)
class _Interval(Estimator):
    m: int

    @property
    def span(self) -> int:
        return self.m

    @property
    def differences(self) -> int:
        return 1

    def like(self) -> Filter:
        half = (self.m + 1) // 2
        return Filter((half, half))


class TimeError(_Interval, Series, Operator):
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
    """The largest range of any m + 1 consecutive samples. Its "mean square" is its square."""

    def mean_square(self, phase: Floats, kept: Bools | None) -> float:
        return _Extremes(phase).largest_range(self.m + 1, kept) ** 2

    @classmethod
    def sweep(cls, estimators: Sequence[Self], record: Record) -> Iterator[Reading]:
        extremes = _Extremes(record.phase)
        for estimator in estimators:
            kept = estimator.kept(record)
            largest = extremes.largest_range(estimator.m + 1, kept)
            yield Reading(largest**2, estimator.terms_kept(record.n, kept))


class _Extremes:
    """Of every stretch of `_width` samples. Any window up to twice as long is two of those."""

    def __init__(self, phase: Floats) -> None:
        self._high, self._low, self._width = phase.copy(), phase.copy(), 1
        self._ranges = np.empty(phase.size)

    def largest_range(self, samples: int, kept: Bools | None) -> float:
        """`samples` must not fall from one call to the next."""
        while 2 * self._width < samples:
            _widen(self._high, self._low, self._width, self._ranges)
            self._width *= 2
        ranges = self._ranges[: self._high.size - samples + 1]
        _ranges(self._high, self._low, samples - self._width, ranges)
        if kept is not None:
            ranges *= kept
        return float(ranges.max())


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
