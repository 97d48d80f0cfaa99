"""Levels for a set of components, by Whittle's likelihood.

Expected variances are linear in the levels, so this is non-negative least squares, reweighted by
the scatter that the mixture itself predicts.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
from scipy.optimize import nnls

from eigentau._jit import Floats, kernel
from eigentau.fitting.candidates import LAWS, is_measurable, penalty_of
from eigentau.fitting.frequency_grid import Component, FrequencyGrid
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
        design = np.array([self.column_of(component) for component in components]).T.copy()
        expected, deviance = guess, np.inf
        for attempt in range(20):
            system, target, scales = normal_rows(design, self.measured, self.edf, expected)
            levels = nnls(system, target, maxiter=300)[0] / scales
            fitted, before = design @ levels, deviance
            deviance = self.deviance(fitted)
            if abs(deviance - before) < _SETTLED:
                break
            expected = fitted if attempt < 3 else np.sqrt(fitted * expected)  # damped
        # What rounding leaves of an absent component would only slow the spectra down.
        used = levels * (design.T @ (1 / fitted)) > 1e-9
        kept = tuple(component for component, flag in zip(components, used, strict=True) if flag)
        return Mixture(kept, levels[used], design[:, used], deviance)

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
        return _deviance(self.measured, expected, self.edf)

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


@kernel
def normal_rows(
    design: Floats, measured: Floats, weights: Floats, expected: Floats
) -> tuple[Floats, Floats, Floats]:
    """The least-squares problem with each row over its scatter, and each column over its peak."""
    rows, columns = design.shape
    system, target, scales = np.empty((rows, columns)), np.empty(rows), np.zeros(columns)
    for row in range(rows):
        weight = np.sqrt(weights[row]) / expected[row]
        target[row] = measured[row] * weight
        for column in range(columns):
            system[row, column] = design[row, column] * weight
            scales[column] = max(scales[column], system[row, column])
    for row in range(rows):
        for column in range(columns):
            system[row, column] /= scales[column]
    return system, target, scales


@kernel
def _deviance(measured: Floats, expected: Floats, edf: Floats) -> float:
    deviance = 0.0
    for row in range(measured.size):
        ratio = max(measured[row] / expected[row], 1e-12)
        deviance += edf[row] * (ratio - np.log(ratio) - 1)
    return deviance
