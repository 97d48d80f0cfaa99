"""Quick figures for what one power law of unit weight does to an estimator.

Power-law noise is self-similar, so a long filter is a short one scaled up. These figures weigh a
fit and name the dominant noise; no interval is computed from them.
"""

import math
from functools import lru_cache

from eigentau._jit import Floats
from eigentau.estimators.filters import Filter
from eigentau.estimators.statistics import Estimator
from eigentau.estimators.theo1 import Theo1
from eigentau.noise.covariance import covariance_of
from eigentau.noise.laws import Model, Shape
from eigentau.spectra.toeplitz import trace_of_square


def mean(estimator: Estimator, alpha: float, model: Model, n: int) -> float:
    """The expected mean square; within 1e-4 at octave m, and 2 % at any other."""
    if model == "periodic":  # not self-similar: it has no power below 1 / n
        return estimator.expected(covariance_of(Shape(model, ((alpha, 1.0),)), n))
    factor = _factor(estimator, 256)
    small = _mean(_shrunk(estimator, factor), alpha, model)
    if factor == 1:
        return small
    # Flicker PM adds the same amount with each octave; for the rest that amount is nil.
    growth = max(_exponent(estimator, alpha), 0.0)
    per_octave = small - _mean(_shrunk(estimator, 2 * factor), alpha, model) * 2**growth
    return float((small + (growth == 0) * per_octave * math.log2(factor)) * factor**growth)


def scatter(term: Filter, alpha: float, terms: int) -> float:
    """The standard deviation of the mean square of so many consecutive terms, to some 10 %."""
    factor = _factor(term, 32)
    size = max(terms * term.stride / factor, 1.0)
    square = trace_of_square(_column(_shrunk(term, factor), alpha), size)
    # White PM's covariance is spikes, which grow no wider with the filter.
    return float(math.sqrt(2 * square) / size * factor ** max(_exponent(term, alpha), -0.5))


def _exponent(estimator: Estimator, alpha: float) -> float:
    return (3 if isinstance(estimator, Filter) and estimator.box > 1 else 1) - alpha


def _factor(estimator: Estimator, length: int) -> float:
    return max(
        1.0, (estimator.steps[0] if isinstance(estimator, Filter) else estimator.span) / length
    )


def _shrunk(estimator: Estimator, factor: float) -> Estimator:
    if isinstance(estimator, Theo1):
        return Theo1(2 * round(estimator.span / factor / 2))
    steps = tuple(round(step / factor) for step in estimator.steps)
    return Filter(steps, max(1, round(estimator.box / factor)))


@lru_cache(maxsize=4096)
def _mean(estimator: Estimator, alpha: float, model: Model) -> float:
    return estimator.expected(covariance_of(Shape(model, ((alpha, 1.0),)), estimator.span + 1))


@lru_cache(maxsize=256)
def _column(term: Filter, alpha: float) -> Floats:
    covariance = covariance_of(Shape("kasdin", ((alpha, 1.0),)), term.span + 1)
    return covariance.filtered(term.steps, term.box, 4 * term.span)
