"""A coarse grid of frequencies, on which any expected variance is a weighted sum of the spectrum.

Spectra here are two-sided densities of the differences of phase, and frequencies are in cycles
per sample. These sums weigh a fit and share out a variance; no interval is computed from them.
"""

import math
from collections import Counter
from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np

from eigentau._jit import Floats
from eigentau.estimators.filters import Filter
from eigentau.noise.laws import Model, PowerLaw, Shape
from eigentau.noise.model import difference_density
from eigentau.noise.processes import Process

Component = PowerLaw | Process  # in units of the sample interval

PER_OCTAVE = 24
_OCTAVES_BELOW = 4  # that the grid reaches under the record's lowest frequency
_RESOLVED_LOBES = 8  # of a filter's response; cells beyond them take the response's mean


@dataclass(frozen=True, eq=False)
class FrequencyGrid:
    edges: Floats

    @staticmethod
    @lru_cache(maxsize=8)
    def for_octaves(octaves: int) -> "FrequencyGrid":
        """For a record of fewer than 2^octaves samples."""
        count = (octaves + _OCTAVES_BELOW) * PER_OCTAVE
        return FrequencyGrid(0.5 * 2.0 ** (np.arange(-count, 1) / PER_OCTAVE))

    @cached_property
    def f(self) -> Floats:
        return np.asarray((self.edges[1:] + self.edges[:-1]) / 2)

    @cached_property
    def step(self) -> Floats:
        """The power gain of one difference."""
        return np.asarray(4 * np.sin(np.pi * self.f) ** 2)

    @cached_property
    def widths(self) -> Floats:
        """Of each cell and its mirror image at negative frequency."""
        return 2 * np.diff(self.edges)

    def resolves(self, f: float, q: float) -> bool:
        """Whether a peak of this sharpness spans the cells near it. Or it could fall between."""
        cell = int(self.edges.searchsorted(f))
        return bool(self.widths[max(cell - 2, 0) : cell + 1].max() / 2 <= 0.75 * f / q)

    def density(self, component: Component, model: Model, n: int) -> Floats:
        if isinstance(component, Process):
            found = component.density(self.f, self.step, 1)
        else:
            found = difference_density(Shape(model, ((component.alpha, component.h),)), self.f)
        return found * (self.f > 0.5 / n) if model == "periodic" else found

    def response(self, term: Filter, power: int = 1) -> Floats:
        """The filter's power gain on differences of phase, raised to `power`."""
        lengths = Counter((*term.steps, term.box) if term.box > 1 else term.steps)
        gain = self.step ** (-power * (2 if term.box > 1 else 1))
        for length, count in lengths.items():
            turns, exponent = self.f * length, count * power
            mean = math.comb(2 * exponent, exponent)
            resolved = (4 * np.sin(np.pi * turns) ** 2) ** exponent
            gain = gain * np.where(turns < _RESOLVED_LOBES, resolved, mean)
        return gain

    def window(self, term: Filter) -> Floats:
        """Its product with a density is the expected square of a term."""
        return _window(self, term, 1)

    def edf(self, term: Filter, density: Floats, terms: int) -> float:
        """Of the mean square of so many consecutive terms, to some 10 %."""
        density = density / (self.window(term) @ density)
        return 0.8 + terms * term.stride / float(_window(self, term, 2) @ density**2)


@lru_cache(maxsize=512)
def _window(grid: FrequencyGrid, term: Filter, power: int) -> Floats:
    return grid.response(term, power) * grid.widths
