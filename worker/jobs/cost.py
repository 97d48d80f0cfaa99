"""Checks a request against the numerics and the limits, and estimates its cost, allocating nothing.

Costs are seconds on one core of a current PC. They choose the queue and refuse
the absurd, so a factor of three does no harm.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from api_schemas import requests
from api_schemas.forms import FormRequest
from api_schemas.problems import ProblemError, invalid
from api_schemas.status import Limits
from eigentau import Grid, InputError
from eigentau.eigenspectra.resolution import FINE, FOR_FITTED_NOISE
from eigentau.eigenspectra.solver import Solver
from eigentau.estimators.statistics import Statistic, look_up
from eigentau.limits import Limit, SpecPoint, factors_at_corners
from eigentau.predictions.intervals import check_measured
from worker.jobs import work
from worker.jobs.context import grid_of, noise_of
from worker.jobs.work import Setting, Work

QUICK_S = 1.0  # the estimate up to which a job takes the quick queue

_PLOTTED = 400  # points of a density, unless they are given
_USUAL_FIT = (2, 0, -1)  # what a fit will find is unknown: say these laws
_REFITS = 1.5  # where a fit does not reach, a spectrum is solved for every pure law
_FEWEST_KEPT = 64
_JUDGED_PER_DECADE, _JUDGED_SHARE = 48, 0.7  # a limit seldom covers every decade of a record
_LONG_FILE_ROWS = 100_000
_READ_BYTE_S = 1e-8
_FIGURE_S = 0.6
_RECORD_BYTE_S, _RESULT_BYTE_S = 3e-8, 1e-7  # to plot or tabulate; a record is read in bulk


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


def _setting(request: requests.Clock) -> Setting:
    has_lines_or_drift = bool(request.lines or request.drift_per_s)
    alphas = [term.alpha for term in request.noise]
    return Setting(request.n, request.model, alphas, len(request.processes), has_lines_or_drift)


def _predicted(request: requests.Clock, grid: Grid, limits: Limits) -> tuple[Sequence[int], Work]:
    (statistic,) = look_up([request.statistic], request.dead_samples, request.lag)
    statistic.check_has_exact_distribution()
    factors = _curve(statistic, grid, request.n, request.tau0_s, limits)
    Solver(request.n, noise_of(request), request.tau0_s, request.model).check_converges(statistic)
    return factors, work.of_spectra(statistic, factors, _setting(request))


def of_simulation(request: requests.SimulationRequest, size: Size, limits: Limits) -> float:
    _at_most("n", request.n, "max_samples", limits, "samples")
    noise_of(request).normalised(request.model, request.tau0_s)  # for its refusals
    steps = work.of_drawing(_setting(request))
    steps["written value"] = request.n
    steps["simulated law's sample"] = request.n * len(_setting(request).coloured)
    return steps.seconds


def of_eigenspectrum(request: requests.EigenspectrumRequest, size: Size, limits: Limits) -> float:
    return _predicted(request, Grid(m=[request.m]), limits)[1].seconds


def of_distribution(request: requests.DistributionRequest, size: Size, limits: Limits) -> float:
    steps = _predicted(request, Grid(m=[request.m]), limits)[1]
    steps["inversion"] = len(request.at or range(_PLOTTED)) + 2 * len(request.probabilities or ())
    return steps.seconds


def of_intervals(request: requests.IntervalsRequest, size: Size, limits: Limits) -> float:
    factors, steps = _predicted(request, grid_of(request), limits)
    check_measured(request.measured, len(factors))
    return steps.seconds


def of_trials(request: requests.MonteCarloRequest, size: Size, limits: Limits) -> float:
    _at_most("runs", request.runs, "max_runs", limits, "runs")
    steps = _predicted(request, Grid(m=[request.m]), limits)[1]
    (statistic,) = look_up([request.statistic], request.dead_samples, request.lag)
    steps["inversion"] = _PLOTTED + request.bins
    steps.add(work.of_drawing(_setting(request)), request.runs)
    steps["estimator's second"] = request.runs * statistic.estimator(request.m).seconds(request.n)
    return steps.seconds


def of_record(
    request: requests.AnalysisOptions, n: int, tau0_s: float, limits: Limits, gaps: int = 0
) -> float:
    if request.n not in (None, n):
        raise invalid("n", f"the record has {n} phase samples", f"{n}, or leave it out")
    _at_most("values", n, "max_samples", limits, "samples")
    given = noise_of(request)
    steps, kept = Work({"screened sample": n}), _kept(request, n, tau0_s)
    setting = Setting(
        kept,
        request.model,
        [law.alpha for law in given.laws] if given.has_noise else _USUAL_FIT,
        len(given.processes),
        has_lines_or_drift=bool(given.lines),
        has_gaps=bool(gaps),
        removes_drift=request.remove_drift,
        resolution=FINE if given.has_noise else FOR_FITTED_NOISE,
    )
    if not given.has_noise:
        steps.update(
            {"fit": 1, "fitted sample": kept, "fitted sample among gaps": kept * bool(gaps)}
        )
    steps["viewed sample"] = kept * len(set(request.views) - {"record", "holdover"})
    holding = request.model_dump(include=set(requests.Holding.model_fields), exclude_defaults=True)
    if holding or "holdover" in request.views:
        steps.add(work.of_holdover(request.model, len(setting.alphas) + len(given.processes)))
    for statistic in look_up(request.statistics, request.dead_samples, request.lag, "statistics"):
        if given.has_noise and not statistic.sees_offset:
            Solver(n, given, tau0_s, request.model).check_converges(statistic)
        factors = _curve(statistic, grid_of(request), kept, tau0_s, limits, "values")
        if request.spec and not grid_of(request).listed:
            limit = Limit.through([SpecPoint(point.tau_s, point.limit) for point in request.spec])
            factors = sorted({*factors, *factors_at_corners(limit, statistic, kept, tau0_s)})
        if request.spec or request.mask:  # the search for the worst point
            dense = Grid(per_decade=_JUDGED_PER_DECADE).resolve(statistic, kept, tau0_s, "values")
            steps.add(work.of_estimates(statistic, dense, kept), _JUDGED_SHARE)
        steps.add(work.of_estimates(statistic, factors, kept))
        steps.add(work.of_spectra(statistic, factors, setting), 1 if given.has_noise else _REFITS)
    return steps.seconds


def _kept(request: requests.AnalysisOptions, n: int, tau0_s: float) -> int:
    """No fewer samples than `start_s` and `stop_s` leave. If they leave none, the job says so."""
    stop = n if request.stop_s is None else min(n, request.stop_s / tau0_s)
    left = stop - (request.start_s or 0) / tau0_s
    return n if left < _FEWEST_KEPT else min(n, int(left) + 3)


def of_values(request: requests.RecordOptions, size: Size, limits: Limits) -> float:
    return of_record(
        request, size.rows + (request.data_type == "frequency"), request.tau0_s, limits, size.gaps
    )


def of_file(request: requests.FileOptions, size: Size, limits: Limits) -> float:
    """A guess from the count of lines. The job checks the limits once it has read the file."""
    grid = grid_of(request)
    look_up(request.statistics, request.dead_samples, request.lag, "statistics")
    listed = len(grid.m or grid.tau_s or ())
    _at_most(grid.field, listed, "max_taus", limits, "averaging times")
    unknowable = dict.fromkeys(("m", "tau_s", "n", "start_s", "stop_s"))  # without the spacing
    n = max(size.rows, _FEWEST_KEPT)
    try:
        seconds = of_record(request.model_copy(update=unknowable), n, 1.0, limits)
    except (InputError, ProblemError):
        seconds = limits.max_cost_s if size.rows > _LONG_FILE_ROWS else 0.0
    if listed:  # in place of the octaves that were costed
        seconds *= max(listed / math.log2(n), 1)
    return min(seconds + _READ_BYTE_S * size.bytes, limits.max_cost_s)


def of_form(request: FormRequest, size: Size, limits: Limits) -> float:
    figure_s = _FIGURE_S if request.form.startswith("plot.") else 0.0
    if request.view == "summary" and request.form == "plot.pdf":
        figure_s *= 2 + len(request.compare)
    byte_s = _RECORD_BYTE_S if request.collection == "simulations" else _RESULT_BYTE_S
    return min(figure_s + byte_s * size.bytes, limits.max_cost_s)
