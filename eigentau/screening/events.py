"""Outliers, phase steps and frequency steps, and what they add to a record."""

from dataclasses import dataclass, replace

import numpy as np

from eigentau._jit import Floats, Ints
from eigentau.screening.shocks import FREQUENCY_STEP, OUTLIER, PHASE_STEP

LONGEST_SPIKE = 16  # samples; phase that stays away longer has stepped
_ONE_INCIDENT = 4  # samples: events so close together have one cause


@dataclass(frozen=True)
class Events:
    """Parallel arrays, in order of time. Sizes are in seconds, or seconds per sample."""

    kinds: Ints
    places: Ints
    sizes: Floats
    sigmas: Floats  # how far each stands out of the noise
    weights: Floats  # how much of each counts as an event. A marginal one is mostly noise

    def only(self, flags: np.ndarray) -> "Events":
        return Events(*(values[flags] for values in vars(self).values()))

    def joined(self, other: "Events") -> "Events":
        pairs = zip(vars(self).values(), vars(other).values(), strict=True)
        both = Events(*map(np.concatenate, pairs))
        return both.only(np.argsort(both.places, kind="stable"))

    @property
    def jumps(self) -> "Events":
        """The outliers and phase steps."""
        return self.only(self.kinds != FREQUENCY_STEP)

    @property
    def phase_steps(self) -> "Events":
        return self.only(self.kinds == PHASE_STEP)

    @property
    def frequency_steps(self) -> "Events":
        return self.only(self.kinds == FREQUENCY_STEP)

    @property
    def weighted(self) -> "Events":
        """The part of each that counts."""
        counted = replace(self, sizes=self.sizes * self.weights, weights=np.ones(self.sizes.size))
        return counted.only(self.weights > 0)

    @property
    def incidents(self) -> Ints:
        """Where each run of neighbouring events starts, among these."""
        return np.flatnonzero(np.diff(self.places, prepend=-2 * _ONE_INCIDENT) > _ONE_INCIDENT)

    @property
    def incident_sizes(self) -> Floats:
        return np.maximum.reduceat(np.abs(self.sizes), self.incidents)

    def phase(self, n: int) -> Floats:
        """What they add to a record."""
        steps = self.only(self.kinds != OUTLIER)
        lengths = np.diff(steps.places, prepend=0, append=n)
        rates = np.cumsum(np.append(0.0, steps.sizes * (steps.kinds == FREQUENCY_STEP)))
        jumps = np.append(0.0, steps.sizes * (steps.kinds == PHASE_STEP))
        starts = np.cumsum(jumps + np.append(0.0, rates * lengths)[:-1])
        phase = np.repeat(starts, lengths)
        if rates.any():
            since = np.arange(n) - np.repeat(np.append(0, steps.places), lengths)
            phase += since * np.repeat(rates, lengths)
        outliers = self.only(self.kinds == OUTLIER)
        np.add.at(phase, outliers.places, outliers.sizes)
        return phase


NO_EVENTS = Events(*np.empty((2, 0), np.int64), *np.empty((3, 0)))
