"""The bars of a curve, from the exact ones of its best model.

Each end of a bar is a distance from the estimate, on the log of the variance. What each cause
adds to the square of that distance is summed, and the largest is named.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np
from scipy import special

from eigentau._jit import Bools, Floats, Ints
from eigentau.estimators.statistics import STATISTICS, Statistic
from eigentau.spectra.bounds import Bounds
from eigentau.spectra.spectrum import tail_probabilities
from eigentau.widening import alternatives, misfit
from eigentau.widening.scatter import added_scatter
from eigentau.widening.shares import Analysed, FilterResponse, anchors_among, event_shares

CAUSES = (
    "non-Gaussian noise",
    "frequency steps",
    "outliers or phase jumps",
    "uncertain noise type",
    "uncertain bias",
)
MISFIT, UNMEASURED = "model misses the curve", "noise not measured"
_LEAST_FACTOR = 1.05  # no fitted model gives the width of a bar more closely


@dataclass(frozen=True)
class Widened:
    bounds: Bounds
    factors: Floats  # of each bar over the best model's, on a log scale; 1 where it is exact
    causes: tuple[str, ...]  # empty where it is exact
    dominant: tuple[str, ...]
    jump_share: float = 0.0  # the most that outliers, phase steps and wraps make of a variance
    step_scatter: float = 0.0  # the most relative variance that frequency steps add to one


class Widening:
    """Of one statistic at the factors `m`."""

    def __init__(self, analysed: Analysed, statistic: Statistic, m: Ints) -> None:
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
        shares = [event_shares(one.like(), analysed) for one in self._estimators]
        self._jump_shares, self._step_shares = self._along(np.array(shares)).T
        scatters = [
            max(
                (added_scatter(one, seen, analysed, *share) for seen in (own, parent or own)),
                key=sum,
            )
            for one, own, parent, share in zip(
                self._estimators, self._responses, self._parents, shares, strict=True
            )
        ]
        self.scatters = self._along(np.array(scatters))  # a column for each of the first causes

    def of(
        self,
        exact: Bounds,
        variances: Floats,
        confidence: float,
        envelope: Callable[[Bools], Bounds],
    ) -> Widened:
        """`variances` are the estimates. `envelope` gives the widest bars of any power law."""
        fit, own = self._analysed.fit, distances_of(exact)
        added = np.zeros((len(CAUSES), *own.shape))
        measured = variances * (1 - self._jump_shares) / (exact.variance * exact.bias)
        if fit.is_fitted:
            added[3:] = self.of_alternatives(exact, measured, confidence)
        of_noise = _of_scatter(self.scatters[:, :2].sum(axis=1), confidence) ** 2
        added[:2] = of_noise * (self.scatters[:, :2] > 0).T[:, :, None]
        distances = np.sqrt(own**2 + added[3:].sum(axis=0) + of_noise)
        scatter = (
            2 / exact.edf * (1 + added[4].sum(axis=1) / np.maximum((own**2).sum(axis=1), 1e-300))
        )
        scatter += self.scatters[:, :2].sum(axis=1)

        distrust, is_unmeasured = np.zeros(self._m.size), np.zeros(self._m.size, np.bool_)
        methods = np.full(self._m.size, "widened", object)
        if fit.is_fitted:
            spans = self._along(np.array([[one.like().span] for one in self._estimators]))[:, 0]
            is_unmeasured = ~fit.reaches(spans)
            distrust = np.maximum(misfit.distrust(measured, distances, confidence), is_unmeasured)
        if distrust.any():
            free_scatter = self._own_scatters(distrust * ~is_unmeasured > 0, confidence)
            free = np.sqrt(_of_scatter(free_scatter, confidence) ** 2 + added[4])
            if (has_none := (distrust > 0) & (free_scatter == 0)).any():
                widest = replace(envelope(has_none), bias=exact.bias[has_none])
                free[has_none] = np.maximum(distances_of(widest), distances[has_none])
                free_scatter[has_none] = np.maximum(2 / widest.edf, scatter[has_none])
            distances += distrust[:, None] * (free - distances)
            scatter += distrust * (free_scatter - scatter)
            methods[distrust == 1] = np.where(has_none, "envelope", "batches")[distrust == 1]

        added[2] = _of_scatter(self.scatters[:, 2], confidence) ** 2
        distances = np.sqrt(distances**2 + added[2])
        factors = distances.sum(axis=1) / np.maximum(own.sum(axis=1), 1e-15)
        is_exact = (factors < _LEAST_FACTOR) & (distrust < 0.05)
        causes = np.array(CAUSES, object)[added.sum(axis=2).argmax(axis=0)]
        causes[(distrust >= 0.05) & (self._jump_shares + self._step_shares < 0.5)] = MISFIT
        causes[is_unmeasured] = UNMEASURED
        bounds = replace(
            exact,
            low=np.where(is_exact, exact.low, _limits(exact, distances, own)[1]),
            high=np.where(is_exact, exact.high, _limits(exact, distances, own)[0]),
            edf=np.where(is_exact, exact.edf, 2 / (scatter + self.scatters[:, 2])),
            method=tuple(np.where(is_exact, exact.method, methods).tolist()),
        )
        return Widened(
            bounds,
            np.where(is_exact, 1.0, np.maximum(factors, 1.0)),
            tuple(np.where(is_exact, "", causes).tolist()),
            self._dominant(),
            float(self._jump_shares.max()),
            float(self.scatters[:, 1].max()),
        )

    def of_alternatives(self, exact: Bounds, measured: Floats, confidence: float) -> Floats:
        """What an uncertain noise type adds to the squared distances, and an uncertain bias."""
        added, places = np.zeros((2, self._anchors.size, 2)), _places_of(self._anchors, self._m)
        if self._estimators[0].differences > 1:  # a time error has no true value on steeper laws
            strides = [one.series.stride if one.series else 1 for one in self._estimators]
            seen = (
                1.0 * exact.terms[places] * strides,
                measured[places],
                distances_of(exact)[places],
            )
            added[0] = alternatives.of_shape(self._responses, self._analysed, *seen, confidence)
        for index, (own, parent) in enumerate(zip(self._responses, self._parents, strict=True)):
            if parent:
                added[1, index] = alternatives.of_bias(own, parent, self._analysed, confidence)
        return np.array([self._along(rows) for rows in added])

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
            found[index] = misfit.own_scatter(
                self._estimators[index].like(), self._analysed, confidence
            )
        return np.asarray(found[nearest] * flags)

    def _dominant(self) -> tuple[str, ...]:
        models, slope = self._analysed.fit.models, self._analysed.slope
        names = (*(component.name for component in models.components), "line", "drift")
        parts = np.array(
            [
                [*models.best * r.components, r.lines.sum(), r.drift * slope**2]
                for r in self._responses
            ]
        )
        shares = self._along(parts / parts.sum(axis=1, keepdims=True))
        return tuple(names[index] for index in shares.argmax(axis=1))

    def _along(self, rows: Floats) -> Floats:
        """From a row for each anchor to a row for each point."""
        return np.array([np.interp(self._m, self._anchors, column) for column in rows.T]).T


def distances_of(bounds: Bounds) -> Floats:
    """A row for each point: how far its bar reaches below the estimate, and above."""
    return np.abs(np.log(np.c_[bounds.high, bounds.low] / bounds.bias[:, None]))


def _places_of(values: Ints, among: Ints) -> Ints:
    order = np.argsort(among)
    return np.asarray(order[np.searchsorted(among[order], values)])


def _limits(exact: Bounds, distances: Floats, own: Floats) -> tuple[Floats, Floats]:
    further = np.exp(distances - own)
    return exact.high * further[:, 0], exact.low / further[:, 1]


def _of_scatter(scatter: Floats, confidence: float) -> Floats:
    """The distances for a level that is gamma distributed with this relative variance."""
    shape = 1 / np.maximum(scatter, 1e-18)[:, None]
    levels = special.gammaincinv(shape, tail_probabilities(confidence)[::-1]) / shape
    return np.asarray(np.abs(np.log(np.maximum(levels, 1e-100))) * (scatter > 0)[:, None])
