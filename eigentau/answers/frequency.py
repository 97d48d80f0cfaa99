"""What is the clock's frequency, over the record or over any other window?"""

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from eigentau._jit import Floats
from eigentau.answers.drift import Trend
from eigentau.answers.estimate import Error, Estimate
from eigentau.answers.plausible import PlausibleClocks
from eigentau.answers.windows import Guesses, averages_away, best_answers, farthest_step
from eigentau.errors import InputError
from eigentau.estimators.filters import Filter
from eigentau.fitting import Fit
from eigentau.noise.processes import Process
from eigentau.series.blocks import Blocks
from eigentau.series.record import Record

# A weak white FM under phase noise is more often underrated than not, and sets this error. So each
# clock is weighted by this power of the error that it leaves.
_CAUTION = 1.5
_MEMORIES_IN_RECORD = 64  # with fewer, what a process does over the whole record is a guess


def frequency_of(trend: Trend, clocks: PlausibleClocks, confidence: float) -> Estimate:
    """The mean of what does not average away: the offset, drift, flicker and random-walk FM."""
    record = trend.fit.residual
    value, error = _mean_over(record, clocks, (0, record.n - 1), is_lasting=True)
    if trend.fit.is_fitted:
        sigmas = np.hypot(error.sigmas, _slow_white_fm(trend.fit) / record.tau0_s)
        weights = trend.evidence_with_drift * (sigmas / sigmas.max()) ** _CAUTION
        error = Error(sigmas, weights / weights.sum())
    return error.about(value, confidence)


def _slow_white_fm(fit: Fit) -> Floats:
    """The error if the wander that may hide beside a slow process is white FM that sets in late."""
    models = fit.models
    memories = (part.memory_s for part in fit.extras if isinstance(part, Process))
    if max(memories, default=0.0) * _MEMORIES_IN_RECORD < models.n:
        return np.zeros(1)
    is_lasting = np.array([not averages_away(part) for part in models.components])
    hidden = models.sample * (is_lasting & (models.best == 0))
    m = models.n // 4
    allan = hidden @ models.densities @ models.grid.window(Filter((m, m))) / (2 * m**2)
    return np.asarray(np.sqrt(allan * m / models.n))


def window_frequency_of(
    record: Record, clocks: PlausibleClocks, window_s: Sequence[float], confidence: float
) -> Estimate:
    """The actual mean, with all its noise, between the samples that are nearest to two times."""
    reach = farthest_step(record.n, clocks.model)
    earliest, latest = (record.start_s + k * record.tau0_s for k in (-reach, record.n - 1 + reach))
    allowed = f"a start and a later stop, from {earliest:.10g} to {latest:.10g} s"
    if len(window_s) != 2:
        raise InputError("window_s", f"{len(window_s)} times are given", allowed)
    if not all(earliest <= time_s <= latest for time_s in window_s):
        raise InputError("window_s", "the window lies too far from the record", allowed)
    start, stop = (round((time_s - record.start_s) / record.tau0_s) for time_s in window_s)
    if stop <= start:
        cause = f"the stop is not a sample ({record.tau0_s:g} s) or more after the start"
        raise InputError("window_s", cause, allowed)
    if not clocks.levels.any():
        cause = "the record is too short or too regular to show its noise"
        raise InputError("window_s", cause, "a longer record, or give the noise")
    value, error = _mean_over(record, clocks, (start, stop), is_lasting=False)
    return error.about(value, confidence)


def _mean_over(
    record: Record, clocks: PlausibleClocks, window: tuple[int, int], is_lasting: bool
) -> tuple[float, Error]:
    """`record` is the clock's, less its lines."""
    blocks = Blocks.of(record, record.measured_beside(window))
    answers = best_answers(Guesses.over(blocks, *window, clocks.is_steep), clocks, is_lasting)
    (rate,) = answers.values(blocks.rates(record.phase)).tolist()
    error = answers.error(0)
    if clocks.levels.any():  # a window that was measured from end to end has only its rounding
        ends = np.abs(record.phase.take(window, mode="clip")).max() / (window[1] - window[0])
        rounding = math.ulp(max(ends, abs(rate), abs(record.frequency_offset) * record.tau0_s))
        error = replace(error, sigmas=np.hypot(error.sigmas, rounding))
    return record.frequency_offset + rate / record.tau0_s, error.scaled(1 / record.tau0_s)
