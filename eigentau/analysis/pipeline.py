"""The steps of an analysis, in order: clean, estimate, fit, bound, warn."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from eigentau._jit import Bools
from eigentau.analysis import cautions
from eigentau.analysis.bars import Bars
from eigentau.analysis.fit import fit_noise
from eigentau.analysis.outliers import without_outliers
from eigentau.analysis.results import Analysis, Curve, Estimates
from eigentau.errors import InputError
from eigentau.estimators.grid import OCTAVES, Grid
from eigentau.estimators.statistics import Statistic, look_up
from eigentau.noise.laws import Model, PowerLaw
from eigentau.predictions.intervals import Progress, no_progress
from eigentau.series.drift import Drift
from eigentau.series.record import DataType, Record, make_record, mark_gaps
from eigentau.spectra.solver import SpectrumCache


@dataclass(frozen=True)
class _Point:
    m: int
    deviation: float
    terms: int


def deviations(
    values: ArrayLike,
    data_type: DataType,
    *,
    statistic: str = "oadev",
    grid: Grid = OCTAVES,
    tau0_s: float = 1.0,
    nominal_hz: float | None = None,
    dead_samples: int = 0,
    lag: int = 1,
) -> Estimates:
    """The estimates alone. A spacing leaves out the m at which gaps leave no term."""
    record = make_record(values, data_type, tau0_s, nominal_hz)
    (definition,) = look_up([statistic], dead_samples, lag)
    points = [point for point, _ in _measure(record, definition, grid)]
    return _estimates(definition, points, tau0_s)


def analyze(
    values: ArrayLike,
    data_type: DataType,
    *,
    statistics: Sequence[str] = ("oadev",),
    grid: Grid = OCTAVES,
    confidence: float = 0.683,
    noise: Sequence[PowerLaw] | None = None,
    model: Model = "kasdin",
    tau0_s: float = 1.0,
    nominal_hz: float | None = None,
    remove_drift: bool = False,
    outlier_sigma: float | None = None,
    dead_samples: int = 0,
    lag: int = 1,
    cache: SpectrumCache | None = None,
    progress: Progress = no_progress,
) -> Analysis:
    """Deviations with confidence intervals. NaN marks a gap; without `noise` it is fitted."""
    definitions = look_up(list(statistics), dead_samples, lag, "statistics")
    warnings: list[str] = []
    if outlier_sigma is None:
        record, outliers = make_record(values, data_type, tau0_s, nominal_hz), np.empty(0, np.int64)
    else:
        samples = mark_gaps(values)
        record, outliers = without_outliers(samples, data_type, tau0_s, nominal_hz, outlier_sigma)
    if outliers.size:
        warnings.append(
            f"{outliers.size} outlier(s) beyond {outlier_sigma:g} sigma were made gaps."
        )
    planned = [len(grid.resolve(d, record.n, tau0_s, "values")) for d in definitions]

    drift = Drift.of(record)
    slope = drift.slope(record.phase)
    fit = fit_noise(record, model) if noise is None else None
    if remove_drift:
        record = drift.removed_from(record)
    bars = Bars(record, noise, fit, model, drift if remove_drift else None, cache)

    curves, done = [], 0
    for definition, count in zip(definitions, planned, strict=True):
        points, found = [], []
        for point, kept in _measure(record, definition, grid):
            points.append(point)
            found.append(bars.at(definition, point.m, kept, confidence))
            progress((done + len(points)) / sum(planned))
        done += count
        if len(points) < count:
            warnings.append(
                f"Gaps leave {definition.name} no term at {count - len(points)} of {count} "
                "averaging times, which are left out."
            )
        estimates = _estimates(definition, points, tau0_s)
        curves.append(
            Curve(
                **vars(estimates),
                ci_lower=estimates.deviation / np.sqrt([bar.high for bar in found]),
                ci_upper=estimates.deviation / np.sqrt([bar.low for bar in found]),
                edf=np.array([bar.edf for bar in found]),
                method=tuple(bar.method for bar in found),
                model_deviation=np.sqrt([bar.variance for bar in found]),
                dominant_noise=tuple(bars.dominant(definition, point.m) for point in points),
            )
        )

    if noise is None:
        source = "unknown" if fit is None else "poor_fit" if fit.faults else "fitted"
        warnings += cautions.about_fit(fit, curves)
    else:
        source = "given"
        warnings += cautions.about_given_noise(curves)
    if not remove_drift and any(definition.sees_drift for definition in definitions):
        warnings += cautions.about_drift(record, drift, slope, bars.noise, fit, model)
    warnings += cautions.about_support(curves)
    return Analysis(
        n=record.n,
        tau0_s=tau0_s,
        noise=bars.noise,
        noise_source=source,
        curves=tuple(curves),
        gaps=int(np.count_nonzero(np.isnan(mark_gaps(values)))) if record.gaps else 0,
        outliers=outliers,
        drift_per_s=slope / tau0_s**2,
        drift_removed=remove_drift,
        warnings=tuple(warnings),
    )


def _measure(
    record: Record, statistic: Statistic, grid: Grid
) -> Iterator[tuple[_Point, Bools | None]]:
    """Each point that has a term, with the flags of the terms kept."""
    found = False
    for m in grid.resolve(statistic, record.n, record.tau0_s, "values"):
        estimator = statistic.estimator(m)
        kept = estimator.kept(record)
        terms = estimator.count(record.n) if kept is None else int(np.count_nonzero(kept))
        if terms:
            found = True
            variance = estimator.mean_square(record.phase, kept) * statistic.gain(m, record.tau0_s)
            yield _Point(m, variance**0.5, terms), kept
        elif grid.listed:
            cause = f"gaps leave {statistic.name} no term at m = {m}"
            raise InputError(grid.field, cause, "a smaller m, or a spacing, which skips such m")
    if not found:
        cause = f"gaps leave {statistic.name} no term at any m"
        raise InputError("values", cause, "a record with a longer unbroken stretch")


def _estimates(statistic: Statistic, points: Sequence[_Point], tau0_s: float) -> Estimates:
    return Estimates(
        statistic=statistic.name,
        m=np.array([point.m for point in points]),
        tau_s=np.array([statistic.tau_s(point.m, tau0_s) for point in points]),
        deviation=np.array([point.deviation for point in points]),
        terms=np.array([point.terms for point in points]),
    )
