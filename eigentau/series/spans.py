"""Mean frequencies, each from the mean phase of one block of samples to that of a later one."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike, NDArray

from eigentau._jit import Bools, Floats, Ints


@dataclass(frozen=True)
class Spans:
    """A row for each, and a column for each of its two blocks. They may lie outside the record."""

    first: Ints
    past: Ints

    @classmethod
    def of_samples(cls, start: ArrayLike, stop: ArrayLike) -> "Spans":
        """Plain mean frequencies, from one sample to another."""
        first = np.column_stack(np.broadcast_arrays(start, stop)).astype(np.int64)
        return cls(first, first + 1)

    def __len__(self) -> int:
        return len(self.first)

    def joined(self, other: "Spans") -> "Spans":
        return Spans(np.r_[self.first, other.first], np.r_[self.past, other.past])

    def same_as(self, other: "Spans") -> Bools:
        """For each of these and each of those."""
        is_same = (self.first[:, None] == other.first) & (self.past[:, None] == other.past)
        return np.asarray(is_same.all(axis=2))

    @property
    def centres(self) -> Floats:
        return np.asarray((self.first + self.past - 1) / 2)

    @property
    def lengths(self) -> Floats:
        return np.asarray(np.diff(self.centres)[:, 0])

    def of_drift(self, n: int) -> Floats:
        """Of a frequency that is zero at the middle of n samples, and gains 1 in each."""
        of_widths = np.diff((self.past - self.first) ** 2.0)[:, 0] / (24 * self.lengths)
        return np.asarray(self.centres.mean(axis=1) - (n - 1) / 2 + of_widths)

    def of_waves(self, f: Floats, n: int) -> NDArray[np.complex128]:
        """Of the phase exp(2 pi i f t), with t from the sample n // 2. A column for each f."""
        gains = np.sinc(np.multiply.outer(self.past - self.first, f)) / np.sinc(f)
        means = gains * np.exp(2j * np.pi * np.multiply.outer(self.centres - n // 2, f))
        return np.asarray((means[:, 1] - means[:, 0]) / self.lengths[:, None])


NO_SPANS = Spans(*np.empty((2, 0, 2), np.int64))
