"""Processes, lines and drift, against their definitions written out and against Monte Carlo."""

from dataclasses import replace

import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy import integrate, stats

from eigentau import InputError, Line, PowerLaw, Process, eigenspectrum, intervals
from eigentau.eigenspectra.resolution import FINE, FOR_FITTED_NOISE
from eigentau.eigenspectra.solver import Solver
from eigentau.estimators.statistics import STATISTICS, look_up
from eigentau.noise.model import NoiseModel
from eigentau.predictions.monte_carlo import monte_carlo
from eigentau.series.drift import Drift
from eigentau.series.record import make_record
from tests.numerics import oracle

TAU0 = 0.5
PROCESSES = [
    Process("markov_phase", 3.0, time_s=4.0),
    Process("markov_frequency", 2.0, time_s=3.0),
    Process("filtered_phase", 5.0, time_s=4.0, fast_time_s=1.0),
    Process("resonance_phase", 2.0, period_s=6.0, q=3.0),
    Process("resonance_frequency", 1.0, period_s=9.0, q=0.4),
    Process("loop_reference", 4.0, period_s=12.0, q=0.7),
    Process("loop_oscillator", 0.5, period_s=12.0, q=0.7),
]
WHITE_FM = [PowerLaw("wfm", 2.0)]
PROBABILITIES = [0.005, 0.16, 0.5, 0.84, 0.995]


def phase_density(process, f):
    """One-sided, from each filter's transfer function."""
    z, s = np.exp(-2j * np.pi * f * TAU0), 1j * f * process.period_s
    to_phase = TAU0 / (1 - z)

    def lag(time_s):
        return (1 - np.exp(-TAU0 / time_s)) / (1 - np.exp(-TAU0 / time_s) * z)

    def poles():
        return 1 / (s * s + s / process.q + 1)

    transfer = {
        "markov_phase": lambda: lag(process.time_s),
        "markov_frequency": lambda: lag(process.time_s) * to_phase,
        "filtered_phase": lambda: lag(process.time_s) * lag(process.fast_time_s),
        "resonance_phase": poles,
        "resonance_frequency": lambda: poles() * to_phase,
        "loop_reference": lambda: (s / process.q + 1) * poles(),
        "loop_oscillator": lambda: s * s * poles() / (2j * np.pi * f),
    }[process.kind]()
    return process.level * np.abs(transfer) ** 2


def imhof(values, offsets, x):
    """P(sum (sqrt(value) z + offset)^2 < x), by Imhof's integral; the mean over rows of offsets."""

    def integrand(u):
        tilt = 1 - 1j * u * values
        transform = np.exp(0.5j * u * (offsets**2 / tilt).sum(axis=1) - 0.5 * np.log(tilt).sum())
        return (transform.mean() * np.exp(-0.5j * u * x)).imag / u

    scale = 1 / np.sqrt(values @ values + (offsets**2 @ values).mean())
    pieces = scale * np.r_[0, np.geomspace(0.5, 400, 40)]
    parts = (integrate.quad(integrand, *pieces[i : i + 2], limit=400)[0] for i in range(40))
    return 0.5 - sum(parts) / np.pi


@pytest.mark.parametrize("name", ["oadev", "mdev", "hdev", "theo1"])
@pytest.mark.parametrize("process", PROCESSES, ids=lambda process: process.kind)
def test_a_process_has_the_eigenvalues_of_its_spectrum(process, name):
    n, m = 48, 4
    matrix, term = oracle.rows(name, n, m, TAU0)
    nodes, weights = np.polynomial.legendre.leggauss(600)
    f = (nodes + 1) / (4 * TAU0)
    response = matrix @ np.exp(2j * np.pi * TAU0 * np.outer(np.arange(n), f))
    covariance = (response * weights / (4 * TAU0) * phase_density(process, f)) @ response.conj().T
    expected = np.linalg.eigvalsh(covariance.real)[::-1] / (term[-1] + 1)
    spectrum = eigenspectrum(n, m, processes=[process], statistic=name, tau0_s=TAU0)
    found = np.repeat(spectrum.eigenvalues, spectrum.multiplicities)
    assert_allclose(found[:8], expected[:8], rtol=1e-6)
    assert_allclose(spectrum.variance, expected.sum(), rtol=1e-7)


@pytest.mark.parametrize("process", PROCESSES, ids=lambda process: process.kind)
def test_a_process_is_simulated_as_it_is_predicted(process):
    options = {"processes": [process], "tau0_s": TAU0, "runs": 1000, "seed": 3}
    trial = monte_carlo(1500, 16, [PowerLaw(2, 0.1)], **options)
    assert trial.spectrum.method != "dense"
    assert trial.ks_p_value > 0.002


def test_a_slow_smooth_process_loses_no_digits_at_short_tau():
    """Far inside its period, resonant phase noise is random-walk FM."""
    slow = Process("resonance_phase", 1.0, period_s=1e5, q=0.7)
    walk = PowerLaw(-2, 4 * np.pi**2 / 1e5**4)
    found = eigenspectrum(500, 2, processes=[slow]).variance
    assert_allclose(found, eigenspectrum(500, 2, [walk], model="bandlimited").variance, rtol=1e-3)


@pytest.mark.parametrize("name", ["oadev", "mdev", "ohdev", "theo1"])
@pytest.mark.parametrize(("gaps", "removed"), [([], False), ([20, 41], False), ([20], True)])
def test_a_line_and_drift_give_the_brute_force_distribution(name, gaps, removed):
    n, m, line, drift_per_s = 64, 6, Line(17.3, 6.0), 0.3
    values = np.zeros(n)
    values[gaps] = np.nan
    record, (statistic,) = make_record(values, "phase", TAU0), look_up([name])
    matrix, terms = oracle.untouched(name, *oracle.rows(name, n, m, TAU0), values, "phase")
    drift = Drift.of(record) if removed else None
    if removed:
        matrix = matrix - np.outer(matrix @ drift.parabola, drift.on_phase)
    eigenvalues, vectors = np.linalg.eigh(oracle.covariance(matrix, WHITE_FM, "kasdin", TAU0))
    t, phases = TAU0 * np.arange(n), np.arange(64)[:, None] / 64
    means = line.amplitude_s * np.sin(2 * np.pi * (t / line.period_s + phases))
    offsets = (means + drift_per_s * t**2 / 2) @ matrix.T @ vectors / np.sqrt(terms)

    clock = NoiseModel.of(WHITE_FM, lines=[line], drift_per_s=drift_per_s)
    solver = Solver(n, clock, TAU0, "kasdin", drift=drift)
    spectrum = solver.spectrum(statistic, m, statistic.estimator(m).kept(record))
    mean = eigenvalues.sum() / terms + (offsets**2).sum(axis=1).mean()
    assert_allclose(spectrum.variance, mean, rtol=1e-8)
    probabilities = [0.025, 0.84]
    found = [imhof(eigenvalues / terms, offsets, x) for x in spectrum.quantiles(probabilities)]
    assert_allclose(found, probabilities, atol=2e-5)


def test_one_term_with_drift_is_a_non_central_chi_squared():
    spectrum = eigenspectrum(21, 10, WHITE_FM, drift_per_s=0.1)
    expected = 0.1 * stats.ncx2.ppf(PROBABILITIES, 1, 0.5 / 0.1)
    assert_allclose(spectrum.quantiles(PROBABILITIES), expected, rtol=1e-8)
    assert_allclose(spectrum.pdf(expected), 10 * stats.ncx2.pdf(10 * expected, 1, 5), rtol=1e-8)


@pytest.mark.parametrize(
    ("n", "m", "name", "signal"),
    [
        (1000, 100, "oadev", {"lines": [Line(288.0, 400.0)]}),
        (600, 20, "mdev", {"lines": [Line(288.0, 90.0), Line(47.0, 9.0)], "drift_per_s": 0.02}),
        (9000, 2000, "oadev", {"drift_per_s": 2e-5}),
        (9000, 3, "adev", {"lines": [Line(7.3, 30.0)]}),
    ],
)
@pytest.mark.slow
def test_lines_and_drift_are_simulated_as_they_are_predicted(n, m, name, signal):
    trial = monte_carlo(n, m, WHITE_FM, statistic=name, runs=1500, seed=5, **signal)
    assert trial.ks_p_value > 0.002
    assert_allclose(trial.variances.var(), trial.spectrum.variance_of_variance, rtol=0.15)


@pytest.mark.parametrize("m", [2, 300, 4000])
@pytest.mark.parametrize("missing", [0, 0.02])
def test_following_a_signal_in_blocks_changes_little(m, missing):
    n, (statistic,) = 20_000, look_up(["oadev"])
    values = np.where(np.random.default_rng(0).random(n) < missing, np.nan, 0.0)
    kept = statistic.estimator(m).kept(make_record(values, "phase"))
    clock = NoiseModel.of(WHITE_FM, lines=[Line(5100.0, 90.0), Line(7.3, 9.0)], drift_per_s=1e-5)

    def quantiles(resolution):
        solver = Solver(n, clock, 1, "kasdin", resolution=resolution)
        return solver.spectrum(statistic, m, kept).quantiles(PROBABILITIES)

    assert_allclose(quantiles(FINE), quantiles(replace(FINE, signal_blocks=n)), rtol=3e-4)


@pytest.mark.parametrize("n", [2000, 20_000, 100_000])
def test_the_resolution_for_fitted_noise_moves_no_limit_by_a_thousandth(n):
    laws = [PowerLaw(2, 300.0), PowerLaw(0, 1.0), PowerLaw(-2, 1e-8)]
    clock = NoiseModel.of(laws, [Process("markov_frequency", 3.0, 40.0)], [Line(n / 9, 30.0)])
    m = 2 ** np.arange(n.bit_length() - 2)
    fine, coarse = (
        Solver(n, clock, 1, "kasdin", resolution=each).bounds(STATISTICS["oadev"], m, 0.95)
        for each in (FINE, FOR_FITTED_NOISE)
    )
    assert_allclose([coarse.low, coarse.high], [fine.low, fine.high], rtol=1e-3)


def test_strong_drift_gives_the_narrow_limits_that_its_estimate_has():
    found = intervals(4096, WHITE_FM, drift_per_s=1.0, confidence=0.95)
    assert_allclose(found.deviation[10], np.hypot(1024 / 2**0.5, 1 / 32), rtol=1e-12)
    assert 0 < found.limit_upper[10] / found.limit_lower[10] - 1 < 2e-4


@pytest.mark.parametrize(
    ("arguments", "field"),
    [
        ({"kind": "pink", "level": 1}, "processes.kind"),
        ({"kind": "markov_phase", "level": 1}, "processes.time_s"),
        ({"kind": "markov_phase", "level": 1, "time_s": 1, "q": 2}, "processes.q"),
        ({"kind": "markov_phase", "level": 1, "time_s": 1e9}, "processes.time_s"),
        ({"kind": "loop_reference", "level": 1, "period_s": 1, "q": 1}, "processes.period_s"),
    ],
)
def test_an_unusable_process_is_refused_by_its_field(arguments, field):
    with pytest.raises(InputError) as refusal:
        eigenspectrum(100, 1, processes=[Process(**arguments)])
    assert refusal.value.field == field
