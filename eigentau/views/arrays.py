"""What the views share."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from eigentau._jit import Bools, Ints
from eigentau.series.record import Record


def empty() -> NDArray[Any]:
    return np.empty(0)


def unknown_intervals(record: Record) -> Bools | None:
    """Which of the n - 1 frequencies a gap hides; None if none."""
    if record.lost_phase is None:
        return record.lost_frequency
    beside = record.lost_phase[1:] | record.lost_phase[:-1]
    return beside if record.lost_frequency is None else beside | record.lost_frequency


def runs(flags: Bools) -> tuple[Ints, Ints]:
    """Where each run of set flags starts, and the place after its last."""
    edges = np.flatnonzero(np.diff(flags, prepend=False, append=False))
    return edges[::2], edges[1::2]
