"""Specifications and standard masks, and whether a curve meets them."""

from eigentau.limits.corners import factors_at_corners, missed_corners_s
from eigentau.limits.limit import Limit, SpecPoint
from eigentau.limits.masks import MASKS
from eigentau.limits.verdicts import check_applies, limit_of, overall, verdicts

__all__ = [
    "MASKS",
    "Limit",
    "SpecPoint",
    "check_applies",
    "factors_at_corners",
    "limit_of",
    "missed_corners_s",
    "overall",
    "verdicts",
]
