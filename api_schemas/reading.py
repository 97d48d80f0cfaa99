"""How a file is to be read, and how it was."""

from typing import Annotated, Literal

from pydantic import Field

from api_schemas.base import Reply, Request
from api_schemas.fields import ANY_CASE, NUMBER, Natural, Tau0
from api_schemas.options import READING, RECORD, option

_Name = Annotated[str, Field(min_length=1, max_length=200)]
# These repeat eigentau.reader.options, which is too slow to import here. A test compares them.
_Unit = Literal[
    "s", "ms", "us", "ns", "ps", "fs", "cycles", "rad", "deg",
    "fractional", "ppm", "ppb", "ppt", "Hz", "kHz", "MHz", "GHz", "THz", "nm",
]  # fmt: skip
_Format = Literal[
    "table", "stable32", "ticc", "kk_fxe", "hp_counter", "timelab", "moku", "lady_heather",
    "rinex_clock", "sp3", "cggtts", "bipm", "ntpd", "chrony", "linuxptp",
    "xlsx", "npy", "mat", "hdf5",
]  # fmt: skip


class ReadingOptions(Request):
    data_type: Annotated[Literal["phase", "frequency", "timestamps"], ANY_CASE] | None = option(
        None, RECORD, "Data type", "As the file states"
    )
    """What the values are. Needed unless the file states it."""
    tau0_s: Tau0 | None = option(None, RECORD, "Sample spacing (s)", "from the file, or 1")
    """Seconds between samples. By default from the file, else 1."""
    column: _Name | None = option(None, RECORD, "Column", "name or number")
    """The column of values: a name, or a field number from 1."""
    time_column: _Name | None = option(None, READING, "Time column", "name, number or none")
    """The column of time tags, by name or number, or `none` to ignore time tags."""
    time_unit: Annotated[Literal["s", "ms", "us", "ns", "min", "h", "mjd"], ANY_CASE] | None = (
        option(None, READING, "Unit of time tags", "From the file")
    )
    """The unit of the time tags; `mjd` is any count of days. By default from the file."""
    unit: _Unit | None = option(None, READING, "Unit of the values", "From the file")
    """Of the values, if the file does not state it. An angle, Hz or nm needs nominal_hz."""
    scale: Annotated[float, Field(ge=1e-30, le=1e30)] | None = option(
        None, READING, "Multiply values by", "1"
    )
    """Multiplies each value, for a unit such as 0.1 ns."""
    channel: _Name | None = option(None, READING, "Channel or clock")
    """One of several interleaved series: a counter's channel, a clock, a peer or a code."""
    format: Annotated[_Format, ANY_CASE] | None = option(None, READING, "Format", "Recognised")
    """The file's format. By default it is recognised."""
    member: _Name | None = option(None, READING, "Sheet, variable or member")
    """A file in a zip archive, a sheet of a workbook, or a variable or data set."""
    decimal: Literal["point", "comma"] | None = option(
        None, READING, "Decimal mark", "From the file"
    )
    """The decimal mark. By default, whichever the numbers show."""
    encoding: _Name | None = option(None, READING, "Encoding", "detected")
    """The text's encoding, such as cp437. By default UTF-8, UTF-16 or Windows-1252."""
    skip_lines: Natural = option(0, READING, "Lines to skip")
    """Lines at the top that hold no samples. To leave out early samples, use start_s."""
    bad_rows: Literal["refuse", "gap", "skip"] = option("refuse", READING, "Unreadable rows")
    """`gap` takes unreadable rows as missing samples. `skip` does too, but for lines of words."""
    blank_lines: Literal["skip", "gap"] | None = option(
        None, READING, "Blank lines", "Ask if unclear"
    )
    """Whether blank lines among samples without time tags are spacing or missing samples."""
    zero_is_gap: bool | None = option(None, READING, "Zeros are gaps", "As the format has it")
    """Whether a zero is a missing sample. By default, only under a Stable32 header."""
    repeats: Literal["refuse", "first", "last", "mean"] = option(
        "refuse", READING, "Repeated time tags"
    )
    """Which value to keep where rows share a time tag and differ."""
    uneven: Literal["refuse", "average"] = option("refuse", READING, "Uneven time tags")
    """`average` takes the mean of unevenly spaced samples in each tau0_s."""
    carrier_hz: Annotated[float, Field(ge=1e-30, le=1e30), NUMBER] | None = option(
        None, READING, "Carrier of a beat note (Hz)", "such as 194.4 THz"
    )
    """What a beat note stands for. Readings in Hz, less nominal_hz, are divided by it."""
    flag_column: _Name | None = option(None, READING, "Flag column", "name, number or none")
    """Rows where this column is 0 are gaps: a name or a number, or `none` to use every row."""


class FileReport(Reply):
    """How the file was read. For values sent as JSON, `format` is json and the rest is blank."""

    format: str = "json"
    """The format that was recognised, or given."""
    encoding: str = ""
    """Of the text; `none` for a workbook or arrays."""
    compressed: bool = False
    """Whether the file came compressed or in an archive."""
    delimiter: str = ""
    """Between fields: comma, semicolon, tab, bar, space or none."""
    decimal: str = ""
    """The decimal mark: point or comma."""
    columns: list[str] = []
    """The name of each column, or its field number."""
    column: str = ""
    """The column that the values came from."""
    time_column: str = ""
    """The column that the time tags came from, or `none`."""
    data_type: str = ""
    """What the file holds: phase, frequency or timestamps."""
    unit: str = ""
    """The unit that the values were read in. A rate, such as rad/s, is the deviations' unit too."""
    tau0_source: str = ""
    """Where the spacing came from: option, header, time tags, timestamps or default."""
    header_lines: int = 0
    """The lines above the first sample."""
    rows: int = 0
    """The rows that were read as samples."""
    gaps: int = 0
    """The samples that are missing from the record."""
    notes: list[str] = []
    """What the reader assumed or did. What needs checking is among the result's warnings."""
