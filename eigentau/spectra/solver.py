"""Chooses how to find an estimator's spectrum, and keeps what it finds in a cache."""

import hashlib
from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property
from typing import Protocol

import numpy as np

from eigentau._jit import Bools, Floats
from eigentau.estimators.filters import Filter
from eigentau.estimators.statistics import Estimator, Statistic
from eigentau.noise.covariance import covariance_of
from eigentau.noise.laws import Model, PowerLaw, normalise
from eigentau.series.drift import Drift, check_remains
from eigentau.spectra import dense, projection, theo1_form
from eigentau.spectra.matrix import TermMatrix
from eigentau.spectra.spectrum import Spectrum

ALGORITHM_VERSION = 1  # raise it when any number changes: it is part of every cache key and job id

DENSE_TERMS = 1024


class SpectrumCache(Protocol):
    """A dict will do."""

    def get(self, key: str, /) -> Spectrum | None: ...

    def __setitem__(self, key: str, spectrum: Spectrum, /) -> None: ...


class Solver:
    """Spectra of any statistic on n phase samples of one noise."""

    def __init__(
        self,
        n: int,
        noise: Sequence[PowerLaw],
        tau0_s: float,
        model: Model,
        cache: SpectrumCache | None = None,
        drift: Drift | None = None,
        dense_terms: int = DENSE_TERMS,
    ) -> None:
        shape, self._level = normalise(noise, model, tau0_s)
        self._covariance = covariance_of(shape, n)
        self._tau0_s, self._drift, self._dense_terms = tau0_s, drift, dense_terms
        self._cache: SpectrumCache = {} if cache is None else cache

    def check_converges(self, statistic: Statistic) -> None:
        self._covariance.check_converges(2 if statistic.sees_drift else 3)

    def spectrum(self, statistic: Statistic, m: int, kept: Bools | None = None) -> Spectrum:
        """The distribution of the estimate from the `kept` terms."""
        estimator = statistic.estimator(m)
        key = self._key(estimator, kept)
        spectrum = self._cache.get(key)
        if spectrum is None:
            self._cache[key] = spectrum = self._solve(estimator, kept)
        return spectrum.scaled(self._level * statistic.gain(m, self._tau0_s))

    def _key(self, estimator: Estimator, kept: Bools | None) -> str:
        covariance = self._covariance
        problem = (ALGORITHM_VERSION, estimator, covariance.shape, covariance.n, self._dense_terms)
        digest = hashlib.sha256(repr(problem).encode())
        if kept is not None:
            digest.update(b"kept" + np.packbits(kept).tobytes())
        if self._drift is not None and estimator.sees_drift:
            digest.update(b"drift" + self._drift_digest)
        return digest.hexdigest()[:32]

    @cached_property
    def _drift_digest(self) -> bytes:
        return hashlib.sha256(self._drift.weights.data).digest() if self._drift else b""

    @cached_property
    def _drift_moments(self) -> tuple[Floats, float] | None:
        return self._drift.moments(self._covariance) if self._drift else None

    def _solve(self, estimator: Estimator, kept: Bools | None) -> Spectrum:
        if not isinstance(estimator, Filter):
            return theo1_form.solve(estimator, self._covariance, kept, self._drift)
        matrix = self._matrix(estimator, kept)
        if matrix.drift is not None:
            check_remains(matrix.traces[0] / (matrix.terms * float(matrix.column[0])))
        spectrum = dense.solve(matrix, self._dense_terms)
        if spectrum is None:
            spectrum = projection.solve(matrix, max(1, estimator.span // estimator.stride))
        if matrix.drift is None:
            return spectrum
        return replace(spectrum, bias=spectrum.variance / float(matrix.column[0]))

    def _matrix(self, term: Filter, kept: Bools | None) -> TermMatrix:
        size = term.count(self._covariance.n)
        lags = (size - 1) * term.stride + 1
        trim = size > self._dense_terms
        column = self._covariance.filtered(term.steps, term.box, lags, trim=trim)
        drift = None
        if term.sees_drift and self._drift_moments is not None:
            with_phase, variance = self._drift_moments
            response = float(term.steps[0] * term.steps[1] * term.box)  # of a term to a unit slope
            drift = response * term.terms(with_phase) - response**2 * variance / 2
        return TermMatrix(np.ascontiguousarray(column[:: term.stride]), size, kept, drift)
