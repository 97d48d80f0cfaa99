"""The bars of a curve, from the exact ones of its best model.

Each end of a bar is a distance from the estimate, on the log of the variance. What each cause
adds to the square of that distance is summed, and the largest is named.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np
from scipy import special

from eigentau._jit import Bools, Floats, Ints
from eigentau.eigenspectra.bounds import Bounds
from eigentau.eigenspectra.spectrum import tail_probabilities
from eigentau.estimators.filters import Filter
from eigentau.estimators.statistics import STATISTICS, Statistic
from eigentau.widening import alternatives, misfit
from eigentau.widening.scatter import added_scatter, scatter_of
from eigentau.widening.shares import FilterResponse, PreparedRecord, anchors_among, event_shares

CAUSES = (
    "non-Gaussian noise",
    "frequency steps",
    "outliers or phase jumps",
    "uncertain noise type",
    "uncertain bias",
)
MISFIT, UNMEASURED = "model misses the curve", "noise not measured"
LEAST_FACTOR = 1.05  # no fitted model gives the width of a bar more closely
_FIRM_EDF = 20.0  # with fewer, chance alone can give a few steps most of a variance


@dataclass(frozen=True)
class Widened:
    bounds: Bounds
    factors: Floats  # of each bar over the best model's, on a log scale; 1 where it is exact
    causes: tuple[str, ...]  # empty where it is exact
    dominant: tuple[str, ...]
    jump_share: float = 0.0  # the most that outliers, phase steps and wraps make of a variance
    step_scatter: float = 0.0  # the most relative variance from the steps found, unthinned by gaps


@dataclass(frozen=True)
class _Bars:
    distances: Floats
    scatter: Floats  # the relative variance of each estimate
    methods: np.ndarray

    def with_envelope(self, flags: Bools, widest: Bounds, at_least: "_Bars") -> "_Bars":
        distances, scatter = self.distances.copy(), self.scatter.copy()
        distances[flags] = np.maximum(distances_of(widest), at_least.distances[flags])
        scatter[flags] = np.maximum(2 / widest.edf, at_least.scatter[flags])
        return _Bars(distances, scatter, np.where(flags, "envelope", self.methods))

    def moved_towards(self, other: "_Bars", shares: Floats) -> "_Bars":
        return _Bars(
            self.distances + shares[:, None] * (other.distances - self.distances),
            (1 - shares) * self.scatter + shares * other.scatter,
            np.where(shares == 1, other.methods, self.methods),
        )


class Widening:
    """Widens one statistic's exact intervals, at the factors `m`."""

    def __init__(self, analysed: PreparedRecord, statistic: Statistic, m: Ints) -> None:
        self._analysed, self._m, self._anchors = analysed, m, anchors_among(m)
        n, anchors = analysed.record.n, self._anchors.tolist()
        self._statistics = [statistic.at(at, n) for at in anchors]
        self._estimators = [
            s.estimator(at) for s, at in zip(self._statistics, anchors, strict=True)
        ]
        self._responses = [FilterResponse.of(one, analysed) for one in self._estimators]
        self._parents = [
            self._parent(*pair) for pair in zip(self._statistics, anchors, strict=True)
        ]
        self._filters = [Filter.like(one) for one in self._estimators]
        shares = [event_shares(one, analysed) for one in self._filters]
        self._jump_shares, self._step_shares = self._interpolated(np.array(shares)).T
        scatters = [
            max(
                (added_scatter(one, seen, analysed, *share) for seen in (own, parent or own)),
                key=sum,
            )
            for one, own, parent, share in zip(
                self._estimators, self._responses, self._parents, shares, strict=True
            )
        ]
        self.scatters = self._interpolated(np.array(scatters))  # a column for each first cause

    def widen(
        self,
        exact: Bounds,
        variances: Floats,
        confidence: float,
        envelope: Callable[[Bools], Bounds],
    ) -> Widened:
        """`variances` are the estimates. `envelope` gives the widest bars of any power law."""
        own = distances_of(exact)
        measured = variances * (1 - self._jump_shares) / (exact.variance * exact.bias)
        of_scatters = [_of_scatter(column, confidence) ** 2 for column in self.scatters.T]
        added = np.array([*of_scatters, *self._of_alternatives(exact, measured, confidence)])
        from_non_gaussian, from_steps, from_jumps, from_noise_type, from_bias = added
        of_model = _Bars(
            np.sqrt(own**2 + from_non_gaussian + from_steps + from_noise_type + from_bias),
            2 / exact.edf * (1 + from_bias.sum(axis=1) / np.maximum((own**2).sum(axis=1), 1e-300))
            + self.scatters[:, :2].sum(axis=1),
            np.full(self._m.size, "widened", object),
        )
        misfit_weight, is_unmeasured = self._misfit_weight(measured, of_model.distances, confidence)
        bars = of_model
        if misfit_weight.any():
            scatter = self._own_scatters(misfit_weight * ~is_unmeasured > 0, confidence)
            distances = np.sqrt(_of_scatter(scatter, confidence) ** 2 + from_bias)
            free = _Bars(distances, scatter, np.full(self._m.size, "batches", object))
            if (is_short := (misfit_weight > 0) & (scatter == 0)).any():
                widest = replace(envelope(is_short), bias=exact.bias[is_short])
                free = free.with_envelope(is_short, widest, of_model)
            bars = of_model.moved_towards(free, misfit_weight)

        distances = np.sqrt(bars.distances**2 + from_jumps)
        factors = distances.sum(axis=1) / np.maximum(own.sum(axis=1), 1e-15)
        is_missed = misfit_weight >= LEAST_FACTOR - 1
        is_exact = (factors < LEAST_FACTOR) & ~is_missed
        causes = np.array(CAUSES, object)[added.sum(axis=2).argmax(axis=0)]
        causes[is_missed & (self._jump_shares + self._step_shares < 0.5)] = MISFIT
        causes[is_unmeasured] = UNMEASURED
        step_share = float((self._step_shares * (exact.edf >= _FIRM_EDF)).max())
        further = np.exp(distances - own)
        bounds = replace(
            exact,
            low=np.where(is_exact, exact.low, exact.low / further[:, 1]),
            high=np.where(is_exact, exact.high, exact.high * further[:, 0]),
            edf=np.where(is_exact, exact.edf, 2 / (bars.scatter + self.scatters[:, 2])),
            method=tuple(np.where(is_exact, exact.method, bars.methods).tolist()),
        )
        return Widened(
            bounds,
            np.where(is_exact, 1.0, np.maximum(factors, 1.0)),
            tuple(np.where(is_exact, "", causes).tolist()),
            self._dominant(),
            float(self._jump_shares.max()),
            step_share**2 * scatter_of(self._analysed.step_sizes),
        )

    def _misfit_weight(
        self, measured: Floats, distances: Floats, confidence: float
    ) -> tuple[Floats, Bools]:
        """Of a fitted model, from 0 to 1; and where gaps hid the noise from the fit."""
        fit = self._analysed.fit
        if not fit.is_fitted:
            return np.zeros(self._m.size), np.zeros(self._m.size, np.bool_)
        spans = self._interpolated(np.array([[one.span] for one in self._filters]))[:, 0]
        is_unmeasured = ~fit.reaches(spans)
        misfit_weight = misfit.weight(measured, distances, confidence)
        return np.maximum(misfit_weight, is_unmeasured), is_unmeasured

    def _of_alternatives(self, exact: Bounds, measured: Floats, confidence: float) -> Floats:
        """What an uncertain noise type adds to the squared distances, and an uncertain bias."""
        if not self._analysed.fit.is_fitted:
            return np.zeros((2, self._m.size, 2))
        added, places = np.zeros((2, self._anchors.size, 2)), _places_of(self._anchors, self._m)
        if self._estimators[0].differences > 1:  # a time error has no true value on steeper laws
            strides = [
                one.linear_filter.stride if one.linear_filter else 1 for one in self._estimators
            ]
            seen = (
                1.0 * exact.terms[places] * strides,
                measured[places],
                distances_of(exact)[places],
            )
            added[0] = alternatives.of_shape(self._responses, self._analysed, *seen, confidence)
        for index, (own, parent) in enumerate(zip(self._responses, self._parents, strict=True)):
            if parent:
                added[1, index] = alternatives.of_bias(own, parent, self._analysed, confidence)
        return np.array([self._interpolated(rows) for rows in added])

    def _parent(self, statistic: Statistic, m: int) -> FilterResponse | None:
        """The response of the statistic that it stands for, at the same averaging time."""
        if not statistic.parent:
            return None
        parent = STATISTICS[statistic.parent].estimator(round(statistic.tau_s(m, 1)))
        return FilterResponse.of(parent, self._analysed)

    def _own_scatters(self, flags: Bools, confidence: float) -> Floats:
        nearest = np.searchsorted(self._anchors, self._m)
        found = np.zeros(self._anchors.size)
        for index in np.unique(nearest[flags]).tolist():
            found[index] = misfit.own_scatter(self._filters[index], self._analysed, confidence)
        return np.asarray(found[nearest] * flags)

    def _dominant(self) -> tuple[str, ...]:
        models = self._analysed.fit.models
        names = (*(component.name for component in models.components), "line", "drift")
        parts = np.array(
            [[*models.best * r.components, r.of_lines, r.of_drift] for r in self._responses]
        )
        shares = self._interpolated(parts / parts.sum(axis=1, keepdims=True))
        largest = np.array(names)[shares.argmax(axis=1)]
        return tuple(np.where(self._jump_shares > 0.5, "jumps", largest).tolist())

    def _interpolated(self, rows: Floats) -> Floats:
        """From a row for each anchor to a row for each point."""
        return np.array([np.interp(self._m, self._anchors, column) for column in rows.T]).T


def distances_of(bounds: Bounds) -> Floats:
    """A row for each point: how far its bar reaches below the estimate, and above."""
    return np.asarray(np.abs(np.log(np.c_[bounds.high, bounds.low] / bounds.bias[:, None])))


def _places_of(values: Ints, among: Ints) -> Ints:
    order = np.argsort(among)
    return np.asarray(order[np.searchsorted(among[order], values)])


def _of_scatter(scatter: Floats, confidence: float) -> Floats:
    """The distances for a level that is gamma distributed with this relative variance."""
    shape = 1 / np.maximum(scatter, 1e-18)[:, None]
    levels = special.gammaincinv(shape, tail_probabilities(confidence)[::-1]) / shape
    return np.asarray(np.abs(np.log(np.maximum(levels, 1e-100))) * (scatter > 0)[:, None])
