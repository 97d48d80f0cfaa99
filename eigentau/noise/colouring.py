"""A square root of a covariance: from independent normals to phase, by Fourier amplitudes."""

import math

import numpy as np
from scipy import fft

from eigentau._jit import Floats
from eigentau.noise.covariance import Circulant


class Colouring:
    """The linear map from `inputs` independent unit normals to n phase samples, row by row."""

    def __init__(self, circulant: Circulant, n: int, level: float = 1.0) -> None:
        self._order, self._size, self._n = circulant.order, circulant.size, n
        self._amplitudes = np.sqrt(circulant.eigenvalues * (level * self._size / 2))
        self._real = [0, -1] if self._size % 2 == 0 else [0]  # bins with no imaginary part
        self._amplitudes[self._real] *= math.sqrt(2)
        self.inputs = 2 * self._amplitudes.size

    def apply(self, normals: Floats) -> Floats:
        bins = normals.view(np.complex128) * self._amplitudes
        noise = fft.irfft(bins, self._size, overwrite_x=True)[..., : self._n]
        for _ in range(self._order):
            noise = np.cumsum(noise, axis=-1)
        return np.asarray(noise)

    def transpose(self, weights: Floats) -> Floats:
        """The weights on the normals that give the same sum as `weights` on the phase."""
        for _ in range(self._order):
            weights = np.cumsum(weights[..., ::-1], axis=-1)[..., ::-1]
        bins = fft.rfft(weights, self._size)
        bins *= self._amplitudes * (2 / self._size)
        bins[..., self._real] /= 2
        return np.asarray(bins.view(np.float64))
