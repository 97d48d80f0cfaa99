"""The components that a fit may choose from, and the penalty on each.

A component is added only if it improves the fit by more than chance would: it must lower the
deviance by its penalty.
"""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from eigentau._jit import Floats
from eigentau.fitting import tuning
from eigentau.fitting.frequency_grid import Component, FrequencyGrid
from eigentau.noise.laws import ALPHA_BY_NAME, Model, PowerLaw
from eigentau.noise.processes import LONGEST_MEMORY, Q_RANGE, Process

LAWS = tuple(PowerLaw(alpha, 1.0) for alpha in ALPHA_BY_NAME.values())


@dataclass(frozen=True)
class Candidates:
    components: tuple[Component, ...]
    densities: Floats  # components by cells
    penalties: Floats


def penalty_of(component: Component) -> float:
    return tuning.PENALTIES.get(component.name, tuning.BETWEEN_LAWS_PENALTY)


def is_measurable(process: Process, n: int, grid: FrequencyGrid) -> bool:
    """Whether the record shows its time scale, and the grid resolves its peak."""
    if process.memory_s > min(n, 0.9 * LONGEST_MEMORY):
        return False
    if process.period_s:
        is_shown = tuning.SHORTEST_PERIOD <= process.period_s <= n / tuning.FEWEST_CYCLES
        return is_shown and grid.resolves(1 / process.period_s, process.q)
    times = (process.time_s, process.fast_time_s or process.time_s)
    return min(times) >= tuning.SHORTEST_TIME and max(times) <= n / tuning.TIMES_IN_RECORD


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
        periods = ladder(tuning.SHORTEST_PERIOD, per_octave)
        processes += [Process(kind, 1, period_s=p, q=q) for kind in kinds for p in periods]
    between = [PowerLaw(tenths / 10, 1) for tenths in range(-18, 19) if 2 <= tenths % 10 <= 8]
    grid = FrequencyGrid.for_octaves(octaves)
    processes = [one for one in processes if is_measurable(one, n, grid)]
    components: tuple[Component, ...] = (*between, *processes)
    densities = np.array([grid.density(component, model, n) for component in components])
    return Candidates(components, densities, np.array(list(map(penalty_of, components))))


def for_humps(humps: tuple[float, ...], n: int, grid: FrequencyGrid) -> list[Component]:
    """Sharp resonances at these frequencies."""
    sharpness = np.geomspace(8, Q_RANGE[1] / 1.01, 11).tolist()
    found = (Process("resonance_phase", 1, period_s=1 / f, q=q) for f in humps for q in sharpness)
    return [process for process in found if is_measurable(process, n, grid)]
