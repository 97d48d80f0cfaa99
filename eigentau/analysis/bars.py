"""The interval on one point of a curve, under given, fitted or unknown noise."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from eigentau._jit import Bools
from eigentau.analysis import levels
from eigentau.analysis.fit import Fit
from eigentau.analysis.mixture import ALPHAS
from eigentau.analysis.scatter import BATCHES, observe
from eigentau.estimators.filters import Filter
from eigentau.estimators.statistics import Statistic
from eigentau.noise.laws import Model, PowerLaw
from eigentau.series.drift import Drift
from eigentau.series.record import Record
from eigentau.spectra.solver import DENSE_TERMS, Solver, SpectrumCache
from eigentau.spectra.spectrum import chi2_limits

# A fitted mixture is far less certain than the large-record path, which is ten times quicker.
_DENSE_TERMS_WHEN_FITTED = 256

Noise = tuple[PowerLaw, ...]


@dataclass(frozen=True)
class Bar:
    """`low` and `high` bound the ratio of the estimate to the true variance."""

    low: float
    high: float
    edf: float
    method: str
    variance: float  # that the noise predicts
    bias: float  # of the estimate, from drift removal

    def covering(self, low: float, high: float, edf: float) -> "Bar":
        if low >= self.low and high <= self.high:
            return self
        wider = {"low": min(low, self.low), "high": max(high, self.high)}
        return replace(self, **wider, edf=min(edf, self.edf), method="widened")


class Bars:
    """Exact under given or well fitted noise. Where no fit reaches they cover every pure power
    law, and with a poor fit they also cover a local fit and the record's own scatter."""

    def __init__(
        self,
        record: Record,
        noise: Sequence[PowerLaw] | None,
        fit: Fit | None,
        model: Model,
        drift: Drift | None,
        cache: SpectrumCache | None,
    ) -> None:
        self.noise: Noise = tuple(noise or (fit.noise if fit else ()))
        self._record, self._fit, self._model, self._drift = record, fit, model, drift
        self._cache: SpectrumCache = {} if cache is None else cache
        self._dense_terms = DENSE_TERMS if fit is None else _DENSE_TERMS_WHEN_FITTED
        self._main = self._solver(self.noise) if self.noise else None

    def at(self, statistic: Statistic, m: int, kept: Bools | None, confidence: float) -> Bar:
        def under(solver: Solver) -> Bar:
            spectrum = solver.spectrum(statistic, m, kept)
            bias = spectrum.bias
            limits = spectrum.limits(confidence)
            return Bar(*limits, spectrum.edf, spectrum.method, spectrum.variance / bias, bias)

        def envelope(variance: float) -> Bar:
            bars = [under(self._solver((PowerLaw(alpha, 1.0),))) for alpha in ALPHAS]
            low, high = min(bar.low for bar in bars), max(bar.high for bar in bars)
            return Bar(low, high, min(bar.edf for bar in bars), "envelope", variance, 1.0)

        if self._main is None:
            return envelope(0.0)
        bar = under(self._main)
        if self._fit and not self._fit.reaches(statistic.estimator(m).span):
            return envelope(bar.variance)
        if self._fit is None or not self._fit.faults:
            return bar
        if nearby := self._fit.near(m):
            local = under(self._solver(nearby))
            bar = bar.covering(local.low, local.high, local.edf)
        edf = self._observed_edf(statistic, m)
        if edf < bar.edf:
            low, high = chi2_limits(edf, confidence)
            bar = bar.covering(low * bar.bias, high * bar.bias, edf)
        return bar

    def dominant(self, statistic: Statistic, m: int) -> str:
        """The name of the power law that contributes most."""
        if len(self.noise) < 2:
            return self.noise[0].name if self.noise else "unknown"
        estimator, record = statistic.estimator(m), self._record

        def share(law: PowerLaw) -> float:
            unit = levels.mean(estimator, law.alpha, self._model, record.n)
            return float(unit * law.h * record.tau0_s ** (1 - law.alpha))

        return max(self.noise, key=share).name

    def _solver(self, noise: Noise) -> Solver:
        n, tau0_s = self._record.n, self._record.tau0_s
        return Solver(n, noise, tau0_s, self._model, self._cache, self._drift, self._dense_terms)

    def _observed_edf(self, statistic: Statistic, m: int) -> float:
        """Batches must outlast the filter. A longer one has no more edf than the last that fits."""
        longest = statistic.valid_m(self._record.n // (2 * BATCHES))
        if not longest:
            return float("inf")
        estimator = statistic.estimator(min(m, longest[-1]))
        if not isinstance(estimator, Filter):
            estimator = Filter((estimator.span // 2,) * 2)
        seen = observe(estimator, self._record)
        return max(seen.edf, 1.0) if seen else float("inf")
