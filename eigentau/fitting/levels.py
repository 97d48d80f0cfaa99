"""The likeliest levels of a set of components, by Whittle's likelihood.

Expected variances are linear in the levels, so this is non-negative least squares, reweighted by
the scatter that the levels themselves predict. An analysis solves some hundred such problems, each
so small that a call to SciPy would take ten times as long as the arithmetic.
"""

import numpy as np

from eigentau._jit import Bools, Floats, kernel
from eigentau.sums import dot

_HELD = 1e3  # the weight of the row that holds a sum of levels, against one sigma of it
_ROUNDING = 1e-13


@kernel
def likeliest_levels(
    design: Floats,
    measured: Floats,
    edf: Floats,
    guess: Floats,
    settled: float,
    shares: Floats,
    held: float,
) -> tuple[Floats, Floats]:
    """The levels and the rows that they give, from a `guess` at those rows.

    design: the rows that a unit of each component gives, components by rows.
    settled: the change of deviance at which the reweighting stops.
    shares, held: the levels times these shares must add up to so much. Zeros hold nothing.
    """
    count, rows = design.shape
    system, scales = np.empty((count + 1, rows + 1)), np.empty(count)
    levels, is_present = np.zeros(count), np.zeros(count, np.bool_)
    expected, fitted, before = guess.copy(), guess.copy(), np.inf
    for attempt in range(20):
        for row in range(rows):
            weight = np.sqrt(edf[row] / 2) / expected[row]
            for k in range(count):
                system[k, row] = design[k, row] * weight
            system[count, row] = measured[row] * weight
        for k in range(count):
            system[k, rows] = _HELD * shares[k]
            scales[k] = _normalise(system[k])
        system[count, rows] = _HELD * held
        size = _normalise(system[count])
        _non_negative(system, is_present, levels)
        for k in range(count):
            levels[k] *= size / scales[k]
        for row in range(rows):
            total = 0.0
            for k in range(count):
                total += design[k, row] * levels[k]
            fitted[row] = total if total > 0 else 1e-6 * expected[row]
            is_damped = attempt >= 3
            expected[row] = np.sqrt(fitted[row] * expected[row]) if is_damped else fitted[row]
        after = deviance(measured, fitted, edf)
        if abs(after - before) < settled:
            break
        before = after
    return levels, fitted


@kernel
def deviance(measured: Floats, expected: Floats, edf: Floats) -> float:
    total = 0.0
    for row in range(measured.size):
        ratio = max(measured[row] / expected[row], 1e-12)
        total += edf[row] * (ratio - np.log(ratio) - 1)
    return total


@kernel
def _normalise(values: Floats) -> float:
    """To a length of one. It returns the length that they had."""
    peak, squares = 1e-300, 0.0
    for value in values:
        peak = max(peak, value)
    for value in values:
        squares += (value / peak) ** 2
    length = peak * max(np.sqrt(squares), 1.0)
    for j in range(values.size):
        values[j] /= length
    return float(length)


@kernel
def _non_negative(system: Floats, is_present: Bools, amounts: Floats) -> None:
    """Fills in the amounts >= 0 of the other rows of `system` that come closest to its last.

    By Murty's rule: solve the normal equations for those that are present, then drop the first
    whose amount is negative or add the first that would help, until there is none.
    """
    count = amounts.size
    normal = np.empty((count, count + 1))
    for i in range(count):
        for j in range(count + 1):
            normal[i, j] = dot(system[i], system[j])
    for _ in range(2**count):
        table = normal.copy()
        for k in range(count):
            is_present[k] &= table[k, k] > _ROUNDING  # or the others can stand in for it
            if is_present[k]:
                _eliminate(table, k)
        wrong = -1
        for k in range(count - 1, -1, -1):
            found = table[k, count]  # the amount of one that is present, or else its pull
            amounts[k] = max(found, 0.0) * is_present[k]
            if found < 0 if is_present[k] else min(found, table[k, k]) > _ROUNDING:
                wrong = k
        if wrong < 0:
            break
        is_present[wrong] = not is_present[wrong]


@kernel
def _eliminate(table: Floats, k: int) -> None:
    """A Gauss-Jordan step: unknown k leaves every equation but its own."""
    pivot = table[k, k]
    for j in range(table.shape[1]):
        table[k, j] /= pivot
    for i in range(len(table)):
        factor = table[i, k] * (i != k)
        for j in range(table.shape[1]):
            table[i, j] -= factor * table[k, j]
