"""What is known of a record's clock, whether its noise is given, fitted or unknown."""

import math
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from eigentau._jit import Floats
from eigentau.answers.drift import DriftFit, fit_drift, plain_drift
from eigentau.estimators.filters import Filter
from eigentau.fitting.fit import Fit, fit_noise
from eigentau.fitting.frequency_grid import Component, FrequencyGrid
from eigentau.fitting.peaks import Sinusoid, find_peaks
from eigentau.fitting.periodogram import Taper
from eigentau.noise.laws import Model, PowerLaw, Shape
from eigentau.noise.model import NoiseModel, difference_density
from eigentau.screening.events import Events
from eigentau.series.record import Record
from eigentau.series.stretches import Stretches

_DRIFT_SIGMAS, _OFFSET_SIGMAS = 4.0, 3.0
_HIDDEN_SHARE = 0.75  # of the longest modified Hadamard variance: a walk so weak escapes the fit
_FEWEST_TERMS = 8  # that can set the level of a noise


@dataclass(frozen=True)
class Description:
    noise: NoiseModel  # with the drift if that is evident; empty if the noise is unknown
    fit: Fit | None
    sinusoids: tuple[Sinusoid, ...]  # that were found, whether or not `noise` was given
    residual: Record  # without them
    frequency_steps: Floats  # their sizes, in phase per sample; the fit takes them for noise
    drift: DriftFit
    is_drifting: bool
    frequency_offset: float  # the mean frequency if it is evident, which a time error sees


def describe(record: Record, steps: Events, given: NoiseModel, model: Model) -> Description:
    """`steps` are the frequency steps that are still in the record."""
    stretches = Stretches.of(record)
    taper = Taper.of(record.n, stretches)
    peaks = find_peaks(record.phase, stretches, taper) if taper else None
    residual = replace(record, phase=peaks.phase) if peaks else record
    sinusoids = peaks.lines if peaks else ()
    fit = None if given.has_noise else fit_noise(residual, stretches, peaks, model)
    noise = fit.noise if fit else given

    # Where the noise is not known over the whole record, it is taken as the one most like drift.
    is_known = given.has_noise or (fit is not None and bool(fit.reaches(record.n / 2)))
    assumed = noise if is_known else NoiseModel((PowerLaw("rwfm", 1.0),))
    shape, level = assumed.normalised(
        "bandlimited" if model == "periodic" else model, record.tau0_s
    )
    density = partial(difference_density, shape)
    drift = fit_drift(residual, density, sinusoids) if is_known else plain_drift(residual, density)
    # The level of a given noise need not be the record's: only its shape bears on an interval.
    true_level = level if fit and is_known else _level_of(shape, residual)
    drift = replace(drift, sigma=drift.sigma * true_level**0.5)
    doubt = np.hypot(drift.sigma, _hidden_drift(fit, record.n) if fit and is_known else 0.0)
    is_drifting = bool(abs(drift.slope) > _DRIFT_SIGMAS * doubt > 0)
    if is_drifting and steps.places.size:  # they tilt the frequency too, but are not drift
        of_steps = drift.weights().slope(steps.phase(record.n))
        is_drifting = bool(abs(drift.slope - of_steps) > _DRIFT_SIGMAS * doubt)
    scale = 1.0 if fit or given.lines or not true_level else (level / true_level) ** 0.5
    if is_drifting and noise.has_noise:
        noise = replace(noise, drift_per_s=scale * drift.slope / record.tau0_s**2)
    mean = residual.mean_frequency()
    is_offset = abs(mean) * record.tau0_s > _OFFSET_SIGMAS * _rms_rate(shape, true_level, record.n)
    return Description(
        noise, fit, sinusoids, residual, steps.sizes, drift, is_drifting, scale * mean * is_offset
    )


def sampled_components(noise: NoiseModel, tau0_s: float) -> list[Component]:
    """The laws and then the processes, in units of the sample interval."""
    laws = [PowerLaw(law.alpha, law.h * tau0_s ** (1 - law.alpha)) for law in noise.laws]
    return [*laws, *(process.in_units_of(tau0_s) for process in noise.processes)]


def _hidden_drift(fit: Fit, n: int) -> float:
    """The rms slope of random-walk FM that is only just emerging, and so looks like drift."""
    window = fit.grid.window(Filter((n // 4,) * 3, n // 4))
    step_variance = (
        _HIDDEN_SHARE * window @ fit.densities.sum(axis=0) / (window @ (1 / fit.grid.step))
    )
    return math.sqrt(step_variance / n)


def _rms_rate(shape: Shape, level: float, n: int) -> float:
    """What the noise alone adds to the mean change of phase per sample."""
    grid = FrequencyGrid.for_octaves(n.bit_length())
    variance = grid.window(Filter((n - 1,))) @ difference_density(shape, grid.f)
    return math.sqrt(level * variance) / (n - 1)


def _level_of(shape: Shape, record: Record) -> float:
    """That gives this shape the record's third differences; zero if there are too few."""
    term, grid = Filter((1, 1, 1)), FrequencyGrid.for_octaves(max(record.n.bit_length(), 8))
    kept = term.kept(record) if term.count(record.n) else None
    if (term.count(record.n) if kept is None else np.count_nonzero(kept)) < _FEWEST_TERMS:
        return 0.0
    density: Floats = difference_density(shape, grid.f)
    return term.mean_square(record.phase, kept) / float(grid.window(term) @ density)
