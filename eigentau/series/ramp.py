"""Evidence counts by degrees. A threshold would make a result jump when one sample is added."""

import numpy as np
from numpy.typing import ArrayLike

from eigentau._jit import Floats


def ramp(value: ArrayLike, start: float, full: float) -> Floats:
    """A weight that rises smoothly from 0 at `start` to 1 at `full`."""
    share = np.clip((np.asarray(value) - start) / (full - start), 0.0, 1.0)
    return np.asarray(share**2 * (3 - 2 * share))
