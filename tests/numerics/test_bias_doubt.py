"""An interval about a parent deviation leans on the fitted noise for its bias."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

from benchmarks.calibration import CASES, mixture
from eigentau import PowerLaw, analyze, intervals, simulate
from eigentau.estimators.filters import Filter
from eigentau.estimators.statistics import STATISTICS
from eigentau.fitting.frequency_grid import FrequencyGrid

N, M = 1024, np.array([32, 128, 512])


@pytest.mark.parametrize("case", ["flicker PM", "white PM + flicker FM + random-walk FM"])
@pytest.mark.slow
def test_theobr_holds_the_allan_deviation_where_the_fit_is_in_doubt(case):
    """Taken on trust, the fitted ratio holds it in 77 and 85 % of these records."""
    noise, held, widths = mixture(*CASES[case]), [], []
    parent = intervals(N, noise, statistic="oadev", grid=(3 * M // 4).tolist(), confidence=0.95)
    truth = parent.deviation
    for seed in range(60):
        x = simulate(N, noise, seed=seed).values
        options = {"statistics": "theobr", "grid": M.tolist(), "confidence": 0.95, "views": ()}
        curve = analyze(x, "phase", **options).curves[0]
        held.append((curve.ci_lower <= truth) & (truth <= curve.ci_upper))
        widths.append(np.log(curve.ci_upper / curve.ci_lower))
    assert np.mean(held) > 0.88
    assert (np.median(widths, axis=0) < 2 * np.log(parent.ci_upper / parent.ci_lower)).all()


def test_a_given_noise_leaves_no_doubt():
    noise = mixture(*CASES["white PM + white FM"])
    found = analyze(simulate(N, noise, seed=1).values, "phase", statistics="theobr", noise=noise)
    assert_allclose(found.curves[0].widening, 1)


def test_theoh_starts_with_oadevs_intervals_and_ends_with_theobrs():
    x = simulate(N, mixture(*CASES["white PM + white FM"]), seed=2).values
    names = ("theoh", "oadev", "theobr")
    hybrid, early, late = analyze(x, "phase", statistics=names, grid=[8, 128, 400]).curves
    assert_allclose(hybrid.ci_upper, [*early.ci_upper[:2], late.ci_upper[2]])
    assert_allclose(hybrid.ci_lower, [*early.ci_lower[:2], late.ci_lower[2]])
    assert late.widening[1] > 1.05


def test_a_level_that_jumps_widens_theobr_as_it_does_oadev():
    """White PM hides the jumps from Theo1 at a tau where they set the Allan deviation."""
    rng, n = np.random.default_rng(3), 16384
    jumps = rng.standard_normal(n) * (rng.random(n) < 1 / 400)
    x = 10 * rng.standard_normal(n) + np.cumsum(np.cumsum(jumps))
    theobr = analyze(x, "phase", statistics="theobr", grid=[128]).curves[0]
    oadev = analyze(x, "phase", statistics="oadev", grid=[96]).curves[0]
    assert oadev.widening[0] > 1.1
    widths = [np.log(curve.ci_upper / curve.ci_lower) for curve in (theobr, oadev)]
    assert_allclose(*widths, rtol=0.25)


def test_the_hadamard_total_is_widened_where_its_bias_hangs_on_the_mixture():
    x = simulate(N, mixture(*CASES["white PM + flicker FM + random-walk FM"]), seed=4).values
    htotdev, mtotdev = analyze(x, "phase", statistics=("htotdev", "mtotdev"), grid=[8]).curves
    assert htotdev.widening[0] > 1.05
    assert_allclose(mtotdev.widening, 1)


@pytest.mark.parametrize("alpha", [2, 1, 0, -1, -2])
def test_the_hadamard_totals_blend_has_its_bias(alpha):
    noise, cells = [PowerLaw(alpha, 1.0)], FrequencyGrid.for_octaves(11)
    total, parent = (intervals(N, noise, statistic=s, grid=[32]) for s in ("htotdev", "ohdev"))
    form, density = STATISTICS["htotdev"].estimator(32), cells.density(noise[0], "kasdin", N)
    blended = sum(weight * cells.window(Filter(*taps)) @ density for weight, taps in form.blend())
    bias = blended / (cells.window(Filter.like(form)) @ density)
    assert_allclose(bias, (total.deviation / parent.deviation) ** 2, rtol=0.05)
