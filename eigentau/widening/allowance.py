"""An allowance for noise that is not Gaussian, or whose level wanders, measured from the record.

Either one makes a component's level in this record scatter about its long-run level. That adds
(its share of the variance)^2 x (that scatter) to the relative variance of any estimate, which is
smooth in tau. The scatter shows in how squared terms vary from batch to batch: with the mean taken
out, each cosine over the batches varies as much as the mean itself would from record to record.
"""

from dataclasses import dataclass

import numpy as np
from scipy import fft
from scipy.optimize import nnls

from eigentau._jit import Floats, Ints
from eigentau.answers.description import Description
from eigentau.estimators.form import Estimator
from eigentau.estimators.statistics import Statistic
from eigentau.fitting.fit import Fit
from eigentau.fitting.octaves import OctaveVariance
from eigentau.screening.events import scatter_of
from eigentau.series.record import Record
from eigentau.widening.shares import Shares, anchors_among

_FEWEST_COSINES = 7
_EVIDENT_SIGMAS = 3.0  # for any allowance at all: Gaussian noise keeps its exact intervals
_LIKELY_SIGMAS = 2.0  # once there is one, for a octave to count in full
_TOLERANCE = 0.08  # of the Gaussian scatter, which is only known so well
_DOUBT = 1.9  # an excess that is itself measured must be taken larger, as in Student's t
_STEP_DOUBT = 1.5  # the same for frequency steps, some of which are too small to find
_LEAST_SHARE = 0.25  # that a component must have of some octave for its scatter to be measured
_MOST = 2.0  # the scatter of a level that one event sets


@dataclass(frozen=True)
class Allowance:
    """Relative variances from one record to the next."""

    record: Record
    levels: Floats  # of each random component's level
    steps: float  # of the power of the frequency steps that were found
    events: float  # of that of the outliers, phase steps and wraps, were they to recur at random

    @classmethod
    def of(cls, record: Record, description: Description, event_sizes: Floats) -> "Allowance":
        """Levels and steps are only measured where the noise was fitted."""
        if description.fit is None:
            return cls(record, np.empty(0), 0.0, scatter_of(event_sizes))
        steps = _STEP_DOUBT * scatter_of(description.frequency_steps)
        return cls(record, _level_scatters(description.fit), steps, scatter_of(event_sizes))

    def __bool__(self) -> bool:
        return bool(self.levels.any() or self.steps or self.events)

    def along(self, statistic: Statistic, m: Ints, shares: Shares) -> Floats:
        """What it adds to the relative variance of each point."""
        thinned = np.ones(m.size)
        if self.record.gaps and (self.levels.any() or self.steps):
            anchors = anchors_among(m)
            estimators = (statistic.at(at, self.record.n).estimator(at) for at in anchors.tolist())
            thinned = np.interp(m, anchors, [_thinning(one, self.record) for one in estimators])
        levels = np.minimum(np.outer(thinned, self.levels), _MOST)
        of_levels = (shares.of_components[:, : self.levels.size] ** 2 * levels).sum(axis=1)
        # Steps found one by one show a scatter that the batches may be too few to prove.
        of_steps = shares.steps**2 * np.minimum(thinned * self.steps, _MOST)
        return np.asarray(np.maximum(of_levels, of_steps) + shares.events**2 * self.events)


@dataclass(frozen=True)
class Scatter:
    """Relative variances of one octave's mean square."""

    gaussian: float
    seen: Floats  # from the slowest 7, 15, 31, ... cosines: a wandering level shows in the first
    doubts: Floats  # the relative error of each

    @classmethod
    def of(cls, octave: OctaveVariance, fit: Fit) -> "Scatter | None":
        if np.count_nonzero(octave.counts) <= _FEWEST_COSINES or not octave.variance:
            return None
        edf = fit.grid.edf(octave.term, fit.densities.sum(axis=0), octave.terms)
        cosines = cosines_of(octave.sums, octave.counts)
        counts = np.unique(np.minimum(2 ** np.arange(3, 10) - 1, cosines.size))
        used = counts * np.count_nonzero(octave.counts) / octave.counts.size
        gaussian = 2 / edf * (1 + _TOLERANCE + 2 * fit.bridged_share * octave.is_bridged)
        # A batch with few degrees of freedom has a long tail, and chance then scatters them more.
        return cls(gaussian, np.cumsum(cosines)[counts - 1] / counts, np.sqrt(2 / used + 12 / edf))

    @property
    def sigmas(self) -> float:
        """How far the scatter exceeds the Gaussian one. Its cube root is close to normal."""
        spread = self.doubts / 3
        return float(((np.cbrt(self.seen / self.gaussian) - 1 + spread**2) / spread).max())


def cosines_of(sums: Floats, counts: Floats) -> Floats:
    """From each cosine over the batches, the relative variance of the mean of them all."""
    departures = sums / sums.sum() - counts / counts.sum()
    return np.asarray(sums.size * fft.dct(departures, norm="ortho")[1:] ** 2)


def _level_scatters(fit: Fit) -> Floats:
    """The relative variance of each random component's level."""
    found = np.zeros(len(fit.densities))
    pairs = [(octave, seen) for octave in fit.octaves if (seen := Scatter.of(octave, fit))]
    if not pairs or max(scatter.sigmas for _, scatter in pairs) < _EVIDENT_SIGMAS:
        return found
    parts = np.array([fit.densities @ fit.grid.window(octave.term) for octave, _ in pairs])
    shares = parts / parts.sum(axis=1, keepdims=True)
    excess, errors = np.empty((2, len(pairs)))
    for row, (_, scatter) in enumerate(pairs):
        if scatter.sigmas > _LIKELY_SIGMAS:
            excess[row] = _DOUBT * (scatter.seen.max() - scatter.gaussian)
            errors[row] = (scatter.gaussian + excess[row]) / 2
        else:
            excess[row] = scatter.seen[-1] - scatter.gaussian
            errors[row] = max(scatter.gaussian, scatter.seen[-1])
    is_seen = shares.max(axis=0) > _LEAST_SHARE
    if is_seen.any():
        design = shares[:, is_seen] ** 2 / errors[:, None]
        found[is_seen] = nnls(design, excess / errors)[0]
    return np.minimum(found, _MOST)


def _thinning(estimator: Estimator, record: Record) -> float:
    """The measured part of the record, over the part that the estimator's remaining terms see.

    A few per cent of missing samples can leave `mdev` a tenth of the record. That holds a tenth of
    the jumps, so their level scatters ten times as much.
    """
    kept = estimator.kept(record)
    if kept is None or not kept.any():
        return 1.0
    room = max(record.n - estimator.span, 1)  # a total's terms can be as long as the record
    terms_per_batch = max(1, kept.size * estimator.span // (2 * room))
    starts = np.arange(0, kept.size, terms_per_batch)
    counts = np.add.reduceat(kept, starts, dtype=np.float64)
    full = np.diff(starts, append=kept.size)
    seen = counts.sum() ** 2 / (counts**2 @ (1 / full)) / kept.size
    return max(1.0, (1 - record.gaps / record.n) / float(seen))
