"""A record that is still growing: verdicts that survive repeated looks, and how long to go on."""

import math

import numpy as np
from scipy import special

from eigentau._jit import Floats
from eigentau.judging.search import Points

_EARLY_SAMPLES = 100  # the boundary is tightest at some ten times this
_HIGHEST_CONFIDENCE = 1 - 1e-11


def sequential_confidence(confidence: float, n: int) -> float:
    """What an interval on n samples needs, for the intervals at all lengths to hold together.

    This is Robbins's boundary (1970): a mean leaves it, at any length at all, with a chance of at
    most 1 - confidence. At 95 % it lies between 3 and 4 sigma, from 100 samples to a million.
    """
    growth = n / _EARLY_SAMPLES
    sigmas = math.sqrt((1 + 1 / growth) * math.log((1 + growth) / (1 - confidence) ** 2))
    return min(1 - 2 * float(special.ndtr(-sigmas)), _HIGHEST_CONFIDENCE)


def growth_to_decide(straddling: Points, limits: Floats) -> float:
    """By about what factor the record must grow, if the estimates stay where they are.

    The cube root of a variance is close to normal, and its error falls as the root of the length.
    """
    distances = (straddling.estimate / limits) ** (2 / 3) - 1
    is_over = distances > 0
    ends = np.where(is_over, straddling.lower, straddling.upper)
    bars = (straddling.estimate / ends) ** (2 / 3) - 1
    factors = (bars / np.maximum(np.abs(distances), 1e-9)) ** 2
    return float(factors[is_over].min() if is_over.any() else factors.max())
