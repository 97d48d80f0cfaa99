"""By how much does each thing that was found raise the Allan deviation?"""

import numpy as np

from eigentau._jit import Bools, Floats
from eigentau.estimators.filters import Filter
from eigentau.fitting import Sinusoid
from eigentau.screening.events import Events
from eigentau.screening.shocks import OUTLIER
from eigentau.series.record import Record

_LEAST_EFFECT = 0.01  # that is worth a remedy
_MOST_EFFECT = 1e15  # where there is no noise to compare with


class Effects:
    """A *power* is a mean square of second differences, at each octave up to a quarter of the
    record. `noise` is the record less its jumps, lines and drift, and `steps` its frequency steps.
    """

    def __init__(self, noise: Record, steps: Floats | None) -> None:
        self._n = noise.n
        without_steps, rows = noise.phase if steps is None else noise.phase - steps, []
        for m in (2**octave for octave in range(max(noise.n // 4, 1).bit_length())):
            term = Filter((m, m))
            if term.terms_kept(noise.n, kept := term.kept(noise)):
                power = term.mean_square(noise.phase, kept)
                rest = power if steps is None else min(power, term.mean_square(without_steps, kept))
                rows.append((m, rest, power - rest))
        self._m, self._of_noise, self._of_steps = np.reshape(rows, (-1, 3)).T

    def of(self, powers: Floats) -> Floats:
        """For each row: the share by which it raises the deviation, where that is most."""
        return np.asarray(self._raised(powers).max(axis=-1, initial=0.0))

    def matter(self, powers: Floats) -> Bools:
        """Whether it is anywhere more than a trifle, and more than half the error of the curve."""
        least = np.maximum(_LEAST_EFFECT, np.sqrt(self._m / self._n) / 2)
        return np.asarray((self._raised(powers) > least).any(axis=-1))

    def powers_of_jumps(self, jumps: Events) -> Floats:
        """A row for each."""
        m, place, terms = self._m, jumps.places[:, None], self._n - 2 * self._m
        of_outlier = (
            1.0 * (place < terms) + 4 * (m <= place) * (place < terms + m) + (place >= 2 * m)
        )
        of_step = np.minimum(place, terms) - np.maximum(place - 2 * m, 0)
        sums = np.where(jumps.kinds[:, None] == OUTLIER, of_outlier, of_step)
        return np.asarray((jumps.sizes * jumps.weights)[:, None] ** 2 * sums / terms)

    def powers_of_steps(self, steps: Events) -> Floats:
        """A row for each. Together they get no more than their removal takes off the curve."""
        m, terms = self._m, self._n - 2 * self._m

        def summed(start: Floats | float) -> Floats:
            """The squared triangle that a step makes of the terms, up to this one."""
            offset = np.clip(start + m - steps.places[:, None], -m, m)
            return np.asarray(np.sign(offset) * (m**3 - (m - np.abs(offset)) ** 3) / 3)

        powers = (steps.sizes * steps.weights)[:, None] ** 2 * (summed(terms) - summed(0)) / terms
        total = np.maximum(powers.sum(axis=0), self._of_steps)
        return np.asarray(powers * np.divide(self._of_steps, total, out=0 * total, where=total > 0))

    def power_of_line(self, line: Sinusoid) -> Floats:
        return np.asarray(8 * abs(line.amplitude) ** 2 * np.sin(np.pi * line.f * self._m) ** 4)

    def power_of_drift(self, slope: float) -> Floats:
        return np.asarray((slope * self._m**2) ** 2)

    def _raised(self, powers: Floats) -> Floats:
        noise = np.maximum(self._of_noise, np.maximum(powers / _MOST_EFFECT**2, 1e-300))
        return np.asarray(np.sqrt(1 + powers / noise) - 1)
