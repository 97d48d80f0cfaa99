"""Files that are read rightly only because of one threshold, or one rule for a rare layout."""

import numpy as np
import pytest

from tests.reader.helpers import assert_values, lines, read, refusal, said
from tests.reader.test_containers import npy
from tests.reader.test_instruments import stable32
from tests.reader.test_time_tags import places, tagged

PHASE = {"data_type": "phase"}
X = np.random.default_rng(0).standard_normal(1000).round(3)


def test_a_column_that_is_empty_at_first_is_known_by_its_later_rows():
    late = np.where(np.arange(1000) < 100, np.nan, X)
    rows = (f"{k},{x if k >= 100 else ''},{-x}" for k, x in enumerate(X))
    content = lines(["t,maser,caesium", *rows])
    assert refusal(content, **PHASE).field == "column"
    assert_values(read(content, column="maser", **PHASE), late)


def test_a_long_start_up_log_does_not_outvote_the_rows():
    banner = [f"Calibrating stage {k}" for k in range(40)]
    content = lines([*banner, *(f"{k + 1e-9 * x:.12f} chA" for k, x in enumerate(X, 1))])
    assert read(content).report.format == "ticc"


def test_an_array_s_row_numbers_are_known_by_its_first_rows():
    table = np.column_stack([np.arange(1000), 1.7e9 + 30 * np.arange(1000), X])
    assert read(npy(table), **PHASE).tau0_s == 30


def test_an_array_s_coarse_tags_are_known_by_its_later_rows():
    """The first tags alone would pass for a constant, and be ignored."""
    table = np.column_stack([np.arange(1000) // 50 + 1.7e9, X])
    assert refusal(npy(table), column="2", **PHASE).field == "time_column"


def test_names_far_above_the_rows_are_not_theirs():
    notes = [f"# the door was opened on day {day}" for day in range(1, 8)]
    content = lines(["# time (ms)  phase (ns)", *notes, *(f"{k} {x}" for k, x in enumerate(X))])
    assert read(content, unit="ps", time_unit="s", **PHASE).tau0_s == 1


def test_a_long_comment_is_not_a_column_s_name():
    content = lines(["# delay line trimmed, step size (ps)", *X])
    assert refusal(content, **PHASE).field == "unit"


def test_a_unit_in_a_long_title_is_not_the_values():
    content = lines(["t,second maser minus first maser", *(f"{k},{x}" for k, x in enumerate(X))])
    assert_values(read(content, unit="ns", **PHASE), X / 1e9, rtol=1e-15)


def test_a_unit_among_distant_settings_raises_no_doubt():
    settings = ["# Cable delay (ns): none", *(f"# Input {k}: off" for k in range(25))]
    assert_values(read(lines([*settings, *X]), **PHASE), X)


def test_rows_in_another_layout_are_not_a_footer():
    content = lines([*X[:500], *(f"phase {x}" for x in X[500:540])])
    assert refusal(content, **PHASE).line == 501


def test_a_stable32_header_after_a_long_log_does_not_hide_the_log():
    assert refusal(lines(f"{x:.6e}" for x in X) + stable32(X[:50]), **PHASE).line == 1001


def test_a_long_record_may_have_several_tags_from_a_clock_that_was_not_set():
    tags = [k if k < 5 else 1_700_000_000 + k for k in range(1000)]
    reading = read(tagged(tags), **PHASE)
    assert (reading.values.size, reading.epoch_s) == (995, 1_700_000_005)
    assert "5 row(s)" in said(reading)


def test_an_end_marker_s_digits_are_not_the_resolution_of_the_tags():
    rows = tagged(range(20), lambda k: f"{60000.1 + k / 86400:.5f}")
    reading = read(rows + "99999.999999 0.0\n", **PHASE)
    assert (reading.tau0_s, places(reading)) == (1, list(range(20)))


def test_one_tag_is_refused_only_past_four_tenths_of_a_step():
    def late_by(delay):
        return tagged(range(100), lambda k: f"{10 * k + delay * (k == 50):.1f}")

    assert "of a step" in said(read(late_by(3.5), **PHASE))
    assert "uneven" in refusal(late_by(4.5), **PHASE).cause


def test_the_spacing_to_average_over_is_a_round_one():
    times = np.cumsum([16.013] * 30 + [59.871] * 30 + [23.4] * 5)
    assert "such as 60" in refusal(tagged(times, "{:.3f}".format), **PHASE).allowed


def test_the_given_spacing_counts_the_steps_when_nearly_all_are_holes():
    kept = [0, *range(1, 200, 3)]
    reading = read(tagged(kept, lambda k: f"{100 + 10 * k:.3f}"), tau0_s=10, **PHASE)
    assert places(reading) == kept


def test_daily_values_since_before_1968_are_not_taken_for_seconds():
    content = tagged(range(39_900, 42_000, 10))
    assert refusal(content, **PHASE).field == "time_unit"


def test_no_nominal_frequency_is_guessed_for_readings_far_from_a_round_one():
    content = lines(f"{21_345_678.9 + x:.3f}" for x in X)
    assert "probably" not in refusal(content, data_type="frequency").allowed


def test_phase_with_more_digits_than_a_counter_has_is_not_taken_for_hertz():
    content = lines(f"1700000000.{500 + round(50 * x):012d}" for x in X)
    assert_values(read(content, **PHASE), 1e-12 * (np.round(50 * X) - round(50 * X[0])), 1e-6)


def under(header, row):
    return lines([*header, *(row.format(k=k, x=x) for k, x in enumerate(X, 1))])


def test_a_stated_unit_of_time_is_that_of_the_tags_or_else_of_a_lone_column():
    assert read(under(["# time in ms"], "{k}00 {x}"), unit="s", **PHASE).tau0_s == 0.1
    assert read(under(["# run of the night, time in ns"], "{x}"), **PHASE).report.unit == "ns"


def test_a_column_headed_by_a_number_sign_counts_the_samples():
    assert read(under(["#,phase (ns)"], "500{k:04},{x}"), tau0_s=10).tau0_s == 10


def test_a_comment_that_puts_a_date_over_the_values_does_not_name_them():
    assert_values(read(under(["# MJD 60001"], "{x} {k}"), column="1", **PHASE), X)


@pytest.mark.parametrize(
    ("header", "row", "quoted"),
    [
        (["# units: s, ns", "t,phase"], "{k},{x}", "mentions ns"),
        (["# offset(ns) status"], "A {x}", "mentions ns"),
        (["Time,Offset", "(elapsed),(steps)"], "{k},{x}", "'steps'"),
        (["t,counts/s"], "{k},{x}", "'counts/s'"),
    ],
)
def test_a_unit_that_cannot_be_applied_is_asked_about(header, row, quoted):
    assert quoted in refusal(under(header, row), **PHASE).cause


def test_commas_that_may_group_digits_draw_a_warning():
    content = lines(f"{5 + x:.3f},{100 + k % 900}" for k, x in enumerate(X))
    assert "hp_counter" in said(read(content, column="1", decimal="point", **PHASE))
