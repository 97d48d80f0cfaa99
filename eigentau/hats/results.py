"""What a hat returns."""

from dataclasses import dataclass, field

import numpy as np

from eigentau._jit import Floats, Ints
from eigentau.printable import Printable


@dataclass(frozen=True)
class HatCurve:
    """One clock's statistic, as parallel arrays. Where `ci_lower` is zero the clock is not
    resolved, and `ci_upper` is an upper limit."""

    name: str
    statistic: str
    m: Ints
    tau_s: Floats
    variance: Floats  # with its sign
    deviation: Floats  # zero where the variance is negative
    ci_lower: Floats
    ci_upper: Floats
    edf: Floats  # of the comparisons behind it
    terms: Ints
    widening: Floats = field(default_factory=lambda: np.empty(0))  # over Gaussian noise's bar
    widening_cause: tuple[str, ...] = ()  # empty where it is not widened


@dataclass(frozen=True, repr=False)
class Hat(Printable):
    n: int  # phase samples that all the pairs cover, gaps included
    tau0_s: float
    start_s: float
    data_type: str
    model: str
    confidence: float
    gaps: int  # samples that any pair lacks
    outliers: int
    drift_removed: bool
    clocks: tuple[HatCurve, ...]  # for each statistic, each clock
    closure: tuple[HatCurve, ...]  # the noise of one counter, if the pairs were measured apart
    warnings: tuple[str, ...]
