"""What each route returns. Lists at one level are parallel unless their names say otherwise."""

from pydantic import ConfigDict

from api_schemas.base import Reply
from api_schemas.reading import FileReport


class NoiseLevel(Reply):
    alpha: float
    h: float
    name: str
    """wpm, fpm, wfm, ffm or rwfm, or the alpha spelled out."""


class Result(Reply):
    id: str
    n: int
    """Phase samples, gaps included."""
    tau0_s: float
    model: str
    noise: list[NoiseLevel]


class SimulationResult(Result):
    seed: int
    data_type: str
    warnings: list[str]
    values: list[float]
    """n phase samples in seconds, or the n - 1 fractional frequencies between them."""


class PointResult(Result):
    statistic: str
    m: int
    tau_s: float
    terms: int
    variance: float
    """The expected value of the estimate."""
    edf: float
    method: str
    """dense, projection, cumulants or randomised."""
    confidence: float
    variance_lower: float
    """An estimate falls between this and `variance_upper` with probability `confidence`."""
    variance_upper: float


class EigenspectrumResult(PointResult):
    """An estimate is distributed as sum(eigenvalue chi2(multiplicity)) plus a remainder,
    remainder_shift + remainder_scale chi2(remainder_dof). With `dense` the remainder is zero;
    otherwise the eigenvalues listed approach the leading ones from below."""

    eigenvalues: list[float]
    multiplicities: list[int]
    remainder_shift: float
    remainder_scale: float
    remainder_dof: float
    variance_of_variance: float


class DistributionResult(PointResult):
    probabilities: list[float]
    quantiles: list[float]
    """The variance at each of the probabilities."""
    at: list[float]
    pdf: list[float]
    cdf: list[float]


class MonteCarloResult(PointResult):
    runs: int
    seed: int
    bin_edges: list[float]
    """Variances; one more than there are bins."""
    counts: list[int]
    """The first and last bins also count the runs beyond them."""
    density: list[float]
    """Of the runs that lie within each bin."""
    predicted_density: list[float]
    """The exact density, averaged over each bin."""
    sample_mean: float
    predicted_mean: float
    sample_variance_of_variance: float
    predicted_variance_of_variance: float
    share_within_limits: float
    """Of the runs, between `variance_lower` and `variance_upper`."""
    ks_p_value: float


class CurveResult(Reply):
    """Every bound is a deviation."""

    statistic: str
    m: list[int]
    tau_s: list[float]
    deviation: list[float]
    ci_lower: list[float]
    ci_upper: list[float]
    edf: list[float]
    terms: list[int]
    method: list[str]
    """dense, projection, cumulants or randomised; in an analysis also widened or envelope."""


class IntervalsResult(CurveResult, Result):
    """`deviation` is the expected one. Confidence intervals lie about `measured`."""

    confidence: float
    measured: list[float]
    """As given, or else the expected deviations."""
    limit_lower: list[float]
    """Where an estimate will fall."""
    limit_upper: list[float]
    chi2_lower: list[float]
    """The confidence interval by the customary chi-squared approximation."""
    chi2_upper: list[float]


class AnalysisCurve(CurveResult):
    model_config = ConfigDict(protected_namespaces=())

    model_deviation: list[float]
    """What `noise` predicts: the fitted curve. Zero if the noise is unknown."""
    dominant_noise: list[str]


class AnalysisResult(Result):
    data_type: str
    confidence: float
    noise_source: str
    """given, fitted, poor_fit or unknown."""
    gaps: int
    outliers: int
    outlier_indices: list[int]
    """Places among the values, from 0; the first 10,000."""
    drift_per_s: float
    """Slope of the least-squares line through the fractional frequency."""
    drift_removed: bool
    warnings: list[str]
    curves: list[AnalysisCurve]
    file: FileReport
