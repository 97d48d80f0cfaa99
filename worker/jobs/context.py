"""What a job is given besides its request, and how its refusals become problems."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, fields
from typing import Any

import numpy as np

from api_schemas.fields import NoiseTerm
from api_schemas.problems import ProblemError
from api_schemas.requests import Curve
from api_schemas.results import NoiseLevel
from api_schemas.status import Limits
from eigentau import Grid, InputError, PowerLaw, Spectrum, TooLargeError
from eigentau.predictions.intervals import Progress, no_progress
from eigentau.spectra.solver import SpectrumCache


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


@contextmanager
def refusals_as_problems() -> Iterator[None]:
    try:
        yield
    except InputError as error:
        kind = (413, "too-large") if isinstance(error, TooLargeError) else (422, "invalid-input")
        raise ProblemError(*kind, str(error), error.field, error.allowed, error.line) from None


def power_laws(terms: Sequence[NoiseTerm]) -> list[PowerLaw]:
    return [PowerLaw(term.alpha, term.h) for term in terms]


def noise_levels(laws: Sequence[PowerLaw]) -> list[NoiseLevel]:
    return [NoiseLevel(alpha=law.alpha, h=law.h, name=law.name) for law in laws]


def grid_of(request: Curve) -> Grid:
    return Grid(request.m, request.tau_s, request.spacing)


def plain(result: Any) -> dict[str, Any]:
    """The fields of a dataclass, with arrays as lists."""
    values = {item.name: getattr(result, item.name) for item in fields(result)}
    return {name: v.tolist() if isinstance(v, np.ndarray) else v for name, v in values.items()}
