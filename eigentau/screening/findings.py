"""What is in a record besides its noise: where it is, how large, and what it does to the curve."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from eigentau._jit import Bools, Floats, Ints
from eigentau.fitting import Fit, Sinusoid
from eigentau.screening.effects import Effects
from eigentau.screening.events import Events
from eigentau.screening.level_change import LevelChange, find_level_change
from eigentau.screening.screening import Screened
from eigentau.screening.shocks import FREQUENCY_STEP, PHASE_STEP
from eigentau.series.record import DataType, Record

_REJECT = "outlier_sigma=5"
_DAY_S = 86400
_SETTLING = 0.05  # of the record: the most that a transient at its start takes
_FIRST_SAMPLES = 32  # a transient shows within these, or within a tenth of that share
_LEAST_LEVEL_EFFECT = 0.1  # that is worth losing a part of the record for
_FEW = 5  # of a kind are all listed. Of more, one is listed if it has a fifth of their power
_PLURALS = {
    "outlier": "outliers",
    "phase_step": "phase steps",
    "frequency_step": "frequency steps",
    "wrap": "wraps",
    "line": "spectral lines",
}


@dataclass(frozen=True)
class Finding:
    """Times count from the first value given. Nothing is removed unless the remedy is applied.

    kind: outlier, phase_step, frequency_step, wrap, level_change, line or drift.
    size: in seconds for phase, wraps and a line's amplitude; fractional for frequency; per second
        for drift; and for a change of level, the rms noise from `start_s` to `end_s` over the rest.
    remedy: the part of `cleaning` that deals with it. It is empty for a trifle, and where no
        option can help.
    text: the same in a sentence.
    effect: the share by which it changes the Allan deviation, where that is most.
    count: how many repeats it stands for. `size` is then that of the largest.
    """

    kind: str
    start_s: float
    end_s: float
    size: float
    remedy: str
    text: str
    effect: float = 0.0
    count: int = 1


@dataclass(frozen=True)
class Found:
    """A finding, and for one that only a cut can remove, the times that no part kept may span."""

    finding: Finding
    cuts_s: tuple[float, ...] = ()
    is_transient: bool = False


def findings_of(
    screened: Screened, fit: Fit, data_type: DataType, slope: float, sigma: float
) -> list[Found]:
    """The largest effect comes first. `slope` is the drift in phase per sample squared, or zero."""
    record, events, wraps = fit.residual, screened.events, screened.wraps
    settling = _settling(events, record.n)
    settled = 2 * int(events.places[settling].max(initial=0))
    change = find_level_change(fit)
    is_own = change and change.first > settled and not _is_about_a_step(change, events, record.n)
    found = [_of_level(record, change)] if change and is_own else []
    if not (events.places.size or wraps or fit.sinusoids or slope):
        return found

    of_drift = slope / 2 * (np.arange(record.n) - record.n / 2) ** 2 if slope else 0.0
    effects = Effects(replace(record, phase=record.phase - of_drift), screened.steps)
    is_step = events.kinds == FREQUENCY_STEP
    powers = effects.powers_of_jumps(events)
    powers[is_step] = effects.powers_of_steps(events.only(is_step))
    if settled:
        found.append(_of_transient(record, events.only(settling), powers[settling], effects))
    jumps, steps = ~is_step & ~settling, is_step & ~settling
    found += _of_jumps(record, events.only(jumps), powers[jumps], effects, data_type)
    found += _of_steps(record, events.only(steps), powers[steps], effects)
    if wraps:
        found += _of_wraps(record, wraps.places, wraps.turns, wraps.period_s, effects)
    found += _of_lines(record, fit.sinusoids, effects)
    if slope:
        size, error = slope / record.tau0_s**2, sigma / record.tau0_s**2
        text = f"The frequency drifts by {size * _DAY_S:.3g} ± {error * _DAY_S:.2g} a day."
        finding = Finding("drift", *_whole(record), size, "remove_drift=true", text)
        found.append(Found(_weighed(finding, effects.power_of_drift(slope), effects)))
    return sorted(found, key=lambda one: -one.finding.effect)


def _weighed(finding: Finding, power: Floats, effects: Effects) -> Finding:
    remedy = finding.remedy if effects.matter(power) else ""
    return replace(finding, effect=float(effects.of(power)), remedy=remedy)


def _grouped(
    describe: Callable[[int], Finding],
    members: Ints,
    sizes: Floats,
    powers: Floats,
    effects: Effects,
) -> Iterator[tuple[Finding, Ints]]:
    """The findings for these members of one kind, and which of them each stands for."""
    strengths = (1 + effects.of(powers[members])) ** 2 - 1
    is_listed = (strengths > strengths.sum() / _FEW) | (members.size <= _FEW)
    is_listed |= np.count_nonzero(~is_listed) == 1
    for member in members[is_listed].tolist():
        yield _weighed(describe(member), powers[member], effects), np.array([member])
    if (rest := members[~is_listed]).size:
        first, last = describe(int(rest[0])), describe(int(rest[-1]))
        largest = describe(int(rest[np.abs(sizes[rest]).argmax()]))
        counted = f"{rest.size:,} {_PLURALS[first.kind]}"
        span = f" from {first.start_s:.10g} s to {last.end_s:.10g} s" * (first.kind != "line")
        besides = ", besides those listed apart" * bool(is_listed.any())
        text = f"There are {counted}{span}{besides}. The largest: {largest.text}"
        group = replace(first, end_s=last.end_s, size=largest.size, text=text, count=rest.size)
        yield _weighed(group, powers[rest].sum(axis=0), effects), rest


def _settling(events: Events, n: int) -> Bools:
    """A warm-up is a run of steps at the start, each within a few times the last one's age."""
    ages = np.r_[max(_FIRST_SAMPLES, _SETTLING * n / 10), 4 * events.places + _FIRST_SAMPLES]
    run = np.logical_and.accumulate((events.places < ages[:-1]) & (events.places < _SETTLING * n))
    return run & (np.count_nonzero(events.kinds[run] == FREQUENCY_STEP) > 1)


def _is_about_a_step(change: LevelChange, events: Events, n: int) -> bool:
    """The terms that span a frequency step look like a short burst of noise."""
    places = events.frequency_steps.places
    is_inside = (change.first <= places) & (places <= change.last)
    return bool(is_inside.any()) and change.last - change.first < _SETTLING * n


def _of_transient(record: Record, events: Events, powers: Floats, effects: Effects) -> Found:
    size = float(events.frequency_steps.sizes.sum()) / record.tau0_s
    end_s, settled_s = _time_s(record, events.places[-1]), _time_s(record, 2 * events.places[-1])
    text = f"A transient at the start moves the frequency by {size:.3g} until {end_s:.10g} s."
    finding = Finding("frequency_step", record.start_s, end_s, size, "", text)
    power = powers.sum(axis=0)
    return Found(
        _weighed(finding, power, effects), (settled_s,) * bool(effects.matter(power)), True
    )


def _of_jumps(
    record: Record, jumps: Events, powers: Floats, effects: Effects, data_type: DataType
) -> Iterator[Found]:
    """A run of neighbouring outliers and steps is one incident."""
    if not jumps.places.size:
        return
    starts, sizes = jumps.incidents, jumps.incident_sizes
    ends = np.append(starts[1:], jumps.places.size)
    left_behind = np.add.reduceat(jumps.sizes * (jumps.kinds == PHASE_STEP), starts)
    is_step = (np.abs(left_behind) > sizes / 2) & (data_type == "phase")
    powers = np.add.reduceat(powers, starts)

    def describe(index: int) -> Finding:
        incident = jumps.only(np.arange(starts[index], ends[index]))
        first, last = int(incident.places[0]), int(incident.places[-1])
        if is_step[index]:
            size, times = float(left_behind[index]), (_time_s(record, first), _time_s(record, last))
            text = f"The phase steps by {size:.3g} s {_when(*times)}."
            return Finding("phase_step", *times, size, _REJECT, text)
        # From the sample before the incident to the one after it.
        errors = replace(incident, places=incident.places - first + 1).phase(last - first + 3)
        name, unit = "phase", " s"
        if data_type == "frequency":  # one wild reading is a step in phase; two, a spike
            first, last = first - 1, min(last - int(incident.kinds[-1] == PHASE_STEP), record.n - 2)
            errors = np.diff(errors)[first < 0 : last - first + 1] / record.tau0_s
            name, unit, first = "frequency", "", max(first, 0)
        size = float(errors[np.abs(errors).argmax()])
        times = _time_s(record, first), _time_s(record, last)
        text = f"The {name} {_when(*times)} is off by {'up to ' * (last > first)}{size:.3g}{unit}."
        return Finding("outlier", *times, size, _REJECT, text)

    for members in (np.flatnonzero(is_step), np.flatnonzero(~is_step)):
        yield from (Found(one) for one, _ in _grouped(describe, members, sizes, powers, effects))


def _of_steps(record: Record, steps: Events, powers: Floats, effects: Effects) -> Iterator[Found]:
    def describe(index: int) -> Finding:
        time_s, size = _time_s(record, steps.places[index]), steps.sizes[index] / record.tau0_s
        text = f"The frequency steps by {size:.3g} at {time_s:.10g} s."
        return Finding("frequency_step", time_s, time_s, float(size), "", text)

    everyone = np.arange(steps.places.size)
    for finding, members in _grouped(describe, everyone, steps.sizes, powers, effects):
        places = steps.places[members[: members.size * effects.matter(powers[members].sum(axis=0))]]
        yield Found(finding, tuple(_time_s(record, place) for place in places))


def _of_wraps(
    record: Record, places: Ints, turns: Floats, period_s: float, effects: Effects
) -> Iterator[Found]:
    sizes, ones = turns * period_s, np.ones(places.size)
    powers = effects.powers_of_jumps(
        Events(np.full(places.size, PHASE_STEP), places, sizes, ones, ones)
    )

    def describe(index: int) -> Finding:
        time_s = _time_s(record, places[index])
        text = f"The phase wraps by {period_s:.6g} s at {time_s:.10g} s."
        return Finding("wrap", time_s, time_s, float(sizes[index]), f"wrap_s={period_s:.15g}", text)

    found = _grouped(describe, np.arange(places.size), sizes, powers, effects)
    return (Found(finding) for finding, _ in found)


def _of_lines(record: Record, lines: Sequence[Sinusoid], effects: Effects) -> Iterator[Found]:
    def describe(index: int) -> Finding:
        size, f = abs(lines[index].amplitude), lines[index].f
        digits = min(6, 3 + max(int(math.log10(f * record.n)), 0))  # more cycles, more digits
        period_s = float(f"{record.tau0_s / f:.{digits}g}")
        text = f"The phase has a cycle of period {period_s:.10g} s and amplitude {size:.3g} s."
        return Finding("line", *_whole(record), size, "remove_lines=true", text)

    if lines:
        sizes = np.array([abs(line.amplitude) for line in lines])
        powers = np.array([effects.power_of_line(line) for line in lines])
        found = _grouped(describe, np.arange(sizes.size), sizes, powers, effects)
        yield from (Found(finding) for finding, _ in found)


def _of_level(record: Record, change: LevelChange) -> Found:
    """Its effect is against the longest of the parts that it divides the record into."""
    start_s, end_s = _time_s(record, change.first), _time_s(record, change.last)
    text = (
        f"From {start_s:.10g} s to {end_s:.10g} s the noise near tau = "
        f"{change.m * record.tau0_s:g} s is {change.ratio:.3g} times that of the rest."
    )
    shares = np.diff([0, change.first, change.last, record.n - 1]) / (record.n - 1)
    whole = math.sqrt(1 + shares[1] * (change.ratio**2 - 1))
    effect = abs(whole / (change.ratio if shares.argmax() == 1 else 1.0) - 1)
    finding = Finding("level_change", start_s, end_s, change.ratio, "", text, effect)
    cuts_s = (start_s, end_s) if shares[2] else (start_s,)
    return Found(finding, cuts_s * (effect > _LEAST_LEVEL_EFFECT))


def _when(start_s: float, end_s: float) -> str:
    return f"from {start_s:.10g} s to {end_s:.10g} s" if end_s > start_s else f"at {start_s:.10g} s"


def _time_s(record: Record, place: int) -> float:
    return float(record.start_s + place * record.tau0_s)


def _whole(record: Record) -> tuple[float, float]:
    return record.start_s, _time_s(record, record.n - 1)
