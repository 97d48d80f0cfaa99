"""Peaks of the periodogram. One that a sinusoid removes is a line; any other is a hump of noise."""

import math
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from eigentau._jit import Floats, Ints
from eigentau.fitting import tuning
from eigentau.fitting.periodogram import SCATTER, Periodogram, Taper
from eigentau.series.stretches import Stretches

_SIDE = 24  # bins on each side of a peak that measure the floor under it
_NEAR = 10  # bins on each side that show whether a sinusoid has removed the peak


@dataclass(frozen=True)
class Sinusoid:
    """The real part of `amplitude` exp(2 pi i f t), with t from the record's middle."""

    f: float
    amplitude: complex

    def phase(self, n: int) -> Floats:
        coarse, fine = _tables(self.f, n)
        coarse *= self.amplitude
        table = np.c_[coarse.real, -coarse.imag] @ np.array([fine.real, fine.imag])
        return np.asarray(table.ravel()[:n])


@dataclass(frozen=True)
class Peaks:
    lines: tuple[Sinusoid, ...]
    humps: tuple[float, ...]  # their frequencies
    phase: Floats  # less the lines
    periodogram: Periodogram  # of that phase


def _tables(f: float, n: int) -> tuple[np.ndarray, np.ndarray]:
    """exp(2 pi i f t) as the products of two short tables, which is ten times quicker."""
    side = math.isqrt(n) + 1
    coarse = np.exp(2j * np.pi * (f * (side * np.arange(side) - n // 2) % 1))
    return coarse, np.exp(2j * np.pi * f * np.arange(side))


def find_peaks(phase: Floats, stretches: Stretches, taper: Taper) -> Peaks:
    tapered = taper.apply(phase)
    periodogram = Periodogram.of(tapered, taper)
    lines: list[Sinusoid] = []
    humps: list[float] = []
    tried: list[int] = []
    while len(lines) < tuning.MOST_LINES and len(humps) < tuning.MOST_HUMPS:
        peak = _highest(periodogram, tried)
        if peak is None:
            break
        k, floor = peak
        tried.append(k)
        line, fitted = _fit(_between_bins(periodogram, k), tapered, phase.size, stretches, taper)
        after = Periodogram.of(tapered - fitted, taper)
        near = _near(after, k)
        cycles = line.f / taper.resolution
        clean = max(tuning.LINE_CONTRAST, tuning.LINE_CONTRAST_CYCLES / max(cycles, 1e-9))
        is_line = periodogram.density[k] > near * (
            clean if cycles < tuning.WANDERING_CYCLES else tuning.WANDERING_CONTRAST
        )
        is_line = is_line and line.amplitude != 0  # zero if the fit did not settle
        if is_line and cycles >= tuning.FEWEST_CYCLES and abs(line.f * after.length - k) < 1:
            lines.append(line)
            phase = phase - stretches.bridge(line.phase(phase.size))
            tapered, periodogram = tapered - fitted, after
        if cycles > _NEAR and (near > tuning.PEDESTAL * floor or not is_line):
            humps.append(k / after.length)
    return Peaks(tuple(lines), tuple(humps), phase, periodogram)


def without_line(peaks: Peaks, line: Sinusoid, stretches: Stretches) -> Peaks:
    """With one more line, that was found some other way."""
    phase, taper = (
        peaks.phase - stretches.bridge(line.phase(peaks.phase.size)),
        peaks.periodogram.taper,
    )
    return Peaks(
        (*peaks.lines, line), peaks.humps, phase, Periodogram.of(taper.apply(phase), taper)
    )


def _highest(periodogram: Periodogram, tried: list[int]) -> tuple[int, float] | None:
    """The strongest bin that stands out of the median around it, and that floor."""
    density = periodogram.density
    lobe = periodogram.taper.resolution * periodogram.length
    lowest, end = math.ceil(tuning.FEWEST_CYCLES * lobe), density.size - 2
    if end - lowest < _SIDE:
        return None
    edges = np.unique(np.geomspace(lowest, end, int(12 * math.log2(end / lowest)) + 2).astype(int))
    tops: Ints = np.array([a + density[a:b].argmax() for a, b in pairwise(edges)])
    tops = tops[(density[tops] >= density[tops - 1]) & (density[tops] >= density[tops + 1])]
    for k in tried:
        tops = tops[np.abs(tops - k) > _NEAR * min(lobe, k / (2 * _NEAR))]
    # Neighbours within a quarter of the frequency, and as many below as above where there is room.
    spacing = np.clip(tops // (4 * _SIDE), 1, 32)
    around = tops[:, None] + spacing[:, None] * np.arange(-_SIDE, _SIDE + 1)
    around = np.where(around < 1, around + 2 * _SIDE + 1, np.minimum(around, 2 * end - around))
    floors = np.median(density[around.clip(1, end)], axis=1) / math.log(2)
    # A median of so many independent bins is as good as the mean of half of them.
    bins = _SIDE * np.minimum(1.0, spacing * periodogram.edf_per_bin / 2)
    rarity = math.log(density.size / SCATTER / tuning.FALSE_PEAKS)
    standing = density[tops] > floors * bins * np.expm1(np.minimum(rarity / bins, 50))
    if not standing.any():
        return None
    best = np.flatnonzero(standing)[density[tops[standing]].argmax()]
    return int(tops[best]), float(floors[best])


def _near(periodogram: Periodogram, k: int) -> float:
    """The mean density around a bin, but for the three that a fitted sinusoid empties."""
    reach = round(_NEAR * 2 / (SCATTER * periodogram.edf_per_bin))
    bins = np.arange(
        max(1, k - reach), min(k + min(reach, k + 2), periodogram.density.size - 1) + 1
    )
    return float(periodogram.density[bins].sum() / max(bins.size - 1.5, 1))


def _between_bins(periodogram: Periodogram, k: int) -> float:
    below, at, above = periodogram.density[k - 1 : k + 2] ** 0.25
    return (
        float(k + (above - below) / max(2 * (2 * at - above - below), 1e-300)) / periodogram.length
    )


def _fit(
    f: float, tapered: Floats, n: int, stretches: Stretches, taper: Taper
) -> tuple[Sinusoid, Floats]:
    """The sinusoid that fits best near f, by Gauss-Newton steps; and its tapered differences."""
    times, design = (np.arange(n) - n // 2) / n, np.empty((4, tapered.size))
    for _ in range(8):
        cosine, sine = Sinusoid(f, 1).phase(n), Sinusoid(f, 1j).phase(n)
        for row, phase in enumerate((cosine, sine, times * cosine, times * sine)):
            design[row] = taper.apply(stretches.bridge(phase))
        gram, pulls = design @ design.T, design @ tapered
        solution = np.linalg.lstsq(gram, pulls, rcond=1e-12)[0]
        amplitude, change = complex(*solution[:2]), complex(*solution[2:])
        turn = (change / amplitude).imag if amplitude else 0.0  # radians over the record
        explained = float(solution @ pulls)
        # What a step leaves is of the order of its square, and must lie under the noise.
        if turn**4 * explained < 100 * abs(tapered @ tapered - explained) / n or abs(turn) < 1e-9:
            fitted = solution[:2] @ design[:2]
            fitted += np.array([-amplitude.imag, amplitude.real]) * turn @ design[2:]
            return Sinusoid(f + turn / (2 * np.pi * n), amplitude), fitted
        f += np.clip(turn, -2, 2) / (2 * np.pi * n)
    return Sinusoid(f, 0j), np.zeros(tapered.size)
