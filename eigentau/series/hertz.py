"""Guards against taking readings in Hz for fractional frequency, or the reverse."""

import numpy as np

from eigentau._jit import Floats
from eigentau.errors import InputError

NEAR_NOMINAL = 0.05


def looks_like_hertz(sample: Floats) -> bool:
    """Whether readings lie close about a value that no fractional frequency has."""
    centre = float(np.median(sample))
    is_steady = centre > 1.5 and np.median(np.abs(sample - centre)) < 0.01 * centre
    return bool(is_steady and (centre > 1e3 or np.ptp(sample)))


def check_fractional(sample: Floats, *, is_labelled_hertz: bool = False) -> None:
    if is_labelled_hertz or looks_like_hertz(sample):
        centre = float(np.median(sample))
        cause = f"readings near {centre:.7g} are in Hz, not fractional frequency"
        raise InputError("nominal_hz", cause, "the nominal frequency in Hz")


def check_nominal(sample: Floats, nominal_hz: float) -> None:
    centre = float(np.median(sample))
    if not abs(centre - nominal_hz) <= NEAR_NOMINAL * nominal_hz < np.inf or nominal_hz <= 0:
        cause = f"the readings are near {centre:.7g} Hz, far from {nominal_hz:.7g} Hz"
        raise InputError("nominal_hz", cause, "a frequency within 5 % of the readings")
