"""For how long does the whole path of the error stay within a limit?

A bound holds at one horizon. A path has many chances to leave it on the way, so the time is
shorter, and is found from seeded, simulated paths of the error on a grid of horizons. Between two
points of the grid a rough path goes further than at either. That is added as white jitter.
"""

import numpy as np
from scipy import special

from eigentau._jit import Floats, Ints
from eigentau.answers.forecast import Forecast
from eigentau.noise.summed import of_running_sum

_SEARCH_POINTS, _GRID_POINTS = 20, 40
_FEWEST_PATHS, _FEWEST_EXITS = 2000, 40
_JITTERS = 8  # for each independent sample; then white FM's extremes are those of Brownian motion


def steps_to_limit(forecast: Forecast, limit_s: float, confidence: float, farthest: int) -> int:
    """Zero if even the first sample may be outside the limit; `farthest` if none is up to there."""
    ladder = np.unique(np.geomspace(1, farthest, _SEARCH_POINTS).round().astype(np.int64))
    rates = forecast.frequencies(ladder)
    chances = (rates.error(at).chance_beyond(limit_s / steps) for at, steps in enumerate(ladder))
    beyond = (
        steps for steps, chance in zip(ladder, chances, strict=True) if chance > 1 - confidence
    )
    end = int(next(beyond, farthest))
    while True:
        stride = -(-end // _GRID_POINTS)
        grid = stride * np.arange(1, -(-end // stride) + 1)
        inside = _share_inside(forecast, grid, limit_s, confidence)
        held = int(np.cumprod(inside >= confidence).sum())
        if held == grid.size or stride == 1:
            return min(held * stride, farthest)
        if held >= _GRID_POINTS // 4:
            before, after = inside[held - 1 : held + 1]
            return min(int(stride * (held + (before - confidence) / (before - after))), farthest)
        end = (held + 2) * stride


def _share_inside(forecast: Forecast, grid: Ints, limit_s: float, confidence: float) -> Floats:
    """Of the paths, up to each horizon."""
    rates, rng = forecast.frequencies(grid), np.random.default_rng(4)
    paths = max(_FEWEST_PATHS, round(_FEWEST_EXITS / (1 - confidence)))
    variances, weights, means = (
        np.resize(rows, (paths, *rows.shape[1:]))
        for rows in (rates.variances, rates.weights, rates.means)
    )
    jitter, count = _roughness(forecast, int(grid[0]))
    smooth = rates.covariances * np.outer(grid, grid) - jitter[:, None, None] * np.eye(grid.size)
    errors = means * grid
    for covariance, levels in zip(smooth, variances.T, strict=True):
        squares, shapes = np.linalg.eigh(covariance)
        used = squares > 1e-6 * abs(squares[-1])
        normals = rng.standard_normal((paths, np.count_nonzero(used))) * np.sqrt(levels)[:, None]
        errors = errors + normals @ (shapes[:, used] * np.sqrt(squares[used])).T
    if jitter.any():
        sigmas = np.sqrt(variances @ jitter)[:, None]
        beyond = sum(special.ndtr((side * errors - limit_s) / sigmas) for side in (1, -1))
        is_inside = 1 - np.minimum(beyond, 1.0)
    else:
        is_inside = 1.0 * (np.abs(errors) <= limit_s)
    # The chance of being outside at a horizon is known exactly. Only the returns are simulated.
    outside = [rates.error(at).chance_beyond(limit_s / steps) for at, steps in enumerate(grid)]
    returned = weights @ (is_inside - np.cumprod(is_inside**count, axis=1)) / weights.sum()
    return np.asarray(1 - np.array(outside) - returned)


def _roughness(forecast: Forecast, stride: int) -> tuple[Floats, float]:
    """The variance of each component's jitter, and how many times it is drawn in a stride."""
    clocks = forecast.clocks
    if stride == 1:
        return np.zeros(len(clocks.components) + 1), 1.0
    lags = np.unique(np.geomspace(1, stride // 2, 12).round().astype(np.int64))
    nodes = np.abs(np.add.outer(np.outer(lags, range(3)), (-1, 0, 1)))
    of_phase = [
        of_running_sum(part, clocks.model, nodes) @ [-1, 2, -1] for part in clocks.components
    ]
    second_differences = np.maximum(np.array(of_phase) @ [6, -8, 2], 0.0)
    typical = clocks.typical @ second_differences
    independent = (stride / lags * typical).max() / typical[-1]
    return np.append(second_differences[:, -1] / 6, 0.0), min(stride, _JITTERS * independent)
