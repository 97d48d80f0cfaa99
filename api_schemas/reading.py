"""How a file is to be read, and how it was."""

from typing import Annotated, Literal

from pydantic import Field

from api_schemas.base import Reply, Request
from api_schemas.fields import ANY_CASE, Natural, Tau0

_Name = Annotated[str, Field(min_length=1, max_length=200)]


class ReadingOptions(Request):
    data_type: Annotated[Literal["phase", "frequency", "timestamps"], ANY_CASE] | None = None
    """Needed unless the file states it."""
    tau0_s: Tau0 | None = None
    """By default from the file, else 1."""
    column: _Name | None = None
    """A name, or a field number from 1."""
    time_column: _Name | None = None
    """The same, or `none` to ignore time tags."""
    time_unit: Annotated[Literal["s", "ms", "mjd"], ANY_CASE] | None = None
    unit: Literal["s", "ms", "us", "ns", "ps", "fs"] | None = None
    """Of phase or timestamps."""
    channel: _Name | None = None
    """A TICC channel or a RINEX clock."""
    decimal: Literal["point", "comma"] | None = None
    encoding: _Name | None = None
    skip_lines: Natural = 0
    bad_rows: Literal["refuse", "gap"] = "refuse"
    blank_lines: Literal["skip", "gap"] | None = None
    zero_is_gap: bool | None = None


class FileReport(Reply):
    """How the file was read. For values sent as JSON, `format` is json and the rest is blank."""

    format: str = "json"
    encoding: str = ""
    compressed: bool = False
    delimiter: str = ""
    decimal: str = ""
    columns: list[str] = []
    column: str = ""
    time_column: str = ""
    data_type: str = ""
    unit: str = ""
    tau0_source: str = ""
    header_lines: int = 0
    rows: int = 0
    gaps: int = 0
    notes: list[str] = []
