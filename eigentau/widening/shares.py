"""How each point of a curve is shared out among a clock's components and the events left in."""

from dataclasses import dataclass

import numpy as np

from eigentau._jit import Floats, Ints
from eigentau.answers.description import Description, sampled_components
from eigentau.estimators.filters import Filter
from eigentau.estimators.form import Estimator
from eigentau.estimators.statistics import Statistic
from eigentau.fitting.frequency_grid import FrequencyGrid
from eigentau.noise.laws import Model
from eigentau.noise.model import NoiseModel

_MOST_ANCHORS = 400  # values of m that are worked out; a longer curve is interpolated


@dataclass(frozen=True)
class Shares:
    """Rows are points. Each row of `of_components` sums to one with its `events`."""

    of_components: Floats  # the laws, the processes, then the lines together, and drift
    events: Floats
    steps: Floats  # the part of the components that is made by the frequency steps that were found
    spans: Floats  # in samples, of each point's terms


@dataclass(frozen=True)
class FilterResponse:
    """What one estimator sees, but for a factor."""

    window: Floats  # its product with a density is the variance from that component
    fixed: Floats  # the variances from the lines, the drift and the events


class VarianceShares:
    def __init__(
        self, description: Description, noise: NoiseModel, model: Model, events: Floats | None
    ) -> None:
        """`events` is the phase that outliers, steps and wraps add to the record."""
        record, fit = description.residual, description.fit
        self._grid = fit.grid if fit else FrequencyGrid.for_octaves(record.n.bit_length())
        components = sampled_components(noise, record.tau0_s)
        self._densities = np.array([self._grid.density(c, model, record.n) for c in components])
        self._frequencies = np.array([record.tau0_s / line.period_s for line in noise.lines])
        self._powers = np.array([line.amplitude_s**2 / 2 for line in noise.lines])
        self.n = record.n
        self._slope, self._events = noise.drift_per_s * record.tau0_s**2, events
        steps = description.frequency_steps
        self._walk_of_steps = steps @ steps / record.n / self._grid.step
        self.names = (*(component.name for component in components), "line", "drift")

    def along(self, statistic: Statistic, ms: Ints) -> Shares:
        anchors = anchors_among(ms)
        estimators = [statistic.at(m, self.n).estimator(m) for m in anchors.tolist()]
        sights = list(map(self.response_of, estimators))
        variances = np.array([[*self._densities @ s.window, *s.fixed] for s in sights])
        random = self._densities.sum(axis=0)  # the steps are part of that, and no more than it
        of_steps = [min(self._walk_of_steps @ s.window, random @ s.window) for s in sights]
        shares = np.c_[variances, of_steps] / variances.sum(axis=1, keepdims=True)
        found = np.array([np.interp(ms, anchors, column) for column in shares.T]).T
        spans = np.interp(ms, anchors, [estimator.like().span for estimator in estimators])
        return Shares(found[:, :-2], found[:, -2], found[:, -1], spans)

    def response_of(self, estimator: Estimator) -> FilterResponse:
        weights, terms = zip(*estimator.blend(), strict=True)
        windows, fixed = list(map(self._grid.window, terms)), list(map(self._fixed, terms))
        return FilterResponse(np.dot(weights, windows), np.dot(weights, fixed))

    def _fixed(self, term: Filter) -> list[float]:
        lines = drift = events = 0.0
        if self._powers.size:
            lines = float(self._powers @ np.abs(term.response(self._frequencies)) ** 2)
        if term.sees_drift:
            drift = (self._slope * term.steps[0] * term.steps[1] * term.box) ** 2
        if self._events is not None and term.count(self._events.size):
            events = term.mean_square(self._events, None)
        return [lines, drift, events]


def anchors_among(ms: Ints) -> Ints:
    """In rising order."""
    anchors = np.unique(ms)
    if anchors.size <= _MOST_ANCHORS:
        return anchors
    places = np.geomspace(1, anchors.size, _MOST_ANCHORS).round().astype(np.int64)
    return np.asarray(anchors[np.unique(places) - 1])
