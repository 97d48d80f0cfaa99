"""How well an outlier, a phase step or a frequency step at each sample would explain a record.

A Kalman smoother for white PM, white FM and random-walk FM gives all three likelihood ratios in
one pass, across gaps too (de Jong and Penzer's shock statistics). A shock that is already known
is given a huge variance, and the same pass then measures its size.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from eigentau._jit import Bools, Floats, Ints, kernel

Flags = NDArray[np.uint8]

OUTLIER, PHASE_STEP, FREQUENCY_STEP = range(3)  # rows of the results, and bits of the flags
MISSING = 3  # a further bit
FREE = 1e6  # the variance of a known shock, where a second difference has about 1
_TYPICAL_SAMPLES = 2048


@dataclass(frozen=True)
class Shocks:
    """For each kind of shock, and the samples of note: its score, and the variance of that score.

    A new shock's size is score / variance. A step is placed at the first sample of the new phase,
    or at the start of the first interval of the new frequency.
    """

    places: Ints
    is_typical: Bools  # for evenly spaced samples, which are listed whatever their scores
    scores: Floats
    variances: Floats

    def sizes_of_known(self, kinds: Ints, places: Ints) -> Floats:
        return np.asarray(FREE * self.scores[kinds, np.searchsorted(self.places, places)])


def smooth(phase: Floats, flags: Flags, variances: Floats, sigmas: float) -> Shocks:
    """It lists the known shocks, and any sample with a score of more than `sigmas`."""
    steps, stride = np.empty((phase.size, 3)), 1 + phase.size // _TYPICAL_SAMPLES
    _forward(phase, flags, variances, steps)
    room, count = 0, 2 * _TYPICAL_SAMPLES + int(np.count_nonzero(flags)) + phase.size // 16
    while count > room:  # a second time only if very many stand out
        room, places, rows = count, np.empty(count, np.int64), np.empty((count, 2, 3))
        count = _backward(steps, flags, variances[0], sigmas**2, stride, places, rows)
    places, rows = places[:count][::-1], rows[:count][::-1]
    return Shocks(places, places % stride == 0, *rows.transpose(1, 2, 0))


@kernel
def _forward(phase: Floats, flags: Flags, variances: Floats, steps: Floats) -> None:
    """The Kalman filter for the phase x and the frequency y, whose covariance is p.

    Each step keeps the innovation over its variance, one over that variance, and the gain on y.
    """
    white_pm, white_fm, walk_fm = variances[0], variances[1], variances[2]
    x, y, pxx, pxy, pyy = phase[0], 0.0, FREE * FREE, 0.0, FREE
    for t in range(phase.size):
        flag, noise = flags[t], white_pm
        if flag:
            pxx += FREE if flag & (1 << PHASE_STEP) else 0.0
            pyy += FREE if flag & (1 << FREQUENCY_STEP) else 0.0
            noise += FREE if flag & (1 << OUTLIER) else 0.0
            if flag & (1 << MISSING):
                steps[t, 0] = steps[t, 1] = steps[t, 2] = 0.0
                x += y
                pxx, pxy, pyy = pxx + 2 * pxy + pyy + white_fm, pxy + pyy, pyy + walk_fm
                continue
        # The products are so arranged that the next step waits for little but this division.
        inverse = 1 / (pxx + noise)
        innovation, gain = phase[t] - x, pxy * inverse
        steps[t, 0], steps[t, 1], steps[t, 2] = innovation * inverse, inverse, gain
        x, y = (x + y) + (pxx + pxy) * inverse * innovation, y + gain * innovation
        pxx, pxy, pyy = (
            (noise * (pxx + 2 * pxy) - pxy * pxy) * inverse + (pyy + white_fm),
            pxy * (noise - pxy) * inverse + pyy,
            (pyy + walk_fm) - pxy * gain,
        )


@kernel
def _backward(
    steps: Floats,
    flags: Flags,
    white_pm: float,
    square: float,
    stride: int,
    places: Ints,
    rows: Floats,
) -> int:
    """The scores r of a step in x or y, and their covariance n. It counts the samples of note."""
    rx = ry = nxx = nxy = nyy = 0.0
    count, typical = 0, (len(steps) - 1) // stride * stride
    for t in range(len(steps) - 1, -1, -1):
        pull, inverse, gain, flag = steps[t, 0], steps[t, 1], steps[t, 2], flags[t]
        kept = white_pm * inverse  # the share of the predicted phase in the filtered one
        if flag & (1 << MISSING):
            kept = 1.0
        elif flag & (1 << OUTLIER):
            kept += FREE * inverse
        # Back through the step from t to t + 1, and through the measurement at t.
        carried, taken = kept - gain, 1 - kept + gain
        of_y, with_y = pull - gain * ry, gain * nxy
        rest = inverse + gain * gain * nyy
        score, variance = of_y - taken * rx, rest + taken * (taken * nxx + 2 * with_y)
        rx, ry = of_y + carried * rx, ry + rx
        nxx, nxy, nyy = (
            carried * carried * nxx + (rest - 2 * carried * with_y),
            carried * (nxx + nxy) - (with_y + gain * nyy),
            nyy + (2 * nxy + nxx),
        )
        is_high = (score * score > square * variance) | (rx * rx > square * nxx)
        if is_high | (ry * ry > square * nyy) | (t == typical) | (flag & ~(1 << MISSING) > 0):
            if count < places.size:
                places[count] = t
                rows[count, 0, 0], rows[count, 0, 1], rows[count, 0, 2] = score, rx, ry
                rows[count, 1, 0], rows[count, 1, 1], rows[count, 1, 2] = variance, nxx, nyy
            count += 1
            typical -= stride * (t == typical)
    return count
