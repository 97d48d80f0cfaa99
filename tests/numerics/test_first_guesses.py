"""What a user tries before reading the manual works, or is answered with the right spelling."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

import eigentau
from eigentau.reader import ReadOptions
from tests.shared_data import ROOT

OCXO = ROOT / "examples" / "ocxo.txt"
NOISE = np.random.default_rng(0).standard_normal(5000) * 1e-11


def test_a_path_and_keywords_give_what_the_long_form_does():
    record = eigentau.read_record(OCXO, ReadOptions(nominal_hz=10e6))
    spec, grid = [eigentau.SpecPoint(1, 1e-10)], eigentau.Grid(tau_s=[1, 10])
    (expected,) = eigentau.analyze(record, spec=spec, grid=grid).curves
    for values in (OCXO, str(OCXO), eigentau.read_record(OCXO, nominal_hz=10e6)):
        found = eigentau.analyze(values, nominal_hz=10e6, spec=[(1, 1e-10)], tau_s=[1, 10])
        assert_allclose(found.curves[0].ci_upper, expected.ci_upper)
        assert (found.spec, found.curves[0].verdict) == (tuple(spec), expected.verdict)
    assert list(eigentau.deviations(OCXO, nominal_hz=10e6, m=4).tau_s) == [4]


@pytest.mark.parametrize(
    ("guess", "advice"),
    [
        ({"data_type": "freq"}, "'freq' is not a data type. Allowed: phase, frequency"),
        ({"statistic": "mdev"}, "Did you mean 'statistics'"),
        ({"taus": [1]}, "Did you mean 'tau_s'"),
        ({"confidence": 1e-300}, "confidence: 1e-300 is out of range"),
        ({"tau0": 1}, "Did you mean 'tau0_s'"),
        ({"spec": (1, 1e-10)}, "a list of .tau_s, limit."),
        ({"tau_s": 1, "grid": "all"}, "grid is also given"),
    ],
)
def test_a_wrong_guess_is_told_the_right_one(guess, advice):
    with pytest.raises((TypeError, eigentau.InputError), match=advice):
        eigentau.analyze(NOISE, **{"data_type": "frequency"} | guess)


def test_so_is_one_at_reading():
    with pytest.raises(TypeError, match="Did you mean 'nominal_hz'"):
        eigentau.read_record(OCXO, nominal=10e6)
