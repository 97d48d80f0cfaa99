"""What a format says about a file before its rows are read, and which of its columns are wanted."""

from dataclasses import dataclass, field
from typing import Protocol

from eigentau.reader.column import Column
from eigentau.reader.options import ReadOptions
from eigentau.reader.report import Remarks
from eigentau.reader.rows import Rows
from eigentau.reader.table.statements import Statements
from eigentau.reader.text.numerals import Notation


@dataclass(frozen=True)
class Choice:
    """The columns that one series is read from."""

    value: Column
    tags: Column | None
    channel: Column | None  # tells interleaved series apart
    unit: Column | None  # gives the unit on each row
    are_events: bool = False  # the values are timestamps

    @property
    def placed(self) -> bool:
        """Whether each row tells its own time, so that leaving one out shifts no other."""
        return self.are_events or self.tags is not None


class Source(Protocol):
    """Where the rows are: a table of text, or arrays."""

    @property
    def notation(self) -> Notation: ...

    @property
    def delimiter_name(self) -> str: ...

    @property
    def header_lines(self) -> int: ...

    def read(
        self, choice: Choice, options: ReadOptions, max_samples: int, remarks: Remarks
    ) -> Rows:
        """The samples of one series, and nothing else."""


@dataclass(frozen=True)
class Plan:
    """Where `value` or `tags` is None, the columns' names and contents decide."""

    format: str
    source: Source
    columns: list[Column]
    stated: Statements = field(default_factory=Statements)
    value: Column | None = None  # read unless the caller names another
    tags: Column | None = None
    channel: Column | None = None
    zero_is_gap: bool = False
