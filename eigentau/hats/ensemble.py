"""The curves of all the clocks, and of the counters, from comparisons that share their gaps."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cache

import numpy as np

from eigentau._jit import Floats
from eigentau.eigenspectra.resolution import FOR_FITTED_NOISE
from eigentau.eigenspectra.solver import Solver, SpectrumCache
from eigentau.eigenspectra.spectrum import Spectrum
from eigentau.estimators.curve import Measured, measure
from eigentau.estimators.grid import Grid
from eigentau.estimators.statistics import Statistic
from eigentau.fitting import FrequencyGrid
from eigentau.hats import pivot
from eigentau.hats.corner import Key, Level, corner_of
from eigentau.hats.couples import Couple, mixed
from eigentau.hats.network import Network
from eigentau.hats.results import HatCurve
from eigentau.noise.laws import Model
from eigentau.progress import Progress
from eigentau.series.record import Record
from eigentau.widening import CAUSES, LEAST_FACTOR

_CLOSED = 1e-10  # of the quietest pair's variance: a smaller closure is rounding


@dataclass
class Curves:
    clocks: list[HatCurve] = field(default_factory=list)
    closure: list[HatCurve] = field(default_factory=list)
    too_negative: dict[str, float] = field(default_factory=dict)  # a clock, and its first such tau
    is_open: bool = False  # whether the closure is larger than counters can make it
    left_out: int = 0


class Ensemble:
    def __init__(
        self,
        network: Network,
        records: Sequence[Record],
        model: Model,
        remove_drift: bool,
        spectra: SpectrumCache | None,
    ) -> None:
        self._network, self._records, self._model = network, list(records), model
        self._spectra: SpectrumCache = {} if spectra is None else spectra
        self.couples = {
            frozenset(pair): Couple.of(mixed(records, network.difference(*pair)), model)
            for pair in network.couples
        }
        self._drift = None
        if remove_drift:  # by one set of weights for all, so that pairs which close still do
            trends = sorted(
                (c.trend for c in self.couples.values()), key=lambda t: t.error.bound(0.5)
            )
            self._drift = trends[len(trends) // 2].removal
            self._records = [self._drift.removed_from(record) for record in records]
        self._solvers = {key: self._solver(couple) for key, couple in self.couples.items()}

    def _solver(self, couple: Couple) -> Solver:
        n, tau0_s = self._records[0].n, self._records[0].tau0_s
        options = self._model, self._spectra, self._drift, FOR_FITTED_NOISE
        return Solver(n, couple.analysed.clock, tau0_s, *options)

    def curves(
        self, statistic: Statistic, grid: Grid, confidence: float, progress: Progress
    ) -> Curves:
        measured = measure(self._records[0], statistic, grid)
        clocks, found = self._network.clocks, Curves(left_out=measured.left_out)
        allowances = {
            key: one.added_scatter(statistic, measured.m) for key, one in self.couples.items()
        }
        variances, lowers, uppers, edfs, factors = np.empty((5, len(clocks), measured.m.size))
        grams = []
        for point, m in enumerate(measured.m.tolist()):
            here = {key: float(added[point].sum()) for key, added in allowances.items()}
            level = self._level(statistic, m, here)
            grams.append(level.gram)
            for row, clock in enumerate(clocks):
                corner = corner_of(clock, level)
                draws = pivot.plausible_variances(corner.measurement, confidence) / corner.bias
                variances[row, point], edfs[row, point] = corner.variance, corner.edf
                lowers[row, point], uppers[row, point] = pivot.bounds_of(draws, confidence)
                factors[row, point] = _widening(corner.measurement, draws * corner.bias, confidence)
                if pivot.is_too_negative(draws):
                    found.too_negative.setdefault(clock, float(measured.tau_s[point]))
            progress((point + 1) / measured.m.size)
        for row, clock in enumerate(clocks):
            bounds = lowers[row], uppers[row]
            curve = _curve(clock, statistic, measured, variances[row], bounds, edfs[row])
            own = sum(added for key, added in allowances.items() if clock in key)
            causes = np.where(factors[row] > 1, np.take(CAUSES, np.argmax(own, axis=1)), "")
            found.clocks.append(
                replace(curve, widening=factors[row], widening_cause=tuple(causes.tolist()))
            )
        self._add_closure(found, statistic, measured, np.array(grams), confidence)
        return found

    def _level(self, statistic: Statistic, m: int, allowances: dict[Key, float]) -> Level:
        record = self._records[0]
        term, grid = statistic.like(m, record.n), FrequencyGrid.for_octaves(record.n.bit_length())
        kept = term.kept(record)
        terms = np.array([term.terms(one.phase) for one in self._records])
        terms = terms if kept is None else terms[:, kept]

        @cache
        def spectrum_of(key: Key) -> Spectrum:
            return self._solvers[key].spectrum(statistic, m, kept)

        return Level(
            network=self._network,
            gram=terms @ terms.T * (statistic.gain(m, record.tau0_s) / terms.shape[1]),
            densities={key: couple.density for key, couple in self.couples.items()},
            window=grid.window(term),
            square_window=grid.response(term, 2) * grid.widths,
            terms=terms.shape[1] * term.stride,
            spectrum_of=spectrum_of,
            allowances=allowances,
        )

    def _add_closure(
        self,
        found: Curves,
        statistic: Statistic,
        measured: Measured,
        grams: Floats,
        confidence: float,
    ) -> None:
        """The mean noise of a counter. With several loops, the interval is that of one."""
        loops = self._network.loops
        if not loops.size:
            return
        variance = np.einsum("li,pij,lj->p", loops, grams, loops) / len(loops)
        of_pairs = np.einsum("pii->pi", grams)
        if not (variance > _CLOSED * of_pairs.min(axis=1)).all():
            return
        # A counter's noise is part of its own pair, so the closure cannot outgrow the pairs.
        found.is_open = bool(np.median(variance / of_pairs.mean(axis=1)) > 1.15)
        record = mixed(self._records, loops[0])
        couple = Couple.of(record, self._model)
        limits = self._solver(couple).bounds(statistic, measured.m, confidence, record)
        bounds = variance / limits.high, variance / limits.low
        found.closure.append(_curve("counters", statistic, measured, variance, bounds, limits.edf))


def _widening(seen: pivot.Measurement, draws: Floats, confidence: float) -> float:
    """Of the range of deviations, over that for Gaussian noise. A bar may reach down to zero."""
    if not seen.level_scatter:
        return 1.0
    gaussian = pivot.plausible_variances(replace(seen, level_scatter=0.0), confidence)
    wide, plain = (np.ptp(np.sqrt(pivot.bounds_of(one, confidence))) for one in (draws, gaussian))
    return float(wide / plain) if wide >= LEAST_FACTOR * plain > 0 else 1.0


def _curve(
    name: str,
    statistic: Statistic,
    measured: Measured,
    variance: Floats,
    bounds: tuple[Floats, Floats],
    edf: Floats,
) -> HatCurve:
    return HatCurve(
        name=name,
        statistic=statistic.name,
        m=measured.m,
        tau_s=measured.tau_s,
        variance=variance,
        deviation=np.sqrt(np.maximum(variance, 0.0)),
        ci_lower=np.sqrt(bounds[0]),
        ci_upper=np.sqrt(bounds[1]),
        edf=edf,
        terms=measured.terms,
        widening=np.ones(measured.m.size),
        widening_cause=("",) * measured.m.size,
    )
