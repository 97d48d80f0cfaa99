"""Checks a request against the numerics and the limits, and estimates its cost, allocating nothing.

Costs are seconds on one core of a current PC, on the high side. They choose the queue and refuse
the absurd, so a factor of three does no harm.
"""

from collections.abc import Sequence
from dataclasses import dataclass

from api_schemas import requests
from api_schemas.forms import FormRequest
from api_schemas.problems import ProblemError, invalid
from api_schemas.status import Limits
from eigentau import Grid, InputError
from eigentau.estimators.statistics import Statistic, look_up
from eigentau.predictions.intervals import check_measured
from eigentau.spectra.cost import estimate_seconds, spectrum_seconds
from eigentau.spectra.solver import Solver
from worker.jobs.context import grid_of, noise_of

QUICK_S = 1.0  # the estimate up to which a job takes the quick queue


@dataclass(frozen=True)
class Size:
    """Of what a job reads: its samples or lines, and its bytes once unpacked."""

    rows: int = 0
    bytes: int = 0
    gaps: int = 0


def within_limit(seconds: float, limits: Limits) -> float:
    if seconds > limits.max_cost_s:
        allowed = f"up to {limits.max_cost_s:g} s (max_cost_s): fewer samples, taus or runs"
        detail = f"cost: the job would take about {seconds:.3g} s. Allowed: {allowed}."
        raise ProblemError(422, "too-costly", detail, "cost", allowed)
    return seconds


def _at_most(field: str, value: int, limit: str, limits: Limits, noun: str) -> None:
    if value > (most := getattr(limits, limit)):
        raise invalid(field, f"{value} {noun} are too many", f"at most {most} ({limit})")


def _curve(
    statistic: Statistic, grid: Grid, n: int, tau0_s: float, limits: Limits, size: str = "n"
) -> Sequence[int]:
    _at_most(size, n, "max_samples", limits, "samples")
    if statistic.m_step == 2:  # Theo1 and its kin
        _at_most(size, n, "max_theo1_samples", limits, "samples")
    factors = grid.resolve(statistic, n, tau0_s, size)
    _at_most(grid.field, len(factors), "max_taus", limits, "averaging times")
    return factors


def _predicted(request: requests.Clock, grid: Grid, limits: Limits) -> tuple[Sequence[int], float]:
    (statistic,) = look_up([request.statistic], request.dead_samples, request.lag)
    statistic.check_predictable()
    n, noise = request.n, noise_of(request)
    factors = _curve(statistic, grid, n, request.tau0_s, limits)
    Solver(n, noise, request.tau0_s, request.model).check_converges(statistic)
    parts = len(noise.laws) + len(noise.processes)
    return factors, spectrum_seconds(statistic, factors, n, request.model, parts)


def of_simulation(request: requests.SimulationRequest, size: Size, limits: Limits) -> float:
    _at_most("n", request.n, "max_samples", limits, "samples")
    noise_of(request).normalised(request.model, request.tau0_s)  # for its refusals
    return request.n * (4e-7 + 1e-7 * len(request.noise))


def of_eigenspectrum(request: requests.EigenspectrumRequest, size: Size, limits: Limits) -> float:
    return _predicted(request, Grid(m=[request.m]), limits)[1]


def of_distribution(request: requests.DistributionRequest, size: Size, limits: Limits) -> float:
    points = 2 * len(request.at or ()) + 4 * len(request.probabilities or ())
    return of_eigenspectrum(request, size, limits) + 2e-4 * points + 0.1


def of_intervals(request: requests.IntervalsRequest, size: Size, limits: Limits) -> float:
    factors, seconds = _predicted(request, grid_of(request), limits)
    check_measured(request.measured, len(factors))
    return seconds


def of_trials(request: requests.MonteCarloRequest, size: Size, limits: Limits) -> float:
    _at_most("runs", request.runs, "max_runs", limits, "runs")
    seconds = of_eigenspectrum(request, size, limits) + 0.2
    (statistic,) = look_up([request.statistic], request.dead_samples, request.lag)
    one = 5e-8 * request.n * min(len(request.noise), 4) + estimate_seconds(
        statistic, [request.m], request.n
    )
    return seconds + request.runs * one


def of_record(
    request: requests.AnalysisOptions, n: int, tau0_s: float, limits: Limits, gaps: int = 0
) -> float:
    if request.n not in (None, n):
        raise invalid("n", f"the record has {n} phase samples", f"{n}, or leave it out")
    seconds = (
        1e-7 * n * (1 + 2 * bool(gaps) + 4 * request.remove_drift + 2 * bool(request.outlier_sigma))
    )
    for statistic in look_up(request.statistics, request.dead_samples, request.lag, "statistics"):
        if noise_of(request).has_noise and not statistic.sees_offset:
            Solver(n, noise_of(request), tau0_s, request.model).check_converges(statistic)
        # A fit may find three laws, and a poor one takes a second spectrum at each m.
        laws, spectra = (len(request.noise), 1) if request.noise else (3, 2)
        factors = _curve(statistic, grid_of(request), n, tau0_s, limits, "values")
        is_rough = bool(gaps) or request.remove_drift
        seconds += estimate_seconds(statistic, factors, n)
        seconds += spectra * spectrum_seconds(
            statistic, factors, n, request.model, laws, is_rough=is_rough
        )
    return seconds


def of_values(request: requests.RecordOptions, size: Size, limits: Limits) -> float:
    return of_record(
        request, size.rows + (request.data_type == "frequency"), request.tau0_s, limits, size.gaps
    )


def of_file(request: requests.FileOptions, size: Size, limits: Limits) -> float:
    """A guess from the count of lines. The job checks the limits once it has read the file."""
    grid = grid_of(request)
    look_up(request.statistics, request.dead_samples, request.lag, "statistics")
    taus = len(grid.m or grid.tau_s or ()) or (size.rows // 2 if grid.spacing == "all" else 20)
    _at_most(grid.field, taus if grid.listed else 0, "max_taus", limits, "averaging times")
    octaves = request.model_copy(update={"m": None, "tau_s": None, "spacing": None, "n": None})
    try:
        seconds = of_record(octaves, max(size.rows, 64), 1.0, limits) * max(taus / 20, 1)
    except (InputError, ProblemError):
        seconds = limits.max_cost_s if size.rows > 1e5 else 0.0
    return min(seconds + 2e-8 * size.bytes, limits.max_cost_s)


def of_form(request: FormRequest, size: Size, limits: Limits) -> float:
    return min(0.3 + 1e-7 * size.bytes, limits.max_cost_s)
