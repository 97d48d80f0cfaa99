"""Everything that must be decided before the rows are read."""

import re
from dataclasses import dataclass

from eigentau.reader.table.layout import Column
from eigentau.reader.table.statements import Statements
from eigentau.reader.text.numerals import Notation


@dataclass(frozen=True)
class Plan:
    format: str
    start: int  # offset of the first row
    delimiter: str
    notation: Notation
    columns: list[Column]
    least_fields: int
    most_fields: int
    value: Column
    tags: Column | None
    stated: Statements
    channel: Column | None = None  # tells interleaved records apart
    unit: Column | None = None  # repeats the unit on each row
    harmless: re.Pattern[bytes] | None = None  # matches lines among the rows that are not data
