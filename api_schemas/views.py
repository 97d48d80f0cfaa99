"""The views of an analysed record. One that was not asked for has empty lists."""

from typing import Annotated, Literal

from pydantic import AfterValidator, Field

from api_schemas.base import Reply
from api_schemas.fields import ANY_CASE, ONE_OR_MORE


def _once_each(names: list[str]) -> list[str]:
    return sorted(set(names))


ViewNames = Annotated[
    list[Annotated[Literal["record", "psd", "dynamic", "holdover"], ANY_CASE]],
    Field(max_length=16),
    ONE_OR_MORE,
    AfterValidator(_once_each),
]


class RecordView(Reply):
    """The record as it was analysed, thinned to the lowest and highest sample of each short
    stretch, so that a single outlier still shows. Times count from the file's first sample."""

    phase_time_s: list[float] = []
    """The time of each value of `phase_s`."""
    phase_s: list[float] = []
    """Phase, less the ramp of `removed_frequency`."""
    removed_frequency: float = 0.0
    """A fractional frequency whose ramp would hide the phase's noise; otherwise 0."""
    frequency_time_s: list[float] = []
    """The start of the interval of each value of `frequency`."""
    frequency: list[float] = []
    """Fractional frequency over one sample interval."""
    average_time_s: list[float] = []
    """The middle of each stretch."""
    average_frequency: list[float] = []
    """The mean fractional frequency of each stretch."""
    average_s: float = 0.0
    """The length of a stretch."""
    gap_start_s: list[float] = []
    """Where the frequency becomes unknown, for the 400 longest gaps."""
    gap_end_s: list[float] = []
    """Where it is known again."""


class PsdView(Reply):
    """The one-sided spectral density of fractional frequency, averaged in bands."""

    f_hz: list[float] = []
    """The middle of each band."""
    bandwidth_hz: list[float] = []
    """The sum of `sy_per_hz` times this is the variance of the frequency."""
    sy_per_hz: list[float] = []
    """S_y(f), as measured."""
    ci_lower: list[float] = []
    """The lower end of its confidence interval."""
    ci_upper: list[float] = []
    """The upper end."""
    edf: list[float] = []
    """Degrees of freedom of each band."""
    model_sy_per_hz: list[float] = []
    """What the random part of the noise model predicts. Zero if the noise is unknown."""
    carrier_hz: float = 0.0
    """The carrier of L(f). If it is unknown this is 0, and the lists in dBc/Hz are empty."""
    l_dbc_per_hz: list[float] = []
    """L(f): half the spectral density of the carrier's phase."""
    l_lower_dbc_per_hz: list[float] = []
    """The lower end of its confidence interval."""
    l_upper_dbc_per_hz: list[float] = []
    """The upper end."""
    model_l_dbc_per_hz: list[float] = []
    """What the noise model predicts. Empty if the noise is unknown."""


class DynamicView(Reply):
    """The overlapping Allan deviation in a sliding window: one entry for each window and tau."""

    window_s: float = 0.0
    """The length of the window."""
    step_s: float = 0.0
    """From one window to the next."""
    time_s: list[float] = []
    """The middle of the window, from the file's first sample."""
    tau_s: list[float] = []
    """The averaging time."""
    deviation: list[float] = []
    """The estimate within the window."""
    terms: list[int] = []
    """How many terms it has."""
