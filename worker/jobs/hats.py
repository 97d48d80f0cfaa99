"""Cornered hats, on values or on files."""

from itertools import accumulate, pairwise

import numpy as np

import eigentau
from api_schemas.hats import HatFiles, HatOptions, HatResult
from api_schemas.problems import invalid
from api_schemas.requests import AnalysisOptions, MeasuredOptions
from api_schemas.status import Limits
from eigentau.estimators.statistics import look_up
from eigentau.hats.network import Network
from eigentau.hats.pipeline import check_options
from eigentau.reader import Reading, read_columns
from worker.jobs import cost
from worker.jobs.analyses import measuring_arguments, read_options
from worker.jobs.context import Context, grid_of, plain

_PIVOT_S = 0.002  # for one clock at one averaging time


def of_values(request: HatOptions, context: Context) -> HatResult:
    values = np.frombuffer(context.payload, "<f8").copy()  # numba compiles read-only arrays anew
    parts = np.split(values, np.cumsum([pair.count for pair in request.pairs])[:-1])
    given = [p.model_dump() | {"values": v} for p, v in zip(request.pairs, parts, strict=True)]
    options = measuring_arguments(request, context)
    found = eigentau.hat(given, request.data_type, tau0_s=request.tau0_s, **options)
    return HatResult(id=context.id, **plain(found))


def of_files(request: HatFiles, context: Context) -> HatResult:
    readings, limits = _read(request, context), context.limits
    pairs = [(a, b) for a, b in (pair.split(":") for pair in request.pairs)]
    n = min(reading.values.size + (reading.data_type == "frequency") for reading in readings)
    seconds = _seconds(request, min(len(readings) + 1, 16), n, readings[0].tau0_s, limits)
    context.admit(cost.within_limit(seconds, limits))
    options = measuring_arguments(request, context)
    found = eigentau.hat(readings, pairs=pairs, reference=request.reference, **options)
    return HatResult(id=context.id, **plain(found))


def _read(request: HatFiles, context: Context) -> list[Reading]:
    ends = list(accumulate(request.sizes or [len(context.payload)], initial=0))
    readings: list[Reading] = []
    for number, (begin, end) in enumerate(pairwise(ends), start=1):
        try:
            readings += read_columns(
                context.payload[begin:end],
                read_options(request),
                request.clocks or None,
                max_bytes=context.limits.max_unpacked_bytes,
                max_samples=context.limits.max_samples - sum(r.values.size for r in readings),
            )
        except eigentau.InputError as refusal:
            cause = f"in file {number}, {refusal.cause}" if len(ends) > 2 else refusal.cause
            raise type(refusal)(refusal.field, cause, refusal.allowed, refusal.line) from None
    return readings


def _check(request: MeasuredOptions) -> None:
    definitions = look_up(request.statistics, request.dead_samples, request.lag, "statistics")
    check_options(definitions, request.confidence)


def _seconds(request: MeasuredOptions, clocks: int, n: int, tau0_s: float, limits: Limits) -> float:
    """An analysis for each two clocks, and the draws for each point."""
    shared = request.model_dump(include=set(MeasuredOptions.model_fields) - {"statistic"})
    one = cost.of_record(AnalysisOptions(**shared), n, tau0_s, limits)
    definitions = look_up(request.statistics, request.dead_samples, request.lag, "statistics")
    points = sum(len(grid_of(request).resolve(d, n, tau0_s, "values")) for d in definitions)
    draws = _PIVOT_S * max(1.0, 0.025 / (1 - request.confidence))
    return one * clocks * (clocks - 1) / 2 + points * clocks * (draws + 0.002 + 1e-8 * n)


def cost_of_values(request: HatOptions, size: cost.Size, limits: Limits) -> float:
    _check(request)
    network = Network.of([(pair.clocks[0], pair.clocks[1]) for pair in request.pairs])
    counts = [pair.count for pair in request.pairs]
    if sum(counts) > limits.max_samples:
        cause = f"{sum(counts)} values are too many"
        raise invalid("pairs", cause, f"at most {limits.max_samples} in all (max_samples)")
    n = min(counts) + (request.data_type == "frequency")
    return _seconds(request, len(network.clocks), n, request.tau0_s, limits)


def cost_of_files(request: HatFiles, size: cost.Size, limits: Limits) -> float:
    """A guess. The job says what it really costs once it has read the files."""
    _check(request)
    return min(0.3 + 1e-7 * size.bytes, limits.max_cost_s)
