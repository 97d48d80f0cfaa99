"""What a job is given besides its request, and how its refusals become problems."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, fields, is_dataclass
from typing import Any

import numpy as np

from api_schemas.problems import ProblemError
from api_schemas.requests import AnalysisOptions, Components, Curve
from api_schemas.status import Limits
from eigentau import Grid, InputError, Line, PowerLaw, Process, Spectrum, TooLargeError
from eigentau.eigenspectra.solver import SpectrumCache
from eigentau.noise.model import NoiseModel
from eigentau.progress import Progress, no_progress


def _no_result(result_id: str) -> bytes:
    raise ProblemError(404, "not-found", "No such result is stored.")


@dataclass(frozen=True)
class Context:
    id: str
    limits: Limits
    payload: bytes = b""
    """A file, or the values of a record as little-endian doubles."""
    cache: SpectrumCache = field(default_factory=dict[str, Spectrum])
    progress: Progress = no_progress
    load_result: Callable[[str], bytes] = _no_result
    admit: Callable[[float], None] = lambda seconds: None
    """A job that learns its real cost as it runs says so here, and may move to another queue."""


@contextmanager
def refusals_as_problems() -> Iterator[None]:
    try:
        yield
    except InputError as error:
        kind = (413, "too-large") if isinstance(error, TooLargeError) else (422, "invalid-input")
        raise ProblemError(*kind, str(error), error.field, error.allowed, error.line) from None


def noise_of(request: Components | AnalysisOptions) -> NoiseModel:
    return NoiseModel.of(
        [PowerLaw(term.alpha, term.h) for term in request.noise or ()],
        [Process(**term.model_dump()) for term in request.processes],
        [Line(**term.model_dump()) for term in request.lines],
        getattr(request, "drift_per_s", 0.0),
    )


def grid_of(request: Curve) -> Grid:
    return Grid(request.m, request.tau_s, request.spacing, request.per_decade)


def plain(value: Any) -> Any:
    """A library result as dicts and lists, for the schema that has the same fields."""
    if isinstance(value, PowerLaw):
        return {"alpha": value.alpha, "h": value.h, "name": value.name}
    if is_dataclass(value):
        return {item.name: plain(getattr(value, item.name)) for item in fields(value)}
    if isinstance(value, dict):
        return {name: plain(item) for name, item in value.items()}
    if isinstance(value, tuple):
        return [item if isinstance(item, str) else plain(item) for item in value]
    return value.tolist() if isinstance(value, np.ndarray) else value
