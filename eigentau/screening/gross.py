"""Events so large that no noise model is needed to see them: a jump of 1 s among counts of 1 ns.

They go first, because they would spoil any measure of the noise. Each shows as a run of wild
changes in frequency, between calm parts. The samples within it are outliers, and whatever
phase or frequency it leaves behind is a step.
"""

from dataclasses import dataclass, replace

import numpy as np

from eigentau._jit import Floats, Ints
from eigentau.screening.events import NO_EVENTS, Events
from eigentau.screening.shocks import FREQUENCY_STEP, OUTLIER, PHASE_STEP
from eigentau.series.record import Record
from eigentau.sums import integrate

_GROSS, _WILD = 30.0, 5.0  # sigmas: a run reaches the first, and lasts while it passes the second
_STEP = 8.0  # sigmas of what the calm parts foretell. A smaller step is left to the smoother
_CALM = 3  # intervals, that end a run and that give the frequency beside it
_FEWEST_INTERVALS = 24
_SAMPLE = 8192


@dataclass(frozen=True)
class Gross:
    outliers: Events
    steps: Events  # their sizes are only as good as the few samples beside them
    calm: Record  # without the steps, and with gaps for the runs


def find_gross(record: Record, quantum: float) -> Gross:
    """`quantum` is the step to which differences of phase are rounded, if that is coarse."""
    nothing = Gross(NO_EVENTS, NO_EVENTS, record)
    begin, end, frequency, changes = _frequency_changes(record)
    if frequency.size < _FEWEST_INTERVALS:
        return nothing
    sample = slice(None, None, 1 + changes.size // _SAMPLE)
    middle = np.median(changes[sample])
    sigma = max(float(np.quantile(np.abs(changes[sample] - middle), 0.75)) / 1.15, quantum)
    rounding = 16 * np.spacing(np.median(np.abs(record.phase[sample])))
    if sigma <= rounding or max(changes.max() - middle, middle - changes.min()) <= _GROSS * sigma:
        return nothing
    sizes = np.abs(changes - middle)

    # Each run is the intervals from `first` up to `past`. At a plain frequency step it is empty.
    wild = np.flatnonzero(sizes > _WILD * sigma)
    starts = np.flatnonzero(np.diff(wild, prepend=-2 * _CALM) > _CALM)
    is_gross = np.maximum.reduceat(sizes[wild], starts) > _GROSS * sigma
    first, past = wild[starts][is_gross] + 1, np.maximum.reduceat(wild, starts)[is_gross] + 1
    # A servo's recovery dies away smoothly, so a run lasts a little longer than it shows.
    past = np.minimum(past + (past - first) // 4, np.append(first[1:] - _CALM, frequency.size))
    at_start, at_end = first < _CALM, past > frequency.size - _CALM
    if (at_start & at_end).any():
        return nothing
    first[at_start], past[at_end] = 0, frequency.size
    before, after = (
        np.median(frequency[np.add.outer(edge, np.arange(_CALM)).clip(0, begin.size - 1)], axis=1)
        for edge in (first - _CALM, past)
    )
    before[at_start] = after[at_start]
    # The last calm sample before each run, and the first after it.
    left = np.where(at_start, -1, end[first - 1])
    right = np.where(at_end, record.n, begin[past % begin.size])

    inside = ~(at_start | at_end)
    steps = _steps(record, left[inside], right[inside], before[inside], after[inside], sigma)
    phase = record.phase - steps.phase(record.n)
    if record.lost_frequency is not None:  # it was filled with a mean that the events had pulled
        filler = np.diff(phase) - np.median(np.diff(phase)[begin[sample]])
        phase -= integrate(np.where(record.lost_frequency, filler, 0.0))
    marks = np.bincount(left + 1, minlength=record.n + 1) - np.bincount(right, None, record.n + 1)
    in_runs = np.cumsum(marks[:-1]) > 0
    was_lost = np.zeros(record.n, np.bool_) if record.lost_phase is None else record.lost_phase
    lost = in_runs | was_lost
    calm = replace(record, phase=phase.copy(), lost_phase=lost if lost.any() else None).refilled()
    _continue_ends(calm.phase, np.flatnonzero(~lost))

    places = np.flatnonzero(in_runs & ~was_lost)
    outliers = _events(OUTLIER, places, phase[places] - calm.phase[places], sigma)
    return Gross(outliers.only(outliers.sigmas > _WILD), steps, calm)


def _frequency_changes(record: Record) -> tuple[Ints, Ints, Floats, Floats]:
    """The ends of each interval over which the frequency is known, and that frequency; and its
    changes, scaled as a random walk's would be."""
    if not record.gaps:
        samples, frequency = np.arange(record.n), np.diff(record.phase)
        return samples[:-1], samples[1:], frequency, np.diff(frequency)
    samples = np.arange(record.n)
    samples = samples if record.lost_phase is None else samples[~record.lost_phase]
    begin, end = samples[:-1], samples[1:]
    if record.lost_frequency is not None:
        lost_before = integrate(record.lost_frequency)
        is_known = lost_before[begin] == lost_before[end]
        begin, end = begin[is_known], end[is_known]
    frequency = (record.phase[end] - record.phase[begin]) / (end - begin)
    changes, apart = np.diff(frequency), np.diff(begin + end) / 2
    drift = np.median((changes / apart)[:: 1 + changes.size // _SAMPLE]) if changes.size else 0.0
    return begin, end, frequency, (changes - drift * apart) / np.sqrt(apart)


def _steps(
    record: Record, left: Ints, right: Ints, before: Floats, after: Floats, sigma: float
) -> Events:
    """What each run leaves behind, at the first calm sample after it."""
    lengths = right - left
    jumps = record.phase[right] - record.phase[left] - before * lengths
    of_phase = _events(PHASE_STEP, right, jumps, sigma)
    of_frequency = _events(FREQUENCY_STEP, right, after - before, sigma)
    of_frequency = of_frequency.only(np.abs(after - before) > _STEP * sigma * np.sqrt(lengths + 1))
    return of_phase.only(np.abs(jumps) > _STEP * sigma * lengths).joined(of_frequency)


def _events(kind: int, places: Ints, sizes: Floats, sigma: float) -> Events:
    # An outlier changes the frequency by twice its size, and the noise of a step is less again.
    sigmas = 2 * np.abs(sizes) / sigma
    return Events(np.full(places.size, kind), places, sizes, sigmas, np.ones(places.size))


def _continue_ends(phase: Floats, known: Ints) -> None:
    """Fills what lies outside the known samples with the rate beside it, in place."""
    reach = min(_FEWEST_INTERVALS, known.size - 1)
    for edge, inner, outside in (
        (known[0], known[reach], np.arange(known[0])),
        (known[-1], known[-1 - reach], np.arange(known[-1] + 1, phase.size)),
    ):
        phase[outside] = phase[edge] + (outside - edge) * (phase[edge] - phase[inner]) / (
            edge - inner
        )
