"""How fast does the frequency drift, and is that more than the noise could mimic?

A plain line through the frequency leans on the two end samples of phase, which is poor under
white PM. The best weights on the block rates suit any noise.
"""

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy import special

from eigentau._jit import Floats
from eigentau.answers.estimate import Error, Estimate
from eigentau.answers.kriging import best_weights, slow_waves
from eigentau.errors import InputError
from eigentau.estimators.filters import Filter
from eigentau.fitting import PRIOR_POWER, Fit, changes_of, level_against
from eigentau.noise.model import NoiseModel
from eigentau.series.drift import Drift

_FALSE_DRIFTS = 1e-3  # of the clocks that have none
_OFFSET_SIGMAS = 3.0
# The last octaves seldom tell a walk from a flicker, and a walk mimics far more drift. So a model
# is weighted by this power of the drift that it mimics, or intervals on a late walk are too short.
_CAUTION = 0.9


@dataclass(frozen=True)
class Trend:
    """The drift and the mean frequency of a record, in phase per sample.

    error: that of the slope.
    level: of the record's noise against the model's. It is 1 unless the noise was given.
    """

    fit: Fit
    shares: Floats  # of each block rate in the slope
    slope: float
    error: Error
    is_drifting: bool
    level: float

    def drift(self, confidence: float) -> Estimate:
        """Of fractional frequency, per second."""
        per_s = self.fit.residual.tau0_s**-2
        return self.error.scaled(per_s).about(self.slope * per_s, confidence)

    @property
    def evidence(self) -> Floats:
        """The slope's likelihood under each model, for a clock with no drift but an evident one."""
        return _likelihoods(self.slope, self.error.sigmas, self.is_drifting)

    @property
    def evidence_with_drift(self) -> Floats:
        """The same, for a clock that may hide a drift."""
        return _likelihoods(self.slope, self.error.sigmas, may_drift=True)

    @property
    def hidden_squares(self) -> Floats:
        """Under each model, the expected square of a drift that is not evident."""
        sigmas, power = self.error.sigmas, PRIOR_POWER
        if not sigmas.all():
            return np.zeros(sigmas.size)
        half = -(np.minimum(abs(self.slope) / sigmas, 1e8) ** 2) / 2
        ratio = special.hyp1f1(-0.5 - power, 0.5, half) / special.hyp1f1(0.5 - power, 0.5, half)
        return np.asarray(2 * power * ratio * sigmas**2)

    @cached_property
    def removal(self) -> Drift:
        """The slope as weights on the whole record."""
        return Drift(self.fit.blocks.weights(self.shares))

    @property
    def clock(self) -> NoiseModel:
        """The noise, with the drift if that is evident."""
        if not (self.is_drifting and self.fit.noise.has_noise):
            return self.fit.noise
        drift_per_s = self._scale * self.slope / self.fit.residual.tau0_s**2
        return replace(self.fit.noise, drift_per_s=drift_per_s)

    @property
    def frequency_offset(self) -> float:
        """The mean frequency if it is evident. A time error sees it."""
        record, models = self.fit.residual, self.fit.models
        whole = models.grid.window(Filter((record.n - 1,))) @ (models.best @ models.densities)
        mean, sigma = record.mean_frequency(), math.sqrt(self.level * whole) / (record.n - 1)
        return self._scale * mean * (abs(mean) * record.tau0_s > _OFFSET_SIGMAS * sigma)

    @property
    def _scale(self) -> float:
        """Only the shape of a given noise bears on an interval, so a signal is scaled to match."""
        return self.level**-0.5 if self.level and not self.fit.noise.lines else 1.0


def trend_of(fit: Fit, steps: Floats | None) -> Trend:
    """`steps` is the phase of the frequency steps that were found. They are not drift."""
    blocks, changes, models = fit.blocks, changes_of(fit.blocks), fit.models
    if not np.any(changes @ blocks.rates_of_drift):
        raise InputError("values", "gaps leave under two frequencies", "a longer record")
    waves = blocks.spans.of_waves(slow_waves(fit.sinusoids, blocks.n, len(changes)), blocks.n)
    signals = changes @ np.c_[blocks.rates_of_drift, waves.real, waves.imag]
    # The guess is that there is no drift, so its error is minus the drift.
    in_guess, free = -np.eye(signals.shape[1])[0], np.zeros(signals.shape[1])
    covariances = fit.rate_changes.of(models.components)
    among = np.tensordot(models.typical, covariances, 1)
    weights = best_weights(among, np.zeros(len(among)), signals, in_guess, free)
    shares = weights @ changes / (weights @ signals[:, 0])

    level = level_against(models, fit.residual) if fit.source == "given" else 1.0
    sigmas = np.sqrt(level * fit.long_run_sample @ np.maximum(covariances @ weights @ weights, 0))
    slope = float(shares @ blocks.rates(fit.residual.phase))
    of_steps = 0.0 if steps is None else float(shares @ blocks.rates(steps))
    weights = _likelihoods(slope, sigmas, may_drift=True) * (
        sigmas**_CAUTION if sigmas.all() else 1
    )
    error, least = Error(sigmas, weights / weights.sum()), min(abs(slope), abs(slope - of_steps))
    is_drifting = bool(sigmas.all() and error.chance_beyond(least) < _FALSE_DRIFTS)
    return Trend(fit, shares, slope, error, is_drifting, level)


def _likelihoods(slope: float, sigmas: Floats, may_drift: bool) -> Floats:
    """The fit is blind to drift, so the slope is further evidence on the models.

    If the clock may drift, the square of its drift has the prior of any other level. A slope near
    zero then speaks against a strong walk, and a huge one says nothing.
    """
    if not sigmas.all():
        return np.ones(sigmas.size)
    squares, sizes = np.minimum(abs(slope) / sigmas, 1e8) ** 2, sigmas / sigmas.max()
    if not may_drift:
        return np.asarray(np.exp((squares.min() - squares) / 2) / sizes)
    spread = special.hyp1f1(0.5 - PRIOR_POWER, 0.5, -squares / 2)
    return np.asarray(spread * sizes ** (2 * PRIOR_POWER - 1))
