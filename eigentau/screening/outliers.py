"""Outlier rejection by median absolute deviation (MAD), on frequency as is customary."""

from collections.abc import Iterator

import numpy as np

from eigentau._jit import Bools, Floats, Ints
from eigentau.errors import InputError
from eigentau.screening.events import LONGEST_SPIKE
from eigentau.series.record import DataType

_MAD_PER_SIGMA = 0.6745
_GOLDEN = (5**0.5 - 1) / 2
_MOST_FOR_MEDIANS = 1 << 17  # values: they fix a median to 0.3 % of sigma


def wild_values(
    values: Floats, data_type: DataType, sigmas: float, quantum: float, rounding: float
) -> tuple[Bools, Bools]:
    """Which values to drop; and which intervals of phase data hold a step, that no term may span.

    In phase data, a spike is a wild frequency that another soon undoes: its samples are dropped.
    One that is not undone is a step.
    """
    if not 0 < sigmas < np.inf:
        raise InputError("outlier_sigma", f"{sigmas} is out of range", "a finite value > 0")
    known = np.flatnonzero(~np.isnan(values))
    dropped, steps = np.zeros(values.size, np.bool_), np.zeros(values.size - 1, np.bool_)
    if data_type == "frequency":
        residual, sigma = _residuals(known, values[known], quantum, rounding)
        dropped[known[np.abs(residual) > sigmas * sigma]] = True
        return dropped, steps

    lengths = np.diff(known)
    frequency = np.diff(values[known]) / lengths
    residual, sigma = _residuals(known[1:] - lengths / 2, frequency, quantum, rounding)
    limit = sigmas * sigma
    for first, end, is_step in _events(residual * lengths, np.abs(residual) > limit, limit):
        if end == 1:  # at the very start, the wild sample is the first one
            dropped[known[0]] = True
        elif is_step:
            steps[known[first] : known[end]] = True
        dropped[known[first + 1 : end]] = True
    return dropped, steps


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
        away = np.abs(np.cumsum(jumps[first : first + LONGEST_SPIKE + 1]))
        ends = wild[first : first + away.size] | (np.arange(away.size) == 1)
        noise = limit * np.sqrt(np.arange(1, away.size + 1))
        back = np.flatnonzero(ends & (away < np.minimum(away[0] / 2, noise)))
        end = first + 1 + (int(back[0]) if back.size else 0)
        yield first, end, not back.size


def _residuals(
    times: Floats | Ints, frequency: Floats, quantum: float, rounding: float
) -> tuple[Floats, float]:
    """Frequency about a robust line, so that drift hides no outlier; and its sigma."""
    half, some = times.size // 2, slice(None, None, 1 + 2 * (times.size // _MOST_FOR_MEDIANS // 2))
    residual = frequency - np.median(frequency[some])
    slopes = (residual[-half:] - residual[:half])[some] / (times[-half:] - times[:half])[some]
    residual -= np.median(slopes) * times
    residual -= np.median(residual[some])
    # Rounded readings are spread back over their step, or most would be equal and the MAD zero.
    spread = residual[some] + quantum * (np.arange(residual[some].size) * _GOLDEN % 1 - 0.5)
    return residual, max(float(np.median(np.abs(spread))) / _MAD_PER_SIGMA, quantum / 2, rounding)
