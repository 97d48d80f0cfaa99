"""How each point of a curve is shared out among a clock's components and the events left in."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from eigentau._jit import Floats, Ints
from eigentau.estimators.filters import Filter
from eigentau.estimators.form import Estimator
from eigentau.fitting import Fit
from eigentau.noise.model import NoiseModel
from eigentau.screening import Screened
from eigentau.series.record import Record

_MOST_ANCHORS = 400  # values of m that are worked out; a longer curve is interpolated
# The odds against a law that the best model lacks, if it would hold this share of the Allan
# variance at n/4. With longer odds, a random walk that shows only at long tau falls outside the
# last intervals more than one time in ten. With shorter ones, those are twice too wide on a clock
# that has only phase noise.
_ODDS_AGAINST, _NOTICED_SHARE = 8.0, 0.05


@dataclass(frozen=True)
class PreparedRecord:
    """A record and its model, each less any drift and lines that were to be removed."""

    record: Record
    mended: Floats  # its phase without the outliers, phase steps and wraps
    clock: NoiseModel
    screened: Screened
    fit: Fit
    evidence: Floats  # the likelihood of the record's slope under each plausible model

    @cached_property
    def smooth(self) -> Floats:
        """The mended phase without the frequency steps too."""
        return self.mended if self.screened.steps is None else self.mended - self.screened.steps

    @cached_property
    def step_sizes(self) -> Floats:
        return self.screened.events.frequency_steps.weighted.sizes

    @cached_property
    def likely_models(self) -> Floats:
        """The fit's sample, drawn again by that evidence and by what each adds to the best one."""
        models = self.fit.models
        last_octave = models.grid.window(Filter((self.record.n // 4,) * 2))
        parts = models.sample * (models.densities @ last_octave)
        shares = (parts / parts.sum(axis=1, keepdims=True))[:, models.best == 0]
        odds = 1 + _ODDS_AGAINST * np.minimum(shares / _NOTICED_SHARE, 1.0)
        sums = np.cumsum(self.evidence / odds.prod(axis=1))
        steps = (np.arange(sums.size) + 0.5) / sums.size
        return np.asarray(models.sample[np.searchsorted(sums, steps * sums[-1])])


@dataclass(frozen=True)
class FilterResponse:
    """What one estimator makes of each part of the clock, but for a factor."""

    cells: Floats  # the variance from each component at a level of one, in each frequency cell
    of_lines: float
    of_drift: float

    @classmethod
    def of(cls, estimator: Estimator, analysed: PreparedRecord) -> "FilterResponse":
        models, clock, tau0_s = analysed.fit.models, analysed.clock, analysed.record.tau0_s
        frequencies = np.array([tau0_s / line.period_s for line in clock.lines])
        powers = [line.amplitude_s**2 / 2 for line in clock.lines]
        window, lines, drift = np.zeros(models.grid.f.size), 0.0, 0.0
        for weight, taps in estimator.blend():
            term = Filter(*taps)
            window += weight * models.grid.window(term)
            if powers:
                lines += weight * float(np.abs(term.response(frequencies)) ** 2 @ powers)
            drift += weight * term.sees_drift * term.lowest_response**2
        return cls(models.densities * window, lines, drift * (clock.drift_per_s * tau0_s**2) ** 2)

    @cached_property
    def components(self) -> Floats:
        return np.asarray(self.cells.sum(axis=1))

    @property
    def signal(self) -> float:
        return self.of_lines + self.of_drift

    def variance(self, levels: Floats) -> Floats:
        """For one model, or for a row of levels for each."""
        return np.asarray(levels @ self.components + self.signal)


def event_shares(term: Filter, analysed: PreparedRecord) -> tuple[float, float]:
    """The shares of its mean square that go with the jumps, and with the frequency steps."""
    record, steps = analysed.record, analysed.screened.steps
    if analysed.mended is record.phase and steps is None:
        return 0.0, 0.0
    kept = term.kept(record) if term.count(record.n) else None
    if not term.terms_kept(record.n, kept) or not (whole := term.mean_square(record.phase, kept)):
        return 0.0, 0.0
    mended = whole if analysed.mended is record.phase else term.mean_square(analysed.mended, kept)
    smooth = mended if steps is None else term.mean_square(analysed.smooth, kept)
    return max(1 - mended / whole, 0.0), max(mended - smooth, 0.0) / max(whole, mended)


def anchors_among(ms: Ints) -> Ints:
    """In rising order."""
    anchors = np.unique(ms)
    if anchors.size <= _MOST_ANCHORS:
        return anchors
    places = np.geomspace(1, anchors.size, _MOST_ANCHORS).round().astype(np.int64)
    return np.asarray(anchors[np.unique(places) - 1])
