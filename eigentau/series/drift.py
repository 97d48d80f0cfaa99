"""Linear frequency drift: the slope of the least-squares line through the record's frequency.

Across lost phase samples the mean frequency is still known, and counts once for each interval it
covers. The slope is a linear function of the phase, so its effect on every estimate is exact.
"""

from dataclasses import replace
from functools import cached_property
from weakref import WeakKeyDictionary

import numpy as np
from scipy import fft

from eigentau._jit import Floats
from eigentau.errors import InputError
from eigentau.noise.covariance import Covariance
from eigentau.noise.toeplitz_product import product, smooth_product
from eigentau.series.record import Record
from eigentau.sums import integrate


class Drift:
    """The slope, in phase per sample squared, is `weights` dotted with the first differences."""

    def __init__(self, weights: Floats) -> None:
        self.weights = weights
        self._moments: WeakKeyDictionary[Covariance, tuple[Floats, float]] = WeakKeyDictionary()

    @classmethod
    def of(cls, record: Record) -> "Drift":
        centres = np.arange(0.5, record.n - 1)
        if not record.gaps:
            centres -= centres.size / 2
            centres /= centres @ centres
            return cls(centres)
        usable = np.ones(centres.size, np.bool_)
        if record.lost_frequency is not None:
            usable &= ~record.lost_frequency
        if record.lost_phase is not None:
            known = np.flatnonzero(~record.lost_phase)
            centres[known[0] : known[-1]] = np.repeat((known[1:] + known[:-1]) / 2, np.diff(known))
            usable[: known[0]] = usable[known[-1] :] = False
        if not usable.any() or np.ptp(centres[usable]) == 0:
            raise InputError("values", "gaps leave under two frequencies", "a longer record")
        centres = np.where(usable, centres - centres[usable].mean(), 0.0)
        return cls(centres / (centres @ centres))

    @cached_property
    def on_phase(self) -> Floats:
        """The same slope as weights on the phase."""
        return -np.diff(self.weights, prepend=0.0, append=0.0)

    @cached_property
    def parabola(self) -> Floats:
        """The phase of a unit slope."""
        return (np.arange(self.weights.size + 1) - self.weights.size / 2) ** 2 / 2

    @cached_property
    def gain(self) -> Floats:
        """The slope's power gain on the phase, evenly from zero to half a cycle a sample."""
        half = fft.next_fast_len(self.weights.size * 5 // 8 + 8, real=True)
        return np.asarray(np.abs(fft.rfft(self.on_phase, 2 * half)) ** 2)

    def slope(self, phase: Floats) -> float:
        return float(self.weights @ np.diff(phase))

    def removed_from(self, record: Record) -> Record:
        return replace(record, phase=record.phase - self.slope(record.phase) * self.parabola)

    def moments(self, covariance: Covariance) -> tuple[Floats, float]:
        """The slope's covariance with each phase sample (up to a ramp), and its variance."""
        if covariance not in self._moments:
            self._moments[covariance] = self._find_moments(covariance)
        return self._moments[covariance]

    def _find_moments(self, covariance: Covariance) -> tuple[Floats, float]:
        rings = any(process.q > 1 for process in covariance.shape.processes)
        column = covariance.of_frequency(self.weights.size)
        is_smooth = not rings and covariance.shape.model != "periodic"
        with_frequency = (smooth_product if is_smooth else product)(column, self.weights)
        return integrate(with_frequency), float(self.weights @ with_frequency)


def check_remains(share: float) -> None:
    """`share` of an estimate's expected value is left once the drift is removed."""
    if share < 1e-9:
        cause = "the record is so short that removing drift leaves nothing to measure"
        raise InputError("remove_drift", cause, "false, or a longer record")
