"""The sparsest mixture that explains a table: add or swap one component at a time while that pays.

Components that only follow chance must stay out. Left in, they meet a high point with a wide
interval, which holds the truth too often.
"""

from dataclasses import dataclass
from itertools import product

import numpy as np

from eigentau._jit import Floats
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
        bases += [()] * (len(extras) > 1)  # one right component may replace several wrong ones
        trials = (_best_change(fitter, mixture, base, newcomers) for base in bases)
        better = next((trial for trial in trials if trial.cost < mixture.cost - 0.5), None)
        if better is None:
            break
        mixture = better
    return mixture


def without_needless(fitter: Fitter, mixture: Mixture) -> Mixture:
    """Less any further component that no longer earns its penalty."""
    for needless in mixture.extras:
        others = tuple(part for part in mixture.extras if part != needless)
        mixture = min(mixture, of_laws(fitter, others), key=_cost)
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
    # On a long record even the right kind misses by much until it is tuned, so more get the chance.
    is_close = trials and trials[0].deviance < tuning.CLOSE_DEVIANCE * fitter.measured.size
    hopeful = [
        t for t in trials[: 2 if is_close else None] if t.cost < mixture.cost + tuning.TUNING_GAIN
    ]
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
        columns = self._unit(newcomers.design)
        overlaps = self._design.T @ columns
        displaced = self._inverses @ overlaps
        novelty = np.maximum(1 - np.einsum("spc,pc->sc", displaced, overlaps), 1e-9)
        levels = (self._target @ columns - self._levels @ overlaps) / novelty
        displaced *= levels[:, None, :]
        is_sound = (levels > 0) & (displaced <= self._levels[:, :, None]).all(axis=1)
        costs = np.where(is_sound, self._costs[:, None] - levels**2 * novelty, np.inf)
        best = costs.min(axis=0) + newcomers.penalties
        found: dict[object, tuple[Component, ...]] = {}
        for index in np.argsort(best)[:256]:
            newcomer = newcomers.components[index]
            kind = getattr(newcomer, "kind", None)
            if np.isfinite(best[index]) and kind not in found and len(found) < tuning.TRIALS:
                found[kind] = (*self._subset(int(costs[:, index].argmin())), newcomer)
        return list(found.values())

    def _unit(self, design: Floats) -> Floats:
        weighted = design * self._weights[:, None]
        weighted /= weighted.max(axis=0)
        return np.asarray(weighted / np.sqrt(np.einsum("rc,rc->c", weighted, weighted)))

    def _subset(self, index: int) -> tuple[Component, ...]:
        return tuple(
            part for part, flag in zip(self._parts, self._masks[index], strict=True) if flag
        )
