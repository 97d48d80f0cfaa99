"""A predictor of phase, and the error that it makes so many samples past the last one.

`best` is kriging. Real devices use `mean`, which holds the mean frequency that it learnt, or
`drift`, which continues a least-squares line through the frequency.
"""

from collections.abc import Callable
from dataclasses import dataclass, field, replace

import numpy as np

from eigentau._jit import Floats, Ints
from eigentau.answers.holdover_options import Predictor
from eigentau.answers.plausible import PlausibleClocks
from eigentau.answers.windows import (
    Guesses,
    MeanFrequencies,
    answers_as_guessed,
    best_answers,
    line_through,
    nearby,
)
from eigentau.errors import InputError
from eigentau.fitting import SAMPLE_SIZE
from eigentau.series.blocks import Blocks
from eigentau.series.spans import Spans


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
            cause = "with noise steeper than f^-2.5, a predictor must follow the drift"
            raise InputError("predictor", cause, "best or drift")

    def frequencies(self, steps: Ints) -> MeanFrequencies:
        """The mean frequency up to each horizon."""
        blocks, durations = self.blocks, self.blocks.durations
        ahead = Spans.of_samples(blocks.n - 1, blocks.n - 1 + steps)
        answer: Callable[[Guesses, PlausibleClocks], MeanFrequencies]
        if self.predictor == "best":
            answer, shares = best_answers, nearby(blocks, ahead, self.clocks.is_steep)
        elif self.predictor == "mean":
            answer, shares = (
                answers_as_guessed,
                np.tile(durations / durations.sum(), (steps.size, 1)),
            )
        else:
            answer, shares = answers_as_guessed, line_through(blocks, ahead, durations)
        found = answer(Guesses.beyond(blocks, ahead, shares), self.clocks)
        return replace(found, means=found.means + self.phase_steps.by_then(steps) / steps)

    def bounds(self, steps: Ints, confidence: float) -> Floats:
        """On the error in phase, at each horizon."""
        return steps * self.frequencies(steps).bounds(confidence)
