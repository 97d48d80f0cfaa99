"""Power laws S_y(f) = h f^alpha, and a mixture of them reduced to its shape."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal, get_args

from eigentau.errors import InputError

Model = Literal["kasdin", "bandlimited", "periodic"]
MODELS: tuple[Model, ...] = get_args(Model)

ALPHA_BY_NAME = {"wpm": 2.0, "fpm": 1.0, "wfm": 0.0, "ffm": -1.0, "rwfm": -2.0}
ALPHA_RANGE = (-4.0, 2.0)
TAU0_RANGE_S = (1e-12, 1e12)


@dataclass(frozen=True)
class PowerLaw:
    """One term h f^alpha of the one-sided spectral density of fractional frequency."""

    alpha: float
    h: float

    def __post_init__(self) -> None:
        low, high = ALPHA_RANGE
        if not low <= self.alpha <= high:
            raise InputError("noise.alpha", f"{self.alpha} is out of range", f"{low:g} to {high:g}")
        if not 0 < self.h < math.inf:
            raise InputError("noise.h", f"{self.h} is not a noise level", "a finite h > 0")

    @property
    def name(self) -> str:
        known = (name for name, alpha in ALPHA_BY_NAME.items() if alpha == self.alpha)
        return next(known, f"alpha={self.alpha:g}")


@dataclass(frozen=True)
class Shape:
    """A mixture with its overall level and tau0 taken out: all that a distribution depends on.

    Each part is (alpha, weight), for a phase spectrum of weight f^(alpha-2) / (4 pi^2) with f in
    cycles per sample.
    """

    model: Model
    parts: tuple[tuple[float, float], ...]


def check_tau0(tau0_s: float) -> None:
    low, high = TAU0_RANGE_S
    if not low <= tau0_s <= high:
        raise InputError("tau0_s", f"{tau0_s} is out of range", f"{low:g} to {high:g} seconds")


def normalise(noise: Sequence[PowerLaw], model: Model, tau0_s: float) -> tuple[Shape, float]:
    """Split noise into its shape and the level that scales the shape's phase variances to s^2."""
    if model not in MODELS:
        raise InputError("model", "unknown noise model", ", ".join(MODELS))
    if not noise:
        raise InputError("noise", "no power law is given", "one or more of {alpha, h}")
    check_tau0(tau0_s)
    weights: dict[float, float] = {}
    for law in noise:
        alpha = law.alpha + 0.0  # a float, and never -0.0, so that equal shapes print alike
        weights[alpha] = weights.get(alpha, 0.0) + law.h * tau0_s ** (1 - alpha)
    level = max(weights.values())
    # Twelve digits: the same mixture at another level must not differ by its rounding.
    parts = tuple((alpha, float(f"{weights[alpha] / level:.11e}")) for alpha in sorted(weights))
    return Shape(model, parts), level
