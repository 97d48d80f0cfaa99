"""The averaging factors of a curve."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from numbers import Real
from typing import Literal, cast

from eigentau.errors import InputError
from eigentau.estimators.statistics import Statistic

Spacing = Literal["octave", "decade", "all"]
Stretches = list[tuple[Statistic, range]]

MOST_PER_DECADE = 1000

_FIELDS = ("m", "tau_s", "spacing", "per_decade")
_TAU_TOLERANCE = 2e-3  # a tau typed to three digits, such as 0.333, still matches


@dataclass(frozen=True)
class Grid:
    """The averaging times of a curve. Give at most one field; with none, they are octaves.

    m: averaging factors, in samples.
    tau_s: averaging times, each a multiple of the sample interval.
    spacing: octave (1, 2, 4, 8), decade (1, 2, 4, 10) or all.
    per_decade: so many in each decade, evenly on a log axis; fewer where whole m run out.
    """

    m: Sequence[int] | None = None
    tau_s: Sequence[float] | None = None
    spacing: Spacing | None = None
    per_decade: int | None = None

    def __post_init__(self) -> None:
        given = [name for name in _FIELDS if getattr(self, name) is not None]
        if len(given) > 1:
            allowed = "one of m, tau_s, spacing and per_decade"
            raise InputError(given[1], f"{given[0]} is also given", allowed)
        if self.spacing not in (None, "octave", "decade", "all"):
            raise InputError("spacing", "unknown spacing", "octave, decade, all")
        if self.per_decade is not None and self.per_decade not in range(1, MOST_PER_DECADE + 1):
            allowed = f"a whole number from 1 to {MOST_PER_DECADE}"
            raise InputError("per_decade", f"{self.per_decade} is out of range", allowed)
        if self.listed and len(getattr(self, self.field)) == 0:
            raise InputError(self.field, "the list is empty", "one or more values")

    @classmethod
    def of(cls, grid: "GridLike") -> "Grid":
        """From a Grid, the name of a spacing, one m, or several."""
        if isinstance(grid, Grid):
            return grid
        if isinstance(grid, str):
            return cls(spacing=grid)
        try:
            factors = list(cast(Iterable[int], grid))
        except TypeError:
            factors = [cast(int, grid)]
        if not all(isinstance(m, Real) and math.isfinite(m) for m in factors):
            allowed = "a Grid, the name of a spacing, one m, or a list of m"
            raise InputError("grid", "it is not a grid of averaging times", allowed)
        return cls(m=factors)

    @property
    def listed(self) -> bool:
        return self.field in ("m", "tau_s")

    @property
    def field(self) -> str:
        return next((name for name in _FIELDS if getattr(self, name) is not None), "spacing")

    def resolve(
        self, statistic: Statistic, n: int, tau0_s: float, size: str = "n"
    ) -> Sequence[int]:
        """The m values, in the order given. `size` names the field that sets n."""
        stretches = statistic.stretches(n)
        if not stretches:
            least = statistic.estimator(statistic.m_step).span + 1
            raise InputError(
                size,
                f"{n} phase samples are too few for {statistic.name}",
                f"at least {least} phase samples, or {least - 1} of frequency",
            )
        if self.m is not None:
            return [_check(m, statistic, stretches, n) for m in self.m]
        if self.tau_s is not None:
            return [_match(tau, statistic, stretches, tau0_s) for tau in self.tau_s]
        factors = self._spaced(stretches[0][1])
        for piece, valid in stretches[1:]:  # a hybrid's second part goes on from the last tau
            reached = stretches[0][0].tau_s(factors[-1], 1.0)
            factors = [*factors, *(m for m in self._spaced(valid) if piece.tau_s(m, 1.0) > reached)]
        return factors

    def _spaced(self, valid: range) -> Sequence[int]:
        if self.spacing == "all":
            return valid
        if self.per_decade is not None:
            count = math.ceil(self.per_decade * math.log10(valid[-1] + 1))
            exact = (10 ** (step / self.per_decade) for step in range(count + 1))
            ladder = sorted({valid.step * max(1, round(m / valid.step)) for m in exact})
        elif self.spacing == "decade":
            ladder = [
                lead * 10**power for power in range(len(str(valid[-1]))) for lead in (1, 2, 4)
            ]
        else:
            ladder = [2**power for power in range(valid[-1].bit_length())]
        return [m for m in ladder if m in valid]


GridLike = Grid | Spacing | int | Iterable[int]

OCTAVES = Grid()


def _check(m: int, statistic: Statistic, stretches: Stretches, n: int) -> int:
    if m != int(m) or not any(int(m) in valid for _, valid in stretches):
        allowed = (
            f"{'even m from ' if valid.step == 2 else ''}{valid[0]} to {valid[-1]}"
            for _, valid in stretches
        )
        cause = f"{m} is out of range for {statistic.name} on {n} phase samples"
        raise InputError("m", cause, ", then ".join(allowed))
    return int(m)


def _match(tau_s: float, statistic: Statistic, stretches: Stretches, tau0_s: float) -> int:
    allowed = []
    for piece, valid in stretches:
        unit = piece.tau_s(valid.step, tau0_s)
        multiple, most = tau_s / unit, valid[-1] // valid.step
        if 0.5 < multiple < most + 0.5:
            nearest = round(multiple)
            is_close = abs(multiple - nearest) <= _TAU_TOLERANCE * nearest
            if is_close and nearest * valid.step in valid:
                return nearest * valid.step
        allowed.append(f"multiples of {unit:g} s up to {unit * most:g} s")
    cause = f"{tau_s:g} s is not an averaging time of {statistic.name} on this record"
    raise InputError("tau_s", cause, ", then ".join(allowed))
