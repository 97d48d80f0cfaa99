"""A known record in each format, with prose, odd rows and unknown units added.

The outcome is the right record, or a refusal that names the cause. Following its advice then gives
the right record.
"""

import re

import numpy as np
import pytest

from eigentau import InputError
from tests.reader.helpers import lines, read
from tests.reader.writers import WRITERS, known_record

SEEDS = range(30)
PROSE = [
    "Converted to seconds from a three-field table, described below.",
    "field 3 : A minus B, rounded to one microsecond",
    "column 7: offset in ms",
    "rounded to microseconds",
    "resolution, one nanosecond",
    "nanosecond counter",
    "Frequency stability test",
    "phase noise was measured too, in dBc/Hz",
    "the cable delay in ns is in the lab book",
    "maser versus caesium",
    "Monday run",
    "second attempt",
    "ms accuracy",
    "last day",
    "time flies",
    "door opened at 12:00, closed at 12:05",
    "warm-up took 2 h; 10 MHz reference",
    "the original table gave its values in us",
    "frequency of the reference in MHz: 10",
    "operator: nobody",
    "time series (see notes)",
    "counter resolution (ps)",
    "an earlier run had an interval 100 ms",
]
STATUS = ["PLL locked", "*** restart ***", "Warning: temperature 31.5 C", "----------"]
UNKNOWN_UNITS = ["furlongs", "ticks", ".1ns", "0.1 ns", "mV", "jiffy", "LSB", "1e-10 s", "arb"]
OF_PROSE = {"unit", "tau0_s"}


def assert_right(reading, writer, samples):
    assert reading.report.format == writer.format
    np.testing.assert_allclose(reading.tau0_s, writer.tau0_s, rtol=1e-9)
    expected = writer.expected(samples)
    np.testing.assert_allclose(reading.values, expected, rtol=1e-9, atol=1e-9 * writer.size)


def with_prose(rows, writer, rng):
    for _ in range(rng.integers(1, 4) if writer.comment else 0):
        at = rng.choice([0, len(writer.header), rng.integers(len(rows) - len(writer.footer))])
        rows.insert(at, f"{writer.comment} {rng.choice(PROSE)}")
    return rows


def with_odd_row(writer, samples, rng):
    """The lines, the samples that they still hold, and the fields that a refusal may name."""
    rows, k = writer.lines(samples), int(rng.integers(3, len(samples) - 3))
    at = len(writer.header) + k
    without = {key: n for key, n in samples.items() if key != k}
    kinds = ["status", "damaged"] + ["hole", "repeat", "revised", "marker"] * writer.is_tagged
    match rng.choice(kinds):
        case "status":
            rows.insert(at, rng.choice(STATUS))
            return rows, samples, {"bad_rows"}
        case "damaged":
            # The first digit in which the row differs from another is in the value.
            other = writer.row(k, samples[k] + 111)
            pairs = enumerate(zip(rows[at], other, strict=False))
            place = next(i for i, (a, b) in pairs if a != b and a.isdigit())
            rows[at] = f"{rows[at][:place]}?{rows[at][place + 1 :]}"
            return rows, without, {"bad_rows"}
        case "hole":
            return writer.lines(without), without, set()
        case "repeat":
            rows.insert(at, rows[at])
            return rows, samples, set()
        case "revised" if writer.format not in ("ticc", "cggtts"):  # which have no such rows
            rows.insert(at, writer.row(k, samples[k] + 7))
            return rows, samples, {"repeats"}
        case "marker" if writer.format not in ("lady_heather", "cggtts"):
            rows.insert(len(writer.header) + len(samples), writer.row(1999, 5))
    return rows, samples, set()


def advice(refusal, writer):
    """What a user who knows the record takes from the refusal."""
    match refusal.field:
        case "bad_rows":
            return {"bad_rows": re.match(r"\w+", refusal.allowed)[0]}
        case "repeats":
            return {"repeats": "last"}
        case "tau0_s":
            return {"tau0_s": writer.tau0_s}
    return {"unit": read(writer.text({0: 0, 1: 5, 2: 3}), **writer.options).report.unit}


@pytest.mark.parametrize("writer", WRITERS.values(), ids=WRITERS)
def test_a_clean_file_is_read_and_its_format_can_be_given(writer):
    samples = known_record(np.random.default_rng(0))
    assert_right(read(writer.text(samples), **writer.options), writer, samples)
    given = read(writer.text(samples), format=writer.format, **writer.options)
    assert_right(given, writer, samples)


@pytest.mark.parametrize("writer", WRITERS.values(), ids=WRITERS)
@pytest.mark.slow
def test_prose_and_odd_rows_give_the_right_record_or_good_advice(writer):
    for seed in SEEDS:
        rng = np.random.default_rng(seed)
        rows, samples, causes = with_odd_row(writer, known_record(rng), rng)
        content, options = lines(with_prose(rows, writer, rng)), dict(writer.options)
        while True:
            try:
                reading = read(content, **options)
                break
            except InputError as error:
                refusal = error
            assert refusal.field in (causes | OF_PROSE) - set(options), f"seed {seed}: {refusal}"
            options |= advice(refusal, writer)
        try:
            assert_right(reading, writer, samples)
        except AssertionError as error:
            raise AssertionError(f"seed {seed}, {options}:\n{content[:600]}") from error


@pytest.mark.parametrize("name", [name for name, writer in WRITERS.items() if writer.unit])
def test_an_unknown_unit_is_refused_by_name(name):
    writer = WRITERS[name]
    for seed, unit in enumerate(UNKNOWN_UNITS):
        rng = np.random.default_rng(seed)
        rows = writer.lines(known_record(rng))
        if writer.header:  # where the values' unit stands, which is after that of the time
            at = max(i for i, line in enumerate(writer.header) if writer.unit in line)
            before, _, after = (
                rows[at].partition(writer.unit)
                if name == "bipm"
                else rows[at].rpartition(writer.unit)
            )
            rows[at] = before + unit + after
        elif unit[0].isalpha():
            rows = [row.replace(writer.unit, unit) for row in rows]
        else:
            continue
        with pytest.raises(InputError) as refusal:
            read(lines(with_prose(rows, writer, rng)), **writer.options)
        assert f"'{unit}'" in str(refusal.value), f"seed {seed}"
