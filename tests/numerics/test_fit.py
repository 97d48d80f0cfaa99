"""The fit on clocks that are not power laws, whose true variances are known."""

import zlib

import numpy as np
import pytest
from numpy.testing import assert_allclose

from benchmarks import calibration
from benchmarks.calibration import ALL_CLOCKS
from benchmarks.clocks import CLOCKS
from eigentau import PowerLaw, analyze, intervals, simulate
from eigentau.estimators.filters import Filter
from eigentau.fitting.bridging import through_bridges
from eigentau.fitting.frequency_grid import FrequencyGrid
from eigentau.series.record import make_record
from eigentau.series.stretches import Stretches

M = [1, 4, 16, 64]


@pytest.mark.parametrize("missing", [0, 0.05])
@pytest.mark.parametrize(
    ("name", "kinds"),
    [
        ("disciplined", {"loop_reference"}),
        ("gnss receiver", {"markov_phase"}),
        ("filtered counter", {"filtered_phase"}),
        ("thermal lag", {"markov_frequency"}),
        ("air conditioning", {"resonance_frequency"}),
        ("slope between laws", set()),
        ("daily cycle", set()),
        ("spur", set()),
        ("ageing", set()),
    ],
)
def test_the_model_is_sparse_and_gives_the_true_deviations(name, kinds, missing):
    clock, n, rng = CLOCKS[name], 32768, np.random.default_rng(zlib.crc32(name.encode()))
    values = np.where(rng.random(n) < missing, np.nan, clock.record(n, rng))
    found = analyze(values, "phase", grid=M)
    assert found.noise_source == "fitted"
    assert kinds <= {process.kind for process in found.processes}
    assert len(found.processes) <= 2 * len(kinds)
    assert len(found.lines) == len(clock.lines)
    truth = np.sqrt([clock.variance("oadev", m, n) for m in M])
    assert_allclose(found.curves[0].model_deviation, truth, rtol=0.06)


@pytest.mark.parametrize("name", ["spur", "disciplined", "ageing", "wandering level"])
@pytest.mark.slow
def test_intervals_hold_the_truth_and_are_no_wider_than_they_must_be(name):
    """The calibration study in small. Three and a half sigmas below 95 % is 85 %."""
    scenario = calibration.Scenario("test", (name,), 60, statistics=("oadev",), octave_step=3)
    outcome = calibration.measure(scenario, name)
    assert outcome.held.min() >= 85
    assert outcome.width.max() < 1.4


def test_the_returned_model_gives_the_same_intervals_at_any_spacing():
    values = CLOCKS["gnss receiver"].record(4096, np.random.default_rng(0))
    values = 1e-9 * (values + 3 * np.sin(np.arange(4096)))
    found = analyze(values, "phase", tau0_s=30, grid=M)
    assert (len(found.processes), len(found.lines)) == (1, 1)
    curve, clock = found.curves[0], {"processes": found.processes, "lines": found.lines}
    again = intervals(4096, found.noise, **clock, tau0_s=30, grid=M, measured=curve.deviation)
    assert_allclose([again.ci_lower, again.ci_upper], [curve.ci_lower, curve.ci_upper], rtol=1e-4)
    assert_allclose(again.deviation, curve.deviation, rtol=0.05)


def test_strong_drift_in_a_given_noise_of_any_level_gets_a_narrow_bar():
    values = simulate(4096, [PowerLaw(0, 2)], drift_per_s=1.0, seed=0).values
    for h in (2, 1e-22):
        curve = analyze(values, "phase", noise=[PowerLaw(0, h)], grid=[1024]).curves[0]
        assert 0 < curve.ci_upper[0] / curve.ci_lower[0] - 1 < 1e-4
        assert_allclose(curve.ci_upper, 1024 / 2**0.5, rtol=1e-4)


@pytest.mark.parametrize("alpha", [2, 0, -2])
@pytest.mark.parametrize("m", [1, 4])
def test_the_effect_of_bridging_gaps_is_known(alpha, m):
    n, law, term = 400_000, PowerLaw(alpha, 1.0), Filter((m, m, m), m)
    values = simulate(n, [law], seed=0).values
    values[1:-1][np.random.default_rng(0).random(n - 2) < 0.1] = np.nan
    record, cells = make_record(values, "phase"), FrequencyGrid.for_octaves(19)
    (window,) = through_bridges(cells.window(term)[None], cells, Stretches.of(record))
    expected = window @ cells.density(law, "kasdin", n)
    assert_allclose(expected, term.mean_square(record.phase, None), rtol=0.05)


@pytest.mark.parametrize(
    ("name", "missing", "statistic", "m"),
    [("frequency jumps", 0.05, "mdev", 16), ("rare jumps", 0, "oadev", 32)],
)
@pytest.mark.slow
def test_intervals_hold_the_truth_where_a_few_jumps_set_the_level(name, missing, statistic, m):
    clock, n, rng, held = ALL_CLOCKS[name], 4096, np.random.default_rng(5), 0
    truth = clock.variance(statistic, m, n) ** 0.5
    for _ in range(300):
        x = np.where(rng.random(n) < missing, np.nan, clock.record(n, rng))
        found = analyze(x, "phase", statistics=statistic, grid=[m], confidence=0.95, views=())
        held += found.curves[0].ci_lower[0] <= truth <= found.curves[0].ci_upper[0]
    assert held >= 0.9 * 300


def test_one_late_frequency_step_widens_only_the_bars_that_it_bears_on():
    step = 3 * (np.arange(20_000) > 19_700)
    frequency = np.random.default_rng(6).standard_normal(step.size) + step
    found = analyze(frequency, "frequency", grid=[1, 4, 128])
    assert [finding.kind for finding in found.findings] == ["frequency_step"]
    assert_allclose(found.curves[0].widening[:2], 1, atol=0.03)
    assert found.curves[0].widening[2] > 2
    assert found.noise_source == "poor_fit"


def test_the_allowance_reaches_a_total_as_long_as_a_gappy_record():
    x = CLOCKS["frequency jumps"].record(4096, np.random.default_rng(0))
    x[1000] = np.nan
    curve = analyze(x, "phase", statistics="totdev", grid=[16, 2048]).curves[0]
    assert curve.widening[0] > 1.1
    assert curve.ci_lower[1] < curve.corrected_deviation[1] < curve.ci_upper[1]
