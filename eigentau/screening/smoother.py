"""The events that only a noise model can tell from noise: the largest first, until none is left."""

import math
from dataclasses import replace
from itertools import pairwise

import numpy as np

from eigentau._jit import Floats, Ints, kernel
from eigentau.screening import shocks
from eigentau.screening.background import background_of
from eigentau.screening.events import LONGEST_SPIKE, NO_EVENTS, Events
from eigentau.screening.shocks import FREQUENCY_STEP, MISSING, OUTLIER, PHASE_STEP
from eigentau.series.ramp import ramp
from eigentau.series.record import DataType, Record
from eigentau.series.stretches import Stretches
from eigentau.sums import counted

_FALSE_ALARMS = 5e-4  # of each kind, in a record of Gaussian noise
_PASSES = 16
_NEIGHBOURS = 4  # samples: a shock also raises the scores beside it
_MOST_SHARE = 0.02  # of the samples; more events than that are the record's noise
# An event starts to count at the threshold, and counts in full so many sigmas above it. Weak
# frequency steps count sooner: a clock that jumps has many, which together set its level.
_FULL_ABOVE = np.array([4.0, 4.0, 2.5])  # by kind


def find_events(
    record: Record, known: Events, quantum: float, data_type: DataType
) -> tuple[Events, Floats]:
    """The new events; and what is left of each of the `known` steps, taken out roughly."""
    breaks = np.zeros(record.n - 1, np.bool_)
    breaks[known.places - 1] = True
    breaks |= False if record.lost_frequency is None else record.lost_frequency
    stretches = Stretches.of(
        replace(record, lost_frequency=breaks) if known.places.size else record
    )
    background = background_of(record.phase, stretches, quantum, data_type)
    if background is None:
        return NO_EVENTS, np.zeros(known.places.size)
    unit = math.sqrt(background.variances @ [6, 2, 1])
    phase = _detrended(record.phase, background.rate, background.slope, unit)
    gaps = np.zeros(record.n, np.uint8)
    if record.lost_phase is not None:
        gaps[record.lost_phase] = 1 << MISSING
    if record.lost_frequency is not None:
        gaps[1:][record.lost_frequency] |= 1 << PHASE_STEP
    np.bitwise_or.at(gaps, known.places, (1 << known.kinds).astype(np.uint8))
    count = record.n - record.gaps
    # The margin is for the uncertainty in the noise level, which a short record measures poorly.
    threshold = math.sqrt(2 * math.log(count / _FALSE_ALARMS)) * (0.96 + 3 / math.sqrt(count))

    found = NO_EVENTS
    for attempt in range(_PASSES + 1):
        flags = gaps.copy()
        np.bitwise_or.at(flags, found.places, (1 << found.kinds).astype(np.uint8))
        rest = phase - found.phase(record.n) if found.places.size else phase
        seen = shocks.smooth(rest, flags, background.variances / unit**2, threshold)
        sizes = found.sizes + seen.sizes_of_known(found.kinds, found.places)
        found = replace(found, sizes=sizes, sigmas=found.sigmas * np.abs(sizes / found.sizes))
        if attempt == _PASSES or found.places.size > _MOST_SHARE * count + 8:
            break
        new = _strongest(seen, threshold, 1.5 * quantum / unit)
        if not new.places.size:
            break
        found = found.joined(new)
    # What only looked like an event beside a larger one has shrunk by now.
    found = _steps_back_as_outliers(found.only(found.sigmas > threshold - 1), record)
    weights = ramp((found.sigmas - threshold) / _FULL_ABOVE[found.kinds], 0.0, 1.0)
    left = unit * seen.sizes_of_known(known.kinds, known.places)
    return replace(found, sizes=found.sizes * unit, weights=weights), left


@kernel
def _detrended(phase: Floats, rate: float, slope: float, unit: float) -> Floats:
    out, middle = np.empty(phase.size), phase[phase.size // 2]
    for sample in range(phase.size):
        time = counted(sample) - phase.size / 2
        out[sample] = (phase[sample] - middle - time * (rate + slope / 2 * time)) * (1 / unit)
    return out


def _strongest(seen: shocks.Shocks, threshold: float, least_size: float) -> Events:
    """The shocks that can be told apart in one pass. A large step casts a wide shadow."""
    is_usable = seen.variances > 3 / shocks.FREE  # a known shock, or a gap, leaves next to none
    variances = np.where(is_usable, seen.variances, np.inf)
    sizes, merit = seen.scores / variances, np.abs(seen.scores) / np.sqrt(variances)
    if not (merit > threshold).any():
        return NO_EVENTS
    # Where the scores scatter more than they should, the threshold rises with them.
    squares = (
        row[flags] ** 2 for row, flags in zip(merit, is_usable & seen.is_typical, strict=True)
    )
    scatters = np.sqrt([np.median(row) / 0.455 if row.size else np.inf for row in squares])
    sigmas = merit / np.maximum(scatters, 1.0)[:, None]
    is_found = sigmas > threshold
    is_found[:FREQUENCY_STEP] &= np.abs(sizes[:FREQUENCY_STEP]) > least_size
    at, kinds = np.nonzero(is_found.T)
    if not at.size:
        return NO_EVENTS
    found = Events(kinds, seen.places[at], sizes[kinds, at], sigmas[kinds, at], np.ones(at.size))
    # At the ends of a stretch the kinds coincide, and the simplest is meant.
    merit = merit[kinds, at] * (1 - 1e-3 * kinds)
    is_best = _is_local_best(found.places, merit, _NEIGHBOURS)
    starts = np.flatnonzero(np.diff(found.places, prepend=-2 * _NEIGHBOURS) > _NEIGHBOURS)
    of_cluster = np.maximum.reduceat(merit, starts).repeat(np.diff(starts, append=merit.size))
    stands_out = (merit == of_cluster) & (merit > merit.max() / 2)
    return found.only(is_best & ((found.kinds == OUTLIER) | stands_out))


def _is_local_best(places: Ints, merit: Floats, reach: int) -> np.ndarray:
    best = np.ones(places.size, np.bool_)
    for apart in range(1, min(3 * (reach + 1), places.size)):
        is_near = places[apart:] - places[:-apart] <= reach
        best[apart:] &= ~is_near | (merit[apart:] > merit[:-apart])
        best[:-apart] &= ~is_near | (merit[:-apart] >= merit[apart:])
    return best


def _steps_back_as_outliers(events: Events, record: Record) -> Events:
    """A step that another soon undoes is a run of outliers."""
    steps = np.flatnonzero(events.kinds == PHASE_STEP)
    kept, runs = np.ones(events.places.size, np.bool_), NO_EVENTS
    for out, back in pairwise(steps):
        places = np.arange(events.places[out], min(events.places[back], record.n))
        size, error = events.sizes[out], np.abs(events.sizes[out]) / events.sigmas[out]
        rest = abs(size + events.sizes[back])
        if kept[out] and places.size <= LONGEST_SPIKE and rest < 3 * error * places.size**0.5:
            kept[[out, back]] = False
            alike = (np.full(places.size, v) for v in (size, events.sigmas[out], 1.0))
            runs = runs.joined(Events(np.full(places.size, OUTLIER), places, *alike))
    return events.only(kept).joined(runs)
