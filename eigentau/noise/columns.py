"""What filtering a series does to its autocovariance, which is given from lag zero up."""

import numpy as np

from eigentau._jit import Floats, kernel


@kernel
def differenced(column: Floats, step: int) -> Floats:
    """The autocovariance of x[j + step] - x[j], from that of x; `step` lags shorter."""
    out = np.empty(column.size - step)
    for k in range(min(step, out.size)):
        out[k] = (column[k] - column[k + step]) + (column[k] - column[step - k])
    middle, ahead, rest = column[step:], column[2 * step :], out[step:]
    for k in range(rest.size):
        rest[k] = (middle[k] - ahead[k]) + (middle[k] - column[k])
    return out


@kernel
def summed(column: Floats, width: int, room: Floats) -> Floats:
    """The autocovariance of a sum of `width` neighbours; `width - 1` lags shorter.

    That is two moving sums of the column. The second adds and later subtracts the very same
    rounded values, so its error does not grow with the lag as a double integration's would.
    The result is written into `room`, which may be the column itself.
    """
    out = room[: column.size - width + 1]
    window = np.empty(width)  # the last `width` values of the first sum
    inner = 0.0
    for k in range(width - 1, -1, -1):
        inner += column[k]
    outer = window[0] = inner
    for k in range(1, width):
        inner += column[k] - column[width - k]
        window[k] = inner
        outer += inner
    behind, out[0] = column[0], outer
    for start in range(1, out.size, width):
        block, here, ahead = out[start:][:width], column[start:], column[start + width - 1 :]
        for k in range(block.size):
            inner += ahead[k] - behind
            outer += inner - window[k]
            window[k], behind = inner, here[k]
            block[k] = outer
    return out


@kernel
def add_smoothed(out: Floats, column: Floats, gain: float, spread: float) -> None:
    """Moving sums where the column is smooth: its value, and `spread` times its curvature.

    The column starts one lag before `out`.
    """
    middle, ahead = column[1:], column[2:]
    for k in range(out.size):
        out[k] += gain * (middle[k] + spread * ((ahead[k] - middle[k]) - (middle[k] - column[k])))
