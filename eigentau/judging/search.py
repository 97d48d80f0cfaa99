"""Where does a curve come nearest to its limit, or go furthest over it?

Estimates are cheap and intervals are not. So estimates are taken densely, and more densely about
the worst. Their bars are interpolated, to choose the few points that get an interval of their own.
"""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from eigentau._jit import Floats, Ints
from eigentau.estimators.curve import Measured, measure_at
from eigentau.estimators.statistics import STATISTICS, Statistic
from eigentau.limits import TYPED, Limit, factors_around
from eigentau.series.record import Record

_PER_DECADE = 48  # the first estimates are about 5 % apart in tau
# Estimates whose terms do not overlap scatter from one m to the next, so no m stands for its
# neighbours. So many of them are all tried, from the start of the limit.
_MOST_IN_A_ROW = 1000
_BETWEEN = 6  # points that are added on each side of the worst, in each of the rounds
_MOST_ROUNDS = 24  # enough halvings to reach neighbouring m on the longest record
_BAR_ERROR = 1.5  # a bar may be this factor longer or shorter than its neighbours suggest
_CLOSE = 0.01  # the worst ratio of MTIE to its limit is found to this relative error


@dataclass(frozen=True)
class Points:
    """Parallel arrays. A point whose m is 0 is a corner of the limit, between two samples."""

    m: Ints
    tau_s: Floats
    estimate: Floats
    lower: Floats
    upper: Floats

    def only(self, which: np.ndarray) -> "Points":
        return Points(*(values[which] for values in vars(self).values()))

    def joined(self, other: "Points") -> "Points":
        pairs = zip(vars(self).values(), vars(other).values(), strict=True)
        both = Points(*map(np.concatenate, pairs))
        return both.only(np.argsort(both.tau_s, kind="stable"))


class Search:
    """`bars_of` gives estimates their intervals. `periods_s` are those of the record's lines."""

    def __init__(
        self,
        limit: Limit,
        statistic: Statistic,
        record: Record,
        bars_of: Callable[[Measured], Points],
        periods_s: Sequence[float],
    ) -> None:
        self._limit, self._statistic, self._record = limit, statistic, record
        self._bars_of, self._periods_s = bars_of, periods_s
        self._named_s = sorted({*limit.corners_s, *limit.required_s})
        self._tried = np.empty(0, np.int64)
        self._estimates = measure_at(record, statistic, self._tried)

    def points(self, shown: Points) -> Points:
        """All with an interval: those shown, the limit's corners, and any that may be worse."""
        self._estimate(self._dense())
        if not self._estimates.m.size:
            return shown
        known = self._with_bars(shown.only(np.argsort(shown.tau_s)), self._outline())
        for _ in range(_MOST_ROUNDS):
            if not self._estimate(self._denser(known)):
                break
        lower, upper = self._excesses(known)
        known = self._with_bars(known, self._estimates.m[[lower.argmax(), upper.argmax()]])
        # Last, every point that could change the verdict if its bar is not like its neighbours'.
        judged = self.limits_at(known.tau_s)
        if not (known.lower > judged).any():
            lower, upper = self._excesses(known, _BAR_ERROR)
            passes = (known.upper <= judged).all()
            known = self._with_bars(known, self._estimates.m[(upper if passes else lower) > 0])
        return known.joined(self._at_corners(known))

    def limits_at(self, taus_s: Floats) -> Floats:
        """Infinite where it does not apply."""
        limit, duration_s = self._limit, (self._record.n - 1) * self._record.tau0_s
        found = (limit.judges(tau, duration_s) and limit.at(tau) for tau in taus_s.tolist())
        return np.array([value or np.inf for value in found])

    @property
    def taus_s(self) -> tuple[Floats, Floats]:
        """Those that were measured, and those at which gaps leave no term.

        MTIE has a value from part of a window, but is only measured if one has both its ends.
        """
        record, m = self._record, self._estimates.m
        if record.gaps and not self._statistic.has_interval:
            m = measure_at(record, STATISTICS["tierms"], m).m
        measured, lacking = (
            np.array(self._statistic.taus_s(factors.tolist(), record.n, record.tau0_s))
            for factors in (m, np.setdiff1d(self._tried, m))
        )
        return measured, lacking

    def _dense(self) -> Ints:
        """Even on a log axis, with the m beside each corner and where each line's ripple peaks."""
        found = [self._corners()]
        for piece, valid in self._statistic.stretches(self._record.n):
            unit_s = piece.tau_s(1, self._record.tau0_s)
            longest = self._limit.longest_s((self._record.n - 1) * self._record.tau0_s)
            first = max(self._limit.start_s / unit_s, valid[0])
            last = min(min(self._limit.end_s, longest) / unit_s, valid[-1])
            if first > last:
                continue
            even = np.geomspace(first, last, 2 + int(_PER_DECADE * math.log10(last / first)))
            term = piece.estimator(valid[-1]).linear_filter
            if term and term.stride > 1:
                even = np.r_[even, np.arange(math.ceil(first), min(last, first + _MOST_IN_A_ROW))]
            periods = np.array(self._periods_s)[:, None] / self._record.tau0_s
            peaks = (periods * (np.floor(even / periods) + 0.5)).ravel()
            wanted = np.r_[even, peaks[(first <= peaks) & (peaks <= last)], last - valid.step / 2]
            found.append(np.clip(valid.step * np.rint(wanted / valid.step), valid[0], valid[-1]))
        return np.concatenate(found).astype(np.int64)

    def _corners(self) -> Ints:
        n, tau0_s = self._record.n, self._record.tau0_s
        beside = (factors_around(tau_s, self._statistic, n, tau0_s) for tau_s in self._named_s)
        return np.array([m for factors in beside for m in factors], np.int64)

    def _outline(self) -> Ints:
        """The m whose bars stand for the rest: one in each octave, the last, and the corners."""
        m = self._estimates.m
        octaves = np.unique(np.floor(np.log2(m)), return_index=True)[1]
        return np.concatenate([m[octaves], m[-1:], self._corners()])

    def _denser(self, known: Points) -> Ints:
        m, step = self._estimates.m, self._statistic.m_step
        lower, upper = self._excesses(known)
        if self._statistic.has_interval:
            worst = np.array([lower.argmax(), upper.argmax()])
            starts, shares = np.r_[worst - 1, worst], np.arange(1, _BETWEEN + 1) / (_BETWEEN + 1)
        else:  # MTIE never falls, so between two points it is no more than at the second
            limits = self.limits_at(self._estimates.tau_s)
            most = _log(self._estimates.deviation[1:] / np.minimum(limits[:-1], limits[1:]))
            could_fail = (most > 0) & (upper.max() <= 0)
            starts, shares = (
                np.flatnonzero(could_fail | (most > upper.max() + _CLOSE)),
                np.full(1, 0.5),
            )
        starts = starts[(starts >= 0) & (starts < m.size - 1)]
        between = m[starts, None] + shares * (m[starts + 1] - m[starts])[:, None]
        return np.asarray(step * np.rint(between.ravel() / step), np.int64)

    def _estimate(self, factors: Ints) -> bool:
        """Whether any of them was new."""
        new = np.setdiff1d(factors, self._tried)
        self._tried = np.union1d(self._tried, new)
        self._estimates = self._estimates.joined(measure_at(self._record, self._statistic, new))
        return bool(new.size)

    def _with_bars(self, known: Points, factors: Ints) -> Points:
        is_new = np.isin(self._estimates.m, np.setdiff1d(factors, known.m))
        return known.joined(self._bars_of(self._estimates.only(is_new))) if is_new.any() else known

    def _excesses(self, known: Points, allowance: float = 1.0) -> tuple[Floats, Floats]:
        """For each estimate: the logs of the ends of its interpolated bar, over the limit."""
        estimates = self._estimates
        _, theirs, ours = np.intersect1d(known.m, estimates.m, return_indices=True)
        order = np.argsort(known.tau_s[theirs])
        nodes, plain = (
            known.only(theirs[order]),
            _log(estimates.deviation_without_ratio[ours[order]]),
        )
        centre, lower, upper = (
            np.interp(np.log(estimates.tau_s), np.log(nodes.tau_s), _log(values) - plain)
            for values in (nodes.estimate, nodes.lower, nodes.upper)
        )
        excess = _log(estimates.deviation_without_ratio / self.limits_at(estimates.tau_s)) + centre
        return excess + (lower - centre) / allowance, excess + (upper - centre) * allowance

    def _at_corners(self, known: Points) -> Points:
        """A corner may fall between two samples. There MTIE lies between its neighbours, and any
        other statistic is interpolated."""
        taus = np.setdiff1d(self._named_s, known.tau_s)
        nearest = known.tau_s[np.abs(np.log(np.divide.outer(taus, known.tau_s))).argmin(axis=1)]
        meant = np.where(np.abs(taus / nearest - 1) <= TYPED, nearest, taus)
        is_reached = (known.tau_s[0] <= meant) & (meant <= known.tau_s[-1])
        taus, meant = taus[is_reached], meant[is_reached]
        estimate, lower, upper = (
            np.exp(np.interp(np.log(meant), np.log(known.tau_s), _log(values)))
            for values in (known.estimate, known.lower, known.upper)
        )
        if not self._statistic.has_interval:
            lower = known.lower[np.searchsorted(known.tau_s, meant, "right") - 1]
            upper = known.upper[np.searchsorted(known.tau_s, meant)]
        return Points(np.zeros(taus.size, np.int64), taus, estimate, lower, upper)


def _log(values: Floats) -> Floats:
    return np.asarray(np.log(np.maximum(values, 1e-300)))
