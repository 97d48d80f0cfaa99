"""Holdover: a view of an analysis, and a job of its own for a clock that is only described."""

from api_schemas.base import Reply
from api_schemas.fields import Confidence, DriftRate, ModelName, Natural, Tau0
from api_schemas.requests import Components, Holding
from api_schemas.results import ClockResult


class HoldoverRequest(Holding, Components):
    """A clock's noise, as a datasheet or an analysis gives it."""

    drift_per_s: DriftRate = 0.0
    """Ageing of the fractional frequency. `mean` ignores it; the other predictors learn it."""
    tau0_s: Tau0 = 1.0
    """Seconds between the comparisons with the reference."""
    n: Natural = 0
    """Phase samples that are learnt from: another way to give `learn_s`."""
    model: ModelName = "kasdin"
    """How a power law is sampled. With kasdin, white FM is independent frequency samples."""
    confidence: Confidence = 0.683
    """Of the bounds, between 0 and 1."""


class Holdover(Reply):
    """How the clock would keep time without its reference. Its lists are parallel."""

    horizon_s: list[float] = []
    """Times past the last sample, each rounded to a whole number of samples."""
    predicted_s: list[float] = []
    """The phase then, on the record's own origin. With no record it is 0."""
    error_bound_s: list[float] = []
    """At any one horizon, the true phase is within this of the prediction, at `confidence`."""
    backtest_error_s: list[float] = []
    """The error that `confidence` of the trials within the record itself stayed under."""
    backtest_held: list[float] = []
    """The share of those trials that stayed within their own bound."""
    backtest_trials: list[int] = []
    """How many there were; 0 where the record leaves no room for one. They overlap."""
    predictor: str = ""
    """best, mean or drift."""
    learn_s: float = 0.0
    """How much of the past it used."""
    time_limit_s: float = 0.0
    """As given; 0 if none was."""
    time_to_limit_s: float = 0.0
    """For so long the whole path stays within `time_limit_s`, at `confidence`."""
    basis: str = ""
    """What the answer rests on, in a few sentences."""


class HoldoverResult(Holdover, ClockResult):
    """`n` counts the phase samples that were learnt from."""

    confidence: float
    """As asked."""
