"""The intervals along a curve: exact for the noise model, then widened by the allowance."""

from dataclasses import dataclass, replace

import numpy as np
from scipy import special

from eigentau._jit import Floats, Ints
from eigentau.answers.description import Description
from eigentau.estimators.curve import Progress
from eigentau.estimators.statistics import STATISTICS, Statistic
from eigentau.fitting.candidates import LAWS
from eigentau.noise.laws import Model
from eigentau.noise.model import NoiseModel
from eigentau.series.drift import Drift
from eigentau.series.record import Record
from eigentau.spectra.bounds import Bounds
from eigentau.spectra.solver import DENSE_TERMS, Solver, SpectrumCache
from eigentau.spectra.spectrum import tail_probabilities
from eigentau.widening.allowance import Allowance
from eigentau.widening.doubt import scatter_of_bias, with_doubt_of_bias
from eigentau.widening.shares import VarianceShares

# A fitted model is far less certain than the large-record path, which is ten times quicker.
DENSE_TERMS_WHEN_FITTED = 256


@dataclass(frozen=True)
class UnremovedEvents:
    """The outliers, phase steps and wraps that are part of the estimates but not of the model."""

    phase: Floats
    sizes: Floats


@dataclass(frozen=True)
class Bars:
    bounds: Bounds
    widening: Floats  # of each interval by the allowance and any doubt of its bias, on a log scale
    dominant: tuple[str, ...]
    event_share: float = 0.0  # the most that what was left in makes of a variance
    step_scatter: float = 0.0  # the most relative variance that frequency steps add to one
    absence: str = ""  # why the statistic has no interval, if it has none


class ConfidenceIntervals:
    """Where the noise is unknown or unmeasured, an interval covers every pure power law."""

    def __init__(
        self,
        record: Record,
        description: Description,
        noise: NoiseModel,
        model: Model,
        removed: Drift | None,
        left_in: UnremovedEvents | None,
        cache: SpectrumCache | None,
    ) -> None:
        self._record, self._fit = record, description.fit
        cache = {} if cache is None else cache
        dense_terms = DENSE_TERMS if self._fit is None else DENSE_TERMS_WHEN_FITTED

        def solver(clock: NoiseModel, offset: float = 0.0) -> Solver:
            return Solver(
                record.n, clock, record.tau0_s, model, cache, removed, dense_terms, offset
            )

        self._solver = solver
        self._main = solver(noise, description.frequency_offset) if noise.has_noise else None
        events = left_in.phase if left_in and self._fit else None
        self._parts = VarianceShares(description, noise, model, events) if noise.has_noise else None
        self.allowance = Allowance.of(
            record, description, left_in.sizes if left_in else np.empty(0)
        )

    def intervals_for(
        self, statistic: Statistic, m: Ints, confidence: float, progress: Progress
    ) -> Bars:
        ones, unknown = np.ones(m.size), ("unknown",) * m.size
        if absence := (self._main or self._pure_laws()[0]).without_interval(statistic):
            none = Bounds(ones, ones, ones, 0 * ones, 0 * ones, 0 * m, ("none",) * m.size)
            return Bars(none, ones, unknown, absence=absence)
        if self._main is None or self._parts is None:
            return Bars(self._envelope(statistic, m, confidence), ones, unknown)
        bounds = self._main.bounds(statistic, m, confidence, self._record, progress)
        shares = self._parts.along(statistic, m)
        if self._fit and not (is_measured := self._fit.reaches(shares.spans)).all():
            bounds = _patched(
                bounds, ~is_measured, self._envelope(statistic, m[~is_measured], confidence)
            )
        widened, scatter = bounds, self.allowance.along(statistic, m, shares)
        if self._fit and statistic.ratio:
            rivals = self._fit.rivals()
            widened = with_doubt_of_bias(bounds, statistic, m, confidence, rivals, self._parts)
            same_tau = np.rint(statistic.taus_s(m.tolist(), self._record.n, 1)).astype(np.int64)
            of_parent = self._parts.along(STATISTICS[statistic.parent], same_tau)
            scatter = np.maximum(scatter, self.allowance.along(statistic, m, of_parent))
        elif self._fit and statistic.parent:
            scatter += scatter_of_bias(statistic, m, self._fit.rivals(), self._parts)
        if scatter.any():
            widened = _widened(widened, scatter, confidence)
        widths = [np.maximum(np.log(b.high / b.low), 1e-15) for b in (widened, bounds)]
        dominant = tuple(self._parts.names[index] for index in shares.of_components.argmax(axis=1))
        of_steps = self.allowance.steps * shares.steps.max() ** 2
        return Bars(widened, widths[0] / widths[1], dominant, shares.events.max(), of_steps)

    def _pure_laws(self) -> list[Solver]:
        return [self._solver(NoiseModel((law,))) for law in LAWS]

    def _envelope(self, statistic: Statistic, m: Ints, confidence: float) -> Bounds:
        solvers = (one for one in self._pure_laws() if not one.without_interval(statistic))
        each = [solver.bounds(statistic, m, confidence, self._record) for solver in solvers]
        return replace(
            each[0],
            low=np.min([one.low for one in each], axis=0),
            high=np.max([one.high for one in each], axis=0),
            bias=np.median([one.bias for one in each], axis=0),
            edf=np.min([one.edf for one in each], axis=0),
            variance=np.zeros(m.size),
            method=("envelope",) * m.size,
        )


def _patched(bounds: Bounds, places: np.ndarray, envelope: Bounds) -> Bounds:
    """With the envelope at the flagged places, where the model still gives the variance."""
    columns = {name: getattr(bounds, name).copy() for name in ("low", "high", "bias", "edf")}
    for name, column in columns.items():
        column[places] = getattr(envelope, name)
    method = tuple(np.where(places, "envelope", bounds.method).tolist())
    return replace(bounds, **columns, method=method)


def _widened(bounds: Bounds, scatter: Floats, confidence: float) -> Bounds:
    """The estimate is multiplied by a level, taken as gamma distributed with this relative
    variance. On a log scale, the two distances to each bound add in quadrature."""
    shape = 1 / np.maximum(scatter, 1e-18)

    def further(limit: Floats, probability: float) -> Floats:
        own = np.log(limit / bounds.bias)
        level = np.log(special.gammaincinv(shape, probability) / shape)
        return np.asarray(np.exp(np.hypot(own, level) - np.abs(own)))

    below, above = tail_probabilities(confidence)
    return replace(
        bounds,
        low=bounds.low / further(bounds.low, below),
        high=bounds.high * further(bounds.high, above),
        edf=2 / (2 / bounds.edf + scatter),
    )
