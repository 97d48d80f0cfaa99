"""A curve as it is reported: its estimates, their intervals, and the verdict on them."""

import numpy as np

from eigentau.analysis import WEAK_EDF
from eigentau.analysis.bars import ConfidenceIntervals
from eigentau.analysis.results import Curve, Estimates
from eigentau.estimators.curve import Measured
from eigentau.estimators.statistics import Statistic
from eigentau.judging import Judgement, Points, judge, sequential_confidence
from eigentau.limits import Limit
from eigentau.progress import no_progress
from eigentau.widening import Widened


def estimates_of(statistic: Statistic, measured: Measured) -> Estimates:
    return Estimates(statistic.name, measured.m, measured.tau_s, measured.deviation, measured.terms)


def points_of(measured: Measured, bars: Widened) -> Points:
    factors = (bars.bounds.bias, bars.bounds.high, bars.bounds.low)
    estimate, lower, upper = (measured.deviation_without_ratio / np.sqrt(one) for one in factors)
    return Points(measured.m, measured.tau_s, estimate, lower, upper)


def judgement_of(
    statistic: Statistic,
    measured: Measured,
    bars: Widened,
    limit: Limit | None,
    intervals: ConfidenceIntervals,
    confidence: float,
    sequential: bool,
) -> Judgement:
    if limit is None:
        return Judgement(("none",) * measured.m.size)
    record, lines = intervals.analysed.record, intervals.analysed.fit.sinusoids
    level = sequential_confidence(confidence, record.n) if sequential else confidence

    def bars_of(some: Measured) -> Points:
        return points_of(some, intervals.intervals_for(statistic, some, level, no_progress))

    shown = bars_of(measured) if sequential else points_of(measured, bars)
    return judge(limit, statistic, record, shown, bars_of, [record.tau0_s / one.f for one in lines])


def curve_of(
    statistic: Statistic, measured: Measured, bars: Widened, limit: Limit | None, judged: Judgement
) -> Curve:
    bounds, points = bars.bounds, points_of(measured, bars)
    return Curve(
        **vars(estimates_of(statistic, measured)),
        corrected_deviation=points.estimate,
        ci_lower=points.lower,
        ci_upper=points.upper,
        edf=bounds.edf,
        method=bounds.method,
        widening=bars.factors,
        widening_cause=bars.causes,
        weak=(bounds.edf > 0) & (bounds.edf < WEAK_EDF),
        model_deviation=np.sqrt(bounds.variance),
        dominant_noise=bars.dominant,
        limit=np.array([(limit and limit.at(tau_s)) or 0.0 for tau_s in measured.tau_s.tolist()]),
        **vars(judged),
    )
