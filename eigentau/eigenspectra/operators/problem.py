"""An operator form on a record of noise, with or without its drift removed."""

from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
from scipy import linalg

from eigentau._jit import Floats
from eigentau.eigenspectra.operators.lanczos import Rest, Sketch, sketch
from eigentau.eigenspectra.signal import Signal, through_noise
from eigentau.eigenspectra.spectrum import Spectrum, complete
from eigentau.estimators.form import Operator
from eigentau.noise.colouring import Colouring
from eigentau.noise.covariance import Covariance
from eigentau.series.drift import Drift

_RANK = 1e-12  # a mixture of signals that is smaller against its parts is rounding


@dataclass(frozen=True)
class Problem:
    """The estimate is x'Qx. The phase x is the noise less its drift, plus each row of `extras`
    times a unit normal of its own."""

    form: Operator
    weights: Floats
    covariance: Covariance
    drift: Drift | None = None
    extras: Floats = field(default_factory=lambda: np.empty((0, 0)))

    @cached_property
    def plain_mean(self) -> float:
        """The expected estimate, if the drift were known."""
        return self.form.mean(self.covariance, self.weights)

    @cached_property
    def mean(self) -> float:
        mean = self.plain_mean
        if self.drift is not None:
            with_phase, variance = self.drift.moments(self.covariance)
            parabola = self.drift.parabola
            mean += float(self.pull(parabola[None])[0] @ (variance * parabola - 2 * with_phase))
        return mean + (float(np.vdot(self.pull(self.extras), self.extras)) if self._added else 0.0)

    def squares(self) -> float | None:
        """The sum of the squared eigenvalues, where that is cheap to find exactly."""
        total = self.form.squares(self.covariance, self.weights)
        if total is None:
            return None
        colouring = self._colouring
        if self.drift is not None:  # the matrix loses r v' + v r'
            r, parabola = colouring.transpose(self.drift.on_phase), self.drift.parabola
            pulled = self.pull(np.array([parabola, colouring.apply(r)]))
            u, image = colouring.transpose(pulled)
            v = u - r * (pulled[0] @ parabola / 2)
            total += float(2 * (r @ v) ** 2 + 2 * (r @ r) * (v @ v) - 4 * v @ image)
        if self._added:  # and gains a border
            border = self._on_normals(self.pull(self.extras))
            total += float(np.sum(border**2) + np.sum(border[:, : colouring.inputs] ** 2))
        return total

    def pull(self, rows: Floats) -> Floats:
        return self.form.apply(rows, self.weights)

    def without_drift(self, rows: Floats) -> Floats:
        if self.drift is None:
            return rows
        return rows - np.outer(np.diff(rows) @ self.drift.weights, self.drift.parabola)

    @cached_property
    def _colouring(self) -> Colouring:
        return Colouring(self.covariance.circulant(self.form.differences), self.covariance.n)

    @property
    def _added(self) -> int:
        return len(self.extras)

    @property
    def inputs(self) -> int:
        """The unit normals that the phase is made of."""
        return self._colouring.inputs + self._added

    def product(self, normals: Floats) -> Floats:
        """The matrix whose eigenvalues are the spectrum, applied to each row."""
        own = self._colouring.inputs
        phase = self.without_drift(self._colouring.apply(np.ascontiguousarray(normals[:, :own])))
        if self._added:
            phase = phase + normals[:, own:] @ self.extras
        return self._on_normals(self.pull(phase))

    def _on_normals(self, pulled: Floats) -> Floats:
        on_noise = pulled
        if self.drift is not None:
            on_noise = pulled - np.outer(pulled @ self.drift.parabola, self.drift.on_phase)
        out = self._colouring.transpose(on_noise)
        return np.concatenate([out, pulled @ self.extras.T], axis=1) if self._added else out

    def sketched(self, beside: Rest) -> Sketch:
        return sketch(self.product, self.inputs, self.mean, self.squares(), beside)

    def signal(self, means: Floats, depth: int) -> Signal:
        """For a phase whose mean, after any removal of drift, is a mixture of these rows."""
        pulled = self.pull(means)
        return through_noise(self.product, self._on_normals(pulled), pulled @ means.T, depth)

    def plain_signal(self, means: Floats) -> Signal:
        """The same with one node for each row, which keeps its mean and variance exact."""
        used = means.any(axis=1)
        pulled = self.pull(means[used])
        gram, on_normals = pulled @ means[used].T, self._on_normals(pulled)
        sizes = np.sqrt(np.maximum(np.diag(gram), 1e-300))
        values, vectors = np.linalg.eigh(gram / np.outer(sizes, sizes))
        values, vectors = values[values > _RANK], vectors[:, values > _RANK]
        whitened = (vectors / np.sqrt(values)).T / sizes @ on_normals
        nodes, rotation = np.linalg.eigh(whitened @ whitened.T)
        loadings = np.zeros((nodes.size, len(means)))
        loadings[:, used] = rotation.T @ (vectors * np.sqrt(values)).T * sizes
        return Signal(np.maximum(nodes, 0.0), loadings)

    def diagonalised(self, terms: int) -> Spectrum:
        """In terms of frequency, where neither white PM nor random-walk FM loses many digits."""
        size, differences = self.covariance.n - 1, self.form.differences
        steps = self.without_drift(np.triu(np.ones((size, size + 1)), 1))
        form = np.cumsum(self.pull(steps)[:, :0:-1], axis=1)[:, ::-1]
        if self.drift is not None:
            form = form - np.outer(form @ np.diff(self.drift.parabola), self.drift.weights)
        # The form ignores some polynomials, so those directions may be given any variance.
        ignored = np.linalg.qr(np.vander(np.linspace(-1, 1, size), differences - 1))[0]
        matrix = linalg.toeplitz(self.covariance.of_frequency(size, differences))
        matrix -= ignored @ (ignored.T @ matrix)
        matrix -= (matrix @ ignored) @ ignored.T
        matrix += ignored @ ignored.T * (np.trace(matrix) / size)
        form = form - ignored @ (ignored.T @ form)
        form -= (form @ ignored) @ ignored.T
        values = linalg.eigh((form + form.T) / 2, matrix, type=2, eigvals_only=True)
        # There are no negative eigenvalues, so those that are found show the rounding.
        return complete(values[values > -2 * values.min()], terms)
