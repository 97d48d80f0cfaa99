"""TheoBR's factor on the Theo1 variance, as Stable32 defines it.

It is the mean over j = 3 to n/6 of the overlapping Allan variance at m = 3j, over the Theo1
variance at m = 4j, which has the same averaging time.
"""

import numpy as np

from eigentau.errors import InputError
from eigentau.estimators.theo import allan_sums, theo1_sums
from eigentau.estimators.theo.theo1 import unbroken
from eigentau.series.record import Record

_FIRST = 3  # the least j in the definition


def allan_over_theo1(record: Record) -> float:
    """The j at which gaps leave either variance no term are left out."""
    stretches = unbroken(record)
    longest = int(np.diff(stretches).max(initial=1)) - 1
    j = np.arange(_FIRST, min(record.n // 6, longest // 4) + 1)
    allan, terms = allan_sums.over_record(record, 3 * j)
    if not (has_terms := terms > 0).any():
        cause = "TheoBR has no stretch of the record long enough to measure its bias on"
        raise InputError("values", cause, f"at least {6 * _FIRST + 1} unbroken phase samples")

    theo1, windows = theo1_sums.over_stretches(record.phase, stretches, 4 * j[has_terms])
    if not theo1.all():  # a record with no noise, of which any ratio gives zero
        return 1.0
    allan = allan[has_terms] / terms[has_terms] / (2 * 3**2)
    return float(np.mean(allan / (theo1 / windows / (0.75 * 4**2))))
