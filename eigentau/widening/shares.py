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


@dataclass(frozen=True)
class Analysed:
    """A record and its model, each less any drift and lines that were to be removed."""

    record: Record
    mended: Floats  # its phase without the outliers, phase steps and wraps
    clock: NoiseModel
    screened: Screened
    fit: Fit
    slope_sigmas: Floats  # of the clock's drift, under each plausible model

    @cached_property
    def line_frequencies(self) -> Floats:
        return np.array([self.record.tau0_s / line.period_s for line in self.clock.lines])

    @property
    def slope(self) -> float:
        return self.clock.drift_per_s * self.record.tau0_s**2


@dataclass(frozen=True)
class FilterResponse:
    """What one estimator makes of each part of the clock, but for a factor."""

    cells: Floats  # the variance from each component at a level of one, in each frequency cell
    lines: Floats  # the variance from each line
    drift: float  # that from a slope of one

    @classmethod
    def of(cls, estimator: Estimator, analysed: Analysed) -> "FilterResponse":
        models = analysed.fit.models
        powers = [line.amplitude_s**2 / 2 for line in analysed.clock.lines]
        window, lines, drift = np.zeros(models.grid.f.size), np.zeros(len(powers)), 0.0
        for weight, term in estimator.blend():
            window += weight * models.grid.window(term)
            if powers:
                lines += weight * np.abs(term.response(analysed.line_frequencies)) ** 2 * powers
            drift += weight * term.sees_drift * term.lowest_response**2
        return cls(models.densities * window, lines, drift)

    @cached_property
    def components(self) -> Floats:
        return np.asarray(self.cells.sum(axis=1))

    def variance(self, levels: Floats, slopes: Floats | float) -> Floats:
        """For one model, or for a row of levels and a slope for each."""
        return np.asarray(levels @ self.components + self.lines.sum() + self.drift * slopes**2)


def event_shares(term: Filter, analysed: Analysed) -> tuple[float, float]:
    """The shares of its mean square that go with the jumps, and with the frequency steps."""
    record, steps = analysed.record, analysed.screened.steps
    if analysed.mended is record.phase and steps is None:
        return 0.0, 0.0
    kept = term.kept(record) if term.count(record.n) else None
    if not term.terms_kept(record.n, kept) or not (whole := term.mean_square(record.phase, kept)):
        return 0.0, 0.0
    mended = whole if analysed.mended is record.phase else term.mean_square(analysed.mended, kept)
    smooth = mended if steps is None else term.mean_square(analysed.mended - steps, kept)
    return max(1 - mended / whole, 0.0), max(mended - smooth, 0.0) / max(whole, mended)


def anchors_among(ms: Ints) -> Ints:
    """In rising order."""
    anchors = np.unique(ms)
    if anchors.size <= _MOST_ANCHORS:
        return anchors
    places = np.geomspace(1, anchors.size, _MOST_ANCHORS).round().astype(np.int64)
    return np.asarray(anchors[np.unique(places) - 1])
