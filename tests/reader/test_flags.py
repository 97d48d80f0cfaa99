"""Rows that say they are invalid are gaps, or else the reader says that it used them."""

import numpy as np
import pytest

from eigentau.reader import ReadOptions, read_columns
from tests.reader.helpers import assert_values, lines, read, refusal, said
from tests.reader.test_containers import mat, npy
from tests.shared_data import shared

X = [1.5, -2.5, 900.0, 0.5, -1.75, 2.25]
VALID = [1.5, -2.5, np.nan, 0.5, -1.75, 2.25]
FLAGS = [1, 2, 0, 1, 1, 1]
PHASE = {"data_type": "phase"}


def table(header, flags=FLAGS, more=""):
    rows = (f"{10 * k},{x},{flag}{more}" for k, (x, flag) in enumerate(zip(X, flags, strict=True)))
    return lines([header, *rows])


FILES = {
    "numbers": lambda: table("t,x,flag"),
    "words": lambda: table("t,x,flag", [bool(flag) for flag in FLAGS]),
    "no name for the last column": lambda: table("# t,x,flag", more=",2e-17").replace(",", "\t"),
    "vectors": lambda: mat(x=X, flag=np.array(FLAGS, bool)),
    "records": lambda: npy(np.rec.fromarrays([X, np.array(FLAGS, bool)], names=["x", "flag"])),
}


@pytest.mark.parametrize("name", FILES)
def test_a_flag_is_asked_about_and_then_applied(name):
    content, options = FILES[name](), {"column": "x", **PHASE}
    error = refusal(content, **options)
    assert (error.field, "0 in 1 of 6 rows" in error.cause) == ("flag_column", True)
    offered = error.allowed.partition(",")[0].removeprefix("flag_column=")
    for flag_column in ("flag", offered):
        assert_values(read(content, flag_column=flag_column, **options), VALID)
    assert_values(read(content, flag_column="none", **options), X)


@pytest.mark.parametrize("header", ["t,x,status", "# no names"])
def test_a_column_that_may_be_a_flag_draws_a_warning(header):
    reading = read(table(header), column=2, **PHASE)
    assert_values(reading, X)
    assert "flag_column=3" in said(reading)


def test_a_flag_is_looked_at_in_every_row():
    rows = [f"{k},{k % 7}.5,{int(k != 4321)}" for k in range(9000)]
    assert refusal(lines(["t,phase,Data valid", *rows])).line == 4323


def test_a_flag_that_marks_nothing_is_only_noted():
    reading = read(table("t,phase,flag", [1] * 6))
    assert_values(reading, X)
    assert (reading.warnings, "flag" in " ".join(reading.report.notes)) == ((), True)


def test_a_flag_that_cannot_be_right_is_refused():
    content = table("t,phase,flag", [1, 1, "?", 1, 1, 1])
    assert refusal(content, flag_column="flag").field == "bad_rows"
    assert_values(read(content, flag_column="flag", bad_rows="gap"), VALID)
    for wrong in ("flag", "t", "absent"):
        assert refusal(table("t,phase,flag", [0] * 6), flag_column=wrong).field == "flag_column"


def test_a_flag_is_no_clock_of_a_hat():
    content = table("t,a,flag,b", more=",7.5").encode()
    a, b = read_columns(content, ReadOptions(flag_column="flag", **PHASE))
    assert_values(a, VALID)
    assert (b.name, b.report.gaps) == ("b", 1)


def test_a_real_optical_link():
    path = shared("data/optical/inrim_yb_2022-02-23.dat.gz")
    _, ratio, flag = np.loadtxt(path, usecols=(0, 1, 2), encoding="utf-8").T
    reading = read(path.read_bytes(), data_type="frequency", column=2, flag_column="flag")
    assert np.array_equal(reading.values[~np.isnan(reading.values)], ratio[flag != 0])
