"""All the clocks that could have made a record, or that a stated model stands for.

Everything is in units of the sample interval, with phase in seconds.
"""

from dataclasses import dataclass, field, replace

import numpy as np
from numpy.typing import NDArray

from eigentau._jit import Floats
from eigentau.answers.drift import Trend
from eigentau.estimators.filters import Filter
from eigentau.fitting import LAWS, SAMPLE_SIZE, Component, Models, Sinusoid, level_against
from eigentau.noise.laws import Model, PowerLaw
from eigentau.noise.model import NoiseModel
from eigentau.series.spans import Spans

# A given noise is taken at its stated level, unless the record's own is outside these multiples of
# it. A noisier record would make every answer too sure; a far quieter one shows a placeholder.
_STATED_LEVEL = (1e-6, 3.0)
_STEEP_ALPHA = -2.5  # the variance of any others is lost to rounding below it, and infinite from -3
# These three trade the width of a bound on a clock with no walk against how often it holds on one
# whose walk is only just emerging. `./run bench answers` shows both. A law counts as lacking under
# that share of the last octave's variance, and a clock is weighted by that power of its wander.
_ODDS_OF_NONE, _NEGLIGIBLE, _CAUTION = 4.0, 0.015, 0.7


@dataclass(frozen=True)
class PlausibleClocks:
    """Each has a row of `levels`, a weight and a variance of its drift.

    typical: the levels for which the best weights are chosen.
    slope: the drift, if it is evident. The variances are about this.
    is_drifting: whether the record shows a drift, of which the best weights then cancel any amount.
    lines: sinusoids, with their phases at the middle of the record.
    line_turns: for each clock and line, how far it is from that phase, in cycles.
    """

    components: tuple[Component, ...]
    model: Model
    typical: Floats
    levels: Floats
    weights: Floats
    slope: float
    drift_variances: Floats
    is_drifting: bool
    lines: tuple[Sinusoid, ...]
    line_turns: Floats = field(default_factory=lambda: np.zeros((1, 1)))

    @classmethod
    def of(cls, trend: Trend) -> "PlausibleClocks":
        fit, models = trend.fit, trend.fit.models
        typical, levels, hidden = models.typical, fit.long_run_sample, np.zeros(1)
        weights = np.ones(1)
        if fit.is_fitted:
            typical = models.sample.mean(axis=0)  # a bound is set by the worse of the clocks
            hidden = trend.hidden_squares / _ODDS_OF_NONE
            weights = trend.evidence_with_drift * _prior_odds(models)
            weights *= (trend.error.sigmas / trend.error.sigmas.max()) ** _CAUTION
        elif fit.source == "given":
            typical = typical * level_factor(trend)
            levels = typical[None]
        else:  # white FM and a walk, either of which could give all the scatter
            levels = levels + typical * level_against(replace(models, best=typical), fit.residual)
        return cls(
            models.components,
            models.model,
            typical,
            levels,
            weights / weights.sum(),
            trend.slope * trend.is_drifting,
            trend.error.sigmas**2 if trend.is_drifting else hidden,
            trend.is_drifting,
            fit.sinusoids,
        )

    @classmethod
    def stated(cls, clock: NoiseModel, tau0_s: float, model: Model) -> "PlausibleClocks":
        """With no record, a line may be anywhere in its cycle."""
        components = Models.given(clock, tau0_s, model, 2).components
        ones, slope = np.ones(len(components)), clock.drift_per_s * tau0_s**2
        lines = tuple(Sinusoid(tau0_s / line.period_s, line.amplitude_s) for line in clock.lines)
        drift = slope, np.zeros(1), False
        return cls(components, model, ones, ones[None], np.ones(1), *drift, lines).at_any_time()

    @property
    def is_steep(self) -> bool:
        """Whether the weights must cancel drift."""
        laws = (part for part in self.components if isinstance(part, PowerLaw))
        return any(law.alpha < _STEEP_ALPHA for law in laws)

    def at_any_time(self) -> "PlausibleClocks":
        """With the lines anywhere in their cycles."""
        if not self.lines:
            return self
        turns = np.random.default_rng(2).random((SAMPLE_SIZE, len(self.lines)))
        turns[:, 0] = (np.arange(SAMPLE_SIZE) + 0.5) / SAMPLE_SIZE
        return replace(self, line_turns=turns)

    def about_sample(self, later: int) -> "PlausibleClocks":
        """For a part of the record whose middle is so many samples later."""
        lines = (
            Sinusoid(line.f, line.amplitude * np.exp(2j * np.pi * line.f * later))
            for line in self.lines
        )
        return replace(self, lines=tuple(lines))

    def waves(self, spans: Spans, n: int) -> NDArray[np.complex128]:
        """Its real part is what each line adds to each mean frequency."""
        amplitudes = np.array([line.amplitude for line in self.lines], np.complex128)
        return spans.of_waves(np.array([line.f for line in self.lines]), n) * amplitudes


def _prior_odds(models: Models) -> Floats:
    """A clock may well lack any one law of frequency noise, or all three."""
    parts = models.sample * (models.densities @ models.grid.window(Filter((models.n // 4,) * 2)))
    laws, extras = parts[:, : len(LAWS)], parts[:, len(LAWS) :].sum(axis=1, keepdims=True)
    quicker = np.cumsum(laws, axis=1)[:, 1:-1] + extras  # than each of the three
    shares = np.c_[laws[:, 2:] / quicker, laws[:, 2:].sum(axis=1) / quicker[:, 0]]
    return np.asarray((1 + _ODDS_OF_NONE * np.exp(-shares / _NEGLIGIBLE)).prod(axis=1))


def level_factor(trend: Trend) -> float:
    """By which a given noise is scaled for the answers."""
    least, most = _STATED_LEVEL
    return 1.0 if not trend.level or least <= trend.level <= most else trend.level
