"""How high or low can a level be, if all the other levels do their best to make up for it?

This is the profile likelihood. Unlike the sample of models it needs no prior, so it also gives an
upper limit for a law that the record does not show.
"""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from eigentau._jit import Floats
from eigentau.fitting.frequency_grid import Component
from eigentau.fitting.levels import likeliest_levels
from eigentau.fitting.mixture import Fitter

_CLOSE = 0.02  # sigmas
_MOST_STEPS = 40


@dataclass(frozen=True)
class Profile:
    fitter: Fitter
    components: tuple[Component, ...]
    expected: Floats  # by the best model, from which the search starts

    def limit(self, shares: Floats, sigmas: float) -> float:
        """On the sum of the levels times these shares: upper, or lower if `sigmas` is negative."""
        levels, least = self._likeliest
        best, expected = float(shares @ levels), levels @ self._design
        if sigmas < 0 and best == 0:
            return 0.0
        error = self._error(shares, levels)
        # The deviance's root grows about evenly with the log of the sum plus this.
        shift = error / 2 if sigmas < 0 else error
        steps, slope = [(0.0, 0.0)], (best + shift) / error
        for _ in range(_MOST_STEPS):
            log = steps[-1][0] + min(max((sigmas - steps[-1][1]) / slope, -2.0), 2.0)
            held = max((best + shift) * math.exp(log) - shift, 0.0)
            log = math.log((held + shift) / (best + shift))
            expected, deviance = self._settled(expected, shares / error, held / error)[1:]
            reached = math.copysign(math.sqrt(max(deviance - least, 0.0)), sigmas)
            if abs(reached - sigmas) < _CLOSE or (held == 0 and reached > sigmas):
                break
            slope = max((reached - steps[-1][1]) / (log - steps[-1][0]), slope / 4)
            steps.append((log, reached))
        return held

    @cached_property
    def _design(self) -> Floats:
        return np.array([self.fitter.column_of(part) for part in self.components])

    @cached_property
    def _likeliest(self) -> tuple[Floats, float]:
        levels, _, deviance = self._settled(self.expected, np.zeros(len(self.components)), 0.0)
        return levels, deviance

    def _error(self, shares: Floats, levels: Floats) -> float:
        """Of the sum, if the absent components stay so."""
        free = (levels > 0) | (shares > 0)
        rows = self._design[free] * (np.sqrt(self.fitter.edf / 2) / (levels @ self._design))
        sizes = np.linalg.norm(rows, axis=1)
        rows, wanted = rows / sizes[:, None], shares[free] / sizes
        information = rows @ rows.T + 1e-3 * np.eye(sizes.size)
        return math.sqrt(wanted @ np.linalg.solve(information, wanted))

    def _settled(
        self, expected: Floats, shares: Floats, held: float
    ) -> tuple[Floats, Floats, float]:
        """The likeliest levels with that sum; the rows that they give; and their deviance."""
        rows = self._design, self.fitter.measured, self.fitter.edf
        levels, fitted = likeliest_levels(*rows, expected, _CLOSE / 4, shares, held)
        return levels, fitted, self.fitter.deviance(fitted)
