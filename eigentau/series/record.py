"""A measured record as evenly spaced phase, with its gaps marked."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from eigentau._jit import Bools, Floats
from eigentau.errors import InputError
from eigentau.noise.laws import check_tau0
from eigentau.series import hertz
from eigentau.sums import integrate

DataType = Literal["phase", "frequency"]

# SCPI instruments send 9.91E37 for "no reading" and 9.9E37 for an overload.
MARKERS = (9.9e37 * (1 - 1e-6), 9.91e37 * (1 + 1e-6))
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
    frequency_offset: float = 0.0  # fractional; its ramp was taken off `phase` to keep the digits
    start_s: float = 0.0  # of the first sample, where the record is part of a longer one

    @property
    def n(self) -> int:
        return self.phase.size

    @property
    def gaps(self) -> int:
        flags = (self.lost_phase, self.lost_frequency)
        return sum(int(np.count_nonzero(lost)) for lost in flags if lost is not None)

    def refilled(self) -> "Record":
        """With each gap in the phase filled by a straight line between its ends."""
        if self.lost_phase is None:
            return self
        lost, known = np.flatnonzero(self.lost_phase), np.flatnonzero(~self.lost_phase)
        if known.size < 3:
            raise InputError("values", f"gaps leave {known.size} samples", "at least 3 of phase")
        phase = self.phase.copy()
        phase[lost] = np.interp(lost, known, phase[known])
        return replace(self, phase=phase)

    def with_its_ramp(self) -> "Record":
        """With the frequency offset back in the phase."""
        if not self.frequency_offset:
            return self
        ramp = self.frequency_offset * self.tau0_s * np.arange(self.n)
        return replace(self, phase=self.phase + ramp, frequency_offset=0.0)

    def measured_beside(self, places: Sequence[int]) -> list[int]:
        """The nearest samples on either side of each place at which a measured interval ends."""
        if self.lost_phase is None and self.lost_frequency is None:
            return [min(max(place, 0), self.n - 1) for place in places]
        is_measured = np.ones(self.n, np.bool_) if self.lost_phase is None else ~self.lost_phase
        if self.lost_frequency is not None:
            is_measured &= ~(np.r_[True, self.lost_frequency] & np.r_[self.lost_frequency, True])
        samples = np.flatnonzero(is_measured)
        beside = np.searchsorted(samples, places), np.searchsorted(samples, places, "right") - 1
        return sorted(samples.take(beside, mode="clip").ravel().tolist())

    def between(self, first: int, past: int) -> "Record":
        """The samples from `first` up to `past`."""
        return replace(
            self,
            phase=self.phase[first:past],
            lost_phase=_if_any(self.lost_phase, first, past),
            lost_frequency=_if_any(self.lost_frequency, first, past - 1),
            start_s=self.start_s + first * self.tau0_s,
        )

    def mean_frequency(self) -> float:
        """Fractional, over all the time in which it is known."""
        first, last = 0, self.n - 1
        if self.lost_phase is not None:
            first, last = int(self.lost_phase.argmin()), last - int(self.lost_phase[::-1].argmin())
        change, intervals = self.phase[last] - self.phase[first], last - first
        if self.lost_frequency is not None:
            lost = first + np.flatnonzero(self.lost_frequency[first:last])
            change -= (self.phase[lost + 1] - self.phase[lost]).sum()
            intervals -= lost.size
        return self.frequency_offset + float(change) / max(intervals, 1) / self.tau0_s


def _if_any(lost: Bools | None, first: int, past: int) -> Bools | None:
    return None if lost is None or not lost[first:past].any() else lost[first:past]


def check_data_type(data_type: str | None) -> None:
    if data_type not in ("phase", "frequency"):
        cause = f"{data_type!r} is not a data type" if data_type else "the data type must be stated"
        raise InputError("data_type", cause, "phase, frequency")


def make_record(
    values: ArrayLike, data_type: DataType, tau0_s: float = 1.0, nominal_hz: float | None = None
) -> Record:
    """From phase in seconds, fractional frequency, or Hz about `nominal_hz`. NaN is a gap."""
    check_data_type(data_type)
    check_tau0(tau0_s)
    samples = np.ascontiguousarray(values, dtype=np.float64)
    present, lost, largest = samples, None, _largest(samples)
    if not largest < MARKERS[0] or samples.ndim != 1:  # also true of NaN
        samples = mark_gaps(samples)
        present = samples[~np.isnan(samples)]
        lost, largest = (
            np.isnan(samples) if present.size < samples.size else None,
            _largest(present),
        )
    fewest = 3 if data_type == "phase" else 2
    if present.size < fewest:
        raise InputError(
            "values", f"the record has {present.size} values", f"at least {fewest} of {data_type}"
        )
    low, high = _MAGNITUDES
    if largest > high or 0 < largest < low:
        raise InputError(
            "values",
            f"the largest magnitude is {largest:g}",
            f"finite numbers, the largest between {low:g} and {high:g}, and null for a gap",
        )

    if data_type == "phase":
        if lost is not None:
            samples = np.interp(np.arange(samples.size), np.flatnonzero(~lost), present)
        return Record(samples, tau0_s, lost_phase=lost)
    sample, is_constant = present[:: 1 + present.size // 4096], present.min() == present.max()
    if nominal_hz is not None:
        hertz.check_nominal(sample, nominal_hz)
    elif not is_constant:  # zero in any unit
        hertz.check_fractional(sample)
    # The mean frequency is kept apart, as summing it would swamp the noise's digits.
    mean = float(present.mean())
    offsets = samples - mean
    if lost is not None:
        offsets[lost] = 0.0
    if is_constant:
        offsets[:] = 0.0  # the mean of equal values may round away from them
    offsets *= tau0_s / (nominal_hz or 1.0)
    taken_off = mean if nominal_hz is None else (mean - nominal_hz) / nominal_hz
    return Record(integrate(offsets), tau0_s, lost_frequency=lost, frequency_offset=taken_off)


def _largest(values: Floats) -> float:
    return float(np.maximum(values.max(initial=0.0), -values.min(initial=0.0)))


def mark_gaps(values: ArrayLike) -> Floats:
    """The values as doubles, with NaN for an instrument's markers."""
    samples = np.ascontiguousarray(values, dtype=np.float64)
    if samples.ndim != 1:
        raise InputError("values", "a record has one dimension", "a flat list of numbers")
    if _largest(samples) < MARKERS[0]:
        return samples
    size = np.abs(samples)
    return np.where((size >= MARKERS[0]) & (size <= MARKERS[1]), np.nan, samples)
