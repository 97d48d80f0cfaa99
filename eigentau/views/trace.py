"""The record against time, thinned for drawing.

Of each short stretch the lowest and the highest sample are kept, at their own times. A line through
them looks like the whole record, and a single outlier is always one of them.
"""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field

import numpy as np

from eigentau._jit import Bools, Floats, Ints
from eigentau.errors import InputError
from eigentau.series.record import Record
from eigentau.views.arrays import empty, runs, unknown_intervals

_STRETCHES = 400
_MOST_GAPS = 400
_BLOCK_SAMPLES = 1 << 15  # worked on at a time, so that they stay in the cache
_TREND_SAMPLES = 2048
_DOMINANT_RAMP = 5.0  # a ramp this many times the range of what is left would hide the noise


@dataclass(frozen=True)
class RecordView:
    """Three traces, each with its own times, which count from the file's first sample."""

    phase_time_s: Floats = field(default_factory=empty)
    phase_s: Floats = field(default_factory=empty)
    removed_frequency: float = 0.0  # its ramp was taken off `phase_s`
    frequency_time_s: Floats = field(default_factory=empty)  # the start of each interval
    frequency: Floats = field(default_factory=empty)
    average_time_s: Floats = field(default_factory=empty)  # the middle of each stretch
    average_frequency: Floats = field(default_factory=empty)
    average_s: float = 0.0  # the length of a stretch
    gap_start_s: Floats = field(
        default_factory=empty
    )  # the longest gaps: where the frequency is unknown
    gap_end_s: Floats = field(default_factory=empty)


def record_view(whole: Record, range_s: Sequence[float] | None = None) -> RecordView:
    """A part, between the times of `range_s`, loses the same ramp as the whole."""
    first, past = _part(whole, range_s)
    record, slope = whole.between(first, past), _ramp_to_remove(whole)
    x, tau0_s, unknown = record.phase, record.tau0_s, unknown_intervals(record)
    width = -(-record.n // _STRETCHES)
    ramp = slope * np.arange(width, dtype=np.float64)

    # Each row loses the ramp from its own start: that is enough to find its extremes.
    at = _extremes(
        lambda a, b: x[a:b], record.n, width, record.lost_phase, ramp if slope else None
    ).places
    steps = _extremes(lambda a, b: x[a + 1 : b + 1] - x[a:b], record.n - 1, width, unknown, None)
    starts, ends = _longest_gaps(unknown)

    def times(places: Ints | Floats) -> Floats:
        return record.start_s + places * tau0_s

    return RecordView(
        phase_time_s=times(at),
        phase_s=x[at] - slope * (first + at),
        removed_frequency=record.frequency_offset + slope / tau0_s,
        frequency_time_s=times(steps.places),
        frequency=(x[steps.places + 1] - x[steps.places]) / tau0_s + record.frequency_offset,
        average_time_s=times(steps.middles),
        average_frequency=steps.means / tau0_s + record.frequency_offset,
        average_s=width * tau0_s,
        gap_start_s=times(starts),
        gap_end_s=times(ends),
    )


def _part(record: Record, range_s: Sequence[float] | None) -> tuple[int, int]:
    """With the sample beyond each end, so that a line runs out to it."""
    if range_s is None:
        return 0, record.n
    places = (np.asarray(range_s, np.float64) - record.start_s) / record.tau0_s
    if places.shape != (2,) or not max(places[0], 0) < min(places[1], record.n - 1):
        end_s = record.start_s + (record.n - 1) * record.tau0_s
        allowed = (
            f"a start and a later stop, with some of {record.start_s:g} to {end_s:g} s between"
        )
        raise InputError("record_range_s", "it holds none of the record", allowed)
    start, stop = places.clip(0, record.n - 1)
    return math.floor(start), math.ceil(stop) + 1


def _ramp_to_remove(record: Record) -> float:
    """In phase per sample. Zero unless the ramp would hide all else."""
    stride = 1 + record.n // _TREND_SAMPLES
    x = record.phase[::stride]
    centred = np.arange(x.size) - (x.size - 1) / 2
    slope = float(centred @ (x - x[0]) / (centred @ centred))
    hides = abs(slope) * x.size > _DOMINANT_RAMP * np.ptp(x - slope * centred)
    return slope / stride if hides else 0.0


@dataclass(frozen=True)
class _Thinned:
    places: Ints  # of the extremes, rising
    middles: Floats  # of the stretches that hold a sample
    means: Floats


def _extremes(
    samples: Callable[[int, int], Floats],
    count: int,
    width: int,
    lost: Bools | None,
    ramp: Floats | None,
) -> _Thinned:
    places, middles, means = [], [], []
    for start, stop, columns in _blocks(count, width):
        rows = samples(start, stop).reshape(-1, columns)
        if ramp is not None:
            rows = rows - ramp[:columns]
        firsts = np.arange(start, stop, columns)
        if lost is not None and lost[start:stop].any():
            kept = ~lost[start:stop].reshape(rows.shape)
            held = np.count_nonzero(kept, axis=1)
            mean = np.where(kept, rows, 0.0).sum(axis=1) / np.maximum(held, 1)
            low = np.where(kept, rows, np.inf).argmin(axis=1)[held > 0]
            high = np.where(kept, rows, -np.inf).argmax(axis=1)[held > 0]
            firsts, mean = firsts[held > 0], mean[held > 0]
        else:
            low, high, mean = rows.argmin(axis=1), rows.argmax(axis=1), rows.mean(axis=1)
        places += [firsts + low, firsts + high]
        middles.append(firsts + columns / 2)
        means.append(mean)
    return _Thinned(np.unique(np.concatenate(places)), *map(np.concatenate, (middles, means)))


def _blocks(count: int, width: int) -> Iterator[tuple[int, int, int]]:
    """Ranges that hold whole stretches, with the length of those; the last may be shorter."""
    whole, step = count - count % width, width * max(1, _BLOCK_SAMPLES // width)
    for start in range(0, whole, step):
        yield start, min(start + step, whole), width
    if whole < count:
        yield whole, count, count - whole


def _longest_gaps(unknown: Bools | None) -> tuple[Ints, Ints]:
    if unknown is None:
        return np.empty(0, np.int64), np.empty(0, np.int64)
    starts, ends = runs(unknown)
    # Among gaps of one length, those listed are spread over the record, not its first ones.
    scatter = np.arange(starts.size) * (5**0.5 - 1) / 2 % 1
    chosen = np.sort(np.argsort(starts - ends + scatter)[:_MOST_GAPS])
    return starts[chosen], ends[chosen]
