"""How coarsely an instrument rounded its readings."""

import numpy as np

from eigentau._jit import Floats

_SAMPLE = 4096
# If this share of the values needs more levels, the noise is many steps wide and the rounding is
# of no account.
_MOST, _FEW_LEVELS = 0.75, 16


def rounding_of(values: Floats) -> float:
    """What a double's own rounding can do to a difference of these values."""
    return 16 * float(np.spacing(np.nanmedian(np.abs(_sample(values)))))


def quantum_of(frequency: Floats, rounding: float) -> float:
    """The step between the few levels that most of these values take; zero if they take many.

    A few wild values may take any levels.
    """
    for values in (_sample(frequency), frequency):  # rare flips can escape a sample
        ordered = np.sort(values[~np.isnan(values)])
        starts = np.flatnonzero(np.diff(ordered, prepend=-np.inf) > rounding)
        counts, few = np.diff(starts, append=ordered.size), min(_FEW_LEVELS, ordered.size // 8 + 1)
        if np.sort(counts)[-few:].sum() <= _MOST * ordered.size:
            return 0.0
        levels = ordered[starts[(counts > 1) | (counts.size <= 2 * few)]]
        if levels.size > 2:
            break
    distances = np.abs(levels - ordered[starts[counts.argmax()]])
    return float(distances[distances > 0].min()) if levels.size > 1 else 0.0


def _sample(values: Floats) -> Floats:
    part = values[:: 1 + values.size // _SAMPLE]
    return values if np.isnan(part).all() else part
