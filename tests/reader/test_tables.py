"""Ordinary tables, saved in the many ways that people and spreadsheets save them."""

import dataclasses
import gzip
import json

import numpy as np
import pytest

from tests.reader.helpers import assert_values, lines, read, refusal

NS = [1.25, -2.5, 3.75, 0.05, -1.5, 2.25]
SECONDS = [x / 1e9 for x in NS]
ROWS = [f"{10 * k},{x}" for k, x in enumerate(NS)]
TABLE = lines(["time (s),phase (ns)", *ROWS])
NAN = np.nan


def quoted(text):
    return lines(",".join(f'"{cell}"' for cell in row.split(",")) for row in text.splitlines())


FORMS = {
    "plain": TABLE,
    "crlf": TABLE.replace("\n", "\r\n"),
    "cr": TABLE.replace("\n", "\r"),
    "twice converted": TABLE.replace("\n", "\r\r\n"),
    "no last line end": TABLE.rstrip(),
    "dos end mark": TABLE + "\x1a",
    "semicolon": TABLE.replace(",", ";"),
    "semicolon, decimal comma": TABLE.replace(",", ";").replace(".", ","),
    "tab, decimal comma": TABLE.replace(",", "\t").replace(".", ","),
    "space, decimal comma": TABLE.replace(",", " ").replace(".", ","),
    "aligned": TABLE.replace(",", "  \t  "),
    "bar": TABLE.replace(",", " | "),
    "comma and space": TABLE.replace(",", ", "),
    "trailing delimiter": TABLE.replace("\n", ",\n"),
    "quoted": quoted(TABLE),
    "quoted decimal comma": quoted(TABLE).replace(".", ","),
    "title": "10 MHz OCXO, run 3\n2024-03-01\n\nGate (ms): 100\n" + TABLE,
    "commented names": "# " + TABLE,
    "remark under the names": lines(["time (s),phase (ns)", "# door closed", *ROWS]),
    "units on their own line": lines(["time,phase", "s,ns", *ROWS]),
    "unit after underscore": lines(["t_s,phase_ns", *ROWS]),
    "unit after slash": lines(["Time/s,Phase/ns", *ROWS]),
    "unit in each cell": lines(["t,phase", *(f"{row} ns" for row in ROWS)]),
    "unit in a column": lines(["t,phase,unit", *(f"{row},ns" for row in ROWS)]),
    "remarks": TABLE.replace("3.75\n", "3.75 # door\n% aside\n\n,\n"),
    "row numbers": lines(["Sample #,time,phase (ns)", *(f"{k},{r}" for k, r in enumerate(ROWS))]),
    "values first": lines(",".join(row.split(",")[::-1]) for row in TABLE.splitlines()),
    "text column": TABLE.replace("\n", ',"locked, ""ok"""\n'),
    "note with numbers": lines(["t,phase (ns),note", *(f"{row},23 C in room 4" for row in ROWS)]),
    "unicode minus": TABLE.replace("-", "\u2212"),
    "full-width digits": TABLE.replace("1.25", "\uff11\uff0e\uff12\uff15"),
    "fortran": TABLE.replace("3.75", "0.375D+01"),
    "utf-8 mark": TABLE.encode("utf-8-sig"),
    "utf-16": TABLE.encode("utf-16"),
    "utf-16 unmarked": TABLE.encode("utf-16-be"),
    "utf-32": TABLE.encode("utf-32"),
    "code page": ("# Größe\n" + TABLE).encode("cp1252"),
    "gzip": gzip.compress(TABLE.encode()),
    "gzip in two members": gzip.compress(TABLE[:30].encode()) + gzip.compress(TABLE[30:].encode()),
}


@pytest.mark.parametrize("content", FORMS.values(), ids=FORMS)
def test_every_form_gives_the_same_record(content):
    reading = read(content)
    assert_values(reading, SECONDS, rtol=3e-16)
    assert (reading.data_type, reading.tau0_s, reading.warnings) == ("phase", 10, ())


def test_the_report_says_how_the_file_was_read():
    content = gzip.compress(("Run 3\n" + FORMS["semicolon, decimal comma"]).encode("utf-16"))
    report = json.loads(json.dumps(dataclasses.asdict(read(content).report), allow_nan=False))
    assert report == {
        "format": "table",
        "encoding": "utf-16-le",
        "compressed": True,
        "delimiter": "semicolon",
        "decimal": "comma",
        "columns": ["time (s)", "phase (ns)"],
        "column": "phase (ns)",
        "time_column": "time (s)",
        "data_type": "phase",
        "unit": "ns",
        "tau0_source": "time tags",
        "header_lines": 2,
        "rows": 6,
        "gaps": 0,
        "notes": [],
    }


def test_without_any_spacing_one_second_is_assumed_and_said():
    reading = read(lines(NS), data_type="phase")
    assert (reading.tau0_s, reading.report.tau0_source) == (1, "default")
    assert "1 s is assumed" in reading.report.notes[0]


@pytest.mark.parametrize("spacing", ["tau0 = 100 ms", "tau=0.1s, run 3", "Sample rate: 10 Hz"])
def test_comments_may_state_type_spacing_and_unit(spacing):
    reading = read(f"# data type: phase\n# {spacing}\n# values are in ns\n" + lines(NS))
    assert_values(reading, SECONDS)
    assert (reading.tau0_s, reading.report.tau0_source) == (0.1, "header")


@pytest.mark.parametrize(
    "title", ["Frequency stability test", "OCXO 10 MHz", "Gate 100 ms", "Gate (ms): 100"]
)
def test_a_title_states_neither_type_nor_unit(title):
    assert_values(read(lines([title, *NS]), data_type="phase", tau0_s=1), NS)


@pytest.mark.parametrize("encoding", ["utf-8", "cp1252", "cp437"])
def test_microseconds_in_any_encoding(encoding):
    content = lines(["phase [µs]", 1.5, 2.5]).encode(encoding)
    assert_values(read(content, encoding=encoding), [1.5e-6, 2.5e-6])
    if encoding == "cp437":
        assert refusal(content).field == "unit"


@pytest.mark.parametrize("column", ["b (ps)", "B", "3"])
def test_a_column_is_chosen_by_name_or_number(column):
    content = "t,a (ns),b (ps)\n0,5,1\n2,3,4\n4,4,2\n"
    reading = read(content, data_type="phase", column=column)
    assert_values(reading, [1e-12, 4e-12, 2e-12])
    assert reading.tau0_s == 2


@pytest.mark.parametrize(
    "gap", ["NaN", "null", "N/A", "#N/A", '""', "-", "+9.91000000000000E+037", "9.9E37"]
)
def test_gap_markers(gap):
    assert_values(read(lines([1, 0, gap, 3]), data_type="phase"), [1, 0, NAN, 3])
    assert_values(read(lines(["0,1.5", f"1,{gap}", "2,3.5"]), data_type="phase"), [1.5, NAN, 3.5])


def test_one_stray_blank_line_is_skipped_with_a_warning():
    reading = read("1.5\n2.5\n\n3.5\n\n\n", data_type="phase")
    assert_values(reading, [1.5, 2.5, 3.5])
    assert "Line 3 is blank" in reading.warnings[0]


def test_more_blank_lines_in_one_column_are_the_users_call():
    content = "1.5\n2.5\n\n\n3.5\n\n\n"
    error = refusal(content, data_type="phase")
    assert (error.field, error.line) == ("blank_lines", 3)
    assert_values(read(content, data_type="phase", blank_lines="gap"), [1.5, 2.5, NAN, NAN, 3.5])
    assert_values(read(content, data_type="phase", blank_lines="skip"), [1.5, 2.5, 3.5])


def test_a_quoted_empty_cell_may_come_first():
    assert_values(read('Run A\n""\nphase\n""\n1.5\n2.5\n'), [NAN, 1.5, 2.5])


def test_double_spacing_is_skipped_with_a_warning():
    reading = read(lines(NS).replace("\n", "\n\n"), data_type="phase")
    assert_values(reading, NS)
    assert "blank" in reading.warnings[0]


def test_a_footer_is_skipped_with_a_warning():
    reading = read(TABLE + "\nMean,0.53\nEnd of log\n")
    assert_values(reading, SECONDS)
    assert "line 9" in reading.warnings[0]


def test_bad_rows_become_gaps_on_request():
    for content in ("1.5\n2.5\nERR\n4.5\n", "0 1.5\n5 2.5\n1# x\n15 4.5\n"):
        reading = read(content, data_type="phase", bad_rows="gap")
        assert_values(reading, [1.5, 2.5, NAN, 4.5])
        assert "line 3" in reading.warnings[0]


@pytest.mark.parametrize(
    ("cells", "options", "expected"),
    [
        (["1,5", "0,05", "2"], {}, [1.5, 0.05, 2]),
        (["1,25e-9", "-3,5e-9", "2,5e-9"], {}, [1.25e-9, -3.5e-9, 2.5e-9]),
        (["1,234", "5,678", "3,456"], {"decimal": "comma"}, [1.234, 5.678, 3.456]),
        (["1,234", "5,078", "3,456"], {"decimal": "point"}, [1234, 5078, 3456]),
        (["1,5", "2,7", "3,4"], {"decimal": "point"}, [5, 7, 4]),
        (["n,x", "1,5", "2,7", "3,4"], {}, [5, 7, 4]),
        (["1.234", "5.678"], {}, [1.234, 5.678]),
        (["10,000,000.5", "9,999,999.25"], {}, [10000000.5, 9999999.25]),
        (["10.000.000,5", "9.999.999,25"], {}, [10000000.5, 9999999.25]),
        (["10 000 000,5", "9 999 999,25"], {"decimal": "comma"}, [10000000.5, 9999999.25]),
        (["10'000.5", "9'999.25"], {}, [10000.5, 9999.25]),
    ],
)
def test_what_a_comma_means(cells, options, expected):
    assert_values(read(lines(cells), data_type="phase", **options), expected)


@pytest.mark.parametrize(
    "cells",
    [
        ["1,234", "5,678", "3,456"],
        ["1,034", "5,678", "3,456"],
        ['"1,234"', '"5,678"'],
        ["1,5", "2,7", "3,4"],
        ["1,5", "2,7", "3,4", "4,1", "5,9", "6"],
    ],
)
def test_a_comma_that_could_mean_two_things_is_refused(cells):
    assert refusal(lines(cells), data_type="phase").field == "decimal"


def test_labelled_rows_are_split_by_channel():
    content = "t,clock,phase\n" + lines(f"{k // 2},{'AB'[k % 2]},{k}.5" for k in range(6))
    assert refusal(content).allowed == "A, B"
    assert_values(read(content, channel="B"), [1.5, 3.5, 5.5])


def test_rows_are_not_lost_between_blocks():
    values = np.arange(70_000) % 7
    assert_values(read(lines(values.tolist()), data_type="phase"), values)
