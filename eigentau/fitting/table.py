"""The variances that a noise model must explain, each with its window on the spectrum.

Bands of the periodogram resolve the spectrum's shape. Over the last few octaves a taper would
waste the little that there is to know, and Hadamard variances take over.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from eigentau._jit import Floats
from eigentau.fitting import tuning
from eigentau.fitting.bridging import through_bridges
from eigentau.fitting.frequency_grid import PER_OCTAVE, FrequencyGrid
from eigentau.fitting.octaves import OctaveVariance
from eigentau.fitting.peaks import Peaks
from eigentau.series.stretches import Stretches


@dataclass(frozen=True)
class Table:
    """One row for each variance: first the bands, then the octaves."""

    grid: FrequencyGrid
    windows: Floats  # rows by cells
    measured: Floats
    chance_edf: Floats
    tolerances: Floats
    periods: Floats  # in samples: where each row looks
    octaves: tuple[OctaveVariance, ...]

    @property
    def edf(self) -> Floats:
        return np.asarray(1 / (1 / self.chance_edf + self.tolerances**2 / 2))

    @property
    def independent_edf(self) -> Floats:
        """For a likelihood that takes the rows as independent."""
        is_octave = np.arange(self.measured.size) >= self.measured.size - len(self.octaves)
        return np.asarray(self.edf / np.where(is_octave, tuning.OCTAVE_OVERLAP, 1.0))

    @property
    def has_bands(self) -> bool:
        return self.measured.size > len(self.octaves)


def make_table(
    n: int, octaves: Sequence[OctaveVariance], peaks: Peaks | None, stretches: Stretches
) -> Table:
    grid = FrequencyGrid.for_octaves(n.bit_length())
    windows, measured, edf, periods = np.empty((0, grid.f.size)), *np.empty((3, 0))
    first_m = 1
    if peaks is not None:
        while (
            tuning.OCTAVE_TOP / (2 * first_m)
            >= tuning.CYCLES_AT_LOWEST_BAND * peaks.periodogram.taper.resolution
        ):
            first_m *= 2
    if peaks is not None and first_m > 2:
        length = peaks.periodogram.length
        bins, grid = _band_edges(grid, peaks, tuning.OCTAVE_TOP / first_m)
        edges = (bins - 0.5) / length
        overlap = np.minimum(edges[1:, None], grid.edges[1:])
        windows = np.maximum(overlap - np.maximum(edges[:-1, None], grid.edges[:-1]), 0.0)
        windows /= windows.sum(axis=1, keepdims=True)
        sums = np.add.reduceat(peaks.periodogram.density[: bins[-1]], bins[:-1])
        measured, edf = sums / np.diff(bins), np.diff(bins) * peaks.periodogram.edf_per_bin
        periods = 2 / (edges[1:] + edges[:-1])
        octaves = [octave for octave in octaves if octave.m >= first_m]

    windows = np.array([*windows, *(grid.window(octave.term) for octave in octaves)])
    is_bridged = np.array([True] * measured.size + [octave.is_bridged for octave in octaves])
    windows[is_bridged] = through_bridges(windows[is_bridged], grid, stretches)
    tolerances = [tuning.BAND_TOLERANCE, tuning.OCTAVE_TOLERANCE]
    white_fm = np.ones(grid.f.size)  # an octave's scatter depends little on the noise
    return Table(
        grid=grid,
        windows=windows,
        measured=np.r_[measured, [octave.variance for octave in octaves]],
        chance_edf=np.r_[
            edf, [grid.edf(octave.term, white_fm, octave.terms) for octave in octaves]
        ],
        tolerances=np.repeat(tolerances, [measured.size, len(octaves)]),
        periods=np.r_[periods, [2.0 * octave.m for octave in octaves]],
        octaves=tuple(octaves),
    )


def _band_edges(
    grid: FrequencyGrid, peaks: Peaks, lowest: float
) -> tuple[np.ndarray, FrequencyGrid]:
    """The first bin of each band and the one past the last; and cells as fine as those bands."""
    length = peaks.periodogram.length
    edges = grid.edges[:: PER_OCTAVE // tuning.BANDS_PER_OCTAVE]
    edges = np.r_[lowest, edges[edges > 1.06 * lowest]]
    for hump in peaks.humps:  # bands widen step by step away from it
        steps = np.arange(0, 4 * np.log2(max(0.15 * hump * length, 2)))
        away = (2 ** (steps / 4) - 0.5) / length
        edges = np.r_[edges, hump + away[::4], hump - away[::4]]
        finer = np.unique(np.r_[grid.edges, hump + away, hump - away])
        grid = FrequencyGrid(finer[finer <= 0.5])
    return np.unique(np.ceil(edges[(edges >= lowest) & (edges <= 0.5)] * length).astype(int)), grid
