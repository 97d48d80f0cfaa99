"""A predictor of phase, and the error that it makes so many samples past the last one.

`best` is kriging. Real devices use `mean`, which holds the mean frequency that it learnt, or
`drift`, which continues a least-squares line through the frequency.
"""

from dataclasses import dataclass, field, replace

import numpy as np

from eigentau._jit import Floats, Ints
from eigentau.answers.holdover_options import Predictor
from eigentau.answers.plausible import PlausibleClocks
from eigentau.answers.windows import Guesses, MeanFrequencies, answers_as_guessed, best_answers
from eigentau.errors import InputError
from eigentau.fitting import SAMPLE_SIZE
from eigentau.series.blocks import Blocks


@dataclass(frozen=True)
class PhaseSteps:
    """Those of the record, which may come again as often."""

    sizes: Floats = field(default_factory=lambda: np.empty(0))
    samples: int = 1

    def by_then(self, steps: Ints) -> Floats:
        """What they have added after so many samples, in each of a seeded set of futures."""
        if not self.sizes.size:
            return np.zeros((1, steps.size))
        rng = np.random.default_rng(3)
        waits = -np.log((rng.permutation(SAMPLE_SIZE) + 0.5) / SAMPLE_SIZE)[:, None]
        counts = np.maximum(np.ceil(steps * self.sizes.size / self.samples - waits), 0.0)
        size = np.sqrt(np.mean(self.sizes**2))
        return np.asarray(size * np.sqrt(counts) * rng.standard_normal((SAMPLE_SIZE, 1)))


@dataclass(frozen=True)
class Forecast:
    blocks: Blocks  # of what is learnt from, with both its ends in focus
    clocks: PlausibleClocks
    predictor: Predictor
    phase_steps: PhaseSteps = field(default_factory=PhaseSteps)

    @classmethod
    def unbroken(cls, intervals: int, clocks: PlausibleClocks, predictor: Predictor) -> "Forecast":
        return cls(Blocks(intervals + 1, focus=(0, intervals)), clocks, predictor)

    def __post_init__(self) -> None:
        if self.blocks.left.size < (1 if self.predictor == "mean" else 2):
            raise InputError(
                "learn_s", "gaps leave too little of it to learn from", "a longer time"
            )
        if self.predictor == "mean" and self.clocks.is_steep:
            cause = "noise as steep as f^-3 gives the mean frequency no finite error"
            raise InputError("predictor", cause, "best or drift")

    def frequencies(self, steps: Ints) -> MeanFrequencies:
        """The mean frequency up to each horizon."""
        guesses = Guesses.ahead(self.blocks, steps)
        if self.predictor == "best":
            found = best_answers(guesses, self.clocks)
        else:
            found = answers_as_guessed(
                replace(guesses, on_rates=self._learnt(guesses)), self.clocks
            )
        return replace(found, means=found.means + self.phase_steps.by_then(steps) / steps)

    def bounds(self, steps: Ints, confidence: float) -> Floats:
        """On the error in phase, at each horizon."""
        return steps * self.frequencies(steps).bounds(confidence)

    def _learnt(self, guesses: Guesses) -> Floats:
        """A device's weights on the rates, for each horizon."""
        mean = self.blocks.durations / self.blocks.durations.sum()
        if self.predictor == "mean":
            return np.tile(mean, (len(guesses.links), 1))
        middle = mean @ self.blocks.rates_of_drift
        times, ahead = self.blocks.rates_of_drift - middle, guesses.links.of_drift(self.blocks.n)
        return np.asarray(mean + np.outer(ahead - middle, mean * times / (mean @ times**2)))
