"""The sum of squares over reflected windows of 3m values, in a time that does not grow with m.

With U the running sum of the values, a second difference of sums of m is a third difference of U.
Where it reaches r samples past the start of the window at i, it has the shape

    F[i - r] + G[i + r] + a[i] + slope[i] p(r),

with one F, G, a and quadratic p for r up to m, and another up to 2m; deeper ones repeat the first.
The product of any two of those four parts sums over i and r by running sums. The window's other
end is the start of the reversed record.
"""

import numpy as np

from eigentau._jit import Floats, Ints, kernel, summing_kernel

Quadratic = tuple[float, float, float]  # the coefficients of 1, r and r^2

# Windows are taken a few window lengths at a time, about their own straight line. The running
# sums then stay within a few hundred times the terms, however far the whole record wanders.
_BLOCK_LENGTHS = 4
_LEAST_BLOCK = 48  # windows: at the smallest m, setting up a shorter block would cost the most

# Rows of the work space: the four parts, half the gradient with respect to each, and room. `a` and
# the slope start after m zeros, which stand for windows that are not there.
_F, _G, _A, _SLOPE, _ON_F, _ON_G, _ON_A, _ON_SLOPE, _ROOM, _SUMS, _RUNNING, _PULLED = range(12)


def sum_over_windows(u: Floats, m: int, runs: Ints, shares: Floats) -> float:
    """Each run of windows counts by its share."""
    return _sweep(u, m, runs, shares, _work_space(m, u.size), np.empty(0))


def half_gradients(rows: Floats, m: int, runs: Ints, shares: Floats) -> Floats:
    """Of that sum, at each row."""
    out, work = np.zeros(rows.shape), _work_space(m, rows.shape[1])
    for u, gradient in zip(np.ascontiguousarray(rows), out, strict=True):
        _sweep(u, m, runs, shares, work, gradient)
    return out


def _work_space(m: int, size: int) -> Floats:
    most = max(_BLOCK_LENGTHS * 3 * m, _LEAST_BLOCK)
    return np.zeros((_PULLED + 1, min(most + 3 * m, size + 1) + 1))


@kernel
def _sweep(u: Floats, m: int, runs: Ints, shares: Floats, work: Floats, gradient: Floats) -> float:
    """Half the gradient is added to `gradient`, unless that is empty."""
    length = 3 * m
    most = work.shape[1] - length - 1
    running, pulled = work[_RUNNING], work[_PULLED] if gradient.size else gradient
    result = 0.0
    for run in range(runs.shape[0]):
        for start in range(runs[run, 0], runs[run, 1], most):
            windows = min(most, runs[run, 1] - start)
            size = windows + length - 1
            _integrate_levelled(u[start : start + size], running)
            for is_reversed in range(2):
                for j in range(is_reversed * (size // 2 + 1)):
                    running[j], running[size - j] = -running[size - j], -running[j]
                result += shares[run] * _past_start(running, m, windows, work, pulled)
                if gradient.size:
                    out, total = gradient[start : start + size], 0.0
                    for j in range(size):
                        total += pulled[size - j]
                        out[j if is_reversed else size - 1 - j] += shares[run] * total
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
def _past_start(u0: Floats, m: int, windows: int, work: Floats, pulled: Floats) -> float:
    """The 3m squares at the start of each window, from the running sum `u0`.

    Half their gradient with respect to it is left in `pulled`, unless that is empty.
    """
    length, half = 3 * m, 3 * m // 2
    u1, u2, u3, early, late = u0[m:], u0[2 * m :], u0[length:], u0[half:], u0[length - half :]
    f, g, a, slope = work[_F], work[_G], work[_A, m:], work[_SLOPE, m:]
    on_f, on_g, on_a, on_slope = work[_ON_F], work[_ON_G], work[_ON_A], work[_ON_SLOPE]
    per_step, wanted = 1 / (half * (length - half)), pulled.size > 0
    for i in range(windows):
        slope[i] = ((u3[i] - late[i]) - (early[i] - u0[i])) * per_step
    for i in range(windows):  # r = 0
        a[i] = (u3[i] - u0[i]) - 3 * (u2[i] - u1[i])
    result = _dot(a, a, windows)
    if wanted:
        for i in range(windows, windows + m):
            a[i] = slope[i] = 0.0
        for j in range(windows + length):
            pulled[j] = 0.0
        for steps, weight in enumerate((-1.0, 3.0, -3.0, 1.0)):
            _add(pulled, steps * m, weight, a, windows)
    slope_taps = ((0, 1.0), (half, -1.0), (length - half, -1.0), (length, 1.0))

    size, after = windows + m - 1, u0[1:]  # r = 1 to m, each of which occurs twice
    for j in range(size):
        f[j] = u2[j] - 3 * u1[j] + 3 * u0[j]
    for j in range(size):
        g[j] = after[j]
    for i in range(windows):
        a[i] = -2 * u0[i]
    result += 2 * _squares(m, windows, m, (-1.0, -2.0, -1.0), work, False, wanted)
    if wanted:
        for steps, weight in enumerate((3.0, -3.0, 1.0)):
            _add(pulled, steps * m, 2 * weight, on_f, size)
        _add(pulled, 1, 2.0, on_g, size)
        _add(pulled, 0, -4.0, on_a, windows)
        for offset, sign in slope_taps:
            _add(pulled, offset, 2 * sign * per_step, on_slope, windows)
    if m == 1:
        return result

    size, further = windows + m - 2, u0[m + 1 :]  # r = m + 1 to 2m - 1, where G is F
    for j in range(size):
        f[j] = further[j] - 3 * after[j]
    for i in range(windows):
        a[i] = 4 * u0[i]
    p = (3.0 - (m + 1.0) ** 2, 4.0 - 2.0 * m, 2.0)
    result += _squares(m, windows, m - 1, p, work, True, wanted)
    if wanted:
        _add(pulled, 1, -6.0, on_f, size)
        _add(pulled, m + 1, 2.0, on_f, size)
        _add(pulled, 0, 4.0, on_a, windows)
        for offset, sign in slope_taps:
            _add(pulled, offset, sign * per_step, on_slope, windows)
    return result


@kernel
def _squares(
    m: int, windows: int, depth: int, p: Quadratic, work: Floats, is_even: bool, wanted: bool
) -> float:
    """The sum over i and r < depth of (F[i + depth - 1 - r] + G[i + r] + a[i] + slope[i] p(r))^2.

    If `is_even`, G is F and p is the same backwards. If `wanted`, half the gradients are left too.
    """
    f, g, a, slope = work[_F], work[_F if is_even else _G], work[_A, m:], work[_SLOPE, m:]
    on_f, on_g, on_a, on_slope = work[_ON_F], work[_ON_G], work[_ON_A], work[_ON_SLOPE]
    size, last, room = windows + depth - 1, depth - 1.0, work[_ROOM]
    backwards = (p[0] + last * (p[1] + last * p[2]), -p[1] - 2 * last * p[2], p[2])
    _with_opposite(f, g, windows, depth, room, on_f)
    result = _dot(f, on_f, size)
    if is_even:
        result *= 2
    else:
        _with_opposite(g, f, windows, depth, room, on_g)
        result += _dot(g, on_g, size)

    _slide(f, backwards, g, p, depth, windows, on_a, on_slope)
    sum_p, sum_square = _sums_of(p, depth)
    result += _dot(a, on_a, windows) + _dot(slope, on_slope, windows)
    for i in range(windows):
        on_a[i] += depth * a[i] + sum_p * slope[i]
    for i in range(windows):
        on_slope[i] += sum_p * a[i] + sum_square * slope[i]
    result += _dot(a, on_a, windows) + _dot(slope, on_slope, windows)
    if wanted:
        a, slope, sums = work[_A, m - depth + 1 :], work[_SLOPE, m - depth + 1 :], work[_SUMS]
        _slide(a, (1.0, 0.0, 0.0), slope, p, depth, size, room, sums)
        _add(on_f, 0, 1.0, sums, size)
        if not is_even:
            _slide(a, (1.0, 0.0, 0.0), slope, backwards, depth, size, room, sums)
            _add(on_g, 0, 1.0, sums, size)
    return result


@summing_kernel
def _sums_of(p: Quadratic, count: int) -> tuple[float, float]:
    total = squares = 0.0
    for r in range(count):
        value = p[0] + r * (p[1] + r * p[2])
        total += value
        squares += value * value
    return total, squares


@kernel
def _with_opposite(
    own: Floats, other: Floats, windows: int, depth: int, room: Floats, out: Floats
) -> None:
    """For each own[j], the sum of own[j] + other[.] over the terms that it is in.

    From one window to the next, the other part's index goes up by two.
    """
    size, sums = windows + depth - 1, room[2:]
    before = latest = room[0] = room[1] = 0.0
    for j in range(size):
        before, latest = latest, before + other[j]
        sums[j] = latest
    inner = min(depth - 1, windows)  # from here to `windows`, own[j] is in `depth` terms
    for ends in (range(inner), range(windows, size)):
        for j in ends:
            first, last = max(0, j - depth + 1), min(windows - 1, j)
            low, high = 2 * first + depth - 1 - j, 2 * last + depth + 1 - j
            out[j] = (last - first + 1) * own[j] + (room[high] - room[low])
    middle, values, later = out[inner:], own[inner:], room[2 * depth :]
    for j in range(windows - inner):
        middle[j] = depth * values[j] + (later[j] - room[j])


@kernel
def _slide(
    u: Floats,
    p: Quadratic,
    v: Floats,
    q: Quadratic,
    width: int,
    count: int,
    plain: Floats,
    weighted: Floats,
) -> None:
    """The sums over r < width of u[i + r] + v[i + r], and of p(r) u[i + r] + q(r) v[i + r].

    The weighted sum changes by one with first differences for weights, and so on down.
    """
    total = by_second = by_first = by_value = 0.0
    for r in range(width):
        (p0, p1), (q0, q1) = _value_and_step(p, r), _value_and_step(q, r)
        total += u[r] + v[r]
        by_second += 2 * (p[2] * u[r] + q[2] * v[r])
        by_first += p1 * u[r] + q1 * v[r]
        by_value += p0 * u[r] + q0 * v[r]
    p_in, q_in = _value_and_step(p, width - 1), _value_and_step(q, width - 1)
    p_out, q_out = _value_and_step(p, -1), _value_and_step(q, -1)
    u_in, v_in, p2, q2 = u[width:], v[width:], 2 * p[2], 2 * q[2]
    for i in range(count):
        u0, u1, v0, v1 = u[i], u_in[i], v[i], v_in[i]
        plain[i], weighted[i] = total, by_value
        by_value += (p_in[0] * u1 - p_out[0] * u0) + (q_in[0] * v1 - q_out[0] * v0) - by_first
        by_first += (p_in[1] * u1 - p_out[1] * u0) + (q_in[1] * v1 - q_out[1] * v0) - by_second
        by_second += p2 * (u1 - u0) + q2 * (v1 - v0)
        total += (u1 - u0) + (v1 - v0)


@kernel
def _value_and_step(p: Quadratic, r: int) -> tuple[float, float]:
    """p(r), and p(r) - p(r - 1)."""
    return p[0] + r * (p[1] + r * p[2]), p[1] + (2 * r - 1) * p[2]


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
