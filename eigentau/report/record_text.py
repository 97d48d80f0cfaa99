"""A simulated record as a file that other tools read."""

from collections.abc import Iterator

from eigentau.errors import InputError
from eigentau.report.columns import cells
from eigentau.report.kinds import Result, kind_of
from eigentau.report.tables import BLOCK_ROWS, Numerals, as_python_does


def record_blocks(result: Result, numerals: Numerals = as_python_does) -> Iterator[bytes]:
    """One value on each line under # comments, which Stable32 and most other tools skip."""
    if kind_of(result) != "simulation":
        raise InputError("form", "only a simulation is a record", "a plot, or table.csv")
    terms = [f"{law.name} {law.h!r}" for law in result.noise]
    terms += [process.kind for process in result.processes]
    terms += ["line" for _ in result.lines]
    noise = ", ".join(terms)
    yield (
        f"# Simulated by eigentau ({result.model} model, seed {result.seed}, {noise})\r\n"
        f"# data type: {result.data_type}\r\n"
        f"# tau0 = {result.tau0_s!r} s\r\n"
    ).encode()
    for start in range(0, len(result.values), BLOCK_ROWS):
        block = cells(result.values, slice(start, start + BLOCK_ROWS))
        yield ("\r\n".join(numerals(block)) + "\r\n").encode()
