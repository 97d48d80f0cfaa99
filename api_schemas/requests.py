"""What each route takes. Checks that involve several fields belong to the numerics."""

import secrets
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from api_schemas.base import Request
from api_schemas.fields import (
    ANY_CASE,
    NUMBER,
    ONE_OR_MORE,
    Confidence,
    Count,
    Integer,
    Magnitude,
    ModelName,
    Natural,
    Noise,
    Positive,
    Probability,
    Sample,
    Samples,
    Some,
    SpacingName,
    StatisticName,
    Tau0,
)
from api_schemas.reading import ReadingOptions


def _draw_seed() -> int:
    return secrets.randbits(31)  # fits LabVIEW's I32


class Options(Request):
    model: ModelName = "kasdin"
    confidence: Confidence = 0.683
    dead_samples: Natural = 0
    """Samples between gates, for `deadtime`."""
    lag: Count = 1
    """Gates between the two that are compared, for `deadtime`."""


class Clock(Options):
    n: Samples
    """Phase samples."""
    noise: Noise
    tau0_s: Tau0 = 1.0
    statistic: StatisticName = "oadev"


class Curve(Request):
    m: Some[Integer] | None = None
    """Averaging factors. Give at most one of `m`, `tau_s` and `spacing`."""
    tau_s: Some[Positive] | None = None
    spacing: SpacingName | None = None
    """`octave` unless `m` or `tau_s` is given."""

    @model_validator(mode="after")
    def _default_spacing(self) -> Self:
        if self.m is None and self.tau_s is None:
            self.spacing = self.spacing or "octave"
        return self


class SimulationRequest(Clock):
    """The statistic, its options and the confidence have no effect on a record."""

    seed: Natural = Field(default_factory=_draw_seed)
    """Drawn if not given."""
    data_type: Annotated[Literal["phase", "frequency"], ANY_CASE] = "phase"


class EigenspectrumRequest(Clock):
    m: Integer


class DistributionRequest(EigenspectrumRequest):
    probabilities: Annotated[Some[Probability], Field(max_length=1000)] | None = None
    """By default the median and the two ends of the central `confidence` range."""
    at: Annotated[Some[Magnitude], Field(max_length=10_000)] | None = None
    """Variances; by default a grid fit for plotting."""


class MonteCarloRequest(EigenspectrumRequest):
    runs: Samples = 1000
    bins: Annotated[int, Field(ge=2, le=1000), NUMBER] = 50
    seed: Natural = Field(default_factory=_draw_seed)
    """Drawn if not given."""


class IntervalsRequest(Curve, Clock):
    measured: Some[Magnitude] | None = None
    """One deviation for each m."""


class AnalysisOptions(Curve, Options):
    statistics: Annotated[list[StatisticName], Field(min_length=1, max_length=16), ONE_OR_MORE] = [
        "oadev"
    ]
    statistic: StatisticName | None = None
    """Another way to give `statistics` of one."""
    n: Samples | None = None
    """Phase samples. The record sets it; if given, it is checked."""
    noise: Noise | None = None
    """Fitted when absent."""
    nominal_hz: Positive | None = None
    """Frequency readings are in Hz about this."""
    remove_drift: bool = False
    outlier_sigma: Positive | None = None
    """Make gaps of frequency values this many sigmas from the median. 5 is customary."""

    @model_validator(mode="after")
    def _merge_statistics(self) -> Self:
        if self.statistic is not None:
            if "statistics" in self.model_fields_set and self.statistics != [self.statistic]:
                raise ValueError("give statistic or statistics, not both")
            self.statistics, self.statistic = [self.statistic], None
        self.statistics = list(dict.fromkeys(self.statistics))
        return self


class RecordOptions(AnalysisOptions):
    """An `AnalysisRequest` without its values, which travel as binary."""

    data_type: Annotated[Literal["phase", "frequency"], ANY_CASE]
    tau0_s: Tau0 = 1.0


class AnalysisRequest(RecordOptions):
    values: Annotated[list[Sample], Field(min_length=1), ONE_OR_MORE]
    """Phase in seconds, fractional frequency, or Hz with `nominal_hz`. null marks a gap."""


class FileOptions(ReadingOptions, AnalysisOptions):
    """How to read a file, and how to analyse it."""
