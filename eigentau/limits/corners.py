"""The averaging times that a limit names. A curve that missed them could pass falsely."""

import math
from bisect import bisect_left

from eigentau.estimators.statistics import Statistic
from eigentau.limits.limit import TYPED, Limit


def factors_at_corners(limit: Limit, statistic: Statistic, n: int, tau0_s: float) -> list[int]:
    """The m that join a spacing. MTIE never falls, so for it the whole record is one too."""
    found = [m for tau_s in limit.corners_s for m in factors_around(tau_s, statistic, n, tau0_s)]
    if not statistic.has_interval:
        found += statistic.valid_m(n)[-1:]
    pairs = zip(found, statistic.taus_s(found, n, tau0_s), strict=True)
    return [m for m, tau_s in pairs if limit.judges(tau_s, (n - 1) * tau0_s)]


def factors_around(tau_s: float, statistic: Statistic, n: int, tau0_s: float) -> range:
    """The m at this tau, or the two on either side of it; none if it is out of reach."""
    for piece, valid in statistic.stretches(n):
        exact = tau_s / piece.tau_s(1, tau0_s)
        above = bisect_left(valid, exact)
        nearest = min(valid[max(above - 1, 0) : above + 1], key=lambda m: abs(m - exact))
        if math.isclose(nearest, exact, rel_tol=TYPED):
            return range(nearest, nearest + 1)
        if 0 < above < len(valid):
            return valid[above - 1 : above + 1]
    return range(0)
