"""How much a variance scatters between stretches of one record: its edf without any model."""

import math
from dataclasses import dataclass

import numpy as np

from eigentau.estimators.filters import Filter
from eigentau.series.record import Record

BATCHES = 16


@dataclass(frozen=True)
class Observed:
    mean_square: float
    terms: int
    edf: float  # infinite where the batches show no scatter


def observe(term: Filter, record: Record) -> Observed | None:
    """None if gaps leave no term."""
    kept, count = term.kept(record), term.count(record.n)
    edges = count * np.arange(BATCHES + 1) // BATCHES
    sizes = np.diff(edges)
    if kept is not None:
        sizes = np.array([np.count_nonzero(batch) for batch in np.split(kept, edges[1:-1])])
    terms = int(sizes.sum())
    if terms == 0:
        return None
    sums = term.sums_of_squares(record.phase, kept, BATCHES)
    total = float(sums.sum())
    spread = float(np.sum((sums / total - sizes / terms) ** 2)) if total else 0.0
    edf = 2 * (BATCHES - 1) / BATCHES / spread if spread else math.inf
    return Observed(total / terms, terms, edf)
