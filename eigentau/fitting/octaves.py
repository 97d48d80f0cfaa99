"""Hadamard variances at octave m, over the whole record and batch by batch.

The modified Hadamard variance is a band-pass filter that ignores drift, and is nearly independent
from one octave to the next. The plain one reaches across holes that leave it few terms.
"""

from dataclasses import dataclass

import numpy as np

from eigentau._jit import Floats
from eigentau.estimators.filters import Filter
from eigentau.series.record import Record
from eigentau.series.stretches import Stretches, halvings

_MOST_BATCHES = 256
# The least length of a batch, in filter lengths. It is so short that it does not matter where a
# burst of noise falls among them.
_BATCH_SPANS = 0.25


@dataclass(frozen=True)
class OctaveVariance:
    term: Filter
    sums: Floats  # of the squared terms in each batch
    counts: Floats  # of the terms in each
    is_bridged: bool

    @property
    def m(self) -> int:
        return self.term.steps[0]

    @property
    def terms(self) -> int:
        return int(self.counts.sum())

    @property
    def spans(self) -> float:
        """How many filter lengths its terms cover. Terms so far apart are nearly independent."""
        return self.terms * self.term.stride / (self.term.span + 1)

    @property
    def variance(self) -> float:
        return float(self.sums.sum() / self.terms)


def measure_octaves(record: Record, stretches: Stretches) -> list[OctaveVariance]:
    octaves, sums = [], halvings(record.phase)
    is_broken = stretches.first.size != 1 or stretches.intervals < record.n - 1
    for m in (2**power for power in range(record.n.bit_length())):
        # Boxes that overlap by half lose almost nothing, until there are only a few of them.
        stride = max(1, m // (2 if record.n > 64 * m else 8))
        modified, plain = Filter((m, m, m), m, stride), Filter((m, m, m))
        count, held = modified.count(record.n), 0
        if count:
            kept = stretches.hold(stride * np.arange(count), modified.span) if is_broken else None
            on_sums = Filter((m // stride,) * 3, m // stride)
            batched = _batched(on_sums, sums[stride.bit_length() - 1], kept)
            octaves.append(OctaveVariance(modified, *batched, is_bridged=True))
            held = octaves[-1].terms
        if is_broken and held <= count / 4 and plain.count(record.n):
            batched = _batched(plain, record.phase, plain.kept(record))
            octaves.append(OctaveVariance(plain, *batched, is_bridged=False))
    return [octave for octave in octaves if octave.terms]


def _batched(term: Filter, phase: Floats, kept: np.ndarray | None) -> tuple[Floats, Floats]:
    count = term.count(phase.size)
    batches = int(np.clip(count / max(_BATCH_SPANS * (term.span + 1), 1), 1, _MOST_BATCHES))
    edges = count * np.arange(batches + 1) // batches
    counts = np.diff(edges) if kept is None else np.add.reduceat(kept, edges[:-1], dtype=np.int64)
    return term.sums_of_squares(phase, kept, batches), counts.astype(np.float64)
