"""What an analysis returns."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any, SupportsIndex

import numpy as np

from eigentau._jit import Bools, Floats, Ints
from eigentau.answers import Coefficient, Estimate, Holdover
from eigentau.limits import SpecPoint
from eigentau.noise.laws import PowerLaw
from eigentau.noise.model import Line
from eigentau.noise.processes import Process
from eigentau.printable import Printable
from eigentau.screening import Finding
from eigentau.views import DynamicView, PsdView, RecordView


def _empty() -> Any:
    return np.empty(0)


@dataclass(frozen=True, repr=False)
class Estimates(Printable):
    """One statistic at each averaging time, as parallel arrays."""

    statistic: str
    m: Ints
    tau_s: Floats
    deviation: Floats  # as measured
    terms: Ints


@dataclass(frozen=True, repr=False)
class Curve(Estimates):
    ci_lower: Floats
    ci_upper: Floats
    edf: Floats
    method: tuple[str, ...]
    model_deviation: Floats  # what the noise predicts; zero where none is known
    dominant_noise: tuple[str, ...]
    corrected_deviation: Floats = field(default_factory=_empty)  # less its known bias
    widening: Floats = field(default_factory=_empty)  # over the best model's bar; 1 if exact
    weak: Bools = field(default_factory=_empty)  # under three degrees of freedom
    limit: Floats = field(default_factory=_empty)  # of the spec or mask; zero where there is none
    verdict: tuple[str, ...] = ()  # pass, fail, undecided or none
    overall_verdict: str = "none"
    widening_cause: tuple[str, ...] = ()  # why the bar is not the model's exact one; or empty
    verdict_reason: str = ""  # the margin, or what is missing
    limit_range_s: tuple[float, ...] = ()  # the part of the limit that must be judged
    judged_range_s: tuple[float, ...] = ()  # the shortest and the longest tau that were
    worst_margin: float = 0.0  # 1 - the interval's upper end / the limit, at the worst tau
    worst_tau_s: float = 0.0  # which may lie between those shown
    record_needed_s: float = 0.0  # about how long a record would decide; zero if none would


class Curves(tuple[Curve, ...]):
    """In the order asked for. A statistic's name finds its curve too."""

    def __new__(cls, curves: Iterable[Curve] = ()) -> "Curves":
        return super().__new__(cls, curves)

    def __getitem__(self, key: str | SupportsIndex | slice) -> Any:
        if not isinstance(key, str):
            return super().__getitem__(key)
        for curve in self:
            if curve.statistic == key.lower():
                return curve
        raise KeyError(f"{key} was not analysed, only {', '.join(c.statistic for c in self)}")


@dataclass(frozen=True, repr=False)
class Analysis(Printable):
    n: int  # phase samples, gaps included
    tau0_s: float
    noise: tuple[PowerLaw, ...]
    noise_source: str  # given, fitted, poor_fit or unknown
    curves: Curves
    gaps: int
    outliers: Ints  # 0-based places among the values
    drift_per_s: float  # of fractional frequency
    drift_removed: bool
    warnings: tuple[str, ...]
    processes: tuple[Process, ...] = ()
    lines: tuple[Line, ...] = ()
    lines_removed: bool = False
    findings: tuple[Finding, ...] = ()
    drift_uncertainty_per_s: float = 0.0  # one sigma; zero if the record is too short to say
    mean_frequency: float = 0.0  # fractional
    start_s: float = 0.0  # of the first sample analysed
    data_type: str = "phase"
    model: str = "kasdin"
    confidence: float = 0.683
    spec: tuple[SpecPoint, ...] = ()
    mask: str = ""
    record: RecordView = field(default_factory=RecordView)
    psd: PsdView = field(default_factory=PsdView)
    dynamic: DynamicView = field(default_factory=DynamicView)
    cleaning: str = ""  # the options that the findings together suggest, as a query
    drift: Estimate = field(default_factory=Estimate)  # of fractional frequency, per second
    frequency: Estimate = field(default_factory=Estimate)  # fractional, by the best weights
    carrier_hz: float = 0.0  # zero if it is not known
    frequency_offset_hz: Estimate = field(default_factory=Estimate)  # from that carrier
    window_s: tuple[float, ...] = ()
    window_frequency: Estimate = field(default_factory=Estimate)  # the actual mean over that
    coefficients: tuple[Coefficient, ...] = ()
    holdover: Holdover = field(default_factory=Holdover)
    unit: str = ""  # of a rate, such as rad/s; empty for a clock
    limit_range_s: tuple[float, ...] = ()
    sequential: bool = False
