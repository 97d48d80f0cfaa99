"""The answers when the noise has to be fitted: on simulated clocks, and on real ones."""

import numpy as np
import pytest
from scipy.optimize import minimize

import eigentau
from benchmarks import answers as sweep
from benchmarks.real_records import DATA, real_record
from eigentau import InputError, Line, PowerLaw, Process
from eigentau.fitting import fit_noise
from eigentau.noise.model import NoiseModel
from eigentau.series.record import make_record

WHITE = [PowerLaw("wpm", 1e-19), PowerLaw("wfm", 1e-22)]
needs_data = pytest.mark.skipif(not DATA.exists(), reason="the shared records are absent")


def by_name(result):
    return {one.name: one for one in result.coefficients}


@pytest.mark.parametrize("case", ["white FM + random-walk FM", "daily cycle", "ageing"])
@pytest.mark.slow
def test_the_answers_hold_the_truth(case):
    found = sweep.trials(case, 40)
    for name in ("frequency", "window", "levels", "holdover", "path"):
        assert np.mean(found[name]) >= 0.85, name
    assert np.median(found["widths"], axis=0)[0] < 1.25


def test_frequency_does_not_lean_on_the_end_samples():
    phase = eigentau.simulate(50_000, [PowerLaw("wpm", 1e-16)], seed=1).values
    found = [eigentau.analyze(phase[:-cut], "phase") for cut in range(10, 70, 10)]
    best, plain = np.array([(one.frequency.value, one.mean_frequency) for one in found]).T
    assert np.ptp(best) < 0.3 * found[0].frequency.uncertainty < 0.03 * np.ptp(plain)


def test_a_measured_window_is_its_plain_mean_and_counts_from_the_first_value():
    phase = eigentau.simulate(4000, WHITE, lines=[Line(37, 1e-9)], seed=1, tau0_s=2).values
    found = eigentau.analyze(phase, "phase", tau0_s=2, start_s=500, window_s=(1000, 3000))
    assert found.window_frequency.value == pytest.approx((phase[1500] - phase[500]) / 2000, 1e-9, 0)
    assert 0 < found.window_frequency.uncertainty < 1e-9 * abs(found.window_frequency.value)


def test_the_answers_are_about_the_clock_whatever_is_removed_from_the_curves():
    phase = eigentau.simulate(4000, WHITE, lines=[Line(37, 1e-9)], drift_per_s=1e-13, seed=1).values
    plain = eigentau.analyze(phase, "phase", views="holdover")
    cleaned = eigentau.analyze(
        phase, "phase", views="holdover", remove_drift=True, remove_lines=True
    )
    assert plain.frequency == cleaned.frequency
    np.testing.assert_array_equal(plain.holdover.predicted_s, cleaned.holdover.predicted_s)


@pytest.mark.parametrize("learn_s", [None, 700])
def test_the_prediction_follows_lines_steps_and_trailing_gaps_but_not_a_last_outlier(learn_s):
    phase = 1e-3 + eigentau.simulate(4100, WHITE, lines=[Line(37, 1e-8)], seed=1).values
    phase[2000:] += 1e-7
    seen = phase[:4000].copy()
    seen[-4], seen[-3:] = seen[-4] + 1e-6, np.nan
    found = eigentau.analyze(seen, "phase", horizon_s=[1, 10, 20], learn_s=learn_s, confidence=0.99)
    errors = phase[[4000, 4009, 4019]] - found.holdover.predicted_s
    assert (np.abs(errors) < 1e-9).all()
    assert (found.holdover.error_bound_s < 1e-9).all()


def test_phase_steps_are_expected_again():
    phase = eigentau.simulate(4000, WHITE, seed=1).values
    stepped = phase + 1e-7 * (np.arange(4000) // 900)
    calm, found = (
        eigentau.analyze(x, "phase", horizon_s=[4, 1000], confidence=0.95).holdover
        for x in (phase, stepped)
    )
    assert found.error_bound_s[0] < 1.2 * calm.error_bound_s[0]
    assert found.error_bound_s[1] > 1e-7
    assert found.backtest_error_s[1] > 1e-7
    assert "which has 4" in found.basis


def test_the_backtest_is_the_predictors_own_errors_in_the_record():
    phase = eigentau.simulate(100, WHITE, seed=1).values
    options = {"predictor": "mean", "learn_s": 30, "horizon_s": [8, 90], "confidence": 0.9}
    found = eigentau.analyze(phase, "phase", **options).holdover
    origins = np.arange(30, 99, 2)
    origins = origins[origins + 8 < 100]
    errors = phase[origins + 8] - phase[origins] - 8 * (phase[origins] - phase[origins - 30]) / 30
    assert found.backtest_trials.tolist() == [origins.size, 0]
    assert found.backtest_error_s[0] == pytest.approx(np.quantile(abs(errors), 0.9), 1e-9, 0)
    assert found.backtest_held[0] == np.mean(abs(errors) <= found.error_bound_s[0])


def test_past_the_records_length_the_answer_says_what_it_rests_on():
    phase = eigentau.simulate(1000, WHITE, seed=1).values
    within, past = (eigentau.analyze(phase, "phase", horizon_s=t).holdover for t in (500, 5000))
    assert "Past the record's length of 999 s" in past.basis
    assert "Past" not in within.basis


def test_a_record_too_short_to_fit_has_a_frequency_but_no_holdover():
    phase = eigentau.simulate(20, WHITE, seed=1).values
    found = eigentau.analyze(phase, "phase")
    assert found.frequency.ci_lower < found.mean_frequency < found.frequency.ci_upper
    assert found.coefficients == ()
    with pytest.raises(InputError, match="give the noise"):
        eigentau.analyze(phase, "phase", views="holdover")


@pytest.mark.parametrize(
    ("stated", "used"), [(1e-22, 1e-22), (4e-22, 4e-22), (1e-24, 1e-22), (1, 1e-22)]
)
def test_a_given_level_stands_unless_the_record_belies_it(stated, used):
    phase = eigentau.simulate(4001, [PowerLaw("wfm", 1e-22)], seed=1).values
    found = eigentau.analyze(phase, "phase", noise=[PowerLaw("wfm", stated)])
    assert found.frequency.uncertainty == pytest.approx(np.sqrt(used / 8000), rel=0.05, abs=0)


def test_coefficients_give_back_the_allan_variance():
    noise = [PowerLaw(0, 2e-22), PowerLaw(-1, 1e-25), PowerLaw(-2, 1e-29)]
    phase = eigentau.simulate(4000, noise, tau0_s=0.5, seed=1).values
    result = eigentau.analyze(phase, "phase", tau0_s=0.5, noise=noise, grid=[400])
    found, variance = by_name(result), result.curves[0].model_deviation[0] ** 2
    n, b, k = (found[name].value for name in ("noise_density", "bias_instability", "random_walk"))
    assert n**2 / 200 + 2 * np.log(2) / np.pi * b**2 + k**2 * 200 / 3 == pytest.approx(
        variance, 1e-3, 0
    )
    assert (found["q1"].value, found["q2"].value) == pytest.approx((n**2, k**2), 1e-12, 0)
    assert "wpm" not in found


def test_an_absent_law_has_an_upper_limit_that_falls_as_the_record_grows():
    phase = eigentau.simulate(64_000, WHITE, seed=1).values
    short, long = (
        by_name(eigentau.analyze(x, "phase", confidence=0.95)) for x in (phase[:1000], phase)
    )
    assert len(long) == 10
    assert long["rwfm"].value == long["rwfm"].ci_lower == 0
    assert 0 < long["rwfm"].ci_upper < short["rwfm"].ci_upper / 100


def test_a_sensors_filter_is_part_of_its_noise_density():
    lag = Process("markov_frequency", 1.5e-3, time_s=0.015)
    options = {"tau0_s": 0.01, "data_type": "frequency"}
    rates = eigentau.simulate(
        100_000, [PowerLaw(0, 5e-4)], processes=[lag], seed=1, **options
    ).values
    found = by_name(eigentau.analyze(rates, confidence=0.99, **options))["noise_density"]
    assert (
        0.95 * np.sqrt(1e-3)
        < found.ci_lower
        < np.sqrt(1e-3)
        < found.ci_upper
        < 1.05 * np.sqrt(1e-3)
    )


@pytest.mark.parametrize(("law", "sigmas"), [(0, 2), (0, -2), (2, 2), (2, -2), (3, 2), (4, 1)])
def test_a_profile_limit_costs_so_many_sigmas_of_deviance(law, sigmas):
    phase = eigentau.simulate(2000, [PowerLaw(2, 300), PowerLaw(0, 1)], seed=3).values
    fit = fit_noise(make_record(phase, "phase"), NoiseModel(), "kasdin")
    fitter, shares = fit.profile.fitter, np.eye(5)[law]
    design = np.array([fitter.column_of(part) for part in fit.models.components]).T
    design *= (scales := fit.models.sample.mean(axis=0))

    def least(bounds):
        def deviance(levels):
            return fitter.deviance(design @ levels)

        return minimize(deviance, np.ones(5), bounds=bounds, method="SLSQP", tol=1e-9).fun

    free, held = [(1e-9, None)] * 5, [(fit.profile.limit(shares, sigmas) / scales[law],) * 2]
    gain = least(free[:law] + held + free[law + 1 :]) - least(free)
    assert np.sqrt(gain) == pytest.approx(abs(sigmas), abs=0.05)


@needs_data
@pytest.mark.parametrize(("name", "n"), [("GPS", 8192), ("OCXO", 2048)])
@pytest.mark.slow
def test_on_real_records_the_bounds_hold_what_came_next(name, n):
    assert sweep.real_pieces(name, n, 60)[:2].min() >= 0.85


@needs_data
def test_the_gyros_noise_density_is_what_its_curve_shows():
    values, options = real_record("gyro")
    result = eigentau.analyze(values, **options, grid=[32])
    shown = result.curves[0].deviation[0] * np.sqrt(0.32)
    assert by_name(result)["noise_density"].value == pytest.approx(shown, rel=0.05)
