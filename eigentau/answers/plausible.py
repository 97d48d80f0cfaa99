"""All the clocks that could have made a record, or that a stated model stands for.

Everything is in units of the sample interval, with phase in seconds.
"""

from dataclasses import dataclass, field, replace

import numpy as np
from numpy.typing import NDArray

from eigentau._jit import Floats
from eigentau.answers.drift import Trend
from eigentau.fitting import SAMPLE_SIZE, Component, Models, Sinusoid, level_against
from eigentau.noise.laws import Model, PowerLaw
from eigentau.noise.model import NoiseModel
from eigentau.noise.summed import STEEPEST_ALPHA
from eigentau.series.spans import Spans

# A given noise is taken at its stated level, unless the record's own is outside these multiples of
# it. A noisier record would make every answer too sure; a far quieter one shows a placeholder.
_STATED_LEVEL = (1e-6, 3.0)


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
        typical, levels, hidden = models.typical, fit.long_run_sample, trend.hidden_squares
        if fit.source == "given":
            typical = typical * level_factor(trend)
            levels, hidden = typical[None], np.zeros(1)
        elif not fit.is_fitted:  # white FM and a walk, either of which could give all the scatter
            white = level_against(replace(models, best=models.typical), fit.residual)
            levels, hidden = levels + white * models.typical, np.zeros(1)
        return cls(
            models.components,
            models.model,
            typical,
            levels,
            trend.error.weights,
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
        """Whether only weights that cancel drift have a finite variance."""
        laws = (part for part in self.components if isinstance(part, PowerLaw))
        return any(law.alpha <= STEEPEST_ALPHA for law in laws)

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


def level_factor(trend: Trend) -> float:
    """By which a given noise is scaled for the answers."""
    least, most = _STATED_LEVEL
    return 1.0 if not trend.level or least <= trend.level <= most else trend.level
