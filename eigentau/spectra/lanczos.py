"""The spectrum of a positive matrix that is known only by its products with vectors.

Lanczos steps find the leading eigenvalues, and seeded random probes measure the rest.
"""

from collections.abc import Callable

import numpy as np
from scipy import linalg

from eigentau._jit import Floats

Product = Callable[[Floats], Floats]


def sketch(product: Product, size: int, trace: float) -> tuple[Floats, float, float]:
    """Leading eigenvalues, the sum of all squared, and the skew of the rest as `partial` has it."""
    rng = np.random.default_rng(0)
    effort = int(np.clip(4e6 / size, 48, 160))  # short vectors are cheap

    t2, t3, t4 = _probe(product, np.empty((0, size)), effort // 16, rng)
    if t2**2 > 400 * t4:  # hundreds of eigenvalues share the variance: none stands out
        return np.empty(0), t2, trace * t3 / t2**2

    basis = np.empty((effort, size))
    diagonal, couplings = np.empty(effort), np.empty(effort)
    vector = product(rng.standard_normal(size))
    for step in range(effort):
        basis[step] = vector / np.linalg.norm(vector)
        vector = product(basis[step])
        diagonal[step] = basis[step] @ vector
        vector = _outside(basis[: step + 1], _outside(basis[: step + 1], vector))
        couplings[step] = np.linalg.norm(vector)
        if couplings[step] < 1e-12 * trace:  # nothing more in reach: start afresh
            vector = _outside(basis[: step + 1], rng.standard_normal(size))
    leading = np.asarray(linalg.eigvalsh_tridiagonal(diagonal, couplings[:-1]), np.float64)
    t2, t3, _ = _probe(product, basis, effort // 4, rng)
    second = float(leading @ leading + 2 * couplings[-1] ** 2 + t2)
    return leading, second, float(trace - leading.sum()) * t3 / t2**2 if t2 > 0 else 1.0


def _outside(basis: Floats, vector: Floats) -> Floats:
    return vector - (basis @ vector) @ basis


def _probe(
    product: Product, basis: Floats, count: int, rng: np.random.Generator
) -> tuple[float, float, float]:
    """Hutchinson's estimates of tr A^2, A^3 and A^4 outside the rows of `basis`."""
    moments = np.zeros(3)
    for _ in range(count):
        signs = np.sign(rng.random(basis.shape[1]) - 0.5)
        once = _outside(basis, product(_outside(basis, signs)))
        twice = product(once)
        moments += once @ once, once @ twice, twice @ twice
    t2, t3, t4 = moments / count
    return t2, t3, t4
