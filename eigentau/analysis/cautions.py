"""The warnings of an analysis: what a reader of its numbers must also know."""

from collections.abc import Iterator, Sequence

import numpy as np

from eigentau.analysis import levels
from eigentau.analysis.fit import Fit, misfit_sigmas
from eigentau.analysis.results import Curve
from eigentau.analysis.scatter import observe
from eigentau.estimators.filters import Filter
from eigentau.noise.laws import Model, PowerLaw
from eigentau.series.drift import Drift
from eigentau.series.record import Record

_FEW_EDF = 3.0
_DRIFT_SIGMAS = 4.0


def about_fit(fit: Fit | None, curves: Sequence[Curve]) -> Iterator[str]:
    if fit is None and not any(curve.deviation.any() for curve in curves):
        yield "The record has no noise to fit: every deviation is zero."
    elif fit is None:
        yield (
            "The record is too short to fit a noise model, or too regular. Each interval is the "
            "widest that any of the five power laws gives; state the noise for an exact one."
        )
    elif any("envelope" in curve.method for curve in curves):
        yield (
            "Gaps leave the noise unmeasured at some averaging times. Intervals marked 'envelope' "
            "are the widest that any of the five power laws gives; state the noise for exact ones."
        )
    if fit and fit.faults:
        yield (
            f"The fit is poor, as no power-law mixture fits this record: {'; '.join(fit.faults)}. "
            "Intervals marked 'widened' also cover a local fit and the scatter within the record. "
            "They are cautious, not exact."
        )


def about_given_noise(curves: Sequence[Curve]) -> Iterator[str]:
    """The level of a given noise does not matter to an interval, but its slope does."""
    for curve in curves:
        ratio = (curve.deviation / curve.model_deviation) ** 2
        level = ratio[curve.edf.argmax()]
        if level and misfit_sigmas(ratio / level, np.sqrt(4 / curve.edf + 0.01)).max() > 5:
            yield (
                f"The {curve.statistic} curve does not have the shape of the noise given, so its "
                "intervals may be wrong. Leave the noise out to have it fitted."
            )


def about_support(curves: Sequence[Curve]) -> Iterator[str]:
    for curve in curves:
        weak = curve.edf < _FEW_EDF
        if weak.any():
            least = curve.edf.argmin()
            amount = f"{curve.edf[least]:.1f} degrees of freedom"
            if curve.edf[least] < 1.5:
                amount = "about one degree of freedom"
            yield (
                f"Few degrees of freedom support {curve.statistic} from tau = "
                f"{curve.tau_s[weak].min():g} s: {amount} at m = {curve.m[least]}."
            )


def about_drift(
    record: Record,
    drift: Drift,
    slope: float,
    noise: Sequence[PowerLaw],
    fit: Fit | None,
    model: Model,
) -> Iterator[str]:
    """For any power law, the slope scatters about as much as one second difference across the
    record does. With gaps that is across an unbroken record which fixes a slope as well."""
    half = max(1, round((12 / float(drift.weights @ drift.weights)) ** (1 / 3) / 2))
    model = "bandlimited" if model == "periodic" else model

    def predicted(term: Filter, laws: Sequence[PowerLaw]) -> float:
        return sum(
            levels.mean(term, max(law.alpha, -2.9), model, record.n)
            * (law.h * record.tau0_s ** (1 - law.alpha))
            for law in laws
        )

    if fit and fit.reaches(2 * half):
        variance = predicted(Filter((half, half)), noise)
    else:
        # The level comes from the record. An unknown noise is taken as the one most like drift.
        laws, shortest = noise if noise and not fit else [PowerLaw(-2, 1)], Filter((1, 1, 1))
        seen = observe(shortest, record) if shortest.count(record.n) else None
        if seen is None or seen.terms < 8:
            return
        variance = (
            predicted(Filter((half, half)), laws) * seen.mean_square / predicted(shortest, laws)
        )
    if (slope * half**2) ** 2 > _DRIFT_SIGMAS**2 * variance:
        yield (
            f"A frequency drift of {slope / record.tau0_s**2:.3g} per second is evident and was "
            "left in. It raises all but the Hadamard deviations at long tau; remove_drift takes "
            "it out."
        )
