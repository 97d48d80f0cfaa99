"""A refusal's advice leads to the right record, and one refusal lists all there is to settle."""

import re
from datetime import datetime, timedelta
from typing import get_args

import numpy as np
import pytest

from api_schemas.reading import ReadingOptions
from eigentau.reader import ReadOptions
from eigentau.reader.formats import FORMATS
from eigentau.reader.options import FormatName, TimeUnit, Unit
from tests.reader.helpers import assert_values, lines, read, refusal, said

NAN = np.nan
PHASE = {"data_type": "phase"}
X = [1.5, -2.5, 3.25, 0.5, -1.75, 2.25]
NS = [x / 1e9 for x in X]
ROWS = [f"{10 * k} {x}" for k, x in enumerate(X)]
HZ = [f"9,999,999.{n}" for n in (875, 750, 500, 625, 250, 125)]
FRACTIONS = [(n / 1000 - 1) / 1e7 for n in (875, 750, 500, 625, 250, 125)]

# The content and options; the field and words of the refusal; what they lead to; the right values.
CASES = {
    "status line": (
        [*X[:3], "PLL locked", *X[3:]],
        PHASE,
        "bad_rows",
        "skip",
        {"bad_rows": "skip"},
        X,
    ),
    "status line and damage": (
        [1.5, "PLL locked", "2.?5", 3.5],
        PHASE,
        "bad_rows",
        "skip",
        {"bad_rows": "skip"},
        [1.5, NAN, 3.5],
    ),
    "damage": ([1.5, "2.?5", 3.5], PHASE, "bad_rows", "gap", {"bad_rows": "gap"}, [1.5, NAN, 3.5]),
    "stray tag": (
        ["t x", *ROWS[:2], "2000 7.5", *ROWS[3:]],
        PHASE,
        "bad_rows",
        "gap",
        {"bad_rows": "gap"},
        [*X[:2], NAN, *X[3:]],
    ),
    "revised row, first": (
        [*ROWS[:3], "20 7", *ROWS[3:]],
        PHASE,
        "repeats",
        "first",
        {"repeats": "first"},
        X,
    ),
    "revised row, last": (
        [*ROWS[:2], "20 7", *ROWS[2:]],
        PHASE,
        "repeats",
        "first",
        {"repeats": "last"},
        X,
    ),
    "revised row, mean": (
        [*ROWS[:2], "20 3", "20 3.5", *ROWS[3:]],
        PHASE,
        "repeats",
        "first",
        {"repeats": "mean"},
        X,
    ),
    "coarse tags": (
        [f"12:00:0{k // 2} {x}" for k, x in enumerate(X)],
        PHASE,
        "time_column",
        "none",
        {"time_column": "none", "tau0_s": 0.5},
        X,
    ),
    "thousands": (HZ, {"nominal_hz": 1e7}, "decimal", "comma if", {"decimal": "point"}, FRACTIONS),
    "grouped digits": (
        ["4.199,1", "4.201,9", "4.201,3"],
        PHASE | {"unit": "s"},
        "decimal",
        "comma if",
        {"format": "hp_counter"},
        [4.1991, 4.2019, 4.2013],
    ),
    "tenths of ns": (
        ["phase (.1ns)", *X],
        {},
        "unit",
        "ns with scale 0.1",
        {"unit": "ns", "scale": 0.1},
        [x / 1e10 for x in X],
    ),
    "scaled frequency": (
        ["y*1e9", *X],
        {"data_type": "frequency"},
        "unit",
        "fractional",
        {"unit": "fractional", "scale": 1e-9},
        NS,
    ),
    "cycles": (["phase (cyc)", *X], {}, "nominal_hz", "the carrier", {"nominal_hz": 1e9}, NS),
    "hertz as phase": (
        [text.replace(",", "") for text in HZ],
        PHASE,
        "data_type",
        "frequency",
        {"data_type": "frequency", "nominal_hz": 1e7},
        FRACTIONS,
    ),
    "unit in prose": (["# we logged it in ns", *X], PHASE, "unit", "s, ms", {"unit": "ns"}, NS),
    "unknown tag unit": (
        ["t (ticks),x", "0,1.5", "2,2.5"],
        PHASE,
        "time_unit",
        "s, ms",
        {"time_unit": "us"},
        [1.5, 2.5],
    ),
    "count under a header": (
        ["# phase (ns)", 100000, *X],
        {},
        "skip_lines",
        "the count",
        {"skip_lines": 2},
        NS,
    ),
    "blank lines": (
        [1.5, "", "", 2.5],
        PHASE,
        "blank_lines",
        "gap or skip",
        {"blank_lines": "gap"},
        [1.5, NAN, NAN, 2.5],
    ),
    "no signal": (
        ["10000000.1", 0, "10000000.2"],
        {"nominal_hz": 1e7},
        "zero_is_gap",
        "true",
        {"zero_is_gap": True},
        [1e-8, NAN, 2e-8],
    ),
}


@pytest.mark.parametrize(
    ("rows", "options", "field", "advice", "more", "expected"), CASES.values(), ids=CASES
)
def test_following_the_advice(rows, options, field, advice, more, expected):
    error = refusal(lines(rows), **options)
    assert (error.field, error.allowed[: len(advice)]) == (field, advice)
    assert_values(read(lines(rows), **options | more), expected, rtol=1e-12)


def test_one_refusal_lists_everything():
    content = "t,a,b\n0,1,2\n1,3,1\n2,x,1\n3,4,5\n3,5,5\n4,1,1\n"
    error = refusal(content)
    assert error.field == "column"
    assert error.cause.endswith("next to settle: data_type, bad_rows at line 4, repeats at line 6")
    reading = read(content, column="a", bad_rows="gap", repeats="last", **PHASE)
    assert_values(reading, [1, 3, NAN, 5, 1])


def followed(content, **options):
    """Read again with the options that the refusal's first remedy spells out."""
    remedy = refusal(content, **options).allowed.split("; ")[0]
    named = dict(re.findall(r"(\w+)=([\w.-]+)", remedy))
    assert named, remedy
    return read(content, **options | named)


WOBBLE = np.array([3, -1, 4, -1, -5, 9, -2, 6, -5, -3]) * 1e-9


@pytest.mark.parametrize("nominal_hz", [1e7, 5e6, 10.23e6, 32768, 19.2e6, 1.5e9])
def test_a_plain_counter_log_gets_one_short_question(nominal_hz):
    content = lines(nominal_hz * (1 + 2e-7 + WOBBLE))
    error = refusal(content)
    assert error.field == "nominal_hz"
    assert len(str(error)) < 170
    assert_values(followed(content), 2e-7 + WOBBLE, rtol=1e-8)


@pytest.mark.parametrize(
    ("reading", "nominal_hz"), [(24, 24e6), (32.768, 32768), (194.4, 194.4e12)]
)
def test_readings_in_a_multiple_of_hertz(reading, nominal_hz):
    content = lines(reading * (1 + WOBBLE))
    assert refusal(content, nominal_hz=nominal_hz).field == "unit"
    assert_values(followed(content, nominal_hz=nominal_hz), WOBBLE, rtol=1e-6)


def test_a_beat_note_is_divided_by_its_carrier():
    content = lines(8e7 + 1.94e14 * WOBBLE)
    assert refusal(content, nominal_hz=1.94e14).field == "carrier_hz"
    reading = followed(content, nominal_hz=1.94e14)
    assert_values(reading, WOBBLE, rtol=1e-12)
    assert (reading.nominal_hz, reading.carrier_hz, reading.warnings) == (8e7, 1.94e14, ())
    assert "no nominal_hz" in said(read(lines(8e7 + 1e9 * WOBBLE), carrier_hz=1.94e14))
    assert_values(read(lines(["phase (cyc)", *X]), nominal_hz=8e7, carrier_hz=1e9), NS, rtol=1e-15)
    assert refusal(lines(["phase (ns)", *X]), carrier_hz=1e9).field == "carrier_hz"


def test_offsets_in_hertz_need_only_their_carrier():
    assert refusal(lines(X), nominal_hz=1e9).allowed.startswith("carrier_hz=1e9 instead")
    assert_values(read(lines(X), carrier_hz=1e9), NS, rtol=1e-15)


def test_tags_that_contradict_the_spacing_get_only_remedies_that_work():
    content = lines(["# tau0: 0.01", *ROWS])
    assert "no tau0_s" not in refusal(content, **PHASE).allowed
    assert followed(content, **PHASE).report.time_column == "1"
    assert followed(lines(["# tau0: 3", *ROWS]), **PHASE).report.time_column == "none"
    assert refusal(lines(ROWS), tau0_s=3, **PHASE).allowed.startswith("no tau0_s; or time_column=")


def test_one_row_between_the_steps_is_named_and_can_be_left_out():
    rows = [f"{43009 + 10 * k}.0 32.18{k:02}" for k in range(20)]
    content = lines(["# GPS UTC", *rows[:9], "43094.0 32.18085", *rows[9:]])
    error = refusal(content, **PHASE)
    assert (error.field, error.line, error.allowed[:4]) == ("bad_rows", 11, "skip")
    reading = read(content, bad_rows="skip", **PHASE)
    assert (reading.tau0_s, reading.values.size, reading.report.gaps) == (864000, 20, 0)


def test_a_block_that_is_repeated_exactly_is_dropped():
    reading = read(lines([*ROWS[:4], *ROWS[1:]]), **PHASE)
    assert_values(reading, X)
    assert "3 row(s) that repeat" in said(reading)


def test_times_that_start_again_are_not_offered_as_repeats():
    assert "goes back" in refusal(lines([*ROWS, "0 7", "10 8"]), **PHASE).cause
    minutes = [*range(0, 180, 10), *range(120, 240, 10)]
    start = datetime(2024, 10, 27)
    rows = (f"{start + timedelta(minutes=t)} {k}.5" for k, t in enumerate(minutes))
    assert "summer time" in refusal(lines(rows), **PHASE).cause


@pytest.mark.parametrize(("first", "last"), [(None, 99999.999999), (0, 99999), (None, 69999.123)])
def test_an_end_marker_does_not_decide_the_time_unit(first, last):
    rows = [f"{59000 + k} {k % 3}.5" for k in range(20)]
    reading = read(lines([f"{first} 0"] * (first is not None) + [*rows, f"{last} 0"]), **PHASE)
    assert (reading.tau0_s, reading.values.size) == (86400, 20)
    assert "end marker" in said(reading)


@pytest.mark.parametrize(
    "header", [["# phase (ns)", "# tau0: 10 s"], ["# phase data, unit: ns", "# data interval 10 s"]]
)
def test_skip_lines_loses_no_statement(header):
    reading = read(lines([*header, 7.5, 8.5, *X]), skip_lines=4)
    assert_values(reading, NS, rtol=3e-16)
    assert (reading.tau0_s, "start_s" in said(reading)) == (10, True)
    overruled = read(lines([*header, *X]), skip_lines=2, unit="s", tau0_s=2)
    assert_values(overruled, X)
    assert overruled.tau0_s == 2


def test_the_schema_offers_the_librarys_options():
    schema = ReadingOptions.model_json_schema()["properties"]
    assert set(schema) == set(ReadOptions.__dataclass_fields__) - {"nominal_hz"}
    for name, choices in (("unit", Unit), ("format", FormatName), ("time_unit", TimeUnit)):
        assert tuple(schema[name]["anyOf"][0]["enum"]) == get_args(choices)
    assert set(get_args(FormatName)) == {*FORMATS, "xlsx", "npy", "mat", "hdf5"}
