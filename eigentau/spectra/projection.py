"""The large-record path: leading eigenvalues from a projection, and cumulants for the rest.

A Toeplitz matrix is nearly diagonal in the cosine basis, and its entries there follow from two
FFTs of its column. The cosines that carry most variance give the leading eigenvalues. tr T, tr T^2
and tr T^3 then fix three cumulants of everything else. A long matrix is first averaged over
blocks of terms, so the cost is one pass over the column.
"""

from dataclasses import dataclass

import numpy as np
from scipy import fft

from eigentau._jit import Floats, Ints, summing_kernel
from eigentau.spectra.matrix import TermMatrix, toeplitz_square
from eigentau.spectra.spectrum import Spectrum, partial
from eigentau.sums import block_sums

_MODES = 192  # cosines kept
_MODES_WITH_GAPS = 320
_UNBLOCKED = 32768  # longest column that is transformed as it is
_TOLERANCE = 2e-5  # on a variance quantile, for three cumulants to stand alone

Traces = tuple[float, float, float]


@dataclass(frozen=True)
class _Blocked:
    """The Toeplitz matrix averaged over blocks, with the transforms of its column."""

    plain: np.ndarray  # of the column, with its first entry halved
    tapered: np.ndarray  # of the column times (blocks - lag)
    traces: Traces  # of the matrix before averaging


def solve(matrix: TermMatrix, span: int) -> Spectrum:
    """`span` is the length of the filter, counted in terms."""
    spectrum = _by_cumulants(matrix) or _by_projection(matrix, span)
    return spectrum.scaled(1 / matrix.terms)


def _by_cumulants(matrix: TermMatrix) -> Spectrum | None:
    """With thousands of comparable eigenvalues, three cumulants are the whole distribution."""
    first, second = matrix.traces
    if first**2 < 2000 * second:
        return None
    column = matrix.column
    width = 1 if column.size <= _UNBLOCKED else column.size // 8192
    blocks = column.size // width + 2
    length = fft.next_fast_len(max(2 * blocks, min(64 * blocks, 4096)), real=True)
    blocked = _block(column, matrix.size, width, length)
    _, t2, t3 = blocked.traces
    largest = 2 * blocked.tapered.real.max() * width / matrix.size - _averaged(column[:width], width)[0]
    # Cornish-Fisher: the error at probability 0.995 if the fourth cumulant is as large as it can be.
    spread = max(largest * t3 - t3**2 / t2, 0.0) / t2**2
    if 6.6 * spread * np.sqrt(second) / first > _TOLERANCE:
        return None
    if matrix.drift is not None and np.abs(matrix.drift).mean() * matrix.terms > largest:
        return None  # the drift's own error is an eigenvalue that stands out
    leading = np.array([largest] if matrix.is_toeplitz else [])
    return partial(leading, first, second, _skew(blocked.traces, leading), matrix.terms, "cumulants")


def _by_projection(matrix: TermMatrix, span: int) -> Spectrum:
    size, kept, drift = _closed_up(matrix, span)
    width = _block_width(size, span)
    blocks = size // width
    blocked = _block(matrix.column[: blocks * width], blocks * width, width, 2 * blocks)
    modes, entries = _cosine_matrix(blocked, blocks, _MODES if kept is None else _MODES_WITH_GAPS)
    halves = [np.flatnonzero(modes % 2 == parity) for parity in (0, 1)]
    leading = np.concatenate([np.linalg.eigvalsh(entries[np.ix_(half, half)]) for half in halves])
    skew = _skew(blocked.traces, leading)
    first, second = matrix.traces
    if matrix.is_toeplitz:
        # The shape is that of the whole blocks, which leave out a term or two.
        shape = partial(leading, *blocked.traces[:2], skew, size, "projection")
        rest = shape.scaled(first / shape.variance)
        return Spectrum(
            rest.eigenvalues, rest.multiplicities, rest.remainder, first, first**2 / second, size, "projection"
        )
    if drift is not None:
        on_modes = fft.dct(block_sums(drift, width), norm="ortho")[modes] * np.sqrt(blocks)
        entries[0] -= on_modes
        entries[:, 0] -= on_modes
    if kept is not None:
        root = _overlap_root(block_sums(kept, width) / width, modes)
        entries = root.T @ entries @ root
    return partial(np.linalg.eigvalsh(entries), first, second, skew, matrix.terms, "projection")


def _skew(traces: Traces, leading: Floats) -> float:
    first, second, third = (t - float(np.sum(leading**k)) for k, t in enumerate(traces, start=1))
    return first * third / second**2 if min(first, second, third) > 0 else 1.0


def _closed_up(matrix: TermMatrix, span: int) -> tuple[int, Floats | None, Floats | None]:
    """Size, kept flags and drift, with the holes cut short that no correlation reaches across."""
    if matrix.kept is None:
        return matrix.size, None, matrix.drift
    where = np.flatnonzero(matrix.kept)
    longest = 2 * span if where[-1] - where[0] > 32 * span else matrix.size
    closed = np.r_[0, np.cumsum(np.minimum(np.diff(where), longest))]
    kept = np.zeros(closed[-1] + 1)
    kept[closed] = 1.0
    if matrix.drift is None:
        return kept.size, kept, None
    return kept.size, kept, np.interp(np.arange(kept.size), closed, matrix.drift[where])


def _block_width(size: int, span: int) -> int:
    """Short against the filter, and as near a divisor of `size` as can be found."""
    if size <= _UNBLOCKED:
        return 1
    widest = size // int(np.clip(32 * size / span, 2048, 12288))
    widths = np.arange(widest, widest // 2, -1)
    return int(widths[np.argmin(size % widths)])


def _block(column: Floats, size: int, width: int, length: int) -> _Blocked:
    blocks = size / width
    coarse = _averaged(column, width)[: int(blocks)]
    t1, t2 = blocks * coarse[0], toeplitz_square(coarse, blocks)
    tapered = fft.rfft(coarse * (blocks - np.arange(coarse.size)), length)
    plain = fft.rfft(coarse, length) - coarse[0] / 2
    # tr T^3 = 6 sum (size - a - b) c[a] c[b] c[a + b], with the cases a = 0 or b = 0 set right.
    products = (plain**2 * tapered.conj()).real
    overlap = (2 * products.sum() - products[0] - (length % 2 == 0) * products[-1]) / length
    t3 = 6 * overlap - blocks * coarse[0] ** 3 / 2
    if width == 1:
        return _Blocked(plain, tapered, (t1, t2, t3))
    first, second = size * column[0], toeplitz_square(column, float(size))
    if first > t1:  # what averaging removed is many small eigenvalues, taken as equal
        t3 += max(second - t2, 0.0) ** 2 / (first - t1)
    return _Blocked(plain, tapered, (first, second, t3))


@summing_kernel
def _averaged(column: Floats, width: int) -> Floats:
    """The autocovariance of sums of `width` terms, over `width`: a triangular average."""
    out = np.zeros((column.size - 1) // width + 2)
    for j in range(out.size - 1):
        block = column[j * width : (j + 1) * width]
        total = moment = 0.0
        for k in range(block.size):
            total += block[k]
            moment += k * block[k]
        out[j] += total - moment / width
        out[j + 1] = moment / width
    out[0] = 2 * out[0] - column[0]
    return out


def _cosine_matrix(blocked: _Blocked, blocks: int, count: int) -> tuple[Ints, Floats]:
    """The modes k of cos(pi k (i + 1/2) / blocks) that carry most, and the matrix among them."""
    sines = -blocked.plain.imag[:blocks]
    tapered = blocked.tapered.real
    centre = (2 * tapered[:-1].sum() - tapered[0] + tapered[-1]) / (2 * blocks)  # blocks * c[0]
    diagonal = 2 * tapered[:blocks] - centre
    diagonal[1:] -= 2 * sines[1:] / np.sin(np.pi / blocks * np.arange(1, blocks))
    # The lowest modes always stay: they shape the ends of every eigenvector, and carry the drift.
    rank = np.where(np.arange(blocks) < count // 8, np.inf, diagonal)
    modes = np.sort(np.argpartition(-rank, min(count, blocks) - 1)[:count])
    s, angle = sines[modes], np.pi / (2 * blocks) * modes
    cross = np.outer(np.sin(angle), np.cos(angle))
    with np.errstate(divide="ignore", invalid="ignore"):
        entries = -(s[:, None] - s) / (cross - cross.T) - (s[:, None] + s) / (cross + cross.T)
    entries[(modes[:, None] + modes) % 2 == 1] = 0.0
    entries[0] /= np.sqrt(2)
    entries[:, 0] /= np.sqrt(2)
    np.fill_diagonal(entries, diagonal[modes])
    return modes, entries / blocks


def _overlap_root(share: Floats, modes: Ints) -> Floats:
    """A root of the modes' overlap on the kept terms; `share` is the part kept of each block."""
    waves = fft.dct(share) / (2 * share.size)
    waves = np.r_[waves, 0.0, -waves[:0:-1]]
    overlap = waves[np.abs(modes[:, None] - modes)] + waves[modes[:, None] + modes]
    overlap[0] /= np.sqrt(2)
    overlap[:, 0] /= np.sqrt(2)
    overlap[np.diag_indices(modes.size)] += 1e-12  # a hole makes it singular
    return np.linalg.cholesky(overlap)
