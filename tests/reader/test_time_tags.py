"""Time tags give tau0 and the place of each sample."""

from datetime import datetime, timedelta

import numpy as np
import pytest

from tests.reader.helpers import assert_values, lines, read, refusal

START = datetime(2024, 2, 29, 23, 55)


def formatted(pattern):
    return lambda t: (START + timedelta(seconds=t)).strftime(pattern)


TAGS = {
    "elapsed": lambda t: f"{t:.3f}",
    "unix": lambda t: f"{1.7e9 + t:.3f}",
    "unix ms": lambda t: f"{1.7e12 + 1e3 * t:.0f}",
    "mjd": lambda t: f"{60369.99 + t / 86400:.6f}",
    "iso": formatted("%Y-%m-%dT%H:%M:%S.%fZ"),
    "iso with a zone": formatted("%Y-%m-%dT%H:%M:%S.%f-03:30"),
    "iso with a space": formatted("%Y-%m-%d %H:%M:%S.%f"),
    "iso basic": formatted("%Y%m%dT%H%M%S.%f"),
    "digits only": formatted("%Y%m%d%H%M%S.%f"),
    "day first": formatted("%d.%m.%Y %H:%M:%S.%f"),
    "month first": formatted("%m/%d/%Y %I:%M:%S.%f %p"),
    "month by name": formatted("%d-%b-%Y %H:%M:%S.%f"),
    "time of day": formatted("%H:%M:%S.%f"),
}


def tagged(times, tag=str, delimiter=" "):
    return lines(f"{tag(t)}{delimiter}{k % 5}.5" for k, t in enumerate(times))


def places(reading):
    return np.flatnonzero(~np.isnan(reading.values)).tolist()


@pytest.mark.parametrize("delimiter", [" ", ","])
@pytest.mark.parametrize("tag", TAGS.values(), ids=TAGS)
def test_jittering_tags_with_holes(tag, delimiter):
    kept = [k for k in range(100) if k not in (7, 40, 41, 42)]
    times = 10 * np.array(kept) + np.random.default_rng(1).uniform(0, 0.3, len(kept))
    reading = read(tagged(times.tolist(), tag, delimiter), data_type="phase")
    assert (reading.tau0_s, places(reading), reading.warnings) == (10, kept, ())


def test_date_and_time_in_separate_named_fields():
    rows = tagged(range(0, 600, 60), formatted("%Y-%m-%d;%H:%M"), ";")
    reading = read("Date;Time;Phase\n" + rows, column="3")
    assert (reading.tau0_s, reading.report.time_column) == (60, "Date Time")


def test_a_change_of_zone_is_no_gap():
    tags = ["2024-03-31T01:59:58+01:00", "2024-03-31T01:59:59+01:00", "2024-03-31T03:00:00+02:00"]
    assert places(read(tagged(tags), data_type="phase")) == [0, 1, 2]


def test_an_hour_skipped_in_local_time_draws_a_warning():
    times = [t for t in range(0, 30_000, 60) if not 600 <= t < 4200]
    reading = read(tagged(times, formatted("%Y-%m-%d %H:%M:%S")), data_type="phase")
    assert "summer time" in reading.warnings[0]


def test_day_and_month_that_could_be_swapped():
    overnight = ["03/04/2024 23:59:58", "03/04/2024 23:59:59", "04/04/2024 00:00:00"]
    reading = read(tagged(overnight), data_type="phase")
    assert places(reading) == [0, 1, 2]
    assert "day or the month" in reading.warnings[0]
    yearly = ["01/02/2021", "02/03/2022", "03/04/2023"]
    assert refusal(tagged(yearly), data_type="phase").field == "time_column"


@pytest.mark.parametrize("tau0_s", [1, 2, 5])
def test_mjd_rounded_to_nearly_a_whole_step(tau0_s):
    kept = [k for k in range(400) if k not in (100, 250, 251)]
    content = tagged(kept, lambda k: f"{60000.1 + k * tau0_s / 86400:.5f}")
    reading = read(content, data_type="phase")
    assert (reading.tau0_s, places(reading)) == (tau0_s, kept)


def test_whole_seconds_that_hide_a_fractional_spacing():
    assert read(tagged(int(2.5 * k) for k in range(200)), data_type="phase").tau0_s == 2.5
    content = "t phase\n" + tagged(11 * k // 10 for k in range(200))
    assert refusal(content).field == "tau0_s"
    assert read(content, tau0_s=1.1).report.gaps == 0


@pytest.mark.parametrize("tau0_s", [1 / 3, 1 / 1024, 0.1, 1.0003, 86400])
def test_the_spacing_is_rounded_only_as_far_as_the_tags_allow(tau0_s):
    content = tagged(range(300), lambda k: f"{k * tau0_s:.7f}")
    assert read(content, data_type="phase").tau0_s == tau0_s


def test_steps_are_counted_across_a_hole_much_longer_than_the_data():
    kept = [*range(200), *range(50_000, 50_200)]
    times = np.array(kept) + np.random.default_rng(2).uniform(0, 0.06, len(kept))
    reading = read(tagged(times.tolist(), TAGS["unix"]), data_type="phase")
    assert (reading.tau0_s, places(reading)) == (1, kept)


def test_most_samples_missing():
    kept = [0, *(1 + np.flatnonzero(np.random.default_rng(3).random(1000) < 0.3)).tolist()]
    reading = read(tagged(kept, lambda k: 30 * k), data_type="phase")
    assert (reading.tau0_s, places(reading)) == (30, kept)


def test_row_numbers_show_gaps_but_not_the_spacing():
    reading = read(tagged([1, 2, 3, 5, 6]), data_type="phase", tau0_s=300)
    assert (reading.tau0_s, places(reading)) == (300, [0, 1, 2, 4, 5])


@pytest.mark.parametrize("step", [1000, 3.7])
def test_tags_that_may_not_be_seconds_draw_a_warning(step):
    content = tagged(range(20), lambda k: f"{step * k:.1f}")
    assert "seconds" in read(content, data_type="phase").warnings[0]


def test_a_clock_that_was_not_used_draws_a_warning():
    content = tagged(range(20), lambda k: f"60000 {30 * k}")
    assert "time_column" in read(content, data_type="phase", column="3").warnings[0]
    assert read(content, data_type="phase", column="3", time_column="2").tau0_s == 30


def test_a_clock_after_the_values():
    rows = lines(f"{k % 3}.5,{5 * k}" for k in range(9))
    assert read("W [RAD S^-1],#timestamp [ms]\n" + rows).tau0_s == 0.005
    assert "time_column" in read(rows, data_type="phase", column="1").warnings[0]


def test_tags_that_could_be_mjd_or_seconds():
    content = tagged(range(50_000, 50_010))
    assert "time_unit" in read(content, data_type="phase").warnings[0]
    assert read(content, data_type="phase", time_unit="s").tau0_s == 1
    assert read(content, data_type="phase", tau0_s=1).warnings == ()
    tenths = tagged(range(20), lambda k: f"{50_000 + k / 10:.1f}")
    assert refusal(tenths, data_type="phase").field == "time_unit"


@pytest.mark.parametrize("tau0_s", [1, 10, 60, 3600])
def test_elapsed_days_are_not_taken_for_seconds(tau0_s):
    content = tagged(range(50), lambda k: f"{k * tau0_s / 86400:.9f}")
    assert refusal(content, data_type="phase").field == "time_unit"
    assert read(content, data_type="phase", time_unit="mjd").tau0_s == tau0_s


@pytest.mark.parametrize(
    ("fault", "cause"),
    [([35], "goes back"), ([39], "uneven"), ([40.8, 42.8, 44.8], "uneven")],
)
def test_tags_off_the_grid_are_refused_at_their_line(fault, cause):
    content = tagged([*range(0, 40, 2), *fault])
    error = refusal(content, data_type="phase")
    assert (error.field, error.line) == ("time_column", 21)
    assert cause in error.cause
    assert read(content, data_type="phase", time_column="none", tau0_s=2).report.gaps == 0


def test_tau0_must_agree_with_the_tags():
    content = tagged(range(100), lambda k: f"{1.00005 * k:.6f}")
    assert read(content, data_type="phase", tau0_s=1).tau0_s == 1
    assert refusal(content, data_type="phase", tau0_s=0.5).field == "tau0_s"


def test_timestamps_give_phase_against_the_nominal_period():
    content = lines(f"{100 + 0.1 * k + 1e-9 * k:.9f}" for k in (0, 1, 2, 4, 5))
    reading = read(content, data_type="timestamps")
    assert (reading.data_type, reading.tau0_s) == ("phase", 0.1)
    assert_values(reading, [0, -1e-9, -2e-9, np.nan, -4e-9, -5e-9], rtol=1e-12)
    assert refusal(content, data_type="phase", tau0_s=0.1).field == "data_type"
