"""Whether a curve meets a limit. The whole interval must lie on one side for it to be decided."""

from collections.abc import Iterable, Sequence

from eigentau.errors import InputError
from eigentau.estimators.statistics import STATISTICS
from eigentau.limits.limit import Limit, SpecPoint
from eigentau.limits.masks import mask_named

_ROUNDING = 1e-12  # a value that equals its limit passes


def spec_points(spec: Iterable[SpecPoint | tuple[float, float]] | None) -> tuple[SpecPoint, ...]:
    points = []
    for item in () if spec is None else spec:
        try:
            pair = (item.tau_s, item.limit) if isinstance(item, SpecPoint) else item
            tau_s, limit = map(float, pair)
        except (TypeError, ValueError):
            allowed = "a list of (tau_s, limit), such as [(1, 1e-10), (100, 5e-12)]"
            raise InputError("spec", "an item is not a pair of numbers", allowed) from None
        points.append(SpecPoint(tau_s, limit))
    return tuple(points)


def limit_of(
    spec: Sequence[SpecPoint] | None,
    mask: str | None,
    statistic: str,
    range_s: Sequence[float] | None = None,
) -> Limit | None:
    """None if neither is given, or the mask says nothing of this statistic."""
    if spec and mask:
        raise InputError("mask", "spec is also given", "one of spec and mask")
    limit = Limit.through(spec) if spec else None
    if mask:
        limit = mask_named(mask).limit_on(STATISTICS[statistic].parent or statistic)
    return limit.narrowed(range_s) if limit and range_s is not None else limit


def check_applies(
    spec: Sequence[SpecPoint] | None,
    mask: str | None,
    statistics: Sequence[str],
    range_s: Sequence[float] | None = None,
    sequential: bool = False,
) -> None:
    """Refuse a limit that would judge nothing, or deviations in two different units."""
    names = [name.lower() for name in statistics]
    limits = [limit_of(spec, mask, name, range_s) for name in names]
    if not (spec or mask) and (range_s is not None or sequential):
        field = "sequential" if sequential else "limit_range_s"
        raise InputError(field, "there is no limit to judge", "only with a spec or a mask")
    if mask and not any(limits):
        cause = "a mask limits only MTIE and TDEV, and neither is asked for"
        raise InputError("mask", cause, "statistics that include mtie, tdev or ttotdev")
    if spec and len({STATISTICS[name].unit for name in names}) > 1:
        cause = "one limit cannot judge both a time in seconds and a fractional frequency"
        raise InputError("spec", cause, "statistics of one unit")


def verdicts(
    limit: Limit | None,
    tau_s: Iterable[float],
    lower: Iterable[float],
    upper: Iterable[float],
    duration_s: float,
) -> tuple[str, ...]:
    """pass, fail or undecided at each tau; none where the limit does not reach."""

    def verdict(tau: float, low: float, high: float) -> str:
        if limit is None or not limit.judges(tau, duration_s) or (most := limit.at(tau)) is None:
            return "none"
        most *= 1 + _ROUNDING
        return "pass" if high <= most else "fail" if low > most else "undecided"

    return tuple(verdict(*point) for point in zip(tau_s, lower, upper, strict=True))


def overall(found: Iterable[str]) -> str:
    """The worst of them."""
    present = set(found)
    return next((worst for worst in ("fail", "undecided", "pass") if worst in present), "none")
