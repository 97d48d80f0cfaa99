"""Settle whether 03/04 is in March or April, by reading the whole record each way."""

import numpy as np

from eigentau._jit import Floats
from eigentau.reader.remarks import Remarks
from eigentau.reader.rows import GOOD, Rows

_MONTH_S = 27 * 86400


def choose_order(readings: list[Rows], remarks: Remarks) -> Rows:
    """The order that gives valid dates, if the others do not, agree with it, or leap by months."""
    valid = [np.count_nonzero(rows.states == GOOD) for rows in readings]
    readings = [rows for rows, count in zip(readings, valid, strict=True) if count == max(valid)]
    steps = [_steps(rows) for rows in readings]
    if all(np.array_equal(steps[0], other, equal_nan=True) for other in steps[1:]):
        return readings[0]
    steady = [at for at, step in enumerate(steps) if not (np.abs(step) >= _MONTH_S).any()]
    if steady and all(np.array_equal(steps[steady[0]], steps[at], equal_nan=True) for at in steady):
        remarks.warnings.append(
            "The dates do not show whether the day or the month comes first. "
            "They were read in the order that leaves no leap of a month."
        )
        return readings[steady[0]]
    cause = "the dates do not show whether the day or the month comes first"
    allowed = "none, with tau0_s; or write the dates as YYYY-MM-DD"
    raise readings[0].refusal(0, "time_column", cause, allowed)


def _steps(rows: Rows) -> Floats:
    steps: Floats = np.diff((rows.tags or rows.values).high[rows.states == GOOD])
    return steps.round(3)
