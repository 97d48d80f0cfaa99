"""The overlapping Allan variance's sums at thousands of m, in far less than n for each.

Between lost frequencies, `every_span` sums all the terms. Those that use the filler of a lost phase
sample are then taken off again.
"""

import numpy as np

from eigentau._jit import Bools, Floats, Ints, summing_kernel
from eigentau.estimators.filters import Filter, bracket
from eigentau.estimators.form import runs_of
from eigentau.estimators.theo import every_span
from eigentau.estimators.theo.held_ends import MOST_LOSS, HeldEnds
from eigentau.series.record import Record

_SHORT = 128  # m up to this go one by one, which spares the many pieces of a broken record
_LEAST_KEPT = 1e-4  # of a sum: if the filler makes more than the rest, the difference is rough


def over_record(record: Record, m: Ints) -> tuple[Floats, Ints]:
    """For each m, the sum of the squared terms that no gap spoils, and their number."""
    sums, terms = np.zeros(m.size), np.zeros(m.size, np.int64)
    with_filler, is_long = np.zeros(m.size), m > max(_SHORT, record.n // MOST_LOSS)
    lost = np.zeros(record.n, np.bool_) if record.lost_phase is None else record.lost_phase
    pieces = runs_of(
        record.n - 1, None if record.lost_frequency is None else ~record.lost_frequency
    )
    for first, last in pieces[np.diff(pieces)[:, 0] > 2 * _SHORT]:
        if not (fits := is_long & (2 * m <= last - first)).any():
            continue
        x, flags = record.phase[first : last + 1], lost[first : last + 1]
        every = every_span.allan_sums(HeldEnds.of(x, 2 * m[fits].max()))[m[fits]]
        spoiled, count = _spoiled(x, flags, runs_of(x.size, flags), m[fits])
        with_filler[fits] += every
        sums[fits] += every - spoiled
        terms[fits] += x.size - 2 * m[fits] - count

    is_rough = (terms > 0) & ((sums < _LEAST_KEPT * with_filler) | (terms * MOST_LOSS < record.n))
    places = np.flatnonzero(~is_long | is_rough)
    readings = Filter.sweep([Filter((at, at)) for at in m[places].tolist()], record)
    for place, reading in zip(places, readings, strict=True):
        sums[place], terms[place] = reading.mean_square * reading.terms, reading.terms
    return sums, terms


@summing_kernel
def _spoiled(x: Floats, lost: Bools, holes: Ints, spans: Ints) -> tuple[Floats, Ints]:
    """The terms that use a lost sample. Each is counted at the first of its three that is lost."""
    sums, counts = np.zeros(spans.size), np.zeros(spans.size, np.int64)
    for place, m in enumerate(spans):
        for role in range(3):
            for hole in range(holes.shape[0]):
                start = max(holes[hole, 0] - role * m, 0)
                end = min(holes[hole, 1] - role * m, x.size - 2 * m)
                first, middle, last = x[start:], x[start + m :], x[start + 2 * m :]
                first_lost, middle_lost = lost[start:], lost[start + m :]
                total, count = 0.0, 0
                for j in range(end - start):
                    is_new = not ((role > 0) & first_lost[j] | (role > 1) & middle_lost[j])
                    total += is_new * bracket(first[j], middle[j], middle[j], last[j]) ** 2
                    count += is_new
                sums[place] += total
                counts[place] += count
    return sums, counts
