"""The views of a record, against their definitions and against simulation."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

import eigentau
from eigentau.series.record import make_record
from eigentau.views import make_views

TAU0_S = 0.25


def view(name, values, data_type="phase", **options):
    return getattr(make_views({name}, make_record(values, data_type, TAU0_S), **options), name)


def simulated(alpha, seed, n=1025):
    return eigentau.simulate(n, [eigentau.PowerLaw(alpha, 3e-22)], seed=seed, tau0_s=TAU0_S).values


def true_density(alpha, f_hz):
    return 3e-22 * (np.sin(np.pi * f_hz * TAU0_S) / (np.pi * TAU0_S)) ** alpha


@pytest.mark.parametrize("alpha", [2, 1, 0, -1, -2])
def test_the_spectrum_sums_to_the_variance_and_has_the_level_and_slope(alpha):
    phase = simulated(alpha, seed=1, n=100_001)
    psd = view("psd", phase)
    assert_allclose(psd.sy_per_hz @ psd.bandwidth_hz, np.var(np.diff(phase) / TAU0_S), rtol=1e-3)
    assert_allclose(
        np.average(psd.sy_per_hz / true_density(alpha, psd.f_hz), weights=psd.edf), 1, 0.02
    )
    low = psd.f_hz * TAU0_S < 0.1
    weights = np.sqrt(psd.edf[low])
    slope = np.polyfit(np.log(psd.f_hz[low]), np.log(psd.sy_per_hz[low]), 1, w=weights)[0]
    assert abs(slope - alpha) < 0.05


@pytest.mark.parametrize("alpha", [2, 1, 0, -1, -2])
@pytest.mark.parametrize("missing", [0, 0.01])
def test_the_spectrum_s_bars_hold_their_coverage(alpha, missing):
    lost, held = np.random.default_rng(0).random(1025) < missing, []
    for seed in range(80):
        psd = view("psd", np.where(lost, np.nan, simulated(alpha, seed)), confidence=0.9)
        truth = true_density(alpha, psd.f_hz)
        held.append((psd.ci_lower < truth) & (truth < psd.ci_upper))
    assert 0.875 < np.mean(held) < 0.935
    assert np.mean(np.array(held)[:, :4]) > 0.82  # where leakage would show


def test_white_phase_noise_is_flat_in_dbc():
    jitter_s, carrier_hz = 1e-12, 1e7
    phase = np.random.default_rng(0).normal(0, jitter_s, 200_000)
    psd = view("psd", phase, carrier_hz=carrier_hz)
    # The variance in radians is spread over both sidebands, out to 1 / (2 tau0).
    level = 10 * np.log10((2 * np.pi * carrier_hz * jitter_s) ** 2 * TAU0_S)
    assert np.abs(psd.l_dbc_per_hz - level)[psd.edf > 2000].max() < 0.5
    assert view("psd", phase).l_dbc_per_hz.size == 0


@pytest.mark.parametrize("ramp", [0, 1e-6])
def test_one_outlier_and_a_gap_survive_thinning(ramp):
    phase = np.random.default_rng(0).normal(0, 1e-10, 300_007) + ramp * np.arange(300_007)
    phase[123_457] += 2e-9
    phase[200_000:210_000] = np.nan
    seen = view("record", phase)
    assert seen.phase_s.size <= 800
    assert seen.phase_time_s[seen.phase_s.argmax()] == 123_457 * TAU0_S
    assert seen.frequency_time_s[seen.frequency.argmin()] == 123_457 * TAU0_S
    assert_allclose(seen.removed_frequency, ramp / TAU0_S, rtol=1e-6)
    assert_allclose(seen.average_frequency, ramp / TAU0_S, atol=1e-11)
    assert (seen.gap_start_s / TAU0_S, seen.gap_end_s / TAU0_S) == ([199_999], [210_000])
    assert not ((seen.phase_time_s >= 50_000) & (seen.phase_time_s < 52_500)).any()


def test_a_short_record_is_shown_as_it_was_given():
    frequency = 1e-8 + np.random.default_rng(0).normal(0, 1e-11, 50)
    assert_allclose(view("record", frequency, "frequency").frequency, frequency, rtol=1e-12)


def test_each_dynamic_cell_is_the_deviation_of_its_window():
    phase = simulated(0, seed=2, n=2000).copy()
    phase[700:705] = np.nan
    seen = view("dynamic", phase)
    length = round(seen.window_s / TAU0_S)
    assert seen.time_s.size > 200
    for time_s, tau_s, deviation in zip(seen.time_s, seen.tau_s, seen.deviation, strict=True):
        start, m = round(time_s / TAU0_S - (length - 1) / 2), round(tau_s / TAU0_S)
        x = phase[start : start + length]
        squares = (x[2 * m :] - 2 * x[m:-m] + x[: -2 * m]) ** 2
        assert_allclose(deviation, np.sqrt(np.nanmean(squares) / 2) / tau_s, rtol=1e-9)


@pytest.mark.parametrize(
    "values",
    [np.zeros(200), np.arange(3.0), np.tile([1.0, 2, 4, np.nan], 50), np.arange(200.0) ** 2],
)
def test_degenerate_records_give_finite_views(values):
    views = make_views({"record", "psd", "dynamic"}, make_record(values, "phase"), carrier_hz=1e7)
    for part in vars(views).values():
        assert all(np.isfinite(column).all() for column in vars(part).values())


def test_a_range_of_the_record_shows_each_sample_on_the_axes_of_the_whole():
    phase = np.random.default_rng(2).standard_normal(50_000) + 3.0 * np.arange(50_000)
    asked = {"m": 1, "start_s": 100, "tau0_s": 2}
    whole = eigentau.analyze(phase, "phase", **asked).record
    part = eigentau.analyze(phase, "phase", record_range_s=(60_001, 60_700), **asked).record
    assert list(part.phase_time_s) == list(range(60_000, 60_701, 2))
    _, here, there = np.intersect1d(part.phase_time_s, whole.phase_time_s, return_indices=True)
    assert here.size > 2
    assert part.phase_s[here] == pytest.approx(whole.phase_s[there])
    for range_s in ((5, 5), (0, 90), (2e5, 3e5), (1,), (0, np.nan)):
        with pytest.raises(eigentau.InputError, match="record_range_s"):
            eigentau.analyze(phase, "phase", record_range_s=range_s, **asked)
