"""A noise model from a datasheet."""

from typing import Annotated, Literal

from pydantic import Field

from api_schemas.base import Request
from api_schemas.fields import ANY_CASE, NUMBER, ONE_OR_MORE, Positive, Tau0
from api_schemas.results import ClockResult

_Column = Annotated[list[Annotated[float, NUMBER]], Field(max_length=200), ONE_OR_MORE]


class DatasheetRequest(Request):
    """A table of phase noise, a table of Allan deviations, or both."""

    f_hz: _Column = []
    """Offsets from the carrier."""
    l_dbc_per_hz: _Column = []
    """The single-sideband phase noise at each offset."""
    nominal_hz: Positive | None = None
    """The carrier, which phase noise needs."""
    tau_s: _Column = []
    """Averaging times."""
    deviation: _Column = []
    """The Allan deviation at each."""
    tau0_s: Tau0 | None = None
    """The sample spacing that the model is for: by default 1, or the shortest tau if less."""
    model: Annotated[Literal["kasdin", "bandlimited"], ANY_CASE] = "kasdin"
    """As it will be given to a simulation."""


class DatasheetResult(ClockResult):
    """Post `noise`, `tau0_s` and `model` to a simulation or to intervals. `n` is 0."""

    rms_misfit: float
    """Of the model's deviation over the table's, less one. 1 dB of L(f) counts as 0.12."""
    worst_misfit: float
    """The largest of those, without its sign."""
    f_hz: list[float]
    """As given."""
    l_dbc_per_hz: list[float]
    """As given."""
    model_l_dbc_per_hz: list[float]
    """What the model gives at each offset."""
    tau_s: list[float]
    """As given."""
    deviation: list[float]
    """As given."""
    model_deviation: list[float]
    """What the model gives at each averaging time."""
    warnings: list[str]
    """What a user of the model must also know."""
