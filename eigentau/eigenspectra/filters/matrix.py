"""The covariance matrix of a filter's terms, held as its first column and never formed whole."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from eigentau import sums
from eigentau._jit import Bools, Floats, Ints, summing_kernel
from eigentau.eigenspectra.filters import gaps
from eigentau.eigenspectra.filters.toeplitz import trace_of_square
from eigentau.noise.toeplitz_product import averaged, product

_CLOSING_SPANS = 32  # a series of so many lengths of a term has its long holes closed up
_UNCORRELATED = 0.01
_ROW_BLOCKS = 4096  # of a long series, for the drift's small share of tr T^2


@dataclass(frozen=True)
class TermMatrix:
    """T[i, j] = column[|i - j|] - drift[i] - drift[j], over the `kept` ones of `size` terms.

    The column may stop short of `size`; the rest is zero. Removing drift subtracts one random
    number r from every term, and `drift` is cov(term, r) - var(r) / 2.
    """

    column: Floats
    size: int
    span: int  # the length of a term, counted in terms
    kept: Bools | None = None
    drift: Floats | None = None

    @cached_property
    def terms(self) -> int:
        return self.size if self.kept is None else int(np.count_nonzero(self.kept))

    @property
    def is_toeplitz(self) -> bool:
        return self.kept is None and self.drift is None

    @cached_property
    def edges(self) -> Ints:
        """The first of each run of kept terms, and the one past its last, in turn."""
        return np.array([0, self.size]) if self.kept is None else gaps.edges_of(self.kept)

    @cached_property
    def pairs(self) -> Floats:
        """How many pairs of kept terms lie each of the column's lags apart."""
        if self.kept is None:
            return np.arange(self.size, self.size - self.column.size, -1.0)
        return gaps.pairs_by_lag(self.kept, self.edges, self.column, self.span)

    @cached_property
    def traces(self) -> tuple[float, float]:
        """tr T and tr T^2."""
        first = self.terms * float(self.column[0])
        if self.kept is None:
            second = trace_of_square(self.column, float(self.size))
        else:
            second = 2 * _sum_by_pairs(self.pairs, self.column) - first * float(self.column[0])
        if self.drift is not None:
            drift = self.drift if self.kept is None else self.drift * self.kept
            total = sums.total(drift)
            first -= 2 * total
            second += 2 * self.terms * float(drift @ drift) + 2 * total**2
            second -= 4 * self._with_row_sums(drift)
        return first, second

    def start(self, size: int) -> "TermMatrix":
        """Of the first terms of a series that has no gaps."""
        if size == self.size:
            return self
        drift = None if self.drift is None else self.drift[:size]
        return replace(self, column=self.column[:size], size=size, drift=drift)

    def closed_up(self) -> "TermMatrix":
        """With the holes cut short that no correlation reaches across, and those at the ends."""
        if self.kept is None:
            return self
        edges, holes, longest = self.edges, np.diff(self.edges)[1::2], self.size
        if edges[-1] - edges[0] > _CLOSING_SPANS * self.span and (holes >= 2 * self.span).any():
            reach = np.flatnonzero(np.abs(self.column) > _UNCORRELATED * self.column[0])[-1]
            longest = max(2 * self.span - 1, reach)
        cuts = 2 * np.flatnonzero(holes > longest) + 1
        pieces = list(map(slice, edges[np.r_[0, cuts + 1]], edges[np.r_[cuts, -1]]))
        kept, drift = [self.kept[pieces[0]]], None
        for piece in pieces[1:]:
            kept += [np.zeros(longest, np.bool_), self.kept[piece]]
        if self.drift is not None:
            parts = [self.drift[pieces[0]]]
            for piece in pieces[1:]:
                bridge = np.linspace(parts[-1][-1], self.drift[piece.start], longest)
                parts += [bridge, self.drift[piece]]
            drift = np.concatenate(parts) if cuts.size else parts[0]
        flags = np.concatenate(kept)
        return replace(
            self, column=self.column[: flags.size], size=flags.size, kept=flags, drift=drift
        )

    def rayleigh(self, angle: float) -> float:
        """The variance of the kept terms' sum against exp(i angle j), for each term."""
        weighted = self.pairs * self.column
        one_side = cosine_sum(weighted, angle) if angle else sums.total(weighted)
        return max(2 * one_side - float(weighted[0]), 0.0) / self.terms

    def _with_row_sums(self, drift: Floats) -> float:
        """Its product with the Toeplitz part's row sums, over the kept terms."""
        width = 1 if self.size <= gaps.EXACT_TERMS else self.size // _ROW_BLOCKS
        blocks = gaps.sums_in_blocks(drift, width)
        if self.kept is None:
            counts = np.diff(np.arange(blocks.size) * float(width), append=self.size)
        else:
            counts = gaps.sums_in_blocks(self.kept, width)
        return float(product(averaged(self.column, width)[: blocks.size], counts) @ blocks) / width


def cosine_sum(values: Floats, angle: float) -> float:
    """The sum of values[k] cos(angle k), as a square table, which needs few cosines."""
    side = int(values.size**0.5) + 1
    table = np.pad(values, (0, side * side - values.size)).reshape(side, side)
    fine, coarse = (np.exp(1j * angle * step * np.arange(side)) for step in (1, side))
    return float(coarse.real @ (table @ fine.real) - coarse.imag @ (table @ fine.imag))


@summing_kernel
def _sum_by_pairs(pairs: Floats, column: Floats) -> float:
    result = 0.0
    for k in range(column.size):
        result += pairs[k] * column[k] * column[k]
    return result
