"""The covariance of a record of noise, in the forms that the rest of the code needs."""

import math
from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np
from scipy import fft

from eigentau._jit import Floats
from eigentau.errors import InputError
from eigentau.noise import autocovariance
from eigentau.noise.columns import add_smoothed, differenced
from eigentau.noise.laws import Shape
from eigentau.noise.passage import Boxes, Passage, Weighted, step_gain
from eigentau.noise.process_tables import ProcessTables
from eigentau.sums import integrate

_FAR_SPANS = 8  # past so many filter lengths, a Taylor series gives a column to 1e-4 of itself
_RESOLVED = 1e-11  # of the largest eigenvalue: an FFT gives a smaller one few digits
_DIVERGENT = {
    1: "the time interval error diverges for alpha = {alpha:g} in the {model} model",
    2: "the Allan family diverges for alpha = {alpha:g} in the {model} model; the Hadamard "
    "deviations hdev and ohdev converge",
}


@dataclass(frozen=True)
class Circulant:
    """Noise that wraps after `size` samples, and whose `order`-fold sum is phase."""

    order: int
    size: int
    eigenvalues: Floats  # of its covariance matrix, at the frequencies of a real FFT

    @classmethod
    def of_sum(cls, parts: Sequence["Circulant"]) -> "Circulant":
        """One for them all, right up to a polynomial that its order's differences remove."""
        order, size = max(part.order for part in parts), parts[0].size
        if len(parts) == 1:
            return parts[0]
        gain, total = step_gain(1, size), np.zeros(size // 2 + 1)
        for part in parts:
            total += part.eigenvalues * gain ** (order - part.order)
        return cls(order, size, total)

    def shortened(self, n: int, most: int) -> "Circulant":
        """The same first n samples from a circulant of twice their length, if there is one.

        A slow process needs a far longer one in general, but seldom for all its differences.
        """
        half = fft.next_fast_len(n, real=True)
        for order in range(self.order, most + 1 if self.size > 4 * half else 0):
            density = self.eigenvalues * step_gain(1, self.size) ** (order - self.order)
            eigenvalues = fft.dct(fft.irfft(density, self.size)[: half + 1], type=1)
            if eigenvalues.min() > _RESOLVED * eigenvalues.max():
                return Circulant(order, 2 * half, eigenvalues)
        return self


class Covariance(ABC):
    """Second moments of n phase samples."""

    def __init__(self, shape: Shape, n: int) -> None:
        self.shape = shape
        self.n = n
        self._merged: dict[int, Circulant] = {}

    def filtered(self, steps: Sequence[int], box: int, count: int, *, trim: bool = False) -> Floats:
        """Autocovariance at `count` lags, after differences x[j + step] - x[j] and a sum of `box`.

        With `trim`, it stops where the rest holds under 1e-10 of its sum of squares.
        """
        return self._column(Boxes(steps, box), count, trim)

    def weighted(
        self, lag_weights: Floats, differences: int, count: int, *, trim: bool = False
    ) -> Floats:
        """The same for any filter, given the autocorrelation of its weights."""
        return self._column(Weighted(lag_weights, differences), count, trim)

    @abstractmethod
    def _column(self, passage: Passage, count: int, trim: bool) -> Floats: ...

    @abstractmethod
    def of_frequency(self, count: int, differences: int = 2) -> Floats:
        """Autocovariance of first differences, up to a polynomial that `differences` remove."""

    def semivariances(self, count: int) -> Floats:
        """Half the variance of x[k] - x[0], up to a multiple of k^2."""
        of_frequency = self.of_frequency(count - 1)
        return integrate(np.cumsum(of_frequency) - of_frequency[0] / 2)

    @abstractmethod
    def circulants(self, most: int = 3) -> list[Circulant]:
        """Independent noises of order up to `most`, whose phases add up to this covariance."""

    def circulant(self, most: int) -> Circulant:
        """Those as one."""
        if most not in self._merged:
            self._merged[most] = Circulant.of_sum(self.circulants(most)).shortened(self.n, most)
        return self._merged[most]

    @abstractmethod
    def low_band(self, factor: float, n: int, most: int) -> Circulant:
        """The noise below 1 / (2 factor) cycles a sample, for n samples `factor` apart."""

    def check_converges(self, differences: int) -> None:  # noqa: B027 (a finite sum always does)
        """Refuse noise under which a filter with so few differences has no variance."""


def covariance_of(shape: Shape, n: int) -> Covariance:
    if shape.model == "periodic":
        return Wrapped(shape, n, _periodic(shape, n))
    return _Stationary(shape, n)


def _periodic(shape: Shape, n: int) -> Circulant:
    """Ashby's model: independent amplitudes at the record's own Fourier frequencies."""
    f = np.arange(1, n // 2 + 1) / n
    out = np.zeros(f.size + 1)
    for alpha, weight in shape.parts:
        out[1:] += weight / (8 * np.pi**2) * f ** (alpha - 2)
    for process in shape.processes:
        out[1:] += process.density(f, step_gain(1, n)[1:], 0)
    if n % 2 == 0:
        out[-1] /= 2  # the paper's weight of 1/4, where white noise would have 1/2
    return Circulant(0, n, out)


class Wrapped(Covariance):
    """Of the first n samples of a circulant."""

    def __init__(self, shape: Shape, n: int, circulant: Circulant) -> None:
        super().__init__(shape, n)
        self._circulant = circulant

    def _column(self, passage: Passage, count: int, trim: bool) -> Floats:
        noise = self._circulant
        density = noise.eigenvalues * passage.gain(noise.size, noise.order)
        return np.asarray(fft.irfft(density, noise.size)[:count])

    @cached_property
    def _of_frequency(self) -> Floats:
        noise = self._circulant
        gain = step_gain(1, noise.size)[1:] ** (1.0 - noise.order)
        column = fft.irfft(np.r_[0.0, noise.eigenvalues[1:] * gain], noise.size)[: self.n - 1]
        steady = np.full(column.size, noise.eigenvalues[0] / noise.size * (noise.order > 0))
        return np.asarray(column + _summed_up(steady, noise.order - 1))

    def of_frequency(self, count: int, differences: int = 2) -> Floats:
        return self._of_frequency[:count]

    def circulants(self, most: int = 3) -> list[Circulant]:
        return [self._circulant]

    def low_band(self, factor: float, n: int, most: int) -> Circulant:
        noise = self._circulant
        period = round(noise.size / factor)
        eigenvalues = np.zeros(period + 1)  # of two periods, since n may be a sample over one
        eigenvalues[::2] = 2 * noise.eigenvalues[: period // 2 + 1] * period / noise.size
        return Circulant(0, 2 * period, eigenvalues)


def _summed_up(column: Floats, times: int) -> Floats:
    """The autocovariance of a series, up to a polynomial, from that of its differences."""
    for _ in range(times):
        column = -integrate(np.cumsum(column) - column[0] / 2)[:-1]
    return column


@lru_cache(maxsize=64)
def _band_limited_eigenvalues(alpha: float, order: int, half: int) -> Floats:
    table = autocovariance.bandlimited(alpha, order, half + 1)
    return np.asarray(np.maximum(fft.dct(table, type=1), 0.0))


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

    def check_converges(self, differences: int) -> None:
        steepest = min((alpha for alpha, _ in self.shape.parts), default=0.0)
        bound = 1 - 2 * differences
        if steepest <= bound:
            cause = _DIVERGENT[differences].format(alpha=steepest, model=self.shape.model)
            raise InputError("noise.alpha", cause, f"{bound} < alpha <= 2")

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

    def _column(self, passage: Passage, count: int, trim: bool) -> Floats:
        span, differences = passage.span, passage.differences
        self.check_converges(differences)
        groups, lengths = self._groups(differences), {}
        for order, alphas in groups.items():
            reach = max(self._reach(alpha, differences, span) for alpha in alphas)
            is_cut = trim or all(map(self._is_white, alphas))
            lengths[order] = int(min(count, reach)) if is_cut else count
        reaches = [min(count, tables.reach + span) for tables in self._processes]
        out = np.zeros(max(*lengths.values(), *reaches, 1) if trim else count)

        def add(table: Floats, order: int) -> None:
            lags = table.size - span
            out[:lags] += passage.through(table, order)[:lags]

        for order, alphas in groups.items():
            near = length = lengths[order]
            table = self._table(order, alphas, length + span)
            is_smooth = self.shape.model == "kasdin" and order == differences and alphas[0] >= -2
            if trim and is_smooth and length > _FAR_SPANS * span:
                near = _FAR_SPANS * span
                add_smoothed(out[near:length], table[near - 1 :], *passage.smoothing())
            add(table[: near + span], order)
        for tables, reach in zip(self._processes, reaches, strict=True):
            order = tables.order_for(span, differences)
            add(tables.of(order, reach + span), order)
        return out

    def of_frequency(self, count: int, differences: int = 2) -> Floats:
        self.check_converges(differences)
        out = np.zeros(count)
        for order, alphas in self._groups(differences).items():
            table = self._table(order, alphas, count + 1)
            if order == 0:
                table = differenced(table, 1)
            out += _summed_up(table, order - 1)[:count]
        for tables in self._processes:
            out += tables.of(1, count)
        return out

    def _half(self, n: int, factor: float = 1.0) -> int:
        """Half the size of a circulant whose first n samples do not feel it wrap."""
        margin = max((tables.reach for tables in self._processes), default=0) / factor / 2
        return int(fft.next_fast_len(max(n, 32, n // 2 + int(margin)), real=True))

    def circulants(self, most: int = 3) -> list[Circulant]:
        half, out = self._half(self.n), []
        for order, alphas in self._groups(most).items():
            eigenvalues = fft.dct(self._table(order, alphas, half + 1), type=1)
            if eigenvalues.min() < -1e-12 * eigenvalues.max():
                raise ArithmeticError("the circulant embedding is not positive definite")
            out.append(Circulant(order, 2 * half, np.maximum(eigenvalues, 0)))
        for tables in self._processes:
            order = tables.process.order
            out.append(Circulant(order, 2 * half, tables.density(order, half)))
        return out

    def low_band(self, factor: float, n: int, most: int) -> Circulant:
        """A power law is its own likeness at every scale, and a process is given by its density."""
        half, parts = self._half(n, factor), []
        coarse = np.arange(half + 1) / (2 * half)
        f = coarse / factor
        for alpha, weight in self.shape.parts:
            order = min(autocovariance.differences_needed(alpha), most)
            density = _band_limited_eigenvalues(alpha, order, half) * weight * factor ** (1 - alpha)
            if self.shape.model == "kasdin":
                density *= np.sinc(f) ** (alpha - 2)
            parts.append(Circulant(order, 2 * half, density))
        for process in self.shape.processes:
            density = process.density(f, 4 * np.sin(np.pi * f) ** 2, process.order) / factor
            density *= (factor * np.sinc(coarse) / np.sinc(f)) ** (2 * process.order)
            parts.append(Circulant(process.order, 2 * half, density))
        return Circulant.of_sum(parts).shortened(n, most)
