"""A curve's verdict. It fails if any point of its limit does, and passes only if all of them do."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from eigentau.estimators.curve import Measured
from eigentau.estimators.statistics import Statistic
from eigentau.judging.search import Points, Search
from eigentau.judging.unjudged import Lack, hidden_steps, lacks_of
from eigentau.judging.waiting import growth_to_decide
from eigentau.limits import Limit, overall, verdicts
from eigentau.series.record import Record

_HOPELESS_GROWTH = 1000.0  # no length is quoted if the record must grow by a larger factor


@dataclass(frozen=True)
class Judgement:
    """These are fields of a `Curve`, which explains them."""

    verdict: tuple[str, ...]
    overall_verdict: str = "none"
    verdict_reason: str = ""
    limit_range_s: tuple[float, ...] = ()
    judged_range_s: tuple[float, ...] = ()
    worst_margin: float = 0.0
    worst_tau_s: float = 0.0
    record_needed_s: float = 0.0


def judge(
    limit: Limit,
    statistic: Statistic,
    record: Record,
    shown: Points,
    bars_of: Callable[[Measured], Points],
    periods_s: Sequence[float],
) -> Judgement:
    """`bars_of` gives any other estimates their intervals. `periods_s` are those of the lines."""
    length_s = (record.n - 1) * record.tau0_s

    def verdicts_of(points: Points) -> tuple[str, ...]:
        columns = (points.tau_s.tolist(), points.lower.tolist(), points.upper.tolist())
        return verdicts(limit, *columns, length_s)

    search = Search(limit, statistic, record, bars_of, periods_s)
    points = search.points(shown)
    points = points.only(np.isfinite(search.limits_at(points.tau_s)))
    lacks = [*lacks_of(limit, statistic, record, *search.taus_s)]
    if not statistic.has_interval:
        lacks += hidden_steps(limit, record)
    if not points.m.size:
        lacks = lacks or [Lack("The record reaches none of the limit's averaging times.")]
        reason, needed_s = (
            " ".join(lack.text for lack in lacks),
            max(lack.record_s for lack in lacks),
        )
        return Judgement(
            verdicts_of(shown), "undecided", reason, limit.required_s, record_needed_s=needed_s
        )

    each, limits = np.array(verdicts_of(points)), search.limits_at(points.tau_s)
    found = overall(each.tolist())
    worst = int(((points.lower if found == "fail" else points.upper) / limits).argmax())
    tau_s, margin = float(points.tau_s[worst]), float(1 - points.upper[worst] / limits[worst])
    if found == "fail":
        excess = 100 * (points.lower[worst] / limits[worst] - 1)
        sentences, lacks = (
            [f"It is over the limit by at least {excess:.3g} % at {tau_s:.6g} s."],
            [],
        )
    elif found == "undecided":
        is_open = each == "undecided"
        sentences, lacks = (
            [],
            [_straddling(points.only(is_open), limits[is_open], tau_s, length_s), *lacks],
        )
    else:
        sentences = [f"The least margin is {100 * max(margin, 0):.3g} % at {tau_s:.6g} s."]
    if not statistic.has_interval and record.gaps and found != "fail":
        sentences.append("An excursion that came and went within a gap would not be seen.")
    return Judgement(
        verdict=verdicts_of(shown),
        overall_verdict="undecided" if lacks else found,
        verdict_reason=" ".join([*(lack.text for lack in lacks), *sentences]),
        limit_range_s=limit.required_s,
        judged_range_s=(float(points.tau_s.min()), float(points.tau_s.max())),
        worst_margin=margin,
        worst_tau_s=tau_s,
        record_needed_s=max((lack.record_s for lack in lacks), default=0.0),
    )


def _straddling(points: Points, limits: np.ndarray, tau_s: float, length_s: float) -> Lack:
    text = f"The interval straddles the limit at {tau_s:.6g} s"
    growth = growth_to_decide(points, limits)
    if growth > _HOPELESS_GROWTH:
        return Lack(f"{text}. The estimate is too near the limit to say how long would decide.")
    more_s = float(f"{max(growth - 1, 0.1) * length_s:.2g}")
    return Lack(
        f"{text}: about {more_s:.10g} s more would decide, if the estimate stays.",
        length_s + more_s,
    )
