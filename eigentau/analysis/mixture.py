"""Levels of the five power laws from measured variances.

Expected variances are linear in the levels, so this is non-negative least squares, reweighted by
the scatter that the fitted mixture itself predicts.
"""

from dataclasses import dataclass
from itertools import product

import numpy as np
from scipy import optimize

from eigentau._jit import Bools, Floats
from eigentau.noise.laws import ALPHA_BY_NAME

ALPHAS = tuple(ALPHA_BY_NAME.values())

# What each law must take off the deviance to earn its place: Akaike's 2. Flicker PM must take
# more, because it can pass for white PM plus white FM and then makes long-tau intervals too tight.
_PRICES = np.array([6.0 if alpha == 1 else 2.0 for alpha in ALPHAS])
_SUBSETS = [np.array(flags) for flags in product((True, False), repeat=len(ALPHAS)) if any(flags)]


@dataclass(frozen=True)
class Variances:
    """Measured variances, and the mean and scatter that a unit of each law would give them."""

    measured: Floats
    means: Floats
    scatters: Floats

    def only(self, rows: Bools) -> "Variances":
        return Variances(self.measured[rows], self.means[rows], self.scatters[rows])

    def fit(
        self, tolerance: float, laws: Bools = _SUBSETS[0], start: Floats | None = None
    ) -> Floats:
        """Each law's weight. `tolerance` is a share of each variance that is not chance."""
        if not self.measured.any():
            return np.zeros(len(ALPHAS))
        if start is None:  # white FM at the record's typical level
            white = np.array(ALPHAS) == 0
            start = white * np.median((self.measured / (self.means @ white))[self.measured > 0])
        sigma = self._sigma(start, tolerance)
        for _ in range(12):
            weights = self._solve(sigma, laws)[0]
            change = self._sigma(weights, tolerance) / sigma
            if np.abs(change - 1).max() < 0.01:
                break
            sigma = sigma * change**0.75  # damped
        # What rounding leaves of an absent law would only slow the spectra down.
        return np.where(
            weights * (self.means.T @ (1 / (self.means @ weights))) > 1e-9, weights, 0.0
        )

    def sparse_fit(self, tolerance: float) -> Floats:
        """The same, without laws that only follow chance.

        Left in, they meet a high point with a wide interval, which holds the truth too often.
        """
        full = self.fit(tolerance)
        sigma = self._sigma(full, tolerance)
        edf = 2 * (self.means @ full / sigma) ** 2

        def priced_deviance(weights: Floats) -> float:
            expected = self.means @ weights
            return float(
                edf @ (self.measured / expected + np.log(expected)) + _PRICES @ (weights > 0)
            )

        ranked = sorted(_SUBSETS, key=lambda laws: self._solve(sigma, laws)[1] + _PRICES @ laws)
        return min((self.fit(tolerance, laws, full) for laws in ranked[:4]), key=priced_deviance)

    def _sigma(self, weights: Floats, tolerance: float) -> Floats:
        return np.asarray(np.hypot(self.scatters @ weights, tolerance * (self.means @ weights)))

    def _solve(self, sigma: Floats, laws: Bools) -> tuple[Floats, float]:
        """The weights, and the sum of squared residuals."""
        design = self.means[:, laws] / sigma[:, None]
        scales, weights = design.max(axis=0), np.zeros(len(ALPHAS))
        solution, residual = optimize.nnls(design / scales, self.measured / sigma, maxiter=200)
        weights[laws] = solution / scales
        return weights, float(residual**2)
