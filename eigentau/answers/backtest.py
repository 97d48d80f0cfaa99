"""How would this predictor have done on the record itself?

It is started from up to 64 earlier moments, and learns from at most half the record each time.
The trials overlap, so at long horizons they are far from independent.
"""

from dataclasses import dataclass, replace

import numpy as np

from eigentau._jit import Bools, Floats, Ints
from eigentau.answers.forecast import Forecast
from eigentau.series.blocks import Blocks
from eigentau.series.record import Record
from eigentau.sums import integrate

_TRIALS = 64
_FEWEST_LEARNT = 2


@dataclass(frozen=True)
class Backtest:
    """For each horizon; zero where the record leaves no room for a trial."""

    error_s: Floats  # that `confidence` of the trials stayed within
    held: Floats  # the share that stayed within their own bound
    trials: Ints

    @classmethod
    def none(cls, horizons: int) -> "Backtest":
        return cls(np.zeros(horizons), np.zeros(horizons), np.zeros(horizons, np.int64))


def backtest(record: Record, forecast: Forecast, steps: Ints, confidence: float) -> Backtest:
    """`record` holds all that the predictor must cope with, and no lines that it is told of."""
    found, learnt = Backtest.none(steps.size), min(forecast.blocks.n, record.n // 2) - 1
    fits = np.flatnonzero(learnt + steps < record.n)
    if learnt < _FEWEST_LEARNT or not fits.size:
        return found
    trial = Forecast.unbroken(learnt, forecast.clocks.at_any_time(), forecast.predictor)
    answers = replace(trial, phase_steps=forecast.phase_steps).frequencies(steps[fits])
    bounds = steps[fits] * answers.bounds(confidence)

    is_present = np.ones(record.n, np.bool_) if record.lost_phase is None else ~record.lost_phase
    origins = learnt + np.flatnonzero(is_present[learnt:-1])
    origins = origins[:: max(-(-origins.size // _TRIALS), 1)]
    if not origins.size:
        return found
    rates = _rates_before(record.phase, trial.blocks, origins)
    targets = np.minimum(origins[:, None] + steps[fits], record.n - 1)
    counts = (origins[:, None] + steps[fits] < record.n) & is_present[targets]
    counts &= _is_unbroken(
        record.lost_frequency, np.maximum(origins[:, None] - steps[fits], 0), targets
    )
    predicted = steps[fits] * (rates @ answers.shares.T)
    errors = np.abs(record.phase[targets] - record.phase[origins, None] - predicted)
    for column, horizon in enumerate(fits):
        if (sizes := errors[counts[:, column], column]).size:
            found.error_s[horizon] = np.quantile(sizes, confidence)
            found.held[horizon] = np.mean(sizes <= bounds[column])
            found.trials[horizon] = sizes.size
    return found


def _rates_before(phase: Floats, blocks: Blocks, origins: Ints) -> Floats:
    """A row for each origin, of the blocks that end there. Gaps count with their filler."""
    edges = origins[:, None] + 1 - blocks.n + np.r_[blocks.first, blocks.n]
    cuts, places = np.unique(edges, return_inverse=True)
    pieces = np.add.reduceat(phase, cuts)[:-1]
    sums = np.r_[0, np.cumsum(pieces, dtype=np.longdouble)][places.reshape(edges.shape)]
    return np.asarray(np.diff(np.diff(sums) / blocks.counts) / blocks.durations, np.float64)


def _is_unbroken(lost: Bools | None, starts: Ints, stops: Ints) -> Bools | bool:
    """Across a gap in frequency, the phase that was gained is not known. So a trial needs its
    horizon without one, and as much of the past."""
    if lost is None:
        return True
    gaps = integrate(lost)
    return np.asarray(gaps[stops] == gaps[starts])
