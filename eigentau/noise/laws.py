"""Power laws S_y(f) = h f^alpha, and a mixture of them reduced to its shape."""

import math
from dataclasses import dataclass
from typing import Literal, get_args

from eigentau.errors import InputError
from eigentau.noise.processes import Process

Model = Literal["kasdin", "bandlimited", "periodic"]
MODELS: tuple[Model, ...] = get_args(Model)

ALPHA_BY_NAME = {"wpm": 2.0, "fpm": 1.0, "wfm": 0.0, "ffm": -1.0, "rwfm": -2.0}
ALPHA_RANGE = (-4.0, 2.0)
TAU0_RANGE_S = (1e-12, 1e12)


@dataclass(frozen=True, init=False)
class PowerLaw:
    """One term h f^alpha of the one-sided spectral density of fractional frequency.

    alpha: from -4 to 2, or one of wpm, fpm, wfm, ffm and rwfm.
    h: the level, in Hz^(-1-alpha).
    """

    alpha: float
    h: float

    def __init__(self, alpha: float | str, h: float) -> None:
        low, high = ALPHA_RANGE
        allowed = f"{low:g} to {high:g}"
        if isinstance(alpha, str):
            if alpha.lower() not in ALPHA_BY_NAME:
                names = ", ".join(ALPHA_BY_NAME)
                raise InputError("noise.alpha", "unknown noise", f"{allowed}, or {names}")
            alpha = ALPHA_BY_NAME[alpha.lower()]
        if not low <= alpha <= high:
            raise InputError("noise.alpha", f"{alpha} is out of range", allowed)
        if not 0 < h < math.inf:
            raise InputError("noise.h", f"{h} is not a noise level", "a finite h > 0")
        object.__setattr__(self, "alpha", alpha)
        object.__setattr__(self, "h", h)

    @property
    def name(self) -> str:
        known = (name for name, alpha in ALPHA_BY_NAME.items() if alpha == self.alpha)
        return next(known, f"alpha={self.alpha:g}")


@dataclass(frozen=True)
class Shape:
    """A mixture with its overall level and tau0 taken out: all that a distribution depends on.

    Each part is (alpha, weight), for a phase spectrum of weight f^(alpha-2) / (4 pi^2) with f in
    cycles per sample. The processes are in units of the sample interval.
    """

    model: Model
    parts: tuple[tuple[float, float], ...]
    processes: tuple[Process, ...] = ()


def check_tau0(tau0_s: float) -> None:
    low, high = TAU0_RANGE_S
    if not low <= tau0_s <= high:
        raise InputError("tau0_s", f"{tau0_s} is out of range", f"{low:g} to {high:g} seconds")
