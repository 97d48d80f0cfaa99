"""An unbroken stretch whose phase is held constant beyond both ends.

A sum over every window of it, even those that overhang, depends only on the structure function.
The overhanging windows are then taken off again, and they depend only on the samples near an end.
"""

from dataclasses import dataclass

import numpy as np

from eigentau._jit import Floats
from eigentau.noise.toeplitz_product import autocorrelation
from eigentau.sums import integrate

# These are differences of large sums. Under drift they lose (length / span)^2 of their precision,
# and with few windows length / windows. Past this ratio a sum must be taken term by term.
MOST_LOSS = 10_000


@dataclass(frozen=True)
class HeldEnds:
    structure: Floats  # by lag, the sum of (x[i + lag] - x[i])^2 over every i
    ends: Floats  # two rows: the phase from each end inwards, starting at zero

    @classmethod
    def of(cls, x: Floats, longest: int) -> "HeldEnds":
        """For lags up to `longest`. The line through the ends is taken off: no bracket sees it."""
        steps = np.diff(x)  # exact, where subtracting a steep line would round
        steps -= steps.mean()
        steps -= steps.mean()  # the first mean's rounding: the phase must end at zero
        products = autocorrelation(steps, longest)
        structure = 2 * integrate(np.cumsum(products) - products[0] / 2)
        # Those two running sums gather rounding as lag^1.5. Further out, the phase's own is less.
        phase = integrate(steps)
        crossing = int((phase @ phase / (products[0] or 1.0)) ** (2 / 3)) + 1
        if crossing < longest:
            products = autocorrelation(phase, longest + 1)
            structure[crossing:] = 2 * (products[0] - products[crossing:])
        return cls(structure, np.array([phase[: longest + 1], integrate(steps[::-1][:longest])]))
