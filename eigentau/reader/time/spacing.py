"""Fit an even grid to times that are rounded, jitter and have holes.

Neighbouring differences count the steps, a least-squares line through the whole record gives the
spacing, and its residuals decide whether the times are even at all.
"""

from dataclasses import dataclass

import numpy as np

from eigentau._jit import Floats

# In steps: how far a time may lie from the grid, and how far before that is worth a mention.
_MOST_JITTER = 0.4
SLIGHT_JITTER = 0.1
_SLIGHT_TILT = 2e-3  # how far the fitted spacing may be from the steps between neighbours


class UnevenError(Exception):
    """The times fit no grid. `row` is where that shows."""

    def __init__(self, row: int, cause: str) -> None:
        super().__init__(row, cause)
        self.row = row
        self.cause = cause


@dataclass(frozen=True)
class Grid:
    index: Floats  # whole numbers from 0; floats, because a wild tag may overflow an integer
    spacing: float
    jitter: float  # the largest distance from the grid

    @property
    def missing(self) -> float:
        return float(self.index[-1] + 1 - self.index.size)

    @property
    def tolerance(self) -> float:
        """How far the spacing could be from the fitted one without the times showing it."""
        return max(2 * self.jitter / float(self.index[-1]), 1e-13 * self.spacing)


def fit_grid(times: Floats, expected: float | None = None) -> Grid:
    """Fit two or more times. An `expected` spacing helps when most samples are missing."""
    index, step = _count_steps(times, expected)
    spacing, misfit = _line(index, times)
    worst = float(misfit.max()) / spacing
    if worst > SLIGHT_JITTER / 2 or (index[1:] == index[:-1]).any():
        lasting = np.minimum(np.minimum(misfit[:-2], misfit[1:-1]), misfit[2:]).max(initial=0)
        del misfit
        ratios, counts = np.diff(times) / step, np.diff(index)
        # Holes that explain away a second spacing leave the single steps off the fitted one.
        single = ratios.sum(where=counts == 1) / max(np.count_nonzero(counts == 1), 1)
        is_forced = counts.min() < 1 or abs(single * step / spacing - 1) > SLIGHT_JITTER
        if worst > SLIGHT_JITTER and 8 < np.count_nonzero(counts == 1) < counts.size:
            # So does a poll that lengthens by nearly a whole factor: by little, but past all doubt.
            scatter = ratios[counts == 1].std() / np.sqrt(np.count_nonzero(counts == 1))
            is_forced |= abs(single * step / spacing - 1) > _SLIGHT_TILT + 5 * scatter
        slips = np.abs(ratios - np.maximum(counts, 1, out=counts), out=counts)
        # Jitter comes and goes. Three times in a row off the line mean that the grid has moved.
        has_moved = lasting / spacing > SLIGHT_JITTER + 3 * np.median(slips)
        if worst > _MOST_JITTER or has_moved or is_forced:
            row = int((slips >= 0.9 * slips.max()).argmax())
            cause = f"the spacing is uneven, with {ratios[row]:.3g} usual steps here"
            raise UnevenError(row + 1, cause)
    return Grid(index, spacing, worst * spacing)


def _count_steps(times: Floats, expected: float | None) -> tuple[Floats, float]:
    """The index of each time, and the step that it was counted with."""
    steps = np.diff(times)
    if steps.min() <= 0:
        row = int((steps <= 0).argmax())
        raise UnevenError(row + 1, "the time repeats" if steps[row] == 0 else "the time goes back")
    step = _typical_step(steps[:: 1 + 2 * (steps.size // 100_000)])
    if expected and 1.5 * expected < step and (np.abs(steps / expected - 1) < SLIGHT_JITTER).any():
        step = expected
    counts = np.rint(steps / step)
    if counts.max() > 1 and (short := (counts >= 1) & (counts <= 4)).any():
        # Counting across a long hole takes a better step than a sample gave.
        total = float(counts.sum(where=short))
        step = float(steps.sum(where=short)) / total
        counts *= step
        counts -= steps
        slip = float(np.abs(counts, out=counts).max(where=short, initial=0))
        step = round_spacing(step, slip * np.sqrt(1 + np.count_nonzero(~short)) / total, 3)
        np.rint(np.divide(steps, step, out=counts), out=counts)
    index = np.zeros(times.size)
    np.cumsum(counts, out=index[1:])
    return index, step


def fit_coarse_grid(times: Floats, resolution: float, expected: float | None) -> Grid | None:
    """Fit times rounded to nearly a whole step, whose differences alone cannot count steps.

    With tags good to 0.864 s, samples 1 s apart differ by 0.864 s or 1.728 s. Only a round
    spacing that puts every tag within its rounding of a distinct grid point is accepted.
    """
    steps = np.diff(times)
    if steps.min() <= 0 or not 0 < steps.min() < 4.5 * resolution:
        return None
    grids = []
    mean = float(steps.mean(where=steps < steps.min() + 1.5 * resolution))
    for spacing in [expected] if expected else [float(f"{mean:.{n}e}") for n in (0, 1)]:
        if spacing < 1.05 * resolution:
            continue
        turns = times / spacing
        turns -= np.angle(np.exp(2j * np.pi * turns[:100_000]).sum()) / (2 * np.pi)
        index = np.rint(turns)
        spread = float(np.ptp(turns - index)) * spacing
        if spread <= 1.02 * resolution and np.diff(index).min() == 1:
            grids.append(Grid(index - index[0], spacing, spread / 2))
    return min(grids, key=lambda grid: grid.missing, default=None)


def is_rounded_ramp(times: Floats, grid: Grid) -> bool:
    """Whether the holes come as regularly as if rounding had made them from a longer spacing."""
    if not 3 <= grid.missing < times.size - 2 or np.diff(grid.index).max() > 2:
        return False
    return bool(_line(np.arange(times.size, dtype=np.float64), grid.index)[1].max() < 0.6)


def round_spacing(spacing: float, tolerance: float, most_digits: int = 15) -> float:
    """The simplest period or rate within `tolerance` of `spacing`, or `spacing` itself."""
    candidates = [
        unit * round(spacing / unit) for unit in (86400.0, 3600.0, 60.0) if spacing < 60 * unit
    ]
    for digits in range(most_digits):
        candidates.append(float(f"{spacing:.{digits}e}"))
        if spacing < 1 and digits < 5:
            candidates.append(1 / float(f"{1 / spacing:.{digits}e}"))
    return next((c for c in candidates if c > 0 and abs(c - spacing) <= tolerance), spacing)


def _typical_step(steps: Floats) -> float:
    """The mean of the shortest common difference."""
    low, median = np.quantile(steps, (0.1, 0.5), method="lower")
    step = float(low if low < 0.6 * median else median)
    for _ in range(3):
        near = np.abs(steps - step) < 0.499 * step
        step = float(steps[near].mean()) if near.any() else step
    return step


def _line(index: Floats, times: Floats) -> tuple[float, Floats]:
    """The least-squares slope, and the size of each residual."""
    # Taking out the chord first leaves small numbers, whose sums lose nothing.
    chord = float((times[-1] - times[0]) / index[-1])
    centred = index - index.mean()
    rest = -chord * index
    rest += times
    rest -= rest.mean()
    tilt = float(np.einsum("i,i", centred, rest) / np.einsum("i,i", centred, centred))
    centred *= tilt
    rest -= centred
    return chord + tilt, np.abs(rest, out=rest)
