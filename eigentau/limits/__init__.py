"""What is the limit at each averaging time, and does an interval meet it?

Read `limit.py` first, and then `verdicts`. `masks` are the standards' limits, and `corners` adds a
limit's corners to a curve. The verdict on a whole curve is in `judging`.
"""

from eigentau.limits.corners import factors_around, factors_at_corners
from eigentau.limits.limit import TYPED, Limit, SpecPoint
from eigentau.limits.masks import MASKS
from eigentau.limits.verdicts import check_applies, limit_of, overall, spec_points, verdicts

__all__ = [
    "MASKS",
    "TYPED",
    "Limit",
    "SpecPoint",
    "check_applies",
    "factors_around",
    "factors_at_corners",
    "limit_of",
    "overall",
    "spec_points",
    "verdicts",
]
