"""The spectrum of a positive matrix that is known only by its trace and its products with vectors.

Block Lanczos steps find the leading eigenvalues, and seeded random probes measure the rest. Both
go on until the probes themselves show that the quantiles are good enough.
"""

import math
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from eigentau._jit import Floats
from eigentau.eigenspectra.signal import Product
from eigentau.eigenspectra.spectrum import Spectrum, partial

_TOLERANCE = 2e-4  # on a variance quantile: the standard error of the probes, and the rest's misfit
_FAR = 2.6  # that quantile lies as far out as so many standard deviations of a normal
_BLOCK, _BLOCK_SAMPLES = 8, 1 << 18  # vectors at a time, unless they are long
_MOST_VECTORS, _MOST_SAMPLES, _LEAST_VECTORS = 256, 1 << 26, 8  # bound the basis's memory
_MOST_PROBES = 96  # bounds the time, where even the largest basis leaves much scatter
# Measured against dense spectra: factors on the probes' error in the third cumulant, and on the
# error from Ritz values that have not settled.
_THIRD_SCATTER, _UNSETTLED = 0.6, 4.0
_RESOLVED = 1e-4  # of the known sum of squares: a smaller remainder is lost in that sum's error


@dataclass(frozen=True)
class Rest:
    """Eigenvalues that are not listed: the sums of their first three powers."""

    first: float = 0.0
    second: float = 0.0
    third: float = 0.0

    def __add__(self, other: "Rest") -> "Rest":
        return Rest(self.first + other.first, self.second + other.second, self.third + other.third)

    def scaled(self, factor: float) -> "Rest":
        return Rest(self.first * factor, self.second * factor**2, self.third * factor**3)


@dataclass(frozen=True)
class Sketch:
    leading: Floats
    rest: Rest

    def spectrum(self, most: int) -> Spectrum:
        """There are at `most` so many eigenvalues."""
        leading, rest = self.leading, self.rest
        skew = rest.first * rest.third / rest.second**2 if rest.second > 0 else 1.0
        first, second = leading.sum() + rest.first, leading @ leading + rest.second
        found = partial(leading, float(first), float(second), skew, most, "randomised")
        values, counts = np.unique(found.eigenvalues, return_counts=True)
        return replace(found, eigenvalues=values[::-1], multiplicities=counts[::-1])


def sketch(
    product: Product, size: int, trace: float, squares: float | None, beside: Rest
) -> Sketch:
    """`squares` is the trace of the matrix squared, if that is known.

    `beside` is an independent part of the same estimate, which blurs this one's errors.
    """
    block = int(np.clip(_BLOCK_SAMPLES // size, 1, _BLOCK))
    most = int(np.clip(_MOST_SAMPLES // size, _LEAST_VECTORS, _MOST_VECTORS))
    krylov = _Krylov(lambda rows: product(rows) / trace, size, np.random.default_rng(0))
    squares, beside = squares and squares / trace**2, beside.scaled(1 / trace)
    while True:
        probes = krylov.probe((block + 1) // 2)
        judged = _judged(krylov, probes, squares, beside)
        wanted = len(probes) * (judged.scatter / _TOLERANCE) ** 2
        is_worth_probing = wanted <= max(3 * block, len(krylov.basis) / 2)
        if (is_worth_probing and judged.misfit < _TOLERANCE) or len(krylov.basis) >= most:
            break
        if not krylov.grow(min(max(2 * len(krylov.basis), 3 * block), most), max(block, 2)):
            break
    while (missing := math.ceil(np.clip(wanted, block, _MOST_PROBES)) - len(probes)) > 0:
        probes = np.concatenate([probes, krylov.probe(min(missing, block))])
    found = _judged(krylov, probes, squares, beside).sketch
    return Sketch(found.leading * trace, found.rest.scaled(trace))


class _Krylov:
    """Orthonormal rows that span the leading eigenvectors of a matrix of unit trace."""

    def __init__(self, product: Product, size: int, rng: np.random.Generator) -> None:
        self._product, self._size, self._rng = product, size, rng
        self.basis = self._next = np.empty((0, size))
        self._within = np.zeros((_MOST_VECTORS + 2 * _BLOCK,) * 2)  # the matrix on the basis
        self.leading, self.coupling = np.empty(0), Rest()

    def _outside(self, rows: Floats) -> Floats:
        return np.asarray(rows - (rows @ self.basis.T) @ self.basis) if len(self.basis) else rows

    def _signs(self, count: int) -> Floats:
        return np.asarray(self._rng.integers(0, 2, (count, self._size), np.int8) * 2.0 - 1.0)

    def probe(self, count: int) -> Floats:
        """Hutchinson's samples of the traces of the first four powers, outside the basis."""
        signs = self._outside(self._signs(count))
        once = self._outside(self._product(signs))
        twice = self._outside(self._product(once))
        if not len(self.basis):
            self._next = np.concatenate([once, twice])
        pairs = ((signs, once), (once, once), (once, twice), (twice, twice))
        return np.array([np.vecdot(a, b) for a, b in pairs]).T

    def grow(self, vectors: int, block: int) -> bool:
        """To about so many vectors. False if there is nothing more to find."""
        start = len(self.basis)
        basis = np.empty((vectors + block + 1, self._size))
        basis[:start] = self.basis
        while (size := len(self.basis)) < vectors:
            rows = self._orthonormal(self._next)
            if not len(rows) and not len(rows := self._orthonormal(self._fresh(block))):
                break
            end = size + len(rows)
            basis[size:end] = rows
            self.basis, self._next = basis[:end], self._product(rows)
            self._within[size:end, :end] = self._next @ self.basis.T
        within = self._within[: len(self.basis), : len(self.basis)]  # its lower half
        beyond = self._outside(self._next)
        last = within[len(within) - len(beyond) :, len(within) - len(beyond) :]
        self.leading, square = np.asarray(np.linalg.eigvalsh(within), np.float64), beyond @ beyond.T
        self.coupling = Rest(0.0, 2 * float(np.trace(square)), 3 * float(np.sum(last * square)))
        return len(self.basis) > start

    def _fresh(self, count: int) -> Floats:
        return self._product(self._signs(count))

    def _orthonormal(self, rows: Floats) -> Floats:
        """Twice over, since the first pass leaves the weak directions rough."""
        floor = 1e-22
        for _ in range(2):
            rows = self._outside(rows)
            values, vectors = np.linalg.eigh(rows @ rows.T)
            sound = values > max(floor, 1e-13 * values.max(initial=0.0))
            rows, floor = (vectors[:, sound] / np.sqrt(values[sound])).T @ rows, 0.1
        return rows


class _Judged(NamedTuple):
    """With the errors of a far low quantile: from the probes, and from the cumulants ignored."""

    sketch: Sketch
    scatter: float = 0.0
    misfit: float = 0.0


def _judged(krylov: _Krylov, probes: Floats, squares: float | None, beside: Rest) -> _Judged:
    """The probes show the eigenvalues outside the basis as two sizes: a Gauss quadrature."""
    leading, coupling = krylov.leading, krylov.coupling
    first = max(1 - float(leading.sum()), 0.0)
    t1, t2, t3, t4 = probes.mean(axis=0)
    if min(first, t1, t2, t3) <= 1e-60:
        return _Judged(Sketch(leading, Rest(first)))
    centre = t2 / t1
    spread = max(t3 / t1 - centre**2, 1e-12 * centre**2)
    lean = (t4 / t1 - centre**3 - 3 * centre * spread) / spread / 2
    reach = math.sqrt(lean**2 + spread)
    small, large = max(centre + lean - reach, 0.0), centre + lean + reach

    # What is known exactly shares the trace between the two, which cancels most of the scatter.
    second = t2 * (first / t1) ** min(t3 * t1 / t2**2, 2.0)
    if squares is not None:
        exact = squares - float(leading @ leading) - coupling.second
        squares, second = (squares, exact) if exact > _RESOLVED * squares else (None, second)
    third = max(second * (small + large) - first * small * large, second**2 / first)
    rest = Rest(first, second, third + 1.5 * coupling.second * t3 / t2) + coupling
    tilt, quantile = low_tail(leading, rest + beside)

    unexplained = max(t4 - t3**2 / t2, 0.0) * first / t1
    scatter = unexplained**0.5 if squares is None else _THIRD_SCATTER * tilt * spread * second**0.5
    count = int((second - first * small) / (large - small) / large)
    if tilt**3 * unexplained / quantile > _TOLERANCE / 4 and count > 0:
        leading = np.append(leading, np.full(count, large))  # which gets the fourth cumulant too
        rest += Rest(-count * large, -count * large**2, -count * large**3)
        unexplained = unexplained / (count + 1) + tilt * first * spread**2
    misfit = tilt**3 * (unexplained + _UNSETTLED * coupling.second * (t3 / t2) ** 2) / quantile
    return _Judged(Sketch(leading, rest), tilt * scatter / len(probes) ** 0.5 / quantile, misfit)


def low_tail(leading: Floats, rest: Rest) -> tuple[float, float]:
    """Roughly, the saddle point of the far low quantile, and that quantile."""
    dof = rest.first**2 / rest.second if rest.second else 0.0
    scale = rest.first / dof if dof else 0.0
    values, dofs = np.append(np.maximum(leading, 0.0), scale), np.append(np.ones(leading.size), dof)
    tilts = np.geomspace(1, 1e7, 100)
    tilted = 2 * np.outer(tilts, values)
    depth = (np.log1p(tilted) - tilted / (1 + tilted)) @ dofs / 2
    tilt = float(np.interp(_FAR**2 / 2, depth, tilts))
    return tilt, float(dofs @ (values / (1 + 2 * tilt * values)))
