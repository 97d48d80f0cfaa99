"""A mixture of components, and its fit: the levels, and the time scales of its processes."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import compress
from typing import Any

import numpy as np

from eigentau._jit import Floats
from eigentau.fitting.candidates import LAWS, is_measurable, penalty_of
from eigentau.fitting.frequency_grid import Component, FrequencyGrid
from eigentau.fitting.levels import deviance, likeliest_levels
from eigentau.noise.processes import KINDS, Process

_Q_RANGE = (0.3, 9000.0)  # under it, a second-order process is two lags in a row
_NUDGE = 1e-3  # for derivatives
_SETTLED = 0.05  # of deviance


@dataclass(frozen=True)
class Mixture:
    components: tuple[Component, ...]  # each of unit level
    levels: Floats
    design: Floats  # rows by components
    deviance: float

    @cached_property
    def expected(self) -> Floats:
        return self.design @ self.levels

    @property
    def extras(self) -> tuple[Component, ...]:
        """What it holds beyond the five power laws."""
        return tuple(part for part in self.components if part not in LAWS)

    @cached_property
    def cost(self) -> float:
        return self.deviance + sum(map(penalty_of, self.components))


@dataclass(frozen=True)
class Fitter:
    measured: Floats
    edf: Floats
    column_of: Callable[[Component], Floats]  # the rows that a unit of it gives
    n: int
    grid: FrequencyGrid

    def fit(self, components: tuple[Component, ...], guess: Floats) -> Mixture:
        """From a guess at the expected rows. Components that are not needed are dropped."""
        design = np.array([self.column_of(component) for component in components])
        unheld = np.zeros(len(components)), 0.0
        levels, fitted = likeliest_levels(design, self.measured, self.edf, guess, _SETTLED, *unheld)
        # What rounding leaves of an absent component would only slow the spectra down.
        used = levels * (design @ (1 / fitted)) > 1e-9
        kept = tuple(compress(components, used.tolist()))
        return Mixture(kept, levels[used], design[used].T, self.deviance(fitted))

    def tuned(self, mixture: Mixture) -> Mixture:
        """With the time scales of its processes adjusted, by damped Gauss-Newton steps."""
        damping = 1.0
        for _ in range(12):
            knobs = [
                (index, name)
                for index, component in enumerate(mixture.components)
                if isinstance(component, Process)
                for name in KINDS[component.kind].parameters
            ]
            if not knobs:
                break
            turned = self._turned(mixture, knobs, self._step(mixture, knobs, damping))
            trial = self.fit(turned, mixture.expected)
            gain = mixture.cost - trial.cost
            mixture, damping = (trial, damping / 3) if gain > 0 else (mixture, 10 * damping + 10)
            if abs(gain) < 4 * _SETTLED:
                break
        return mixture

    def rounded(self, mixture: Mixture) -> Mixture:
        """With the ratios of its levels in steps of about a third of their uncertainty.

        Eigenvalues depend on those ratios alone, so records of like clocks then share them.
        """
        shares = (mixture.design * mixture.levels).T / mixture.expected
        information = shares * (self.edf / 2) @ shares.T + np.eye(len(shares))
        sigmas = np.sqrt(np.linalg.inv(information).diagonal())
        steps = 2.0 ** np.round(np.log2(sigmas / 3))
        levels = np.exp(
            steps * np.round(np.log(mixture.levels / mixture.levels[sigmas.argmin()]) / steps)
        )
        levels *= self.edf @ (self.measured / (mixture.design @ levels)) / self.edf.sum()
        return replace(mixture, levels=levels, deviance=self.deviance(mixture.design @ levels))

    def deviance(self, expected: Floats) -> float:
        return deviance(self.measured, expected, self.edf)

    def _step(self, mixture: Mixture, knobs: list[tuple[int, str]], damping: float) -> Floats:
        slopes = []
        for index, name in knobs:
            nudged = self._turned(mixture, [(index, name)], np.array([_NUDGE]))[index]
            change = self.column_of(nudged) - mixture.design[:, index]
            slopes.append(change * (mixture.levels[index] / _NUDGE))
        weights = np.sqrt(self.edf / 2) / mixture.expected
        jacobian = np.r_[slopes, (mixture.design * mixture.levels).T] * weights
        held = np.r_[np.full(len(knobs), damping), np.full(mixture.levels.size, 1e-6)]
        pulls = jacobian @ ((self.measured - mixture.expected) * weights)
        step = np.linalg.solve(jacobian @ jacobian.T + np.diag(held), pulls)[: len(knobs)]
        return np.asarray(step / max(1.0, np.abs(step).max()))

    def _turned(
        self, mixture: Mixture, knobs: list[tuple[int, str]], step: Floats
    ) -> tuple[Component, ...]:
        """A unit of a knob multiplies its parameter by e, or moves a period by a peak's width."""
        components = list(mixture.components)
        for (index, name), amount in zip(knobs, step.tolist(), strict=True):
            process = components[index]
            if isinstance(process, Process):
                reach = 1 / (1 + process.q) if name == "period_s" else 1.0
                value = getattr(process, name) * float(np.exp(amount * reach))
                value = min(max(value, _Q_RANGE[0]), _Q_RANGE[1]) if name == "q" else value
                changes: dict[str, Any] = {name: value}
                turned = replace(process, **changes)
                components[index] = turned if is_measurable(turned, self.n, self.grid) else process
        return tuple(components)
