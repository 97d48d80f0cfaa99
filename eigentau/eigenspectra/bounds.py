"""The limits of an estimate along a curve. Where the m lie close, most are interpolated.

The shape of a distribution changes smoothly with m. So each stretch of the curve is halved until
a spline through the points solved so far foretells the new ones.
"""

from collections.abc import Callable
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from eigentau._jit import Bools, Floats, Ints

SOLVED_POINTS = 128  # a curve of up to so many is solved at every m

_FIRST_STEP = 0.7  # in log(m / terms): the first points are about an octave apart
_SHORT = 6  # a stretch of so few points is too short to check a spline on, and is solved
_TOLERANCE = 5e-4  # on the log of a limit, a bias or a variance
_EDF_TOLERANCE = 5e-3  # on the log of the edf, whose error hardly shows in narrow limits


@dataclass(frozen=True)
class Bounds:
    """Parallel arrays. `low` and `high` are quantiles of estimated variance / true `variance`, and
    `bias` is its mean. So `high` gives the lower end of a confidence interval."""

    low: Floats
    high: Floats
    bias: Floats
    edf: Floats
    variance: Floats
    terms: Ints
    method: tuple[str, ...]


class Point(NamedTuple):
    low: float
    high: float
    bias: float
    edf: float
    variance: float


class Outline(NamedTuple):
    """What is known of each point of a curve without solving it, by rising m."""

    m: Ints
    terms: Ints
    overlap: Floats  # about how many terms share each sample
    gap_pattern_changes: Bools  # whether gaps fall on other terms than at the next m


def solved_or_interpolated(
    outline: Outline, solve: Callable[[int], Point], *, ripples: bool
) -> Floats:
    """A row of `Point`'s fields for each place.

    Lines and resonances make `ripples`, which one good forecast could miss by luck.
    """
    rows, is_solved = (
        np.zeros((outline.m.size, len(Point._fields))),
        np.zeros(outline.m.size, np.bool_),
    )

    def logs_at(places: Ints) -> Floats:
        for place in places[~is_solved[places]].tolist():
            rows[place], is_solved[place] = solve(place), True
        return np.log(rows[places])

    for first, end in pairwise(_breaks(outline)):
        places = np.arange(first, end)
        if outline.m.size <= SOLVED_POINTS or places.size <= _SHORT:
            logs_at(places)
            continue
        spline = _Spline(np.log(outline.m[places]), np.log(outline.terms[places]))
        nodes = _refined(spline, lambda nodes: logs_at(nodes + first), 1 + ripples)  # noqa: B023
        between = np.flatnonzero(~is_solved[places])
        rows[between + first] = np.exp(spline.at(between, nodes, logs_at(nodes + first)))
    return rows


def _breaks(outline: Outline) -> list[int]:
    """The starts of the smooth stretches. A jump in the number of terms ends one."""
    terms = outline.terms.astype(np.float64)
    jumps = np.pad(np.abs(np.diff(np.log(terms), 2)), 1)[: terms.size]
    jumps = np.maximum(jumps, outline.gap_pattern_changes / terms / 3)
    scatter = np.sqrt(2 * np.minimum(outline.overlap / terms, 1.0))
    starts = np.flatnonzero(1.3 * scatter * jumps > _TOLERANCE)
    return np.unique(np.r_[0, starts, starts + 1, terms.size]).tolist()  # type: ignore[no-any-return]


class _Spline:
    """The shape follows log(m / terms), which spreads out both ends. The variance follows log m."""

    def __init__(self, log_m: Floats, log_terms: Floats) -> None:
        self._log_m = log_m
        self.reach = log_m - np.minimum.accumulate(log_terms)

    def at(self, places: Ints, nodes: Ints, values: Floats) -> Floats:
        from scipy.interpolate import CubicSpline  # slow to import, and most curves never need it

        shape = CubicSpline(self.reach[nodes], values[:, :-1])(self.reach[places])
        variance = CubicSpline(self._log_m[nodes], values[:, -1])(self._log_m[places])
        return np.column_stack([shape, variance])


def _refined(spline: _Spline, logs_at: Callable[[Ints], Floats], passes: int) -> Ints:
    """Nodes between which the spline has held for so many halvings in a row."""
    reach, tolerance = spline.reach, np.full(len(Point._fields), _TOLERANCE)
    tolerance[Point._fields.index("edf")] = _EDF_TOLERANCE
    steps = np.arange(reach[0], reach[-1], _FIRST_STEP)
    nodes = np.unique(np.r_[np.searchsorted(reach, steps), reach.size - 1])
    left, right, owed = nodes[:-1], nodes[1:], np.full(nodes.size - 1, passes)
    while (is_open := (owed > 0) & (right - left > 1)).any():
        left, right, owed = left[is_open], right[is_open], owed[is_open]
        middle = np.searchsorted(reach, (reach[left] + reach[right]) / 2).clip(left + 1, right - 1)
        misses = np.abs(spline.at(middle, nodes, logs_at(nodes)) - logs_at(middle))
        owed = np.where((misses < tolerance).all(axis=1), owed - 1, passes)
        nodes = np.union1d(nodes, middle)
        left, right, owed = np.r_[left, middle], np.r_[middle, right], np.r_[owed, owed]
    return nodes
