"""The mixture of the five power laws that fits a record, and whether it fits well.

Expected variances are linear in the five levels, so the fit is non-negative least squares,
reweighted by the scatter that the fitted mixture itself predicts. It uses the overlapping Hadamard
variance and its modified form at octave m: together they tell the five apart, and ignore drift.
"""

from dataclasses import dataclass

import numpy as np
from scipy import optimize

from eigentau._jit import Floats
from eigentau.analysis import levels
from eigentau.analysis.scatter import observe
from eigentau.estimators.filters import Filter
from eigentau.noise.laws import ALPHA_BY_NAME, Model, PowerLaw
from eigentau.record import Record

ALPHAS = tuple(ALPHA_BY_NAME.values())
ORDER = 3

_TOLERANCE = 0.02  # of a variance: no real device follows a power law more closely
_LOOSE_TOLERANCE = 0.15  # the same, once the fit is known to be poor
_MISFIT_SIGMAS = 4.5
_UNEVEN = 4.5  # scatter among batches over the predicted; chance gives this once in a million
_OUTLIER_SIGMAS = 7.5


@dataclass(frozen=True)
class Probes:
    """One row for each variance measured; `means` and `scatters` have a column for each alpha."""

    m: Floats
    measured: Floats
    observed_edf: Floats
    means: Floats
    scatters: Floats

    def fit(self, tolerance: float, near_m: float | None = None) -> Floats:
        """Each power law's weight, from all rows or from those within two octaves of `near_m`."""
        rows = np.ones(self.m.size, np.bool_)
        if near_m is not None:
            rows = np.abs(np.log2(self.m / min(near_m, self.m.max()))) <= 2
        measured, means, scatters = self.measured[rows], self.means[rows], self.scatters[rows]
        if not measured.any():
            return np.zeros(len(ALPHAS))
        # Start from white FM at the record's typical level.
        typical = np.median((measured / means[:, 2])[measured > 0])
        weights = typical * (np.array(ALPHAS) == 0)
        sigma = None
        for _ in range(12):
            latest = np.hypot(scatters @ weights, tolerance * (means @ weights))
            if sigma is not None and np.abs(latest / sigma - 1).max() < 0.01:
                break
            sigma = latest if sigma is None else latest**0.75 * sigma**0.25  # damped
            design = means / sigma[:, None]
            norms = np.linalg.norm(design, axis=0)
            weights = optimize.nnls(design / norms, measured / sigma, maxiter=200)[0] / norms
        # What rounding leaves of an absent noise would only slow the spectra down.
        return np.where((means * weights).T @ (1 / (means @ weights)) > 1e-9, weights, 0.0)


@dataclass(frozen=True)
class Fit:
    noise: tuple[PowerLaw, ...]
    faults: tuple[str, ...]  # why no power law fits; empty if one does
    probes: Probes
    tau0_s: float

    def near(self, m: int) -> tuple[PowerLaw, ...]:
        """The mixture that fits the averaging times around the octave nearest to m."""
        return _laws(self.probes.fit(_LOOSE_TOLERANCE, 2 ** round(np.log2(m))), self.tau0_s)


def fit_noise(record: Record, model: Model) -> Fit | None:
    """None if the record has too few usable samples, or no noise."""
    probes = _measure(record, model)
    if probes is None:
        return None
    weights = probes.fit(_TOLERANCE)
    faults = _faults(record, probes, weights)
    if faults:
        weights = probes.fit(_LOOSE_TOLERANCE)
    return Fit(_laws(weights, record.tau0_s), faults, probes, record.tau0_s)


def _laws(weights: Floats, tau0_s: float) -> tuple[PowerLaw, ...]:
    pairs = zip(ALPHAS, weights, strict=True)
    return tuple(PowerLaw(alpha, float(w * tau0_s ** (alpha - 1))) for alpha, w in pairs if w > 0)


def _measure(record: Record, model: Model) -> Probes | None:
    rows = []
    for m in (2**power for power in range(record.n.bit_length())):
        # Boxes that overlap by 7/8 lose almost nothing, and cost an eighth.
        for term in dict.fromkeys((Filter((m,) * ORDER), Filter((m,) * ORDER, m, max(1, m // 8)))):
            if term.count(record.n) and (seen := observe(term, record)):
                means = [levels.mean(term, alpha, model, record.n) for alpha in ALPHAS]
                scatters = [levels.scatter(term, alpha, seen.terms) for alpha in ALPHAS]
                rows.append((m, seen.mean_square, seen.edf, means, scatters))
    if record.n - record.gaps < 32 or len(rows) < 4:
        return None
    probes = Probes(*(np.array(column, dtype=np.float64) for column in zip(*rows, strict=True)))
    return probes if probes.measured.any() else None


def _faults(record: Record, probes: Probes, weights: Floats) -> tuple[str, ...]:
    faults = []
    expected, sigma = probes.means @ weights, probes.scatters @ weights
    ratio = probes.measured / expected
    misfit = misfit_sigmas(ratio, np.hypot(sigma / expected, _TOLERANCE))
    if misfit.max() > _MISFIT_SIGMAS:
        tau_s = probes.m[misfit.argmax()] * record.tau0_s
        faults.append(f"the deviation departs from it near tau = {tau_s:g} s (a periodic term?)")

    edf = 2 * (expected / sigma) ** 2
    if ((edf > 320) & (edf > _UNEVEN * probes.observed_edf)).any():
        faults.append("the noise is not the same throughout the record (a step or a burst?)")
    else:
        term = Filter((1, 1, 1))
        terms, kept = term.terms(record.phase), term.kept(record)
        terms = terms if kept is None else terms[kept]
        if terms.size and max(terms.max(), -terms.min()) > _OUTLIER_SIGMAS * np.sqrt(expected[0]):
            faults.append("some samples stand far out of the noise (a step or an outlier?)")
    return tuple(faults)


def misfit_sigmas(ratio: Floats, relative_sigma: Floats) -> Floats:
    """How unlikely a measured / expected variance is. Its cube root is close to normal."""
    spread = relative_sigma / 3
    return np.asarray(np.abs(np.cbrt(ratio) - 1 + spread**2) / spread)
