"""What is each statistic, and what is its value on this record?

Read `statistics.py` first: one row there is one statistic, an estimator and its divisor. `grid`
chooses the averaging times and `curve` measures at each. `form` says what any estimator can do.
Most are a `filters.Filter`, which is differences of phase. The others are in `theo`, `totals`,
`parabolic` and `time_error`; `shrinking` and `window_pairs` help to find their distributions.

The estimators named here load on first use, so that the table of statistics needs no numerics.
"""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from eigentau.estimators.filters import Filter as Filter
    from eigentau.estimators.parabolic import Parabolic as Parabolic
    from eigentau.estimators.theo.ratio import allan_over_theo1 as allan_over_theo1
    from eigentau.estimators.theo.theo1 import Theo1 as Theo1
    from eigentau.estimators.time_error import LargestRange as LargestRange
    from eigentau.estimators.time_error import TimeError as TimeError
    from eigentau.estimators.totals.total import Total as Total
    from eigentau.estimators.totals.window_total import WindowTotal as WindowTotal

_MODULES = {
    "Filter": "filters",
    "LargestRange": "time_error",
    "Parabolic": "parabolic",
    "Theo1": "theo.theo1",
    "TimeError": "time_error",
    "Total": "totals.total",
    "WindowTotal": "totals.window_total",
    "allan_over_theo1": "theo.ratio",
}

if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        if name not in _MODULES:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        globals()[name] = found = getattr(import_module(f"{__name__}.{_MODULES[name]}"), name)
        return found
