"""Estimators whose every term is the same linear filter of phase."""

from dataclasses import dataclass, replace

import numpy as np

from eigentau._jit import Bools, Floats, kernel
from eigentau.noise.covariance import Covariance
from eigentau.record import Record
from eigentau.sums import block_sums, sum_of_squares

_CHUNK = 2048  # terms at a time, so that they never leave the first-level cache
_ALL = np.empty(0, np.bool_)


@dataclass(frozen=True)
class Filter:
    """Differences x[j + step] - x[j] for each of two or three steps, then a sum of `box` of them.

    Terms start every `stride` samples, or only at the first sample if `single`.
    """

    steps: tuple[int, ...]
    box: int = 1
    stride: int = 1
    single: bool = False

    @property
    def span(self) -> int:
        """Sample intervals between the ends of one term."""
        return sum(self.steps) + self.box - 1

    @property
    def sees_drift(self) -> bool:
        return len(self.steps) == 2

    def count(self, n: int) -> int:
        """Terms in an unbroken record."""
        terms = max(0, (n - 1 - self.span) // self.stride + 1)
        return min(terms, 1) if self.single else terms

    def kept(self, record: Record) -> Bools | None:
        """Which terms no gap touches; None if that is all of them."""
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
        lost = any_within(lost, self.box)[:: self.stride][: self.count(record.n)]
        return ~lost if lost.any() else None

    def terms(self, phase: Floats) -> Floats:
        """The value of every term."""
        out = np.empty(self.count(phase.size))
        self._run(phase, None, 1, out)
        return out

    def sums_of_squares(self, phase: Floats, kept: Bools | None, batches: int) -> Floats:
        """The squared terms, summed over consecutive batches of equal length."""
        return self._run(phase, kept, batches, np.empty(0))

    def mean_square(self, phase: Floats, kept: Bools | None) -> float:
        terms = self.count(phase.size) if kept is None else np.count_nonzero(kept)
        return float(self.sums_of_squares(phase, kept, 1)[0] / terms)

    def expected(self, covariance: Covariance) -> float:
        return float(covariance.filtered(self.steps, self.box, 1)[0])

    def _run(self, phase: Floats, kept: Bools | None, batches: int, out: Floats) -> Floats:
        count, dense = self.count(phase.size), self
        if self.box > 1 and self.stride > 1:
            # Strided boxes are whole blocks of samples, so the blocks can be summed first.
            phase, shrink = block_sums(phase, self.stride), self.stride
            steps = tuple(step // shrink for step in self.steps)
            dense = replace(self, steps=steps, box=self.box // shrink, stride=1)
        a, b, c = (*dense.steps, 0)[:3]
        flags = _ALL if kept is None else kept
        return _sweep(phase, (a, b, c), dense.box, dense.stride, count, flags, batches, out)


def any_within(flags: Bools, width: int) -> Bools:
    """Whether any of each `width` consecutive flags is set."""
    covered = 1
    while covered < width:
        shift = min(covered, width - covered)
        flags = flags[shift:] | flags[:-shift]
        covered += shift
    return flags


@kernel
def _differences(x: Floats, steps: tuple[int, int, int], stride: int, out: Floats) -> None:
    """Nested differences: the inner ones cancel a phase offset before anything is rounded."""
    a, b, c = steps
    xa, xb, xab = x[a:], x[b:], x[a + b :]
    xc, xac, xbc, xabc = x[c:], x[a + c :], x[b + c :], x[a + b + c :]
    if stride == 1 and c == 0:  # the unit-stride loops are apart so that they vectorise
        for j in range(out.size):
            out[j] = (xab[j] - xb[j]) - (xa[j] - x[j])
    elif stride == 1:
        for j in range(out.size):
            out[j] = ((xabc[j] - xbc[j]) - (xac[j] - xc[j])) - ((xab[j] - xb[j]) - (xa[j] - x[j]))
    else:
        for i in range(out.size):
            j = i * stride
            out[i] = (xab[j] - xb[j]) - (xa[j] - x[j])
            if c:
                out[i] = ((xabc[j] - xbc[j]) - (xac[j] - xc[j])) - out[i]


@kernel
def _sweep(
    x: Floats,
    steps: tuple[int, int, int],
    box: int,
    stride: int,
    count: int,
    kept: Bools,
    batches: int,
    out: Floats,
) -> Floats:
    """Sum the squared terms by batch, and copy the terms to `out` unless it is empty."""
    sums = np.zeros(batches)
    buffer, leaving = np.empty(_CHUNK), np.empty(_CHUNK)
    running = 0.0  # the sum over a box, less its last member
    for start in range(0, box - 1, _CHUNK):
        terms = buffer[: min(_CHUNK, box - 1 - start)]
        _differences(x[start:], steps, 1, terms)
        running += terms.sum()
    for batch in range(batches):
        end = count * (batch + 1) // batches
        for start in range(count * batch // batches, end, _CHUNK):
            terms = buffer[: min(_CHUNK, end - start)]
            _differences(x[start * stride + box - 1 :], steps, stride, terms)
            if box > 1:
                _differences(x[start:], steps, 1, leaving[: terms.size])
                for j in range(terms.size):
                    entering = terms[j]
                    terms[j] = running + entering
                    running += entering - leaving[j]
            if kept.size:
                flags = kept[start:]
                for j in range(terms.size):
                    terms[j] *= flags[j]
            if out.size:
                target = out[start:]
                for j in range(terms.size):
                    target[j] = terms[j]
            sums[batch] += sum_of_squares(terms)
    return sums
