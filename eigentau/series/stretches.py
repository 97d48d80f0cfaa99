"""A record's gaps, as the fit and the screening see them: short ones bridged, the rest as breaks.

A few lost phase samples are bridged by a straight line, whose effect on the spectrum is known.
Longer holes, and lost frequencies, break the record into stretches. No estimate is made this way.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from eigentau._jit import Bools, Floats, Ints
from eigentau.series.record import Record
from eigentau.sums import block_sums

_LONGEST_BRIDGE = 9  # sample intervals
_MOST_BRIDGED = 0.35  # of the samples; past it, bridges are too close to count one by one


@dataclass(frozen=True)
class Stretches:
    first: Ints  # the first sample of each
    last: Ints
    bridge_starts: Ints  # the sample before each bridged gap
    bridge_lengths: Ints  # in sample intervals

    @classmethod
    def of(cls, record: Record) -> "Stretches":
        none = np.empty(0, np.int64)
        if record.lost_phase is None and record.lost_frequency is None:
            return cls(np.array([0]), np.array([record.n - 1]), none, none)
        broken, starts, lengths = np.zeros(record.n - 1, np.bool_), none, none
        if record.lost_phase is not None:
            lost = record.lost_phase
            begin, end = runs_of(lost)
            is_short = (end - begin < _LONGEST_BRIDGE) & (begin > 0) & (end < record.n)
            bridged = (end - begin)[is_short].sum()
            is_short &= bridged <= _MOST_BRIDGED * (bridged + np.count_nonzero(~lost))
            starts, lengths = begin[is_short] - 1, (end - begin)[is_short] + 1
            holes = lost.copy()
            holes[lost] = np.repeat(~is_short, end - begin)
            broken = holes[1:] | holes[:-1]
        if record.lost_frequency is not None:
            broken |= record.lost_frequency
        return cls(*runs_of(~broken), starts, lengths)

    @cached_property
    def intervals(self) -> int:
        return int((self.last - self.first).sum())

    @property
    def bridged_share(self) -> float:
        return float((self.bridge_lengths - 1).sum() / max(self.intervals, 1))

    def hold(self, starts: Ints, span: int) -> Bools:
        """Whether `span` intervals from each of these samples lie within one stretch."""
        if not self.first.size:
            return np.zeros(starts.size, np.bool_)
        stretch = np.searchsorted(self.first, starts, "right") - 1
        return np.asarray((stretch >= 0) & (starts + span <= self.last[stretch]))

    def bridge(self, rows: Floats) -> Floats:
        """Draws the bridges in series of phase, in place."""
        for length in np.unique(self.bridge_lengths):
            starts = self.bridge_starts[self.bridge_lengths == length]
            before, after = rows[..., starts], rows[..., starts + length]
            for step in range(1, length):
                rows[..., starts + step] = before + (after - before) * (step / length)
        return rows


def runs_of(flags: Bools) -> tuple[Ints, Ints]:
    """Where each run of set flags begins, and the place just past its end."""
    edges = np.flatnonzero(np.diff(flags, prepend=False, append=False))
    return edges[::2], edges[1::2]


def halvings(phase: Floats) -> list[Floats]:
    """Sums of the phase over blocks of 1, 2, 4, ... samples."""
    sums = [phase]
    while sums[-1].size > 1:
        sums.append(block_sums(sums[-1], 2))
    return sums
