"""The large-record path: leading eigenvalues from a projection, and cumulants for the rest.

The cosines that carry most variance give the leading eigenvalues, from below. tr T, tr T^2 and
tr T^3 then fix three cumulants of everything else. With gaps or drift removal the first two traces
are still exact, and the rest keeps the skew that it has in the unbroken matrix.
"""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy import fft
from scipy.linalg import blas, lapack

from eigentau._jit import Bools, Floats, Ints
from eigentau.series.sums import block_sums
from eigentau.spectra import gaps
from eigentau.spectra.matrix import TermMatrix
from eigentau.spectra.spectrum import Spectrum, partial
from eigentau.spectra.toeplitz import Transformed, trace_of_square

_MODES = 128  # cosines projected on
_MODES_WITH_GAPS = 320
_COUPLED = 1536  # cosines whose coupling to those is allowed for
_UNBLOCKED = 65536  # most terms that are projected without averaging them in blocks
_CLOSING_SPANS = 32  # a series of so many lengths of a term has its long holes closed up
_UNCORRELATED = 0.01
_LIFT = 1e-4  # of the largest eigenvalue
_MANY = 1500  # degrees of freedom, from which three cumulants may be enough
_TOLERANCE = 3e-5  # on a variance quantile, for three cumulants to stand alone


def solve(matrix: TermMatrix) -> Spectrum:
    spectrum = _by_cumulants(matrix) or _by_projection(matrix)
    return spectrum.scaled(1 / matrix.terms)


def _by_cumulants(matrix: TermMatrix) -> Spectrum | None:
    """With thousands of comparable eigenvalues, three cumulants are the whole distribution."""
    first, second = matrix.traces
    if first**2 < _MANY * second:
        return None
    lags = matrix.column.size
    width = max(1, min(lags // 8192, matrix.span // 16))
    blocks = lags // width + 2
    length = fft.next_fast_len(max(2 * blocks, min(64 * blocks, 4096)), real=True)
    transformed = Transformed(matrix.column, matrix.size, width, length)
    _, t2, t3 = transformed.traces
    largest = float(transformed.periodogram.max())
    # Cornish-Fisher: the error at probability 0.995 with the largest possible fourth cumulant.
    excess = (largest * t3 - t3**2 / t2) / t2**2
    if 6.6 * excess * np.sqrt(second) / first > _TOLERANCE:
        return None
    if matrix.drift is not None and blas.dasum(matrix.drift) * matrix.terms > largest * matrix.size:
        return None  # the error of the fitted drift is an eigenvalue that stands out
    leading = np.array([largest] if matrix.is_toeplitz else [])
    return partial(
        leading, first, second, _skew(transformed.traces, leading), matrix.terms, "cumulants"
    )


def _by_projection(matrix: TermMatrix) -> Spectrum:
    span, (size, kept, drift) = matrix.span, _closed_up(matrix)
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
        third = transformed.traces[2] * size / (blocks * width)
        return partial(
            leading, first, second, _skew((first, second, third), leading), size, "projection"
        )
    skew = _skew(transformed.traces, leading)
    traces = transformed.traces[:2]
    if kept is not None or drift is not None:
        entries = transformed.entries(modes if kept is None else modes[:count], count)
    if drift is not None:
        on_modes = fft.dct(block_sums(drift, width), norm="ortho") * np.sqrt(blocks)
        entries[0] -= on_modes[modes[:count]]
        entries[:, 0] -= on_modes[modes[: len(entries)]]
    if kept is not None:
        root = _overlap_root(gaps.sums_in_blocks(kept, width)[:blocks] / width, modes[:count])
        leading = np.asarray(np.linalg.eigvalsh(root.T @ entries @ root), np.float64)
        return partial(leading, first, second, skew, matrix.terms, "projection")
    if drift is not None:
        on_modes[modes] = 0.0  # what is left of the drift makes one more row
        if unseen := float(np.linalg.norm(on_modes)):
            row = transformed.applied(on_modes / unseen)[modes[:count]]
            row[0] -= unseen
            entries = np.r_[entries, row[None]]
        # The drift is nearly a mixture of the modes, so that what a trimmed column leaves out
        # could make that mixture's variance negative. A lift of every eigenvalue covers it.
        lift = _LIFT * entries.diagonal().max() * (matrix.column.size < size)
        entries[np.diag_indices(count)] += lift
        leading, whole = _nystrom(entries, first) - lift, blocks * width
        traces = matrix.traces
        if whole < size:
            traces = TermMatrix(matrix.column[:whole], whole, span, None, drift[:whole]).traces
    # Whole blocks leave out a term or two. A remainder made of those would spoil the low tail.
    shape = partial(leading, *traces, skew, size, "projection")
    return replace(shape.scaled(first / shape.variance), edf=first**2 / second)


def _nystrom(entries: Floats, trace: float) -> Floats:
    """Eigenvalues of V'T^2 V against V'T V, from the columns T V.

    Those of V'T V alone fall short by just enough to swamp the third cumulant of the rest.
    """
    plain, floor = entries[: entries.shape[1]], 1e-10 * trace  # below it, rounding rules
    if plain.diagonal().max(initial=0.0) <= floor:
        return np.empty(0)
    square = entries.T @ entries
    root, order, rank, _ = lapack.dpstrf(plain, tol=floor, lower=True)
    sound = order[:rank] - 1
    reduced, _ = lapack.dsygst(square[np.ix_(sound, sound)], root[:rank, :rank], lower=True)
    return np.linalg.eigvalsh(reduced, "L")


def _skew(traces: tuple[float, float, float], leading: Floats) -> float:
    first, second, third = (
        trace - float(np.sum(leading**power)) for power, trace in enumerate(traces, start=1)
    )
    return first * third / second**2 if min(first, second, third) > 0 else 1.0


def _closed_up(matrix: TermMatrix) -> tuple[int, Bools | None, Floats | None]:
    """Size, kept flags and drift, with the holes cut short that no correlation reaches across."""
    kept, drift, edges = matrix.kept, matrix.drift, matrix.edges
    if kept is None:
        return matrix.size, None, drift
    holes, longest = np.diff(edges)[1::2], matrix.size
    if edges[-1] - edges[0] > _CLOSING_SPANS * matrix.span and (holes >= 2 * matrix.span).any():
        reach = np.flatnonzero(np.abs(matrix.column) > _UNCORRELATED * matrix.column[0])[-1]
        longest = max(2 * matrix.span - 1, reach)
    cuts = 2 * np.flatnonzero(holes > longest) + 1
    ends = zip(np.r_[edges[0], edges[cuts + 1]], np.r_[edges[cuts], edges[-1]], strict=True)
    pieces = [slice(first, end) for first, end in ends]

    def joined(values: NDArray[Any], hole: Callable[[Any, Any], NDArray[Any]]) -> NDArray[Any]:
        parts = [values[pieces[0]]]
        for piece in pieces[1:]:
            parts += [hole(parts[-1][-1], values[piece.start]), values[piece]]
        return np.concatenate(parts) if len(parts) > 1 else parts[0]

    kept = joined(kept, lambda *_: np.zeros(longest, np.bool_))
    if drift is not None:
        drift = joined(drift, lambda left, right: np.linspace(left, right, longest))
    return kept.size, kept, drift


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
