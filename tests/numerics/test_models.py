"""The sample of plausible models, and what draws on it."""

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

from benchmarks.calibration import LATE, mixture
from eigentau import PowerLaw, analyze, intervals, simulate
from eigentau.fitting import fit_noise
from eigentau.noise.model import NoiseModel
from eigentau.series.record import make_record

N = 4096
WHITE_FM = [PowerLaw(0, 2.0)]


def models_of(phase):
    return fit_noise(make_record(phase, "phase", 1.0), NoiseModel(), "kasdin").models


def test_the_sample_pins_the_law_that_is_seen_and_keeps_a_walk_that_could_hide():
    models = models_of(simulate(N, WHITE_FM, seed=0).values)
    levels = dict(zip((law.name for law in models.components), models.sample.T, strict=True))
    assert_allclose(levels["wfm"].mean(), 2.0, rtol=0.1)
    assert 0.7 < levels["wfm"].std() / (2.0 * np.sqrt(2 / N)) < 2.5
    crossing = np.sqrt(3 / (2 * np.pi**2) / np.quantile(levels["rwfm"], 0.95))
    assert N / 32 < crossing < N


def test_the_same_record_gives_the_same_bounds_whatever_ran_between():
    phase = simulate(N, mixture(*LATE["white FM, walk from n/8"]), seed=1).values
    first = analyze(phase, "phase")
    analyze(phase[::-1], "phase", statistics="mdev")
    second = analyze(phase, "phase")
    assert_array_equal(first.curves[0].ci_upper, second.curves[0].ci_upper)
    assert first.drift == second.drift


@pytest.mark.parametrize("case", ["flicker PM, walk from n/8", "white PM, walk from n/3"])
@pytest.mark.slow
def test_a_late_walk_is_held_by_the_last_bar_and_by_the_drift(case):
    """The best model alone holds the deviation in 75 and 67 % of such records."""
    noise, held = mixture(*LATE[case]), []
    (truth,) = intervals(N, noise, grid=[N // 4]).deviation
    for seed in range(100):
        phase = simulate(N, noise, seed=seed).values
        found = analyze(phase, "phase", grid=[N // 4], confidence=0.95, views=())
        curve, drift = found.curves[0], found.drift
        held.append(
            [curve.ci_lower[0] < truth < curve.ci_upper[0], drift.ci_lower < 0 < drift.ci_upper]
        )
    assert np.mean(held, axis=0).min() >= 0.85


def test_a_cycle_that_the_record_holds_three_times_is_not_taken_for_a_walk():
    cycle = 120 * np.sin(2 * np.pi * np.arange(N) / (N / 3))
    found = analyze(simulate(N, WHITE_FM, seed=2).values + cycle, "phase")
    (line,) = found.lines
    assert_allclose([line.period_s, line.amplitude_s], [N / 3, 120], rtol=0.1)
    assert [law.name for law in found.noise] == ["wfm"]
