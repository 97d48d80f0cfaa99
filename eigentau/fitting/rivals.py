"""The other mixtures that explain a table nearly as well as the one that was chosen.

A record seldom settles which power laws it holds: flicker FM, or the two laws beside it. Whatever
depends on that choice is as uncertain as these rivals disagree.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from eigentau._jit import Floats
from eigentau.fitting import search
from eigentau.fitting.frequency_grid import Component
from eigentau.fitting.mixture import Fitter, Mixture

# The cost that makes a mixture e times less likely. With Akaike's 2 a rival is dismissed too soon
# where a random walk is only just emerging, and 95 % intervals then hold the truth in 91 %.
_COST_SCALE = 3.0
_LEAST_WEIGHT = 1e-3


@dataclass(frozen=True)
class Rival:
    weight: float  # those of all the rivals sum to one
    densities: Floats  # components by cells
    covariance: Floats  # of the relative errors of their levels


def rivals_of(
    chosen: Mixture, fitter: Fitter, density_of: Callable[[Component], Floats]
) -> list[Rival]:
    """The chosen mixture comes first."""
    others = {frozenset(other.components): other for other in search.neighbours(fitter, chosen)}
    others.pop(frozenset(chosen.components), None)
    odds = [(other, np.exp((chosen.cost - other.cost) / _COST_SCALE)) for other in others.values()]
    likely = [(chosen, 1.0), *(pair for pair in odds if pair[1] > _LEAST_WEIGHT)]
    total = sum(weight for _, weight in likely)
    return [
        Rival(
            weight / total,
            np.array(list(map(density_of, mixture.components))) * mixture.levels[:, None],
            _covariance(mixture, fitter.edf),
        )
        for mixture, weight in likely
    ]


def _covariance(mixture: Mixture, edf: Floats) -> Floats:
    """The inverse of Fisher's information. No level is taken as less certain than its own size."""
    shares = (mixture.design * mixture.levels).T / mixture.expected
    return np.asarray(np.linalg.inv(shares * (edf / 2) @ shares.T + np.eye(len(shares))))
