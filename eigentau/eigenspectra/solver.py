"""Chooses how to find an estimator's spectrum, and keeps what it finds in a cache."""

import hashlib
import math
from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property
from typing import Protocol

import numpy as np

from eigentau._jit import Bools, Ints
from eigentau.eigenspectra.bounds import Bounds, Outline, Point, solved_or_interpolated
from eigentau.eigenspectra.filters.method import FilterMethod
from eigentau.eigenspectra.lines_and_drift import LinesAndDrift
from eigentau.eigenspectra.operators.method import OperatorMethod
from eigentau.eigenspectra.resolution import FINE, Resolution
from eigentau.eigenspectra.spectrum import Spectrum
from eigentau.errors import InputError
from eigentau.estimators.curve import pieces_of
from eigentau.estimators.form import Estimator
from eigentau.estimators.statistics import STATISTICS, Statistic
from eigentau.noise.covariance import covariance_of
from eigentau.noise.laws import Model, PowerLaw
from eigentau.noise.model import NoiseModel
from eigentau.progress import Progress
from eigentau.series.drift import Drift
from eigentau.series.record import Record

ALGORITHM_VERSION = 5  # raise it when any number changes: it is part of every cache key and job id

_DENSE_LANCZOS_STEPS, _LANCZOS_STEPS = 24, 5  # for lines and drift: on the dense path, and off it


class SpectrumCache(Protocol):
    """A dict will do."""

    def get(self, key: str, /) -> Spectrum | None: ...

    def __setitem__(self, key: str, spectrum: Spectrum, /) -> None: ...


class Solver:
    """Spectra of any statistic on n phase samples of one noise.

    drift: the fit that is taken off the record, if one is.
    frequency_offset: the clock's mean fractional frequency, which only a time error sees.
    """

    def __init__(
        self,
        n: int,
        noise: NoiseModel | Sequence[PowerLaw],
        tau0_s: float,
        model: Model,
        cache: SpectrumCache | None = None,
        drift: Drift | None = None,
        resolution: Resolution = FINE,
        frequency_offset: float = 0.0,
    ) -> None:
        clock = NoiseModel.of(noise)
        shape, self._level = clock.normalised(model, tau0_s)
        self._covariance, self._n = covariance_of(shape, n), n
        self._tau0_s, self._drift, self._resolution = tau0_s, drift, resolution
        self._cache: SpectrumCache = {} if cache is None else cache
        unit = self._level**0.5
        self._lines_and_drift = LinesAndDrift(
            n,
            frequencies=np.array([tau0_s / line.period_s for line in clock.lines]),
            amplitudes=np.array([line.amplitude_s for line in clock.lines]) / unit,
            offset=frequency_offset * tau0_s / unit,
            slope=0.0 if drift else clock.drift_per_s * tau0_s**2 / unit,
            removed=drift,
        )

    def check_converges(self, statistic: Statistic) -> None:
        self._covariance.check_converges(statistic.estimator(statistic.m_step).differences)

    def without_interval(self, statistic: Statistic) -> str:
        """A sentence that says why the statistic has no interval; empty if it has one."""
        if not statistic.has_interval:
            return f"{statistic.name} has no confidence interval: it is not a quadratic form."
        try:
            if statistic.sees_offset:
                self.check_converges(statistic)
        except InputError:
            return (
                f"{statistic.name} has no confidence interval: it diverges on flicker FM and "
                "steeper noise, so it has no true value, and grows with the record's length."
            )
        return ""

    def spectrum(self, statistic: Statistic, m: int, kept: Bools | None = None) -> Spectrum:
        """The distribution of the plain estimate from the `kept` terms.

        Its `bias` is against the statistic's parent, if it has one.
        """
        statistic = statistic.at(m, self._n)
        self.check_converges(statistic)
        estimator = statistic.estimator(m)
        method, key = self._method_for(estimator, kept), self._key(estimator, kept)
        spectrum = self._cache.get(key)
        if spectrum is None:
            self._cache[key] = spectrum = method.spectrum()
        if self._lines_and_drift.are_seen_by(estimator):
            depth = _DENSE_LANCZOS_STEPS if spectrum.method == "dense" else _LANCZOS_STEPS
            spectrum = method.with_lines_and_drift(spectrum, self._lines_and_drift, depth)
        spectrum = spectrum.scaled(self._level * statistic.gain(m, self._tau0_s))
        if not statistic.parent:
            return spectrum
        truth = self._true_variance(STATISTICS[statistic.parent], statistic.tau_factor * m)
        return replace(spectrum, bias=spectrum.variance / truth)

    def bounds(
        self,
        statistic: Statistic,
        m: Ints | Sequence[int],
        confidence: float,
        record: Record | None = None,
        progress: Progress | None = None,
    ) -> Bounds:
        """Along a curve. The `record` gives the gaps, which must leave a term at every m."""
        factors, places = np.unique(m, return_inverse=True)
        rows, terms = np.empty((factors.size, len(Point._fields))), np.empty(factors.size, np.int64)
        methods: dict[int, str] = {}
        ripples = bool(self._lines_and_drift.frequencies.size) or any(
            process.q for process in self._covariance.shape.processes
        )
        for piece, own in pieces_of(statistic, factors, self._n):
            outline = self._outline(piece, factors[own], record)

            def solve(place: int, piece: Statistic = piece, own: Ints = own) -> Point:
                at = int(factors[own[place]])
                kept = piece.estimator(at).kept(record) if record else None
                found = self.spectrum(piece, at, kept)
                methods[at] = found.method
                if progress:
                    progress(len(methods) / factors.size)
                limits, variance = found.limits(confidence), found.variance / found.bias
                return Point(*limits, found.bias, found.edf, variance)

            rows[own], terms[own] = (
                solved_or_interpolated(outline, solve, ripples=ripples),
                outline.terms,
            )
        if progress and len(methods) < factors.size:
            progress(1.0)
        method = tuple(methods.get(at, "interpolated") for at in factors[places].tolist())
        columns = dict(zip(Point._fields, rows[places].T, strict=True))
        return Bounds(**columns, terms=terms[places], method=method)

    def _outline(self, statistic: Statistic, factors: Ints, record: Record | None) -> Outline:
        terms, overlap, gap_pattern_changes = [], [], []
        for m in factors.tolist():
            estimator = statistic.estimator(m)
            kept = estimator.kept(record) if record else None
            stride = estimator.linear_filter.stride if estimator.linear_filter else 1
            terms.append(estimator.terms_kept(self._n, kept))
            overlap.append(estimator.span / stride)
            gap_pattern_changes.append(stride > 1 and kept is not None)
        return Outline(factors, np.array(terms), np.array(overlap), np.array(gap_pattern_changes))

    def _method_for(
        self, estimator: Estimator, kept: Bools | None
    ) -> FilterMethod | OperatorMethod:
        drift = self._drift if estimator.sees_drift else None
        # To a first difference drift is a ramp, where a series can take only a constant.
        has_ramp = estimator.differences == 1 and bool(drift or self._lines_and_drift.slope)
        if estimator.linear_filter and not has_ramp:
            return FilterMethod(
                estimator.linear_filter, self._covariance, kept, drift, self._resolution
            )
        if estimator.operator:
            return OperatorMethod(
                estimator.operator, self._covariance, kept, drift, self._resolution
            )
        raise InputError("statistic", "it is not a quadratic form", "any but mtie")

    def _true_variance(self, parent: Statistic, m: float) -> float:
        """Between whole m, it is joined on log-log axes."""
        if m != int(m):
            below, above = (self._true_variance(parent, int(m) + step) for step in (0, 1))
            share = math.log(m / int(m)) / math.log1p(1 / int(m))
            return float(below * (above / below) ** share)
        term = parent.estimator(int(m)).linear_filter
        assert term is not None
        mean_square = term.expected(self._covariance) + self._lines_and_drift.lines_in(term)
        mean_square += self._lines_and_drift.constant_in(term) ** 2
        return mean_square * self._level * parent.gain(int(m), self._tau0_s)

    def _key(self, estimator: Estimator, kept: Bools | None) -> str:
        covariance = self._covariance
        problem = (ALGORITHM_VERSION, estimator, covariance.shape, covariance.n, self._resolution)
        digest = hashlib.sha256(repr(problem).encode())
        if kept is not None:
            digest.update(b"kept" + np.packbits(kept).tobytes())
        if self._drift is not None and estimator.sees_drift:
            digest.update(b"drift" + self._drift_digest)
        return digest.hexdigest()[:32]

    @cached_property
    def _drift_digest(self) -> bytes:
        return hashlib.sha256(self._drift.weights.data).digest() if self._drift else b""
