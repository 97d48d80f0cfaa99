"""What a curve's estimates and spectra cost: seconds on one core, on the high side."""

from collections.abc import Callable, Sequence

from eigentau.estimators.statistics import Statistic
from eigentau.spectra.bounds import SOLVED_POINTS
from eigentau.spectra.general import is_dense
from eigentau.spectra.solver import DENSE_TERMS

_SAMPLED = 64  # points of a long curve that stand for the rest
_NODES = 300  # that are solved on a curve whose other points are interpolated


def estimate_seconds(statistic: Statistic, factors: Sequence[int], n: int) -> float:
    mean = _mean(factors, lambda m: statistic.at(m, n).estimator(m).seconds(n, len(factors)))
    ratio = min(3e-10 * n**2, 2 + 5e-6 * n) if statistic.ratio else 0.0
    return len(factors) * mean + ratio


def spectrum_seconds(
    statistic: Statistic,
    factors: Sequence[int],
    n: int,
    model: str,
    components: int,
    *,
    is_rough: bool = False,
) -> float:
    """`is_rough` if there are gaps, lines or drift, or drift is removed."""

    def one(m: int) -> float:
        estimator = statistic.at(m, n).estimator(m)
        terms = estimator.count(n)
        column = n * (2e-7 if model == "periodic" else 6e-9 * min(components, 3))
        if estimator.series:
            matrix = 0.04 * (terms / 1024) ** 3 if terms <= DENSE_TERMS else 0.005
            return (column + 0.001 + matrix) * (1 + 2 * is_rough)
        if is_dense(n, terms, DENSE_TERMS):
            return 0.002 + 0.3 * (n / 1024) ** 3
        return column + 0.06 + n * (2e-6 if is_rough else 1e-7)

    if not statistic.has_interval:
        return 0.0
    nodes = _NODES * (1 + 3 * is_rough)
    solved = len(factors) if len(factors) <= SOLVED_POINTS else min(len(factors), nodes)
    return solved * _mean(factors, one) + 1e-5 * len(factors)


def _mean(factors: Sequence[int], seconds: Callable[[int], float]) -> float:
    sample = factors[:: 1 + len(factors) // _SAMPLED]
    return sum(map(seconds, sample)) / len(sample)
