"""The parts of a clock that are not random, on one record and in the units of its covariance."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from eigentau._jit import Floats
from eigentau.estimators.form import Complexes, Estimator, LinearFilter
from eigentau.series.drift import Drift


@dataclass(frozen=True)
class LinesAndDrift:
    n: int
    frequencies: Floats  # of the lines, in cycles per sample
    amplitudes: Floats
    offset: float  # of frequency, in phase per sample
    slope: float  # of the drift that is left in, in phase per sample squared
    removed: Drift | None

    def are_seen_by(self, estimator: Estimator) -> bool:
        return bool(
            self.frequencies.size or any((self.offset, self.slope)[estimator.differences - 1 :])
        )

    def constant_in(self, term: LinearFilter) -> float:
        """What the offset or the drift adds to every term alike."""
        return term.lowest_response * (self.offset, self.slope, 0.0)[term.differences - 1]

    def lines_in(self, term: LinearFilter) -> float:
        """What the lines add to its expected mean square."""
        if not self.frequencies.size:
            return 0.0
        return float(np.abs(term.response(self.frequencies)) ** 2 @ self.amplitudes**2) / 2

    def _waves(self) -> Iterator[Complexes]:
        return (np.exp(2j * np.pi * f * np.arange(self.n)) for f in self.frequencies)

    @cached_property
    def slopes_of_lines(self) -> Complexes | None:
        """What the removal of drift finds in each line's unit wave."""
        if self.removed is None:
            return None
        return np.array([wave @ self.removed.on_phase for wave in self._waves()], np.complex128)

    @cached_property
    def _lines(self) -> list[Floats]:
        waves = (a * wave for a, wave in zip(self.amplitudes, self._waves(), strict=True))
        return [part.copy() for wave in waves for part in (wave.real, wave.imag)]

    def phases_for(self, estimator: Estimator) -> Floats:
        """A row for each line's cosine and sine, and a last one for the trend that it sees."""
        times = np.arange(self.n) - (self.n - 1) / 2
        offset = self.offset * (estimator.differences < 2)
        return np.array(
            [*self._lines, times * (offset + estimator.sees_drift * self.slope / 2 * times)]
        )
