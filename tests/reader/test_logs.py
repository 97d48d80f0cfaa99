"""The habits of time-transfer files and of daemons' logs, on made-up files."""

import numpy as np
import pytest

from tests.reader.helpers import assert_values, lines, read, refusal, said
from tests.reader.writers import (
    SP3_HEADER,
    WRITERS,
    cggtts_header,
    day_and_second,
    sp3_epoch,
    sp3_row,
    track,
    when,
)

NAN = np.nan
SAMPLES = {0: 0, 1: 5, 2: -3, 3: 8, 4: 1}


def nanoseconds(reading, expected):
    assert_values(reading, 1e-9 * np.array(expected), rtol=1e-12)


def test_cggtts_is_the_mean_over_satellites_without_the_missing():
    tenths = [(10, 30), (20, "+9999999999"), ("***********", "99999999999"), (-10, -20)]
    rows = [
        track(f"G0{s + 1}", 960 * k, x) for k, xs in enumerate(tenths) for s, x in enumerate(xs)
    ]
    nanoseconds(read(lines([*cggtts_header(), *rows])), [2, 2, NAN, -1.5])


def test_cggtts_01_has_numbers_for_satellites_and_no_code():
    rows = [track(f"{k + 8}", 960 * k, 10 * k, code="") for k in range(4)]
    reading = read(lines([*cggtts_header("01"), *rows]))
    nanoseconds(reading, [0, 1, 2, 3])
    assert reading.report.column == "REFGPS"


def test_cggtts_never_mixes_codes_or_systems():
    kinds = [("G01", "L1C", 10), ("G01", "L2P", 20), ("R01", "L1C", 30)]
    rows = [track(name, 960 * k, x + k, code) for k in range(3) for name, code, x in kinds]
    content = lines([*cggtts_header(), *rows])
    assert refusal(content).allowed == "G:L1C, G:L2P, R:L1C"
    assert refusal(content, channel="L1C").field == "channel"
    nanoseconds(read(content, channel="L2P"), [2, 2.1, 2.2])
    nanoseconds(read(content, channel="R:L1C"), [3, 3.1, 3.2])


def test_cggtts_days_join_across_long_steps_and_holes():
    kept = [k for k in range(400) if k not in (88, 89) and not 120 < k < 300]
    rows = [track("G01", 120 + 960 * k + 720 * (k // 89), k, mjd=50722) for k in kept]
    content = lines([*cggtts_header(), *rows[:50], *cggtts_header(), *rows[50:]])
    reading = read(content)
    assert np.flatnonzero(~np.isnan(reading.values)).tolist() == kept
    assert "1680 s was counted as one of 960 s, 4 time(s)" in " ".join(reading.report.notes)
    later = read(lines([*cggtts_header(), *rows[-20:]]))
    assert later.epoch_s - reading.epoch_s == 960 * 380


def test_a_cggtts_checksum_shows_a_changed_digit():
    rows = [track("G01", 960 * k, 111) for k in range(20)]
    rows[5] = rows[5].replace("+111", "+911")
    assert refusal(lines([*cggtts_header(), *rows])).line == 12


def test_a_format_cannot_lose_its_header_to_skip_lines():
    error = refusal(WRITERS["cggtts"].text(SAMPLES), skip_lines=6, column="10", data_type="phase")
    assert (error.field, "start_s" in error.allowed) == ("skip_lines", True)


def test_sp3_missing_and_predicted_clocks():
    clocks = [sp3_row("  1", 1), sp3_row("  1", 999999.999999), sp3_row("  1", 3)[:46]]
    clocks += [sp3_row("  1", -123456.5), f"{sp3_row('  1', 5):75}P"]
    rows = [f"{sp3_epoch(900 * k)}\n{row}\nV  1 1.0 2.0 3.0 4.0" for k, row in enumerate(clocks)]
    reading = read(lines([*SP3_HEADER, *rows, "EOF"]))
    assert_values(reading, [1e-6, NAN, NAN, -0.1234565, 5e-6], rtol=1e-15)
    assert (reading.name, reading.time_scale) == ("G01", "date (GPS)")
    assert "predicted" in said(reading)


def test_an_sp3_clock_that_is_cut_short_is_refused_as_it_was_written():
    error = refusal(WRITERS["sp3"].text(SAMPLES).removesuffix("000\nEOF\n"), channel="G01")
    assert (error.field, error.line) == ("bad_rows", 20)
    assert "'PG01 -18195" in error.cause


def test_a_timelab_scale_factor_is_the_users_call():
    content = 'DBL 0x2D000000 "Scale Factor" 0.5\n' + WRITERS["timelab"].text(SAMPLES)
    assert refusal(content).field == "scale"
    nanoseconds(read(content, scale=0.5), [0, 2.5, -1.5, 4, 0.5])
    assert "announces 40 samples and holds 5" in said(read(content, scale=1))


def test_ntpd_has_a_frequency_too():
    reading = read(WRITERS["loopstats"].text(SAMPLES), column="frequency")
    assert_values(reading, [12.5e-6] * 5, rtol=1e-15)


def test_a_changing_poll_is_averaged_only_on_request():
    times = np.cumsum([0] + [16] * 16 + [67, 65, 66, 64, 67, 66] * 2).tolist()
    row = "{} {:.9f} 12.500 0.000003555 0.001757 4"
    content = lines(row.format(day_and_second(t), 1e-6 * t) for t in times)
    error = refusal(content)
    assert (error.field, "average" in error.allowed) == ("time_column", True)
    assert "none" not in error.allowed
    assert refusal(content, uneven="average").field == "tau0_s"
    reading = read(content, uneven="average", tau0_s=128)
    # A pure frequency offset stays one, wherever in each bin the samples fall.
    np.testing.assert_allclose(np.diff(reading.values) / 128 + reading.frequency_offset, 1e-6)
    assert "averaged" in said(reading)


def test_averaging_even_samples_gives_plain_means():
    content = lines(f"{10 * k} {k % 5}.5" for k in range(12) if k not in (4, 5, 6, 7))
    reading = read(content, data_type="frequency", uneven="average", tau0_s=40)
    assert_values(reading, [2, NAN, 2.5])


CHRONY = {
    "measurements": "N  2 111 111 1111  10 10 1.0 {:10.3e}  2.296e-01  1.577e-05 CB00717B 4B D K",
    "statistics": " 1.234e-06 {:10.3e}  2.000e-06  1.000e-08  3.000e-08 1.0e-01  16   0   8  0.00",
    "refclocks": "   3 N 1  9.000000e-03 {:13.6e}  1.000e-06",
}


@pytest.mark.parametrize("row", CHRONY.values(), ids=CHRONY)
def test_chrony_logs_of_several_sources(row):
    sources = {"192.0.2.1": 1, "PPS": 2}
    content = lines(
        f"{when(16 * k)} {name} {row.format(1e-9 * n * factor)}"
        for k, n in SAMPLES.items()
        for name, factor in sources.items()
    )
    assert refusal(content).allowed == "192.0.2.1, PPS"
    nanoseconds(read(content, channel="PPS"), [0, 10, -6, 16, 2])


def test_chrony_tracking_follows_the_clock_through_a_change_of_source():
    start = f"{when(-5)} 0.0.0.0   0     58.553 1000000.000  0.000e+00 ?  0  0.000e+00\n"
    reading = read(start + WRITERS["chrony"].text(SAMPLES).replace("PPS", "GPS", 2))
    nanoseconds(reading, list(SAMPLES.values()))
    assert "vary" in said(reading)


@pytest.mark.parametrize(
    "row",
    [
        "phc2sys[{t}]: CLOCK_REALTIME phc offset {n} s2 freq   +2238 delay   1302",
        "ts2phc[{t}]: /dev/ptp0 offset {n} s3 freq -2",
        "Jun  8 02:15:08 host ptp4l[5127]: [{t}] master offset {n} s2 freq +22 path delay 20",
        "Jun  8 02:15:08 host ptp4l: [{t}] [p.0.config:6] master offset {n} s2 freq +2",
        "[ 77.000001] host ts2phc[10]: [{t}] eth0 master offset {n} s2 freq -25",
    ],
)
def test_linuxptp_prefixes(row):
    rows = [row.format(t=f"{90 + 2 * k}.125", n=n) for k, n in SAMPLES.items()]
    rows.insert(2, "ptp4l[93.500]: port 1: new foreign master 1c3947.fffe.60f9cc-1")
    reading = read(lines(rows))
    nanoseconds(reading, list(SAMPLES.values()))
    assert (reading.tau0_s, reading.warnings) == (2, ())


def test_linuxptp_keeps_programs_apart_and_leaves_out_the_unlocked():
    states = [0, 1, 2, 2, 0, 2]
    rows = [
        f"ptp4l[{k}.000]: master offset {k} s{state} freq +1 path delay 7\n"
        f"phc2sys[{k}.500]: CLOCK_REALTIME phc offset {-k} s0 freq +0 delay 9"
        for k, state in enumerate(states)
    ]
    assert refusal(lines(rows)).allowed == "phc2sys:CLOCK_REALTIME, ptp4l"
    locking, free = read(lines(rows), channel="ptp4l"), read(lines(rows), channel="phc2sys")
    nanoseconds(locking, [2, 3, NAN, 5])
    nanoseconds(free, [0, -1, -2, -3, -4, -5])
    assert ("3 sample(s)" in said(locking), "running free" in said(free)) == (True, True)


def test_linuxptp_columns_answer_to_their_field_numbers():
    content = WRITERS["linuxptp"].text(SAMPLES)
    nanoseconds(read(content, column="4"), list(SAMPLES.values()))
    nanoseconds(read(content, column="10"), [642] * 5)
    assert refusal(content, column="3").field == "column"


def test_linuxptp_summaries_are_no_samples():
    rows = (f"ptp4l[{k}.5]: rms 3 max 6 freq -6958 +/- 3 delay 74 +/- 1" for k in range(9))
    assert "summaries" in refusal(lines(rows), data_type="phase", column="3").cause


def test_moku_takes_its_carrier_from_the_file_unless_one_is_given():
    content = WRITERS["moku"].text(SAMPLES)
    assert read(content).nominal_hz == 1e7
    nanoseconds(read(content, nominal_hz=5e6), [0, 10, -6, 16, 2])


def test_lady_heather_names_the_right_fields():
    reading = read(WRITERS["lady_heather"].text(SAMPLES), column="osc")
    assert_values(reading, [1e-11] * 5, rtol=1e-15)
    assert reading.data_type == "frequency"


def test_hp_groups_after_a_time_tag_and_with_changing_units():
    readings = ["999.999,1 ns", "1.000,002 us", "1.000,001,5 us", "999.998 ns"]
    content = lines(f"12:00:0{2 * k} {text}" for k, text in enumerate(readings))
    reading = read(content, data_type="phase")
    nanoseconds(reading, [999.9991, 1000.002, 1000.0015, 999.998])
    assert reading.tau0_s == 2


def test_a_time_and_a_count_are_not_one_grouped_number():
    content = lines(f"{k / 8:.3f},{100 + k * 37 % 900} ns" for k in range(20))
    assert read(content, data_type="phase", decimal="point").tau0_s == 0.125


def test_the_format_option_overrules_recognition():
    content = WRITERS["loopstats"].text(SAMPLES)
    options = {"column": "4", "time_column": "none", "data_type": "phase"}
    assert refusal(content, **options).field == "data_type"
    assert_values(read(content, format="table", **options), [12.5] * 5)
    for name in ("sp3", "cggtts", "timelab", "chrony", "linuxptp", "bipm", "ticc", "npy"):
        assert refusal(content, format=name).field in ("file", "format")
