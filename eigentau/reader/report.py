"""The record, and the account of how it was read."""

from dataclasses import dataclass, field
from typing import Literal

from eigentau._jit import Floats


@dataclass(frozen=True)
class ReadReport:
    """How the file was read. Text that does not apply is "none"; no field is ever null."""

    format: str
    encoding: str
    compressed: bool
    delimiter: str
    decimal: str
    columns: tuple[str, ...]
    column: str
    time_column: str
    data_type: str
    unit: str
    tau0_source: str
    header_lines: int
    rows: int
    gaps: int
    notes: tuple[str, ...]


@dataclass(frozen=True)
class Reading:
    """Evenly spaced phase in seconds, or fractional frequency. NaN marks a gap."""

    values: Floats
    data_type: Literal["phase", "frequency"]
    tau0_s: float
    report: ReadReport
    warnings: tuple[str, ...]


@dataclass
class Remarks:
    """Gathered while reading: a note says what was done, a warning asks the user to check it."""

    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
