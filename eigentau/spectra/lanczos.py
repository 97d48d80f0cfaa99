"""The spectrum of a positive matrix that is known only by its trace and its products with vectors.

Block Lanczos steps find the leading eigenvalues, and seeded random probes measure the rest. Both
go on until the probes themselves show that the quantiles are good enough.
"""

import math
from dataclasses import dataclass

import numpy as np

from eigentau._jit import Floats
from eigentau.spectra.signal import Product
from eigentau.spectra.spectrum import Spectrum, partial

_TOLERANCE = 2e-4  # on a variance quantile: the standard error of the probes, and the rest's misfit
_FAR = 2.6  # that quantile lies as far out as so many standard deviations of a normal
_BLOCK, _BLOCK_SAMPLES = 8, 1 << 18  # vectors at a time, unless they are long
_MOST_VECTORS, _MOST_SAMPLES, _LEAST_VECTORS = 256, 1 << 25, 8  # in the Lanczos basis
_MOST_PROBES = 96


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
        return partial(leading, float(first), float(second), skew, most, "randomised")


def sketch(product: Product, size: int, trace: float, beside: Rest) -> Sketch:
    """`beside` is an independent part of the same estimate, which blurs this one's errors."""
    rng = np.random.default_rng(0)
    block = int(np.clip(_BLOCK_SAMPLES // size, 1, _BLOCK))
    most = int(np.clip(_MOST_SAMPLES // size, _LEAST_VECTORS, _MOST_VECTORS))
    krylov = _Krylov(lambda rows: product(rows) / trace, size, rng)
    beside = beside.scaled(1 / trace)
    while True:
        probes = [krylov.probe((block + 1) // 2)]
        found, scatter, misfit = _judged(krylov, np.concatenate(probes), beside)
        wanted = len(probes[0]) * (scatter / _TOLERANCE) ** 2
        is_worth_probing = misfit < _TOLERANCE and wanted <= max(2 * block, len(krylov.basis))
        if is_worth_probing or len(krylov.basis) >= most:
            break
        if not krylov.grow(min(max(2 * len(krylov.basis), 3 * block), most), max(block, 2)):
            break
    while (missing := math.ceil(min(wanted, _MOST_PROBES)) - sum(map(len, probes))) > 0:
        probes.append(krylov.probe(min(missing, block)))
    found = _judged(krylov, np.concatenate(probes), beside)[0]
    return Sketch(found.leading * trace, found.rest.scaled(trace))


class _Krylov:
    """Orthonormal rows that span the leading eigenvectors of a matrix of unit trace."""

    def __init__(self, product: Product, size: int, rng: np.random.Generator) -> None:
        self._product, self._size, self._rng = product, size, rng
        self.basis = self._images = self._next = np.empty((0, size))
        self.leading, self.coupling = np.empty(0), Rest()

    def _outside(self, rows: Floats) -> Floats:
        return np.asarray(rows - (rows @ self.basis.T) @ self.basis) if len(self.basis) else rows

    def _signs(self, count: int) -> Floats:
        return self._rng.integers(0, 2, (count, self._size), np.int8) * 2.0 - 1.0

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
        basis, images = (np.empty((vectors + block + 1, self._size)) for _ in range(2))
        basis[:start], images[:start] = self.basis, self._images
        while (size := len(self.basis)) < vectors:
            rows = self._orthonormal(self._next)
            if not len(rows) and not len(rows := self._orthonormal(self._fresh(block))):
                break
            end = size + len(rows)
            basis[size:end] = rows
            images[size:end] = self._next = self._product(rows)
            self.basis, self._images = basis[:end], images[:end]
        within = self.basis @ self._images.T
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


def _judged(krylov: _Krylov, probes: Floats, beside: Rest) -> tuple[Sketch, float, float]:
    """The sketch; the scatter of its low quantile, and the error from ignoring a fourth trace."""
    leading, coupling = krylov.leading, krylov.coupling
    first = max(1 - float(leading.sum()), 0.0)
    t1, t2, t3, t4 = probes.mean(axis=0)
    if min(first, t1, t2, t3) <= 1e-60:
        return Sketch(leading, Rest(first)), 0.0, 0.0
    # The first trace is known, and the probes' errors in the others go with their error in it.
    second, third = (t * (first / t1) ** min(t3 * t1 / t2**2, 2.0) for t in (t2, t3))
    rest = Rest(first, second, third + 1.5 * coupling.second * t3 / t2) + coupling
    tilt, quantile = _low_tail(leading, rest + beside)
    unexplained = max(t4 - t3**2 / t2, 0.0) * first / t1
    scatter = tilt * math.sqrt(2 * unexplained / len(probes)) / quantile
    misfit = tilt**3 * (unexplained + coupling.second * (t3 / t2) ** 2) / quantile
    return Sketch(leading, rest), scatter, misfit


def _low_tail(leading: Floats, rest: Rest) -> tuple[float, float]:
    """Roughly, the saddle point of the far low quantile, and that quantile."""
    scale, dof = rest.second / rest.first, rest.first**2 / rest.second
    values, dofs = np.append(np.maximum(leading, 0.0), scale), np.append(np.ones(leading.size), dof)
    tilts = np.geomspace(1, 1e7, 100)
    tilted = 2 * np.outer(tilts, values)
    depth = (np.log1p(tilted) - tilted / (1 + tilted)) @ dofs / 2
    tilt = float(np.interp(_FAR**2 / 2, depth, tilts))
    return tilt, float(dofs @ (values / (1 + 2 * tilt * values)))
