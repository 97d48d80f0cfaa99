"""An interval on one clock's variance, which allows for the others' being estimated too.

The estimate is the mean product of two series of terms. Their measured 2 x 2 matrix is a true one
seen through a random matrix W, whose law follows from the eigenvalues. Undoing many draws of W
gives true matrices that could have led to the measurement, and their off-diagonal entries bound
the variance.
"""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from scipy import special

from eigentau._jit import Floats
from eigentau.eigenspectra.spectrum import Spectrum

MOST_CONFIDENCE = 0.999
_DRAWS, _IN_EACH_TAIL = 4000, 50  # the fewest draws: in all, and beyond each end of the interval
_LEADING = 8  # eigenvalues that are drawn one by one
_ALIKE_EDF = 100.0  # from here on, equal eigenvalues do as well
_EDGE = 2.5  # sigmas: the draws resolve no further


@dataclass(frozen=True)
class Freedom:
    """W is the sum of weight x Wishart(dof) / dof. The weights sum to one."""

    weights: Floats
    dofs: Floats

    @classmethod
    def of(cls, spectrum: Spectrum, copies: float) -> "Freedom":
        """The spectrum's shape, with `copies` (at least 1) times its degrees of freedom."""
        if spectrum.edf * copies > _ALIKE_EDF or not spectrum.eigenvalues.size:
            return cls(np.ones(1), np.array([max(spectrum.edf * copies, 1.0)]))
        counts = spectrum.multiplicities[:_LEADING].astype(np.float64)
        weights = spectrum.eigenvalues[:_LEADING] * counts / spectrum.variance
        rest, square = 1 - weights.sum(), 1 / spectrum.edf - weights**2 @ (1 / counts)
        if rest > 1e-9:
            weights, counts = (
                np.r_[weights, rest],
                np.r_[counts, max(rest**2 / max(square, 1e-12), 1)],
            )
        return cls(weights, counts * copies)

    def draw(self, rng: np.random.Generator, count: int) -> tuple[Floats, Floats, Floats]:
        """The entries 00, 01 and 11 of W, by Bartlett's construction."""
        size, scales = (count, self.dofs.size), self.weights / self.dofs
        first, across = rng.chisquare(self.dofs, size), rng.standard_normal(size)
        second = across**2 + rng.chisquare(np.maximum(self.dofs - 1, 1e-3), size)
        return first @ scales, (np.sqrt(first) * across) @ scales, second @ scales


@dataclass(frozen=True)
class Measurement:
    """The estimate is `matrix`[0, 1] - `rest`. With three clocks there is no rest."""

    matrix: Floats
    freedom: Freedom
    rest: float
    rest_freedom: Freedom
    level_scatter: float  # the allowance for non-Gaussian noise, as a relative variance


def plausible_variances(seen: Measurement, confidence: float) -> Floats:
    """Sorted draws. The same measurement always gives the same ones."""
    rng = np.random.default_rng(0)
    count = max(_DRAWS, round(2 * _IN_EACH_TAIL / (1 - confidence)))
    w00, w01, w11 = seen.freedom.draw(rng, count)
    (s00, s01), (_, s11) = seen.matrix
    spread = np.sqrt(max(s00 * s11 - s01**2, 0.0) / np.maximum(w00 * w11 - w01**2, 1e-12 * w00**2))
    draws = (s01 - spread * w01) / w00  # (G G')[0, 1], with G = chol(S) / chol(W)
    if seen.rest:
        draws -= seen.rest / seen.rest_freedom.draw(rng, count)[0]
    if seen.level_scatter > 1e-9:
        draws /= rng.gamma(1 / seen.level_scatter, seen.level_scatter, count)
    return np.sort(draws)


def bounds_of(draws: Floats, confidence: float) -> tuple[float, float]:
    """Central where the clock is well resolved, and an upper limit where it is not.

    Feldman and Cousins's ordering joins the two without losing coverage, and never leaves the
    interval empty. It is applied on the scale on which the draws are normal.
    """

    def quantile(sigmas: float) -> float:
        return float(draws[min(int(special.ndtr(sigmas) * draws.size), draws.size - 1)])

    above_zero = float(special.ndtri(np.mean(draws > 0)))
    distance = min(max(above_zero, -_EDGE), 10.0)
    means, lowest, highest = _belt(confidence)
    low, high = np.interp(distance, highest, means, 0.0), np.interp(distance, lowest, means)
    zero = quantile(_EDGE) if above_zero < -_EDGE else 0.0
    upper = max(quantile(high - distance) - zero, (quantile(1.0) - quantile(0.0)) / 100)
    return max(quantile(low - distance), 0.0) if low else 0.0, upper


def is_too_negative(draws: Floats) -> bool:
    """Whether zero lies so far above the draws that independent clocks cannot explain it."""
    middle, top = np.quantile(draws, [0.5, special.ndtr(_EDGE)])
    return bool(draws[-1] < 0 and top + 0.6 * (top - middle) < 0)


@lru_cache(maxsize=16)
def _belt(confidence: float) -> tuple[Floats, Floats, Floats]:
    """For each true mean >= 0 of a unit normal, the ends of the range that ranks highest."""
    means = np.geomspace(1e-3, 20, 600)
    short, long = np.zeros(means.size), np.full(means.size, 8.0)
    for _ in range(40):
        reach = (short + long) / 2
        lowest = np.where(means >= reach, means - reach, (means**2 - reach**2) / (2 * means))
        is_enough = special.ndtr(reach) - special.ndtr(lowest - means) > confidence
        short, long = np.where(is_enough, short, reach), np.where(is_enough, reach, long)
    return means, np.maximum.accumulate(lowest), np.maximum.accumulate(means + reach)
