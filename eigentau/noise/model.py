"""A clock as a sum of components: power laws and processes, which are random; lines and drift."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, fields, replace
from typing import Any, TypeVar

import numpy as np

from eigentau._jit import Floats
from eigentau.errors import InputError
from eigentau.noise.laws import MODELS, Model, PowerLaw, Shape, check_tau0
from eigentau.noise.processes import Process

T = TypeVar("T")


@dataclass(frozen=True)
class Line:
    """A sinusoid in phase, which may start anywhere in its cycle.

    period_s: its period.
    amplitude_s: its peak, in seconds of phase.
    """

    period_s: float
    amplitude_s: float

    def __post_init__(self) -> None:
        for name, value in vars(self).items():
            if not 0 < value < math.inf:
                raise InputError(f"lines.{name}", f"{value} is out of range", "a finite value > 0")


@dataclass(frozen=True)
class NoiseModel:
    laws: tuple[PowerLaw, ...] = ()
    processes: tuple[Process, ...] = ()
    lines: tuple[Line, ...] = ()
    drift_per_s: float = 0.0

    @classmethod
    def of(
        cls,
        noise: "NoiseModel | PowerLaw | Sequence[PowerLaw]",
        processes: Sequence[Process] = (),
        lines: Sequence[Line] = (),
        drift_per_s: float = 0.0,
    ) -> "NoiseModel":
        """From the arguments that the library's functions take."""
        if isinstance(noise, NoiseModel):
            return noise
        if not math.isfinite(drift_per_s):
            raise InputError("drift_per_s", f"{drift_per_s} is not a drift", "a finite number")
        return cls(
            _listed("noise", noise, PowerLaw),
            _listed("processes", processes, Process),
            _listed("lines", lines, Line),
            drift_per_s,
        )

    def as_arguments(self) -> dict[str, Any]:
        """The inverse of `of`."""
        parts = {"noise": self.laws, "processes": self.processes, "lines": self.lines}
        return {**parts, "drift_per_s": self.drift_per_s}

    @property
    def has_noise(self) -> bool:
        return bool(self.laws or self.processes)

    @property
    def has_signal(self) -> bool:
        """Whether the terms of an estimate have a mean, which makes its form non-central."""
        return bool(self.lines or self.drift_per_s)

    def normalised(self, model: Model, tau0_s: float) -> tuple[Shape, float]:
        """The shape of the random part, and the level that scales its phase variances to s^2."""
        if model not in MODELS:
            raise InputError("model", "unknown noise model", ", ".join(MODELS))
        if not self.has_noise:
            allowed = "one or more of {alpha, h}, or some processes"
            raise InputError("noise", "no power law is given", allowed)
        check_tau0(tau0_s)
        weights: dict[float, float] = {}
        for law in self.laws:
            alpha = law.alpha + 0.0  # a float, and never -0.0, so that equal shapes print alike
            weights[alpha] = weights.get(alpha, 0.0) + law.h * tau0_s ** (1 - alpha)
        sampled = [process.in_units_of(tau0_s) for process in self.processes]
        level = max(*weights.values(), *(process.level for process in sampled), 0.0)
        parts = tuple((alpha, _rounded(weights[alpha] / level)) for alpha in sorted(weights))
        processes = tuple(_relative(process, level) for process in sampled)
        return Shape(model, parts, processes), level

    def frequency_density(self, f_hz: Floats, tau0_s: float, model: Model) -> Floats:
        """One-sided S_y of the random part, for frequency taken as the difference of phase."""
        shape, level = self.normalised(model, tau0_s)
        return np.asarray(2 * level / tau0_s * difference_density(shape, f_hz * tau0_s))


def difference_density(shape: Shape, f: Floats) -> Floats:
    """Two-sided density of x[j + 1] - x[j], at f > 0 in cycles per sample."""
    step = 4 * np.sin(np.pi * f) ** 2
    seen = np.sqrt(step) / (2 * np.pi) if shape.model == "kasdin" else f
    total = np.zeros(f.shape)
    for alpha, weight in shape.parts:
        total += weight / (8 * np.pi**2) * step * seen ** (alpha - 2)
    for process in shape.processes:
        total += process.density(f, step, 1)
    return total


def _listed(field: str, given: object, kind: type[T]) -> tuple[T, ...]:
    items = tuple(given) if isinstance(given, Iterable) else (given,)
    if not all(isinstance(item, kind) for item in items):
        raise InputError(field, f"an item is not a {kind.__name__}", f"a list of {kind.__name__}")
    return items


def _rounded(value: float) -> float:
    """To twelve digits: the same noise at another level must not differ by its rounding."""
    return float(f"{value:.11e}")


def _relative(process: Process, level: float) -> Process:
    process.check_sampled()
    process = replace(process, level=process.level / level)
    numbers = (item.name for item in fields(process) if item.name != "kind")
    return Process(process.kind, **{name: _rounded(getattr(process, name)) for name in numbers})
