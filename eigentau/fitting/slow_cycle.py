"""Is the slow wander of this record a cycle that it holds a few times, or a random walk?

A few octave variances cannot tell, so both are weighed by the exact Gaussian likelihood of the
block rates. With the cycle and without it, the noise is whichever fits best of a power law or two.
"""

from itertools import combinations

import numpy as np

from eigentau._jit import Floats
from eigentau.fitting import tuning
from eigentau.fitting.candidates import LAWS
from eigentau.fitting.peaks import Sinusoid
from eigentau.fitting.rates import RateCovariance, changes_of
from eigentau.series.blocks import Blocks

_FEWEST_RATES = 24
_DAY_S = 86400
_CROSSINGS = (1.5, 3.0, 6.0)  # cycles in the record, at which two laws are equal
_STEP = 1 / 8  # of a cycle in the record


def slow_cycle(
    phase: Floats, tau0_s: float, blocks: Blocks, covariance: RateCovariance
) -> Sinusoid | None:
    """`covariance` is that of the changes of rate."""
    if blocks.left.size < _FEWEST_RATES:
        return None
    roots = np.linalg.cholesky(_noises(covariance, blocks.n))
    whitening = np.linalg.inv(roots) @ changes_of(blocks)
    drift = whitening @ blocks.rates_of_drift  # any amount of which is allowed
    sizes = np.linalg.norm(drift, axis=1)
    drift /= sizes[:, None]
    whitening -= drift[:, :, None] * (drift[:, None] @ whitening)
    rates = blocks.rates(phase)
    record = whitening @ (rates - np.median(rates))
    squares = (record**2).sum(axis=1, keepdims=True)
    if not squares.min() > 1e-24 * ((whitening**2) @ rates**2).sum(axis=1).max():
        return None  # there is nothing but drift and rounding
    volumes = 2 * np.log(np.einsum("sii->si", roots)).sum(axis=1) + 2 * np.log(sizes)

    def deviances(left: Floats) -> Floats:
        """At the level that suits the squares that are left."""
        return np.asarray(volumes[:, None] + (len(roots[0]) - 1) * np.log(left))

    def best_among(cycles: Floats) -> tuple[float, int, complex]:
        """By how much its deviance beats that of noise alone; its place; and its amplitude."""
        waves = blocks.spans.of_waves(cycles / blocks.n, blocks.n)
        waves = (whitening @ waves.view(np.float64)).view(np.complex128)
        pulls = np.einsum("sr,src->sc", record, waves)
        power, skew = (waves * waves.conj()).real.sum(axis=1), (waves**2).sum(axis=1)
        amplitudes = 2 * np.conj(power * pulls - skew * pulls.conj()) / (power**2 - abs(skew) ** 2)
        left = np.maximum(squares - (amplitudes * pulls).real, 1e-12 * squares)
        gains = deviances(squares).min() - deviances(left)
        best = np.unravel_index(gains.argmax(), gains.shape)
        return float(gains[best]), int(best[1]), complex(amplitudes[best])

    # From a little under the fewest cycles, so that one that is held just so often is a peak.
    cycles = np.arange(tuning.FEWEST_CYCLES - 3 * _STEP, tuning.MOST_SLOW_CYCLES, _STEP)
    gain, place, amplitude = best_among(cycles)
    if gain < tuning.DAILY_CYCLE_PENALTY / 2 or not 0 < place < cycles.size - 1:
        return None
    for reach in _STEP / 16.0 ** np.arange(3):
        cycles = cycles[place] + np.linspace(-reach, reach, 33)
        gain, place, amplitude = best_among(cycles)
    is_daily = abs(cycles[place] - blocks.n * tau0_s / _DAY_S) < 0.25
    is_cycle = gain > (tuning.DAILY_CYCLE_PENALTY if is_daily else tuning.SLOW_CYCLE_PENALTY)
    return Sinusoid(float(cycles[place] / blocks.n), amplitude) if is_cycle else None


def _noises(covariance: RateCovariance, n: int) -> Floats:
    """The covariance of each power law, and of each two of white PM, white FM and the walk."""
    each = dict(zip((law.alpha for law in LAWS), covariance.of(LAWS), strict=True))
    mixed = [
        each[quick] + each[slow] * (cycles / n) ** (quick - slow)
        for quick, slow in combinations((2, 0, -2), 2)
        for cycles in _CROSSINGS
    ]
    noises = np.array([*each.values(), *mixed])
    return np.asarray(noises + 1e-9 * noises * np.eye(noises.shape[1]))
