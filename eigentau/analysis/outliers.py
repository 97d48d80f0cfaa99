"""Outlier rejection by median absolute deviation (MAD), on frequency as is customary."""

from dataclasses import replace

import numpy as np

from eigentau._jit import Floats, Ints
from eigentau.errors import InputError
from eigentau.record import DataType, Record, make_record

_MAD_PER_SIGMA = 0.6745


def without_outliers(
    values: Floats, data_type: DataType, tau0_s: float, nominal_hz: float | None, sigmas: float
) -> tuple[Record, Ints]:
    """The record with its outliers as gaps, and their 0-based places among the values.

    In phase data, a spike is a run of wild frequencies that cancel, and its samples are dropped. A
    run that does not cancel is a step: no term may span it, and the sample after it is listed.
    """
    if not 0 < sigmas < np.inf:
        raise InputError("outlier_sigma", f"{sigmas} is out of range", "a finite value > 0")
    make_record(values, data_type, tau0_s, nominal_hz)  # for its refusals
    known, cleaned = np.flatnonzero(~np.isnan(values)), values.copy()
    if data_type == "frequency":
        residual, limit = _residuals(known, values[known], sigmas)
        places = known[np.abs(residual) > limit]
        cleaned[places] = np.nan
        return make_record(cleaned, data_type, tau0_s, nominal_hz), places

    lengths = np.diff(known)
    residual, limit = _residuals(known[1:] - lengths / 2, np.diff(values[known]) / lengths, sigmas)
    jumps = residual * lengths
    wild = np.abs(residual) > limit
    # A spike just past the limit on one side is often just short of it on the other.
    cancels = np.abs(jumps[1:] + jumps[:-1]) < 0.7 * np.maximum(
        np.abs(jumps[1:]), np.abs(jumps[:-1])
    )
    paired = cancels & (wild[1:] | wild[:-1])
    wild |= np.r_[paired, False] | np.r_[False, paired]
    steps, places_found = np.zeros(values.size - 1, np.bool_), []
    for first, end in np.flatnonzero(np.diff(wild, prepend=False, append=False)).reshape(-1, 2):
        inside = known[first + 1 : end]
        if first == 0 and end == 1:  # at the very start, the wild sample is the first one
            inside = known[:1]
        elif end - first == 1 or abs(jumps[first:end].sum()) > limit * np.sqrt(end - first):
            steps[known[first] : known[end]] = True
            places_found.append(known[end : end + 1])
        cleaned[inside] = np.nan
        places_found.append(inside)
    record = make_record(cleaned, data_type, tau0_s)
    places = np.unique(np.concatenate([np.empty(0, np.int64), *places_found]))
    return replace(record, lost_frequency=steps if steps.any() else None), places


def _residuals(times: Floats | Ints, frequency: Floats, sigmas: float) -> tuple[Floats, float]:
    """Frequency about a robust line, so that drift hides no outlier; and the limit on that."""
    half = times.size // 2
    residual = frequency - np.median(frequency)
    slopes = (residual[-half:] - residual[:half]) / (times[-half:] - times[:half])
    residual -= np.median(slopes) * times
    residual -= np.median(residual)
    spread = float(np.median(np.abs(residual)))
    if spread <= 1e-9 * np.abs(residual).mean():
        raise InputError(
            "outlier_sigma",
            "most frequency values are equal, so their median absolute deviation is zero",
            "leave it out for this record",
        )
    return residual, sigmas * spread / _MAD_PER_SIGMA
