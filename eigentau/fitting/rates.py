"""The covariance that each component of the noise gives a record's block rates."""

from collections.abc import Sequence

import numpy as np

from eigentau._jit import Floats, Ints
from eigentau.fitting.frequency_grid import Component
from eigentau.noise.laws import Model
from eigentau.noise.summed import of_running_sum
from eigentau.series.blocks import Blocks
from eigentau.series.spans import NO_SPANS, Spans

_SHORTEST_SHARE = 6e-5  # of their distance, for two blocks: either error is then about 1e-8


class RateCovariance:
    """Of sums of the measured rates, and of the true mean frequencies over some other spans.

    sums: a row of weights for each, on the rates and then on those `truths`.
    """

    def __init__(
        self, blocks: Blocks, model: Model, sums: Floats, truths: Spans = NO_SPANS
    ) -> None:
        self._model, count = model, blocks.left.size
        first = np.r_[blocks.first, truths.first.ravel()]
        past = np.r_[blocks.past, truths.past.ravel()]
        left = np.r_[blocks.left, blocks.first.size + 2 * np.arange(len(truths))]
        on_means, over_time = (
            np.zeros((len(sums), first.size)),
            sums / blocks.spans.joined(truths).lengths,
        )
        on_means[:, left + 1] += over_time
        on_means[:, left] -= over_time
        self._main = _Sums(on_means, first, past)
        self._found: dict[Component, Floats] = {}

        # A block that lacks some samples has a noisier mean, as any sample of a population has.
        widths = blocks.past - blocks.first
        thinned = np.flatnonzero(blocks.counts < widths)
        self._widths = widths[thinned]
        self._on_thinned = on_means[:, thinned] * np.sqrt(1 / blocks.counts - 1 / widths)[thinned]
        # Each gap in frequency swaps its own mean for that of the frequency around it.
        products, length = blocks.lost_frequencies()
        self._of_gaps = sums[:, :count] @ products @ sums[:, :count].T
        self._one_gap = _gap_against_surroundings(round(length), widths.max()) if length else None

    def of(self, components: Sequence[Component]) -> Floats:
        """A matrix for each component."""
        for component in components:
            if component not in self._found:
                self._found[component] = self._of_one(component)
        return np.array([self._found[component] for component in components])

    def _of_one(self, component: Component) -> Floats:
        found = self._main.covariance(component, self._model)
        if self._widths.size:
            at_0, at_1, *wide = of_running_sum(component, self._model, np.r_[0, 1, self._widths])
            of_means = 2 * (at_0 - np.array(wide)) / self._widths**2
            within = np.maximum(2 * (at_0 - at_1) - of_means, 0.0) / (1 - 1 / self._widths)
            found += self._on_thinned * within @ self._on_thinned.T
        if self._one_gap:
            found += self._of_gaps * self._one_gap.covariance(component, self._model)
        return found


def changes_of(blocks: Blocks) -> Floats:
    """Weights for the change from each rate to the next. These are free of offset and rate."""
    return np.diff(np.eye(blocks.left.size), axis=0)


class _Sums:
    """Weighted sums of the means of phase from `first` up to `past`."""

    def __init__(self, on_means: Floats, first: Ints, past: Ints) -> None:
        # Weights on the same block cancel first, so that a truth that was measured leaves nothing.
        blocks, places = np.unique(first + 1j * past, return_index=True, return_inverse=True)[1:]
        first, past = first[blocks], past[blocks]
        self._weights = on_means @ (places[:, None] == np.arange(blocks.size))
        nodes, widths = np.union1d(first, past), (past - first).astype(np.float64)
        ends = (past[:, None] == nodes).astype(np.float64) - (first[:, None] == nodes)
        self._means = ends / widths[:, None]
        lags, places = np.unique(np.abs(nodes[:, None] - nodes), return_inverse=True)
        self._places = places.reshape(nodes.size, -1)

        # Two short blocks that lie far apart would cancel all the digits. Across that distance the
        # covariance is smooth, so longer blocks about the same centres stand in for them.
        apart = np.abs(first[:, None] - first)
        self._far = np.nonzero(np.outer(widths, widths) < (_SHORTEST_SHARE / 2 * apart) ** 2)
        pairs = np.array(self._far)
        more = np.maximum((_SHORTEST_SHARE * apart[self._far] - widths[pairs]) // 2, 0).astype(
            np.int64
        )
        (a, b), (a_past, b_past) = first[pairs] - more, past[pairs] + more
        self._areas = (a_past - a).astype(np.float64) * (b_past - b)
        self._corners = np.abs([a - b, a_past - b_past, a - b_past, a_past - b])
        self._lags = np.r_[lags, self._corners.ravel()]

    def covariance(self, component: Component, model: Model) -> Floats:
        table = of_running_sum(component, model, self._lags)
        of_nodes, eps = table[self._places], np.finfo(float).eps
        of_blocks = self._means @ of_nodes @ self._means.T
        errors = eps * np.abs(self._means) @ np.abs(of_nodes) @ np.abs(self._means).T
        corners = table[table.size - self._corners.size :].reshape(4, -1) / self._areas
        of_blocks[self._far] = stand_ins = (1, 1, -1, -1) @ corners
        errors[self._far] = eps * np.abs(corners).sum(axis=0) + _SHORTEST_SHARE**2 * abs(stand_ins)
        found, sizes = self._weights @ of_blocks @ self._weights.T, np.abs(self._weights)
        # Short changes that lie far apart are all but independent, and leave only rounding here.
        return np.asarray(found * (np.abs(found) > sizes @ errors @ sizes.T))


def _gap_against_surroundings(length: int, width: int) -> _Sums:
    """The phase gained in a gap, less what the mean frequency of a block around it would give."""
    side = max(width // 2, length)
    ends = np.array([0, side, side + length, 2 * side + length])
    share = length / ends[-1]
    return _Sums(np.array([[share, -1, 1, -share]]), ends, ends + 1)
