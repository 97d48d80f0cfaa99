"""Phase that wraps around, as a counter's does when it measures to the nearest edge."""

import math
from dataclasses import dataclass

import numpy as np

from eigentau._jit import Floats, Ints
from eigentau.errors import InputError

_CLEAR = 8.0  # a wrap is at least so many times the scatter of an ordinary phase difference
_FEWEST_SPIKES = 3  # fewer one-sample visits to the far edge are outliers


@dataclass(frozen=True)
class Wraps:
    period_s: float
    places: Ints  # the first sample after each
    turns: Floats  # -1 where the phase fell by a period, 1 where it rose
    is_clear: bool  # whether the phase seldom moves by half a period, so that they can be counted


def unwrapped(phase: Floats, wrap_s: float) -> tuple[Floats, Wraps]:
    """Each difference is brought nearest to the record's usual rate, also across gaps."""
    if not 0 < wrap_s < math.inf:
        raise InputError("wrap_s", f"{wrap_s} is out of range", "a finite period > 0, in seconds")
    known = np.flatnonzero(~np.isnan(phase))
    changes, lengths = np.diff(phase[known]) / wrap_s, np.diff(known)
    shortest = lengths == lengths.min()
    centre = np.angle(np.exp(2j * np.pi * changes[shortest]).sum()) / (2 * np.pi)
    usual = np.median(changes[shortest] - np.round(changes[shortest] - centre)) / lengths.min()
    turns = np.round(changes - usual * lengths)
    is_clear = bool(np.mean(np.abs(changes - usual * lengths - turns) > 0.4) <= 0.01)
    whole = phase.copy()
    whole[known[1:]] -= wrap_s * np.cumsum(turns)
    return whole, Wraps(wrap_s, known[1:][turns != 0], turns[turns != 0], is_clear)


def period_of_wraps(phase: Floats, changes: Floats, rounding: float) -> float:
    """Zero unless the `changes` of the phase include equal jumps across its whole range."""
    span = float(np.nanmax(phase) - np.nanmin(phase))
    sample = changes[:: 1 + changes.size // 1024]
    sample = sample[~np.isnan(sample)]
    if sample.size < 8:
        return 0.0
    usual = float(np.median(sample))
    if not max(np.nanmax(changes) - usual, usual - np.nanmin(changes)) > span / 2:
        return 0.0
    jumps = np.flatnonzero(np.abs(changes - usual) > span / 2)
    sizes = np.abs(changes[jumps] - usual)
    scatter = max(1.5 * float(np.median(np.abs(sample - usual))), rounding)
    period, error = float(sizes.mean()), scatter / math.sqrt(sizes.size)
    are_spikes = jumps.size < 2 * _FEWEST_SPIKES and bool(
        np.isin(jumps, np.r_[jumps - 1, jumps + 1, 0, changes.size - 1]).all()
    )
    fits = span < period + 2.5 * error and np.abs(sizes - period).max() < 6 * scatter
    if are_spikes or not fits or period < _CLEAR * scatter or scatter <= rounding:
        return 0.0
    return _roundest(period, 3 * error)


def _roundest(value: float, tolerance: float) -> float:
    """The period within tolerance that, or whose frequency, takes the fewest digits."""
    for digits in range(15):
        for candidate in (float(f"{value:.{digits}e}"), 1 / float(f"{1 / value:.{digits}e}")):
            if abs(candidate - value) <= tolerance:
                return candidate
    return value
