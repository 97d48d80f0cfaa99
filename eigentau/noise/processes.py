"""Stationary noise with a time scale of its own: lags, filters, resonances and locked loops.

Each kind is white noise through a filter, so it is defined by that filter's power gain. Its
covariance and its simulation both follow from the spectrum.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from eigentau.errors import InputError

if TYPE_CHECKING:
    from eigentau._jit import Floats

Q_RANGE = (0.05, 1e4)
LONGEST_MEMORY = 500_000  # samples: a covariance table is some twenty times as long
_TIMES = ("time_s", "fast_time_s", "period_s")


@dataclass(frozen=True)
class Process:
    """Noise that is not a power law. Leave at zero the parameters that its `kind` does not use.

    kind: `markov_phase` or `markov_frequency` (first-order Gauss-Markov noise, with `time_s`);
        `filtered_phase` (two such lags in a row, with `time_s` and `fast_time_s`);
        `resonance_phase` or `resonance_frequency` (with `period_s` and `q`); `loop_reference` or
        `loop_oscillator` (what a second-order loop passes of its reference's white phase noise,
        or leaves of its oscillator's white frequency noise, with `period_s` and `q`).
    level: the one-sided density of the white noise before the filter, in s^2/Hz for phase and
        1/Hz for frequency.
    time_s, fast_time_s: correlation times.
    period_s: the natural period.
    q: the quality factor, which is 1 / (2 damping).
    """

    kind: str
    level: float
    time_s: float = 0.0
    fast_time_s: float = 0.0
    period_s: float = 0.0
    q: float = 0.0

    def __post_init__(self) -> None:
        if self.kind not in KINDS:
            raise InputError("processes.kind", "unknown kind of process", ", ".join(KINDS))
        used = ("level", *KINDS[self.kind].parameters)
        for name in ("level", *_TIMES, "q"):
            value = getattr(self, name)
            if name in used and not 0 < value < math.inf:
                raise InputError(f"processes.{name}", f"{self.kind} needs it", "a finite value > 0")
            if name not in used and value != 0:
                raise InputError(f"processes.{name}", f"{self.kind} does not use it", "0")
        if self.q and not Q_RANGE[0] <= self.q <= Q_RANGE[1]:
            allowed = f"{Q_RANGE[0]:g} to {Q_RANGE[1]:g}; a sharper peak is a line"
            raise InputError("processes.q", f"{self.q:g} is out of range", allowed)

    @property
    def name(self) -> str:
        return self.kind

    @property
    def order(self) -> int:
        """The differences of phase that make it stationary."""
        return KINDS[self.kind].order

    @property
    def memory_s(self) -> float:
        """The time in which its covariance falls by a factor of e."""
        if not self.period_s:
            return max(self.time_s, self.fast_time_s)
        damping = 1 / (2 * self.q)
        slowest = damping if damping < 1 else damping - math.sqrt(damping**2 - 1)
        return self.period_s / (2 * math.pi * slowest)

    def in_units_of(self, tau0_s: float) -> "Process":
        """The same phase samples, as a process whose samples are one second apart."""
        level = self.level * tau0_s ** (1 if KINDS[self.kind].is_frequency else -1)
        times = {name: getattr(self, name) / tau0_s for name in _TIMES}
        return replace(self, level=level, **times)

    def check_sampled(self) -> None:
        """For a process in units of the sample interval."""
        field = "processes.period_s" if self.period_s else "processes.time_s"
        if self.memory_s > LONGEST_MEMORY:
            cause = f"the process stays correlated for {self.memory_s:.3g} samples"
            allowed = f"up to {LONGEST_MEMORY} samples; a slower one acts as a power law or a line"
            raise InputError(field, cause, allowed)
        if 0 < self.period_s < 2:
            raise InputError(field, "the period is under two samples", "at least 2 tau0_s")

    def density(self, f: "Floats", step: "Floats", order: int) -> "Floats":
        """Two-sided density of the phase differenced `order` times, for samples one second apart.

        `step` is 4 sin^2(pi f), the power gain of one difference.
        """
        kind = KINDS[self.kind]
        return self.level / 2 * kind.gain(self, f, step) * step ** (order - kind.order)


@dataclass(frozen=True)
class Kind:
    parameters: tuple[str, ...]
    gain: Callable[[Process, "Floats", "Floats"], "Floats"]
    is_frequency: bool = False  # whether `level` is a density of frequency
    order: int = 0  # 1 if `gain` shapes the frequency, 0 if the phase


def _lag(time: float, step: "Floats") -> "Floats":
    return 1 / (1 + step * (math.exp(-1 / time) / math.expm1(-1 / time) ** 2))


def _markov(process: Process, f: "Floats", step: "Floats") -> "Floats":
    return _lag(process.time_s, step)


def _two_lags(process: Process, f: "Floats", step: "Floats") -> "Floats":
    return _lag(process.time_s, step) * _lag(process.fast_time_s, step)


def _resonance(process: Process, f: "Floats", step: "Floats") -> "Floats":
    square = (f * process.period_s) ** 2
    return 1 / ((1 - square) ** 2 + square / process.q**2)


def _passed(process: Process, f: "Floats", step: "Floats") -> "Floats":
    return (1 + (f * (process.period_s / process.q)) ** 2) * _resonance(process, f, step)


def _left(process: Process, f: "Floats", step: "Floats") -> "Floats":
    """The loop's error response, times the 1 / (2 pi f)^2 that turns frequency into phase."""
    return (f * (process.period_s**2 / (2 * math.pi))) ** 2 * _resonance(process, f, step)


_SECOND_ORDER = ("period_s", "q")
KINDS = {
    "markov_phase": Kind(("time_s",), _markov),
    "markov_frequency": Kind(("time_s",), _markov, is_frequency=True, order=1),
    "filtered_phase": Kind(("time_s", "fast_time_s"), _two_lags),
    "resonance_phase": Kind(_SECOND_ORDER, _resonance),
    "resonance_frequency": Kind(_SECOND_ORDER, _resonance, is_frequency=True, order=1),
    "loop_reference": Kind(_SECOND_ORDER, _passed),
    "loop_oscillator": Kind(_SECOND_ORDER, _left, is_frequency=True),
}
