"""Field types of the requests, with the leniency that lab software needs."""

from contextlib import suppress
from typing import TYPE_CHECKING, Annotated, Any, Literal, TypeVar

from pydantic import AfterValidator, BeforeValidator, Field

from api_schemas.base import Request
from eigentau.errors import InputError
from eigentau.estimators.grid import Spacing
from eigentau.estimators.statistics import STATISTICS
from eigentau.limits import MASKS
from eigentau.limits.masks import mask_named
from eigentau.noise.laws import ALPHA_BY_NAME, ALPHA_RANGE, TAU0_RANGE_S, Model
from eigentau.noise.processes import KINDS, Q_RANGE

T = TypeVar("T")


def _lower(value: Any) -> Any:
    return value.lower() if isinstance(value, str) else value


def _number(value: Any) -> Any:
    if isinstance(value, bool):
        raise ValueError("true and false are not numbers")
    if isinstance(value, str):  # from a query or a flag, where 1e6 may stand for an integer
        with suppress(ValueError):
            return float(value.lower().replace("e ", "e+"))  # a query turns + into a space
    return value


def _listed(value: Any) -> Any:
    return value if isinstance(value, list) else [value]


def _not_per_cent(value: Any) -> Any:
    value = _number(value)
    if isinstance(value, int | float) and 1 < value < 100:
        raise ValueError(f"{value:g} is a percentage: give {value / 100:.10g}")
    return value


def _mask(value: Any) -> Any:
    """A title or a nickname stands for the name."""
    with suppress(InputError):
        if isinstance(value, str):
            return next(name for name, mask in MASKS.items() if mask is mask_named(value))
    return value


def _alpha(value: Any) -> Any:
    return ALPHA_BY_NAME.get(value.lower(), value) if isinstance(value, str) else _number(value)


# Constraints come before these in each annotation, so that they reach the JSON schema.
NUMBER = BeforeValidator(_number)
ANY_CASE = BeforeValidator(_lower)
ONE_OR_MORE = BeforeValidator(_listed)  # MATLAB sends a list of one as a scalar

if TYPE_CHECKING:
    _StatisticName = str
    _NoiseName = str
    _KindName = str
    _MaskName = str
else:
    _StatisticName = Literal[tuple(STATISTICS)]
    _NoiseName = Literal[tuple(ALPHA_BY_NAME)]
    _KindName = Literal[tuple(KINDS)]
    _MaskName = Literal[tuple(MASKS)]

StatisticName = Annotated[_StatisticName, ANY_CASE]
MaskName = Annotated[_MaskName, BeforeValidator(_mask)]
ModelName = Annotated[Model, ANY_CASE]
SpacingName = Annotated[Spacing, ANY_CASE]

_LARGEST = 2**53 - 1  # that every JSON client holds exactly
Integer = Annotated[int, Field(ge=-_LARGEST, le=_LARGEST), NUMBER]  # its range depends on others
Count = Annotated[int, Field(ge=1, le=_LARGEST), NUMBER]
Natural = Annotated[int, Field(ge=0, le=_LARGEST), NUMBER]
Samples = Annotated[int, Field(ge=2, le=_LARGEST), NUMBER]
Positive = Annotated[float, Field(gt=0), NUMBER]
Magnitude = Annotated[float, Field(ge=0, le=1e200), NUMBER]
Tau0 = Annotated[float, Field(ge=TAU0_RANGE_S[0], le=TAU0_RANGE_S[1]), NUMBER]
Probability = Annotated[float, Field(ge=1e-12, le=1 - 1e-12), NUMBER]
Confidence = Annotated[float, Field(gt=0, le=1 - 1e-11), BeforeValidator(_not_per_cent)]
Some = Annotated[list[T], Field(min_length=1), ONE_OR_MORE]
Sample = Annotated[float, Field(strict=True, allow_inf_nan=False)] | None

_Alpha = Annotated[float, Field(ge=ALPHA_RANGE[0], le=ALPHA_RANGE[1])]


class NoiseTerm(Request):
    """One term of S_y(f) = sum of h f^alpha."""

    alpha: Annotated[_Alpha, BeforeValidator(_alpha, json_schema_input_type=_Alpha | _NoiseName)]
    """The slope, from -4 to 2, or its name: wpm, fpm, wfm, ffm or rwfm."""
    h: Annotated[float, Field(ge=1e-70, le=1e50), NUMBER]
    """Greater than zero. The bounds keep the variance of a variance within a double."""
    name: str = Field(default_factory=str, max_length=40, exclude=True)
    """Ignored, so that a result's `noise` can be posted as it is."""


_TimeScale = Annotated[float, Field(ge=0, le=1e20), NUMBER]


class ProcessTerm(Request):
    """Noise that is not a power law. Leave at 0 what its kind does not use."""

    kind: Annotated[_KindName, ANY_CASE]
    """markov_* take `time_s`; filtered_phase also `fast_time_s`; the rest `period_s` and `q`."""
    level: Annotated[float, Field(ge=1e-90, le=1e70), NUMBER]
    """One-sided density of the white noise before its filter: s^2/Hz for phase, else 1/Hz."""
    time_s: _TimeScale = 0.0
    """The correlation time."""
    fast_time_s: _TimeScale = 0.0
    """That of a second lag."""
    period_s: _TimeScale = 0.0
    """The natural period of a resonance or a loop."""
    q: Annotated[float, Field(ge=0, le=Q_RANGE[1]), NUMBER] = 0.0
    """Its quality factor, which is 1 / (2 damping)."""


class LineTerm(Request):
    """A sinusoid in phase, which may start anywhere in its cycle."""

    period_s: Annotated[float, Field(ge=1e-15, le=1e20), NUMBER]
    """Its period."""
    amplitude_s: Annotated[float, Field(ge=1e-60, le=1e30), NUMBER]
    """Its peak, in seconds of phase."""


class SpecTerm(Request):
    """One corner of a specification."""

    tau_s: Annotated[float, Field(ge=1e-15, le=1e20), NUMBER]
    """The averaging time."""
    limit: Annotated[float, Field(ge=1e-60, le=1e60), NUMBER]
    """The largest deviation that passes there."""


def _in_order(terms: list[NoiseTerm]) -> list[NoiseTerm]:
    return sorted(terms, key=lambda term: (-term.alpha, term.h))


Noise = Annotated[list[NoiseTerm], Field(max_length=16), ONE_OR_MORE, AfterValidator(_in_order)]
Processes = Annotated[list[ProcessTerm], Field(max_length=8), ONE_OR_MORE]
Lines = Annotated[list[LineTerm], Field(max_length=16), ONE_OR_MORE]
Spec = Annotated[list[SpecTerm], Field(max_length=1000), ONE_OR_MORE]
DriftRate = Annotated[float, Field(ge=-1e30, le=1e30), NUMBER]
Time = Annotated[float, Field(ge=0), NUMBER]
Seconds = Annotated[float, NUMBER]  # its range depends on the record
