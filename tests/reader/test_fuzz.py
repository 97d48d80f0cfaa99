"""Damaged files of every format are read or refused. Nothing else is raised, and nothing hangs."""

import dataclasses
import json
import random
import time

import numpy as np
import pytest

from eigentau import InputError
from eigentau.reader import ReadOptions, read_columns, read_record
from eigentau.reader.formats import FORMATS
from tests.reader.writers import WRITERS, known_record

FIELDS = {"file", *(field.name for field in dataclasses.fields(ReadOptions))}
PIECES = [*'0123456789.,;:-+eE \t\r\n"#%*/()[]\x00\u00b5', "nan", "1e30", "1e-320", "9" * 30]
PIECES += ["chA", "(ns)", " ms", " MHz", "\n\n", "99999.999999", "0 0\n", "TIC 0\n", "\n# unit: "]
OPTIONS = {
    "data_type": ["phase", "frequency", "timestamps"],
    "bad_rows": ["gap", "skip"],
    "blank_lines": ["gap"],
    "repeats": ["first", "last", "mean"],
    "uneven": ["average"],
    "tau0_s": [1e-30, 1.0, 64.0, 1e30],
    "nominal_hz": [1e-30, 1e7, 1e30],
    "scale": [1e-30, 1e30],
    "unit": ["ns", "rad", "nm", "MHz", "ppb"],
    "column": ["1", "2", "3", "phase", ""],
    "time_column": ["1", "2", "none"],
    "time_unit": ["ns", "mjd"],
    "channel": ["A", "G01", "", "a b"],
    "skip_lines": [1, 3, 7],
    "decimal": ["comma", "point"],
    "format": list(FORMATS),
}
HANG_S = 20  # of processor time, with room for compiling. A file here takes milliseconds.


def damaged(text, rng):
    for _ in range(rng.randrange(4)):
        at, rows = rng.randrange(len(text) + 1), text.splitlines(keepends=True)
        match rng.randrange(8):
            case 0:
                text = text[:at]
            case 1 if rows:
                rows.insert(rng.randrange(len(rows)), rng.choice(rows))
                text = "".join(rows)
            case 2 if rows:
                text = "".join(rows[: rng.randrange(len(rows))] + rows[rng.randrange(len(rows)) :])
            case 3:
                text = text.replace(rng.choice(PIECES), rng.choice(PIECES))
            case _:
                text = text[:at] + rng.choice(PIECES) + text[at + rng.randrange(10) :]
    return text


def check(content, options, reader=read_record):
    began = time.process_time()
    try:
        found = reader(content, ReadOptions(**options), max_samples=100_000)
    except InputError as error:
        found, refusal = (), error
    assert time.process_time() - began < HANG_S
    if found == ():
        assert refusal.field in FIELDS
        assert 0 < len(refusal.cause) < 3000
    for reading in found if isinstance(found, tuple) else [found]:
        json.dumps(dataclasses.asdict(reading.report), allow_nan=False)
        assert 0 < reading.tau0_s < np.inf
        assert np.isfinite([reading.frequency_offset, reading.epoch_s]).all()
        assert not np.isinf(reading.values).any()
        assert reading.report.gaps == np.isnan(reading.values).sum() < reading.values.size


def fuzz(name, seed):
    rng, writer = random.Random(f"{name} {seed}"), WRITERS[name]
    text = writer.text(known_record(np.random.default_rng(seed), rng.choice([2, 5, 20])))
    options = dict(writer.options)
    for option in rng.sample(sorted(OPTIONS), rng.randrange(4)):
        options[option] = rng.choice(OPTIONS[option])
    reader = read_columns if seed % 10 == 0 else read_record
    check(damaged(text, rng).encode(), options, reader)


@pytest.mark.parametrize("name", WRITERS)
@pytest.mark.slow
def test_damaged_files(name):
    for seed in range(120):
        fuzz(name, seed)


@pytest.mark.parametrize(
    "piece", [" ", "0", "1,", "1.000,", "(", "a ", "_", "/", "[1.", "1 ", "\t"]
)
def test_long_runs_do_not_make_a_pattern_backtrack(piece):
    run = piece * (60_000 // len(piece))
    for writer in random.Random(piece).sample(list(WRITERS.values()), 2):
        first, _, rest = writer.text({0: 0, 1: 5, 2: 3}).partition("\n")
        for content in (f"{first}{run}x\n{rest}", f"{first}\n{rest}{run}x\n", f"# {run}\n{rest}"):
            check(content.encode(), {"data_type": "phase"})
