"""The habits of each instrument's format, on made-up files."""

import numpy as np
import pytest

from tests.reader.helpers import assert_values, lines, read, refusal

NAN = np.nan


def stable32(rows, **changes):
    header = {"Type": "Phase", "Tau": 10, "Addend": 0, "Multiplier": 1, "Tag Scale": 86400}
    return lines([*(f"{k}: {v}" for k, v in (header | changes).items()), "# Header End", *rows])


def test_stable32_zero_is_a_gap_except_at_the_ends_of_phase():
    rows = [0, 1, 0, 2, 0]
    assert_values(read(stable32(rows)), [0, 1, NAN, 2, 0])
    assert_values(read(stable32(rows, Type="Freq")), [NAN, 1, NAN, 2, NAN])
    assert_values(read(stable32(rows), zero_is_gap=False), rows)
    assert_values(read(lines(rows), data_type="phase"), rows)


def test_stable32_scales_values_and_tags():
    rows = [f"{k / 6:.6f} {k + 1}" for k in (0, 1, 3)]
    reading = read(stable32(rows, Addend=1, Multiplier=1e-9, **{"Tag Scale": 60}))
    assert_values(reading, [2e-9, 3e-9, NAN, 5e-9])
    assert reading.tau0_s == 10
    assert "multiplied" in reading.warnings[0]


def test_a_stable32_header_may_lack_its_end_mark():
    assert_values(read(stable32([1, 2], Multiplier=4).replace("# Header End\n", "")), [4, 8])


@pytest.mark.parametrize("row", ["{}.5", "{0} {0}.5", "{0},{0}.5", "2024-01-01 00:00:00 {}.5"])
@pytest.mark.parametrize("count", [1, 100])
def test_samples_above_a_stable32_header_are_not_dropped(row, count):
    text = lines(map(row.format, range(count))) + stable32([1, 2], Multiplier=4)
    refused = refusal(text)
    assert (refused.field, refused.line) == ("skip_lines", 1)
    assert refused.allowed.startswith(f"{count},")
    assert_values(read(text, skip_lines=count), [4, 8])


def test_samples_above_a_bipm_heading_are_not_dropped():
    text = lines(["59999 1.5", "MJD [UTC-UTC(PTB)]/ns", "60004 2.5", "60009 3.5", "60014 1.0"])
    assert refusal(text).field == "skip_lines"
    assert read(text, skip_lines=1).values.size == 3


def test_a_title_above_a_stable32_header_is_no_sample():
    assert_values(read("10 MHz\n2024-01-01 12:00\n# 5\n" + stable32([1, 2])), [1, 2])


def test_a_stable32_header_cannot_be_contradicted():
    assert refusal(stable32([1, 2]), data_type="frequency").field == "data_type"
    assert refusal(stable32([1, 2]), tau0_s=1).field == "tau0_s"
    assert refusal(stable32([1, 2], Tau=0)).field == "file"


def test_a_keysight_timeout_is_a_gap():
    rows = ["+1.00000000100000E+007", "+9.91000000000000E+037", "+9.99999998000000E+006"]
    assert_values(read(lines(rows), nominal_hz=1e7), [1e-9, NAN, -2e-9], rtol=1e-15)


def ticc(prefix=""):
    events = [(k, name) for k in range(6) for name in "AB" if (k, name) != (3, "B")]
    rows = (f"{prefix}{90 + k}.{'15'[name == 'B']}0000000000{k} ch{name}" for k, name in events)
    return lines(["# timestamp (seconds)", *rows])


@pytest.mark.parametrize("prefix", ["", "000100 000200 000300 000400 000500 600 0.0007 "])
def test_ticc_channels_interleave_and_miss_pulses(prefix):
    error = refusal(ticc(prefix))
    assert (error.field, error.allowed, error.line) == ("channel", "chA, chB", 3)
    assert_values(read(ticc(prefix), channel="chA"), -1e-12 * np.arange(6), rtol=1e-12)
    missed = -1e-12 * np.array([0, 1, 2, NAN, 4, 5])
    assert_values(read(ticc(prefix), channel="b", data_type="phase"), missed, rtol=1e-12)


def test_a_message_among_timestamps_is_not_a_channel():
    content = lines(["1.5 chA", "2.5 chA", "PLL locked", "3.5 chA", "4.5 chA"])
    assert (refusal(content).field, read(content, bad_rows="skip").report.gaps) == ("bad_rows", 0)


def test_ticc_refusals():
    assert refusal(ticc(), channel="C").field == "channel"
    assert refusal(ticc(), channel="A", data_type="frequency").field == "data_type"
    for cut in (2, 8):
        error = refusal(ticc()[:-cut], channel="A")
        assert (error.field, error.line) == ("bad_rows", 12)


@pytest.mark.parametrize("status_word", ["", " FFFFFFFF"])
def test_kk_status_lines_are_skipped_and_reported(status_word):
    rows = [f"240101*00000{k}.25{k}{status_word}  5000000.00{k}  7000000.00{k}" for k in range(6)]
    rows[3] = "240101*000003.100 Measurement interval synchronized"
    reading = read(lines(["", *rows]), column="ch1", nominal_hz=5e6)
    assert_values(reading, 2e-10 * np.array([0, 1, 2, NAN, 4, 5]), rtol=1e-14)
    assert "line 5" in reading.warnings[0]


def rinex(version="3.00", kind="C"):
    rows = [f"{version:>9}{kind:>12}{'RINEX VERSION / TYPE':>59}", f"{'END OF HEADER':>73}"]
    for k in (0, 1, 3):
        rows.append(f"AR LAB1 2024 01 01 00 {5 * k:02}  0.000000  1    0.{k + 1}E-06")
        rows.append(f"AS G01  2024 01 01 00 {5 * k:02}  0.000000  4   -0.{k + 1}D-03  0.1D-10")
        rows.append(" 0.1E-11 -0.2E-13")
    return lines(rows)


@pytest.mark.parametrize("version", ["2.00", "3.04"])
def test_rinex_clocks_are_chosen_by_name(version):
    assert refusal(rinex(version)).allowed == "LAB1, G01"
    reading = read(rinex(version), channel="G01")
    assert_values(reading, [-1e-4, -2e-4, NAN, -4e-4])
    assert (reading.tau0_s, reading.warnings) == (300, ())
    assert_values(read(rinex(version), channel="lab1"), [1e-7, 2e-7, NAN, 4e-7])


def test_other_rinex_files_are_refused():
    assert "clock" in refusal(rinex(kind="O")).cause
