"""The steps of screening, in order: reject what is asked, then look for what is left."""

from dataclasses import dataclass, field, replace
from functools import cached_property, partial

import numpy as np

from eigentau._jit import Bools, Floats, Ints
from eigentau.screening.events import Events
from eigentau.screening.gross import find_gross
from eigentau.screening.mending import mend
from eigentau.screening.outliers import wild_values
from eigentau.screening.resolution import quantum_of, rounding_of
from eigentau.screening.shocks import OUTLIER, PHASE_STEP
from eigentau.screening.source import Source
from eigentau.screening.wraps import Wraps, period_of_wraps, unwrapped
from eigentau.series.record import Record


@dataclass(frozen=True)
class Screened:
    record: Record  # as it is measured
    mended: Record  # the same, less the wraps, outliers and phase steps that were left in
    events: Events  # that were left in
    wraps: Wraps | None = None  # likewise
    rejected: Ints = field(default_factory=lambda: np.empty(0, np.int64))

    @classmethod
    def of(cls, record: Record) -> "Screened":
        """Of a record that no instrument gave, so that it has no rounding or wraps."""
        return cls(record, *mend(record))

    @cached_property
    def steps(self) -> Floats | None:
        """The phase that the frequency steps add, if there are any."""
        steps = self.events.frequency_steps.weighted
        return steps.phase(self.record.n) if steps.places.size else None

    def phase_at(self, sample: int) -> float:
        """As measured, but less any outlier there."""
        events = self.events.only((self.events.kinds == OUTLIER) & (self.events.places == sample))
        return float(self.record.phase[sample] - events.weighted.sizes.sum())

    @cached_property
    def jump_sizes(self) -> Floats:
        """Of each incident that was mended, and each wrap."""
        wraps = self.wraps.turns * self.wraps.period_s if self.wraps else ()
        return np.append(self.events.jumps.weighted.incident_sizes, wraps)


def screen(source: Source, outlier_sigma: float | None) -> Screened:
    """What is rejected is listed by its place among all the values; a step, by the sample after."""
    record, values = source.record(), source.values
    rounding = rounding_of(values)
    is_phase = source.data_type == "phase"
    changes = np.diff(values) if is_phase else values
    quantum = quantum_of(changes, rounding)
    to_phase = 1.0 if is_phase else source.tau0_s / (source.hertz_about or 1.0)
    mended = partial(mend, quantum=quantum * to_phase, data_type=source.data_type)

    if outlier_sigma is None:
        if is_phase and (period := period_of_wraps(values, changes, rounding)):
            whole, wraps = unwrapped(values, period)
            if wraps.is_clear and wraps.places.size:
                return Screened(record, *mended(replace(source, values=whole).record()), wraps)
        return Screened(record, *mended(record))

    in_runs = np.zeros(values.size, np.bool_)
    if is_phase:  # a servo's excursion is no chain of spikes and steps, and goes as a whole
        gross = find_gross(record, quantum).outliers
        in_runs[gross.places[gross.sigmas > outlier_sigma]] = True
    rest = np.where(in_runs, np.nan, values) if in_runs.any() else values
    dropped, steps = wild_values(rest, source.data_type, outlier_sigma, quantum, rounding)
    dropped |= in_runs
    record = source.record(dropped, steps) if dropped.any() or steps.any() else record
    copy, events = mended(record)
    jumps = events.jumps  # wandering frequency can hide these from the MAD
    if (jumps.sigmas > outlier_sigma).any():
        _reject(jumps.only(jumps.sigmas > outlier_sigma), source, dropped, steps)
        record = source.record(dropped, steps)
        copy, events = mended(record)
    after_steps = np.r_[False, steps] & ~np.isnan(values)
    return Screened(
        record, copy, events, None, source.first + np.flatnonzero(dropped | after_steps)
    )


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
