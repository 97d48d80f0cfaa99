"""The best weights for a linear question, by kriging.

The changes from one block rate to the next are free of any offset and rate, and so say nothing
of what is asked. But they share noise with a first guess at it. Taking the right amount of each
off that guess leaves the least variance.
"""

from collections.abc import Sequence

import numpy as np

from eigentau._jit import Floats
from eigentau.fitting import Sinusoid

_SLOW_CYCLES = 16  # a line with more in the record is known well enough to be subtracted
_FEWEST_SPARE = 8  # changes that must remain beyond those that slow lines use up


def best_weights(
    among: Floats, with_guess: Floats, signals: Floats, in_guess: Floats, softness: Floats
) -> Floats:
    """The weights on the changes that, added to the guess, give its error the least variance.

    among, with_guess: the covariance of the changes, and theirs with the error of the guess.
    signals: a column for each signal of unknown size, such as drift: what it adds to the changes.
    in_guess: what each adds to the error of the guess.
    softness: one over the variance of each signal's size. Where it is zero, any size is cancelled.

    For several guesses, `with_guess`, `in_guess` and the weights have a column for each.
    """
    counts = np.isfinite(softness) & signals.any(axis=0)
    signals, in_guess, softness = signals[:, counts], in_guess[counts], softness[counts]
    sigmas = np.sqrt(np.abs(among.diagonal()))
    scaled = signals / sigmas[:, None]
    sizes = np.abs(scaled).max(axis=0, initial=0.0)
    correlations = among / np.outer(sigmas, sigmas) + 1e-13 * np.eye(sigmas.size)
    slack = np.diag(softness / sizes / sizes + 1e-14)
    # Lagrange's equations.
    system = np.block([[correlations, scaled / sizes], [(scaled / sizes).T, -slack]])
    known = np.concatenate([with_guess, in_guess]).T / np.r_[sigmas, sizes]
    solution = np.linalg.solve(system, -known.T)[: sigmas.size]
    return np.asarray((solution.T / sigmas).T)


def slow_waves(lines: Sequence[Sinusoid], n: int, changes: int) -> Floats:
    """The frequencies of the lines whose amplitude must be left free.

    Each comes with a close neighbour, which leaves its period free too.
    """
    slow = [line.f for line in lines if line.f * n < _SLOW_CYCLES]
    slow = slow[: max(changes - _FEWEST_SPARE, 0) // 4]
    return np.add.outer(slow, [0.0, 0.01 / n]).ravel()
