"""What is the clock's frequency, over the record or over any other window?"""

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from eigentau.answers.estimate import Estimate
from eigentau.answers.plausible import PlausibleClocks
from eigentau.answers.windows import Guesses, best_answers, farthest_step
from eigentau.errors import InputError
from eigentau.series.blocks import Blocks
from eigentau.series.record import Record


def frequency_of(record: Record, clocks: PlausibleClocks, confidence: float) -> Estimate:
    """The mean of what does not average away: the offset, drift, flicker and random-walk FM.

    `record` is the clock's, less its lines.
    """
    return _mean_over(record, clocks, (0, record.n - 1), confidence, is_lasting=True)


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
    return _mean_over(record, clocks, (start, stop), confidence, is_lasting=False)


def _mean_over(
    record: Record,
    clocks: PlausibleClocks,
    window: tuple[int, int],
    confidence: float,
    is_lasting: bool,
) -> Estimate:
    blocks = Blocks.of(record, record.measured_beside(window))
    answers = best_answers(Guesses.over(blocks, *window), clocks, is_lasting)
    (rate,) = answers.values(blocks.rates(record.phase)).tolist()
    error = answers.error(0)
    if clocks.levels.any():  # a window that was measured from end to end has only its rounding
        ends = np.abs(record.phase.take(window, mode="clip")).max() / (window[1] - window[0])
        rounding = math.ulp(max(ends, abs(rate), abs(record.frequency_offset) * record.tau0_s))
        error = replace(error, sigmas=np.hypot(error.sigmas, rounding))
    value = record.frequency_offset + rate / record.tau0_s
    return error.scaled(1 / record.tau0_s).about(value, confidence)
