"""What a given noise predicts for a statistic: its spectrum, and its intervals along a curve."""

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from eigentau._jit import Floats, Ints
from eigentau.eigenspectra.solver import Solver, SpectrumCache
from eigentau.eigenspectra.spectrum import Spectrum, chi2_limits
from eigentau.errors import InputError
from eigentau.estimators.grid import OCTAVES, Grid, GridLike
from eigentau.estimators.statistics import look_up
from eigentau.keywords import takes_grid_fields
from eigentau.noise.laws import Model, PowerLaw
from eigentau.noise.model import Line, NoiseModel
from eigentau.noise.processes import Process
from eigentau.printable import Printable
from eigentau.progress import Progress, no_progress
from eigentau.threads import single_threaded


@dataclass(frozen=True, repr=False)
class Intervals(Printable):
    """Parallel arrays, then what was asked. Every bound is a deviation."""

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
    bias: Floats = field(default_factory=lambda: np.empty(0))  # expected over true variance
    measured: Floats = field(default_factory=lambda: np.empty(0))
    statistic: str = "oadev"
    confidence: float = 0.683
    n: int = 0
    tau0_s: float = 1.0
    model: str = "kasdin"
    noise: tuple[PowerLaw, ...] = ()
    processes: tuple[Process, ...] = ()
    lines: tuple[Line, ...] = ()
    drift_per_s: float = 0.0


@single_threaded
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
    """The distribution of a variance estimate: its eigenvalues, quantiles, density and edf.

    m: the averaging factor.
    The other parameters are those of `intervals`.
    """
    (definition,) = look_up([statistic], dead_samples, lag)
    definition.check_has_exact_distribution()
    (m,) = Grid(m=[m]).resolve(definition, n, tau0_s)
    clock = NoiseModel.of(noise, processes, lines, drift_per_s)
    return Solver(n, clock, tau0_s, model, cache).spectrum(definition, m)


@takes_grid_fields
@single_threaded
def intervals(
    n: int,
    noise: Sequence[PowerLaw] = (),
    *,
    processes: Sequence[Process] = (),
    lines: Sequence[Line] = (),
    drift_per_s: float = 0.0,
    statistic: str = "oadev",
    grid: GridLike = OCTAVES,
    confidence: float = 0.683,
    measured: Sequence[float] | None = None,
    tau0_s: float = 1.0,
    model: Model = "kasdin",
    dead_samples: int = 0,
    lag: int = 1,
    cache: SpectrumCache | None = None,
    progress: Progress = no_progress,
) -> Intervals:
    """The intervals that a record of a given length and noise will yield.

    n: phase samples.
    noise, processes, lines, drift_per_s: the clock, as an analysis returns it.
    statistic: any that is a quadratic form, such as oadev or totdev.
    grid: the averaging factors: octave, decade, all, a list of m, or a `Grid`.
    confidence: between 0 and 1.
    measured: a deviation for each m, to put the intervals about. By default the expected ones.
    tau0_s: seconds between samples.
    model: kasdin, bandlimited or periodic: how a power law is sampled.
    dead_samples, lag: for deadtime: the samples between gates, and the gates between a pair.
    cache: a dict that keeps eigenspectra from one call to the next.
    progress: is called with the share of the work that is done.
    """
    (definition,) = look_up([statistic], dead_samples, lag)
    definition.check_has_exact_distribution()
    clock = NoiseModel.of(noise, processes, lines, drift_per_s)
    solver = Solver(n, clock, tau0_s, model, cache)
    factors = Grid.of(grid).resolve(definition, n, tau0_s)
    check_measured(measured, len(factors))
    bounds = solver.bounds(definition, factors, confidence, progress=progress)
    deviation = np.sqrt(bounds.variance * bounds.bias)
    centre = deviation if measured is None else np.array(measured, dtype=np.float64)
    chi2 = np.array([chi2_limits(edf, confidence) for edf in bounds.edf.tolist()]).T * bounds.bias
    return Intervals(
        m=np.array(factors),
        tau_s=np.array(definition.taus_s(factors, n, tau0_s)),
        deviation=deviation,
        limit_lower=np.sqrt(bounds.variance * bounds.low),
        limit_upper=np.sqrt(bounds.variance * bounds.high),
        ci_lower=centre / np.sqrt(bounds.high),
        ci_upper=centre / np.sqrt(bounds.low),
        chi2_lower=centre / np.sqrt(chi2[1]),
        chi2_upper=centre / np.sqrt(chi2[0]),
        edf=bounds.edf,
        terms=bounds.terms,
        method=bounds.method,
        bias=bounds.bias,
        measured=centre,
        statistic=definition.name,
        confidence=confidence,
        n=n,
        tau0_s=tau0_s,
        model=model,
        **clock.as_arguments(),
    )


def check_measured(measured: Sequence[float] | None, count: int) -> None:
    if measured is None:
        return
    if len(measured) != count:
        cause = f"{len(measured)} deviations are given for {count} averaging times"
        raise InputError("measured", cause, f"{count} values, one for each m")
    if not all(0 <= value < np.inf for value in measured):
        raise InputError("measured", "one is not a deviation", "finite values >= 0")
