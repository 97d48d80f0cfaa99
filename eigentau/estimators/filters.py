"""Estimators whose every term is the same linear filter of phase."""

import math
from dataclasses import dataclass, replace

import numpy as np

from eigentau._jit import Bools, Floats, kernel, summing_kernel
from eigentau.estimators.form import (
    Complexes,
    Estimator,
    LinearFilter,
    Taps,
    any_within,
    unless_spoiled,
)
from eigentau.noise.covariance import Covariance
from eigentau.series.record import Record
from eigentau.sums import block_sums, sum_of_squares, total

Steps = tuple[int, int, bool]  # the first two, and whether there is a third

_CHUNK = 1024  # terms at a time, so that they never leave the first-level cache
_ALL = np.empty(0, np.bool_)


@dataclass(frozen=True)
class Filter(LinearFilter):
    """A second or third difference of phase at the lags `steps`, summed over `box` starts in a row.

    So `Filter((m, m))` is x[j + 2m] - 2 x[j + m] + x[j]. The box is a sum, not a mean. Terms start
    every `stride` samples, or only at the first sample if `single`.

    `steps` is two lags, or three equal ones. With a box, `stride` must divide it and every step.
    """

    steps: tuple[int, ...]
    box: int = 1
    stride: int = 1
    single: bool = False

    @property
    def span(self) -> int:
        return sum(self.steps) + self.box - 1

    @property
    def differences(self) -> int:
        return len(self.steps)

    @property
    def lowest_response(self) -> float:
        return float(math.prod(self.steps) * self.box)

    @classmethod
    def like(cls, estimator: Estimator) -> "Filter":
        return cls(*estimator.taps())

    def taps(self) -> Taps:
        return Taps(self.steps, self.box, self.stride, self.single)

    def count(self, n: int) -> int:
        terms = max(0, (n - 1 - self.span) // self.stride + 1)
        return min(terms, 1) if self.single else terms

    def kept(self, record: Record) -> Bools | None:
        spoiled = []
        if record.lost_phase is not None:
            first = self.steps[0]
            spoiled.append(record.lost_phase[first:] | record.lost_phase[:-first])
        if record.lost_frequency is not None:
            spoiled.append(any_within(record.lost_frequency, self.steps[0]))
        if not spoiled:
            return None
        lost = np.logical_or.reduce(spoiled)
        for step in self.steps[1:]:
            lost = lost[step:] | lost[:-step]
        return unless_spoiled(any_within(lost, self.box)[:: self.stride][: self.count(record.n)])

    def terms(self, phase: Floats) -> Floats:
        out = np.empty(self.count(phase.size))
        self._run(phase, None, 1, out)
        return out

    def sums_of_squares(self, phase: Floats, kept: Bools | None, batches: int) -> Floats:
        """The squared terms, summed over consecutive batches of equal length."""
        return self._run(phase, kept, batches, np.empty(0))

    def mean_square(self, phase: Floats, kept: Bools | None) -> float:
        return float(self.sums_of_squares(phase, kept, 1)[0] / self.terms_kept(phase.size, kept))

    def column(self, covariance: Covariance, lags: int, *, trim: bool = False) -> Floats:
        return covariance.filtered(self.steps, self.box, lags, trim=trim)

    def response(self, frequencies: Floats) -> Complexes:
        half = np.pi * (frequencies - np.round(frequencies))
        gain = self.box * np.sinc(self.box * half / np.pi) / np.sinc(half / np.pi)
        for step in self.steps:
            gain = gain * 2j * np.sin(step * half)
        return np.asarray(gain * np.exp(1j * half * self.span))

    def _run(self, phase: Floats, kept: Bools | None, batches: int, out: Floats) -> Floats:
        if len(self.steps) != 2 and self.steps != self.steps[:1] * 3:
            raise ValueError("the sums take two steps, or three equal ones")
        if self.box > 1 and any(length % self.stride for length in (*self.steps, self.box)):
            raise ValueError("with a box, the stride must divide the box and every step")
        count, dense = self.count(phase.size), self
        if self.box > 1 and self.stride > 1:
            # Strided boxes are whole blocks of samples, so the blocks can be summed first.
            phase, shrink = block_sums(phase - phase[0], self.stride), self.stride
            steps = tuple(step // shrink for step in self.steps)
            dense = replace(self, steps=steps, box=self.box // shrink, stride=1)
        form = (dense.steps[0], dense.steps[1], len(dense.steps) == 3)
        flags = _ALL if kept is None else kept
        return _sweep(phase, form, dense.box, dense.stride, count, flags, batches, out)


@kernel
def bracket(first: float, early: float, late: float, last: float) -> float:
    """A difference of differences: the inner ones cancel a phase offset before any rounding."""
    return (last - late) - (early - first)


@kernel
def _third(x0: float, x1: float, x2: float, x3: float) -> float:
    return bracket(x1, x2, x2, x3) - bracket(x0, x1, x1, x2)


@kernel
def _differences(x: Floats, steps: Steps, stride: int, out: Floats) -> None:
    """Fills `out`. The unit-stride loops are apart so that they vectorise."""
    a, b, is_third = steps
    xa, xb, xab, xaab = x[a:], x[b:], x[a + b :], x[2 * a + b :]
    if stride > 1:
        for i in range(out.size):
            j = i * stride
            if is_third:
                out[i] = _third(x[j], xa[j], xab[j], xaab[j])
            else:
                out[i] = bracket(x[j], xa[j], xb[j], xab[j])
    elif is_third:
        for j in range(out.size):
            out[j] = _third(x[j], xa[j], xab[j], xaab[j])
    else:
        for j in range(out.size):
            out[j] = bracket(x[j], xa[j], xb[j], xab[j])


@summing_kernel
def _squares(x: Floats, steps: Steps, count: int) -> float:
    """The sum of squares in the commonest case, which is quicker with nothing to store."""
    a, _, is_third = steps
    x1, x2, x3 = x[a:], x[2 * a :], x[3 * a :]
    squares = 0.0
    if is_third:
        for j in range(count):
            squares += _third(x[j], x1[j], x2[j], x3[j]) ** 2
    else:
        for j in range(count):
            squares += bracket(x[j], x1[j], x1[j], x2[j]) ** 2
    return squares


@kernel
def _slide(running: float, terms: Floats, leaving: Floats) -> float:
    """Turns the entering terms into box sums. `running` is a box less its last member."""
    for j in range(0, terms.size - 1, 2):  # two at a time halves the chain of dependent additions
        first, second = terms[j], terms[j + 1]
        change = first - leaving[j]
        terms[j], terms[j + 1] = running + first, running + (change + second)
        running += change + (second - leaving[j + 1])
    if terms.size % 2:
        first = terms[-1]
        terms[-1] = running + first
        running += first - leaving[-1]
    return running


@kernel
def _sweep(
    x: Floats,
    steps: Steps,
    box: int,
    stride: int,
    count: int,
    kept: Bools,
    batches: int,
    out: Floats,
) -> Floats:
    """Sum the squared terms by batch, and leave the terms in `out` unless it is empty."""
    sums = np.zeros(batches)
    buffer, leaving = np.empty(_CHUNK), np.empty(_CHUNK)
    running = 0.0
    for start in range(0, box - 1, _CHUNK):
        terms = buffer[: min(_CHUNK, box - 1 - start)]
        _differences(x[start:], steps, stride, terms)
        running += total(terms)
    for batch in range(batches):
        first, end = count * batch // batches, count * (batch + 1) // batches
        if box == stride == 1 and steps[0] == steps[1] and kept.size == out.size == 0:
            sums[batch] = _squares(x[first:], steps, end - first)
            continue
        for start in range(first, end, _CHUNK):
            size = min(_CHUNK, end - start)
            terms = out[start : start + size] if out.size else buffer[:size]
            _differences(x[start * stride + box - 1 :], steps, stride, terms)
            if box > 1:
                _differences(x[start:], steps, stride, leaving[:size])
                running = _slide(running, terms, leaving[:size])
            if kept.size:
                flags = kept[start:]
                for j in range(size):
                    terms[j] *= flags[j]
            sums[batch] += sum_of_squares(terms)
    return sums
