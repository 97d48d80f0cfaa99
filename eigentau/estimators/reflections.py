"""The sum of squares over reflected windows of 3m values, in a time that does not grow with m.

With U the running sum of the values, a second difference of sums of m is a third difference of U.
Where it reaches r samples past the start of the window at i, it has the shape

    F[i - r] + G[i + r] + a[i] + slope[i] p(r),

with one F, G, a and quadratic p for r up to m, and another up to 2m; deeper ones repeat the first.
The product of any two of those four parts sums over i and r by running sums. The window's other
end is the start of the reversed record.
"""

from typing import NamedTuple

import numpy as np

from eigentau._jit import Floats, Ints, kernel, summing_kernel

Quadratic = tuple[float, float, float]  # the coefficients of 1, r and r^2

# Windows are taken a few window lengths at a time, about their own straight line. The running
# sums then stay within a few hundred times the terms, however far the whole record wanders.
_BLOCK_LENGTHS = 4
_LEAST_BLOCK = 24


class _Parts(NamedTuple):
    """The four parts, or half the gradient with respect to each.

    `a` and `slope` start after m zeros, which stand for the windows that are not there.
    """

    f: Floats
    g: Floats
    a: Floats
    slope: Floats


@kernel
def sum_over_windows(u: Floats, m: int, runs: Ints, shares: Floats, gradient: Floats) -> float:
    """Each run of windows counts by its share. Half the gradient is added to `gradient`, unless
    that is empty."""
    length = 3 * m
    most = min(max(_BLOCK_LENGTHS * length, _LEAST_BLOCK), u.size - length + 1)
    work = np.zeros((12, most + length + 1))
    running, pulled, rooms = work[0], work[1] if gradient.size else gradient, work[10:]
    parts = _Parts(work[2], work[3], work[4], work[5])
    pulls = _Parts(work[6], work[7], work[8], work[9])
    result = 0.0
    for run in range(runs.shape[0]):
        for start in range(runs[run, 0], runs[run, 1], most):
            windows = min(most, runs[run, 1] - start)
            size = windows + length - 1
            _integrate_levelled(u[start : start + size], running)
            for is_reversed in range(2):
                squares = _past_start(running, m, windows, parts, pulls, rooms, pulled)
                result += shares[run] * squares
                if gradient.size:
                    out, total = gradient[start : start + size], 0.0
                    for j in range(size):
                        total += pulled[size - j]
                        out[j if is_reversed else size - 1 - j] += shares[run] * total
                for j in range(size // 2 + 1):
                    running[j], running[size - j] = -running[size - j], -running[j]
    return result


@kernel
def _integrate_levelled(u: Floats, out: Floats) -> None:
    """The running sum of u, less the line through the means of its halves."""
    half, early, late = u.size // 2, 0.0, 0.0
    second = u[u.size - half :]
    for j in range(half):
        early += u[j] - u[0]
        late += second[j] - u[0]
    slope = (late - early) / (half * (u.size - half))
    line = early / half - slope * (half - 1) / 2
    total = out[0] = 0.0
    for j in range(u.size):
        total += (u[j] - u[0]) - (line + slope * j)
        out[j + 1] = total


@kernel
def _past_start(
    u0: Floats, m: int, windows: int, parts: _Parts, pulls: _Parts, rooms: Floats, pulled: Floats
) -> float:
    """The 3m squares at the start of each window, from the running sum `u0`.

    Half their gradient with respect to it is left in `pulled`, unless that is empty.
    """
    length, half = 3 * m, 3 * m // 2
    u1, u2, u3, early, late = u0[m:], u0[2 * m :], u0[length:], u0[half:], u0[length - half :]
    f, g, a, slope = parts.f, parts.g, parts.a[m:], parts.slope[m:]
    per_step, wanted = 1 / (half * (length - half)), pulled.size > 0
    a[windows : windows + m] = slope[windows : windows + m] = pulls.slope[:windows] = 0.0
    for i in range(windows):
        slope[i] = ((u3[i] - late[i]) - (early[i] - u0[i])) * per_step
    for i in range(windows):  # r = 0
        a[i] = (u3[i] - u0[i]) - 3 * (u2[i] - u1[i])
    result = _dot(a, a, windows)
    if wanted:
        pulled[: windows + length] = 0.0
        for steps, weight in enumerate((-1.0, 3.0, -3.0, 1.0)):
            _add(pulled, steps * m, weight, a, windows)

    size, after = windows + m - 1, u0[1:]  # r = 1 to m, each of which occurs twice
    for j in range(size):
        f[j] = u2[j] - 3 * u1[j] + 3 * u0[j]
    for j in range(size):
        g[j] = after[j]
    for i in range(windows):
        a[i] = -2 * u0[i]
    result += _squares(m, windows, m, (-1.0, -2.0, -1.0), 2.0, parts, pulls, rooms, wanted)
    if wanted:
        for steps, weight in enumerate((3.0, -3.0, 1.0)):
            _add(pulled, steps * m, 2 * weight, pulls.f, size)
        _add(pulled, 1, 2.0, pulls.g, size)
        _add(pulled, 0, -4.0, pulls.a, windows)

    if m > 1:  # r = m + 1 to 2m - 1
        size, further = windows + m - 2, u0[m + 1 :]
        for j in range(size):
            f[j] = g[j] = further[j] - 3 * after[j]
        for i in range(windows):
            a[i] = 4 * u0[i]
        p = (3.0 - (m + 1.0) ** 2, 4.0 - 2.0 * m, 2.0)
        result += _squares(m, windows, m - 1, p, 1.0, parts, pulls, rooms, wanted)
        if wanted:
            for on in (pulls.f, pulls.g):
                _add(pulled, 1, -3.0, on, size)
                _add(pulled, m + 1, 1.0, on, size)
            _add(pulled, 0, 4.0, pulls.a, windows)
    if wanted:
        for offset, sign in ((0, 1.0), (half, -1.0), (length - half, -1.0), (length, 1.0)):
            _add(pulled, offset, sign * per_step, pulls.slope, windows)
    return result


@kernel
def _squares(
    m: int,
    windows: int,
    depth: int,
    p: Quadratic,
    times: float,
    parts: _Parts,
    pulls: _Parts,
    rooms: Floats,
    wanted: bool,
) -> float:
    """`times` the sum over i and r < depth of (F[i + depth - 1 - r] + G[i + r] + a + slope p(r))^2.

    The slope's pull is added to, `times` over; the others are set.
    """
    size, last = windows + depth - 1, depth - 1.0
    backwards = (p[0] + last * (p[1] + last * p[2]), -p[1] - 2 * last * p[2], p[2])
    sum_p = sum_square = 0.0
    for r in range(depth):
        value = p[0] + r * (p[1] + r * p[2])
        sum_p += value
        sum_square += value * value
    _with_opposite(parts.f, parts.g, windows, depth, rooms[0], pulls.f)
    _with_opposite(parts.g, parts.f, windows, depth, rooms[0], pulls.g)
    result = _dot(parts.f, pulls.f, size) + _dot(parts.g, pulls.g, size)

    a, slope, plain, weighted = parts.a[m:], parts.slope[m:], pulls.a, rooms[1]
    plain[:windows] = weighted[:windows] = 0.0
    _add_sliding(parts.f, depth, backwards, windows, plain, weighted)
    _add_sliding(parts.g, depth, p, windows, plain, weighted)
    result += _dot(a, plain, windows) + _dot(slope, weighted, windows)
    for i in range(windows):
        plain[i] += depth * a[i] + sum_p * slope[i]
        weighted[i] += sum_p * a[i] + sum_square * slope[i]
    result += _dot(a, plain, windows) + _dot(slope, weighted, windows)
    if wanted:
        _add(pulls.slope, 0, times, weighted, windows)
        first, sums, unused = m - depth + 1, rooms[0], rooms[1]
        sums[:size] = 0.0
        _add_sliding(parts.a[first:], depth, p, size, sums, unused)
        for on, shape in ((pulls.f, p), (pulls.g, backwards)):
            _add(on, 0, 1.0, sums, size)
            _add_sliding(parts.slope[first:], depth, shape, size, unused, on)
    return times * result


@kernel
def _with_opposite(
    own: Floats, other: Floats, windows: int, depth: int, room: Floats, out: Floats
) -> None:
    """For each own[j], the sum of own[j] + other[.] over the terms that it is in.

    From one window to the next, the other part's index goes up by two.
    """
    before = latest = room[0] = room[1] = 0.0
    for j in range(windows + depth - 1):
        before, latest = latest, before + other[j]
        room[j + 2] = latest
    for j in range(windows + depth - 1):
        first, last = max(0, j - depth + 1), min(windows - 1, j)
        low, high = np.uint64(2 * first + depth - 1 - j), np.uint64(2 * last + depth + 1 - j)
        out[j] = (last - first + 1) * own[j] + (room[high] - room[low])


@kernel
def _add_sliding(
    values: Floats, width: int, p: Quadratic, count: int, plain: Floats, weighted: Floats
) -> None:
    """Adds the sums of values[i + r] and of p(r) values[i + r], over r < width."""
    total = by_step = by_p = 0.0  # the middle one is weighted by p(r) - p(r - 1)
    for r in range(width):
        total += values[r]
        by_step += (p[1] + (2 * r - 1) * p[2]) * values[r]
        by_p += (p[0] + r * (p[1] + r * p[2])) * values[r]
    p_in, p_out = p[0] + (width - 1) * (p[1] + (width - 1) * p[2]), p[0] - p[1] + p[2]
    step_in, step_out = p[1] + (2 * width - 3) * p[2], p[1] - 3 * p[2]
    ahead = values[width:]
    for i in range(count):
        plain[i] += total
        weighted[i] += by_p
        by_p += (p_in * ahead[i] - p_out * values[i]) - by_step
        by_step += (step_in * ahead[i] - step_out * values[i]) - 2 * p[2] * total
        total += ahead[i] - values[i]


@kernel
def _add(out: Floats, offset: int, weight: float, values: Floats, count: int) -> None:
    shifted = out[offset:]
    for j in range(count):
        shifted[j] += weight * values[j]


@summing_kernel
def _dot(first: Floats, second: Floats, count: int) -> float:
    result = 0.0
    for j in range(count):
        result += first[j] * second[j]
    return result
