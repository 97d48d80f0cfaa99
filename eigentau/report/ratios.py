"""Is B better than A? The ratio of two independent records' curves, with an interval.

On a log scale, the ratio's distance to each end of its interval is the root sum of squares of two
distances, each from the median of one distribution to an end of its own interval. That is Zou and
Donner's recovery of variances; where the distributions are chi-squared it gives F's quantiles.
"""

import math
from collections.abc import Iterator
from typing import NamedTuple

from eigentau.errors import InputError
from eigentau.report.kinds import Labelled, Result, kind_of


class Ratio(NamedTuple):
    """Of a later record over the first. `verdict` is better, worse, undecided or none."""

    file: str
    statistic: str
    tau_s: float
    ratio: float
    ci_lower: float
    ci_upper: float
    verdict: str


class _Point(NamedTuple):
    """Logs of a deviation."""

    tau_s: float
    estimate: float
    median: float
    below: float
    above: float


def ratios_of(results: Labelled) -> list[Ratio]:
    if len(results) < 2 or kind_of(results[0][1]) != "analysis":
        raise InputError("compare", "a ratio needs two analyses", "two or more records")
    (_, first), *others = results
    if any(other.confidence != first.confidence for _, other in others):
        raise InputError(
            "compare", "their intervals differ in confidence", "one confidence for all"
        )
    if any(other.unit != first.unit for _, other in others):
        raise InputError("compare", "they are in different units", "records of one unit")
    bases = {curve.statistic: _points(curve) for curve in first.curves}
    found = [
        Ratio(label, curve.statistic, *_ratio(point, bases[curve.statistic][key]))
        for label, other in others
        for curve in other.curves
        for key, point in _points(curve).items()
        if key in bases.get(curve.statistic, ())
    ]
    if not found:
        cause = "the records share no statistic and averaging time"
        raise InputError(
            "compare", cause, "analyses with the same statistic and some tau_s in common"
        )
    return found


def _points(curve: Result) -> dict[str, _Point]:
    def each() -> Iterator[_Point]:
        columns = (curve.corrected_deviation, curve.ci_lower, curve.ci_upper)
        for tau_s, edf, *values in zip(curve.tau_s, curve.edf, *columns, strict=True):
            if min(values) > 0:
                estimate, lower, upper = map(math.log, values)
                skew = -1.5 * math.log1p(-2 / (9 * max(edf, 1))) if edf else 0.0  # Wilson-Hilferty
                median = min(max(estimate + skew, lower), upper)
                yield _Point(float(tau_s), estimate, median, median - lower, upper - median)

    return {f"{point.tau_s:.7g}": point for point in each()}


def _ratio(top: _Point, bottom: _Point) -> tuple[float, float, float, float, str]:
    middle = top.median - bottom.median
    lower = math.exp(middle - math.hypot(top.below, bottom.above))
    upper = math.exp(middle + math.hypot(top.above, bottom.below))
    verdict = "better" if upper < 1 else "worse" if lower > 1 else "undecided"
    if not (top.below + top.above and bottom.below + bottom.above):  # as MTIE has no interval
        verdict = "none"
    return top.tau_s, math.exp(top.estimate - bottom.estimate), lower, upper, verdict
