"""The spectrum of an operator form, by the quickest of four ways that is accurate enough.

A short record is diagonalised. Where the terms far outnumber their own length, they act as a
series. A long form is split into two bands. Failing those, the whole form is sketched.
"""

from dataclasses import replace
from functools import cached_property

import numpy as np

from eigentau._jit import Bools, Floats
from eigentau.eigenspectra.filters import projection
from eigentau.eigenspectra.filters.filter_signal import nearest_loadings
from eigentau.eigenspectra.filters.matrix import TermMatrix
from eigentau.eigenspectra.lines_and_drift import LinesAndDrift
from eigentau.eigenspectra.operators.bands import Bands
from eigentau.eigenspectra.operators.lanczos import Rest
from eigentau.eigenspectra.operators.problem import Problem
from eigentau.eigenspectra.resolution import Resolution
from eigentau.eigenspectra.signal import Signal, root_of
from eigentau.eigenspectra.spectrum import Spectrum
from eigentau.estimators.form import Operator
from eigentau.noise.covariance import Covariance
from eigentau.series.drift import Drift, check_remains

_TOLERANCE = 4e-4  # on a far quantile of the variance, for either short cut
_SERIES_SPANS = 32  # a series needs this many times more terms than one term has samples
_EDGE_ERROR = 0.25  # a series' relative error in edf, if every term were beside an end or a gap
_MANY = 300  # above this edf, only the mean and variance that lines and drift add matter
_LEAST_SAMPLES, _LEAST_M = 2048, 24  # a shrunk record or m below these is too coarse
_FEW_SPANS = 8  # with terms over more lengths than this, the low tail is short and needs fewer
_LEAST_FACTOR = 2  # a record that would shrink by less is solved whole
_MOST_SPANS_OF_THIRD_ORDER = 20_000  # in a longer record, such noise outgrows a double's digits


def is_dense(n: int, terms: int, limit: int) -> bool:
    """`limit` is that on the terms of a series; these matrices are as large as the record."""
    return n <= (2 * limit if terms <= limit else limit + limit // 4)


class OperatorMethod:
    def __init__(
        self,
        form: Operator,
        covariance: Covariance,
        kept: Bools | None,
        drift: Drift | None,
        resolution: Resolution,
    ) -> None:
        self._form, self._kept, self._n = form, kept, covariance.n
        self._terms = form.terms_kept(covariance.n, kept)
        self._resolution = resolution
        self._is_dense = is_dense(covariance.n, self._terms, resolution.dense_terms)
        self._whole = Problem(form, form.weights(covariance.n, kept), covariance, drift)

    def spectrum(self) -> Spectrum:
        whole = self._whole
        check_remains(whole.mean / whole.plain_mean)
        if self._is_dense:
            found = whole.diagonalised(self._terms)
        else:
            found = self._as_series() or self._in_bands() or self._sketched()
        return replace(found, terms=self._terms, bias=found.variance / whole.plain_mean)

    def with_lines_and_drift(
        self, central: Spectrum, lines_and_drift: LinesAndDrift, depth: int
    ) -> Spectrum:
        means = lines_and_drift.phases_for(self._form)
        signal = self._signal(lines_and_drift.frequencies, means, central, depth)
        if self._whole.drift is None:
            return central.with_signal(signal)
        *lines, trend = (self._form.mean_square(mean, self._kept) for mean in means)
        return central.with_signal(signal, sum(lines) / 2 + trend)

    def _signal(self, frequencies: Floats, means: Floats, central: Spectrum, depth: int) -> Signal:
        whole, means = self._whole, self._whole.without_drift(means)
        if central.method in ("projection", "cumulants") and central.edf > _MANY:
            return whole.plain_signal(means)
        if self._is_dense or not (bands := self._bands(self._factor)):
            return whole.signal(means, depth)
        gram, used = np.zeros((len(means),) * 2), means.any(axis=1)
        gram[used] = whole.pull(means[used]) @ means.T
        rough = bands.rough_signal(frequencies, means, gram, depth)
        return Signal(rough.nodes, nearest_loadings(rough.loadings, root_of(gram)))

    @cached_property
    def _matrix(self) -> TermMatrix:
        size = self._form.count(self._n)
        column = self._form.column(self._whole.covariance, size, trim=True)
        return TermMatrix(column, size, self._form.span, self._kept)

    def _as_series(self) -> Spectrum | None:
        form, whole = self._form, self._whole
        if self._terms < _SERIES_SPANS * form.span:
            return None
        edges = _EDGE_ERROR * form.edge_share(self._n, self._kept)
        steepest = min((alpha for alpha, _ in whole.covariance.shape.parts), default=0.0)
        is_last_resort = steepest < -2.9 and self._n > _MOST_SPANS_OF_THIRD_ORDER * form.span
        first, second = self._matrix.traces
        scatter = (2 * second) ** 0.5 / first
        # End samples and a removed drift shift the mean by about the eigenvalues that they add.
        added = abs(whole.mean - whole.plain_mean) + abs(whole.plain_mean - first / self._terms)
        added /= whole.mean
        error = 1.3 * scatter * edges + 3 * added * min(added / scatter, 1)
        if error > _TOLERANCE and not is_last_resort:
            return None
        found = projection.solve(self._matrix, self._resolution)
        return found.scaled(whole.mean / found.variance)

    @cached_property
    def _factor(self) -> float:
        m = self._form.taps().steps[0]
        samples = _LEAST_SAMPLES * min(1.0, _FEW_SPANS * m / self._terms)
        return min(self._n / samples, m / _LEAST_M)

    def _bands(self, factor: float) -> Bands | None:
        if factor < _LEAST_FACTOR:
            return None
        bands = Bands(self._whole, self._form.shrunk(self._n, self._kept, factor), self._terms)
        return bands if bands.applies else None

    def _in_bands(self) -> Spectrum | None:
        bands = self._bands(self._factor)
        while bands:
            found = bands.spectrum()
            if (error := bands.error(found)) < _TOLERANCE:
                return found
            bands = self._bands(bands.factor / float(np.clip(error / _TOLERANCE, 4, 64)))
        return None

    def _sketched(self) -> Spectrum:
        return self._whole.sketched(Rest()).spectrum(self._n)
