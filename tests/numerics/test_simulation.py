import numpy as np
import pytest
from numpy.testing import assert_allclose

from eigentau import PowerLaw, simulate
from eigentau.noise.colouring import Colouring
from eigentau.noise.covariance import covariance_of
from eigentau.noise.laws import MODELS
from eigentau.noise.model import NoiseModel
from tests.numerics import oracle


@pytest.mark.parametrize("model", MODELS)
@pytest.mark.parametrize("n", [20, 21])
@pytest.mark.parametrize("alpha", [2, 1.5, 1.1, 1.05, 1, 0, -0.88, -1, -2, -2.7, -3, -4])
def test_records_have_exactly_the_covariance_of_their_model(model, n, alpha):
    noise = [PowerLaw(alpha, 2.0), PowerLaw(1.3, 0.5)]
    shape, level = NoiseModel.of(noise).normalised(model, 0.5)
    matrix = oracle.rows("ohdev", n, 2, 0.5)[0]
    found = 0
    for circulant in covariance_of(shape, n).circulants():
        colouring = Colouring(circulant, n, level)
        terms = colouring.apply(np.eye(colouring.inputs)) @ matrix.T
        found += terms.T @ terms
    expected = oracle.covariance(matrix, noise, model, 0.5)
    assert_allclose(found, expected, atol=1e-7 * expected[0, 0])


def test_kasdin_white_fm_wanders_and_fourier_noise_wraps_around():
    def spread(n, model):
        records = (simulate(n, [PowerLaw(0, 2)], seed=s, model=model).values for s in range(400))
        return np.mean([(x[-1] - x[0]) ** 2 for x in records])

    assert_allclose([spread(100, "kasdin"), spread(1600, "kasdin")], [99, 1599], rtol=0.25)
    assert spread(1600, "periodic") < 2


@pytest.mark.parametrize("model", MODELS)
def test_the_shortest_records(model):
    for n in (2, 3, 4):
        assert simulate(n, [PowerLaw(-4, 1)], seed=0, model=model).values.size == n


def test_a_record_that_a_double_cannot_hold_says_so():
    assert "double" in simulate(2_000_000, [PowerLaw(-4, 1)], seed=0).warnings[0]
    assert not simulate(20_000, [PowerLaw(-4, 1)], seed=0).warnings
