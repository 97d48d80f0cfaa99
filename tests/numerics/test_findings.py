"""Planted events are found at their sample and with their size, and each remedy removes its own."""

from urllib.parse import parse_qsl

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose

from eigentau import InputError, PowerLaw, analyze, deviations, simulate

N, TAU0 = 5000, 2.0
T = np.arange(N)
NOISES = {
    "white PM": [PowerLaw(2, 1.6e-16)],  # 1 ns rms
    "white FM": [PowerLaw(0, 1e-18)],  # 1 ns in each interval
    "mixed": [PowerLaw(2, 8e-17), PowerLaw(0, 2e-19), PowerLaw(-2, 1e-25)],
}


def clock(noise, seed=0, missing=0.0):
    phase = simulate(N, NOISES[noise], seed=seed, tau0_s=TAU0).values
    lost = np.random.default_rng(seed).random(N) < missing
    lost[[0, 1, 1233, 1234, 1235, -2, -1]] = False
    return np.where(lost, np.nan, phase)


def look(values, data_type="phase", **options):
    return analyze(values, data_type, **{"tau0_s": TAU0, "grid": [1, 32], **options})


def remedied(values, finding, data_type="phase"):
    options = {name: text == "true" or float(text) for name, text in parse_qsl(finding.remedy)}
    return look(values, data_type, **options)


@pytest.mark.parametrize("missing", [0, 0.05])
@pytest.mark.parametrize("noise", NOISES)
@pytest.mark.parametrize(
    ("kind", "place", "size"),
    [
        ("outlier", 1234, 15e-9),
        ("outlier", 0, -30e-9),
        ("outlier", N - 1, 1e-3),
        ("phase_step", 1234, -15e-9),
        ("frequency_step", 1234, 5e-9),
    ],
)
def test_an_event_is_found_at_its_sample_with_its_size(kind, place, size, noise, missing):
    shapes = {"outlier": place == T, "phase_step": place <= T}
    values = clock(noise, missing=missing) + size * shapes.get(kind, TAU0 * (T - place).clip(0))
    (finding,) = look(values).findings
    assert (finding.kind, finding.start_s) == (kind, place * TAU0)
    assert_allclose(finding.size, size, rtol=0.2)
    assert remedied(values, finding).findings == ()


def test_a_trifle_is_reported_but_gets_no_remedy():
    values = clock("white PM") - 2e-8 * (T == 0)
    found = look(values)
    (finding,) = found.findings
    rise = (look(values).curves[0].deviation / look(clock("white PM")).curves[0].deviation).max()
    assert_allclose(finding.effect, rise - 1, atol=0.005)
    assert (finding.remedy, found.cleaning) == ("", "")


@pytest.mark.parametrize("size", [1e-6, 1.0])
@pytest.mark.parametrize("run", [slice(0, 7), slice(2000, 2040), slice(2200, 2203), slice(-5, N)])
def test_a_gross_run_is_found_at_the_ends_and_beside_a_gap_among_whole_counts(run, size):
    quiet = np.round(clock("white PM") / 2, 9)
    quiet[2100:2200] = np.nan
    values = quiet.copy()
    values[run] += size
    found = look(values)
    assert found.findings[0].start_s / TAU0 in (T[run][0], T[run][-1] + 1)
    assert found.cleaning == "outlier_sigma=5"
    assert abs(found.drift.value) < 3 * found.drift.uncertainty
    cleaned = look(values, outlier_sigma=5).curves[0]
    assert_allclose(cleaned.deviation, look(quiet).curves[0].deviation, rtol=0.02)


def test_a_step_that_grows_through_its_threshold_moves_the_bars_smoothly():
    quiet = clock("white FM")
    sizes, widths, found = np.geomspace(2e-11, 1e-9, 60), [], []
    for size in sizes:
        result = look(quiet + size * TAU0 * (T - 3000).clip(0), grid=[4, 16])
        widths.append(np.log(result.curves[0].ci_upper / result.curves[0].ci_lower))
        found.append(any(one.kind == "frequency_step" for one in result.findings))
    assert (found[0], found[-1]) == (False, True)
    assert np.exp(np.abs(np.diff(np.log(widths), axis=0))).max() < 1.3


def test_several_events_are_told_apart_and_nothing_is_removed():
    values = clock("mixed") + 4e-7 * (T >= 900) - 2e-8 * (T >= 3000) + 1e-8 * (T - 4000).clip(0)
    values[[100, 2000, 2001]] += 3e-8
    found = look(values)
    effects = [finding.effect for finding in found.findings]
    assert effects == sorted(effects, reverse=True)
    assert sorted((f.start_s / TAU0, f.end_s / TAU0, f.kind) for f in found.findings) == [
        (100, 100, "outlier"),
        (900, 900, "phase_step"),
        (2000, 2001, "outlier"),
        (3000, 3000, "phase_step"),
        (4000, 4000, "frequency_step"),
    ]
    plain = deviations(values, "phase", tau0_s=TAU0, grid=[1, 32])
    assert_allclose(found.curves[0].deviation, plain.deviation, rtol=1e-12)


def test_a_step_inside_a_long_gap_is_found():
    values = clock("white PM") + 3e-8 * (T >= 2100)
    values[2000:2200] = np.nan
    (finding,) = look(values).findings
    assert finding.kind == "phase_step"
    assert 2000 <= finding.start_s / TAU0 <= 2200
    assert remedied(values, finding).findings == ()


def test_a_wild_frequency_is_an_outlier_in_its_own_units():
    values = np.diff(clock("white FM")) / TAU0
    values[777] += 1e-8
    (finding,) = look(values, "frequency").findings
    assert (finding.kind, finding.start_s, finding.end_s) == ("outlier", 1554, 1554)
    assert_allclose(finding.size, 1e-8, rtol=0.15)
    assert remedied(values, finding, "frequency").outliers.tolist() == [777]


@pytest.mark.parametrize("rate", [1.3e-10, -2.7e-9])
def test_wraps_are_found_and_undone(rate):
    whole = clock("mixed") / 10 + rate * T + 3e-8
    wrapped = whole % 1e-7
    (finding,) = look(wrapped).findings
    places = np.flatnonzero(np.diff(whole // 1e-7)) + 1
    assert (finding.kind, finding.count, abs(finding.size)) == ("wrap", places.size, 1e-7)
    assert (finding.start_s, finding.end_s) == (places[0] * TAU0, places[-1] * TAU0)
    undone = remedied(wrapped, finding)
    assert_allclose(undone.curves[0].deviation, look(whole).curves[0].deviation, rtol=1e-8)
    assert_allclose(undone.mean_frequency, rate / TAU0, rtol=0.02)


def test_a_change_of_level_is_placed_and_sized():
    values = clock("white PM") * np.where(T < 3000, 1, 2)
    (finding,) = (one for one in look(values).findings if one.kind == "level_change")
    assert abs(finding.start_s / TAU0 - 3000) < 30
    assert_allclose(finding.size, 2, rtol=0.1)
    assert remedied(values, finding).noise_source == "fitted"


def test_a_warm_up_is_one_finding():
    values = np.diff(clock("white PM")) / TAU0 + 3e-8 * np.exp(-T[1:] / 12)
    (finding,) = look(values, "frequency").findings
    assert finding.start_s == 0
    assert remedied(values, finding, "frequency").findings == ()


def test_a_line_and_drift_are_found_and_removed_on_request():
    quiet = clock("white FM")
    values = quiet + 2e-8 * np.sin(2 * np.pi * T / 41.7) + 1e-13 / 2 * (TAU0 * T) ** 2
    found = look(values)
    assert [finding.kind for finding in found.findings] == ["line", "drift"]
    assert_allclose(found.lines[0].period_s, 83.4, rtol=1e-4)
    assert_allclose([finding.size for finding in found.findings], [2e-8, 1e-13], rtol=0.05)
    cleared = look(values, remove_lines=True, remove_drift=True)
    assert cleared.findings == ()
    assert_allclose(cleared.curves[0].deviation, look(quiet).curves[0].deviation, rtol=0.01)


@pytest.mark.parametrize("missing", [0, 0.05])
@pytest.mark.parametrize("noise", NOISES)
def test_the_drift_scatters_as_its_uncertainty_says(noise, missing):
    records = (clock(noise, seed, missing) for seed in range(40))
    found = [look(values, grid=[1], noise=NOISES[noise]) for values in records]
    pulls = [one.drift_per_s / one.drift_uncertainty_per_s for one in found]
    assert 0.7 < np.sqrt(np.mean(np.square(pulls))) < 1.5


def test_under_white_pm_the_drift_is_as_good_as_a_parabola_fit_and_one_sample_cannot_move_it():
    values = clock("white PM")
    of_parabola = 1e-9 * (720 / N**5) ** 0.5 / TAU0**2
    given = look(values, noise=NOISES["white PM"])
    assert_allclose(given.drift_uncertainty_per_s, of_parabola, rtol=0.15)
    clean = look(values, remove_drift=True, grid=[2048])
    values[0] += 2e-7
    spoiled = look(values, remove_drift=True, grid=[2048])
    assert abs(spoiled.drift_per_s - clean.drift_per_s) < of_parabola / 4


def test_a_range_counts_from_the_first_sample_and_leaves_out_its_end():
    values = clock("white FM") + 3e-10 * TAU0 * T
    values[1500] += 1e-7
    part, sliced = look(values, start_s=2000, stop_s=6000), look(values[1000:3000])
    assert (part.n, part.start_s, part.findings[0].start_s) == (2000, 2000, 3000)
    assert_allclose(part.curves[0].deviation, sliced.curves[0].deviation, rtol=1e-12)
    assert_allclose(part.mean_frequency, (values[2999] - values[1000]) / 1999 / TAU0, rtol=1e-12)
    assert look(values, start_s=2000, outlier_sigma=5).outliers.tolist() == [1500]


@pytest.mark.parametrize(
    ("options", "field"),
    [
        ({"start_s": 1e5}, "start_s"),
        ({"start_s": 50, "stop_s": 40}, "stop_s"),
        ({"wrap_s": 2e-9}, "wrap_s"),
        ({"wrap_s": 1e-7, "data_type": "frequency"}, "wrap_s"),
    ],
)
def test_a_range_or_a_wrap_that_makes_no_sense_is_refused(options, field):
    with pytest.raises(InputError) as refusal:
        look(clock("white FM"), **options)
    assert refusal.value.field == field


def test_a_mask_is_a_gap_and_a_time_index_gives_the_spacing():
    values = clock("white FM")
    spoiled = np.ma.masked_array(np.where(T == 9, 1.0, values), T == 9)
    assert (look(spoiled).gaps, look(spoiled).findings) == (1, ())
    series = pd.Series(values, pd.date_range("2020-01-01", periods=N, freq="2s"))
    found = analyze(series, "phase", statistics="mdev", grid="decade")
    expected = deviations(values, "phase", statistic="mdev", grid="decade", tau0_s=2)
    assert_allclose(found.curves["mdev"].deviation, expected.deviation, rtol=1e-12)
