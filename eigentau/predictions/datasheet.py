"""A noise model that reproduces a datasheet's table of phase noise, of Allan deviations, or both.

Each entry is a sum of the components' levels times known factors, so the levels follow from least
squares on relative errors. The fewest components that fit nearly as well as any are kept. Besides
power laws there may be one Gauss-Markov frequency noise: the hump of an atomic standard's servo.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import combinations

import numpy as np

from eigentau._jit import Floats
from eigentau.errors import InputError
from eigentau.noise.laws import Model, PowerLaw, check_tau0
from eigentau.noise.processes import Process
from eigentau.predictions.intervals import eigenspectrum
from eigentau.printable import Printable

_ALPHAS = (2.0, 1.0, 0.0, -1.0, -2.0, 1.5, 0.5, -0.5, -1.5)
_CUSTOMARY = 5  # the first so many of those are the usual integer laws
_MOST_LAWS = 5  # in one model, which bounds the number of combinations to try
# Each component must cut the rms misfit by a factor: a customary law, one between them, a hump.
_LAW_PENALTY, _FRACTIONAL_PENALTY, _HUMP_PENALTY = 1.15, 3.0, 1.6
_HUMP_SAMPLES = 10 ** np.arange(-0.5, 4.1, 0.125)  # the correlation times that are tried
_CLOSE_ENOUGH = 1e-5  # a misfit under this is not worth another law
_POOR_MISFIT = 0.25  # about 2 dB: an entry that is missed by more draws a warning
_LONGEST_M = 1024  # beyond it a variance follows its asymptote
_STEPS = 20  # the most Gauss-Newton steps for one set of components
_LARGEST, _DBC_RANGE = 1e20, (-300.0, 200.0)  # beyond any clock, and safe from overflow


@dataclass(frozen=True, repr=False)
class Datasheet(Printable):
    """`noise` and `processes` are for `simulate` and `intervals`, at this `tau0_s` and `model`.

    A misfit is the model's deviation over the table's, less one; 1 dB of L(f) counts as 0.12.
    """

    noise: tuple[PowerLaw, ...]
    processes: tuple[Process, ...]
    tau0_s: float
    model: str
    rms_misfit: float
    worst_misfit: float
    f_hz: Floats
    l_dbc_per_hz: Floats
    model_l_dbc_per_hz: Floats
    tau_s: Floats
    deviation: Floats
    model_deviation: Floats
    warnings: tuple[str, ...]


def datasheet(
    *,
    f_hz: Sequence[float] = (),
    l_dbc_per_hz: Sequence[float] = (),
    nominal_hz: float | None = None,
    tau_s: Sequence[float] = (),
    deviation: Sequence[float] = (),
    tau0_s: float | None = None,
    model: Model = "kasdin",
) -> Datasheet:
    """A noise model from a datasheet, with its misfit. Give either table, or both.

    f_hz, l_dbc_per_hz: Offsets from the carrier, and the single-sideband phase noise at each.
    nominal_hz: The carrier, which phase noise needs.
    tau_s, deviation: Averaging times, and the Allan deviation at each.
    tau0_s: The sample spacing that the model is for, on which the deviation of phase noise
        depends. By default 1 s, or the shortest of `tau_s` if that is less.
    model: kasdin or bandlimited, as it will be given to `simulate`.
    """
    f, level = _table("f_hz", f_hz, "l_dbc_per_hz", l_dbc_per_hz, _DBC_RANGE)
    tau, sigma = _table("tau_s", tau_s, "deviation", deviation, (1 / _LARGEST**1.5, 1.0))
    tau0_s = float(tau.min(initial=1.0)) if tau0_s is None else tau0_s
    _check(f, tau, nominal_hz, tau0_s, model)

    # S_y(f) = 2 (f / nominal)^2 10^(L / 10)
    given = np.r_[2 * (f / (nominal_hz or 1.0)) ** 2 * 10 ** (level / 10), sigma**2]
    factors = [np.r_[f**a, [_allan_variance(a, t, tau0_s, model) for t in tau]] for a in _ALPHAS]
    times_s = (_HUMP_SAMPLES * tau0_s).tolist()
    factors += [
        np.r_[1 / (1 + (2 * np.pi * f * time_s) ** 2), _hump_variance(time_s, tau, tau0_s)]
        for time_s in times_s
    ]
    shares = np.array(factors).T / given[:, None]
    levels = _fewest_components(shares)
    ratio = np.sqrt(shares @ levels)
    worst = float(np.abs(ratio - 1).max())
    of_laws, of_humps = (part.tolist() for part in np.split(levels, [len(_ALPHAS)]))
    laws = [PowerLaw(alpha, h) for alpha, h in zip(_ALPHAS, of_laws, strict=True) if h > 0]
    humps = [(h, time_s) for time_s, h in zip(times_s, of_humps, strict=True) if h > 0]
    return Datasheet(
        noise=tuple(sorted(laws, key=lambda law: -law.alpha)),
        processes=tuple(Process("markov_frequency", *hump) for hump in humps),
        tau0_s=tau0_s,
        model=model,
        rms_misfit=float(np.sqrt(np.mean((ratio - 1) ** 2))),
        worst_misfit=worst,
        f_hz=f,
        l_dbc_per_hz=level,
        model_l_dbc_per_hz=level + 20 * np.log10(ratio[: f.size]),
        tau_s=tau,
        deviation=sigma,
        model_deviation=sigma * ratio[f.size :],
        warnings=_warnings(f, tau, tau0_s, worst),
    )


def _table(
    x_name: str, x: Sequence[float], y_name: str, y: Sequence[float], y_range: tuple[float, float]
) -> tuple[Floats, Floats]:
    at, values = np.array(x, np.float64).ravel(), np.array(y, np.float64).ravel()
    if at.size != values.size:
        cause = f"{values.size} values are given for {at.size} of {x_name}"
        raise InputError(y_name, cause, f"one for each of {x_name}")
    for name, column, (low, high) in (
        (x_name, at, (1 / _LARGEST, _LARGEST)),
        (y_name, values, y_range),
    ):
        if not ((column >= low) & (column <= high)).all():
            raise InputError(name, "one is out of range", f"{low:g} to {high:g}")
    return at, values


def _check(f: Floats, tau: Floats, nominal_hz: float | None, tau0_s: float, model: str) -> None:
    check_tau0(tau0_s)
    if np.unique(f).size + np.unique(tau).size < 2:
        allowed = "two or more entries, of tau_s and deviation or of f_hz and l_dbc_per_hz"
        raise InputError("f_hz" if f.size else "tau_s", "the table shows no slope", allowed)
    if f.size and not (nominal_hz and 1 / _LARGEST <= nominal_hz <= _LARGEST):
        raise InputError("nominal_hz", "phase noise needs its carrier", "a frequency, such as 10e6")
    if tau.size and tau.min() < tau0_s * (1 - 1e-9):
        raise InputError("tau0_s", "it is longer than an averaging time", f"up to {tau.min():g}")
    if model not in ("kasdin", "bandlimited"):
        raise InputError("model", "a datasheet has no record length", "kasdin, bandlimited")


def _allan_variance(alpha: float, tau_s: float, tau0_s: float, model: Model) -> float:
    """Of one law with h = 1: exact at a whole m, and extended from the nearest one.

    The variance of a second difference of phase tends to a power of m, plus a constant.
    """
    m, power = min(round(tau_s / tau0_s), _LONGEST_M), 1 - alpha
    half, stretch = max(m // 2, 1), tau_s / tau0_s / m
    near, nearer = (_second_difference(alpha, each, model) for each in (m, half))
    if m == 1:
        variance = near * stretch ** max(power, 0)
    elif power == 0:
        variance = near + (near - nearer) * math.log(stretch) / math.log(m / half)
    else:
        variance = near + (near - nearer) * (stretch**power - 1) / (1 - (half / m) ** power)
    return float(variance * tau0_s**power / tau_s**2)


@lru_cache(maxsize=1024)
def _second_difference(alpha: float, m: int, model: Model) -> float:
    """Half its variance, for samples one second apart."""
    return eigenspectrum(2 * m + 1, m, [PowerLaw(alpha, 1.0)], model=model).variance * m**2


def _hump_variance(time_s: float, tau_s: Floats, tau0_s: float) -> Floats:
    """The Allan variance of Gauss-Markov frequency noise of unit level, in closed form."""
    m, step = tau_s / tau0_s, tau0_s / time_s
    once, twice = -np.expm1(-m * step), -np.expm1(-2 * m * step)
    return np.asarray((m - (2 * once - twice / 2) / math.sinh(step)) / (2 * m**2 * tau0_s))


def _candidates(entries: int) -> Iterator[list[int]]:
    """Sets of components. What has as many parameters as the table has entries fits anything,
    which is no evidence for an unusual component."""
    for size in range(_MOST_LAWS + 1):
        for chosen in map(list, combinations(range(len(_ALPHAS)), size)):
            unusual = sum(index >= _CUSTOMARY for index in chosen)
            if 0 < size + unusual <= entries - bool(unusual):
                yield chosen
            if not unusual and size + 2 < entries and size < _MOST_LAWS - 1:
                yield from ([*chosen, len(_ALPHAS) + k] for k in range(_HUMP_SAMPLES.size))


def _fewest_components(shares: Floats) -> Floats:
    """`shares @ levels` is each entry of the model over the table's."""
    counts = [_CUSTOMARY, len(_ALPHAS) - _CUSTOMARY, _HUMP_SAMPLES.size]
    penalties = np.repeat([_LAW_PENALTY, _FRACTIONAL_PENALTY, _HUMP_PENALTY], counts)
    best, least = np.zeros(penalties.size), math.inf
    for chosen in _candidates(len(shares)):
        levels = np.zeros(penalties.size)
        levels[chosen] = _levels(shares[:, chosen])
        misfit = np.sqrt(np.mean(np.log(shares @ levels) ** 2)) / 2
        if (score := (misfit + _CLOSE_ENOUGH) * penalties[levels > 0].prod()) < least:
            best, least = levels, score
    return best


def _levels(shares: Floats) -> Floats:
    """Levels >= 0 with the least squared error in decibels, by damped Gauss-Newton steps."""
    from scipy.optimize import nnls  # slow to import

    levels = 1 / shares.max(axis=0)
    for _ in range(_STEPS):
        ratio = shares @ levels
        slopes = shares / ratio[:, None]
        norms = slopes.max(axis=0)
        aim = nnls(slopes / norms, 1 - np.log(ratio), maxiter=100)[0] / norms
        change = shares @ aim / ratio
        if np.abs(change - 1).max() < 1e-9:
            return np.asarray(aim)
        levels = aim if change.min() > 0.5 else (levels + aim) / 2
    return np.asarray(levels)


def _warnings(f: Floats, tau: Floats, tau0_s: float, worst: float) -> tuple[str, ...]:
    found = []
    if worst > _POOR_MISFIT:
        found.append(
            f"No noise model follows this table: one entry is missed by {100 * worst:.0f} %. "
            "A spur or a peaking loop does that, and so do limits quoted with uneven margins."
        )
    if not tau.size and f.min() > 0.5 / tau0_s:
        found.append(
            f"The table starts at {f.min():g} Hz, and samples {tau0_s:g} s apart hold nothing "
            f"above {0.5 / tau0_s:g} Hz, so their noise is extrapolated. Add Allan deviations."
        )
    return tuple(found)
