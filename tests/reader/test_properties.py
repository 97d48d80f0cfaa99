"""Whatever the bytes, the reader reads right or refuses clearly."""

import dataclasses
import json

import numpy as np
from hypothesis import given, settings
from hypothesis import strategies as st

from eigentau.errors import InputError
from eigentau.reader import ReadOptions
from eigentau.reader.text.numerals import Notation
from eigentau.reader.text.tokenizer import as_array
from tests.reader.helpers import assert_values, lines, read
from tests.reader.test_instruments import rinex, stable32, ticc
from tests.reader.test_tables import TABLE
from tests.reader.test_time_tags import TAGS, tagged

seeded = settings(derandomize=True, database=None, deadline=None, max_examples=200)

FIELDS = {"file", *(field.name for field in dataclasses.fields(ReadOptions))}
SEEDS = [TABLE, ticc(), rinex(), stable32([1, 0, 2.5]), lines([1e7 + 0.5, 1e7, 1e7 - 0.25])]
SEEDS += [tagged(range(0, 60, 10), tag) for tag in TAGS.values()]
PIECES = [*'0123456789.,;:-+eE \t\r\n"#*T/\x00µ', "nan", "1e30", "chA", "(ns)", "9" * 30]

option_sets = st.fixed_dictionaries(
    {"data_type": st.sampled_from(["phase", "frequency", "timestamps", None])},
    optional={
        "bad_rows": st.just("gap"),
        "blank_lines": st.just("gap"),
    },
) | st.fixed_dictionaries(
    {"data_type": st.just("phase")},
    optional={
        "channel": st.sampled_from(["A", "G01", ""]),
        "column": st.sampled_from(["1", "2", "phase"]),
        "time_column": st.sampled_from(["1", "2", "none"]),
        "tau0_s": st.sampled_from([1e-30, 1.0, 10.0]),
    },
)


@st.composite
def damaged_files(draw):
    text = draw(st.sampled_from(SEEDS))
    for _ in range(draw(st.integers(0, 3))):
        at = draw(st.integers(0, len(text)))
        text = text[:at] + draw(st.sampled_from(PIECES)) + text[at + draw(st.integers(0, 9)) :]
    return text


def outcome(content, **options):
    """The reading, or None after a well-formed refusal."""
    try:
        return read(content, **options)
    except InputError as error:
        refused = error
    assert refused.field in FIELDS
    assert 0 < len(refused.cause) < 250
    return None


@seeded
@given(st.binary() | st.lists(st.sampled_from(PIECES)).map("".join) | damaged_files(), option_sets)
def test_any_input_is_read_or_refused(content, options):
    if reading := outcome(content, **options):
        json.dumps(dataclasses.asdict(reading.report), allow_nan=False)
        assert 0 < reading.tau0_s < np.inf
        assert not np.isinf(reading.values).any()
        assert reading.report.gaps == np.isnan(reading.values).sum() < reading.values.size


@seeded
@given(
    st.integers(0, 2**32),
    st.sampled_from(["{:.0f}", "{:.1f}", "{:.3f}", "{:+.6e}", "{!r}"]),
    st.sampled_from([1, 1000]),
    st.sampled_from([None, ",", ";", "\t", " "]),
    st.sampled_from(".,"),
    st.booleans(),
)
def test_a_generated_table_is_never_misread(seed, form, size, delimiter, decimal, has_header):
    rng = np.random.default_rng(seed)
    cells = [form.format(x) for x in (size * rng.standard_normal(rng.integers(8, 40))).tolist()]
    cells[rng.integers(len(cells))] = "NaN"
    rows = [cell.replace(".", decimal) for cell in cells]
    if delimiter:
        quote = '"' if delimiter == decimal else ""
        rows = [f"{5 * k}{delimiter}{quote}{row}{quote}" for k, row in enumerate(rows)]
    header = [f"t{delimiter}x" if delimiter else "x"] * has_header
    if reading := outcome(lines(header + rows), data_type="phase"):
        assert_values(reading, [float(cell) for cell in cells])
        assert reading.tau0_s == (5 if delimiter else 1)
    else:
        assert "," in (delimiter, decimal)


@seeded
@given(st.from_regex(r"[-+]?[0-9]{0,25}\.?[0-9]{1,40}([eE][-+]?[0-3]?[0-9])?", fullmatch=True))
def test_numerals_are_within_an_ulp_of_float(numeral):
    parsed = Notation().parse(as_array(numeral.encode()), np.array([0]), np.array([len(numeral)]))
    assert abs(parsed.high[0] - float(numeral)) <= np.spacing(abs(float(numeral)))
