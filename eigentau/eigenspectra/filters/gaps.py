"""How the kept terms of a series lie: in which runs, and how many pairs each lag apart."""

from typing import cast

import numpy as np

from eigentau._jit import Bools, Floats, Ints, kernel
from eigentau.noise.toeplitz_product import autocorrelation
from eigentau.sums import block_sums

EXACT_TERMS = 65536  # a longer series with many gaps is counted in blocks

_BLOCKS, _BLOCKS_IN_SPAN = 32768, 64  # the fewest in the series, and in the length of a term
_SHARP_LAGS, _BEND = 64, 1e-3  # the most, and their least second difference against the variance


def edges_of(kept: Bools) -> Ints:
    """The first term of each run, and the one past its last, in turn."""
    inner = np.flatnonzero(kept[1:] != kept[:-1]) + 1
    return np.concatenate([[0] * int(kept[0]), inner, [kept.size] * int(kept[-1])]).astype(np.int64)


def sums_in_blocks(values: Bools | Floats, width: int) -> Floats:
    """The last block may be short."""
    rest = values[values.size - values.size % width :]
    sums = block_sums(cast(Floats, values), width) if width > 1 else values.astype(np.float64)
    return np.append(sums, rest.sum()) if rest.size else sums


def pairs_by_lag(kept: Bools, edges: Ints, column: Floats, span: int) -> Floats:
    """At each lag of the column. `span` is the length of a term, counted in terms."""
    lags = column.size
    steps = edges.size**2 * min(0.5, lags / kept.size)
    if steps < (6 if kept.size > EXACT_TERMS else 20) * kept.size:
        return _from_edges(edges, lags)
    if kept.size <= EXACT_TERMS:
        return np.rint(autocorrelation(kept.astype(np.float64), lags))
    return _from_blocks(kept, column, span)


def _from_blocks(kept: Bools, column: Floats, span: int) -> Floats:
    """Exact at the lags where the column is sharp. Where it is smooth, only local means matter."""
    width = kept.size // _BLOCKS
    if span >= _SHARP_LAGS:
        width = min(width, span // _BLOCKS_IN_SPAN)
    near = np.r_[column[1:2].sum(), column[: max(span, _SHARP_LAGS) + 2], 0.0]
    bends = np.abs(np.diff(near, 2))[: max(span, _SHARP_LAGS) + 1]
    sharp = np.flatnonzero(bends > _BEND * column[0] * (span >= _SHARP_LAGS))
    sharp = np.union1d(0, sharp[np.argsort(bends[sharp])[-_SHARP_LAGS:]])
    exact = np.array([np.count_nonzero(kept[lag:] & kept[: kept.size - lag]) for lag in sharp])

    nodes = autocorrelation(sums_in_blocks(kept, width), column.size // width + 2) / width
    # What stands out at those lags is in the local means too, and must not count twice.
    block, share = sharp // width, sharp % width / width
    excess = (exact - nodes[block] * (1 - share) - nodes[block + 1] * share) / width
    np.subtract.at(nodes, block, excess * (1 - share) * (1 + ((block == 0) & (sharp > 0))))
    np.subtract.at(nodes, block + 1, excess * share)
    pairs = np.outer(np.diff(nodes), np.arange(width) / width)
    pairs += nodes[:-1, None]
    pairs = pairs.ravel()[: column.size]
    pairs[sharp] = exact
    return pairs


@kernel
def _from_edges(edges: Ints, lags: int) -> Floats:
    """The count is piecewise linear in the lag, and bends only at distances between edges."""
    out = np.zeros(lags)
    count = 0.0
    for i in range(edges.size):
        count += edges[i] if i % 2 else -edges[i]
        for j in range(i + 1, edges.size):
            if edges[j] - edges[i] >= lags:
                break
            out[edges[j] - edges[i]] += 1.0 if (j - i) % 2 else -1.0
    slope = -edges.size / 2
    for k in range(lags):
        slope += out[k]
        out[k] = count
        count += slope
    return out
