"""What an analysis returns."""

from pydantic import ConfigDict

from api_schemas.base import Reply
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
    """How much wider the allowance for non-Gaussian noise made each interval; 1 if it is exact."""
    weak: list[bool]
    """Whether fewer than three degrees of freedom support the point."""
    limit: list[float]
    """Of the spec or mask; 0 where there is none."""
    verdict: list[str]
    """pass, fail, undecided (the interval straddles the limit) or none."""
    overall_verdict: str
    """The worst of them."""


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
    """The option that deals with it, as in a query string."""
    text: str
    """The same in a sentence."""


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
    """The mean fractional frequency. Release 0.1.0 did not store it, and its results show 0."""
    drift_per_s: float
    """Linear drift of the fractional frequency, estimated under the noise model."""
    drift_uncertainty_per_s: float = 0.0
    """Its standard deviation; 0 if that is not known."""
    drift_removed: bool
    """Whether the drift was subtracted."""
    lines_removed: bool = False
    """Whether the lines were."""
    findings: list[Finding] = []
    """Those with a place in order of time, then lines and drift."""
    warnings: list[str]
    """What a reader of the numbers must also know."""
    spec: list[SpecCorner] = []
    """As given."""
    mask: str = ""
    """As given."""
    curves: list[AnalysisCurve]
    """One for each statistic."""
    record: RecordView = RecordView()
    """Phase and frequency against time."""
    psd: PsdView = PsdView()
    """The spectral density."""
    dynamic: DynamicView = DynamicView()
    """The deviation against time and tau."""
    file: FileReport
    """How the file was read."""
