"""What a format says about a file before its rows are read, and which of its columns are wanted."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Protocol

from eigentau.reader.column import Column
from eigentau.reader.options import ReadOptions
from eigentau.reader.remarks import Remarks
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
    flags: tuple[Column, ...] = ()  # say, or may say, which rows are valid

    @property
    def written_unit(self) -> str:
        """What most rows have after the value."""
        cells = list(filter(None, self.unit.cells)) if self.unit else []
        return max(cells, key=cells.count, default=self.value.suffix)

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
    """Where `value` or `tags` is None, the columns' names and contents decide.

    One plan serves every channel of a file: what is to be said of one alone is said by `finish`.
    """

    format: str
    source: Source
    columns: list[Column]
    stated: Statements = field(default_factory=Statements)
    value: Column | None = None  # read unless the caller names another
    tags: Column | None = None
    channel: Column | None = None
    is_untagged: bool = False  # no column is a time, however it advances
    zero_is_gap: bool = False
    time_scale: str = ""  # of the tags, if the format knows more than their look tells
    finish: Callable[[Rows, Remarks], Rows] | None = None  # the format's last step for a series
