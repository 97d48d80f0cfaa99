"""A pass must mean pass: the search for the worst point, repeated looks, and ratios."""

import re

import numpy as np
import pytest
from scipy import stats

import eigentau
from benchmarks import verdicts as sweep
from eigentau import Grid, InputError, Line, PowerLaw, SpecPoint

WHITE = [PowerLaw("wfm", 2)]


def planted(seed):
    """A record, a spec that its own estimate breaks by 2 % somewhere, and options for any grid."""
    rng = np.random.default_rng(seed)
    statistic = rng.choice(["oadev", "oadev", "mdev", "tdev", "ohdev", "mtie", "mtie"])
    n, tau0_s = int(rng.integers(1500, 4000)), float(rng.choice([0.01, 1 / 3, 1, 240]))
    lines = [Line(rng.uniform(3, 300), rng.uniform(3, 60))] * (rng.random() < 0.7)
    x = eigentau.simulate(n, [PowerLaw(2, 50), *WHITE], lines=lines, seed=seed).values * 1e-9
    for start in rng.integers(0, n, rng.integers(0, 4)):
        x[start : start + rng.integers(1, 20)] = np.nan
    every = eigentau.deviations(x, "phase", statistic=statistic, grid="all", tau0_s=tau0_s)
    ends = np.sort(np.exp(rng.uniform(0, np.log(every.m[-1] / 3), 2))) * [1, 1.5] * tau0_s
    inside = (ends[0] <= every.tau_s) & (every.tau_s <= ends[1])
    taus_s, values = every.tau_s[inside], every.deviation[inside]
    if rng.random() < 0.4 or not inside.any():  # a notch, which need not fall on a sample
        at, roomy = np.exp(rng.uniform(*np.log(ends))), 100 * every.deviation.max()
        low = np.exp(np.interp(np.log(at), np.log(every.tau_s), np.log(every.deviation))) / 1.02
        corners = (ends[0] * 0.999, roomy), (at * 0.9995, roomy), (at, low), (at * 1.0005, roomy)
    else:  # a straight line, with no corner to give the place away
        slope = np.polyfit(np.log(every.tau_s), np.log(every.deviation), 1)[0] + rng.uniform(
            -0.5, 0.5
        )
        level = (values / taus_s**slope).max() / 1.02
        corners = [(tau_s, level * tau_s**slope) for tau_s in ends]
    grid = [Grid(), Grid(spacing="decade"), Grid(per_decade=1), Grid(m=[1])][rng.integers(4)]
    options = {"statistics": statistic, "tau0_s": tau0_s, "grid": grid, "views": ()}
    return x, [SpecPoint(*corner) for corner in corners], options


@pytest.mark.parametrize("seed", range(80))
@pytest.mark.slow
def test_a_violation_planted_anywhere_never_passes(seed):
    x, spec, options = planted(seed)
    # With bars so short, only finding the very place prevents a pass.
    curve = eigentau.analyze(x, "phase", spec=spec, confidence=0.05, **options).curves[0]
    assert curve.overall_verdict in ("fail", "undecided")
    assert curve.worst_margin < 0


@pytest.mark.parametrize("statistic", ["adev", "hdev"])
def test_a_non_overlapping_curve_is_judged_at_every_m(statistic):
    options = {"statistics": statistic, "noise": WHITE, "confidence": 0.95, "cache": {}}
    for seed in range(12):
        x = eigentau.simulate(2000, WHITE, seed=seed).values
        every = eigentau.analyze(x, "phase", grid=range(60, 201), **options).curves[0]
        level = 0.995 * (every.ci_upper * every.tau_s**0.5).max()
        spec = [(tau_s, level / tau_s**0.5) for tau_s in (60, 200)]
        curve = eigentau.analyze(x, "phase", spec=spec, **options).curves[0]
        assert curve.overall_verdict != "pass"


@pytest.mark.parametrize("statistic", ["oadev", "mtie"])
def test_the_worst_margin_is_that_of_every_m(statistic):
    x = eigentau.simulate(3000, WHITE, lines=[Line(230, 40)], seed=1).values
    spec = (
        [SpecPoint(3, 3), SpecPoint(400, 0.6)]
        if statistic == "oadev"
        else [SpecPoint(3, 30), SpecPoint(400, 250)]
    )
    options = {"statistics": statistic, "spec": spec, "confidence": 0.95}
    found = eigentau.analyze(x, "phase", **options).curves[0]
    every = eigentau.analyze(x, "phase", grid=range(3, 401), **options).curves[0]
    margins = 1 - every.ci_upper / every.limit
    assert found.worst_margin == pytest.approx(margins.min(), abs=0.01)
    assert found.worst_margin == pytest.approx(margins[round(found.worst_tau_s) - 3], abs=2e-3)
    assert found.worst_tau_s not in found.tau_s


def test_a_range_that_gaps_take_is_not_passed():
    y = np.random.default_rng(1).standard_normal(4000)
    y[::100] = np.nan
    curve = eigentau.analyze(y, "frequency", spec=[SpecPoint(1, 99), SpecPoint(200, 99)]).curves[0]
    assert curve.overall_verdict == "undecided"
    assert "to 200 s, because of gaps" in curve.verdict_reason


@pytest.mark.parametrize(("step_s", "verdict"), [(0, "pass"), (6e-8, "undecided"), (2e-7, "fail")])
def test_a_step_that_a_gap_could_hide_is_not_passed(step_s, verdict):
    x = 1e-9 * np.random.default_rng(1).standard_normal(3000) + step_s * (np.arange(3000) > 1100)
    x[1000:1200] = np.nan
    found = eigentau.analyze(x, "phase", statistics="mtie", mask="prtc_a")
    assert found.curves[0].overall_verdict == verdict
    assert any("Gaps could hide an excursion" in warning for warning in found.warnings)


@pytest.mark.parametrize(
    ("data_type", "lost"), [("frequency", slice(0, None, 200)), ("phase", slice(200, 2900))]
)
def test_mtie_is_not_judged_where_no_window_has_both_its_ends(data_type, lost):
    values = 1e-10 * np.random.default_rng(1).standard_normal(3000)
    values[lost] = np.nan
    curve = eigentau.analyze(values, data_type, statistics="mtie", mask="prtc_a").curves[0]
    assert curve.overall_verdict == "undecided"
    assert re.search(r"from 19\d to 273 s, because of gaps", curve.verdict_reason)


def test_an_undecided_verdict_says_how_long_a_record_would_decide():
    y = np.random.default_rng(3).standard_normal(2000)
    options = {"noise": WHITE, "confidence": 0.95, "grid": [10]}
    spec = [SpecPoint(10, 1.03 * eigentau.deviations(y, "frequency", grid=[10]).deviation[0])]
    curve = eigentau.analyze(y, "frequency", spec=spec, **options).curves[0]
    assert curve.overall_verdict == "undecided"
    then = eigentau.intervals(round(curve.record_needed_s), **options)
    assert then.ci_upper[0] / then.deviation[0] == pytest.approx(1.03, abs=0.003)


@pytest.mark.slow
def test_repeated_looks_pass_a_unit_on_its_limit_unless_they_are_sequential():
    plain, sequential = np.mean([sweep.ever_passes("white FM", 1, k) for k in range(150)], axis=0)
    assert plain > 0.15
    assert sequential <= 0.05


def test_sequential_verdicts_leave_the_bars_alone_and_pass_a_good_unit():
    y, spec = np.random.default_rng(3).standard_normal(4000), [SpecPoint(1, 1.1), SpecPoint(9, 0.5)]
    plain, strict = (
        eigentau.analyze(y, "frequency", spec=spec, sequential=flag).curves[0]
        for flag in (False, True)
    )
    np.testing.assert_array_equal(plain.ci_upper, strict.ci_upper)
    assert strict.overall_verdict == "pass"
    assert 0 < strict.worst_margin < plain.worst_margin


@pytest.mark.parametrize("confidence", [0.683, 0.95])
@pytest.mark.parametrize("terms", [(2, 2), (3, 40), (100, 10)])
def test_a_ratio_of_chi_squares_has_fs_interval(terms, confidence):
    """On white FM, the time errors over one sample are independent."""
    options = {"statistics": "tierms", "noise": WHITE, "grid": [1], "confidence": confidence}
    rng = np.random.default_rng(1)
    results = [
        eigentau.analyze(rng.standard_normal(k + 1).cumsum(), "phase", **options) for k in terms
    ]
    found = eigentau.table(results, view="ratio").columns
    expected = stats.f.ppf([(1 - confidence) / 2, (1 + confidence) / 2], *terms) ** 0.5
    ends = np.array([found["ci_lower"][0], found["ci_upper"][0]]) / found["ratio"][0]
    np.testing.assert_allclose(np.log(ends), np.log(expected), rtol=0.04)


@pytest.mark.slow
def test_a_ratio_holds_the_truth_and_says_which_is_better():
    held = np.mean([sweep.ratio_holds(*sweep.PAIRS[0], k) for k in range(60)])
    assert 0.92 <= held <= 0.98
    y = np.random.default_rng(1).standard_normal((2, 4000)) * [[1], [0.8]]
    a, b = eigentau.analyze(y[0], "frequency"), eigentau.analyze(y[1], "frequency", tau0_s=2)
    found = eigentau.table({"A": a, "B": b}, view="ratio").columns
    assert (found["file"][0], found["tau_s"][0], found["verdict"][0]) == ("B", 2, "worse")
    assert found["ratio"][0] == pytest.approx(0.8 * 2**0.5, rel=0.05)
    with pytest.raises(InputError, match="confidence"):
        eigentau.table([a, eigentau.analyze(y[1], "frequency", confidence=0.9)], view="ratio")
