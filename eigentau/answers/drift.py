"""Linear frequency drift by generalised least squares, under the record's own noise.

A plain line through the frequency leans on the two end samples of phase, which is poor under
white PM. Here the frequency is first averaged under a few dozen overlapping triangles, which are
differences of block means of phase. Their covariance is small enough to invert.
"""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np
from scipy import fft, linalg

from eigentau._jit import Bools, Floats
from eigentau.fitting.peaks import Sinusoid, wave
from eigentau.series.drift import Drift
from eigentau.series.record import Record
from eigentau.series.stretches import runs_of

Density = Callable[[Floats], Floats]  # two-sided, of differences of phase, at cycles per sample

_FEWEST_BLOCKS = 32
_ALIASES = 16  # of the block rate, over which the spectrum is summed
_FEWEST_SPARE = 8  # triangles that must remain beyond those that slow lines use up


@dataclass(frozen=True)
class DriftFit:
    slope: float  # phase per sample squared
    sigma: float
    weights: Callable[[], Drift]  # as long as the record, so only made if needed


def fit_drift(record: Record, density: Density, lines: Sequence[Sinusoid]) -> DriftFit:
    """The estimate is blind to any sinusoid at the frequency of a slow line."""
    triangles = _Triangles(record)
    usable = triangles.totals > np.median(triangles.totals) / 4
    if np.count_nonzero(usable) < 4:
        return plain_drift(record, density)
    changes = np.diff(record.phase)
    design = [np.ones(usable.size), triangles.means(_centres(record))]
    for line in lines:
        if line.f * triangles.width < 0.5 and len(design) + _FEWEST_SPARE < usable.sum():
            turning = np.diff(wave(line.f, record.n)) / line.f
            design += [triangles.means(turning.real), triangles.means(turning.imag)]

    covariance = triangles.covariance(density)[usable][:, usable]
    columns = np.array(design).T[usable]
    columns[:, 1] /= record.n
    # Lagrange's equations for the least variance among weights that see the slope alone.
    system = np.block(
        [[covariance / covariance.max(), columns], [columns.T, np.zeros((len(design),) * 2)]]
    )
    target = np.eye(len(system))[len(columns) + 1] / record.n
    shares = np.zeros(usable.size)
    shares[usable] = linalg.lstsq(system, target, cond=1e-14)[0][: len(columns)]
    slope = float(shares @ triangles.means(changes - changes[changes.size // 2]))
    if not record.gaps:
        sigma = math.sqrt(max(float(shares[usable] @ covariance @ shares[usable]), 0.0))
        return DriftFit(slope, sigma, lambda: Drift(triangles.weights(shares)))
    drift = Drift(_even_across_gaps(triangles.weights(shares), record))
    return DriftFit(slope, _sigma(drift, density), lambda: drift)


def plain_drift(record: Record, density: Density) -> DriftFit:
    """The least-squares line, for a record that is too short or too broken for anything better."""
    drift = Drift.of(record)
    return DriftFit(drift.slope(record.phase), _sigma(drift, density), lambda: drift)


class _Triangles:
    """Weights on the differences of phase: each rises over one block and falls over the next."""

    def __init__(self, record: Record) -> None:
        self._size = record.n - 1
        self.width = max(1, record.n // _FEWEST_BLOCKS)
        self._blocks = (self._size - 1) // self.width if self.width > 1 else self._size
        start = (self._size - self._blocks * self.width) // 2
        self._part = slice(start, start + self._blocks * self.width)
        rise = np.arange(1.0, self.width + 1)
        self._ramps = np.c_[rise, self.width - rise]
        self._known = _known_intervals(record, self.width)
        self._whole = np.full(self._blocks - (self.width > 1), float(self.width**2))
        self.totals = self._whole if self._known is None else self._sums(self._known)

    def _sums(self, values: Floats | Bools, power: int = 1) -> Floats:
        halves = values[self._part].reshape(self._blocks, self.width) @ self._ramps**power
        return np.asarray(halves[:-1, 0] + halves[1:, 1] if self.width > 1 else halves[:, 0])

    def means(self, values: Floats) -> Floats:
        masked = values if self._known is None else values * self._known
        return self._sums(masked) / np.maximum(self.totals, 1.0)

    def weights(self, shares: Floats) -> Floats:
        """On each interval, for this mixture of the triangles' means."""
        heights, weights = shares / np.maximum(self.totals, 1.0), np.zeros(self._size)
        pairs = np.c_[np.r_[heights, 0.0], np.r_[0.0, heights]][: self._blocks]
        weights[self._part] = (pairs @ self._ramps.T).ravel()
        return weights if self._known is None else weights * self._known

    def covariance(self, density: Density) -> Floats:
        """Of the means, but for a part that they all share."""
        count, width = self.totals.size, self.width
        points = 8 * count
        f = (np.arange(points * min(2 * _ALIASES, width)) + 0.5) / (2 * points * width)
        gain = (np.sinc(f * width) / np.sinc(f)) ** 4 * 4 * np.sin(np.pi * f * width) ** 2
        power = np.pad(gain * density(f) / (points * width), (0, -f.size % (2 * points)))
        folded = power.reshape(-1, 2 * points).sum(axis=0)
        of_changes = fft.dct(folded[:points] + folded[: points - 1 : -1])[: count - 1] / 2
        summing = np.tri(count, count - 1, -1)
        covariance = summing @ linalg.toeplitz(of_changes) @ summing.T
        if self._known is not None:
            # Each edge of a gap lets in one sample's phase noise, and fewer intervals are left.
            f = (np.arange(64) + 0.5) / 128
            at_edge = float(np.mean(density(f) * 4 * np.sin(np.pi * f) ** 2)) / 6
            edges = np.diff(self._known, prepend=self._known[0])
            totals = np.maximum(self.totals, 1.0)
            extra = at_edge * self._sums(edges, 2) / totals**2
            covariance += np.diag(extra + of_changes[0] / 2 * (self._whole / totals - 1))
        return np.asarray(covariance)


def _known_intervals(record: Record, longest: int) -> Bools | None:
    """Lost phase leaves its mean frequency known, which is of use unless the hole is long."""
    known = np.ones(record.n - 1, np.bool_)
    if record.lost_frequency is not None:
        known &= ~record.lost_frequency
    if record.lost_phase is not None:
        begin, end = runs_of(record.lost_phase)
        is_hole = (end - begin > longest) | (begin == 0) | (end == record.n)
        for first, past in zip(begin[is_hole], end[is_hole], strict=True):
            known[max(first - 1, 0) : past] = False
    return None if known.all() else known


def _centres(record: Record) -> Floats:
    """The differences that a parabola of unit slope has in this record."""
    return _even_across_gaps(np.arange(1 - record.n / 2, record.n / 2 - 0.5), record)


def _even_across_gaps(values: Floats, record: Record) -> Floats:
    """Replaces values on intervals by their mean across each gap in the phase, in place."""
    if record.lost_phase is not None:
        touched = np.flatnonzero(record.lost_phase[1:] | record.lost_phase[:-1])
        starts = np.flatnonzero(~record.lost_phase[touched] | (touched == 0))
        lengths = np.diff(starts, append=touched.size)
        values[touched] = (np.add.reduceat(values[touched], starts) / lengths).repeat(lengths)
    return values


def _sigma(drift: Drift, density: Density) -> float:
    """From the weights' own frequency response, in bins that widen with frequency."""
    length = 2 * fft.next_fast_len(max(drift.weights.size, 256), real=True)
    power = np.abs(fft.rfft(drift.weights, length)) ** 2
    starts = np.unique(np.geomspace(1, power.size, 512, endpoint=False).astype(np.int64))
    f = (starts + np.r_[starts[1:], power.size] - 1) / (2 * length)
    lowest = np.array([0.25 / length])  # stands for bin zero, where the response is 2 pi f
    at_zero = float(density(lowest)[0] * (2 * np.pi * lowest[0]) ** 2)
    return math.sqrt((2 * np.add.reduceat(power, starts) @ density(f) + at_zero) / length)
