"""The large-record path: leading eigenvalues from a projection, and cumulants for the rest.

The cosines that carry most variance give the leading eigenvalues, from below. tr T, tr T^2 and
tr T^3 then fix three cumulants of everything else. With gaps or drift removal the first two traces
are still exact, and the rest keeps the skew that it has in the unbroken matrix.
"""

from dataclasses import replace

import numpy as np
from scipy import fft
from scipy.linalg import lapack

from eigentau._jit import Floats, Ints
from eigentau.series.sums import block_sums
from eigentau.spectra.matrix import TermMatrix
from eigentau.spectra.spectrum import Spectrum, partial
from eigentau.spectra.toeplitz import Transformed, trace_of_square

_MODES = 128  # cosines projected on
_MODES_WITH_GAPS = 320
_COUPLED = 1536  # cosines whose coupling to those is allowed for
_UNBLOCKED = 65536  # most terms that are projected without averaging them in blocks
_TOLERANCE = 3e-5  # on a variance quantile, for three cumulants to stand alone


def solve(matrix: TermMatrix, span: int) -> Spectrum:
    """`span` is the length of the filter, counted in terms."""
    spectrum = _by_cumulants(matrix, span) or _by_projection(matrix, span)
    return spectrum.scaled(1 / matrix.terms)


def _by_cumulants(matrix: TermMatrix, span: int) -> Spectrum | None:
    """With thousands of comparable eigenvalues, three cumulants are the whole distribution."""
    first, second = matrix.traces
    if first**2 < 1500 * second:
        return None
    lags = matrix.column.size
    width = max(1, min(lags // 8192, span // 16))
    blocks = lags // width + 2
    length = fft.next_fast_len(max(2 * blocks, min(64 * blocks, 4096)), real=True)
    transformed = Transformed(matrix.column, matrix.size, width, length)
    _, t2, t3 = transformed.traces
    largest = float(transformed.periodogram.max())
    # Cornish-Fisher: the error at probability 0.995 with the largest possible fourth cumulant.
    excess = (largest * t3 - t3**2 / t2) / t2**2
    if 6.6 * excess * np.sqrt(second) / first > _TOLERANCE:
        return None
    if matrix.drift is not None and np.abs(matrix.drift).mean() * matrix.terms > largest:
        return None  # the error of the fitted drift is an eigenvalue that stands out
    leading = np.array([largest] if matrix.is_toeplitz else [])
    return partial(
        leading, first, second, _skew(transformed.traces, leading), matrix.terms, "cumulants"
    )


def _by_projection(matrix: TermMatrix, span: int) -> Spectrum:
    size, kept, drift = _closed_up(matrix, span)
    first, second = matrix.traces
    # Where correlations die out early in the record, the remainder can take in its last few terms.
    is_long = matrix.is_toeplitz and size > 64 * span
    is_long = is_long and trace_of_square(matrix.column[: 4 * span], float(size)) > 0.999 * second
    width, blocks = _blocks(size, span, is_long)
    transformed = Transformed(matrix.column[: blocks * width], blocks * width, width, 2 * blocks)
    count = min(blocks, _MODES if kept is None else _MODES_WITH_GAPS)
    # The lowest modes always stay: they shape the ends of every eigenvector, and carry the drift.
    modes = transformed.strongest(_COUPLED, count // 8)
    halves = []
    for parity in (0, 1):  # even and odd modes do not mix
        alike = modes % 2 == parity
        entries = transformed.entries(modes[alike], int(alike[:count].sum()))
        halves.append(_nystrom(entries, transformed.traces[0]))
    leading = np.concatenate(halves)
    if is_long:
        traces = (first, second, transformed.traces[2] * size / (blocks * width))
        return partial(leading, first, second, _skew(traces, leading), size, "projection")
    skew = _skew(transformed.traces, leading)
    if matrix.is_toeplitz:
        # Whole blocks leave out a term or two. A remainder made of those would spoil the low tail.
        shape = partial(leading, *transformed.traces[:2], skew, size, "projection")
        return replace(shape.scaled(first / shape.variance), edf=first**2 / second)

    entries = transformed.entries(modes if kept is None else modes[:count], count)
    if drift is not None:
        on_modes = fft.dct(block_sums(drift, width), norm="ortho")[modes] * np.sqrt(blocks)
        entries[0] -= on_modes[:count]
        entries[:, 0] -= on_modes[: len(entries)]
    if kept is not None:
        root = _overlap_root(block_sums(kept, width) / width, modes[:count])
        leading = np.asarray(np.linalg.eigvalsh(root.T @ entries @ root), np.float64)
    elif drift is not None:
        unseen = size**2 * drift.var() - on_modes[1:] @ on_modes[1:]
        leading = _nystrom(entries, first, max(float(unseen), 0.0))
    return partial(leading, first, second, skew, matrix.terms, "projection")


def _nystrom(entries: Floats, trace: float, unseen: float = 0.0) -> Floats:
    """Eigenvalues of V'T^2 V against V'T V, from the columns T V.

    Those of V'T V alone fall short by just enough to swamp the third cumulant of the rest.
    `unseen` is the squared length of the first column outside the rows given.
    """
    plain, floor = entries[: entries.shape[1]], 1e-10 * trace  # below it, rounding rules
    if plain.diagonal().max(initial=0.0) <= floor:
        return np.empty(0)
    square = entries.T @ entries
    square[0, 0] += unseen
    root, order, rank, _ = lapack.dpstrf(plain, tol=floor, lower=True)
    sound = order[:rank] - 1
    reduced, _ = lapack.dsygst(square[np.ix_(sound, sound)], root[:rank, :rank], lower=True)
    return np.linalg.eigvalsh(reduced, "L")


def _skew(traces: tuple[float, float, float], leading: Floats) -> float:
    first, second, third = (
        trace - float(np.sum(leading**power)) for power, trace in enumerate(traces, start=1)
    )
    return first * third / second**2 if min(first, second, third) > 0 else 1.0


def _closed_up(matrix: TermMatrix, span: int) -> tuple[int, Floats | None, Floats | None]:
    """Size, kept flags and drift, with the holes cut short that no correlation reaches across."""
    if matrix.kept is None:
        return matrix.size, None, matrix.drift
    where = np.flatnonzero(matrix.kept)
    reach = np.flatnonzero(np.abs(matrix.column) > 0.01 * matrix.column[0])[-1] + 1
    longest = max(2 * span, reach) if where[-1] - where[0] > 32 * span else matrix.size
    closed = np.r_[0, np.cumsum(np.minimum(np.diff(where), longest))]
    kept = np.zeros(closed[-1] + 1)
    kept[closed] = 1.0
    if matrix.drift is None:
        return kept.size, kept, None
    return kept.size, kept, np.interp(np.arange(kept.size), closed, matrix.drift[where])


def _blocks(size: int, span: int, may_round: bool) -> tuple[int, int]:
    """The width and count of blocks: short against the filter, and covering all that they can."""
    widest = max(1, size // int(np.clip(64 * size / span, 2048, 16384)))
    if may_round:
        return widest, int(fft.prev_fast_len(size // widest))
    widths = np.arange(widest, widest // 2, -1)
    width = 1 if size <= _UNBLOCKED else int(widths[np.argmin(size % widths)])
    return width, size // width


def _overlap_root(share: Floats, modes: Ints) -> Floats:
    """A root of the modes' overlap on the kept terms; `share` is the part kept of each block."""
    waves = fft.dct(share) / (2 * share.size)
    waves = np.r_[waves, 0.0, -waves[:0:-1]]
    overlap = waves[np.abs(modes[:, None] - modes)] + waves[modes[:, None] + modes]
    overlap[0] /= np.sqrt(2)
    overlap[:, 0] /= np.sqrt(2)
    overlap[np.diag_indices(modes.size)] += 1e-12  # a hole makes it singular
    return np.linalg.cholesky(overlap)
