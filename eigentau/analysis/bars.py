"""The bars along a curve: exact for the noise model, and widened where that is in doubt."""

from dataclasses import replace

import numpy as np

from eigentau._jit import Ints
from eigentau.eigenspectra.bounds import Bounds
from eigentau.eigenspectra.resolution import FINE, FOR_FITTED_NOISE
from eigentau.eigenspectra.solver import Solver, SpectrumCache
from eigentau.estimators.curve import Measured
from eigentau.estimators.statistics import Statistic
from eigentau.fitting import LAWS
from eigentau.noise.laws import Model
from eigentau.noise.model import NoiseModel
from eigentau.progress import Progress
from eigentau.series.drift import Drift
from eigentau.widening import UNMEASURED, PreparedRecord, Widened, Widening


class ConfidenceIntervals:
    """For one record: exact under its noise model, and then widened.

    If the noise is unknown, each is the widest over the five power laws.
    """

    def __init__(
        self,
        analysed: PreparedRecord,
        model: Model,
        removed: Drift | None,
        frequency_offset: float,
        cache: SpectrumCache | None,
    ) -> None:
        self.analysed, record = analysed, analysed.record
        cache = {} if cache is None else cache
        resolution = FOR_FITTED_NOISE if analysed.fit.is_fitted else FINE

        def solver(clock: NoiseModel, offset: float = 0.0) -> Solver:
            return Solver(record.n, clock, record.tau0_s, model, cache, removed, resolution, offset)

        self._solver = solver
        self._main = solver(analysed.clock, frequency_offset) if analysed.clock.has_noise else None

    def absence(self, statistic: Statistic) -> str:
        """A sentence that says why the statistic has no interval; empty if it has one."""
        return (self._main or self._pure_laws()[0]).without_interval(statistic)

    def intervals_for(
        self, statistic: Statistic, measured: Measured, confidence: float, progress: Progress
    ) -> Widened:
        m = measured.m
        ones, unknown = np.ones(m.size), ("unknown",) * m.size
        if self.absence(statistic):
            none = Bounds(ones, ones, ones, 0 * ones, 0 * ones, 0 * m, ("none",) * m.size)
            return Widened(none, ones, ("",) * m.size, unknown)
        if self._main is None:
            widest = self._envelope(statistic, m, confidence)
            return Widened(widest, ones, (UNMEASURED,) * m.size, unknown)
        exact = self._main.bounds(statistic, m, confidence, self.analysed.record, progress)
        return Widening(self.analysed, statistic, m).widen(
            exact,
            measured.deviation_without_ratio**2,
            confidence,
            lambda flags: self._envelope(statistic, m[flags], confidence),
        )

    def _pure_laws(self) -> list[Solver]:
        return [self._solver(NoiseModel((law,))) for law in LAWS]

    def _envelope(self, statistic: Statistic, m: Ints, confidence: float) -> Bounds:
        solvers = (one for one in self._pure_laws() if not one.without_interval(statistic))
        each = [one.bounds(statistic, m, confidence, self.analysed.record) for one in solvers]
        return replace(
            each[0],
            low=np.min([one.low for one in each], axis=0),
            high=np.max([one.high for one in each], axis=0),
            bias=np.median([one.bias for one in each], axis=0),
            edf=np.min([one.edf for one in each], axis=0),
            variance=np.zeros(m.size),
            method=("envelope",) * m.size,
        )
