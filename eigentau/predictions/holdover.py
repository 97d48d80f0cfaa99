"""Holdover for a clock that is known only by its noise model."""

from collections.abc import Sequence
from dataclasses import dataclass

from eigentau.answers import Holdover, HoldoverOptions, Predictor, holdover_of_model
from eigentau.eigenspectra.spectrum import tail_probabilities
from eigentau.noise.laws import Model, PowerLaw
from eigentau.noise.model import Line, NoiseModel
from eigentau.noise.processes import Process
from eigentau.printable import Printable
from eigentau.threads import single_threaded


@dataclass(frozen=True, repr=False, kw_only=True)
class ModelHoldover(Printable, Holdover):
    noise: tuple[PowerLaw, ...]
    processes: tuple[Process, ...]
    lines: tuple[Line, ...]
    drift_per_s: float
    tau0_s: float
    model: str
    confidence: float


@single_threaded
def holdover(
    noise: Sequence[PowerLaw] = (),
    *,
    processes: Sequence[Process] = (),
    lines: Sequence[Line] = (),
    drift_per_s: float = 0.0,
    horizon_s: Sequence[float] | float | None = None,
    time_limit_s: float | None = None,
    predictor: Predictor = "best",
    learn_s: float | None = None,
    confidence: float = 0.683,
    tau0_s: float = 1.0,
    model: Model = "kasdin",
) -> ModelHoldover:
    """The bound on time error at each horizon, from a datasheet's noise or an earlier analysis's.

    noise, processes, lines: the clock's model.
    drift_per_s: its ageing. `mean` ignores it; the other predictors learn it.
    horizon_s: times since the reference was lost. By default, octaves up to 131,072 samples.
    time_limit_s: the time error that is allowed, for `time_to_limit_s`.
    predictor: best, mean or drift.
    learn_s: how much of the past it uses. By default the longest horizon, or for `best`, 1,000
        times that.
    confidence: of the bounds, between 0 and 1.
    tau0_s: seconds between the comparisons with the reference.
    model: kasdin, bandlimited or periodic: how a power law is sampled.
    """
    clock = NoiseModel.of(noise, processes, lines, drift_per_s)
    clock.normalised(model, tau0_s)  # for its refusals
    tail_probabilities(confidence)  # likewise
    options = HoldoverOptions(horizon_s, time_limit_s, predictor, learn_s)
    found = holdover_of_model(clock, tau0_s, model, options, confidence)
    return ModelHoldover(
        **vars(found), **clock.as_arguments(), tau0_s=tau0_s, model=model, confidence=confidence
    )
