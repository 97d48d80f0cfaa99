"""The statistics. Each is defined once here; its estimate, valid m and spectrum follow from that.

Definitions: NIST Special Publication 1065, Vernotte and others for `pdev`, and Ashby's paper for
`mdev_single` and `deadtime`.
"""

from bisect import bisect_left
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from eigentau import estimators
from eigentau.errors import InputError

if TYPE_CHECKING:
    from eigentau.estimators.filters import Filter
    from eigentau.estimators.form import Estimator
    from eigentau.series.record import Record

_HANDOVER = 5  # a hybrid changes statistic at this fraction of the record: a fifth


@dataclass(frozen=True)
class Statistic:
    """Its variance at m is the mean square of `estimator(m)`, divided by `divisor(m, m * tau0)`.

    parent: the statistic that it estimates with a bias, and that its interval is about.
    ratio: a factor on the reported variance, measured on the whole record.
    early: the statistic that stands in for it at short averaging times.
    """

    name: str
    title: str
    estimator: Callable[[int], "Estimator"]
    divisor: Callable[[int, float], float]
    unit: str = ""  # of the deviation
    m_step: int = 1
    tau_factor: float = 1.0
    parent: str = ""
    ratio: Callable[["Record"], float] | None = None
    early: str = ""
    has_interval: bool = True

    @property
    def sees_drift(self) -> bool:
        return self.estimator(self.m_step).sees_drift

    @property
    def sees_offset(self) -> bool:
        """Whether a constant frequency is part of it."""
        return self.estimator(self.m_step).differences < 2

    @property
    def has_exact_distribution(self) -> bool:
        """Whether it is a quadratic form, so that the noise alone sets its distribution."""
        return self.has_interval and self.ratio is None

    def check_has_exact_distribution(self) -> None:
        if not self.has_exact_distribution:
            cause = f"{self.name} is not a quadratic form, so it has no exact distribution"
            others = (name for name, other in STATISTICS.items() if other.has_exact_distribution)
            raise InputError("statistic", cause, ", ".join(others))

    def at(self, m: int, n: int) -> "Statistic":
        """The statistic that is computed at m on n phase samples: itself, unless a hybrid."""
        return STATISTICS[self.early] if self.early and m < n // _HANDOVER else self

    def like(self, m: int, n: int) -> "Filter":
        """A plain filter that responds to about the same frequencies."""
        return estimators.Filter.like(self.at(m, n).estimator(m))

    def tau_s(self, m: int, tau0_s: float) -> float:
        return self.tau_factor * m * tau0_s

    def taus_s(self, factors: Iterable[int], n: int, tau0_s: float) -> list[float]:
        return [self.at(m, n).tau_s(m, tau0_s) for m in factors]

    def gain(self, m: int, tau0_s: float) -> float:
        return 1 / self.divisor(m, m * tau0_s)

    def valid_m(self, n: int) -> range:
        """Every m at which its own estimator has a term in n phase samples."""
        candidates = range(self.m_step, max(n, 0) + 1, self.m_step)
        end = bisect_left(candidates, True, key=lambda m: not self.estimator(m).count(n))
        return candidates[:end]

    def stretches(self, n: int) -> list[tuple["Statistic", range]]:
        """The valid m in rising order, each stretch with the statistic that is computed on it."""
        own = self.valid_m(n)
        early = range(1, n // _HANDOVER if self.early else 0)
        found = [(self.at(1, n), early), (self, own[len(early) // self.m_step :])]
        return [(statistic, factors) for statistic, factors in found if factors]


def _allan(m: int, tau: float) -> float:
    return 2 * tau**2


def _modified(m: int, tau: float) -> float:
    return 2 * (m * tau) ** 2


def _hadamard(m: int, tau: float) -> float:
    return 6 * tau**2


def _dead_time(dead_samples: int, lag: int) -> Statistic:
    def estimator(m: int) -> "Filter":
        return estimators.Filter((m, lag * (m + dead_samples)), stride=m + dead_samples)

    return Statistic("deadtime", "Two-sample deviation with dead time", estimator, _allan)


_THEO1 = Statistic(
    "theo1",
    "Theo1 deviation",
    lambda m: estimators.Theo1(m),
    lambda _, tau: 0.75 * tau**2,
    m_step=2,
    tau_factor=0.75,
)
_THEOBR = replace(
    _THEO1,
    name="theobr",
    title="TheoBR deviation",
    parent="oadev",
    ratio=lambda record: estimators.allan_over_theo1(record),
)

STATISTICS = {
    statistic.name: statistic
    for statistic in (
        Statistic("adev", "Allan deviation", lambda m: estimators.Filter((m, m), stride=m), _allan),
        Statistic(
            "oadev", "Overlapping Allan deviation", lambda m: estimators.Filter((m, m)), _allan
        ),
        Statistic(
            "mdev",
            "Modified Allan deviation",
            lambda m: estimators.Filter((m, m), box=m),
            _modified,
        ),
        Statistic(
            "mdev_single",
            "Modified Allan deviation, first window",
            lambda m: estimators.Filter((m, m), box=m, single=True),
            _modified,
        ),
        Statistic(
            "tdev",
            "Time deviation",
            lambda m: estimators.Filter((m, m), box=m),
            lambda m, _: 6 * m**2,
            unit="s",
        ),
        Statistic(
            "hdev",
            "Hadamard deviation",
            lambda m: estimators.Filter((m, m, m), stride=m),
            _hadamard,
        ),
        Statistic(
            "ohdev",
            "Overlapping Hadamard deviation",
            lambda m: estimators.Filter((m, m, m)),
            _hadamard,
        ),
        _dead_time(0, 1),
        _THEO1,
        _THEOBR,
        replace(_THEOBR, name="theoh", title="TheoH deviation", early="oadev"),
        Statistic(
            "totdev", "Total deviation", lambda m: estimators.Total(m), _allan, parent="oadev"
        ),
        Statistic(
            "mtotdev",
            "Modified total deviation",
            lambda m: estimators.WindowTotal(m),
            _allan,
            parent="mdev",
        ),
        Statistic(
            "ttotdev",
            "Time total deviation",
            lambda m: estimators.WindowTotal(m),
            lambda *_: 6,
            unit="s",
            parent="tdev",
        ),
        Statistic(
            "htotdev",
            "Hadamard total deviation",
            lambda m: (
                estimators.WindowTotal(m, of_frequency=True)
                if m > 1
                else estimators.Filter((1, 1, 1))
            ),
            _hadamard,
            parent="ohdev",
        ),
        Statistic(
            "mhdev",
            "Modified Hadamard deviation",
            lambda m: estimators.Filter((m, m, m), box=m),
            lambda m, tau: 6 * (m * tau) ** 2,
        ),
        Statistic(
            "pdev",
            "Parabolic deviation",
            lambda m: estimators.Parabolic(m) if m > 1 else estimators.Filter((1, 1)),
            lambda m, tau: (m**2 * tau) ** 2 / 72 if m > 1 else _allan(m, tau),
        ),
        Statistic(
            "tierms",
            "RMS time interval error",
            lambda m: estimators.TimeError(m),
            lambda *_: 1,
            "s",
        ),
        Statistic(
            "mtie",
            "Maximum time interval error",
            lambda m: estimators.LargestRange(m),
            lambda *_: 1,
            unit="s",
            has_interval=False,
        ),
    )
}


def look_up(
    names: list[str], dead_samples: int = 0, lag: int = 1, field: str = "statistic"
) -> list[Statistic]:
    """The named statistics, with the dead-time options applied to the one that has them."""
    names = [name.lower() for name in names]
    if not names or not set(names) <= STATISTICS.keys():
        raise InputError(field, "unknown statistic", ", ".join(STATISTICS))
    for option, value, least in (("dead_samples", dead_samples, 0), ("lag", lag, 1)):
        if value < least:
            raise InputError(option, f"{value} is out of range", f"{option} >= {least}")
        if value > least and "deadtime" not in names:
            raise InputError(option, "only the statistic deadtime uses it", f"{least} otherwise")
    return [_dead_time(dead_samples, lag) if n == "deadtime" else STATISTICS[n] for n in names]
