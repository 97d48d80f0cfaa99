"""A record reduced to a few dozen mean frequencies, which hold all its slow behaviour.

The phase is averaged in blocks, and each two neighbouring blocks give a *rate*: the difference of
their means over the time between them. That is a mean of the frequency under a triangle.

Blocks end at the longest gaps. In any other gap, a block's mean leaves out what is not known.
"""

from collections.abc import Sequence
from functools import cached_property

import numpy as np

from eigentau._jit import Bools, Floats, Ints
from eigentau.series.record import Record
from eigentau.series.spans import Spans
from eigentau.series.stretches import runs_of
from eigentau.sums import integrate

_EVEN_BLOCKS = 32
_MOST_CUTS = 24  # gaps at which blocks end


class Blocks:
    """Block k holds the samples from `first[k]` up to `past[k]`.

    Rate j is between the blocks `left[j]` and `left[j] + 1`. Towards each of the samples in
    `focus` the blocks halve in length, down to that one sample.
    """

    def __init__(
        self,
        n: int,
        lost_phase: Bools | None = None,
        lost_frequency: Bools | None = None,
        focus: Sequence[int] = (),
    ) -> None:
        self.n = n
        self._present = None if lost_phase is None else ~lost_phase
        self._known = _known_intervals(lost_phase, lost_frequency)
        holes, breaks = _longest(lost_phase), _longest(_negated(self._known))
        ends = np.sort(np.r_[0, breaks[0] + 1, breaks[1], n])  # of the unbroken stretches
        edges = [self._even_cuts(), *holes, ends, (ends[::2] + ends[1::2]) // 2]
        if len(focus):  # then the samples on each side of a break stand alone too
            steps = 2 ** np.arange((n // _EVEN_BLOCKS).bit_length() + 1) - 1
            halving = np.add.outer(focus, np.r_[-steps, 1 + steps]).ravel()
            edges += [halving, breaks[0], breaks[1] + 1]
        edge = np.unique(np.concatenate(edges).clip(0, n)).astype(np.int64)
        self.first, self.past, self.counts = self._trimmed(edge, breaks)

        self._times = self._mean_times()
        is_broken = np.isin(self.past[:-1] - 1, breaks[0])
        self.left = np.flatnonzero((np.diff(self._times) > 0) & ~is_broken)
        self.durations = np.diff(self._times)[self.left]  # known time, in samples

    @classmethod
    def of(cls, record: Record, focus: Sequence[int] = ()) -> "Blocks":
        return cls(record.n, record.lost_phase, record.lost_frequency, focus)

    @property
    def centres(self) -> Floats:
        return np.asarray((self.first + self.past - 1) / 2)

    @property
    def spacings(self) -> Floats:
        """Between the centres of each rate's blocks."""
        return np.asarray(np.diff(self.centres)[self.left])

    @property
    def spans(self) -> Spans:
        """What the rates would be if nothing were lost within the blocks."""
        both = np.c_[self.left, self.left + 1]
        return Spans(self.first[both], self.past[both])

    def rates(self, phase: Floats) -> Floats:
        """In phase per sample."""
        if self._known is not None:
            phase = integrate(np.diff(phase) * self._known)
        return np.asarray(np.diff(self._means(phase - phase[0]))[self.left] / self.durations)

    @cached_property
    def rates_of_drift(self) -> Floats:
        """Of a frequency that is zero at the record's middle, and gains 1 in each sample."""
        if self._present is not None or self._known is not None:
            return self.rates((np.arange(self.n) - (self.n - 1) / 2) ** 2 / 2)
        return self.spans.of_drift(self.n)

    def weights(self, shares: Floats) -> Floats:
        """On each difference of phase, for the sum of the rates times these shares."""
        on_means = np.zeros(self.first.size)
        on_means[self.left] -= shares / self.durations
        on_means[self.left + 1] += shares / self.durations
        changes = np.zeros(self.n + 1)
        changes[self.first] = on_means / self.counts
        changes[self.past] -= on_means / self.counts
        on_phase = np.cumsum(changes[:-1]) * (1 if self._present is None else self._present)
        return np.asarray(-np.cumsum(on_phase[:-1]) * (1 if self._known is None else self._known))

    def lost_frequencies(self) -> tuple[Floats, float]:
        """For the gaps in frequency that lie within the rates: the products of each two rates'
        weights, summed over those gaps; and the mean length of a gap."""
        products = np.zeros((self.first.size + 1,) * 2)
        begin, end = runs_of(np.zeros(0, np.bool_) if self._known is None else ~self._known)
        block = np.searchsorted(self.first, begin, "right") - 1
        is_inside = np.isin(block, np.r_[self.left, self.left + 1]) & (end < self.past[-1])
        is_inside &= (begin + 1 < self.past[block]) | np.isin(block, self.left)
        if not is_inside.any():
            return products[np.ix_(self.left, self.left)], 0.0
        begin, end, block = begin[is_inside], end[is_inside], block[is_inside]
        rise = np.minimum(((begin + end + 1) / 2 - self.first[block]) / self.counts[block], 1.0)
        for rows, columns, values in (
            (block, block, (1 - rise) ** 2),
            (block + 1, block + 1, rise**2),
            (block, block + 1, rise * (1 - rise)),
            (block + 1, block, rise * (1 - rise)),
        ):
            np.add.at(products, (rows, columns), values)
        scales = 1 / np.sqrt(self.spacings * self.durations)
        within = products[np.ix_(self.left + 1, self.left + 1)] * np.outer(scales, scales)
        return within, float(np.mean(end - begin))

    def _even_cuts(self) -> Ints:
        """Each block gets as much of what was measured."""
        measured = self._known if self._present is None else self._present
        steps = np.arange(1, _EVEN_BLOCKS)
        if measured is None or not measured.any():
            return self.n * steps // _EVEN_BLOCKS
        places = np.flatnonzero(measured) + (self._present is None)
        return places[places.size * steps // _EVEN_BLOCKS]

    def _mean_times(self) -> Floats:
        """Time does not pass while the frequency is unknown."""
        if self._known is not None:
            return self._means(integrate(self._known))
        if self._present is not None:
            return self._means(np.arange(self.n, dtype=np.float64))
        return self.centres

    def _means(self, values: Floats) -> Floats:
        if self._present is not None:
            values = values * self._present
        ends = np.c_[self.first, self.past].ravel()
        return np.asarray(np.add.reduceat(values, ends[ends < self.n])[::2] / self.counts)

    def _trimmed(self, cuts: Ints, breaks: Ints) -> tuple[Ints, Ints, Ints]:
        """Each block from its first sample to its last, less those that lie in a gap."""
        first, past = cuts[:-1], cuts[1:]
        is_outside = ~((first[:, None] > breaks[0]) & (first[:, None] < breaks[1])).any(axis=1)
        first, past = first[is_outside], past[is_outside]
        if self._present is None:
            return first, past, past - first
        samples = np.flatnonzero(self._present)
        low, high = np.searchsorted(samples, first), np.searchsorted(samples, past)
        low, high = low[high > low], high[high > low]
        return samples[low], samples[high - 1] + 1, high - low


def _negated(flags: Bools | None) -> Bools | None:
    return None if flags is None else ~flags


def _longest(lost: Bools | None) -> Ints:
    """Two rows: where the longest runs of flags begin, and the places just past them."""
    if lost is None:
        return np.empty((2, 0), np.int64)
    runs = np.array(runs_of(lost))
    return runs[:, np.argsort(runs[0] - runs[1], kind="stable")[:_MOST_CUTS]]


def _known_intervals(lost_phase: Bools | None, lost_frequency: Bools | None) -> Bools | None:
    """Lost phase leaves its mean frequency known, unless a frequency was lost there too."""
    if lost_frequency is None:
        return None
    if lost_phase is None:
        return ~lost_frequency
    between = np.cumsum(~lost_phase)[:-1]  # the same for all intervals across one gap
    return np.asarray(np.bincount(between, lost_frequency)[between] == 0)
