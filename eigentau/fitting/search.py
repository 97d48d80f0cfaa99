"""The sparsest mixture that explains a table: add or swap one component at a time while that pays.

Components that only follow chance must stay out. Left in, they meet a high point with a wide
interval, which holds the truth too often.
"""

from dataclasses import dataclass
from itertools import compress, product

import numpy as np

from eigentau._jit import Floats, Ints, kernel
from eigentau.fitting import tuning
from eigentau.fitting.candidates import LAWS, penalty_of
from eigentau.fitting.frequency_grid import Component
from eigentau.fitting.mixture import Fitter, Mixture

_SUBSETS = np.array(list(product((True, False), repeat=len(LAWS))))


@dataclass(frozen=True)
class Newcomers:
    """Components that may join a mixture."""

    components: tuple[Component, ...]
    design: Floats  # rows by components
    penalties: Floats


def of_laws(fitter: Fitter, extras: tuple[Component, ...] = ()) -> Mixture:
    """The best few of the five power laws, beside these further components."""
    white = fitter.column_of(LAWS[2])
    guess = white * np.median((fitter.measured / white)[fitter.measured > 0])
    full = fitter.fit((*LAWS, *extras), np.sqrt(guess * np.maximum(fitter.measured, 1e-6 * guess)))
    ranked = _Ranking(fitter, full.extras, full.expected).without_newcomer()
    return min((fitter.fit(parts, full.expected) for parts in ranked), key=_cost, default=full)


def enriched(fitter: Fitter, mixture: Mixture, newcomers: Newcomers) -> Mixture:
    for _ in range(3 * tuning.MOST_EXTRAS):
        extras = mixture.extras
        bases = [extras] * (len(extras) < tuning.MOST_EXTRAS)
        bases += [extras[:index] + extras[index + 1 :] for index in range(len(extras))]
        trials = (_best_change(fitter, mixture, base, newcomers) for base in bases)
        better = next((trial for trial in trials if trial.cost < mixture.cost - 0.5), None)
        if better is None:
            break
        mixture = better
    return mixture


def _cost(mixture: Mixture) -> float:
    return mixture.cost


def _best_change(
    fitter: Fitter, mixture: Mixture, base: tuple[Component, ...], newcomers: Newcomers
) -> Mixture:
    """The best mixture of `base`, any of the laws, and at most one newcomer."""
    # Where a precise row is far from the mixture, the row itself is the better guess.
    guess = (fitter.edf * fitter.measured + 20 * mixture.expected) / (fitter.edf + 20)
    ranking = _Ranking(fitter, base, guess)
    ranked = [*ranking.without_newcomer(1), *ranking.with_newcomer(newcomers)]
    trials = sorted((fitter.fit(parts, guess) for parts in ranked), key=_cost)
    hopeful = [t for t in trials[: tuning.TUNED] if t.cost < mixture.cost + tuning.TUNING_GAIN]
    return min((fitter.tuned(trial) for trial in hopeful), key=_cost, default=mixture)


class _Ranking:
    """Weighted least squares for every subset of the laws at once, beside a fixed base."""

    def __init__(self, fitter: Fitter, base: tuple[Component, ...], guess: Floats) -> None:
        self._parts = (*LAWS, *base)
        self._weights = np.sqrt(fitter.edf / 2) / guess
        self._target = fitter.measured * self._weights
        self._design = self._unit(np.array([fitter.column_of(part) for part in self._parts]).T)
        self._masks = np.c_[_SUBSETS, np.ones((len(_SUBSETS), len(base)), np.bool_)]
        pairs = self._masks[:, :, None] & self._masks[:, None, :]
        identity = np.eye(len(self._parts))
        gram = np.where(pairs, self._design.T @ self._design + 1e-9 * identity, identity)
        self._inverses = np.linalg.inv(gram) * pairs
        pulls = self._target @ self._design
        self._levels = self._inverses @ pulls
        self._costs = (
            self._masks @ np.array(list(map(penalty_of, self._parts))) - self._levels @ pulls
        )

    def without_newcomer(self, most: int = tuning.TRIALS) -> list[tuple[Component, ...]]:
        is_sound = (self._levels >= 0).all(axis=1) & self._masks.any(axis=1)
        order = np.argsort(self._costs)
        return [self._subset(index) for index in order[is_sound[order]][:most]]

    def with_newcomer(self, newcomers: Newcomers) -> list[tuple[Component, ...]]:
        """The best of each kind, for the few best kinds."""
        weights = self._weights / self._weights.max()
        sums = np.vstack([self._design.T, self._target]) * weights @ newcomers.design
        sums /= np.sqrt(weights**2 @ newcomers.design**2)
        costs, subsets = _with_each(self._inverses, self._levels, self._costs, sums[:-1], sums[-1])
        costs += newcomers.penalties
        found: dict[object, tuple[Component, ...]] = {}
        for index in np.argsort(costs)[: min(256, np.count_nonzero(costs < np.inf))].tolist():
            newcomer = newcomers.components[index]
            if (kind := getattr(newcomer, "kind", None)) not in found:
                found[kind] = (*self._subset(subsets[index]), newcomer)
        return list(found.values())[: tuning.TRIALS]

    def _unit(self, design: Floats) -> Floats:
        weighted = design * self._weights[:, None]
        weighted /= weighted.max(axis=0)
        return np.asarray(weighted / np.sqrt(np.einsum("rc,rc->c", weighted, weighted)))

    def _subset(self, index: int) -> tuple[Component, ...]:
        return tuple(compress(self._parts, self._masks[index].tolist()))


@kernel
def _with_each(
    inverses: Floats, levels: Floats, costs: Floats, overlaps: Floats, pulls: Floats
) -> tuple[Floats, Ints]:
    """For each newcomer, its least cost beside any subset with no level under zero; and which."""
    best, subsets = np.full(pulls.size, np.inf), np.zeros(pulls.size, np.int64)
    for subset in range(costs.size):
        members = np.flatnonzero(np.diag(inverses[subset]))
        displaced = np.zeros(overlaps.shape)  # of each member, by a unit of each newcomer
        novelty, pull = np.ones(pulls.size), pulls.copy()
        for i in members:
            for j in members:
                _add(displaced[i], inverses[subset, i, j], overlaps[j])
            _add(pull, -levels[subset, i], overlaps[i])
            for new in range(pulls.size):
                novelty[new] -= displaced[i, new] * overlaps[i, new]
        for new in range(pulls.size):
            level = pull[new] / max(novelty[new], 1e-9)
            is_better = level > 0 and costs[subset] - level * pull[new] < best[new]
            for k in range(members.size if is_better else 0):
                is_better &= displaced[members[k], new] * level <= levels[subset, members[k]]
            if is_better:
                best[new], subsets[new] = costs[subset] - level * pull[new], subset
    return best, subsets


@kernel
def _add(values: Floats, factor: float, others: Floats) -> None:
    for k in range(values.size):
        values[k] += factor * others[k]
