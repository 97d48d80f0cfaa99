"""A record reduced to a few dozen mean frequencies, which hold all its slow behaviour.

The phase is averaged in blocks, and each two neighbouring blocks give a *rate*: the difference of
their means over the time between them. That is a mean of the frequency under a triangle.

Blocks end at the longest gaps. In any other gap, a block's mean leaves out what is not known.
"""

from collections.abc import Sequence
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from eigentau._jit import Bools, Floats, Ints
from eigentau.series.record import Record
from eigentau.series.stretches import runs_of
from eigentau.series.sums import integrate

_EVEN_BLOCKS = 32
_MOST_CUTS = 24  # gaps at which blocks end


class Blocks:
    """Block k holds the samples from `first[k]` up to `past[k]`.

    Rate j is between the blocks `left[j]` and `left[j] + 1`. Towards each of the samples in
    `focus` the blocks halve in length, down to that one sample.
    """

    def __init__(self, record: Record, focus: Sequence[int] = ()) -> None:
        self.n = n = record.n
        self._present = None if record.lost_phase is None else ~record.lost_phase
        self._known = _known_intervals(record)
        holes, breaks = _longest(record.lost_phase), _longest(_negated(self._known))
        ends = np.sort(np.r_[0, breaks[0] + 1, breaks[1], n])  # of the unbroken stretches
        edges = [self._even_cuts(), *holes, ends, (ends[::2] + ends[1::2]) // 2]
        if len(focus):  # then the samples on each side of a break stand alone too
            steps = 2 ** np.arange((n // _EVEN_BLOCKS).bit_length()) - 1
            halving = np.add.outer(focus, np.r_[-steps, 1 + steps]).ravel()
            edges += [halving, breaks[0], breaks[1] + 1]
        cuts = np.unique(np.concatenate(edges).clip(0, n))
        self.first, self.past, self.counts = self._trimmed(cuts.astype(np.int64), breaks)

        self._times = self._means(self._elapsed())
        is_broken = np.isin(self.past[:-1] - 1, breaks[0])
        self.left = np.flatnonzero((np.diff(self._times) > 0) & ~is_broken)
        self.durations = np.diff(self._times)[self.left]  # known time, in samples

    @property
    def centres(self) -> Floats:
        return np.asarray((self.first + self.past - 1) / 2)

    @property
    def spacings(self) -> Floats:
        """Between the centres of each rate's blocks."""
        return np.asarray(np.diff(self.centres)[self.left])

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
        means = (self.centres - (self.n - 1) / 2) ** 2 / 2 + (self.past - self.first) ** 2 / 24
        return np.asarray(np.diff(means)[self.left] / self.spacings)

    def rates_of_waves(self, f: Floats) -> NDArray[np.complex128]:
        """Of the phase exp(2 pi i f t), with t from the sample n // 2. A column for each f."""
        gains = np.sinc(np.outer(self.past - self.first, f)) / np.sinc(f)
        means = gains * np.exp(2j * np.pi * np.outer(self.centres - self.n // 2, f))
        return np.asarray(np.diff(means, axis=0)[self.left] / self.spacings[:, None])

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

    def _elapsed(self) -> Floats:
        if self._known is None:
            return np.arange(self.n, dtype=np.float64)
        return integrate(self._known)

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


def _known_intervals(record: Record) -> Bools | None:
    """Lost phase leaves its mean frequency known, unless a frequency was lost there too."""
    if record.lost_frequency is None:
        return None
    if record.lost_phase is None:
        return ~record.lost_frequency
    between = np.cumsum(~record.lost_phase)[:-1]  # the same for all intervals across one gap
    return np.asarray(np.bincount(between, record.lost_frequency)[between] == 0)
