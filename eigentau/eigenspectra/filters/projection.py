"""The large-record path: leading eigenvalues from a projection, and cumulants for the rest.

The cosines that carry most variance give the leading eigenvalues, from below. tr T, tr T^2 and
tr T^3 then fix three cumulants of everything else. With gaps or drift removal the first two traces
are the matrix's own, and the rest keeps the skew that it has in the unbroken matrix.
"""

from dataclasses import replace
from functools import cached_property

import numpy as np
from scipy import fft
from scipy.linalg import blas, lapack

from eigentau._jit import Bools, Floats, Ints
from eigentau.eigenspectra.filters import gaps
from eigentau.eigenspectra.filters.matrix import TermMatrix
from eigentau.eigenspectra.filters.toeplitz import Transformed, trace_of_square
from eigentau.eigenspectra.resolution import Resolution
from eigentau.eigenspectra.spectrum import Spectrum, partial
from eigentau.sums import block_sums

_MODES_WITH_GAPS = 320  # gaps mix the cosines, so more are needed
_LOWEST = 8  # one in so many of the cosines is taken from the lowest, however weak
# Terms are averaged in blocks, of which the length of a term holds so many. Against the fewest
# blocks of the `Resolution`: the most blocks, and the most terms that are left unaveraged.
_BLOCKS_IN_SPAN, _MOST_BLOCKS, _UNBLOCKED = 64, 8, 32
# An FFT is several times quicker if its length has only small factors, and so divides this number.
# That is worth leaving out this share of the terms.
_SMALL_FACTORS, _SPARE_SHARE = 2**14 * 3**7 * 5**5 * 7**3 * 11**2 * 13, 1e-4
# A long series may leave out more. It holds so many lengths of a term, and all but this share of
# its tr T^2 comes from terms that are within a few lengths of each other.
_LONG_SPANS, _FAR_SHARE, _NEAR_SPANS = 64, 1e-3, 4
_LIFT = 1e-4  # of the largest eigenvalue
_ROUNDING = 1e-10  # of the trace

_MANY = 1500  # degrees of freedom, from which three cumulants may be enough
_FOURTH_CUMULANT = 6.6  # its Cornish-Fisher weight at probability 0.995
_COLUMN_BLOCKS_IN_SPAN = 16  # the fewest, where only tr T^3 is wanted


def solve(matrix: TermMatrix, resolution: Resolution) -> Spectrum:
    spectrum = _by_cumulants(matrix, resolution) or _Projection(matrix, resolution).spectrum()
    return spectrum.scaled(1 / matrix.terms)


def _by_cumulants(matrix: TermMatrix, resolution: Resolution) -> Spectrum | None:
    """With thousands of comparable eigenvalues, three cumulants are the whole distribution."""
    first, second = matrix.traces
    if first**2 < _MANY * second:
        return None
    lags = matrix.column.size
    width = max(1, min(lags // (4 * resolution.blocks), matrix.span // _COLUMN_BLOCKS_IN_SPAN))
    length = fft.next_fast_len(2 * (lags // width + 2), real=True)
    transformed = Transformed(matrix.column, matrix.size, width, length)
    _, t2, t3 = transformed.traces
    largest = float(transformed.periodogram.max())
    excess = (largest * t3 - t3**2 / t2) / t2**2  # with the largest possible fourth cumulant
    if _FOURTH_CUMULANT * excess * np.sqrt(second) / first > resolution.tolerance:
        return None
    if matrix.drift is not None and blas.dasum(matrix.drift) * matrix.terms > largest * matrix.size:
        return None  # the error of the fitted drift is an eigenvalue that stands out
    leading = np.array([largest] if matrix.is_toeplitz else [])
    return partial(
        leading, first, second, _skew(transformed.traces, leading), matrix.terms, "cumulants"
    )


class _Projection:
    def __init__(self, matrix: TermMatrix, resolution: Resolution) -> None:
        self._matrix, self._closed = matrix, matrix.closed_up()
        size, span = self._closed.size, matrix.span
        # Where correlations die out early in the record, the rest can take in its last few terms.
        self._is_long = matrix.is_toeplitz and size > _LONG_SPANS * span
        if self._is_long:
            near = trace_of_square(matrix.column[: _NEAR_SPANS * span], float(size))
            self._is_long = near > (1 - _FAR_SHARE) * matrix.traces[1]
        self._width, self._blocks = width, blocks = _blocks(
            size, span, self._is_long, resolution.blocks
        )
        self._whole = whole = width * blocks
        self._transformed = Transformed(matrix.column[:whole], whole, width, 2 * blocks)
        self._count = min(blocks, resolution.modes if matrix.kept is None else _MODES_WITH_GAPS)
        # The lowest modes shape the ends of every eigenvector, and carry the drift.
        self._modes = self._transformed.strongest(
            max(resolution.coupled, self._count), self._count // _LOWEST
        )

    def spectrum(self) -> Spectrum:
        matrix, (first, second) = self._matrix, self._matrix.traces
        leading, unbroken = self._of_toeplitz(), self._transformed.traces
        if self._is_long:
            unbroken = (first, second, unbroken[2] * matrix.size / self._whole)
        skew = _skew(unbroken, leading)
        if self._closed.kept is not None:
            leading = self._with_gaps(self._closed.kept)
        if self._is_long or matrix.kept is not None:
            return partial(leading, first, second, skew, matrix.terms, "projection")

        # Whole blocks leave out a term or two. A remainder made of those would spoil the low tail.
        traces = unbroken[:2]
        if matrix.drift is not None:
            leading, traces = self._with_drift(), matrix.start(self._whole).traces
        shape = partial(leading, *traces, skew, matrix.size, "projection")
        return replace(shape.scaled(first / shape.variance), edf=first**2 / second)

    def _of_toeplitz(self) -> Floats:
        halves = []
        for parity in (0, 1):  # even and odd modes do not mix
            alike = self._modes % 2 == parity
            entries = self._transformed.entries(self._modes[alike], int(alike[: self._count].sum()))
            halves.append(_nystrom(entries, self._transformed.traces[0]))
        return np.concatenate(halves)

    @cached_property
    def _drift_on_modes(self) -> Floats:
        if self._closed.drift is None:
            return np.zeros(self._blocks)
        sums = block_sums(self._closed.drift, self._width)
        return np.asarray(fft.dct(sums, norm="ortho") * np.sqrt(self._blocks))

    def _entries(self, modes: Ints) -> Floats:
        """Of the matrix without gaps, between these modes and those projected on."""
        entries, drift = self._transformed.entries(modes, self._count), self._drift_on_modes[modes]
        entries[0] -= drift[: self._count]
        entries[:, 0] -= drift
        return entries

    def _with_gaps(self, kept: Bools) -> Floats:
        modes, shares = self._modes[: self._count], gaps.sums_in_blocks(kept, self._width)
        root = _overlap_root(shares[: self._blocks] / self._width, modes)
        return np.asarray(np.linalg.eigvalsh(root.T @ self._entries(modes) @ root), np.float64)

    def _with_drift(self) -> Floats:
        entries, rest = self._entries(self._modes), self._drift_on_modes.copy()
        rest[self._modes] = 0.0  # what is left of the drift makes one more row
        if unseen := float(np.linalg.norm(rest)):
            row = self._transformed.applied(rest / unseen)[self._modes[: self._count]]
            row[0] -= unseen
            entries = np.r_[entries, row[None]]
        # The drift is nearly a mixture of the modes, so that what a trimmed column leaves out
        # could make that mixture's variance negative. A lift of every eigenvalue covers it.
        matrix = self._matrix
        lift = _LIFT * entries.diagonal().max() * (matrix.column.size < matrix.size)
        entries[np.diag_indices(self._count)] += lift
        return np.asarray(_nystrom(entries, matrix.traces[0]) - lift)


def _nystrom(entries: Floats, trace: float) -> Floats:
    """Eigenvalues of V'T^2 V against V'T V, from the columns T V.

    Those of V'T V alone fall short by just enough to swamp the third cumulant of the rest.
    """
    plain, floor = entries[: entries.shape[1]], _ROUNDING * trace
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


def _blocks(size: int, span: int, may_round: bool, fewest: int) -> tuple[int, int]:
    """The width and count of blocks: short against the filter, and covering all that they can."""
    widest = max(
        1, size // int(np.clip(_BLOCKS_IN_SPAN * size / span, fewest, _MOST_BLOCKS * fewest))
    )
    if may_round:
        return widest, int(fft.prev_fast_len(size // widest))
    if size <= _UNBLOCKED * fewest:
        return 1, size
    widths = np.arange(widest, widest // 2, -1)
    is_slow = _SMALL_FACTORS % (size // widths) > 0
    width = int(widths[np.argmin(size % widths + _SPARE_SHARE * size * is_slow)])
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
