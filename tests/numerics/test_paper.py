"""The results of N. Ashby's "Discrete Simulation of Power Law Noise", with its misprints set right.

Where the paper has a misprint, the printed form is shown to disagree as well.
"""

import numpy as np
import pytest
from numpy import pi, sin
from numpy.testing import assert_allclose
from scipy import integrate, special

from eigentau import Grid, PowerLaw, deviations, eigenspectrum, intervals
from tests.numerics.oracle import band_integral

ALPHAS = [2, 1, 0, -1, -2, -0.6]


def spectrum(n, m, alpha, model="periodic", **options):
    return eigenspectrum(n, m, [PowerLaw(alpha, 1)], model=model, **options)


def every(found):
    return np.repeat(found.eigenvalues, found.multiplicities)


def response(name, f, s):
    """What multiplies S_y(f) in each variance, at tau0 = 1. The dead time is 3, and r is 2."""
    if name == "theo1":
        inner = sum(
            (sin(pi * f * k) * sin(pi * f * (s - k))) ** 2 / k for k in range(1, s // 2 + 1)
        )
        return 3 * inner / (pi * 0.75 * s * f) ** 2  # printed with 8/3
    if name == "deadtime":  # printed with 2 / (D tau)
        return 2 / s**2 * (sin(pi * f * 2 * (s + 3)) * sin(pi * f * s) / (pi * f)) ** 2
    allan = 2 * sin(pi * f * s) ** 4 / (pi * s * f) ** 2
    if name.startswith("mdev"):
        return allan * (sin(pi * f * s) / (s * sin(pi * f))) ** 2
    return allan * 4 / 3 * sin(pi * f * s) ** 2 if "hdev" in name else allan


@pytest.mark.parametrize("alpha", ALPHAS)
@pytest.mark.parametrize(
    "name", ["adev", "oadev", "mdev", "mdev_single", "ohdev", "theo1", "deadtime"]
)
def test_the_trace_is_the_sum_and_the_integral(name, alpha):
    n, s = 64, 6 if name == "theo1" else 5
    options = {"statistic": name} | ({"dead_samples": 3, "lag": 2} if name == "deadtime" else {})
    f = np.arange(1, n // 2 + 1) / n
    summands = f**alpha * response(name, f, s) / n
    total = summands[:-1].sum() + summands[-1] / 4
    assert_allclose(every(spectrum(n, s, alpha, **options)).sum(), total, rtol=1e-11)
    integral = band_integral(lambda f: f**alpha * response(name, f, s), 4 * s)
    assert_allclose(
        every(spectrum(n, s, alpha, "bandlimited", **options)).sum(), integral, rtol=1e-9
    )


def c_vectors(n, s, alpha, nyquist=0.5):
    """Rows of F and G, one row for each j; and the constant K."""
    index = np.arange(1, n // 2 + 1)
    amplitude = sin(pi * index * s / n) ** 2 / (index / n) ** (1 - alpha / 2)
    amplitude[-1] *= nyquist
    angle = 2 * pi * np.outer(np.arange(1, n - 2 * s + 1) + s, index) / n
    return np.hstack([amplitude * np.cos(angle), (amplitude * sin(angle))[:, :-1]]), 2 / (
        pi * s
    ) ** 2 / n


@pytest.mark.parametrize("alpha", ALPHAS)
@pytest.mark.parametrize("s", [3, 8, 15])
def test_the_full_and_reduced_matrices_share_their_nonzero_eigenvalues(s, alpha):
    n = 32
    c, k = c_vectors(n, s, alpha)
    full = np.linalg.eigvalsh(k / (n - 2 * s) * c.T @ c)[::-1]
    reduced = np.linalg.eigvalsh(k / (n - 2 * s) * c @ c.T)[::-1]
    assert full.size == n - 1
    assert np.count_nonzero(full > 1e-12 * full[0]) == n - 2 * s
    assert_allclose(full[: n - 2 * s], reduced, rtol=1e-7)
    assert_allclose(every(spectrum(n, s, alpha)), reduced, rtol=1e-7)


def test_misprints_in_the_frequency_domain_matrix():
    n, s, alpha = 32, 3, 1
    found, (c, k) = spectrum(n, s, alpha), c_vectors(n, s, alpha)
    # The Nyquist terms of F and G have half amplitude.
    as_printed = c_vectors(n, s, alpha, nyquist=1)[0]
    assert k * np.sum(as_printed[0] ** 2) > 1.03 * found.variance
    # The trace has the exponent 2 - alpha, not 2 - 2 alpha.
    f = np.arange(1, n // 2 + 1) / n
    weighted = k * sin(pi * f * s) ** 4 * np.where(f == 0.5, 0.25, 1)
    assert_allclose(weighted @ f ** (alpha - 2), found.variance, rtol=1e-12)
    assert weighted @ f ** (2 * alpha - 2) < 0.5 * found.variance
    # The variance of the variance carries K^2 / (N - 2s)^2.
    bare = 2 * np.sum((c @ c.T) ** 2)
    assert_allclose(found.variance_of_variance, bare * (k / (n - 2 * s)) ** 2, rtol=1e-12)


def test_misprints_in_the_time_domain_definitions():
    # With the factor 3 a third difference ignores a parabola; with a plus, Theo1 ignores a ramp.
    t = np.arange(40.0)
    assert not deviations(t**2, "phase", statistic="ohdev").deviation.any()
    assert not deviations(t, "phase", statistic="theo1").deviation.any()
    # With s tau0 in its prefactor, Theo1 of white FM is the Allan variance at 0.75 s tau0.
    assert_allclose(spectrum(200, 40, 0, "kasdin", statistic="theo1").variance, 1 / 60, rtol=1e-12)


def test_one_eigenvalue():
    found = spectrum(1024, 400, -1, statistic="adev")
    assert every(found).size == every(spectrum(99, 9, 0, statistic="mdev_single")).size == 1
    assert_allclose(found.limits(0.5), [0.1015, 1.323], rtol=4e-4)
    assert_allclose(found.variance_of_variance, 2 * found.variance**2, rtol=1e-12)
    at = found.variance * np.array([0.01, 0.5, 4])
    assert_allclose(found.cdf(at), special.erf(np.sqrt(at / (2 * found.variance))), rtol=1e-11)
    assert abs(found.cdf(at[1]) - special.erf(at[1] / np.sqrt(2 * found.variance))) > 0.05


@pytest.mark.parametrize(("name", "s"), [("adev", 19), ("oadev", 31)])
def test_two_eigenvalues_give_a_bessel_density(name, s):
    found = spectrum(64, s, -1, statistic=name)
    (e1, e2), at = every(found), np.linspace(0, 6, 25)
    bessel = special.i0e(at / 4 * (1 / e2 - 1 / e1)) * np.exp(-at / (2 * e1))
    assert_allclose(found.pdf(at), bessel / (2 * np.sqrt(e1 * e2)), rtol=1e-10)


@pytest.mark.parametrize(("s", "count"), [(14, 3), (12, 4)])
@pytest.mark.parametrize("at", [0.2, 1.0, 4.0])
def test_the_branch_cut_sum_of_appendix_1(s, count, at):
    found = spectrum(64, s, -1, statistic="adev")
    r = 1 / (2 * every(found))
    assert r.size == count

    def segment(first):
        """From branch point `first` to the next, or to infinity; quad has the singular factors."""
        closed = first + 1 < count
        others = np.delete(r, [first, first + 1] if closed else [first])
        end = r[first + 1] if closed else r[first] + 40 / at
        return integrate.quad(
            lambda y: np.exp(-y * at) / np.sqrt(np.abs(np.prod(y - others))),
            r[first],
            end,
            weight="alg",
            wvar=(-0.5, -0.5 * closed),
            epsabs=0,
            epsrel=1e-11,
        )[0]

    assert_allclose(found.pdf(at), np.sqrt(r.prod()) / pi * (segment(0) - segment(2)), rtol=1e-9)


def test_only_white_pm_repeats_its_eigenvalues():
    # Three terms m apart have covariances 6, -4 and 1, and there are m such chains.
    found = spectrum(100, 20, 2, "bandlimited")
    chain = np.linalg.eigvalsh([[6, -4, 1], [-4, 6, -4], [1, -4, 6]])[::-1]
    assert found.multiplicities.tolist() == [20, 20, 20]
    assert_allclose(found.eigenvalues / found.variance, chain / 360, rtol=1e-12)
    assert spectrum(100, 20, 2).multiplicities.max() >= 19
    assert spectrum(100, 20, 0).multiplicities.max() == 1


@pytest.mark.parametrize(
    ("alpha", "variance"),
    [
        (2, lambda tau: 3 / (8 * pi**2 * tau**3)),  # printed without the 8
        (1, lambda tau: 3 * np.log(256 / 27) / (8 * pi**2 * tau**2)),
        (0, lambda tau: 1 / (4 * tau)),
        (-1, lambda tau: 2 * np.log(3 ** (27 / 16) / 4)),
        (-2, lambda tau: 11 / 20 * pi**2 * tau),
    ],
)
def test_table_1(alpha, variance):
    found = spectrum(6000, 2000, alpha, "bandlimited", statistic="mdev_single")
    assert_allclose(found.variance, variance(2000), rtol=1e-5)


def test_the_models_differ_as_the_docs_say():
    assert_allclose(spectrum(4096, 1, 0, "bandlimited").variance * 2, 0.64, atol=0.005)
    assert_allclose(spectrum(4096, 1, 0, "kasdin").variance * 2, 1, rtol=1e-12)
    assert_allclose(spectrum(4096, 1024, -2).variance / (2 * pi**2 / 3 * 1024), 0.625, atol=0.001)


def test_chi_squared_with_the_exact_edf_is_not_enough():
    found = intervals(1024, [PowerLaw(0, 1)], grid=Grid(m=[256, 400]), confidence=0.95)
    assert_allclose(found.chi2_upper / found.ci_upper, [1.32, 2.34], atol=0.005)
