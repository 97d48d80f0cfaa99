"""Linear filters of phase, as a covariance sees them: by what they do to a spectrum."""

import math
from abc import ABC, abstractmethod
from collections.abc import Sequence

import numpy as np
from scipy import fft

from eigentau._jit import Floats
from eigentau.noise.columns import differenced, summed
from eigentau.noise.toeplitz_product import symbol
from eigentau.sums import integrate


class Passage(ABC):
    """A filter over `span` sample intervals that starts with so many `differences`.

    Its input is phase that has been differenced `order` times already.
    """

    span: int
    differences: int

    @abstractmethod
    def through(self, column: Floats, order: int) -> Floats:
        """The output's autocovariance, from the input's; up to `span` lags shorter."""

    @abstractmethod
    def gain(self, size: int, order: int) -> Floats:
        """The power gain at the frequencies of a real FFT."""

    @abstractmethod
    def smoothing(self) -> tuple[float, float]:
        """After all its differences it is an average: its power gain at zero frequency, and half
        the mean square lag of its autocorrelation."""


def step_gain(step: int, size: int) -> Floats:
    """Of x[j + step] - x[j], at the frequencies of a real FFT."""
    turns = np.arange(size // 2 + 1) * step % size  # in integers, so the sine is accurate at any n
    return np.asarray(4 * np.sin(np.pi / size * np.minimum(turns, size - turns)) ** 2)


class Boxes(Passage):
    """A chain of differences x[j + step] - x[j], then a sum of `box` neighbours."""

    def __init__(self, steps: Sequence[int], box: int) -> None:
        self._steps, self._box = tuple(steps), box
        self.span, self.differences = sum(steps) + box - 1, len(steps)

    def _widths(self, order: int) -> list[int]:
        """A step is a moving sum of a difference that is already taken."""
        return [width for width in (*self._steps[:order], self._box) if width > 1]

    def through(self, column: Floats, order: int) -> Floats:
        for step in self._steps[order:]:
            column = differenced(column, step)
        room = column if self._steps[order:] else np.empty(column.size)
        for width in self._widths(order):
            column = summed(column, width, room)
        return column

    def gain(self, size: int, order: int) -> Floats:
        steps, widths = self._steps[order:], self._widths(order)
        gains = {step: step_gain(step, size) for step in {*steps, *widths, *[1] * bool(widths)}}
        out = np.ones(size // 2 + 1)
        for step in steps:
            out *= gains[step]
        for width in widths:
            out[0] *= width**2
            out[1:] *= gains[width][1:] / gains[1][1:]
        return out

    def smoothing(self) -> tuple[float, float]:
        widths = self._widths(self.differences)
        return math.prod(widths) ** 2.0, sum(width**2 - 1 for width in widths) / 12


class Weighted(Passage):
    """Any filter, by the autocorrelation of its weights on the phase, from lag zero up."""

    def __init__(self, lag_weights: Floats, differences: int) -> None:
        self._kernels = [lag_weights]
        self.span, self.differences = lag_weights.size - 1, differences

    def _kernel(self, order: int) -> Floats:
        """The same for its weights on the differences. Summing from the far end cancels least."""
        while len(self._kernels) <= order:
            self._kernels.append(-integrate(np.cumsum(self._kernels[-1][:0:-1]))[::-1])
        return self._kernels[order]

    def through(self, column: Floats, order: int) -> Floats:
        kernel, count = self._kernel(order), column.size - self.span
        if count == 1:
            return np.array([2 * kernel @ column - kernel[0] * column[0]])
        if not column[1:].any():
            return np.asarray(column[0] * np.pad(kernel, (0, count))[:count])
        length = fft.next_fast_len(column.size + self.span, real=True)
        wrapped = np.zeros(length)
        wrapped[: column.size], wrapped[length - self.span :] = column, column[self.span : 0 : -1]
        return np.asarray(fft.irfft(fft.rfft(wrapped) * symbol(kernel, length), length)[:count])

    def gain(self, size: int, order: int) -> Floats:
        """An FFT resolves a gain only near its largest, so low frequencies get their own."""
        out, step = symbol(self._kernel(0), size), step_gain(1, size)
        low = size // (2 * self.span) + 1
        out[low:] /= step[low:] ** order
        on_differences = symbol(self._kernel(self.differences), size)[:low]
        out[:low] = on_differences * step[:low] ** (self.differences - order)
        return np.maximum(out, 0.0)

    def smoothing(self) -> tuple[float, float]:
        kernel = self._kernel(self.differences)
        gain = float(2 * kernel.sum() - kernel[0])
        return gain, float(kernel @ np.arange(kernel.size) ** 2.0) / gain
