"""Time the file reader against numpy.loadtxt on files of a million lines."""

import tempfile
import time
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path

import numpy as np

from eigentau.reader import ReadOptions, read_record

LINES = 1_000_000
REPEATS = 3


def _cases() -> Iterator[tuple[str, str, ReadOptions]]:
    noise = np.random.default_rng(0).standard_normal(LINES).tolist()
    phase = ReadOptions(data_type="phase")
    yield "one column", "".join(f"{1e-9 * x:.15e}\n" for x in noise), phase
    tagged = (f"{60000 + k / 86400:.8f} {1e-9 * x:.15e}\n" for k, x in enumerate(noise))
    yield "MJD tag and value", "".join(tagged), phase
    hertz = ReadOptions(data_type="frequency", nominal_hz=1e7)
    yield "Hz with 23 digits", "".join(f"{1e7 + 1e-3 * x:.15f}\n" for x in noise), hertz


def _seconds(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def _read(path: Path, options: ReadOptions) -> object:
    return read_record(path.read_bytes(), options)


def measure() -> list[tuple[str, float, float]]:
    """For each case: its label, our best seconds and loadtxt's. Both start from a file on disk."""
    results = []
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "record.txt"
        for label, text, options in _cases():
            path.write_text(text)
            ours, theirs = partial(_read, path, options), partial(np.loadtxt, path)
            ours()  # compile first
            times = [(_seconds(ours), _seconds(theirs)) for _ in range(REPEATS)]
            results.append((label, min(t[0] for t in times), min(t[1] for t in times)))
    return results


if __name__ == "__main__":
    for case, ours_s, loadtxt_s in measure():
        print(f"{case}: {ours_s:.3f} s, loadtxt {loadtxt_s:.3f} s, ratio {ours_s / loadtxt_s:.2f}")
