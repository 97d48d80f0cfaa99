"""How well an outlier, a phase step or a frequency step at each sample would explain a record.

A Kalman smoother for white PM, white FM and random-walk FM gives all three likelihood ratios in
one pass, across gaps too (de Jong and Penzer's shock statistics). A shock that is already known
is given a huge variance, and the same pass then measures its size.
"""

import numpy as np
from numpy.typing import NDArray

from eigentau._jit import Floats, kernel

Flags = NDArray[np.uint8]
Scores = NDArray[np.float32]

OUTLIER, PHASE_STEP, FREQUENCY_STEP = range(3)  # rows of the results, and bits of the flags
MISSING = 3  # a further bit
FREE = 1e6  # the variance of a known shock, where a second difference has about 1


def smooth(phase: Floats, flags: Flags, variances: Floats) -> tuple[Scores, Scores]:
    """For each kind of shock and each sample: its score, and the variance of that score.

    A new shock's size is score / variance. A known one's is score * FREE. A step is placed at the
    first sample of the new phase, or at the start of the first interval of the new frequency.
    """
    scores, weights = np.empty((2, 3, phase.size), np.float32)
    _smooth(phase, flags, variances, np.empty((phase.size, 4)), scores, weights)
    return scores, weights


@kernel
def _smooth(
    phase: Floats, flags: Flags, variances: Floats, steps: Floats, scores: Scores, weights: Scores
) -> None:
    white_pm, white_fm, walk_fm = variances[0], variances[1], variances[2]
    x, y, pxx, pxy, pyy = phase[0], 0.0, FREE * FREE, 0.0, FREE
    for t in range(phase.size):
        flag = flags[t]
        if flag & (1 << PHASE_STEP):
            pxx += FREE
        if flag & (1 << FREQUENCY_STEP):
            pyy += FREE
        noise = white_pm + FREE if flag & (1 << OUTLIER) else white_pm
        inverse, kept = 0.0, 1.0
        if not flag & (1 << MISSING):
            inverse = 1 / (pxx + noise)
            kept = noise * inverse
        pull = (phase[t] - x) * inverse
        steps[t, 0], steps[t, 1], steps[t, 2], steps[t, 3] = pull, inverse, kept, pxy * inverse
        y += pxy * pull
        x += pxx * pull + y
        pyy -= pxy * pxy * inverse
        pxy *= kept
        pxx = pxx * kept + (2 * pxy + pyy + white_fm)
        pxy += pyy
        pyy += walk_fm

    rx = ry = nxx = nxy = nyy = 0.0
    for t in range(phase.size - 1, -1, -1):
        pull, inverse, kept, gain = steps[t, 0], steps[t, 1], steps[t, 2], steps[t, 3]
        ry += rx  # back through the step from t to t + 1
        nyy += 2 * nxy + nxx
        nxy += nxx
        taken = 1 - kept
        scores[OUTLIER, t] = pull - taken * rx - gain * ry
        weights[OUTLIER, t] = inverse + taken * (taken * nxx + 2 * gain * nxy) + gain * gain * nyy
        rx = pull + kept * rx - gain * ry  # and back through the measurement at t
        nxx = inverse + kept * (kept * nxx - 2 * gain * nxy) + gain * gain * nyy
        nxy = kept * nxy - gain * nyy
        scores[PHASE_STEP, t], weights[PHASE_STEP, t] = rx, nxx
        scores[FREQUENCY_STEP, t], weights[FREQUENCY_STEP, t] = ry, nyy
