"""The spectrum of a series of terms, whose covariance matrix is Toeplitz but for gaps and drift."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from eigentau._jit import Bools
from eigentau.eigenspectra.filters import dense, filter_signal, projection
from eigentau.eigenspectra.filters.matrix import TermMatrix
from eigentau.eigenspectra.lines_and_drift import LinesAndDrift
from eigentau.eigenspectra.resolution import Resolution
from eigentau.eigenspectra.spectrum import Spectrum
from eigentau.estimators.form import LinearFilter
from eigentau.noise.covariance import Covariance
from eigentau.series.drift import Drift, check_remains


@dataclass(frozen=True)
class FilterMethod:
    linear_filter: LinearFilter
    covariance: Covariance
    kept: Bools | None
    drift: Drift | None
    resolution: Resolution

    def spectrum(self) -> Spectrum:
        matrix = self._matrix
        if matrix.drift is not None:
            check_remains(matrix.traces[0] / (matrix.terms * float(matrix.column[0])))
        spectrum = dense.solve(matrix, self.resolution.dense_terms)
        if spectrum is None:
            spectrum = projection.solve(matrix, self.resolution)
        if matrix.drift is None:
            return spectrum
        return replace(spectrum, bias=spectrum.variance / float(matrix.column[0]))

    def with_lines_and_drift(
        self, central: Spectrum, lines_and_drift: LinesAndDrift, depth: int
    ) -> Spectrum:
        signal = filter_signal.solve(
            self.linear_filter, self._matrix, lines_and_drift, depth, self.resolution.signal_blocks
        )
        return central.with_signal(
            signal, lines_and_drift.lines_in(self.linear_filter) if self.drift else None
        )

    @cached_property
    def _matrix(self) -> TermMatrix:
        series, size = self.linear_filter, self.linear_filter.count(self.covariance.n)
        lags = (size - 1) * series.stride + 1
        column = series.column(self.covariance, lags, trim=size > self.resolution.dense_terms)
        drift = None
        if self.drift is not None:
            with_phase, variance = self.drift.moments(self.covariance)
            response = series.lowest_response
            drift = series.terms(with_phase)
            drift -= response * variance / 2
            drift *= response
        column, span = np.ascontiguousarray(column[:: series.stride]), series.span // series.stride
        return TermMatrix(column, size, max(1, span), self.kept, drift)
