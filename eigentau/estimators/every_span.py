"""The sums behind Theo1 and the overlapping Allan variance at every m at once, in n log^2 n.

With D the structure function of the `HeldEnds`, and z the phase from an end, sum over both ends:

    Q(p) = the sum of z[a]^2,  and  P(p, lag) = the sum of z[a] z[a + lag],  over a < p.

Over the windows of m intervals that fit, (x[0] - x[k] - x[m - k] + x[m])^2 then sums to

    2 D(k) - Q(k)  -  D(m) - Q(m)  +  2 P(m - k, k)
    +  (2 D - Q)(m - k) + 2 P(k, m - k)  -  D(m - 2k) - 2 P(k, m - 2k).

Theo1 adds that up over k <= h = m / 2, with the weights 1 / k. Allan's variance takes k = h alone.
"""

import numpy as np
from scipy import fft

from eigentau._jit import Floats, summing_kernel
from eigentau.estimators.held_ends import HeldEnds
from eigentau.estimators.triangles import half_convolution, half_correlation
from eigentau.series.sums import integrate

_DIRECT = 512  # values of k that are not worth halving again


def allan_sums(held: HeldEnds) -> Floats:
    """By m, the sum of the squared second differences."""
    d, q = held.structure, _squares(held)
    count = (d.size + 1) // 2
    return 4 * (d[:count] - q[:count] + _products_at_own_lag(held)) - (d + q)[::2]


def theo1_sums(held: HeldEnds) -> Floats:
    """By m / 2, the sum over all windows."""
    d, z, q = held.structure, held.ends, _squares(held)
    count = (d.size + 1) // 2
    weights = np.r_[0.0, 1 / np.arange(1, d.size + 1)]
    w = weights[:count]
    sums = np.cumsum(w * (2 * d - q)[:count]) - np.cumsum(w) * (d + q)[::2]
    # P(m - k, k) is made of z[p] z[p - k]. Each joins the sum when m has passed both p and 2k.
    as_p_is_passed = integrate((z * half_convolution(weights, z)).sum(axis=0))[:-1:2]
    sums += 2 * (as_p_is_passed + np.cumsum(w * _products_at_own_lag(held)))
    return np.asarray(sums + 2 * _Fan(z, w, 1).sums(d - q / 2) - 2 * _Fan(z, w, 2).sums(d / 2))


def _squares(held: HeldEnds) -> Floats:
    """Q."""
    return integrate((held.ends**2).sum(axis=0))[:-1]


def _products_at_own_lag(held: HeldEnds) -> Floats:
    """P(k, k)."""
    count = (held.structure.size + 1) // 2
    return np.asarray(sum(half_correlation(z[None, :count], z)[0] for z in held.ends))


class _Fan:
    """For each h, the sum over k <= h of w[k] (F(lag) + P(k, lag)), at lag = 2h - `slope` k.

    The range of k and h is halved. The k of the early half reach the h of the late half in two
    convolutions, one for the a of P that come before the range, and one for those inside it:

    - `before` is F + P(first, lag), from the least lag that the range uses. It is handed down.
    - `inside` is the sum of w[k] z[a] over a < k in the range, by slope k - a. It is handed up.
    """

    def __init__(self, z: Floats, w: Floats, slope: int) -> None:
        self._z, self._w, self._slope = np.pad(z, ((0, 0), (0, 1))), w, slope
        self._out = np.zeros(w.size)

    def sums(self, f: Floats) -> Floats:
        self._add(0, self._w.size, np.append(f, 0.0)[: 2 * self._w.size])
        return self._out

    def _add(self, first: int, end: int, before: Floats) -> Floats:
        """Adds the terms whose k and h are both in this range, and returns its `inside`."""
        slope, size = self._slope, end - first
        own = self._z[:, first:end]
        partners = self._z[:, (3 - slope) * first :][:, : 2 * size]  # z[a + lag]
        if size <= _DIRECT:
            w, out = self._w[first:end], self._out[first:end]
            return _fan_directly(own.copy(), partners.copy(), before.copy(), w, slope, out)

        half, length = size // 2, fft.next_fast_len(2 * size, real=True)
        spread = np.zeros((2, slope * size))  # the early and the late w[k], each at slope k
        spread[0, : slope * half : slope] = self._w[first : first + half]
        spread[1, slope * half :: slope] = self._w[first + half : end]
        early_w, late_w = fft.rfft(spread, length)
        early_z, far_z = fft.rfft(own[:, :half], length).conj(), fft.rfft(partners, length)

        early = self._add(first, first + half, before[: 2 * half])
        across = early_w * fft.rfft(before, length) + (fft.rfft(early, length) * far_z).sum(axis=0)
        self._out[first + half : end] += fft.irfft(across, length)[2 * half : 2 * size : 2]

        before = before + fft.irfft((early_z * far_z).sum(axis=0), length)[: 2 * size]
        late = self._add(first + half, end, before[(2 - slope) * half :][: 2 * (size - half)])

        inside = fft.irfft(early_z * late_w, length)[:, : slope * size]
        inside[:, : early.shape[1]] += early
        inside[:, (slope - 1) * half :][:, : late.shape[1]] += late
        return np.asarray(inside)


@summing_kernel
def _fan_directly(
    own: Floats, partners: Floats, before: Floats, w: Floats, slope: int, out: Floats
) -> Floats:
    """`_Fan._add` one k at a time. It brings `before` up to date as it goes."""
    size = w.size
    inside, backwards = np.zeros((2, slope * size)), own[:, ::-1].copy()
    for k in range(size):
        least, past = (2 - slope) * k, 2 * size - slope * k
        lags, later = before[least:past], out[k:]
        for h in range(later.size):
            later[h] += w[k] * lags[2 * h]
        for row in range(2):
            sample, partner = own[row, k], partners[row, k + least :]
            for lag in range(lags.size):
                lags[lag] += sample * partner[lag]
            earlier, target = backwards[row, size - k :], inside[row, (slope - 1) * k + 1 :]
            for j in range(k):
                target[j] += w[k] * earlier[j]
    return inside
