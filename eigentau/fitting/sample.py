"""Which other noise models could have made this record?

A record seldom settles which power laws it holds, and never rules out one that would show only
past its end. So beside the best model stands a sample of the plausible ones: the levels of all
five laws and of the chosen processes, drawn by Metropolis's method from Whittle's likelihood.
The draws are seeded, so one record always gives one sample.
"""

import math
from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np

from eigentau._jit import Floats, kernel, summing_kernel
from eigentau.fitting.candidates import LAWS
from eigentau.fitting.frequency_grid import Component, FrequencyGrid
from eigentau.fitting.mixture import Fitter, Mixture
from eigentau.fitting.tuning import PRIOR_POWER, SAMPLE_SIZE
from eigentau.noise.laws import Model, PowerLaw
from eigentau.noise.model import NoiseModel

_WARM_UP = 64  # sweeps that are not kept


@dataclass(frozen=True)
class Models:
    """Noise models that differ only in their levels, all in units of the sample interval.

    A noise that is given is a sample of one.
    """

    components: tuple[Component, ...]
    best: Floats  # the factor on each component; zero for a law that the best model lacks
    sample: Floats  # a row of such factors for each plausible model
    typical: Floats  # factors that change little with the record, where the best may swap a law
    grid: FrequencyGrid
    model: Model
    n: int

    @classmethod
    def given(cls, noise: NoiseModel, tau0_s: float, model: Model, n: int) -> "Models":
        laws = (PowerLaw(law.alpha, law.h * tau0_s ** (1 - law.alpha)) for law in noise.laws)
        processes = (process.in_units_of(tau0_s) for process in noise.processes)
        components: tuple[Component, ...] = (*laws, *processes)
        ones, grid = np.ones(len(components)), FrequencyGrid.for_octaves(n.bit_length())
        return cls(components, ones, ones[None], ones, grid, model, n)

    @cached_property
    def densities(self) -> Floats:
        """A row for each component, at a factor of one."""
        return np.array([self.grid.density(part, self.model, self.n) for part in self.components])


def plausible_models(fitter: Fitter, best: Mixture, model: Model) -> Models:
    components = (*LAWS, *best.extras)
    chosen = dict(zip(best.components, best.levels.tolist(), strict=True))
    levels = np.array([chosen.get(part, 0.0) for part in components])
    design = np.array([fitter.column_of(part) for part in components]) / best.expected
    units = 1 / np.sqrt(design**2 @ fitter.edf / 2)  # each level's error, were the others known
    design *= units[:, None]
    directions, errors = _directions(design * (fitter.edf / 2) @ design.T, levels > 0)
    start = np.maximum(levels / units, 0.01)
    both = np.tile(levels / units, 2)
    steps = (both + 2 * errors) ** PRIOR_POWER - both**PRIOR_POWER
    rows = fitter.measured / best.expected, fitter.edf / 2
    moves = directions, directions @ design, steps
    sample = _metropolis(start, start @ design, *rows, *moves, *_draws(len(directions)))
    sample = sample[_WARM_UP:] * units
    typical = np.mean(np.sqrt(sample), axis=0) ** 2
    return Models(components, levels, sample, typical, fitter.grid, model, fitter.n)


def _directions(information: Floats, is_present: np.ndarray) -> tuple[Floats, Floats]:
    """Each level moves alone, and then with the best model's other levels making up for it."""
    together = np.eye(len(information))
    for moved, direction in enumerate(together):
        others = np.flatnonzero(is_present & (direction == 0))
        among = information[np.ix_(others, others)] + 1e-6 * np.eye(others.size)
        direction[others] = -np.linalg.solve(among, information[others, moved])
    directions = np.r_[np.eye(len(information)), together]
    curvatures = np.einsum("mi,ij,mj->m", directions, information, directions)
    return directions, 1 / np.sqrt(np.maximum(curvatures, 1e-6))


@lru_cache(maxsize=8)
def _draws(moves: int) -> tuple[Floats, Floats]:
    """Steps of mixed sizes, and the log of the odds that each must beat."""
    rng, shape = np.random.default_rng(0), (_WARM_UP + SAMPLE_SIZE, moves)
    sizes = np.exp(rng.uniform(-1, 1, shape))
    return rng.standard_normal(shape) * sizes, -rng.standard_exponential(shape)


@kernel
def _gain(expected: Floats, column: Floats, amount: float, measured: Floats, dof: Floats) -> float:
    """In log likelihood, if this much of the column joins the expected rows."""
    gain = _gain_by_series(expected, column, amount, measured, dof)
    for row in range(expected.size):
        change, before = amount * column[row], expected[row]
        if not -0.4 * before < change < 0.7 * before:
            series = _log_series(change / (2 * before + change))
            gain += dof[row] * (series - math.log(1 + change / before))
    return gain


@summing_kernel
def _gain_by_series(
    expected: Floats, column: Floats, amount: float, measured: Floats, dof: Floats
) -> float:
    """With no logarithm in it, this loop runs several rows at once."""
    gain = 0.0
    for row in range(expected.size):
        change, before = amount * column[row], expected[row]
        of_ratio = measured[row] * change / (before * (before + change))
        gain += dof[row] * (of_ratio - _log_series(change / (2 * before + change)))
    return gain


@kernel
def _log_series(s: float) -> float:
    """ln((1 + s) / (1 - s)), to 2e-7 of itself for |s| < 0.26."""
    return s * (2 + s * s * (2 / 3 + s * s * (2 / 5 + s * s * (2 / 7 + s * s * (2 / 9)))))


@kernel
def _metropolis(
    levels: Floats,
    expected: Floats,
    measured: Floats,
    dof: Floats,
    directions: Floats,
    columns: Floats,
    steps: Floats,
    normals: Floats,
    hurdles: Floats,
) -> Floats:
    """It walks in level^PRIOR_POWER, in which the prior is flat."""
    sample = np.empty((len(normals), levels.size))
    for sweep in range(len(normals)):
        for move in range(len(directions)):
            moved = move % levels.size
            root = levels[moved] ** PRIOR_POWER + steps[move] * normals[sweep, move]
            amount = max(abs(root) ** (1 / PRIOR_POWER), 1e-12) - levels[moved]
            others = 1.0
            for other in range(levels.size):
                if other != moved:
                    others *= max(1 + amount * directions[move, other] / levels[other], 0.0)
            if others == 0:
                continue
            odds = _gain(expected, columns[move], amount, measured, dof)
            if odds + (PRIOR_POWER - 1) * math.log(others) > hurdles[sweep, move]:
                for other in range(levels.size):
                    levels[other] = max(levels[other] + amount * directions[move, other], 1e-12)
                for row in range(expected.size):
                    expected[row] += amount * columns[move, row]
        sample[sweep] = levels
    return sample
