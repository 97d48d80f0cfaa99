"""A copy of the record without its outliers and phase steps, for the noise to be fitted to."""

from dataclasses import replace

import numpy as np

from eigentau._jit import Floats
from eigentau.estimators.filters import Filter
from eigentau.screening.events import Events
from eigentau.screening.gross import find_gross
from eigentau.screening.shocks import PHASE_STEP
from eigentau.screening.smoother import find_events
from eigentau.series.record import DataType, Record
from eigentau.series.stretches import Stretches, halvings

_FEWEST_TERMS = 4
_CHANCE = 4.0  # over the number of terms: the share by which a true step's removal may add power


def mend(
    record: Record, quantum: float = 0.0, data_type: DataType = "phase"
) -> tuple[Record, Events]:
    """The copy, and all the events. Frequency steps stay in it, as part of the noise.

    `quantum` is the step to which differences of phase are rounded, if that is coarse.
    """
    gross = find_gross(record, quantum)
    found, corrections = find_events(gross.calm, gross.steps, quantum, data_type)
    is_step = found.kinds == PHASE_STEP
    if found.weights[is_step].any():
        steps = replace(gross.calm, phase=found.only(is_step).weighted.phase(record.n)).refilled()
        share = _harmless_share(gross.calm, steps.phase)
        found = replace(found, weights=found.weights * np.where(is_step, share, 1.0))
    refined = replace(gross.steps, sizes=gross.steps.sizes + corrections)
    events = gross.outliers.joined(refined).joined(found)

    taken = found.jumps.weighted.joined(replace(gross.steps, sizes=corrections).jumps)
    if not taken.places.size and not gross.steps.places.size:
        return gross.calm, events
    change = gross.steps.frequency_steps.phase(record.n) - taken.phase(record.n)
    return replace(gross.calm, phase=gross.calm.phase + change).refilled(), events


def _harmless_share(record: Record, steps: Floats) -> float:
    """How much of these steps can go without adding power at any octave.

    What looks like a step may die away slowly, or be undone by others too small to find. Taking
    it out would then leave a step that was never there.
    """
    share, stretches = 1.0, Stretches.of(record)
    for octave, sums in enumerate(zip(halvings(record.phase), halvings(steps), strict=True)):
        whole, of_steps = (Filter((1, 1, 1)).terms(values) for values in sums)
        if stretches.intervals < record.n - 1:
            held = stretches.hold(2**octave * np.arange(whole.size), 4 * 2**octave - 1)
            whole, of_steps = whole[held], of_steps[held]
        if whole.size < _FEWEST_TERMS:
            break
        if of_steps.any():
            fitted = whole @ of_steps / (of_steps @ of_steps)
            room = _CHANCE / whole.size * (whole @ whole) / (of_steps @ of_steps)
            share = min(share, float(fitted + np.sqrt(fitted**2 + room)))
    return share
