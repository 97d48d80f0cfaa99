"""The averaging factors of a curve."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from eigentau.errors import InputError
from eigentau.estimators.statistics import Statistic

Spacing = Literal["octave", "decade", "all"]

_TAU_TOLERANCE = 2e-3  # a tau typed to three digits, such as 0.333, still matches


@dataclass(frozen=True)
class Grid:
    """At most one of a list of m, a list of taus, or a spacing; octaves if none."""

    m: Sequence[int] | None = None
    tau_s: Sequence[float] | None = None
    spacing: Spacing | None = None

    def __post_init__(self) -> None:
        given = [name for name in ("m", "tau_s", "spacing") if getattr(self, name) is not None]
        if len(given) > 1:
            raise InputError(given[1], f"{given[0]} is also given", "one of m, tau_s and spacing")
        if self.spacing not in (None, "octave", "decade", "all"):
            raise InputError("spacing", "unknown spacing", "octave, decade, all")
        if self.listed and len(getattr(self, self.field)) == 0:
            raise InputError(self.field, "the list is empty", "one or more values")

    @property
    def listed(self) -> bool:
        return self.field != "spacing"

    @property
    def field(self) -> str:
        return "m" if self.m is not None else "tau_s" if self.tau_s is not None else "spacing"

    def resolve(
        self, statistic: Statistic, n: int, tau0_s: float, size: str = "n"
    ) -> Sequence[int]:
        """The m values, in the order given. `size` names the field that sets n."""
        valid = statistic.valid_m(n)
        if not valid:
            least = statistic.estimator(statistic.m_step).span + 1
            raise InputError(
                size,
                f"{n} phase samples are too few for {statistic.name}",
                f"at least {least} phase samples, or {least - 1} of frequency",
            )
        if self.m is not None:
            return [_check(m, statistic, valid, n) for m in self.m]
        if self.tau_s is not None:
            return [_match(tau, statistic, valid, tau0_s) for tau in self.tau_s]
        if self.spacing == "all":
            return valid
        if self.spacing == "decade":
            ladder = [lead * 10**power for power in range(len(str(n))) for lead in (1, 2, 4)]
        else:
            ladder = [2**power for power in range(int(n).bit_length())]
        return [m for m in ladder if m in valid]


OCTAVES = Grid()


def _check(m: int, statistic: Statistic, valid: range, n: int) -> int:
    if m != int(m) or int(m) not in valid:
        raise InputError(
            "m",
            f"{m} is out of range for {statistic.name} on {n} phase samples",
            f"{'even m from ' if valid.step == 2 else ''}{valid[0]} to {valid[-1]}",
        )
    return int(m)


def _match(tau_s: float, statistic: Statistic, valid: range, tau0_s: float) -> int:
    unit = statistic.tau_s(valid.step, tau0_s)
    multiple = tau_s / unit
    if 0.5 < multiple < len(valid) + 0.5:
        nearest = round(multiple)
        if abs(multiple - nearest) <= _TAU_TOLERANCE * nearest:
            return nearest * valid.step
    raise InputError(
        "tau_s",
        f"{tau_s:g} s is not an averaging time of {statistic.name} on this record",
        f"multiples of {unit:g} s up to {unit * len(valid):g} s",
    )
