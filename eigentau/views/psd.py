"""The spectral density of frequency, from its cosine transform.

The squared coefficients sum to the variance, no sample is tapered away, and for white and
random-walk FM they are exactly independent. What does leak is the noise of the two end samples of
phase, which would swamp white PM at low frequencies. It has a known shape, so it is fitted and
taken out. Squares are then averaged in bands, each of which is chi-squared.

A gap has no filler that suits every noise, so each unbroken stretch is transformed by itself.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from itertools import product

import numpy as np
from scipy import fft, special

from eigentau._jit import Floats
from eigentau.series.record import Record
from eigentau.views.arrays import empty, runs, unknown_intervals

Density = Callable[[Floats], Floats]

_SHORTEST_STRETCH = 17  # frequencies: the fewest that give eight odd and eight even coefficients
# A band holds this many coefficients, but is between these shares of its own frequency in width.
_BAND_COEFFICIENTS, _NARROWEST, _WIDEST = 48, 0.04, 0.4
# The sum of the two end samples leaks into odd coefficients, and their difference into even ones.
_PARITIES = (slice(0, None, 2), slice(1, None, 2))
_FIRST_OCTAVE = 4  # coefficients of one parity in the lowest group whose scatter is measured
_LAW_PENALTY = 6.0  # a law is used only if it lowers the deviance by more than chance would
_REWEIGHTINGS = 5  # rounds of least squares, each weighted by the last one's levels
_TINY = 1e-300  # stands for zero in a logarithm or a divisor


@dataclass(frozen=True)
class PsdView:
    """One-sided. The sum of `sy_per_hz * bandwidth_hz` is the variance of the frequency."""

    f_hz: Floats = field(default_factory=empty)
    bandwidth_hz: Floats = field(default_factory=empty)
    sy_per_hz: Floats = field(default_factory=empty)
    ci_lower: Floats = field(default_factory=empty)
    ci_upper: Floats = field(default_factory=empty)
    edf: Floats = field(default_factory=empty)
    model_sy_per_hz: Floats = field(default_factory=empty)  # zero if the noise is unknown
    carrier_hz: float = 0.0  # zero if unknown; the four lists below are then empty
    l_dbc_per_hz: Floats = field(default_factory=empty)
    l_lower_dbc_per_hz: Floats = field(default_factory=empty)
    l_upper_dbc_per_hz: Floats = field(default_factory=empty)
    model_l_dbc_per_hz: Floats = field(default_factory=empty)  # or if the noise is unknown


def psd_view(
    record: Record, confidence: float, carrier_hz: float | None, density: Density | None
) -> PsdView:
    groups = [_transform(rows) for rows in _stretches(record)]
    if not groups:
        return PsdView()
    edges, pilot = _band_edges(1 + max(group.shape[1] for group in groups)), _pilot(groups)
    power, edf, moment = np.zeros((3, edges.size - 1))
    for coefficients in groups:
        (squares, freedom), cycles = _without_leak(coefficients, pilot), _cycles(coefficients)
        band = np.searchsorted(edges, cycles) - 1
        power += np.bincount(band, squares, power.size)
        edf += np.bincount(band, freedom, power.size)
        moment += np.bincount(band, freedom * cycles, power.size)

    tau0_s = record.tau0_s
    f_hz, sy = moment / edf / tau0_s, 2 * power / edf / tau0_s
    # Under one degree of freedom, a band is still one coefficient, only a smaller one.
    edf = np.maximum(edf, 1.0)
    lower = sy * edf / special.chdtri(edf, (1 - confidence) / 2)
    upper = sy * edf / special.chdtri(edf, (1 + confidence) / 2)
    model = density(f_hz) if density else np.zeros(f_hz.size)

    def in_dbc(of: Floats) -> Floats:
        """Half the density of the carrier's phase. Frequency is the difference of phase."""
        if not carrier_hz:
            return np.empty(0)
        gain = np.pi * carrier_hz * tau0_s / np.sin(np.pi * f_hz * tau0_s)
        return np.asarray(10 * np.log10(np.maximum(of, _TINY) / 2) + 20 * np.log10(gain))

    return PsdView(
        f_hz=f_hz,
        bandwidth_hz=np.diff(edges) / tau0_s,
        sy_per_hz=sy,
        ci_lower=lower,
        ci_upper=upper,
        edf=edf,
        model_sy_per_hz=model,
        carrier_hz=carrier_hz or 0.0,
        l_dbc_per_hz=in_dbc(sy),
        l_lower_dbc_per_hz=in_dbc(lower),
        l_upper_dbc_per_hz=in_dbc(upper),
        model_l_dbc_per_hz=in_dbc(model) if density else np.empty(0),
    )


def _stretches(record: Record) -> Iterator[Floats]:
    """The steps of phase in each unbroken stretch. Those of one length are rows of one array."""
    steps, unknown = np.diff(record.phase), unknown_intervals(record)
    starts, ends = runs(np.ones(steps.size, np.bool_) if unknown is None else ~unknown)
    lengths = ends - starts
    for length in np.unique(lengths[lengths >= _SHORTEST_STRETCH]):
        yield np.lib.stride_tricks.sliding_window_view(steps, length)[starts[lengths == length]]


def _band_edges(length: int) -> Floats:
    """In cycles per sample, half way between coefficients of the longest stretch."""
    edges = [1]
    while (first := edges[-1]) < length:
        width = min(max(_BAND_COEFFICIENTS, _NARROWEST * first), _WIDEST * first)
        following = first + max(1, int(width))
        edges.append(following if following + width / 2 <= length else length)
    return np.asarray((np.array(edges) - 0.5) / (2 * length))


def _transform(rows: Floats) -> Floats:
    """Every coefficient but the mean."""
    rows = rows - rows.mean(axis=1, keepdims=True)
    return np.asarray(fft.dct(rows, norm="ortho", overwrite_x=True)[:, 1:])


def _cycles(coefficients: Floats) -> Floats:
    """The frequency of each, per sample."""
    count = coefficients.shape[1]
    return np.asarray(np.arange(1, count + 1) / (2 * (count + 1)))


def _laws(cycles: Floats) -> Floats:
    """The five power laws, one in each row."""
    sine = np.sin(np.pi * cycles)
    return np.array([sine**2, sine, np.ones(sine.size), 1 / sine, 1 / sine**2])


def _without_leak(coefficients: Floats, pilot: Floats) -> tuple[Floats, Floats]:
    """The square of each coefficient and its degrees of freedom, summed over the rows."""
    cycles = _cycles(coefficients)
    leak, expected = np.cos(np.pi * cycles), pilot @ _laws(cycles)
    squares, freedom = np.empty((2, cycles.size))
    for parity in _PARITIES:
        values, shape = coefficients[:, parity], leak[parity]
        weights = shape / expected[parity]
        weights /= weights @ shape
        squares[parity] = ((values - np.outer(values @ weights, shape)) ** 2).sum(axis=0)
        freedom[parity] = len(values) * (1 - weights * shape)
    return squares, freedom


def _pilot(groups: list[Floats]) -> Floats:
    """Rough levels of the five laws, which only weigh the fit of the leak. They come from the
    scatter of coefficients within octaves, which the leak, being smooth, does not touch."""
    observed, predicted, freedom = [], [], []
    for coefficients in groups:
        for parity in _PARITIES:
            values, laws = coefficients[:, parity], _laws(_cycles(coefficients)[parity])
            doublings = int(np.log2(values.shape[1] / _FIRST_OCTAVE))
            starts = np.r_[0, _FIRST_OCTAVE * 2 ** np.arange(doublings)]
            sizes = np.diff(starts, append=values.shape[1])
            means = np.add.reduceat(values, starts, axis=1) / sizes
            about = ((values - np.repeat(means, sizes, axis=1)) ** 2).mean(axis=0)
            observed.append(np.add.reduceat(about, starts) / (sizes - 1))
            predicted.append(np.add.reduceat(laws, starts, axis=1) / sizes)
            freedom.append(len(values) * (sizes - 1))
    scatter = np.concatenate(observed)
    if not scatter.all():  # no noise, so any weights will do
        return np.ones(5)
    shares, dof = np.hstack(predicted).T / (scatter / scatter.max())[:, None], np.hstack(freedom)
    choices = [np.array(chosen) for chosen in product((1, 0), repeat=5) if any(chosen)]
    fits = [_levels(shares * chosen, dof) for chosen in choices]

    def penalised_deviance(levels: Floats) -> float:
        ratio = shares @ levels
        return float(dof @ (1 / ratio + np.log(ratio)) + _LAW_PENALTY * np.count_nonzero(levels))

    return min(fits, key=penalised_deviance)


def _levels(shares: Floats, dof: Floats) -> Floats:
    """The likeliest levels >= 0, where `shares @ levels` is each expected over observed scatter."""
    from scipy.optimize import nnls  # slow to import

    ratio = np.ones(dof.size)
    for _ in range(_REWEIGHTINGS):
        weights = np.sqrt(dof) / ratio
        design = shares * weights[:, None]
        norms = np.maximum(np.linalg.norm(design, axis=0), _TINY)
        levels = nnls(design / norms, weights)[0] / norms
        ratio = shares @ levels
    return np.asarray(levels)
