"""A rough measure of a record's noise and trend that outliers and steps do not disturb."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from scipy.optimize import nnls

from eigentau._jit import Floats
from eigentau.series.record import DataType
from eigentau.series.stretches import Stretches, halvings

_TERMS = 2048  # the most that are taken at each octave
_FEWEST_TERMS = 24
_COARSEST = 24  # the longest blocks are this small a part of the record
_CLIP = 3.5  # sigmas


@dataclass(frozen=True)
class Background:
    variances: Floats  # of the innovations of white PM, white FM and random-walk FM
    rate: float  # phase per sample, at the middle of the record
    slope: float  # phase per sample squared


def background_of(
    phase: Floats, stretches: Stretches, quantum: float, data_type: DataType
) -> Background | None:
    """None if the record is too short, too broken or free of noise."""
    widths, measured, counts = [], [], []
    for octave, sums in enumerate(halvings(phase)):
        width = 2**octave
        # A record that grows keeps its terms. The odd stride keeps out of step with any cycle.
        starts = np.arange(0, sums.size - 3, 2 ** (sums.size // _TERMS).bit_length() // 2 * 2 + 1)
        starts = starts[stretches.hold(starts * width, 4 * width - 1)]
        if sums.size < _COARSEST or starts.size < _FEWEST_TERMS:
            break
        blocks = [sums[starts + step] for step in range(4)]
        early, middle, late = ((after - before) / width**2 for before, after in pairwise(blocks))
        times = (starts + 2) * width - phase.size / 2
        widths.append(width)
        measured.append(_clipped_mean_square(((late - middle) - (middle - early)) * width))
        counts.append(starts.size)
    if not widths:
        return None
    slope = float(np.median(late - early)) / (2 * widths[-1])  # at the longest blocks
    rate = float(np.median(middle - slope * times))
    w = np.array(widths, np.float64)
    # A third difference of block means, for a unit of each noise.
    units = np.c_[20 / w, 2 * w + 4 / w, (4 * w**3 + 5 * w / 3 + 1 / (3 * w)) / 3]
    rounded = units[:, 0 if data_type == "phase" else 1]  # rounding is white PM, or white FM
    seen = np.maximum(measured, rounded * quantum**2 / 12)
    if not seen.all():
        return None
    uncertainty = 0.3 + 4 / np.sqrt(counts)
    design = units / (seen * uncertainty)[:, None]
    variances = nnls(design / design.max(axis=0), 1 / uncertainty)[0] / design.max(axis=0)
    # The walk is raised to cover what the other two leave, and to rule past the last octave.
    unexplained = seen / (1 + uncertainty) - units[:, :2] @ variances[:2]
    variances[2] = max(variances[2], (unexplained / units[:, 2]).max(), seen[-1] / units[-1, 2])
    return Background(variances, rate, slope)


def _clipped_mean_square(terms: Floats) -> float:
    squares = terms**2
    return float(squares[squares <= (_CLIP / 0.6745) ** 2 * np.median(squares)].mean())
