"""How far does each component's level in this record stray from its long-run level?

For Gaussian noise, no further than the exact distribution says. Heavy tails, jumps and a wandering
level make it stray more. That shows in how squared terms vary from batch to batch: with the mean
taken out, each cosine over the batches varies as much as the mean would from record to record.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy import fft
from scipy.optimize import nnls

from eigentau._jit import Floats
from eigentau.fitting import tuning
from eigentau.fitting.octaves import OctaveVariance
from eigentau.fitting.sample import Models
from eigentau.series.ramp import ramp

FEWEST_COSINES = 7


@dataclass(frozen=True)
class Scatter:
    """Relative variances of one octave's mean square."""

    octave: OctaveVariance
    gaussian: float
    seen: Floats  # from the slowest 7, 15, 31, ... cosines: a wandering level shows in the first
    errors: Floats  # the relative error of each

    @property
    def weight(self) -> float:
        """An octave that is only just long enough hardly counts."""
        return float(ramp(self.octave.spans, *tuning.SPANS))

    @property
    def sigmas(self) -> float:
        """How far the scatter exceeds the Gaussian one. Its cube root is close to normal."""
        spread = self.errors / 3
        return float(((np.cbrt(self.seen / self.gaussian) - 1 + spread**2) / spread).max())


def scatters_of(
    octaves: Sequence[OctaveVariance], models: Models, bridged_share: float
) -> tuple[Scatter, ...]:
    """Of each octave that has enough batches."""
    density, found = models.typical @ models.densities, []
    for octave in octaves:
        filled = np.count_nonzero(octave.counts) / octave.counts.size
        if (
            min(octave.spans, filled * octave.counts.size) <= FEWEST_COSINES + 1
            or not octave.variance
        ):
            continue
        edf = models.grid.edf(octave.term, density, octave.terms)
        cosines = cosines_of(octave.sums, octave.counts)[: int(octave.spans / filled) - 1]
        counts = np.unique(np.minimum(2 ** np.arange(3, 10) - 1, cosines.size))
        gaussian = 2 / edf * (1 + tuning.GAUSSIAN_TOLERANCE + 2 * bridged_share * octave.is_bridged)
        # A batch with few degrees of freedom has a long tail, and chance then scatters them more.
        errors = np.sqrt(2 / (counts * filled) + 12 / edf)
        found.append(Scatter(octave, gaussian, np.cumsum(cosines)[counts - 1] / counts, errors))
    return tuple(found)


def cosines_of(sums: Floats, counts: Floats) -> Floats:
    """From each cosine over the batches, the relative variance of the mean of them all."""
    departures = sums / sums.sum() - counts / counts.sum()
    return np.asarray(sums.size * fft.dct(departures, norm="ortho")[1:] ** 2)


def level_scatter(scatters: Sequence[Scatter], models: Models) -> Floats:
    """The relative variance of each component's level, beyond the Gaussian one."""
    sigmas = np.array([scatter.sigmas for scatter in scatters])
    weights = np.array([scatter.weight for scatter in scatters])
    evidence = (weights * ramp(sigmas, *tuning.EVIDENT_SIGMAS)).max(initial=0.0)
    if not evidence:
        return np.zeros(len(models.components))
    windows = np.array([models.grid.window(scatter.octave.term) for scatter in scatters])
    parts = windows @ models.densities.T * models.typical
    shares = parts / parts.sum(axis=1, keepdims=True)
    gaussian, overall, most = np.array([(s.gaussian, s.seen[-1], s.seen.max()) for s in scatters]).T
    likely, of_slowest = (
        ramp(sigmas, *tuning.LIKELY_SIGMAS),
        tuning.STUDENT_FACTOR * (most - gaussian),
    )
    excess = likely * of_slowest + (1 - likely) * (overall - gaussian)
    errors = likely * (gaussian + of_slowest) / 2 + (1 - likely) * np.maximum(gaussian, overall)
    seen = ramp((weights * shares.T).max(axis=1), *tuning.SEEN_SHARE)
    # The last rows keep a component that is hardly seen from taking on a huge scatter.
    design = np.r_[
        seen * shares**2 * (weights / errors)[:, None], np.eye(seen.size) / tuning.MOST_SCATTER
    ]
    found = seen * nnls(design, np.r_[excess * weights / errors, np.zeros(seen.size)])[0]
    return np.asarray(evidence * np.minimum(found, tuning.MOST_SCATTER))
