"""The components that a fit may choose from, and what each must earn.

A price is the deviance that a component must take off the fit. It rises with the parameters that
are searched over, so that chance buys one in about a hundredth of plain records.
"""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from eigentau._jit import Floats
from eigentau.fitting.frequency_grid import Component, FrequencyGrid
from eigentau.noise.laws import ALPHA_BY_NAME, Model, PowerLaw
from eigentau.noise.processes import LONGEST_MEMORY, Q_RANGE, Process

LAWS = tuple(PowerLaw(alpha, 1.0) for alpha in ALPHA_BY_NAME.values())

# Akaike's 2 for a plain law. A flicker must take more, because it can pass for the two laws
# beside it and then makes long-tau intervals too tight.
_PENALTIES = {
    **dict.fromkeys(ALPHA_BY_NAME, 2.0),
    "fpm": 6.0,
    "ffm": 4.5,
    "markov_phase": 11.0,
    "markov_frequency": 11.0,
    "filtered_phase": 13.0,
    "loop_reference": 16.0,
    "loop_oscillator": 17.0,
    "resonance_phase": 17.0,
    "resonance_frequency": 17.0,
}
_BETWEEN_LAWS = 7.5
_SHARP_Q, _SHARP = 8.0, 4.0  # a peak so sharp has more places to fit by chance, and pays more
_SHORTEST_TIME, _SHORTEST_PERIOD = 0.3, 2.1  # samples
_TIMES_IN_RECORD, _PERIODS_IN_RECORD = 12, 2.5  # the fewest that can show a time scale


@dataclass(frozen=True)
class Candidates:
    components: tuple[Component, ...]
    densities: Floats  # components by cells
    penalties: Floats


def penalty_of(component: Component) -> float:
    is_sharp = isinstance(component, Process) and component.q > _SHARP_Q
    return _PENALTIES.get(component.name, _BETWEEN_LAWS) + _SHARP * is_sharp


def is_measurable(process: Process, n: int) -> bool:
    if process.memory_s > min(n, 0.9 * LONGEST_MEMORY):
        return False
    if process.period_s:
        return _SHORTEST_PERIOD <= process.period_s <= n / _PERIODS_IN_RECORD
    times = (process.time_s, process.fast_time_s or process.time_s)
    return min(times) >= _SHORTEST_TIME and max(times) <= n / _TIMES_IN_RECORD


def candidates_of(
    components: list[Component], grid: FrequencyGrid, model: Model, n: int
) -> Candidates:
    densities = np.array([grid.density(component, model, n) for component in components])
    return Candidates(tuple(components), densities, np.array(list(map(penalty_of, components))))


@lru_cache(maxsize=4)
def library(octaves: int, model: Model) -> Candidates:
    """For records of 2^(octaves - 1) samples or more, on their usual grid."""
    n = 2 ** (octaves - 1)

    def ladder(start: float, per_octave: float) -> list[float]:
        return [start * 2 ** (step / per_octave) for step in range(int(octaves * per_octave))]

    processes = []
    for time in ladder(0.5, 1.5):
        processes += [Process(kind, 1, time) for kind in ("markov_phase", "markov_frequency")]
        processes += [Process("filtered_phase", 1, time, time / ratio) for ratio in (1.5, 4, 16)]
    for q, per_octave, kinds in (
        (0.7, 2, ("resonance_phase", "resonance_frequency", "loop_reference", "loop_oscillator")),
        (1.6, 3, ("resonance_phase", "resonance_frequency", "loop_reference")),
        (4.0, 6, ("resonance_phase", "resonance_frequency")),
        (10.0, 8, ("resonance_phase",)),
    ):
        periods = ladder(_SHORTEST_PERIOD, per_octave)
        processes += [Process(kind, 1, period_s=p, q=q) for kind in kinds for p in periods]
    between = [PowerLaw(tenths / 10, 1) for tenths in range(-18, 19) if 2 <= tenths % 10 <= 8]
    usable = [process for process in processes if is_measurable(process, n)]
    return candidates_of([*between, *usable], FrequencyGrid.for_octaves(octaves), model, n)


def for_humps(humps: tuple[float, ...], n: int) -> list[Component]:
    """Sharp resonances at these frequencies."""
    sharpness = np.geomspace(8, Q_RANGE[1] / 1.01, 11).tolist()
    found = (Process("resonance_phase", 1, period_s=1 / f, q=q) for f in humps for q in sharpness)
    return [process for process in found if is_measurable(process, n)]
