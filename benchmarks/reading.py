"""Time the file reader against numpy.loadtxt on files of a million lines."""

import tempfile
from collections.abc import Iterator
from functools import partial
from pathlib import Path

import numpy as np

from benchmarks.timing import RATIO_HEADER, against, race
from eigentau.reader import ReadOptions, read_record

LINES = 1_000_000


def _cases() -> Iterator[tuple[str, str, ReadOptions]]:
    noise = np.random.default_rng(0).standard_normal(LINES).tolist()
    phase = ReadOptions(data_type="phase")
    yield "one column", "".join(f"{1e-9 * x:.15e}\n" for x in noise), phase
    tagged = (f"{60000 + k / 86400:.8f} {1e-9 * x:.15e}\n" for k, x in enumerate(noise))
    yield "MJD tag and value", "".join(tagged), phase
    hertz = ReadOptions(data_type="frequency", nominal_hz=1e7)
    yield "Hz with 23 digits", "".join(f"{1e7 + 1e-3 * x:.15f}\n" for x in noise), hertz


def _read(path: Path, options: ReadOptions) -> object:
    return read_record(path.read_bytes(), options)


def report() -> Iterator[str]:
    yield RATIO_HEADER
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "record.txt"
        for label, text, options in _cases():
            path.write_text(text)
            times = race(partial(_read, path, options), partial(np.loadtxt, path), repeats=3)
            yield against(f"A million lines, {label}; `numpy.loadtxt`", *times)
