"""The covariance of a record of noise, in the forms that the rest of the code needs.

A filter here is a chain of differences x[j + step] - x[j], then a sum of `box` neighbours.
"""

import math
from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import cycle

import numpy as np
from scipy import fft

from eigentau._jit import Floats
from eigentau.errors import InputError
from eigentau.noise import autocovariance
from eigentau.noise.columns import add_smoothed, differenced, summed
from eigentau.noise.laws import Shape
from eigentau.noise.process_tables import ProcessTables
from eigentau.series.sums import integrate

_FAR_SPANS = 24  # past so many filter lengths, a Taylor series gives a column to 1e-6 of itself


@dataclass(frozen=True)
class Circulant:
    """Noise that wraps after `size` samples, and whose `order`-fold sum is phase."""

    order: int
    size: int
    eigenvalues: Floats  # of its covariance matrix, at the frequencies of a real FFT


class Covariance(ABC):
    """Second moments of n phase samples."""

    def __init__(self, shape: Shape, n: int) -> None:
        self.shape = shape
        self.n = n

    @abstractmethod
    def filtered(self, steps: Sequence[int], box: int, count: int, *, trim: bool = False) -> Floats:
        """Autocovariance of the filtered phase at `count` lags.

        With `trim`, it stops where the rest holds under 1e-10 of its sum of squares.
        """

    @abstractmethod
    def of_frequency(self) -> Floats:
        """Autocovariance of the n - 1 first differences, up to a constant."""

    @abstractmethod
    def circulants(self, most: int = 3) -> list[Circulant]:
        """Independent noises of order up to `most`, whose phases add up to this covariance."""

    def check_converges(self, differences: int) -> None:  # noqa: B027 (a finite sum always does)
        """Refuse noise under which a filter with so few differences has no variance."""


def covariance_of(shape: Shape, n: int) -> Covariance:
    return _Periodic(shape, n) if shape.model == "periodic" else _Stationary(shape, n)


class _Periodic(Covariance):
    """Ashby's model: independent amplitudes at the record's own Fourier frequencies."""

    @cached_property
    def _eigenvalues(self) -> Floats:
        f = np.arange(1, self.n // 2 + 1) / self.n
        out = np.zeros(f.size + 1)
        for alpha, weight in self.shape.parts:
            out[1:] += weight / (8 * np.pi**2) * f ** (alpha - 2)
        for process in self.shape.processes:
            out[1:] += process.density(f, self._gain(1)[1:], 0)
        if self.n % 2 == 0:
            out[-1] /= 2  # the paper's weight of 1/4, where white noise would have 1/2
        return out

    def _gain(self, step: int) -> Floats:
        # Reducing the integer product first keeps the sine accurate at any n.
        turns = np.arange(self.n // 2 + 1) * step % self.n
        return np.asarray(4 * np.sin(np.pi / self.n * np.minimum(turns, self.n - turns)) ** 2)

    def filtered(self, steps: Sequence[int], box: int, count: int, *, trim: bool = False) -> Floats:
        density = self._eigenvalues.copy()
        for step in set(steps):
            density *= self._gain(step) ** steps.count(step)
        if box > 1:
            density[1:] *= self._gain(box)[1:] / self._gain(1)[1:]
        return np.asarray(fft.irfft(density, self.n)[:count])

    def of_frequency(self) -> Floats:
        return self.filtered((1,), 1, self.n - 1)

    def circulants(self, most: int = 3) -> list[Circulant]:
        return [Circulant(0, self.n, self._eigenvalues)]


class _Stationary(Covariance):
    """The models with stationary differences.

    Each power law starts from the fewest differences that make it stationary. A filter's step is
    then a moving sum of those differences, so no growing function such as |k|^3 is ever
    differenced and no digits cancel at long lags.
    """

    def __init__(self, shape: Shape, n: int) -> None:
        super().__init__(shape, n)
        self._tables: dict[tuple[int, tuple[float, ...]], Floats] = {}
        self._processes = [ProcessTables(process, n) for process in shape.processes]
        self._rooms = np.empty((2, 0))

    def check_converges(self, differences: int) -> None:
        steepest = min((alpha for alpha, _ in self.shape.parts), default=0.0)
        bound = 1 - 2 * differences
        if steepest <= bound:
            raise InputError(
                "noise.alpha",
                f"the Allan family diverges for alpha = {steepest:g} in the {self.shape.model} "
                "model; the Hadamard deviations hdev and ohdev converge",
                f"{bound} < alpha <= 2",
            )

    def _groups(self, most: int) -> dict[int, tuple[float, ...]]:
        groups: dict[int, tuple[float, ...]] = {}
        for alpha, _ in self.shape.parts:
            order = min(autocovariance.differences_needed(alpha), most)
            groups[order] = (*groups.get(order, ()), alpha)
        return groups

    def _table(self, order: int, alphas: tuple[float, ...], count: int) -> Floats:
        table = self._tables.get((order, alphas))
        if table is None or table.size < count:
            size = max(count, min(8 * count, self.n))  # a curve asks for ever longer ones
            of = (
                autocovariance.kasdin
                if self.shape.model == "kasdin"
                else autocovariance.bandlimited
            )
            table = np.zeros(size)
            for alpha in alphas:
                part = of(alpha, order, 1 if self._is_white(alpha) else size)
                part *= dict(self.shape.parts)[alpha]
                table[: part.size] += part
            self._tables[order, alphas] = table
        return table[:count]

    def _rooms_for(self, column: Floats) -> Iterator[Floats]:
        """Two work arrays in turn. On a long record, fresh ones cost more than the sums in them."""
        if self._rooms.shape[1] <= column.size:
            self._rooms = np.empty((2, max(column.size, self.n) + 1))
        return cycle(self._rooms)

    def _is_white(self, alpha: float) -> bool:
        return alpha == 2 or (self.shape.model == "kasdin" and alpha % 2 == 0)

    def _reach(self, alpha: float, differences: int, span: int) -> float:
        """The lag past which a filtered power law has 1e-10 of its squared covariance left."""
        if self._is_white(alpha):
            return span + 1
        decay = 2 * (2 * differences - 1 + alpha) - 1  # that tail falls as lag^-decay
        if decay < 1:
            return math.inf
        ringing = 4096 if self.shape.model == "bandlimited" else 0  # from the sharp band edge
        return float(span * (8 + 10 ** (10 / decay) / 4) + ringing)

    def filtered(self, steps: Sequence[int], box: int, count: int, *, trim: bool = False) -> Floats:
        self.check_converges(len(steps))
        span = sum(steps) + box - 1
        groups, lengths = self._groups(len(steps)), {}
        for order, alphas in groups.items():
            reach = max(self._reach(alpha, len(steps), span) for alpha in alphas)
            is_cut = trim or all(map(self._is_white, alphas))
            lengths[order] = int(min(count, reach)) if is_cut else count
        reaches = [min(count, tables.reach + span) for tables in self._processes]
        out = np.zeros(max(*lengths.values(), *reaches, 1) if trim else count)
        for order, alphas in groups.items():
            near = length = lengths[order]
            table, widths = self._table(order, alphas, length + span), (*steps[:order], box)
            if trim and self.shape.model == "kasdin" and order == len(steps) and alphas[0] >= -2:
                near = min(length, _FAR_SPANS * span)
                spread = sum(width**2 - 1 for width in widths) / 12
                add_smoothed(out[near:length], table[near - 1 :], math.prod(widths) ** 2.0, spread)
            out[:near] += self._through(table[: near + span], order, steps, box)[:near]
        for tables, reach in zip(self._processes, reaches, strict=True):
            order = tables.order_for(span, len(steps))
            out[:reach] += self._through(tables.of(order, reach + span), order, steps, box)[:reach]
        return out

    def _through(self, column: Floats, order: int, steps: Sequence[int], box: int) -> Floats:
        """Filters the autocovariance of phase that is already differenced `order` times."""
        rooms = self._rooms_for(column)
        for step in steps[order:]:
            column = differenced(column, step, next(rooms))
        for width in (*steps[:order], box):
            if width > 1:
                column = summed(column, width, next(rooms))
        return column

    def of_frequency(self) -> Floats:
        self.check_converges(2)
        out = np.zeros(self.n - 1)
        for order, alphas in self._groups(2).items():
            table = self._table(order, alphas, self.n)
            if order == 0:
                table = differenced(table, 1, next(self._rooms_for(table)))
            elif order == 2:
                table = -integrate(np.cumsum(table) - table[0] / 2)
            out += table[: out.size]
        for tables in self._processes:
            out += tables.of(1, out.size)
        return out

    def circulants(self, most: int = 3) -> list[Circulant]:
        margin = max((tables.reach for tables in self._processes), default=0) // 2
        half = fft.next_fast_len(max(self.n, 32, self.n // 2 + margin), real=True)
        out = []
        for order, alphas in self._groups(most).items():
            eigenvalues = fft.dct(self._table(order, alphas, half + 1), type=1)
            if eigenvalues.min() < -1e-12 * eigenvalues.max():
                raise ArithmeticError("the circulant embedding is not positive definite")
            out.append(Circulant(order, 2 * half, np.maximum(eigenvalues, 0)))
        for tables in self._processes:
            order = tables.process.order
            out.append(Circulant(order, 2 * half, tables.density(order, half)))
        return out
