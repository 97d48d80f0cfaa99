"""Simulated estimates beside their predicted distribution."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import scipy  # loads stats on first use: it is slow to import, and most processes never need it

from eigentau._jit import Floats, Ints
from eigentau.eigenspectra.solver import Solver, SpectrumCache
from eigentau.eigenspectra.spectrum import Spectrum
from eigentau.errors import InputError
from eigentau.estimators.grid import Grid
from eigentau.estimators.statistics import look_up
from eigentau.noise.laws import Model, PowerLaw
from eigentau.noise.model import Line, NoiseModel
from eigentau.noise.processes import Process
from eigentau.predictions.simulation import Simulator
from eigentau.printable import Printable
from eigentau.progress import Progress, no_progress
from eigentau.threads import single_threaded

_BATCH_SAMPLES = 1 << 19  # records are simulated this many samples at a time, and not kept
_EXACT_CDF_POINTS = 2048  # the rest are interpolated: one exact value costs more than a short run


@dataclass(frozen=True, repr=False)
class MonteCarlo(Printable):
    spectrum: Spectrum
    variances: Floats  # one for each run
    bin_edges: Floats
    counts: Ints  # runs beyond the outer edges are in no bin
    predicted_density: Floats  # the mean over each bin
    ks_p_value: float


@single_threaded
def monte_carlo(
    n: int,
    m: int,
    noise: Sequence[PowerLaw] = (),
    *,
    processes: Sequence[Process] = (),
    lines: Sequence[Line] = (),
    drift_per_s: float = 0.0,
    runs: int,
    seed: int,
    bins: int = 50,
    statistic: str = "oadev",
    tau0_s: float = 1.0,
    model: Model = "kasdin",
    dead_samples: int = 0,
    lag: int = 1,
    cache: SpectrumCache | None = None,
    progress: Progress = no_progress,
) -> MonteCarlo:
    """Simulate many estimates, and compare them with their exact distribution.

    m: the averaging factor.
    runs: records to simulate.
    seed: the same seed gives the same records.
    bins: of the histogram.
    The other parameters are those of `intervals`.
    """
    for field, value in (("runs", runs), ("bins", bins)):
        if value < 2:
            raise InputError(field, f"{value} is too few", f"{field} >= 2")
    (definition,) = look_up([statistic], dead_samples, lag)
    definition.check_has_exact_distribution()
    (m,) = Grid(m=[m]).resolve(definition, n, tau0_s)
    clock = NoiseModel.of(noise, processes, lines, drift_per_s)
    spectrum = Solver(n, clock, tau0_s, model, cache).spectrum(definition, m)
    estimator, simulator = definition.estimator(m), Simulator(n, clock, tau0_s, model)
    rng, variances = np.random.default_rng(seed), np.empty(runs)
    mean_square = spectrum.variance / definition.gain(m, tau0_s)
    batch = max(1, 2 * _BATCH_SAMPLES // simulator.size)
    for start in range(0, runs, batch):
        records = np.ascontiguousarray(simulator.draw(rng, min(batch, runs - start)))
        if np.spacing(np.abs(records).max()) ** 2 * estimator.span > 1e-4 * mean_square:
            raise InputError(
                "n",
                "the phase of this noise wanders so far that a double cannot resolve it at this m",
                "a smaller n, or a larger m",
            )
        variances[start : start + batch] = [estimator.mean_square(x, None) for x in records]
        progress((start + len(records)) / runs)
    variances *= definition.gain(m, tau0_s)

    edges = np.linspace(*spectrum.bulk(), bins + 1)
    return MonteCarlo(
        spectrum=spectrum,
        variances=variances,
        bin_edges=edges,
        counts=np.histogram(variances, edges)[0],
        predicted_density=np.diff(spectrum.cdf(edges)) / np.diff(edges),
        ks_p_value=_ks_p_value(variances, spectrum),
    )


def _ks_p_value(variances: Floats, spectrum: Spectrum) -> float:
    ordered = np.sort(variances)
    ranks = np.linspace(0, ordered.size - 1, _EXACT_CDF_POINTS).round().astype(np.int64)
    knots = np.unique(ordered[ranks])
    # Between such close knots a monotone cubic in log variance errs far less than 1 / sqrt(runs).
    cdf = scipy.interpolate.PchipInterpolator(np.log(knots), spectrum.cdf(knots))(np.log(ordered))
    return float(scipy.stats.kstest(cdf, "uniform").pvalue)
