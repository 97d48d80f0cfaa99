"""The steps of screening, in order: reject what is asked, then look for what is left."""

from dataclasses import dataclass, replace

import numpy as np

from eigentau._jit import Bools, Ints
from eigentau.screening.events import Events, find_events
from eigentau.screening.outliers import wild_values
from eigentau.screening.resolution import quantum_of, rounding_of
from eigentau.screening.shocks import FREQUENCY_STEP, OUTLIER, PHASE_STEP
from eigentau.screening.source import Source
from eigentau.screening.wraps import Wraps, period_of_wraps, unwrapped
from eigentau.series.record import Record
from eigentau.series.stretches import Stretches


@dataclass(frozen=True)
class Screened:
    record: Record  # as it is measured
    mended: Record  # the same, less the wraps, outliers and phase steps that were left in
    rejected: Ints  # places among all the values given; for a step, the sample after it
    events: Events  # that were left in
    wraps: Wraps | None  # likewise


def screen(source: Source, outlier_sigma: float | None) -> Screened:
    record, values = source.record(), source.values
    rounding = rounding_of(values)
    is_phase = source.data_type == "phase"
    changes = np.diff(values) if is_phase else values
    quantum = quantum_of(changes, rounding)
    dropped, steps = np.zeros(values.size, np.bool_), np.zeros(values.size - 1, np.bool_)
    if outlier_sigma is not None:
        dropped, steps = wild_values(values, source.data_type, outlier_sigma, quantum, rounding)
        record = source.record(dropped, steps) if dropped.any() or steps.any() else record

    mended, wraps = record, None
    if (
        is_phase
        and outlier_sigma is None
        and (period := period_of_wraps(values, changes, rounding))
    ):
        whole, counted = unwrapped(values, period)
        if counted.is_clear and counted.places.size:
            mended, wraps = replace(source, values=whole).record(), counted
    to_phase = 1.0 if is_phase else source.tau0_s / (source.hertz_about or 1.0)
    events = find_events(mended, Stretches.of(mended), quantum * to_phase, source.data_type)

    if outlier_sigma is not None:  # wandering frequency can hide these from the MAD
        is_wild = (events.sigmas > outlier_sigma) & (events.kinds != FREQUENCY_STEP)
        if is_wild.any():
            _reject(events.only(is_wild), source, dropped, steps)
            mended = record = source.record(dropped, steps)
            events = events.only(~is_wild)
    mended = events.jumps.taken_from(mended)
    after_steps = np.r_[False, steps] & ~np.isnan(values)
    rejected = source.first + np.flatnonzero(dropped | after_steps)
    return Screened(record, mended, rejected, events, wraps)


def _reject(events: Events, source: Source, dropped: Bools, steps: Bools) -> None:
    spikes, stepped = (events.places[events.kinds == kind] for kind in (OUTLIER, PHASE_STEP))
    if source.data_type == "phase":
        dropped[spikes] = True
        known = np.flatnonzero(~np.isnan(source.values) & ~dropped)
        for after in np.searchsorted(known, stepped).clip(1, known.size - 1):
            steps[known[after - 1] : known[after]] = True
    else:
        dropped[np.r_[spikes - 1, spikes, stepped - 1].clip(0, dropped.size - 1)] = True
    dropped &= ~np.isnan(source.values)
