"""The part of a record that lies between `start_s` and `stop_s`."""

import math

from eigentau.errors import InputError

_SLACK = 1e-3  # of a sample: a spacing fitted to time tags is never quite round


def chosen(count: int, tau0_s: float, start_s: float | None, stop_s: float | None) -> range:
    """The places of the values kept, out of `count`."""
    for field, value in (("start_s", start_s), ("stop_s", stop_s)):
        if value is not None and not 0 <= value < math.inf:
            raise InputError(field, f"{value} is out of range", "seconds from the first sample")

    def place(time_s: float) -> int:
        return math.ceil(min(time_s / tau0_s - _SLACK, count))

    kept = range(place(start_s or 0.0), count if stop_s is None else place(stop_s))
    if len(kept) < min(count, 2):
        is_late = start_s is not None and kept.start > count - 2
        cause = f"it leaves {len(kept)} of the record's {count} values"
        allowed = f"0 <= start_s < stop_s, in a record that lasts {count * tau0_s:g} s"
        raise InputError("start_s" if is_late or stop_s is None else "stop_s", cause, allowed)
    return kept
