"""How much a bar's width changes as a real record grows from 90 to 100 %, in steps of 0.5 %."""

from collections.abc import Iterator

import numpy as np

import eigentau
from benchmarks.real_records import DATA, RECORDS, real_record
from benchmarks.timing import header, row
from eigentau import Grid


def widths(values: np.ndarray, options: dict, confidence: float = 0.95) -> np.ndarray:
    """Of `oadev`, on a log scale: a row for each length, a column for each octave to m = n/16."""
    lengths = np.linspace(0.9 * values.size, values.size, 21).round().astype(int)
    grid = Grid(m=[2**octave for octave in range((values.size // 16).bit_length())])
    options = options | {"grid": grid, "confidence": confidence, "views": ()}
    curves = (eigentau.analyze(values[:length], **options).curves[0] for length in lengths)
    return np.array([np.log(curve.ci_upper / curve.ci_lower) for curve in curves])


def largest_step(widths: np.ndarray) -> float:
    return float(np.exp(np.abs(np.diff(np.log(widths), axis=0)).max()))


def report() -> Iterator[str]:
    if not DATA.exists():
        yield "The records of ../shared/data are absent."
        return
    yield header("Record", "Largest step", "Reversed")
    for name in RECORDS:
        values, options = real_record(name)
        steps = (largest_step(widths(one, options)) for one in (values, values[::-1]))
        yield row(name, *(f"{step:.2f}" for step in steps))
