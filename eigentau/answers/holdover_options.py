"""What is asked of a holdover, checked and turned into whole samples."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal, get_args

import numpy as np

from eigentau._jit import Ints
from eigentau.errors import InputError

Predictor = Literal["best", "mean", "drift"]

_MOST_HORIZONS = 200
_HIGHEST_PATH_CONFIDENCE = 0.999  # more would need too many simulated paths


@dataclass(frozen=True)
class HoldoverOptions:
    horizon_s: Sequence[float] | float | None = None
    time_limit_s: float | None = None
    predictor: Predictor = "best"
    learn_s: float | None = None

    @property
    def is_asked(self) -> bool:
        given = (self.horizon_s, self.time_limit_s, self.learn_s)
        return self.predictor != "best" or any(value is not None for value in given)

    def check(self, confidence: float) -> None:
        if self.predictor not in get_args(Predictor):
            raise InputError("predictor", "unknown predictor", ", ".join(get_args(Predictor)))
        if self.time_limit_s is None:
            return
        if not 0 < self.time_limit_s < np.inf:
            cause = f"{self.time_limit_s:g} is out of range"
            raise InputError("time_limit_s", cause, "a time error > 0, in seconds")
        if confidence > _HIGHEST_PATH_CONFIDENCE:
            allowed = f"up to {_HIGHEST_PATH_CONFIDENCE:g}, with time_limit_s"
            raise InputError("confidence", "it is too high for a whole path", allowed)

    def steps(self, tau0_s: float, usual: int, farthest: int) -> Ints:
        """Each horizon, to the nearest sample. By default, octaves up to `usual`."""
        if self.horizon_s is None:
            return np.unique(np.r_[2 ** np.arange(usual.bit_length()), usual])
        horizon_s = np.ravel(np.asarray(self.horizon_s, np.float64))
        allowed = f"1 to {_MOST_HORIZONS} times, from {tau0_s:.10g} to {farthest * tau0_s:.10g} s"
        if not 0 < horizon_s.size <= _MOST_HORIZONS:
            raise InputError("horizon_s", f"{horizon_s.size} horizons are given", allowed)
        for time_s in horizon_s:
            if not 1 - 1e-6 <= time_s / tau0_s <= farthest + 0.5:
                raise InputError("horizon_s", f"{time_s:g} s is out of range", allowed)
        return np.rint(horizon_s / tau0_s).astype(np.int64)

    def learnt(self, tau0_s: float, usual: int, most: int) -> int:
        """The intervals of the past that are learnt from."""
        fewest = 1 if self.predictor == "mean" else 2
        if self.learn_s is None:
            return min(max(usual, fewest), most)
        if not fewest - 1e-6 <= self.learn_s / tau0_s <= most + 1.5:
            allowed = f"{fewest * tau0_s:.10g} to {most * tau0_s:.10g} s"
            raise InputError("learn_s", f"{self.learn_s:g} s is out of range", allowed)
        return min(round(self.learn_s / tau0_s), most)
