"""Counts the steps that a job will take, and knows the seconds that each takes.

The rates were fitted, by least squares on the log of CPU time, to seeds below 420 of the sweep in
benchmarks/costs.py. Run that after changing an algorithm.
"""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from scipy.fft import next_fast_len

from eigentau.eigenspectra.bounds import SOLVED_POINTS
from eigentau.eigenspectra.operators.method import is_dense
from eigentau.eigenspectra.resolution import FINE, Resolution
from eigentau.estimators.filters import Filter
from eigentau.estimators.form import Estimator
from eigentau.estimators.statistics import Statistic

SECONDS_EACH = {
    "Toeplitz matrix": 0.015,
    "bandlimited law's lag": 9.1e-08,
    "bias ratio's sample": 2e-06,
    "coloured draw's sample": 5.6e-08,
    "estimator's second": 0.86,
    "filtered lag": 2.6e-09,
    "fit": 0.024,
    "fitted sample": 6.3e-09,
    "fitted sample among gaps": 1.8e-08,
    "full matrix": 0.036,
    "holdover's component": 0.015,
    "inversion": 4.6e-05,
    "kasdin law's lag": 2e-08,
    "operator": 0.015,
    "operator's matrix": 0.24,
    "operator's sample": 4.8e-08,
    "operator's sample among gaps": 2.3e-08,
    "operator's sample less drift": 4.1e-07,
    "operator's sample with lines or drift": 1.5e-07,
    "periodic column's sample": 3e-08,
    "periodic draw's sample": 1.3e-08,
    "periodic law's sample": 3.2e-08,
    "periodic operator's sample": 2.7e-07,
    "point": 4.4e-06,
    "process": 0.0051,
    "projection": 0.0038,
    "sample less drift": 7.3e-09,
    "screened sample": 5.8e-08,
    "simulated law's sample": 3.1e-08,
    "spectrum": 4.1e-05,
    "term among gaps": 1.5e-08,
    "term with lines or drift": 1.6e-08,
    "lines or drift": 0.0023,
    "viewed sample": 7.3e-07,
    "white draw's sample": 4.2e-08,
    "written value": 2.4e-07,
    "weighted lag": 7.4e-08,
}

_HOLDOVER_LAGS = 4e6
_SAMPLED = 48  # points of a long curve that stand for the rest
_NODES = 120  # that are solved on a smooth curve whose other points are interpolated
_ROUGH_NODES = 360  # the same, with gaps or ripples
_STRIDED_NODES = 1500  # the same, where the number of terms jumps
_PROCESS_MARGIN = 2000  # samples that a process is typically run for before a record
_AWKWARD = 4  # times slower is an FFT whose length has a large prime factor
_SHORT_MEMORY = 16  # filter lengths, after which a covariance that falls fast is cut off


class Work(dict[str, float]):
    """How many of each step."""

    def add(self, other: Mapping[str, float], times: float = 1.0) -> None:
        for step, count in other.items():
            self[step] = self.get(step, 0) + times * count

    @property
    def seconds(self) -> float:
        return sum(SECONDS_EACH[step] * count for step, count in self.items())


@dataclass(frozen=True)
class Setting:
    """What the cost of a spectrum depends on, besides its estimator."""

    n: int
    model: str
    alphas: Sequence[float]
    processes: int = 0
    has_lines_or_drift: bool = False  # lines or drift in the clock
    has_gaps: bool = False
    removes_drift: bool = False
    resolution: Resolution = FINE

    @property
    def coloured(self) -> list[float]:
        """The laws whose covariance never ends."""
        is_exact = self.model == "kasdin"
        return [a for a in self.alphas if a != 2 and not (is_exact and a % 2 == 0)]

    @property
    def transform(self) -> float:
        """The size of an FFT of exactly n points."""
        return self.n * (1 if next_fast_len(self.n) == self.n else _AWKWARD)

    def lags(self, estimator: Estimator) -> float:
        """Of the filtered covariance. A steep law under few differences has a long tail."""
        if self.model == "periodic":
            return 0
        if not self.coloured:
            return min(self.n, 2 * estimator.span)
        decay = max(4 * estimator.differences - 3 + 2 * min(self.coloured), 1)
        spans = _SHORT_MEMORY + 10 ** (10 / decay) / 4  # as in noise/covariance.py
        return float(min(self.n, estimator.span * spans))


def of_estimates(statistic: Statistic, factors: Sequence[int], n: int) -> Work:
    sample = factors[:: 1 + len(factors) // _SAMPLED]
    each = [statistic.at(m, n).estimator(m).seconds(n, len(factors)) for m in sample]
    work = Work({"estimator's second": len(factors) * sum(each) / len(each), "point": len(factors)})
    if statistic.ratio:
        work["bias ratio's sample"] = n
    return work


def of_spectra(statistic: Statistic, factors: Sequence[int], setting: Setting) -> Work:
    if not statistic.has_interval:
        return Work()
    n, sample, solved = setting.n, factors, len(factors)
    if len(factors) > SOLVED_POINTS:
        series = statistic.at(factors[-1], n).estimator(factors[-1]).linear_filter
        nodes = _ROUGH_NODES if setting.has_gaps or setting.has_lines_or_drift else _NODES
        if series and series.stride > 1:
            nodes = solved if setting.has_gaps else _STRIDED_NODES
        solved = min(solved, nodes)
        sample = [factors[int(len(factors) ** (k / _SAMPLED)) - 1] for k in range(_SAMPLED)]
        sample = [*sample[::2], *factors[:: 2 + 2 * len(factors) // _SAMPLED]]
    estimators = [statistic.at(m, n).estimator(m) for m in sample]
    work = Work({"point": len(factors), "process": setting.processes})
    for estimator in estimators:
        solve = _of_filter if estimator.linear_filter else _of_operator
        work.add(solve(estimator, setting), solved / len(estimators))
    needs_all = setting.removes_drift or not all(
        estimator.linear_filter for estimator in estimators
    )
    lags = n if needs_all else max(map(setting.lags, estimators))
    if setting.model == "periodic":
        work["periodic law's sample"] = n * (len(setting.alphas) + setting.processes)
    else:
        work[f"{setting.model} law's lag"] = lags * len(setting.coloured)
    return work


def _of_filter(estimator: Estimator, setting: Setting) -> Work:
    n, terms = setting.n, estimator.count(setting.n)
    work = Work(
        {"spectrum": 1, "filtered lag": setting.lags(estimator) * math.sqrt(len(setting.alphas))}
    )
    if estimator.differences > 1 and not isinstance(estimator, Filter):  # by FFT, not by sums
        work["weighted lag"] = work.pop("filtered lag")
    if terms <= setting.resolution.dense_terms:
        is_toeplitz = not (setting.has_gaps or setting.removes_drift)
        work["Toeplitz matrix" if is_toeplitz else "full matrix"] = (terms / 1024) ** 2.5
    else:
        work["projection"] = 1
        work["term among gaps"] = terms * setting.has_gaps
    work["periodic column's sample"] = setting.transform * (setting.model == "periodic")
    work["sample less drift"] = n * setting.removes_drift
    work["term with lines or drift"] = terms * setting.has_lines_or_drift
    work["lines or drift"] = setting.has_lines_or_drift
    return work


def _of_operator(estimator: Estimator, setting: Setting) -> Work:
    n = setting.n
    if is_dense(n, estimator.count(n), setting.resolution.dense_terms):
        return Work({"spectrum": 1, "operator's matrix": (n / 1024) ** 2.5})
    return Work(
        {
            "operator": 1,
            "operator's sample": n,
            "operator's sample among gaps": n * setting.has_gaps,
            "operator's sample less drift": n * setting.removes_drift,
            "operator's sample with lines or drift": n * setting.has_lines_or_drift,
            "periodic operator's sample": setting.transform * (setting.model == "periodic"),
        }
    )


def of_drawing(setting: Setting) -> Work:
    """Of one simulated record."""
    if setting.model == "periodic":
        return Work({"periodic draw's sample": setting.transform})
    is_white = not (setting.coloured or setting.processes)
    step = "white draw's sample" if is_white else "coloured draw's sample"
    samples = setting.n + _PROCESS_MARGIN * bool(setting.processes)
    return Work({step: samples * math.sqrt(len(setting.alphas) + setting.processes)})


def of_holdover(model: str, components: int) -> Work:
    """Where there is no closed form, a covariance is tabulated out to the farthest horizon."""
    lags = _HOLDOVER_LAGS * (model != "kasdin")
    return Work({"holdover's component": components, "bandlimited law's lag": components * lags})
