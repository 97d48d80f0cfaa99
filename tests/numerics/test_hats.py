"""Cornered hats, against the textbook formulas and against clocks whose truth is known."""

from itertools import combinations

import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy import special

from benchmarks import hats
from eigentau import InputError, PowerLaw, deviations, hat, simulate
from eigentau.hats import pivot

N, M = 2000, [1, 8, 64]


def clocks(*levels, n=N):
    noises = ([PowerLaw(0, level)] for level in levels)
    return {"ABCDE"[i]: simulate(n, noise, seed=i).values for i, noise in enumerate(noises)}


def pairs_of(x):
    return {(a, b): x[a] - x[b] for a, b in combinations(x, 2)}


def by_name(found, field="variance"):
    return np.array([getattr(c, field) for c in sorted(found.clocks, key=lambda c: c.name)])


@pytest.mark.parametrize("statistic", ["oadev", "mdev", "hdev"])
@pytest.mark.parametrize("levels", [(1, 2, 3), (1, 2, 3, 4, 5)])
def test_variances_are_the_least_squares_ones_of_the_pairs(levels, statistic):
    x = clocks(*levels)
    pairs = pairs_of(x)
    seen = [deviations(v, "phase", statistic=statistic, grid=M).deviation for v in pairs.values()]
    design = [[name in pair for name in x] for pair in pairs]
    expected = np.linalg.lstsq(np.array(design, float), np.square(seen))[0]
    found = hat(pairs, "phase", statistics=statistic, grid=M)
    assert_allclose(by_name(found), expected, rtol=1e-9)
    assert (found.closure, found.warnings) == ((), ())


def test_order_sign_and_a_common_reference_change_nothing():
    x = clocks(1, 2, 3, 1e4)
    reference = x.pop("D")
    plain = hat(pairs_of(x), "phase", grid=M)
    for given in (
        {("C", "B"): x["C"] - x["B"], ("A", "C"): x["A"] - x["C"], ("B", "A"): x["B"] - x["A"]},
        {("A", "B"): x["A"] - x["B"], ("B", "C"): x["B"] - x["C"]},
        {name: values - reference for name, values in x.items()},
    ):
        found = hat(given, "phase", grid=M)
        assert_allclose(by_name(found), by_name(plain), rtol=1e-8)
        assert_allclose(by_name(found, "ci_upper"), by_name(plain, "ci_upper"), rtol=0.01)
    again = hat(pairs_of(x), "phase", grid=M)
    assert (by_name(again, "ci_upper") == by_name(plain, "ci_upper")).all()


def test_separate_counters_drop_out_and_are_reported():
    x, rng = clocks(1, 1, 1, n=40_000), np.random.default_rng(9)
    pairs = {pair: v + rng.standard_normal(v.size) for pair, v in pairs_of(x).items()}
    found = hat(pairs, "phase", grid=[1], confidence=0.999)
    first, second = (np.diff(pairs[pair], 2) for pair in (("A", "B"), ("A", "C")))
    assert_allclose(found.clocks[0].variance, np.mean(first * second) / 2, rtol=1e-9)
    assert all(clock.ci_lower[0] < 0.5**0.5 < clock.ci_upper[0] < 0.8 for clock in found.clocks)
    assert found.closure[0].ci_lower[0] < 3**0.5 < found.closure[0].ci_upper[0] < 1.8


def test_records_are_aligned_by_their_times_and_a_gap_in_one_is_a_gap_in_all():
    x = clocks(1, 2, 3)
    x["B"][700] = np.nan
    given = [
        {"clocks": ["A", "B"], "values": (x["A"] - x["B"])[100:], "epoch_s": 200.0},
        {"clocks": ["A", "C"], "values": (x["A"] - x["C"])[:1900], "epoch_s": 0.0},
    ]
    found = hat(given, "phase", tau0_s=2, grid=M)
    cut = hat({name: values[100:1900] for name, values in x.items()}, "phase", tau0_s=2, grid=M)
    assert (found.n, found.gaps, found.clocks[2].terms[0]) == (1800, 1, 1795)
    assert_allclose(by_name(found), by_name(cut), rtol=1e-9)


def test_an_unresolved_clock_gets_an_upper_limit_above_its_truth():
    found = hat(pairs_of(clocks(1e-4, 25, 100)), "phase", confidence=0.95)
    quiet = found.clocks[0]
    assert (quiet.variance < 0).any()
    assert (quiet.deviation[quiet.variance < 0] == 0).all()
    assert (quiet.ci_lower[quiet.variance < 0] == 0).all()
    assert (quiet.ci_upper > np.sqrt(1e-4 / 2 / quiet.m)).all()


def test_drift_is_announced_or_removed():
    x = clocks(1, 2, 3)
    drifting = {name: x[name] + 1e-3 * i * np.arange(N) ** 2 for i, name in enumerate(x)}
    assert any("remove_drift" in text for text in hat(drifting, "phase", grid=M).warnings)
    removed, never = (hat(v, "phase", grid=M, remove_drift=True) for v in (drifting, x))
    assert_allclose(by_name(removed), by_name(never), rtol=1e-6)


def test_correlated_clocks_and_a_wrong_sign_draw_warnings():
    x = clocks(0.1, 1, 0.1)
    pairs = pairs_of(x | {"C": x["C"] - x["B"]})
    assert "too negative" in hat(pairs, "phase", grid=M).warnings[0]
    pairs["B", "C"] *= -1
    assert "do not close" in hat(pairs, "phase", grid=M).warnings[-1]


@pytest.mark.parametrize("name", ["white FM, 1:25:100", "five clocks, mixed"])
@pytest.mark.slow
def test_intervals_hold_the_truth_about_as_often_as_they_claim(name, monkeypatch):
    monkeypatch.setattr(hats, "M", [1, 8, 64])
    (shares,) = hats.coverage(name, 25)
    assert 58 < shares[0].mean() < 79
    assert 90 < shares[1].mean() < 99.5


@pytest.mark.parametrize(("seen", "expected"), [(-1.0, (0, 1.10)), (2.0, (0.35, 3.96))])
def test_near_zero_the_bounds_are_those_of_feldman_and_cousins(seen, expected):
    """Their Table X, for a unit normal at 95 %."""
    draws = seen + special.ndtri((np.arange(20_000) + 0.5) / 20_000)
    assert_allclose(pivot.bounds_of(draws, 0.95), expected, atol=0.015)


@pytest.mark.parametrize(
    ("pairs", "options", "cause"),
    [
        ({"AB": 50}, {}, "2 clock"),
        ({"AB": 50, "CD": 50}, {}, "do not determine"),
        ({"AB": 50, "BA": 50, "BC": 50}, {}, "twice"),
        ({"AB": 50, "BC": 60}, {}, "50 and 60 values"),
        ({"AB": 50, "BC": 50}, {"statistics": "theo1"}, "cannot use theo1"),
    ],
)
def test_comparisons_that_cannot_be_separated_are_refused(pairs, options, cause):
    with pytest.raises(InputError, match=cause):
        hat({tuple(pair): np.arange(n) ** 0.5 for pair, n in pairs.items()}, "phase", **options)


@pytest.mark.parametrize(("epoch_s", "cause"), [(60.0, "do not overlap"), (0.5, "fall between")])
def test_records_of_different_times_are_refused(epoch_s, cause):
    given = [
        {"clocks": pair, "values": np.arange(50) ** 0.5, "epoch_s": epoch}
        for pair, epoch in ((["A", "B"], 0.0), (["B", "C"], epoch_s))
    ]
    with pytest.raises(InputError, match=cause):
        hat(given, "phase")


def test_short_and_noiseless_records_give_finite_numbers():
    x = clocks(1, 2, 3, n=12)
    for given in (x, x | {"B": x["A"]}, dict.fromkeys(x, np.zeros(100))):
        found = hat(given, "phase")
        assert np.isfinite([by_name(found, "ci_lower"), by_name(found, "ci_upper")]).all()
        assert "not exact" in found.warnings[0]


def test_a_clock_that_blurs_the_others_is_named():
    x = clocks(1, 2, 1e4, 3, 2)
    with_it = hat(pairs_of(x), "phase", grid=M)
    assert [text[:16] for text in with_it.warnings] == ["C is far noisier"]
    del x["C"]
    without = hat(pairs_of(x), "phase", grid=M)
    assert without.warnings == ()
    widths = [by_name(h, "ci_upper")[0] - by_name(h, "ci_lower")[0] for h in (with_it, without)]
    assert (widths[0] > 3 * widths[1]).all()
