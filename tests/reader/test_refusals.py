"""A refusal names the option that settles it, and the line at fault."""

import gzip

import pytest

from eigentau.errors import TooLargeError
from eigentau.reader import ReadOptions, read_record
from tests.reader.helpers import lines, read, refusal

PHASE = {"data_type": "phase"}
FIXED = lines(f"{1 + k % 3 / 10:.4f}" for k in range(10))
SHORTEST = lines((1 + k % 7 / 7) * 1e-9 for k in range(30))

CASES = {
    "no data type": ("1\n-1\n1\n-1\n", {}, "data_type", 0),
    "contradicted type": ("phase\n1\n2\n", {"data_type": "frequency"}, "data_type", 0),
    "frequency in ns": ("x (ns)\n1\n2\n", {"data_type": "frequency"}, "data_type", 0),
    "contradicted unit": ("phase (ns)\n1\n2\n", {"unit": "ps"}, "unit", 0),
    "unit of unclear column": ("log of counter A (ns)\n0 1.5\n2 2.5\n", PHASE, "unit", 0),
    "power of ten as unit": ("phase (1e-9 s)\n1\n2\n", {}, "unit", 0),
    "angle": ("phase (deg)\n1\n2\n", {}, "nominal_hz", 0),
    "unit for frequency": ("1\n2\n", {"data_type": "frequency", "unit": "ns"}, "unit", 0),
    "wrong nominal": ("10000000.1\n10000000.2\n", {"nominal_hz": 5e6}, "nominal_hz", 0),
    "no signal": ("10000000.1\n0\n10000000.2\n", {"nominal_hz": 1e7}, "zero_is_gap", 2),
    "several columns": ("t,a,b\n0,1,2\n1,3,1\n", PHASE, "column", 0),
    "unknown column": ("t,a\n0,1.5\n1,3.5\n", PHASE | {"column": "c"}, "column", 0),
    "only tags": ("time,x\n0,\n1,\n2,\n", PHASE, "column", 0),
    "unknown tags": ("0,1.5\n1,3.5\n", PHASE | {"time_column": "7"}, "time_column", 0),
    "no channels": ("1\n2\n", PHASE | {"channel": "A"}, "channel", 0),
    "word among values": ("1\n2\nERROR\n3\n", PHASE, "bad_rows", 3),
    "infinity": ("1\ninf\n3\n", PHASE, "bad_rows", 2),
    "absurd value": ("1\n1e99\n3\n", PHASE, "bad_rows", 2),
    "merged lines": ("1.5\n2.53.5\n4.5\n", PHASE, "bad_rows", 2),
    "extra field": ("0 1.5\n1 2.5 7\n2 1.5\n3 0.5\n", PHASE, "bad_rows", 2),
    "a unit of another kind": ("1.5 ns\n2.5 ns\n900 Hz\n1.5 ns\n", PHASE, "bad_rows", 3),
    "sample commented out": ("1.5\n# 99.5\n2.5\n", PHASE, "bad_rows", 2),
    "spreadsheet error": ("1.5\n#DIV/0!\n2.5\n", PHASE, "bad_rows", 2),
    "damaged first value": ("phase (ns)\nca. 1.25\n2.5\n3.5\n", {}, "bad_rows", 2),
    "damaged first tag": ("t,phase (ns)\nx,1.5\n1,2.5\n2,3.5\n", {}, "bad_rows", 2),
    "impossible date": ("2023-02-27 1.5\n2023-02-28 2.5\n2023-02-29 1.5\n", PHASE, "bad_rows", 3),
    "last row without value": ("0,1.5\n1,2.5\n2,1.5\n3", PHASE, "bad_rows", 4),
    "last value without digits": (FIXED + "1.1", PHASE, "bad_rows", 11),
    "last value without exponent": (SHORTEST + "1.28", PHASE, "bad_rows", 31),
    "count above the data": ("10\n" + SHORTEST, PHASE, "skip_lines", 1),
    "skipping everything": ("1\n2\n", PHASE | {"skip_lines": 5}, "skip_lines", 0),
    "timestamps out of order": ("1.0\n2.0\n4.0\n3.0\n", {"data_type": "timestamps"}, "file", 4),
    "two spacings": (lines(f"{int(2.5 * k)}.00 1" for k in range(40)), PHASE, "time_column", 2),
    "Julian dates": ("2460000.5 1.5\n2460001.5 2.5\n2460002.5 1.5\n", PHASE, "time_unit", 0),
    "drift, not time": ("10000000.01 23.5\n10000000.02 23.1\n", PHASE, "time_unit", 0),
    "error for a tag": ("t,x\n#REF!,1.5\n1,2.5\n2,1.5\n", PHASE, "bad_rows", 2),
    "one long line": (", ".join(["1.5", "2.5"] * 20), PHASE, "file", 1),
    "empty": ("", PHASE, "file", 0),
    "only gaps": ("9.91E37\n9.91E37\n", PHASE, "file", 0),
    "workbook": (b"PK\x03\x04 1 2 3", PHASE, "file", 0),
    "binary": (bytes(range(8)) * 50, PHASE, "file", 0),
    "cut gzip": (gzip.compress(FIXED.encode())[:-6], PHASE, "file", 0),
    "unknown encoding": ("1\n", PHASE | {"encoding": "zlib"}, "encoding", 0),
    "wrong encoding": (b"\xb5s\n1\n", PHASE | {"encoding": "utf-8"}, "encoding", 0),
    "negative tau0": ("1\n", PHASE | {"tau0_s": -1.0}, "tau0_s", 0),
    "unknown choice": ("1\n", PHASE | {"unit": "min"}, "unit", 0),
}


@pytest.mark.parametrize(("content", "options", "field", "line"), CASES.values(), ids=CASES)
def test_refusal(content, options, field, line):
    error = refusal(content, **options)
    assert (error.field, error.line) == (field, line)


def test_a_whole_last_line_needs_no_line_end():
    assert read(FIXED + "1.1000", **PHASE).report.rows == 11
    assert read(SHORTEST + "1.5e-09", **PHASE).report.rows == 31


def test_skip_lines_settles_a_numeric_heading():
    assert read("10\n" + SHORTEST, skip_lines=1, **PHASE).report.rows == 30


def test_the_choice_of_columns_is_listed():
    assert refusal("t,a,b\n0,1,2\n1,3,1\n", **PHASE).allowed == "2 a, 3 b"


def test_little_of_a_long_line_is_quoted():
    assert len(refusal("1\n2\n" + "x" * 5000 + "\n3\n", **PHASE).cause) < 100


@pytest.mark.parametrize(
    ("content", "limits"),
    [
        (b"1\n" * 100, {"max_bytes": 199}),
        (gzip.compress(b"1\n" * 100), {"max_bytes": 199}),
        (b"1\n" * 100, {"max_samples": 99}),
        (b"1\n" + b"\n" * 100_000 + b"2\n", {"max_samples": 99}),
        (b"0 1.5\n2 2.5\n4 1.5\n6 2.5\n2e12 1.5\n", {}),
    ],
    ids=["bytes", "gzip", "rows", "blank lines", "gaps"],
)
def test_limits(content, limits):
    with pytest.raises(TooLargeError):
        read_record(content, ReadOptions(data_type="phase"), **limits)
