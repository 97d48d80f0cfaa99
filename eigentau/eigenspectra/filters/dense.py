"""Every eigenvalue of a term matrix, by LAPACK."""

import numpy as np
from scipy import linalg

from eigentau._jit import Floats
from eigentau.eigenspectra.filters.matrix import TermMatrix
from eigentau.eigenspectra.spectrum import Spectrum, complete


def solve(matrix: TermMatrix, limit: int) -> Spectrum | None:
    """None if that takes a matrix of more than `limit` rows."""
    if matrix.is_toeplitz:
        return _by_chains(matrix.column, matrix.size, limit)
    if matrix.terms > limit:
        return None
    where = np.arange(matrix.size) if matrix.kept is None else np.flatnonzero(matrix.kept)
    column = np.append(matrix.column, 0.0)
    full = column[np.minimum(np.abs(where[:, None] - where), column.size - 1)]
    if matrix.drift is not None:
        full -= matrix.drift[where, None] + matrix.drift[where]
    return complete(np.linalg.eigvalsh(full) / matrix.terms, matrix.terms)


def _by_chains(column: Floats, size: int, limit: int) -> Spectrum | None:
    """White PM links only terms a multiple of m apart: m short chains, of two lengths."""
    chains = 1
    if size > 1 and (column.size == 1 or column[1] == 0):
        chains = int(np.gcd.reduce(np.flatnonzero(column))) or size
    length, longer = divmod(size, chains)
    if length + (longer > 0) > limit:
        return None
    values, counts = [], []
    for rows, repeats in ((length, chains - longer), (length + 1, longer)):
        if repeats:
            links = column[::chains][:rows]
            values.append(_toeplitz_eigenvalues(np.pad(links, (0, rows - links.size))))
            counts.append(np.full(rows, repeats))
    return complete(np.concatenate(values) / size, size, np.concatenate(counts))


def _toeplitz_eigenvalues(column: Floats) -> Floats:
    """Each eigenvector is even or odd about the centre: two halves, a quarter of the work."""
    half, has_centre = divmod(column.size, 2)
    rows = half + has_centre
    direct = linalg.toeplitz(column[:rows])
    mirrored = linalg.hankel(column[::-1][:rows], column[::-1][rows - 1 : 2 * rows - 1])
    even, odd = direct + mirrored, (direct - mirrored)[:half, :half]
    if has_centre:
        even[-1] /= np.sqrt(2)
        even[:, -1] /= np.sqrt(2)
    return np.concatenate([np.linalg.eigvalsh(even), np.linalg.eigvalsh(odd)])
