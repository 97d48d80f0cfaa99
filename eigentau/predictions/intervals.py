"""What a given noise predicts for a statistic: its spectrum, and its intervals along a curve."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from eigentau._jit import Floats, Ints
from eigentau.errors import InputError
from eigentau.estimators.grid import OCTAVES, Grid
from eigentau.estimators.statistics import look_up
from eigentau.noise.laws import Model, PowerLaw
from eigentau.noise.model import Line, NoiseModel
from eigentau.noise.processes import Process
from eigentau.spectra.solver import Solver, SpectrumCache
from eigentau.spectra.spectrum import Spectrum, chi2_limits

Progress = Callable[[float], None]


def no_progress(fraction: float) -> None:
    """The default `progress` callback."""


@dataclass(frozen=True)
class Intervals:
    """Parallel arrays. Every bound is a deviation."""

    m: Ints
    tau_s: Floats
    deviation: Floats  # the root of the expected variance
    limit_lower: Floats  # where an estimate will fall
    limit_upper: Floats
    ci_lower: Floats  # where the truth lies, given the measured deviation
    ci_upper: Floats
    chi2_lower: Floats  # the same, by the chi-squared approximation
    chi2_upper: Floats
    edf: Floats
    terms: Ints
    method: tuple[str, ...]


def eigenspectrum(
    n: int,
    m: int,
    noise: Sequence[PowerLaw] = (),
    *,
    processes: Sequence[Process] = (),
    lines: Sequence[Line] = (),
    drift_per_s: float = 0.0,
    statistic: str = "oadev",
    tau0_s: float = 1.0,
    model: Model = "kasdin",
    dead_samples: int = 0,
    lag: int = 1,
    cache: SpectrumCache | None = None,
) -> Spectrum:
    """The distribution of a variance estimated at m from n phase samples."""
    (definition,) = look_up([statistic], dead_samples, lag)
    (m,) = Grid(m=[m]).resolve(definition, n, tau0_s)
    clock = NoiseModel.of(noise, processes, lines, drift_per_s)
    return Solver(n, clock, tau0_s, model, cache).spectrum(definition, m)


def intervals(
    n: int,
    noise: Sequence[PowerLaw] = (),
    *,
    processes: Sequence[Process] = (),
    lines: Sequence[Line] = (),
    drift_per_s: float = 0.0,
    statistic: str = "oadev",
    grid: Grid = OCTAVES,
    confidence: float = 0.683,
    measured: Sequence[float] | None = None,
    tau0_s: float = 1.0,
    model: Model = "kasdin",
    dead_samples: int = 0,
    lag: int = 1,
    cache: SpectrumCache | None = None,
    progress: Progress = no_progress,
) -> Intervals:
    """Confidence intervals lie about `measured` deviations, or else about the expected ones."""
    (definition,) = look_up([statistic], dead_samples, lag)
    solver = Solver(n, NoiseModel.of(noise, processes, lines, drift_per_s), tau0_s, model, cache)
    factors = grid.resolve(definition, n, tau0_s)
    check_measured(measured, len(factors))
    rows, methods = [], []
    for m in factors:
        spectrum = solver.spectrum(definition, m)
        limits = (*spectrum.limits(confidence), *chi2_limits(spectrum.edf, confidence))
        rows.append((spectrum.variance, *limits, spectrum.edf, spectrum.terms))
        methods.append(spectrum.method)
        progress(len(rows) / len(factors))
    columns = np.array(rows).T
    deviation, low, high, chi2_low, chi2_high = np.sqrt(columns[:5])
    centre = deviation if measured is None else np.array(measured, dtype=np.float64)
    return Intervals(
        m=np.array(factors),
        tau_s=np.array([definition.tau_s(m, tau0_s) for m in factors]),
        deviation=deviation,
        limit_lower=deviation * low,
        limit_upper=deviation * high,
        ci_lower=centre / high,
        ci_upper=centre / low,
        chi2_lower=centre / chi2_high,
        chi2_upper=centre / chi2_low,
        edf=columns[5],
        terms=columns[6].astype(np.int64),
        method=tuple(methods),
    )


def check_measured(measured: Sequence[float] | None, count: int) -> None:
    if measured is None:
        return
    if len(measured) != count:
        cause = f"{len(measured)} deviations are given for {count} averaging times"
        raise InputError("measured", cause, f"{count} values, one for each m")
    if not all(0 <= value < np.inf for value in measured):
        raise InputError("measured", "one is not a deviation", "finite values >= 0")
