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
from eigentau.estimators.theo.held_ends import HeldEnds
from eigentau.estimators.theo.triangles import half_convolution, half_correlation
from eigentau.sums import integrate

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
    return np.asarray(sums + 2 * _Fans(z, w).difference(d - q / 2, d / 2))


def _squares(held: HeldEnds) -> Floats:
    """Q."""
    return integrate((held.ends**2).sum(axis=0))[:-1]


def _products_at_own_lag(held: HeldEnds) -> Floats:
    """P(k, k)."""
    count = (held.structure.size + 1) // 2
    return np.asarray(half_correlation(held.ends[:, :count], held.ends).sum(axis=0))


class _Fans:
    """A fan is, for each h, the sum over k <= h of w[k] (F(lag) + P(k, lag)) at lag = 2h - slope k.

    The range of k and h is halved. The k of the early half reach the h of the late half in two
    convolutions, one for the a of P that come before the range, and one for those inside it:

    - `before` is F + P(first, lag), from the least lag that the range uses. It is handed down.
    - `inside` is the sum of w[k] z[a] over a < k in the range, by slope k - a. It is handed up.

    Those have a first axis for the slopes 1 and 2, as FFTs are twice as quick many at a time.
    """

    def __init__(self, z: Floats, w: Floats) -> None:
        self._z, self._w, self._out = np.pad(z, ((0, 0), (0, 1))), w, np.zeros(w.size)

    def difference(self, f_1: Floats, f_2: Floats) -> Floats:
        """The fan of slope 1 less that of slope 2, each with its own F."""
        self._add(0, self._w.size, np.pad([f_1, f_2], ((0, 0), (0, 1)))[:, : 2 * self._w.size])
        return self._out

    def _add(self, first: int, end: int, before: Floats) -> Floats:
        """Adds the terms whose k and h are both in this range, and returns its `inside`."""
        size, own, w = end - first, self._z[:, first:end], self._w[first:end]
        partners = [self._z[:, start : start + 2 * size] for start in (2 * first, first)]
        if size <= _DIRECT:
            out = self._out[first:end]
            return _fans_directly(own.copy(), np.array(partners), before.copy(), w, out)

        half, length = size // 2, fft.next_fast_len(2 * size, real=True)
        rows = np.zeros((6, 2, length))
        for slope in (1, 2):
            rows[0, slope - 1, : slope * half : slope] = w[:half]
            rows[1, slope - 1, slope * half : slope * size : slope] = w[half:]
        rows[2, :, :half], rows[3, :, : 2 * size] = own[:, :half], before
        rows[4, :, : 2 * size], rows[5, :, : 2 * size] = partners  # z[a + lag]
        bins = fft.rfft(rows)
        early_w, late_w, early_z, before_bins, far_z = *bins[:2], bins[2].conj(), bins[3], bins[4:]

        early = self._add(first, first + half, before[:, : 2 * half])
        across = early_w * before_bins + (fft.rfft(early, length) * far_z).sum(axis=1)
        late_out = fft.irfft(across[0] - across[1], length)
        self._out[first + half : end] += late_out[2 * half : 2 * size : 2]

        grown = before + fft.irfft((early_z * far_z).sum(axis=1), length)[:, : 2 * size]
        lags = 2 * (size - half)
        late = self._add(first + half, end, np.array([grown[0, half:][:lags], grown[1, :lags]]))

        inside = fft.irfft(early_z * late_w[:, None], length)[..., : 2 * size]
        inside[..., : 2 * half] += early
        inside[0, :, :lags] += late[0]
        inside[1, :, half : half + lags] += late[1]
        return np.asarray(inside)


@summing_kernel
def _fans_directly(own: Floats, partners: Floats, before: Floats, w: Floats, out: Floats) -> Floats:
    """`_Fans._add` one k at a time. It brings `before` up to date as it goes."""
    size = w.size
    inside, backwards = np.zeros((2, 2, 2 * size)), own[:, ::-1].copy()
    for slope, sign in ((1, 1.0), (2, -1.0)):
        for k in range(size):
            least, past = (2 - slope) * k, 2 * size - slope * k
            lags, later, weight = before[slope - 1, least:past], out[k:], w[k]
            for h in range(later.size):
                later[h] += sign * weight * lags[2 * h]
            for row in range(2):
                sample, partner = own[row, k], partners[slope - 1, row, k + least :]
                for lag in range(lags.size):
                    lags[lag] += sample * partner[lag]
                earlier = backwards[row, size - k :]
                target = inside[slope - 1, row, (slope - 1) * k + 1 :]
                for j in range(k):
                    target[j] += weight * earlier[j]
    return inside
