"""What the other plausible models add to a bar.

An estimate that came out low may have hidden a random walk, and then the best model gives it too
many degrees of freedom. So each end of the bar is tested under the models that would have that
true variance, as Wilson's interval for a proportion uses the variance at its own ends. Where all
the plausible models have one shape, nothing changes. Lines and drift keep the best model's part.

Distances are on the log of the variance. Those below and above the estimate come in pairs.
"""

import math
from collections.abc import Sequence

import numpy as np
from scipy import special

from eigentau._jit import Floats, kernel
from eigentau.widening.shares import FilterResponse, PreparedRecord

_GROUPS = 5  # into which the models are sorted by their variance
_TAILS = (0.02, 0.1)  # the least and the most of the sample that is left out at each end
_SINGLE_BANDS = 6  # of one degree of freedom each; the others widen by half an octave


def of_shape(
    responses: Sequence[FilterResponse],
    analysed: PreparedRecord,
    starts: Floats,
    measured: Floats,
    distances: Floats,
    confidence: float,
) -> Floats:
    """For each point, what to add to the squares of the best model's `distances`.

    starts: the samples that the starts of its terms cover.
    measured: the estimate over its expected value under the best model.
    """
    # Row 0 is the best model. The rest are the means of the models, grouped by their variance.
    sample = analysed.likely_models
    order = np.argsort([response.variance(sample) for response in responses])
    edge = -special.ndtri(np.clip(1 - confidence, *_TAILS))
    cuts = (len(sample) * special.ndtr(np.linspace(-edge, edge, _GROUPS + 1))).astype(np.int64)
    means = np.add.reduceat(sample[order], cuts, axis=1)[:, :-1] / np.diff(cuts)[:, None]
    best = np.tile(analysed.fit.models.best, (len(responses), 1, 1))

    freedom, of_components = _bands(responses, analysed, starts)
    bands = np.concatenate([best, means], axis=1) @ of_components
    noise = bands.sum(axis=2, keepdims=True)
    totals = noise + np.reshape([response.signal for response in responses], (-1, 1, 1))
    scales = bands / noise / np.maximum(freedom, 1)[:, None]
    rough = _distances(scales, freedom, -special.ndtri((1 - confidence) / 2))
    rough *= (noise / totals)[:, :1]

    added = rough[:, 1:] ** 2 - rough[:, :1] ** 2
    # The estimate that would put each group's true variance at that end of the bar.
    reach = np.sqrt(np.maximum(distances[:, None] ** 2 + added, 0.0)) * [1, -1]
    estimates = np.maximum.accumulate(np.log(totals[:, 1:] / totals[:, :1]) + reach, axis=1)
    logs = np.log(np.maximum(measured, 1e-300))
    found = [
        [np.interp(log, at[:, end], more[:, end]) for end in (0, 1)]
        for log, at, more in zip(logs, estimates, added, strict=True)
    ]
    return np.asarray(np.maximum(found, 0.0))


def _bands(
    responses: Sequence[FilterResponse], analysed: PreparedRecord, starts: Floats
) -> tuple[Floats, Floats]:
    """For each point, in bands of frequency: the degrees of freedom, and each component's variance.

    By Szego's theorem, the eigenvalues are about the terms' spectrum at steps of 1 / (2 starts).
    """
    wider = _SINGLE_BANDS * 2 ** (np.arange(2 * int(starts.max()).bit_length()) / 2)
    counts = np.minimum(np.append(np.arange(_SINGLE_BANDS), wider.round()), starts[:, None])
    edges, grid = counts / (2 * starts[:, None]), analysed.fit.models.grid
    cell, part = np.divmod(
        np.interp(edges, grid.edges, np.arange(grid.edges.size)) * (1 - 1e-12), 1
    )
    cells = np.array([response.cells for response in responses])
    at = cell.astype(np.int64)[:, None]
    below = np.take_along_axis(np.cumsum(cells, axis=2), at, 2)
    below -= (1 - part[:, None]) * np.take_along_axis(cells, at, 2)
    return np.diff(counts), np.maximum(np.diff(below), 0.0)


def of_bias(
    own: FilterResponse, parent: FilterResponse, analysed: PreparedRecord, confidence: float
) -> Floats:
    """What to add to the squared distances, for a bar about the statistic's parent.

    Dividing by a fitted bias swaps the fit's error in the statistic for its error in the parent.
    Theo1 may be known to a per cent, where the Allan variance sees a noise that is hardly known.
    """
    tails = [(1 - confidence) / 2, (1 + confidence) / 2]

    def errors(response: FilterResponse) -> Floats:
        ends = np.quantile(response.variance(analysed.likely_models), tails)
        logs = np.log(ends / response.variance(analysed.fit.models.best))
        return np.asarray(np.maximum(logs * [-1, 1], 0.0) ** 2)

    return np.asarray(np.maximum(errors(parent) - errors(own), 0.0))


@kernel
def _distances(scales: Floats, freedom: Floats, sigmas: float) -> Floats:
    """For each point and model, a sum of chi-squares with a mean of one: the log of its upper
    quantile, and minus that of its lower one, by Barndorff-Nielsen's saddle point formula."""
    found = np.zeros((scales.shape[0], scales.shape[1], 2))
    for point in range(scales.shape[0]):
        for row in range(scales.shape[1]):
            law = scales[point, row], freedom[point]
            pole, spread = 0.5 / max(law[0].max(), 1e-300), math.sqrt(_tilted(*law, 0.0)[2])
            for side in range(2 if spread > 1e-6 else 0):
                sign, reach, quantile = 1 - 2 * side, math.log1p(sigmas / spread / pole), 1.0
                for _ in range(12):
                    t = -pole * math.expm1(-sign * min(reach, 30.0))
                    root, quantile, curvature = _tilted(*law, t)
                    skew = math.log(abs(t) * math.sqrt(curvature) / root) / root
                    change = max(sigmas - skew, sigmas / 8) / root
                    if abs(change - 1) < 1e-3:
                        break
                    reach *= change**0.8
                found[point, row, side] = sign * math.log(quantile)
    return found


@kernel
def _tilted(scales: Floats, freedom: Floats, t: float) -> tuple[float, float, float]:
    """The root of the deviance, the mean and the variance of the distribution tilted by t."""
    deviance = mean = variance = 0.0
    for band in range(scales.size):
        a = 2 * scales[band] * t
        excess = a * a * (0.5 + 2 * a / 3) if abs(a) < 0.01 else a / (1 - a) + math.log1p(-a)
        deviance += freedom[band] * excess
        mean += freedom[band] * scales[band] / (1 - a)
        variance += 2 * freedom[band] * (scales[band] / (1 - a)) ** 2
    return math.sqrt(deviance), mean, variance
