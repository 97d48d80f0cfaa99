import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from numpy.testing import assert_allclose

from eigentau import Grid, InputError, deviations
from eigentau.estimators.statistics import STATISTICS
from tests.numerics import oracle


@settings(derandomize=True, max_examples=400, deadline=None, database=None)
@given(
    name=st.sampled_from(list(STATISTICS)),
    data_type=st.sampled_from(["phase", "frequency"]),
    n=st.integers(30, 70),
    half_m=st.integers(1, 8),
    gaps=st.lists(st.integers(0, 28), max_size=3),
    seed=st.integers(0, 99),
)
def test_every_statistic_is_its_definition(name, data_type, n, half_m, gaps, seed):
    m, tau0 = 2 * half_m if name == "theo1" else half_m, 0.25
    dead, lag = (seed % 4, 1 + seed % 2) if name == "deadtime" else (0, 1)
    phase = np.random.default_rng(seed).standard_normal(n).cumsum()
    values = phase.copy() if data_type == "phase" else np.diff(phase) / tau0
    values[gaps] = np.nan
    matrix, terms = oracle.untouched(
        name, *oracle.rows(name, n, m, tau0, dead, lag), values, data_type
    )
    options = {
        "statistic": name,
        "grid": Grid(m=[m]),
        "tau0_s": tau0,
        "dead_samples": dead,
        "lag": lag,
    }
    if terms == 0:
        with pytest.raises(InputError, match="no term"):
            deviations(values, data_type, **options)
        return
    found = deviations(values, data_type, **options)
    assert found.terms[0] == terms
    assert_allclose(found.deviation**2, np.sum((matrix @ phase) ** 2) / terms, rtol=1e-10)


@pytest.mark.parametrize("name", ["oadev", "mdev", "ohdev", "theo1"])
def test_a_long_record_is_summed_across_chunks(name):
    x, m = np.random.default_rng(0).standard_normal(9001).cumsum(), 1500
    second = x[2 * m :] - 2 * x[m:-m] + x[: -2 * m]
    brackets = (x[:-m] - x[k : k - m] - x[m - k : -k] + x[m:] for k in range(1, m // 2 + 1))
    variance = {
        "oadev": np.mean(second**2) / 2,
        "mdev": np.mean(np.convolve(second, np.ones(m) / m, "valid") ** 2) / 2,
        "ohdev": np.mean((second[m:] - second[:-m]) ** 2) / 6,
        "theo1": sum(np.mean(b**2) / k for k, b in enumerate(brackets, start=1)) / 0.75,
    }[name]
    found = deviations(x, "phase", statistic=name, grid=Grid(m=[m]))
    assert_allclose(found.deviation, np.sqrt(variance) / m, rtol=1e-11)


@pytest.mark.parametrize("name", list(STATISTICS))
def test_a_large_phase_offset_costs_no_digits(name):
    x = np.random.default_rng(1).integers(-50, 50, 3000).astype(float)
    plain, offset = (deviations(x + c, "phase", statistic=name).deviation for c in (0, 2.0**52))
    assert_allclose(offset, plain, rtol=1e-12)


def test_spacings():
    x = np.arange(101.0) ** 3

    def m(name, **grid):
        return deviations(x, "phase", statistic=name, grid=Grid(**grid), tau0_s=0.1).m.tolist()

    assert m("oadev") == [1, 2, 4, 8, 16, 32]
    assert m("oadev", spacing="decade") == [1, 2, 4, 10, 20, 40]
    assert m("mdev", spacing="all") == list(range(1, 34))
    assert m("theo1", spacing="decade") == [2, 4, 10, 20, 40, 100]
    assert m("oadev", tau_s=[0.3, 0.1, 4.9999]) == [3, 1, 50]
    assert m("theo1", tau_s=[0.75]) == [10]
    with pytest.raises(InputError, match=r"multiples of 0\.1 s up to 5 s"):
        m("oadev", tau_s=[0.25])
