"""The random part of a record's noise: measure its variances, then choose its components."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cache, partial

import numpy as np
from numpy.typing import ArrayLike

from eigentau._jit import Bools, Floats
from eigentau.fitting import candidates, search
from eigentau.fitting.frequency_grid import Component, FrequencyGrid
from eigentau.fitting.mixture import Fitter, Mixture
from eigentau.fitting.octaves import OctaveVariance, measure_octaves
from eigentau.fitting.peaks import Peaks
from eigentau.fitting.rivals import Rival, rivals_of
from eigentau.fitting.table import Table, make_table
from eigentau.noise.laws import Model, PowerLaw
from eigentau.noise.model import Line, NoiseModel
from eigentau.noise.processes import Process
from eigentau.series.record import Record
from eigentau.series.stretches import Stretches

_FEWEST_SAMPLES, _FEWEST_OCTAVES = 32, 3
_MISFIT_SIGMAS = 5.0
_MISFIT_TOLERANCE = 0.15  # of a variance: a smaller misfit hardly moves an interval


@dataclass(frozen=True)
class Fit:
    noise: NoiseModel  # with its lines, and no drift
    octaves: tuple[OctaveVariance, ...]
    grid: FrequencyGrid
    densities: Floats  # on that grid: a row for each law, then for each process
    rivals: Callable[[], list[Rival]]  # only sought if needed
    bridged_share: float
    misfit_s: float  # a time scale at which the model fails; zero if there is none

    def reaches(self, spans: ArrayLike) -> Bools:
        """Whether a variance was measured over about so many samples. Gaps can prevent it."""
        measured = [octave.term.span for octave in self.octaves]
        octaves = np.log2(np.divide.outer(np.maximum(spans, 3), measured))
        return np.asarray(np.abs(octaves).min(axis=-1) <= 1.5)


def fit_noise(
    record: Record, stretches: Stretches, peaks: Peaks | None, model: Model
) -> Fit | None:
    """Of a record less its lines. None if it has too few usable samples, or no noise."""
    if record.n - record.gaps < _FEWEST_SAMPLES:
        return None
    octaves = measure_octaves(record, stretches)
    if len(octaves) < _FEWEST_OCTAVES:
        return None
    table = make_table(record.n, octaves, peaks, stretches)
    if np.count_nonzero(table.measured) < table.measured.size / 2:
        return None
    mixture, table, fitter = _choose(table, peaks, model, record.n)
    density_of = partial(table.grid.density, model=model, n=record.n)

    pairs = zip(mixture.components, mixture.levels.tolist(), strict=True)
    parts = sorted((_at_level(*pair) for pair in pairs), key=_in_order)
    sinusoids, tau0_s = peaks.lines if peaks else (), record.tau0_s
    laws = (part for part in parts if isinstance(part, PowerLaw))
    noise = NoiseModel(
        tuple(PowerLaw(law.alpha, law.h * tau0_s ** (law.alpha - 1)) for law in laws),
        tuple(part.in_units_of(1 / tau0_s) for part in parts if isinstance(part, Process)),
        tuple(Line(tau0_s / line.f, abs(line.amplitude)) for line in sinusoids),
    )
    return Fit(
        noise=noise,
        octaves=tuple(octaves),
        grid=table.grid,
        densities=np.array(list(map(density_of, parts))),
        rivals=cache(partial(rivals_of, mixture, fitter, density_of)),
        bridged_share=stretches.bridged_share,
        misfit_s=_misfit(table, mixture) * tau0_s,
    )


def _choose(
    table: Table, peaks: Peaks | None, model: Model, n: int
) -> tuple[Mixture, Table, Fitter]:
    grid, windows = table.grid, table.windows

    @cache
    def column_of(component: Component) -> Floats:
        return windows @ grid.density(component, model, n)

    fitter = Fitter(table.measured, table.edf, column_of, n)
    mixture = search.of_laws(fitter)
    if not all(octave.is_bridged for octave in table.octaves):  # their scatter depends on the noise
        densities = [grid.density(part, model, n) for part in mixture.components]
        table = table.weighed_for(mixture.levels @ densities)
        fitter = replace(fitter, edf=table.edf)
        mixture = search.of_laws(fitter)
    if peaks is None or not table.has_bands:
        return mixture, table, fitter

    usual = FrequencyGrid.for_octaves(n.bit_length())
    library = candidates.library(n.bit_length(), model)
    merged = np.add.reduceat(windows, np.searchsorted(grid.edges, usual.edges[:-1]), axis=1)
    sharp = candidates.for_humps(peaks.humps, n)
    newcomers = search.Newcomers(
        (*library.components, *sharp),
        np.column_stack([merged @ library.densities.T, *map(column_of, sharp)]),
        np.r_[library.penalties, list(map(candidates.penalty_of, sharp))],
    )
    return search.enriched(fitter, mixture, newcomers), table, fitter


def _at_level(component: Component, level: float) -> Component:
    if isinstance(component, PowerLaw):
        return PowerLaw(component.alpha, level)
    return replace(component, level=level)


def _in_order(component: Component) -> tuple[bool, float]:
    is_process = isinstance(component, Process)
    return is_process, component.memory_s if isinstance(component, Process) else -component.alpha


def _misfit(table: Table, mixture: Mixture) -> float:
    """The period, in samples, of the row that the mixture misses most; zero if it misses none."""
    scatter = np.sqrt(2 / table.chance_edf + (table.tolerances + _MISFIT_TOLERANCE) ** 2)
    sigmas = misfit_sigmas(table.measured / mixture.expected, scatter)
    return float(table.periods[sigmas.argmax()]) if sigmas.max() > _MISFIT_SIGMAS else 0.0


def misfit_sigmas(ratio: Floats, relative_sigma: Floats) -> Floats:
    """How unlikely a measured / expected variance is. Its cube root is close to normal."""
    spread = relative_sigma / 3
    return np.asarray(np.abs(np.cbrt(ratio) - 1 + spread**2) / spread)
