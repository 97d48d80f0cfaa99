"""From readings to seconds or fractional frequency, without losing the digits that matter."""

from dataclasses import dataclass
from fractions import Fraction

import numpy as np

from eigentau._jit import Floats, Ints
from eigentau.errors import InputError
from eigentau.reader.options import ReadOptions
from eigentau.reader.plan import Choice, Plan
from eigentau.reader.remarks import Remarks
from eigentau.reader.units.names import names_offset, unit_of
from eigentau.reader.units.nominal import far_from_nominal, missing_nominal
from eigentau.reader.units.quantity import Quantity
from eigentau.reader.units.vocabulary import (
    ANGLE_UNITS,
    HERTZ_UNITS,
    LIGHT_M_PER_S,
    RATE_UNITS,
    RATIO_UNITS,
    TIME_UNITS,
    WAVELENGTH_UNITS,
)
from eigentau.reader.wide import RESOLUTION, Wide, as_written
from eigentau.series import hertz

# Rounding to doubles is harmless while it stays under this share of the sample-to-sample noise.
_HARMLESS = 1e-6
_SAMPLE = 4096
_SIZES = TIME_UNITS | ANGLE_UNITS | HERTZ_UNITS | RATIO_UNITS | WAVELENGTH_UNITS
_LEAST_COUNTER_HZ = 1e3  # steady "phase" above this many seconds is likelier a frequency
_FINEST_COUNTER = 1e-16  # but no counter's readings scatter by less than this share of themselves
_FEWEST_STEPS = 2  # from which readings can be called steady
_LARGE_PHASE_STEP_S = 1e-5


@dataclass(frozen=True)
class Narrowed:
    """Doubles, and what was taken off them: `offset + slope * index`."""

    values: Floats
    offset: float = 0.0
    slope: float = 0.0


@dataclass(frozen=True)
class Scaling:
    plan: Plan
    choice: Choice
    quantity: Quantity
    options: ReadOptions
    remarks: Remarks

    @property
    def size(self) -> Fraction:
        """What a reading of 1 stands for: so many seconds, cycles, Hz, parts of one or metres."""
        size = _SIZES.get(self.quantity.unit, Fraction(1)) * as_written(self.options.scale or 1)
        return size * as_written(self.plan.stated.multiplier)

    def check(self, values: Wide) -> None:
        """Doubt readings whose size belies what they are said to be."""
        quantity = self.quantity
        if self.remarks.doubts_about("unit"):
            return
        sample = self._sample(values)
        if quantity.data_type == "phase" and quantity.is_unit_assumed:
            self._check_phase(sample, values)
        if quantity.data_type != "frequency" or quantity.unit in RATE_UNITS:
            return
        nominal_hz, is_ratio = quantity.nominal_hz, quantity.unit in RATIO_UNITS
        if hertz.looks_like_hertz(sample) if is_ratio else not quantity.carrier_hz:
            self.remarks.doubt(missing_nominal(sample, may_be_phase=False))
        elif nominal_hz and not is_ratio and not self._are_offsets(sample):
            is_far = abs(np.median(sample) - nominal_hz) > hertz.NEAR_NOMINAL * nominal_hz
            if is_far:
                has_unit = not quantity.is_unit_assumed
                self.remarks.doubt(far_from_nominal(sample, nominal_hz, has_unit=has_unit))

    def convert(self, values: Wide) -> Narrowed:
        values, unit = self._calibrated(values), self.quantity.unit
        nominal = as_written(self.quantity.nominal_hz or 0)
        carrier = as_written(self.quantity.carrier_hz or 1)
        if self.quantity.data_type != "frequency":
            size = self.size / carrier if unit in ANGLE_UNITS else self.size
            return _narrow(values, size, self.remarks, may_tilt=True)
        if unit in RATE_UNITS:
            return self._rate(values)
        if unit in RATIO_UNITS:
            return _narrow(values, self.size, self.remarks, may_tilt=False)
        if self.options.carrier_hz:
            self._describe_beat(self._sample(values))
        if not nominal or self._are_offsets(self._sample(values)):
            self.remarks.notes.append(
                f"The readings were taken as offsets from {float(carrier):.15g} Hz."
            )
            return _narrow(values, self.size / carrier, self.remarks, may_tilt=False)

        if unit in WAVELENGTH_UNITS:
            self.remarks.notes.append(
                "Each wavelength was taken as in vacuum, where f = c / wavelength."
            )
            excess = values.minus(LIGHT_M_PER_S / nominal / self.size).high
            fractional = Narrowed(-excess / values.high)
        else:
            divided = "divided" if carrier == nominal else f"{float(carrier):.15g} Hz was divided"
            self.remarks.notes.append(
                f"{float(nominal):.15g} Hz was subtracted before rounding, then {divided} out."
            )
            offsets = values.minus(nominal / self.size)
            fractional = _narrow(offsets, self.size / carrier, self.remarks, may_tilt=False)
        limit = 2 * hertz.NEAR_NOMINAL * float(nominal / carrier)
        if far := np.count_nonzero(np.abs(fractional.values) > limit):
            self.remarks.warnings.append(
                f"{far} reading(s) are over 10 % from nominal, and were kept."
            )
        return fractional

    def _describe_beat(self, sample_hz: Floats) -> None:
        self.remarks.notes.append(
            "A rising beat note was taken as a rising carrier. If the carrier lies below its "
            "reference, the frequency and the drift have the opposite sign."
        )
        if not self.quantity.nominal_hz and hertz.looks_like_hertz(sample_hz):
            self.remarks.warnings.append(
                f"The readings were taken as a beat note of {np.median(sample_hz):.7g} Hz. "
                "With no nominal_hz to subtract, all of it counts as an offset of the carrier."
            )

    def _sample(self, values: Wide) -> Floats:
        """Some of the readings, in seconds, Hz or parts of one."""
        sample = values.high[~np.isnan(values.high)]
        sample = sample[:: 1 + sample.size // _SAMPLE] + self.plan.stated.addend
        sample *= float(self.size)
        return LIGHT_M_PER_S / sample if self.quantity.unit in WAVELENGTH_UNITS else sample

    def _check_phase(self, sample: Floats, values: Wide) -> None:
        centre = float(np.median(sample))
        head = values[:_SAMPLE]
        steps = np.diff(head.high) + np.diff(head.low)
        steps = steps[np.abs(steps) > 0] * float(self.size)
        if steps.size < _FEWEST_STEPS:
            return
        step = float(np.median(np.abs(steps)))
        are_timestamps = (steps > 0).mean() > 0.95 and step > 1e-3
        is_count = centre > _LEAST_COUNTER_HZ and step > _FINEST_COUNTER * centre
        if is_count and hertz.looks_like_hertz(sample) and not are_timestamps:
            if self.remarks.doubts_about("data_type"):  # nominal_hz alone makes them frequency
                self.remarks.withdraw("data_type")
                self.remarks.doubt(missing_nominal(sample, may_be_phase=True))
            else:
                cause = f"readings near {centre:.7g} look like Hz, and not like phase in seconds"
                allowed = "frequency, with nominal_hz; or if they are phase, give their unit"
                self.remarks.doubt(InputError("data_type", cause, allowed))
        elif self.options.nominal_hz and step > _LARGE_PHASE_STEP_S:
            self.remarks.warnings.append(
                "The phase has no unit, and was read as seconds, which nominal_hz does not change. "
                "If it is an angle, set unit to cycles, rad or deg."
            )

    def _are_offsets(self, sample_hz: Floats) -> bool:
        name = self.choice.value.name
        says_hertz = unit_of(name) in HERTZ_UNITS or bool(self.choice.written_unit)
        is_small = abs(np.median(sample_hz)) < hertz.NEAR_NOMINAL * (self.quantity.nominal_hz or 0)
        return names_offset(name) and says_hertz and bool(is_small)

    def _calibrated(self, values: Wide) -> Wide:
        """Add a Stable32 header's addend. Its multiplier is a part of `size`."""
        stated = self.plan.stated
        if stated.unused_scale and not self.options.scale:
            self.remarks.warnings.append(
                "The header names a multiplier, which was not applied. If it should be, set scale."
            )
        if (stated.addend, stated.multiplier) == (0, 1):
            return values
        self.remarks.warnings.append(
            f"Following the header, {stated.addend:.15g} was added to each value and the sum was "
            f"multiplied by {stated.multiplier:.15g}. Check that they were not already scaled."
        )
        return values.minus(-as_written(stated.addend))

    def _rate(self, values: Wide) -> Narrowed:
        self.remarks.notes.append(
            f"The values are a rate. Deviations of frequency are in {self.quantity.unit} too."
        )
        sample = self._sample(values)
        if not hertz.looks_like_hertz(sample):
            return _narrow(values, self.size, self.remarks, may_tilt=False)
        # Left on, a steady bias such as gravity would be taken for a frequency in Hz.
        bias = float(np.median(sample))
        return Narrowed(values.high * float(self.size) - bias, offset=bias)


def _narrow(values: Wide, scale: Fraction, remarks: Remarks, *, may_tilt: bool) -> Narrowed:
    """Round to doubles, first taking out an offset, or a line, that would swamp the noise."""
    present = np.flatnonzero(~np.isnan(values.high))
    limit = _HARMLESS * _noise(values, present)
    offset = slope = Fraction(0)
    if _rounding(values) > limit:
        first, last = int(present[0]), int(present[-1])
        offset = values.exact(first)
        level = values.minus(offset)
        removed = f"An offset of {float(offset * scale):.15g}"
        if may_tilt and _rounding(level) > limit:
            slope = (values.exact(last) - offset) / (last - first)
            offset -= first * slope
            level = values.minus(offset, slope)
            removed += f" and a ramp of {float(slope * scale):.15g} per sample"
        remarks.notes.append(
            f"{removed} came off before rounding, to keep the last digits. "
            "No Allan-family deviation depends on that."
        )
        values = level
    if scale == 1:
        doubles = values.high
    elif scale.numerator == 1:
        doubles = values.high / float(1 / scale)
    else:
        doubles = values.high * float(scale)
    return Narrowed(doubles, float(offset * scale), float(slope * scale))


def _rounding(values: Wide) -> float:
    return float(np.spacing(max(np.nanmax(values.high), -np.nanmin(values.high))))


def _noise(values: Wide, present: Ints) -> float:
    """The typical distance of a sample from the line through the two before it."""
    at = np.arange(0, present.size - 2, 1 + present.size // _SAMPLE)
    a, b, c = present[at], present[at + 1], present[at + 2]

    def bend(x: Floats) -> Floats:
        return (x[c] - x[b]) * (b - a) - (x[b] - x[a]) * (c - b)

    bends = np.abs(bend(values.high) + bend(values.low))
    bends = bends[bends > 16 * (c - a) * (values.blur + RESOLUTION * np.abs(values.high[b]))]
    return float(np.median(bends)) if bends.size else np.inf
