"""Numbers held as the sum of two doubles, which carries 31 digits.

A reading such as 1000000.000000000001 keeps its last digit this way until the offset is gone.
The error-free sum and product are those of Knuth and Dekker.
"""

from dataclasses import dataclass
from fractions import Fraction

import numpy as np

from eigentau._jit import Bools, Floats, Ints, kernel

# Relative size under which a difference is the rounding of the pair itself.
RESOLUTION = 2.0**-100


@dataclass(frozen=True)
class Wide:
    """`high` is the nearest double to each number, and `low` is the remainder."""

    high: Floats
    low: Floats
    blur: float = 0.0  # rounding left by larger numbers that have since been subtracted

    def __getitem__(self, rows: Bools | Ints | slice) -> "Wide":
        return Wide(self.high[rows], self.low[rows], self.blur)

    def exact(self, row: int) -> Fraction:
        return Fraction(self.high[row]) + Fraction(self.low[row])

    def minus(self, offset: Fraction, slope: Fraction = Fraction(0)) -> "Wide":
        """Subtract `offset + slope * index`."""
        size = self.high.size
        blur = self.blur + RESOLUTION * float(abs(offset) + abs(slope) * size)
        out = Wide(np.empty(size), np.empty(size), blur)
        _subtract(self.high, self.low, *as_pair(offset), *as_pair(slope), out.high, out.low)
        return out

    def times(self, factor: Fraction) -> "Wide":
        out = Wide(np.empty(self.high.size), np.empty(self.high.size))
        _multiply(self.high, self.low, *as_pair(factor), out.high, out.low)
        return out

    def plus(self, small: Floats) -> "Wide":
        """Add a double to each number."""
        rest = self.low + small
        total = self.high + rest
        return Wide(total, rest - (total - self.high), self.blur)

    def means(self, groups: Ints, count: int) -> "Wide":
        """The mean of each of `count` groups, without its gaps. An empty group gives a gap."""
        present = ~np.isnan(self.high)
        members, groups = self[present], groups[present]
        # Differences from one member of the group are small, so doubles can sum them.
        base = Wide(np.full(count, np.nan), np.zeros(count), self.blur)
        base.high[groups], base.low[groups] = members.high, members.low
        differences = (members.high - base.high[groups]) + (members.low - base.low[groups])
        sizes = np.maximum(np.bincount(groups, minlength=count), 1)
        return base.plus(np.bincount(groups, differences, count) / sizes)


def as_written(number: float) -> Fraction:
    """The decimal that a person meant by this double."""
    return Fraction(repr(float(number)))


def as_pair(number: Fraction) -> tuple[float, float]:
    high = float(number)
    return high, float(number - Fraction(high))


@kernel
def two_sum(a: float, b: float) -> tuple[float, float]:
    total = a + b
    b_part = total - a
    return total, (a - (total - b_part)) + (b - b_part)


@kernel
def two_product(a: float, b: float) -> tuple[float, float]:
    splitter = 2.0**27 + 1.0
    a_top = splitter * a - (splitter * a - a)
    b_top = splitter * b - (splitter * b - b)
    a_rest, b_rest = a - a_top, b - b_top
    product = a * b
    return product, a_top * b_top - product + a_top * b_rest + a_rest * b_top + a_rest * b_rest


@kernel
def _subtract(
    high: Floats,
    low: Floats,
    offset: float,
    offset_low: float,
    slope: float,
    slope_low: float,
    out_high: Floats,
    out_low: Floats,
) -> None:
    for k in range(high.size):
        ramp, ramp_low = two_product(slope, float(k))
        shifted, first_error = two_sum(high[k], -offset)
        rest, second_error = two_sum(shifted, -ramp)
        errors = (low[k] - offset_low) + (first_error - ramp_low - slope_low * k) + second_error
        rest, rest_low = two_sum(rest, errors)
        is_rounding = abs(rest) < RESOLUTION * abs(high[k])
        out_high[k] = 0.0 if is_rounding else rest
        out_low[k] = 0.0 if is_rounding else rest_low


@kernel
def _multiply(
    high: Floats, low: Floats, factor: float, factor_low: float, out_high: Floats, out_low: Floats
) -> None:
    for k in range(high.size):
        product, error = two_product(high[k], factor)
        out_high[k], out_low[k] = two_sum(product, error + high[k] * factor_low + low[k] * factor)
