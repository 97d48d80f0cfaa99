import numpy as np
import pytest
from numpy.testing import assert_allclose

from benchmarks import accuracy
from eigentau import PowerLaw, eigenspectrum
from eigentau.eigenspectra.solver import Solver
from eigentau.eigenspectra.spectrum import complete
from eigentau.estimators.statistics import STATISTICS, look_up
from eigentau.noise.laws import MODELS
from eigentau.predictions.monte_carlo import monte_carlo
from eigentau.series.drift import Drift
from eigentau.series.record import make_record
from tests.numerics import oracle

MIXTURE = [PowerLaw(2, 30.0), PowerLaw(1, 3.0), PowerLaw(-0.6, 0.3), PowerLaw(-2, 1e-3)]
STEADY = [
    PowerLaw(2, 30.0),
    PowerLaw(1, 3.0),
    PowerLaw(0, 0.5),
]  # under which a time error converges
FORMS = [name for name, statistic in STATISTICS.items() if statistic.has_exact_distribution]
PARENTS = {"totdev": "oadev", "mtotdev": "mdev", "ttotdev": "tdev", "htotdev": "ohdev"}


def drift_remover(values, data_type):
    """The matrix that takes the least-squares line through the frequency out of the phase."""
    n = values.size + (data_type == "frequency")
    known = np.flatnonzero(~np.isnan(values))
    starts, ends = (known[:-1], known[1:]) if data_type == "phase" else (known, known + 1)
    frequency = (np.eye(n)[ends] - np.eye(n)[starts]) / (ends - starts)[:, None]
    slope = np.polyfit((starts + ends) / 2, frequency, 1, w=np.sqrt(ends - starts))[0]
    return np.eye(n) - np.outer((np.arange(n) - (n - 1) / 2) ** 2 / 2, slope)


@pytest.mark.parametrize("model", MODELS)
@pytest.mark.parametrize("name", FORMS)
@pytest.mark.parametrize(
    ("data_type", "gaps", "drift"),
    [
        ("phase", [], False),
        ("phase", [], True),
        ("phase", [20, 21, 40], True),
        ("frequency", [23], False),
        ("frequency", [23], True),
    ],
)
@pytest.mark.slow
def test_eigenvalues_are_those_of_the_brute_force_matrix(model, name, data_type, gaps, drift):
    n, m, tau0 = 48 + len(gaps), 4, 0.5
    dead, lag = (3, 2) if name == "deadtime" else (0, 1)
    values = np.zeros(n - (data_type == "frequency"))
    values[gaps] = np.nan
    matrix, terms = oracle.untouched(
        name, *oracle.rows(name, n, m, tau0, dead, lag), values, data_type
    )
    noise, order = (STEADY, 1) if name == "tierms" else (MIXTURE, 2)
    parent, term = oracle.rows(PARENTS.get(name, name), n, m, tau0, dead, lag)
    true_variance = oracle.eigenvalues(parent[term == 0], 1, noise, model, tau0, order).sum()
    if drift:
        matrix = matrix @ drift_remover(values, data_type)
    expected = oracle.eigenvalues(matrix, terms, noise, model, tau0, order)

    record, (statistic,) = make_record(values, data_type, tau0), look_up([name], dead, lag)
    solver = Solver(n, noise, tau0, model, drift=Drift.of(record) if drift else None)
    spectrum = solver.spectrum(statistic, m, statistic.estimator(m).kept(record))
    found = np.repeat(spectrum.eigenvalues, spectrum.multiplicities)
    assert spectrum.terms == terms
    assert_allclose(
        np.pad(found, (0, expected.size - found.size)), expected, atol=1e-9 * expected[0]
    )
    assert_allclose(spectrum.variance / spectrum.bias, true_variance, rtol=1e-9)
    assert_allclose(spectrum.edf, expected.sum() ** 2 / (expected @ expected), rtol=1e-9)
    probabilities = [0.005, 0.5, 0.995]
    assert_allclose(
        spectrum.quantiles(probabilities), complete(expected, terms).quantiles(probabilities), 1e-9
    )


@pytest.mark.parametrize("name", ["totdev", "mtotdev", "htotdev", "pdev", "tierms", "theo1"])
@pytest.mark.parametrize("n", [5, 6, 10])
def test_every_m_of_a_tiny_record(name, n):
    for m in STATISTICS[name].valid_m(n):
        matrix, term = oracle.rows(name, n, m)
        expected = oracle.eigenvalues(matrix, term[-1] + 1, STEADY, "kasdin", order=1)
        found = eigenspectrum(n, m, STEADY, statistic=name)
        assert_allclose(found.variance, expected.sum(), rtol=1e-9)
        assert_allclose(found.eigenvalues[0], expected[0], rtol=1e-9)


@pytest.mark.parametrize("model", ["kasdin", "bandlimited"])
@pytest.mark.parametrize("alpha", [2, 1, -1, -3])
def test_nothing_jumps_beside_an_integer_alpha(model, alpha):
    at, beside = (
        eigenspectrum(600, 50, [PowerLaw(a, 1)], statistic="ohdev", model=model)
        for a in (alpha, alpha - 1e-11)
    )
    assert_allclose([beside.variance, beside.edf], [at.variance, at.edf], rtol=1e-9)


def test_long_lags_and_long_filters_lose_no_digits():
    n = 3_000_000  # closed forms: second differences of random-walk FM are white
    assert_allclose(eigenspectrum(n, 1, [PowerLaw(-2, 1)]).edf, n - 2, rtol=1e-12)
    assert_allclose(
        eigenspectrum(n, 1, [PowerLaw(-4, 1)], statistic="ohdev").edf, n - 3, rtol=1e-12
    )
    assert_allclose(eigenspectrum(n, 10**6, [PowerLaw(-1, 1)]).variance, 2 * np.log(2), rtol=1e-8)


def test_dead_time_equal_to_the_gate_gives_two_and_a_half_allan_variances():
    noise = [PowerLaw(-2, 1)]
    dead = eigenspectrum(9000, 1000, noise, statistic="deadtime", dead_samples=1000)
    assert_allclose(dead.variance / eigenspectrum(9000, 1000, noise).variance, 2.5, rtol=1e-5)


@pytest.mark.parametrize(
    ("options", "cases", "bound"),
    [
        ({}, 40, 2e-4),
        ({"long": True}, 8, 2e-4),
        ({"names": accuracy.SERIES}, 8, 2e-4),
        ({"drift": True}, 5, 2e-4),
        ({"gaps": True}, 8, 2e-3),
    ],
)
@pytest.mark.slow
def test_the_large_record_path_agrees_with_the_dense_one(options, cases, bound):
    assert max(accuracy.filter_error(seed, **options) for seed in range(1000, 1000 + cases)) < bound


@pytest.mark.parametrize("name", accuracy.FORMS)
@pytest.mark.parametrize("is_rough", [False, True])
@pytest.mark.parametrize("long", [False, True])
@pytest.mark.slow
def test_the_general_forms_short_cuts_agree_with_the_whole_form(name, is_rough, long):
    options = {"gaps": is_rough, "drift": is_rough, "long": long}
    assert max(accuracy.form_error(seed, [name], **options) for seed in (1000, 1001)) < 1e-3


@pytest.mark.parametrize(("name", "n", "m"), [("totdev", 17_887, 8927), ("mtotdev", 9001, 2400)])
def test_a_removed_drift_leans_on_the_ends_of_a_shrunk_record_as_on_the_whole(name, n, m):
    noise = [PowerLaw(1, 1)]
    removed = Drift.of(make_record(np.zeros(n), "phase"))

    def limits():
        solver = Solver(n, noise, 1, "kasdin", drift=removed)
        return solver.spectrum(STATISTICS[name], m).limits(0.99)

    with accuracy.whole_forms():
        whole = limits()
    assert_allclose(limits(), whole, rtol=1e-3)


@pytest.mark.parametrize(
    ("name", "m"),
    [
        ("theo1", 64),
        ("mdev", 300),
        ("pdev", 200),
        ("totdev", 900),
        ("mtotdev", 500),
        ("htotdev", 90),
    ],
)
@pytest.mark.slow
def test_large_record_distributions_fit_simulated_estimates(name, m):
    trial = monte_carlo(5000, m, MIXTURE, statistic=name, runs=1500, seed=1)
    assert trial.spectrum.method != "dense"
    assert trial.ks_p_value > 0.002
