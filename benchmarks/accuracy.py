"""Each short cut for large records against the slow way, on a seeded sweep."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from functools import partial
from unittest import mock

import numpy as np

from benchmarks.timing import header, row
from eigentau import Grid, Line, PowerLaw, Spectrum, simulate
from eigentau.eigenspectra.filters import gaps as gaps_module
from eigentau.eigenspectra.filters import projection
from eigentau.eigenspectra.operators import lanczos
from eigentau.eigenspectra.operators import method as operator_method
from eigentau.eigenspectra.resolution import FINE, Resolution
from eigentau.eigenspectra.solver import Solver
from eigentau.estimators.curve import measure
from eigentau.estimators.filters import Filter
from eigentau.estimators.statistics import Statistic, look_up
from eigentau.estimators.theo import every_span, theo1_sums
from eigentau.estimators.theo.held_ends import HeldEnds
from eigentau.estimators.theo.theo1 import Theo1
from eigentau.noise.covariance import covariance_of
from eigentau.noise.laws import MODELS, Shape
from eigentau.noise.model import NoiseModel
from eigentau.series.drift import Drift
from eigentau.series.record import Record, make_record

PROBABILITIES = (0.005, 0.025, 0.16, 0.5, 0.84, 0.975, 0.995)
_ALLAN, _HADAMARD = ("oadev", "oadev", "mdev", "adev", "deadtime"), ("ohdev", "ohdev", "hdev")
SERIES = ("pdev", "mhdev", "tierms")
FORMS = ("theo1", "totdev", "mtotdev", "htotdev")


def _log_uniform(rng: np.random.Generator, low: float, high: float) -> int:
    return int(np.exp(rng.uniform(np.log(low), np.log(high))))


def _noise(
    rng: np.random.Generator, statistic: Statistic, m: int, n: int, model: str
) -> list[PowerLaw]:
    """One to three laws, whose variances at m lie within a factor of 100 of each other."""
    steepest = 2 - 2 * statistic.estimator(m).differences
    alphas = rng.choice(np.arange(steepest, 3.0), rng.integers(1, 4), replace=False)
    if rng.random() < 0.25:
        alphas[0] = rng.uniform(max(steepest - 0.9, -4), 2)
    shapes = (Shape(model, ((float(alpha), 1.0),)) for alpha in alphas)
    units = [statistic.estimator(m).expected(covariance_of(shape, n)) for shape in shapes]
    return [
        PowerLaw(a, 10 ** rng.uniform(-2, 0) / unit) for a, unit in zip(alphas, units, strict=True)
    ]


def _worst(found: Spectrum, truth: Spectrum) -> float:
    return float(np.abs(found.quantiles(PROBABILITIES) / truth.quantiles(PROBABILITIES) - 1).max())


def filter_error(
    seed: int,
    names: Sequence[str] = (),
    *,
    gaps: bool = False,
    drift: bool = False,
    long: bool = False,
) -> float:
    """The worst relative error of a variance quantile, in one random case."""
    rng = np.random.default_rng(seed)
    names = names or _ALLAN + _HADAMARD * (not drift)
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

    def solve(**options: Resolution) -> Spectrum:
        return Solver(n, noise, 1, model, drift=removed, **options).spectrum(statistic, m, kept)

    if not long:
        return _worst(solve(), solve(resolution=replace(FINE, dense_terms=terms)))
    # Too long to diagonalise: compare with seven times the modes, no blocks and no short cut.
    with (
        mock.patch.multiple(projection, _MODES_WITH_GAPS=900, _blocks=lambda size, *_: (1, size)),
        mock.patch.object(gaps_module, "EXACT_TERMS", n),
    ):
        truth = solve(resolution=replace(FINE, modes=900, coupled=8192, tolerance=-1.0))
    return _worst(solve(), truth)


def _with_gaps(rng: np.random.Generator, n: int, most: float) -> Record:
    """One long hole, or up to `most` single ones."""
    data_type = str(rng.choice(["phase", "frequency"]))
    values = np.zeros(n - (data_type == "frequency"))
    if most and rng.random() < 0.3:
        values[n // 3 : n // 3 + int(rng.integers(1, n // 3))] = np.nan
    elif most:
        values[rng.integers(0, values.size, _log_uniform(rng, 1, max(most, 2)))] = np.nan
    return make_record(values, data_type)


def form_case(
    seed: int, names: Sequence[str], sizes: tuple[int, int], gaps: bool, drift: bool
) -> tuple[Callable[..., Spectrum], str]:
    """A random case, as a function of the solver's options; and its description."""
    rng = np.random.default_rng(seed)
    while True:
        (statistic,), model = look_up([str(rng.choice(names))]), str(rng.choice(MODELS))
        n = _log_uniform(rng, *sizes)
        valid = statistic.valid_m(n)[1:]
        place = _log_uniform(rng, 1 if n < 4000 else 12, len(valid))
        m = valid[place if rng.random() < 0.8 else -place]  # a fifth of the cases have few terms
        form = statistic.estimator(m)
        record = _with_gaps(rng, n, gaps * n / (5 if statistic.name == "totdev" else form.span / 2))
        kept = form.kept(record)
        if form.terms_kept(n, kept):
            break
    noise, removed = _noise(rng, statistic, m, n, model), Drift.of(record) if drift else None

    def solve(**options: Resolution) -> Spectrum:
        return Solver(n, noise, 1, model, drift=removed, **options).spectrum(statistic, m, kept)

    laws = " ".join(f"{law.alpha:g}" for law in noise)
    return solve, f"{statistic.name} n={n} m={m} gaps={record.gaps} {model} alpha={laws}"


@contextmanager
def whole_forms() -> Iterator[None]:
    """For records too long to diagonalise: no short cut, and a sketch four times as fine."""
    with (
        mock.patch.multiple(operator_method, _SERIES_SPANS=np.inf, _LEAST_FACTOR=np.inf),
        mock.patch.multiple(lanczos, _TOLERANCE=5e-5, _MOST_PROBES=256),
    ):
        yield


def form_error(
    seed: int,
    names: Sequence[str] = FORMS,
    *,
    gaps: bool = False,
    drift: bool = False,
    long: bool = False,
) -> float:
    """The same for the statistics whose terms are not one filter."""
    solve, _ = form_case(seed, names, (4200, 40_000) if long else (500, 1100), gaps, drift)
    if not long:
        return _worst(solve(resolution=replace(FINE, dense_terms=0)), solve())
    with whole_forms():
        truth = solve()
    return _worst(solve(), truth)


def signal_error(seed: int) -> float:
    """For those forms on a clock with lines and drift, against the whole form."""
    rng = np.random.default_rng(seed)
    (statistic,), n = (
        look_up([str(rng.choice([*FORMS, "tierms"]))]),
        _log_uniform(rng, 4200, 20_000),
    )
    m = statistic.valid_m(n)[_log_uniform(rng, 4, len(statistic.valid_m(n)))]
    noise, form = _noise(rng, statistic, m, n, "kasdin"), statistic.estimator(m)
    t, lines = np.arange(n), []
    for period in np.exp(rng.uniform(np.log(2.5), np.log(min(30 * m, n)), rng.integers(1, 3))):
        unit = form.mean_square(np.sin(2 * np.pi * t / period), None)
        lines.append(Line(period, (10 ** rng.uniform(-2, 1) / unit) ** 0.5))
    unit = form.mean_square((t - n / 2) ** 2 / 2, None) if form.sees_drift else 1.0
    clock = NoiseModel.of(noise, lines=lines, drift_per_s=(10 ** rng.uniform(-2, 1) / unit) ** 0.5)
    removed = Drift.of(make_record(t, "phase")) if rng.random() < 0.3 else None

    def solve() -> Spectrum:
        return Solver(n, clock, 1, "kasdin", drift=removed).spectrum(statistic, m)

    with whole_forms():
        truth = solve()
    return _worst(solve(), truth)


def curve_error(seed: int) -> float:
    """Of the interpolated points of `spacing=all`: 95 % limits, bias and true variance."""
    rng = np.random.default_rng(seed)
    names = ["oadev", "oadev", "mdev", "adev", "ohdev", "pdev", "totdev", "theoh"]
    (statistic,), n = look_up([str(rng.choice(names))]), _log_uniform(rng, 1500, 12_000)
    record = _with_gaps(rng, n, 20 * (rng.random() < 0.3))
    noise = _noise(rng, statistic, 2 * _log_uniform(rng, 1, n / 20), n, "kasdin")
    if rng.random() < 0.25:  # a line that is as strong as the noise at half its period
        half = _log_uniform(rng, 2, n / 20)
        variance = Solver(n, noise, 1, "kasdin").spectrum(look_up(["oadev"])[0], half).variance
        clock = NoiseModel.of(noise, lines=[Line(2.1 * half, half * variance**0.5 / 2)])
    else:
        clock = NoiseModel.of(noise)
    solver = Solver(n, clock, 1, "kasdin", resolution=replace(FINE, dense_terms=256))
    m = measure(replace(record, phase=rng.random(n)), statistic, Grid(spacing="all")).m
    found = solver.bounds(statistic, m, 0.95, record)
    between = np.flatnonzero(np.array(found.method) == "interpolated")
    if not between.size:
        return 0.0
    near_ends = np.geomspace(1, between.size, 15).astype(int)
    places = between[np.r_[near_ends - 1, -near_ends, rng.integers(0, between.size, 10)]]
    truth = solver.bounds(statistic, m[places], 0.95, record)
    fields = ("low", "high", "bias", "variance")
    return max(np.abs(getattr(found, f)[places] / getattr(truth, f) - 1).max() for f in fields)


def theo1_estimate_error(seed: int) -> float:
    """Of the variance by convolutions, on 500,000 points, against its sum bracket by bracket."""
    alpha, m = (-2, 2, 0)[seed % 3], (512, 8192, 499_000, 131_072)[seed // 3]
    record = make_record(simulate(500_000, [PowerLaw(alpha, 1)], seed=seed).values, "phase")
    found = Theo1(m).mean_square(record.phase, None)
    with mock.patch.object(theo1_sums, "MOST_LOSS", 0):
        return abs(found / Theo1(m).mean_square(record.phase, None) - 1)


def every_span_error(seed: int) -> float:
    """The same, of the sums at every m at once that TheoBR's ratio is made of."""
    n, spans = 500_000, np.array([52, 512, 8192, 499_000, 499_940])
    x = simulate(n, [PowerLaw(2 - seed, 1)], seed=seed).values
    held, whole = HeldEnds.of(x, n - 2), np.array([[0, n]])
    theo1 = [theo1_sums._by_brackets(x, m, whole) for m in spans]
    allan = [Filter((m, m)).sums_of_squares(x, None, 1)[0] for m in spans // 2]
    found = np.array([every_span.theo1_sums(held), every_span.allan_sums(held)])[:, spans // 2]
    return float(np.abs(found / [theo1, allan] - 1).max())


def report() -> Iterator[str]:
    yield header("Case", "Cases", "Median error", "Worst error")
    rough = {"gaps": True, "drift": True}
    for label, count, error in (
        ("Filters, 1,025 to 2,600 terms", 400, filter_error),
        ("The same, drift removed", 60, partial(filter_error, drift=True)),
        ("The same, gaps: up to 20 %, or one long hole", 100, partial(filter_error, gaps=True)),
        ("The same, gaps and drift removed", 40, partial(filter_error, **rough)),
        ("Filters, 5,000 to 200,000 terms", 150, partial(filter_error, long=True)),
        ("The same, drift removed", 40, partial(filter_error, drift=True, long=True)),
        ("The same, gaps and drift removed", 40, partial(filter_error, **rough, long=True)),
        (
            "`pdev`, `mhdev`, `tierms`, 1,025 to 2,600 terms",
            60,
            partial(filter_error, names=SERIES),
        ),
        ("The same, gaps", 30, partial(filter_error, names=SERIES, gaps=True)),
        ("Theo1 and totals, 500 to 1,100 points", 160, form_error),
        ("The same, gaps and drift removed", 120, partial(form_error, **rough)),
        ("Theo1 and totals, 4,200 to 40,000 points", 80, partial(form_error, long=True)),
        ("The same, gaps and drift removed", 30, partial(form_error, **rough, long=True)),
        ("The same, lines and drift in the model", 40, signal_error),
        ("Interpolated points of `spacing=all`", 20, curve_error),
        ("Theo1's estimate by convolutions, 500,000 points", 12, theo1_estimate_error),
        ("Theo1's and Allan's estimates at every m, 500,000 points", 5, every_span_error),
    ):
        errors = [error(seed) for seed in range(count)]
        yield row(label, count, f"{np.median(errors):.0e}", f"{max(errors):.1e}")
