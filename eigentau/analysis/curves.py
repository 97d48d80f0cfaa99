"""A curve as it is reported: its estimates, their intervals, and the verdict on each."""

import numpy as np

from eigentau.analysis import WEAK_EDF
from eigentau.analysis.results import Curve, Estimates
from eigentau.estimators.curve import Measured
from eigentau.estimators.statistics import Statistic
from eigentau.limits import Limit, overall, verdicts
from eigentau.widening import Widened


def estimates_of(statistic: Statistic, measured: Measured) -> Estimates:
    return Estimates(statistic.name, measured.m, measured.tau_s, measured.deviation, measured.terms)


def curve_of(
    statistic: Statistic, measured: Measured, bars: Widened, limit: Limit | None, duration_s: float
) -> Curve:
    bounds, plain = bars.bounds, measured.plain_deviation
    lower, upper = plain / np.sqrt(bounds.high), plain / np.sqrt(bounds.low)
    taus_s = measured.tau_s.tolist()
    verdict = verdicts(limit, taus_s, lower.tolist(), upper.tolist(), duration_s)
    return Curve(
        **vars(estimates_of(statistic, measured)),
        corrected_deviation=plain / np.sqrt(bounds.bias),
        ci_lower=lower,
        ci_upper=upper,
        edf=bounds.edf,
        method=bounds.method,
        widening=bars.factors,
        widening_cause=bars.causes,
        weak=(bounds.edf > 0) & (bounds.edf < WEAK_EDF),
        model_deviation=np.sqrt(bounds.variance),
        dominant_noise=bars.dominant,
        limit=np.array([(limit and limit.at(tau_s)) or 0.0 for tau_s in taus_s]),
        verdict=verdict,
        overall_verdict=overall(verdict),
    )
