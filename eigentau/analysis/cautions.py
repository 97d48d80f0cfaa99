"""The warnings of an analysis: what a reader of its numbers must also know."""

from collections.abc import Iterator, Sequence

import numpy as np

from eigentau.analysis.results import Curve
from eigentau.estimators.curve import Measured
from eigentau.estimators.statistics import Statistic
from eigentau.fitting import Fit, misfit_sigmas
from eigentau.screening import Finding, Screened
from eigentau.series.record import Record
from eigentau.widening import UNMEASURED, Widened

_NOTABLE_WIDENING = 2.0  # every widened bar is marked, but only one so wide draws a warning

# No stationary noise describes a record in which:
_EVENT_SHARE = 0.2  # outliers, phase steps and wraps make so much of a variance;
_LEVEL_RATIO = 1.4  # the rms noise changes so much; or
_STEP_SCATTER = 0.3  # so few frequency steps set a level that it has this relative variance.


def faults_of(fit: Fit, findings: Sequence[Finding], bars: Sequence[Widened]) -> list[str]:
    """Why the fit is poor; empty if it is not."""
    kinds, faults = {finding.kind for finding in findings}, []
    if (share := max(one.jump_share for one in bars)) > _EVENT_SHARE:
        nouns = {"wrap": "wraps", "outlier": "outliers", "phase_step": "phase steps"}
        named = " and ".join(noun for kind, noun in nouns.items() if kind in kinds) or "outliers"
        faults.append(f"{named} make up to {100 * share:.0f} % of a variance")
    if "frequency_step" in kinds and max(one.step_scatter for one in bars) > _STEP_SCATTER:
        faults.append("its frequency steps")
    for finding in findings:
        if finding.kind == "level_change" and not 1 / _LEVEL_RATIO < finding.size < _LEVEL_RATIO:
            faults.append(f"its noise changes level at {finding.start_s:.10g} s")
    if fit.misfit_s:
        faults.append(f"its spectrum departs from the model at periods near {fit.misfit_s:.3g} s")
    return faults


def about_noise(fit: Fit, faults: Sequence[str], curves: Sequence[Curve]) -> Iterator[str]:
    if fit.source == "given":
        yield from _about_given_noise(curves)
    elif not fit.is_fitted and not any(curve.deviation.any() for curve in curves):
        yield "The record has no noise to fit: every deviation is zero."
    elif not fit.is_fitted:
        yield (
            "The record is too short to fit a noise model, or too regular. Each interval is the "
            "widest that any of the five power laws gives; state the noise for an exact one."
        )
    elif any(UNMEASURED in curve.widening_cause for curve in curves):
        yield (
            "Gaps leave the noise unmeasured at some averaging times. Each interval there is the "
            "widest that any of the five power laws gives; state the noise for an exact one."
        )
    if faults:
        yield f"The fit is poor, as no stationary noise describes this record: {'; '.join(faults)}."
    curve = max(curves, key=lambda curve: curve.widening.max())
    most = curve.widening.argmax()
    if curve.widening[most] > (1 if faults else _NOTABLE_WIDENING):
        yield (
            f"The intervals marked as widened are not exact. They are up to "
            f"{curve.widening[most]:.3g} times as wide as the model's ({curve.statistic} at tau = "
            f"{curve.tau_s[most]:g} s: {curve.widening_cause[most]})."
        )


def _about_given_noise(curves: Sequence[Curve]) -> Iterator[str]:
    """The level of a given noise does not matter to an interval, but its slope does."""
    for curve in curves:
        known = curve.model_deviation > 0
        if not known.any():
            continue
        ratio = (curve.corrected_deviation[known] / curve.model_deviation[known]) ** 2
        level = ratio[curve.edf[known].argmax()]
        if level and misfit_sigmas(ratio / level, np.sqrt(4 / curve.edf[known] + 0.01)).max() > 5:
            yield (
                f"The {curve.statistic} curve does not have the shape of the noise given, so its "
                "intervals may be wrong. Leave the noise out to have it fitted."
            )


def about_screening(screened: Screened, outlier_sigma: float | None) -> Iterator[str]:
    if screened.rejected.size:
        yield f"{screened.rejected.size} outlier(s) beyond {outlier_sigma:g} sigma were made gaps."


def about_curve(name: str, measured: Measured, absence: str) -> Iterator[str]:
    if measured.left_out:
        yield (
            f"Gaps leave {name} no term at {measured.left_out} of "
            f"{measured.left_out + measured.m.size} averaging times, which are left out."
        )
    if absence:
        yield absence


def about_lost_terms(statistic: Statistic, curve: Curve, record: Record) -> Iterator[str]:
    """A few gaps can take most of the terms, if each spoils every term that reaches across it."""
    if not record.gaps:
        return
    whole = [statistic.at(m, record.n).estimator(m).count(record.n) for m in curve.m.tolist()]
    left = curve.terms / whole
    expected = (1 - record.gaps / record.n) ** 4  # by terms that use four samples and no others
    if (is_thin := left < expected / 2).any():
        yield (
            f"Gaps take most of {statistic.name}'s terms from tau = "
            f"{curve.tau_s[is_thin].min():g} s, as each spoils those that reach across it; "
            f"as few as {100 * left.min():.2g} % remain."
        )


def about_limit(statistic: Statistic, curve: Curve, record: Record) -> Iterator[str]:
    if not statistic.has_interval and record.gaps:
        yield (
            f"{statistic.name} uses the samples that each window has. Gaps could hide an "
            "excursion, so the true value may be larger."
        )
    if curve.overall_verdict == "undecided":
        yield f"{statistic.name} is undecided. {curve.verdict_reason}"


def about_drift() -> str:
    return (
        "Frequency drift was left in, and raises all but the Hadamard deviations at long tau; "
        "remove_drift takes it out."
    )


def about_support(curves: Sequence[Curve]) -> Iterator[str]:
    """For averaging times that were asked for by name. A spacing only marks its weak points."""
    for curve in curves:
        if curve.weak.any():
            least = np.flatnonzero(curve.weak)[curve.edf[curve.weak].argmin()]
            amount = f"{curve.edf[least]:.1f} degrees of freedom"
            if curve.edf[least] < 1.5:
                amount = "about one degree of freedom"
            yield (
                f"Few degrees of freedom support {curve.statistic} from tau = "
                f"{curve.tau_s[curve.weak].min():g} s: {amount} at m = {curve.m[least]}."
            )
