"""Records with exactly a model's covariance, from random Fourier amplitudes.

The stationary models are embedded in a circulant of twice the length, so they do not wrap around.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from eigentau._jit import Floats
from eigentau.errors import InputError
from eigentau.noise.colouring import Colouring
from eigentau.noise.covariance import covariance_of
from eigentau.noise.laws import Model, PowerLaw
from eigentau.noise.model import Line, NoiseModel
from eigentau.noise.processes import Process
from eigentau.printable import Printable
from eigentau.series.record import DataType, check_data_type


class Simulator:
    """Draws phase records, in seconds."""

    def __init__(self, n: int, noise: NoiseModel, tau0_s: float, model: Model) -> None:
        if n < 2:
            raise InputError("n", f"{n} samples make no record", "n >= 2")
        shape, level = noise.normalised(model, tau0_s)
        self._noise, self._times_s = noise, tau0_s * np.arange(n * noise.has_signal)
        self._parts = [Colouring(c, n, level) for c in covariance_of(shape, n).circulants()]
        self.size = self._parts[0].inputs  # of the transforms; a slow process needs far over 2 n

    def draw(self, rng: np.random.Generator, runs: int) -> Floats:
        """One record in each of `runs` rows."""
        records = (part.apply(rng.standard_normal((runs, part.inputs))) for part in self._parts)
        phase = next(records)
        for other in records:
            phase += other
        for line in self._noise.lines:
            turns = self._times_s / line.period_s + rng.random((runs, 1))
            phase += line.amplitude_s * np.sin(2 * np.pi * turns)
        if self._noise.drift_per_s:
            phase += self._noise.drift_per_s / 2 * self._times_s**2
        return phase


@dataclass(frozen=True, repr=False)
class Simulation(Printable):
    values: Floats
    warnings: tuple[str, ...]
    seed: int = 0
    data_type: str = "phase"
    tau0_s: float = 1.0
    model: str = "kasdin"
    noise: tuple[PowerLaw, ...] = ()
    processes: tuple[Process, ...] = ()
    lines: tuple[Line, ...] = ()
    drift_per_s: float = 0.0


def simulate(
    n: int,
    noise: Sequence[PowerLaw] = (),
    *,
    seed: int,
    processes: Sequence[Process] = (),
    lines: Sequence[Line] = (),
    drift_per_s: float = 0.0,
    tau0_s: float = 1.0,
    model: Model = "kasdin",
    data_type: DataType = "phase",
) -> Simulation:
    """Simulate a clock's record.

    n: phase samples.
    noise, processes, lines: the clock's power laws, other noise and sinusoids. The phase of each
        line is drawn at random.
    drift_per_s: linear drift of the fractional frequency.
    seed: the same seed gives the same record.
    tau0_s: seconds between samples.
    model: kasdin, bandlimited or periodic: how a power law is sampled.
    data_type: phase gives the n samples in seconds; frequency, the n - 1 values between them.
    """
    check_data_type(data_type)
    clock = NoiseModel.of(noise, processes, lines, drift_per_s)
    phase = Simulator(n, clock, tau0_s, model).draw(np.random.default_rng(seed), 1)[0]
    warnings = []
    if n > 1000 and any(law.alpha < -2 for law in clock.laws):
        rounding = np.spacing(np.abs(phase).max()) / np.diff(phase[:1000], 3).std()
        if rounding > 0.01:
            warnings.append(
                "The phase wanders so far that a double cannot hold its sample-to-sample noise. "
                "Its deviations are too high at the shortest taus; a smaller n avoids that."
            )
    values = phase if data_type == "phase" else np.diff(phase) / tau0_s
    return Simulation(
        values, tuple(warnings), seed, data_type, tau0_s, model, **clock.as_arguments()
    )
