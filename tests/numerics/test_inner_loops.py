"""The compiled loops of the screening and the fit, against plain dense algebra and SciPy."""

import numpy as np
import pytest
from scipy import optimize

from eigentau.estimators.filters import Filter
from eigentau.fitting.levels import deviance, likeliest_levels
from eigentau.fitting.periodogram import Periodogram, Taper
from eigentau.screening import shocks
from eigentau.series.record import Record
from eigentau.series.stretches import Stretches


@pytest.mark.parametrize("n", [18, 55, 163, 1000, 2251, 30_001])
def test_the_periodogram_is_that_of_a_plain_fft(n):
    record = Record(np.random.default_rng(n).standard_normal(n), 1.0)
    taper = Taper.of(n, Stretches.of(record))
    tapered = taper.apply(record.phase)
    truth = np.abs(np.fft.rfft(tapered)) ** 2 / (taper.weights**2).sum()
    np.testing.assert_allclose(Periodogram.of(tapered, taper).density, truth, atol=1e-11)


def test_an_offset_costs_a_strided_box_no_digits():
    phase = np.random.default_rng(1).integers(-9, 9, 4000) * 2.0**-52
    term = Filter((64, 64), box=64, stride=32)
    np.testing.assert_array_equal(term.terms(1.5 + phase), term.terms(phase))


@pytest.mark.parametrize("seed", range(40))
def test_no_levels_nearby_are_likelier(seed):
    """Some cases have more components than rows, or two that are alike; half hold a sum."""
    rng = np.random.default_rng(seed)
    f = np.geomspace(1e-3, 0.5, rng.choice([4, 12, 60]))
    design = (f / 0.02) ** np.r_[2, 1, 0, -1, -2, rng.choice([0, 0.5, 1e-6])][:, None]
    edf = 2 + 1000 * f
    true = rng.lognormal(size=6) * np.r_[rng.random(5) < 0.5, True]
    measured = true @ design * rng.chisquare(edf) / edf
    shares = np.array([0, 0, 1.0, 0, 0, 1.0]) * (seed % 2)
    held = 1.2 * shares @ true
    levels, fitted = likeliest_levels(design, measured, edf, measured, 1e-6, shares, held)
    assert levels.min() >= 0
    assert shares @ levels == pytest.approx(held, rel=1e-3, abs=0)
    np.testing.assert_allclose(fitted, levels @ design, rtol=1e-12)

    def cost(trial):
        ratio = measured / (trial @ design)
        return edf @ (ratio - np.log(ratio) - 1)

    same_sum = {"type": "eq", "fun": lambda trial: shares @ (trial - levels)}
    best = optimize.minimize(
        cost, levels + 0.01, bounds=[(1e-12, None)] * 6, constraints=[same_sum] * (seed % 2)
    )
    assert deviance(measured, fitted, edf) < best.fun + 0.01


def test_the_shocks_are_those_of_generalised_least_squares():
    n, variances, rng = 60, np.array([0.1, 0.2, 0.01]), np.random.default_rng(1)
    t, phase = np.arange(n), rng.standard_normal(n).cumsum()
    shapes = np.array([np.eye(n), t[:, None] >= t, np.maximum(t[:, None] - t, 0)], float)
    flags, levels = np.zeros(n, np.uint8), np.tile(variances[:, None], n)
    levels[1:, 0] = shocks.FREE  # the offset and the rate are unknown
    for kind, place in ((shocks.OUTLIER, 10), (shocks.PHASE_STEP, 20), (shocks.FREQUENCY_STEP, 40)):
        flags[place], levels[kind, place] = 1 << kind, shocks.FREE
    flags[30:33] = 1 << shocks.MISSING
    seen = shapes[:, flags != 1 << shocks.MISSING]
    root = np.linalg.qr(np.vstack((seen * levels[:, None] ** 0.5).transpose(0, 2, 1)), "r").T
    whitened = np.linalg.solve(root, seen)

    found = shocks.smooth(phase, flags, variances, sigmas=5.0)
    scores = np.linalg.solve(root, phase[flags != 1 << shocks.MISSING]) @ whitened
    np.testing.assert_allclose(found.scores, scores, atol=1e-4)
    np.testing.assert_allclose(found.variances, (whitened**2).sum(axis=1), atol=1e-4)


def test_every_shock_that_stands_out_is_listed():
    phase = 100 * np.random.default_rng(1).standard_normal(20_000)
    found = shocks.smooth(phase, np.zeros(phase.size, np.uint8), np.array([1, 0, 1e-12]), 5.0)
    assert np.isin(np.flatnonzero(np.abs(phase) > 15), found.places).all()
