"""A value whose error is normal under each plausible model, but of another size under each."""

import math
from dataclasses import dataclass

import numpy as np
from scipy import special
from scipy.optimize import brentq

from eigentau._jit import Floats

_ONE_SIGMA = 0.6826894921370859


@dataclass(frozen=True)
class Estimate:
    """All zero where the record cannot say.

    value: the best estimate.
    uncertainty: its standard uncertainty: the truth is within this of it 68.3 % of the time.
    ci_lower, ci_upper: an interval, at the confidence that was asked for.
    """

    value: float = 0.0
    uncertainty: float = 0.0
    ci_lower: float = 0.0
    ci_upper: float = 0.0


@dataclass(frozen=True)
class Error:
    """Its standard deviation and mean under each model, and their weights, which sum to one."""

    sigmas: Floats
    weights: Floats
    means: Floats | float = 0.0

    def scaled(self, factor: float) -> "Error":
        return Error(self.sigmas * factor, self.weights, self.means * factor)

    def about(self, value: float, confidence: float) -> Estimate:
        bound = self.bound(confidence)
        return Estimate(value, self.bound(_ONE_SIGMA), value - bound, value + bound)

    def bound(self, confidence: float) -> float:
        """The size that it stays within so often."""
        normal = -special.ndtri((1 - confidence) / 2) * self.sigmas
        low, high = normal.min(), (normal + np.abs(self.means)).max()
        if not high > low * (1 + 1e-9) > 0:
            return float(high)

        def excess(log: float) -> float:
            return self.chance_beyond(high * math.exp(log)) - (1 - confidence)

        return float(high * math.exp(brentq(excess, math.log(low / high) - 0.01, 0.01, xtol=1e-9)))

    def chance_beyond(self, size: float) -> float:
        above = special.ndtr((self.means - abs(size)) / self.sigmas)
        if not np.any(self.means):
            return 2 * float(self.weights @ above)
        return float(self.weights @ (above + special.ndtr((-self.means - abs(size)) / self.sigmas)))
