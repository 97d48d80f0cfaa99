"""What do I put in my Kalman filter?

The level h of each power law, and the same as a clock filter's q1 and q2, and as an inertial
sensor's N, B and K, whose Allan variance is N^2 / tau + (2 ln 2 / pi) B^2 + K^2 tau / 3.

They describe the whole model. A quick process, such as a sensor's filter, is simply part of the
white noise that it shapes. Anything else that is not one of the five laws is replaced by the laws
whose Allan deviation best follows the whole model's. The intervals then reach from each law alone
to the law with that share.
"""

import math
from dataclasses import dataclass

import numpy as np
from scipy import special

from eigentau._jit import Floats
from eigentau.answers.drift import Trend
from eigentau.answers.plausible import level_factor
from eigentau.estimators.filters import Filter
from eigentau.fitting import LAWS, Component, Fit, Fitter, Models
from eigentau.noise.laws import PowerLaw
from eigentau.noise.processes import KINDS

_QUICK = 4.0  # samples of memory
_UNSURE_SHAPE = 1.3  # times the sigmas, as the profile holds each time scale and slope fixed
_OCTAVE_EDF = 100.0  # only sets how closely the laws are fitted to the curve


@dataclass(frozen=True)
class Coefficient:
    """A law that the record does not show has the value 0, and `ci_upper` is its upper limit."""

    name: str
    value: float
    ci_lower: float
    ci_upper: float
    unit: str


@dataclass(frozen=True)
class _Definition:
    """It is (factor h)^power, for the h of one law."""

    law: str
    factor: float
    power: float
    clock_unit: str
    rate_unit: str  # for data that keep a unit of their own

    def of(self, name: str, h: Floats, unit: str) -> Coefficient:
        """From the law's value and the ends of its interval."""
        value, lower, upper = ((self.factor * h) ** self.power).tolist()
        unit = self.rate_unit.format(unit) if unit else self.clock_unit
        return Coefficient(name, value, lower, upper, unit)


_DEFINITIONS = {
    "wpm": _Definition("wpm", 1, 1, "1/Hz^3", "({})^2/Hz^3"),
    "fpm": _Definition("fpm", 1, 1, "1/Hz^2", "({})^2/Hz^2"),
    "wfm": _Definition("wfm", 1, 1, "1/Hz", "({})^2/Hz"),
    "ffm": _Definition("ffm", 1, 1, "1", "({})^2"),
    "rwfm": _Definition("rwfm", 1, 1, "Hz", "({})^2 Hz"),
    "q1": _Definition("wfm", 1 / 2, 1, "s", "({})^2 s"),
    "q2": _Definition("rwfm", 2 * math.pi**2, 1, "1/s", "({})^2/s"),
    "noise_density": _Definition("wfm", 1 / 2, 1 / 2, "1/sqrt(Hz)", "{}/sqrt(Hz)"),
    "bias_instability": _Definition("ffm", math.pi, 1 / 2, "1", "{}"),
    "random_walk": _Definition("rwfm", 2 * math.pi**2, 1 / 2, "1/sqrt(s)", "{}/sqrt(s)"),
}


def coefficients_of(trend: Trend, confidence: float, unit: str) -> tuple[Coefficient, ...]:
    """`unit` is that of a rate, and empty for a clock. A given noise has only its own laws."""
    fit, levels = trend.fit, {}
    if fit.source == "unknown":
        return ()
    factor = 1.0 if fit.is_fitted else level_factor(trend)
    shares = np.array([_shares_of_laws(part) for part in fit.models.components]).T
    others = fit.models.best * ~shares.any(axis=0)
    values = _like_the_curve(fit.models, shares @ fit.models.best, others)
    for law, value, own in zip(LAWS, values, shares, strict=True):
        if value or own.any():
            ends = np.array([value, *_interval(fit, value, own, others, confidence)])
            levels[law.name] = factor * ends * fit.residual.tau0_s ** (law.alpha - 1)
    return tuple(
        one.of(name, levels[one.law], unit)
        for name, one in _DEFINITIONS.items()
        if one.law in levels
    )


def _shares_of_laws(part: Component) -> list[float]:
    """The h that it adds to each law, if it is a law or a quick process."""
    if isinstance(part, PowerLaw):
        alpha, h = part.alpha, part.h
    elif part.memory_s > _QUICK or part.kind == "loop_oscillator":  # which has no white floor
        alpha, h = 0, 0.0
    elif KINDS[part.kind].is_frequency:
        alpha, h = 0, part.level
    else:
        alpha, h = 2, 4 * math.pi**2 * part.level
    return [h * (law.alpha == alpha) for law in LAWS]


def _like_the_curve(models: Models, laws: Floats, others: Floats) -> Floats:
    """The five levels that best stand for those laws and the other components. Each octave of the
    Allan variance counts alike."""
    if not others.any():
        return laws
    factors = 2 ** np.arange(max(models.n // 4, 4).bit_length())
    windows = np.array([models.grid.window(Filter((m, m))) for m in factors.tolist()])

    def column_of(part: Component) -> Floats:
        return windows @ models.grid.density(part, models.model, models.n)

    curve = laws @ [column_of(law) for law in LAWS] + windows @ (others @ models.densities)
    fitter = Fitter(curve, np.full(curve.size, _OCTAVE_EDF), column_of, models.n, models.grid)
    found = fitter.fit(LAWS, curve)
    levels = dict(zip(found.components, found.levels.tolist(), strict=True))
    return np.array([levels.get(law, 0.0) for law in LAWS])


def _interval(
    fit: Fit, value: float, own: Floats, others: Floats, confidence: float
) -> tuple[float, float]:
    """`own` are the shares of the components in the law alone."""
    best = fit.models.best
    least, most = sorted((value, alone := float(own @ best)))
    if fit.profile is None:
        return least, most
    whole = own.copy()
    if others.any():
        whole[others > 0] = (most - alone) / np.count_nonzero(others) / others[others > 0]
    sigmas = -float(special.ndtri((1 - confidence) / 2)) * (_UNSURE_SHAPE if fit.extras else 1)
    lower = least and least * min(fit.profile.limit(own, -sigmas) / alone, 1.0)
    upper = max(fit.profile.limit(whole, sigmas), most)
    if most:  # noise that is not Gaussian strays further, by so much on a log scale
        stray = sigmas * math.sqrt((whole * best / most) ** 2 @ fit.level_scatter)
        lower = lower and least * math.exp(-math.hypot(math.log(least / lower), stray))
        upper = most * math.exp(math.hypot(math.log(upper / most), stray))
    return lower, upper
