"""Which rows of a time daemon's log, or of a clock product, are samples; and what their sign is."""

import numpy as np
import pytest

from tests.reader.helpers import assert_values, lines, read, refusal, said
from tests.reader.writers import WRITERS

NS = [3, -1, 4, 1, -5, 9]
SECONDS = [n / 1e9 for n in NS]


def notes(reading):
    return " ".join(reading.report.notes)


@pytest.mark.parametrize("tag", ["lab", "rack 7:", "[p.0.config:6]", "[a b]"])
@pytest.mark.parametrize("prefix", ["phc2sys[{t}]:", "Jun  8 02:15:08 host phc2sys[77]: [{t}]"])
def test_two_clocks_behind_one_message_tag(prefix, tag):
    content = lines(
        f"{prefix.format(t=f'{k}.1')} {tag} {clock} phc offset {sign * n} s2 freq -5 delay 500"
        for k, n in enumerate(NS)
        for clock, sign in (("eth1", 1), ("CLOCK_REALTIME", -1))
    )
    offered = refusal(content).allowed.split(", ")
    assert len(offered) == 2
    for channel in ("eth1", offered[0]):
        assert_values(read(content, channel=channel), SECONDS)
    assert read(content, channel="eth1").name == "eth1"


@pytest.mark.parametrize("clock", ["/dev/ptp0", "eth0 master"])
def test_a_ts2phc_that_runs_free(clock):
    reading = read(lines(f"ts2phc[{k}.001]: {clock} offset {n:10}" for k, n in enumerate(NS)))
    assert_values(reading, SECONDS)
    assert "running free" in said(reading)


def measurements(tests, source="192.0.2.1"):
    return [
        f"2024-01-01 00:00:{8 * k:02} {source} N 2 {passed} 4 4 1.00 {x:.3e} 1.0e-03 1.0e-06"
        for k, (x, passed) in enumerate(zip(SECONDS, tests, strict=True))
    ]


@pytest.mark.parametrize("failed", ["011 111 1111", "111 110 1111", "111 111 1101"])
@pytest.mark.parametrize("options", [{}, {"time_column": "none"}])
def test_a_packet_that_failed_a_test_is_a_gap(failed, options):
    good = ["111 111 1111"] * 6
    content = lines(measurements([*good[:2], failed, *good[3:]]) + measurements(good, "192.0.2.2"))
    reading = read(content, channel="192.0.2.1", **options)
    assert_values(reading, [*SECONDS[:2], np.nan, *SECONDS[3:]], rtol=1e-15)
    assert "1 packet(s)" in said(reading)
    assert read(content, channel="192.0.2.2", **options).warnings == ()


@pytest.mark.parametrize("other", ["DR", "CR", " MS"])
def test_only_biases_make_a_rinex_clock(other):
    header = ["     3.00           CLOCK DATA     RINEX VERSION / TYPE", "END OF HEADER"]
    rows = [f"AR USNO 2024 01 01 00 {k:02} 0.000000 1 {x:.6E}" for k, x in enumerate(SECONDS)]
    rows[2] = f"{other} USNO 2024 01 01 00 02 0.000000 1 1.000000E-03"
    reading = read(lines(header + rows))
    assert_values(reading, [*SECONDS[:2], np.nan, *SECONDS[3:]], rtol=1e-15)
    assert "line 5" in said(reading)


def test_the_sign_is_stated_and_kept():
    behind = read(lines(measurements(["111 111 1111"] * 6)))
    assert "positive means that the local clock is behind" in notes(behind)
    assert_values(behind, SECONDS, rtol=1e-15)
    ahead = read(lines(f"ptp4l[{k}.0]: master offset {n} s2 freq +1" for k, n in enumerate(NS)))
    assert "positive means that the clock is ahead" in notes(ahead)


@pytest.mark.parametrize("name", WRITERS)
def test_every_format_of_phase_speaks_of_its_sign(name):
    writer = WRITERS[name]
    reading = read(writer.text(dict(enumerate(NS * 2))), **writer.options)
    is_said = "sign" in notes(reading) or "late event" in notes(reading)
    assert is_said or reading.report.format == "table" or reading.data_type == "frequency"
