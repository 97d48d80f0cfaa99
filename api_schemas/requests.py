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
    DriftRate,
    Integer,
    Lines,
    Magnitude,
    MaskName,
    ModelName,
    Natural,
    Noise,
    Positive,
    Probability,
    Processes,
    Sample,
    Samples,
    Seconds,
    Some,
    SpacingName,
    Spec,
    StatisticName,
    Tau0,
    Time,
)
from api_schemas.options import (
    CLEANING,
    CURVES,
    HOLDOVER,
    JUDGING,
    LIMIT,
    NOISE,
    RECORD,
    TAUS,
    VIEWS,
    option,
)
from api_schemas.reading import ReadingOptions
from api_schemas.views import ViewNames
from eigentau.estimators.grid import MOST_PER_DECADE


def _draw_seed() -> int:
    return secrets.randbits(31)  # fits LabVIEW's I32


class Options(Request):
    model: ModelName = option("kasdin", NOISE, "Noise model")
    """How a power law is sampled. With kasdin, white FM is independent frequency samples."""
    confidence: Confidence = option(0.683, CURVES, "Confidence")
    """Of the intervals, between 0 and 1."""
    dead_samples: Natural = option(0, TAUS, "Dead samples (deadtime)")
    """Samples between gates, for `deadtime`."""
    lag: Count = option(1, TAUS, "Lag (deadtime)")
    """Gates between the two that are compared, for `deadtime`."""


class Components(Request):
    noise: Noise = option([], NOISE, "Power laws, as α:h", "wfm:1e-22,-0.5:1e-24")
    """Power laws. A model needs at least one of these or of `processes`."""
    processes: Processes = option([], NOISE, "Processes, as JSON")
    """Gauss-Markov noise, filtered phase noise, resonances and locked loops."""
    lines: Lines = option([], NOISE, "Lines, as period:amplitude", "600:3e-10")
    """Sinusoids in phase."""


class Clock(Components, Options):
    n: Samples
    """Phase samples."""
    drift_per_s: DriftRate = 0.0
    """Linear drift of the fractional frequency."""
    tau0_s: Tau0 = 1.0
    """Seconds between samples."""
    statistic: StatisticName = "oadev"
    """Any but mtie, theobr and theoh, which are not quadratic forms."""


class Curve(Request):
    m: Some[Integer] | None = option(None, TAUS, "Averaging factors", "1,10,100")
    """Averaging factors. Give at most one of `m`, `tau_s`, `spacing` and `per_decade`."""
    tau_s: Some[Positive] | None = option(None, TAUS, "These times (s)", "1,10,100")
    """Averaging times, each a multiple of the sample spacing."""
    spacing: SpacingName | None = option(None, CURVES, "Averaging times", "octave")
    """`octave` unless another grid is given. `decade` is 1, 2, 4, 10, ..."""
    per_decade: Annotated[int, Field(ge=1, le=MOST_PER_DECADE), NUMBER] | None = option(
        None, TAUS, "Points per decade"
    )
    """So many averaging times in each decade, evenly spread on a log axis."""

    @model_validator(mode="after")
    def _default_spacing(self) -> Self:
        if self.m is None and self.tau_s is None and self.per_decade is None:
            self.spacing = self.spacing or "octave"
        return self


class SimulationRequest(Clock):
    """The statistic, its options and the confidence have no effect on a record."""

    seed: Natural = Field(default_factory=_draw_seed)
    """Drawn if not given."""
    data_type: Annotated[Literal["phase", "frequency"], ANY_CASE] = "phase"
    """n samples of phase in seconds, or the n - 1 fractional frequencies between them."""


class EigenspectrumRequest(Clock):
    m: Integer
    """The averaging factor."""


class DistributionRequest(EigenspectrumRequest):
    probabilities: Annotated[Some[Probability], Field(max_length=1000)] | None = None
    """By default the median and the two ends of the central `confidence` range."""
    at: Annotated[Some[Magnitude], Field(max_length=10_000)] | None = None
    """Variances; by default a grid fit for plotting."""


class MonteCarloRequest(EigenspectrumRequest):
    runs: Samples = 1000
    """Records to simulate."""
    bins: Annotated[int, Field(ge=2, le=1000), NUMBER] = 50
    """Of the histogram."""
    seed: Natural = Field(default_factory=_draw_seed)
    """Drawn if not given."""


class IntervalsRequest(Curve, Clock):
    measured: Some[Magnitude] | None = None
    """One deviation for each m."""


class MeasuredOptions(Curve, Options):
    """What every job on measured records takes."""

    statistics: Annotated[list[StatisticName], Field(min_length=1, max_length=32), ONE_OR_MORE] = (
        option(["oadev"], CURVES, "Statistics")
    )
    """The deviations to compute."""
    statistic: StatisticName | None = None
    """Another way to give `statistics` of one."""
    nominal_hz: Positive | None = option(None, RECORD, "Nominal or carrier (Hz)", "such as 10 MHz")
    """The carrier: frequency readings are in Hz about it, phase in cycles, radians or degrees is
    of it, and L(f) is given for it."""
    start_s: Time | None = option(None, CLEANING, "Start at (s)", "the start")
    """Keep the samples from this time on, counted from the first."""
    stop_s: Time | None = option(None, CLEANING, "Stop before (s)", "the end")
    """Keep the samples before this time."""
    wrap_s: Positive | None = option(None, CLEANING, "Unwrap phase at (s)", "off")
    """The phase wraps at this period: undo that."""
    remove_drift: bool = option(False, CLEANING, "Remove drift")
    """Subtract the linear frequency drift."""
    outlier_sigma: Positive | None = option(
        None, CLEANING, "Reject outliers (σ)", "off; 5 is usual"
    )
    """Make gaps of outliers and phase steps beyond so many sigmas. 5 is customary."""

    @model_validator(mode="after")
    def _merge_statistics(self) -> Self:
        if self.statistic is not None:
            if "statistics" in self.model_fields_set and self.statistics != [self.statistic]:
                raise ValueError("give statistic or statistics, not both")
            self.statistics, self.statistic = [self.statistic], None
        self.statistics = list(dict.fromkeys(self.statistics))
        return self


class Holding(Request):
    """What is asked of a holdover. In an analysis, any of these asks for that view."""

    horizon_s: Annotated[Some[Seconds], Field(max_length=200)] | None = option(
        None, HOLDOVER, "Horizons (s)", "1h,4h,1d"
    )
    """Times past the last sample. By default, octaves up to the record's length."""
    time_limit_s: Positive | None = option(
        None, HOLDOVER, "Time error allowed (s)", "such as 1.5us"
    )
    """The time error that is allowed, for `time_to_limit_s`."""
    predictor: Annotated[Literal["best", "mean", "drift"], ANY_CASE] = option(
        "best", HOLDOVER, "Predictor"
    )
    """The best for this noise; or, as a device would, the mean frequency or a line through it."""
    learn_s: Seconds | None = option(None, HOLDOVER, "Learn from the last (s)", "all")
    """How much of the past the predictor uses. By default the whole record; with none, the longest
    horizon, or for best 1,000 times that."""


class AnalysisOptions(Holding, MeasuredOptions):
    n: Samples | None = None
    """Phase samples. The record sets it; if given, it is checked."""
    noise: Noise | None = option(None, NOISE, "Power laws, as α:h", "wfm:1e-22,-0.5:1e-24")
    """Power laws. With neither these nor `processes`, the noise is fitted."""
    processes: Processes = option([], NOISE, "Processes, as JSON")
    """Gauss-Markov noise, filtered phase noise, resonances and locked loops."""
    lines: Lines = option([], NOISE, "Lines, as period:amplitude", "600:3e-10")
    """Sinusoids in phase, as part of a given noise."""
    remove_lines: bool = option(False, CLEANING, "Remove lines")
    """Subtract the lines that are found."""
    spec: Spec = option([], LIMIT, "Spec, as τ:limit", "1:2e-11,100:5e-12")
    """A limit for the verdicts, joined on log-log axes. Its corners join a spacing."""
    mask: MaskName | None = option(None, LIMIT, "Mask", "None")
    """Or a standard's limits on MTIE and TDEV."""
    limit_range_s: Annotated[Some[Seconds], Field(max_length=2)] | None = option(
        None, JUDGING, "Judge only from, to (s)", "all of the limit"
    )
    """A shortest and a longest tau: only that part of the limit is judged. By default all of a spec
    must be, and a mask from 1 s to its last corner."""
    sequential: bool = option(False, JUDGING, "Sequential, for a growing record")
    """Make verdicts keep their confidence however often a growing record is analysed."""
    views: ViewNames = option(["record"], VIEWS, "Views")
    """Any of record, psd, dynamic and holdover, to be returned for plotting."""
    record_range_s: Annotated[Some[Seconds], Field(max_length=2)] | None = option(
        None, VIEWS, "Record view from, to (s)"
    )
    """A start and a stop. The `record` view shows only that part, in more detail."""
    window_s: Annotated[Some[Seconds], Field(max_length=2)] | None = option(
        None, HOLDOVER, "Window, from and to (s)", "0,1d"
    )
    """A start and a stop, from the first value, for `window_frequency`. It may reach past the
    record."""


class RecordOptions(AnalysisOptions):
    """An `AnalysisRequest` without its values, which travel as binary."""

    data_type: Annotated[Literal["phase", "frequency"], ANY_CASE]
    """What the values are."""
    tau0_s: Tau0 = 1.0
    """Seconds between samples."""


class AnalysisRequest(RecordOptions):
    values: Annotated[list[Sample], Field(min_length=1), ONE_OR_MORE]
    """Phase in seconds, fractional frequency, or Hz with `nominal_hz`. null marks a gap."""


class FileOptions(ReadingOptions, AnalysisOptions):
    """How to read a file, and how to analyse it."""
