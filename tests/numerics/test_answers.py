"""Frequency, windows and holdover under a given model: closed forms and dense brute force."""

import numpy as np
import pytest
from scipy.linalg import toeplitz
from scipy.stats import norm

import eigentau
from eigentau import InputError, Line, PowerLaw, Process
from eigentau.answers import PlausibleClocks
from eigentau.answers.windows import Guesses, answers_as_guessed, best_answers
from eigentau.noise.model import NoiseModel
from eigentau.noise.summed import of_running_sum
from eigentau.series.blocks import Blocks

ONE_SIGMA = 2 * norm.cdf(1) - 1
DAY_S = 86400
MIXTURES = {
    "white PM": [PowerLaw(2, 40)],
    "flicker PM and white FM": [PowerLaw(1, 10), PowerLaw(0, 0.1)],
    "white FM and a walk": [PowerLaw(0, 1), PowerLaw(-2, 1e-4)],
    "three laws": [PowerLaw(2, 300), PowerLaw(-1, 0.01), PowerLaw(-2, 1e-5)],
    "between laws": [PowerLaw(-0.6, 1), PowerLaw(-1.5, 0.01)],
}


def covariance(laws, size):
    """Of phase that starts at rest, from the spectrum of its second differences."""
    f = (np.arange(2**16) + 0.5) / 2**17
    sine = np.sin(np.pi * f)
    density = sum(law.h / (8 * np.pi**2) * (sine / np.pi) ** (law.alpha - 2) for law in laws)
    turns = np.exp(-1j * np.pi * np.arange(size) / 2**17)
    lags = (np.fft.fft(16 * sine**4 * density, 2**17)[:size] * turns).real / 2**16
    summing = np.tril(toeplitz(np.arange(1.0, size + 1)))
    return summing @ toeplitz(lags) @ summing.T


def kriged(total, seen, asked, free):
    """Weights on the `seen` sums of phase for the `asked` one, and the error that they leave."""
    signals = np.vander(np.arange(len(total)) / len(total), free, increasing=True)
    signals = signals[:, np.abs(seen @ signals).max(axis=0) > 0]
    among, columns = seen @ total @ seen.T, seen @ signals
    columns, wanted = (part * among.max() for part in (columns, asked @ signals))
    system = np.block([[among, columns], [columns.T, np.zeros((columns.shape[1],) * 2)]])
    weights = np.linalg.solve(system, np.r_[seen @ total @ asked, wanted])[: len(seen)]
    error = weights @ seen - asked
    return weights, np.sqrt(error @ total @ error)


def with_gaps(laws, n, data_type, lost):
    """The values, and the sums of phase that they are."""
    phase = eigentau.simulate(n, laws, seed=5).values
    sums = np.eye(n, 2 * n) if data_type == "phase" else np.diff(np.eye(n, 2 * n), axis=0)
    values = sums[:, :n] @ phase
    values[lost] = np.nan
    return values, sums[~np.isnan(values)]


def mean_over(start, stop, size):
    return (np.eye(size)[stop] - np.eye(size)[start]) / (stop - start)


@pytest.mark.parametrize("data_type", ["phase", "frequency"])
@pytest.mark.parametrize("laws", MIXTURES.values(), ids=MIXTURES)
@pytest.mark.parametrize(
    ("n", "lost", "loss"),
    [(31, [5, 6, 7, 8, 20], 1e-4), (400, [*range(100, 180), 250, *range(300, 310)], 0.01)],
)
@pytest.mark.slow
def test_windows_and_holdover_match_dense_kriging(laws, data_type, n, lost, loss):
    """A short record's blocks are single samples. A long one's lose a little of the optimum."""
    values, seen = with_gaps(laws, n, data_type, lost)
    known, total = values[~np.isnan(values)], covariance(laws, 2 * n)
    options = {"noise": laws, "confidence": ONE_SIGMA, "horizon_s": [1, n // 3]}
    for window in ((lost[1], n - 3), (2, n + n // 2), (lost[0], lost[2]), (n + 2, n + 9)):
        found = eigentau.analyze(values, data_type, window_s=window, **options)
        weights, sigma = kriged(total, seen, mean_over(*window, 2 * n), free=2)
        assert sigma * (1 - 1e-5) <= found.window_frequency.uncertainty <= sigma * (1 + loss)
        assert abs(found.window_frequency.value - weights @ known) < 4 * np.sqrt(2 * loss) * sigma
    for steps, bound in zip((1, n // 3), found.holdover.error_bound_s, strict=True):
        _, sigma = kriged(total, seen, steps * mean_over(n - 1, n - 1 + steps, 2 * n), free=2)
        assert sigma * (1 - 1e-5) <= bound <= sigma * (1 + loss)


@pytest.mark.parametrize("laws", MIXTURES.values(), ids=MIXTURES)
def test_among_many_gaps_in_frequency_the_uncertainty_is_that_of_the_weights_used(laws):
    """Blocks end only at the longest gaps, and the error from the others is approximate."""
    n, lost = 400, np.random.default_rng(1).choice(np.arange(1, 397), 60, replace=False)
    lost = np.isin(np.arange(n - 1), lost)
    blocks = Blocks(n, None, lost, focus=(0, n - 1))
    clocks = PlausibleClocks.stated(NoiseModel.of(laws), 1.0, "kasdin")
    for stop in (n - 1, n + 200):
        found = best_answers(Guesses.over(blocks, 0, stop), clocks)
        on_phase = -np.diff(blocks.weights(found.shares[0]), prepend=0, append=0)
        error = np.pad(on_phase, (0, n)) - mean_over(0, stop, 2 * n)
        sigma = np.sqrt(error @ covariance(laws, 2 * n) @ error)
        assert found.error(0).sigmas[0] == pytest.approx(sigma, rel=0.1)


@pytest.mark.parametrize("lost", [[], [3, 10, 11, 12, 13]])
def test_frequency_matches_dense_kriging(lost):
    n, quick, slow = 30, [PowerLaw(2, 30), PowerLaw(0, 1)], [PowerLaw(-1, 0.05), PowerLaw(-2, 0.01)]
    values, seen = with_gaps(quick + slow, n, "phase", lost)
    times, asked = np.arange(2 * n), mean_over(0, n - 1, 2 * n)
    rough = 30 / (8 * np.pi**2) * np.eye(2 * n) + np.minimum.outer(times, times) / 2
    lasting, signals = covariance(slow, 2 * n), np.vander(times / n, 3)
    among = seen @ (rough + lasting) @ seen.T
    system = np.block([[among, seen @ signals], [(seen @ signals).T, np.zeros((3, 3))]])
    weights = np.linalg.solve(system, np.r_[seen @ lasting @ asked, asked @ signals])[:-3] @ seen
    sigma = np.sqrt(weights @ rough @ weights + (weights - asked) @ lasting @ (weights - asked))
    found = eigentau.analyze(values, "phase", noise=quick + slow).frequency
    expected = weights[:n] @ np.nan_to_num(values), sigma
    np.testing.assert_allclose((found.value, found.uncertainty), expected, rtol=1e-5)


@pytest.mark.parametrize("model", ["kasdin", "bandlimited"])
def test_frequency_on_white_fm_is_known_to_root_h0_over_2t(model):
    noise, options = [PowerLaw("wfm", 2e-22)], {"tau0_s": 10.0, "model": model}
    phase = eigentau.simulate(20001, noise, seed=1, **options).values + 3e-9 * 10 * np.arange(20001)
    found = eigentau.analyze(
        phase, "phase", noise=noise, nominal_hz=5e6, confidence=0.95, **options
    )
    sigma = np.sqrt(2e-22 / (2 * 2e5))
    assert found.frequency.uncertainty == pytest.approx(sigma, rel=1e-3, abs=0)
    assert found.frequency.ci_upper - found.frequency.value == pytest.approx(1.96 * sigma, 1e-3, 0)
    assert abs(found.frequency.value - 3e-9) < 3 * sigma
    assert found.frequency_offset_hz.value == 5e6 * found.frequency.value


def test_frequency_on_white_pm_is_the_least_squares_slope():
    noise, n = [PowerLaw("wpm", 8 * np.pi**2)], 100_000
    found = eigentau.analyze(eigentau.simulate(n, noise, seed=1).values, "phase", noise=noise)
    assert found.frequency.uncertainty == pytest.approx(np.sqrt(12 / n**3), rel=1e-3, abs=0)


FLYWHEELS = [
    ([PowerLaw("wfm", 2 * 4e-14**2), PowerLaw("ffm", 3e-16**2 / (2 * np.log(2)))], 2.00475e-16),
    ([PowerLaw("rwfm", 1e-18**2 * 3 / (2 * np.pi**2))], 2.54558e-16),
]


@pytest.mark.parametrize(("noise", "plain_sigma"), FLYWHEELS)
def test_dead_time_of_a_flywheel(noise, plain_sigma):
    """Measured on days 0 to 1 and 2 to 3, and wanted for days 0 to 5."""
    tau0_s, day = 60.0, 1440
    values = eigentau.simulate(
        3 * day + 1, noise, tau0_s=tau0_s, data_type="frequency", seed=1
    ).values
    values[day : 2 * day] = np.nan
    blocks = Blocks(values.size + 1, None, np.isnan(values), focus=(0, values.size))
    whole = Guesses.over(blocks, 0, 5 * day)
    plainly = blocks.durations / blocks.durations.sum()
    guess = Guesses(blocks, whole.links, plainly[None], whole.parts @ whole.on_links, np.eye(1))
    clocks = PlausibleClocks.stated(NoiseModel.of(noise), tau0_s, "kasdin")
    (sigma,) = answers_as_guessed(guess, clocks).bounds(ONE_SIGMA) / tau0_s
    assert sigma == pytest.approx(plain_sigma, rel=1e-3, abs=0)
    found = eigentau.analyze(
        values, "frequency", tau0_s=tau0_s, noise=noise, window_s=(0, 5 * DAY_S)
    )
    assert 0.5 * plain_sigma < found.window_frequency.uncertainty < plain_sigma


@pytest.mark.parametrize(
    ("degree", "mean_squares"),
    [(1, (1.26667, 3.56827, 16.16735)), (2, (10.24286, 13.87465, 23.29540))],
)
def test_the_covariance_gives_vernottes_extrapolation_errors(degree, mean_squares):
    """A least-squares fit to the phase over T, taken on for a further T (Vernotte, 2001)."""
    n = 4000
    times = np.r_[np.arange(n), 2 * n - 0.5] / n
    fitted = np.vander(times[-1:], degree + 1)[0] @ np.linalg.pinv(
        np.vander(times[:-1], degree + 1)
    )
    on_phase = np.r_[fitted, np.zeros(n - 1), -0.5, -0.5]
    on_sums = np.diff(on_phase, prepend=0, append=0)
    products = np.correlate(on_sums, on_sums, "full")
    lags = np.abs(np.arange(-on_sums.size + 1, on_sums.size))
    for alpha, expected in zip((0, -1, -2), mean_squares, strict=True):
        found = products @ of_running_sum(PowerLaw(alpha, 1), "kasdin", lags) / n ** (1 - alpha)
        assert found == pytest.approx(expected, rel=1e-3)


@pytest.mark.parametrize(
    ("alpha", "allan", "least"),
    [(0, 1 / 2, 1.0), (-1, 2 * np.log(2), 1 / np.sqrt(np.log(2))), (-2, 2 * np.pi**2 / 3, 1.0)],
)
def test_the_least_error_is_about_tau_times_the_allan_deviation(alpha, allan, least):
    tau_s = 10_000
    found = eigentau.holdover([PowerLaw(alpha, 1e-22)], horizon_s=tau_s, confidence=ONE_SIGMA)
    deviation = np.sqrt(1e-22 * allan * tau_s ** (-alpha - 1.0))
    assert found.error_bound_s[0] == pytest.approx(least * tau_s * deviation, rel=3e-3, abs=0)


@pytest.mark.parametrize(("alpha", "variance"), [(2, 13.012), (0, 1.001e12), (-2, 1e27 / 3)])
def test_the_farthest_horizon_keeps_its_digits(alpha, variance):
    """For unit steps, 1,000 records of a million samples ahead."""
    noise = [PowerLaw(alpha, 2 * (2 * np.pi) ** alpha)]
    found = eigentau.holdover(noise, horizon_s=1e9, learn_s=1e6, confidence=ONE_SIGMA)
    assert found.error_bound_s[0] ** 2 == pytest.approx(variance, rel=0.01)


def test_a_device_that_learns_for_as_long_as_it_holds_errs_by_root_two_tau_sigma():
    noise = MIXTURES["three laws"]
    found = eigentau.holdover(noise, horizon_s=500, predictor="mean", confidence=ONE_SIGMA)
    (deviation,) = eigentau.intervals(1001, noise, grid=[500]).deviation
    assert (found.learn_s, found.error_bound_s[0]) == (500, pytest.approx(2**0.5 * 500 * deviation))


def test_devices_predict_from_the_mean_or_from_a_line_through_the_frequency():
    noise = [PowerLaw("wfm", 1e-22)]
    y = eigentau.simulate(3001, noise, data_type="frequency", seed=2).values + 1e-8
    y += 1e-13 * np.arange(3000)
    options = {"noise": noise, "horizon_s": 800, "learn_s": 1000, "confidence": ONE_SIGMA}
    mean, drift = (
        eigentau.analyze(y, "frequency", predictor=name, **options).holdover
        for name in ("mean", "drift")
    )
    line = np.polyval(np.polyfit(np.arange(1000), y[-1000:], 1), 1000 + 799 / 2)
    assert mean.predicted_s[0] == pytest.approx(y.sum() + 800 * y[-1000:].mean(), rel=1e-12, abs=0)
    assert abs(drift.predicted_s[0] - y.sum() - 800 * line) < 0.1 * drift.error_bound_s[0]
    assert mean.error_bound_s[0] == pytest.approx(
        1e-13 * 800 * 900, rel=0.02
    )  # the drift it misses
    sigma = 800 * np.sqrt(1e-22 / 2 * (1 / 800 + 1 / 1000 + 12 * 900**2 / 1000**3))
    assert drift.error_bound_s[0] == pytest.approx(sigma, rel=2e-3, abs=0)


@pytest.mark.parametrize(("confidence", "sigmas"), [(0.95, 2.2414), (0.5, 1.1490)])
def test_time_to_limit_on_white_fm_is_brownian_motions(confidence, sigmas):
    """The largest |W| up to time 1 stays under `sigmas` so often."""
    found = eigentau.holdover([PowerLaw("wfm", 2)], time_limit_s=300, confidence=confidence)
    assert found.time_to_limit_s == pytest.approx((300 / sigmas) ** 2, rel=0.08)


def test_time_to_limit_on_white_pm_counts_every_sample():
    found = eigentau.holdover([PowerLaw("wpm", 8 * np.pi**2)], time_limit_s=4.5, confidence=0.95)
    assert found.time_to_limit_s == pytest.approx(-np.log(0.95) / (2 * norm.sf(4.5)), rel=0.05)


def test_a_limit_that_is_met_at_once_or_never_says_so():
    white = [PowerLaw("wpm", 8 * np.pi**2)]
    at_once, never = (eigentau.holdover(white, time_limit_s=limit) for limit in (0.1, 1e3))
    assert (at_once.time_to_limit_s, never.time_to_limit_s) == (0, 1e10)
    assert "next sample" in at_once.basis
    assert "not reached" in never.basis


def test_a_datasheets_ageing_and_lines_count_against_a_device():
    quiet, options = [PowerLaw("wfm", 1e-30)], {"predictor": "mean", "confidence": 0.999}
    ageing = eigentau.holdover(quiet, drift_per_s=1e-15, horizon_s=1e4, learn_s=100, **options)
    assert ageing.error_bound_s[0] == pytest.approx(1e-15 * 1e4 * (1e4 + 100) / 2, rel=1e-3)
    cycle = eigentau.holdover(quiet, lines=[Line(200, 1e-9)], horizon_s=100, learn_s=200, **options)
    assert cycle.error_bound_s[0] == pytest.approx(2e-9, rel=1e-3)


def test_a_stationary_phase_is_held_to_its_own_spread():
    lag = Process("markov_phase", 2 / np.tanh(0.5 / 50), time_s=50)
    found = eigentau.holdover(processes=[lag], horizon_s=[25, 5000], confidence=ONE_SIGMA)
    np.testing.assert_allclose(found.error_bound_s, [np.sqrt(1 - np.exp(-1)), 1], rtol=2e-3)


@pytest.mark.parametrize("alpha", [-2.9, -3, -4])
@pytest.mark.parametrize("n", [2000, 1_000_000])
@pytest.mark.slow
def test_the_steepest_laws_are_predicted_with_their_drift(alpha, n):
    noise, horizons = [PowerLaw(alpha, 1e-30), PowerLaw(0, 1e-24)], [n // 100, n // 4]
    records = (eigentau.simulate(n + n // 4, noise, seed=seed).values for seed in range(3))
    for x in records:
        found = eigentau.analyze(
            x[:n], "phase", statistics="ohdev", noise=noise, horizon_s=horizons
        )
        errors = x[n - 1 + np.array(horizons)] - found.holdover.predicted_s
        hadamard = eigentau.intervals(n, noise, statistic="ohdev", grid=horizons).deviation
        assert (np.abs(errors) < 4 * found.holdover.error_bound_s).all()
        assert (found.holdover.error_bound_s < 2.5 * hadamard * horizons).all()
        assert (
            abs(found.frequency.value - (x[n - 1] - x[0]) / (n - 1))
            < 4 * found.frequency.uncertainty
        )


@pytest.mark.parametrize(
    ("options", "field", "allowed"),
    [
        ({"horizon_s": [-5]}, "horizon_s", "from 2 to 200000 s"),
        ({"horizon_s": [0.5]}, "horizon_s", "from 2 to"),
        ({"horizon_s": [1e9]}, "horizon_s", "to 200000 s"),
        ({"horizon_s": [np.nan]}, "horizon_s", "to 200000 s"),
        ({"horizon_s": []}, "horizon_s", "1 to 200 times"),
        ({"time_limit_s": 0}, "time_limit_s", "> 0"),
        ({"time_limit_s": 1, "confidence": 0.99999}, "confidence", "0.999"),
        ({"predictor": "kalman"}, "predictor", "best, mean, drift"),
        ({"learn_s": 1000}, "learn_s", "4 to 198 s"),
        ({"learn_s": 0, "predictor": "mean"}, "learn_s", "2 to 198 s"),
        ({"window_s": (50, 10)}, "window_s", "a later stop"),
        ({"window_s": (10, 10.2)}, "window_s", "a later stop"),
        ({"window_s": (10,)}, "window_s", "a start and"),
        ({"window_s": (0, 1e12)}, "window_s", "to 200198 s"),
    ],
)
def test_a_question_that_makes_no_sense_is_refused_with_the_range(options, field, allowed):
    phase = np.random.default_rng(0).standard_normal(100)
    with pytest.raises(InputError) as refusal:
        eigentau.analyze(phase, "phase", tau0_s=2.0, **options)
    assert refusal.value.field == field
    assert allowed in refusal.value.allowed
