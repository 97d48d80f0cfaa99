"""The overlapping Allan deviation in a window that slides along the record."""

from dataclasses import dataclass, field

import numpy as np

from eigentau._jit import Floats, Ints
from eigentau.estimators.filters import Filter
from eigentau.series.record import Record
from eigentau.views.arrays import empty

_WINDOWS_IN_RECORD = 16  # more would place a change more finely, but with more scatter
_SHORTEST_WINDOW = 32  # samples
_STEPS_IN_WINDOW = 4  # neighbouring windows overlap by three quarters
_TAUS_IN_WINDOW = 4  # a longer tau would have too few degrees of freedom in one window


@dataclass(frozen=True)
class DynamicView:
    """One entry for each window and tau at which gaps leave a term."""

    window_s: float = 0.0
    step_s: float = 0.0  # from one window to the next
    time_s: Floats = field(
        default_factory=empty
    )  # the middle of the window, from the file's first sample
    tau_s: Floats = field(default_factory=empty)
    deviation: Floats = field(default_factory=empty)
    terms: Ints = field(default_factory=empty)


def dynamic_view(record: Record) -> DynamicView:
    window = max(record.n // _WINDOWS_IN_RECORD, _SHORTEST_WINDOW)
    if record.n < 2 * window:
        return DynamicView()
    count = round((record.n - window) / window * _STEPS_IN_WINDOW) + 1
    starts = np.linspace(0, record.n - window, count).round().astype(np.int64)
    factors = 2 ** np.arange((window // _TAUS_IN_WINDOW).bit_length())
    sums, terms = np.empty((count, factors.size)), np.empty((count, factors.size), np.int64)
    for column, m in enumerate(factors.tolist()):
        term = Filter((m, m))
        values, kept, inside = term.terms(record.phase), term.kept(record), term.count(window)
        if kept is not None:
            values[~kept] = 0.0
        for row, start in enumerate(starts):
            part = slice(start, start + inside)
            sums[row, column] = values[part] @ values[part]
            terms[row, column] = inside if kept is None else np.count_nonzero(kept[part])
    rows, columns = np.nonzero(terms)
    tau_s = factors[columns].astype(np.float64) * record.tau0_s
    return DynamicView(
        window_s=window * record.tau0_s,
        step_s=(record.n - window) / (count - 1) * record.tau0_s,
        time_s=record.start_s + (starts[rows] + (window - 1) / 2) * record.tau0_s,
        tau_s=tau_s,
        deviation=np.sqrt(sums[rows, columns] / terms[rows, columns] / 2) / tau_s,
        terms=terms[rows, columns],
    )
