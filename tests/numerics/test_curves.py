"""Whole curves of limits, and the short cuts that only long records take."""

from dataclasses import replace
from unittest import mock

import numpy as np
import pytest
from numpy.testing import assert_allclose
from threadpoolctl import threadpool_info, threadpool_limits

from benchmarks import accuracy
from eigentau import PowerLaw, Process
from eigentau.eigenspectra.filters import gaps
from eigentau.eigenspectra.resolution import FINE
from eigentau.eigenspectra.solver import Solver
from eigentau.estimators.statistics import STATISTICS
from eigentau.noise import toeplitz_product
from eigentau.noise.model import NoiseModel
from eigentau.series import drift
from eigentau.series.drift import Drift
from eigentau.series.record import make_record
from eigentau.threads import single_threaded

PROBABILITIES = [0.005, 0.5, 0.995]


@pytest.mark.parametrize("name", ["oadev", "adev", "mdev"])
def test_interpolated_limits_are_near_the_solved_ones(name):
    n, statistic = 6000, STATISTICS[name]
    solver = Solver(
        n,
        [PowerLaw(2, 1e3), PowerLaw(-1, 1e-3)],
        1,
        "kasdin",
        resolution=replace(FINE, dense_terms=256),
    )
    m = np.array(statistic.valid_m(n))
    found = solver.bounds(statistic, m, 0.95)
    places = np.flatnonzero(np.array(found.method) == "interpolated")
    assert places.size > 0.7 * m.size
    places = places[np.linspace(0, places.size - 1, 60).astype(int)]
    solved = solver.bounds(statistic, m[places], 0.95)
    assert "interpolated" not in solved.method
    for field in ("low", "high", "variance"):
        assert_allclose(getattr(found, field)[places], getattr(solved, field), rtol=1e-3)


def test_a_curve_keeps_the_order_of_its_m():
    solver, theoh = Solver(200, [PowerLaw(0, 2)], 1, "kasdin"), STATISTICS["theoh"]
    found = solver.bounds(theoh, [100, 3, 42, 3], 0.9)
    assert_allclose(found.variance, [1 / 75, 1 / 3, 1 / 31.5, 1 / 3], rtol=1e-12)
    assert_allclose(found.bias, 1, rtol=1e-12)  # on white FM, Theo1 is the Allan variance
    assert found.terms.tolist() == [100, 194, 158, 194]


@pytest.mark.parametrize(
    ("alpha", "bias"), [(2, 0.9953), (1, 0.8512), (0, 0.7705), (-1, 0.7171), (-2, 0.6787)]
)
def test_the_modified_totals_bias(alpha, bias):
    solver = Solver(3000, [PowerLaw(alpha, 1)], 1, "kasdin")
    assert_allclose(solver.spectrum(STATISTICS["mtotdev"], 128).bias, bias, atol=1e-4)


def test_which_statistics_have_no_interval():
    flicker, white = (Solver(99, [PowerLaw(alpha, 1)], 1, "kasdin") for alpha in (-1, 0))
    lacking = [
        [s for s in STATISTICS if x.without_interval(STATISTICS[s])] for x in (flicker, white)
    ]
    assert lacking == [["tierms", "mtie"], ["mtie"]]


def test_a_frequency_offset_is_part_of_the_time_error():
    n, m, offset = 600, 50, 0.2
    solver = Solver(n, [PowerLaw(0, 2)], 1, "kasdin", frequency_offset=offset)
    spectrum = solver.spectrum(STATISTICS["tierms"], m)
    assert_allclose([spectrum.variance, spectrum.bias], [m + (offset * m) ** 2, 1], rtol=1e-10)
    x = np.cumsum(np.random.default_rng(0).standard_normal((4000, n)) + offset, axis=1)
    estimates = np.mean((x[:, m:] - x[:, :-m]) ** 2, axis=1)
    assert_allclose(
        spectrum.cdf(np.quantile(estimates, [0.1, 0.5, 0.9])), [0.1, 0.5, 0.9], atol=0.02
    )


@pytest.mark.parametrize("alpha", [-1, -2, -2.8])
def test_a_long_record_less_its_drift_is_like_a_short_one(alpha):
    """Steep noise is self-similar, and the long record is averaged in blocks."""

    def shape(n, m):
        t = np.linspace(-1, 1, n - 1)
        weights = t * (1 - t**2)
        removed = Drift(weights / (weights @ np.arange(n - 1)))
        solver = Solver(n, [PowerLaw(alpha, 1)], 1, "kasdin", drift=removed)
        return solver.spectrum(STATISTICS["oadev"], m).limits(0.99)

    assert_allclose(shape(150_007, 9000), shape(1000, 60), rtol=2e-3)


@pytest.mark.parametrize("model", ["kasdin", "bandlimited"])
@pytest.mark.parametrize("m", [3, 700, 20_000])
@pytest.mark.parametrize("is_removed", [False, True])
def test_counting_gaps_and_drift_in_blocks_changes_little(model, m, is_removed):
    n, statistic = 140_001, STATISTICS["oadev"]
    values = np.where(np.random.default_rng(0).random(n) < 0.05, np.nan, 0.0)
    values[40_000:50_000] = np.nan
    record, noise = make_record(values, "phase"), [PowerLaw(1, 1), PowerLaw(-1, 1e-7)]

    def solve():
        clock = NoiseModel.of(noise, drift_per_s=3 / m**2)
        solver = Solver(n, clock, 1, model, drift=Drift.of(record) if is_removed else None)
        return solver.spectrum(statistic, m, statistic.estimator(m).kept(record))

    with (
        mock.patch.object(gaps, "EXACT_TERMS", n),
        mock.patch.object(drift, "smooth_product", toeplitz_product.product),
    ):
        exact = solve()
    found = solve()
    assert found.edf != exact.edf
    assert_allclose(found.bias, exact.bias, rtol=1e-8)
    assert_allclose(found.edf, exact.edf, rtol=1e-3)
    assert_allclose(found.quantiles(PROBABILITIES), exact.quantiles(PROBABILITIES), rtol=3e-4)


def test_lines_and_drift_in_the_short_cuts_agree_with_the_whole_form():
    assert max(map(accuracy.signal_error, [0, 1, 3, 4, 6, 29])) < 1e-3


@pytest.mark.parametrize(
    "process",
    [
        Process("markov_phase", 1.0, time_s=3e4),
        Process("resonance_frequency", 1.0, period_s=13.0, q=30.0),
    ],
    ids=lambda process: process.kind,
)
def test_the_short_cuts_hold_under_a_process(process):
    def quantiles(n, m, **options):
        solver = Solver(n, NoiseModel.of([], [process]), 1, "kasdin", **options)
        return solver.spectrum(STATISTICS["theo1"], m).quantiles(PROBABILITIES)

    assert_allclose(
        quantiles(600, 200, resolution=replace(FINE, dense_terms=0)), quantiles(600, 200), rtol=1e-3
    )
    with accuracy.whole_forms():
        whole = quantiles(9000, 2000)
    assert_allclose(quantiles(9000, 2000), whole, rtol=1e-3)


def test_blas_has_one_thread_inside_a_call_and_the_callers_number_after():
    def threads():
        return {lib["num_threads"] for lib in threadpool_info() if lib["user_api"] == "blas"}

    inner = single_threaded(threads)
    with threadpool_limits(2, "blas"):
        before = threads()
        assert single_threaded(lambda: (inner(), threads()))() == ({1}, {1})
        assert threads() == before == {2}
