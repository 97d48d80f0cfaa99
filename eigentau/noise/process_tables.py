"""The autocovariance of a process, as the cosine transform of its spectrum."""

import math

import numpy as np
from scipy import fft

from eigentau._jit import Floats
from eigentau.noise.processes import Process

_MEMORIES = 24  # after so many, a process's covariance is under 1e-9 of its variance
_RINGING = 2048  # lags in which the ripple from a second-order process's band edge dies out
_SMOOTH = 300  # a filter this much shorter than a process's memory would cancel its digits


class ProcessTables:
    """For n phase samples of a process that is in units of the sample interval."""

    def __init__(self, process: Process, n: int) -> None:
        self.process = process
        self.reach = math.ceil(_MEMORIES * process.memory_s) + (_RINGING if process.q else 4)
        # What wraps around the transform must have died out by the last lag of the record.
        self._half = fft.next_fast_len((self.reach + min(self.reach, n)) // 2 + 1, real=True)
        self._tables: dict[int, Floats] = {}

    def order_for(self, span: int, differences: int) -> int:
        """How many of a filter's differences are best taken in the spectrum."""
        is_short = span * _SMOOTH < self.process.memory_s
        return min(differences, 2) if is_short else self.process.order

    def density(self, order: int, half: int) -> Floats:
        """At `half` + 1 frequencies from zero to Nyquist."""
        f = np.arange(half + 1) / (2 * half)
        return self.process.density(f, 4 * np.sin(np.pi * f) ** 2, order)

    def of(self, order: int, count: int) -> Floats:
        """Of the phase differenced `order` times, at `count` lags."""
        if order not in self._tables:
            table = fft.dct(self.density(order, self._half), type=1) / (2 * self._half)
            table[-1] /= 2  # it stands for both ends; the table then sums to the density at zero
            self._tables[order] = table
        table = self._tables[order]
        return table[:count] if count <= table.size else np.pad(table, (0, count - table.size))
