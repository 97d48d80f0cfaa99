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

from eigentau._jit import Floats
from eigentau.analysis.fit.fitting import Fit
from eigentau.analysis.fit.probes import Probe
from eigentau.estimators.form import Estimator
from eigentau.series.record import Record

_FEWEST_COSINES = 7
_EVIDENT_SIGMAS = 3.0  # for any allowance at all: Gaussian noise keeps its exact intervals
_LIKELY_SIGMAS = 2.0  # once there is one, for a probe to count in full
_TOLERANCE = 0.08  # of the Gaussian scatter, which is only known so well
_DOUBT = 1.9  # an excess that is itself measured must be taken larger, as in Student's t
_LEAST_SHARE = 0.25  # that a component must have of some probe for its scatter to be measured
MOST_SCATTER = 2.0  # the scatter of a level that one event sets


@dataclass(frozen=True)
class Scatter:
    """Relative variances of one probe's mean square."""

    gaussian: float
    seen: Floats  # from the slowest 7, 15, 31, ... cosines: a wandering level shows in the first
    doubts: Floats  # the relative error of each

    @classmethod
    def of(cls, probe: Probe, fit: Fit) -> "Scatter | None":
        if np.count_nonzero(probe.counts) <= _FEWEST_COSINES or not probe.variance:
            return None
        edf = fit.cells.edf(probe.term, fit.densities.sum(axis=0), probe.terms)
        cosines = cosines_of(probe.sums, probe.counts)
        counts = np.unique(np.minimum(2 ** np.arange(3, 10) - 1, cosines.size))
        used = counts * np.count_nonzero(probe.counts) / probe.counts.size
        gaussian = 2 / edf * (1 + _TOLERANCE + 2 * fit.bridged_share * probe.is_bridged)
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


def level_scatters(fit: Fit) -> Floats:
    """The relative variance of each random component's level."""
    found = np.zeros(len(fit.densities))
    pairs = [(probe, seen) for probe in fit.probes if (seen := Scatter.of(probe, fit))]
    if not pairs or max(scatter.sigmas for _, scatter in pairs) < _EVIDENT_SIGMAS:
        return found
    parts = np.array([fit.densities @ fit.cells.window(probe.term) for probe, _ in pairs])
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
    return np.minimum(found, MOST_SCATTER)


def thinning(estimator: Estimator, record: Record) -> float:
    """The measured part of the record, over the part that the estimator's remaining terms see.

    A few per cent of missing samples can leave `mdev` a tenth of the record. That holds a tenth of
    the jumps, so their level scatters ten times as much.
    """
    kept = estimator.kept(record)
    if kept is None or not kept.any():
        return 1.0
    terms_per_batch = max(1, kept.size * estimator.span // (2 * (record.n - estimator.span)))
    starts = np.arange(0, kept.size, terms_per_batch)
    counts, full = (
        np.add.reduceat(kept, starts, dtype=np.float64),
        np.diff(starts, append=kept.size),
    )
    seen = counts.sum() ** 2 / (counts**2 @ (1 / full)) / kept.size
    return max(1.0, (1 - record.gaps / record.n) / float(seen))
