"""What is in a record besides its noise: where it is, how large, and which option deals with it."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from eigentau._jit import Bools
from eigentau.answers.description import Description
from eigentau.screening.events import Events
from eigentau.screening.level_change import LevelChange, find_level_change
from eigentau.screening.screening import Screened
from eigentau.screening.shocks import FREQUENCY_STEP, OUTLIER
from eigentau.screening.wraps import Wraps
from eigentau.series.record import DataType, Record

MOST_LISTED = 100  # of the events, and of the wraps
_REJECT = "outlier_sigma=5"
_DAY_S = 86400
_SETTLING = 0.05  # of the record: the most that a transient at its start takes
_FIRST_SAMPLES = 32  # a transient shows within these, or within a tenth of that share


@dataclass(frozen=True)
class Finding:
    """Times count from the first value given. Nothing is removed unless the remedy is applied.

    kind: outlier, phase_step, frequency_step, wrap, level_change, line or drift.
    size: in seconds for phase, wraps and a line's amplitude; fractional for frequency; per second
        for drift; and for a change of level, the rms noise from `start_s` to `end_s` over the rest.
    remedy: the option that deals with it, as in a query string.
    text: the same in a sentence.
    """

    kind: str
    start_s: float
    end_s: float
    size: float
    remedy: str
    text: str


def of_record(
    screened: Screened,
    description: Description,
    data_type: DataType,
    remove_drift: bool,
    remove_lines: bool,
) -> tuple[Finding, ...]:
    """Of what is still in the record: those with a place in order of time, then lines and drift."""
    record, fit = description.residual, description.fit
    settling = _settling(screened.events, record.n)
    settled = 2 * int(screened.events.places[settling].max(initial=0))
    found = list(_of_events(record, screened.events.only(~settling), data_type))
    if settled:
        found.append(_of_transient(record, screened.events.only(settling), settled))
    if screened.wraps:
        found += _of_wraps(record, screened.wraps)
    if fit and (change := find_level_change(record, fit)) and change.first > settled:
        found.append(_of_level(record, change))
    found.sort(key=lambda finding: finding.start_s)
    if not remove_lines:
        found += _of_lines(record, description)
    if description.is_drifting and not remove_drift:
        found.append(_of_drift(record, description))
    return tuple(found)


def _settling(events: Events, n: int) -> Bools:
    """A warm-up is a run of steps at the start, each within a few times the last one's age."""
    ages = np.r_[max(_FIRST_SAMPLES, _SETTLING * n / 10), 4 * events.places + _FIRST_SAMPLES]
    run = np.logical_and.accumulate((events.places < ages[:-1]) & (events.places < _SETTLING * n))
    return run & (np.count_nonzero(events.kinds[run] == FREQUENCY_STEP) > 1)


def _of_transient(record: Record, events: Events, settled: int) -> Finding:
    size = float(events.frequency_steps.sizes.sum()) / record.tau0_s
    end_s, remedy = _time_s(record, events.places[-1]), _longer_side(record, 0, settled)
    text = f"A transient at the start moves the frequency by {size:.3g} until {end_s:.10g} s."
    return Finding("frequency_step", record.start_s, end_s, size, remedy, text)


def _of_wraps(record: Record, wraps: Wraps) -> Iterator[Finding]:
    remedy = f"wrap_s={wraps.period_s:.15g}"
    for place, turns in zip(wraps.places[:MOST_LISTED], wraps.turns.tolist(), strict=False):
        time_s = _time_s(record, place)
        text = f"The phase wraps by {wraps.period_s:.6g} s at {time_s:.10g} s."
        yield Finding("wrap", time_s, time_s, turns * wraps.period_s, remedy, text)


def _of_events(record: Record, events: Events, data_type: DataType) -> Iterator[Finding]:
    listed = events.only(np.sort(np.argsort(-events.sigmas)[:MOST_LISTED]))
    for kind, place, size in zip(listed.kinds, listed.places, listed.sizes.tolist(), strict=True):
        time_s = _time_s(record, place)
        if kind == FREQUENCY_STEP:
            size /= record.tau0_s
            text = f"The frequency steps by {size:.3g} at {time_s:.10g} s."
            remedy = _longer_side(record, place, place)
            yield Finding("frequency_step", time_s, time_s, size, remedy, text)
        elif data_type == "frequency":  # one wild reading is a step in phase; two, a spike
            first, last = max(place - 1, 0), min(place - (kind != OUTLIER), record.n - 2)
            size /= -record.tau0_s if place == 0 else record.tau0_s
            start_s, end_s = _time_s(record, first), _time_s(record, last)
            text = f"The frequency at {start_s:.10g} s is off by {size:.3g}."
            yield Finding("outlier", start_s, end_s, size, _REJECT, text)
        elif kind == OUTLIER:
            text = f"The phase at {time_s:.10g} s is off by {size:.3g} s."
            yield Finding("outlier", time_s, time_s, size, _REJECT, text)
        else:
            text = f"The phase steps by {size:.3g} s at {time_s:.10g} s."
            yield Finding("phase_step", time_s, time_s, size, _REJECT, text)


def _of_level(record: Record, change: LevelChange) -> Finding:
    start_s, end_s = _time_s(record, change.first), _time_s(record, change.last)
    text = (
        f"From {start_s:.10g} s to {end_s:.10g} s the noise near tau = "
        f"{change.m * record.tau0_s:g} s is {change.ratio:.3g} times that of the rest."
    )
    remedy = _longer_side(record, change.first, change.last)
    if change.last - change.first > max(change.first, record.n - change.last):
        remedy = f"start_s={start_s:.10g}"
        remedy += f"&stop_s={end_s:.10g}" if change.last < record.n - 1 else ""
    return Finding("level_change", start_s, end_s, change.ratio, remedy, text)


def _of_lines(record: Record, description: Description) -> Iterator[Finding]:
    for line in description.sinusoids:
        size, period_s = abs(line.amplitude), record.tau0_s / line.f
        text = f"The phase has a cycle of period {period_s:.6g} s and amplitude {size:.3g} s."
        yield Finding("line", *_whole(record), size, "remove_lines=true", text)


def _of_drift(record: Record, description: Description) -> Finding:
    size, sigma = (v / record.tau0_s**2 for v in (description.drift.slope, description.drift.sigma))
    text = f"The frequency drifts by {size * _DAY_S:.3g} ± {sigma * _DAY_S:.2g} a day."
    return Finding("drift", *_whole(record), size, "remove_drift=true", text)


def _time_s(record: Record, place: int) -> float:
    return float(record.start_s + place * record.tau0_s)


def _whole(record: Record) -> tuple[float, float]:
    return record.start_s, _time_s(record, record.n - 1)


def _longer_side(record: Record, first: int, last: int) -> str:
    """The option that keeps the longer of what lies before `first` and from `last` on."""
    if record.n - last > first:
        return f"start_s={_time_s(record, last):.10g}"
    return f"stop_s={_time_s(record, first):.10g}"
