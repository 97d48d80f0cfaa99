"""The statistics. Each is defined once here; its estimate, valid m and spectrum follow from that.

Definitions: NIST Special Publication 1065, and Ashby's paper for `mdev_single` and `deadtime`.
"""

from bisect import bisect_left
from collections.abc import Callable
from dataclasses import dataclass

from eigentau.errors import InputError
from eigentau.estimators.filters import Filter
from eigentau.estimators.theo1 import Theo1

Estimator = Filter | Theo1


@dataclass(frozen=True)
class Statistic:
    """Its variance at m is the mean square of `estimator(m)` over `divisor(m, m * tau0)`."""

    name: str
    title: str
    estimator: Callable[[int], Estimator]
    divisor: Callable[[int, float], float]
    unit: str = ""  # of the deviation
    m_step: int = 1
    tau_factor: float = 1.0

    @property
    def sees_drift(self) -> bool:
        return self.estimator(self.m_step).sees_drift

    def tau_s(self, m: int, tau0_s: float) -> float:
        return self.tau_factor * m * tau0_s

    def gain(self, m: int, tau0_s: float) -> float:
        return 1 / self.divisor(m, m * tau0_s)

    def valid_m(self, n: int) -> range:
        """Every m that has at least one term in n phase samples."""
        candidates = range(self.m_step, max(n, 0) + 1, self.m_step)
        return candidates[: bisect_left(candidates, n, key=lambda m: self.estimator(m).span)]


def _allan(m: int, tau: float) -> float:
    return 2 * tau**2


def _modified(m: int, tau: float) -> float:
    return 2 * (m * tau) ** 2


def _hadamard(m: int, tau: float) -> float:
    return 6 * tau**2


def _dead_time(dead_samples: int, lag: int) -> Statistic:
    def estimator(m: int) -> Filter:
        return Filter((m, lag * (m + dead_samples)), stride=m + dead_samples)

    return Statistic("deadtime", "Two-sample deviation with dead time", estimator, _allan)


STATISTICS = {
    statistic.name: statistic
    for statistic in (
        Statistic("adev", "Allan deviation", lambda m: Filter((m, m), stride=m), _allan),
        Statistic("oadev", "Overlapping Allan deviation", lambda m: Filter((m, m)), _allan),
        Statistic("mdev", "Modified Allan deviation", lambda m: Filter((m, m), box=m), _modified),
        Statistic(
            "mdev_single",
            "Modified Allan deviation, first window",
            lambda m: Filter((m, m), box=m, single=True),
            _modified,
        ),
        Statistic(
            "tdev", "Time deviation", lambda m: Filter((m, m), box=m), lambda m, _: 6 * m**2, "s"
        ),
        Statistic("hdev", "Hadamard deviation", lambda m: Filter((m, m, m), stride=m), _hadamard),
        Statistic(
            "ohdev", "Overlapping Hadamard deviation", lambda m: Filter((m, m, m)), _hadamard
        ),
        _dead_time(0, 1),
        Statistic(
            "theo1",
            "Theo1 deviation",
            Theo1,
            lambda _, tau: 0.75 * tau**2,
            m_step=2,
            tau_factor=0.75,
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
