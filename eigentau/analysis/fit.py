"""The mixture of the five power laws that fits a record, and whether it fits well.

The fit is to the modified Hadamard variance at octave m, which tells the five apart, ignores
drift, and is nearly independent from one octave to the next. The plain Hadamard variance checks
the fit, and joins it where gaps leave the modified one few terms.
"""

from dataclasses import dataclass

import numpy as np

from eigentau._jit import Bools, Floats
from eigentau.analysis import levels
from eigentau.analysis.mixture import ALPHAS, Variances
from eigentau.analysis.scatter import observe
from eigentau.estimators.filters import Filter
from eigentau.noise.laws import Model, PowerLaw
from eigentau.series.record import Record

_TOLERANCE = 0.02  # of a variance: no real device follows a power law more closely
_LOOSE_TOLERANCE = 0.15  # the same, once the fit is known to be poor
_MISFIT_SIGMAS = 4.5
_UNEVEN = 4.5  # scatter among batches over the predicted; chance gives this once in a million
_OUTLIER_SIGMAS = 7.5


@dataclass(frozen=True)
class Probes:
    """One row for each variance measured."""

    m: Floats
    spans: Floats
    fitted: Bools
    observed_edf: Floats
    variances: Variances


@dataclass(frozen=True)
class Fit:
    noise: tuple[PowerLaw, ...]
    faults: tuple[str, ...]  # why no power law fits; empty if one does
    probes: Probes
    tau0_s: float

    def reaches(self, span: float) -> bool:
        """Whether a variance was measured over about as many samples. Gaps can prevent it."""
        return bool(np.abs(np.log2(self.probes.spans / max(span, 3))).min() <= 1.5)

    def near(self, m: int) -> tuple[PowerLaw, ...]:
        """The mixture that fits the five octaves around m."""
        octaves = np.log2(self.probes.m)
        rows = np.abs(octaves - min(round(np.log2(m)), octaves.max())) <= 2
        return _laws(self.probes.variances.only(rows).fit(_LOOSE_TOLERANCE), self.tau0_s)


def fit_noise(record: Record, model: Model) -> Fit | None:
    """None if the record has too few usable samples, or no noise."""
    probes = _measure(record, model)
    if probes is None:
        return None
    weights = probes.variances.only(probes.fitted).sparse_fit(_TOLERANCE)
    faults = _faults(record, probes, weights)
    if faults:
        weights = probes.variances.fit(_LOOSE_TOLERANCE)
    return Fit(_laws(weights, record.tau0_s), faults, probes, record.tau0_s)


def _laws(weights: Floats, tau0_s: float) -> tuple[PowerLaw, ...]:
    pairs = zip(ALPHAS, weights, strict=True)
    return tuple(PowerLaw(alpha, float(w * tau0_s ** (alpha - 1))) for alpha, w in pairs if w > 0)


def _measure(record: Record, model: Model) -> Probes | None:
    rows = []
    for m in (2**power for power in range(record.n.bit_length())):
        wanted = True
        # Boxes that overlap by 7/8 lose almost nothing, and cost an eighth.
        for term in dict.fromkeys((Filter((m, m, m), m, max(1, m // 8)), Filter((m, m, m)))):
            if term.count(record.n) and (seen := observe(term, record)):
                means = [levels.mean(term, alpha, model, record.n) for alpha in ALPHAS]
                scatters = [levels.scatter(term, alpha, seen.terms) for alpha in ALPHAS]
                rows.append((m, term.span, wanted, seen.edf, seen.mean_square, means, scatters))
                wanted = seen.terms < term.count(record.n) / 4
    if record.n - record.gaps < 32 or len(rows) < 4:
        return None
    m_values, spans, fitted, edf, *variances = map(np.array, zip(*rows, strict=True))
    probes = Probes(m_values, spans, fitted, edf, Variances(*variances))
    return probes if probes.variances.measured[fitted].any() else None


def _faults(record: Record, probes: Probes, weights: Floats) -> tuple[str, ...]:
    faults = []
    expected, sigma = probes.variances.means @ weights, probes.variances.scatters @ weights
    ratio = probes.variances.measured / expected
    misfit = misfit_sigmas(ratio, np.hypot(sigma / expected, _TOLERANCE))
    if misfit.max() > _MISFIT_SIGMAS:
        tau_s = probes.m[misfit.argmax()] * record.tau0_s
        faults.append(f"the deviation departs from it near tau = {tau_s:g} s (a periodic term?)")

    edf = 2 * (expected / sigma) ** 2
    # A batch with few degrees of freedom has a long tail, and chance then scatters them more.
    if ((edf > 50) & (edf > (_UNEVEN + 300 / edf) * probes.observed_edf)).any():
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
