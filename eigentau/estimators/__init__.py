"""What each statistic is, and its value on a record.

The estimators named here load on first use, so that the table of statistics needs no numerics.
"""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from eigentau.estimators.filters import Filter as Filter
    from eigentau.estimators.parabolic import Parabolic as Parabolic
    from eigentau.estimators.theo1 import Theo1 as Theo1
    from eigentau.estimators.theo_ratio import allan_over_theo1 as allan_over_theo1
    from eigentau.estimators.time_error import LargestRange as LargestRange
    from eigentau.estimators.time_error import TimeError as TimeError
    from eigentau.estimators.total import Total as Total
    from eigentau.estimators.window_total import WindowTotal as WindowTotal

_MODULES = {
    "Filter": "filters",
    "LargestRange": "time_error",
    "Parabolic": "parabolic",
    "Theo1": "theo1",
    "TimeError": "time_error",
    "Total": "total",
    "WindowTotal": "window_total",
    "allan_over_theo1": "theo_ratio",
}

if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        if name not in _MODULES:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        globals()[name] = found = getattr(import_module(f"{__name__}.{_MODULES[name]}"), name)
        return found
