"""Jobs on a measured record."""

from dataclasses import fields, replace
from typing import Any

import numpy as np

import eigentau
from api_schemas.analyses import AnalysisResult
from api_schemas.reading import FileReport, ReadingOptions
from api_schemas.requests import (
    AnalysisOptions,
    Curve,
    FileOptions,
    MeasuredOptions,
    RecordOptions,
)
from eigentau.reader import ReadOptions, read_record
from worker.jobs import cost
from worker.jobs.context import Context, grid_of, noise_of, plain

_LISTED_OUTLIERS = 10_000
# The library takes these options in its own types, and all the others as they come.
_CONVERTED = {"noise", "processes", "lines", "spec", "statistic", "n"}


def of_values(request: RecordOptions, context: Context) -> AnalysisResult:
    values = np.frombuffer(context.payload, "<f8").copy()  # numba compiles read-only arrays anew
    source = {"values": values, "data_type": request.data_type, "tau0_s": request.tau0_s}
    return _analyse(request, context, source, FileReport())


def of_file(request: FileOptions, context: Context) -> AnalysisResult:
    limits = context.limits
    reading = read_record(
        context.payload,
        read_options(request),
        max_bytes=limits.max_unpacked_bytes,
        max_samples=limits.max_samples,
    )
    n, gaps = reading.values.size + (reading.data_type == "frequency"), reading.report.gaps
    seconds = cost.of_record(request, n, reading.tau0_s, limits, gaps)
    context.admit(cost.within_limit(seconds, limits))
    return _analyse(request, context, {"values": reading}, FileReport(**plain(reading.report)))


def read_options(request: ReadingOptions) -> ReadOptions:
    return ReadOptions(**request.model_dump(include={item.name for item in fields(ReadOptions)}))


def measuring_arguments(
    request: MeasuredOptions, context: Context, options: type[MeasuredOptions] = MeasuredOptions
) -> dict[str, Any]:
    """The fields of `options`, as the library takes them."""
    own = {"grid": grid_of(request), "cache": context.cache, "progress": context.progress}
    names = options.model_fields.keys() - Curve.model_fields.keys() - _CONVERTED
    return request.model_dump(include=names) | own


def _analyse(
    request: AnalysisOptions, context: Context, source: dict[str, Any], file: FileReport
) -> AnalysisResult:
    given = noise_of(request)
    found = eigentau.analyze(
        **source,
        **measuring_arguments(request, context, AnalysisOptions),
        noise=given.laws,
        processes=given.processes,
        lines=given.lines,
        spec=[eigentau.SpecPoint(point.tau_s, point.limit) for point in request.spec],
    )
    result = plain(replace(found, outliers=found.outliers[:_LISTED_OUTLIERS]))
    result |= {"outliers": found.outliers.size, "outlier_indices": result["outliers"]}
    return AnalysisResult(**result, id=context.id, file=file)
