"""The large-record path against dense diagonalisation, on a seeded sweep."""

from collections.abc import Iterator
from unittest import mock

import numpy as np

from benchmarks.timing import header, row
from eigentau import PowerLaw, Spectrum
from eigentau.estimators.statistics import Statistic, look_up
from eigentau.noise.covariance import covariance_of
from eigentau.noise.laws import MODELS, Shape
from eigentau.series.drift import Drift
from eigentau.series.record import make_record
from eigentau.spectra import projection, theo1_form
from eigentau.spectra.solver import Solver

PROBABILITIES = (0.005, 0.025, 0.16, 0.5, 0.84, 0.975, 0.995)


def _log_uniform(rng: np.random.Generator, low: float, high: float) -> int:
    return int(np.exp(rng.uniform(np.log(low), np.log(high))))


def _noise(
    rng: np.random.Generator, statistic: Statistic, m: int, n: int, model: str
) -> list[PowerLaw]:
    """One to three laws, whose variances at m lie within a factor of 100 of each other."""
    steepest = -2 if statistic.sees_drift else -4
    alphas = rng.choice(np.arange(steepest, 3.0), rng.integers(1, 4), replace=False)
    if rng.random() < 0.25:
        alphas[0] = rng.uniform(-2.9 if statistic.sees_drift else -4, 2)
    shapes = (Shape(model, ((float(alpha), 1.0),)) for alpha in alphas)
    units = [statistic.estimator(m).expected(covariance_of(shape, n)) for shape in shapes]
    return [
        PowerLaw(a, 10 ** rng.uniform(-2, 0) / unit) for a, unit in zip(alphas, units, strict=True)
    ]


def _worst(found: Spectrum, truth: Spectrum) -> float:
    return float(np.abs(found.quantiles(PROBABILITIES) / truth.quantiles(PROBABILITIES) - 1).max())


def filter_error(
    seed: int, *, gaps: bool = False, drift: bool = False, long: bool = False
) -> float:
    """The worst relative error of a variance quantile, in one random case."""
    rng = np.random.default_rng(seed)
    names = ["oadev", "oadev", "mdev", "adev", "deadtime"] + ["ohdev", "ohdev", "hdev"] * (
        not drift
    )
    while True:
        name, model = str(rng.choice(names)), str(rng.choice(MODELS))
        (statistic,) = look_up([name], *((3, 2) if name == "deadtime" else ()))
        terms = _log_uniform(rng, 5_000, 200_000) if long else int(rng.integers(1025, 2600))
        m = _log_uniform(rng, 1, 10 * terms if statistic.estimator(2).stride == 1 else 8)
        term = statistic.estimator(m)
        n = (terms - 1) * term.stride + term.span + 1
        data_type = str(rng.choice(["phase", "frequency"]))
        values = np.zeros(n - (data_type == "frequency"))
        if gaps and rng.random() < 0.3:  # one long hole
            values[n // 3 : n // 3 + int(rng.integers(1, n // 3))] = np.nan
        elif gaps:
            values[rng.integers(0, values.size, _log_uniform(rng, 1, n / 5))] = np.nan
        record = make_record(values, data_type)
        kept = term.kept(record)
        if kept is None or kept.sum() > 1024:
            break
    noise, removed = _noise(rng, statistic, m, n, model), Drift.of(record) if drift else None

    def solve(**options: int) -> Spectrum:
        return Solver(n, noise, 1, model, drift=removed, **options).spectrum(statistic, m, kept)

    if not long:
        return _worst(solve(), solve(dense_terms=terms))
    # Too long to diagonalise: compare with seven times the modes, no blocks and no short cut.
    with mock.patch.multiple(projection, _MODES=900, _COUPLED=8192, _TOLERANCE=-1.0):  # noqa: SIM117
        with mock.patch.object(projection, "_blocks", lambda size, *_: (1, size)):
            truth = solve()
    return _worst(solve(), truth)


def theo1_error(seed: int) -> float:
    """The same for Theo1, on records short enough to diagonalise."""
    rng = np.random.default_rng(seed)
    (statistic,), model, n = (
        look_up(["theo1"]),
        str(rng.choice(MODELS)),
        int(rng.integers(900, 1300)),
    )
    m = _log_uniform(rng, 2, n)
    m = (m if rng.random() < 0.7 else n - m) // 2 * 2 or 2
    noise = _noise(rng, statistic, m, n, model)
    drift = Drift.of(make_record(np.zeros(n), "phase")) if rng.random() < 0.25 else None
    spectra = []
    for is_dense in (False, True):
        with mock.patch.object(theo1_form, "is_dense", return_value=is_dense):
            spectra.append(Solver(n, noise, 1, model, drift=drift).spectrum(statistic, m))
    return _worst(*spectra)


def report() -> Iterator[str]:
    yield header("Case", "Cases", "Median error", "Worst error")
    for label, count, error in (
        ("Unbroken, 1,025 to 2,600 terms", 400, filter_error),
        ("Unbroken, 5,000 to 200,000 terms", 150, lambda seed: filter_error(seed, long=True)),
        ("Drift removed", 60, lambda seed: filter_error(seed, drift=True)),
        (
            "Gaps: up to 20 % at random, or one long hole",
            100,
            lambda seed: filter_error(seed, gaps=True),
        ),
        ("Gaps and drift removed", 40, lambda seed: filter_error(seed, gaps=True, drift=True)),
        ("Theo1", 80, theo1_error),
    ):
        errors = [error(seed) for seed in range(count)]
        yield row(label, count, f"{np.median(errors):.0e}", f"{max(errors):.1e}")
