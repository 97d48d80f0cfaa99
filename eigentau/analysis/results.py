"""What an analysis returns."""

from dataclasses import dataclass

from eigentau._jit import Floats, Ints
from eigentau.noise.laws import PowerLaw


@dataclass(frozen=True)
class Estimates:
    """One statistic at each averaging time, as parallel arrays."""

    statistic: str
    m: Ints
    tau_s: Floats
    deviation: Floats
    terms: Ints


@dataclass(frozen=True)
class Curve(Estimates):
    ci_lower: Floats
    ci_upper: Floats
    edf: Floats
    method: tuple[str, ...]
    model_deviation: Floats  # what the noise predicts; zero where none is known
    dominant_noise: tuple[str, ...]


@dataclass(frozen=True)
class Analysis:
    n: int  # phase samples, gaps included
    tau0_s: float
    noise: tuple[PowerLaw, ...]
    noise_source: str  # given, fitted, poor_fit or unknown
    curves: tuple[Curve, ...]
    gaps: int
    outliers: Ints  # 0-based places among the values
    drift_per_s: float  # of fractional frequency
    drift_removed: bool
    warnings: tuple[str, ...]
