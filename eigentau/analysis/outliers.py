"""Outlier rejection by median absolute deviation (MAD), on frequency as is customary."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from eigentau._jit import Bools, Floats, Ints
from eigentau.errors import InputError
from eigentau.series.record import DataType, Record, make_record

_MAD_PER_SIGMA = 0.6745
_LONGEST_SPIKE = 16  # samples; phase that stays away longer has stepped


def without_outliers(
    values: Floats, data_type: DataType, tau0_s: float, nominal_hz: float | None, sigmas: float
) -> tuple[Record, Ints]:
    """The record with its outliers as gaps, and their 0-based places among the values.

    In phase data, a spike is a wild frequency that another soon undoes: its samples are dropped.
    One that is not undone is a step: no term may span it, and the sample after it is listed.
    """
    if not 0 < sigmas < np.inf:
        raise InputError("outlier_sigma", f"{sigmas} is out of range", "a finite value > 0")
    make_record(values, data_type, tau0_s, nominal_hz)  # for its refusals
    known, cleaned = np.flatnonzero(~np.isnan(values)), values.copy()
    rounding = 8 * float(np.spacing(np.median(np.abs(values[known]))))
    if data_type == "frequency":
        residual, limit = _residuals(known, values[known], sigmas, rounding)
        places = known[np.abs(residual) > limit]
        cleaned[places] = np.nan
        return make_record(cleaned, data_type, tau0_s, nominal_hz), places

    lengths = np.diff(known)
    frequency = np.diff(values[known]) / lengths
    residual, limit = _residuals(known[1:] - lengths / 2, frequency, sigmas, rounding)
    steps, found = np.zeros(values.size - 1, np.bool_), [np.empty(0, np.int64)]
    for first, end, is_step in _events(residual * lengths, np.abs(residual) > limit, limit):
        inside = known[first + 1 : end]
        if end == 1:  # at the very start, the wild sample is the first one
            inside = known[:1]
        elif is_step:
            steps[known[first] : known[end]] = True
            found.append(known[end : end + 1])
        cleaned[inside] = np.nan
        found.append(inside)
    record = make_record(cleaned, data_type, tau0_s)
    places = np.unique(np.concatenate(found))
    return replace(record, lost_frequency=steps if steps.any() else None), places


def _events(jumps: Floats, wild: Bools, limit: float) -> Iterator[tuple[int, int, bool]]:
    """The first interval of each excursion, the one past its last, and whether it stays away."""
    end = 0
    for first in map(int, np.flatnonzero(wild)):
        if first < end:
            continue
        # A spike just past the limit on one side is often just short of it on the other.
        if first > end and abs(jumps[first - 1] + jumps[first]) < min(abs(jumps[first]) / 2, limit):
            first, end = first - 1, first + 1
            yield first, end, False
            continue
        away = np.abs(np.cumsum(jumps[first : first + _LONGEST_SPIKE + 1]))
        ends = wild[first : first + away.size] | (np.arange(away.size) == 1)
        noise = limit * np.sqrt(np.arange(1, away.size + 1))
        back = np.flatnonzero(ends & (away < np.minimum(away[0] / 2, noise)))
        end = first + 1 + (int(back[0]) if back.size else 0)
        yield first, end, not back.size


def _residuals(
    times: Floats | Ints, frequency: Floats, sigmas: float, rounding: float
) -> tuple[Floats, float]:
    """Frequency about a robust line, so that drift hides no outlier; and the limit on that."""
    half = times.size // 2
    residual = frequency - np.median(frequency)
    slopes = (residual[-half:] - residual[:half]) / (times[-half:] - times[:half])
    residual -= np.median(slopes) * times
    residual -= np.median(residual)
    spread = float(np.median(np.abs(residual)))
    if spread <= rounding:
        raise InputError(
            "outlier_sigma",
            "most frequency values are equal, so their median absolute deviation is zero",
            "leave it out for this record",
        )
    return residual, sigmas * spread / _MAD_PER_SIGMA
