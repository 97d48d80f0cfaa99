"""The distribution of a variance estimate: a sum of eigenvalues times chi-squared variables."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike
from scipy import special

from eigentau._jit import Bools, Floats, Ints
from eigentau.eigenspectra import inversion
from eigentau.eigenspectra.signal import Signal
from eigentau.errors import InputError
from eigentau.printable import Printable

Method = Literal["dense", "projection", "cumulants", "randomised"]

PROBABILITY_RANGE = (1e-12, 1 - 1e-12)
_NORMAL_EDF = 1e20  # only a strong signal gives so many; a double cannot resolve the skew there


@dataclass(frozen=True)
class Remainder:
    """Stands in for the eigenvalues that are not listed: shift + scale * chi2(dof)."""

    shift: float = 0.0
    scale: float = 0.0
    dof: float = 0.0


@dataclass(frozen=True, repr=False)
class Spectrum(Printable):
    """`variance` is the estimate's expected value: the sum of all the eigenvalues, plus what
    `signal` adds if the clock has lines or drift.

    `bias` is its ratio to the true variance, which is 1 unless drift was removed, or the
    statistic stands for a parent, as the totals do.
    """

    eigenvalues: Floats
    multiplicities: Ints
    remainder: Remainder
    variance: float
    edf: float
    terms: int
    method: Method
    bias: float = 1.0
    signal: Signal | None = None

    @property
    def variance_of_variance(self) -> float:
        return 2 * self.variance**2 / self.edf

    def scaled(self, factor: float) -> "Spectrum":
        rest = self.remainder
        return replace(
            self,
            eigenvalues=self.eigenvalues * factor,
            remainder=Remainder(rest.shift * factor, rest.scale * factor, rest.dof),
            variance=self.variance * factor,
            signal=self.signal and self.signal.scaled(factor),
        )

    def with_signal(self, signal: Signal, true_mean: float | None = None) -> "Spectrum":
        """With lines and drift. `true_mean` is their part of the truth, if not their mean."""
        variance = self.variance + signal.mean
        truth = self.variance / self.bias + (signal.mean if true_mean is None else true_mean)
        scatter = self.variance_of_variance + signal.variance_with_noise
        edf = 2 * variance**2 / (scatter + signal.variance_from_phases)
        return replace(self, variance=variance, edf=edf, bias=variance / truth, signal=signal)

    @cached_property
    def _chi_squares(self) -> tuple[inversion.ChiSquares, float]:
        """Above its least value, in units of the mean (variances are near 1e-30); that value."""
        scales = np.append(self.eigenvalues, self.remainder.scale) / self.variance
        dofs = np.append(self.multiplicities, self.remainder.dof)
        nodes, weights = np.empty(0), np.empty((1, 0))
        if self.signal is not None:
            signal = self.signal.scaled(1 / self.variance)
            nodes = signal.nodes
            weights = signal.weights(2 * dofs @ scales**2 + signal.variance_with_noise)
        is_shift = nodes < 1e-13 * scales.max()
        shifts = weights[:, is_shift].sum(axis=1)
        chi2s = inversion.ChiSquares(
            scales[dofs > 0],
            dofs[dofs > 0],
            nodes[~is_shift],
            np.ascontiguousarray(weights[:, ~is_shift]),
            shifts - shifts.min(),
        )
        return chi2s, self.remainder.shift + float(shifts.min()) * self.variance

    def quantiles(self, probabilities: ArrayLike) -> Floats:
        """The variances that an estimate falls below with these probabilities."""
        p = np.atleast_1d(np.asarray(probabilities, dtype=np.float64))
        if not ((p >= PROBABILITY_RANGE[0]) & (p <= PROBABILITY_RANGE[1])).all():
            raise InputError("probabilities", "one is out of range", "1e-12 to 1 - 1e-12")
        chi2s, least = self._chi_squares
        if self.edf > _NORMAL_EDF:
            return np.asarray(self.variance * (1 + special.ndtri(p) * (2 / self.edf) ** 0.5))
        mean = (
            chi2s.dofs @ chi2s.scales
            + (chi2s.weights.sum() + chi2s.shifts.sum()) / chi2s.shifts.size
        )
        guesses = 2 * special.gammaincinv(mean**2 * self.edf / 2, p) / (mean * self.edf)
        guesses = np.maximum(guesses, 1e-30 * mean)
        found = [inversion.quantile(chi2s, *pair) for pair in zip(p, guesses, strict=True)]
        return np.array([x * self.variance + least for x in found])

    def _invert(self, at: ArrayLike) -> tuple[Floats, Floats, Bools]:
        variances = np.atleast_1d(np.asarray(at, dtype=np.float64))
        if not (np.isfinite(variances) & (variances >= 0)).all():
            raise InputError("at", "one is not a variance", "finite values >= 0")
        if self.edf > _NORMAL_EDF:
            cause = "the lines or drift are so far above the noise that rounding hides its scatter"
            raise InputError("noise", cause, "stronger noise, or no lines and drift")
        chi2s, least = self._chi_squares
        with np.errstate(over="ignore"):
            x = (variances - least) / self.variance
        at_zero = (x >= 0) & (x < 1e-200)
        return *inversion.cdf_and_pdf(chi2s, np.where(at_zero, 0.0, x)), at_zero

    def cdf(self, at: ArrayLike) -> Floats:
        """The probability that an estimate falls below each of these variances."""
        return self._invert(at)[0]

    def pdf(self, at: ArrayLike) -> Floats:
        """The probability density at each of these variances."""
        _, pdf, at_zero = self._invert(at)
        chi2s, _ = self._chi_squares
        scales, dofs = chi2s.scales, chi2s.dofs
        if at_zero.any() and dofs.sum() < 2:
            raise InputError("at", "with one eigenvalue the density at 0 is infinite", "values > 0")
        if dofs.sum() == 2:
            thinned = np.exp(-chi2s.weights @ (0.5 / chi2s.nodes)) * (chi2s.shifts == 0)
            pdf[at_zero] = 0.5 / np.sqrt(np.prod(scales**dofs)) * thinned.mean()
        return pdf / self.variance

    def bulk(self) -> tuple[float, float]:
        """A range of variances that shows the distribution well."""
        low, high = self.quantiles([0.0005, 0.999 if self.edf > 4 else 0.995])
        return (0.0 if low < 0.1 * high else float(low)), float(high)

    def limits(self, confidence: float) -> tuple[float, float]:
        """The central range of estimate / true variance that has this probability."""
        low, high = self.quantiles(tail_probabilities(confidence)) * (self.bias / self.variance)
        return float(low), float(high)


def tail_probabilities(confidence: float) -> tuple[float, float]:
    if not 1e-15 <= confidence <= 1 - 1e-11:  # past these, a double cannot tell the tails apart
        raise InputError("confidence", f"{confidence} is out of range", "0 < confidence < 1")
    return (1 - confidence) / 2, (1 + confidence) / 2


def chi2_limits(edf: float, confidence: float) -> tuple[float, float]:
    """The customary stand-in for `Spectrum.limits`."""
    low, high = 2 * special.gammaincinv(edf / 2, tail_probabilities(confidence)) / edf
    return float(low), float(high)


def complete(values: Floats, terms: int, counts: Ints | None = None) -> Spectrum:
    """From every eigenvalue. Those that are equal within rounding are listed once."""
    order = np.argsort(values)[::-1]
    order = order[values[order] > 1e-15 * values.max()]  # the rest are rounded zeros
    values = values[order]
    counts = np.ones(values.size, np.int64) if counts is None else counts[order]
    starts = np.flatnonzero(np.r_[True, -np.diff(values) > 1e-12 * values[1:]])
    multiplicities = np.add.reduceat(counts, starts)
    distinct = np.add.reduceat(values * counts, starts) / multiplicities
    variance = float(values @ counts)
    edf = 1 / float((values / variance) ** 2 @ counts)
    return Spectrum(distinct, multiplicities, Remainder(), variance, edf, terms, "dense")


def partial(
    leading: Floats, first: float, second: float, skew: float, terms: int, method: Method
) -> Spectrum:
    """From the leading eigenvalues, and the sum (`first`) and sum of squares (`second`) of all.

    One shifted chi-squared supplies the missing mean and variance. `skew` sets its third cumulant:
    it is (sum e)(sum e^3) / (sum e^2)^2 over the rest, at least 1 for any positive e. There are at
    most `terms` eigenvalues.
    """
    leading = np.sort(leading[leading > 1e-15 * first])[::-1]
    mean, square = first - float(leading.sum()), second - float(leading @ leading)
    if mean <= 1e-13 * first:
        leading, rest = leading * (first / leading.sum()), Remainder()
    else:
        square = max(square, mean**2 / terms)
        # A rest of next to no freedom must not outgrow the leading eigenvalue: its branch point
        # would stall the inversion.
        top = max(float(leading.max(initial=0.0)), square**0.5)
        square = min(square, mean * top)
        scale = min(max(skew, 1.0) * square / mean, top)
        rest = Remainder(max(mean - square / scale, 0.0), scale, square / scale**2)
    ones = np.ones(leading.size, np.int64)
    return Spectrum(leading, ones, rest, first, first**2 / second, terms, method)
