"""If its reference were lost now, how well would this clock keep time, and for how long?

The input is a record, or a noise model alone. A `forecast` gives the phase and its bound at each
horizon, `whole_path` the time to a limit, and `backtest` the same predictor's errors in the past.
"""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from eigentau._jit import Floats, Ints
from eigentau.answers.backtest import Backtest, backtest
from eigentau.answers.drift import Trend
from eigentau.answers.forecast import Forecast, PhaseSteps
from eigentau.answers.holdover_options import HoldoverOptions
from eigentau.answers.plausible import PlausibleClocks, level_factor
from eigentau.answers.whole_path import steps_to_limit
from eigentau.answers.windows import farthest_step
from eigentau.errors import InputError
from eigentau.noise.laws import Model
from eigentau.noise.model import NoiseModel
from eigentau.screening import Screened
from eigentau.series.blocks import Blocks

_USUAL_STEPS = 2**17  # with no record: a day and a half at 1 s
_LONG_PAST = 1000  # horizons, after which the best predictor has nothing more to learn
_LONGEST_RECORD = 10**7  # that a model alone may reach as far as


def _empty() -> Any:
    return np.empty(0)


@dataclass(frozen=True)
class Holdover:
    """The arrays are parallel. Times count from the last sample."""

    horizon_s: Floats = field(default_factory=_empty)
    predicted_s: Floats = field(default_factory=_empty)  # the phase, on the record's own origin
    error_bound_s: Floats = field(default_factory=_empty)  # the true phase is within this of it
    backtest_error_s: Floats = field(default_factory=_empty)  # what the record itself gave
    backtest_held: Floats = field(default_factory=_empty)  # the share of trials within bounds
    backtest_trials: Ints = field(default_factory=_empty)
    predictor: str = ""
    learn_s: float = 0.0
    time_limit_s: float = 0.0  # zero if none was given
    time_to_limit_s: float = 0.0  # for so long, the whole path stays within that
    basis: str = ""  # what the answer rests on


def holdover_of_record(
    screened: Screened,
    trend: Trend,
    options: HoldoverOptions,
    confidence: float,
    ramp_from: int = 0,
) -> Holdover:
    """`ramp_from` is the sample at which the ramp of the record's `frequency_offset` is zero."""
    fit, whole, tau0_s = trend.fit, trend.fit.residual, trend.fit.residual.tau0_s
    if fit.source == "unknown":
        cause = "the record is too short or too regular to fit the noise that holdover depends on"
        raise InputError("views", cause, "a longer record, or give the noise")
    options.check(confidence)
    start, *_, last = whole.measured_beside((0, whole.n - 1))
    farthest = farthest_step(whole.n, fit.models.model)
    horizons = options.steps(tau0_s, whole.n - 1, farthest)
    unmeasured = whole.n - 1 - last
    first = max(whole.n - 1 - options.learnt(tau0_s, whole.n - 1, whole.n - 1), start)
    past = whole.between(min(first, last), last + 1)

    clocks = PlausibleClocks.of(trend)
    jumps = screened.events.phase_steps.weighted
    forecast = Forecast(
        Blocks.of(past, past.measured_beside((0, past.n - 1))),
        clocks.about_sample(first + past.n // 2 - whole.n // 2),
        options.predictor,
        PhaseSteps(jumps.sizes, whole.n) if fit.is_fitted else PhaseSteps(),
    )
    steps = horizons + unmeasured
    rates = forecast.frequencies(steps)
    gained_s = steps * rates.values(forecast.blocks.rates(past.phase))
    ramp_s = whole.frequency_offset * tau0_s * (last + steps - ramp_from)

    tried_on = whole if options.predictor == "best" else screened.mended
    if forecast.phase_steps.sizes.size:
        tried_on = replace(tried_on, phase=tried_on.phase + jumps.phase(whole.n))
    tested = backtest(tried_on, forecast, horizons, confidence)
    held = _steps_held(forecast, options, confidence, farthest)
    lasts = max(held - unmeasured, 0)
    basis = [
        *_basis_of_record(screened, trend, max(horizons.max(), lasts)),
        *_about(held, farthest, options),
        *_about_backtest(tested, horizons.astype(np.float64) * tau0_s, confidence),
    ]
    bounds = steps * rates.bounds(confidence)
    predicted_s = screened.phase_at(last) + gained_s + ramp_s
    return _result(forecast, options, tau0_s, (horizons, predicted_s, bounds), tested, lasts, basis)


def holdover_of_model(
    clock: NoiseModel, tau0_s: float, model: Model, options: HoldoverOptions, confidence: float
) -> Holdover:
    """With no record there is no phase to predict, so `predicted_s` is zero."""
    options.check(confidence)
    farthest = farthest_step(_LONGEST_RECORD // (1 if model == "kasdin" else 10), model)
    steps = options.steps(tau0_s, _USUAL_STEPS, farthest)
    usual = int(steps.max()) * (_LONG_PAST if options.predictor == "best" else 1)
    learnt = options.learnt(tau0_s, usual, farthest_step(farthest, model))
    clocks = PlausibleClocks.stated(clock, tau0_s, model)
    forecast = Forecast.unbroken(learnt, clocks, options.predictor)
    held = _steps_held(forecast, options, confidence, farthest)
    basis = [
        "It rests on the stated noise alone, which must hold at every time scale. Temperature, "
        "shocks and the noise of the lost reference count only if they are in that model.",
        *_about(held, farthest, options),
    ]
    found = steps, np.zeros(steps.size), forecast.bounds(steps, confidence)
    return _result(forecast, options, tau0_s, found, Backtest.none(steps.size), held, basis)


def _about_backtest(tested: Backtest, horizons_s: Floats, confidence: float) -> list[str]:
    """Only if it fell well short of the confidence."""
    misses = (1 - tested.held) * (tested.trials > 0)
    worst = int(misses.argmax())
    if misses[worst] <= min(3 * (1 - confidence), 1 - confidence / 2):
        return []
    return [
        f"In the back-test the bound held only {100 * tested.held[worst]:.0f} % of the time at "
        f"{horizons_s[worst]:.6g} s. Those trials overlap, so one rough stretch can do that."
    ]


def _steps_held(forecast: Forecast, options: HoldoverOptions, confidence: float, most: int) -> int:
    limit_s = options.time_limit_s
    return 0 if limit_s is None else steps_to_limit(forecast, limit_s, confidence, most)


def _result(
    forecast: Forecast,
    options: HoldoverOptions,
    tau0_s: float,
    found: tuple[Ints, Floats, Floats],
    tested: Backtest,
    steps_held: int,
    basis: list[str],
) -> Holdover:
    steps, predicted_s, bounds_s = found
    return Holdover(
        horizon_s=steps.astype(np.float64) * tau0_s,
        predicted_s=predicted_s,
        error_bound_s=bounds_s,
        backtest_error_s=tested.error_s,
        backtest_held=tested.held,
        backtest_trials=tested.trials,
        predictor=options.predictor,
        learn_s=(forecast.blocks.n - 1) * float(tau0_s),
        time_limit_s=options.time_limit_s or 0.0,
        time_to_limit_s=steps_held * float(tau0_s),
        basis=" ".join(basis),
    )


def _basis_of_record(screened: Screened, trend: Trend, reach: int) -> Iterator[str]:
    fit, factor = trend.fit, level_factor(trend)
    length_s = (fit.residual.n - 1) * fit.residual.tau0_s
    if fit.is_fitted:
        yield "It rests on the fitted noise, and on any noise or drift that the record may hide."
    elif factor == 1:
        yield "It rests on the noise given."
    else:
        yield f"It rests on the noise given, times {factor:.3g} to match the record."
    if trend.is_drifting:
        yield "The drift is taken to stay as it is."
    if fit.is_fitted and (count := np.count_nonzero(screened.events.phase_steps.weights == 1)):
        yield f"Phase steps are expected as often as in the record, which has {count}."
    if reach >= fit.residual.n:
        yield (
            f"Past the record's length of {length_s:.6g} s nothing was measured: the answer then "
            "assumes that the same power laws go on, with no new ageing, cycle or change of "
            "temperature."
        )


def _about(steps_held: int, farthest: int, options: HoldoverOptions) -> Iterator[str]:
    if options.time_limit_s and not steps_held:
        yield "Even the next sample may be outside the limit."
    if steps_held == farthest:
        yield "The limit is not reached: the time given is the longest that can be answered."
