"""The total deviation: second differences at every inner sample of a record that is extended
past each end by x[-j] = 2 x[0] - x[j]."""

from dataclasses import dataclass

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from eigentau._jit import Bools, Floats
from eigentau.estimators import shrinking
from eigentau.estimators.filters import Filter
from eigentau.estimators.form import Operator, Shrunk, Taps
from eigentau.estimators.window_pairs import weighted_pairs
from eigentau.noise.covariance import Covariance
from eigentau.series.record import Record
from eigentau.sums import sum_of_squares

_MOST_PAIRS = 1 << 20  # of terms that are worth summing one by one
_MOST_SPANS = 5000  # in a longer record the semivariances of steep noise swamp a term's digits
_LEAST_SAMPLES = 4096  # of a shrunk record, whose ends are each wrong by about one term


@dataclass(frozen=True)
class Total(Operator):
    m: int

    @property
    def span(self) -> int:
        return 2 * self.m

    @property
    def differences(self) -> int:
        return 2

    def taps(self) -> Taps:
        return Taps((self.m, self.m))

    def count(self, n: int) -> int:
        return n - 2 if self.span <= n else 0

    def kept(self, record: Record) -> Bools | None:
        reach, lost_phase, lost_frequency = self.m - 1, record.lost_phase, record.lost_frequency
        if lost_phase is None and lost_frequency is None:
            return None
        if lost_phase is not None:
            ends = np.pad(np.zeros_like(lost_phase), reach, constant_values=lost_phase[[0, -1]])
            lost_phase = np.pad(lost_phase, reach, "reflect") | ends
        if lost_frequency is not None:
            lost_frequency = np.pad(lost_frequency, reach, "symmetric")
        extended = np.broadcast_to(0.0, record.n + 2 * reach)
        return Filter.like(self).kept(Record(extended, record.tau0_s, lost_phase, lost_frequency))

    def mean_square(self, phase: Floats, kept: Bools | None) -> float:
        reach = self.m - 1
        inner = None if kept is None else kept[reach : kept.size - reach]
        squares = float(Filter.like(self).sums_of_squares(phase, inner, 1)[0])
        for order in (1, -1):
            terms = self._reflected(phase[::order])
            squares += sum_of_squares(terms if kept is None else terms * kept[::order][:reach])
        return squares / self.terms_kept(phase.size, kept)

    def _reflected(self, x: Floats) -> Floats:
        """The m - 1 terms that reach past the start."""
        m = self.m
        return np.asarray((x[m + 1 : 2 * m] - x[m - 1 : 0 : -1]) - 2 * (x[1:m] - x[0]))

    def column(self, covariance: Covariance, lags: int, *, trim: bool = False) -> Floats:
        return Filter.like(self).column(covariance, lags, trim=trim)

    def _lag_weights(self) -> Floats:
        weights = np.zeros(self.span + 1)
        weights[:: self.m] = 6, -4, 1
        return weights

    def squares(self, covariance: Covariance, weights: Floats) -> float | None:
        """The inner terms are a series. Each reflected one is paired with all by its covariance
        with the phase."""
        n, reach = covariance.n, self.m - 1
        if n * self.m > _MOST_PAIRS or n > _MOST_SPANS * self.span:
            return None
        inner = weights[reach : weights.size - reach]
        column = self.column(covariance, max(inner.size, 1), trim=True)
        total = float(weighted_pairs(np.append(inner, 0.0), column.size) @ column**2)
        s, twice_inner = covariance.semivariances(n), weights + np.pad(inner, reach)
        rows = self._reflected(sliding_window_view(np.r_[s[:0:-1], s], n)[::-1])
        paired = self._terms(rows) ** 2
        for order in (1, -1):
            total += float(weights[::order][:reach] @ paired @ twice_inner[::order])
        return total

    def _terms(self, rows: Floats) -> Floats:
        m, reach = self.m, self.m - 1
        x = np.pad(rows, ((0, 0), (reach, reach)), "reflect", reflect_type="odd")
        return np.asarray((x[:, 2 * m :] - x[:, m:-m]) - (x[:, m:-m] - x[:, : -2 * m]))

    def mean(self, covariance: Covariance, weights: Floats) -> float:
        m, inner = self.m, self.expected(covariance)
        # With s[k] half the variance of x[k] - x[0], weights w give -2 w[a] w[b] s[b - a] a pair.
        s, i = covariance.semivariances(2 * m), np.arange(1, m)
        far = 2 * s[m] - 2 * s[m + i] + 2 * s[m - i] - 2 * s[np.abs(m - 2 * i)]
        excess = 2 * (4 * s[i] + s[2 * i] + far) - inner
        return float(inner * weights.sum() + excess @ (weights[: m - 1] + weights[:-m:-1]))

    def apply(self, rows: Floats, weights: Floats) -> Floats:
        m, reach, n = self.m, self.m - 1, rows.shape[1]
        terms, x = self._terms(rows) * weights, np.zeros((len(rows), n + 2 * reach))
        x[:, : n - 2] = terms
        x[:, 2 * m :] += terms
        x[:, m:-m] -= 2 * terms
        for side in (x, x[:, ::-1]):  # fold the extension back
            side[:, reach] += 2 * side[:, :reach].sum(axis=1)
            side[:, m : m + reach] -= side[:, :reach][:, ::-1]
        return x[:, reach : reach + n]

    def edge_share(self, n: int, kept: Bools | None) -> float:
        return 2 * (self.m - 1) / self.count(n)

    def shrunk(self, n: int, kept: Bools | None, factor: float) -> Shrunk:
        def misfit(m: int) -> float:  # the last sample should fall on the record's end
            return shrinking.off_whole((n - 1) * m / self.m) / m

        m = min(shrinking.choices(self.m, min(factor, max(n / _LEAST_SAMPLES, 1))), key=misfit)
        factor, weights = self.m / m, self.weights(n, kept)
        size = round((n - 1) / factor) + 1
        # The terms at the two ends themselves are zero.
        shares, raggedness = shrinking.gathered(np.pad(weights, 1, "edge"), size)
        first, last = (4 * w[: self.m - 1].sum() + w[self.m - 1] for w in (weights, weights[::-1]))
        return Shrunk(
            Total(m), size, shares[1:-1], factor, raggedness=raggedness, end_weights=(first, last)
        )
