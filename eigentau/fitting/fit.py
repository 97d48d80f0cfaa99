"""A record's lines and its random noise: measure its variances, then choose its components."""

from dataclasses import dataclass, replace
from functools import cache, cached_property

import numpy as np
from numpy.typing import ArrayLike

from eigentau._jit import Bools, Floats
from eigentau.estimators.filters import Filter
from eigentau.fitting import candidates, search, tuning
from eigentau.fitting.frequency_grid import Component, FrequencyGrid
from eigentau.fitting.level_scatter import Scatter, level_scatter, scatters_of
from eigentau.fitting.mixture import Fitter, Mixture
from eigentau.fitting.octaves import OctaveVariance, measure_octaves
from eigentau.fitting.peaks import Peaks, Sinusoid, find_peaks, without_line
from eigentau.fitting.periodogram import Taper
from eigentau.fitting.profile import Profile
from eigentau.fitting.rates import RateCovariance, changes_of
from eigentau.fitting.sample import Models, plausible_models
from eigentau.fitting.slow_cycle import slow_cycle
from eigentau.fitting.table import Table, make_table
from eigentau.noise.laws import Model, PowerLaw
from eigentau.noise.model import Line, NoiseModel
from eigentau.noise.processes import Process
from eigentau.series.blocks import Blocks
from eigentau.series.record import Record
from eigentau.series.stretches import Stretches

_FEWEST_TERMS = 8  # that can set the level of a noise


@dataclass(frozen=True)
class Fit:
    """What is known of a record's noise.

    source: given, fitted or unknown.
    noise: the best model, with its lines and no drift. It is empty if the noise is unknown.
    models: where the noise is unknown, the random walk that would give the record's short-term
        scatter, as no power law allows more wander.
    sinusoids: the lines that were found, also where the noise was given.
    residual: the record without them.
    """

    source: str
    noise: NoiseModel
    models: Models
    sinusoids: tuple[Sinusoid, ...]
    residual: Record
    blocks: Blocks
    rate_changes: RateCovariance
    octaves: tuple[OctaveVariance, ...] = ()
    scatters: tuple[Scatter, ...] = ()
    misfit_s: float = 0.0  # a time scale at which the model fails; zero if there is none
    profile: Profile | None = None  # of the levels, if they were fitted

    @property
    def is_fitted(self) -> bool:
        return self.source == "fitted"

    @property
    def extras(self) -> tuple[Component, ...]:
        """What was fitted beyond the five power laws."""
        return self.models.components[len(candidates.LAWS) :]

    @cached_property
    def level_scatter(self) -> Floats:
        """For each component, the relative variance of its level beyond the Gaussian one."""
        return level_scatter(self.scatters, self.models)

    @cached_property
    def long_run_sample(self) -> Floats:
        """The sample of models, with each level free to stray from this record's by that much."""
        normals = np.random.default_rng(1).standard_normal(self.models.sample.shape)
        return np.asarray(self.models.sample * np.exp(np.sqrt(self.level_scatter) * normals))

    def reaches(self, spans: ArrayLike) -> Bools:
        """Whether a variance was measured over about so many samples. Gaps can prevent it."""
        measured = [octave.term.span for octave in self.octaves]
        distances = np.log2(np.divide.outer(np.maximum(spans, 3), measured))
        return np.asarray(np.abs(distances).min(axis=-1) <= 1.5)


def fit_noise(record: Record, given: NoiseModel, model: Model, like: Fit | None = None) -> Fit:
    """`like` is the fit of much the same record, whose processes spare this one the search."""
    stretches, blocks = Stretches.of(record), Blocks.of(record)
    changes = RateCovariance(blocks, model, changes_of(blocks))
    taper = Taper.of(record.n, stretches)
    peaks = find_peaks(record.phase, stretches, taper) if taper else None
    if peaks and (cycle := slow_cycle(peaks.phase, record.tau0_s, blocks, changes)):
        peaks = without_line(peaks, cycle, stretches)
    extras = like.extras if like and like.is_fitted else None
    choice = None if given.has_noise else _choose(record, stretches, peaks, model, extras)

    residual = replace(record, phase=peaks.phase) if peaks else record
    shared = peaks.lines if peaks else (), residual, blocks, changes
    if given.has_noise:
        return Fit("given", given, Models.given(given, record.tau0_s, model, record.n), *shared)
    if choice is None:
        return Fit("unknown", given, _widest_wander(residual, model), *shared)
    mixture = choice.mixture if choice.mixture.extras else choice.fitter.rounded(choice.mixture)
    fitter = replace(choice.fitter, edf=choice.table.independent_edf)
    models = plausible_models(fitter, mixture, model)
    return Fit(
        "fitted",
        _in_seconds(mixture, shared[0], record.tau0_s),
        models,
        *shared,
        octaves=choice.octaves,
        scatters=scatters_of(choice.octaves, models, stretches.bridged_share),
        misfit_s=_misfit(choice.table, mixture) * record.tau0_s,
        profile=Profile(fitter, models.components, mixture.expected),
    )


@dataclass(frozen=True)
class _Choice:
    octaves: tuple[OctaveVariance, ...]
    table: Table
    fitter: Fitter
    mixture: Mixture


def _choose(
    record: Record,
    stretches: Stretches,
    peaks: Peaks | None,
    model: Model,
    extras: tuple[Component, ...] | None,
) -> _Choice | None:
    """None if the record has too few usable samples, or no noise."""
    n = record.n
    if n - record.gaps < tuning.FEWEST_SAMPLES:
        return None
    octaves = measure_octaves(replace(record, phase=peaks.phase) if peaks else record, stretches)
    if len(octaves) < tuning.FEWEST_OCTAVES:
        return None
    table = make_table(n, octaves, peaks, stretches)
    if np.count_nonzero(table.measured) < table.measured.size / 2:
        return None
    grid, windows = table.grid, table.windows

    @cache
    def column_of(component: Component) -> Floats:
        return windows @ grid.density(component, model, n)

    fitter = Fitter(table.measured, table.edf, column_of, n, grid)
    mixture = search.of_laws(fitter, extras or ())
    if extras is not None:
        mixture = fitter.tuned(mixture)
    elif peaks is not None and table.has_bands:
        mixture = search.enriched(fitter, mixture, _newcomers(fitter, windows, peaks.humps, model))
    return _Choice(tuple(octaves), table, fitter, mixture)


def _newcomers(
    fitter: Fitter, windows: Floats, humps: tuple[float, ...], model: Model
) -> search.Newcomers:
    usual = FrequencyGrid.for_octaves(fitter.n.bit_length())
    library = candidates.library(fitter.n.bit_length(), model)
    merged = np.add.reduceat(windows, np.searchsorted(fitter.grid.edges, usual.edges[:-1]), axis=1)
    sharp = candidates.for_humps(humps, fitter.n, fitter.grid)
    return search.Newcomers(
        (*library.components, *sharp),
        np.column_stack([merged @ library.densities.T, *map(fitter.column_of, sharp)]),
        np.r_[library.penalties, list(map(candidates.penalty_of, sharp))],
    )


def _in_seconds(mixture: Mixture, sinusoids: tuple[Sinusoid, ...], tau0_s: float) -> NoiseModel:
    laws, processes = [], []
    for part, level in zip(mixture.components, mixture.levels.tolist(), strict=True):
        if isinstance(part, Process):
            processes.append(replace(part, level=level).in_units_of(1 / tau0_s))
        else:
            laws.append(PowerLaw(part.alpha, level * tau0_s ** (part.alpha - 1)))
    return NoiseModel(
        tuple(sorted(laws, key=lambda law: -law.alpha)),
        tuple(sorted(processes, key=lambda process: process.memory_s)),
        tuple(Line(tau0_s / line.f, abs(line.amplitude)) for line in sinusoids),
    )


def _widest_wander(record: Record, model: Model) -> Models:
    """Any weights are still chosen for white FM, which makes them the customary ones."""
    laws = Models.given(NoiseModel((PowerLaw("wfm", 1), PowerLaw("rwfm", 1))), 1, model, record.n)
    walk = replace(laws, best=np.array([0.0, 1.0]))
    levels = walk.best * level_against(walk, record)
    return replace(walk, best=levels, sample=levels[None], typical=np.array([1.0, 0.0]))


def level_against(models: Models, record: Record) -> float:
    """The record's third differences over the best model's; zero if there are too few."""
    term, grid = Filter((1, 1, 1)), FrequencyGrid.for_octaves(max(record.n.bit_length(), 8))
    kept = term.kept(record) if term.count(record.n) else None
    if term.terms_kept(record.n, kept) < _FEWEST_TERMS:
        return 0.0
    expected = grid.window(term) @ (models.best @ replace(models, grid=grid).densities)
    return term.mean_square(record.phase, kept) / float(expected)


def _misfit(table: Table, mixture: Mixture) -> float:
    """The period, in samples, of the row that the mixture misses most; zero if it misses none."""
    scatter = np.sqrt(2 / table.chance_edf + (table.tolerances + tuning.MISFIT_TOLERANCE) ** 2)
    sigmas = misfit_sigmas(table.measured / mixture.expected, scatter)
    return float(table.periods[sigmas.argmax()]) if sigmas.max() > tuning.MISFIT_SIGMAS else 0.0


def misfit_sigmas(ratio: Floats, relative_sigma: Floats) -> Floats:
    """How unlikely a measured / expected variance is. Its cube root is close to normal."""
    spread = relative_sigma / 3
    return np.asarray(np.abs(np.cbrt(ratio) - 1 + spread**2) / spread)
