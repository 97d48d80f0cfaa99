"""What an estimator can do.

Every estimator measures a record. One that is a quadratic form in the phase also has a
distribution, which the solver finds by either of two abilities: as a `LinearFilter`, if all its
terms are one filter, or as an `Operator` that can be applied to any phase.
"""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple, Self

import numpy as np
from numpy.typing import NDArray

from eigentau._jit import Bools, Floats, Ints
from eigentau.estimators import window_pairs
from eigentau.noise.covariance import Covariance
from eigentau.series.record import Record

Complexes = NDArray[np.complex128]


class MeanSquare(NamedTuple):
    mean_square: float  # zero if gaps leave no term
    terms: int


class Taps(NamedTuple):
    """Differences of phase over each of the `steps`, then a sum of `box` of them."""

    steps: tuple[int, ...]
    box: int = 1
    stride: int = 1
    single: bool = False


class Estimator(ABC):
    """A statistic at one m, before its divisor."""

    @property
    @abstractmethod
    def span(self) -> int:
        """Sample intervals between the ends of one term."""

    @property
    @abstractmethod
    def differences(self) -> int:
        """It ignores a phase offset; with 2, a frequency offset too; with 3, drift as well."""

    @property
    def sees_drift(self) -> bool:
        return self.differences < 3

    @property
    def linear_filter(self) -> "LinearFilter | None":
        return None

    @property
    def operator(self) -> "Operator | None":
        return None

    @abstractmethod
    def taps(self) -> Taps:
        """Those of a plain filter that responds to about the same frequencies."""

    def blend(self) -> list[tuple[float, Taps]]:
        """Plain filters whose weighted mean squares add up to about its own, but for a factor."""
        return [(1.0, self.taps())]

    def count(self, n: int) -> int:
        """Terms in an unbroken record."""
        return max(0, n - self.span)

    def kept(self, record: Record) -> Bools | None:
        """Which terms no gap touches; None if that is all of them."""
        return clear_windows(record, self.span)

    def terms_kept(self, n: int, kept: Bools | None) -> int:
        return self.count(n) if kept is None else int(np.count_nonzero(kept))

    @abstractmethod
    def mean_square(self, phase: Floats, kept: Bools | None) -> float: ...

    @classmethod
    def sweep(cls, estimators: Sequence[Self], record: Record) -> Iterator[MeanSquare]:
        """Each of a curve's estimators in turn. Some share work between them."""
        for estimator in estimators:
            kept = estimator.kept(record)
            terms = estimator.terms_kept(record.n, kept)
            yield MeanSquare(estimator.mean_square(record.phase, kept) if terms else 0.0, terms)

    def seconds(self, n: int, points: int = 1) -> float:
        """Roughly what one estimate costs, on the high side, in a sweep of so many `points`."""
        return 2e-5 + 2e-9 * self.count(n)


class Form(Estimator):
    """An estimator whose mean square is a quadratic form in the phase."""

    @abstractmethod
    def column(self, covariance: Covariance, lags: int, *, trim: bool = False) -> Floats:
        """Autocovariance of the filter whose gain is that of a term, at so many lags of one sample.

        With `trim`, it stops where it has died out.
        """

    def expected(self, covariance: Covariance) -> float:
        """The mean square of a term that is far from the record's ends."""
        return float(self.column(covariance, 1)[0])


class LinearFilter(Form):
    """Its terms are one linear filter of the phase, taken every `stride` samples."""

    stride: int = 1

    @property
    def linear_filter(self) -> "LinearFilter":
        return self

    @abstractmethod
    def terms(self, phase: Floats) -> Floats:
        """The value of every term."""

    @abstractmethod
    def response(self, frequencies: Floats) -> Complexes:
        """The first term's value on exp(2 pi i f t), for each f in cycles per sample."""

    @property
    @abstractmethod
    def lowest_response(self) -> float:
        """Every term's value on t^d / d!, where d is `differences`."""


class Operator(Form):
    """Its matrix Q is known by its products with vectors."""

    @property
    def operator(self) -> "Operator":
        return self

    @abstractmethod
    def apply(self, rows: Floats, weights: Floats) -> Floats:
        """Q x for each row x, where x'Qx is the sum of the squared terms times their `weights`."""

    @abstractmethod
    def _lag_weights(self) -> Floats: ...

    @cached_property
    def lag_weights(self) -> Floats:
        """The sum along each diagonal of one term's matrix, from the main diagonal outwards."""
        return self._lag_weights()

    def squares(self, covariance: Covariance, weights: Floats) -> float | None:
        """Half the variance of x'Qx, where that is cheap to find exactly."""
        if self.span > window_pairs.LONGEST:
            return None
        window = self.apply(np.eye(self.span + 1), np.ones(1))
        series = self.column(covariance, weights.size, trim=True)
        return window_pairs.sum_of_squared_eigenvalues(
            window, self.differences, series, weights, covariance
        )

    def mean(self, covariance: Covariance, weights: Floats) -> float:
        """The expected value of x'Qx."""
        return self.expected(covariance) * float(weights.sum())

    def column(self, covariance: Covariance, lags: int, *, trim: bool = False) -> Floats:
        return covariance.weighted(self.lag_weights, self.differences, lags, trim=trim)

    def weights(self, n: int, kept: Bools | None) -> Floats:
        """Those that make x'Qx the mean square."""
        flags = np.ones(self.count(n)) if kept is None else kept
        return flags / self.terms_kept(n, kept)

    @abstractmethod
    def edge_share(self, n: int, kept: Bools | None) -> float:
        """The share of the terms that act unlike a series of the same `column`."""

    @abstractmethod
    def shrunk(self, n: int, kept: Bools | None, factor: float) -> "Shrunk":
        """The same estimate from a record that is sampled about `factor` times less often."""


@dataclass(frozen=True)
class Shrunk:
    """`form` on `n` samples, which lie `factor` apart from `origin` on in the record itself."""

    form: Operator
    n: int
    weights: Floats
    factor: float
    origin: float = 0.0
    is_averaged: bool = False  # each sample stands for the mean of its stretch, not its middle
    raggedness: float = 0.0  # the share of terms that gaps finer than a sample come between
    end_weights: tuple[float, float] = (0.0, 0.0)  # Q's corners, if end samples are in many terms


def any_within(flags: Bools, width: int) -> Bools:
    """Whether any of each `width` consecutive flags is set."""
    covered = 1
    while covered < width:
        shift = min(covered, width - covered)
        flags = flags[shift:] | flags[:-shift]
        covered += shift
    return flags


def clear_windows(record: Record, span: int) -> Bools | None:
    """Which windows of `span` intervals hold no gap; None if that is all of them."""
    spoiled = []
    if record.lost_phase is not None:
        spoiled.append(any_within(record.lost_phase, span + 1))
    if record.lost_frequency is not None:
        spoiled.append(any_within(record.lost_frequency, span))
    return unless_spoiled(np.logical_or.reduce(spoiled)) if spoiled else None


def unless_spoiled(lost: Bools) -> Bools | None:
    return ~lost if lost.any() else None


def runs_of(count: int, kept: Bools | None) -> Ints:
    """Rows of (first, past the last) for each stretch of kept terms."""
    if kept is None:
        return np.array([[0, count]])
    return np.flatnonzero(np.diff(kept, prepend=False, append=False)).reshape(-1, 2)
