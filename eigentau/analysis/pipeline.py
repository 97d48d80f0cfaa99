"""The steps of an analysis, in order: screen, fit, find the bars and the answers, report."""

from collections.abc import Sequence
from os import PathLike

import numpy as np
from numpy.typing import ArrayLike

from eigentau.analysis import cautions
from eigentau.analysis.answering import answers_of
from eigentau.analysis.bars import ConfidenceIntervals
from eigentau.analysis.curves import curve_of, estimates_of, judgement_of
from eigentau.analysis.examination import CleaningOptions, Examination
from eigentau.analysis.results import Analysis, Curves, Estimates
from eigentau.answers import HoldoverOptions, Predictor
from eigentau.eigenspectra.solver import SpectrumCache
from eigentau.eigenspectra.spectrum import tail_probabilities
from eigentau.errors import InputError
from eigentau.estimators.curve import measure
from eigentau.estimators.grid import OCTAVES, Grid, GridLike
from eigentau.estimators.statistics import look_up
from eigentau.keywords import takes_grid_fields
from eigentau.limits import SpecPoint, check_applies, factors_at_corners, limit_of, spec_points
from eigentau.noise.laws import Model, PowerLaw
from eigentau.noise.model import Line, NoiseModel
from eigentau.noise.processes import Process
from eigentau.progress import Progress, no_progress, part_of
from eigentau.reader.report import Reading
from eigentau.screening import Source
from eigentau.series.record import DataType
from eigentau.threads import single_threaded
from eigentau.views import make_views


@takes_grid_fields
@single_threaded
def deviations(
    values: ArrayLike | Reading | PathLike[str],
    data_type: DataType | None = None,
    *,
    statistic: str = "oadev",
    grid: GridLike = OCTAVES,
    tau0_s: float | None = None,
    nominal_hz: float | None = None,
    start_s: float | None = None,
    stop_s: float | None = None,
    wrap_s: float | None = None,
    dead_samples: int = 0,
    lag: int = 1,
) -> Estimates:
    """The estimates alone, which is quicker than `analyze`.

    statistic: one name, such as oadev or mdev.
    The other parameters are those of `analyze`.
    """
    source = Source.of(values, data_type, tau0_s, nominal_hz).part(start_s, stop_s, wrap_s)
    (definition,) = look_up([statistic], dead_samples, lag)
    return estimates_of(definition, measure(source.record(), definition, Grid.of(grid)))


@takes_grid_fields
@single_threaded
def analyze(
    values: ArrayLike | Reading | PathLike[str],
    data_type: DataType | None = None,
    *,
    statistics: str | Sequence[str] = ("oadev",),
    grid: GridLike = OCTAVES,
    confidence: float = 0.683,
    noise: Sequence[PowerLaw] | None = None,
    processes: Sequence[Process] = (),
    lines: Sequence[Line] = (),
    model: Model = "kasdin",
    tau0_s: float | None = None,
    nominal_hz: float | None = None,
    start_s: float | None = None,
    stop_s: float | None = None,
    wrap_s: float | None = None,
    remove_drift: bool = False,
    remove_lines: bool = False,
    outlier_sigma: float | None = None,
    spec: Sequence[SpecPoint | tuple[float, float]] | None = None,
    mask: str | None = None,
    views: str | Sequence[str] = ("record",),
    dead_samples: int = 0,
    lag: int = 1,
    window_s: Sequence[float] | None = None,
    horizon_s: Sequence[float] | float | None = None,
    time_limit_s: float | None = None,
    predictor: Predictor = "best",
    learn_s: float | None = None,
    limit_range_s: Sequence[float] | None = None,
    sequential: bool = False,
    record_range_s: Sequence[float] | None = None,
    cache: SpectrumCache | None = None,
    progress: Progress = no_progress,
) -> Analysis:
    """Deviations with confidence intervals, the noise model behind them, and findings.

    values: a path, what `read_record` returned, or an array or pandas Series. NaN is a gap.
    data_type: phase (in seconds) or frequency. A file's reading knows its own.
    statistics: one name or several, such as oadev, mdev and tdev.
    grid: the averaging factors: octave, decade, all, a list of m, or a `Grid`.
        Or give one field of a `Grid` in its place, as in `tau_s=[1, 10, 100]`.
    confidence: of the intervals, between 0 and 1.
    noise, processes, lines: the clock's model, if it is known. Otherwise it is fitted.
    model: kasdin, bandlimited or periodic: how a power law is sampled.
    tau0_s: seconds between samples. By default from the file or the time index, or else 1.
    nominal_hz: the carrier. Frequency values in an array are then readings in Hz.
    start_s, stop_s: keep the samples from `start_s` up to but not including `stop_s`.
    wrap_s: the phase wraps at this period: undo that.
    remove_drift, remove_lines: subtract the linear frequency drift, or the lines, that are found.
    outlier_sigma: make gaps of outliers and phase steps beyond so many sigmas. 5 is customary.
    spec, mask: a limit for the verdicts: (tau_s, limit) points joined on log-log axes, or a
        standard's name. Its corners join the grid, unless that is a list.
    views: any of record, psd, dynamic and holdover, to be returned for plotting.
    dead_samples, lag: for deadtime: the samples between gates, and the gates between a pair.
    window_s: a start and a stop, for `window_frequency`. They may lie outside the record.
    horizon_s: for holdover, times past the last sample. By default, octaves to the record's length.
    time_limit_s: for holdover, the time error that is allowed.
    predictor, learn_s: best, mean or drift; and how much of the past it uses, by default all.
        Any of the last four asks for the holdover view.
    limit_range_s: a shortest and a longest tau. Only that part of the limit is judged.
    sequential: make verdicts keep their confidence however often a growing record is analysed.
    record_range_s: a start and a stop. The record view shows only that part, in more detail.
    cache: a dict that keeps eigenspectra from one call to the next.
    progress: is called with the share of the work that is done.
    """
    names = [statistics] if isinstance(statistics, str) else list(statistics)
    definitions, grid = look_up(names, dead_samples, lag, "statistics"), Grid.of(grid)
    given = NoiseModel.of(() if noise is None else noise, processes, lines)
    tail_probabilities(confidence)  # raises if it is out of range
    points = spec_points(spec)
    check_applies(points, mask, names, limit_range_s, sequential)
    if given.lines and not given.has_noise:
        raise InputError("lines", "they are only part of a model", "with noise, or leave them out")

    source = Source.of(values, data_type, tau0_s, nominal_hz).part(start_s, stop_s, wrap_s)
    treatment = CleaningOptions(given, model, outlier_sigma, remove_drift, remove_lines)
    examined = Examination.of(source, treatment)
    screened, fit, trend = examined.screened, examined.fit, examined.trend
    analysed = examined.as_asked()
    record, clock = analysed.record, analysed.clock

    asked = HoldoverOptions(horizon_s, time_limit_s, predictor, learn_s)
    wanted = {views} if isinstance(views, str) else set(views)
    holdover_options = asked if "holdover" in wanted or asked.is_asked else None
    answers = answers_of(examined, confidence, window_s, holdover_options)

    removed = trend.removal if remove_drift else None
    intervals = ConfidenceIntervals(analysed, model, removed, trend.frequency_offset, cache)
    warnings = [*source.warnings, *cautions.about_screening(screened, outlier_sigma)]
    curves, all_bars = [], []
    for index, definition in enumerate(definitions):
        halves = [part_of(progress, 2 * index + half, 2 * len(definitions)) for half in (0, 1)]
        limit = limit_of(points, mask, definition.name, limit_range_s)
        corners = factors_at_corners(limit, definition, record.n, record.tau0_s) if limit else []
        measured = measure(record, definition, grid, halves[0], corners)
        all_bars.append(
            bars := intervals.intervals_for(definition, measured, confidence, halves[1])
        )
        judged = judgement_of(definition, measured, bars, limit, intervals, confidence, sequential)
        curves.append(curve_of(definition, measured, bars, limit, judged))
        warnings += cautions.about_curve(definition.name, measured, intervals.absence(definition))
        warnings += cautions.about_lost_terms(definition, curves[-1], record)
        warnings += cautions.about_limit(definition, curves[-1], record)

    findings, cleaning = examined.findings()
    faults = cautions.faults_of(fit, findings, all_bars) if fit.is_fitted else []
    warnings += cautions.about_noise(fit, faults, curves)
    if trend.is_drifting and not remove_drift and any(d.sees_drift for d in definitions):
        warnings.append(cautions.about_drift())
    if grid.listed:
        warnings += cautions.about_support(curves)

    def density(f_hz: np.ndarray) -> np.ndarray:
        return clock.frequency_density(f_hz, record.tau0_s, model)

    view_results = make_views(
        wanted,
        record,
        confidence=confidence,
        carrier_hz=source.carrier_hz,
        density=density if clock.has_noise else None,
        record_range_s=record_range_s,
    )
    return Analysis(
        n=record.n,
        tau0_s=record.tau0_s,
        start_s=record.start_s,
        data_type=source.data_type,
        model=model,
        confidence=confidence,
        noise=fit.noise.laws,
        processes=fit.noise.processes,
        lines=fit.noise.lines,
        noise_source="poor_fit" if faults else fit.source,
        curves=Curves(curves),
        spec=points,
        mask=mask or "",
        limit_range_s=() if limit_range_s is None else tuple(map(float, limit_range_s)),
        sequential=sequential,
        findings=findings,
        cleaning=cleaning,
        gaps=source.gaps,
        outliers=screened.rejected,
        mean_frequency=screened.record.mean_frequency(),
        drift_per_s=answers.drift.value,
        drift_uncertainty_per_s=answers.drift.uncertainty,
        drift_removed=remove_drift,
        lines_removed=remove_lines,
        warnings=tuple(warnings),
        unit=source.unit,
        **vars(answers),
        **vars(view_results),
    )
