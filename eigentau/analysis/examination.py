"""All that is learnt of a record before any statistic is computed: its events, noise and drift."""

from dataclasses import dataclass, replace

import numpy as np

from eigentau._jit import Floats
from eigentau.answers import Trend, trend_of
from eigentau.fitting import Fit, fit_noise
from eigentau.noise.laws import Model
from eigentau.noise.model import NoiseModel
from eigentau.screening import (
    Finding,
    Found,
    Part,
    Screened,
    Source,
    cleaning_of,
    findings_of,
    screen,
)
from eigentau.widening import PreparedRecord


@dataclass(frozen=True)
class CleaningOptions:
    """What was asked to be done to a record, and what was said of its noise."""

    given: NoiseModel
    model: Model
    outlier_sigma: float | None
    remove_drift: bool
    remove_lines: bool


@dataclass(frozen=True)
class Examination:
    source: Source
    treatment: CleaningOptions
    screened: Screened
    fit: Fit
    trend: Trend

    @classmethod
    def of(
        cls, source: Source, treatment: CleaningOptions, like: Fit | None = None
    ) -> "Examination":
        screened = screen(source, treatment.outlier_sigma)
        fit = fit_noise(screened.mended, treatment.given, treatment.model, like)
        return cls(source, treatment, screened, fit, trend_of(fit, screened.steps))

    def as_asked(self) -> PreparedRecord:
        """The record and its model, less what is to be removed."""
        record, mended, clock = self.screened.record, self.screened.mended, self.trend.clock
        removed: list[Floats] = []
        if self.treatment.remove_drift:
            removed.append(self.trend.slope / 2 * (np.arange(record.n) - (record.n - 1) / 2) ** 2)
            clock = replace(clock, drift_per_s=0.0)
        if self.treatment.remove_lines:
            removed += [line.phase(record.n) for line in self.fit.sinusoids]
            clock = replace(clock, lines=())
        phase = record.phase - sum(removed) if removed else record.phase
        phase_mended = phase if mended is record else mended.phase - sum(removed)
        parts = clock, self.screened, self.fit, self.trend.evidence
        return PreparedRecord(replace(record, phase=phase), phase_mended, *parts)

    def findings(self) -> tuple[tuple[Finding, ...], str]:
        """What is still in the record, and the options that would deal with it all."""
        source = self.source

        def look(part: Part) -> list[Found]:
            return Examination.of(source.between(*part), self.treatment, self.fit)._found()

        ends = source.first, source.first + source.values.size
        return cleaning_of(self._found(), (ends[0] * source.tau0_s, ends[1] * source.tau0_s), look)

    def _found(self) -> list[Found]:
        trend, treatment = self.trend, self.treatment
        sigma = trend.error.about(0.0, 0.5).uncertainty if trend.is_drifting else 0.0
        slope = trend.slope * trend.is_drifting
        found = findings_of(self.screened, self.fit, self.source.data_type, slope, sigma)
        is_removed = {"drift": treatment.remove_drift, "line": treatment.remove_lines}
        return [one for one in found if not is_removed.get(one.finding.kind)]
