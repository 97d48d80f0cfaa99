"""What an analysis returns."""

from pydantic import ConfigDict

from api_schemas.base import Reply
from api_schemas.holdovers import Holdover
from api_schemas.reading import FileReport
from api_schemas.results import ClockResult, CurveResult
from api_schemas.views import DynamicView, PsdView, RecordView


class AnalysisCurve(CurveResult):
    model_config = ConfigDict(protected_namespaces=())

    corrected_deviation: list[float]
    """With the known bias divided out. It is what the interval surrounds."""
    model_deviation: list[float]
    """What the noise model predicts: the fitted curve. Zero if the noise is unknown."""
    dominant_noise: list[str]
    """The component that contributes most: a power law, a kind of process, line or drift."""
    widening: list[float]
    """How many times as wide each interval is, on a log scale, as the best model's exact one."""
    widening_cause: list[str]
    """Why an interval is not that exact one, in a few words; empty where it is."""
    weak: list[bool]
    """Whether fewer than three degrees of freedom support the point."""
    limit: list[float]
    """Of the spec or mask; 0 where there is none."""
    verdict: list[str]
    """pass, fail, undecided (the interval straddles the limit) or none."""
    overall_verdict: str
    """fail if any tau does, shown or not; pass only if all of `limit_range_s` does."""
    verdict_reason: str = ""
    """The margin, or what is missing and how much longer to measure."""
    limit_range_s: list[float] = []
    """The shortest and the longest tau that must be judged; empty with no limit."""
    judged_range_s: list[float] = []
    """The shortest and the longest that were; empty if none was."""
    worst_margin: float = 0.0
    """1 - the interval's upper end / the limit, at `worst_tau_s`. It is negative if over."""
    worst_tau_s: float = 0.0
    """Where the curve is worst against the limit, which may be between the taus shown; or 0."""
    record_needed_s: float = 0.0
    """If undecided, about how long a record would decide; 0 if no length would."""


class Finding(Reply):
    """Something in the record besides its noise. It stays in unless its remedy is applied."""

    kind: str
    """outlier, phase_step, frequency_step, wrap, level_change, line or drift."""
    start_s: float
    """When it begins, from the first value given. For a step, the first sample after it."""
    end_s: float
    """The time of its last sample."""
    size: float
    """Seconds for phase, a wrap or a line's amplitude; fractional for frequency; per second for
    drift. For a change of level, the rms noise in this time over that in the rest."""
    remedy: str
    """The part of `cleaning` that deals with it. Empty for a trifle, or if no option can help."""
    text: str
    """The same in a sentence."""
    effect: float = 0.0
    """The share by which it changes the Allan deviation, where that is most."""
    count: int = 1
    """How many repeats it stands for. `size` is then that of the largest."""


class Estimate(Reply):
    """All zero where the record cannot say."""

    value: float = 0.0
    """The best estimate."""
    uncertainty: float = 0.0
    """Its standard uncertainty: the truth is within this of it 68.3 % of the time."""
    ci_lower: float = 0.0
    """The lower end of an interval at the request's `confidence`."""
    ci_upper: float = 0.0
    """The upper end."""


class Coefficient(Reply):
    """A level of the whole noise model, in the data's own unit."""

    name: str
    """wpm, fpm, wfm, ffm or rwfm (each an h); q1 or q2; noise_density, bias_instability or
    random_walk."""
    value: float
    """0 for a law that the record does not show; `ci_upper` is then its upper limit."""
    ci_lower: float
    """The lower end of an interval at the request's `confidence`."""
    ci_upper: float
    """The upper end."""
    unit: str
    """Such as 1/Hz, or rad/s/sqrt(Hz)."""


class SpecCorner(Reply):
    tau_s: float
    """The averaging time."""
    limit: float
    """The largest deviation that passes there."""


class AnalysisResult(ClockResult):
    data_type: str
    """phase or frequency."""
    confidence: float
    """As asked."""
    start_s: float = 0.0
    """The time of the first sample analysed, from the first value given."""
    noise_source: str
    """given, fitted, poor_fit or unknown."""
    gaps: int
    """Missing values."""
    outliers: int
    """Values and steps that `outlier_sigma` rejected."""
    outlier_indices: list[int]
    """Places among the values, from 0; the first 10,000."""
    mean_frequency: float = 0.0
    """The plain mean fractional frequency. Results of release 0.1.0 show 0."""
    frequency: Estimate = Estimate()
    """The fractional frequency over the span analysed, less the noise that averages away."""
    carrier_hz: float = 0.0
    """The nominal or carrier frequency; 0 if it is not known."""
    frequency_offset_hz: Estimate = Estimate()
    """`frequency` in Hz from `carrier_hz`."""
    window_s: list[float] = []
    """As given."""
    window_frequency: Estimate = Estimate()
    """The actual mean fractional frequency over `window_s`, measured or not."""
    unit: str = ""
    """The unit that a rate keeps in place of fractional frequency, such as rad/s; else empty."""
    coefficients: list[Coefficient] = []
    """For a Kalman filter or a datasheet. Empty if the noise is unknown."""
    drift: Estimate = Estimate()
    """Linear drift of the fractional frequency, per second."""
    drift_per_s: float
    """The value of `drift`."""
    drift_uncertainty_per_s: float = 0.0
    """The uncertainty of `drift`; 0 if that is not known."""
    drift_removed: bool
    """Whether the drift was subtracted."""
    lines_removed: bool = False
    """Whether the lines were."""
    findings: list[Finding] = []
    """The largest effect on the curve comes first."""
    cleaning: str = ""
    """The one set of options that the findings together suggest, as a query string."""
    warnings: list[str]
    """What a reader of the numbers must also know."""
    spec: list[SpecCorner] = []
    """As given."""
    mask: str = ""
    """As given."""
    limit_range_s: list[float] = []
    """As given."""
    sequential: bool = False
    """As given."""
    curves: list[AnalysisCurve]
    """One for each statistic."""
    record: RecordView = RecordView()
    """Phase and frequency against time."""
    psd: PsdView = PsdView()
    """The spectral density."""
    dynamic: DynamicView = DynamicView()
    """The deviation against time and tau."""
    holdover: Holdover = Holdover()
    """The future phase, and its bound."""
    file: FileReport
    """How the file was read."""
