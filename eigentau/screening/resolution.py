"""How coarsely an instrument rounded its readings."""

import numpy as np

from eigentau._jit import Floats

_SAMPLE = 4096
_FEW_LEVELS = 40  # with more, the noise is many steps wide and the rounding is of no account


def rounding_of(values: Floats) -> float:
    """What a double's own rounding can do to a difference of these values."""
    return 16 * float(np.spacing(np.nanmedian(np.abs(_sample(values)))))


def quantum_of(frequency: Floats, rounding: float) -> float:
    """The step between the few levels that these values take; zero if they take many."""
    for values in (_sample(frequency), frequency):  # rare flips can escape a sample
        steps = np.diff(np.sort(values))
        steps = steps[steps > rounding]
        if steps.size > min(_FEW_LEVELS, values.size // 4):
            return 0.0
        if steps.size > 1:
            break
    return float(steps.min()) if steps.size else 0.0


def _sample(values: Floats) -> Floats:
    part = values[:: 1 + values.size // _SAMPLE]
    return values if np.isnan(part).all() else part
