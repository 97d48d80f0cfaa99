"""What each route returns. Lists at one level are parallel unless their names say otherwise."""

from api_schemas.base import Reply


class NoiseLevel(Reply):
    """One term of S_y(f) = sum of h f^alpha."""

    alpha: float
    """The slope."""
    h: float
    """The level."""
    name: str
    """wpm, fpm, wfm, ffm or rwfm, or the alpha spelled out."""


class ProcessLevel(Reply):
    """Noise that is not a power law. What its kind does not use is 0."""

    kind: str
    """markov_phase, markov_frequency, filtered_phase, resonance_phase, resonance_frequency,
    loop_reference or loop_oscillator."""
    level: float
    """One-sided density of the white noise before its filter: s^2/Hz for phase, else 1/Hz."""
    time_s: float
    """The correlation time."""
    fast_time_s: float
    """That of a second lag."""
    period_s: float
    """The natural period of a resonance or a loop."""
    q: float
    """Its quality factor."""


class LineLevel(Reply):
    """A sinusoid in phase."""

    period_s: float
    """Its period."""
    amplitude_s: float
    """Its peak, in seconds of phase."""


class Result(Reply):
    id: str
    """Names the result in later requests."""
    n: int
    """Phase samples, gaps included."""
    tau0_s: float
    """Seconds between samples."""
    model: str
    """How a power law is sampled."""


class ClockResult(Result):
    """These four fields can be posted as they are, to any route that takes a clock."""

    noise: list[NoiseLevel]
    """Power laws."""
    processes: list[ProcessLevel] = []
    """The other random components."""
    lines: list[LineLevel] = []
    """Sinusoids in phase."""
    drift_per_s: float = 0.0
    """Linear drift of the fractional frequency."""


class SimulationResult(ClockResult):
    seed: int
    """Gives the same record again."""
    data_type: str
    """phase or frequency."""
    warnings: list[str]
    """What a user of the record must also know."""
    values: list[float]
    """n phase samples in seconds, or the n - 1 fractional frequencies between them."""


class PointResult(ClockResult):
    statistic: str
    """Its name."""
    m: int
    """The averaging factor."""
    tau_s: float
    """The averaging time."""
    terms: int
    """How many squared terms the estimate averages."""
    variance: float
    """The expected value of the estimate."""
    bias: float = 1.0
    """`variance` over the true one. For a total deviation, that is its parent's."""
    edf: float
    """Equivalent degrees of freedom: 2 variance^2 over the variance of the estimate."""
    method: str
    """How the spectrum was found, such as dense, projection or cumulants."""
    confidence: float
    """As asked."""
    variance_lower: float
    """An estimate falls between this and `variance_upper` with probability `confidence`."""
    variance_upper: float
    """The upper end of that range."""


class EigenspectrumResult(PointResult):
    """An estimate of noise alone is distributed as sum(eigenvalue chi2(multiplicity)) plus a
    remainder, remainder_shift + remainder_scale chi2(remainder_dof). With `dense` the remainder is
    zero; otherwise the eigenvalues listed approach the leading ones from below."""

    eigenvalues: list[float]
    """From the largest down."""
    multiplicities: list[int]
    """How often each occurs."""
    remainder_shift: float
    """The constant part of the remainder."""
    remainder_scale: float
    """The scale of its chi-squared part."""
    remainder_dof: float
    """The degrees of freedom of that part."""
    signal_variance: float = 0.0
    """What lines and drift add to `variance`. They make the chi-squared terms non-central."""
    variance_of_variance: float
    """Of the estimate."""


class DistributionResult(PointResult):
    probabilities: list[float]
    """As asked."""
    quantiles: list[float]
    """The variance at each of the probabilities."""
    at: list[float]
    """Variances."""
    pdf: list[float]
    """The probability density at each of `at`."""
    cdf: list[float]
    """The probability that an estimate falls below each."""


class MonteCarloResult(PointResult):
    runs: int
    """Records simulated."""
    seed: int
    """Gives the same records again."""
    bin_edges: list[float]
    """Variances; one more than there are bins."""
    counts: list[int]
    """The first and last bins also count the runs beyond them."""
    density: list[float]
    """Of the runs that lie within each bin."""
    predicted_density: list[float]
    """The exact density, averaged over each bin."""
    sample_mean: float
    """Of the runs' estimates."""
    predicted_mean: float
    """The same as `variance`."""
    sample_variance_of_variance: float
    """Of the runs' estimates."""
    predicted_variance_of_variance: float
    """Its exact value."""
    share_within_limits: float
    """Of the runs, between `variance_lower` and `variance_upper`."""
    ks_p_value: float
    """Of a Kolmogorov-Smirnov test of the runs against the exact distribution."""


class CurveResult(Reply):
    """Every bound is a deviation."""

    statistic: str
    """Its name."""
    m: list[int]
    """Averaging factors."""
    tau_s: list[float]
    """Averaging times."""
    deviation: list[float]
    """In an analysis, as measured. In a prediction, the root of the expected estimate."""
    ci_lower: list[float]
    """The lower end of the interval on the true deviation."""
    ci_upper: list[float]
    """The upper end."""
    edf: list[float]
    """Equivalent degrees of freedom; 0 where there is no interval."""
    terms: list[int]
    """How many terms each estimate averages."""
    method: list[str]
    """How each spectrum was found. In an analysis it may also be widened; batches, from the
    record's own scatter; envelope, the widest of the five power laws; or none."""


class IntervalsResult(CurveResult, ClockResult):
    """`deviation` is the expected one. Confidence intervals lie about `measured`."""

    confidence: float
    """As asked."""
    measured: list[float]
    """As given, or else the expected deviations."""
    bias: list[float]
    """The expected estimate over the true variance. For a total deviation, that is its parent's."""
    limit_lower: list[float]
    """Where an estimate will fall."""
    limit_upper: list[float]
    """The upper end of that range."""
    chi2_lower: list[float]
    """The confidence interval by the customary chi-squared approximation."""
    chi2_upper: list[float]
    """Its upper end."""
