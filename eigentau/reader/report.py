"""The record, and the account of how it was read."""

from dataclasses import dataclass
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
    """Evenly spaced phase in seconds, or fractional frequency. NaN marks a gap.

    Attributes:
        frequency_offset: The constant frequency that was taken off the values to keep their last
            digits. For phase it is the slope that was taken off.
        nominal_hz: The carrier, if the file or the options give one; else 0.
        unit: The unit that a rate keeps, such as rad/s; else empty.
        name: The clock or channel, or else the column.
        epoch_s: The time of `values[0]`, on `time_scale`. Dates count from 1970.
        time_scale: Empty without time tags. Epochs can be compared only on the same scale, such
            as "date", "date (GPS)", "time of day" or "elapsed".
        carrier_hz: What the readings stand for, if they are a beat note; else 0.
    """

    values: Floats
    data_type: Literal["phase", "frequency"]
    tau0_s: float
    report: ReadReport
    warnings: tuple[str, ...]
    frequency_offset: float = 0.0
    nominal_hz: float = 0.0
    unit: str = ""
    name: str = ""
    epoch_s: float = 0.0
    time_scale: str = ""
    carrier_hz: float = 0.0
