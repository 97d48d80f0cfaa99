"""The relative variance that jumps, heavy tails and a wandering level add to an estimate.

Each is a part of the variance whose level strays from record to record. That adds (its share of
the variance)^2 x (the relative variance of its level), which is smooth in tau.
"""

import numpy as np

from eigentau._jit import Floats
from eigentau.estimators.form import Estimator
from eigentau.fitting import MOST_SCATTER
from eigentau.series.record import Record
from eigentau.widening.shares import FilterResponse, PreparedRecord

# Gaps that leave a tenth of the terms leave a tenth of the events, but still sample all of a slow
# wander. A level's scatter may be either, and grows as this power of the thinning.
_THINNING_POWER = 0.7


def added_scatter(
    estimator: Estimator,
    response: FilterResponse,
    analysed: PreparedRecord,
    jumps: float,
    steps: float,
) -> tuple[float, float, float]:
    """From the components' levels, the frequency steps, and the jumps, which have these shares.

    Events are taken to recur at random.
    """
    fit, screened = analysed.fit, analysed.screened
    of_jumps = jumps**2 * scatter_of(screened.jump_sizes) if jumps else 0.0
    if not fit.is_fitted or not (steps or fit.level_scatter.any()):
        return 0.0, 0.0, of_jumps
    thinning = _thinning(estimator, analysed.record)
    shares = fit.models.typical * response.components * (1 - jumps)
    shares /= response.variance(fit.models.typical)
    of_levels = float(
        shares**2 @ np.minimum(thinning**_THINNING_POWER * fit.level_scatter, MOST_SCATTER)
    )
    of_steps = steps**2 * min(thinning * scatter_of(analysed.step_sizes), MOST_SCATTER)
    # These two measure the same thing. Steps show a scatter that batches may be too few to prove.
    most = max(of_levels, of_steps)
    is_steps = of_steps > most / 6
    return most * (not is_steps), most * is_steps, of_jumps


def scatter_of(sizes: Floats) -> float:
    """One over the number of these sizes that count."""
    if not sizes.any():
        return 0.0
    powers = (sizes / np.abs(sizes).max()) ** 2
    return float(powers @ powers / powers.sum() ** 2)


def _thinning(estimator: Estimator, record: Record) -> float:
    """The measured part of the record, over the part that the estimator's remaining terms see.

    A few per cent of missing samples can leave `mdev` a tenth of the record.
    """
    kept = estimator.kept(record)
    if kept is None or not kept.any():
        return 1.0
    stride = estimator.linear_filter.stride if estimator.linear_filter else 1
    starts = np.arange(0, kept.size, max(1, estimator.span // (2 * stride)))
    counts = np.add.reduceat(kept, starts, dtype=np.float64)
    full = np.diff(starts, append=kept.size)
    seen = counts.sum() ** 2 / (counts**2 @ (1 / full)) / kept.size
    return max(1.0, (1 - record.gaps / record.n) / float(seen))
