"""How far a fitted bias can be trusted, where a statistic sees other frequencies than its parent.

Theo1 still leans on white PM where the Allan variance no longer does. It may be known to a per
cent, while the ratio of the two is known no better than the noise that the Allan variance sees.
So each of the fit's rivals says where the parent variance lies, and their answers are pooled.
The Hadamard total has the same trouble, but mildly enough for a variance to describe it.
"""

from dataclasses import replace

import numpy as np
from scipy import special
from scipy.optimize import brentq

from eigentau._jit import Floats, Ints
from eigentau.estimators.statistics import STATISTICS, Statistic
from eigentau.fitting.rivals import Rival
from eigentau.spectra.bounds import Bounds
from eigentau.spectra.spectrum import tail_probabilities
from eigentau.widening.shares import FilterResponse, VarianceShares, anchors_among


def with_doubt_of_bias(
    bounds: Bounds,
    statistic: Statistic,
    m: Ints,
    confidence: float,
    rivals: list[Rival],
    parts: VarianceShares,
) -> Bounds:
    """The limits only ever move outwards, and the edf falls with the square of the width."""
    is_biased = np.array([bool(statistic.at(at, parts.n).parent) for at in m.tolist()])
    if not is_biased.any():
        return bounds
    anchors = anchors_among(m[is_biased])
    edf_at = dict(zip(m.tolist(), bounds.edf.tolist(), strict=True))
    moves = [
        _moves(rivals, *_sights(parts, statistic, at), edf_at[at], confidence)
        for at in anchors.tolist()
    ]
    down, up = (np.interp(m, anchors, side) * is_biased for side in np.transpose(moves))
    width = np.maximum(np.log(bounds.high / bounds.low), 1e-15)
    return replace(
        bounds,
        low=bounds.low / np.exp(up),
        high=bounds.high * np.exp(down),
        edf=bounds.edf / (1 + (down + up) / width) ** 2,
    )


def scatter_of_bias(
    statistic: Statistic, m: Ints, rivals: list[Rival], parts: VarianceShares
) -> Floats:
    """For a total, whose bias is mild: the relative variance that dividing by it adds.

    That is how much less sure the rivals are of the parent than of the total itself.
    """

    def spread(sight: FilterResponse) -> float:
        logs = np.log([_variance(rival, sight) / _variance(rivals[0], sight) for rival in rivals])
        pairs = zip(rivals, logs.tolist(), strict=True)
        return sum(rival.weight * (log**2 + _scatter(rival, sight)) for rival, log in pairs)

    anchors = anchors_among(m)
    sights = (_sights(parts, statistic, at) for at in anchors.tolist())
    return np.interp(m, anchors, [max(spread(parent) - spread(own), 0.0) for own, parent in sights])


def _sights(
    parts: VarianceShares, statistic: Statistic, m: int
) -> tuple[FilterResponse, FilterResponse]:
    """The statistic's, and its parent's at the same averaging time."""
    parent = STATISTICS[statistic.parent].estimator(round(statistic.tau_s(m, 1)))
    return parts.response_of(statistic.estimator(m)), parts.response_of(parent)


def _moves(
    rivals: list[Rival], own: FilterResponse, parent: FilterResponse, edf: float, confidence: float
) -> tuple[float, float]:
    """How much further down and up the log of the parent variance may lie than `edf` allows.

    Dividing by a fitted bias swaps the fit's error in the statistic for its error in the parent.
    """
    values = np.array([_variance(rival, parent) for rival in rivals])
    beyond_fit = max(2 / edf - _scatter(rivals[0], own), 0.0)
    scatters = np.array([beyond_fit + _scatter(rival, parent) for rival in rivals])
    shapes, weights = 1 / np.maximum(scatters, 2 / edf), np.array([r.weight for r in rivals])
    lower, upper = (
        _pooled_quantile(p, weights, values / values[0], shapes) - _quantile(p, 1.0, edf / 2)
        for p in tail_probabilities(confidence)
    )
    return max(-float(lower), 0.0), max(float(upper), 0.0)


def _quantile(probability: float, value: Floats | float, shape: Floats | float) -> Floats:
    """Of the log of the truth, where `value` over it is gamma distributed with a mean of one."""
    return np.asarray(np.log(value * shape / special.gammainccinv(shape, probability)))


def _pooled_quantile(probability: float, weights: Floats, values: Floats, shapes: Floats) -> float:
    def excess(log: float) -> float:
        below = special.gammaincc(shapes, shapes * values * np.exp(-log))
        return float(weights @ below) - probability

    each = _quantile(probability, values, shapes)
    return float(brentq(excess, each.min() - 0.01, each.max() + 0.01))


def _variance(rival: Rival, sight: FilterResponse) -> float:
    return float(np.sum(rival.densities @ sight.window) + sight.fixed.sum())


def _scatter(rival: Rival, sight: FilterResponse) -> float:
    """The relative variance of the rival's value."""
    shares = rival.densities @ sight.window / _variance(rival, sight)
    return float(shares @ rival.covariance @ shares)
