"""TheoBR's factor on the Theo1 variance, as Stable32 defines it.

It is the mean over j = 3 to n/6 of the overlapping Allan variance at m = 3j, over the Theo1
variance at m = 4j, which has the same averaging time.
"""

import numpy as np

from eigentau._jit import Floats, Ints
from eigentau.errors import InputError
from eigentau.estimators import theo1_sums
from eigentau.estimators.filters import Filter
from eigentau.estimators.theo1 import unbroken
from eigentau.series.record import Record

EXACT_SAMPLES = 100_000  # every j costs the square of an unbroken stretch: seconds at this length

_FIRST = 3
_THEO1_NODES, _ALLAN_NODES = 48, 1024  # Theo1 is far the smoother of the two, and the dearer


def allan_over_theo1(record: Record) -> float:
    """The j at which gaps leave either variance no term are left out."""
    stretches = unbroken(record)
    lengths = np.diff(stretches).astype(np.float64)
    every = np.arange(_FIRST, min(record.n // 6, int(lengths.max(initial=1.0) - 1) // 4) + 1)
    is_exact = (lengths**2).sum() <= EXACT_SAMPLES**2
    wanted = every if is_exact else _nodes(every, _ALLAN_NODES)
    readings = list(Filter.sweep([Filter((3 * j, 3 * j)) for j in wanted.tolist()], record))
    has_terms = np.array([reading.terms > 0 for reading in readings], np.bool_)
    if not has_terms.any():
        cause = "TheoBR has no stretch of the record long enough to measure its bias on"
        raise InputError("values", cause, f"at least {6 * _FIRST + 1} unbroken phase samples")

    nodes = every if is_exact else _nodes(every, _THEO1_NODES)
    sums, windows = theo1_sums.over_stretches(record.phase, stretches, 4 * nodes)
    if not sums.all():  # a record with no noise, of which any ratio gives zero
        return 1.0
    theo1 = sums / windows / (0.75 * 4**2)
    if not is_exact:
        theo1 = _between(nodes, theo1, wanted)
    ratios = np.array([reading.mean_square for reading in readings]) / (2 * 3**2) / theo1
    middles = np.r_[wanted[0] - 0.5, (wanted[1:] + wanted[:-1]) / 2, wanted[-1] + 0.5]
    return float(np.average(ratios, weights=np.diff(middles) * has_terms))


def _nodes(every: Ints, count: int) -> Ints:
    """Closer together at small j, where a curve bends most."""
    places = np.linspace(0, 1, count) ** 2 * (every.size - 1)
    return np.asarray(every[np.unique(np.rint(places).astype(np.int64))])


def _between(nodes: Ints, values: Floats, wanted: Ints) -> Floats:
    from scipy.interpolate import CubicSpline  # slow to import, and rarely needed

    return np.asarray(np.exp(CubicSpline(np.log(nodes), np.log(values))(np.log(wanted))))
