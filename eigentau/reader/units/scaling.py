"""From readings to seconds or fractional frequency, without losing the digits that matter."""

from fractions import Fraction

import numpy as np

from eigentau._jit import Floats, Ints
from eigentau.reader.plan import Choice, Plan
from eigentau.reader.report import Remarks
from eigentau.reader.units.names import HERTZ_UNITS, RATIO_UNITS, TIME_UNITS, names_offset
from eigentau.reader.wide import RESOLUTION, Wide, as_written
from eigentau.series import hertz

# Rounding to doubles is harmless while it stays under this share of the sample-to-sample noise.
_HARMLESS = 1e-6
_SAMPLE = 4096


def to_seconds(values: Wide, unit: str, plan: Plan, remarks: Remarks) -> Floats:
    values, scale = _calibrated(values, TIME_UNITS[unit], plan, remarks)
    return _narrow(values, scale, remarks, may_tilt=True)


def to_fractional(
    values: Wide, unit: str, nominal_hz: float | None, plan: Plan, choice: Choice, remarks: Remarks
) -> Floats:
    values, scale = _calibrated(values, (HERTZ_UNITS | RATIO_UNITS)[unit], plan, remarks)
    sample = values.high[~np.isnan(values.high)]
    sample = sample[:: 1 + sample.size // _SAMPLE] * float(scale)
    centre = float(np.median(sample))
    if nominal_hz is None:
        hertz.check_fractional(sample, is_labelled_hertz=unit in HERTZ_UNITS)
        return _narrow(values, scale, remarks, may_tilt=False)

    nominal = as_written(nominal_hz)
    if (
        names_offset(choice.value.name)
        and abs(centre) < hertz.NEAR_NOMINAL * nominal_hz
        and _says_hz(choice)
    ):
        remarks.notes.append(f"The readings were taken as offsets from {nominal_hz:.15g} Hz.")
        return _narrow(values, scale / nominal, remarks, may_tilt=False)
    hertz.check_nominal(sample, nominal_hz)
    remarks.notes.append(f"{nominal_hz:.15g} Hz was subtracted before rounding, then divided out.")
    fractional = _narrow(values.minus(nominal / scale), scale / nominal, remarks, may_tilt=False)
    if far := np.count_nonzero(np.abs(fractional) > 2 * hertz.NEAR_NOMINAL):
        remarks.warnings.append(f"{far} reading(s) are over 10 % from nominal, and were kept.")
    return fractional


def _says_hz(choice: Choice) -> bool:
    return "hz" in (choice.value.name + choice.value.suffix).lower()


def _calibrated(
    values: Wide, scale: Fraction, plan: Plan, remarks: Remarks
) -> tuple[Wide, Fraction]:
    """Add a Stable32 header's addend, and fold its multiplier into the scale."""
    addend, multiplier = plan.stated.addend, plan.stated.multiplier
    if plan.stated.unused_scale:
        remarks.warnings.append("The header names a multiplier, which was not applied.")
    if (addend, multiplier) == (0, 1):
        return values, scale
    remarks.warnings.append(
        f"Following the header, {addend:.15g} was added to each value and the sum was multiplied "
        f"by {multiplier:.15g}. Check that the values were not already scaled."
    )
    return values.minus(-as_written(addend)), scale * as_written(multiplier)


def _narrow(values: Wide, scale: Fraction, remarks: Remarks, *, may_tilt: bool) -> Floats:
    """Round to doubles, first taking out an offset, or a line, that would swamp the noise."""
    present = np.flatnonzero(~np.isnan(values.high))
    limit = _HARMLESS * _noise(values, present)
    if _rounding(values) > limit:
        first, last = int(present[0]), int(present[-1])
        offset = values.exact(first)
        level = values.minus(offset)
        removed = f"An offset of {float(offset * scale):.15g}"
        if may_tilt and _rounding(level) > limit:
            slope = (values.exact(last) - offset) / (last - first)
            level = values.minus(offset - first * slope, slope)
            removed += f" and a ramp of {float(slope * scale):.15g} per sample"
        remarks.notes.append(
            f"{removed} came off before rounding, to keep the last digits. "
            "No deviation depends on that."
        )
        values = level
    if scale == 1:
        return values.high
    return values.high / float(1 / scale) if scale.numerator == 1 else values.high * float(scale)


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
