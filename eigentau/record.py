"""A measured record as evenly spaced phase, with its gaps marked."""

from dataclasses import dataclass
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from eigentau._jit import Bools, Floats
from eigentau.errors import InputError
from eigentau.noise.laws import check_tau0
from eigentau.sums import integrate

DataType = Literal["phase", "frequency"]

_MAGNITUDES = (1e-50, 1e50)  # fourth powers of the values must neither overflow nor underflow


@dataclass(frozen=True)
class Record:
    """Phase in seconds. It is finite everywhere: gaps hold filler that no kept term depends on.

    A lost phase sample spoils only the terms that use it. A lost frequency sample leaves an
    unknown step in the phase, and spoils every term that measures across it.
    """

    phase: Floats
    tau0_s: float
    lost_phase: Bools | None = None  # n flags
    lost_frequency: Bools | None = None  # n - 1 flags

    @property
    def n(self) -> int:
        return self.phase.size

    @property
    def gaps(self) -> int:
        flags = (self.lost_phase, self.lost_frequency)
        return sum(int(np.count_nonzero(lost)) for lost in flags if lost is not None)


def check_data_type(data_type: str) -> None:
    if data_type not in ("phase", "frequency"):
        raise InputError("data_type", "the data type must be stated", "phase, frequency")


def make_record(
    values: ArrayLike, data_type: DataType, tau0_s: float = 1.0, nominal_hz: float | None = None
) -> Record:
    """From phase in seconds, fractional frequency, or Hz about `nominal_hz`. NaN is a gap."""
    check_data_type(data_type)
    check_tau0(tau0_s)
    samples = np.ascontiguousarray(values, dtype=np.float64)
    if samples.ndim != 1:
        raise InputError("values", "a record has one dimension", "a flat list of numbers")
    top = samples.max(initial=-np.inf)
    lost = np.isnan(samples) if np.isnan(top) else None
    present = samples if lost is None else samples[~lost]
    fewest = 3 if data_type == "phase" else 2
    if present.size < fewest:
        raise InputError(
            "values", f"the record has {present.size} values", f"at least {fewest} of {data_type}"
        )
    low, high = _MAGNITUDES
    largest = max(top if lost is None else present.max(), -present.min())
    if largest > high or 0 < largest < low:
        raise InputError(
            "values",
            f"the largest magnitude is {largest:g}",
            f"finite numbers, the largest between {low:g} and {high:g}, and null for a gap",
        )
    if nominal_hz is not None:
        _check_nominal(nominal_hz, data_type, present)

    if data_type == "phase":
        if lost is not None:
            samples = np.interp(np.arange(samples.size), np.flatnonzero(~lost), present)
        return Record(samples, tau0_s, lost_phase=lost)
    # No statistic sees a constant frequency, and summing it would swamp the noise's digits.
    offsets = samples - present.mean()
    if lost is not None:
        offsets[lost] = 0.0
    if present.min() == present.max():
        offsets[:] = 0.0  # the mean of equal values may round away from them
    offsets *= tau0_s / (nominal_hz or 1.0)
    return Record(integrate(offsets), tau0_s, lost_frequency=lost)


def _check_nominal(nominal_hz: float, data_type: DataType, readings: Floats) -> None:
    if data_type != "frequency":
        raise InputError("nominal_hz", "phase has no nominal", "only with data_type frequency")
    if not 1e-12 <= nominal_hz <= 1e20:
        raise InputError("nominal_hz", f"{nominal_hz} is out of range", "1e-12 to 1e20")
    if abs(np.median(readings) / nominal_hz - 1) > 0.05:
        cause = "the values are not readings in Hz about this frequency"
        raise InputError(
            "nominal_hz", cause, "within 5 % of them; leave it out if they are fractional"
        )
