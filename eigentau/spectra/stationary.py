"""The spectrum of a series of terms, whose covariance matrix is Toeplitz but for gaps and drift."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from eigentau._jit import Bools
from eigentau.estimators.form import Series
from eigentau.noise.covariance import Covariance
from eigentau.series.drift import Drift, check_remains
from eigentau.spectra import dense, filter_signal, projection
from eigentau.spectra.matrix import TermMatrix
from eigentau.spectra.spectrum import Spectrum
from eigentau.spectra.tones import Tones


@dataclass(frozen=True)
class Stationary:
    series: Series
    covariance: Covariance
    kept: Bools | None
    drift: Drift | None
    dense_terms: int

    def spectrum(self) -> Spectrum:
        matrix = self._matrix
        if matrix.drift is not None:
            check_remains(matrix.traces[0] / (matrix.terms * float(matrix.column[0])))
        spectrum = dense.solve(matrix, self.dense_terms)
        if spectrum is None:
            spectrum = projection.solve(matrix)
        if matrix.drift is None:
            return spectrum
        return replace(spectrum, bias=spectrum.variance / float(matrix.column[0]))

    def with_tones(self, central: Spectrum, tones: Tones, depth: int) -> Spectrum:
        signal = filter_signal.solve(self.series, self._matrix, tones, depth)
        return central.with_signal(signal, tones.lines_in(self.series) if self.drift else None)

    @cached_property
    def _matrix(self) -> TermMatrix:
        series, size = self.series, self.series.count(self.covariance.n)
        lags = (size - 1) * series.stride + 1
        column = series.column(self.covariance, lags, trim=size > self.dense_terms)
        drift = None
        if self.drift is not None:
            with_phase, variance = self.drift.moments(self.covariance)
            response = series.lowest_response
            drift = series.terms(with_phase)
            drift -= response * variance / 2
            drift *= response
        column, span = np.ascontiguousarray(column[:: series.stride]), series.span // series.stride
        return TermMatrix(column, size, max(1, span), self.kept, drift)
