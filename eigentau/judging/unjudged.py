"""What part of a limit can this record not speak for, and what record could?"""

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from eigentau._jit import Floats
from eigentau.estimators.statistics import Statistic
from eigentau.limits import TYPED, Limit
from eigentau.series.record import Record
from eigentau.series.stretches import runs_of

_WIDEST_HOLE = 1.25  # in tau: no curve turns within less, so the points beside it speak for it


@dataclass(frozen=True)
class Lack:
    text: str
    record_s: float = 0.0  # the length that would mend it, if any would


def lacks_of(
    limit: Limit, statistic: Statistic, record: Record, measured_s: Floats, lacking_s: Floats
) -> Iterator[Lack]:
    """`lacking_s` are the taus at which gaps leave no term."""
    (start_s, end_s), stretches = limit.required_s, statistic.stretches(record.n)
    length_s = (record.n - 1) * record.tau0_s
    ends = (stretches[0][1][0], stretches[-1][1][-1])
    shortest_s, longest_s = statistic.taus_s(ends, record.n, record.tau0_s)
    reach_s = min(longest_s, limit.longest_s(length_s))
    if start_s < shortest_s * (1 - TYPED):
        spacing_s = record.tau0_s * start_s / shortest_s
        missed = _missed(start_s, min(shortest_s, end_s))
        yield Lack(f"{missed}: that needs a sample every {spacing_s:.4g} s or less.")
    if end_s < shortest_s * (1 - TYPED):
        return

    edges = np.sort(np.r_[0.0, measured_s[measured_s <= reach_s], np.inf])
    after = np.unique(np.searchsorted(edges, lacking_s[lacking_s <= reach_s]))
    for left, right in zip(edges[after - 1], edges[after], strict=True):
        is_required = left < end_s * (1 - TYPED) and right > start_s * (1 + TYPED)
        if is_required and right > _WIDEST_HOLE * left:
            missed = _missed(max(left, start_s, shortest_s), min(right, end_s, reach_s))
            yield Lack(f"{missed}, because of gaps.")
    if end_s > reach_s * (1 + TYPED):
        needed_s = max(_length_for(end_s, limit, statistic, record), length_s + record.tau0_s)
        missed = _missed(max(reach_s, start_s), end_s)
        yield Lack(f"{missed}: that needs a record of at least {needed_s:.6g} s.", needed_s)


def _missed(start_s: float, end_s: float) -> str:
    where = f"from {start_s:.6g} to {end_s:.6g} s" if start_s < end_s else f"at {end_s:.6g} s"
    return f"The limit was not judged {where}"


def _length_for(tau_s: float, limit: Limit, statistic: Statistic, record: Record) -> float:
    steps = math.ceil(tau_s / statistic.tau_s(statistic.m_step, record.tau0_s) * (1 - 1e-9))
    span = statistic.estimator(statistic.m_step * steps).span
    return max(span * record.tau0_s, limit.least_taus * tau_s)


def hidden_steps(limit: Limit, record: Record) -> Iterator[Lack]:
    """For MTIE: the phase moved in a gap by more than a window shorter than that gap may."""
    if record.lost_phase is None:
        return
    begin, end = runs_of(record.lost_phase)
    is_inside = (begin > 0) & (end < record.n)
    before, after = begin[is_inside] - 1, end[is_inside]
    phase = record.with_its_ramp().phase
    moves = np.abs(phase[after] - phase[before])
    if record.lost_frequency is not None:  # where a step was rejected, there is nothing to compare
        moves *= ~record.lost_frequency[before]
    first_s = max(limit.start_s, record.tau0_s)

    def least_up_to(tau_s: float) -> float:
        return min((value for _, value in limit.outline(first_s, tau_s)), default=np.inf)

    least = least_up_to(record.n * record.tau0_s)
    for gap in np.argsort(-moves)[: np.count_nonzero(moves > least)].tolist():
        length_s = (after[gap] - before[gap]) * record.tau0_s
        if moves[gap] > least_up_to(length_s - record.tau0_s):
            time_s = record.start_s + before[gap] * record.tau0_s
            yield Lack(
                f"The phase moves by {moves[gap]:.3g} s in a gap of {length_s:.6g} s at "
                f"{time_s:.10g} s. If that was sudden, it broke the limit."
            )
            return
