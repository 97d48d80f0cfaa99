"""Jobs on a measured record."""

from dataclasses import fields

import numpy as np

import eigentau
from api_schemas.reading import FileReport
from api_schemas.requests import AnalysisOptions, FileOptions, RecordOptions
from api_schemas.results import AnalysisCurve, AnalysisResult
from eigentau._jit import Floats
from eigentau.reader import ReadOptions, read_record
from eigentau.series.record import DataType
from worker.jobs import cost
from worker.jobs.context import Context, grid_of, noise_levels, plain, power_laws

_LISTED_OUTLIERS = 10_000


def of_values(request: RecordOptions, context: Context) -> AnalysisResult:
    values = np.frombuffer(context.payload, "<f8").copy()  # numba compiles read-only arrays anew
    return _analyse(request, context, values, request.data_type, request.tau0_s, request.nominal_hz)


def of_file(request: FileOptions, context: Context) -> AnalysisResult:
    limits = context.limits
    options = ReadOptions(**request.model_dump(include={item.name for item in fields(ReadOptions)}))
    reading = read_record(
        context.payload,
        options,
        max_bytes=limits.max_unpacked_bytes,
        max_samples=limits.max_samples,
    )
    n = reading.values.size + (reading.data_type == "frequency")
    cost.within_limit(cost.of_record(request, n, reading.tau0_s, limits), limits)
    result = _analyse(request, context, reading.values, reading.data_type, reading.tau0_s, None)
    result.file = FileReport(**plain(reading.report))
    result.warnings[:0] = reading.warnings
    return result


def _analyse(
    request: AnalysisOptions,
    context: Context,
    values: Floats,
    data_type: DataType,
    tau0_s: float,
    nominal_hz: float | None,
) -> AnalysisResult:
    passed = {"statistics", "confidence", "model", "remove_drift", "outlier_sigma"}
    found = eigentau.analyze(
        values,
        data_type,
        tau0_s=tau0_s,
        nominal_hz=nominal_hz,
        grid=grid_of(request),
        noise=power_laws(request.noise) if request.noise else None,
        cache=context.cache,
        progress=context.progress,
        **request.model_dump(include=passed | {"dead_samples", "lag"}),
    )
    return AnalysisResult(
        id=context.id,
        n=found.n,
        tau0_s=tau0_s,
        model=request.model,
        noise=noise_levels(found.noise),
        data_type=data_type,
        confidence=request.confidence,
        noise_source=found.noise_source,
        gaps=found.gaps,
        outliers=found.outliers.size,
        outlier_indices=found.outliers[:_LISTED_OUTLIERS].tolist(),
        drift_per_s=found.drift_per_s,
        drift_removed=found.drift_removed,
        warnings=list(found.warnings),
        curves=[AnalysisCurve(**plain(curve)) for curve in found.curves],
        file=FileReport(),
    )
