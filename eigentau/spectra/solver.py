"""Chooses how to find an estimator's spectrum, and keeps what it finds in a cache."""

import hashlib
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import cache, cached_property, partial
from typing import Any, Protocol

import numpy as np

from eigentau._jit import Bools, Floats
from eigentau.estimators.filters import Filter
from eigentau.estimators.statistics import Estimator, Statistic
from eigentau.noise.covariance import covariance_of
from eigentau.noise.laws import Model, PowerLaw
from eigentau.noise.model import NoiseModel
from eigentau.series.drift import Drift, check_remains
from eigentau.spectra import dense, filter_signal, projection, theo1_form
from eigentau.spectra.matrix import TermMatrix
from eigentau.spectra.spectrum import Spectrum

ALGORITHM_VERSION = 2  # raise it when any number changes: it is part of every cache key and job id

DENSE_TERMS = 1024
_KRYLOV_STEPS = {True: 24, False: 5}  # for lines and drift, on the dense path and off it


class SpectrumCache(Protocol):
    """A dict will do."""

    def get(self, key: str, /) -> Spectrum | None: ...

    def __setitem__(self, key: str, spectrum: Spectrum, /) -> None: ...


class Solver:
    """Spectra of any statistic on n phase samples of one noise."""

    def __init__(
        self,
        n: int,
        noise: NoiseModel | Sequence[PowerLaw],
        tau0_s: float,
        model: Model,
        cache: SpectrumCache | None = None,
        drift: Drift | None = None,
        dense_terms: int = DENSE_TERMS,
    ) -> None:
        self._noise = NoiseModel.of(noise)
        shape, self._level = self._noise.normalised(model, tau0_s)
        self._covariance = covariance_of(shape, n)
        self._tau0_s, self._drift, self._dense_terms = tau0_s, drift, dense_terms
        self._cache: SpectrumCache = {} if cache is None else cache

    def check_converges(self, statistic: Statistic) -> None:
        self._covariance.check_converges(2 if statistic.sees_drift else 3)

    def spectrum(self, statistic: Statistic, m: int, kept: Bools | None = None) -> Spectrum:
        """The distribution of the estimate from the `kept` terms."""
        estimator = statistic.estimator(m)
        key = self._key(estimator, kept)
        matrix = cache(partial(self._matrix, estimator, kept))
        spectrum = self._cache.get(key)
        if spectrum is None:
            self._cache[key] = spectrum = self._solve(estimator, kept, matrix)
        if self._noise.lines or (self._slope and estimator.sees_drift):
            spectrum = self._with_signal(spectrum, estimator, kept, matrix)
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

    @cached_property
    def _lines(self) -> tuple[Floats, Floats]:
        """Cycles per sample, and amplitudes in the units of the covariance."""
        lines = self._noise.lines
        frequencies = np.array([self._tau0_s / line.period_s for line in lines])
        return frequencies, np.array([line.amplitude_s for line in lines]) / self._level**0.5

    @cached_property
    def _slope(self) -> float:
        """Of the drift that is left in, in the same units."""
        return 0.0 if self._drift else self._noise.drift_per_s * self._tau0_s**2 / self._level**0.5

    def _waves(self) -> Iterator[filter_signal.Complexes]:
        times = np.arange(self._covariance.n)
        return (np.exp(2j * np.pi * f * times) for f in self._lines[0])

    @cached_property
    def _slopes_of_lines(self) -> filter_signal.Complexes | None:
        if self._drift is None:
            return None
        return np.array([wave @ self._drift.on_phase for wave in self._waves()], np.complex128)

    def _with_signal(
        self,
        spectrum: Spectrum,
        estimator: Estimator,
        kept: Bools | None,
        matrix: Callable[[], TermMatrix],
    ) -> Spectrum:
        depth = _KRYLOV_STEPS[spectrum.method == "dense"]
        frequencies, amplitudes = self._lines
        if isinstance(estimator, Filter):
            removed = self._slopes_of_lines
            signal = filter_signal.solve(
                estimator, matrix(), frequencies, amplitudes, self._slope, removed, depth
            )
            gains = np.abs(filter_signal.response(estimator, frequencies)) ** 2
            true_mean = float(gains @ amplitudes**2) / 2
        else:
            waves = [a * w for a, w in zip(amplitudes, self._waves(), strict=True)]
            parabola = (
                self._slope / 2 * (np.arange(self._covariance.n) - self._covariance.n / 2) ** 2
            )
            means = np.array([*(part for w in waves for part in (w.real, w.imag)), parabola])
            signal = theo1_form.signal(estimator, self._covariance, kept, self._drift, means, depth)
            true_mean = sum(estimator.mean_square(mean.copy(), kept) for mean in means[:-1]) / 2
        return spectrum.with_signal(signal, true_mean if self._drift else None)

    def _solve(
        self, estimator: Estimator, kept: Bools | None, matrix_of: Callable[[], TermMatrix]
    ) -> Spectrum:
        if not isinstance(estimator, Filter):
            return theo1_form.solve(estimator, self._covariance, kept, self._drift)
        matrix = matrix_of()
        if matrix.drift is not None:
            check_remains(matrix.traces[0] / (matrix.terms * float(matrix.column[0])))
        spectrum = dense.solve(matrix, self._dense_terms)
        if spectrum is None:
            spectrum = projection.solve(matrix, max(1, estimator.span // estimator.stride))
        if matrix.drift is None:
            return spectrum
        return replace(spectrum, bias=spectrum.variance / float(matrix.column[0]))

    def _matrix(self, term: Any, kept: Bools | None) -> TermMatrix:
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
