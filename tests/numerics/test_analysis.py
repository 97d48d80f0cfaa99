from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from numpy.testing import assert_allclose

from benchmarks import calibration
from eigentau import Grid, InputError, PowerLaw, analyze, intervals, simulate
from eigentau.estimators.statistics import STATISTICS
from eigentau.noise.laws import MODELS

WHITE_FM = [PowerLaw(0, 2.0)]  # frequency of unit variance
T = np.arange(10_000.0)


@pytest.fixture(scope="module")
def x():
    return simulate(T.size, WHITE_FM, seed=1).values


def says(analysis, words):
    return any(words in warning for warning in analysis.warnings)


@pytest.mark.parametrize("case", ["flicker PM", "white PM + white FM", "white FM + random-walk FM"])
@pytest.mark.slow
def test_fitted_intervals_hold_the_truth_as_often_as_they_claim(case):
    """The calibration study in small: each cell within four sigmas, and their mean closer."""
    scenario = replace(calibration.SCENARIOS[0], records=100, with_peer=False, octave_step=2)
    outcome = calibration.measure(replace(scenario, statistics=("oadev", "mdev")), case)
    for asked, table in zip((68.3, 95), outcome.held, strict=True):
        sigma = np.sqrt(asked * (100 - asked) / 100)
        assert np.abs(table - asked).max() < 4 * sigma
        assert abs(table.mean() - asked) < 1.2 * sigma
    assert outcome.poor <= 1
    assert outcome.with_findings <= 3


def test_the_fit_finds_the_levels_and_the_dominant_noise():
    noise = [PowerLaw(2, 4e-18), PowerLaw(0, 1e-22), PowerLaw(-2, 1e-32)]
    found = analyze(simulate(200_000, noise, seed=2, tau0_s=10).values, "phase", tau0_s=10)
    levels = {law.alpha: law.h for law in found.noise}
    assert_allclose([levels[2], levels[0]], [4e-18, 1e-22], rtol=0.1)
    assert_allclose(levels[-2], 1e-32, rtol=0.6)
    curve = found.curves[0]
    assert [curve.dominant_noise[i] for i in (0, 8, 14)] == ["wpm", "wfm", "rwfm"]
    assert_allclose(curve.model_deviation[:10], curve.deviation[:10], rtol=0.1)
    assert found.noise_source == "fitted"


def test_fitted_intervals_are_the_exact_ones_of_the_fitted_noise(x):
    fitted = analyze(x, "phase")
    curve = fitted.curves[0]
    exact = intervals(x.size, fitted.noise, measured=curve.deviation)
    assert_allclose([curve.ci_lower, curve.ci_upper], [exact.ci_lower, exact.ci_upper], rtol=1e-4)
    assert (fitted.warnings, fitted.findings, fitted.processes) == ((), (), ())
    assert curve.weak.tolist() == (curve.edf < 3).tolist()


def test_tau0_changes_no_relative_interval(x):
    one, other = (analyze(x, "phase", tau0_s=tau0).curves[0] for tau0 in (1, 300))
    assert_allclose(other.edf, one.edf, rtol=1e-9)
    assert_allclose(other.ci_upper / other.deviation, one.ci_upper / one.deviation, rtol=1e-9)


@pytest.mark.parametrize(
    ("added", "cause"),
    [
        (100.0 * (T > 4000), "phase steps"),
        (3 * np.maximum(T - 4000, 0), "frequency steps"),
        (np.random.default_rng(0).normal(0, 3, T.size) * (T > 6000), "changes level"),
    ],
)
def test_a_poor_fit_says_how_much_it_widened_the_bars_and_never_tightens_one(x, added, cause):
    found = analyze(x + added, "phase")
    assert found.noise_source == "poor_fit"
    assert says(found, cause)
    curve = found.curves[0]
    assert says(found, f"up to {curve.widening.max():.3g} times as wide")
    assert "widened" in curve.method
    drift = found.drift_per_s * any(finding.kind == "drift" for finding in found.findings)
    clock = {"processes": found.processes, "lines": found.lines, "drift_per_s": drift}
    plain = intervals(x.size, found.noise, measured=curve.deviation, **clock)
    assert (curve.ci_upper >= plain.ci_upper * (1 - 1e-4)).all()
    assert (curve.ci_lower <= plain.ci_lower * (1 + 1e-4)).all()


def test_bars_on_bursty_noise_still_hold_the_truth():
    """Noise whose level changes at random has far fewer degrees of freedom than any power law."""
    held = []
    for seed in range(40):
        rng = np.random.default_rng(seed)
        y = rng.standard_normal(8192) * np.repeat(np.sqrt(rng.exponential(size=64)), 128)
        curve = analyze(y, "frequency", grid=Grid(m=[1]), confidence=0.95).curves[0]
        held.append(curve.ci_lower[0] < 1 < curve.ci_upper[0])
    assert np.mean(held) >= 0.85


def test_a_record_too_short_to_fit_gets_the_widest_bars(x):
    found = analyze(x[:20], "phase")
    curve = found.curves[0]
    assert says(found, "too short")
    assert (found.noise, set(curve.method)) == ((), {"envelope"})
    each = [
        intervals(20, [PowerLaw(a, 1)], measured=curve.deviation).ci_upper for a in range(-2, 3)
    ]
    assert_allclose(curve.ci_upper, np.max(each, axis=0), rtol=1e-12)


def test_a_given_noise_of_the_wrong_slope_draws_a_warning(x):
    assert says(analyze(x, "phase", noise=[PowerLaw(2, 1)]), "does not have the shape")
    assert not says(analyze(x, "phase", noise=[PowerLaw(0, 1e-22)]), "does not have the shape")


def test_drift_is_announced_or_removed_and_reported(x):
    drifting = 2 * (x + 5e-5 * T**2)
    assert says(analyze(drifting, "phase", tau0_s=2), "remove_drift")
    assert not says(analyze(drifting, "phase", statistics=["ohdev"]), "remove_drift")
    removed, never = (analyze(v, "phase", tau0_s=2, remove_drift=True) for v in (drifting, 2 * x))
    assert_allclose(removed.drift_per_s, 5e-5, rtol=0.15)
    assert_allclose(removed.curves[0].deviation, never.curves[0].deviation, rtol=1e-8)
    assert not says(removed, "remove_drift")


@pytest.mark.slow
def test_intervals_allow_for_what_drift_removal_takes_out():
    noise, grid = [PowerLaw(-2, 1)], Grid(m=[50])
    truth = intervals(128, noise, grid=grid).deviation[0]
    options = {"noise": noise, "grid": grid, "remove_drift": True, "cache": {}}
    records = (simulate(128, noise, seed=seed).values for seed in range(600))
    curves = [analyze(x, "phase", **options).curves[0] for x in records]
    assert np.mean([c.deviation[0] ** 2 for c in curves]) < 0.5 * truth**2
    assert_allclose(np.mean([c.corrected_deviation[0] ** 2 for c in curves]), truth**2, rtol=0.15)
    assert abs(np.mean([c.ci_lower[0] < truth < c.ci_upper[0] for c in curves]) - 0.683) < 0.06


def test_gaps_leave_the_edf_of_the_terms_that_remain(x):
    gappy = np.where(np.random.default_rng(0).random(x.size) < 0.3, np.nan, x)
    found = analyze(gappy, "phase", noise=WHITE_FM, grid=Grid(m=[100]))
    kept = np.flatnonzero(np.isfinite(gappy[200:] + gappy[100:-100] + gappy[:-200]))
    lags = np.abs(kept[:, None] - kept)
    covariance = np.interp(lags, [0, 100, 200], [2, -1, 0])
    assert found.curves[0].terms[0] == kept.size
    assert_allclose(found.curves[0].edf, (2 * kept.size) ** 2 / np.sum(covariance**2), rtol=1e-9)
    assert (
        found.curves[0].edf[0] > 2 * intervals(kept.size + 200, WHITE_FM, grid=Grid(m=[100])).edf[0]
    )


def test_outliers_in_frequency_become_gaps_and_are_reported(x):
    y = np.diff(x) + 1e-2 * T[1:]  # under a drift far larger than they are
    spoiled, gappy = y.copy(), y.copy()
    spoiled[[7, 5000]] += 20, -1e15
    gappy[[7, 5000]] = np.nan
    found = analyze(spoiled, "frequency", outlier_sigma=5)
    assert found.outliers.tolist() == [7, 5000]
    assert says(found, "2 outlier")
    assert_allclose(found.curves[0].deviation, analyze(gappy, "frequency").curves[0].deviation)


def test_outliers_in_phase_are_spikes_or_steps(x):
    spoiled = x.copy()
    spoiled[[0, 500, 501, 7000]] += 40
    found = analyze(spoiled, "phase", outlier_sigma=5)
    assert found.outliers.tolist() == [0, 500, 501, 7000]
    assert found.curves[0].m[-1] == 4096  # terms still reach across a spike
    stepped = analyze(x + 50 * (T >= 3000), "phase", outlier_sigma=5, grid=Grid(m=[10]))
    assert stepped.outliers.tolist() == [3000]
    assert stepped.curves[0].terms[0] == x.size - 20 - 20


@pytest.mark.parametrize("data_type", ["phase", "frequency"])
@pytest.mark.parametrize("sigma", [0.2, 0.5, 2.0])
def test_outlier_rejection_works_on_coarsely_rounded_data(data_type, sigma):
    values = 1e-9 * np.round(np.random.default_rng(0).normal(0, sigma, 5000))
    assert analyze(values, data_type, grid=[1]).findings == ()
    values[1234] += 4e-8
    assert analyze(values, data_type, grid=[1], outlier_sigma=5).outliers.tolist() == [1234]


@settings(derandomize=True, max_examples=250, deadline=None, database=None)
@given(
    pattern=st.lists(
        st.sampled_from([0.0, 1.0, -1.0, 1e-9, 3e12, 0.1, np.nan]), min_size=1, max_size=60
    ),
    repeats=st.sampled_from([1, 1, 2, 5]),
    data_type=st.sampled_from(["phase", "frequency"]),
    name=st.sampled_from(list(STATISTICS)),
    model=st.sampled_from(MODELS),
    drift=st.booleans(),
    sigma=st.sampled_from([None, None, 0.5, 5]),
)
def test_any_record_gives_finite_numbers_or_a_refusal(
    pattern, repeats, data_type, name, model, drift, sigma
):
    options = {"statistics": [name], "model": model, "remove_drift": drift, "outlier_sigma": sigma}
    try:
        found = analyze(pattern * repeats, data_type, **options)
    except InputError as error:
        refusal = error
    else:
        curve = found.curves[0]
        assert np.isfinite(
            [curve.deviation, curve.ci_upper, curve.edf, curve.model_deviation]
        ).all()
        assert np.isfinite(found.drift_per_s)
        assert ((curve.ci_lower >= 0) & (curve.ci_lower <= curve.ci_upper)).all()
        return
    assert refusal.field in ("values", "nominal_hz", "remove_drift")
    assert refusal.allowed


def test_where_gaps_hide_the_noise_from_the_fit_the_bars_cover_every_law():
    noise, grid = [PowerLaw(2, 7.9e-17), PowerLaw(0, 6e-20)], Grid(m=[2, 1000])
    x = simulate(30_000, noise, seed=0).values
    x[np.arange(x.size) % 1000 >= 20] = np.nan  # bursts
    found, exact = (analyze(x, "phase", grid=grid, noise=given) for given in (None, noise))
    assert found.curves[0].method[1] == "envelope" != found.curves[0].method[0]
    assert found.curves[0].ci_upper[1] >= exact.curves[0].ci_upper[1]
    assert says(found, "unmeasured")
    assert not says(found, "drift")


@pytest.mark.parametrize("tail", [slice(1001, 1002), slice(1001, None)])
def test_a_glitch_that_only_half_returns_is_rejected_whole(tail):
    x = simulate(2000, [PowerLaw(2, 8e-17)], seed=0).values
    spoiled = x.copy()
    spoiled[1000] += 1e-5
    spoiled[tail] += 3e-6
    found, clean = (
        analyze(v, "phase", outlier_sigma=5, grid=Grid(m=[2, 128])) for v in (spoiled, x)
    )
    assert found.outliers.tolist() == [1000, 1001]
    assert_allclose(found.curves[0].deviation, clean.curves[0].deviation, rtol=0.05)


def test_drift_is_judged_by_the_samples_that_are_there():
    rng = np.random.default_rng(0)
    padded = (np.r_[rng.standard_normal(500), np.full(2000, np.nan)] for _ in range(10))
    assert not any(says(analyze(y, "frequency"), "drift") for y in padded)
    assert says(analyze(rng.standard_normal(30) + 10 * np.arange(30), "frequency"), "remove_drift")


@pytest.mark.parametrize("name", ["oadev", "theo1"])
def test_removing_drift_from_three_samples_is_refused(name):
    with pytest.raises(InputError, match="leaves nothing"):
        analyze([0, 1, 3], "phase", statistics=[name], remove_drift=True)


def test_values_get_the_guards_that_files_get(x):
    hertz = 1e7 + 1e-3 * np.diff(x)
    with pytest.raises(InputError, match="nominal_hz"):
        analyze(hertz, "frequency")
    hertz[5] = 9.91e37
    found = analyze(hertz, "frequency", nominal_hz=1e7)
    assert found.gaps == 1
    assert_allclose(found.curves[0].deviation[0], 1e-10, rtol=0.03)


def test_a_gap_that_takes_most_of_the_terms_draws_a_warning(x):
    frequency, phase = np.diff(x), x.copy()
    frequency[5000] = phase[5000] = np.nan
    assert says(analyze(frequency, "frequency"), "most of oadev's terms from tau = 2048 s")
    assert not analyze(phase, "phase").warnings
