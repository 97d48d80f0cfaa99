"""The answers that an analysis gives beside its curves."""

from collections.abc import Sequence
from dataclasses import dataclass

from eigentau.analysis.examination import Examination
from eigentau.answers import (
    Coefficient,
    Estimate,
    Holdover,
    HoldoverOptions,
    PlausibleClocks,
    coefficients_of,
    frequency_of,
    holdover_of_record,
    window_frequency_of,
)


@dataclass(frozen=True)
class Answers:
    """They are about the clock as it was measured, whatever is removed for the curves."""

    drift: Estimate
    frequency: Estimate
    carrier_hz: float
    frequency_offset_hz: Estimate
    window_s: tuple[float, ...]
    window_frequency: Estimate
    coefficients: tuple[Coefficient, ...]
    holdover: Holdover


def answers_of(
    examined: Examination,
    confidence: float,
    window_s: Sequence[float] | None,
    holdover_options: HoldoverOptions | None,
) -> Answers:
    source, trend, record = examined.source, examined.trend, examined.fit.residual
    clocks, carrier_hz = PlausibleClocks.of(trend), float(source.carrier_hz or 0)
    frequency, window, holdover = frequency_of(trend, clocks, confidence), Estimate(), Holdover()
    if window_s is not None:
        window = window_frequency_of(record, clocks, window_s, confidence)
    if holdover_options is not None:
        # Frequency is summed from the first value analysed, but a phase file has its own origin.
        ramp_from = -source.first if source.data_type == "phase" else 0
        holdover = holdover_of_record(
            examined.screened, trend, holdover_options, confidence, ramp_from
        )
    return Answers(
        drift=trend.drift(confidence),
        frequency=frequency,
        carrier_hz=carrier_hz,
        frequency_offset_hz=Estimate(*(carrier_hz * one + 0.0 for one in vars(frequency).values())),
        window_s=() if window_s is None else tuple(map(float, window_s)),
        window_frequency=window,
        coefficients=coefficients_of(trend, confidence, source.unit),
        holdover=holdover,
    )
