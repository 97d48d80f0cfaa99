"""One clock's estimate at one averaging time, and the degrees of freedom behind it.

The estimate is the mean product of the terms of A - B and A - C (the Groslambert covariance),
averaged over every two other clocks. Where the differences close, that is the least-squares
solution for the pairs' variances. Where they were measured apart, it drops the counters' noise.
"""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from eigentau._jit import Floats
from eigentau.eigenspectra.spectrum import Spectrum
from eigentau.hats.network import Network
from eigentau.hats.pivot import Freedom, Measurement

Key = frozenset[str]  # two clocks


@dataclass(frozen=True)
class Level:
    """What is known at one averaging time."""

    network: Network
    gram: Floats  # mean products of the pairs' terms, as variances
    densities: Mapping[Key, Floats]  # each couple's fitted spectrum, on cells
    window: Floats  # its product with a density is the variance of a term
    square_window: Floats  # its product with two densities is the trace of their product
    terms: float  # in samples spanned by their starts
    spectrum_of: Callable[[Key], Spectrum]
    allowances: Mapping[Key, float]

    @cached_property
    def own(self) -> dict[str, Floats]:
        """Each clock's spectrum, as far as the couples' fits can tell it."""
        clocks, total = self.network.clocks, sum(self.densities.values())
        found = {}
        for clock in clocks:
            mine = np.array([density for key, density in self.densities.items() if clock in key])
            solved = (mine.sum(axis=0) - total / (len(clocks) - 1)) / (len(clocks) - 2)
            found[clock] = np.clip(solved, 0.0, mine.min(axis=0))
        return found

    def edf(self, first: Floats, second: Floats, shared: Floats) -> float:
        """That one shape would need, to give the mean product of two series its true scatter."""
        means = [float(self.window @ density) for density in (first, second, shared)]
        unit = math.sqrt(means[0] * means[1])
        scatter = self.square_window @ ((first / unit) * (second / unit) + (shared / unit) ** 2)
        return 0.8 + self.terms * (1 + (means[2] / unit) ** 2) / float(scatter)


@dataclass(frozen=True)
class Corner:
    variance: float
    measurement: Measurement
    edf: float
    bias: float  # from drift removal


def corner_of(clock: str, level: Level) -> Corner:
    others = level.network.others(clock)
    keys, count = [frozenset((clock, other)) for other in others], len(others)
    paths = np.array([level.network.difference(clock, other) for other in others])
    products = paths @ level.gram @ paths.T
    variance = float(products.sum() - products.trace()) / (count * (count - 1))

    # The estimate is var(mean of the differences) - var(their contrasts) / (count - 1). One
    # contrast is correlated with that mean. The two make a pair of series; the rest stands apart.
    own = level.own[clock]
    apart = np.array([level.densities[key] - own for key in keys])  # the other clocks, and counters
    sizes = apart @ level.window
    contrast = sizes - sizes.mean()
    if np.linalg.norm(contrast) <= 1e-9 * sizes.max():
        contrast = np.r_[1.0, -1.0, np.zeros(count - 2)]
    contrast /= np.linalg.norm(contrast) * (count * (count - 1)) ** 0.5
    sides = np.array([1 / count - contrast, 1 / count + contrast])
    matrix = sides @ products @ sides.T
    rest = max(float(matrix[0, 1]) - variance, 0.0) if count > 2 else 0.0

    first, second = own + sides**2 @ apart
    edf = level.edf(first, second, own + np.abs(sides[0] * sides[1]) @ apart * (count > 2))
    edfs = [level.edf(*[level.densities[key]] * 3) for key in keys]
    # The shape is that of the couple nearest in freedom, and each eigenvalue may count more often.
    nearest = int(np.argmin([abs(np.log(edf / one)) * (1 if one < edf else 3) for one in edfs]))
    spectrum = level.spectrum_of(keys[nearest])
    copies = max(edf / edfs[nearest], 1.0)
    rest_copies = 1.0
    if rest:
        mixing = np.eye(count) - 1 / count - np.outer(contrast, contrast) * (count * (count - 1))
        seen = mixing * sizes
        rest_edf = level.edf(*[mixing.diagonal() @ apart + 1e-12 * first] * 3)
        rest_copies = (
            rest_edf / edfs[nearest] * seen.trace() ** 2 / max(np.sum(seen * seen.T), 1e-300)
        )

    # What is not Gaussian in this clock is so in every couple that holds it.
    excess = min(level.allowances[key] * products[j, j] ** 2 for j, key in enumerate(keys))
    quietest = int(products.diagonal().argmin())
    scatter = min(excess / max(variance, products[quietest, quietest] / 4, 1e-150) ** 2, 1.0)
    rest_freedom = Freedom.of(spectrum, max(rest_copies, 1.0))
    return Corner(
        variance,
        Measurement(matrix, Freedom.of(spectrum, copies), rest, rest_freedom, scatter),
        spectrum.edf * copies,
        level.spectrum_of(keys[quietest]).bias if spectrum.bias != 1 else 1.0,
    )
