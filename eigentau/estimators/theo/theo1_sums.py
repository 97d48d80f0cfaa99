"""Theo1's sum over the windows of unbroken stretches, by whichever of three exact ways is quickest.

- Bracket by bracket, which costs windows x m.
- Every even m at once, by halving (`every_span`), which costs m log^2 m for the longest.
- By convolutions (`theo1_overhang`), which cost about m log m once the stretch is transformed.
"""

import numpy as np

from eigentau._jit import Floats, Ints, kernel, summing_kernel
from eigentau.estimators.filters import bracket
from eigentau.estimators.theo import every_span, theo1_overhang
from eigentau.estimators.theo.held_ends import MOST_LOSS, HeldEnds

_CHUNK = 1024  # windows at a time: their samples stay in the first-level cache for every k
_SHORT = 256  # samples: stretches and windows up to this length go bracket by bracket

# Nanoseconds, only to choose between the ways.
_PER_BRACKET = 0.15
_PER_CONVOLUTION, _PER_CONVOLVED_SAMPLE = 200_000, 100
_PER_HALVED_SAMPLE = 2000


def harmonic(m: int) -> Floats:
    return 1 / np.arange(1, m // 2 + 1)


def over_stretches(phase: Floats, stretches: Ints, spans: Ints) -> tuple[Floats, Ints]:
    """For each m in `spans`, the sum over all windows, and their number."""
    lengths = stretches[:, 1] - stretches[:, 0]
    ordered = np.sort(lengths)[::-1]
    longer = np.searchsorted(-ordered, -spans)  # the stretches that hold a window
    windows = np.r_[0, np.cumsum(ordered)][longer] - longer * spans
    sums, short = np.zeros(spans.size), stretches[lengths <= _SHORT]
    for place in np.flatnonzero(spans < _SHORT * bool(short.size)):
        sums[place] = _by_brackets(phase, spans[place], short)
    for first, end in stretches[lengths > _SHORT]:
        fits = spans < end - first
        sums[fits] += _over_one(phase[first:end], spans[fits])
    return sums, windows


def _over_one(x: Floats, spans: Ints) -> Floats:
    direct = _PER_BRACKET * spans / 2 * (x.size - spans)
    convolved = _PER_CONVOLUTION + _PER_CONVOLVED_SAMPLE * spans
    is_sound = np.minimum(spans, x.size - spans) * MOST_LOSS > x.size
    is_convolved = is_sound & (spans > _SHORT) & (convolved < direct)
    costs = np.where(is_convolved, convolved, direct)
    sums = np.zeros(spans.size)
    longest = int(spans[is_sound].max(initial=0))
    at_once = 2 * _PER_CONVOLUTION + _PER_CONVOLVED_SAMPLE * x.size + _PER_HALVED_SAMPLE * longest
    if costs[is_sound].sum() > at_once:
        is_done = is_sound
        sums[is_done] = every_span.theo1_sums(HeldEnds.of(x, longest))[spans[is_done] // 2]
    elif (is_done := is_convolved).any():
        stretch = theo1_overhang.Stretch(x, int(spans[is_done].max()))
        sums[is_done] = [stretch.sum_windows(lag_weights(harmonic(m))) for m in spans[is_done]]
    whole = np.array([[0, x.size]])
    sums[~is_done] = [_by_brackets(x, m, whole) for m in spans[~is_done]]
    return np.maximum(sums, 0.0)


def lag_weights(by_k: Floats) -> Floats:
    """The sum along each diagonal of one window's matrix."""
    half = by_k.size
    out = np.zeros(2 * half + 1)
    out[1 : half + 1] -= 2 * by_k
    out[half:-1] -= 2 * by_k[::-1]
    out[:-1:2] += by_k[::-1]
    out[0] += 4 * by_k.sum() + by_k[-1]
    out[-1] += by_k.sum()
    return out


def apply(rows: Floats, by_k: Floats, runs: Ints, shares: Floats) -> Floats:
    """Q x for each row, where each run of windows counts by its share."""
    m, lengths = 2 * by_k.size, runs[:, 1] - runs[:, 0]
    direct = 3 * _PER_BRACKET * by_k.size * lengths
    convolved = 2 * _PER_CONVOLUTION / len(rows) + _PER_CONVOLVED_SAMPLE * (m + lengths / 4)
    is_direct, out = direct < convolved, np.zeros(rows.shape)
    if is_direct.any():
        chosen, weights = runs[is_direct], shares[is_direct]
        for row, pulled in zip(np.ascontiguousarray(rows), out, strict=True):
            _apply_brackets(row, by_k, chosen, weights, pulled)
    for (first, end), share in zip(runs[~is_direct], shares[~is_direct], strict=True):
        samples = slice(first, end + m)
        out[:, samples] += share * theo1_overhang.apply(rows[:, samples], by_k, lag_weights(by_k))
    return out


@summing_kernel
def _by_brackets(x: Floats, m: int, stretches: Ints) -> float:
    result = 0.0
    for stretch in range(stretches.shape[0]):
        end = stretches[stretch, 1] - m
        for start in range(stretches[stretch, 0], end, _CHUNK):
            size = min(_CHUNK, end - start)
            first, last = x[start:], x[start + m :]
            chunk = 0.0
            for k in range(1, m // 2 + 1):
                early, late = x[start + k :], x[start + m - k :]
                squares = 0.0
                for j in range(size):
                    squares += bracket(first[j], early[j], late[j], last[j]) ** 2
                chunk += squares / k
            result += chunk
    return result


@kernel
def _apply_brackets(x: Floats, by_k: Floats, runs: Ints, shares: Floats, out: Floats) -> None:
    m, buffer, ends = 2 * by_k.size, np.empty(_CHUNK), np.empty(_CHUNK)
    for run in range(runs.shape[0]):
        for start in range(runs[run, 0], runs[run, 1], _CHUNK):
            size = min(_CHUNK, runs[run, 1] - start)
            first, last = x[start:], x[start + m :]
            ends[:size] = 0.0
            for k in range(1, by_k.size + 1):
                early, late, weight = x[start + k :], x[start + m - k :], shares[run] * by_k[k - 1]
                for j in range(size):
                    buffer[j] = weight * bracket(first[j], early[j], late[j], last[j])
                    ends[j] += buffer[j]
                for target in (out[start + k :], out[start + m - k :]):
                    for j in range(size):
                        target[j] -= buffer[j]
            for target in (out[start:], out[start + m :]):
                for j in range(size):
                    target[j] += ends[j]
