"""Which clocks were compared with which, and how any two differ in terms of those comparisons."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations

import numpy as np
from scipy import linalg

from eigentau._jit import Floats
from eigentau.errors import InputError

MOST_CLOCKS = 16

Pair = tuple[str, str]  # the first minus the second


@dataclass(frozen=True)
class Network:
    """`clocks` are those to be told apart. A pair may also name a reference that is not one."""

    pairs: tuple[Pair, ...]
    clocks: tuple[str, ...]

    @classmethod
    def of(cls, pairs: Sequence[Pair], left_out: str | None = None) -> "Network":
        names = dict.fromkeys(name for pair in pairs for name in pair if name != left_out)
        seen: set[frozenset[str]] = set()
        for first, second in pairs:
            if first == second:
                raise InputError(
                    "pairs", f"{first} is compared with itself", "two different clocks"
                )
            if frozenset((first, second)) in seen:
                cause = f"{first} and {second} are compared twice"
                raise InputError("pairs", cause, "each pair once, in either order")
            seen.add(frozenset((first, second)))
        if not 3 <= len(names) <= MOST_CLOCKS:
            cause = f"the comparisons name {len(names)} clock(s)"
            raise InputError("pairs", cause, f"3 to {MOST_CLOCKS} clocks")
        network = cls(tuple(pairs), tuple(names))
        start = network.clocks[0]
        if apart := [name for name in names if name not in network._paths[start]]:
            cause = f"they do not determine every clock: none links {', '.join(apart)} to {start}"
            raise InputError("pairs", cause, "pairs that join all the clocks")
        return network

    @cached_property
    def _paths(self) -> dict[str, dict[str, Floats]]:
        """From each clock to each other, the shortest chain: a pair itself, if it was measured."""
        units, paths = np.eye(len(self.pairs)), {}
        for start in self.clocks:
            reached, queue = {start: np.zeros(len(self.pairs))}, [start]
            for name in queue:
                for unit, (first, second) in zip(units, self.pairs, strict=True):
                    for here, there, sign in ((first, second, 1), (second, first, -1)):
                        if here == name and there not in reached:
                            reached[there] = reached[name] + sign * unit
                            queue.append(there)
            paths[start] = reached
        return paths

    def difference(self, first: str, second: str) -> Floats:
        """The weights on the pairs that give one clock minus another."""
        return self._paths[first][second]

    def others(self, clock: str) -> list[str]:
        return [name for name in self.clocks if name != clock]

    @property
    def couples(self) -> list[Pair]:
        """Every two clocks, measured together or not."""
        return list(combinations(self.clocks, 2))

    @cached_property
    def loops(self) -> Floats:
        """Orthonormal weights on the pairs in which every clock cancels, leaving the counters."""
        names = dict.fromkeys(name for pair in self.pairs for name in pair)
        incidence = [[(a == name) - (b == name) for a, b in self.pairs] for name in names]
        return np.asarray(linalg.null_space(np.array(incidence, np.float64)).T, np.float64)
