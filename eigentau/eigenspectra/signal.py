"""What lines and drift add to an estimate. They give its terms a mean, so the form is non-central.

With s the terms' mean and T their covariance, each eigenvalue e of T gains the factor
exp(-z d^2 / (1 + 2 e z)) in the Laplace transform, where d is the part of s along it. Only that
spread of s over the eigenvalues matters, and a few Krylov steps from s give it as a quadrature.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import linalg

from eigentau._jit import Floats

Product = Callable[[Floats], Floats]  # a symmetric matrix, applied to each row

# Lattices of the lines' phases: a prime count of points, and one of its primitive roots.
_LATTICES = ((7, 3), (17, 5), (37, 13), (101, 40), (257, 71))
_STEADY = 0.02  # of the noise's scatter: phases that move an estimate less are averaged over


@dataclass(frozen=True)
class Signal:
    """`loadings` @ (cos p1, sin p1, cos p2, sin p2, ..., 1) is d at each of the `nodes` e.

    The p are the phases of the lines, each uniform and independent. The last column is drift.
    """

    nodes: Floats
    loadings: Floats

    def scaled(self, factor: float) -> "Signal":
        return Signal(self.nodes * factor, self.loadings * factor**0.5)

    @cached_property
    def _mean_weights(self) -> Floats:
        squares = self.loadings**2
        return np.asarray(squares[:, :-1].sum(axis=1) / 2 + squares[:, -1])

    @property
    def mean(self) -> float:
        """What it adds to the expected estimate."""
        return float(self._mean_weights.sum())

    @property
    def variance_with_noise(self) -> float:
        """What its product with the noise adds to the variance of the estimate."""
        return 4 * float(self._mean_weights @ self.nodes)

    @cached_property
    def variance_from_phases(self) -> float:
        """What the lines' own phases add to it. Over many cycles that is next to nothing."""
        gram = self.loadings.T @ self.loadings
        lines = gram.shape[0] // 2
        blocks = gram[:-1, :-1].reshape(lines, 2, lines, 2)
        own = np.einsum("iaib->iab", blocks)
        between = (blocks**2).sum(axis=(1, 3)) * (1 - np.eye(lines))
        alone = (own[:, 0, 0] - own[:, 1, 1]) ** 2 / 8 + own[:, 0, 1] ** 2 / 2
        return float(alone.sum() + between.sum() / 2 + 2 * gram[-1, :-1] @ gram[-1, :-1])

    def weights(self, noise_variance: float) -> Floats:
        """d^2 at each node, in one row for each set of phases that stands for them all.

        `noise_variance` is that of the estimate at fixed phases: it smooths the sum over rows.
        """
        lines = self.loadings.shape[1] // 2
        scatter = (self.variance_from_phases / noise_variance) ** 0.5
        if scatter < _STEADY:
            return self._mean_weights[None]
        wanted = max(6 + 10 * scatter, 16 * (lines - 1) ** 2)
        count, root = next((pair for pair in _LATTICES if pair[0] >= wanted), _LATTICES[-1])
        turns = np.outer(np.arange(count) + 0.25, [pow(root, k, count) for k in range(lines)])
        waves = np.exp(2j * np.pi * turns / count).view(np.float64)
        return np.asarray((np.c_[waves, np.ones(count)] @ self.loadings.T) ** 2)


def spread(product: Product, vectors: Floats, depth: int) -> Signal:
    """How each of the rows `vectors` lies along the eigenvalues of a matrix.

    `depth` block Lanczos steps make the first 2 `depth` moments exact.
    """
    basis = block = _orthonormal(vectors, np.linalg.norm(vectors, axis=1))
    images = np.empty((0, vectors.shape[1]))
    for step in range(depth):
        if not block.size:
            break
        image = product(block)
        images = np.r_[images, image]
        if step < depth - 1:
            sizes = np.full(len(image), np.linalg.norm(images, axis=1).max())
            for _ in range(2):  # the second pass removes the first one's rounding
                image = image - (image @ basis.T) @ basis
            block = _orthonormal(image, sizes)
            basis = np.r_[basis, block]
    nodes, rotation = np.linalg.eigh(basis @ images.T)
    return Signal(np.maximum(nodes, 0.0), rotation.T @ (basis @ vectors.T))


def through_noise(product: Product, pulled: Floats, gram: Floats, depth: int) -> Signal:
    """For a form x'Qx with x = Lz + mean, where z is unit normals and Q need not be diagonal.

    `product` applies L'QL, the rows of `pulled` are L'Q mean, and `gram` is mean'Q mean. What the
    nodes leave of `gram` is out of the noise's reach, and is a plain shift.
    """
    found = spread(product, pulled, depth)
    sound = found.nodes > 1e-12 * found.nodes.max(initial=0.0)
    nodes = found.nodes[sound]
    loadings = found.loadings[sound] / np.sqrt(nodes)[:, None]
    rest = root_of(gram - loadings.T @ loadings)
    return Signal(np.r_[nodes, np.zeros(len(rest))], np.r_[loadings, rest])


def root_of(gram: Floats) -> Floats:
    """R, with R'R equal to a matrix that is positive but for rounding."""
    values, vectors = np.linalg.eigh(gram)
    return np.asarray((vectors * np.sqrt(np.maximum(values, 0.0))).T)


def _orthonormal(rows: Floats, sizes: Floats) -> Floats:
    """A basis of the rows, less the directions that are only rounding of these sizes."""
    rows = rows[sizes > 0] / sizes[sizes > 0, None]
    if not rows.size:
        return rows
    columns, values, _ = linalg.svd(rows.T, full_matrices=False, check_finite=False)
    return np.ascontiguousarray(columns.T[values > 1e-10], dtype=np.float64)
