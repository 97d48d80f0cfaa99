import mpmath
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from numpy.testing import assert_allclose
from scipy import stats

from eigentau import InputError
from eigentau.eigenspectra.spectrum import complete

P = np.array([1e-12, 1e-6, 0.005, 0.3, 0.5, 0.84, 0.995, 1 - 1e-9])


@pytest.mark.parametrize("dof", [1, 2, 3, 10, 1000, 10**7])
def test_equal_eigenvalues_give_chi_squared(dof):
    spectrum = complete(np.array([1e-30]), dof, np.array([dof]))
    quantiles = np.where(P < 0.5, stats.chi2.ppf(P, dof), stats.chi2.isf(1 - P, dof))
    # SciPy's own far tails are good to about 1e-6 at the largest dof.
    assert_allclose(spectrum.quantiles(P), 1e-30 * quantiles, rtol=1e-10 if dof < 1e6 else 1e-5)
    assert_allclose(
        spectrum.pdf(1e-30 * quantiles), 1e30 * stats.chi2.pdf(quantiles, dof), rtol=1e-7
    )


def test_widely_spread_eigenvalues_against_high_precision_inversion():
    values = 0.3 ** np.arange(12.0)
    spectrum = complete(values, 12)

    def transform(s):
        return mpmath.fprod((1 + 2 * value * s) ** -0.5 for value in values) / s

    at = [0.01, 0.3, 1.5, 12.0]
    with mpmath.workdps(40):
        expected = [float(mpmath.invertlaplace(transform, x)) for x in at]
    assert_allclose(spectrum.cdf(at), expected, rtol=1e-11)


@settings(derandomize=True, max_examples=150, deadline=None, database=None)
@given(
    st.lists(
        st.tuples(st.floats(-12, 0), st.sampled_from([1, 1, 2, 50, 10**6])), min_size=1, max_size=30
    )
)
def test_quantiles_invert_the_cdf(parts):
    exponents, counts = map(np.array, zip(*parts, strict=True))
    spectrum = complete(10.0**exponents, int(counts.sum()), counts)
    assert_allclose(spectrum.cdf(spectrum.quantiles(P)), P, rtol=1e-7)


def test_the_far_ends():
    two = complete(np.array([4.0, 1.0]), 2)
    assert_allclose(two.cdf([0, 1e-300, 1e300]), [0, 0, 1])
    assert_allclose(two.pdf([0, 1e-100, 1e300]), [0.25, 0.25, 0])
    with pytest.raises(InputError, match="infinite"):
        complete(np.array([1.0]), 1).pdf(0)
